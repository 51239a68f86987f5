"""From the cells of a canopy or surface model to heights above the ground."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray
from ..base.cells import Cells
from ..base.job import Job
from ..base.points import Points, Returns
from ..base.raster import Raster, fill_nearest
from .canopy import mend_surface
from .class_notes import MASKED
from .given_model import fill_given_model
from .heights import (
    GROUND_BAND,
    Terrain,
    check_heights,
    filtered_ground,
    model_ground,
    note_structures,
)
from .marks import find_marks, note_marks, without_marks
from .settings import CanopySettings, GroundSettings
from .structures import find_structures
from .visibility import warn_of_hidden_ground

STRUCTURE_CELL = 0.5  # In metres.
HIGHEST_ROOF = 25.0  # A surface cannot tell a higher one (m) from the flat crown of an emergent.
WIDEST_PITTED_CELL = 0.75  # A low cell that is wider (m) is a gap between crowns, and no pit.


def raster_terrain(
    returns: Returns,
    cells: Cells,
    settings: GroundSettings,
    canopy: CanopySettings,
    *,
    min_height: float,
    job: Job,
    dtm: Raster | None = None,
) -> tuple[Terrain, Raster]:
    """What `find_terrain` gives for a cloud, and the canopy model on the raster's own grid.

    A given terrain model `dtm` is subtracted from a surface model. To a canopy model it only adds
    the elevations. Without one, those are counted from 0. Every point of a cell that has a tree's
    `min_height` (m) has it too.
    """
    x, y = returns.x, returns.y
    grid = cells.grid_under(x, y)
    cell_of_point = grid.cells(x, y)
    grid.values.ravel()[cell_of_point] = returns.z
    grid = grid.with_values(without_marks(grid.values, cells.marks))
    missed = find_marks(grid.values)  # Those that the survey's sample did not meet.
    note_marks(missed, job)
    grid = grid.with_values(without_marks(grid.values, missed))
    if cells.zero_is_void:
        grid.values[grid.values == 0] = np.nan
    has_ground = dtm is not None or not cells.are_heights
    heights, dtm = _heights_of_cells(grid, cells, settings, dtm, job=job.part(0.0, 0.7))
    is_noise = np.isnan(heights.values.ravel()[cell_of_point])
    fill_pits = canopy.fill_pits and cells.cell <= WIDEST_PITTED_CELL
    heights = heights.with_values(mend_surface(heights.values, cells.cell, fill_pits=fill_pits))
    height = _heights_of_points(heights, x, y, min_height)
    points = Points(x, y, height + np.nan_to_num(dtm.sample(x, y)), height)

    is_ground = ~is_noise & (height <= GROUND_BAND)
    is_vegetation = ~is_noise & ~is_ground
    is_built = np.zeros_like(is_noise) if returns.masked is None else is_vegetation & returns.masked
    left_out_by = np.where(is_built, MASKED, -1).astype(np.int16)
    if settings.remove_structures:
        built = _find_structures(heights, dtm, job.part(0.7, 1.0))
        found = is_vegetation & built.ravel()[cell_of_point]
        note_structures(found & ~is_built, job)
        is_built |= found
    is_vegetation &= ~is_built
    terrain = Terrain(
        points,
        is_noise,
        is_ground,
        is_vegetation,
        dtm,
        is_built,
        is_raster=True,
        has_elevations=has_ground,
        left_out_by=left_out_by,
    )
    heights.values.ravel()[cell_of_point[is_built]] = 0  # As in a cloud's canopy model.
    heights.values[heights.values <= GROUND_BAND] = 0
    return terrain, heights


def _heights_of_cells(
    grid: Raster, cells: Cells, settings: GroundSettings, dtm: Raster | None, *, job: Job
) -> tuple[Raster, Raster]:
    """Each cell's height (m), or NaN where it is too high for a tree; and the terrain model."""
    rows, columns = np.nonzero(np.isfinite(grid.values))
    x, y = grid.centres(rows, columns)
    z = grid.values[rows, columns].astype(float)
    is_filtered = dtm is None and not cells.are_heights and len(z) > 0
    if is_filtered:
        ground = filtered_ground(x, y, z, settings, job=job.part(0.0, 0.6))
        dtm = model_ground(x, y, z, ground, job=job.part(0.6, 1.0))
    elif dtm is None:
        dtm = Raster(np.zeros((1, 1), np.float32), grid.west, grid.south, grid.cell)
    else:
        dtm = fill_given_model(dtm, x, y, job)
    height = z if cells.are_heights else np.nan_to_num(z - dtm.sample(x, y))
    if is_filtered:
        warn_of_hidden_ground(Points(x, y, z, height), dtm, job)
    possible = check_heights(height, np.ones(len(z), bool), job, of_raster=True)
    values = np.full_like(grid.values, np.nan)
    values[rows, columns] = np.where(possible, height.clip(0), np.nan)
    return grid.with_values(values), dtm


def _find_structures(heights: Raster, dtm: Raster, job: Job) -> BoolArray:
    """Which cells are on buildings, wires or poles.

    Points between the cells would be as smooth as a roof, so only the cells are searched. Coarse
    ones are shrunk, with all that they show, until they are as dense as the search needs.
    """
    cells = np.nonzero(np.isfinite(heights.values))
    (x, y), height = heights.centres(*cells), heights.values[cells]
    scale = min(STRUCTURE_CELL / heights.cell, 1)
    z = height + np.nan_to_num(dtm.sample(x, y))
    points = Points(scale * x, scale * y, scale * z, height)
    built = np.zeros(heights.values.shape, bool)
    candidates = (height > GROUND_BAND) & (height <= HIGHEST_ROOF)
    built[cells] = find_structures(points, np.ones(len(x), bool), candidates, job)
    return built


def _heights_of_points(heights: Raster, x: FloatArray, y: FloatArray, least: float) -> FloatArray:
    """Each point's height (m), as float32.

    A cell's value is the highest that lies in it, which widens every crown by half a cell. So the
    surface is worn back by as much, though to no less than `least`. A summit keeps its value, at
    the highest of its points.
    """
    surface = heights.with_values(np.nan_to_num(fill_nearest(heights.values)))
    cell, half = heights.cells(x, y), heights.cell / 2
    own = np.nan_to_num(heights.values.ravel()[cell])
    worn = surface.sample(x, y)
    for east, north in (half, 0), (-half, 0), (0, half), (0, -half):
        np.minimum(worn, surface.sample(x + east, y + north), out=worn)
    worn = worn.astype(np.float32)
    is_summit = (ndimage.maximum_filter(surface.values, 3) == surface.values).ravel()[cell]
    drop = heights.highest(x, y, worn).values.ravel()[cell] - worn
    worn = np.where(is_summit, own - drop, np.minimum(worn, own))
    return np.maximum(worn, np.where(own >= least, np.float32(least), np.float32(0)))
