"""From the pixels of any camera to colour, features and shadow."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.arrays import BoolArray, FloatArray, IntArray
from .image import Image, ImageFeatures

RED_GREEN_BLUE = np.array([650.0, 525.0, 450.0])
FIRST_WAVELENGTH, RED_EDGE = 400.0, 720.0  # In nanometres, as are the three above.
NEAR_INFRARED, INFRARED_SPAN = 830.0, 80.0  # Its middle, and how far off a band may be (nm).
MAX_CAMERA_BANDS = 12  # With more, it is a spectrometer.
CANOPY_HEIGHT = 2.0  # A higher surface (m) is canopy.
MAX_SAMPLED = 200_000
MAX_SPREADS = 3.0  # A pixel of soil at a crown's rim must not outweigh the crown.
SHADOW_SHARE = 0.3  # How far from the darkest pixels to bright foliage the shadow ends.


def colour_bands(sample: FloatArray, wavelengths: FloatArray | None) -> IntArray:
    """The indices of the bands nearest to red, green and blue, in a sample of (pixels, bands).

    `wavelengths` are in nanometres. Without them, a camera's first three bands are taken, and a
    spectrometer's wavelengths are guessed.
    """
    count = sample.shape[1]
    if wavelengths is None and count <= MAX_CAMERA_BANDS:
        return np.minimum(np.arange(3), count - 1)
    if wavelengths is None:
        # A spectrometer starts near 400 nm, and foliage brightens fastest at the red edge.
        spectrum = np.nan_to_num(sample).sum(axis=0)
        step = max(count // 50, 1)
        rise = spectrum[2 * step :] - spectrum[: -2 * step]
        edge = np.argmax(rise[: count * 2 // 3]) + step
        wavelengths = FIRST_WAVELENGTH + (RED_EDGE - FIRST_WAVELENGTH) * np.arange(count) / edge
    return np.abs(wavelengths[:, None] - RED_GREEN_BLUE).argmin(axis=0)


def infrared_band(count: int, wavelengths: FloatArray | None) -> int | None:
    """The index of the near-infrared among so many bands. With no wavelengths, the last of four."""
    if wavelengths is None:
        return 3 if count == 4 else None
    off = np.abs(wavelengths - NEAR_INFRARED)
    return int(off.argmin()) if off.min() <= INFRARED_SPAN else None


def chromaticity(colour: FloatArray) -> FloatArray:
    """Red and blue against green, as two log ratios along axis 0, which light does not change."""
    red, green, blue = np.log(np.maximum(colour, 0.02))
    return np.stack([red - green, blue - green])


class Scale(NamedTuple):
    """What centres features, and gives them a mean robust spread of 1.

    They share one factor, so a component that holds only noise stays small.
    """

    middle: FloatArray  # Of each feature; NaN if no pixel was typical.
    factor: float

    @classmethod
    def of(cls, features: FloatArray, typical: BoolArray) -> Scale:
        """The scale of the features along axis 0, where they are `typical`."""
        sample = features[:, typical]
        sample = sample[:, np.isfinite(sample).all(axis=0)]
        if not sample.size:
            return cls(np.full(len(features), np.nan), 0.0)
        sample = sample[:, :: math.ceil(sample.shape[1] / MAX_SAMPLED)]
        low, high = np.quantile(sample, [0.16, 0.84], axis=1)
        spread = np.sqrt(np.mean(np.maximum(high - low, sample.std(axis=1)) ** 2)) / 2
        return cls((low + high) / 2, float(1 / spread) if spread > 1e-6 else 0.0)

    def apply(self, features: FloatArray) -> FloatArray:
        """The features along axis 0, centred and scaled."""
        middle = self.middle.reshape((-1,) + (1,) * (features.ndim - 1)).astype(np.float32)
        return ((features - middle) * np.float32(self.factor)).clip(-MAX_SPREADS, MAX_SPREADS)


class Exposure(NamedTuple):
    """How bright an image is, and how its features spread over the sunlit canopy."""

    shadow: float  # Darker pixels are in shadow.
    bright: float  # Bright foliage.
    scale: Scale

    @classmethod
    def of(cls, colour: FloatArray, features: FloatArray | None, canopy: BoolArray) -> Exposure:
        """From the pixels in the mask `canopy`. Bands lie along axis 0, as in `make_view`."""
        brightness = colour.mean(axis=0)
        known = np.isfinite(brightness)
        canopy = canopy & known if (canopy & known).any() else known
        darkest = np.quantile(brightness[known], 0.01)
        bright = np.quantile(brightness[canopy], 0.75)
        shadow = min(darkest + SHADOW_SHARE * (bright - darkest), (1 - SHADOW_SHARE) * bright)
        features = chromaticity(_scaled(colour, bright)) if features is None else features
        return cls(shadow, bright, Scale.of(features, canopy & (brightness >= shadow)))

    def view(
        self, colour: Image, features: FloatArray | None, infrared: FloatArray | None = None
    ) -> ImageFeatures:
        """The shadows, and the scaled bands and features, of an image with this exposure."""
        grid, has_components = colour.band(0), features is not None
        brightness = colour.values.mean(axis=0)
        sunlit = np.where(np.isfinite(brightness), brightness >= self.shadow, np.nan)
        scaled = _scaled(colour.values, self.bright)
        features = chromaticity(scaled) if features is None else features
        return ImageFeatures(
            colour.with_values(scaled),
            colour.with_values(self.scale.apply(features)),
            grid.with_values(sunlit.astype(np.float32)),
            None if infrared is None else grid.with_values(_scaled(infrared, self.bright)),
            has_components,
        )


def standardise(features: FloatArray, typical: BoolArray) -> FloatArray:
    """Features along axis 0, centred, and with a mean robust spread of 1 where `typical`."""
    return Scale.of(features, typical).apply(features)


def make_view(colour: Image, features: FloatArray | None, canopy: BoolArray) -> ImageFeatures:
    """Find the shadows, and scale colour and features by the pixels in the mask `canopy`.

    `features` has the shape (features, rows, columns). If it is None, the chromaticity serves.
    """
    return Exposure.of(colour.values, features, canopy).view(colour, features)


def _scaled(colour: FloatArray, bright: float) -> FloatArray:
    return (colour / (bright if bright > 0 else 1)).astype(np.float32)
