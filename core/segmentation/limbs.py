"""Tells the limbs of an emergent crown from the trees around it.

A limb of a giant is as wide and as round as a whole canopy tree, so the network marks its centre.
What gives it away is that it shares the giant's place above the canopy, with no valley between.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import BoolArray, FloatArray
from ..base.raster import Raster

MIN_HEIGHT, MIN_WIDTH = 25.0, 8.0  # Of a crown that has such limbs (m). No spire is so wide.
# As shares of the giant's height: how far a limb reaches from its top, how far it lies under that,
# how deep the saddle between them is, and how far it stands above the canopy around.
REACH, MAX_DROP, MAX_DIP, MIN_RISE = 0.3, 0.25, 0.06, 0.2
RINGS = (0.35, 0.5)  # The canopy around is read at these distances, as shares of that height too.
BEARINGS, STEPS = 16, 16  # The samples on a ring, and on the way from a limb to the top.
APEX_RADIUS = 0.7  # A top stands for the highest point this near (m), which may overhang it.


def find_limbs(chm: Raster, x: FloatArray, y: FloatArray, width: FloatArray) -> BoolArray:
    """Which of the tops lie on a limb of a taller one. `width` is each one's expected crown (m)."""
    is_limb = np.zeros(len(x), bool)
    place = x + 1j * y
    height = _highest_near(chm, place, APEX_RADIUS)
    tall = np.flatnonzero(height >= (1 - MAX_DROP) * MIN_HEIGHT)
    if len(tall) < 2:
        return is_limb
    tall = tall[np.lexsort((x[tall], y[tall], -height[tall]))]
    search = cKDTree(np.c_[x[tall], y[tall]])
    top, limb = tall[search.query_pairs(REACH * height[tall[0]], output_type="ndarray")].T
    fits = (height[top] >= MIN_HEIGHT) & (np.maximum(width[top], width[limb]) >= MIN_WIDTH)
    fits &= np.abs(place[top] - place[limb]) <= REACH * height[top]
    fits &= height[limb] >= (1 - MAX_DROP) * height[top]
    top, limb = top[fits], limb[fits]

    fits = height[limb] - _find_saddles(chm, place[limb], place[top]) <= MAX_DIP * height[top]
    fits &= height[limb] - _canopy_around(chm, place[top], height[top]) >= MIN_RISE * height[top]
    top, limb = top[fits], limb[fits]
    is_limb[limb[~np.isin(top, limb)]] = True  # A limb has no limbs, or a ridge would be one tree.
    return is_limb


def _heights_at(chm: Raster, place: FloatArray) -> FloatArray:
    """The canopy's height at places that are given as x + iy; NaN outside."""
    x, y = place.real, place.imag
    return np.where(chm.bounds.holds(x, y), chm.values[chm.index(x, y)], np.nan)


def _highest_near(chm: Raster, place: FloatArray, radius: float) -> FloatArray:
    """The greatest height at each place, and at eight others `radius` metres around it."""
    around = np.r_[0, radius * np.exp(2j * np.pi * np.arange(8) / 8)]
    return np.asarray(np.nan_to_num(_heights_at(chm, place[..., None] + around)).max(axis=-1))


def _find_saddles(chm: Raster, start: FloatArray, end: FloatArray) -> FloatArray:
    """The least height on each straight way, where a pit can be stepped around but no valley."""
    along = np.linspace(0, 1, STEPS)
    way = start[:, None] + (end - start)[:, None] * along
    aside = 1j * np.exp(1j * np.angle(end - start))[:, None, None] * [-APEX_RADIUS, 0, APEX_RADIUS]
    heights = np.nan_to_num(_heights_at(chm, way[..., None] + aside)).max(axis=2)
    is_past_start = np.abs(way - start[:, None]) > APEX_RADIUS
    return np.asarray(np.where(is_past_start, heights, np.inf).min(axis=1))


def _canopy_around(chm: Raster, place: FloatArray, height: FloatArray) -> FloatArray:
    """The median height on the RINGS around each top; inf if none of them has data."""
    ring = np.outer(RINGS, np.exp(2j * np.pi * np.arange(BEARINGS) / BEARINGS)).ravel()
    heights = np.sort(_heights_at(chm, place[:, None] + height[:, None] * ring), axis=1)
    middle = np.isfinite(heights).sum(axis=1) // 2
    return np.nan_to_num(heights[np.arange(len(place)), middle], nan=np.inf)
