"""Cells of a canopy or surface model that hold no height, though the file does not say so."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import FloatArray
from ..base.job import Job
from ..base.text import tr

LOWEST_MARK = 50.0  # In metres. A lower plateau may be a roof.
MIN_CELLS = 4
MIN_STEP = 15.0  # No other value lies this near (m) to a mark.
REST = 0.99  # A mark is higher than this share of the other cells.


def find_marks(values: FloatArray) -> tuple[float, ...]:
    """The values (m) that stand for no data, such as 99, 255 or 999. NaN is passed over.

    Several cells have exactly such a value, and it lies apart from and above the rest.
    """
    high = values[values >= LOWEST_MARK - MIN_STEP]
    distinct, counts = np.unique(high, return_counts=True)
    is_apart = np.diff(distinct, prepend=-np.inf, append=np.inf) >= MIN_STEP
    marks = distinct[is_apart[:-1] & is_apart[1:] & (counts >= MIN_CELLS)]
    marks = marks[marks >= LOWEST_MARK]
    if not len(marks):
        return ()
    rest = values[np.isfinite(values) & ~np.isin(values, marks)]
    return tuple(marks[marks > np.quantile(rest, REST)].tolist()) if len(rest) else ()


def without_marks(values: FloatArray, marks: Sequence[float]) -> FloatArray:
    """The values, with NaN in place of the marks."""
    return np.where(np.isin(values, marks), np.float32("nan"), values) if marks else values


def note_marks(marks: Sequence[float], job: Job) -> None:
    """Warn that these values (m), if any, were taken as no data."""
    if marks:
        message = tr(
            "Cells of exactly {values} m stand far above the rest, and were left out as no data. "
            "Declare the no-data value of the raster's band."
        )
        values = ", ".join(f"{mark:g}" for mark in sorted(marks))
        job.note(message.format(values=values), warning=True)
