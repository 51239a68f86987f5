"""The canopy height model (CHM)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, IntArray
from ..base.job import Job
from ..base.points import Points
from ..base.raster import Bounds, Raster, fill_nearest
from ..base.tiles import Tile, point_tiles
from ..base.units import TALLEST_TREE
from . import sparse
from .heights import Terrain
from .settings import CanopySettings

WIDEST_HOLE = 4.0  # Wider voids (m) are water or lie outside the survey, and stay no data.
WIDEST_PIT = 1.5  # A pulse slips between branches; a wider opening (m) is a gap between crowns.
MIN_PIT_DEPTH = 1.0  # Shallower dips (m) are the crown's own texture.
TILE_SIZE, TILE_BUFFER = 200, 20
# Where the other grids of a blend lie, east and north in cells.
BLEND_SHIFTS = [(i / 3, j / 3) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j]


def canopy_model(
    terrain: Terrain, settings: CanopySettings, job: Job, part_of: Bounds | None = None
) -> Raster:
    """The height of the vegetation's surface in metres.

    It is 0 on open ground and on buildings, and NaN where nothing was surveyed. If the points
    are `part_of` a survey with these bounds, it ends where that survey's would: the last cells are
    filled, and so bear on the trees beside them.
    """
    kept = ~terrain.is_noise & (terrain.points.height <= TALLEST_TREE)
    x, y = terrain.points.x[kept], terrain.points.y[kept]
    height = (terrain.points.height * terrain.is_vegetation)[kept].clip(0)
    cell = settings.cell_size
    bounds = Bounds.around(x, y) if len(x) else Bounds(0, 0, 0, 0)
    if part_of is not None:
        is_near = np.abs(np.subtract(part_of, bounds)) <= WIDEST_HOLE / 2
        bounds = Bounds(*np.where(is_near, part_of, bounds).tolist())
    chm = Raster.covering(bounds, cell)

    def surface(tile: Tile) -> FloatArray:
        block = chm.window(tile.buffered)
        values = _surface(
            block, x[tile.points], y[tile.points], height[tile.points], settings=settings
        )
        return block.with_values(values).window(tile.bounds.grown(cell)).values

    tiles = point_tiles(x, y, TILE_SIZE, TILE_BUFFER)
    for tile, values in zip(tiles, job.map(surface, tiles)):
        # One cell wider, as a cell on a tile's edge may have its centre in an empty tile.
        chm.window(tile.bounds.grown(cell)).values[:] = values
    return chm


def mend_surface(values: FloatArray, cell: float, *, fill_pits: bool) -> FloatArray:
    """Heights (m) in cells of `cell` metres with their small holes filled, and perhaps pits."""
    values = _fill_holes(values, cell)
    return _fill_pits(values, cell) if fill_pits else values


def terrain_on(chm: Raster, terrain: Terrain) -> Raster:
    """The ground's elevation (m) on the canopy model's grid; NaN where that has no data."""
    rows, columns = np.nonzero(np.isfinite(chm.values))
    values = np.full_like(chm.values, np.nan)
    values[rows, columns] = terrain.dtm.sample(*chm.centres(rows, columns))
    return chm.with_values(values)


def _surface(
    block: Raster, x: FloatArray, y: FloatArray, height: FloatArray, *, settings: CanopySettings
) -> FloatArray:
    """The canopy's height (m) in each cell of the block, from the points in it."""
    highest = block.highest(x, y, height)
    if settings.fill_pits and (raised := _over_sparse_pits(highest, x, y, height)) is not None:
        highest, height = block.highest(x, y, raised), raised
    mend = partial(mend_surface, cell=block.cell, fill_pits=settings.fill_pits)
    own = mend(highest.values)
    if not (settings.blend_cells and settings.fill_pits):
        return own
    total = own.astype(float)
    for east, north in block.cell * np.array(BLEND_SHIFTS):
        shifted = mend(block.highest(x + east, y + north, height).values)
        total += np.where(np.isnan(shifted), own, shifted)
    blended = (total / (1 + len(BLEND_SHIFTS))).astype(np.float32)
    known = np.nan_to_num(own)
    return np.where(known == ndimage.maximum_filter(known, 3), own, blended)


def _over_sparse_pits(
    highest: Raster, x: FloatArray, y: FloatArray, height: FloatArray
) -> FloatArray | None:
    """The points' heights, raised out of the pits that sparse pulses leave; None if none are."""
    if highest.cell != sparse.CELL:
        highest = Raster.covering(Bounds.around(x, y), sparse.CELL).highest(x, y, height)
    closed = sparse.close_pits(highest, MIN_PIT_DEPTH)
    return None if closed is None else np.fmax(height, closed.values[closed.index(x, y)])


def _fill_holes(values: FloatArray, cell: float) -> FloatArray:
    """Cells that no pulse hit take the mean of their neighbours, ring by ring."""
    rings = math.ceil(WIDEST_HOLE / 2 / cell)
    surveyed = ndimage.grey_closing(np.isfinite(values).astype(np.uint8), 2 * rings + 1) > 0
    for _ in range(rings):
        known = np.isfinite(values)
        if (known | ~surveyed).all():
            break
        count = _sum_of_nine(known.astype(np.float32))
        mean = _sum_of_nine(np.where(known, values, 0)) / np.maximum(count, 1)
        values = np.where(surveyed & ~known & (count > 0), mean, values)
    return values


def _sum_of_nine(values: FloatArray) -> FloatArray:
    """The sum of each 3 × 3 window, with zeros outside."""
    padded = np.pad(values.astype(float), 1)
    threes = padded[:-2] + padded[1:-1] + padded[2:]
    return (threes[:, :-2] + threes[:, 1:-1] + threes[:, 2:]).astype(values.dtype)


def _fill_pits(values: FloatArray, cell: float) -> FloatArray:
    """Cells well under the median of their surroundings take that median. No top is lowered."""
    width = 2 * max(round((WIDEST_PIT / cell - 1) / 2), 1) + 1
    known = np.nan_to_num(fill_nearest(values))
    median = _median_of_nine(known) if width == 3 else ndimage.median_filter(known, width)
    return np.where(median - values > MIN_PIT_DEPTH, median, values)


def _median_of_nine(values: FloatArray) -> FloatArray:
    """The median of each 3 × 3 window, ten times as quick as scipy's filter.

    Each column of three is sorted once, and serves three windows.
    """
    padded = np.pad(values, 1, "symmetric")
    columns = _sorted_three(padded[:-2], padded[1:-1], padded[2:])
    lows, middles, highs = (_sorted_three(c[:, :-2], c[:, 1:-1], c[:, 2:]) for c in columns)
    return _sorted_three(lows[2], middles[1], highs[0])[1]


def _sorted_three(one: FloatArray, two: FloatArray, three: FloatArray) -> tuple[FloatArray, ...]:
    """The lowest, the middle and the highest of three arrays, cell by cell."""
    low, high = np.minimum(one, two), np.maximum(one, two)
    return np.minimum(low, three), np.maximum(low, np.minimum(high, three)), np.maximum(high, three)


def labelled_canopy(points: Points, tree_id: IntArray, surveyed: BoolArray, job: Job) -> Raster:
    """The canopy model of the `surveyed` points, in which those with tree id 0 count as ground."""
    terrain = Terrain(
        points,
        is_noise=~surveyed,
        is_ground=tree_id == 0,
        is_vegetation=tree_id > 0,
        dtm=Raster.covering(Bounds(0, 0, 0, 0), 1.0),  # Not read: the heights are known.
    )
    return canopy_model(terrain, CanopySettings(), job)
