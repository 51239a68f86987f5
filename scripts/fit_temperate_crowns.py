"""Refits the crown models of the shipped temperate allometries: fit_temperate_crowns.py PLOTS.

PLOTS holds <set>/<plot>/cloud.laz, with crown boxes in reference.geojson or a tree id for each
point in reference.txt. The fit of each set is printed, and that of the boxes is saved.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np
from shapely.geometry import shape

from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.io.allometry_file import allometry_text
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.io.tables.references import read_point_ids
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.trees.allometry.fit import MeasuredTrees, fit_allometry
from crowncut.core.trees.allometry.models import SHIPPED, load_allometry
from crowncut.core.workflows.single_file import Labelled, describe_labelled

EDGE = 0.3  # A box this near (m) to the end of the cloud is taken to be cut by it.
CORE = 0.7  # The top is sought in this share of a box's width, clear of taller neighbours.
BOX_SETS = ("conifer", "broadleaf", "open")
SOURCE = (
    "Fitted for CrownCut on NEON lidar with the crown boxes of Weinstein et al. 2021 "
    "(doi:10.1371/journal.pcbi.1009180) and Graves and Marconi 2020 (doi:10.5281/zenodo.3934932)"
)


def boxed_trees(points: Points, reference: Path) -> np.ndarray:
    """Height and diameter of whole crowns. A crown is the ellipse that fills its box."""
    extent = np.array([[points.x.min(), points.y.min()], [points.x.max(), points.y.max()]])
    rows = []
    for feature in json.loads(reference.read_text())["features"]:
        low, high = np.reshape(shape(feature["geometry"]).bounds, (2, 2))
        if (low < extent[0] + EDGE).any() or (high > extent[1] - EDGE).any():
            continue
        (x, y), (wide, long) = (low + high) / 2, high - low
        core = np.hypot((points.x - x) / wide, (points.y - y) / long) <= CORE / 2
        if core.any():
            rows.append((points.height[core].max(), np.sqrt(wide * long)))
    return np.reshape(rows, (-1, 2))


def plot_trees(plot: Path) -> np.ndarray:
    """Height and crown diameter of a plot's reference trees."""
    settings, job = Settings(outline="rounded"), Job()
    terrain = find_terrain(read_cloud(plot / "cloud.laz", job).returns, settings, job)
    points, clean = terrain.points, ~terrain.is_noise
    if (plot / "reference.geojson").exists():
        trees = boxed_trees(points[clean], plot / "reference.geojson")
    else:
        ids = read_point_ids(plot / "reference.txt", plot.name, len(points))
        found = describe_labelled(Labelled(points, ids * clean, clean), settings, job).columns
        trees = np.c_[found["height"], found["crown_diameter"]][~found["on_edge"]]
    return trees[trees[:, 0] >= settings.min_height]


def main(plots: Path) -> None:
    sets = {
        name: np.concatenate([plot_trees(plot) for plot in sorted((plots / name).iterdir())])
        for name in (*BOX_SETS, "points")
    }
    boxes = np.concatenate([sets[name] for name in BOX_SETS])

    def fitted(name: str, trees: np.ndarray):
        crowns = MeasuredTrees(*trees.T[::-1])
        return fit_allometry(load_allometry(name), name, SOURCE, Job(), crowns=crowns)

    for name in "regional", "temperate_broadleaf", "temperate_conifer":
        saved = fitted(name, boxes)
        (SHIPPED / f"{name}.json").write_text(allometry_text(saved), encoding="utf-8")
    for name, trees in {**sets, "saved": boxes}.items():
        own, (height, width) = fitted(saved.name, trees), trees.T
        laws = own.median_diameter_model, own.widest_diameter_model
        print(
            f"{name:10}{len(trees):4} trees, {height.min():.1f} to {height.max():.1f} m:",
            *(f"{law.factor:.3f} H^{law.exponent:.3f}," for law in laws),
            f"under the saved median {np.mean(width <= saved.median_diameter(height)):.0%}",
            f"and 95th percentile {np.mean(width <= saved.widest_diameter(height)):.0%}",
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
