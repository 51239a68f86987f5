"""The returns that show each crown from above, and how they spread."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import BoolArray, FloatArray, IntArray, cell_keys, group_mean, run_starts
from ..base.points import Points
from ..base.raster import Raster
from .apexes import upright_heights

FADE_UNDER, FADE_OVER = 0.2, 0.05  # Around the outline's level, as shares of the tree's height.
SEEN, HIDDEN = 5.0, 12.0  # A return fades between these depths (m) in its square metre.
PULSE = 0.22  # A tree's returns in one square of this side (m) count once.
STRAY = 1.65  # In RMS radii from the crown's middle. The rim of a full disc lies at 1.41.
# A few returns stand for a crown of at least this radius (m), or this share of a lower height.
LEAST_RADIUS, LEAST_SHARE = 0.6, 0.2
# The blur follows the radius between these limits (m), and the spacing of returns without limit.
BLUR_BY_RADIUS, LEAST_BLUR, MOST_BLUR, BLUR_BY_SPACING = 0.13, 0.12, 0.5, 0.7


class Surfaces(NamedTuple):
    """Three columns for the returns, in order of tree, and four for the trees.

    Positions are in metres from the tree's top.
    """

    tree: IntArray
    xy: FloatArray
    area: FloatArray  # That a return stands for (m²).
    middle: FloatArray
    covariance: FloatArray  # xx, yy and xy (m²).
    radius: FloatArray  # Of an evenly filled disc with that spread (m).
    blur: FloatArray  # The standard deviation (m) that closes the gaps between its returns.

    @classmethod
    def of(
        cls, points: Points, tree: IntArray, tops: Points, canopy: Raster, *, level: float
    ) -> Surfaces:
        """From each point's `tree`, which is a row of `tops`. Each top is among the points."""
        count = len(tops)
        tree, xy, weight = _showing(points, tree, tops, canopy, level=level)
        kept = np.flatnonzero(_within_spread(tree, xy, weight, count))
        tree, xy, weight = tree[kept], xy.take(kept, axis=0), weight[kept]
        middle, x, y = _about_middle(tree, xy, weight, count)
        covariance = np.column_stack(
            [group_mean(tree, moment, count, weight) for moment in (x * x, y * y, x * y)]
        )
        total = np.bincount(tree, weight, count)
        returns = total**2 / np.bincount(tree, weight**2, count)
        covariance *= (returns / np.maximum(returns - 1, 1))[:, None]  # A few understate a spread.
        least = (LEAST_SHARE * tops.height).clip(LEAST_BLUR, LEAST_RADIUS)
        covariance[:, :2] += least[:, None] ** 2 / 4
        radius = 2 * (covariance[:, 0] * covariance[:, 1] - covariance[:, 2] ** 2) ** 0.25
        spacing = radius * np.sqrt(np.pi / returns)
        blur = (BLUR_BY_RADIUS * radius).clip(LEAST_BLUR, MOST_BLUR).clip(BLUR_BY_SPACING * spacing)
        area = weight * (np.pi * radius**2 / total)[tree]
        return cls(tree, xy, area, middle, covariance, radius, blur)

    def take(self, rows: IntArray) -> Surfaces:
        """Those of some trees, which are numbered again from 0."""
        start, end = np.searchsorted(self.tree, [rows, rows + 1])
        tree = np.repeat(np.arange(len(rows)), end - start)
        own = np.arange(len(tree)) + (end - np.cumsum(end - start))[tree]
        return Surfaces(tree, self.xy[own], self.area[own], *(column[rows] for column in self[3:]))


def _showing(
    points: Points, tree: IntArray, tops: Points, canopy: Raster, *, level: float
) -> tuple[IntArray, FloatArray, FloatArray]:
    """The tree, place and weight of the returns that show, in order of tree.

    The echoes of a pulse count once, so a deep part of a crown weighs no more than a thin one.
    """
    height = upright_heights(points, tree, tops)
    share = 1 - (tops.height[tree] - height) / np.maximum(tops.height, 0.01)[tree]
    rows = np.flatnonzero(share > level - FADE_UNDER)
    x, y, tree = points.x[rows], points.y[rows], tree[rows]
    depth = np.fmax(canopy.values.ravel()[canopy.cells(x, y)] - points.height[rows], 0)
    weight = np.minimum((share[rows] - level + FADE_UNDER) / (FADE_UNDER + FADE_OVER), 1)
    weight *= ((HIDDEN - depth) / (HIDDEN - SEEN)).clip(0.01, 1)
    x -= tops.x[tree]
    y -= tops.y[tree]
    # Coordinates come in centimetres, and the offset keeps them off the squares' sides.
    keys = cell_keys(tree, *(np.floor(axis / PULSE + 0.501).astype(np.int32) for axis in (y, x)))
    order = np.argsort(keys)
    starts = run_starts(keys[order])
    echoes = np.diff(starts, append=len(order))
    xy = np.column_stack([np.add.reduceat(axis[order], starts) / echoes for axis in (x, y)])
    strongest = np.maximum.reduceat(weight[order], starts).astype(float)
    return tree[order[starts]], xy, strongest


def _within_spread(tree: IntArray, xy: FloatArray, weight: FloatArray, count: int) -> BoolArray:
    """Which returns are no strays. Every crown has one."""
    _, x, y = _about_middle(tree, xy, weight, count)
    squared = x**2 + y**2
    return np.asarray(squared <= STRAY**2 * group_mean(tree, squared, count, weight)[tree] + 1e-6)


def _about_middle(
    tree: IntArray, xy: FloatArray, weight: FloatArray, count: int
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Each crown's middle, and the x and y of each return from that."""
    east, north = (group_mean(tree, axis, count, weight) for axis in xy.T)
    return np.c_[east, north], xy[:, 0] - east[tree], xy[:, 1] - north[tree]
