"""Canopy or surface models as the files of a survey, whose points are their cells."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyproj

from ...base.cells import Cells
from ...base.errors import InputError
from ...base.frame import Frame, unit_name
from ...base.job import Job
from ...base.raster import Bounds
from ...base.text import tr
from ..rasters.limits import check_cells_show_trees, check_pixel_size
from ..rasters.surfaces import ImageError, SurfaceFile, pooled_cell, scan_surface
from ..reading_settings import METRES, UnitSettings
from .catalogue import Catalogue, CloudFile, RasterTile, ScannedFile, none_readable, survey_frame
from .las_crs import CrsRecords
from .listing import is_collection, name_files, note_skipped, survey_name

ANY_HEIGHT = 1e6  # As the step (m) of z, it makes the cells of one place duplicates of each other.
COMPARED_PAIRS, COMPARED_SIDE = 20, 250.0  # Of rasters of one place; the side is in metres.
# They are different models if this share of their cells differ by this much (m).
DIFFERING_SHARE, DIFFERENCE = 0.02, 1.0


def open_rasters(
    inputs: Sequence[Path],
    paths: Sequence[Path],
    job: Job,
    crs: pyproj.CRS | None,
    *,
    units: UnitSettings,
) -> Catalogue:
    """The survey in the rasters `paths`, which the user gave as `inputs`, on one grid.

    `crs` and `units` overrule what the files say.
    """
    note_skipped(inputs, paths, job, of_rasters=True)
    surfaces, faults = _scan_files(paths, job)
    frame, verticals = _frame_of(surfaces, crs, units, job)
    usable = []
    for surface in surfaces:
        try:
            check_pixel_size(surface.path.name, surface.sides[0] * frame.horizontal)
            check_cells_show_trees(surface.path.name, surface.sides[1] * frame.horizontal)
            usable.append(surface)
        except InputError as error:
            faults.append(str(error))
    if not usable:
        raise none_readable(faults)
    cells = _common_grid(usable, frame)
    files = tuple(
        _place_file(surface, replace(frame, vertical=verticals[surface.path]), cells)
        for surface in usable
    )
    _check_one_model(files, job)
    several = len(paths) > 1 or any(map(is_collection, inputs))
    return Catalogue(survey_name(inputs, paths), files, frame, tuple(faults), several)


def _scan_files(paths: Sequence[Path], job: Job) -> tuple[list[SurfaceFile], list[str]]:
    """The height models, of which there must be one, and a message for each damaged file."""
    surfaces, faults, images = [], [], {}
    for path in job.each(paths):
        try:
            surfaces.append(scan_surface(path))
        except ImageError as error:
            images[path] = str(error)
        except InputError as error:
            faults.append(str(error))
    if not surfaces:
        raise none_readable([*faults, *images.values()])
    if images:
        message = tr("{name} was left out, as it is an image. To use it, give it as the imagery.")
        job.note(message.format(name=name_files(list(images))))
    return surfaces, faults


def _frame_of(
    surfaces: list[SurfaceFile], crs: pyproj.CRS | None, units: UnitSettings, job: Job
) -> tuple[Frame, dict[Path, float]]:
    """The one frame, and the metres in a unit of each file's values."""
    chosen = METRES.get(units.vertical_unit)
    first = surfaces[0].unit
    if first and not chosen and all(surface.unit for surface in surfaces):
        # Nothing is left to the CRS. A terrain model hardly shares a unit such as the centimetre.
        named = {unit_name(metres): name for name, metres in METRES.items()}
        units = replace(units, vertical_unit=named.get(unit_name(first), "metre"))
    entries = [
        ScannedFile(each.path, 1, each.extent, CrsRecords((each.wkt,), (), b"", True), "", ())
        for each in surfaces
    ]
    frame, verticals, _ = survey_frame(entries, crs, units, job)
    return frame, {
        surface.path: chosen or surface.unit or verticals.get(entry.records, frame.vertical)
        for surface, entry in zip(surfaces, entries)
    }


def _common_grid(surfaces: list[SurfaceFile], frame: Frame) -> Cells:
    """The grid of the finest file. Pooled cells are counted from the origin, not from a tile."""
    finest = min(surfaces, key=lambda surface: round(surface.sides[0], 6))
    pixel = finest.sides[0] * frame.horizontal
    west, south = (math.remainder(edge * frame.horizontal, pixel) for edge in finest.extent[:2])
    west, south = (0.0 if abs(edge) < 1e-6 * pixel else edge for edge in (west, south))
    return Cells(west, south, pooled_cell(pixel))


def _place_file(surface: SurfaceFile, frame: Frame, cells: Cells) -> CloudFile:
    grid = cells.covering(Bounds(*(edge * frame.horizontal for edge in surface.extent)))
    step = cells.cell / cells.split / 2
    return CloudFile(
        surface.path,
        count=grid.values.size * cells.split**2,
        bounds=grid.bounds,
        frame=frame,
        crs_given=False,
        stamp=f"{surface.stamp} {cells}",
        precision=(step, step, ANY_HEIGHT),
        raster=RasterTile(surface, cells),
    )


def _check_one_model(files: Sequence[CloudFile], job: Job) -> None:
    """Refuse two different models of one place, such as the surface and the terrain."""
    for one, other in job.each(list(itertools.islice(_stacked(files), COMPARED_PAIRS))):
        shared = one.bounds.clipped(other.bounds)
        x, y = (shared.west + shared.east) / 2, (shared.south + shared.north) / 2
        middle = Bounds(x, y, x, y).grown(COMPARED_SIDE / 2).clipped(shared)
        first, second = (f.raster.read(middle, f.frame).values for f in (one, other) if f.raster)
        gaps = np.abs(first - second)
        if np.count_nonzero(gaps > DIFFERENCE) > DIFFERING_SHARE * np.isfinite(gaps).sum():
            message = tr(
                "{one} and {other} are different models of the same place. Give only the canopy "
                "models or only the surface models as the input. If one is of the terrain, give "
                "it as the terrain model (DTM), or a virtual raster (.vrt) of all such tiles."
            )
            raise InputError(message.format(one=one.path.name, other=other.path.name))


def _stacked(files: Sequence[CloudFile]) -> Iterator[tuple[CloudFile, CloudFile]]:
    """The pairs of files that share over half of the smaller one's extent."""
    boxes = np.array([file.bounds for file in files])
    low, high = boxes[:, :2], boxes[:, 2:]
    areas = (high - low).prod(axis=1)
    for number, file in enumerate(files):
        sides = np.minimum(high[number:], high[number]) - np.maximum(low[number:], low[number])
        stacked = 2 * sides.clip(0).prod(axis=1) > np.minimum(areas[number:], areas[number])
        yield from ((file, files[number + step]) for step in np.flatnonzero(stacked)[1:])
