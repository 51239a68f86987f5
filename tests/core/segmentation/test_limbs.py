import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.base.raster import Raster
from crowncut.core.pipeline import delineate, prepare
from crowncut.core.segmentation.limbs import find_limbs
from crowncut.core.segmentation.tops import find_tops
from crowncut.core.settings import Settings


def limbs_of(*crowns, canopy=20, width=12.0, power=4):
    """Which crowns are limbs. Each is x, height and radius, on one line and over a level canopy."""
    x, height, radius = np.array(crowns, float).T
    chm = Raster(np.empty((160, 160), np.float32), -40, -40, 0.5)
    east, north = chm.centres(*np.indices((160, 160, 1))[:2])
    surface = (height - 12 * (np.hypot(east - x, north) / radius) ** power).max(axis=2)
    chm = chm.with_values(surface.clip(canopy))
    return find_limbs(chm, x, 0 * x, np.full(len(x), width)).tolist()


def test_the_lobes_of_an_emergent_are_limbs_in_any_order():
    assert limbs_of((-7, 38, 5), (0, 42, 8), (8, 37, 5)) == [True, False, True]


def test_the_same_lobes_in_a_canopy_of_their_own_height_are_trees():
    assert not any(limbs_of((-7, 38, 5), (0, 42, 8), (8, 37, 5), canopy=33))


def test_a_valley_parts_two_emergents():
    assert not any(limbs_of((0, 42, 6), (11, 40, 6)))


def test_a_much_lower_neighbour_is_a_tree():
    assert not any(limbs_of((0, 42, 8), (9, 29, 5), canopy=10))


@pytest.mark.parametrize(("apart", "width"), [(6, 12), (2, 5)])
def test_tall_spires_stay_apart(apart, width):
    assert not any(limbs_of((0, 50, 3), (apart, 45, 3), power=1, width=width))


def test_a_ridge_of_crowns_does_not_become_one():
    assert limbs_of((0, 42, 8), (9, 41, 8), (18, 40, 8)) == [False, True, False]


def test_a_lobed_giant_is_one_tree(scan):
    lobes = 25 + 25j + 7.5 * np.exp(2j * np.pi * np.arange(5) / 5)
    giant = [(25, 25, 42, 6.5, 33, 0), *((at.real, at.imag, 39.5, 5, 30, 0) for at in lobes)]
    trees = delineate(scan(*giant, size=50).returns, Settings(), Job()).trees
    assert len(trees) == 1
    assert trees.top[0] - [WEST, SOUTH] == pytest.approx([25, 25], abs=2)
    assert trees["crown_width"][0] > 20


def test_no_tall_tree_of_an_ordinary_stand_is_taken_for_a_limb():
    chm = prepare(sample_forest(ForestSettings(seed=2), Job()).returns, Settings(), Job()).chm
    with_rule, without = (
        find_tops(chm, Settings(scale_to_stand=on), Job()) for on in (True, False)
    )
    assert np.array_equal(with_rule.x, without.x)
