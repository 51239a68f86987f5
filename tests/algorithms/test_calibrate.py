import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.io.settings_file import read_settings
from crowncut.core.settings import Settings


@pytest.fixture(scope="module")
def nursery(scan, tmp_path_factory):
    """A folder with a cloud of poles too slender for the defaults, their stems and their ids."""
    folder, xy = tmp_path_factory.mktemp("nursery"), 2 * np.mgrid[1:6, 1:6].reshape(2, -1).T
    survey = scan(*[(x, y, 8, 0.55, 2.5, 1) for x, y in xy], size=12, density=60)
    write_scan(folder / "rows.laz", survey, Job())
    rows = [f"{WEST + x},{SOUTH + y},8,{'<west>' if x < 5 else 'east'}" for x, y in xy]
    (folder / "stems.csv").write_text("\n".join(["x,y,height,plot", *rows]))
    np.savetxt(folder / "ids.txt", survey.tree_id, "%d")
    return folder


def test_qgis_process_writes_settings_with_which_delineate_trees_finds_the_stems(
    qgis_process, run, nursery, tmp_path
):
    stems, file = nursery / "stems.csv", tmp_path / "s.json"
    results = qgis_process(
        "crowncut:calibrate",
        INPUT_FOLDER=nursery,
        REFERENCE_LAYER=stems,
        PLOT_FIELD="plot",
        MOST_TRIALS=8,
        SETTINGS=file,
        REPORT=tmp_path / "r.html",
    ).results
    assert (results["KEPT_DEFAULTS"], results["PLOTS"], results["REFERENCE"]) == (False, 2, 25)
    assert results["CROSS_VALIDATED_F1"] > results["DEFAULT_F1"] + 0.4
    assert read_settings(file).keys() == Settings().values().keys()
    assert json.loads(file.read_text())["calibration"]["trials"] == 8
    page = Path(results["REPORT"]).read_text()
    assert f"{results['CROSS_VALIDATED_F1']:.3f}" in page
    assert "&lt;west&gt;" in page
    tops = run(
        "delineatetrees", INPUT=nursery / "rows.laz", SETTINGS=file, TOPS=tmp_path / "t.gpkg"
    )
    assert run("assessaccuracy", INPUT=tops["TOPS"], REFERENCE_LAYER=stems)["F1"] > 0.8


def test_labels_in_the_cloud_and_in_a_text_file_score_alike(run, nursery, tmp_path):
    given = {"INPUT": nursery / "rows.laz", "MOST_TRIALS": 7, "SETTINGS": tmp_path / "s.json"}
    results = run("calibrate", REFERENCE_DIMENSION="referenceID", MIN_HEIGHT=1, **given)
    assert results == run("calibrate", REFERENCE_IDS=nursery / "ids.txt", MIN_HEIGHT=1, **given)
    assert results["CROSS_VALIDATED_F1"] > 0.7
    assert read_settings(tmp_path / "s.json")["min_height"] == 1


def test_a_missing_misplaced_or_unsuited_reference_is_refused(run, nursery):
    stems = {"REFERENCE_LAYER": nursery / "stems.csv"}
    for given, words in (
        ({}, "exactly one reference"),
        ({**stems, "X_FIELD": "y", "Y_FIELD": "x"}, "not swapped"),
        ({**stems, "PROTOCOL": "boxiou"}, "the reference is stems"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("calibrate", INPUT=nursery, **given)
