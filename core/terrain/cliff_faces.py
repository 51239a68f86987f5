"""The returns from a cliff's face, which a ground class or filter leaves out."""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray, IntArray, group_mean
from ..base.points import Points
from ..base.raster import Raster

# Lengths are metres.
ROUGHNESS = 1.0  # A face stands out this far in plan from the ground above it.
RECESS = 4.0  # It is sought this far from the steep cells of the terrain model.
BULGE = 6.0  # A buttress or an overhang stands out this far...
LIP = 1.0  # ...and rises this far over the ground behind it.
NEAREST_GROUND = 12
NEIGHBOURS = 24  # So many voxels show the shape of a surface.
THIN = 0.45  # A sheet's thickness over its width, as standard deviations.
UPRIGHT = 0.6  # The greatest upward part of the normal of a wall.
ROCK_SHARE = 0.6  # An outcrop has this share of points that look like rock.


def find_face(points: Points, ground: Points, dtm: Raster, cliff: Raster) -> BoolArray:
    """Which points are at a cliff and have ground, or the terrain model, just above or beside them.

    `cliff` is 1 in the steep cells of the terrain model, and else 0.
    """
    plan = cKDTree(np.c_[ground.x, ground.y])
    near = plan.query(np.c_[points.x, points.y], NEAREST_GROUND, distance_upper_bound=ROUGHNESS)[1]
    is_face = np.r_[ground.z, -np.inf][near].max(axis=1) >= points.z
    is_face |= _greatest_within(dtm, ROUGHNESS, points) >= points.z
    return np.asarray(is_face & (_greatest_within(cliff, RECESS, points) > 0))


def find_outcrops(points: Points, is_face: BoolArray, summit: IntArray, dtm: Raster) -> BoolArray:
    """Which points are on rock that stands out from the face: a sheet that ends under the brink.

    The points of one `summit`, which is a row of them, are judged together. So a tree that touches
    the face stays whole.
    """
    brink = _greatest_within(dtm, BULGE, points)
    rows = np.flatnonzero(~is_face & (points.z <= brink + LIP)[summit])
    is_rock = np.zeros(len(points), bool)
    if not len(rows) or len(points) < NEIGHBOURS:
        return is_rock
    xyz = points.xyz()
    distance, near = cKDTree(xyz).query(xyz[rows], NEIGHBOURS)
    offsets = xyz[near] - xyz[near].mean(axis=1, keepdims=True)
    variances, axes = np.linalg.eigh(offsets.transpose(0, 2, 1) @ offsets)
    is_sheet = variances[:, 0] < THIN**2 * variances[:, 1]
    is_sheet &= (np.abs(axes[:, 2, 0]) < UPRIGHT) | (points.z > brink - 2 * LIP)[rows]
    is_touching = (is_face[near] & (distance <= ROUGHNESS)).any(axis=1)
    share = group_mean(summit[rows], (is_sheet | is_touching).astype(float), len(points))
    is_rock[rows] = share[summit[rows]] >= ROCK_SHARE
    return is_rock


def _greatest_within(raster: Raster, reach: float, points: Points) -> FloatArray:
    """The raster's greatest value within `reach` metres, in x and in y, of each point."""
    known = np.where(np.isnan(raster.values), -np.inf, raster.values)
    greatest = ndimage.maximum_filter(known, 2 * round(reach / raster.cell) + 1)
    return np.asarray(greatest[raster.index(points.x, points.y)])
