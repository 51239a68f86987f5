"""Convex outlines drawn with a sharp image, which shows edges between the laser's returns."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, IntArray
from ..base.job import Job
from ..base.points import Points
from ..base.raster import Raster, nan_gaussian
from ..base.tiles import Tile, point_tiles
from .canopy_outlines import with_outlines
from .outlines import convex_outlines, without_strays
from .settings import CrownSettings
from .table import Trees

PIXEL_REACH = 0.6  # A pixel shows the tree of a return this near (m).
LEAF_SCALE = 0.3  # The image is blurred by this (m), so that the gaps between twigs close.
MIN_SHOWN = 0.25  # A crown of which the image shows less keeps the outline of its points.
TILE_SIZE, TILE_BUFFER = 100, 5


def refine_outlines(
    trees: Trees,
    points: Points,
    tree_id: IntArray,
    seen: BoolArray,
    *,
    foliage: Raster,
    settings: CrownSettings,
    job: Job,
) -> Trees:
    """Each outline becomes the mean of that of its points and that of its sunlit pixels.

    The laser overshoots a crown's edge, and the camera loses its shaded side.
    """
    own = np.flatnonzero(seen & (tree_id > 0))
    tree = np.searchsorted(trees.columns["tree_id"], tree_id[own])
    upper = points.height[own] >= settings.outline_level * trees.columns["height"][tree]
    x, y, tree = points.x[own[upper]], points.y[own[upper]], tree[upper]

    def pixels_in(tile: Tile) -> np.ndarray:
        block = foliage.window(tile.buffered)
        near = tile.points
        if not block.values.size:
            return np.empty((3, 0))
        shown = nan_gaussian(block.values, LEAF_SCALE / block.cell) > 0.5
        xy = np.array(block.centres(*np.nonzero(shown)))
        xy = xy[:, tile.bounds.holds(*xy)]
        search = cKDTree(np.c_[x[near], y[near]], balanced_tree=False)
        nearest = search.query(xy.T, distance_upper_bound=PIXEL_REACH)[1]
        hit = nearest < len(near)
        return np.array([*xy[:, hit], tree[near[nearest[hit]]]])

    found = job.map(pixels_in, point_tiles(x, y, TILE_SIZE, TILE_BUFFER))
    pixels = np.concatenate([np.empty((3, 0)), *found], axis=1)
    return _blend_outlines(trees, pixels, foliage, settings.rounding) if pixels.size else trees


def _blend_outlines(trees: Trees, pixels: np.ndarray, foliage: Raster, rounding: float) -> Trees:
    count = len(trees)
    area = trees["crown_area"]
    tree = pixels[2].astype(np.intp)
    xy = pixels[:2].T - trees.top[tree]
    kept = without_strays(tree, xy[:, 0], xy[:, 1], count)
    shown = np.bincount(tree[kept], minlength=count) * foliage.cell**2 > MIN_SHOWN * area
    # A crown that runs off the image would be drawn short.
    corners = trees.corners[..., 0], trees.corners[..., 1]
    shown &= foliage.bounds.grown(1.0).holds(*corners).all(axis=1)
    shown &= np.isfinite(foliage.values[foliage.index(*corners)]).mean(axis=1) > 0.9
    # Each top counts as a pixel, so that no tree has none.
    tree = np.r_[np.arange(count), tree[kept]]
    xy = np.r_[np.zeros((count, 2)), xy[kept]]
    order = np.argsort(tree, kind="stable")
    drawn = convex_outlines(tree[order], xy[order, 0], xy[order, 1], rounding) + trees.top[:, None]
    # Their sides have the same bearings, so the mean is convex and holds the top too.
    outline = np.where(shown[:, None, None], (trees.corners + drawn) / 2, trees.corners)
    return with_outlines(trees, outline)
