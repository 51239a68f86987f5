"""Tree tops on a canopy model: the priors of the graph cuts (Lee et al. 2017, step D)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, IntArray, group_argmax, group_mean
from ..base.job import Job
from ..base.raster import Bounds, Raster, fill_nearest, nan_gaussian
from ..base.tiles import raster_tiles
from ..learned.centres import CentreMap, centre_map
from ..trees.settings import TopSettings
from .limbs import find_limbs
from .relief import disc_offsets, flood, smooth

TILE_SIZE, TILE_BUFFER = 200, 20  # In metres.
# The least basin that can feed a tree, in m² and m² a metre of height: a crown 1.6 m across at
# 5 m and 3 m across at 30 m, which is as slender as stand-grown conifers get.
MIN_BASIN, MIN_BASIN_GROWTH = 1.0, 0.2
# Shadow or bare ground in an image cuts a valley this deep (m) in the surface that is searched.
SHADOW_VALLEY_DEPTH = 4.0
SURE = 0.5  # A centre this strong is more likely a tree than not, so it is taken for no limb.


@dataclass(frozen=True)
class Tops:
    """Positions in metres, with the canopy's height at each."""

    x: FloatArray
    y: FloatArray
    height: FloatArray


def find_tops(
    chm: Raster,
    settings: TopSettings,
    job: Job,
    *,
    foliage: Raster | None = None,
    centres: CentreMap | None = None,
) -> Tops:
    """Find the tree tops on a canopy height model, and order them from south to north.

    `foliage` is the map of sunlit crown from a sharp image, which windows use. `centres` is the
    learned map of this canopy, if it is made already.
    """
    settings = settings.apply_sensitivity()
    if settings.top_method == "learned":
        centres = centres or centre_map(chm, job)
        x, y = centres.tops(chm, settings.min_height, settings.top_threshold)
        if settings.scale_to_stand:
            is_limb = find_limbs(chm, x, y, centres.width_at(x, y))
            x, y = np.array([x, y])[:, ~is_limb | (centres.strength_near(x, y) >= SURE)]
    else:
        find_in_tile = partial(_find_window_tops, chm, foliage, settings)
        found = job.map(find_in_tile, raster_tiles(chm, TILE_SIZE))
        x, y = np.concatenate([np.empty((2, 0)), *found], axis=1)
    order = np.lexsort((x, y))
    x, y = x[order], y[order]
    # Smoothing may move a summit off the highest return by a cell.
    east, north = chm.cell * np.array([[0, 1, -1, 0, 0], [0, 0, 0, 1, -1]])[..., None]
    heights_around = np.nan_to_num(chm.values[chm.index(x + east, y + north)])
    return Tops(x, y, heights_around.max(axis=0))


def _find_window_tops(
    chm: Raster, foliage: Raster | None, settings: TopSettings, tile: Bounds
) -> FloatArray:
    """(2, tops): the x and y of the tile's summits that are the highest in their window.

    The watershed method keeps only those whose basin is large enough for a tree.
    """
    block = chm.window(tile.grown(TILE_BUFFER))
    surface = smooth(block, settings.smoothing)
    if foliage is not None:
        surface = surface + _foliage_relief(foliage.window(block.bounds), block, settings.smoothing)
    is_tall = np.nan_to_num(block.values) >= settings.min_height
    rows, columns = _find_summits(surface, is_tall)
    radius = (settings.window + settings.window_growth * surface[rows, columns]) / 2 / block.cell
    kept = _is_highest_within(surface, rows, columns, radius)
    rows, columns = rows[kept], columns[kept]
    if settings.top_method == "watershed":
        basins = flood(surface, rows, columns, is_tall)
        area = np.bincount(basins[basins >= 0], minlength=len(rows)) * block.cell**2
        kept = area >= MIN_BASIN + MIN_BASIN_GROWTH * surface[rows, columns]
        rows, columns = rows[kept], columns[kept]
    x, y = block.centres(rows, columns)
    return np.array([x, y])[:, tile.holds(x, y)]


def _foliage_relief(foliage: Raster, block: Raster, sigma: float) -> FloatArray:
    """The metres that the image adds to each cell, so that shadows between crowns are valleys."""
    if np.isnan(foliage.values).all():
        return np.zeros_like(block.values)
    share = fill_nearest(nan_gaussian(foliage.values, max(sigma / foliage.cell, 0.5)))
    x, y = block.centres(*np.indices(block.values.shape))
    return (SHADOW_VALLEY_DEPTH * foliage.with_values(share).sample(x, y)).round(4)


def _find_summits(surface: FloatArray, is_tall: BoolArray) -> tuple[IntArray, IntArray]:
    """The row and column of the middle cell of each tall patch that has no higher neighbour."""
    is_summit = is_tall & (surface == ndimage.maximum_filter(surface, 3))
    patches, count = ndimage.label(is_summit, np.ones((3, 3)))
    rows, columns = np.nonzero(patches)
    patch = patches[rows, columns] - 1
    row_offset, column_offset = (
        axis - group_mean(patch, axis.astype(float), count)[patch] for axis in (rows, columns)
    )
    middle = group_argmax(patch, -np.hypot(row_offset, column_offset).round(6), count)
    return rows[middle], columns[middle]


def _is_highest_within(
    surface: FloatArray, rows: IntArray, columns: IntArray, radius: FloatArray
) -> BoolArray:
    """Whether each of these cells has no higher one within its own `radius`, in cells."""
    reach = int(radius.max(initial=0))
    padded = np.pad(surface, reach)
    height = surface[rows, columns]
    highest = np.ones(len(rows), bool)
    for row, column in disc_offsets(reach):
        higher = padded[rows + reach + row, columns + reach + column] > height
        highest &= ~higher | (math.hypot(row, column) > radius)
    return highest
