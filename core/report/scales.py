"""Round numbers for axes and scale bars."""

from __future__ import annotations

import numpy as np


def round_length(most: float) -> float:
    """The greatest of 1, 2 or 5 times a power of ten that fits."""
    power = 10.0 ** np.floor(np.log10(most))
    return float(max(step for step in (1, 2, 5) if step == 1 or step * power <= most) * power)
