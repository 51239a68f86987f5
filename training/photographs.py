"""What cameras, light and seasons do to a photograph of (3, rows, columns), from 0 to 1."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from crowncut.core.base.arrays import BoolArray, FloatArray
from crowncut.core.base.raster import fill_nearest
from crowncut.core.imagery.image import Image

Rng = np.random.Generator
FAULTS = ("out of place", "out of place", "blurred", "shadow", "cloud", "leaf-off")


def recolour(pixels: FloatArray, rng: Rng) -> FloatArray:
    """As another camera would show it, on another day."""
    grey = pixels.mean(axis=0)
    mixing = np.exp(rng.normal(0, 0.35)) * np.eye(3) + rng.normal(0, 0.22, (3, 3))
    if rng.random() < 0.1:  # False colours, as of infrared film or of autumn.
        mixing = mixing[rng.permutation(3)]
    pixels = (grey + np.tensordot(mixing, pixels - grey, 1)).clip(1e-3)
    pixels = pixels ** np.exp(rng.normal(0, 0.25)) * np.exp(rng.normal(0, 0.08, (3, 1, 1)))
    pixels = pixels + rng.uniform(-0.08, 0.12)  # Haze, or its removal.
    return (pixels + rng.uniform(0, 0.025) * rng.standard_normal(pixels.shape)).clip(0, 1)


def spoil(image: Image, canopy: BoolArray, fault: str, rng: Rng) -> tuple[Image, BoolArray]:
    """The image with a fault in all or a part of it, and the pixels that it spoils."""
    pixels, shape = np.array([fill_nearest(band) for band in image.values]), canopy.shape
    field = _noise(shape, 8 / image.cell, rng)
    spoilt = field > np.quantile(field, rng.uniform(0.3, 0.6))
    if fault not in ("shadow", "cloud") and rng.random() < 0.6:
        spoilt = np.ones(shape, bool)
    if fault == "out of place":
        step = rng.uniform(2.5, 9) / image.cell * np.exp(2j * np.pi * rng.random())
        other = ndimage.shift(pixels, (0, step.real, step.imag), order=0, mode="reflect")
    elif fault == "blurred":
        sigma = rng.uniform(0.6, 1.8) / image.cell
        other = ndimage.gaussian_filter(pixels, (0, sigma, sigma))
    elif fault == "shadow":
        other = pixels * rng.uniform(0.02, 0.15) + rng.uniform(0.02, 0.2) * _tint(0.8, 0.95, 1.2)
    elif fault == "cloud":
        other = pixels * rng.uniform(0, 0.12) + rng.uniform(0.7, 0.9)
    else:
        other = np.where(canopy, _litter(shape, image.cell, rng), pixels)
    return image.with_values(
        np.where(spoilt & np.isfinite(image.values), other, image.values)
    ), spoilt


def _litter(shape: tuple[int, int], cell: float, rng: Rng) -> FloatArray:
    """Fallen leaves or snow, under twigs and the long shadows of stems."""
    streaks = _noise(shape, rng.permutation([0.15, rng.uniform(0.5, 3)]) / cell, rng)
    light = 1 + rng.uniform(0.05, 0.25) * streaks + 0.08 * _noise(shape, 0.12 / cell, rng)
    light += 0.06 * _noise(shape, 2 / cell, rng)
    brown = rng.uniform(0, 0.25)
    return light * rng.uniform(0.3, 0.7) * _tint(1 + brown, 1, 1 - brown)


def _noise(shape: tuple[int, int], sigma: float | FloatArray, rng: Rng) -> FloatArray:
    spectrum = ndimage.fourier_gaussian(np.fft.fft2(rng.standard_normal(shape)), sigma)
    field = np.fft.ifft2(spectrum).real
    return (field - field.mean()) / field.std()


def _tint(*colour: float) -> FloatArray:
    return np.array(colour)[:, None, None]
