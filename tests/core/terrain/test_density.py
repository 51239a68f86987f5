import numpy as np
import pytest

from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.terrain.density import check_density


def notes_on(x, y):
    job, zeros = Job(), np.zeros(len(x))
    check_density(Returns(x + 5e5, y + 5e6, zeros, zeros.astype(np.uint8), zeros > 0), job)
    return job.notes


@pytest.mark.parametrize(("count", "side"), [(200, 0), (500_000, 0), (20_000, 0.1), (900_000, 2.9)])
def test_coinciding_points_and_a_wrong_scale_are_refused(count, side):
    with pytest.raises(InputError, match=r"limit is 50,000 points/m².*scale"):
        notes_on(*np.random.default_rng(0).uniform(0, side, (2, count)))


def test_a_far_point_does_not_hide_a_heap():
    x = np.r_[50_000, np.zeros(500_000)]
    with pytest.raises(InputError, match="500,001 points on about 2 m²"):
        notes_on(x, x)


def test_a_dense_drone_scan_is_accepted():
    assert not notes_on(*np.random.default_rng(0).uniform(0, 10, (2, 1_000_000)))


@pytest.mark.parametrize(("density", "is_noted"), [(0.5, True), (2, True), (5, False)])
def test_a_sparse_cloud_is_said_to_miss_small_trees(density, is_noted):
    notes = notes_on(*np.random.default_rng(0).uniform(0, 60, (2, round(density * 60**2))))
    assert ("small trees are missed" in str(notes)) == is_noted
