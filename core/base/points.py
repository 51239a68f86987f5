"""Lidar points as the numerics see them: columns, in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import BoolArray, FloatArray, IntArray, group_argmax, group_max, take_or
from .cells import Cells

# ASPRS classes (LAS 1.4, table 17).
UNCLASSIFIED, GROUND, LOW_NOISE, HIGH_NOISE = 1, 2, 7, 18
BUILDING, WATER = 6, 9


@dataclass(frozen=True)
class Returns:
    """Points as delivered: an array for each column, with coordinates in metres."""

    x: FloatArray
    y: FloatArray
    z: FloatArray
    classification: IntArray
    withheld: BoolArray
    scheme: IntArray | None = None  # What its class stands for, as in schemes.py.
    masked: BoolArray | None = None  # Within the user's mask, where nothing is a tree.
    is_overlap: BoolArray | None = None  # By its flag.
    in_buffer: BoolArray | None = None  # Lent by another block of a survey, which counts it.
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
