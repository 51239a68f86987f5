"""The candidates for hidden trees in the real plots, and how near each is to a missed apex."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from plots import Plot, scorer, stem_scorer

from crowncut.core.base.job import Job
from crowncut.core.learned.columns import Columns
from crowncut.core.learned.hidden_features import find_candidates
from crowncut.core.pipeline import delineate
from crowncut.core.segmentation.tiled import tall_vegetation
from crowncut.core.settings import Settings

SETTINGS = Settings(hidden_trees=False)
# A stem's apex is known to about this much (m) across, and in height to this much and this share.
# That of a tree with labelled points is known twice as well.
ACROSS, UP, UP_SHARE = 2.4, 2.4, 0.1
SHARPNESS = 4  # The greater, the more of a tree's target goes to the nearest candidate.


class Examples(NamedTuple):
    """A row for each candidate that the reference can judge."""

    features: np.ndarray
    target: np.ndarray  # From 0 to 1.


def examples_of(plot: Plot, rng: np.random.Generator) -> Examples:
    """The plot's candidates, once it is moved to a random place on the grids.

    The candidates nearest to a tree that has no top share one target. So the network gains little
    by a top that merely lies among stems, though the scorer would match it. Boxes show no hidden
    trees, so their plots teach it only to be quiet.
    """
    step = np.r_[rng.uniform(0, 4, 2), 0]
    returns = replace(plot.returns, x=plot.returns.x + step[0], y=plot.returns.y + step[1])
    found = delineate(returns, SETTINGS, Job(), models=plot.models)
    rows = np.flatnonzero(tall_vegetation(found.terrain, SETTINGS))
    points, tree_id = found.terrain.points[rows], found.tree_id[rows]
    tops = points.highest(tree_id, tree_id.max() + 1)[1:]
    apexes, _, features = find_candidates(points, Columns(points), points[tops])
    position = np.c_[points.x, points.y, points.height] - step

    kind, reference = ("stems", None) if plot.set == "mountain" else plot.reference
    judged, missed, precision = np.ones(len(apexes), bool), np.empty((0, 3)), 1
    if kind == "stems":
        stems, boundary = _stems_of(plot)
        missed = stems[~stem_scorer().match(position[tops], stems, boundary)[1]]
        judged = shapely.contains_xy(boundary.buffer(-stem_scorer().RIM), *position[apexes, :2].T)
    elif kind == "points":
        tree = reference[rows]
        sizes = np.bincount(tree)
        ids = np.setdiff1d(np.flatnonzero(sizes >= scorer().MIN_REFERENCE_POINTS), [0, *tree[tops]])
        missed = position[points.highest(tree, len(sizes))[ids]]
        judged, precision = tree[apexes] > 0, 2
    target = _targets(position[apexes], missed, precision)
    return Examples(features[judged], target[judged])


def _stems_of(plot: Plot) -> tuple[np.ndarray, shapely.Geometry]:
    """Rows of x, y and height, and the area in which all were mapped."""
    stems = stem_scorer().stems_of(plot.folder)[:, :3]
    stems = stems[np.isfinite(stems[:, 2])]
    if (path := plot.folder / "boundary.geojson").exists():
        return stems, shapely.from_geojson(path.read_text())
    return stems, shapely.multipoints(stems[:, :2]).convex_hull


def _targets(apexes: np.ndarray, missed: np.ndarray, precision: float) -> np.ndarray:
    unit = np.c_[np.full((len(missed), 2), ACROSS), UP + UP_SHARE * missed[:, 2]] / precision
    squared = (((apexes[:, None] - missed) / unit) ** 2).sum(axis=2)
    least = squared.min(axis=0, initial=np.inf)
    share = np.exp(-SHARPNESS * (squared - least))
    return (np.exp(-least) * share / share.sum(axis=0)).sum(axis=1).clip(max=1)
