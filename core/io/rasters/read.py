"""Reading terrain and canopy models."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import InputError, NoDataError
from ...base.frame import Frame, frame_of
from ...base.job import Job
from ...base.raster import Bounds, Raster, check_size
from ...base.text import tr
from ...base.units import FOOT, TALLEST_TREE, US_FOOT
from ..files import check_readable
from ..raster_backends.choice import backend
from ..raster_backends.geometry import Window
from ..raster_backends.interface import ALPHA, Reader, Resampling
from .limits import check_header, check_pixel_size
from .pixels import Content, Pixels
from .warp import aligned_window, crs_of, extent_of, foreign_crs, placement, warp_to_grid

BAND_UNITS = {
    **dict.fromkeys(["m", "metre", "meter", "metres", "meters"], 1.0),
    **dict.fromkeys(["dm", "decimetre", "decimeter", "decimetres", "decimeters"], 0.1),
    **dict.fromkeys(["cm", "centimetre", "centimeter", "centimetres", "centimeters"], 0.01),
    **dict.fromkeys(["mm", "millimetre", "millimeter", "millimetres", "millimeters"], 0.001),
    **dict.fromkeys(["ft", "foot", "feet", "international foot", "international feet"], FOOT),
    **dict.fromkeys(["us survey foot", "us survey feet", "ftus", "us-ft", "foot_us"], US_FOOT),
}
# Metres. Anything beyond is a no-data mark that the file did not declare.
MIN_VALUE = {"terrain": -500.0, "canopy": -90.0}
MAX_VALUE = 9000.0
SAME_VALUE = 1e-6  # Relative: the rounding of single precision.


@dataclass(frozen=True)
class Decoding:
    """What a height model does not declare about its values, and how they are resampled."""

    factor: float = 1.0  # From the unit that it was taken to have to its true one.
    no_data: tuple[float, ...] = ()  # In metres, after the factor.
    is_limited: bool = True  # Whether values that no place on Earth has are no data.
    resampling: Resampling = "bilinear"


AS_DECLARED = Decoding()


def read_chm(path: Path) -> tuple[Raster, Frame]:
    """A canopy model in metres on its own grid, and its frame.

    The file's heights are taken to be in the band's unit, or else in the CRS's.
    """
    with _open_height_model(path) as dataset:
        west, south, east, north = extent_of(dataset)
        frame = _own_frame(dataset, path.name)
        cell = dataset.grid.transform.finest_side
        check_pixel_size(path.name, cell * frame.horizontal)
        shape = (round((north - south) / cell), round((east - west) / cell))
        check_size(shape, cell * frame.horizontal)
        grid = Raster(
            np.empty(shape, np.float32), *np.array([west, south, cell]) * frame.horizontal
        )
        pixels = HeightPixels(dataset, "canopy", band_unit(dataset) or frame.vertical)
        return _read_heights(pixels, grid, frame), frame


def read_chm_frame(path: Path) -> Frame:
    """A canopy model's own frame. No cell is read."""
    with _open_height_model(path) as dataset:
        return _own_frame(dataset, path.name)


@dataclass(frozen=True)
class CanopyFile:
    """A canopy model of any size, to be read a window at a time. Lengths are in metres."""

    path: Path
    frame: Frame
    bounds: Bounds
    cell: float

    @classmethod
    def open(cls, path: Path, frame: Frame, finest: float = 0.0) -> CanopyFile:
        """The file in its own frame, or in `frame` if it has no CRS. No cell is read.

        Pixels finer than `finest` are sampled on a coarser grid.
        """
        with _open_height_model(path) as dataset:
            west, south, east, north = np.array(extent_of(dataset)) * frame.horizontal
            cell = dataset.grid.transform.finest_side * frame.horizontal
        check_pixel_size(path.name, cell)
        cell = max(cell, finest)
        columns, rows = round((east - west) / cell), round((north - south) / cell)
        bounds = Bounds(west, south, west + columns * cell, south + rows * cell)
        return cls(path, frame, bounds, cell)

    def window(self, bounds: Bounds) -> Raster:
        """The heights within bounds that lie on the edges of its cells."""
        west, south, east, north = bounds.clipped(self.bounds)
        shape = round((north - south) / self.cell), round((east - west) / self.cell)
        grid = Raster(np.empty(shape, np.float32), west, south, self.cell)
        # Opened anew each time, since GDAL keeps what it has read until the file is closed.
        with _open_height_model(self.path) as dataset:
            pixels = HeightPixels(dataset, "canopy", band_unit(dataset) or self.frame.vertical)
            window = aligned_window(dataset, grid, self.frame)
            if window is None:
                return _read_heights(pixels, grid, self.frame)
            return grid.with_values(pixels.read(window)[0, ::-1])


def check_canopy(chm: Raster, name: str) -> None:
    """Refuse elevations, or heights in a small unit that the file does not name."""
    too_tall = np.count_nonzero(chm.values > TALLEST_TREE)
    check_tall_share(int(too_tall), int(np.isfinite(chm.values).sum()), name)


def check_tall_share(too_tall: int, surveyed: int, name: str) -> None:
    """`check_canopy`, from the number of cells over TALLEST_TREE and of those with data."""
    if too_tall > 0.1 * surveyed:
        message = tr(
            "{name} has many values over {most:g} m, and heights above the ground are expected. "
            "Subtract the terrain, or set the no-data value of its band, or its unit if that is "
            "decimetres or centimetres."
        )
        raise InputError(message.format(name=name, most=TALLEST_TREE))


def read_under(path: Path, frame: Frame, bounds: Bounds, job: Job) -> Raster:
    """The part of a height model that lies around a cloud's bounds (m), in the cloud's frame."""
    extent, cell = place_model(path, frame)
    grid = grid_around(bounds, extent, cell)
    heights = grid and read_on_grid(path, grid, frame, job)
    if heights is None or np.isnan(heights.values).all():
        raise no_overlap_error(path, extent, frame, bounds)
    return heights


def place_model(path: Path, frame: Frame) -> tuple[Bounds, float]:
    """A height model's extent and cell size in a cloud's frame, in metres. No cell is read."""
    with _open_height_model(path) as dataset:
        extent, cell = placement(dataset, frame)
    check_pixel_size(path.name, cell * frame.horizontal)
    return Bounds(*(edge * frame.horizontal for edge in extent)), cell * frame.horizontal


def read_on_grid(
    path: Path,
    grid: Raster,
    frame: Frame,
    job: Job,
    *,
    decoding: Decoding = AS_DECLARED,
    name: str = "",
) -> Raster:
    """A height model's values (m) on a grid in a cloud's frame. Notes call it `name`, if given."""
    name = name or path.name
    with _open_height_model(path) as dataset:
        if crs_of(dataset) is None and frame.crs is not None:
            job.note(
                tr("{name} has no CRS, and is taken to share the cloud's.").format(name=name),
                warning=True,
            )
        unit = band_unit(dataset) or _terrain_unit(dataset, frame, name, job)
        pixels = HeightPixels(dataset, "terrain", unit, decoding)
        return grid.with_values(warp_to_grid(pixels, grid, frame, decoding.resampling)[0])


def check_under(path: Path, frame: Frame, bounds: Bounds) -> None:
    """Refuse a height model that lies wholly outside a cloud's bounds (m). No cell is read."""
    extent = place_model(path, frame)[0]
    if not bounds.meets(extent):
        raise no_overlap_error(path, extent, frame, bounds)


def no_overlap_error(path: Path, extent: Bounds, frame: Frame, bounds: Bounds) -> NoDataError:
    """The refusal of a raster with this extent (m) that has nothing within a cloud's bounds (m)."""
    return NoDataError(
        tr(
            "The raster {name} covers {own} and has no data under the cloud, which "
            "covers {cloud}. Check its CRS, or leave it out."
        ).format(
            name=path.name,
            own=extent_text(Bounds(*(edge / frame.horizontal for edge in extent))),
            cloud=extent_text(Bounds(*(edge / frame.horizontal for edge in bounds))),
        )
    )


def extent_text(bounds: Bounds) -> str:
    """A rectangle for a message."""
    return "x {0:.0f} to {2:.0f}, y {1:.0f} to {3:.0f}".format(*bounds)


@contextmanager
def open_raster(path: Path, *, once: bool = False) -> Iterator[Reader]:
    """A georeferenced raster. A failure to read it, now or within, is an InputError.

    `once` says that no pixel will be read twice, so few are kept in memory.
    """
    if not path.is_dir():  # An ArcInfo grid is a folder.
        check_readable(path)
    try:
        with backend().open_file(path, once=once) as dataset:
            check_header(dataset, path.name)
            yield dataset
    except OSError as error:
        message = tr("{name} cannot be read as a raster ({reason}). Export it as a GeoTIFF.")
        if path.is_dir():
            message = tr(
                "{name} is a folder. Give one raster, or a virtual raster (.vrt) of tiles."
            )
        raise InputError(message.format(name=path.name, reason=error)) from error


@contextmanager
def _open_height_model(path: Path) -> Iterator[Reader]:
    with open_raster(path) as dataset:
        if sum(band.colour != ALPHA for band in dataset.bands) > 1:
            raise InputError(
                tr(
                    "{name} has {count} bands, and a height model has one. "
                    "Extract the band that holds the heights."
                ).format(name=path.name, count=len(dataset.bands))
            )
        yield dataset


def _own_frame(dataset: Reader, name: str) -> Frame:
    west, south, east, north = extent_of(dataset)
    return frame_of(crs_of(dataset), name, ((west + east) / 2, (south + north) / 2))


def band_unit(dataset: Reader) -> float | None:
    """The metres in the unit that the band names; None if it names no known one."""
    return BAND_UNITS.get(dataset.bands[0].unit.strip().lower())


def _terrain_unit(dataset: Reader, frame: Frame, name: str, job: Job) -> float:
    """The metres in one unit of height, where the band names none."""
    own = crs_of(dataset)
    if own is not None and len(own.axis_info) > 2:
        return own.axis_info[2].unit_conversion_factor
    if own is None or foreign_crs(dataset, frame) is None:
        return frame.vertical
    unit = 1.0 if own.is_geographic else own.axis_info[0].unit_conversion_factor
    if not math.isclose(unit, frame.vertical, rel_tol=1e-4):
        message = tr(
            "{name} names no unit of height, and is read in units of {unit:.4g} m to suit its CRS. "
            "The cloud's are {cloud:.4g} m. If that is wrong, set the unit of the raster's band."
        )
        job.note(message.format(name=name, unit=unit, cloud=frame.vertical), warning=True)
    return unit


def grid_around(bounds: Bounds, extent: Bounds, cell: float) -> Raster | None:
    """The cells of `extent` that lie near `bounds`, or None."""
    corner = np.array([extent.west, extent.south])
    near = bounds.grown(2 * cell)
    low = np.floor((np.maximum(near[:2], extent[:2]) - corner) / cell)
    high = np.ceil((np.minimum(near[2:], extent[2:]) - corner) / cell - 1e-6)
    columns, rows = (high - low).astype(int).tolist()
    if min(columns, rows) <= 0:
        return None
    check_size((rows, columns), cell)
    west, south = corner + low * cell
    return Raster(np.empty((rows, columns), np.float32), west, south, cell)


def _read_heights(pixels: HeightPixels, grid: Raster, frame: Frame) -> Raster:
    """The heights on this grid, in metres."""
    return grid.with_values(warp_to_grid(pixels, grid, frame, "bilinear")[0])


class HeightPixels(Pixels):
    """A height model's pixels in metres."""

    def __init__(
        self, dataset: Reader, content: Content, unit: float, decoding: Decoding = AS_DECLARED
    ) -> None:
        super().__init__(dataset, content)
        self._unit = unit * decoding.factor
        self._decoding = decoding

    def read(self, window: Window) -> FloatArray:
        values = super().read(window)
        values *= self._unit
        if self._decoding.is_limited:
            values[(values < MIN_VALUE[self.content]) | (values > MAX_VALUE)] = np.nan
        for mark in self._decoding.no_data:
            values[np.abs(values - mark) <= SAME_VALUE * abs(mark)] = np.nan
        return values
