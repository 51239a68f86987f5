"""A survey whose points have tree ids. A tree may run over any files and blocks.

The first pass gives each point its height. After that, a tree belongs to the block that holds its
top, which gathers its points from the blocks around.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .... import pipeline
from ....base.arrays import BoolArray, IntArray, take_or
from ....base.job import Job
from ....base.raster import Bounds
from ....base.spread import point_density
from ....base.text import tr
from ....io.vectors.layers import Layer
from ....trees.canopy_outlines import Neighbours
from ....trees.last_check import check_trees
from ....trees.metrics import CanopyContext
from ....trees.repeated_ids import find_parts
from ...outputs import write_tree_layers
from ...single_file import Labelled, note_no_ids, stored_labels, uses_stored_heights
from ..checkpoints import digest
from ..config import CONTEXT, WorkerConfig
from ..measure import as_table
from ..records import SegmentRecord
from ..segment import Block
from ..split import BlockPoints
from ..write_clouds import HEIGHTS_AND_IDS
from .ground import block_terrain
from .kept import Findings, KeptBlock, OwnPoints, point_columns, points_of
from .run import Neighbourhood, StageRun, StageSurvey, open_stage, total
from .tree_ids import (
    WIDEST_TREE,
    check_ids_are_unique,
    ids_of_block_parts,
    tree_boxes,
    trees_by_id,
    whole_trees_near,
)

NEIGHBOURS_MARGIN = 20.0  # The trees that a block's crowns meet come this near (m) to it.

WriteLayer = Callable[[str, Iterator[Layer]], None]  # Writes "tops" or "crowns" from batches.
# Gives the blocks with other ids. Its passes are those of the run.
Refine = Callable[[StageRun, Sequence[KeptBlock], Job], Sequence[KeptBlock]]


@dataclass(frozen=True)
class Gathered:
    """The points around a block, with every tree whole that comes near it."""

    bounds: Bounds
    table: NDArray[Any]  # In order of point_id, with the duplicates.
    labelled: Labelled  # Without them.
    own: BoolArray  # Of `labelled`: in a tree whose top the block holds, or in none and within it.

    @classmethod
    def around(cls, given: Neighbourhood, margin: float = 0.0) -> Gathered:
        """The trees that come within `margin` metres of the block, and the canopy around them."""
        bounds = given.block.bounds
        window = whole_trees_near(given.near, bounds.grown(margin), given.config.name)
        window = window.grown(CONTEXT)
        parts = []
        for block in given.near:
            if block.extent.meets(window):
                stored = block.points(lazily=True)
                parts.append(stored.take(np.flatnonzero(window.holds(stored["x"], stored["y"]))))
        table = np.concatenate(parts)
        del parts
        table = table.take(np.argsort(table["point_id"], kind="stable"))
        once = table.take(np.flatnonzero(table["point_id"] == table["original"]))
        points, tree_id = points_of(once), np.array(once["tree_id"])
        anchor = np.arange(len(points))
        in_tree = np.flatnonzero(tree_id)
        ids, tree = np.unique(tree_id[in_tree], return_inverse=True)
        anchor[in_tree] = in_tree[points[in_tree].highest(tree, len(ids))][tree]
        own = bounds.holds(points.x, points.y)[anchor]
        return cls(bounds, table, Labelled(points, tree_id, np.array(once["surveyed"])), own)

    def relabelled(self, tree_id: IntArray, **totals: float) -> Findings:
        """The block's own points with these ids, of which there is one for each of `labelled`."""
        point_id = self.table["point_id"][self.table["point_id"] == self.table["original"]]
        original = self.table["original"]
        row = np.searchsorted(point_id, original)
        # At the window's edge, a duplicate may have come without its original.
        kept = np.flatnonzero(
            (take_or(point_id, row, -1) == original) & take_or(self.own, row, False)
        )
        table = self.table.take(kept)
        table["tree_id"] = tree_id[row[kept]]
        return _with_boxes(table, totals)


def gathering_reach(margin: float = 0.0) -> float:
    """How far (m) a block must look for `Gathered.around` with this margin."""
    return margin + WIDEST_TREE + CONTEXT


def measure_survey(
    survey: StageSurvey,
    dimension: str,
    write: WriteLayer,
    job: Job,
    *,
    refine: Refine | None = None,
) -> None:
    """Write the trees whose ids are in `dimension`, after `refine` if it is given."""
    name, frame = survey.catalogue.name, survey.catalogue.frame
    with open_stage(survey, job.part(0.0, 0.1), id_dimension=dimension) as run:
        blocks: Sequence[KeptBlock] = run.first_pass(FindHeights(), job.part(0.1, 0.3))
        blocks = _split_repeated_ids(run, blocks, job.part(0.3, 0.3))
        if not total(blocks, "in_trees"):
            note_no_ids(job)
        if refine:
            blocks = refine(run, blocks, job.part(0.3, 0.6))
        step = job.part(0.6 if refine else 0.3, 0.85)
        described = run.later_pass(
            Describe(), blocks, step, reach=gathering_reach(NEIGHBOURS_MARGIN)
        )
        check_ids_are_unique(described, name, job.part(0.85, 0.86))
        step = job.part(0.86, 0.86)
        check_trees(trees_by_id(described, step), frame, step)
        run.write_copies(blocks, HEIGHTS_AND_IDS, job.part(0.86, 0.93))
        write_tree_layers(
            lambda step: trees_by_id(described, step), frame, write, job.part(0.93, 1)
        )
        job.note(tr("Trees: {count:,}.").format(count=int(total(described, "trees"))))


@dataclass(frozen=True)
class FindHeights:
    """The first pass. Its totals are the points in trees, and the m² under them."""

    layout: int = 2  # Of its checkpoints, so that those without `parts` are not taken up.

    def __call__(
        self, config: WorkerConfig, block: Block, loaded: BlockPoints, own: BoolArray, *, job: Job
    ) -> SegmentRecord:
        given, columns = OwnPoints(block, loaded, own), loaded.columns
        missing: dict[str, str] = {}
        all_have_heights = "has_height" in columns and (columns["has_height"] == 1).all()
        if all_have_heights and uses_stored_heights(config.settings, bool(config.dtm)):
            points, tree_id, surveyed = stored_labels(
                loaded.returns, columns["tree_id"], columns["height"], config.settings, job=job
            )
        else:
            terrain = block_terrain(config, given, missing, job)
            points, surveyed = terrain.points, ~terrain.is_noise
            tree_id = columns["tree_id"] * surveyed
        in_trees = points[own & (tree_id > 0)]
        totals = {
            "in_trees": len(in_trees),
            "under_trees": len(in_trees) and len(in_trees) / point_density(in_trees),
        }
        table = given.table(**point_columns(points), tree_id=tree_id, surveyed=surveyed)
        findings = _with_boxes(table, totals)
        parts = find_parts(table["tree_id"], table["x"], table["y"])[0]
        findings = replace(findings, arrays={**findings.arrays, "parts": parts})
        return given.finish(findings, missing, job)


@dataclass(frozen=True, repr=False)
class _Renumber:
    """The pass that gives each part of each block its id."""

    ids: dict[Bounds, IntArray]

    def __repr__(self) -> str:
        return f"renumber {digest([own.tolist() for own in self.ids.values()])}"

    def __call__(self, given: Neighbourhood, job: Job) -> Findings:
        table = np.array(given.block.points())
        part = find_parts(table["tree_id"], table["x"], table["y"])[1]
        table["tree_id"] = take_or(self.ids[given.block.bounds], part, 0)
        return _with_boxes(table, given.block.record["totals"])


def _split_repeated_ids(
    run: StageRun, blocks: Sequence[KeptBlock], job: Job
) -> Sequence[KeptBlock]:
    """The blocks of the first pass, with a new id for each further crown under an id."""
    ids = ids_of_block_parts(blocks, job)
    return run.later_pass(_Renumber(ids), blocks, job) if ids else blocks


@dataclass(frozen=True)
class Describe:
    """The pass that measures each block's trees."""

    def __call__(self, given: Neighbourhood, job: Job) -> Findings:
        gathered = Gathered.around(given, NEIGHBOURS_MARGIN)
        points, tree_id, surveyed = gathered.labelled
        if not tree_id[gathered.own].any():
            return Findings(totals={"trees": 0})
        context = CanopyContext.of_labelled(points, tree_id, surveyed, job.part(0.1, 0.5))
        context = replace(context, neighbours=Neighbours(points, tree_id * ~gathered.own))
        settings, step = given.config.settings, job.part(0.5, 1.0)
        trees = pipeline.describe(points, tree_id * gathered.own, context, settings, job=step)
        trees = trees.with_columns(layer=trees["layer"].astype("U16"))  # One type in all blocks.
        return Findings(arrays={"trees": as_table(trees)}, totals={"trees": len(trees)})


def _with_boxes(table: NDArray[Any], totals: dict[str, float]) -> Findings:
    boxes = tree_boxes(table["tree_id"], table["x"], table["y"])
    return Findings(table, arrays={"boxes": boxes}, totals=totals)
