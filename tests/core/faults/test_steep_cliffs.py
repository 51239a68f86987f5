"""A cliff is no tree, and a tree beside one is no giant."""

from dataclasses import replace

import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import WEST
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain

pytestmark = pytest.mark.once


def returns_of(x, y, z, classes):
    return Returns(x, y, z, classes, np.zeros(len(x), bool))


def bare_cliff(drop, *, run=0.0, bulge=0.0, turn=0.0, classified=True):
    """A face that leans back by `run` and stands out by `bulge`, between two level grounds."""
    rng = np.random.default_rng(0)
    x, y = rng.uniform(-15, 15, (2, 5000))
    x = np.where(x > 0, x + run, x)
    up = rng.random(round(75 * drop))
    across = run * up - bulge * np.sin(np.pi * up**2) + rng.normal(0, 0.3, len(up))
    place = np.r_[x + 1j * y, across + 1j * rng.uniform(-15, 15, len(up))] * np.exp(1j * turn)
    classes = np.r_[np.full(len(x), 2 if classified else 1), np.ones(len(up), int)]
    return returns_of(place.real, place.imag, 500 + drop * np.r_[x > 0, up], classes)


@pytest.mark.parametrize(
    "shape",
    [
        {"drop": 25},
        {"drop": 8, "turn": 0.6},
        {"drop": 30, "run": 8, "turn": 2},
        {"drop": 25, "bulge": 3},
        {"drop": 25, "bulge": -3},
        {"drop": 150},
        {"drop": 25, "classified": False},
    ],
    ids=str,
)
def test_a_bare_cliff_is_no_tree(shape):
    job = Job()
    assert len(delineate(bare_cliff(**shape), Settings(), job).trees) == 0
    if shape.get("classified", True):
        assert " on cliffs" in job.notes[-1].text


@pytest.mark.parametrize(
    ("drop", "stem", "on_brink"),
    [(25, 16, True), (12, 16, True), (40, 12.5, True), (30, 11, False), (8, 12, False)],
)
@pytest.mark.parametrize("conifer", [0, 1])
def test_a_tree_at_a_cliff_has_its_own_height(scan, drop, stem, on_brink, conifer):
    """The cliff is at 15 m. A tree on the brink whose top is short of that leans over the drop."""
    plot = scan([stem, 15, 20, 4.5, 9, conifer], density=6)
    returns, in_tree = plot.returns, plot.tree_id > 0
    is_upper = returns.x > WEST + 15
    z = returns.z + drop * np.where(in_tree, on_brink, is_upper)
    trees = delineate(replace(returns, z=z), Settings(), Job()).trees
    assert len(trees) == 1
    apex = np.argmax(z * in_tree)
    assert np.hypot(*(trees.top[0] - [returns.x[apex], returns.y[apex]])) < 1
    assert trees["height"][0] == pytest.approx(plot.height.max(), abs=1)


@pytest.mark.parametrize(
    ("drop", "axis", "ground"), [(40, "x", "auto"), (20, "y", "auto"), (30, "x", "filter")]
)
def test_a_forest_on_a_step_has_the_trees_of_level_ground(chablais, drop, axis, ground):
    returns = read_cloud(chablais, Job()).returns
    points = find_terrain(returns, Settings(), Job()).points
    x, y = points.x - points.x.mean(), points.y - points.y.mean()
    near = np.maximum(np.abs(x), np.abs(y)) < 18
    x, y, height, classes = x[near], y[near], points.height[near], returns.classification[near]
    step = drop * ((x if axis == "x" else y) > 0)
    settings = Settings(ground=ground)
    level, stepped = (
        delineate(returns_of(x, y, 500.0 + height + rise, classes), settings, Job()).trees
        for rise in (0, step)
    )
    assert stepped["height"].max() == pytest.approx(level["height"].max(), abs=1)
    assert len(stepped) == pytest.approx(len(level), rel=0.2)


def test_a_cliff_is_noted_and_a_steep_slope_is_not(scan):
    notes = {}
    for name, returns in {"cliff": bare_cliff(25), "slope": scan(slope=50).returns}.items():
        job = Job()
        find_terrain(returns, Settings(), job)
        notes[name] = any("cliffs" in note.text for note in job.notes)
    assert notes == {"cliff": True, "slope": False}
