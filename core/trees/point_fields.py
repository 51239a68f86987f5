"""The trees of a raster, which has cells and no points."""

from __future__ import annotations

import numpy as np

from ..base.arrays import IntArray, take_or
from ..base.points import Points
from ..base.raster import Raster
from .table import Trees


def without_point_fields(trees: Trees, *, has_elevations: bool) -> Trees:
    """The trees of a raster, with no value in the fields that a surface says nothing of."""
    unknown = ["crown_base", "crown_volume", *([] if has_elevations else ["elevation"])]
    no_count = np.ma.masked_array(np.zeros(len(trees), np.int64), True)
    return trees.with_columns(dict.fromkeys(unknown, np.nan), n_points=no_count)


def tree_of_cells(grid: Raster, points: Points, tree_id: IntArray) -> IntArray:
    """The id of the tree that is highest in each cell, in the grid's shape; 0 for none."""
    own = np.flatnonzero(tree_id > 0)
    highest = points[own].highest(grid.cells(points.x[own], points.y[own]), grid.values.size)
    return take_or(tree_id[own], highest, 0).reshape(grid.values.shape)
