import laspy
import numpy as np
import pytest


@pytest.mark.parametrize("algorithm", ["delineatetrees", "segmentwatershed"])
def test_a_text_cloud_takes_columns_and_units(qgis_process, sample_laz, tmp_path, algorithm):
    las, text, copy = laspy.read(sample_laz), tmp_path / "plot.txt", tmp_path / "copy.laz"
    np.savetxt(text, np.c_[las.z / 0.3048, las.x, las.y], "%.3f")
    given = {"COLUMNS": "z,x,y", "VERTICAL_UNIT": "foot", "CRS": "EPSG:32632"}
    assert qgis_process(f"crowncut:{algorithm}", INPUT=text, POINTS=copy, **given).results
    labelled = laspy.read(copy)
    assert 10 < labelled.HeightAboveGround[labelled.treeID > 0].max() < 50
    assert labelled.header.parse_crs().axis_info[2].unit_name == "foot"
