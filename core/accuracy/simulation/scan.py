"""Vertical laser pulses through a forest whose crowns are a turbid medium."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import FloatArray, IntArray, group_argmax, run_starts, take_or
from ...base.errors import InputError
from ...base.job import Job
from ...base.points import GROUND, UNCLASSIFIED, Returns
from ...base.text import tr
from .forest import SimulatedForest, plant
from .settings import ForestSettings

WEST, SOUTH, ELEVATION = 500_000.0, 5_200_000.0, 600.0  # In the CRS below.
CRS = "EPSG:32632"
MAX_PULSES = 10_000_000
BATCH_PULSES = 200_000
MAX_RETURNS = 5
FIRST_PATH, LATER_PATH = 0.5, 2.0  # The mean distance (m) to a crown's first return, and between.
RANGE_ERROR = 0.03  # The standard deviation of z (m).


@dataclass(frozen=True)
class SimulatedScan:
    """Simulated returns in world coordinates, and the truth about each."""

    forest: SimulatedForest
    returns: Returns
    tree_id: IntArray  # 0 for the ground.
    height: FloatArray  # Above the true ground (m).
    return_number: IntArray
    return_count: IntArray
    lobes: FloatArray  # The phase of each crown's wavy rim.

    def uppermost_trees(self, xy: FloatArray, slope: float) -> IntArray:
        """The id of the crown that is seen from above at each row of world x and y, or 0."""
        place, tree, top, _ = _chords(xy - [WEST, SOUTH], self.forest, self.lobes)
        top = top + ground_level(self.forest.x, self.forest.y, slope)[tree]
        return take_or(tree + 1, group_argmax(place, top, len(xy)), 0)


def sample_forest(
    settings: ForestSettings, job: Job, forest: SimulatedForest | None = None
) -> SimulatedScan:
    """Scan the given forest, or else a random one. The same settings give the same scan."""
    pulses = round(settings.density * settings.size**2)
    if pulses > MAX_PULSES:
        raise InputError(
            tr(
                "That survey has {count:,} pulses, and the limit is {most:,}. "
                "Lower the plot's side or the pulse density."
            ).format(count=pulses, most=MAX_PULSES)
        )
    rng = np.random.default_rng(settings.seed)
    forest = plant(settings, rng) if forest is None else forest
    xy = rng.uniform(0, settings.size, (pulses, 2))
    xy = xy[np.lexsort((xy[:, 0], xy[:, 1] // 1))]  # In scan lines.
    lobes = rng.uniform(0, 2 * np.pi, len(forest))
    batches = []
    for start in range(0, pulses, BATCH_PULSES):
        job.advance(start / pulses)
        batch = xy[start : start + BATCH_PULSES]
        batches.append(_fire_pulses(batch, forest, lobes, settings, rng=rng))
    x, y, z, tree_id, number, count = np.concatenate(batches, axis=1)
    ground = (tree_id == 0) & settings.ground_class
    classification = np.where(ground, GROUND, UNCLASSIFIED)
    return SimulatedScan(
        forest,
        Returns(WEST + x, SOUTH + y, z, classification, withheld=np.zeros(len(x), bool)),
        tree_id=tree_id.astype(np.int32),
        height=z - ground_level(x, y, settings.slope),
        return_number=number.astype(np.uint8),
        return_count=count.astype(np.uint8),
        lobes=lobes,
    )


def ground_level(x: FloatArray, y: FloatArray, slope: float) -> FloatArray:
    """The true elevation (m) at x and y metres from the plot's corner. `slope` is in degrees."""
    return ELEVATION + x * np.tan(np.radians(slope)) + 0.6 * np.sin(x / 9) * np.cos(y / 7)


def _fire_pulses(
    xy: FloatArray,
    forest: SimulatedForest,
    lobes: FloatArray,
    settings: ForestSettings,
    *,
    rng: np.random.Generator,
) -> FloatArray:
    """The returns, as (6, returns): x, y, z, tree id, return number and number of returns."""
    pulse, tree, top, bottom = _chords(xy, forest, lobes)
    mean_paths = [FIRST_PATH] + [LATER_PATH] * (MAX_RETURNS - 1)
    paths = rng.exponential(mean_paths, (len(top), MAX_RETURNS))
    hits = top[:, None] - paths.cumsum(axis=1)
    ground = ground_level(xy[:, 0], xy[:, 1], settings.slope)
    foot = ground_level(forest.x, forest.y, settings.slope)[tree]
    chord, order = np.nonzero(hits > np.maximum(bottom, ground[pulse] - foot)[:, None])
    # The hits within crowns, followed by each pulse's hit on the ground.
    z = np.r_[hits[chord, order] + foot[chord], ground]
    pulse = np.r_[pulse[chord], np.arange(len(xy))]
    tree_id = np.r_[tree[chord] + 1, np.zeros(len(xy))]
    downwards = np.lexsort((-z, pulse))
    pulse, z, tree_id = pulse[downwards], z[downwards], tree_id[downwards]
    number = np.arange(len(pulse)) - run_starts(pulse)[pulse] + 1
    allowed = rng.geometric(max(settings.occlusion, 1e-9), len(xy)).clip(max=MAX_RETURNS)
    seen = number <= allowed[pulse]
    pulse = pulse[seen]
    z = z[seen] + rng.normal(0, RANGE_ERROR, seen.sum())
    return np.array([*xy[pulse].T, z, tree_id[seen], number[seen], np.bincount(pulse)[pulse]])


def _chords(
    xy: FloatArray, forest: SimulatedForest, lobes: FloatArray
) -> tuple[IntArray, IntArray, FloatArray, FloatArray]:
    """Each pulse and tree that meet, with the heights at which the pulse enters and leaves."""
    pairs = cKDTree(xy).sparse_distance_matrix(
        cKDTree(np.c_[forest.x, forest.y]),
        1.1 * forest.radius.max(initial=0),
        output_type="ndarray",
    )
    pairs = pairs[np.lexsort((pairs["j"], pairs["i"]))]
    pulse, tree = pairs["i"], pairs["j"]
    bearing = np.arctan2(xy[pulse, 1] - forest.y[tree], xy[pulse, 0] - forest.x[tree])
    rim = forest.radius[tree] * (1 + 0.08 * np.sin(5 * bearing + lobes[tree]))
    out = pairs["v"] / rim  # From 0 at the stem to 1 at the rim.
    pulse, tree, out = pulse[out < 1], tree[out < 1], out[out < 1]
    base = forest.base[tree]
    depth = forest.height[tree] - base
    dome = np.sqrt(1 - out**2)
    top = np.where(forest.conifer[tree], 1 - out**1.3, 0.4 + 0.6 * dome)
    bottom = np.where(forest.conifer[tree], 0, 0.4 - 0.4 * dome)
    return pulse, tree, base + depth * top, base + depth * bottom
