"""A canopy or surface model as the input of an algorithm."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsRasterLayer,
    QgsVectorLayer,
)

PLOT = Path(__file__).parents[1] / "samples" / "0.1.0" / "plot.laz"
HEIGHTS = [12, 15, 18]


def write(path, ground=0.0, cell=0.5):
    """Three crowns in a row, on level ground."""
    y, x = 0.5 * np.mgrid[-20:20, :70]
    away = np.hypot(x[..., None] - [7, 17, 27], y[..., None])
    values = ground + np.where(away < 3, HEIGHTS - 0.6 * away**2, 0).max(axis=2)
    place = rasterio.Affine(cell, 0, 500_000, 0, -cell, 5_200_000)
    with rasterio.open(path, "w", "GTiff", 70, 40, 1, 32632, place, "float32") as raster:
        raster.write(values.astype(np.float32), 1)
    return path


@pytest.fixture
def chm(tmp_path):
    return write(tmp_path / "canopy.tif")


def column(path, name):
    return [feature[name] for feature in QgsVectorLayer(str(path)).getFeatures()]


def assert_three_trees(path):
    assert sorted(column(path, "height")) == pytest.approx(HEIGHTS, abs=0.1)


def test_qgis_process_delineates_a_surface_model(qgis_app, qgis_process, tmp_path):
    files = {"TOPS": "tops.gpkg", "POINTS": "points.laz", "TREE_IDS": "ids.tif"}
    outputs = {name: tmp_path / file for name, file in files.items()}
    dsm = write(tmp_path / "dsm.tif", 700)
    done = qgis_process("crowncut:delineatetrees", INPUT_RASTER=dsm, **outputs)
    assert set(done.results) == {"TOPS", "TREE_IDS"} and not outputs["POINTS"].exists()
    assert "no labelled cloud (POINTS)" in done.stdout + done.stderr
    assert_three_trees(outputs["TOPS"])
    assert column(outputs["TOPS"], "elevation") == pytest.approx([700] * 3, abs=0.1)
    for name in "n_points", "crown_base", "crown_volume":
        assert column(outputs["TOPS"], name) == [NULL] * 3
    with rasterio.open(outputs["TREE_IDS"]) as ids:
        assert np.unique(ids.read()).tolist() == [0, 1, 2, 3]


def test_a_layer_of_the_project_is_read_in_the_crs_that_is_set_on_it(run, chm, tmp_path):
    layer = run.context.project().addMapLayer(QgsRasterLayer(str(chm), "Canopy"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    tops = run("delineatetrees", INPUT_RASTER=layer.id(), TOPS=tmp_path / "tops.gpkg")["TOPS"]
    assert_three_trees(tops)
    assert QgsVectorLayer(tops).crs().authid() == "EPSG:25833"


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [
        ("delineatetrees", "INPUT"),
        ("segmentwatershed", "INPUT_RASTER"),
        ("segmentregiongrowing", "CHM"),
        ("segmenthwt", "INPUT_RASTER"),
    ],
)
def test_the_raster_methods_need_no_cloud(run, chm, tmp_path, algorithm, name):
    outputs = {"CROWNS": tmp_path / "crowns.gpkg", "POINTS": "TEMPORARY_OUTPUT"}
    results = run(algorithm, **{name: chm}, **outputs)
    assert_three_trees(results["CROWNS"])
    assert "POINTS" not in results


def test_the_nested_levels_of_a_raster_are_drawn(run, chm, tmp_path):
    outputs = {"LEVELS": tmp_path / "levels.gpkg", "TREE_IDS": tmp_path / "ids.tif"}
    run("segmenthwt", INPUT_RASTER=chm, **outputs)
    assert len(column(outputs["LEVELS"], "level")) >= 3 and outputs["TREE_IDS"].exists()


def test_a_model_chains_a_canopy_model_into_a_delineation(qgis_app, tmp_path):
    source, tops = QgsProcessingModelChildParameterSource, str(tmp_path / "tops.gpkg")
    steps = {
        "canopyheightmodel": {"INPUT": source.fromStaticValue(str(PLOT))},
        "delineatetrees": {
            "INPUT_RASTER": source.fromChildOutput("canopyheightmodel", "CHM"),
        },
    }
    model = QgsProcessingModelAlgorithm()
    for name, sources in steps.items():
        step = QgsProcessingModelChildAlgorithm(f"crowncut:{name}")
        step.setChildId(name)
        for parameter, given in sources.items():
            step.addParameterSources(parameter, [given])
        model.addChildAlgorithm(step)
    add_output(model, "delineatetrees", "TOPS")
    feedback = QgsProcessingFeedback()
    (output,) = model.destinationParameterDefinitions()
    assert model.run({output.name(): tops}, QgsProcessingContext(), feedback)[1], feedback.textLog()
    assert sorted(column(tops, "height")) == pytest.approx([10, 14], abs=1.5)


def add_output(model, step, name):
    output = QgsProcessingModelOutput(name, name)
    output.setChildId(step)
    output.setChildOutputName(name)
    model.childAlgorithm(step).setModelOutputs({name: output})
    model.updateDestinationParameters()


@pytest.mark.parametrize("layer", ["TOPS", "CROWNS"])
def test_the_trees_of_a_raster_are_corrected_and_summed(run, chm, tmp_path, layer):
    first = run("delineatetrees", INPUT_RASTER=chm, **{layer: tmp_path / "first.gpkg"})[layer]
    edited = QgsVectorLayer(first)
    edited.dataProvider().deleteFeatures([2])
    outputs = {"TOPS": tmp_path / "tops.gpkg", "CHM": tmp_path / "chm.tif"}
    run("delineatetrees", INPUT_RASTER=chm, PRIORS=first, **outputs)
    assert column(outputs["TOPS"], "tree_id") == [1, 3]
    assert (
        column(outputs["TOPS"], "n_points") == column(outputs["TOPS"], "crown_base") == [NULL] * 2
    )
    trees = tmp_path / "trees.gpkg"
    run("standinventory", INPUT=outputs["TOPS"], CHM=outputs["CHM"], TREES=trees)
    assert min(column(trees, "dbh_cm")) > 5 and column(trees, "crown_volume") == [NULL] * 2


def test_a_cloud_and_a_raster_together_are_refused(run, chm):
    with pytest.raises(QgsProcessingException, match=r"Both plot\.laz and .* canopy\.tif"):
        run("delineatetrees", INPUT=PLOT, INPUT_RASTER=chm, TOPS="TEMPORARY_OUTPUT")


def test_a_cloud_gives_no_raster_of_ids(run, tmp_path):
    ids = tmp_path / "ids.tif"
    results = run("delineatetrees", INPUT=PLOT, TOPS="TEMPORARY_OUTPUT", TREE_IDS=ids)
    assert "TREE_IDS" not in results and not ids.exists()


def test_an_algorithm_that_needs_points_says_where_a_raster_goes(run, chm):
    with pytest.raises(QgsProcessingException, match=r"canopy\.tif is a raster.*graphmerge"):
        run("mergecrowns", INPUT=chm, TOPS="TEMPORARY_OUTPUT")


@pytest.mark.parametrize(
    ("algorithm", "name"), [("treetops", "INPUT"), ("delineatetrees", "INPUT_RASTER")]
)
def test_cells_as_wide_as_crowns_are_refused(run, tmp_path, algorithm, name):
    coarse = write(tmp_path / "coarse.tif", cell=10)
    with pytest.raises(QgsProcessingException, match=r"coarse\.tif has cells of 10 m"):
        run(algorithm, **{name: coarse}, TOPS="TEMPORARY_OUTPUT")
