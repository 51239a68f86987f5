"""Reading a canopy or surface model that takes the place of a point cloud."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.frame import Frame
from ...base.raster import Bounds, Raster
from ...base.text import tr
from ..raster_backends.geometry import Window
from ..raster_backends.interface import ALPHA, Reader, Resampling
from .imagery import raster_stamp
from .read import HeightPixels, band_unit, open_raster
from .warp import aligned_window, extent_of, warp_to_grid

# What is looked for in a folder. A file that is named may be in any of GDAL's formats.
SUFFIXES = (".tif", ".tiff", ".img", ".asc", ".bil", ".flt", ".sdat", ".jp2")
POOLED_CELL = 0.25  # Finer pixels are pooled into cells of about this size (m).
PIXELS_AT_ONCE = 4_000_000


class ImageError(InputError):
    """A picture was given where heights are expected."""


@dataclass(frozen=True)
class SurfaceFile:
    """What a raster's header says. Lengths are in its own horizontal unit."""

    path: Path
    wkt: str  # Empty if it has no CRS.
    extent: Bounds
    sides: tuple[float, float]  # Of a pixel: the shorter and the longer.
    unit: float | None  # The metres in the unit that its band names.
    in_strips: bool  # Whether a whole row is decoded to read any pixel of it.
    in_bytes: bool  # Whether its values are whole numbers up to 255.
    stamp: str  # Changes when the file does.

    def read(self, grid: Raster, frame: Frame) -> Raster:
        """The highest value (m) in each cell of a grid. The frame's units are the file's."""
        pool = max(round(grid.cell / (self.sides[0] * frame.horizontal)), 1)
        rows, columns = grid.values.shape
        values = np.empty((rows, columns), np.float32)
        step = max(PIXELS_AT_ONCE // (columns * pool**2), 1)
        with open_raster(self.path, once=True) as dataset:
            for row in range(0, rows, step):
                part = values[row : row + step]
                shape = len(part) * pool, columns * pool
                south = grid.south + row * grid.cell
                fine = Raster(np.empty(shape, np.float32), grid.west, south, grid.cell / pool)
                found = self._pixels_on(fine, dataset, frame).reshape(len(part), pool, -1)
                part[:] = np.fmax.reduce(np.fmax.reduce(found, 1).reshape(*part.shape, pool), 2)
        return grid.with_values(values)

    def _pixels_on(self, grid: Raster, dataset: Reader, frame: Frame) -> np.ndarray:
        pixels = HeightPixels(dataset, "canopy", frame.vertical)
        in_place = Frame(None, frame.horizontal)  # A CRS that the user gives reprojects nothing.
        window = aligned_window(dataset, grid, in_place)
        if window is None:
            # Interpolation lowers the tops, so it is kept for pixels that would show as steps.
            is_coarse = self.sides[1] * frame.horizontal > 1.5 * grid.cell
            resampling: Resampling = "bilinear" if is_coarse else "nearest"
            return np.asarray(warp_to_grid(pixels, grid, in_place, resampling)[0])
        values = np.full(grid.values.shape, np.nan, np.float32)
        top, bottom = np.clip(window.spans[0], 0, dataset.grid.height).tolist()
        left, right = np.clip(window.spans[1], 0, dataset.grid.width).tolist()
        if top < bottom and left < right:
            inside = values[top - window.row :, left - window.column :]
            own = Window(left, top, right - left, bottom - top)
            inside[: own.height, : own.width] = pixels.read(own)[0]
        return values[::-1]


def scan_surface(path: Path) -> SurfaceFile:
    """A raster's header. No pixel is read, and an image is refused."""
    with open_raster(path) as dataset:
        bands = [band for band in dataset.bands if band.colour != ALPHA] or dataset.bands
        if len(bands) > 1:
            message = tr(
                "{name} has {count} bands, like an image, and trees are found from heights. Give "
                "a point cloud, a canopy model or a surface model, and this file as its imagery. "
                "If one band holds heights, extract it."
            )
            raise ImageError(message.format(name=path.name, count=len(bands)))
        place = dataset.grid.transform
        return SurfaceFile(
            path,
            dataset.grid.wkt,
            extent_of(dataset),
            (place.finest_side, place.coarsest_side),
            band_unit(dataset),
            in_strips=dataset.block_shape()[1] >= dataset.grid.width,
            in_bytes=bands[0].dtype == "uint8" and (bands[0].scale, bands[0].offset) == (1, 0),
            stamp=repr(raster_stamp(path)),
        )


def pooled_cell(pixel: float) -> float:
    """The side (m) of the cells in which pixels of this side (m) are worked on."""
    return pixel * max(math.floor(POOLED_CELL / pixel + 0.49), 1)


def is_ascii_grid(path: Path) -> bool:
    """Whether a text file starts as an ESRI ASCII grid does."""
    try:
        with path.open("rb") as file:
            return bool(re.match(rb"(?i)\s*ncols\s", file.read(64)))
    except OSError:
        return False


def opens_as_raster(path: Path) -> bool:
    """Whether GDAL reads the file as a raster on a map."""
    try:
        with open_raster(path):
            return True
    except InputError:
        return False
