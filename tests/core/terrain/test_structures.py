from dataclasses import replace

import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import ELEVATION, SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points, Returns
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.terrain.structures import TILE, find_structures

# The first tree overhangs the house, and the last stands 1 m from the wires.
TREES = [(21, 14, 17, 4, 10, 0), (8, 32, 14, 3, 5, 1), (40, 35, 12, 3, 5, 0)]
ROOFS = {
    "flat": lambda u, v: 6 + 0 * u,
    "gabled": lambda u, v: 9 - np.abs(v),
    "hipped": lambda u, v: 8 - 0.6 * np.maximum(np.abs(v), np.abs(u) - 2),
}


@pytest.fixture(scope="module")
def town(scan):
    """Builds returns of three trees, a house, a power line and a mast, and each one's tree id."""

    def town(roof="gabled", density=10):
        rng = np.random.default_rng(0)
        survey = scan(*TREES, size=50, density=density)
        x, y, z = survey.returns.x - WEST, survey.returns.y - SOUTH, survey.returns.z - ELEVATION
        u, v = 0.8 * (x - 13) + 0.6 * (y - 12), 0.8 * (y - 12) - 0.6 * (x - 13)
        level = ROOFS[roof](u, v) + 1.5 * (np.hypot(u + 3, v - 1) < 0.6)  # With a chimney.
        hit = (np.abs(u) < 7) & (np.abs(v) < 4.5) & (z < level)
        z[hit] = level[hit] + rng.normal(0, 0.03, hit.sum())
        u, up = rng.uniform([-6.5, 1], [6.5, 4], (60, 2)).T
        parts = [np.c_[x, y, z], np.c_[13 + 0.8 * u + 2.4, 12 + 0.6 * u - 3.2, up]]  # A wall.
        for side in (-0.7, 0, 0.7):
            along = np.arange(5, 45, 2 / np.sqrt(density)) + rng.uniform(0, 0.5)
            wire = np.c_[along, 41.7 + side - 0.05 * along, 8 + ((along - 25) / 16) ** 2]
            parts.append(wire + rng.normal(0, 0.03, wire.shape))
        for east, north in ((5, 41.45), (45, 39.45), (36, 12)):
            parts.append(rng.normal([east, north, 0], 0.06, (12, 3)))
            parts[-1][:, 2] = np.linspace(2, 10, 12)
        x, y, z = np.concatenate(parts).T
        truth = np.r_[np.where(hit, -1, survey.tree_id), np.full(len(x) - len(hit), -1)]
        classes = np.where(truth == 0, 2, 1)
        return Returns(WEST + x, SOUTH + y, ELEVATION + z, classes, np.zeros(len(x), bool)), truth

    return town


@pytest.mark.parametrize("roof", ROOFS)
@pytest.mark.parametrize("density", [3, 25])
def test_a_house_wires_and_poles_give_no_tree_and_the_trees_beside_them_stay(town, roof, density):
    returns, truth = town(roof, density)
    returns = replace(returns, classification=np.ones(len(returns), np.uint8))
    result = delineate(returns, Settings(), Job())
    assert sorted(result.trees.columns["height"]) == pytest.approx([12, 14, 17], abs=1.5)
    high = result.terrain.points.height > 2
    assert result.terrain.is_vegetation[high & (truth < 0)].mean() < 0.02
    for tree in (1, 2, 3):
        assert result.terrain.is_vegetation[truth == tree].mean() > 0.97


def test_the_search_is_noted_and_can_be_switched_off(town):
    returns, job = town()[0], Job()
    count = find_terrain(returns, Settings(), job).is_built.sum()
    assert f"wire or pole: {count:,}." in job.notes[-1].text
    assert len(delineate(returns, Settings(remove_structures=False), Job()).trees) > len(TREES)


def test_a_cloud_with_a_building_class_is_still_searched_for_wires_and_poles(town):
    returns, truth = town()
    house = (truth < 0) & (returns.y < SOUTH + 25) & (returns.x < WEST + 25)
    returns.classification[house] = 6
    terrain = find_terrain(returns, Settings(), Job())
    assert not terrain.is_vegetation[house].any()
    assert terrain.is_vegetation[(truth < 0) & (terrain.points.height > 2)].mean() < 0.02
    assert terrain.is_vegetation[truth > 0].mean() > 0.97
    trusted = find_terrain(returns, Settings(remove_structures=False), Job())
    assert np.array_equal(trusted.is_vegetation, (truth != 0) & ~house)


def test_our_own_classes_give_the_same_vegetation_again_with_no_mask(town):
    returns, truth = town()
    first = find_terrain(replace(returns, masked=returns.x > WEST + 30), Settings(), Job())
    classes = first.classification(returns.classification)
    assert (classes[truth < 0] == 6).mean() > 0.98
    assert set(classes[truth == 3]) == {6}
    assert set(classes[truth == 0]) == {2}
    second = find_terrain(replace(returns, classification=classes), Settings(), Job())
    assert np.array_equal(first.is_vegetation, second.is_vegetation)


def test_tile_edges_order_and_duplicates_change_nothing(town):
    returns, truth = town()
    x, y, z = returns.x - WEST, returns.y - SOUTH, returns.z - ELEVATION

    def found(index, east, north):
        points = Points(x + east, y + north, z, z)[index]
        return find_structures(points, np.ones(len(index), bool), truth[index] != 0, Job())

    order = np.random.default_rng(1).permutation(np.tile(np.arange(len(x)), 2))
    whole = found(np.arange(len(x)), 100, 100)
    assert whole.sum() > 1000
    assert np.array_equal(found(order, TILE - 14, TILE - 12), whole[order])


@pytest.mark.parametrize("forest", ["conifer", "broadleaf"])
@pytest.mark.parametrize(("density", "occlusion"), [(1, 0.3), (4, 1.0), (40, 1.0)])
@pytest.mark.parametrize("depth", [0.5, 0.01], ids=["foliage", "smooth crowns"])
def test_no_point_of_a_forest_is_taken_for_a_structure(
    forest, density, occlusion, depth, monkeypatch
):
    monkeypatch.setattr("crowncut.core.accuracy.simulation.scan.FIRST_PATH", depth)
    settings = ForestSettings(forest=forest, size=60, density=density, occlusion=occlusion)
    survey = sample_forest(settings, Job())
    points = Points(survey.returns.x, survey.returns.y, survey.returns.z, survey.height)
    assert not find_structures(points, survey.tree_id >= 0, survey.tree_id > 0, Job()).any()
