import numpy as np
import pytest

from crowncut.core.base.points import Points
from crowncut.core.learned.columns import Columns


@pytest.fixture(scope="module")
def cloud():
    """The columns of random points, and the offset (mm) from each place to each other."""
    whole = np.random.default_rng(0).integers(0, [9000, 7000, 20000], (900, 3))
    x, y, height = (whole / 1000 + [512_345.6, 5_200_000.3, 0]).T
    columns = Columns(Points(x, y, height, height))
    return columns, whole[columns.rows] - whole[columns.rows, None]


@pytest.mark.parametrize(("radius", "span"), [(2.0, None), (1.2, None), (0.8, (-2.5, 1.5))])
def test_a_cylinder_holds_the_points_that_a_search_of_all_pairs_finds(cloud, radius, span):
    columns, offset = cloud
    low, high = 1000 * np.array(span or (-99, 99))
    inside = np.hypot(offset[..., 0], offset[..., 1]) <= 1000 * radius
    inside &= (offset[..., 2] >= low) & (offset[..., 2] <= high)
    near = columns.around(np.arange(len(offset)), radius, span)
    found = np.c_[near.centre, np.rint(1000 * np.column_stack(near[1:]))]
    assert sorted(found.tolist()) == sorted(np.c_[inside.nonzero()[0], offset[inside]].tolist())


def test_the_sieve_keeps_every_peak_and_few_other_points(cloud):
    columns, offset = cloud
    is_over = (offset[..., 2] > 0) & (offset[..., 2] <= 1500)
    is_over &= np.hypot(offset[..., 0], offset[..., 1]) <= 800
    peaks, kept = np.flatnonzero(~is_over.any(axis=1)), columns.likely_peaks(0.8, 1.5, 0)
    assert set(peaks) <= set(kept)
    assert len(kept) < 1.5 * len(peaks) < len(offset)
