"""Terrain models with undeclared units, datums and no-data, and folders of their tiles."""

from dataclasses import replace

import laspy
import numpy as np
import pyproj
import pytest
import rasterio
from rasterio.transform import from_origin

import crowncut
from crowncut.cli import main
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, ground_level, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.errors import InputError
from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.io.rasters import terrain as tile_reading
from crowncut.core.io.rasters.write import write_raster
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.terrain.settings import GroundSettings
from crowncut.core.workflows.survey import plan
from crowncut.core.workflows.terrain_model import read_terrain_model

SIDE, SLOPE = 60, 15
UTM = Frame(pyproj.CRS("EPSG:32632"))
EAST, NORTH = np.meshgrid(np.arange(SIDE) + 0.5, np.arange(SIDE)[::-1] + 0.5)
LEVEL = ground_level(EAST, NORTH, SLOPE)


@pytest.fixture(scope="module")
def forest():
    settings = ForestSettings(size=SIDE, density=3, slope=SLOPE, ground_class=True)
    return sample_forest(settings, Job())


@pytest.fixture(params=["classified", "unclassified"])
def returns(request, forest):
    classes = forest.returns.classification * (request.param == "classified")
    return replace(forest.returns, classification=classes)


def write(path, values, west=WEST, north=SOUTH + SIDE, crs="EPSG:32632"):
    path.parent.mkdir(exist_ok=True)
    rows, columns = values.shape
    place = from_origin(west, north, 1, 1)
    with rasterio.open(path, "w", "GTiff", columns, rows, 1, crs, place, "float32") as file:
        file.write(values.astype(np.float32), 1)
    return path


def quarter(folder, values=LEVEL):
    for name, row, column in ("nw", 0, 0), ("ne", 0, 30), ("sw", 30, 0), ("se", 30, 30):
        part = values[row : row + 30, column : column + 30]
        write(folder / f"{name}.tif", part, WEST + column, SOUTH + SIDE - row)
    return folder


def heights_over(path, returns, frame=UTM):
    """Each point's height, and the warnings as one text."""
    job = Job()
    dtm = read_terrain_model(path, frame, returns, job)
    terrain = find_terrain(returns, GroundSettings(remove_structures=False), job, dtm)
    return terrain.points.height, " ".join(note.text for note in job.notes if note.warning)


def error(found, right):
    return np.quantile(np.abs(found - right), 0.995)


@pytest.mark.parametrize("mark", [0, -9999, 32767, 255, 8888, -88.8])
def test_an_undeclared_mark_gives_way_to_the_ground_of_the_cloud(tmp_path, forest, returns, mark):
    path = write(tmp_path / "dtm.tif", np.where(EAST + NORTH / 3 > 35, mark, LEVEL))
    height, warnings = heights_over(path, returns)
    assert error(height, forest.height) < 0.35
    assert "The ground there is the cloud's own" in warnings


def test_scattered_zeros_in_another_crs_are_not_blended_into_the_terrain(tmp_path, forest):
    holes = np.random.default_rng(0).random(LEVEL.shape) < 0.03
    moved = "+proj=tmerc +lon_0=9 +k=0.9996 +x_0=400000 +datum=WGS84"
    path = write(tmp_path / "dtm.tif", np.where(holes, 0, LEVEL), WEST - 100_000, crs=moved)
    height, warnings = heights_over(path, forest.returns)
    assert error(height, forest.height) < 0.5
    assert "cells of 0" in warnings


def test_a_real_lowland_plot_keeps_its_trees_over_zeros_and_in_centimetres(
    real_data, tmp_path, write_las
):
    given = read_cloud(real_data / "plots/conifer/TEAK_052/cloud.laz", Job()).returns
    z = given.z - np.median(given.z[given.classification == 2]) + 40
    path = write_las(
        tmp_path / "a.las", given.x, given.y, z, "EPSG:32611", classification=given.classification
    )
    right = crowncut.delineate(path)
    zeros = right.terrain.values.copy()
    zeros[:, -16:] = 0
    for values, cause in (zeros, "cells of 0"), (100 * right.terrain.values, "as centimetres"):
        write_raster(tmp_path / "dtm.tif", right.terrain.with_values(values), right.trees.frame)
        with pytest.warns(crowncut.CrownCutWarning) as caught:
            trees = crowncut.delineate(path, dtm=tmp_path / "dtm.tif").trees
        assert cause in str(caught[0].message)
        assert abs(len(trees) - len(right.trees)) <= 1
        assert trees["height"].max() == pytest.approx(right.trees["height"].max(), abs=0.1)


@pytest.mark.parametrize(
    ("per_metre", "unit"),
    [(10, "decimetres"), (100, "centimetres"), (1000, "millimetres"), (1 / 0.3048, "as feet")],
)
def test_an_undeclared_unit_is_named_and_converted(tmp_path, forest, returns, per_metre, unit):
    values = np.where(EAST > 57, 0, LEVEL * per_metre)
    height, warnings = heights_over(write(tmp_path / "dtm.tif", values), returns)
    assert error(height, forest.height) < 0.35
    assert unit in warnings


@pytest.mark.parametrize("shift", [-48, 30])
def test_a_model_on_another_datum_is_moved(tmp_path, forest, returns, shift):
    height, warnings = heights_over(write(tmp_path / "dtm.tif", LEVEL + shift), returns)
    assert error(height, forest.height) < 0.3
    assert f"{-shift:+} m from the terrain model" in warnings


def test_a_datum_that_happens_to_triple_the_elevations_is_not_taken_for_feet(tmp_path, forest):
    lowered = LEVEL.mean() - 20
    returns = replace(forest.returns, z=forest.returns.z - lowered)
    height, warnings = heights_over(write(tmp_path / "dtm.tif", LEVEL - lowered + 45.6), returns)
    assert error(height, forest.height) < 0.3
    assert "datum" in warnings and "feet" not in warnings


@pytest.mark.parametrize("shift", [-20, 20])
def test_a_part_on_another_datum_gets_a_warning(tmp_path, returns, shift):
    path = write(tmp_path / "dtm.tif", LEVEL + shift * ((EAST > 35) & (NORTH > 30)))
    assert (
        "misses the ground in a part of the cloud, by about 20 m" in heights_over(path, returns)[1]
    )


def test_a_sound_model_a_lake_at_zero_and_crowns_alone_are_left_as_they_are(tmp_path, forest):
    given, shore = forest.returns, np.quantile(LEVEL, 0.3)
    path = write(tmp_path / "dtm.tif", (LEVEL - shore).clip(0))
    z = (given.z - forest.height - shore).clip(0) + forest.height
    for kept in slice(None), forest.height > 2:
        columns = given.x, given.y, z, given.classification, given.withheld
        height, warnings = heights_over(path, type(given)(*(each[kept] for each in columns)))
        assert error(height, forest.height[kept]) < 0.2
        assert "no data" not in warnings and "moved" not in warnings


@pytest.mark.parametrize("elevation", [6.5, 300])
def test_an_even_closed_canopy_is_taken_for_neither_a_datum_nor_a_unit(tmp_path, forest, elevation):
    given = forest.returns
    height = 15 + np.random.default_rng(0).gamma(3, 0.7, len(given))
    canopy = replace(given, z=elevation + height, classification=0 * given.classification)
    path = write(tmp_path / "dtm.tif", elevation + (EAST - 30) / 1000)
    assert error(heights_over(path, canopy)[0], height) < 0.1


def test_a_sound_model_under_very_few_ground_returns_gets_no_warning(real_data):
    folder = real_data / "more" / "tree_clips" / "Olympic_43"
    if not folder.exists():
        pytest.skip("no tree clips here")
    cloud = read_cloud(folder / "cloud.laz", Job())
    read_terrain_model(folder / "dtm.tif", cloud.frame, cloud.returns, job := Job())
    assert not job.notes


def test_a_model_is_compared_with_the_classes_that_are_listed_as_ground(tmp_path, forest):
    classes = np.where(forest.returns.classification == 2, 8, 1).astype(np.uint8)
    returns = replace(forest.returns, classification=classes)
    path, listed = write(tmp_path / "dtm.tif", LEVEL - 5), GroundSettings(ground_classes="8")
    moved = read_terrain_model(path, UTM, returns, Job(), ground=listed)
    assert moved.values[::-1] == pytest.approx(LEVEL, abs=0.05)


def test_values_that_fit_in_no_unit_are_refused_with_their_size(tmp_path, forest):
    with pytest.raises(InputError, match=r"about 777,\d+\) are not elevations in metres"):
        heights_over(write(tmp_path / "dtm.tif", LEVEL - LEVEL.min() + 777_000), forest.returns)


@pytest.mark.usefixtures("each_raster_backend")
def test_a_folder_of_tiles_reads_as_the_whole_raster(tmp_path, forest):
    whole = heights_over(write(tmp_path / "dtm.tif", LEVEL), forest.returns)[0]
    folder = quarter(tmp_path / "tiles")
    write(folder / "a collar.tif", np.zeros((20, 20)), WEST + 20, SOUTH + 40)
    height, warnings = heights_over(folder, forest.returns)
    assert np.array_equal(height, whole) and not warnings
    write(folder / "surface.tif", LEVEL + 15)
    with pytest.raises(InputError, match=r"differs from another raster"):
        heights_over(folder, forest.returns)


def test_a_folder_with_no_rasters_is_refused(tmp_path, forest):
    with pytest.raises(InputError, match="holds no rasters"):
        heights_over(tmp_path, forest.returns)


def test_a_surface_model_takes_a_folder_of_tiles_in_centimetres(tmp_path):
    cone = (18 - 3 * np.hypot(EAST - 30.5, NORTH - 30.5)).clip(0)
    surface = write(tmp_path / "dsm.tif", LEVEL + cone)
    with pytest.warns(crowncut.CrownCutWarning, match="centimetres"):
        trees = crowncut.delineate(surface, dtm=quarter(tmp_path / "tiles", 100 * LEVEL)).trees
    assert trees["height"] == pytest.approx([18], abs=0.1)


def test_no_output_replaces_a_tile(tmp_path, sample_laz, capsys):
    tile = write(tmp_path / "dtm.tif", LEVEL)
    before = tile.read_bytes()
    words = [sample_laz, "--dtm", tmp_path, "--terrain", "-o", tmp_path]
    assert main(["delineate", *map(str, words)]) == 2
    assert "dtm.tif" in capsys.readouterr().err and tile.read_bytes() == before


def test_a_block_reads_and_depends_on_only_the_tiles_under_it(tmp_path, monkeypatch, capsys):
    """Two plots lie a kilometre apart, and the eastern one's tile is in feet at first."""
    plot = sample_forest(ForestSettings(size=30, density=3, slope=SLOPE, ground_class=True), Job())
    (tmp_path / "clouds").mkdir()
    write_scan(tmp_path / "clouds/west.las", plot, Job())
    las = laspy.read(tmp_path / "clouds/west.las")
    las.x = np.asarray(las.x) + 1020
    las.write(tmp_path / "clouds/east.las")
    write(tmp_path / "dtm/west.tif", LEVEL)
    planned, read = [], []
    plan_segments, read_on_grid = plan.plan_segments, tile_reading.read_on_grid

    def note_plan(*words, **named):
        planned.append(sorted(plan_segments(*words, **named), key=lambda block: block.bounds))
        return planned[-1]

    def note_read(path, *words, **named):
        read.append(path.name)
        return read_on_grid(path, *words, **named)

    monkeypatch.setattr(plan, "plan_segments", note_plan)
    monkeypatch.setattr(tile_reading, "read_on_grid", note_read)
    for per_metre in 1 / 0.3048, 1:
        read.clear()
        write(tmp_path / "dtm/east.tif", LEVEL * per_metre, WEST + 1020)
        words = [
            tmp_path / "clouds",
            "--dtm",
            tmp_path / "dtm",
            "--no-points",
            "-o",
            tmp_path / "o",
        ]
        assert main(["delineate", *map(str, words), "--tile-size", "60"]) == 0
        assert capsys.readouterr().err.count("as feet") == (per_metre != 1)
        heights = np.sort(crowncut.read_trees(tmp_path / "o")["height"])
        assert heights[::2] == pytest.approx(heights[1::2], abs=0.02)
    first, second = planned
    assert len(read) == len(second) and set(read) == {"west.tif", "east.tif"}
    assert first[0].step.key == second[0].step.key
    assert first[-1].step.key != second[-1].step.key
