"""What the search for hidden trees gains among mapped stems, and what it costs elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from common import markdown
from judging import judged
from lead import COARSEST_CELL, SETS
from plots import Plot, all_plots, mountain_plots, stem_scorer

from crowncut.core.base.job import Job
from crowncut.core.pipeline import PipelineResult, delineate_prepared, prepare, with_tops
from crowncut.core.settings import Settings

PLACES = 4
RUNS = {
    "`auto`": Settings(),
    "Without hidden trees": Settings(hidden_trees=False),
    "`SENSITIVITY=high`": Settings(sensitivity="high"),
    "The same, without hidden trees": Settings(sensitivity="high", hidden_trees=False),
}


def steps() -> np.ndarray:
    return np.random.default_rng(16).uniform(0, COARSEST_CELL, (PLACES, 2))


def moved_runs(plot: Plot, step: np.ndarray, names: list[str]) -> Iterator[PipelineResult]:
    """The plot at another place on the grids, with the trees moved back."""
    returns = replace(plot.returns, x=plot.returns.x + step[0], y=plot.returns.y + step[1])
    cloud = prepare(returns, Settings(), Job(), models=plot.models)
    for name in names:
        found = delineate_prepared(with_tops(cloud, RUNS[name], Job()), RUNS[name], Job())
        trees = replace(found.trees, top=found.trees.top - step, outline=found.trees.outline - step)
        yield replace(found, trees=trees)


def table(data: Path) -> str:
    plots, scores = mountain_plots(), []
    folders = [plot.folder for plot in plots]
    for step in steps():
        tops = [
            [np.c_[run.trees.top, run.trees["height"]] for run in moved_runs(plot, step, [*RUNS])]
            for plot in plots
        ]
        scored = [stem_scorer().score(folders, of_run) for of_run in zip(*tops)]
        scores.append([[s["found"], s["f1"], s["chance"], *s["recall"].values()] for s in scored])
    rows = []
    for name, (found, f1, chance, thin, *_, thick) in zip(RUNS, np.mean(scores, axis=0)):
        shares = (f"{share:.3f}" for share in (f1, chance, (f1 - chance) / (1 - chance)))
        rows.append([name, f"{found:,.0f}", *shares, f"{thin:.2f}", f"{thick:.2f}"])
    recall = ["Recall under 17.5 cm", "From 47.5 cm"]
    return markdown(["", "Trees", "F1", "Chance", "Skill", *recall], rows)


def elsewhere_table(data: Path) -> str:
    names = [*RUNS][:2]
    counts = np.zeros((len(names), len(SETS), 3))
    for plot in all_plots():
        for step in steps():
            runs = moved_runs(plot, step, names)
            counts[:, SETS.index(plot.set)] += [judged(plot, run).counts for run in runs]
    f1 = 2 * counts[..., 0] / counts[..., 1:].sum(axis=2)
    rows = ([name, *(f"{each:.3f}" for each in (*own, own.mean()))] for name, own in zip(names, f1))
    return markdown(["", *SETS, "mean"], rows)
