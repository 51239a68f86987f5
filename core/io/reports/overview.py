"""What the report shows of a survey, summed up as its trees go by."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace

import numpy as np

from ...base.arrays import FloatArray
from ...base.frame import Frame
from ...base.job import Job
from ...base.units import HECTARE
from ...inventory.equations.models import Equations, choose_equations
from ...inventory.equations.settings import FORESTS, EquationSettings
from ...trees.allometry.models import Allometry
from ...trees.table import Trees
from .tree_charts import MapExcerpt

DOMINANT_PER_M2 = 100 / HECTARE
LOW_CONFIDENCE = 0.5  # A tree under this is counted as doubtful.


@dataclass
class Overview:
    """The totals of a delineation, in a size that does not grow with the number of trees.

    `area` is the area surveyed and `covered` the part under canopy, both in m².
    """

    points: int | None  # None for rasters.
    area: float
    covered: float
    allometry: Allometry
    frame: Frame = field(default_factory=Frame)
    excerpt: MapExcerpt | None = None
    by_height: Counter[int] = field(default_factory=Counter)  # Trees by whole centimetres.
    by_dbh: Counter[int] = field(default_factory=Counter)  # Trees by whole centimetres.
    sums: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    equations: dict[str, Equations] = field(
        default_factory=dict
    )  # By forest, once there are trees.

    @property
    def trees(self) -> int:
        """The number of trees that have been added."""
        return sum(self.by_height.values())

    def add(self, trees: Trees) -> None:
        """Add a batch of trees to the totals."""
        if not len(trees):
            return
        if not self.equations:
            mixed = choose_equations(
                EquationSettings(), self.frame, trees.top, Job(), allometry=self.allometry
            )
            self.equations = {
                forest: replace(mixed, settings=EquationSettings(forest=forest))
                for forest in FORESTS
            }
        columns, own = trees.columns, self.allometry.dbh_model
        sizes = columns["height"], columns["crown_width"]
        stocks = {forest: each.lidar_stock(*sizes) for forest, each in self.equations.items()}
        dbh = stocks["mixed"].dbh
        summed = {
            **{name: columns[name] for name in ("height", "crown_width", "on_edge")},
            **{f"basal_area_{forest}": stock.basal_area for forest, stock in stocks.items()},
            "understory": columns["layer"] == "understory",
            "doubtful": columns["confidence"] < LOW_CONFIDENCE,
            "outside": own.outside(*sizes) if own else np.zeros(0),
        }
        for name, values in summed.items():
            self.sums[name] += float(values.sum())
        self.by_height.update(_count_whole_parts(np.round(100 * columns["height"])))
        self.by_dbh.update(_count_whole_parts(dbh))

    def top_height(self) -> float | None:
        """The mean height (m) of the 100 tallest trees per hectare; None if there are fewer."""
        dominant = max(self.area * DOMINANT_PER_M2, 1)
        if self.trees < round(dominant, 6):
            return None
        heights, counts = np.array(sorted(self.by_height.items(), reverse=True)).T
        taken = np.diff(np.minimum(counts.cumsum(), dominant), prepend=0)
        return float(np.average(heights, weights=taken)) / 100


def _count_whole_parts(values: FloatArray) -> dict[int, int]:
    classes, counts = np.unique(values.clip(min=0).astype(int), return_counts=True)
    return dict(zip(classes.tolist(), counts.tolist()))
