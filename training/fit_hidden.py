"""Fits the network for hidden trees, on what `auto` misses with tops that never saw the site."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np
from hidden_examples import Examples, examples_of
from hidden_network import HiddenNetwork, fit_network
from model_files import write_model
from plots import all_plots, mountain_plots

ABOUT = "The strength of a hidden tree's apex, from the features in core/learned/hidden_features.py"
CREDIT = (
    "Fitted on the stems of J.-M. Monnet (INRAE: the Quatre Montagnes and Chablais plots of "
    "lidaRtRee, GPL-3), and on the trees that were labelled for Xi, Hopkinson and Chasmer 2024 "
    "(MIT), Weinstein et al. 2021 and Graves and Marconi 2020 (NEON, CC BY 4.0)"
)
SAMPLE = Path(__file__).resolve().parents[1] / "tests/core/learned/hidden_by_pytorch.json"
PLACES = 3  # Each plot is shown at so many places on the grids, where its known tops differ.


def gather_examples() -> list[tuple[str, Examples]]:
    """The examples of every plot, each with its site."""
    rng = np.random.default_rng(1)
    plots = [*mountain_plots(), *all_plots()]
    return [(plot.site, examples_of(plot, rng)) for plot in plots for _ in range(PLACES)]


def fit_models(examples: list[tuple[str, Examples]]) -> None:
    """Write the shipped model, and one without each site and each cluster of mountain plots."""
    for left_out in ["", *sorted({site for site, _ in examples})]:
        others = [own for site, own in examples if site != left_out]
        network = fit_network(*map(np.concatenate, zip(*others)))
        weights = network.weights()
        write_model("hidden", left_out, ABOUT, weights, architecture="perceptron", credit=CREDIT)
        if not left_out:
            write_sample(network)


def write_sample(network: HiddenNetwork) -> None:
    """Keep what PyTorch gives for some random features, for the tests that run without it."""
    mean, spread = network.mean.numpy(), network.spread.numpy()
    features = np.random.default_rng(0).normal(mean, spread, (8, len(mean))).round(2)
    sample = {"features": features.tolist(), "strength": network.strength(features).tolist()}
    SAMPLE.write_text(json.dumps(sample) + "\n")


if __name__ == "__main__":
    fit_models(gather_examples())
