import laspy
import numpy as np
import pytest
import rasterio
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
)

from crowncut.cli import main
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, ground_level, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.io.allometry_file import allometry_text
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.segmentation.methods.registry import METHODS
from crowncut.core.trees.allometry.models import load_allometry


def ids(path):
    return np.asarray(laspy.read(path).treeID)


def column(path, name):
    return [feature[name] for feature in QgsVectorLayer(str(path)).getFeatures()]


def heights_by_id(path):
    return dict(zip(column(path, "tree_id"), column(path, "height")))


def test_the_sample_forest_comes_with_its_truth(run, tmp_path):
    cloud, stems, crowns = (tmp_path / name for name in ("p.laz", "s.gpkg", "c.gpkg"))
    run("sampleforest", SIZE=40, FOREST="conifer", POINTS=cloud, STEMS=stems, CROWNS=crowns)
    counts = np.bincount(laspy.read(cloud).referenceID, minlength=len(column(stems, "form")) + 1)
    assert column(stems, "n_points") == column(crowns, "n_points") == counts[1:].tolist()
    assert set(column(stems, "form")) == {"conifer"}


def test_classify_ground_marks_the_true_ground(run, sample_laz, survey, tmp_path):
    las = laspy.read(run("classifyground", INPUT=sample_laz, POINTS=tmp_path / "p.laz")["POINTS"])
    assert ((np.asarray(las.classification) == 2) == (survey.tree_id == 0)).mean() > 0.99
    assert np.asarray(las.HeightAboveGround) == pytest.approx(survey.height, abs=0.5)


def test_the_terrain_model_is_true_and_can_be_given_back(run, sample_laz, tmp_path):
    run(
        "canopyheightmodel", INPUT=sample_laz, CHM=tmp_path / "a.tif", OUTPUT_DTM=tmp_path / "d.tif"
    )
    with rasterio.open(tmp_path / "d.tif", "r+") as dtm:
        x, y = dtm.transform * np.meshgrid(np.arange(dtm.width) + 0.5, np.arange(dtm.height) + 0.5)
        values = dtm.read(1, masked=True)
        assert (values - ground_level(x - WEST, y - SOUTH, 15)).std() < 0.1
        dtm.write((values - 1).filled(dtm.nodata), 1)
    run("canopyheightmodel", INPUT=sample_laz, DTM=tmp_path / "d.tif", CHM=tmp_path / "b.tif")
    with rasterio.open(tmp_path / "a.tif") as own, rasterio.open(tmp_path / "b.tif") as lowered:
        assert np.median(lowered.read(1) - own.read(1)) == pytest.approx(1, abs=0.01)


def test_a_terrain_model_may_be_a_folder_of_tiles(run, sample_laz, tmp_path):
    (folder := tmp_path / "tiles").mkdir()
    run("canopyheightmodel", INPUT=sample_laz, CHM=tmp_path / "a.tif", OUTPUT_DTM=folder / "d.tif")
    run("canopyheightmodel", INPUT=sample_laz, DTM=folder, CHM=tmp_path / "b.tif")
    assert "given terrain model was used" in run.log
    with pytest.raises(QgsProcessingException, match=r"d\.tif"):
        run("canopyheightmodel", INPUT=sample_laz, DTM=folder, CHM=folder / "d.tif")


@pytest.mark.parametrize("method", ["mc", "rc", "watershed", "mcgc", "regiongrowing"])
@pytest.mark.parametrize("unit", [1, 0.3048], ids=["metres", "feet"])
def test_each_method_by_stages_gives_the_trees_of_the_whole_flow(
    run, sample_laz, write_las, tmp_path, method, unit
):
    xyz = laspy.read(sample_laz).xyz.T / unit
    cloud = write_las(tmp_path / "in.laz", *xyz, "EPSG:32632" if unit == 1 else "EPSG:2992")
    ground = run("classifyground", INPUT=cloud, POINTS=tmp_path / "g.laz")["POINTS"]
    chm = run("canopyheightmodel", INPUT=ground, CHM=tmp_path / "h.tif")["CHM"]
    tops = run("treetops", INPUT=chm, TOPS="TEMPORARY_OUTPUT")["TOPS"]
    given = {"PRIORS": tops} if METHODS[method].needs_priors else {}
    given |= {"CHM": chm} if METHODS[method].needs_chm else {}
    run(f"segment{method}", INPUT=ground, POINTS=tmp_path / "a.laz", **given)
    run("delineatetrees", INPUT=cloud, METHOD=method, POINTS=tmp_path / "b.laz")
    assert np.array_equal(ids(tmp_path / "a.laz"), ids(tmp_path / "b.laz"))
    assert ids(tmp_path / "a.laz").max() > 20


def test_edited_tops_in_another_crs_are_used_and_the_unusable_counted(run, tmp_path):
    sample_laz = tmp_path / "level.laz"  # On a slope, a top also depends on its crown's middle.
    write_scan(sample_laz, sample_forest(ForestSettings(size=50, density=8, slope=0), Job()), Job())
    first = QgsVectorLayer(run("segmentmc", INPUT=sample_laz, TOPS=tmp_path / "a.gpkg")["TOPS"])
    edited = QgsVectorLayer("MultiPoint?crs=EPSG:4326", "edited", "memory")
    to_degrees = QgsCoordinateTransform(first.crs(), edited.crs(), run.context.transformContext())
    kept = sorted(first.getFeatures(), key=lambda feature: feature["height"])[-10:]
    places = [QgsGeometry.fromPointXY(to_degrees.transform(f.geometry().asPoint())) for f in kept]
    for place in [*places, QgsGeometry.fromWkt("POINT (10 40)"), QgsGeometry()]:
        feature = QgsFeature()
        feature.setGeometry(place)
        edited.dataProvider().addFeature(feature)
    run("segmentmc", INPUT=sample_laz, PRIORS=edited, TOPS=tmp_path / "b.gpkg")
    assert sorted(column(tmp_path / "b.gpkg", "height")) == [feature["height"] for feature in kept]
    assert "not used: 2 of 12" in run.log


def test_crown_metrics_measures_a_cloud_as_lidr_writes_it(run, survey, write_las, tmp_path):
    lidr = np.where(survey.tree_id > 0, 10 * survey.tree_id, 2**31 - 1)
    extra = [laspy.ExtraBytesParams("treeID", "int32")]
    x, y = survey.returns.x, survey.returns.y
    cloud = write_las(tmp_path / "lidr.laz", x, y, survey.height, extra=extra, treeID=lidr)
    tops = run("crownmetrics", INPUT=cloud, TOPS=tmp_path / "t.gpkg")["TOPS"]
    seen = np.unique(survey.tree_id)[1:]
    assert column(tops, "tree_id") == (10 * seen).tolist()
    tallest = [survey.height[survey.tree_id == tree].max() for tree in seen]
    assert column(tops, "height") == pytest.approx(tallest, abs=0.011)


def test_bare_ground_gives_empty_layers_at_every_stage(run, write_las, tmp_path):
    x, y = np.random.default_rng(0).uniform(1000, 1020, (2, 900))
    cloud = write_las(tmp_path / "field.laz", x, y, x / 10)
    chm = run("canopyheightmodel", INPUT=cloud, CHM=tmp_path / "h.tif")["CHM"]
    tops = run("treetops", INPUT=chm, TOPS=tmp_path / "t.gpkg")["TOPS"]
    points = run("segmentmcrc", INPUT=cloud, PRIORS=tops, POINTS=tmp_path / "p.laz")["POINTS"]
    assert "No trees" in run.log
    crowns = QgsVectorLayer(run("crownmetrics", INPUT=points, CROWNS=tmp_path / "c.gpkg")["CROWNS"])
    assert (crowns.isValid(), crowns.featureCount()) == (True, 0)
    assert "crown_area" in crowns.fields().names()


def test_tops_of_a_cloud_with_no_crs_serve_as_its_priors(run, sample_laz, write_las, tmp_path):
    cloud = write_las(tmp_path / "in.laz", *laspy.read(sample_laz).xyz.T)
    assert main(["delineate", str(cloud), "-o", str(tmp_path)]) == 0
    tops = f"{tmp_path}/trees.gpkg|layername=tops"
    run("segmentmc", INPUT=cloud, PRIORS=tops, TOPS=tmp_path / "t.gpkg")
    assert sorted(column(tmp_path / "t.gpkg", "tree_id")) == sorted(column(tops, "tree_id"))
    assert heights_by_id(tmp_path / "t.gpkg") == pytest.approx(heights_by_id(tops), abs=0.3)


def test_an_allometry_file_reaches_the_method_in_both_hosts(run, sample_laz, tmp_path):
    file = tmp_path / "mine.json"
    file.write_text(allometry_text(load_allometry("indomalaya")))
    found = [
        ids(run(algorithm, INPUT=sample_laz, POINTS=tmp_path / "p.laz", **given)["POINTS"])
        for algorithm, given in [
            ("segmentregiongrowing", {}),
            ("segmentregiongrowing", {"ALLOMETRY": "indomalaya"}),
            ("segmentregiongrowing", {"ALLOMETRY_FILE": file}),
            ("delineatetrees", {"ALLOMETRY_FILE": file, "METHOD": "regiongrowing"}),
        ]
    ]
    flags = ["--method", "regiongrowing", "--allometry-file", str(file)]
    assert main(["delineate", str(sample_laz), "-o", str(tmp_path), *flags]) == 0
    found.append(ids(tmp_path / "points.laz"))
    assert [np.array_equal(found[1], other) for other in found] == [False, True, True, True, True]


def test_the_allometric_filter_mends_split_trees_and_counts_them(
    qgis_process, scan, write_las, tmp_path
):
    survey = scan((8, 15, 24, 3, 12, 1), (22, 15, 24, 3, 12, 1), density=20)
    x, y = survey.returns.x, survey.returns.y
    split = np.where((survey.tree_id == 2) & (x > WEST + 23), 30, 10 * survey.tree_id)
    split[np.flatnonzero(survey.tree_id == 0)[:3]] = 40
    extra = [laspy.ExtraBytesParams("id", "uint8")]
    cloud = write_las(tmp_path / "in.laz", x, y, survey.height, extra=extra, id=split)
    results = qgis_process(
        "crowncut:allometricfilter", INPUT=cloud, ID_DIMENSION="id", POINTS=tmp_path / "p.laz"
    ).results
    assert (results["MERGED"], results["REJECTED"]) == (1, 1)
    assert np.array_equal(ids(tmp_path / "p.laz"), 10 * survey.tree_id)


@pytest.mark.parametrize("method", ["hwt", "regiongrowing", "watershed"])
def test_elevations_given_as_the_canopy_model_are_refused(run, sample_laz, tmp_path, method):
    made = run(
        "canopyheightmodel", INPUT=sample_laz, CHM=tmp_path / "h.tif", OUTPUT_DTM=tmp_path / "d.tif"
    )
    tops = run("treetops", INPUT=made["CHM"], TOPS="TEMPORARY_OUTPUT")["TOPS"]
    given = {"INPUT": sample_laz, "PRIORS": tops, "CHM": made["OUTPUT_DTM"]}
    with pytest.raises(QgsProcessingException, match=r"d\.tif has many values over 120 m"):
        run(f"segment{method}", **given, CROWNS=tmp_path / "c.gpkg")
