import numpy as np
import pytest

from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.terrain.canopy import canopy_model
from crowncut.core.terrain.heights import Terrain
from crowncut.core.terrain.settings import CanopySettings
from crowncut.core.terrain.sparse import CELL, close_pits, pulse_spacing


def pulses(density, west=0):
    return np.random.default_rng(0).uniform(0, 60, (2, round(density * 60**2))) + np.c_[[west, 0]]


def highest(x, y, height):
    return Raster.covering(Bounds.around(x, y), CELL).highest(x, y, height)


@pytest.mark.parametrize("density", [0.5, 1, 4])
def test_the_spacing_is_that_of_the_pulses_even_beside_a_lake(density):
    x, y = pulses(density)
    ashore = np.abs(x - 30) > 10
    is_hit = np.isfinite(highest(x[ashore], y[ashore], x[ashore]).values)
    shore = pulse_spacing(is_hit)[:, 30:40]
    assert np.median(shore) == pytest.approx(density**-0.5, rel=0.1)


def test_only_the_sparse_half_of_a_cloud_is_changed():
    x, y = np.c_[pulses(1), pulses(8, west=60)]
    height = 20.0 * (np.random.default_rng(1).random(len(x)) < 0.6)
    is_raised = np.isfinite(close_pits(highest(x, y, height), 1.0).values)
    assert is_raised[:, :110].sum() > 1000
    assert not is_raised[:, 130:].any()
    assert close_pits(highest(*pulses(8), np.zeros(8 * 60**2)), 1.0) is None


@pytest.mark.parametrize("cell", [0.25, 0.5, 1.0])
def test_a_sparse_canopy_loses_its_pits_and_keeps_its_gap(cell):
    x, y = pulses(1, west=170)  # Across the edge of a tile.
    slips = np.random.default_rng(1).random(len(x)) < 0.35
    height = np.where(slips | (np.hypot(x - 200, y - 30) < 6), 0.0, 20.0)
    nothing = np.zeros(len(x), bool)
    terrain = Terrain(Points(x, y, height, height), nothing, nothing, ~nothing, None)
    chm = canopy_model(terrain, CanopySettings(cell_size=cell), Job())
    east, north = chm.centres(*np.indices(chm.values.shape))
    distance = np.hypot(east - 200, north - 30)
    assert (chm.values[(distance > 9) & (distance < 27)] < 15).mean() < 0.035  # A tenth of them.
    assert (chm.values[distance < 4] < 2).all()
