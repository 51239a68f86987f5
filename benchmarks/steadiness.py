"""How many tops stay where they were when a plot is moved or turned under the product's grids."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from common import markdown
from lead import SETS
from plots import Plot, all_plots
from scipy.spatial import cKDTree

from crowncut.core.base.job import Job
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings

NEAR = 1.0  # A top stays if there is one this near (m) afterwards.
DISTANCES, TURNS = (0.1, 0.2, 0.3, 0.4, 0.5), 3


def tops(plot: Plot, step: complex = 0, turn: complex = 1) -> np.ndarray:
    """The tops of the plot that was turned about its middle and moved, back in their places."""
    place = plot.returns.x + 1j * plot.returns.y
    middle = place.mean()
    place = (place - middle) * turn + middle + step
    returns = replace(plot.returns, x=place.real.copy(), y=place.imag.copy())
    found = delineate(returns, Settings(), Job(), models=plot.models).trees.top @ [1, 1j]
    found = (found - step - middle) / turn + middle
    return np.c_[found.real, found.imag]


def staying(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """For each top of either run, whether the other run has one near it."""
    pairs = (before, after), (after, before)
    return np.concatenate([cKDTree(one).query(other)[0] <= NEAR for one, other in pairs])


def table(data: Path) -> str:
    rng = np.random.default_rng(0)
    moved, turned = ({name: [] for name in SETS} for _ in range(2))
    for plot in all_plots():
        before = tops(plot)
        for distance in DISTANCES:
            step = distance * np.exp(2j * np.pi * rng.random())
            moved[plot.set].extend(staying(before, tops(plot, step)))
        for turn in np.exp(2j * np.pi * rng.random(TURNS)):
            turned[plot.set].extend(staying(before, tops(plot, turn=turn)))

    def shares(stay: dict[str, list[bool]]) -> list[str]:
        groups = [*stay.values(), np.concatenate(list(stay.values()))]
        return [f"{100 * np.mean(group):.1f} %" for group in groups]

    rows = [["Moved by 0.1 to 0.5 m", *shares(moved)], ["Turned", *shares(turned)]]
    return markdown(["Tops that stay", *SETS, "all"], rows)
