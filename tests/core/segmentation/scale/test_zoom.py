import numpy as np
import pytest

from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.segmentation.scale.zoom import zoom_at, zoom_map
from crowncut.core.settings import Settings


def stands(step=4):
    """Strips 30 m wide of trees of 1.5 m, 4.5 m and 20 m, with a summit every `step` cells."""
    heights = np.zeros((120, 180), np.float32)
    heights[::step, :60:step], heights[::step, 60:120:step], heights[:, 120:] = 1.5, 4.5, 20
    return Raster(heights, 1000, 2000, 0.5)


def zooms(chm, **settings):
    x = 1000 + np.array([1, 28, 32, 59, 61, 89.0])
    return zoom_at(zoom_map(chm, Settings(**settings)), x, np.full(6, 2030.0)).tolist()


def test_each_stand_has_its_own_zoom_right_up_to_its_edge():
    assert zooms(stands(), min_height=0.5) == [4, 4, 2, 2, 1, 1]


def test_what_is_under_the_minimum_height_makes_no_young_stand():
    assert zooms(stands())[0] == 1
    assert zoom_map(stands(), Settings(min_height=5)) is None


def test_scattered_shrubs_are_no_stand_but_scattered_seedlings_are_seen():
    assert zoom_map(stands(step=16), Settings()) is None
    assert zooms(stands(step=16), min_height=0.5) == [4, 4, 1, 1, 1, 1]


def test_it_can_be_switched_off():
    assert zoom_map(stands(), Settings(min_height=0.5, scale_to_stand=False)) is None


def test_a_part_with_a_buffer_has_the_zoom_of_the_whole():
    rng = np.random.default_rng(0)
    heights = rng.exponential(1.2, (300, 300)) * (rng.random((300, 300)) < np.linspace(0, 0.2, 300))
    chm, settings = Raster(heights.astype(np.float32), 0, 0, 0.5), Settings()
    block = Bounds(50, 50, 100, 100)
    whole = zoom_map(chm, settings).window(block).values
    assert len(np.unique(whole)) == 3
    assert np.array_equal(
        zoom_map(chm.window(block.grown(25)), settings).window(block).values, whole
    )


@pytest.mark.parametrize("values", [[[np.nan]], [[0.0]], [[30.0, np.nan]]])
def test_a_scrap_of_canopy_has_no_young_stand(values):
    assert zoom_map(Raster(np.array(values, np.float32), 5, 5, 0.5), Settings(min_height=1)) is None
