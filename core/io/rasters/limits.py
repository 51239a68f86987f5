"""The rasters that are refused from their header alone, before any pixel is read."""

from __future__ import annotations

import math

import numpy as np

from ...base.errors import InputError
from ...base.text import tr
from ..raster_backends.interface import Reader

MAX_BANDS = 2000  # Airborne spectrometers have up to about 650.
MAX_PIXELS = 10**10  # Read in one go: 100 km² at 10 cm.
MAX_VALUES = 10**11  # Pixels times bands: ten long hyperspectral flight lines.
LARGEST_BLOCK = 2**30  # Bytes. GDAL unpacks a whole strip or tile to read one pixel of it.
FINEST_PIXEL, COARSEST_PIXEL = 0.002, 10_000.0  # Metres.
COARSEST_CANOPY_CELL = 2.0  # Metres. Most crowns are no wider than two such cells.


def check_header(dataset: Reader, name: str) -> None:
    """Refuse a raster that is not placed on a map, or whose bands cannot be read."""
    count = len(dataset.bands)
    if not count:
        message = tr("{name} holds no bands of its own. Export one of its layers as a GeoTIFF.")
        raise InputError(message.format(name=name))
    place = dataset.grid.transform
    if (place.unplaced and place.e > 0) or not np.isfinite(place).all() or not place.determinant:
        message = tr("{name} has no position on a map. Georeference it, and warp it to a grid.")
        raise InputError(message.format(name=name))
    if count > MAX_BANDS:
        message = tr("{name} has {count:,} bands; the limit is {most:,}. Extract those you need.")
        raise InputError(message.format(name=name, count=count, most=MAX_BANDS))
    if any(band.dtype.startswith("complex") for band in dataset.bands):
        message = tr("{name} holds complex numbers, not heights or light. Export their amplitude.")
        raise InputError(message.format(name=name))
    block = math.prod(dataset.block_shape()) * np.dtype(dataset.bands[0].dtype).itemsize
    block *= count if dataset.tags(0, "IMAGE_STRUCTURE").get("INTERLEAVE") == "PIXEL" else 1
    if block > LARGEST_BLOCK:
        message = tr(
            "{name} is stored in blocks of {size:,} MB; the limit is {most:,} MB. "
            "Export it as a tiled GeoTIFF."
        )
        raise InputError(message.format(name=name, size=block >> 20, most=LARGEST_BLOCK >> 20))


def check_pixel_size(name: str, side: float) -> None:
    """Refuse a pixel side (m) that no survey of trees has."""
    if not FINEST_PIXEL <= side <= COARSEST_PIXEL:
        message = tr(
            "{name} has pixels of {side:.3g} m, and {finest:g} to {coarsest:,.0f} m are read. "
            "Check its CRS and the cloud's, or resample it."
        )
        raise InputError(
            message.format(name=name, side=side, finest=FINEST_PIXEL, coarsest=COARSEST_PIXEL)
        )


def check_cells_show_trees(name: str, side: float) -> None:
    """Refuse a canopy or surface model whose cells, of this side (m), are as wide as crowns."""
    if side > 1.02 * COARSEST_CANOPY_CELL:  # Reprojection changes a cell's size a little.
        message = tr(
            "{name} has cells of {side:.3g} m, and single trees show only in cells of {most:g} m "
            "or less. Use a finer model, or the point cloud that it was made from."
        )
        raise InputError(message.format(name=name, side=side, most=COARSEST_CANOPY_CELL))


def check_pixel_count(name: str, pixels: float, bands: int) -> None:
    """Refuse to read more pixels of an image than its number of bands allows."""
    most = min(MAX_PIXELS, MAX_VALUES // bands)
    if pixels > most:
        message = tr(
            "{pixels:,.0f} pixels of {name} would be read; the limit for its number of bands "
            "is {most:,}. Clip it, or resample it to larger pixels."
        )
        raise InputError(message.format(name=name, pixels=pixels, most=most))
