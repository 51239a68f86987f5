"""Stage 5: the layers, the canopy model and the report, gathered a few blocks at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..io.checkpoints import Record
from ..io.layers import Layer, point_layer, polygon_layer
from ..io.rasters import write_mosaic, write_raster
from ..job import Job
from ..raster import Bounds, Raster
from ..report.trees import Overview
from ..trees.metrics import Trees
from .label import Results
from .measure import load_trees, with_spectra
from .order import Recipe

BATCH_VALUES = 1_000_000  # Coordinates and fields that are held at once.


@dataclass(frozen=True)
class Survey:
    """The measured blocks, in the order of their ids."""

    recipe: Recipe
    blocks: Sequence[Results]
    records: Sequence[Record]

    @property
    def count(self) -> int:
        """The number of trees."""
        return sum(record["trees"] for record in self.records)

    def layer(self, name: str, job: Job) -> Iterator[Layer]:
        """The tops or the crowns, in at least one batch."""
        frame = self.recipe.frame
        for trees in self._batches(job):
            if name == "tops":
                yield point_layer(trees.top, trees.columns, frame)
            else:
                yield polygon_layer(trees.outline, trees.columns, frame)

    def write_chm(self, path: Path, job: Job) -> None:
        """One GeoTIFF."""
        frame, cell = self.recipe.frame, self.recipe.settings.cell_size
        shown = [number for number, record in enumerate(self.records) if "chm" in record]
        if not shown:
            write_raster(path, Raster.covering(Bounds(0, 0, 0, 0), cell), frame)
            return
        extents = [Bounds(*self.records[number]["extent"]) for number in shown]
        write_mosaic(path, extents, lambda part: self._chm(shown[part]), cell, frame, job)

    def overview(self, job: Job) -> Overview:
        """The totals, and the block with most trees for the map."""
        totals = (sum(r[name] for r in self.records) for name in ("points", "area", "covered"))
        points, area, covered = totals
        overview = Overview(points, area, covered, None)
        for trees in self._batches(job):
            overview.add(trees)
        shown = [n for n, record in enumerate(self.records) if record["trees"] and "chm" in record]
        if shown:
            fullest = max(shown, key=lambda number: self.records[number]["trees"])
            overview.sample = self._chm(fullest), self._trees(fullest)
        return overview

    def _chm(self, number: int) -> Raster:
        return self.blocks[number].measure.load_raster("chm", self.records[number]["chm"])

    def _trees(self, number: int) -> Trees:
        return load_trees(self.blocks[number].measure, self.blocks[number].before)

    def _batches(self, job: Job) -> Iterator[Trees]:
        if not self.blocks:
            yield with_spectra(self.recipe, Trees.none())
        held: list[Trees] = []
        for number in range(len(self.blocks)):
            job.advance(number / len(self.blocks))
            held.append(self._trees(number))
            values = sum(part.outline.size + len(part) * len(part.columns) for part in held)
            if values >= BATCH_VALUES or number == len(self.blocks) - 1:
                yield Trees.joined(held)
                held = []
