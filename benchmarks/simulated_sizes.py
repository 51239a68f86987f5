"""Simulated plantings and giants, whose every tree is known."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from crowncut.core.accuracy.simulation.forest import SimulatedForest, plant
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns

ROWS = 13


@dataclass(frozen=True)
class Planting:
    """169 trees in rows. Lengths are metres."""

    heights: tuple[float, float] = (0.7, 1.5)
    spacing: tuple[float, float] = (2.0, 2.5)
    density: float = 100
    conifer: bool = True
    grass: float = 0.0  # The tallest tufts. With any, the ground has mounds and no class.

    def scan(self, seed: int = 0) -> tuple[np.ndarray, Returns]:
        """The (169, 2) stems, and the cloud."""
        rng, count = np.random.default_rng(seed), ROWS**2
        xy = (
            np.mgrid[:ROWS, :ROWS].reshape(2, -1).T + rng.normal(0, 0.05, (count, 2))
        ) * self.spacing
        xy += 3 + rng.random(2)
        height = rng.uniform(*self.heights, count)
        radius = height * rng.uniform(0.25, 0.35, count)
        kinds = np.full(count, self.conifer), np.zeros(count, bool)
        forest = SimulatedForest(*xy.T, height, radius, 0.1 * height, *kinds)
        flight = ForestSettings(
            size=float(xy.max() + 3), density=self.density, ground_class=not self.grass, seed=seed
        )
        scan = sample_forest(flight, Job(), forest)
        returns = scan.returns
        if self.grass:
            tufts = self.grass * (0.5 + _field(returns, 0.3, rng) / 4).clip(0, 1)
            in_grass = (scan.tree_id == 0) & (rng.random(len(returns)) < 0.6)
            lift = 0.08 * _field(returns, 1.0, rng) + in_grass * tufts * rng.random(len(returns))
            returns = replace(returns, z=returns.z + lift)
        return xy + np.array([WEST, SOUTH]), returns

    def matched(self, stems: np.ndarray, tops: np.ndarray) -> int:
        """How many stems have a top within 0.4 of the spacing."""
        if not len(tops):
            return 0
        return int((cKDTree(tops).query(stems)[0] < 0.4 * min(self.spacing)).sum())


def _field(returns: Returns, width: float, rng: np.random.Generator) -> np.ndarray:
    """A random surface of unit spread under each return, with bumps of about this radius (m)."""
    where = np.array([returns.x - WEST, returns.y - SOUTH]) / 0.1
    noise = ndimage.gaussian_filter(rng.normal(size=(int(where.max()) + 2,) * 2), width / 0.1)
    return ndimage.map_coordinates(noise / noise.std(), where, order=1)


def scan_giants(seed: int = 0) -> tuple[np.ndarray, Returns]:
    """The (4, 2) stems of broadleaves of 42 m with six limbs each, over a canopy of 22 m."""
    rng = np.random.default_rng(seed)
    flight = ForestSettings(
        forest="broadleaf", size=90, tree_height=22, ground_class=True, seed=seed
    )
    canopy = plant(flight, rng)
    stems = np.array([22 + 22j, 22 + 68j, 68 + 22j, 68 + 68j]) + rng.random()
    bearing = 2 * np.pi * (np.arange(6) + rng.uniform(-0.3, 0.3, (4, 6))) / 6
    limbs = stems[:, None] + rng.uniform(5, 7.5, (4, 6)) * np.exp(1j * bearing)
    clear = np.abs((canopy.x + 1j * canopy.y)[:, None] - stems).min(axis=1) > 9
    place = np.r_[stems, limbs.ravel(), (canopy.x + 1j * canopy.y)[clear]]
    height = np.r_[np.full(4, 42), rng.uniform(36, 40.5, 24), canopy.height[clear]]
    radius = np.r_[np.full(4, 6.5), rng.uniform(3.5, 5, 24), canopy.radius[clear]]
    base = np.r_[height[:28] - 9, canopy.base[clear]]
    no = np.zeros(len(place), bool)
    forest = SimulatedForest(place.real, place.imag, height, radius, base, no, no)
    return np.c_[WEST + stems.real, SOUTH + stems.imag], sample_forest(
        flight, Job(), forest
    ).returns
