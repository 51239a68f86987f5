"""The chance that a person would have drawn a tree as it was found: a logistic model."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import special

from ..base.arrays import FloatArray, IntArray, group_max, group_mean
from ..base.points import Points
from ..base.raster import Raster
from ..base.spread import spread
from .weights import Models

NEIGHBOURHOOD = 3  # In cells of the canopy, which are a metre wide.
STRENGTH_FLOOR = 0.03  # A centre that is weaker than this is as good as none.


def crown_traits(
    crown: Points, tree: IntArray, height: FloatArray, canopy: Raster, centres: Raster
) -> dict[str, FloatArray]:
    """The predictors, one value a tree, that tell a whole tree from a part or a clump.

    `crown` holds the points within the outlines, and `tree` each one's index into `height` (m).
    `canopy` is a canopy model, and `centres` the strength of the learned centres.
    """
    count = len(height)
    x, y, xx, yy, xy = spread(tree, crown.x, crown.y, count)
    variance = np.sqrt((xx * yy - xy**2).clip(1e-9))  # The geometric mean over both axes.
    width = 4 * np.sqrt(variance)
    depth = height - group_mean(tree, crown.height, count)
    steps = canopy.cell * np.arange(-NEIGHBOURHOOD, NEIGHBOURHOOD + 1)
    around = canopy.values[
        canopy.index(x[:, None, None] + steps, y[:, None, None] + steps[:, None])
    ]
    tallest = np.maximum(np.nan_to_num(around).max(axis=(1, 2)), height)
    strongest = group_max(tree, centres.values[centres.index(crown.x, crown.y)], count)
    return {
        "log_width": np.log(width.clip(1, 10)),
        "roundness": 2 * variance / (xx + yy),
        "log_steepness": np.log((depth / width).clip(0, 2) + 0.05),
        "dominance": (height.clip(0) + 1) / (tallest.clip(0) + 1),
        "log_strength_at_centre": np.log(centres.sample(x, y) + STRENGTH_FLOOR),
        "log_greatest_strength": np.log(strongest + STRENGTH_FLOOR),
    }


def confidence(traits: Mapping[str, FloatArray], models: Models) -> FloatArray:
    """Each tree's chance of being right, from 0 to 1, given `crown_traits` and `on_edge`."""
    weights = dict(models.weights("confidence"))
    log_odds = weights.pop("constant") + sum(
        weight * traits[name] for name, weight in weights.items()
    )
    return special.expit(log_odds).round(2)
