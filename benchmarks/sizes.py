"""Whether the defaults hold for saplings, for giants and for sparse clouds."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely
from common import markdown
from lead import COARSEST_CELL
from plots import Plot, all_plots, scorer
from rasters import agency_model
from simulated_sizes import Planting, scan_giants
from thinning import thinned

from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.io.rasters.write import write_raster
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.workflows.survey_files import read_raster

DRAWS = 3
SETS = ("broadleaf", "conifer", "open", "stems")
DENSITIES = (np.inf, 4, 2, 1, 0.5)
# Each planting with its minimum height, and the cell of its canopy model if only that is given.
PLANTINGS = {
    "0.7 to 1.5 m, at 2 × 2.5 m, 100 pulses/m²": (Planting(), 0.3, None),
    "The first, with a higher minimum": (Planting(), 0.5, None),
    "The first, broadleaves": (Planting(conifer=False), 0.5, None),
    "The first, at 1 × 1 m": (Planting(spacing=(1, 1)), 0.3, None),
    "The first, 30 pulses/m²": (Planting(density=30), 0.3, None),
    "The first, unclassified, on mounds with grass to 0.4 m": (Planting(grass=0.4), 0.5, None),
    "That, with the minimum under the grass": (Planting(grass=0.4), 0.3, None),
    "The first, as a canopy model of 0.1 m": (Planting(), 0.3, 0.1),
    "The first, as a canopy model of 0.5 m": (Planting(), 0.3, 0.5),
    "0.5 to 0.8 m, at 1 × 1 m, 200 pulses/m²": (Planting((0.5, 0.8), (1, 1), 200), 0.25, None),
    "2.5 to 4 m, at 1 × 1.5 m, 50 pulses/m²": (Planting((2.5, 4), (1, 1.5), 50), 1, None),
    "2.5 to 4 m, at 2 × 2 m, 20 pulses/m²": (Planting((2.5, 4), (2, 2), 20), 2, None),
}


def as_raster(returns: Returns, cell: float) -> Returns:
    """The cells of the cloud's canopy model, as they are read from a file."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "chm.tif"
        write_raster(file, agency_model(find_terrain(returns, Settings(), Job()), cell), Frame())
        return read_raster(file, Settings(), Job()).returns


def saplings_table() -> str:
    rows = []
    for name, (planting, min_height, cell) in PLANTINGS.items():
        counts = []
        for seed in range(DRAWS):
            stems, returns = planting.scan(seed)
            returns = as_raster(returns, cell) if cell else returns
            for is_scaled in (True, False):
                settings = Settings(min_height=min_height, scale_to_stand=is_scaled)
                tops = delineate(returns, settings, Job()).trees.top
                found = planting.matched(stems, tops)
                counts += [found, len(tops) - found]
        found, false, unscaled, _ = np.reshape(counts, (DRAWS, 4)).mean(axis=0).round().astype(int)
        rows.append([name, f"{min_height:g} m", found, false, unscaled])
    return markdown(["Planting", "Minimum height", "Found", "False", "Found unscaled"], rows)


def giants_table() -> str:
    scans = [scan_giants(seed) for seed in range(DRAWS)]
    rows = []
    for name, is_scaled in {"Defaults": True, "`SCALE_TO_STAND=false`": False}.items():
        settings = Settings(scale_to_stand=is_scaled)
        heights = [delineate(returns, settings, Job()).trees["height"] for _, returns in scans]
        is_giant = np.concatenate(heights) > 32
        rows.append(
            [name, sum(len(stems) for stems, _ in scans), is_giant.sum(), (~is_giant).sum()]
        )
    return markdown(["", "Giants", "Trees over 32 m", "Lower trees"], rows)


def counts_when_thinned(plot: Plot, density: float, seed: int) -> list[int]:
    """The matched, counted and reference trees, and all that were found, at a random place."""
    step = np.random.default_rng(seed).uniform(0, COARSEST_CELL, 2)
    few = thinned(plot.returns, density, seed)
    few = replace(few, x=few.x + step[0], y=few.y + step[1])
    trees = delineate(few, Settings(), Job(), models=plot.models).trees
    kind, reference = plot.reference
    if kind == "stems":
        counts = scorer().match_stems(np.c_[trees.top - step, trees["height"]], reference)
    else:
        boxes = shapely.bounds(trees.crowns).reshape(-1, 4)
        counts = scorer().match_boxes(boxes - np.tile(step, 2), reference)
    return [*counts, len(trees)]


def sparse_table(data: Path) -> str:
    plots = [[plot for plot in all_plots() if plot.set == name] for name in SETS]
    rows, full = [], None
    for density in DENSITIES:
        matched, counted, reference, found = np.transpose(
            [
                np.sum([counts_when_thinned(p, density, s) for p in own for s in range(DRAWS)], 0)
                for own in plots
            ]
        )
        full = found if full is None else full
        cells = zip(2 * matched / (counted + reference), found / full)
        name = "All" if np.isinf(density) else f"{density:g}"
        rows.append([name, *(f"{f1:.2f} ({times:.2f} ×)" for f1, times in cells)])
    return markdown(["Points/m²", *SETS], rows)
