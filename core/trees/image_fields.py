"""What a sharp image changes in the fields from which the crowns' edges are traced."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import FloatArray, IntArray, group_max, group_mean
from ..base.raster import Raster
from ..learned.photo import PhotoMap
from .crown_surfaces import Surfaces
from .outlines import STEP

MIN_SHOWN, WELL_SHOWN = 0.15, 0.35  # The image counts from nothing to fully between these shares.
# The photograph's box counts from nothing to fully between these strengths of the tree's centre,
WEAK, STRONG = 0.08, 0.2
# and between these shares of the area of the tree's returns. A user may have joined two crowns.
SMALL, FITTING = 0.08, 0.2
SHARPNESS = 6  # A return's say in its tree's box is this power of the strength where it lies.
BOX_SHARE = 0.7  # Of the field, where the box counts fully. The rest follows the returns.
BOX_FADE, FARTHEST = 0.5, 1.8  # In radii of the box: how its field fades, and where any ends.
RIM_LEVEL = 0.45  # Of that field, at the rim.
# Outside its box a field is at most this, and fades out between these shares of sunlit foliage.
OUTSIDE_BOX, BARE, LEAFY = 0.45, 0.5, 0.9


class ImageCues(NamedTuple):
    """What a sharp image says of the canopy. Either may be missing."""

    foliage: Raster | None = None  # The chance that it shows crown.
    photo: PhotoMap | None = None


def crown_boxes(photo: PhotoMap | None, surfaces: Surfaces, top: FloatArray) -> FloatArray:
    """(trees, 5): each crown's west, south, east and north (m), and how far that counts, to 1.

    It is the box that the photograph gives to the strongest centre among the tree's returns.
    """
    count, tree = len(top), surfaces.tree
    if photo is None:
        return np.c_[top, top, np.zeros(count)]
    cells = photo.strength.index(*(surfaces.xy + top[tree]).T)
    strength, *sides, trust = (plane.values[cells] for plane in photo)
    x, y = photo.strength.centres(*cells)
    strongest = group_max(tree, strength, count)
    say = (strength / strongest[tree].clip(1e-6)) ** SHARPNESS + 1e-9
    west, south, east, north, trust = (
        group_mean(tree, values, count, say)
        for values in (x - sides[0], y - sides[1], x + sides[2], y + sides[3], trust)
    )
    share = (east - west) * (north - south) / (2 * surfaces.radius) ** 2
    trust *= _ramp(strongest, WEAK, STRONG) * _ramp(share, SMALL, FITTING)
    return np.c_[west, south, east, north, trust]


def shape_by_image(
    field: FloatArray,
    corner: IntArray,
    spreading: FloatArray,
    boxes: FloatArray,
    *,
    foliage: Raster | None,
) -> FloatArray:
    """The lidar's fields, of shape (trees, rows, columns) and about 1 in a crown, corrected.

    `corner` has the column and row of each one's first node in the world grid, and
    `spreading @ values @ spreading` blurs values as its returns were blurred.
    """
    if foliage is None:
        return field
    x, y = (corner.T[..., None] + np.arange(field.shape[1])) * STEP
    x, y = x[:, None, :], y[:, :, None]
    shown = _sampled(foliage, x, y)
    field = field * _foliage_factor(field, shown, spreading)
    if not boxes[:, -1].any():
        return field
    sunlit = spreading @ np.nan_to_num(shown) @ spreading
    return _with_boxes(field, boxes, _box_radii(boxes, x, y), sunlit)


def _ramp(values: FloatArray, low: float, high: float) -> FloatArray:
    return ((values - low) / (high - low)).clip(0, 1)


def _sampled(raster: Raster, x: FloatArray, y: FloatArray) -> FloatArray:
    """The raster at each node; NaN beyond it."""
    west, south, east, north = raster.bounds
    within = ((x >= west) & (x < east)) & ((y >= south) & (y < north))
    return np.where(within, raster.values[raster.index(x, y)], np.float32("nan"))


def _foliage_factor(field: FloatArray, foliage: FloatArray, spreading: FloatArray) -> FloatArray:
    """Under 1 where a crown shows less foliage than is usual for it. One in shadow is spared."""
    known = np.isfinite(foliage)
    weight = field * known
    seen = np.where(known, foliage, np.float32(0))
    usual = (weight * seen).sum(axis=(1, 2)) / weight.sum(axis=(1, 2)).clip(1e-6)
    usual = usual[:, None, None]
    lack = spreading @ (known * (usual - seen)) @ spreading / usual.clip(MIN_SHOWN)
    trust = _ramp(usual, MIN_SHOWN, WELL_SHOWN)
    return np.asarray(1 - trust * lack.clip(0, 1))


def _box_radii(boxes: FloatArray, x: FloatArray, y: FloatArray) -> FloatArray:
    """How far each node lies from the middle of its box, in radii of the ellipse that fills it."""
    west, south, east, north = boxes.T[:4, :, None, None]
    across, along = (
        ((2 * place - low - high) / (high - low).clip(STEP)).astype(np.float32)
        for place, low, high in ((x, west, east), (y, south, north))
    )
    return np.asarray(np.sqrt(across**2 + along**2))


def _with_boxes(
    field: FloatArray, boxes: FloatArray, radii: FloatArray, sunlit: FloatArray
) -> FloatArray:
    """The fields, mixed with those of round crowns that fill their boxes.

    A box settles the borders with neighbours, but takes no `sunlit` foliage that lies next to it.
    """
    filled = (RIM_LEVEL + (1 - radii) / BOX_FADE).clip(0, 1)
    inside = BOX_SHARE * filled + (1 - BOX_SHARE) * field * (filled > 0)
    outside = np.minimum(field * _ramp(sunlit, BARE, LEAFY), OUTSIDE_BOX)
    outside *= ((FARTHEST - radii) / BOX_FADE).clip(0, 1)
    trust = boxes[:, -1, None, None].astype(np.float32)
    return np.asarray(field + trust * (np.maximum(inside, outside) - field))
