"""The area that groups of points spread over, whatever their density."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, IntArray
from ..points import Points
from ..raster import cell_index

FOOTPRINT = 0.15  # The radius (m) that one return stands for: a usual laser footprint.
PAPER_DENSITY = 24.6  # The points/m² for which Williams et al. 2019 give their point counts.
DENSITY_CELL = 2.0


def spread_area(groups: IntArray, x: FloatArray, y: FloatArray, count: int) -> FloatArray:
    """The area in m² of the uniform ellipse that has each group's covariance."""
    groups = groups.astype(np.intp, copy=False)
    size = np.maximum(np.bincount(groups, minlength=count), 1)

    def mean(values: FloatArray) -> FloatArray:
        return np.bincount(groups, values, count) / size

    dx, dy = x - mean(x)[groups], y - mean(y)[groups]
    xx, yy, xy = mean(dx * dx), mean(dy * dy), mean(dx * dy)
    blur = FOOTPRINT**2 / 4
    return 4 * np.pi * np.sqrt(((xx + blur) * (yy + blur) - xy**2).clip(0))


def point_density(points: Points) -> float:
    """Points per m² of the ground that at least one of them stands over."""
    column, row = cell_index(points.x, DENSITY_CELL), cell_index(points.y, DENSITY_CELL)
    return len(points) / (len(np.unique((row << 32) + column)) * DENSITY_CELL**2)
