"""Trains the network of crown centres: on simulated stands, and then briefly on real plots too.

The second part is done once with all sites, which gives the shipped model, and once without each
site, which gives the models that the benchmarks score.
"""

from __future__ import annotations

import multiprocessing
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
from descent import descend, random_weights
from examples import Example, canopy_of
from model_files import write_model
from plots import Plot, all_plots
from stands import simulate

from crowncut.core.base.arrays import FloatArray, group_max, group_mean
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.learned.network import Weights
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain

STANDS = 2000
COPIES = 12  # Of each real plot.
FIRST_STEPS, FIRST_RATE = 8000, 4e-3
LATER_STEPS, LATER_RATE = 700, 1e-3
TRUST = 0.6  # People left about a fifth of the canopy unmarked, so no mark says less.
ABOUT = "The weights of core/learned/network.py, as training/fit_centres.py fitted them"

Examples = dict[str, list[FloatArray]]


def crowns_of(plot: Plot, points: Points) -> FloatArray:
    """Rows of x, y and width (m), for each reference crown that can be seen from above."""
    kind, reference = plot.reference
    if kind == "boxes":
        low, high = reference[:, :2], reference[:, 2:]
        return np.c_[(low + high) / 2, np.sqrt((high - low).prod(axis=1))]
    tree = reference * (points.height >= 2)
    count = reference.max() + 1
    chm = canopy_of(points.x, points.y, points.height)
    top = group_max(tree, points.height, count)
    shown = points.height > np.maximum(chm.values[chm.index(points.x, points.y)] - 2, top[tree] - 5)
    x, y = (group_mean(tree, axis, count, 1.0 * shown) for axis in (points.x, points.y))
    squared = (points.x - x[tree]) ** 2 + (points.y - y[tree]) ** 2
    width = 2.55 * np.sqrt(group_mean(tree, squared, count, 1.0 * (points.height > top[tree] / 2)))
    visible = np.bincount(tree, shown, count) >= 3
    visible[0] = False  # The points of no tree.
    return np.c_[x, y, width.clip(1.5)][visible]


def augment(plot: Plot, rng: np.random.Generator) -> Iterator[Example]:
    """The plot as it is, and then scaled, shifted and thinned at random."""
    terrain = find_terrain(plot.returns, Settings(), Job())
    height = (terrain.points.height * terrain.is_vegetation).clip(0)
    points = Points(terrain.points.x, terrain.points.y, height, height)
    crowns = crowns_of(plot, points)
    points = points[~terrain.is_noise]
    chm = canopy_of(points.x, points.y, points.height)
    yield Example(chm, crowns, TRUST)
    density = len(points) / np.isfinite(chm.values).sum() / chm.cell**2
    for _ in range(COPIES - 1):
        scale = np.exp(rng.uniform(-0.5, 0.3))
        east, north = rng.uniform(0, 2, 2)
        share = min(5 * scale**2 / density, 1) ** rng.random()
        kept = points[rng.random(len(points)) < share]
        height = kept.height * scale**0.7 * rng.uniform(0.75, 1.3)
        chm = canopy_of(kept.x * scale + east, kept.y * scale + north, height)
        yield Example(chm, crowns * scale + [east, north, 0], TRUST)


def stand_planes(seed: int) -> FloatArray:
    return simulate(seed).planes()


def fine_tune(first: Weights, stands: list[FloatArray], real: Examples, left_out: str) -> Weights:
    """Train on from `first`, with the real plots of every site but `left_out`.

    Half of the examples are simulated. A site counts by the root of its number of trees.
    """
    rng = np.random.default_rng(1)
    groups = [examples for site, examples in real.items() if site != left_out]
    shares = np.sqrt([sum((planes[..., 0] > 0.7).sum() for planes in group) for group in groups])

    def draw() -> FloatArray:
        group = groups[rng.choice(len(groups), p=shares / shares.sum())]
        group = stands if rng.random() < 0.5 else group
        return group[rng.integers(len(group))]

    return descend(first, draw, LATER_STEPS, LATER_RATE, rng=rng)


def main() -> None:
    rng = np.random.default_rng(0)
    plots = all_plots()
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        stands = list(pool.map(stand_planes, range(STANDS), chunksize=50))
    real: Examples = {}
    for plot in plots:
        if plot.reference[0] != "stems":  # A stem says little of where its crown is.
            real.setdefault(plot.site, []).extend(copy.planes() for copy in augment(plot, rng))
    start = random_weights(rng)
    first = descend(start, lambda: stands[rng.integers(STANDS)], FIRST_STEPS, FIRST_RATE, rng=rng)
    fit = partial(fine_tune, first, stands, real)
    for site in ["", *sorted({plot.site for plot in plots})]:
        write_model("centres", site, ABOUT, fit(site), architecture="round-u-net")


if __name__ == "__main__":
    main()
