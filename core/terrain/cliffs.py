"""Cliffs: which returns are the face, and which ground a crown beside one stands on.

A terrain model has one elevation for each place, and smooths a step. So a face seems to stand on
its own foot, and a crown that reaches over the brink seems as tall as cliff and tree together.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, IntArray, cell_keys
from ..base.job import Job
from ..base.points import Points
from ..base.raster import Raster, cell_index
from ..base.text import tr
from ..base.tiles import Tile, point_tiles
from .cliff_crowns import climb, ground_under_crowns
from .cliff_faces import find_face, find_outcrops

# Lengths are metres.
TILE, BUFFER = 120, 20
CLIFF_SLOPE, CLIFF_RUN = 2.0, 2.0  # A cliff is this steep (rise over run) for at least this run.
REACH = 10.0  # No crown reaches farther over a brink, and no step warps the terrain model farther.
VOXEL = 0.7


class Cliffs(NamedTuple):
    """The points with their heights mended beside cliffs, and which of them are a cliff's face."""

    points: Points
    is_face: BoolArray


def mend_cliffs(
    points: Points, dtm: Raster, is_ground: BoolArray, above_ground: BoolArray, *, job: Job
) -> Cliffs:
    """Give the faces of cliffs a height of 0, and crowns their height over their own ground.

    Only points within REACH of a cliff in the terrain model change.
    """
    is_face = np.zeros(len(points), bool)
    steep = _steep_cells(dtm)
    if not steep.any():
        return Cliffs(points, is_face)
    beside = ndimage.maximum_filter(steep, 2 * round(REACH / dtm.cell) + 1)
    rows = np.flatnonzero(
        beside.ravel()[dtm.cells(points.x, points.y)] & (is_ground | above_ground)
    )
    cliff = dtm.with_values(steep.astype(np.float32))

    def mend(tile: Tile) -> tuple[FloatArray, BoolArray]:
        own, around = rows[tile.points], tile.buffered.grown(2 * dtm.cell)
        found = _mend_tile(points[own], is_ground[own], dtm.window(around), cliff.window(around))
        return found.points.height[: len(tile.core)], found.is_face[: len(tile.core)]

    height = points.height.copy()
    tiles = point_tiles(points.x[rows], points.y[rows], TILE, BUFFER)
    for tile, found in zip(tiles, job.map(mend, tiles)):
        height[rows[tile.core]], is_face[rows[tile.core]] = found
    if (np.abs(height - points.height) > CLIFF_SLOPE * CLIFF_RUN).any():
        job.note(
            tr(
                "The ground has cliffs. Their faces were left out, and the trees beside them were "
                "measured from the foot or the brink on which they seem to stand."
            )
        )
    return Cliffs(replace(points, height=height), is_face)


def _steep_cells(dtm: Raster) -> BoolArray:
    """Which cells of the terrain model are on a cliff."""
    lag = max(round(CLIFF_RUN / 2 / dtm.cell), 1)
    padded = np.pad(dtm.values, lag, "edge")
    east = padded[lag:-lag, 2 * lag :] - padded[lag:-lag, : -2 * lag]
    north = padded[2 * lag :, lag:-lag] - padded[: -2 * lag, lag:-lag]
    return np.asarray(east**2 + north**2 > (CLIFF_SLOPE * 2 * lag * dtm.cell) ** 2)


def _mend_tile(points: Points, is_ground: BoolArray, dtm: Raster, cliff: Raster) -> Cliffs:
    """For ground and other points around a cliff. `cliff` is 1 in its cells, and else 0."""
    height, is_face = np.where(is_ground, 0, points.height), np.zeros(len(points), bool)
    rows = np.flatnonzero(~is_ground)
    if not len(rows) or not cliff.values.any():
        return Cliffs(replace(points, height=height), is_face)
    ground = _thin(points[is_ground] if is_ground.any() else _cells_as_points(dtm))[0]
    peaks, voxel = _thin(points[rows])
    face = find_face(peaks, ground, dtm, cliff)
    summit = climb(peaks, ~face)
    face |= find_outcrops(peaks, face, summit, dtm)

    low, high = ground_under_crowns(peaks, summit, ground)
    modelled = points.z[rows] - points.height[rows]
    height[rows] += modelled - modelled.clip(low[voxel], high[voxel])
    is_face[rows] = face[voxel]
    height[is_face] = 0
    return Cliffs(replace(points, height=height), is_face)


def _thin(points: Points) -> tuple[Points, IntArray]:
    """The point of greatest elevation in each voxel, and each point's row among those."""
    keys = cell_keys(*(cell_index(axis, VOXEL) for axis in (points.x, points.y, points.z)))
    voxels, voxel = np.unique(keys, return_inverse=True)
    return points[replace(points, height=points.z).highest(voxel, len(voxels))], voxel


def _cells_as_points(dtm: Raster) -> Points:
    """The ground for a cloud that has none of its own."""
    rows, columns = np.nonzero(np.isfinite(dtm.values))
    return Points(*dtm.centres(rows, columns), dtm.values[rows, columns], np.zeros(len(rows)))
