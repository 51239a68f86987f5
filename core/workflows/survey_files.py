"""The files of a delineation, which are point clouds or else canopy or surface models."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyproj

from ..base.arrays import FloatArray
from ..base.cells import Cells
from ..base.errors import InputError, NoDataError
from ..base.frame import Frame
from ..base.job import Job
from ..base.raster import Bounds, Raster, check_size
from ..base.text import tr
from ..io.clouds.catalogue import Catalogue, CloudFile, open_catalogue
from ..io.clouds.listing import raster_paths
from ..io.clouds.raster_tiles import open_rasters
from ..io.clouds.read import Cloud, RasterCloud
from ..io.rasters.terrain import TerrainTiles
from ..io.rasters.write import MAX_MOSAIC_CELLS
from ..io.reading_settings import AS_STATED, Reading
from ..terrain.marks import find_marks, note_marks, without_marks
from ..terrain.raster_kind import judge_cells
from ..terrain.settings import GroundSettings

# What a raster holds is judged from this many windows with data, of this side (m).
WINDOWS, WINDOW_SIDE = 16, 64.0
MAX_TRIED = 400  # Windows of a file. After that, larger ones are tried.


def open_inputs(
    inputs: Sequence[Path],
    job: Job,
    crs: pyproj.CRS | None = None,
    skip: Sequence[Path] = (),
    *,
    reading: Reading = AS_STATED,
    beside: Sequence[Path | None] = (),
) -> Catalogue:
    """As `open_catalogue`, but inputs that hold no point cloud may be rasters.

    `beside` are the rasters that have another role, and are passed over in a folder.
    """
    rasters = raster_paths(inputs, skip, [path for path in beside if path])
    if rasters:
        return open_rasters(inputs, rasters, job, crs, units=reading.units)
    return open_catalogue(inputs, job, crs, skip, reading=reading)


def check_one_raster(catalogue: Catalogue, cell: float) -> None:
    """Refuse, before any block is cut, files too far apart for one raster of such cells (m).

    Only the gaps between files count, since a stray point may widen the extent of one.
    """
    files = [file for file in catalogue.files if file.count]
    if len(files) < 2:
        return
    boxes = np.array([file.bounds for file in files])
    gaps = (boxes[:, :2].max(axis=0) - boxes[:, 2:].min(axis=0)).clip(0)
    if gaps.prod() / cell**2 > MAX_MOSAIC_CELLS:
        axis = int(gaps.argmax())
        one, other = files[boxes[:, 2 + axis].argmin()], files[boxes[:, axis].argmax()]
        message = tr(
            "{one} and {other} lie {distance:,.0f} km apart, which is too wide for one raster. If "
            "they are in different CRSs, reproject them to one. Otherwise run them one by one, or "
            "use a larger cell size."
        )
        distance = np.hypot(*(boxes[files.index(other), :2] - boxes[files.index(one), :2])) / 1000
        raise InputError(
            message.format(one=one.path.name, other=other.path.name, distance=distance)
        )


def cells_of(
    catalogue: Catalogue, settings: GroundSettings, dtm: Path | None, job: Job
) -> Cells | None:
    """The grid of a survey of rasters, and what its values are; None for point clouds.

    It is judged once for the whole survey, so that no two blocks differ in it.
    """
    tile = catalogue.files[0].raster
    if tile is None:
        return None
    windows = _sample(catalogue.files, job)
    if not windows:
        message = tr("{name} has no data in any cell. Check its no-data value.")
        raise InputError(message.format(name=catalogue.name))
    marks = find_marks(np.concatenate([window.values.ravel() for window in windows]))
    note_marks(marks, job)
    samples = [_rows(each.with_values(without_marks(each.values, marks))) for each in windows]
    samples = [rows for rows in samples if len(rows)]
    ground = None
    if dtm:
        tiles = TerrainTiles.open(dtm, catalogue.frame, job)
        ground = np.concatenate([_ground_under(rows, tiles, catalogue.frame) for rows in samples])
    sample = np.concatenate(samples)
    cells = judge_cells(tile.cells, sample, ground, settings, name=catalogue.name, job=job)
    if tile.file.in_bytes and not cells.are_heights and settings.ground == "auto":
        message = tr(
            "{name} holds whole numbers up to 255 with no ground at 0, like a grey image or a "
            "hillshade. Give a canopy model or a surface model. If it is one, set Ground to "
            "normalised or filter."
        )
        raise InputError(message.format(name=catalogue.name))
    pixel = tile.file.sides[0] * catalogue.frame.horizontal
    if cells.cell > 1.5 * pixel:
        message = tr("Its cells of {pixel:.2g} m were pooled to {cell:.2g} m by their maximum.")
        job.note(message.format(pixel=pixel, cell=cells.cell))
    return replace(cells, marks=marks)


def read_raster(
    path: Path,
    settings: GroundSettings,
    job: Job,
    *,
    dtm: Path | None = None,
    crs: pyproj.CRS | None = None,
    reading: Reading = AS_STATED,
) -> Cloud:
    """A whole canopy or surface model, as a cloud. `crs` and `reading` overrule what it says."""
    catalogue = open_inputs([path], job.part(0.0, 0.0), crs, reading=reading)
    (file,) = catalogue.files
    cells = cells_of(catalogue, settings, dtm, job.part(0.0, 0.2))
    if file.raster is None or cells is None:
        raise ValueError(f"{path} is no raster")
    rows, columns = cells.covering(file.bounds).values.shape
    check_size((rows * cells.split, columns * cells.split), cells.cell / cells.split)
    cloud = RasterCloud.of(catalogue.name, file.raster.read(file.bounds, file.frame), cells)
    return replace(cloud, frame=catalogue.frame, path=file.path)


def _sample(files: Sequence[CloudFile], job: Job) -> list[Raster]:
    """Up to WINDOWS windows with data, from all over the files. A damaged file gives none."""
    order = np.random.default_rng(0).permutation(len(files))
    found: list[Raster] = []
    fault = None
    for done, number in enumerate(order):
        job.advance(0.0)
        wanted = -(-(WINDOWS - len(found)) // (len(files) - done))
        try:
            found += [window for _, window in zip(range(wanted), _windows(files[number], job))]
        except InputError as error:
            fault = error
        if len(found) >= WINDOWS:
            break
    if fault and not found:
        raise fault
    return found


def _windows(file: CloudFile, job: Job) -> Iterator[Raster]:
    """A file's windows that have data, in a fixed but scattered order."""
    if file.raster is None:
        return
    west, south, east, north = file.bounds
    for side, most in ((WINDOW_SIDE, MAX_TRIED), (4 * WINDOW_SIDE, None)):
        columns, rows = (int(np.ceil(span / side)) for span in (east - west, north - south))
        has_data = False
        for number in np.random.default_rng(0).permutation(rows * columns)[:most]:
            job.advance(0.0)
            x, y = west + number % columns * side, south + number // columns * side
            bounds = Bounds(x, y, x + side, y + side).clipped(file.bounds)
            window = file.raster.read(bounds, file.frame)
            if np.isfinite(window.values).any():
                has_data = True
                yield window
        if has_data or rows * columns <= MAX_TRIED:
            return


def _rows(window: Raster) -> FloatArray:
    """The x, y and value of each cell that has data."""
    cells = np.nonzero(np.isfinite(window.values))
    return np.column_stack([*window.centres(*cells), window.values[cells]])


def _ground_under(rows: FloatArray, tiles: TerrainTiles, frame: Frame) -> FloatArray:
    """The terrain model's elevation (m) under rows of x and y; NaN where it has none."""
    x, y = rows[:, 0], rows[:, 1]
    with suppress(NoDataError):
        ground = tiles.read(frame, Bounds.around(x, y), Job())
        return np.where(ground.bounds.holds(x, y), ground.sample(x, y), np.nan)
    return np.full(len(rows), np.nan)
