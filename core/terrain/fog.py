"""Fog, smoke and low cloud: a layer of returns that floats over the canopy.

Crowns on bare stems float too. What tells them apart is shape: a crown is higher in one place than
in the next, and in fog a return's height has nothing to do with its place.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, IntArray, cell_keys, group_mean
from ..base.job import Job
from ..base.points import Points
from ..base.raster import cell_index
from ..base.text import tr
from ..base.units import TALLEST_TREE

# Lengths are metres.
COLUMN, CELL, LEVEL = 8, 2, 2  # A column is a square of cells, and is cut into levels.
GAP = 8  # Of empty air under a layer, in each of its columns.
LOWEST = 24  # No lower layer is looked for.
MIN_COLUMNS, MIN_POINTS = 6, 30
MAX_TOUCHING = 0.25  # The share of a layer that may lie beside something that stands.
MAX_RELIEF = 0.06  # The share of the variance of its heights in a column that lies between cells.
MIN_PAIRS = 100  # Fewer returns that share a cell do not show whether there is any relief.
MIN_COVER = 0.6  # Wires fill less of the cells that scattered returns would.
MIN_DEPTH = 0.25  # A standard deviation of heights. A roof has less.
SHEET_HEIGHT, SHEET_DEPTH = 50.0, 1.5  # So high up, no canopy is as thin.
HAZE_SHARE = 0.05  # A canopy stops more of the returns in its columns.
MAX_SHARE = 0.95  # With nothing under it, a layer is the land over a wrong terrain model.


def find_fog(points: Points, kept: BoolArray, job: Job) -> BoolArray:
    """Which of the `kept` points lie in a floating layer without the shape of crowns.

    Points that are too high for any tree are not among them. A warning counts those that are.
    """
    fog = np.zeros(len(points), bool)
    height = points.height
    rows = np.flatnonzero(kept & (height >= LOWEST - GAP) & (height <= TALLEST_TREE))
    if len(rows) < MIN_POINTS or height[rows].max() < LOWEST:
        return fog
    layer = _floating_layers(points.x[rows], points.y[rows], height[rows])
    if layer is None:
        return fog
    rows, layer = rows[layer > 0], layer[layer > 0] - 1
    fog[rows] = _are_shapeless(points, kept, rows, layer)[layer]
    if fog.any():
        message = tr(
            "A layer floats {height:.0f} m above the ground, over the canopy, like fog, smoke or "
            "low cloud. Its {count:,} points were left out as noise, and it may hide trees. If it "
            "is foliage, switch off Remove noise."
        )
        job.note(message.format(height=np.median(height[fog]), count=fog.sum()), warning=True)
    return fog


def _floating_layers(x: FloatArray, y: FloatArray, height: FloatArray) -> IntArray | None:
    """Each point's wide layer with empty air under it, from 1, or 0; None if there is no layer."""
    column, row = (index - index.min() for index in (cell_index(x, COLUMN), cell_index(y, COLUMN)))
    level = ((height - (LOWEST - GAP)) * (1 / LEVEL)).astype(np.intp)
    shape = int(column.max()) + 1, int(row.max()) + 1, int(level.max()) + 1
    voxel = (column * shape[1] + row) * shape[2] + level
    occupied = np.zeros(shape, bool)
    occupied.ravel()[voxel] = True
    # Each voxel reaches up over any air that is too thin to be a gap, and so does the floor.
    steps = GAP // LEVEL
    filled = occupied.copy()
    for step in range(1, steps):
        filled[..., step:] |= occupied[..., :-step]
    filled[..., : steps - 1] = True
    standing = np.logical_and.accumulate(filled, axis=2)
    floating = filled & ~standing
    if floating.any(axis=2).sum() < MIN_COLUMNS:
        return None
    labels, count = ndimage.label(floating, np.ones((3, 3, 3)))
    where = np.nonzero(floating & occupied)
    own = labels[where]
    beside = ndimage.maximum_filter(standing & occupied, 3)[where]
    first = np.unique(cell_keys(own, *where[:2]), return_index=True)[1]
    is_layer = np.bincount(own[first], minlength=count + 1) >= MIN_COLUMNS
    is_layer &= group_mean(own, beside.astype(float), count + 1) <= MAX_TOUCHING
    if not is_layer.any():
        return None
    return np.asarray((np.cumsum(is_layer) * is_layer)[labels.ravel()[voxel]])


def _are_shapeless(points: Points, kept: BoolArray, rows: IntArray, layer: IntArray) -> BoolArray:
    """Whether each layer is fog. `layer` counts from 0, for each of these rows of the points."""
    own, count = points[rows], int(layer.max()) + 1
    column, of_column = _squares(own, layer, COLUMN)
    cell, of_cell = _squares(own, layer, CELL)
    size, columns, cells = (np.bincount(each, None, count) for each in (layer, of_column, of_cell))

    def variance(values: FloatArray, group: IntArray, groups: IntArray) -> FloatArray:
        off = values - group_mean(group, values, int(group.max()) + 1)[group]
        return np.asarray(np.bincount(layer, off**2, count) / np.maximum(size - groups, 1))

    # Fog may lie level, or follow the ground.
    both = own.z, own.height.astype(float)
    depth, fine = (
        np.minimum(*(variance(values, *groups) for values in both))
        for groups in ((column, columns), (cell, cells))
    )
    is_flat = (size - cells >= MIN_PAIRS) & (fine >= (1 - MAX_RELIEF) * depth)
    is_sheet = (group_mean(layer, both[1], count) >= SHEET_HEIGHT) & (depth <= SHEET_DEPTH**2)

    in_column, per_column = np.bincount(column), (COLUMN // CELL) ** 2
    hit = np.bincount(column[np.unique(cell, return_index=True)[1]])
    by_chance = per_column * (1 - (1 - 1 / per_column) ** in_column)
    is_spread = group_mean(layer, (hit / by_chance)[column], count) >= MIN_COVER

    place = cell_keys(cell_index(points.x[kept], COLUMN), cell_index(points.y[kept], COLUMN))
    all_in_column = np.zeros(len(in_column))
    all_in_column[column] = np.bincount(place)[place[np.cumsum(kept)[rows] - 1]]
    share = size / np.bincount(of_column, all_in_column, count)
    is_diffuse = is_spread & (size >= MIN_POINTS) & (depth >= MIN_DEPTH**2)
    return np.asarray(
        is_diffuse & (share <= MAX_SHARE) & (is_flat | is_sheet | (share <= HAZE_SHARE))
    )


def _squares(points: Points, layer: IntArray, side: float) -> tuple[IntArray, IntArray]:
    """Each point's square of its layer, counted from 0, and each square's layer."""
    keys = cell_keys(layer, cell_index(points.x, side), cell_index(points.y, side))
    _, first, square = np.unique(keys, return_index=True, return_inverse=True)
    return square, layer[first]
