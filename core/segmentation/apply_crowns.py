"""Brings a method's own trees into line with the crowns that the user has edited.

The method first runs as it did before. A tree whose outline is still among the crowns keeps its
points, and nothing is cut again: the polygons alone share out the points of the others.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray, IntArray, take_or
from ..base.job import Job
from ..base.points import Points
from ..base.polygons import Polygons
from ..base.raster import Bounds
from ..base.shapes import ShapeArray, has_shape
from ..trees.apexes import find_apexes
from ..trees.drawn_outlines import DrawnOutlines
from ..trees.outlines import is_own_outline
from ..trees.table import Trees
from .apply_corrections import Corrected
from .priors import SAME_PLACE
from .refine.corrections import HEIGHT_ROUNDING, Corrections
from .refine.crown_points import CrownPoints
from .refine.lineage import Lineage, trace_lineage

# So that the height that is written, to the centimetre, lets in the same points when it comes back.
HALF_CENTIMETRE = 0.005


def correct_crowns(
    points: Points,
    labels: IntArray,
    trees: Trees,
    given: Corrections,
    *,
    correct_tops: Callable[[IntArray, Corrections, Job], Corrected],
    job: Job,
    within: Bounds | None = None,
    area: Polygons | None = None,
) -> Corrected:
    """One tree for each of the crowns. `labels` count the method's own `trees` from 1, or are 0.

    If tops were edited as well, `correct_tops` then applies those to the trees of the crowns. A
    tree outside the `area` never had a crown to delete. `within` is a survey's block.
    """
    by_age = np.argsort(given.tree_id, kind="stable")  # A copy has a later id than its original.
    crowns = given[by_age[has_shape(given.crowns["shape"][by_age])]]
    shapes, spared = crowns.crowns["shape"], np.zeros(len(trees), bool)
    if area:
        spared = ~area.hold(trees.top[:, 0], trees.top[:, 1], job.without_progress())
    understory = trees["layer"] == "understory"
    outside = labels[~within.holds(points.x, points.y)] if within else labels[:0]
    unsure = np.isin(trees["tree_id"], outside)
    lineage = trace_lineage(trees, shapes, spared, job.part(0.0, 0.2), unsure=unsure)
    said_low = lineage.drawn & np.isfinite(crowns.ceiling)
    ceiling = _ceilings(lineage, np.where(understory, trees["height"], np.inf), len(crowns))
    ceiling[said_low] = crowns.height[said_low].round(2)
    sharing = CrownPoints(
        points,
        labels - 1,
        shapes,
        lineage,
        ceiling=ceiling + HALF_CENTIMETRE,
        understory=understory,
        spared=spared,
    )
    search = cKDTree(sharing.xy, balanced_tree=False)
    owner = sharing.share(search, job.part(0.2, 0.5))
    tree_id: IntArray = take_or(crowns.tree_id, owner, 0).astype(np.int32)
    fates = _count_trees(sharing, shapes, job.without_progress())

    # An untouched outline is taken from its tree, which no change of CRS has rounded.
    shapes, kept = shapes.copy(), (lineage.keeper >= 0) & ~lineage.misseen
    shapes[lineage.keeper[kept]] = lineage.outlines[kept]
    stays = np.ones(len(crowns), bool)
    if edited := _edited_tops(points, owner, given, crowns, search=search):
        before, tree_id = tree_id, correct_tops(*edited, job.part(0.5, 1.0)).tree_id
        changed = np.isin(crowns.tree_id, np.r_[before, tree_id][np.tile(before != tree_id, 2)])
        stays = ~(changed & is_own_outline(shapes))

    used = given[np.isin(given.tree_id, tree_id)]
    # The point that stands for a tree does not depend on the cut, so all blocks agree on it.
    seeds = search.query(np.c_[used.x, used.y])[1] if len(used) else np.empty(0, np.intp)
    drawn = DrawnOutlines(crowns.tree_id[stays], shapes[stays], said_low[stays])
    return Corrected(tree_id, seeds, used.tree_id, fates, drawn)


def _ceilings(lineage: Lineage, tree_ceiling: FloatArray, count: int) -> FloatArray:
    """A crown that is edited from trees of the understory stays under their height (m)."""
    ceiling = np.full(count, np.inf)
    for crown, parents in lineage.parents.items():
        if not lineage.drawn[crown]:
            ceiling[crown] = tree_ceiling[parents].max()
    return ceiling


def _count_trees(sharing: CrownPoints, crowns: ShapeArray, job: Job) -> dict[str, IntArray]:
    """The tops of the method's trees, by what became of them."""
    lineage, tree = sharing.lineage, sharing.tree
    kept, deleted = lineage.keeper >= 0, ~sharing.whole
    deleted[list(sharing.heirs)] = False
    lost = tree[sharing.owner != take_or(lineage.keeper, tree, -1)]
    shrunk = kept & np.isin(np.arange(len(kept)), lost)
    enclosed: BoolArray = np.zeros(len(kept), bool)
    if deleted.any() and len(crowns):
        around = Polygons.of(list(crowns), "")
        for row in job.each(np.flatnonzero(deleted).tolist()):
            outline = lineage.outlines[row]
            near = around.near(outline.bounds).members
            enclosed[row] = any(crown.buffer(SAME_PLACE, 1).contains(outline) for crown in near)
    fates = {"kept": kept, "deleted": deleted, "shrunk": shrunk, "enclosed": enclosed}
    return {fate: sharing.summits[which] for fate, which in fates.items()}


def _edited_tops(
    points: Points, owner: IntArray, given: Corrections, crowns: Corrections, *, search: cKDTree
) -> tuple[IntArray, Corrections] | None:
    """The trees of the crowns as labels from 1, and their tops as edited; None if none was."""
    added = given[~has_shape(given.crowns["shape"]) & np.isfinite(given.x)]
    top, lacks_top = crowns.crowns["top"], crowns.crowns["lacks_top"]
    if not len(points):
        return None
    moved = np.isfinite(top[:, 0])
    placed = np.flatnonzero(moved)
    # A top that is where it was written stands on a point of its stated height.
    pairs = cKDTree(top[placed]).sparse_distance_matrix(search, SAME_PLACE, output_type="ndarray")
    row = placed[pairs["i"]]
    moved[row[np.abs(points.height[pairs["j"]] - crowns.height[row]) <= HEIGHT_ROUNDING]] = False
    if not (len(added) or moved.any() or lacks_top.any()):
        return None
    summit = find_apexes(points, owner, len(crowns))
    has_points = summit >= 0
    top = np.where(moved[:, None], top, np.c_[points.x[summit], points.y[summit]])
    own = replace(crowns, x=top[:, 0], y=top[:, 1])[has_points & ~lacks_top]
    names = ("x", "y", "tree_id", "height", "ceiling")
    columns = (np.r_[getattr(own, name), getattr(added, name)] for name in names)
    tops = Corrections(given.name, given.unit, *columns)
    return take_or(np.cumsum(has_points), owner, 0), tops[np.lexsort((tops.x, tops.y))]
