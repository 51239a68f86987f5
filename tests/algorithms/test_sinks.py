import resource
from contextlib import contextmanager

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from crowncut.algorithms.call import open_call
from crowncut.algorithms.sinks import write_file
from crowncut.core.errors import Cancelled
from crowncut.core.io.frame import Frame
from crowncut.core.io.layers import point_layer


def batches(count, size=1000):
    for start in range(0, count * size, size):
        ids = np.arange(start, start + size) + 1
        yield point_layer(np.c_[ids % 97, ids % 89] * 1.0, {"tree_id": ids}, Frame())


@contextmanager
def room_for(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.fixture
def calling(qgis_app, run):
    algorithm = qgis_app.processingRegistry().createAlgorithmById("crowncut:delineatetrees")
    return lambda tops: open_call(algorithm, {"TOPS": tops}, run.context, QgsProcessingFeedback())


@pytest.mark.parametrize("tops", ["t.gpkg", "memory:", "ogr:dbname='t.gpkg' table=\"t\" (geom)"])
def test_batches_become_one_layer(calling, run, tmp_path, monkeypatch, tops):
    monkeypatch.chdir(tmp_path)
    with calling(tops) as call:
        call.write_layer("TOPS", batches(3))
    layer = run.context.getMapLayer(call.results["TOPS"]) or QgsVectorLayer(call.results["TOPS"])
    assert [feature["tree_id"] for feature in layer.getFeatures()] == list(range(1, 3001))


def test_cancel_is_heard_between_batches(calling, tmp_path):
    def cancelling(feedback):
        yield from batches(1)
        feedback.cancel()
        yield from batches(1)
        pytest.fail("the writing went on")

    with pytest.raises(Cancelled), calling(str(tmp_path / "t.gpkg")) as call:
        call.write_layer("TOPS", cancelling(call.feedback))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("share", [0.5, 0.98])
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_a_disk_that_fills_is_an_error(qgis_app, tmp_path, suffix, share):
    write_file(tmp_path / f"whole.{suffix}", batches(5), QgsProcessingContext())
    size = max(path.stat().st_size for path in tmp_path.iterdir())
    with pytest.raises(OSError, match=r"."), room_for(int(size * share)):
        write_file(tmp_path / f"cut.{suffix}", batches(5), QgsProcessingContext())
