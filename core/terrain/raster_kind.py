"""Whether a raster holds heights above the ground or elevations, from a sample of its cells."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import FloatArray
from ..base.cells import Cells
from ..base.errors import InputError
from ..base.job import Job
from ..base.text import tr
from ..base.units import TALLEST_TREE
from .normalised import is_normalised, shows_terrain
from .settings import GroundSettings
from .visibility import FLOOR_SHARE

TALL_SHARE = 0.1  # With more of its cells over the tallest tree, a raster is no canopy model.
TALLEST_CLOSED_CANOPY = 60.0  # In metres. Higher values with no ground in sight are elevations.
LARGEST_CLOSED_PLOT = 10_000.0  # In m².
HERBS = 1.0  # A surface shows these and not the ground under them, up to this height (m).
VOID_STEP = 10.0  # Where no value lies between 0 and this (m), 0 is no height but a mark.


def judge_cells(
    cells: Cells,
    sample: FloatArray,
    ground: FloatArray | None,
    settings: GroundSettings,
    *,
    name: str,
    job: Job,
) -> Cells:
    """The cells with what their values mean, which a note tells the user.

    `sample` has a row of x, y and value (m) for each cell of some windows of the raster called
    `name`. `ground` is a given terrain model's elevation at each, or NaN.
    """
    if settings.ground == "delivered":
        message = tr("{name} is a raster, and has no ground class. Set Ground to auto.")
        raise InputError(message.format(name=name))
    is_zero = sample[:, 2] == 0
    zero_is_void = bool(not is_zero.all() and np.abs(sample[~is_zero, 2]).min() > VOID_STEP)
    if settings.ground != "auto":
        are_heights = settings.ground == "normalised"
    else:
        # Among crowns alone, the zeros may be the ground.
        kept = ~(is_zero & (zero_is_void and shows_terrain(*sample[~is_zero].T)))
        under = None if ground is None else ground[kept]
        are_heights = _hold_heights(sample[kept], under, cells.cell, name, job=job)
    if are_heights:
        message = tr(
            "{name} was taken as a canopy height model. If it holds elevations, set Ground to "
            "filter."
        )
    else:
        message = tr(
            "{name} was taken as a surface model. If it holds heights above the ground, set "
            "Ground to normalised."
        )
    job.note(message.format(name=name))
    zero_is_void &= not are_heights
    if zero_is_void and is_zero.any():
        job.note(tr("Its cells of 0 lie far under all others, and count as no data."))
    return replace(cells, are_heights=are_heights, zero_is_void=zero_is_void)


def _hold_heights(
    sample: FloatArray, ground: FloatArray | None, cell: float, name: str, *, job: Job
) -> bool:
    x, y, z = sample.T
    is_level = is_normalised(x, y, np.where(np.abs(z) <= HERBS, 0, z), np.zeros(len(z), bool))
    if np.mean(z > TALLEST_TREE) > TALL_SHARE:
        if is_level and ground is None:
            message = tr(
                "{name} has its ground at 0 and many values over {most:g}, which are not heights "
                "of trees in metres. If they are in decimetres or centimetres, set the unit or "
                "the scale of its band. If they are elevations, set Ground to filter. If only "
                "some tiles are, give tiles of one kind."
            )
            raise InputError(message.format(name=name, most=TALLEST_TREE))
        return False
    if ground is not None and np.isfinite(ground).any():
        over_zero, over_terrain = np.nanquantile([z, z - ground], FLOOR_SHARE, axis=1)
        if abs(over_terrain) < abs(over_zero):
            return False
    if is_level and z.min() <= HERBS:
        return True
    # Gaps reach the ground in any forest, so a canopy model without one is a small plot, or has
    # had its low cells taken out.
    is_plot = len(z) * cell**2 <= LARGEST_CLOSED_PLOT and z.max() <= TALLEST_CLOSED_CANOPY
    if not (is_level or is_plot) or shows_terrain(x, y, z):
        return False
    message = tr(
        "{name} shows no ground at 0, so its values do not tell for certain whether they are "
        "heights or elevations."
    )
    job.note(message.format(name=name), warning=True)
    return True
