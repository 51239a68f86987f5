"""Whether a cloud shows the ground at all.

Photographs give only the top surface. Where that is closed canopy, a ground filter settles on
the crowns, and the terrain that it gives has their lumps.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import FloatArray
from ..base.errors import InputError
from ..base.job import Job
from ..base.points import Points
from ..base.raster import Bounds, Raster
from ..base.text import tr
from ..base.units import TALLEST_TREE

# Lengths are metres, and so is a cell.
PIERCED_DEPTH = 2.0  # A return this far under all the cells around it has passed through foliage.
MIN_PIERCED = 0.05  # Lidar does so in more of a forest's cells than this, and a camera in fewer.
LOW_PLANTS = 0.5  # A cell with a lower point reaches the terrain.
MIN_REACHED, MAX_REACHED = 0.02, 0.995  # Between these shares of cells, its shape decides.
LAG = 4  # Half a crown.
# The median third difference over that lag, to which slopes and rounded hills add nothing.
# Rocky mountain ground reaches 0.4, and closed canopy is mostly over 0.8.
DOUBTFUL_ROUGHNESS, CANOPY_ROUGHNESS = 0.5, 0.7
MIN_CELLS = 200  # A smaller area may be one crown or one boulder.
MIN_SAMPLED = 100
FLOOR_SHARE = 0.02  # With no ground class, this share of the points lies at or under the ground.
MAX_FLOOR_GAP = 3.0
SHEET, UNDERGROWTH = 0.5, (0.5, 2.5)  # The ground's thickness, and the heights just over it.
# Under crowns alone, `crowding` is less than the first of these, and mostly less than the second
# once multiplied by the share of cells that reach the sheet.
MAX_CROWDING, MIN_SHEET = 8.0, 0.7
SMOOTH_GROUND = 0.2
CLEAR_AIR = 0.5  # Nearly all other points lie under this share of a floating layer's height.


def check_ground_is_seen(points: Points, dtm: Raster, job: Job) -> None:
    """Refuse a terrain that was filtered from the top of a canopy, and warn of a doubtful one."""
    grid = Raster.covering(Bounds.around(points.x, points.y), 1.0)
    tops = grid.highest(points.x, points.y, points.height)
    lowest = -grid.highest(points.x, points.y, -points.height).values
    occupied = np.isfinite(lowest)
    if occupied.sum() < MIN_CELLS // 2:
        return
    if _share_pierced(tops.values, lowest) >= MIN_PIERCED:
        _warn_of_missing_returns(points.height, lowest[occupied], tops, dtm, job=job)
        return
    if occupied.sum() < MIN_CELLS:
        return
    reached = np.mean(lowest[occupied] < LOW_PLANTS)
    if reached > MAX_REACHED:
        return
    roughness = _roughness(tops, dtm)
    if reached < MIN_REACHED or roughness > CANOPY_ROUGHNESS:
        raise InputError(
            tr(
                "The cloud is a single surface, as from photogrammetry, and shows almost no "
                "ground, so heights would be measured from the canopy. Give a terrain model "
                "(DTM). If its lowest parts really are the ground, set Ground to filter."
            )
        )
    if roughness > DOUBTFUL_ROUGHNESS:
        job.note(
            tr(
                "The cloud is a single surface, as from photogrammetry, and some of its ground "
                "may be canopy. Trees there come out too short. A terrain model (DTM) avoids that."
            ),
            warning=True,
        )


def crowding(height: FloatArray) -> float:
    """How much denser the returns are around a height (m) of zero than just over it."""
    low, high = UNDERGROWTH
    over = max(np.count_nonzero((height > low) & (height < high)) / (high - low), 1)
    return float(np.count_nonzero(np.abs(height) < SHEET / 2) / SHEET / over)


def _warn_of_missing_returns(
    height: FloatArray, floors: FloatArray, tops: Raster, dtm: Raster, *, job: Job
) -> None:
    """Warn of a terrain on the undersides of crowns. `floors` has each cell's least height.

    Ground is a sheet: returns crowd into it, or it is reached in most cells, or it is smooth.
    """
    crowded = crowding(height)
    if crowded >= MAX_CROWDING or crowded * np.mean(floors < SHEET / 2) >= MIN_SHEET:
        return
    if _roughness(tops, dtm) > SMOOTH_GROUND:
        message = tr(
            "The cloud has few or no returns from the ground, so heights were measured from the "
            "undersides of the crowns, and trees come out too short. Give a terrain model (DTM), "
            "or the cloud with its ground points. If its heights are above the ground already, "
            "set Ground to normalised."
        )
        job.note(message, warning=True)


def floats_over_ground(height: FloatArray) -> bool:
    """Whether the points too high for a tree are a layer apart, and the rest meet the ground."""
    is_high = height > TALLEST_TREE
    if not is_high.any() or np.count_nonzero(~is_high) < MIN_SAMPLED:
        return False
    floor, top = np.quantile(height[~is_high], [FLOOR_SHARE, 0.9])
    base = np.quantile(height[is_high], FLOOR_SHARE)
    return bool(abs(floor) <= MAX_FLOOR_GAP and top < CLEAR_AIR * base)


def warn_of_hidden_ground(cells: Points, dtm: Raster, job: Job) -> None:
    """Warn of a terrain that was filtered from a surface model whose canopy may be closed."""
    grid = Raster.covering(Bounds.around(cells.x, cells.y), 1.0)
    lowest = -grid.highest(cells.x, cells.y, -cells.height).values
    reached = np.mean(lowest[np.isfinite(lowest)] < LOW_PLANTS)
    if reached > MAX_REACHED:
        return
    if reached < MIN_REACHED or _roughness(grid.with_values(lowest), dtm) > DOUBTFUL_ROUGHNESS:
        message = tr(
            "The surface model shows little ground, so some of what was taken for ground may be "
            "closed canopy. Trees there come out too short, or are missed. Give a terrain model "
            "(DTM)."
        )
        job.note(message, warning=True)


def _share_pierced(tops: FloatArray, lowest: FloatArray) -> float:
    """The share of cells with a point well under the surface around them."""
    ring = np.array([[1, 1, 1], [1, 0, 1], [1, 1, 1]], bool)
    known = np.where(np.isnan(tops), np.inf, tops)
    depth = ndimage.minimum_filter(known, footprint=ring, mode="mirror") - lowest
    judged = np.isfinite(depth)
    return float(np.mean(depth[judged] > PIERCED_DEPTH)) if judged.any() else 0.0


def _roughness(tops: Raster, dtm: Raster) -> float:
    """The median size of the terrain's third differences, east and north, under the points."""
    rows, columns = np.nonzero(np.isfinite(tops.values))
    level = np.full_like(tops.values, np.nan)
    level[rows, columns] = dtm.sample(*tops.centres(rows, columns))
    sizes = []
    for values in (level, level.T):
        for _ in range(3):
            values = values[LAG:] - values[:-LAG]
        sizes.append(np.abs(values[np.isfinite(values)]))
    both = np.concatenate(sizes)
    return float(np.median(both)) if len(both) else 0.0
