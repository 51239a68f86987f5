import shutil
from functools import partial

import numpy as np
import pytest
import rasterio
from scipy import ndimage
from scipy.spatial import cKDTree

from crowncut.core.base.job import Job
from crowncut.core.imagery.view import infrared_band
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.io.rasters.view import read_view
from crowncut.core.learned import photo
from crowncut.core.learned.weights import CHANNEL, FOLDER, SHIPPED_MODELS, Models
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.workflows.single_file import delineate_source, read_source

UNMOVED = Settings(largest_shift=0)


@pytest.fixture(scope="module")
def plot(real_data):
    return real_data / "plots/conifer/TEAK_057"


@pytest.fixture(scope="module")
def lidar_alone(plot):
    return delineate(read_cloud(plot / "cloud.laz", Job()).returns, UNMOVED, Job())


@pytest.fixture
def with_photograph(plot, tmp_path):
    def run(change=lambda pixels: pixels, pixel=0.1):
        with rasterio.open(plot / "rgb.tif") as file:
            pixels, place, crs = change(file.read()), file.transform, file.crs
        place = rasterio.Affine(pixel, 0, place.c, 0, -pixel, place.f)
        profile = {"count": 3, "dtype": pixels.dtype, "crs": crs, "transform": place}
        with rasterio.open(
            tmp_path / "i.tif", "w", "GTiff", *pixels.shape[:0:-1], **profile
        ) as out:
            out.write(pixels)
        job, source = Job(), read_source(plot / "cloud.laz", Job())
        return delineate_source(source, UNMOVED, job, imagery=tmp_path / "i.tif"), job.notes

    return run


def share_kept(found, lidar, west=-np.inf):
    tops = lidar.trees.top[lidar.trees.top[:, 0] > west]
    return (cKDTree(found.trees.top).query(tops)[0] < 0.01).mean()


def test_a_sound_photograph_is_trusted_and_changes_trees(with_photograph, lidar_alone):
    found, notes = with_photograph()
    assert found.photo.trust.on(found.chm)[found.chm.values > 2].mean() > 0.85
    assert 0.5 < share_kept(found, lidar_alone) < 0.95
    assert not any(note.warning and "used alone" in note.text for note in notes)


def leaf_off(pixels):
    grain = ndimage.gaussian_filter(np.random.default_rng(0).normal(0, 90, pixels.shape[1:]), 1.5)
    return (np.array([140, 115, 95])[:, None, None] + grain).clip(1, 254).astype("u1")


FAULTS = {
    "blurred": lambda pixels: ndimage.uniform_filter(pixels, (1, 30, 30)),
    "out of place": lambda pixels: np.roll(pixels, 90, axis=2),
    "leaf-off": leaf_off,
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_photograph_gives_the_trees_of_the_lidar_and_a_warning(
    with_photograph, lidar_alone, fault
):
    found, notes = with_photograph(FAULTS[fault])
    assert share_kept(found, lidar_alone) > 0.9
    assert found.trees["crown_area"].sum() == pytest.approx(
        lidar_alone.trees["crown_area"].sum(), rel=0.05
    )
    assert any(note.warning and fault in note.text and "used alone" in note.text for note in notes)


def test_under_the_shadow_of_a_cloud_the_lidar_is_used_alone(with_photograph, lidar_alone):
    found, notes = with_photograph(lambda p: np.where(np.arange(400) < 200, p, p // 8 + 10))
    trust = found.photo.trust.on(found.chm)
    canopy, half = found.chm.values > 2, trust.shape[1] // 2
    assert trust[:, : half - 10][canopy[:, : half - 10]].mean() > 0.8
    assert trust[:, half + 6 :].max() == 0
    assert share_kept(found, lidar_alone, west=found.chm.west + 26) > 0.9
    assert any(note.warning and "in shadow" in note.text for note in notes)


def test_coarse_pixels_are_named_and_leave_the_tops_to_the_lidar(with_photograph, lidar_alone):
    found, notes = with_photograph(lambda pixels: pixels[:, ::10, ::10], pixel=1.0)
    assert np.array_equal(found.centres.strength.values, lidar_alone.centres.strength.values)
    assert any("pixels of 1 m" in note.text for note in notes)


def test_beyond_the_photograph_the_map_of_centres_is_the_lidars(with_photograph, lidar_alone):
    found, _ = with_photograph(lambda pixels: pixels[:, :, :200])
    changed = found.centres.strength.values != lidar_alone.centres.strength.values
    assert changed[:, :38].mean() > 0.5
    assert not changed[:, 42:].any()


def test_the_tiles_of_a_large_photograph_leave_no_seam(with_photograph, monkeypatch):
    whole = with_photograph()[0].photo
    monkeypatch.setattr(photo, "WIDEST_PART", 21)
    parts = with_photograph()[0].photo
    assert parts.strength.values == pytest.approx(whole.strength.values, abs=0.01)
    assert whole.strength.values.max() > 0.5


@pytest.mark.parametrize(
    ("band", "count", "pixel"), [("near_infrared", 4, 0.25), ("component_2", 40, 1.0)]
)
def test_a_model_with_weights_for_another_band_reads_it(
    scan, photograph, tmp_path, band, count, pixel
):
    survey = scan((10, 15, 18, 4, 12, 0), (19, 15, 16, 4, 12, 0))
    write_scan(tmp_path / "cloud.laz", survey, Job())
    cloud = read_cloud(tmp_path / "cloud.laz", Job())
    colours = np.random.default_rng(0).uniform(40, 160, (3, count))
    image = photograph(tmp_path / "i.tif", survey, colours, pixel)

    def strength(folder, weights):
        (tmp_path / folder).mkdir()
        shutil.copy(FOLDER / "photo.json", tmp_path / folder)
        shipped = {**SHIPPED_MODELS.weights("photo"), "coarsest_pixel": np.float32(1)}
        np.savez(tmp_path / folder / "photo.npz", **shipped, **{CHANNEL + band: weights})
        view, models = partial(read_view, image, cloud.frame), Models.read(tmp_path / folder)
        found = delineate(cloud.returns, UNMOVED, Job(), view=view, models=models)
        return found.photo.strength.values

    green = SHIPPED_MODELS.weights("photo")[CHANNEL + "green"]
    assert abs(strength("seeing", green) - strength("blind", 0 * green)).max() > 0.02


def test_the_near_infrared_is_the_fourth_band_or_the_one_with_its_wavelength():
    assert [infrared_band(count, None) for count in (3, 4, 5)] == [None, 3, None]
    assert infrared_band(5, np.array([475, 560, 668, 842, 717.0])) == 3
    assert infrared_band(4, np.array([475, 560, 668, 717.0])) is None
