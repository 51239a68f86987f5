"""Canopy and surface models with undeclared no-data, or in an unnamed unit."""

import warnings

import numpy as np
import pytest
import rasterio

import crowncut
from crowncut.core.base.job import Job
from crowncut.core.terrain.marks import find_marks
from crowncut.core.trees.settings import TopSettings
from crowncut.core.workflows import survey_files, tops


@pytest.fixture(scope="module")
def canopies(real_data):
    """Heights in cells of 0.5 m: old conifers from lidar, and a young stand and a part of it."""
    old = crowncut.delineate(real_data / "plots/conifer/TEAK_052/cloud.laz", crs=32611)
    with rasterio.open(real_data / "more/photogrammetry/Kootenay/chm.tif") as raster:
        stand = np.nan_to_num(raster.read(1, masked=True).filled(0)).clip(0)
    return {
        "old": np.nan_to_num(old.chm.values).clip(0),
        "young": stand[60:140, 100:180],
        "whole": stand,
    }


def write(path, values, dtype="float32", no_data=None, west=500_000):
    place = rasterio.Affine(0.5, 0, west, 0, -0.5, 5_200_000)
    shape = values.shape[::-1]
    with rasterio.open(path, "w", "GTiff", *shape, 1, 32632, place, dtype, no_data) as raster:
        raster.write(values.astype(dtype), 1)
    return path


def tree_tops(path):
    job = Job()
    layers = list(tops.top_layers(path, TopSettings(), job))
    heights = np.concatenate([layer.columns["height"] for layer in layers])
    return heights.tolist(), [note.text for note in job.notes if note.warning]


def delineate(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", crowncut.CrownCutWarning)
        heights = crowncut.delineate(path).trees["height"].tolist()
    return heights, [str(w.message) for w in caught if w.category is crowncut.CrownCutWarning]


@pytest.mark.parametrize("run", [tree_tops, delineate])
@pytest.mark.parametrize(
    ("stand", "mark", "dtype", "rows"),
    [
        ("old", 999, "float32", 15),
        ("old", 127, "int16", 60),
        ("young", 255, "float32", 70),
        ("young", 99, "uint8", 4),
    ],
)
def test_undeclared_no_data_gives_the_trees_of_declared(
    canopies, tmp_path, run, stand, mark, dtype, rows
):
    values = canopies[stand].copy()
    values[:rows, :15] = mark
    declared, said = run(write(tmp_path / "a.tif", values, dtype, mark))
    assert not said
    heights, (said,) = run(write(tmp_path / "b.tif", values, dtype))
    assert heights == declared and max(heights) < 35
    assert f"exactly {mark} m" in said and "no-data" in said


def test_a_mark_is_found_in_the_windows_of_a_large_model(canopies, tmp_path, monkeypatch):
    values = canopies["old"].copy()
    values[:30, :30], values[50, 50] = 99, 400
    monkeypatch.setattr(tops, "WHOLE_CELLS", 0)
    heights, (mark, spike) = tree_tops(write(tmp_path / "a.tif", values))
    assert max(heights) < 35 and "exactly 99 m" in mark and "left out: 1." in spike


def test_a_mark_that_the_sample_misses_is_still_left_out(canopies, tmp_path, monkeypatch):
    values = canopies["old"].copy()
    values[:10, :10] = 99
    monkeypatch.setattr(survey_files, "find_marks", lambda values: ())
    heights, (said,) = delineate(write(tmp_path / "a.tif", values))
    assert max(heights) < 35 and "exactly 99 m" in said


def test_lakes_roofs_and_level_ground_are_no_marks(canopies):
    surface = canopies["old"] + 600
    surface[:20], surface[-5:] = 570, 640  # A lake under a cliff, and a roof.
    assert find_marks(surface) == ()
    surface[30:40], surface[40:45] = 999, 8888
    assert find_marks(surface) == (999, 8888)


@pytest.mark.parametrize("run", [tree_tops, delineate])
@pytest.mark.parametrize(("stand", "tallest"), [("old", 151), ("whole", 80)])
def test_a_young_stand_in_decimetres_is_named(canopies, tmp_path, run, stand, tallest):
    values = (canopies[stand] * tallest / canopies[stand].max()).round()
    _, said = run(write(tmp_path / "a.tif", values, "uint8"))
    assert any("too tall for real trees" in text and "decimetres" in text for text in said)


@pytest.mark.parametrize("run", [tree_tops, delineate])
def test_centimetres_are_named(canopies, tmp_path, run):
    with pytest.raises(crowncut.CrownCutError, match="centimetres"):
        run(write(tmp_path / "a.tif", (canopies["young"] * 50).round(), "uint16"))


@pytest.mark.parametrize("run", [tree_tops, delineate])
def test_a_raster_far_outside_its_crs_is_named(canopies, tmp_path, run):
    _, (said,) = run(write(tmp_path / "a.tif", canopies["young"], west=32_500_000))
    assert "far outside" in said and "subtract 32,000,000" in said
