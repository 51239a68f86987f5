"""Brings a method's own trees into line with the tops that the user has edited.

A tree's top is its highest point, which makes a poor prior: it may lie at the crown's rim. So the
method first runs as it did before, and a tree whose top is still there keeps its points. Only
what an edit touches is cut again.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray, IntArray, group_argmax, take_or
from ..base.job import Job
from ..base.points import Points
from ..base.polygons import Polygons
from ..base.raster import Bounds, Raster
from ..base.tiles import Tile
from ..learned.centres import CentreMap
from ..trees.apexes import find_apexes
from ..trees.drawn_outlines import DrawnOutlines
from .methods.registry import METHODS
from .priors import SAME_PLACE, Priors, nearest_apexes
from .refine.corrections import HEIGHT_ROUNDING, Corrections
from .refine.deleted_tops import join_deleted_trees
from .scale.zoom import zoom_at
from .tiled import Seeds, Segmenter, tiles_within


class Corrected(NamedTuple):
    """The trees, and what became of the method's own. `seeds` and `fates` are rows of points."""

    tree_id: IntArray  # Of each point, or 0.
    seeds: (
        IntArray  # The point that stands for each tree. A survey's block has the trees of its own.
    )
    ids: IntArray  # Of each of those trees.
    # The tops of the method's own trees that were "kept" or "deleted". With crowns, also of those
    # "shrunk" by a new crown, and of the deleted ones that another crown "enclosed".
    fates: dict[str, IntArray]
    drawn: DrawnOutlines | None = None  # Only with crowns.

    def among(self, rows: IntArray, count: int) -> Corrected:
        """For a cloud of `count` points, of which the corrected ones are these `rows`."""
        tree_id = np.zeros(count, np.int32)
        tree_id[rows] = self.tree_id
        fates = {fate: rows[tops] for fate, tops in self.fates.items()}
        return self._replace(tree_id=tree_id, seeds=rows[self.seeds], fates=fates)

    def seed_of_each(self) -> IntArray:
        """For each point, the seed of its tree, or -1."""
        order = np.argsort(self.ids)
        found = take_or(self.seeds[order], np.searchsorted(self.ids[order], self.tree_id), -1)
        return np.where(self.tree_id > 0, found, -1)


@dataclass(frozen=True)
class _Edit:
    """The usable tops, beside the trees that the method found."""

    tops: Corrections
    seeds: IntArray  # The point that each top stands for.
    untouched: BoolArray  # Whether each top is that of one of the method's trees.
    labels: IntArray  # The method's tree of each point, from 1, or 0.
    vacant: BoolArray  # By label: whether the tree's top was moved within it.


def correct_trees(
    points: Points,
    labels: IntArray,
    tops: Corrections,
    segmenter: Segmenter,
    *,
    centres: CentreMap,
    job: Job,
    within: Bounds | None = None,
    area: Polygons | None = None,
) -> Corrected:
    """One tree for each of the tops. `labels` are the method's own trees, from 1, with 0 for none.

    Nothing is cut again outside `within`. A tree outside the `area` never had a top to delete.
    """
    tiles = segmenter.tiles(points)
    are_stems = segmenter.method.takes_markers
    summits = find_apexes(points, labels - 1, int(labels.max(initial=0)))
    seeds = _find_seeds(
        points, summits, tops, tiles, stems=are_stems, zoom=segmenter.zoom, job=job.part(0.0, 0.1)
    )
    tops, seeds = tops[seeds >= 0], seeds[seeds >= 0]
    untouched = np.isin(seeds, summits)

    heir = np.full(len(summits) + 1, -1)  # By label: the tree's untouched top.
    heir[labels[seeds[untouched]]] = np.flatnonzero(untouched)
    deleted = np.setdiff1d(np.arange(1, len(heir)), labels[seeds])
    if area:
        lost = points[summits[deleted - 1]]
        deleted = deleted[area.hold(lost.x, lost.y, job.part(0.1, 0.1))]
    vacant = np.zeros(len(heir), bool)
    vacant[labels[seeds]] = True
    vacant[0] = False
    vacant &= heir < 0
    edit = _Edit(tops, seeds, untouched, labels, vacant)

    touched = vacant[labels]
    touched[seeds[~untouched]] = True
    tiles = [tile for tile in tiles_within(tiles, within) if touched[tile.points].any()]
    recutter = replace(
        segmenter, method=segmenter.method if are_stems else METHODS["mc"], image=None
    )
    priors = Seeds(np.c_[tops.x, tops.y], seeds, centres.width_at(tops.x, tops.y))
    claimant = recutter.link_to_seeds(points, priors, tiles, job.part(0.1, 1.0))

    owner = heir[labels]  # The top that has each point, or -1.
    granted = _grant_claims(points, edit, segmenter, owner=owner, claimant=claimant)
    owner[granted] = claimant[granted]
    _keep_moved_trees_whole(points, edit, owner)
    owner[seeds] = np.arange(len(seeds))
    owner = join_deleted_trees(
        points,
        np.where(np.isin(labels, deleted), labels, -1),
        owner,
        tops=points[seeds],
        reach=segmenter.allometry.widest_diameter(points.height[seeds]) / 2,
        takes_taller=are_stems & ~untouched,  # A stem says nothing of its tree's height.
    )
    tree_id = take_or(tops.tree_id, owner, 0).astype(np.int32)
    fates = {"kept": seeds[untouched], "deleted": summits[deleted - 1]}
    return Corrected(tree_id, seeds, tops.tree_id, fates)


def _find_seeds(
    points: Points,
    summits: IntArray,
    tops: Corrections,
    tiles: list[Tile],
    *,
    stems: bool,
    zoom: Raster | None,
    job: Job,
) -> IntArray:
    """The point that each top stands for, or -1. Of two on one point, the less edited has it."""
    placed = np.flatnonzero(np.isfinite(tops.x + tops.y))
    seeds = np.full(len(tops), -1)
    if len(summits) and len(placed):
        search = cKDTree(np.c_[points.x[summits], points.y[summits]])
        nearest = search.query(np.c_[tops.x, tops.y][placed], distance_upper_bound=SAME_PLACE)[1]
        seeds[placed] = take_or(summits, nearest, -1)
    # The top of a tree that an earlier correction made is a point too, of the stated height.
    rest = np.flatnonzero((seeds < 0) & np.isfinite(tops.height))
    stated = Priors(tops.x[rest], tops.y[rest], tops.height[rest] + HEIGHT_ROUNDING)
    found = nearest_apexes(points, stated, tiles, job.part(0.0, 0.5), exact=True)
    as_tall = take_or(points.height, found, -np.inf) >= tops.height[rest] - HEIGHT_ROUNDING
    seeds[rest[as_tall]] = found[as_tall]
    edited = seeds < 0
    moved = tops[edited].as_priors()
    moved = replace(moved, zoom=zoom_at(zoom, moved.x, moved.y))
    seeds[edited] = nearest_apexes(points, moved, tiles, job.part(0.5, 1.0), stems=stems)
    order = np.lexsort((tops.tree_id, edited))
    first = order[np.unique(seeds[order], return_index=True)[1]]
    return np.where(np.isin(np.arange(len(seeds)), first), seeds, -1)


def _grant_claims(
    points: Points, edit: _Edit, segmenter: Segmenter, *, owner: IntArray, claimant: IntArray
) -> IntArray:
    """The points that go from their `owner` to the `claimant` that the new cut gives them.

    An edited top shares out the tree that it stands in. From any other tree, a top takes only
    what is lower than itself and within a crown's reach. A deleted tree is not shared out.
    """
    rows = np.flatnonzero(claimant >= 0)
    claimed = points[rows]
    owner, claimant = owner[rows], claimant[rows]
    label = edit.labels[rows]
    is_edited = ~edit.untouched[claimant]

    def distance_to(top: IntArray) -> FloatArray:
        return np.hypot(claimed.x - edit.tops.x[top], claimed.y - edit.tops.y[top])

    distance = distance_to(claimant)
    top_height = points.height[edit.seeds]
    reach = segmenter.allometry.widest_diameter(top_height) / 2
    fits = (claimed.height < top_height[claimant]) & (distance <= reach[claimant])
    if segmenter.method.takes_markers:  # A stem says nothing of its tree's height.
        fits |= is_edited
    stands_in_tree = is_edited & (edit.labels[edit.seeds][claimant] == label)
    is_nearer = np.where(owner >= 0, distance < distance_to(owner), label == 0)
    is_free = edit.vacant[label] | (is_edited & is_nearer)
    under_ceiling = claimed.height <= edit.tops.ceiling[claimant]
    return rows[(stands_in_tree | (fits & is_free)) & under_ceiling]


def _keep_moved_trees_whole(points: Points, edit: _Edit, owner: IntArray) -> None:
    """In `owner`, give what is left of each vacant tree to the highest top that stands in it."""
    highest = group_argmax(edit.labels[edit.seeds], points.height[edit.seeds], len(edit.vacant))
    left = np.flatnonzero(edit.vacant[edit.labels] & (owner < 0))
    heir = highest[edit.labels[left]]
    under_ceiling = points.height[left] <= take_or(edit.tops.ceiling, heir, 0)
    owner[left] = np.where(under_ceiling, heir, -1)
