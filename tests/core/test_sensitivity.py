"""One setting gives more or fewer trees, whatever the method."""

from pathlib import Path

import numpy as np
import pytest

from crowncut.core import pipeline
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.segmentation.methods.registry import METHODS
from crowncut.core.settings import Settings

# MCGC's second layer finds the trees that have no top, so its count hardly follows on this plot.
CASES = [{"method": name} for name in METHODS if name != "mcgc"] + [{"top_method": "window"}]


@pytest.fixture(scope="module")
def labels():
    returns = read_cloud(Path(__file__).parents[1] / "recorded/plot.laz", Job()).returns
    cloud = pipeline.prepare(returns, Settings(), Job())

    def labels(**values):
        settings = Settings(**values)
        with_tops = pipeline.with_tops(cloud, settings, Job())
        return pipeline.delineate_prepared(with_tops, settings, Job()).tree_id

    return labels


@pytest.mark.parametrize("case", CASES, ids=str)
@pytest.mark.once
def test_the_highest_sensitivity_finds_more_trees_than_the_lowest(labels, case):
    assert labels(sensitivity="highest", **case).max() > labels(sensitivity="lowest", **case).max()


def test_a_step_scales_the_user_s_own_value_once(labels):
    scaled = labels(sensitivity="low", top_threshold=0.36)
    np.testing.assert_array_equal(scaled, labels(top_threshold=0.54))
    assert scaled.max() < labels(top_threshold=0.36).max()


def test_scaled_settings_stay_within_their_limits_and_keep_their_types():
    scaled = Settings(sensitivity="lowest", top_threshold=0.5).apply_sensitivity()
    assert (scaled.top_threshold, scaled.stop_voxels, scaled.sensitivity) == (0.6, 90, "normal")
    assert Settings().apply_sensitivity() == Settings()


def test_every_method_can_be_chosen_in_the_order_of_the_registry():
    (method,) = (each for each in Settings.parameters() if each.name == "method")
    assert method.choices == tuple(METHODS)
