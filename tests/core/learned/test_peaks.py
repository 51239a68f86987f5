import numpy as np
import pytest

from crowncut.core.base.raster import Raster
from crowncut.core.learned.peaks import find_peaks, move_uphill, peak_spread

GRID = Raster(np.zeros((60, 60), np.float32), 100, 200, 0.5)
X, Y = GRID.centres(*np.indices(GRID.values.shape))


def peaks_of(blobs, width, least=0.24):
    """Each blob is an x, a y and a strength."""
    spread = peak_spread(width)
    strength = sum(s * np.exp(-0.5 * (np.hypot(X - x, Y - y) / spread) ** 2) for x, y, s in blobs)
    widths = GRID.with_values(GRID.values + width)
    return np.column_stack(find_peaks(GRID.with_values(strength), widths, X > 0, least))


@pytest.mark.parametrize("width", [2, 5, 15])
@pytest.mark.parametrize("place", [(115, 215), (115.25, 215.25), (115.1, 215.4)])
def test_a_peak_is_placed_and_weighed_alike_wherever_it_lies_in_its_cell(width, place):
    assert peaks_of([(*place, 0.29)], width) == pytest.approx(np.array([place]), abs=0.05)
    assert not len(peaks_of([(*place, 0.2)], width))


def test_two_crowns_keep_their_peaks_and_the_stronger_comes_first():
    found = peaks_of([(112, 215, 0.5), (115, 215, 0.8)], 4)
    assert found == pytest.approx(np.array([(115, 215), (112, 215)]), abs=0.1)


def test_a_flat_peak_is_one_tree():
    assert len(peaks_of([(113.5, 215, 0.5), (116.5, 215, 0.5)], 10)) == 1


def test_a_top_moves_towards_the_summit_by_at_most_a_fifth_of_its_crowns_width():
    cone = GRID.with_values(30 - 2 * np.hypot(X - 115, Y - 215))
    x, y = move_uphill(np.array([115, 112.0]), np.full(2, 215.0), np.full(2, 5.0), cone)
    assert y == pytest.approx(215, abs=0.01)
    assert x[0] == pytest.approx(115, abs=0.01)
    assert 112.3 < x[1] <= 113


@pytest.mark.parametrize("edge", [115, 130])
def test_a_peak_that_a_void_or_the_maps_edge_cuts_in_half_keeps_most_of_its_strength(edge):
    strength = 0.27 * np.exp(-0.5 * (np.hypot(X - edge, Y - 215) / peak_spread(6)) ** 2)
    rasters = GRID.with_values(strength * (edge > X)), GRID.with_values(GRID.values + 6)
    assert find_peaks(*rasters, X > 0, 0.2)[0] == pytest.approx([edge - 0.6], abs=0.3)
    assert not len(find_peaks(*rasters, X > 0, 0.27)[0])
