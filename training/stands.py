"""Scans of random stands, far more varied and ragged than those of `sampleforest`.

The ranges are meant to hold every real forest, so that the network meets nothing new outside.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from examples import Scan
from scipy import ndimage
from scipy.spatial import cKDTree

from crowncut.core.base.arrays import (
    FloatArray,
    IntArray,
    group_argmax,
    group_max,
    group_mean,
    take_or,
)

TEXTURE = 256  # The side of the tables of noise, which wrap around.
LOBE = 16  # The side of a lobe in those tables.
SPARSE_SHARE = 0.15  # Of the stands, which get 0.5 to 2.5 points/m².


class Sampler:
    """Seeded random numbers, with short names for the distributions that the ranges use."""

    def __init__(self, seed: int) -> None:
        self.rng = np.random.default_rng(seed)
        self.uniform = self.rng.uniform
        self.normal = self.rng.standard_normal

    def log_uniform(self, low: float, high: float) -> float:
        """A number whose logarithm is uniform."""
        return float(np.exp(self.uniform(np.log(low), np.log(high))))


def _textures() -> tuple[FloatArray, FloatArray, FloatArray]:
    """Smooth noise; and for a mosaic of lobes, the distance to each one's middle and its lift."""
    draw = Sampler(0)
    side = TEXTURE // LOBE
    noise = ndimage.gaussian_filter(draw.normal((TEXTURE, TEXTURE)), 4, mode="wrap")
    middles = LOBE * (
        np.indices((side, side)).reshape(2, -1).T + draw.uniform(0.1, 0.9, (side**2, 2))
    )
    cells = np.moveaxis(np.indices(noise.shape), 0, -1)
    distance, lobe = cKDTree(middles, boxsize=TEXTURE).query(cells)
    return noise / noise.std(), distance / LOBE, draw.normal(side**2)[lobe]


NOISE, LOBE_DISTANCE, LOBE_LIFT = _textures()


@dataclass(frozen=True)
class RandomStand:
    """A square plot of `side` metres, and one entry a tree. Some stand just outside it."""

    side: float
    xy: FloatArray
    radius: FloatArray
    height: FloatArray
    conifer: np.ndarray


def simulate(seed: int) -> Scan:
    """The returns of a stand, and the crowns that show in it."""
    draw = Sampler(seed)
    while True:
        stand = _plant(draw)
        if len(stand.xy) > 1:
            scan = _scan(stand, draw)
            if len(scan.crowns) > 1:
                return scan


def _plant(draw: Sampler) -> RandomStand:
    kind = draw.uniform()
    width = draw.log_uniform(10, 18) if kind < 0.05 else draw.log_uniform(2.2, 10)
    conifers = draw.rng.choice([0, 1, draw.uniform()], p=[0.45, 0.3, 0.25])
    conifers = draw.uniform(0.6, 1.2) if width < 3.3 else conifers * (width < 10)
    slenderness = draw.log_uniform(2.5, 7) if conifers > 0.5 else draw.log_uniform(1.1, 5.5)
    height = np.clip(width * slenderness, 5, 45)
    if kind > 0.96:  # A young stand.
        width, height = draw.log_uniform(1.6, 3), draw.log_uniform(1.8, 4)
    giants = draw.rng.integers(1, 5) if 3.5 < width < 10 and draw.uniform() < 0.2 else 0
    side = 48.0 if giants else float(np.clip(7 * width, 24, max(44, 4 * width)))
    count = 2 + int(draw.log_uniform(0.6, 6) * (side + 8) ** 2 / (np.pi * width**2 / 4))
    size = np.exp(draw.log_uniform(0.12, 0.45) * draw.normal(count))
    size = size if draw.uniform() < 0.6 else np.sort(size)[::-1]  # The large ones may go in first.
    heights = height * size ** draw.uniform(0.15, 1.1)
    heights *= np.exp(draw.log_uniform(0.03, 0.18) * draw.normal(count))
    xy = draw.uniform(-4, side + 4, (count, 2))
    radius = (width * size / 2).clip(0.6, max(9, 0.8 * width))
    xy[:giants] = draw.uniform(6, side - 6, (giants, 2))
    radius[:giants] = draw.uniform(np.clip(0.8 * width, 5.5, 8), 13, giants)
    heights[:giants] = max(height, 12) + radius[:giants] * draw.uniform(0.6, 2, giants)
    planted = np.zeros(count, bool)
    room = draw.uniform(0.45, 0.8)
    for tree in np.flatnonzero(_clumps(xy / (side + 8), draw)):
        gaps = np.hypot(*(xy[planted] - xy[tree]).T) - room * (radius[planted] + radius[tree])
        planted[tree] = (gaps > 0).all()
    heights = heights.clip(min(2.5, height / 2), 65)[planted]
    conifer = draw.uniform(size=len(heights)) < conifers
    conifer[: planted[:giants].sum()] = False
    return RandomStand(side, xy[planted], radius[planted], heights, conifer=conifer)


def _clumps(place: FloatArray, draw: Sampler) -> np.ndarray:
    """Which places lie outside the glades that half the stands have."""
    field = ndimage.gaussian_filter(draw.normal((64, 64)), draw.log_uniform(2, 6), mode="wrap")
    level = draw.uniform(-1.5, 0.3) if draw.uniform() < 0.5 else -np.inf
    return field[tuple((63 * place).astype(int).T)] / field.std() > level


def _scan(stand: RandomStand, draw: Sampler) -> Scan:
    density = draw.log_uniform(2.5, 24)
    pulses = draw.uniform(0, stand.side, (int(density * stand.side**2), 2))
    near = cKDTree(pulses).query_ball_point(stand.xy, 1.5 * stand.radius)
    tree = np.repeat(np.arange(len(near)), [len(found) for found in near])
    pulse = np.concatenate(near).astype(int)
    hits = _returns(stand, tree, (pulses[pulse] - stand.xy[tree]) @ [1, 1j], draw)
    first = group_argmax(pulse, hits, len(pulses))
    height = take_or(hits, first, 0)
    shown = np.where(height > 0, take_or(tree + 1, first, 0), 0)  # Each pulse's tree, from 1.
    crowns = _crowns(stand, pulses, height, shown, density=density)
    if draw.uniform() < SPARSE_SHARE:
        kept = int(draw.log_uniform(0.5, 2.5) * stand.side**2)
        pulses, height = pulses[:kept], height[:kept]
        # A cloud that was thinned at random has lost first returns, and kept later ones.
        is_later = draw.uniform(size=kept) < draw.uniform(-0.1, 0.5)
        height = np.where(is_later, height * draw.uniform(-0.4, 1, kept).clip(0), height)
    return Scan(pulses @ [1, 1j], height, crowns)


def _returns(stand: RandomStand, tree: IntArray, offset: np.ndarray, draw: Sampler) -> FloatArray:
    """The height (m) of a first return for each pair of a pulse and a tree; 0 if it passes.

    `offset` is the pulse's position from the stem, as x + iy.
    """
    count = len(stand.xy)
    radius = stand.radius[tree]
    conifer = stand.conifer[tree]
    place = offset / radius * np.exp(1j * draw.uniform(0, 2 * np.pi, count))[tree]
    stretch = np.exp(0.12 * draw.normal(count))[tree]
    place = place.real * stretch + 1j * place.imag / stretch
    origin = draw.uniform(0, TEXTURE, (2, count))[:, tree]

    def texture(table: FloatArray, cells_per_metre: FloatArray) -> FloatArray:
        where = origin + np.array([place.real, place.imag]) * radius * cells_per_metre
        return ndimage.map_coordinates(table, where, order=int(table is NOISE), mode="grid-wrap")

    branch = draw.log_uniform(0.6, 1.4) * radius**0.6
    coarse, fine = texture(NOISE, 8 / branch), texture(NOISE, -18 / branch)
    ragged = draw.log_uniform(0.04, 0.25) * np.where(conifer, 0.7, 1.2)
    rim = (1 + ragged * (coarse + fine / 2)).clip(0.4, 1.5)
    out = np.abs(place) / rim  # From 0 on the axis to 1 at the rim.
    lean = (draw.normal(count) + 1j * draw.normal(count))[tree] * draw.uniform(0.03, 0.2)
    fall = np.abs(place - lean * (1 - out).clip(0)) / rim
    depth = (
        np.where(stand.conifer, draw.log_uniform(1.2, 4), draw.log_uniform(0.35, 1.3))
        * stand.radius
    )
    depth = np.minimum(depth * np.exp(0.2 * draw.normal(count)), 0.75 * stand.height)[tree]
    drop = depth * fall ** np.where(conifer, draw.uniform(0.9, 1.8), draw.uniform(1.8, 3))
    bumps = (np.abs(coarse) + np.abs(fine) / 2 - 1.2) * np.where(conifer, 1.3 * fall, 1)
    drop -= draw.log_uniform(0.07, 0.55) * np.sqrt(radius) * bumps

    # The main limbs of a large tree each bear a dome of their own, with gaps between them.
    lobed = (
        draw.uniform(-0.3, 1.2) * draw.uniform(0.4, 1.3, count)[tree] * np.where(conifer, 0.5, 1)
    )
    lobed = lobed * ((radius - 1.2) / 1.5).clip(0, 1) + 0.1 * (radius - 5).clip(0, 4)
    lobed = lobed.clip(0, 1.2)
    lobe = draw.log_uniform(0.7, 1.4) * np.minimum(radius**0.8, 2 * radius**0.4)
    away = texture(LOBE_DISTANCE, LOBE / lobe)
    lift = texture(LOBE_LIFT, LOBE / lobe)
    domes = draw.log_uniform(0.4, 1.3) * (away**2 - 0.2) + draw.log_uniform(0.1, 0.5) * lift * (
        0.3 + out
    )
    drop += lobed * lobe * domes
    out *= 1 + 0.45 * lobed * (away - 0.45)

    porous = draw.log_uniform(0.02, 0.5) if draw.uniform() < 0.8 else draw.uniform(0.4, 0.8)
    porous = (
        porous * (0.5 + 0.8 * out**2) + lobed * draw.uniform(0, 3) * (away - 0.55).clip(0) * out
    )
    path = (
        draw.log_uniform(0.1, 1)
        * np.where(conifer, 1.5, 0.7)
        * (1 + 2 * out**3)
        * np.exp(0.4 * fine)
    )
    top = stand.height[tree]
    hit = top - drop - draw.rng.exponential(path * (top / 5).clip(max=1))
    base = np.maximum(top - 1.2 * depth - draw.log_uniform(1, 5), np.minimum(top / 4, 1))
    return hit * ((out < 1) & (hit > base) & (draw.uniform(size=len(hit)) > porous))


def _crowns(
    stand: RandomStand, pulses: FloatArray, height: FloatArray, shown: IntArray, *, density: float
) -> FloatArray:
    """The centre and width of what shows of each tree, if that is enough to be seen as one."""
    count = len(stand.xy) + 1
    upper = 1.0 * (height > 0.5 * group_max(shown, height, count)[shown])
    x, y = (group_mean(shown, axis, count, upper) for axis in pulses.T)
    squared = (pulses[:, 0] - x[shown]) ** 2 + (pulses[:, 1] - y[shown]) ** 2
    width = 2.7 * np.sqrt(group_mean(shown, squared, count, upper))
    area = np.bincount(shown, minlength=count)[1:] / density
    visible = area > np.maximum(0.7, 0.15 * np.pi * stand.radius**2)
    return np.c_[x, y, width.clip(1.2)][1:][visible]
