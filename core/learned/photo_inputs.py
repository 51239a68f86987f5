"""What the model for photographs sees: named bands of pixels, and planes of the lidar's cells."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import ndimage

from ..base.arrays import FloatArray
from ..base.raster import Raster, fill_nearest
from .centres import CentreMap, resample_chm
from .photo_network import PIXELS_PER_CELL

# These are scaled so that bright foliage is about 1. The others are of about unit spread already.
BRIGHTNESSES = ("red", "green", "blue", "near_infrared")
BRIGHTEST = 2.0
LEAST_STRENGTH = 0.02  # The photograph can still raise a centre where the lidar saw none.
WIDTHS = (1.5, 30.0)  # The lidar's widths (m) are held within these.
# The last planes of `lidar_planes`, which the network's output corrects.
LOGIT, LOG_WIDTH = -2, -1


def pixel_planes(bands: Mapping[str, Raster], grid: Raster) -> dict[str, FloatArray]:
    """Each band on the pixels of a grid of cells, with NaN off the image."""
    shape = PIXELS_PER_CELL * np.array(grid.values.shape)
    pixels = Raster(np.empty(shape), grid.west, grid.south, grid.cell / PIXELS_PER_CELL)
    x, y = pixels.centres(np.arange(shape[0])[:, None], np.arange(shape[1]))

    def plane(name: str, band: Raster) -> FloatArray:
        values = band.on(pixels)
        if not np.isclose(band.cell, pixels.cell):
            between = band.sample(*np.broadcast_arrays(x, y))
            values = np.where(np.isnan(between), values, between)
        values = 2.2 * values.clip(0, BRIGHTEST) - 2 if name in BRIGHTNESSES else values
        return np.where(band.bounds.holds(x, y), values, np.nan).astype(np.float32)

    return {name: plane(name, band) for name, band in bands.items()}


def lidar_planes(chm: Raster, centres: CentreMap, grid: Raster) -> FloatArray:
    """(rows, columns, planes) of the canopy's shape, and of the lidar's own answer."""
    values = resample_chm(chm, grid)
    known = np.isfinite(values)
    height = np.nan_to_num(fill_nearest(values)).astype(np.float32).clip(0)
    level = ndimage.gaussian_filter(height, 0.7)
    strength = centres.strength.on(grid) * known
    odds = strength.clip(LEAST_STRENGTH, 0.98)
    planes = [
        known,
        np.log(level / 10 + 0.2),
        height.clip(max=3) / 1.5 - 1,
        np.arcsinh(height - level),
        np.arcsinh(level - ndimage.gaussian_filter(height, 3)),
        0.7 * np.log(ndimage.maximum_filter(level, 7) - level + 0.15),
        4 * strength,
        np.log(odds / (1 - odds)),
        np.log(np.where(known, centres.width.on(grid), 0).clip(*WIDTHS)),
    ]
    return np.stack(planes, axis=2).astype(np.float32)
