"""The last check, in the algorithms that do not run the whole pipeline."""

import laspy
import numpy as np
import pytest
from qgis.core import QgsVectorLayer


@pytest.fixture
def labelled(survey, write_las, tmp_path):
    """Writes the simulated plot with its true ids, once at each of these offsets to the east."""

    def labelled(*offsets, stretch=1.0):
        returns, copies = survey.returns, len(offsets)
        return write_las(
            tmp_path / "a.las",
            np.concatenate([returns.x + east for east in offsets]),
            np.tile(returns.y, copies),
            np.tile(returns.z, copies) * stretch,
            "EPSG:32632",
            extra=[laspy.ExtraBytesParams("treeID", "i4")],
            treeID=np.tile(survey.tree_id, copies),
        )

    return labelled


def test_crown_metrics_parts_merged_tiles_that_each_count_from_1(run, labelled, survey, tmp_path):
    path = run("crownmetrics", INPUT=labelled(0, 50), CROWNS=tmp_path / "c.gpkg")["CROWNS"]
    crowns = list(QgsVectorLayer(path).getFeatures())
    assert len({crown["tree_id"] for crown in crowns}) == 2 * (len(set(survey.tree_id)) - 1)
    assert max(crown.geometry().boundingBox().width() for crown in crowns) < 20
    assert run.log.count("used in separate places") == 1


@pytest.mark.parametrize("as_survey", [False, True])
def test_crown_metrics_names_feet(run, labelled, as_survey):
    path = labelled(0, stretch=1 / 0.3048)
    run("crownmetrics", INPUT=path.parent if as_survey else path, TOPS="TEMPORARY_OUTPUT")
    assert run.log.count("--vertical-unit") == 1
