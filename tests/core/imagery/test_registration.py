from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from crowncut.core.base.errors import Cancelled
from crowncut.core.base.job import Job, on_threads
from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.imagery.image import Image
from crowncut.core.imagery.registration import register
from crowncut.core.imagery.registration_settings import RegistrationSettings
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.io.rasters.imagery import open_imagery
from crowncut.core.terrain.canopy import canopy_model
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.terrain.settings import CanopySettings, GroundSettings

SETTINGS = RegistrationSettings()
WEST, SOUTH = 500_000.0, 4_100_000.0


def scene(seed=0, azimuth=140, size=48):
    """A photograph at 0.25 m of domed crowns, with ray-traced shadows, and their canopy model."""
    rng = np.random.default_rng(seed)
    y, x = (np.indices((4 * size, 4 * size)) + 0.5) / 4
    height = np.zeros_like(x)
    trees = rng.uniform((0, 0, 6, 1.5), (size, size, 16, 3.5), (size**2 // 45, 4))
    for east, north, top, radius in trees:
        share = ((x - east) ** 2 + (y - north) ** 2) / radius**2
        height = np.maximum(height, np.where(share < 1, top * (1 - 0.5 * share), 0))
    towards = np.array([np.cos(np.radians(azimuth)), np.sin(np.radians(azimuth))])
    lit = np.ones_like(x, bool)
    for metres in np.arange(0.5, 16, 0.5):  # The sun is 48° high.
        lit &= ndimage.shift(height, -4 * metres * towards, order=0) < height + 1.1 * metres
    colour = np.where(height > 0, [[[0.3]], [[0.5]], [[0.2]]], [[[0.6]], [[0.5]], [[0.4]]])
    colour = colour * np.where(lit, 1, 0.25) * rng.lognormal(0, 0.15, colour.shape)
    chm = height.reshape(2 * size, 2, 2 * size, 2).mean(axis=(1, 3))
    return Image(colour.astype(np.float32), WEST, SOUTH, 0.25), Raster(chm, WEST, SOUTH, 0.5)


def wave(x, y):
    """A smooth warp of up to 3 m."""
    return 1.1 + 1.05 * np.sin(y / 13), -1.0 + 1.05 * np.cos(x / 13)


def warped(image, warp=wave):
    """The image that shows at p what this one shows at p + warp(p)."""
    x, y = image.band(0).centres(*np.indices(image.values.shape[1:]).reshape(2, -1))
    east, north = warp(x, y)
    return image.with_values(image.at(x + east, y + north).T.reshape(image.values.shape))


def error(found, chm, warp=wave, truth=lambda x, y: (x, y)):
    """RMS metres between what is found for each cell, and what should be."""
    x, y = chm.centres(*np.nonzero(np.isfinite(chm.values)))
    shown = found.shifted(x, y)
    misses = np.add(shown, np.reshape(warp(*shown), (2, -1))) - truth(x, y)
    return np.sqrt((misses**2).sum(axis=0).mean())


def left_alone(image, chm, settings=SETTINGS):
    job = Job()
    found = register(image, chm, settings, job)
    assert not found.improved
    assert found.after == found.before
    assert found.shifted(np.array([WEST + 9]), np.array([SOUTH + 9])) == (WEST + 9, SOUTH + 9)
    np.testing.assert_array_equal(found.warp(image).values, image.values)
    return job.notes[0].text


@pytest.fixture(scope="module")
def forest():
    return scene()


def test_a_smooth_warp_is_undone_and_the_gain_is_told(forest):
    image, chm = forest
    job, moving = Job(), warped(image)
    found = register(moving, chm, SETTINGS, job)
    assert error(found, chm) < 0.3
    assert f"from {found.before:.2f} to {found.after:.2f}" in job.notes[0].text
    before, after = (np.nanmean(abs(i.values - image.values)) for i in (moving, found.warp(moving)))
    assert after < 0.5 * before


@pytest.mark.parametrize("azimuth", [10, 125, 260])
@pytest.mark.parametrize("bands", [slice(0, 3), slice(1, 2)], ids=["colour", "grey"])
@pytest.mark.once
def test_shadows_do_not_drag_the_image_towards_the_sun(azimuth, bands):
    image, chm = scene(1, azimuth, size=40)
    moving = replace(image, values=image.values[bands], west=WEST + 2, south=SOUTH - 1)
    assert error(register(moving, chm, SETTINGS, Job()), chm, lambda x, y: (-2, 1)) < 0.3


def test_an_aligned_image_is_left_alone(forest):
    assert "no shift fits the lidar clearly better" in left_alone(*forest)


@pytest.mark.parametrize("seed", [2, 3, 4])
@pytest.mark.once
def test_an_image_of_another_forest_is_left_alone(forest, seed):
    assert "better than chance" in left_alone(scene(seed)[0], forest[1])


def test_with_nothing_to_go_on_the_image_is_left_alone(forest):
    image, chm = forest
    assert "chance" in left_alone(image.with_values(0 * image.values), chm)
    assert "chance" in left_alone(image, chm.with_values(0 * chm.values))
    assert "too small" in left_alone(image.with_values(np.nan * image.values), chm)
    assert "too small" in left_alone(replace(image, west=WEST + 47), chm)
    assert "too small" in left_alone(replace(image, west=0), chm)
    assert "is 0" in left_alone(warped(image), chm, RegistrationSettings(largest_shift=0))


def test_a_far_image_is_found_only_within_the_largest_shift(forest):
    image, chm = forest
    moving = replace(image, west=WEST + 12)
    left_alone(moving, chm)
    found = register(moving, chm, RegistrationSettings(largest_shift=15), Job())
    assert error(found, chm, lambda x, y: (-12, 0)) < 0.3


def test_coarse_pixels_holes_and_another_extent_do_no_harm(forest):
    image, chm = forest
    values = warped(image).values.reshape(3, 48, 4, 48, 4).mean(axis=(2, 4))
    values[:, 20:26, 20:26] = np.nan
    part = Bounds(WEST + 5, SOUTH, WEST + 48, SOUTH + 42)
    moving = Image(values, WEST, SOUTH, 1.0).window(part)
    assert error(register(moving, chm, SETTINGS, Job()), chm.window(part)) < 0.5


def test_intensity_serves_even_where_it_is_dark_on_bright(forest):
    texture = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(96, 96)), 2)
    image = Image(np.exp(-3 * texture[None]), WEST, SOUTH, 0.5)
    intensity = forest[1].with_values(900 + 1000 * texture)
    assert (
        error(register(warped(image), intensity, SETTINGS, Job(), heights=False), intensity) < 0.4
    )


@pytest.mark.once
def test_a_large_area_is_not_bent_by_a_cloud_and_any_number_of_workers_agree():
    image, chm = scene(5, size=110)
    image.values[:, 150:310, 150:310] = scene(6, size=40)[0].values
    moving = replace(image, west=WEST + 2)
    found = register(moving, chm, SETTINGS, Job())
    under_cloud = chm.window(Bounds(WEST + 38, SOUTH + 38, WEST + 77, SOUTH + 77))
    assert error(found, under_cloud, lambda x, y: (-2, 0)) < 0.5
    with on_threads(Job(), 2) as job:
        again = register(moving, chm, SETTINGS, job)
    np.testing.assert_allclose(again.east.values, found.east.values, atol=1e-4)


def test_progress_only_rises_and_a_run_can_be_cancelled(forest):
    image, chm, seen = warped(forest[0]), forest[1], []
    register(image, chm, SETTINGS, Job(lambda fraction: seen.append(fraction) or True))
    assert np.diff(seen).min() > -1e-9
    with pytest.raises(Cancelled):
        register(image, chm, SETTINGS, Job(lambda fraction: fraction < 0.5))


@pytest.mark.once
def test_a_known_warp_of_real_plots_is_undone_to_half_a_metre(real_data):
    """The delivered image has an offset of its own, so the truth is where that one registers."""
    errors = []
    for plot in sorted((real_data / "plots" / "conifer").iterdir())[::2]:
        job = Job()
        cloud = read_cloud(plot / "cloud.laz", job)
        terrain = find_terrain(cloud.returns, GroundSettings(), job, None)
        chm = canopy_model(terrain, CanopySettings(), job)
        with open_imagery(plot / "rgb.tif") as file:
            image = file.read(Raster.covering(chm.bounds, 0.25), cloud.frame)
        delivered, found = (register(i, chm, SETTINGS, job) for i in (image, warped(image)))
        errors.append(error(found, chm, truth=delivered.shifted))
    assert np.median(errors) < 0.5
    assert max(errors) < 1.0
