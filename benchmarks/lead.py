"""How sure the scores of auto are, what it finds at each height, and what its confidence means."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from common import markdown
from judging import Verdict, judged
from plots import Plot, all_plots

from crowncut.core.base.job import Job, on_threads
from crowncut.core.learned.weights import SHIPPED_MODELS
from crowncut.core.pipeline import PipelineResult, delineate
from crowncut.core.settings import Settings
from crowncut.core.workflows.single_file import delineate_source, read_source

SETS = ("broadleaf", "conifer", "open", "points", "stems")
DRAWS = 2000
MOVES, COARSEST_CELL = 10, 4.0
HEIGHTS = (0, 10, 15, 20, 30, np.inf)
CONFIDENCES = (0, 0.2, 0.4, 0.6, 0.8, np.inf)


class Run(NamedTuple):
    plot: Plot
    found: PipelineResult
    verdict: Verdict


@cache
def runs(settings: Settings, image: str = "", fitted: bool = False) -> list[Run]:
    """Every plot, with the models that never saw its site; or with the shipped, `fitted` ones."""
    done = []
    with on_threads(Job()) as job:
        for plot in all_plots():
            models = SHIPPED_MODELS if fitted else plot.models
            source, path = read_source(plot.folder / "cloud.laz", job), plot.folder / image
            found = delineate_source(
                source, settings, job, imagery=path if path.is_file() else None, models=models
            )
            done.append(Run(plot, found, judged(plot, found)))
    return done


def moved(settings: Settings) -> np.ndarray:
    """As `resampled`, as a mean over random places of the plots on the product's grids."""
    scores, plots = [], all_plots()
    for step in np.random.default_rng(0).uniform(0, COARSEST_CELL, (MOVES, 2)):
        done = []
        for plot in plots:
            returns = replace(plot.returns, x=plot.returns.x + step[0], y=plot.returns.y + step[1])
            found = delineate(returns, settings, Job(), models=plot.models)
            back = replace(
                found.trees, top=found.trees.top - step, outline=found.trees.outline - step
            )
            done.append(Run(plot, found, judged(plot, replace(found, trees=back))))
        scores.append(resampled(done))
    return np.mean(scores, axis=0)


def resampled(done: list[Run], sets: tuple[str, ...] = SETS) -> np.ndarray:
    """F1 of each set, and the mean. Row 0 has the plots as they are, and the rest draws of them.

    The draws are the same in every call, so that runs can be compared draw by draw.
    """
    rng, columns = np.random.default_rng(0), []
    for name in sets:
        counts = np.array([run.verdict.counts for run in done if run.plot.set == name])
        drawn = np.r_[[np.arange(len(counts))], rng.integers(0, len(counts), (DRAWS, len(counts)))]
        matched, found, reference = counts[drawn].sum(axis=1).T
        columns.append(2 * matched / (found + reference))
    return np.column_stack([*columns, np.mean(columns, axis=0)])


def with_intervals(scores: np.ndarray) -> list[str]:
    """Each column's score, and the middle 95 % of its draws if they differ."""
    return [
        f"{score:.3f}" + f" ({low:.2f} to {high:.2f})" * bool(high > low)
        for score, low, high in zip(scores[0], *np.quantile(scores[1:], [0.025, 0.975], axis=0))
    ]


def table(data: Path) -> str:
    auto, anywhere = resampled(runs(Settings())), moved(Settings())
    rows = {
        "`auto`": auto,
        "Its lead over `watershed`": auto - resampled(runs(Settings(method="watershed"))),
        "What the learned tops add": auto - resampled(runs(Settings(top_method="watershed"))),
        "Its lead over convex hulls": auto - resampled(runs(Settings(outline="hull"))),
        "Its lead over rounded outlines": auto - resampled(runs(Settings(outline="rounded"))),
        "`auto` as shipped, on plots that it was fitted on": resampled(runs(Settings(), "", True)),
        "`auto` with the plots moved": anywhere,
        "Its lead over `watershed` then": anywhere - moved(Settings(method="watershed")),
    }
    return markdown(["", *SETS, "mean"], ([n, *with_intervals(f1)] for n, f1 in rows.items()))


def heights_table(data: Path) -> str:
    def recall(method: str, name: str, low: float, high: float) -> np.ndarray:
        own = [run.verdict for run in runs(Settings(method=method)) if run.plot.set == name]
        return np.concatenate([v.recalled[(v.height >= low) & (v.height < high)] for v in own])

    def cell(*band: str | float) -> str:
        auto, watershed = recall("auto", *band), recall("watershed", *band)
        return f"{auto.mean():.2f} / {watershed.mean():.2f} ({len(auto)})" if len(auto) else ""

    rows = (
        [_band(low, high, " m"), *(cell(name, low, high) for name in SETS)]
        for low, high in zip(HEIGHTS, HEIGHTS[1:])
    )
    return markdown(["Height", *SETS], rows)


def confidence_table(data: Path) -> str:
    done = runs(Settings())
    stated = np.concatenate([r.found.trees.columns["confidence"][r.verdict.counted] for r in done])
    matched = np.concatenate([r.verdict.matched[r.verdict.counted] for r in done])
    of_set = np.repeat([r.plot.set for r in done], [r.verdict.counted.sum() for r in done])

    def share(own: np.ndarray) -> str:
        return f"{matched[own].mean():.2f} ({own.sum():,})" if own.any() else ""

    rows = []
    for low, high in zip(CONFIDENCES, CONFIDENCES[1:]):
        own = (stated >= low) & (stated < high)
        rows.append([_band(low, high), share(own), *(share(own & (of_set == s)) for s in SETS)])
    return markdown(["Confidence", "All sets", *SETS], rows)


def _band(low: float, high: float, unit: str = "") -> str:
    if not low:
        return f"Under {high:g}{unit}"
    return f"{low:g}{unit} or more" if np.isinf(high) else f"{low:g} to {high:g}{unit}"
