"""The user's terrain model where it has no value."""

from __future__ import annotations

from typing import Protocol

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray
from ..base.errors import InputError
from ..base.job import Job
from ..base.raster import Raster, fill_nearest
from ..base.text import tr

NEAR = 2.0  # The nearest elevation serves for points this far (m) from one...
MIN_FAR_POINTS = 50  # ...and for a few strays.


class OwnGround(Protocol):
    """Finds a cloud's ground without the user's model."""

    def __call__(self, *, job: Job) -> tuple[BoolArray | None, Raster]:
        """Which points are ground, or None if z is a height; and their terrain model."""


def fill_given_model(
    dtm: Raster, x: FloatArray, y: FloatArray, job: Job, *, own_ground: OwnGround | None = None
) -> Raster:
    """The user's terrain model with its holes filled, and a note of the points that it misses.

    Wide holes take the cloud's `own_ground`, if that is found without a doubt.
    """
    missed = _misses(dtm, np.isnan(dtm.values), x, y, margin=0.01)
    job.note(tr("The given terrain model was used."))
    filled = dtm.with_values(fill_nearest(dtm.values))
    if not missed.any():
        return filled
    wide = ndimage.minimum_filter(np.isnan(dtm.values), 2 * int(NEAR / dtm.cell) + 1)
    own = None
    if own_ground and _misses(dtm, wide, x[missed], y[missed], margin=NEAR).sum() >= MIN_FAR_POINTS:
        own = _sure_ground(own_ground, job)
    if own is None:
        message = tr(
            "The terrain model has no value under {count:,} of {total:,} points. "
            "They take its nearest elevation."
        )
    else:
        message = tr(
            "The terrain model has no value under {count:,} of {total:,} points. "
            "The ground there is the cloud's own."
        )
        centres = own.centres(*np.indices(own.values.shape))
        is_given = ~_misses(dtm, np.isnan(dtm.values), *centres, margin=0.01)
        filled = own.with_values(np.where(is_given, filled.sample(*centres), own.values))
    job.note(message.format(count=missed.sum(), total=len(x)), warning=True)
    return filled


def _misses(
    dtm: Raster, holes: BoolArray, x: FloatArray, y: FloatArray, *, margin: float
) -> BoolArray:
    """Which positions lie in the model's `holes`, or over `margin` metres outside it."""
    west, south, east, north = dtm.bounds.grown(margin)
    return (x < west) | (x > east) | (y < south) | (y > north) | holes[dtm.index(x, y)]


def _sure_ground(own_ground: OwnGround, job: Job) -> Raster | None:
    quiet = job.quiet()
    try:
        ground, model = own_ground(job=quiet)
    except InputError:
        return None
    return None if ground is None or any(note.warning for note in quiet.notes) else model
