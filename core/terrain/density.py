"""Checks that a cloud has neither too few nor too many points to a square metre."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import FloatArray
from ..base.errors import InputError, NoDataError
from ..base.job import Job
from ..base.points import Returns
from ..base.text import tr

# Densities are points/m².
SPARSE_DENSITY = 3.0  # Under this, a crown 2 m across has fewer than ten points.
LOW_DENSITY = 1.0  # Under this, the user is warned.
MIN_DENSITY = 0.01  # Less than one point a crown.
MAX_DENSITY = 50_000  # Ten times that of a slow, low drone flight.
NEIGHBOURS = 20
MIN_POINTS = 200  # Fewer are not judged.
STRIDE = 97  # Between sampled points. A prime keeps out of step with a scanner's pattern.
SAMPLED_NEAR = 200  # Density is measured in the square that holds this many sampled points.


def check_density(returns: Returns, job: Job) -> None:
    """Warn of a cloud too thin for crowns, and refuse one that is hopeless or impossibly dense."""
    if len(returns) < MIN_POINTS:
        return
    sample = np.c_[returns.x[::STRIDE], returns.y[::STRIDE]]
    _check_crowding(returns, sample)
    density = _density_in_the_middle(returns, sample)
    message = tr(
        "The cloud has about {density:.2g} points/m². Single trees need at least 1, and better 4 "
        "or more. If it is a thinned copy, use the full one."
    ).format(density=density)
    if density < MIN_DENSITY:
        raise NoDataError(message)
    if density < LOW_DENSITY:
        job.note(message, warning=True)
    if density < SPARSE_DENSITY:
        job.note(tr("The cloud is sparse, so small trees are missed or merged with others."))


def _check_crowding(returns: Returns, sample: FloatArray) -> None:
    """Refuse a cloud that is denser than any scanner makes.

    Its area is that of the occupied metre squares, or less if the whole cloud is narrower.
    """
    squares = len(np.unique(np.floor(sample[:, 0]) + 1j * np.floor(sample[:, 1])))
    area = min(squares, max(np.ptp(returns.x), np.ptp(returns.y)) ** 2)
    if len(returns) > MAX_DENSITY * area:
        raise InputError(
            tr(
                "The cloud has {count:,} points on about {area:.2g} m², and the limit is "
                "{most:,} points/m². Check the file's scale and CRS, or thin it if it really is "
                "that dense."
            ).format(count=len(returns), area=area, most=MAX_DENSITY)
        )


def _density_in_the_middle(returns: Returns, sample: FloatArray) -> float:
    """The points/m² around the cloud's middle. The sample itself is too thin to measure."""
    middle = sample[np.abs(sample - np.median(sample, axis=0)).sum(axis=1).argmin()]
    rank = min(len(sample) - 1, SAMPLED_NEAR)
    farthest = np.partition(np.abs(sample - middle).max(axis=1), rank)[rank]
    if farthest < 1:  # A search among a heap of coinciding points would take quadratic time.
        return np.inf
    near = np.flatnonzero(np.abs(returns.x - middle[0]) <= farthest)
    near = near[np.abs(returns.y[near] - middle[1]) <= farthest]
    xy = np.c_[returns.x[near], returns.y[near]]
    radius = np.median(cKDTree(xy, balanced_tree=False).query(xy[::10], [NEIGHBOURS + 1])[0])
    return float(NEIGHBOURS / (np.pi * max(radius, 0.01) ** 2))
