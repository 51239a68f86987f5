import laspy
import numpy as np
import pytest
import rasterio
from pyogrio.raw import read

GIVEN = {"COLUMNS": "z,x,y", "VERTICAL_UNIT": "foot", "CRS": "EPSG:32632"}


@pytest.fixture(scope="module")
def text(sample_laz, tmp_path_factory):
    las, path = laspy.read(sample_laz), tmp_path_factory.mktemp("text") / "plot.txt"
    np.savetxt(path, np.c_[las.z / 0.3048, las.x, las.y], "%.3f")
    return path


@pytest.mark.parametrize("algorithm", ["delineatetrees", "segmentwatershed", "classifyground"])
def test_a_text_cloud_takes_columns_and_units(qgis_process, text, tmp_path, algorithm):
    copy = tmp_path / "copy.laz"
    assert qgis_process(f"crowncut:{algorithm}", INPUT=text, POINTS=copy, **GIVEN).results
    labelled = laspy.read(copy)
    assert 10 < np.quantile(labelled.HeightAboveGround, 0.99) < 40
    assert labelled.header.parse_crs().axis_info[2].unit_name == "foot"


def test_the_canopy_of_a_text_cloud_in_feet_gives_tops_in_metres(run, text, tmp_path):
    chm, tops = tmp_path / "chm.tif", tmp_path / "tops.gpkg"
    run("canopyheightmodel", INPUT=text, CHM=chm, **GIVEN)
    run("treetops", INPUT=chm, TOPS=tops)
    with rasterio.open(chm) as raster:
        assert raster.crs.to_epsg() == 32632
    assert 10 < read(tops, columns=["height"])[3][0].max() < 40


def test_every_algorithm_whose_input_is_a_cloud_takes_columns_and_units(qgis_app):
    readers = {
        algorithm.name(): {definition.name() for definition in algorithm.parameterDefinitions()}
        for algorithm in qgis_app.processingRegistry().providerById("crowncut").algorithms()
        if (given := algorithm.parameterDefinition("INPUT"))
        and given.type() == "pointcloud"
        and "*.laz" in given.createFileFilter()
    }
    assert {"classifyground", "canopyheightmodel", "segmentmcrc", "segmenthwt"} <= set(readers)
    assert [name for name, own in readers.items() if not {*GIVEN, "HORIZONTAL_UNIT"} <= own] == []
