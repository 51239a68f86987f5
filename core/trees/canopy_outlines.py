"""Redraws the trees of the canopy by their edges, among the trees of neighbouring blocks."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import BoolArray, FloatArray, IntArray
from ..base.job import Job
from ..base.points import Points
from ..base.raster import Raster
from .apexes import find_apexes
from .crown_edges import crowded_tops, trace_edges
from .crown_fields import crown_fields
from .image_fields import ImageCues
from .outlines import polygon_areas, with_corners
from .table import Trees

OVERTOPPED_BY = 2.0  # A top with vegetation this far (m) above it is in the understory.


class Neighbours(NamedTuple):
    """Whole trees that another block describes, and that this block's crowns have to meet."""

    points: Points
    tree_id: IntArray  # Of each point. These ids are their own series.


def overtopped(top: FloatArray, height: FloatArray, canopy: Raster) -> BoolArray:
    """Which tops, as rows of x and y, stand under the `canopy`."""
    return np.asarray(canopy.values[canopy.index(*top.T)] > height + OVERTOPPED_BY)


def with_edges(
    trees: Trees,
    points: Points,
    tree_id: IntArray,
    canopy: Raster,
    *,
    level: float,
    image: ImageCues,
    neighbours: Neighbours | None,
    job: Job,
) -> Trees:
    """The measured trees, with those of the canopy outlined as they are seen from above.

    One that gets no place of its own in that view goes to the understory, and keeps its outline.
    """
    parts = [(points, tree_id), *([neighbours] if neighbours else [])]
    points, tree, count = _joined(parts)
    top = find_apexes(points, tree, count)
    summit, height = np.c_[points.x[top], points.y[top]], points.height[top].astype(float).round(2)
    shown = ~overtopped(summit, height, canopy)
    shown[shown] = ~crowded_tops(summit[shown], height[shown])
    seen = np.flatnonzero(shown)
    if not shown[: len(trees)].any():
        return trees.with_columns(layer="understory")

    fields = crown_fields(points, tree, top, canopy, level=level, image=image, job=job.part(0, 0.6))
    rows, edges = trace_edges(fields.take(seen), summit[seen], seen < len(trees), job.part(0.6, 1))
    outline = with_corners(trees.corners, edges.shape[1])
    outline[seen[rows]] = with_corners(edges, outline.shape[1])
    layer = np.where(np.isin(np.arange(len(trees)), seen[rows]), "canopy", "understory")
    return with_outlines(trees, outline).with_columns(layer=layer)


def with_outlines(trees: Trees, outline: FloatArray) -> Trees:
    """The measured trees with other outlines, and the sizes that follow from those."""
    before, after = polygon_areas(trees.corners), polygon_areas(outline)
    sizes = {
        "crown_area": after,
        "crown_diameter": 2 * np.sqrt(after / np.pi),
        "crown_volume": trees["crown_volume"] * after / before,
    }
    columns = {**trees.columns, **{name: size.round(2) for name, size in sizes.items()}}
    return replace(trees, outline=outline, columns=columns)


def _joined(parts: list[tuple[Points, IntArray]]) -> tuple[Points, IntArray, int]:
    """The points that are in trees, the tree of each from 0, and the number of trees."""
    columns, count = [], 0
    for points, tree_id in parts:
        rows = np.flatnonzero(tree_id > 0)
        ids = tree_id[rows]
        if ids.max(initial=0) > len(tree_id):  # Too sparse for a table.
            ids = np.unique(ids, return_inverse=True)[1]
        number = np.cumsum(np.bincount(ids, minlength=1) > 0)
        tree = (number + count - 1).astype(np.int32)[ids]
        columns.append([points.x[rows], points.y[rows], points.z[rows], points.height[rows], tree])
        count += int(number[-1])
    x, y, z, height, tree = (np.concatenate(c) if c[1:] else c[0] for c in zip(*columns))
    return Points(x, y, z, height), tree, count
