"""What a sharp image changes in the fields from which the crowns' edges are traced."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import FloatArray, IntArray
from ..base.raster import Raster
from .outlines import STEP

SHADE = 1.0  # The share of its field that a crown loses where the image shows no foliage.
MIN_SHOWN, WELL_SHOWN = 0.15, 0.35  # The image counts from nothing to fully between these shares.
BOX_FADE = 0.5  # A field fades over this distance (m) at the side of a box.


class ImageCues(NamedTuple):
    """What a sharp image says of some trees. Either may be missing."""

    foliage: Raster | None = None  # The chance that it shows crown.
    # (trees, 5): each crown's west, south, east and north (m) or NaN, and a trust from 0 to 1.
    boxes: FloatArray | None = None

    def take(self, rows: IntArray) -> ImageCues:
        """What it says of the trees in these rows."""
        return self if self.boxes is None else self._replace(boxes=self.boxes[rows])


def shape_by_image(
    field: FloatArray, corner: IntArray, spreading: FloatArray, image: ImageCues
) -> FloatArray:
    """The lidar's fields, of shape (trees, rows, columns) and about 1 in a crown, corrected.

    `corner` has the column and row of each one's first node in the world grid, and
    `spreading @ values @ spreading` blurs values as its returns were blurred.
    """
    x, y = (corner.T[..., None] + np.arange(field.shape[1])) * STEP
    x, y = x[:, None, :], y[:, :, None]
    if image.foliage is not None:
        field = field * _foliage_factor(field, _sampled(image.foliage, x, y), spreading)
    if image.boxes is not None:
        field = field * _box_factor(image.boxes, x, y)
    return field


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
    trust = ((usual - MIN_SHOWN) / (WELL_SHOWN - MIN_SHOWN)).clip(0, 1)
    return np.asarray(1 - SHADE * trust * lack.clip(0, 1))


def _box_factor(boxes: FloatArray, x: FloatArray, y: FloatArray) -> FloatArray:
    """1 within a crown's box, and less outside it by as much as the box is trusted."""
    west, south, east, north, trust = boxes.T[..., None, None]
    inside = np.minimum(np.minimum(x - west, east - x), np.minimum(y - south, north - y))
    return np.asarray(1 - np.nan_to_num(trust * (0.5 - inside / BOX_FADE).clip(0, 1)))
