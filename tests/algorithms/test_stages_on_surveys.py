"""Four tiles, in small blocks, must give what the whole file gives."""

import shutil
from pathlib import Path

import laspy
import numpy as np
import pytest
import rasterio
from pyogrio.raw import read
from qgis.core import QgsProcessingException
from shapely import wkb

import crowncut
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.errors import Cancelled
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.workflows import tops
from crowncut.core.workflows.survey import blocks, split
from crowncut.core.workflows.survey.single_stages import labelled as labelled_passes
from crowncut.core.workflows.survey.single_stages import tree_ids

SIZE = 150  # Blocks meet at 100 m, and files at 47 m and 71 m.


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_POINTS", 1000)
    monkeypatch.setattr(blocks, "SMALL_BLOCK_POINTS", 1000)


def quarter(path, folder, margin=0):
    las = laspy.read(path)
    x, y = np.asarray(las.x) - WEST - 47, np.asarray(las.y) - SOUTH - 71
    folder.mkdir()
    for across, west in {"w": x < margin, "e": x >= -margin}.items():
        for up, south in {"s": y < margin, "n": y >= -margin}.items():
            laspy.LasData(las.header, las.points[west & south]).write(folder / f"{up}{across}.las")
    return folder


@pytest.fixture(scope="module")
def forest():
    return sample_forest(ForestSettings(size=SIZE, density=3, ground_class=True), Job())


@pytest.fixture(scope="module")
def raw(forest, tmp_path_factory):
    """The whole file, and the folder of its tiles."""
    folder = tmp_path_factory.mktemp("raw")
    write_scan(folder / "whole.las", forest, Job())
    return folder / "whole.las", quarter(folder / "whole.las", folder / "tiles")


@pytest.fixture(scope="module")
def labelled(raw, tmp_path_factory):
    """The same, with too many trees, so that there are some to merge."""
    folder = tmp_path_factory.mktemp("labelled")
    settings = crowncut.Settings(method="watershed", top_method="window", window=1.0, smoothing=0.1)
    crowncut.delineate_survey(raw[0], folder, settings)
    return folder / "points.laz", quarter(folder / "points.laz", folder / "tiles")


@pytest.fixture(scope="module")
def image(forest, tmp_path_factory):
    """Writes a picture of the crowns, redder to the east, and `shift` metres too far east."""
    folder, stand = tmp_path_factory.mktemp("images"), forest.forest
    x, y = np.meshgrid(np.arange(0.25, SIZE, 0.5), np.arange(SIZE - 0.25, 0, -0.5))
    surface, shown = np.zeros(x.shape), np.zeros(x.shape, int)
    for number, (east, north, top, radius) in enumerate(
        zip(stand.x, stand.y, stand.height, stand.radius), 1
    ):
        out = np.hypot(x - east, y - north) / radius
        height = np.where(out < 1, top * (1 - 0.4 * out**2), 0)
        shown[height > surface], surface = number, np.maximum(height, surface)

    def image(shift=0.0, bands=3):
        rng = np.random.default_rng(0)
        kinds = rng.uniform(0.7, 1.3, (len(stand.x) + 1, 5)) @ rng.uniform(0, 1, (5, bands)) ** 3
        values = (kinds[shown].transpose(2, 0, 1) * (5 + surface)).astype(np.float32)
        values[0] *= 1 + x / SIZE
        place = rasterio.Affine(0.5, 0, WEST + shift, 0, -0.5, SOUTH + SIZE)
        profile = {"count": bands, "dtype": "float32", "crs": "EPSG:32632", "transform": place}
        with rasterio.open(
            folder / f"{shift}_{bands}.tif", "w", "GTiff", *x.shape, **profile
        ) as file:
            file.write(values)
        return Path(file.name)

    return image


@pytest.fixture
def both(run, tmp_path):
    """The results of an algorithm on a whole file, and then on its tiles."""

    def both(name, clouds, *outputs, **given):
        endings = {"POINTS": "las", "TOPS": "gpkg", "CROWNS": "gpkg"}
        return [
            run(
                name,
                **{kind: cloud},
                **{o: tmp_path / kind / f"{o}.{endings.get(o, 'tif')}" for o in outputs},
                **given,
            )
            for kind, cloud in zip(("INPUT", "INPUT_FOLDER"), clouds)
        ]

    return both


def points(path):
    """The records of a file or a folder, in order of place."""
    files = sorted(Path(path).iterdir()) if Path(path).is_dir() else [path]
    records = np.concatenate([laspy.read(file).points.array for file in files])
    return records[np.lexsort([records[axis] for axis in "ZYX"])]


def trees(path):
    meta, _, shapes, columns = read(path)
    shapes = [wkb.loads(bytes(shape)) for shape in shapes]
    return {"shape": [shape.wkt for shape in shapes], **dict(zip(meta["fields"], columns))}


def raster(path):
    with rasterio.open(path) as file:
        return file.read(masked=True).filled(np.nan)[:, 1:, :-1]  # Less the plot's very edge.


def assert_same_trees(one, other):
    one, other = trees(one), trees(other)
    assert len(one["shape"]) > 100
    np.testing.assert_allclose(one.pop("confidence"), other.pop("confidence"), atol=0.03)
    for name, values in one.items():
        assert list(other[name]) == list(values), name


def share_of_same_crowns(one, other):
    one, other = (set(trees(path)["shape"]) for path in (one, other))
    return len(one & other) / max(len(one), len(other))


def test_crown_metrics_of_tiles_are_those_of_the_whole_file(both, labelled, monkeypatch):
    monkeypatch.setattr(tree_ids, "ID_STRIDE", 3)  # So that the trees come in several batches.
    whole, tiled = both("crownmetrics", labelled, "TOPS", "CROWNS")
    assert_same_trees(whole["TOPS"], tiled["TOPS"])
    assert_same_trees(whole["CROWNS"], tiled["CROWNS"])


def test_qgis_process_measures_the_folder_that_a_delineation_wrote(qgis_process, raw, tmp_path):
    written = crowncut.delineate_survey(raw[1], tmp_path / "results")
    crowns = qgis_process(
        "crowncut:crownmetrics", INPUT_FOLDER=written.folder, CROWNS=tmp_path / "c.gpkg"
    )
    found = trees(crowns.results["CROWNS"])
    meta, _, _, columns = read(written.trees, layer="crowns")
    wanted = dict(zip(meta["fields"], columns))
    for name in ("tree_id", "height", "crown_area", "crown_volume", "n_points", "on_edge"):
        assert list(found[name]) == list(wanted[name]), name


def test_overlapping_tiles_count_each_point_once_and_label_it_in_both(run, labelled, tmp_path):
    tiles = quarter(labelled[0], tmp_path / "tiles", margin=8)
    whole = run(
        "mergecrowns", INPUT=labelled[0], TOPS=tmp_path / "a.gpkg", POINTS=tmp_path / "a.las"
    )
    tiled = run("mergecrowns", INPUT=tiles, TOPS=tmp_path / "b.gpkg", POINTS=tmp_path / "b.las")
    assert_same_trees(whole["TOPS"], tiled["TOPS"])
    expected = points(quarter(whole["POINTS"], tmp_path / "expected", margin=8))
    assert np.array_equal(points(tiled["POINTS"])["treeID"], expected["treeID"])


def relabel(folder, target, change):
    target.mkdir()
    for file in folder.iterdir():
        las = laspy.read(file)
        change(las)
        las.write(target / file.name)
    return target


def test_a_tree_far_wider_than_a_blocks_buffer_is_measured_whole(both, labelled, tmp_path):
    las = laspy.read(labelled[0])
    hedge = (np.abs(las.y - SOUTH - 98) < 4) & (las.x > WEST + 10) & (las.treeID > 0)
    las.treeID[hedge] = 10**9
    las.remove_extra_dim("HeightAboveGround")
    las.write(tmp_path / "whole.las")
    clouds = tmp_path / "whole.las", quarter(tmp_path / "whole.las", tmp_path / "tiles")
    whole, tiled = (trees(each["CROWNS"]) for each in both("crownmetrics", clouds, "CROWNS"))
    assert list(tiled["tree_id"]) == list(whole["tree_id"])
    assert list(tiled["n_points"]) == list(whole["n_points"])
    assert tiled["n_points"][-1] == hedge.sum()
    np.testing.assert_allclose(tiled["height"], whole["height"], atol=0.02)


def test_files_that_each_number_their_own_trees_get_new_ids(run, labelled, tmp_path):
    counts = []

    def renumber(las):
        las.treeID = np.unique(las.treeID, return_inverse=True)[1]
        counts.append(las.treeID.max())

    tiles = relabel(labelled[1], tmp_path / "tiles", renumber)
    found = trees(run("crownmetrics", INPUT=tiles, CROWNS=tmp_path / "c.gpkg")["CROWNS"])
    assert run.log.count("used in separate places") == 1
    # Two trees of one id that happen to meet at an edge stay joined.
    assert 0.98 * sum(counts) <= len(set(found["tree_id"])) == len(found["tree_id"])
    assert found["crown_diameter"].max() < 20


@pytest.mark.parametrize("metres", [200, 5000])
def test_one_id_in_two_distant_files_is_two_trees(run, labelled, tmp_path, metres):
    las = laspy.read(labelled[1] / "sw.las")
    las.write(tmp_path / "a.las")
    las.x = las.x + metres
    las.write(tmp_path / "b.las")
    found = trees(run("crownmetrics", INPUT=tmp_path, CROWNS=tmp_path / "c.gpkg")["CROWNS"])
    is_old = found["tree_id"] <= las.treeID.max()
    assert set(found["tree_id"][is_old]) == set(np.unique(las.treeID)) - {0}
    assert sorted(found["n_points"][is_old]) == sorted(found["n_points"][~is_old])


def test_a_stray_point_too_far_from_its_tree_is_refused(run, labelled, tmp_path):
    las = laspy.read(labelled[1] / "sw.las")
    las.write(tmp_path / "a.las")
    las.x = las.x + 300
    las.treeID[np.arange(len(las)) != las.treeID.argmax()] = 0
    las.write(tmp_path / "b.las")
    with pytest.raises(QgsProcessingException, match=r"tree id \d+ is used in places that lie far"):
        run("crownmetrics", INPUT=tmp_path, TOPS="TEMPORARY_OUTPUT")


def test_a_file_without_ids_is_left_out_and_named(run, labelled, raw, tmp_path):
    tiles = shutil.copytree(labelled[1], tmp_path / "tiles")
    shutil.copy(raw[1] / "ne.las", tiles)
    with pytest.raises(QgsProcessingException, match=r"left out(.|\n)*ne.las has no dimension"):
        run("crownmetrics", INPUT=tiles, TOPS=tmp_path / "t.gpkg")
    assert len(trees(tmp_path / "t.gpkg")["shape"]) > 100


def test_a_survey_with_no_tree_gives_empty_layers(run, labelled, tmp_path):
    tiles = relabel(labelled[1], tmp_path / "tiles", lambda las: las.treeID.fill(0))
    for name in ("allometricfilter", "mergecrowns"):
        assert not trees(run(name, INPUT=tiles, TOPS=tmp_path / "t.gpkg")["TOPS"])["shape"]
        assert "No point has a tree id" in run.log


def test_a_stopped_stage_goes_on_from_its_checkpoints(run, labelled, tmp_path, monkeypatch):
    given = {"INPUT": labelled[1], "TOPS": tmp_path / "t.gpkg"}

    def stop(*_):
        raise Cancelled("stopped")

    with monkeypatch.context() as patch, pytest.raises(QgsProcessingException, match="stopped"):
        patch.setattr(labelled_passes, "check_ids_are_unique", stop)
        run("crownmetrics", **given)
    monkeypatch.setattr(split, "read_piece", None)
    monkeypatch.setattr(labelled_passes, "Gathered", None)
    assert len(trees(run("crownmetrics", **given)["TOPS"])["shape"]) > 100
    assert [path.name for path in tmp_path.iterdir()] == ["t.gpkg"]


def test_the_allometric_filter_has_no_seams(both, labelled):
    whole, tiled = both("allometricfilter", labelled, "CROWNS", "POINTS", SCALE_BY_DENSITY=True)
    for count in ("MERGED", "TRIMMED", "REJECTED"):
        assert tiled[count] == whole[count] > 0
    assert_same_trees(whole["CROWNS"], tiled["CROWNS"])
    assert np.array_equal(points(tiled["POINTS"]), points(whole["POINTS"]))


def test_merging_is_trained_on_the_whole_survey_with_its_imagery(
    both, run, labelled, raw, image, tmp_path
):
    reference = run("segmentwatershed", INPUT=raw[0], CROWNS=tmp_path / "r.gpkg")["CROWNS"]
    whole, tiled = both("mergecrowns", labelled, "CROWNS", REFERENCE=reference, IMAGERY=image())
    assert whole["MERGED"] > 20
    for name in whole.keys() - {"CROWNS"}:
        assert tiled[name] == pytest.approx(whole[name], rel=0.01), name
    assert share_of_same_crowns(whole["CROWNS"], tiled["CROWNS"]) > 0.99


def test_the_ground_of_tiles_is_that_of_the_whole_file(both, raw):
    whole, tiled = both("classifyground", raw, "POINTS", "OUTPUT_DTM", GROUND="filter")
    assert sorted(path.stem for path in Path(tiled["POINTS"]).iterdir()) == ["ne", "nw", "se", "sw"]
    one, other = points(whole["POINTS"]), points(tiled["POINTS"])
    assert one.dtype == other.dtype
    assert (one["classification"] == other["classification"]).mean() > 0.999
    error = np.abs(one["HeightAboveGround"] - other["HeightAboveGround"])
    assert np.quantile(error, 0.99) < 0.01
    error = np.abs(raster(whole["OUTPUT_DTM"]) - raster(tiled["OUTPUT_DTM"]))
    assert np.quantile(error, 0.99) < 0.01


def test_a_stray_point_far_from_a_survey_is_classified_as_noise(run, raw, tmp_path):
    las = laspy.read(raw[1] / "sw.las")
    las.X[0] += round(3000 / las.header.scales[0])
    (tmp_path / "in").mkdir()
    las.write(tmp_path / "in" / "a.las")
    given = {"POINTS": tmp_path / "p.las", "OUTPUT_DTM": tmp_path / "d.tif"}
    results = run("classifyground", INPUT=tmp_path / "in", **given)
    assert points(results["POINTS"])["classification"][-1] == 7
    assert raster(results["OUTPUT_DTM"]).shape[2] < 100


def test_the_canopy_of_tiles_is_that_of_the_whole_file(both, raw):
    whole, tiled = both("canopyheightmodel", raw, "CHM", "OUTPUT_DTM", CELL_SIZE=0.7)
    for name in ("CHM", "OUTPUT_DTM"):
        # The westernmost cells have their centres off the survey, and so in no block.
        np.testing.assert_allclose(raster(tiled[name]), raster(whole[name])[..., 1:], atol=0.01)


@pytest.mark.parametrize("method", ["learned", "window"])
def test_a_canopy_model_read_in_windows_has_the_same_tops(
    run, labelled, tmp_path, monkeypatch, method
):
    given = {"INPUT": labelled[0].with_name("chm.tif"), "TOP_METHOD": method}
    whole = trees(run("treetops", **given, TOPS=tmp_path / "a.gpkg")["TOPS"])
    for name, value in {"WHOLE_CELLS": 0, "WINDOW_CELLS": 1, "TILE_SIZE": 80}.items():
        monkeypatch.setattr(tops, name, value)
    monkeypatch.setattr(tops, "read_chm", None)
    windowed = trees(run("treetops", **given, TOPS=tmp_path / "b.gpkg")["TOPS"])
    assert windowed["shape"] == whole["shape"]
    assert list(windowed["height"]) == list(whole["height"])


def test_a_method_on_a_survey_uses_the_given_canopy_model_and_tops(both, run, raw, tmp_path):
    chm = run("canopyheightmodel", INPUT=raw[0], CHM=tmp_path / "c.tif", CELL_SIZE=1)["CHM"]
    priors = run("treetops", INPUT=chm, TOPS=tmp_path / "t.gpkg", MIN_HEIGHT=22)["TOPS"]
    whole, tiled = both("segmentwatershed", raw, "CROWNS", CHM=chm, PRIORS=priors)
    assert 20 < len(trees(tiled["CROWNS"])["shape"]) <= len(trees(priors)["shape"])
    assert share_of_same_crowns(whole["CROWNS"], tiled["CROWNS"]) > 0.97


def test_nested_levels_of_a_survey_are_refused_with_the_remedy(run, raw):
    with pytest.raises(QgsProcessingException, match="Skip that output"):
        run("segmenthwt", INPUT=raw[1], LEVELS="TEMPORARY_OUTPUT")


@pytest.mark.parametrize(
    ("name", "bands"), [("IMAGERY", 3), ("IMAGERY", 20), ("FEATURE_RASTER", 2)]
)
def test_fused_features_have_one_scale_in_all_blocks(both, raw, image, name, bands):
    path = image(bands=bands)
    results = both("fuseimagery", raw, "POINTS", **{name: path})
    whole, tiled = (points(each["POINTS"]) for each in results)
    assert whole.dtype == tiled.dtype
    one, other = whole["ImageFeature1"], tiled["ImageFeature1"]
    assert (np.isnan(one) == np.isnan(other)).mean() > 0.99
    seen = np.isfinite(one + other)
    assert seen.sum() > 10_000
    if bands < 20:
        assert np.quantile(np.abs(one - other)[seen], 0.99) < 0.02
        return
    # A spectrometer's components come from a sample, which is another one in a survey. But all
    # blocks must have the same linear function of the bands.
    assert np.corrcoef(one[seen], other[seen])[0, 1] > 0.95
    header = laspy.read(results[0]["POINTS"]).header
    x, y = (np.c_[tiled["X"], tiled["Y"]] * header.scales[:2] + header.offsets[:2] + 0.002).T
    seen &= (np.abs(other) < 3) & (x < WEST + SIZE) & (y < SOUTH + SIZE)
    with rasterio.open(path) as file:
        pixels = file.read()[
            :, -1 - (2 * (y - SOUTH)[seen]).astype(int), (2 * (x - WEST)[seen]).astype(int)
        ]
    terms = np.c_[pixels.T, np.ones(seen.sum())]
    fitted = terms @ np.linalg.lstsq(terms, other[seen], rcond=None)[0]
    assert np.median(np.abs(fitted - other[seen])) < 0.01


def test_imagery_is_aligned_to_a_survey_by_one_smooth_field(both, raw, image):
    whole, tiled = both("registerimagery", raw, "OUTPUT", "DISPLACEMENT", IMAGERY=image(shift=2.0))
    field = raster(tiled["DISPLACEMENT"])
    assert np.nanmedian(field, axis=(1, 2)) == pytest.approx([2, 0], abs=0.25)
    assert np.nanquantile(np.abs(field - raster(whole["DISPLACEMENT"])), 0.99) < 0.25
    assert max(np.nanmax(np.abs(np.diff(field, axis=axis))) for axis in (1, 2)) < 0.05
    assert tiled["SIMILARITY_AFTER"] == pytest.approx(whole["SIMILARITY_AFTER"], abs=0.05)
    assert (raster(tiled["OUTPUT"]) == raster(whole["OUTPUT"])).mean() > 0.9


def test_the_other_shipped_models_pass_a_folder_from_step_to_step(run, sample_laz, image, tmp_path):
    las = laspy.read(sample_laz)
    (tmp_path / "in").mkdir()
    for name, part in {"a.las": las.x < WEST + 12, "b.las": las.x >= WEST + 12}.items():
        corner = part & (las.x < WEST + 25) & (las.y < SOUTH + 25)
        laspy.LasData(las.header, las.points[corner]).write(tmp_path / "in" / name)
    given = {"INPUT_FOLDER": tmp_path / "in"}
    found = run("mcgctocarbon", **given, TREES=tmp_path / "trees.gpkg")["TREES"]
    assert trees(found)["shape"]
    given["REFERENCE_LAYER"] = found
    assert trees(run("fusion", **given, IMAGERY=image(), TOPS=tmp_path / "t.gpkg")["TOPS"])["shape"]
    report = run("comparemethods", **given, REPORT=tmp_path / "r.html")["REPORT"]
    assert "regiongrowing" in Path(report).read_text("utf-8")


def test_the_chain_of_stages_on_a_folder_gives_the_trees_of_delineate_trees(run, raw, tmp_path):
    given = {"INPUT_FOLDER": raw[1]}
    direct = run("delineatetrees", **given, METHOD="mcrc", CROWNS=tmp_path / "a.gpkg")
    chained = run("mcrcbystages", **given, CROWNS=tmp_path / "b.gpkg", POINTS=tmp_path / "p.las")
    assert len(list(Path(chained["POINTS"]).iterdir())) == 4
    assert_same_trees(direct["CROWNS"], chained["CROWNS"])
