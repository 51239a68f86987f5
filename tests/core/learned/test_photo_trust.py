import numpy as np
import pytest

from crowncut.core.base.job import Job
from crowncut.core.base.raster import Raster
from crowncut.core.learned.centres import CentreMap
from crowncut.core.learned.photo_trust import count_gain, find_trust

ONES = np.ones((80, 80), np.float32)
GRID = Raster(ONES, 0, 0, 0.5)


@pytest.mark.parametrize(("gaps", "expected"), [(np.s_[:0], 0.35), (np.s_[::3], 1)])
def test_a_sound_image_counts_for_less_over_a_closed_canopy(gaps, expected):
    height, job = 20 * ONES, Job()
    height[gaps] = 0
    assert find_trust(ONES, GRID.with_values(height), ONES, job) == pytest.approx(expected)
    assert not job.notes


@pytest.mark.parametrize(("doubt", "gain"), [(1, 1), (0.8, 1.25), (0.1, 1.6), (2, 0.7)])
def test_a_doubt_of_every_centre_alike_is_undone_within_limits(doubt, gain):
    strength = np.random.default_rng(0).random(ONES.shape) / 2
    lidar, own = (CentreMap(GRID.with_values(n * strength), GRID) for n in (1, doubt))
    assert count_gain(own, lidar, ONES) == pytest.approx(gain, rel=1e-4)
