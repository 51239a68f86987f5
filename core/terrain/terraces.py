"""Wooded ground above a cliff, which a ground filter takes for a roof if it is narrow."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, group_mean
from ..base.job import Job
from ..base.raster import Bounds, Raster, fill_nearest
from .ground import filter_ground

# Lengths are metres.
CELL = 3.0
BEND = 0.4  # The lowest return of a cell of ground lies this near the line through its neighbours'.
MIN_CELLS = 16  # The undersides of crowns are never smooth over so many cells.
COVER, WOODED_SHARE = 3.0, 0.5  # Unlike a roof, this share of a terrace lies under such cover.
DIP = 2.0  # Where few pulses reach it, a terrace goes on to no farther than this under its level.


def find_terraces(
    x: FloatArray, y: FloatArray, z: FloatArray, ground: BoolArray, *, job: Job
) -> BoolArray:
    """Which points are a smooth floor under trees, in a place where no point is `ground`."""
    found = np.zeros(len(x), bool)
    grid = Raster.covering(Bounds.around(x, y), CELL)
    cells = grid.cells(x, y)
    is_bare = np.zeros(grid.values.shape, bool)
    is_bare.ravel()[cells] = True
    is_bare.ravel()[cells[ground]] = False
    if is_bare.sum() < MIN_CELLS:
        return found
    rows = np.flatnonzero(is_bare.ravel()[cells])
    floor = -grid.highest(x[rows], y[rows], -z[rows]).values
    is_covered = grid.highest(x[rows], y[rows], z[rows]).values > floor + COVER
    bends = [np.abs(ndimage.correlate1d(floor, [0.5, -1, 0.5], axis)) for axis in (0, 1)]
    patch, count = ndimage.label(np.maximum(*bends) < BEND, np.ones((3, 3)))
    is_terrace = group_mean(patch.ravel(), is_covered.ravel() * 1.0, count + 1) >= WOODED_SHARE
    is_terrace &= np.bincount(patch.ravel()) >= MIN_CELLS
    terrace = is_terrace[patch] & (patch > 0)
    if not terrace.any():
        return found
    level = fill_nearest(np.where(terrace, floor, np.nan)) - DIP
    upper = ndimage.binary_propagation(terrace, mask=floor > level)
    near = ndimage.maximum_filter(upper, 3).ravel()
    rows = np.flatnonzero(near[cells] & (z > level.ravel()[cells]))
    found[rows] = filter_ground(x[rows], y[rows], z[rows], job)
    return found
