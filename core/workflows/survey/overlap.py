"""Where files meet: the points that two of them hold, and files that were processed differently."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import BoolArray, FloatArray, IntArray, follow
from ...base.errors import InputError
from ...base.points import Returns
from ...base.raster import Bounds
from ...base.schemes import Role
from ...base.text import tr
from ...io.clouds.catalogue import CloudFile
from ...terrain.classes import Classes
from ...terrain.normalised import is_normalised
from ...terrain.raster_kind import TALLEST_CLOSED_CANOPY
from ...terrain.settings import GroundSettings

# Of the coarser scale. Two roundings of one return differ by less, and two returns on one grid
# by at least the whole of it.
SAME_PLACE = 0.99
MIN_TELLING = 1000  # Fewer points of a file, at a block's rim, say nothing about that file.
FLOOR_SHARE, STEP = 0.02, 5.0  # A file's floor, and a step (m) between floors that is no terrain.


class Share(NamedTuple):
    """The rows of a block's points that come from one file."""

    file: CloudFile
    rows: slice


def find_duplicates(returns: Returns, shares: Sequence[Share]) -> tuple[IntArray, IntArray]:
    """The points that repeat one of another file, and the points that stand for them.

    That is the first that is not withheld, since tiling tools withhold each tile's buffer.
    """
    shared = np.flatnonzero(_in_overlap(returns.x, returns.y, shares))
    shared = shared[np.argsort(returns.withheld[shared], kind="stable")]
    owner = np.searchsorted([share.rows.stop for share in shares], shared, "right")
    steps = np.array([share.file.precision for share in shares]) * SAME_PLACE
    xyz = np.c_[returns.x[shared], returns.y[shared], returns.z[shared]]
    widest = steps.max(axis=0)
    search = cKDTree(xyz / widest, balanced_tree=False)
    first, later = search.query_pairs(1.0, np.inf, output_type="ndarray").T
    near = np.abs(xyz[first] - xyz[later]) <= np.maximum(steps[owner[first]], steps[owner[later]])
    same = near.all(axis=1) & (owner[first] != owner[later])
    original = np.arange(len(shared))
    np.minimum.at(original, later[same], first[same])
    duplicates = np.flatnonzero(original != np.arange(len(shared)))
    return shared[duplicates], shared[follow(original)[duplicates]]


def check_one_datum(
    returns: Returns, shares: Sequence[Share], settings: GroundSettings, *, of_canopy: bool = False
) -> None:
    """Refuse a file of heights above the ground beside one of elevations.

    In tiles `of_canopy` models, a closed canopy is a high floor too.
    """
    telling = [share for share in shares if share.rows.stop - share.rows.start >= MIN_TELLING]
    if len(telling) < 2:
        return
    floors = np.array([np.quantile(returns.z[share.rows][::10], FLOOR_SHARE) for share in telling])
    low, high = telling[np.abs(floors).argmin()], telling[np.abs(floors).argmax()]
    if np.ptp(np.abs(floors)) < STEP or np.abs(floors).min() > STEP:
        return
    if of_canopy and floors.max() <= TALLEST_CLOSED_CANOPY:
        return
    is_ground = Classes.of(returns, settings).role == Role.GROUND

    def normalised(rows: slice) -> bool:
        return is_normalised(returns.x[rows], returns.y[rows], returns.z[rows], is_ground[rows])

    if normalised(low.rows) and not normalised(high.rows):
        raise InputError(
            tr(
                "{low} holds heights above the ground, and {high} beside it holds elevations. "
                "Give all files in one form, or set Ground to filter if {low} is level at zero."
            ).format(low=low.file.path.name, high=high.file.path.name)
        )


def _in_overlap(x: FloatArray, y: FloatArray, shares: Sequence[Share]) -> BoolArray:
    """Which points lie within the extent of another file."""
    held = [share for share in shares if share.rows.stop > share.rows.start]
    margin = max((max(share.file.precision) for share in held), default=0)
    extents = [(rows, Bounds.around(x[rows], y[rows]).grown(2 * margin)) for _, rows in held]
    shared = np.zeros(len(x), bool)
    for (rows, own), (_, other) in itertools.permutations(extents, 2):
        if own.meets(other):
            shared[rows] |= other.holds(x[rows], y[rows])
    return shared
