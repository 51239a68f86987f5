"""Stage 3: a block numbers and describes the trees whose tops it holds.

Their points in the neighbouring blocks come from those blocks' links, and so do the trees that
their crowns meet. Both sides of a seam then draw the same border.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ... import pipeline
from ...base.arrays import BoolArray, IntArray, keep_labels, run_starts
from ...base.job import Job
from ...base.points import Points
from ...base.polygons import Polygons
from ...base.raster import Bounds, Raster
from ...base.stitch import rising, stitch
from ...imagery.sight import Sight
from ...learned.photo import PhotoMap
from ...trees.apexes import find_apexes
from ...trees.canopy_outlines import Neighbours
from ...trees.drawn_outlines import DrawnOutlines
from ...trees.metrics import CanopyContext
from ...trees.point_fields import tree_of_cells
from ...trees.table import Trees
from ..inputs import spectra_reader
from ..outputs import canopy_areas
from .checkpoints import Step
from .config import WorkerConfig
from .records import LABELS, MeasureRecord, SegmentRecord, make_table, notes_of
from .stored_shapes import load_drawn, load_shapes, save_shapes

BYTES_PER_POINT = 200


class SegmentedBlock(NamedTuple):
    """The checkpoint of a block that has been segmented."""

    step: Step
    record: SegmentRecord
    bounds: Bounds

    def raster(self, name: str) -> Raster | None:
        """One of its rasters, if it has that one."""
        place = self.record["rasters"].get(name)
        return self.step.load_raster(name, place) if place else None

    def patched(self, name: str, neighbours: Sequence[SegmentedBlock]) -> Raster | None:
        """One of its rasters, with each neighbour's own values in that neighbour's block."""
        raster = self.raster(name)
        for other in neighbours:
            if raster and (theirs := other.raster(name)) and theirs.cell == raster.cell:
                part = raster.window(other.bounds.clipped(theirs.bounds))
                part.values[:] = theirs.on(part)
        return raster

    def context(self, neighbours: Sequence[SegmentedBlock]) -> CanopyContext:
        """The canopy around its trees, as its neighbours see it too."""
        canopy, centres = self.patched("canopy", neighbours), self.raster("centres")
        if canopy is None or centres is None:
            return CanopyContext.none()
        extent = Bounds(*self.record["extent"])
        planes = [plane for name in PhotoMap._fields if (plane := self.patched(name, neighbours))]
        photo = PhotoMap(*planes) if planes else None
        return CanopyContext(canopy, extent, centres, self.patched("foliage", neighbours), photo)


@dataclass(frozen=True)
class Measure:
    """A block to measure."""

    step: Step
    segmented: SegmentedBlock
    neighbours: tuple[SegmentedBlock, ...]
    area: Polygons | None


def measure_block(config: WorkerConfig, block: Measure, job: Job) -> MeasureRecord:
    """Keep the trees, each point's tree and the canopy model. Ids are given, or count from 1."""
    links, tree_id, other_id, clusters = _gather_trees(config, block, job.part(0.0, 0.3))
    met = (other_id > 0) & ~links["duplicate"]
    neighbours = Neighbours(_points(_take_rows(links, met)), other_id[met])
    links, tree_id = _take_rows(links, tree_id > 0), tree_id[tree_id > 0]
    labels = make_table(LABELS, point_id=links["point_id"], tree=tree_id)
    block.step.save("labels", _take_rows(labels, np.argsort(links["point_id"], kind="stable")))

    once = ~links["duplicate"]
    links = _take_rows(links, once)
    drawn = load_drawn(block.segmented.step) if block.segmented.record.get("drawn") else None
    context = replace(block.segmented.context(block.neighbours), neighbours=neighbours)
    step = job.part(0.3, 0.95)
    trees = describe_links(config, links, tree_id[once], context, job=step, drawn=drawn)
    if trees.shapes is not None:
        save_shapes(block.step, trees.shapes)
    block.step.save("trees", as_table(trees))

    record = _save_canopy(config, block, job.part(0.95, 1.0))
    if config.cells and len(links):
        grid = config.cells.grid_under(links["x"], links["y"])
        ids = tree_of_cells(grid, _points(links), tree_id[once])
        raster = grid.with_values(np.where(ids > 0, ids, np.nan))
        record["ids"] = block.step.save_raster("ids", raster), grid.bounds
    record["trees"] = len(trees)
    record["clusters"] = clusters
    record["points"] = block.segmented.record["wanted"]
    record["notes"] = notes_of(job)
    return block.step.finish(record)


def describe_links(
    config: WorkerConfig,
    links: NDArray[Any],
    tree_id: IntArray,
    context: CanopyContext,
    *,
    job: Job,
    drawn: DrawnOutlines | None = None,
) -> Trees:
    """The pipeline's description of the trees that these links make."""
    return pipeline.describe(
        _points(links),
        tree_id,
        replace(context, models=config.models),
        config.settings,
        job=job,
        sight=Sight(*(links[name] for name in Sight._fields)) if config.imagery else None,
        read_spectra=spectra_reader(config.imagery, config.frame, config.settings),
        allometry=config.allometry if config.method.needs_allometry else None,
        drawn=drawn,
    )


def load_trees(step: Step, id_offset: int) -> Trees:
    """A measured block's trees, with the offset added to their ids."""
    trees = as_trees(step.load("trees"), id_offset)
    return replace(trees, shapes=load_shapes(step)) if trees.outline is None else trees


def as_trees(table: NDArray[Any], id_offset: int = 0) -> Trees:
    """The trees in rows of `as_table`, with the offset added to their ids."""
    columns = {name: np.array(table[name]) for name in table.dtype.names or ()}
    columns["tree_id"] += id_offset
    return Trees(columns.pop("top"), columns.pop("outline", None), columns)


def _gather_trees(
    config: WorkerConfig, block: Measure, job: Job
) -> tuple[NDArray[Any], IntArray, IntArray, int]:
    """The links around a block, two ids for each, and the count of its clusters that were judged.

    The first id is among the block's trees and the second among the others. 0 is none.
    """
    steps = [other.step for other in block.neighbours]
    parts = [_near(step.load("rim"), block.segmented.bounds, config.buffer) for step in steps]
    first_own = sum(map(len, parts))
    parts += [block.segmented.step.load(name) for name in ("inner", "rim")]
    staying = sum(map(len, parts))
    parts += [block.segmented.step.load("leaving")]
    own = sum(map(len, parts))
    parts += [step.load("leaving") for step in steps]
    # Whole rows are copied far quicker than fields.
    links = np.concatenate([part.view(f"V{part.itemsize}") for part in parts]).view(parts[0].dtype)
    del parts
    if block.segmented.record["corrected"]:
        return (*_gather_corrected_trees(links, block, job), 0)

    points = _points(links)
    top = _rows_of(links["top"], links["point_id"])
    job.advance(0.5)
    # Only points that leave can form a ring, and the blocks on both sides see all of those.
    top[staying:] = np.where(top < staying, top, rising(top, points))[staying:]
    labels, tops = stitch(top)
    wanted = (tops >= first_own) & (tops < own)
    # A duplicate adds nothing to its tree's area, but gets its id.
    counted = np.where(links["duplicate"], 0, labels)
    if block.area:
        apex = find_apexes(points, counted - 1, len(tops))
        wanted &= block.area.hold(points.x[apex], points.y[apex], job.part(0.5, 1))
    id_of_label = np.zeros(len(tops) + 1, np.int32)
    id_of_label[counted] = pipeline.number_trees(
        points,
        counted,
        tops,
        config.settings,
        has_priors=config.has_priors,
        zoom=block.segmented.patched("zoom", block.neighbours),
    )
    is_own = np.zeros(id_of_label.max() + 1, bool)
    is_own[id_of_label[1:][wanted]] = True
    own_id = keep_labels(id_of_label, is_own[1:]).astype(np.int32)
    return links, own_id[labels], np.where(own_id > 0, 0, id_of_label)[labels], int(wanted.sum())


def _near(links: NDArray[Any], bounds: Bounds, reach: float) -> NDArray[Any]:
    """The links of the trees that come within `reach` metres of the bounds."""
    near = np.unique(links["top"][bounds.grown(reach).holds(links["x"], links["y"])])
    return _take_rows(links, np.isin(links["top"], near))


def _gather_corrected_trees(
    links: NDArray[Any], block: Measure, job: Job
) -> tuple[NDArray[Any], IntArray, IntArray]:
    """The links and their ids as from `_gather_trees`, if they hold their ids already."""
    tree_id = links["top"].astype(np.int32)
    own = np.isin(tree_id, block.segmented.step.load("used"))
    if block.area and len(links):
        ids, tree = np.unique(tree_id, return_inverse=True)
        counted = np.where(links["duplicate"], -1, tree)
        tops = _take_rows(links, find_apexes(_points(links), counted, len(ids)))
        own &= block.area.hold(tops["x"], tops["y"], job)[tree]
    return links, tree_id * own, tree_id * ~own


def _rows_of(wanted: IntArray, point_id: IntArray) -> IntArray:
    """The row of each wanted id; -1 for one that is not there. Few of the wanted are distinct."""
    starts = run_starts(wanted)  # Neighbours mostly want the same.
    distinct, run = np.unique(wanted[starts], return_inverse=True)
    place = np.searchsorted(distinct, point_id).clip(max=len(distinct) - 1)
    found = np.flatnonzero(distinct[place] == point_id)
    row = np.full(len(distinct), -1)
    row[place[found]] = found
    return np.repeat(row[run], np.diff(starts, append=len(wanted)))


def _save_canopy(config: WorkerConfig, block: Measure, job: Job) -> MeasureRecord:
    """Keep the canopy model within the area of interest, and sum it up for the report."""
    chm = block.segmented.raster("chm")
    if chm is None:
        return {"area": 0.0, "covered": 0.0}
    if block.area:
        x, y = chm.centres(*np.indices(chm.values.shape).reshape(2, -1))
        chm.values[~block.area.hold(x, y, job).reshape(chm.values.shape)] = np.nan
    area, covered = canopy_areas(chm, config.settings.min_height)
    place = block.step.save_raster("chm", chm)
    if dtm := block.segmented.raster("dtm"):
        block.step.save("dtm", np.where(np.isnan(chm.values), np.float32("nan"), dtm.values))
    return {"area": area, "covered": covered, "chm": place, "extent": chm.bounds}


def _points(links: NDArray[Any]) -> Points:
    return Points(*(links[name].copy() for name in ("x", "y", "z", "height")))


def _take_rows(table: NDArray[Any], which: IntArray | BoolArray) -> NDArray[Any]:
    """`table[which]`, but several times quicker."""
    return table.take(np.flatnonzero(which) if which.dtype == bool else which)


def as_table(trees: Trees) -> NDArray[Any]:
    """The trees as a structured array, for a checkpoint. It holds no `shapes`."""
    outline = {} if trees.outline is None else {"outline": trees.outline}
    columns = {"top": trees.top, **outline, **trees.columns}
    fields = [(name, values.dtype, values.shape[1:]) for name, values in columns.items()]
    table = np.empty(len(trees), fields)
    for name, values in columns.items():
        table[name] = values
    return table
