"""Crowns in separate places under one id, as when tiles that each count from 1 are merged."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..base.arrays import FloatArray, IntArray, cell_keys, group_max, run_starts, take_or
from ..base.job import Job
from ..base.raster import cell_index
from ..base.text import tr

CELL = 5.0  # The points of an id are one part where their cells of this side (m) touch.
FAR = 2  # With fewer empty cells between them, two parts may be limbs of one overtopped crown.
MIN_POINTS, MIN_SHARE = 10, 0.05  # A smaller part, or share of the largest, may be stray points.
MIN_TELLING = 3  # With so many ids on several crowns, the small and the near parts are trees too.
SLOTS = 2**20  # Ids that share a slot are searched together.
# A part's id, its number of points, and its first and last column and row of cells.
PART = np.dtype([("tree_id", "i8"), ("points", "i8"), ("low", "i8", 2), ("high", "i8", 2)])


def split_repeated_ids(tree_id: IntArray, x: FloatArray, y: FloatArray, job: Job) -> IntArray:
    """Each point's id (0 for none), with a new one for each further crown under an id."""
    last_id = int(tree_id.max(initial=0))
    wide = _of_wide_ids(tree_id, x, y)
    parts = find_parts(tree_id[wide], x[wide], y[wide])[0]
    if (ids_of_parts(parts, last_id, Job()) <= last_id).all():
        return tree_id
    parts, part = find_parts(tree_id, x, y)
    new_id = ids_of_parts(parts, last_id, job)
    return take_or(new_id, part, 0)


def find_parts(tree_id: IntArray, x: FloatArray, y: FloatArray) -> tuple[NDArray[Any], IntArray]:
    """The connected parts of the ids over 0, as rows of PART, and each point's row or -1."""
    part = np.full(len(tree_id), -1)
    rows = np.flatnonzero(tree_id > 0)
    if not len(rows):
        return np.empty(0, PART), part
    ids, column, row = tree_id[rows], cell_index(x[rows], CELL), cell_index(y[rows], CELL)
    # Points come in runs of one id and cell, and the first of each stands for it.
    starts = np.flatnonzero(np.r_[1, np.diff(ids) | np.diff(column) | np.diff(row)])
    tree = np.unique(ids[starts], return_inverse=True)[1]
    place = np.unique(cell_keys(column[starts], row[starts]), return_inverse=True)[1]
    _, first, cell = np.unique(cell_keys(tree, place), return_index=True, return_inverse=True)
    cell = np.repeat(cell, np.diff(starts, append=len(rows)))
    cells = np.empty(len(first), PART)
    cells["tree_id"], cells["points"] = ids[starts[first]], np.bincount(cell)
    cells["low"] = cells["high"] = np.c_[column[starts[first]], row[starts[first]]]
    search = cKDTree(np.c_[cells["low"], 2 * tree[first]])
    parts, of_cell = _joined(cells, search.query_pairs(1, np.inf, output_type="ndarray"))
    part[rows] = of_cell[cell]
    return parts, part


def join_parts(parts: NDArray[Any]) -> tuple[NDArray[Any], IntArray]:
    """The whole parts from those of several blocks, and the row that each has become."""
    if not len(parts):
        return parts, np.empty(0, int)
    tree = np.unique(parts["tree_id"], return_inverse=True)[1]
    reach = int((parts["high"] - parts["low"]).max()) + 1
    search = cKDTree(np.c_[parts["low"], 2 * reach * tree])
    pairs = search.query_pairs(reach, np.inf, output_type="ndarray")
    gaps = parts["low"][pairs].max(axis=1) - parts["high"][pairs].min(axis=1)
    return _joined(parts, pairs[gaps.max(axis=1) <= 1])


def ids_of_parts(parts: NDArray[Any], last_id: int, job: Job) -> IntArray:
    """An id for each whole part, with a warning if any is new.

    An id's largest part keeps it, and new ids count on from `last_id`.
    """
    new_id = np.array(parts["tree_id"])
    order = np.lexsort((*parts["low"].T, -parts["points"], parts["tree_id"]))
    ids, size = new_id[order], parts["points"][order]
    starts = run_starts(ids)
    largest = np.repeat(starts, np.diff(starts, append=len(ids)))
    is_further = np.arange(len(ids)) != largest
    low, high = parts["low"][order], parts["high"][order]
    between = np.maximum(low, low[largest]) - np.minimum(high, high[largest]) - 1
    is_new = (between.max(axis=1) >= FAR) & (
        size >= np.maximum(MIN_POINTS, MIN_SHARE * size[largest])
    )
    if len(np.unique(ids[is_new])) >= MIN_TELLING:
        is_new = is_further
    if is_new.any():
        new_id[order[is_new]] = last_id + 1 + np.arange(is_new.sum())
        message = tr(
            "Tree ids that are used in separate places: {ids:,}, such as {example}. Each place was "
            "taken as a tree, and {count:,} got new ids from {first}. If tiles were numbered one "
            "by one, trees on their edges are cut in two: segment the tiles together."
        )
        repeated = np.unique(ids[is_new])
        text = message.format(
            ids=len(repeated), example=repeated[0], count=is_new.sum(), first=last_id + 1
        )
        job.note(text, warning=True)
    return new_id


def _of_wide_ids(tree_id: IntArray, x: FloatArray, y: FloatArray) -> IntArray:
    """The rows of every id that is wide enough for parts FAR apart, and of some others."""
    slot = tree_id & (SLOTS - 1)
    is_wide = np.zeros(int(slot.max(initial=0)) + 1, bool)
    for along in x, y:
        any_point = np.empty(len(is_wide))
        any_point[slot] = along
        is_wide[slot[(np.abs(along - any_point[slot]) > FAR * CELL / 2) & (tree_id > 0)]] = True
    return np.flatnonzero(is_wide[slot] & (tree_id > 0))


def _joined(parts: NDArray[Any], pairs: IntArray) -> tuple[NDArray[Any], IntArray]:
    """The parts with these pairs of rows joined, and the row that each has become."""
    links = coo_matrix((np.ones(len(pairs), bool), tuple(pairs.T)), (len(parts), len(parts)))
    count, group = connected_components(links, directed=False)
    whole = np.empty(count, PART)
    whole["tree_id"][group] = parts["tree_id"]
    whole["points"] = np.bincount(group, parts["points"])
    for axis in range(2):
        whole["low"][:, axis] = -group_max(group, -parts["low"][:, axis].astype(float), count)
        whole["high"][:, axis] = group_max(group, parts["high"][:, axis].astype(float), count)
    return whole, group
