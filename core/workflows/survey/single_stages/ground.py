"""The ground of a survey: classified copies, and the canopy and terrain models."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....base.arrays import BoolArray
from ....base.job import Job
from ....base.points import Points
from ....base.raster import Bounds, Raster
from ....base.text import tr
from ....io.rasters.write import check_raster_name
from ....terrain.canopy import canopy_model, terrain_on
from ....terrain.heights import Terrain, find_terrain
from ....terrain.intensity import intensity_on
from ..config import WorkerConfig
from ..records import SegmentRecord
from ..segment import Block, ground_inputs, is_isolated
from ..split import BlockPoints
from ..write_clouds import Columns
from .kept import Findings, OwnPoints, point_columns
from .run import StageSurvey, open_stage


@dataclass(frozen=True)
class FindGround:
    """A first pass. It keeps the points' classes or their places, and the named rasters.

    These are of "chm", "dtm" and "intensity".
    """

    classes: bool = False
    places: bool = False
    rasters: tuple[str, ...] = ()

    def __call__(
        self, config: WorkerConfig, block: Block, loaded: BlockPoints, own: BoolArray, *, job: Job
    ) -> SegmentRecord:
        given = OwnPoints(block, loaded, own)
        missing: dict[str, str] = {}
        terrain = block_terrain(config, given, missing, job.part(0.0, 0.7))
        table = None
        if self.classes:
            classes = terrain.classification(loaded.returns.classification)
            table = given.table(height=terrain.points.height, classification=classes)
        elif self.places:
            table = given.table(**point_columns(terrain.points))
        rasters = {}
        if self.rasters and (own & ~terrain.is_noise).any():
            step = job.part(0.7, 0.95)
            chm = rasters["chm"] = canopy_model(terrain, config.settings, step, block.part_of)
            if "dtm" in self.rasters:
                rasters["dtm"] = terrain_on(chm, terrain)
            if "intensity" in self.rasters:
                rasters["intensity"] = intensity_on(chm, terrain, loaded.columns["intensity"])
        return given.finish(Findings(table, rasters), missing, job)


def block_terrain(
    config: WorkerConfig, given: OwnPoints, missing: dict[str, str], job: Job
) -> Terrain:
    """The terrain of a buffered block. A few points far from all others are noise."""
    block, loaded, own = given
    if not is_isolated(block, loaded):
        returns, dtm = ground_inputs(config, block, loaded, missing, job=job)
        return find_terrain(returns, config.settings, job, dtm)
    job.note(tr("Isolated points left out as noise: {count:,}.").format(count=own.sum()))
    returns, none = loaded.returns, np.zeros(len(own), bool)
    points = Points(returns.x, returns.y, returns.z, np.full(len(own), np.nan, np.float32))
    return Terrain(points, ~none, none, none, Raster.covering(Bounds(0, 0, 0, 0), 1.0))


def model_ground(
    survey: StageSurvey, job: Job, *, chm: Path | None = None, terrain: Path | None = None
) -> None:
    """Write those that are wanted of the classified copies, the canopy model and the terrain's."""
    targets = {name: path for name, path in {"chm": chm, "dtm": terrain}.items() if path}
    for target in targets.values():
        check_raster_name(target)
    work = FindGround(classes=survey.points is not None, rasters=tuple(targets))
    with open_stage(survey, job.part(0.0, 0.1)) as run:
        blocks = run.first_pass(work, job.part(0.1, 0.8))
        run.write_copies(blocks, Columns(classification=True), job.part(0.8, 0.9))
        if chm:
            run.write_mosaic(chm, blocks, "chm", job.part(0.9, 0.95))
        if terrain:
            unit = survey.request.frame.vertical
            run.write_mosaic(terrain, blocks, "dtm", job.part(0.95, 1.0), unit=unit)
