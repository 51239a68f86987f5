"""Leaving out the cells of a canopy model that cannot be heights of trees."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.text import tr
from ...base.units import TALLEST_TREE
from ...terrain.marks import find_marks, note_marks, without_marks
from .read import check_tall_share


@dataclass
class CanopyScreen:
    """Screens the canopy model called `name` a window at a time, and then judges all of it."""

    name: str
    marks: set[float] = field(default_factory=set)
    too_tall: int = 0
    surveyed: int = 0

    def screen(self, chm: Raster, own: Bounds | None = None) -> Raster:
        """The window, with NaN for marks and for cells too high. Those in `own` are counted."""
        self.marks.update(find_marks(chm.values))
        chm = chm.with_values(without_marks(chm.values, list(self.marks)))
        counted = chm.window(own or chm.bounds).values
        self.too_tall += int(np.count_nonzero(counted > TALLEST_TREE))
        self.surveyed += int(np.isfinite(counted).sum())
        too_tall = chm.values > TALLEST_TREE
        if not too_tall.any():
            return chm
        return chm.with_values(np.where(too_tall, np.float32("nan"), chm.values))

    def judge(self, job: Job) -> None:
        """Refuse elevations or an unnamed small unit, and warn of what was left out."""
        check_tall_share(self.too_tall, self.surveyed, self.name)
        note_marks(list(self.marks), job)
        if self.too_tall:
            message = tr(
                "Cells of {name} over {tallest:.0f} m, too high for a tree, left out: {count:,}. "
                "If it is in decimetres, centimetres or feet, set the unit or scale of its band."
            )
            text = message.format(name=self.name, tallest=TALLEST_TREE, count=self.too_tall)
            job.note(text, warning=True)


def screen_canopy(chm: Raster, name: str, job: Job) -> Raster:
    """A whole canopy model, screened and judged."""
    screen = CanopyScreen(name)
    chm = screen.screen(chm)
    screen.judge(job)
    return chm
