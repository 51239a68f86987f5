"""How the count of canopy trees holds when the densest real plots are thinned at random."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from common import markdown
from plots import Plot, all_plots

from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.base.raster import cell_index
from crowncut.core.learned.weights import Models
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.workflows.single_file import read_source

DENSITIES, DRAWS = (50, 10), 5


def density(returns: Returns) -> float:
    """Points for each square metre that has any."""
    return len(returns) / len(
        np.unique((cell_index(returns.x, 1) << 32) + cell_index(returns.y, 1))
    )


def thinned(returns: Returns, wanted: float, seed: int) -> Returns:
    """A random part of the returns, of about the wanted points/m²."""
    kept = np.random.default_rng(seed).random(len(returns)) < wanted / density(returns)
    return Returns(**{name: v[kept] for name, v in vars(returns).items() if v is not None})


def canopy_trees(returns: Returns, wanted: float, seed: int, models: Models) -> int:
    few = thinned(returns, wanted, seed)
    trees = delineate(few, Settings(), Job(), models=models).trees
    return int((trees["layer"] == "canopy").sum())


def table(data: Path) -> str:
    dense: list[Plot] = [plot for plot in all_plots() if density(plot.returns) >= DENSITIES[0]]
    clouds = [(plot.folder.name, plot.models, plot.returns) for plot in dense]
    alps = read_source(data / "unlabelled" / "alps_dense.laz", Job()).cloud.returns
    rows = []
    for name, models, returns in [*clouds, ("Alps (Lee et al. 2017)", Models(), alps)]:
        many, few = (
            np.mean([canopy_trees(returns, wanted, seed, models) for seed in range(DRAWS)])
            for wanted in DENSITIES
        )
        rows.append([name, f"{many:.1f}", f"{few:.1f}", f"{100 * (few / many - 1):+.1f} %"])
    return markdown(["Plot", *(f"Trees at {d} points/m²" for d in DENSITIES), "Change"], rows)
