"""A delineation of one cloud in memory, with the ids and the files that a survey would give it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.job import Job
from ..base.points import Returns
from ..base.raster import Raster
from ..base.text import tr
from ..io.clouds.read import Cloud
from ..io.clouds.write import write_cloud
from ..io.rasters.write import write_raster
from ..io.reports.overview import Overview
from ..io.reports.tree_charts import MapExcerpt, Transect, choose_excerpt
from ..pipeline import PipelineResult
from ..segmentation.methods.registry import METHODS
from ..settings import Settings
from ..terrain.canopy import terrain_on
from ..trees.table import FIELDS, Trees
from .outputs import (
    canopy_areas,
    note_tree_ids,
    place_text,
    results_folder,
    warn_of_stale_clouds,
    write_results,
)
from .request import Request
from .single_file import Source, delineate_source, write_cell_ids
from .survey.blocks import count_by_tile, plan_blocks


@dataclass(frozen=True)
class DelineatedCloud:
    """A cloud, what was asked of it, and what the pipeline found."""

    cloud: Cloud
    request: Request
    found: PipelineResult

    def with_trees(self, trees: Trees) -> DelineatedCloud:
        """With a table that the user has changed. Points of trees that it lacks are in no tree."""
        own = self.found.trees
        if (
            (trees.outline is None) != (own.outline is None)
            or (trees.shapes is None) != (own.shapes is None)
            or not set(FIELDS) <= set(trees.columns)
            or not np.isin(trees["tree_id"], own["tree_id"]).all()
        ):
            message = tr(
                "These trees are not rows of this delineation, with their ids and fields. Write "
                "them with write_trees."
            )
            raise InputError(message)
        tree_id = np.where(np.isin(self.found.tree_id, trees["tree_id"]), self.found.tree_id, 0)
        return replace(self, found=replace(self.found, trees=trees, tree_id=tree_id))

    def write(
        self, folder: Path, inputs: Sequence[Path], job: Job, *, points: bool, terrain: bool
    ) -> None:
        """Write a folder of results, with or without the labelled `points` and the `terrain`."""
        of_rasters = self.found.terrain.is_raster
        files = results_folder(
            folder, inputs, points=points, terrain=terrain, of_rasters=of_rasters
        )
        with files as (paths, outputs):
            note_tree_ids(folder, paths, job)
            warn_of_stale_clouds(paths.clouds, [*inputs, *filter(None, [paths.points])], job)
            if paths.points:
                height = self.found.terrain.points.height
                with outputs.writing(paths.points) as draft:
                    step = job.part(0.0, 0.5)
                    write_cloud(draft, self.cloud, step, height=height, tree_id=self.found.tree_id)
            write_results(self, self.request, paths, outputs, job=job.part(0.5, 1.0))

    def batches(self, job: Job) -> Iterator[Trees]:
        """All the trees at once."""
        yield self.found.trees

    def write_chm(self, path: Path, job: Job) -> None:
        """Write the canopy model as a GeoTIFF."""
        write_raster(path, self.found.chm, self.cloud.frame)

    def terrain_model(self) -> Raster:
        """The ground's elevation (m), on the grid of the canopy model."""
        return terrain_on(self.found.chm, self.found.terrain)

    def write_terrain(self, path: Path, job: Job) -> None:
        """Write the terrain model as a GeoTIFF, in the cloud's vertical unit."""
        write_raster(path, self.terrain_model(), self.cloud.frame, self.cloud.frame.vertical)

    def write_tree_ids(self, path: Path, job: Job) -> None:
        """Write the id of each cell's tree as a GeoTIFF."""
        write_cell_ids(path, self.found, self.cloud.frame)

    def overview(self, job: Job) -> Overview:
        """The totals, and the middle of the cloud for the map."""
        found, points = self.found, self.found.terrain.points
        area, covered = canopy_areas(found.chm, self.request.settings.min_height)
        count = None if found.terrain.is_raster else len(points)
        overview = Overview(count, area, covered, found.allometry, self.cloud.frame)
        overview.add(found.trees)
        if len(found.trees):
            chm, strip = choose_excerpt(found.chm, found.trees)
            shown = strip.holds(points.x, points.y) & (found.tree_id > 0)
            height = points.height[shown].astype(float)
            transect = Transect(strip, points.x[shown], height, found.tree_id[shown])
            place = place_text(chm.bounds, self.cloud.frame)
            overview.excerpt = MapExcerpt(chm, found.trees, transect, place)
        return overview


def delineate_cloud(cloud: Cloud, request: Request, job: Job) -> DelineatedCloud:
    """Run the pipeline on the whole cloud."""
    source = Source.of(cloud, request.dtm, job.part(0.0, 0.02), request.settings)
    if request.mask:
        source = source.with_mask(request.mask, job.part(0.02, 0.02))
    found = delineate_source(
        source,
        request.settings,
        job.part(0.02, 1.0),
        imagery=request.imagery,
        allometry=request.allometry,
        corrections=request.corrections,
    )
    if request.corrections is None:
        found = _number_by_block(found, cloud.returns, request.settings)
    return DelineatedCloud(cloud, replace(request, cells=cloud.returns.cells), found)


def _number_by_block(found: PipelineResult, returns: Returns, settings: Settings) -> PipelineResult:
    """A survey numbers its trees block by block. So the ids are the command line's at any size."""
    size = METHODS[settings.method].tiling(settings)[0]
    block_of_tree = np.zeros(len(found.trees), int)
    for number, block in enumerate(plan_blocks(count_by_tile(returns.x, returns.y, size), size)):
        block_of_tree[block.holds(*found.trees.top.T)] = number
    order = np.argsort(block_of_tree, kind="stable")
    new_id = np.zeros(len(order) + 1, np.int32)
    new_id[order + 1] = np.arange(1, len(order) + 1)
    trees = found.trees.take(order).with_columns(tree_id=found.trees["tree_id"])
    return replace(found, trees=trees, tree_id=new_id[found.tree_id])
