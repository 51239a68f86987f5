"""From the cells of a canopy or surface model to heights above the ground."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import BoolArray, FloatArray
from ..base.cells import Cells
from ..base.job import Job
from ..base.points import Points, Returns
from ..base.raster import Raster, fill_nearest
from ..base.text import tr
from .canopy import mend_surface
from .heights import (
    GROUND_BAND,
    Terrain,
    check_heights,
    fill_given_model,
    filtered_ground,
    model_ground,
    note_structures,
)
from .settings import CanopySettings, GroundSettings
from .structures import find_structures
from .visibility import warn_of_hidden_ground

WIDEST_PITTED_CELL = 0.75  # A low cell that is wider (m) is a gap between crowns, and no pit.


def raster_terrain(
    returns: Returns,
    cells: Cells,
    settings: GroundSettings,
    canopy: CanopySettings,
    *,
    job: Job,
    dtm: Raster | None = None,
) -> tuple[Terrain, Raster]:
    """What `find_terrain` gives for a cloud, and the canopy model on the raster's own grid.

    A given terrain model `dtm` is subtracted from a surface model. To a canopy model it only adds
    the elevations. Without one, those are counted from 0.
    """
    x, y = returns.x, returns.y
    grid = cells.grid_under(x, y)
    cell_of_point = grid.cells(x, y)
    grid.values.ravel()[cell_of_point] = returns.z
    if cells.zero_is_void:
        grid.values[grid.values == 0] = np.nan
    has_ground = dtm is not None or not cells.are_heights
    heights, dtm = _heights_of_cells(grid, cells, settings, dtm, job=job.part(0.0, 0.7))
    is_noise = np.isnan(heights.values.ravel()[cell_of_point])
    fill_pits = canopy.fill_pits and cells.cell <= WIDEST_PITTED_CELL
    heights = heights.with_values(mend_surface(heights.values, cells.cell, fill_pits=fill_pits))
    height = _heights_of_points(heights, cells, x, y)
    points = Points(x, y, height + np.nan_to_num(dtm.sample(x, y)), height)

    is_ground = ~is_noise & (height <= GROUND_BAND)
    is_vegetation = ~is_noise & ~is_ground
    is_built = np.zeros_like(is_noise) if returns.masked is None else is_vegetation & returns.masked
    if settings.remove_structures:
        found = find_structures(points, ~is_noise, is_vegetation, job.part(0.7, 1.0))
        note_structures(found & ~is_built, job)
        is_built |= found
    terrain = Terrain(points, is_noise, is_ground, is_vegetation & ~is_built, dtm, is_built)
    terrain = replace(terrain, is_raster=True, has_elevations=has_ground)
    return terrain, _canopy(heights, terrain)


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
    possible: BoolArray = check_heights(height, np.ones(len(z), bool), job)
    if not possible.all():
        message = tr("If the raster is not in metres or feet, set the unit or scale of its band.")
        job.note(message, warning=True)
    values = np.full_like(grid.values, np.nan)
    values[rows, columns] = np.where(possible, height.clip(0), np.nan)
    return grid.with_values(values), dtm


def _heights_of_points(heights: Raster, cells: Cells, x: FloatArray, y: FloatArray) -> FloatArray:
    """Each point's height (m), as float32.

    A cell's value is the highest that lies in it. So of its points, the one that is nearest to
    higher cells gets that value, and the others slope down from it.
    """
    cell = heights.cells(x, y)
    own = np.nan_to_num(heights.values.ravel()[cell])
    if cells.split == 1:
        return own
    between = np.nan_to_num(heights.with_values(fill_nearest(heights.values)).sample(x, y))
    between = between.astype(np.float32)
    drop = heights.highest(x, y, between).values.ravel()[cell] - between
    return np.asarray((own - drop).clip(0), np.float32)


def _canopy(heights: Raster, terrain: Terrain) -> Raster:
    """The heights, with 0 on open ground and on buildings, as `canopy_model` gives a cloud's."""
    points = terrain.points
    tallest = heights.highest(points.x, points.y, points.height * terrain.is_vegetation).values
    values = np.where(np.isnan(tallest) | np.isnan(heights.values), heights.values, tallest)
    return heights.with_values(values)
