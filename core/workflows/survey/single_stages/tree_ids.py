"""Trees in a labelled survey: where each id lies, and ids that are not those of one tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....base.arrays import FloatArray, IntArray, group_max
from ....base.errors import InputError
from ....base.job import Job
from ....base.raster import Bounds
from ....base.text import tr
from ....trees.repeated_ids import ids_of_parts, join_parts
from ....trees.table import Trees
from ..measure import as_trees
from .kept import KeptBlock

WIDEST_TREE = 150  # How far (m) the points of one id may spread, and a block looks for them.
PARTS_AT_ONCE = 1_000_000
# A block records every so many of its ids, and a batch of trees runs over so many of those.
ID_STRIDE, MARKS_PER_BATCH = 250, 40
BOX = np.dtype([("tree_id", "i8"), ("low", "f8", 2), ("high", "f8", 2)])


def tree_boxes(tree_id: IntArray, x: FloatArray, y: FloatArray) -> NDArray[Any]:
    """The rectangle around the points of each id over 0, as rows of BOX in order of id."""
    xy = np.c_[x, y][tree_id > 0]
    return _enclose(tree_id[tree_id > 0], xy, xy)


def whole_trees_near(blocks: Sequence[KeptBlock], bounds: Bounds, name: str) -> Bounds:
    """The bounds, grown to hold each tree that reaches them. `name` is the survey's."""
    parts = np.concatenate([block.step.load("boxes") for block in blocks])
    boxes = _enclose(parts["tree_id"], parts["low"], parts["high"])
    boxes = boxes[((boxes["low"] <= bounds[2:]) & (boxes["high"] >= bounds[:2])).all(axis=1)]
    too_wide = (boxes["high"] - boxes["low"]).max(axis=1) > WIDEST_TREE
    if too_wide.any():
        raise reused_id(name, boxes["tree_id"][too_wide][0])
    corners = np.vstack([np.reshape(bounds, (2, 2)), boxes["low"], boxes["high"]])
    return Bounds.around(*corners.T)


def ids_of_block_parts(blocks: Sequence[KeptBlock], job: Job) -> dict[Bounds, IntArray]:
    """The id of each of each block's `parts`; nothing if no crown needs a new one."""
    sizes = [len(block.step.load("parts", lazily=True)) for block in job.each(blocks)]
    rounds = -(-sum(sizes) // PARTS_AT_ONCE)
    last_id, found = 0, []
    for remainder in range(rounds):  # Only ids in several places are held on to.
        stored = (block.step.load("parts") for block in job.each(blocks))
        parts = np.concatenate([own[own["tree_id"] % rounds == remainder] for own in stored])
        ids, counts = np.unique(join_parts(parts)[0]["tree_id"], return_counts=True)
        last_id = max(last_id, int(ids.max(initial=0)))
        found.append(ids[counts > 1])
    repeated = np.concatenate([np.empty(0, np.int64), *found])
    if not len(repeated):
        return {}
    new_ids, chosen, rows = {}, [], []
    for block in job.each(blocks):
        parts = block.step.load("parts")
        new_ids[block.bounds] = np.array(parts["tree_id"])
        rows.append(np.flatnonzero(np.isin(parts["tree_id"], repeated)))
        chosen.append(parts[rows[-1]])
    whole, of_part = join_parts(np.concatenate(chosen))
    new_id = ids_of_parts(whole, last_id, job)
    pieces = np.split(new_id[of_part], np.cumsum([len(own) for own in rows])[:-1])
    for ids, own, piece in zip(new_ids.values(), rows, pieces):
        ids[own] = piece
    return new_ids if new_id.max() > last_id else {}


def check_ids_are_unique(blocks: Sequence[KeptBlock], name: str, job: Job) -> None:
    """Refuse an id that is a tree in two of these described blocks."""
    for trees in _batches_by_id(blocks, job):
        repeated = trees["tree_id"][1:][np.diff(trees["tree_id"]) == 0]
        if len(repeated):
            raise reused_id(name, repeated[0])


def trees_by_id(blocks: Sequence[KeptBlock], job: Job) -> Iterator[Trees]:
    """The trees of these described blocks in order of id, in at least one batch."""
    batches = _batches_by_id(blocks, job)
    yield next(batches, Trees.none())
    yield from batches


def _batches_by_id(blocks: Sequence[KeptBlock], job: Job) -> Iterator[Trees]:
    """The blocks' trees, a range of ids at a time. Any block may have any ids."""
    blocks = [block for block in blocks if block.record["totals"]["trees"]]
    if not blocks:
        return
    marks, spans = [], []
    for block in job.each(blocks):
        ids = block.step.load("trees", lazily=True)["tree_id"]
        marks.append(np.array(ids[::ID_STRIDE]))
        spans.append((int(ids[0]), int(ids[-1])))
    first, last = np.array(spans).T
    edges = np.unique(np.r_[np.sort(np.concatenate(marks))[::MARKS_PER_BATCH], last.max() + 1])
    for done, (low, high) in enumerate(zip(edges, edges[1:])):
        job.advance(done / len(edges))
        parts = []
        for number in np.flatnonzero((first < high) & (last >= low)):
            table = blocks[number].step.load("trees", lazily=True)
            parts.append(as_trees(table[slice(*np.searchsorted(table["tree_id"], [low, high]))]))
        rows = Trees.joined(parts)
        yield rows[np.argsort(rows["tree_id"], kind="stable")]


def _enclose(tree_id: IntArray, low: FloatArray, high: FloatArray) -> NDArray[Any]:
    """The least of `low` and the greatest of `high`, both (rows, 2), for each id."""
    ids, tree = np.unique(tree_id, return_inverse=True)
    boxes = np.empty(len(ids), BOX)
    boxes["tree_id"] = ids
    for axis in range(2):
        boxes["low"][:, axis] = -group_max(tree, -low[:, axis], len(ids))
        boxes["high"][:, axis] = group_max(tree, high[:, axis], len(ids))
    return boxes


def reused_id(name: str, tree_id: int) -> InputError:
    """The refusal of the survey called `name`, in which this id is more than one tree."""
    message = tr(
        "In {name}, the tree id {id} is used in places that lie far apart, and in a survey an id "
        "is one tree in all files. If each file numbers its own trees, run them one by one, or "
        "segment them together. If the folder holds clouds of two runs, remove those of one."
    )
    return InputError(message.format(name=name, id=tree_id))
