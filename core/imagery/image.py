"""Rasters of several bands, in metres."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..base.arrays import FloatArray
from ..base.raster import Bounds, Raster


@dataclass(frozen=True)
class Image:
    """Values of shape (bands, rows, columns). As in Raster, row 0 is south and NaN is no data."""

    values: FloatArray
    west: float
    south: float
    cell: float

    def band(self, number: int) -> Raster:
        """A view of one band, counted from 0."""
        return Raster(self.values[number], self.west, self.south, self.cell)

    def with_values(self, values: FloatArray) -> Image:
        """An image with this one's corner and pixel size, and these bands."""
        return replace(self, values=values)

    def at(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The pixel under each position, as (positions, bands); NaN off the image."""
        grid = self.band(0)
        rows, columns = grid.index(x, y)
        pixels = self.values[:, rows, columns].T
        pixels[~grid.bounds.holds(x, y)] = float("nan")
        return pixels

    def window(self, bounds: Bounds) -> Image:
        """A view of the pixels whose centres lie within the bounds."""
        part = self.band(0).window(bounds)
        row = round((part.south - self.south) / self.cell)
        column = round((part.west - self.west) / self.cell)
        rows, columns = part.values.shape
        values = self.values[:, row : row + rows, column : column + columns]
        return Image(values, part.west, part.south, self.cell)


@dataclass(frozen=True)
class ImageFeatures:
    """What the camera saw, in the few bands that the methods need, all on one grid."""

    colour: Image  # Red, green and blue, scaled so that bright foliage is about 1.
    features: Image  # Free of illumination, and of about unit spread over the sunlit canopy.
    sunlit: Raster  # 1 in the sun, 0 in shadow, and NaN where there is no image.
    infrared: Raster | None = None  # Scaled as the colour is.
    has_components: bool = False  # Whether the features are a spectrometer's.

    def window(self, bounds: Bounds) -> ImageFeatures:
        """The part within the bounds."""
        return ImageFeatures(
            self.colour.window(bounds),
            self.features.window(bounds),
            self.sunlit.window(bounds),
            self.infrared and self.infrared.window(bounds),
            self.has_components,
        )
