"""What is lost when only a canopy model is given, on the plots that have boxes."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely
from common import markdown
from lead import COARSEST_CELL
from plots import Plot, all_plots, scorer

from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.base.raster import Bounds, Raster, fill_nearest
from crowncut.core.io.rasters.write import write_raster
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import Terrain
from crowncut.core.trees.table import Trees
from crowncut.core.workflows.survey_files import read_raster

SETS = ("broadleaf", "conifer", "open")
CELLS = (0.5, 1.0, 2.0)
MOVES = 4


def agency_model(terrain: Terrain, cell: float) -> Raster:
    """The height of the highest return in each cell, or else in the nearest that has one."""
    points = terrain.points[~terrain.is_noise]
    grid = Raster.covering(Bounds.around(points.x, points.y), cell)
    return grid.with_values(fill_nearest(grid.highest(points.x, points.y, points.height).values))


def trees_by_input(plot: Plot, returns: Returns, file: Path) -> Iterator[Trees]:
    """The trees of the cloud, and then those of its canopy models, each read from a file."""
    found = delineate(returns, Settings(), Job(), models=plot.models)
    yield found.trees
    for cell in CELLS:
        write_raster(file, agency_model(found.terrain, cell), Frame())
        cells = read_raster(file, Settings(), Job()).returns
        yield delineate(cells, Settings(), Job(), models=plot.models).trees


def counts(plot: Plot, step: np.ndarray, file: Path) -> list[tuple[int, int, int]]:
    """The matched, found and reference trees for each input, with the plot moved by a step."""
    returns = replace(plot.returns, x=plot.returns.x + step[0], y=plot.returns.y + step[1])
    reference = plot.reference[1] + np.tile(step, 2)
    return [
        scorer().match_boxes(shapely.bounds(trees.crowns).reshape(-1, 4), reference)
        for trees in trees_by_input(plot, returns, file)
    ]


def table(data: Path) -> str:
    steps = np.random.default_rng(0).uniform(0, COARSEST_CELL, (MOVES, 2))
    columns = []
    with tempfile.TemporaryDirectory() as folder:
        for name in SETS:
            plots = [plot for plot in all_plots() if plot.set == name]
            each = [[counts(p, step, Path(folder, "chm.tif")) for step in steps] for p in plots]
            matched, found, reference = np.sum(each, axis=0).T
            columns.append((2 * matched / (found + reference)).mean(axis=1))
    scores = np.column_stack([*columns, np.mean(columns, axis=0)])
    names = ["The point cloud", *(f"Its canopy model, at {cell:g} m" for cell in CELLS)]
    rows = ([name, *(f"{f1:.3f}" for f1 in row)] for name, row in zip(names, scores))
    return markdown(["Input", *SETS, "mean"], rows)
