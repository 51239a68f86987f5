"""Whether a cloud's z is a height above the ground already. Lengths are metres."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import BoolArray, FloatArray, group_max
from ..base.raster import cell_index
from .surface import BLOCK

LEVEL_GROUND = 0.15  # Normalised ground is this near zero; by nature only water is as flat.
HIGHEST_CUT = 3.0  # Clouds stripped of their ground are cut at about 2 m or lower.
RAGGED_CUT = 1.0  # The lowest foliage left in a block may be this far over the cut.
SHEET_SHARE = 0.1  # With more of the points than this, an underside is ground and not a cut.
DEEPEST_FLOOR = -1.0  # A terrain model's errors leave some points this far under zero.
MIN_RELIEF = 0.3  # Less than this is litter and noise.
TERRAIN_BEND = 0.6  # Over three blocks, terrain bends less than this, and crowns' undersides more.
STRIP = 32.0  # Large clouds are judged on strips this wide...
MAX_SAMPLED = 400_000  # ...that hold about this many points.


def is_normalised(x: FloatArray, y: FloatArray, z: FloatArray, is_ground: BoolArray) -> bool:
    """Whether z is already height above ground. `is_ground` may be all False."""
    if is_ground.any():
        return bool(np.mean(np.abs(z[is_ground]) <= LEVEL_GROUND) >= 0.8)
    if not len(z) or z.min() > HIGHEST_CUT:
        return False
    if len(z) > MAX_SAMPLED:
        strips = cell_index(x, STRIP)
        strips -= strips.min()
        occupied = np.bincount(strips) > 0
        every = math.ceil(len(z) / MAX_SAMPLED)
        chosen = np.cumsum(occupied) % every == 1
        sample = np.flatnonzero(chosen[strips])
        x, y, z = x[sample], y[sample], z[sample]
    return _lacks_terrain(x, y, z)


def shows_terrain(x: FloatArray, y: FloatArray, z: FloatArray) -> bool:
    """Whether some of the points' underside is as smooth as terrain, at whatever level."""
    bends = _floors(x, y, z)[1]
    return bool(np.sum(bends < TERRAIN_BEND) > 0.15 * np.isfinite(bends).sum())


def _lacks_terrain(x: FloatArray, y: FloatArray, z: FloatArray) -> bool:
    """Whether the cloud's underside is level near zero, or rough where it is not level."""
    floors, bends, above_floor = _floors(x, y, z)
    level, middle = np.quantile(floors, [0.1, 0.5])
    if level < DEEPEST_FLOOR or floors.min() > HIGHEST_CUT:
        return False
    if level <= MIN_RELIEF:
        off_level = np.abs(floors - (middle if middle < MIN_RELIEF else level)) > MIN_RELIEF
    elif np.mean((above_floor > 0) & (above_floor < MIN_RELIEF)) > SHEET_SHARE:
        return False
    else:
        off_level = floors > level + RAGGED_CUT
    judged = np.isfinite(bends)
    raised = judged & off_level
    like_terrain = np.sum(bends[raised] < TERRAIN_BEND)
    return bool(like_terrain <= max(0.3 * raised.sum(), 0.1 * judged.sum()))


def _floors(
    x: FloatArray, y: FloatArray, z: FloatArray
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Each block's lowest z, how much that bends, and each point's height above it.

    The bend is the greater of the two second differences, and NaN beside an empty block.
    """
    columns, rows = cell_index(x, BLOCK), cell_index(y, BLOCK)
    width = np.ptp(columns) + 2
    keys, blocks = np.unique(rows * width + columns - columns.min(), return_inverse=True)
    floors = -group_max(blocks, -z, len(keys))

    def beside(step: int) -> FloatArray:
        index = np.searchsorted(keys, keys + step).clip(0, len(keys) - 1)
        return np.where(keys[index] == keys + step, floors[index], np.nan)

    bends = [np.abs(beside(step) + beside(-step) - 2 * floors) for step in (1, int(width))]
    return floors, np.maximum(bends[0], bends[1]), z - floors[blocks]
