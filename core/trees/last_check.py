"""The last check of a result: heights that its crowns, its stand or any real tree belie.

Height alone proves little, since real stands reach 90 m. But real trees that tall have wide crowns,
and a wrong unit, a wrong ground or a stray return adds height and no width.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray, IntArray, cell_keys, run_starts, take_or
from ..base.frame import Frame
from ..base.job import Job
from ..base.raster import Raster, cell_index
from ..base.text import tr
from ..base.units import FOOT
from .table import Trees

# A tree is a row of x, y and these. The last two are 0 if unknown; SURFACE is its mean height.
HEIGHT, WIDTH, BASE, SURFACE = range(2, 6)
# Lengths are metres.
SQUARE, KEPT = 100.0, 20  # So many of the tallest trees of each such square stand for it.
DOMINANT_SHARE, MIN_DOMINANT = 0.25, 5  # The tallest of those are the dominant trees.
# At these heights, a dominant tree is at most so many times as tall as its crown is wide.
HEIGHTS, MAX_SLENDERNESS = (15.0, 30.0, 45.0), (15.0, 12.0, 10.0)
# A raster of whole numbers is often in decimetres, so less is needed to doubt it.
WHOLE_SLENDERNESS, WHOLE_SHARE = (15.0, 11.0, 7.0), 0.75
# A crown with a flat top, whose surface lies at this share of its height, is wider than a spire.
FLAT_SURFACE, FLAT_HEIGHT, FLAT_SLENDERNESS = 0.87, 50.0, 6.0
RECORD_HEIGHT = 100.0  # A few groves on Earth have taller trees.
LOWEST_OUTLIER = 35.0
OUTLIER_RATIO = 1.4  # To the tallest tree around that has a real tree's shape.
# A wrong ground lifts a whole crown over the stand. A real one that starts so high is wide.
LIFTED_BASE, LIFTED_SLENDERNESS = 40.0, 8.5
NEIGHBOURS, MIN_NEIGHBOURS = 40, 5  # Of the kept trees, within one SQUARE.
FLOATING_BASE, FLOATING_GAP = 45.0, 15.0  # Crowns that start so high, so far over all other tops.
MAX_ROWS = 500_000  # Of trees added, before those that are not kept are dropped.
# A top's crown is followed along so many bearings, in steps, down to a share of its height.
BEARINGS, STEPS, CROWN_LEVEL = 8, 16, 1 / 3
NEXT_CROWN = 0.15  # A rise by this share of its height is another crown.


@dataclass
class LastCheck:
    """Takes a result's trees in any order and any batches, and then judges them as a whole."""

    frame: Frame
    of_raster: bool = False
    _parts: list[FloatArray] = field(default_factory=list)
    _unthinned: int = 0

    def add(self, trees: Trees) -> None:
        """Take trees that have been measured."""
        base, volume = (
            np.nan_to_num(trees[name]) if name in trees else np.zeros(len(trees))
            for name in ("crown_base", "crown_volume")
        )
        surface = base + volume / np.maximum(trees["crown_area"], 0.01)
        self._add(np.c_[trees.top, trees["height"], trees["crown_width"], base, surface])

    def add_tops(self, tops: FloatArray, chm: Raster) -> None:
        """Take rows of x, y and height, whose crowns are measured on the canopy model."""
        rows = _tallest(tops[tops[:, HEIGHT] > 0])
        self._add(np.c_[rows, _widths_on(chm, rows, tops), np.zeros((len(rows), 2))])

    def warn(self, job: Job) -> None:
        """Give at most one warning, with the likely cause and its remedy."""
        rows = _tallest(np.concatenate([np.empty((0, SURFACE + 1)), *self._parts]))
        rows = rows[np.lexsort((rows[:, 0], rows[:, 1], -rows[:, HEIGHT]))]
        if message := self._doubt(rows):
            job.note(message, warning=True)

    def _add(self, rows: FloatArray) -> None:
        self._parts.append(rows[np.isfinite(rows[:, :BASE]).all(axis=1)])
        self._unthinned += len(rows)
        if self._unthinned > MAX_ROWS:
            self._parts, self._unthinned = [_tallest(np.concatenate(self._parts))], 0

    def _doubt(self, rows: FloatArray) -> str:
        """What is wrong with the kept rows, which are in order from the tallest down."""
        dominant = max(round(DOMINANT_SHARE * len(rows)), MIN_DOMINANT)
        if len(rows) >= dominant and _float_over(rows[:dominant], rows[dominant:, HEIGHT]):
            message = tr(
                "A layer floats over the canopy, and was taken for trees of up to {height:.1f} m, "
                "as at x {x:.0f}, y {y:.0f}. If it is fog, smoke or cloud, switch on Remove noise "
                "or put its points in class 18. Otherwise check the ground."
            )
            return self._located(message, rows)
        if len(rows) >= dominant and _are_stretched(rows[:dominant], self.of_raster):
            usual = np.median(rows[:dominant, [HEIGHT, WIDTH]], axis=0).tolist()
            return _stand_too_tall(*usual, of_raster=self.of_raster)
        is_outlier = (rows[:, HEIGHT] > RECORD_HEIGHT) | _stand_out(rows) | _are_lifted(rows)
        if is_outlier.any():
            message = tr(
                "Trees far above the stand around them, or above almost any real tree: {count:,}. "
                "The tallest is {height:.1f} m, at x {x:.0f}, y {y:.0f}."
            )
            return f"{self._located(message, rows[is_outlier])} {_local_causes(self.of_raster)}"
        return ""

    def _located(self, message: str, rows: FloatArray) -> str:
        x, y = rows[0, :2] / self.frame.horizontal
        return message.format(count=len(rows), height=rows[0, HEIGHT], x=x, y=y)


def check_trees(
    batches: Iterable[Trees], frame: Frame, job: Job, *, of_raster: bool = False
) -> None:
    """Run the last check on all the trees of a result."""
    check = LastCheck(frame, of_raster)
    for trees in batches:
        check.add(trees)
    check.warn(job)


def _stand_too_tall(height: float, width: float, *, of_raster: bool) -> str:
    found = tr(
        "The dominant trees are {height:.0f} m tall with crowns {width:.1f} m wide, which is too "
        "tall for real trees."
    )
    if of_raster:
        cause = tr(
            "If the raster is in decimetres they are {decimetres:.1f} m, in centimetres "
            "{centimetres:.2f} m, and in feet {feet:.1f} m. Set the unit or scale of its band, or "
            "for feet Vertical unit (--vertical-unit) where there is one."
        )
    else:
        cause = tr(
            "If the heights are in feet they are {feet:.1f} m: set Vertical unit "
            "(--vertical-unit foot). Otherwise the ground may be too low: check the Ground setting "
            "and any terrain model."
        )
    scaled = {"feet": height * FOOT, "decimetres": height / 10, "centimetres": height / 100}
    return f"{found.format(height=height, width=width)} {cause.format(**scaled)}"


def _local_causes(of_raster: bool) -> str:
    if of_raster:
        return tr(
            "Look there for birds, a mast, a cliff or an undeclared no-data value, and set such "
            "cells to no data. A tile may also be in decimetres, centimetres or feet."
        )
    return tr(
        "Look there for birds, fog or a mast, and mask them or put them in class 18; or for a "
        "wrong ground, and give a terrain model. If a file is in feet, set Vertical unit "
        "(--vertical-unit)."
    )


def _tallest(rows: FloatArray) -> FloatArray:
    """The KEPT tallest in each square, of rows that start with x, y and height."""
    if not len(rows):
        return rows
    square = cell_keys(cell_index(rows[:, 0], SQUARE), cell_index(rows[:, 1], SQUARE))
    order = np.lexsort((rows[:, 0], rows[:, 1], -rows[:, HEIGHT], square))
    starts = run_starts(square[order])
    rank = np.arange(len(rows)) - np.repeat(starts, np.diff(starts, append=len(rows)))
    return rows[order[rank < KEPT]]


def _float_over(dominant: FloatArray, others: FloatArray) -> bool:
    """Whether the dominant trees are a thin layer, far over the heights of some others."""
    base, height = np.median(dominant[:, [BASE, HEIGHT]], axis=0)
    lower = others[others < base]
    is_thin = base >= max(FLOATING_BASE, height - FLOATING_GAP)
    return bool(is_thin and len(lower) >= MIN_NEIGHBOURS and lower.max() <= base - FLOATING_GAP)


def _are_stretched(dominant: FloatArray, of_raster: bool) -> bool:
    """Whether most of the dominant trees are too tall for their crowns, or for any tree."""
    height, width, surface = dominant[:, [HEIGHT, WIDTH, SURFACE]].T
    are_whole = of_raster and np.mean(height % 1 == 0) > WHOLE_SHARE
    most = np.interp(height, HEIGHTS, WHOLE_SLENDERNESS if are_whole else MAX_SLENDERNESS)
    most[(height >= FLAT_HEIGHT) & (surface >= FLAT_SURFACE * height)] = FLAT_SLENDERNESS
    is_unreal = ((height > most * width) & (height >= HEIGHTS[0])) | (height > RECORD_HEIGHT)
    return bool(is_unreal.mean() > 0.5)


def _stand_out(rows: FloatArray) -> BoolArray:
    """Which trees are both too slender and far taller than the others around."""
    height = rows[:, HEIGHT]
    too_slender = height > rows[:, WIDTH] * np.interp(height, HEIGHTS, MAX_SLENDERNESS)
    found: BoolArray = too_slender & (height >= LOWEST_OUTLIER)
    if found.any():
        near = _neighbours(rows, found)
        stand = take_or(np.where(found, 0, height), near, 0).max(axis=1)
        has_stand = (near < len(rows)).sum(axis=1) > MIN_NEIGHBOURS
        found[found] = has_stand & (height[found] >= OUTLIER_RATIO * stand)
    return found


def _are_lifted(rows: FloatArray) -> BoolArray:
    """Which trees have a narrow crown that starts above most of the tops around."""
    height, width, base = rows[:, [HEIGHT, WIDTH, BASE]].T
    found: BoolArray = (base >= LIFTED_BASE) & (height > LIFTED_SLENDERNESS * width)
    if found.any():
        near = _neighbours(rows, found)
        found[found] = base[found] > np.nanmedian(take_or(height, near, np.nan), axis=1)
    return found


def _neighbours(rows: FloatArray, which: BoolArray) -> IntArray:
    """The rows nearest to some of them, with their own first; `len(rows)` where there is none."""
    search = cKDTree(rows[:, :2])
    return np.asarray(search.query(rows[which, :2], NEIGHBOURS, distance_upper_bound=SQUARE)[1])


def _widths_on(chm: Raster, rows: FloatArray, tops: FloatArray) -> FloatArray:
    """The crown width (m) of some of the tops, all as rows of x, y and height.

    A crown ends where the canopy falls away or rises again, or midway to a top nearly as high.
    """
    if not len(rows):
        return np.empty(0)
    outward = np.exp(2j * np.pi * np.arange(BEARINGS) / BEARINGS)[:, None]
    step = np.maximum(rows[:, HEIGHT] / MAX_SLENDERNESS[-1] / STEPS * 2, chm.cell / 2)
    place = rows[:, :2] @ [1, 1j]
    along = place[:, None, None] + step[:, None, None] * outward * np.arange(1, STEPS + 1)
    level = chm.values[chm.index(along.real, along.imag)] / rows[:, HEIGHT, None, None]
    low = (level < CROWN_LEVEL) | (level > np.fmin.accumulate(level, axis=2) + NEXT_CROWN)
    reach = (np.where(low.any(axis=2), low.argmax(axis=2), STEPS) + 0.5) * step[:, None]

    near = cKDTree(tops[:, :2]).query(rows[:, :2], 2 * BEARINGS)[1]
    is_rival = take_or(tops[:, HEIGHT], near, 0) >= (1 - CROWN_LEVEL) * rows[:, [HEIGHT]]
    offset = (take_or(tops[:, :2] @ [1, 1j], near, 0) - place[:, None])[:, None] * is_rival[:, None]
    ahead = (offset * outward.conj()).real
    midway = np.divide(abs(offset) ** 2, 2 * ahead, np.full(ahead.shape, np.inf), where=ahead > 0)
    return np.asarray(2 * np.minimum(reach, midway.min(axis=2)).mean(axis=1))
