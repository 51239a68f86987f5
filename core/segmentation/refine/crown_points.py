"""Shares the points of a method's own trees among the crowns that the user has edited.

Outlines may overlap, and each leaves out a fringe of its tree's points. So a polygon alone does not
say whose a point is. Points follow their tree into the crowns that were made from it, and change
trees only where the user has drawn something new.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ...base.arrays import BoolArray, FloatArray, IntArray, group_order, take_or
from ...base.geometry import contains, rings_of
from ...base.job import Job
from ...base.points import Points
from ...base.shapes import ShapeArray, areas_of
from ...trees.apexes import find_apexes
from .lineage import SLIVER, Lineage, overlap

EDGE_STEP = 0.05  # Distances to an edge are good to this (m).
FRINGE_SLACK = 0.5  # A fringe stays with its tree if the edge beside it has moved in by less (m).
FRINGE_ASIDE = 1.2  # And if it lies less far (m) past the end of a cut, along that edge.
SEAM_SLACK = 1.0  # A survey's block sees the outline of a tree on its seam to within this (m).


class CrownPoints:
    """`share` gives the answer. Trees and crowns are known by their rows.

    `tree` has the method's tree of each point, or -1. `ceiling` is the height (m) over which a
    crown takes nothing. `understory` and `spared` are by tree, and a spared one is not deleted,
    though it has no crown.
    """

    def __init__(
        self,
        points: Points,
        tree: IntArray,
        crowns: ShapeArray,
        lineage: Lineage,
        *,
        ceiling: FloatArray,
        understory: BoolArray,
        spared: BoolArray,
    ) -> None:
        self.points, self.tree, self.crowns, self.lineage = points, tree, crowns, lineage
        self.ceiling, self.understory = ceiling, understory
        self.xy = np.c_[points.x, points.y]
        self.heirs = lineage.heirs()
        self.whole = (lineage.keeper >= 0) | spared  # By tree: not edited and not deleted.
        self.whole[list(self.heirs)] = False
        self.summits = find_apexes(points, tree, len(understory))
        self.owner = take_or(lineage.keeper, tree, -1)
        self.settled = np.zeros(len(points), bool)  # Within the edited crown that has it.
        self.loose = np.zeros(len(points), bool)  # In a part of its tree that was cut away.

    def share(self, search: cKDTree, job: Job) -> IntArray:
        """The crown of each point, or -1. `search` is over the points' x and y."""
        order = group_order(self.tree + 1)
        starts = np.searchsorted(self.tree[order], np.arange(len(self.summits) + 1))
        for tree in job.part(0.0, 0.6).each(list(self.heirs)):
            self._inherit(tree, order[starts[tree] : starts[tree + 1]])
        edited = np.array(list(self.lineage.parents), np.intp)
        smallest_first = edited[np.argsort(areas_of(self.crowns[edited]), kind="stable")]
        for crown in job.part(0.6, 1.0).each(smallest_first.tolist()):
            self._spread(crown, search)
        return self.owner

    def _inherit(self, tree: int, rows: IntArray) -> None:
        """Give each of a tree's points to its nearest heir, unless that part was cut away."""
        outline, xy = self.lineage.outlines[tree], self.xy[rows]

        def precedence(crown: int) -> tuple[float, float]:
            """Where heirs overlap, the one that is most of all made of this tree comes first."""
            shape = self.crowns[crown]
            return -round(overlap(shape, outline) / shape.area, 2), shape.area

        heirs = np.array(sorted(self.heirs[tree], key=precedence))
        distance = np.array([_distance(self.crowns[crown], xy) for crown in heirs])
        distance[self.points.height[rows] > self.ceiling[heirs, None]] = np.inf
        least, fringe = distance.min(axis=0), _distance(outline, xy)
        if self.lineage.misseen[tree]:
            fringe = fringe + SEAM_SLACK
        allowed = np.minimum(fringe + FRINGE_SLACK, np.hypot(fringe, FRINGE_ASIDE))
        stays = least <= np.where(fringe > 0, allowed, EDGE_STEP)
        self.owner[rows] = np.where(stays, heirs[distance.argmin(axis=0)], -1)
        self.settled[rows], self.loose[rows] = least == 0, least > fringe + EDGE_STEP

    def _spread(self, crown: int, search: cKDTree) -> None:
        """Give a crown that has grown, or is new, the points that it covers and may have."""
        shape, old = self.crowns[crown], self.lineage.old_ground(crown)
        if shape.difference(old).area <= SLIVER * shape.area:
            return
        low, high = np.reshape(shape.bounds, (2, 2))
        near = search.query_ball_point((low + high) / 2, (high - low).max() / 2, p=np.inf)
        rows = np.array(near, np.intp)
        rows = rows[~self.settled[rows] & (self.points.height[rows] <= self.ceiling[crown])]
        rows = rows[contains(shape, self.xy[rows])]
        for tree in np.unique(self.tree[rows]).tolist():
            own = rows[self.tree[rows] == tree]
            if tree not in self.heirs and not (tree >= 0 and self.whole[tree]):  # Deleted, or none.
                taken = own if old.is_empty else own[~contains(old, self.xy[own])]
            elif self.understory[tree]:
                continue
            elif old.is_empty:  # It is new.
                taken = self._yielded(tree, own, shape)
            else:
                taken = own[self.loose[own]]
            self.owner[taken], self.settled[taken] = crown, True

    def _yielded(self, tree: int, rows: IntArray, new: BaseGeometry) -> IntArray:
        """Of a neighbour's points under a new crown, those that it gives up.

        They are its fringe, or all but its top if the new crown is drawn on it.
        """
        outline = self.lineage.outlines[tree]
        if not self.whole[tree]:
            return rows
        if outline.contains(new.centroid):
            return rows[rows != self.summits[tree]]
        return rows[~contains(outline, self.xy[rows])]


def _distance(shape: BaseGeometry, xy: FloatArray) -> FloatArray:
    """How far (m) each row of x and y lies outside a shape; 0 within it."""
    marks = []
    for ring in rings_of(shape):
        along = np.r_[0, np.cumsum(np.hypot(*np.diff(ring, axis=0).T))]
        steps = np.r_[along, np.arange(0, along[-1], EDGE_STEP)]
        marks.append(np.column_stack([np.interp(steps, along, axis) for axis in ring.T]))
    distance, outside = np.zeros(len(xy)), ~contains(shape, xy)
    distance[outside] = cKDTree(np.concatenate(marks)).query(xy[outside])[0]
    return distance
