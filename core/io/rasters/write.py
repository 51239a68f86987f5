"""Writing height models as GeoTIFFs of any size."""

from __future__ import annotations

import errno
import itertools
import math
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import OutputError
from ...base.frame import Frame
from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.text import tr
from ..raster_backends.choice import backend
from ..raster_backends.geometry import Window
from ..raster_backends.interface import Band, Grid, Writer
from .read import BAND_UNITS, extent_text
from .warp import grid_transform

NO_DATA = -9999.0
LAYOUT = {
    "TILED": "YES",
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "1",
    "PREDICTOR": "3",
    "SPARSE_OK": "YES",
    "BIGTIFF": "IF_SAFER",
}
SQUARE = 1024  # Cells a side. Whole tiles of the file are written at once, and never again.
SQUARES_CACHED = 4  # GDAL keeps what it has read until the file is closed.
MAX_MOSAIC_CELLS = 10**12  # 500 km square at 0.5 m. The index of its tiles takes 250 MB.


class DerivedBands(NamedTuple):
    """The names of some bands, and what makes them, as (bands, rows, columns), from a raster."""

    names: Sequence[str]
    make: Callable[[Raster], FloatArray]


def check_raster_name(path: Path) -> None:
    """Refuse a name that promises a format other than the one written."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise OutputError(
            tr("{name} would be a GeoTIFF. End its name in .tif.").format(name=path.name)
        )


def write_raster(path: Path, raster: Raster, frame: Frame, unit: float = 1.0) -> None:
    """A tiled, compressed GeoTIFF. `unit` is the metres in one unit of the values written."""
    write_mosaic(
        path, [raster.bounds], lambda _: raster, raster.cell, frame=frame, job=Job(), unit=unit
    )


def write_tree_ids(path: Path, ids: Raster, frame: Frame) -> None:
    """A GeoTIFF of whole numbers, in which 0 is no data."""
    write_mosaic(path, [ids.bounds], lambda _: ids, ids.cell, frame=frame, job=Job(), of_ids=True)


def write_mosaic(
    path: Path,
    extents: Sequence[Bounds],
    part: Callable[[int], Raster],
    cell: float,
    *,
    frame: Frame,
    job: Job,
    unit: float = 1.0,
    derived: DerivedBands | None = None,
    of_ids: bool = False,
) -> None:
    """Write one GeoTIFF from parts on one grid, loaded a few at a time. Gaps take no room in it.

    `part(n)` loads the raster that covers `extents[n]`. Extents and `cell` are in metres, and
    `unit` is the metres in one unit of the values written. `derived` bands take their place. With
    `of_ids`, the values are whole numbers, and 0 is no data. Parts may overlap where one has none.
    """
    check_raster_name(path)
    edges = np.array(extents)
    whole = Bounds(*edges[:, :2].min(axis=0), *edges[:, 2:].max(axis=0))
    rows = round((whole.north - whole.south) / cell)
    columns = round((whole.east - whole.west) / cell)
    if rows * columns > MAX_MOSAIC_CELLS:
        raise OutputError(
            tr(
                "{name} would cover {extent} m, which is too wide for one raster. Run places "
                "that lie far apart one by one, or use a larger cell size."
            ).format(name=path.name, extent=extent_text(whole))
        )
    corner = Raster(np.empty((0, 0), np.float32), whole.west, whole.north, cell)
    grid = Grid(columns, rows, grid_transform(corner, frame), frame.wkt)
    band = Band("float32", NO_DATA, unit=_band_unit_name(unit))
    band, layout = (Band("int32", 0), {**LAYOUT, "PREDICTOR": "2"}) if of_ids else (band, LAYOUT)
    bands = [band._replace(description=name) for name in derived.names] if derived else [band]
    squares = _squares(edges, whole, cell)
    checksums = []
    with backend().create_geotiff(path, grid, bands, layout) as dataset:
        for done, ((row, column), members) in enumerate(squares.items()):
            job.advance(0.8 * done / len(squares))
            size = min(SQUARE, rows - row), min(SQUARE, columns - column)
            west, south = whole.west + column * cell, whole.north - (row + size[0]) * cell
            square = Raster(np.full(size, np.nan, float if of_ids else "f4"), west, south, cell)
            for piece in map(part, members):
                own = piece.window(square.bounds).values
                np.copyto(square.window(piece.bounds).values, own, where=~np.isnan(own))
            stack = derived.make(square) if derived else square.values[None]
            values = np.nan_to_num(stack[:, ::-1] / np.float32(unit), nan=band.no_data or 0)
            values = values.astype(band.dtype, copy=False)
            window = Window(column, row, size[1], size[0])
            dataset.write(values, window)
            checksums.append((window, zlib.crc32(values.tobytes())))
    _verify_checksums(path, checksums, job.part(0.8, 1.0))


@contextmanager
def create_uncompressed(
    path: Path, grid: Grid, bands: Sequence[Band], *, tile: int | None, interleave: str
) -> Iterator[Writer]:
    """A GeoTIFF in tiles of this many pixels a side, or in strips, interleaved by BAND or PIXEL.

    GDAL does not report every failure to write, but the size of the file shows it.
    """
    layout = {"INTERLEAVE": interleave}
    if tile:
        layout.update(TILED="YES", BLOCKXSIZE=str(tile), BLOCKYSIZE=str(tile))
    with backend().create_geotiff(path, grid, bands, layout) as dataset:
        yield dataset
    step = tile or 1
    pixels = math.ceil(grid.height / step) * math.ceil(grid.width / step) * step**2
    if path.stat().st_size < pixels * len(bands) * np.dtype(bands[0].dtype).itemsize:
        raise OSError(errno.ENOSPC, tr("the file was cut short"))


def _band_unit_name(unit: float) -> str:
    """What GDAL calls the unit of this many metres; empty if it has no usual name."""
    return next((name for name, metres in BAND_UNITS.items() if math.isclose(metres, unit)), "")


def _verify_checksums(path: Path, checksums: list[tuple[Window, int]], job: Job) -> None:
    """Compare each window with its checksum, as GDAL does not report every failure to write."""
    for start in range(0, len(checksums), SQUARES_CACHED):
        job.advance(start / len(checksums))
        with backend().open_file(path) as dataset:
            for window, written in checksums[start : start + SQUARES_CACHED]:
                bands = list(range(1, len(dataset.bands) + 1))
                if zlib.crc32(dataset.read(bands, window).tobytes()) != written:
                    raise OSError(tr("it did not reach the disk whole"))


def _squares(edges: FloatArray, whole: Bounds, cell: float) -> dict[tuple[int, int], list[int]]:
    """By the first row and column of each square that is written at once, the parts in it."""
    columns = np.rint((edges[:, [0, 2]] - whole.west) / cell).astype(int)
    rows = np.rint((whole.north - edges[:, [3, 1]]) / cell).astype(int)
    squares = defaultdict(list)
    for number, spans in enumerate(zip(rows.tolist(), columns.tolist())):
        starts = (range(first // SQUARE * SQUARE, end, SQUARE) for first, end in spans)
        for row, column in itertools.product(*starts):
            squares[row, column].append(number)
    return dict(sorted(squares.items()))
