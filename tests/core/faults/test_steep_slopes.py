"""A crown on a slope keeps its top, its height and its shape."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points, Returns
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.trees.apexes import find_apexes, upright_heights

pytestmark = pytest.mark.once


def dome(degrees, bearing=0):
    """Ground, and a half sphere 12 m wide whose apex is 20 m over the ground at (0, 0)."""
    x, y = np.random.default_rng(0).uniform(-12, 12, (2, 4000))
    uphill = x * np.cos(np.radians(bearing)) + y * np.sin(np.radians(bearing))
    ground = 500 + uphill * np.tan(np.radians(degrees))
    is_crown = (np.hypot(x, y) < 6) & (np.arange(len(x)) % 5 > 0)
    z = np.where(is_crown, 514 + np.sqrt((36 - x**2 - y**2).clip(0)), ground)
    return Points(x, y, z, z - ground), is_crown


def trees_of(points, is_crown):
    classes = np.where(is_crown, 5, 2)
    returns = Returns(points.x, points.y, points.z, classes, np.zeros(len(points), bool))
    return delineate(returns, Settings(), Job()).trees


@pytest.mark.parametrize(("degrees", "bearing"), [(45, 0), (35, 0), (50, 235)])
def test_a_round_crown_on_a_slope_measures_as_on_level_ground(degrees, bearing):
    level, trees = trees_of(*dome(0)), trees_of(*dome(degrees, bearing))
    assert len(trees) == 1
    assert np.hypot(*trees.top[0]) < 0.5
    assert trees["height"][0] == pytest.approx(20, abs=0.3)
    assert trees.crowns[0].contains(Point(trees.top[0]))
    for field in ("crown_base", "crown_width", "crown_diameter"):
        assert trees[field][0] == pytest.approx(level[field][0], abs=0.4)


def test_the_tops_of_a_closed_stand_on_a_slope_are_over_their_stems():
    scan = sample_forest(ForestSettings(size=45, slope=45, density=8, ground_class=True), Job())
    trees, stand = delineate(scan.returns, Settings(), Job()).trees, scan.forest
    stems = np.c_[stand.x + WEST, stand.y + SOUTH][~stand.understory]
    distance = np.linalg.norm(stems[:, None] - trees.top, axis=2).min(axis=1)
    assert np.mean(distance < 1) > 0.85
    assert np.all(np.diff(trees.top[:, 1]) >= 0)


@pytest.mark.parametrize("place", [(7, 0, 523), (9, 1, 521)])
def test_a_branch_of_an_uphill_neighbour_is_no_top(place):
    points, is_crown = dome(45)
    crown = points[is_crown]
    x, y, z = (np.r_[own, more] for own, more in zip((crown.x, crown.y, crown.z), place))
    top = find_apexes(Points(x, y, z, z - 500 - x), np.zeros(len(x), int), 1)
    assert np.hypot(x[top], y[top]) < 0.5


def test_level_ground_changes_no_top_and_no_height():
    points, is_crown = dome(3)
    bumps = np.random.default_rng(1).normal(0, 0.2, len(points))
    crown = replace(points, height=points.height + bumps)[is_crown]
    tree = np.zeros(len(crown), int)
    top = find_apexes(crown, tree, 1)
    assert top == crown.height.argmax() != crown.z.argmax()
    assert np.array_equal(upright_heights(crown, tree, crown[top]), crown.height)
