"""Whether a crown beside a cliff stands at its foot or on its brink.

Stems are seldom hit, so the crown's summit and its underside have to tell.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray, IntArray, follow, group_max, group_quantile
from ..base.points import Points

# Lengths are metres.
STEP = 2.0  # Of a climb through foliage.
NEAREST = 8  # So many ground points describe the ground at a place.
SLACK = 0.3  # Ground may lie this far over a point that stands on it.
LEDGE, LEDGE_SLOPE = 3.0, 1.2  # A brink lies this far over ground that rises at this slope.
OVERHANG, SEARCHED = 8.0, 256  # A brink is sought this far from a summit, among so many points.
LEAN = 1.5  # A summit that is this little over the drop may be straight over the brink.
UNDERSIDE = 0.1  # The share of a crown's returns that lie under its base.
BARE_STEM = 0.5  # A crown that clears a brink is rarely on a stem longer than this share of a tree.


def climb(points: Points, is_foliage: BoolArray) -> IntArray:
    """The row of the summit that each point reaches by steps to the highest foliage nearby.

    A point that is no foliage is its own summit.
    """
    rows = np.flatnonzero(is_foliage)
    rows = rows[np.argsort(points.z[rows], kind="stable")]
    pairs = cKDTree(points[rows].xyz()).query_pairs(STEP, output_type="ndarray")
    highest = group_max(pairs[:, 0], pairs[:, 1].astype(float), len(rows))
    summit = np.arange(len(points))
    summit[rows] = rows[follow(np.maximum(highest, np.arange(len(rows))).astype(np.intp))]
    return summit


def ground_under_crowns(points: Points, summit: IntArray, ground: Points) -> FloatArray:
    """The least and the greatest elevation (m) of the ground that each point stands on: (2, n).

    `summit` is from `climb`. A point takes its summit's ground if a cliff parts that from its own.
    """
    plan = cKDTree(np.c_[ground.x, ground.y])
    near = plan.query(np.c_[points.x, points.y], _first(NEAREST, ground))[1]
    is_under = ground.z[near] <= points.z[:, None] + SLACK
    own = near[np.arange(len(near)), is_under.argmax(axis=1)]

    tops, crown = np.unique(summit, return_inverse=True)
    brink, lean = _find_brinks(points[tops], ground, plan, own[tops])
    base, middle = (group_quantile(crown, points.z, len(tops), at) for at in (UNDERSIDE, 0.5))
    foot, level = ground.z[own[tops]], ground.z[brink]
    is_too_long = level - foot > BARE_STEM * (points.z[tops] - foot)
    on_brink = ((lean <= LEAN) & (middle > level)) | (is_too_long & (base > level - SLACK))
    shared = np.where(on_brink, brink, own[tops])[crown]

    is_parted = np.abs(ground.z[shared] - ground.z[own]) > LEDGE
    is_parted &= points.z > ground.z[shared] - LEDGE
    xyz = ground.xyz()
    around = ground.z[cKDTree(xyz).query(xyz, _first(NEAREST, ground))[1]]
    span = np.array([around.min(axis=1), around.max(axis=1)])
    return np.asarray(span[:, np.where(is_parted, shared, own)])


def _find_brinks(
    tops: Points, ground: Points, plan: cKDTree, foot: IntArray
) -> tuple[IntArray, FloatArray]:
    """The nearest brink that is lower than each top, or else its `foot`, as rows of the ground.

    Also how much farther (m) that brink lies from the top than the foot does.
    """
    distance, near = plan.query(np.c_[tops.x, tops.y], _first(SEARCHED, ground))
    run = np.hypot(ground.x[near] - ground.x[foot, None], ground.y[near] - ground.y[foot, None])
    level = ground.z[near]
    is_brink = level - ground.z[foot, None] > LEDGE + LEDGE_SLOPE * run
    is_brink &= (distance <= OVERHANG) & (level <= tops.z[:, None] + SLACK)
    nearest = np.where(is_brink, distance, np.inf).min(axis=1)
    is_brink &= distance <= nearest[:, None] + LEAN  # The nearest may be on the face.
    highest = near[np.arange(len(near)), np.where(is_brink, level, -np.inf).argmax(axis=1)]
    return np.where(is_brink.any(axis=1), highest, foot), nearest - distance[:, 0]


def _first(count: int, points: Points) -> IntArray:
    """The ranks of so many nearest neighbours, or of all the points if they are fewer."""
    return np.arange(min(count, len(points))) + 1
