"""Trains the network of crown centres: on simulated stands, and then briefly on real plots too.

The second part is done once with all sites, which gives the shipped model, and once without each
site, which gives the models that the benchmarks score.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from descent import descend, random_weights
from examples import Example, Scan, canopy_of, make_example
from model_files import write_model
from plots import Plot, all_plots
from stands import simulate

from crowncut.core.base.arrays import FloatArray, group_max, group_mean
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.learned.network import ARCHITECTURE
from crowncut.core.learned.weights import Weights
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain

STANDS = 1600
COPIES = 24  # Of each real plot.
FIRST_STEPS, FIRST_RATE, FIRST_STEADINESS = 10_000, 7e-3, 3.0
LATER_STEPS, LATER_RATE, LATER_STEADINESS = 700, 1.5e-3, 10.0
TRUST = 0.6  # People left about a fifth of the canopy unmarked, so no mark says less.
SPARSE_SHARE = 0.15  # Of the copies, which get 0.5 to 2.5 points/m².
ABOUT = "The weights of core/learned/network.py, as training/fit_centres.py fitted them"

Examples = dict[str, list[Example]]


def crowns_of(plot: Plot, points: Points) -> FloatArray:
    """Rows of x, y and width (m), for each reference crown that can be seen from above."""
    kind, reference = plot.reference
    if kind == "boxes":
        low, high = reference[:, :2], reference[:, 2:]
        return np.c_[(low + high) / 2, np.sqrt((high - low).prod(axis=1))]
    tree = reference * (points.height >= 2)
    count = reference.max() + 1
    chm = canopy_of(points.x + 1j * points.y, points.height)
    top = group_max(tree, points.height, count)
    shown = points.height > np.maximum(chm.values[chm.index(points.x, points.y)] - 2, top[tree] - 5)
    x, y = (group_mean(tree, axis, count, 1.0 * shown) for axis in (points.x, points.y))
    squared = (points.x - x[tree]) ** 2 + (points.y - y[tree]) ** 2
    width = 2.55 * np.sqrt(group_mean(tree, squared, count, 1.0 * (points.height > top[tree] / 2)))
    visible = np.bincount(tree, shown, count) >= 3
    visible[0] = False  # The points of no tree.
    return np.c_[x, y, width.clip(1.5)][visible]


def augment(plot: Plot, rng: np.random.Generator) -> Iterator[Scan]:
    """Copies of the plot. Two in three are scaled and thinned at random."""
    terrain = find_terrain(plot.returns, Settings(), Job())
    height = (terrain.points.height * terrain.is_vegetation).clip(0)
    points = Points(terrain.points.x, terrain.points.y, height, height)
    crowns = crowns_of(plot, points)
    points = points[~terrain.is_noise]
    xy = points.x + 1j * points.y
    density = len(points) / np.ptp(points.x) / np.ptp(points.y)
    for _ in range(COPIES // 3):
        yield Scan(xy, points.height, crowns, TRUST)
    for _ in range(COPIES - COPIES // 3):
        scale = np.exp(rng.uniform(-0.5, 0.3))
        share = min(5 * scale**2 / density, 1) ** rng.random()
        if rng.random() < SPARSE_SHARE:
            share = 0.5 * 5 ** rng.random() * scale**2 / density
        kept = rng.random(len(points)) < share
        height = points.height[kept] * scale**0.7 * rng.uniform(0.75, 1.3)
        yield Scan(xy[kept] * scale, height, crowns * scale, TRUST)


def simulated_examples() -> list[Example]:
    rng = np.random.default_rng(0)
    return [make_example(simulate(seed), rng) for seed in range(STANDS)]


def real_examples(plots: list[Plot]) -> Examples:
    """By site. Plots of stems are left out, as a stem says little of where its crown is."""
    rng = np.random.default_rng(0)
    real: Examples = {}
    for plot in plots:
        if plot.reference[0] != "stems":
            copies = [make_example(scan, rng) for scan in augment(plot, rng)]
            real.setdefault(plot.site, []).extend(copies)
    return real


def pretrain(stands: list[Example]) -> Weights:
    """Train from nothing, on simulated stands alone."""
    rng = np.random.default_rng(0)

    def draw() -> Example:
        return stands[rng.integers(STANDS)]

    start = random_weights(rng)
    return descend(start, draw, FIRST_STEPS, FIRST_RATE, steadiness=FIRST_STEADINESS, rng=rng)


def fine_tune(first: Weights, stands: list[Example], real: Examples, left_out: str) -> Weights:
    """Train on from `first`, with the real plots of every site but `left_out`.

    Half of the examples are simulated. A site counts by the root of its number of trees.
    """
    rng = np.random.default_rng(1)
    groups = [examples for site, examples in real.items() if site != left_out]
    shares = np.sqrt([sum(example.trees for example in group) for group in groups])

    def draw() -> Example:
        group = groups[rng.choice(len(groups), p=shares / shares.sum())]
        group = stands if rng.random() < 0.5 else group
        return group[rng.integers(len(group))]

    return descend(first, draw, LATER_STEPS, LATER_RATE, steadiness=LATER_STEADINESS, rng=rng)


def main() -> None:
    plots = all_plots()
    stands, real = simulated_examples(), real_examples(plots)
    first = pretrain(stands)
    with_all = fine_tune(first, stands, real, "")
    for site in ["", *sorted({plot.site for plot in plots})]:
        weights = fine_tune(first, stands, real, site) if site in real else with_all
        write_model("centres", site, ABOUT, weights, architecture=ARCHITECTURE)


if __name__ == "__main__":
    main()
