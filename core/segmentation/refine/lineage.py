"""Which of a method's own trees each of the user's crowns was made from.

Fields cannot say: a merge keeps those of one crown, and a split copies them. But every editing tool
leaves the corners that it does not touch where they were.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...base.arrays import BoolArray, FloatArray, IntArray
from ...base.geometry import rings_of
from ...base.job import Job
from ...base.shapes import ShapeArray, boxes_of, shape_column
from ...trees.outlines import corner_counts, is_own_outline, open_rings
from ...trees.table import Trees
from ..priors import SAME_PLACE

MOST = 0.5
EXACT, USUAL_ROUNDINGS = 0.001, 3  # The same corner is within this (m) and so many roundings.
MOST_SHARING = 4  # So many outlines may meet in one corner.
SLIVER = 0.01  # Of an outline's area. A crown that was traced along it shares less.


@dataclass(frozen=True)
class Lineage:
    """Trees and crowns are known by their rows."""

    outlines: ShapeArray  # Of the method's trees.
    keeper: IntArray  # For each tree, the crown that is its outline untouched, or -1.
    parents: dict[int, list[int]]  # For each edited crown, the trees that it takes over.
    drawn: BoolArray  # For each crown, whether it has no corner of any tree's outline.
    misseen: BoolArray  # For each tree, whether it is unsure, and no crown has a corner of it.

    def heirs(self) -> dict[int, list[int]]:
        """For each tree that lives on in edited crowns, those crowns."""
        heirs: dict[int, list[int]] = {}
        for crown, trees in self.parents.items():
            for tree in trees:
                heirs.setdefault(tree, []).append(crown)
        return heirs

    def old_ground(self, crown: int) -> BaseGeometry:
        """What an edited crown's parents covered."""
        return unary_union(list(self.outlines[self.parents[crown]])).buffer(SAME_PLACE, 1)


def trace_lineage(
    trees: Trees, crowns: ShapeArray, spared: BoolArray, job: Job, *, unsure: BoolArray
) -> Lineage:
    """Match valid `crowns` to the method's `trees`. A `spared` tree is not taken by being covered.

    Of two crowns that are one tree's outline, the first is its keeper, and the other is nothing.
    An `unsure` tree runs out of a survey's block, which may see its far side a little amiss. So an
    outline that no hand has changed need only be like it.
    """
    outlines = shape_column(trees.crowns or [])
    keeper, edited = np.full(len(trees), -1), np.ones(len(crowns), bool)
    pairs, shared = _shared_corners(trees.corners, crowns)
    alike = 2 * shared >= corner_counts(trees.corners)[pairs[:, 1]]
    for crown, tree in job.part(0.0, 0.5).each(pairs[alike].tolist()):
        if crowns[crown].hausdorff_distance(outlines[tree]) <= SAME_PLACE:
            edited[crown] = False
            keeper[tree] = crown if keeper[tree] < 0 else keeper[tree]
    boxes, hosts = boxes_of(outlines), {}
    misseen = unsure & ~np.isin(np.arange(len(trees)), pairs[:, 1])
    for crown in np.flatnonzero(misseen.any() and edited & is_own_outline(crowns)).tolist():
        near_by = np.flatnonzero(unsure & (keeper < 0) & _meet(boxes, crowns[crown])).tolist()
        for tree in _likest(crowns[crown], outlines, near_by):
            edited[crown], keeper[tree], misseen[tree] = False, crown, True
    for tree in _rewritten(trees.corners, crowns, np.where(misseen, -1, keeper)):
        near_by = np.flatnonzero((keeper < 0) & _meet(boxes, outlines[tree])).tolist()
        if any(outlines[tree].contains(outlines[other]) for other in near_by):
            hosts[int(keeper[tree])] = tree
    edited[list(hosts)], keeper[list(hosts.values())] = True, -1

    parents: dict[int, list[int]] = {crown: [] for crown in np.flatnonzero(edited).tolist()}
    for crown, tree in pairs[edited[pairs[:, 0]] & (keeper[pairs[:, 1]] < 0)].tolist():
        if overlap(crowns[crown], outlines[tree]) > SLIVER * outlines[tree].area:
            parents[crown].append(tree)
    drawn = edited.copy()
    drawn[[crown for crown, own in parents.items() if own]] = False

    lineage = Lineage(outlines, keeper, parents, drawn, misseen)
    free = np.flatnonzero((keeper < 0) & ~spared)
    near = {crown: free[_meet(boxes[free], crowns[crown])].tolist() for crown in parents}
    for crown in job.part(0.5, 0.75).each(np.flatnonzero(drawn).tolist()):
        parents[crown] += _likest(crowns[crown], outlines, near[crown])
    taken, understory = lineage.heirs(), trees["layer"] == "understory"
    for crown in job.part(0.75, 1.0).each(list(parents)):
        old, low = lineage.old_ground(crown), understory & (crown not in hosts)
        parents[crown] += [
            tree
            for tree in near[crown]
            if tree not in taken and _swallows(crowns[crown], old, outlines[tree], low[tree])
        ]
    return lineage


def overlap(one: BaseGeometry, other: BaseGeometry) -> float:
    """The area (m²) that two valid shapes share."""
    return float(one.intersection(other).area)


def _shared_corners(corners: FloatArray, crowns: ShapeArray) -> tuple[IntArray, IntArray]:
    """The rows of crown and tree that have corners in common, in order, and how many they have.

    Corners of neighbours may lie within SAME_PLACE by chance. So a corner counts only if it is
    about as near as most are, which shows how much the layer's coordinates were rounded.
    """
    none = np.empty((0, 2), np.intp), np.empty(0, np.intp)
    if not len(corners) or not len(crowns):
        return none
    vertices = [np.concatenate(rings_of(crown)) for crown in crowns]
    crown = np.repeat(np.arange(len(crowns), dtype=np.int64), [len(own) for own in vertices])
    tree = np.repeat(np.arange(len(corners)), corner_counts(corners))
    search = cKDTree(np.concatenate(open_rings(corners)), balanced_tree=False)
    distance, corner = search.query(
        np.concatenate(vertices), MOST_SHARING, distance_upper_bound=SAME_PLACE
    )
    nearest = distance[np.isfinite(distance[:, 0]), 0]
    if not len(nearest):
        return none
    same = distance <= USUAL_ROUNDINGS * np.median(nearest) + EXACT
    keys = crown[np.nonzero(same)[0]] * len(corners) + tree[corner[same]]
    keys, count = np.unique(keys, return_counts=True)
    return np.column_stack(np.divmod(keys, len(corners))), count


def _rewritten(corners: FloatArray, crowns: ShapeArray, keeper: IntArray) -> list[int]:
    """The trees whose outline has come back the same, but for where it starts or how it turns.

    That is the only trace of a merge with a crown that lay wholly inside. A format may rewrite
    every outline, so the order that most have is no sign.
    """
    trees = np.flatnonzero(keeper >= 0)
    if not len(trees):
        return []
    rings = [rings_of(crown)[0] for crown in crowns[keeper[trees]]]
    marks = np.array([ring[[0, len(ring) // 4]] for ring in rings])
    distance = np.linalg.norm(corners[trees, None] - marks[:, :, None], axis=3)
    start, later = distance.argmin(axis=2).T
    moved = distance[:, 0, 0] > SAME_PLACE
    sides = corner_counts(corners)[trees]
    order = 2 * moved + ((later - start) % sides > sides // 2)  # 0 is as it was written.
    count = np.bincount(order)
    usual = count.argmax() if count.max() > 1 else 0
    return list(trees[(order != 0) & (order != usual)].tolist())


def _meet(boxes: FloatArray, shape: BaseGeometry) -> BoolArray:
    box = shape.bounds
    return np.asarray(((boxes[:, :2] <= box[2:]) & (boxes[:, 2:] >= box[:2])).all(axis=1))


def _likest(crown: BaseGeometry, outlines: ShapeArray, trees: list[int]) -> list[int]:
    """The one of these trees that a crown was drawn in place of, or in; or none."""
    likeness = {}
    for tree in trees:
        shared, area = overlap(crown, outlines[tree]), outlines[tree].area
        if shared >= MOST * min(crown.area, area):
            likeness[tree] = shared / (crown.area + area - shared)
    return [max(likeness, key=likeness.__getitem__)] if likeness else []


def _swallows(crown: BaseGeometry, old: BaseGeometry, outline: BaseGeometry, low: bool) -> bool:
    """Whether a crown has taken in a tree that has no crown of its own any more.

    What its other parents covered, the `old` ground, is no sign of that, since outlines overlap. A
    tree that lay wholly there is taken for a false top, unless it is `low` in the understory.
    """
    if overlap(crown, outline) < MOST * outline.area:
        return False
    rest = outline.difference(old)
    return not low if rest.is_empty else overlap(crown, rest) >= MOST * rest.area
