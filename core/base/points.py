"""Lidar points as the numerics see them: columns, in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import BoolArray, FloatArray, IntArray, group_argmax, group_max, take_or
from .cells import Cells

# ASPRS classes (LAS 1.4, table 17).
UNCLASSIFIED, GROUND, LOW_NOISE, HIGH_NOISE = 1, 2, 7, 18
BUILDING, WATER = 6, 9
# Older formats leave the classes below to the producer.
FIRST_FORMAT_WITH_UTILITIES = 6
# Rails, roads, wires, towers, insulators, bridges, overhead structures, ignored ground and snow.
UTILITIES = (10, 11, 13, 14, 15, 16, 17, 19, 20, 21)
TEMPORAL_EXCLUSION = 22  # What changed between the flights of one survey.


@dataclass(frozen=True)
class Returns:
    """Points as delivered: an array for each column, with coordinates in metres."""

    x: FloatArray
    y: FloatArray
    z: FloatArray
    classification: IntArray
    withheld: BoolArray  # By its flag, or as a TEMPORAL_EXCLUSION.
    is_utility: BoolArray | None = None  # Of a class in UTILITIES, in a format that defines it.
    masked: BoolArray | None = None  # Within the user's mask, where nothing is a tree.
    cells: Cells | None = None  # If the points stand for the cells of a raster.

    def __len__(self) -> int:
        return len(self.x)


@dataclass(frozen=True)
class Points:
    """Points with their elevation `z` and their `height` above the ground, all in metres."""

    x: FloatArray
    y: FloatArray
    z: FloatArray
    height: FloatArray
    features: FloatArray | None = None  # (points, features), of unit spread; NaN if unknown.

    def __len__(self) -> int:
        return len(self.x)

    def xyz(self) -> FloatArray:
        """A new array with a row of x, y and elevation for each point."""
        return np.c_[self.x, self.y, self.z]

    def highest(self, groups: IntArray, count: int) -> IntArray:
        """The index of each group's highest point; -1 for an empty group.

        The southernmost wins a tie, and then the westernmost, so the points' order plays no part.
        """
        tied = np.flatnonzero(self.height == group_max(groups, self.height, count)[groups])
        tied = tied[np.lexsort((self.x[tied], self.y[tied]))]
        return take_or(tied, group_argmax(groups[tied], self.height[tied], count), -1)

    def __getitem__(self, which: IntArray | BoolArray) -> Points:
        if np.asarray(which).dtype == bool:  # Several times quicker than a mask for each column.
            which = np.flatnonzero(which)
        features = None if self.features is None else self.features[which]
        return Points(self.x[which], self.y[which], self.z[which], self.height[which], features)
