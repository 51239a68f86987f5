"""Fits the confidence, on trees that `auto` found with a network that never saw their site."""

from __future__ import annotations

import numpy as np
from judging import judged
from model_files import write_model
from plots import Plot, all_plots
from sklearn.linear_model import LogisticRegression

from crowncut.core.base.job import Job
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.trees.metrics import CanopyContext, measure_traits
from crowncut.core.trees.table import FIELDS

ABOUT = "The log odds of a match, as a sum of the traits in core/learned/confidence.py"
INVERSE_PENALTY = 0.1  # scikit-learn's C, on traits of unit spread.


def samples(plot: Plot) -> dict[str, np.ndarray]:
    """The traits of the trees that the reference can judge, and whether each one matches."""
    found = delineate(plot.returns, Settings(), Job(), models=plot.models)
    points = found.terrain.points
    around = CanopyContext.of(points, ~found.terrain.is_noise, found.centres.strength)
    columns = measure_traits(points, found.tree_id, around, Settings(), job=Job()).columns
    verdict = judged(plot, found)
    table = {name: values for name, values in columns.items() if name not in FIELDS}
    table.update(on_edge=columns["on_edge"], match=verdict.matched)
    table["lenient"] = np.full(len(found.trees), plot.reference[0] != "boxes")
    return {name: values[verdict.counted] for name, values in table.items()}


def fit_weights(tables: list[dict[str, np.ndarray]]) -> dict[str, float]:
    """The weight of each trait in the log odds of a match, and the constant.

    Points and stems match more easily than boxes do. That is fitted too, as the last trait, and
    then averaged out. Otherwise the model would learn to tell the sites apart.
    """
    names = [name for name in tables[0] if name != "match"]
    traits = np.concatenate([np.column_stack([table[n] for n in names]) for table in tables])
    mean = traits.mean(axis=0)
    unit = np.r_[traits.std(axis=0)[:-1], 0.1]  # A small unit spares `lenient` the penalty.
    match = np.concatenate([table["match"] for table in tables])
    model = LogisticRegression(C=INVERSE_PENALTY).fit((traits - mean) / unit, match)
    weights = (model.coef_[0] / unit)[:-1]
    return {"constant": model.intercept_[0] - weights @ mean[:-1], **dict(zip(names, weights))}


def main() -> None:
    plots = all_plots()
    sites = ["", *sorted({plot.site for plot in plots})]
    for site in sites:  # So that trees can be measured before there is a model.
        write_model(
            "confidence", site, ABOUT, {"constant": 0, "on_edge": 0}, architecture="logistic"
        )
    tables = [samples(plot) for plot in plots]
    for site in sites:
        others = [table for table, plot in zip(tables, plots) if plot.site != site]
        write_model("confidence", site, ABOUT, fit_weights(others), architecture="logistic")


if __name__ == "__main__":
    main()
