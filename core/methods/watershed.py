"""Marker watershed on the canopy model: the baseline of Lee et al. 2017."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray, IntArray
from ..trees.tops import flood, smooth
from .scene import Scene
from .settings import WatershedSettings

CONE_HEIGHT = 2.0  # In metres, with sides at 45°.


def segment(scene: Scene, settings: WatershedSettings) -> IntArray:
    """Every point takes the basin of the cell that it lies in."""
    chm = scene.canopy()
    cells = chm.cells(scene.points.x, scene.points.y)
    canopy = chm.values >= settings.min_height
    np.put(canopy, cells, True)
    rows, columns = chm.index(*scene.prior_xy.T)
    surface = _with_peaks(smooth(chm, settings.smoothing), rows, columns, chm.cell)
    return np.asarray(flood(surface, rows, columns, canopy).ravel()[cells] - 1)


def _with_peaks(surface: FloatArray, rows: IntArray, columns: IntArray, cell: float) -> FloatArray:
    """A cone under each marker that is not on a summit. Otherwise its neighbour would flood it."""
    sloping = ndimage.maximum_filter(surface, 3)[rows, columns] > surface[rows, columns]
    if not sloping.any():
        return surface
    unmarked = np.ones(surface.shape, bool)
    unmarked[rows[sloping], columns[sloping]] = False
    distance, nearest = ndimage.distance_transform_edt(unmarked, cell, return_indices=True)
    return np.maximum(surface, surface[tuple(nearest)] + CONE_HEIGHT - distance)
