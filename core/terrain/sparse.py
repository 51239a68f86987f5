"""The canopy's surface where pulses are farther apart than the cells of its model.

In a dense cloud the highest of a cell's returns lies on the surface. In a sparse one a cell has a
single return, which is as often deep in the crown, and the pits that those leave cut each crown
into several. So the wider the pulses' spacing, the wider an opening must be to count as a gap.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray
from ..base.raster import Raster

CELL = 0.5  # Of the grid (m) on which pulses are counted, whatever the canopy model's.
WINDOW = 31  # Their spacing is measured in a square of this many cells.
WIDEST_VOID = 9  # Cells. A wider void is water or lies outside the survey, and says nothing of it.
SPARSE_SPACING = 0.625  # Pulses that are closer (m) leave pits that a median fills.
WIDEST_SPACING = 2.0  # Wider spacings (m) count as this, so that real gaps stay open.
GAP_RADIUS = 2.0  # In spacings. A disc this wide holds 12 pulses, which do not all slip through.


def pulse_spacing(is_hit: BoolArray) -> FloatArray:
    """The mean distance (m) between pulses around each cell, from which cells of CELL have any.

    Of pulses that fall at random, d to a square metre, a share exp(−d CELL²) of cells gets none.
    """
    surveyed = ndimage.grey_closing(is_hit.astype(np.uint8), WIDEST_VOID, mode="constant") | is_hit
    hit, known = (
        np.rint(WINDOW**2 * ndimage.uniform_filter(of.astype(np.float32), WINDOW, mode="constant"))
        for of in (is_hit, surveyed)
    )
    share = (hit.clip(1) / known.clip(1)).clip(max=0.999)
    return np.asarray(CELL / np.sqrt(-np.log1p(-share)))


def close_pits(highest: Raster, depth: float) -> Raster | None:
    """The height (m) of the canopy over each pit that is more than `depth` m deep; NaN elsewhere.

    `highest` has the highest return, or NaN, in cells of CELL. None if pulses are nowhere sparse.
    """
    is_hit = np.isfinite(highest.values)
    spacing = pulse_spacing(is_hit)
    is_sparse = is_hit & (spacing > SPARSE_SPACING)
    if not is_sparse.any():
        return None
    radius = np.rint(GAP_RADIUS * spacing.clip(max=WIDEST_SPACING) / CELL)
    surface = np.nan_to_num(highest.values)
    closed = surface.copy()
    for cells in np.unique(radius[is_sparse]).astype(int):
        disc = np.hypot(*np.ogrid[-cells : cells + 1, -cells : cells + 1]) <= cells
        own = is_sparse & (radius == cells)
        closed[own] = ndimage.grey_closing(surface, footprint=disc)[own]
    return highest.with_values(np.where(closed - surface > depth, closed, np.float32("nan")))
