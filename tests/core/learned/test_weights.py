import json
import zipfile

import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.learned.weights import FOLDER, SHIPPED_MODELS, Models, read_model
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings


def write_confidence(folder, **changes):
    content = json.loads((FOLDER / "confidence.json").read_text())
    content["weights"] = dict.fromkeys(content["weights"], 0)
    (folder / "confidence.json").write_text(json.dumps({**content, **changes}))


def test_a_folder_of_models_acts_on_the_run_that_it_is_given_to_and_on_no_other(tmp_path):
    write_confidence(tmp_path)
    models, returns = Models.read(tmp_path), sample_forest(ForestSettings(size=30), Job()).returns
    own = delineate(returns, Settings(), Job(), models=models).trees
    shipped = delineate(returns, Settings(), Job()).trees
    assert set(own["confidence"]) == {0.5}
    assert len(set(shipped["confidence"])) > 3
    assert np.array_equal(own.top, shipped.top)
    assert models.digest() != SHIPPED_MODELS.digest() == Models.read(FOLDER).digest()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"format": "other"}, "not a file of weights"),
        ({"version": 2}, "version 2"),
        ({"weights": {"constant": "many"}}, "not a file of weights"),
        ({"weights": {"constant": 1e99}}, "not a number"),
        ({"weights": None}, "confidence.npz"),
        ({"weights": {"constant": 1}}, "layers that .* cannot run"),
        ({"architecture": "forest"}, "layers that .* cannot run"),
    ],
)
def test_weights_that_cannot_be_run_are_refused(tmp_path, changes, words):
    write_confidence(tmp_path, **changes)
    with pytest.raises(InputError, match=words):
        Models.read(tmp_path)


def test_a_folder_with_no_model_is_refused(tmp_path):
    with pytest.raises(InputError, match="holds no learned model"):
        Models.read(tmp_path)


def test_packed_weights_are_read_as_numpy_wrote_them(tmp_path):
    write_confidence(tmp_path, weights=None)
    values = np.arange(6, dtype=np.float16).reshape(2, 3)
    np.savez_compressed(tmp_path / "confidence.npz", rows=values, columns=values.T)
    weights = read_model(tmp_path / "confidence.json").weights
    assert weights["rows"].tolist() == weights["columns"].T.tolist() == values.tolist()


def test_the_size_that_a_packed_array_states_is_not_believed(tmp_path):
    write_confidence(tmp_path, weights=None)
    header = {"descr": "<f4", "fortran_order": False, "shape": (10**6, 10**6)}
    with zipfile.ZipFile(tmp_path / "confidence.npz", "w") as file, file.open("a.npy", "w") as a:
        np.lib.format.write_array_header_1_0(a, header)
    with pytest.raises(InputError, match="too large"):
        read_model(tmp_path / "confidence.json")


def test_the_shipped_weights_are_under_five_megabytes():
    assert sum(path.stat().st_size for path in FOLDER.glob("*.*")) < 5e6
