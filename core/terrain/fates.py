"""Where the points of a cloud went, for a run that gives no trees."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import BoolArray
from ..base.text import tr
from .class_notes import CLIFF, LOST, MASKED, by_number, class_counts
from .heights import Terrain


def count_fates(terrain: Terrain, min_height: float, among: BoolArray) -> dict[str, int]:
    """How many points, `among` these, met each fate. Each counts once, and "tall" may be trees."""
    rest, counts = among.copy(), {}
    if terrain.left_out_by is not None:
        codes, sizes = np.unique(terrain.left_out_by[among], return_counts=True)
        for code, size in zip(codes[codes >= 0].tolist(), sizes[codes >= 0].tolist()):
            counts[{MASKED: "masked", CLIFF: "cliff"}.get(code, f"{LOST} {code}")] = size
        rest &= terrain.left_out_by < 0
    fates = {
        "noise": terrain.is_noise,
        "ground": terrain.is_ground,
        "built": False if terrain.is_built is None else terrain.is_built,
        "tall": terrain.is_vegetation & (terrain.points.height >= min_height),
        "low": terrain.is_vegetation,
        "other": True,
    }
    for name, marked in fates.items():
        counts[name] = int((rest & marked).sum())
        rest &= np.logical_not(marked)
    return counts


def tell_fates(counts: Mapping[str, int], *, in_fragments: bool) -> str:
    """The counts in one sentence. The tall points are `in_fragments`, or else in no crown."""
    words = {
        "outside": tr("{count:,} outside the area"),
        "ground": tr("{count:,} ground"),
        "noise": tr("{count:,} noise"),
        "masked": tr("{count:,} masked"),
        "cliff": tr("{count:,} on cliffs"),
        "built": tr("{count:,} structures"),
        "other": tr("{count:,} too high or otherwise not vegetation"),
        "low": tr("{count:,} under the minimum height"),
        "tall": tr("{count:,} in fragments") if in_fragments else tr("{count:,} in no crown"),
    }
    parts = [text.format(count=counts[name]) for name, text in words.items() if counts.get(name)]
    parts += class_counts(by_number(counts, LOST))
    if not parts:
        return tr("There were no points.")
    message = tr("Where the {total:,} points went: {counts}.")
    return message.format(total=sum(counts.values()), counts="; ".join(parts))
