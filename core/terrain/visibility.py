"""Whether a cloud shows the ground at all.

Photographs give only the top surface. Where that is closed canopy, a ground filter settles on
the crowns, and the terrain that it gives has their lumps.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import FloatArray
from ..errors import InputError
from ..job import Job
from ..points import Points
from ..raster import Bounds, Raster
from ..text import tr

# Lengths are metres, and so is a cell.
DEPTH = 2.0  # A return this far under the tops of all cells around it has passed through foliage.
LEAST_PIERCED = 0.05  # Lidar does so in more of a forest's cells than this, and a camera in fewer.
LOW_PLANTS = 0.5  # A cell with a lower point reaches the terrain.
LEAST_REACHED, MOST_REACHED = 0.02, 0.995  # Between these shares of cells, its shape decides.
LAG = 4  # Half a crown.
# The median third difference over that lag, to which slopes and rounded hills add nothing.
# Rocky mountain ground reaches 0.4, and closed canopy is mostly over 0.8.
DOUBTFUL_LUMPS, CANOPY_LUMPS = 0.5, 0.7
LEAST_CELLS = 200  # A smaller area may be one crown or one boulder.


def check_ground_is_seen(points: Points, dtm: Raster, job: Job) -> None:
    """Refuse a terrain that was filtered from the top of a canopy, and warn of a doubtful one."""
    grid = Raster.covering(Bounds.around(points.x, points.y), 1.0)
    tops = grid.highest(points.x, points.y, points.height)
    lowest = -grid.highest(points.x, points.y, -points.height).values
    occupied = np.isfinite(lowest)
    if occupied.sum() < LEAST_CELLS or _share_pierced(tops.values, lowest) >= LEAST_PIERCED:
        return
    reached = np.mean(lowest[occupied] < LOW_PLANTS)
    if reached > MOST_REACHED:
        return
    lumps = _lumps(tops, dtm)
    if reached < LEAST_REACHED or lumps > CANOPY_LUMPS:
        raise InputError(
            tr(
                "The cloud is a single surface, as from photogrammetry, and shows almost no "
                "ground, so heights would be measured from the canopy. Give a terrain model "
                "(DTM). If its lowest parts really are the ground, set Ground to filter."
            )
        )
    if lumps > DOUBTFUL_LUMPS:
        job.note(
            tr(
                "The cloud is a single surface, as from photogrammetry, and some of its ground "
                "may be canopy. Trees there come out too short. A terrain model (DTM) avoids that."
            ),
            warning=True,
        )


def _share_pierced(tops: FloatArray, lowest: FloatArray) -> float:
    """The share of cells with a point well under the surface around them."""
    ring = np.array([[1, 1, 1], [1, 0, 1], [1, 1, 1]], bool)
    known = np.where(np.isnan(tops), np.inf, tops)
    depth = ndimage.minimum_filter(known, footprint=ring, mode="mirror") - lowest
    judged = np.isfinite(depth)
    return float(np.mean(depth[judged] > DEPTH)) if judged.any() else 0.0


def _lumps(tops: Raster, dtm: Raster) -> float:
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
