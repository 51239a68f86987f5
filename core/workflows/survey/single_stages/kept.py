"""What a pass keeps of a block: a table of points, rasters and totals."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict

import numpy as np
from numpy.typing import NDArray

from ....base.arrays import BoolArray
from ....base.job import Job
from ....base.points import Points
from ....base.raster import Bounds, Raster
from ....io.clouds.write import AddedColumns
from ...inputs import count_masked
from ..checkpoints import Step
from ..records import Place, SegmentRecord, counts_of, notes_of
from ..results import RasterPart
from ..segment import Block, with_duplicates
from ..split import BlockPoints
from ..write_clouds import rows_with_ids

POINTS = "points"


class KeptRecord(TypedDict):
    """`extent` is that of the points in its table, if it has any."""

    points: int
    extent: list[float] | None
    rasters: dict[str, Place]
    shown: list[float] | None  # The part of the rasters that is the block's own.
    totals: dict[str, float]
    notes: list[tuple[str, bool]]


@dataclass(frozen=True)
class Findings:
    """What a pass found in a block. The rasters share one grid, and may reach into the buffer.

    The table `points` is in order of `point_id`. A copy gets its fields that AddedColumns names.
    """

    points: NDArray[Any] | None = None
    rasters: Mapping[str, Raster] = field(default_factory=dict)
    arrays: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    totals: Mapping[str, float] = field(default_factory=dict)

    def keep(self, step: Step, block: Bounds, job: Job) -> KeptRecord:
        """Save all but the record, which is returned."""
        for name, array in self.arrays.items():
            step.save(name, array)
        count, extent = 0, None
        if self.points is not None:
            step.save(POINTS, self.points)
            count = len(self.points)
            if count and "x" in (self.points.dtype.names or ()):
                extent = list(Bounds.around(self.points["x"], self.points["y"]))
        own = [raster.window(block) for raster in self.rasters.values()]
        return {
            "points": count,
            "extent": extent,
            "rasters": {name: step.save_raster(name, each) for name, each in self.rasters.items()},
            "shown": list(map(float, own[0].bounds)) if own and own[0].values.size else None,
            "totals": {name: float(total) for name, total in self.totals.items()},
            "notes": notes_of(job),
        }


@dataclass(frozen=True, eq=False)
class KeptBlock:
    """A block that a pass has finished."""

    bounds: Bounds
    step: Step
    record: KeptRecord

    @property
    def extent(self) -> Bounds:
        """A rectangle that holds the block and all the points of its table."""
        corners = np.array([self.bounds, self.record["extent"] or self.bounds])
        return Bounds.around(corners[:, ::2], corners[:, 1::2])

    def points(self, *, lazily: bool = False) -> NDArray[Any]:
        """Its table of points."""
        return self.step.load(POINTS, lazily=lazily)

    def raster(self, name: str) -> Raster | None:
        """One of its rasters with the buffer, if it has that one."""
        place = self.record["rasters"].get(name)
        return self.step.load_raster(name, place) if place else None

    def part(self, name: str) -> RasterPart | None:
        """Its share of a mosaic, if it has one."""
        place, shown = self.record["rasters"].get(name), self.record["shown"]
        return RasterPart(self.step, name, place, Bounds(*shown)) if place and shown else None

    def stamp(self) -> tuple[str, int]:
        """Changes with what it knows of the points."""
        return self.step.key, 0

    def fill(self, added: AddedColumns, first: int) -> None:
        """Set what it knows of the points whose ids count on from `first`."""
        rows = rows_with_ids(self.step, POINTS, first, len(added.height))
        for name, column in added._asdict().items():
            if column is not None and name in (rows.dtype.names or ()):
                column[rows["point_id"] - first] = rows[name]


class OwnPoints(NamedTuple):
    """The points of a buffered block in the first pass, and which of them are the block's own."""

    block: Block
    loaded: BlockPoints
    own: BoolArray

    def table(self, **columns: NDArray[Any]) -> NDArray[Any]:
        """The own points' rows of these columns. A duplicate has the values of its `original`."""
        rows, point_id = with_duplicates(self.loaded, self.own)
        columns = {"original": self.loaded.point_id, **columns}
        return table_of(point_id=point_id, **{name: of[rows] for name, of in columns.items()})

    def finish(self, findings: Findings, missing: dict[str, str], job: Job) -> SegmentRecord:
        """Write the block's checkpoint. `missing` is as in a SegmentRecord."""
        record: Any = {
            **findings.keep(self.block.step, self.block.bounds, job),
            "status": "done",
            "points": int(self.own.sum()),
            "masked": count_masked(self.loaded.returns, self.own),
            "missing": missing,
            "classes": counts_of(job),
        }
        return self.block.step.finish(record)


def table_of(**columns: NDArray[Any]) -> NDArray[Any]:
    """A structured array of columns that have one length. A column may have two dimensions."""
    fields = [(name, values.dtype, values.shape[1:]) for name, values in columns.items()]
    table = np.empty(len(next(iter(columns.values()))), fields)
    for name, values in columns.items():
        table[name] = values
    return table


def point_columns(points: Points) -> dict[str, NDArray[Any]]:
    """The columns from which `points_of` gives these points again."""
    return {"x": points.x, "y": points.y, "z": points.z, "height": points.height}


def points_of(table: NDArray[Any]) -> Points:
    """The points of a table that has their `point_columns`."""
    return Points(*(np.array(table[name]) for name in ("x", "y", "z", "height")))
