"""A stand on two grids, and what the network should make of each. Places are x + iy, in metres."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from crowncut.core.base.arrays import FloatArray
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.base.raster import Raster
from crowncut.core.learned.centres import MARGIN, network_grid, resample_chm
from crowncut.core.learned.features import CELL, canopy_features
from crowncut.core.learned.peaks import peak_spread
from crowncut.core.terrain.canopy import canopy_model
from crowncut.core.terrain.heights import Terrain
from crowncut.core.terrain.settings import CanopySettings

CROP = 56  # The side, in cells, of what one step of training sees of a view.
TARGETS = 3  # The planes that come before the features.
CELLS, CELL_SHARES = (0.5, 1.0, 2.0), (0.72, 0.23, 0.05)  # Of the canopy models (m).
HIGHEST = CanopySettings(blend_cells=False)


@dataclass(frozen=True)
class Scan:
    """Returns, and the crowns that show in them as rows of x, y and width (m).

    `trust` is the weight in the loss of the canopy that lies outside all the crowns.
    """

    xy: np.ndarray
    height: FloatArray
    crowns: FloatArray
    trust: float = 1.0


@dataclass(frozen=True)
class View:
    """A stand on one grid. Its place p lies at the column + i row `origin` + `turn` p / CELL.

    `planes` is (rows, columns, planes): the wanted strength, its weight, log width, the features.
    """

    planes: FloatArray
    origin: complex
    turn: complex


@dataclass(frozen=True)
class Example:
    """Two views of a stand of so many `trees`, from canopy models with cells of `cell` metres."""

    views: tuple[View, View]
    cell: float
    trees: int


def make_example(scan: Scan, rng: np.random.Generator) -> Example:
    """The scan on two grids that lie at random, as one of the kinds of canopy model in use."""
    cell = rng.choice(CELLS, p=CELL_SHARES)
    cell = min(cell, 1.0) if np.median(scan.crowns[:, 2]) < 4 else cell
    fill_pits = bool(rng.random() < 0.9 - cell / 6)
    settings = replace(HIGHEST, cell_size=float(cell), fill_pits=fill_pits)
    is_blended = rng.random() < 0.5
    middle = scan.xy.mean()

    def view(turn: complex) -> View:
        shift = complex(*rng.uniform(100, 104, 2))  # In the middle of a tile of the canopy model.
        xy = (scan.xy - middle) * turn + shift
        centres = (scan.crowns[:, :2] @ [1, 1j] - middle) * turn + shift
        chm = (blended_canopy if is_blended else canopy_of)(xy, scan.height, settings)
        missing = max(CROP * CELL - min(chm.values.shape) * chm.cell, 0) / 2
        grid = network_grid(chm.bounds.grown(max(MARGIN, missing)))
        crowns = np.c_[centres.real, centres.imag, scan.crowns[:, 2]]
        origin = (shift - complex(*grid.centres(0, 0))) / CELL
        return View(_planes(chm, grid, crowns, scan.trust), origin, turn)

    turn = np.exp(2j * np.pi * rng.random()) if rng.random() < 0.5 else 1
    return Example((view(1), view(turn)), cell, len(scan.crowns))


def _planes(chm: Raster, grid: Raster, crowns: FloatArray, trust: float) -> FloatArray:
    values = resample_chm(chm, grid)
    cells = np.stack(grid.centres(*np.indices(values.shape)), axis=-1)
    ranks = np.arange(min(4, len(crowns))) + 1
    distance, crown = cKDTree(crowns[:, :2]).query(cells, ranks)
    width = crowns[crown, 2]
    strength = np.exp(-0.5 * (distance / peak_spread(width)) ** 2).max(axis=-1)
    out = distance / width  # By cell, for each of its nearest crowns.
    own_width = np.take_along_axis(width, out.argmin(axis=-1)[..., None], -1)[..., 0]
    canopy = np.isfinite(values) & (ndimage.maximum_filter(np.nan_to_num(values), 3) > 1)
    weight = np.where(out.min(axis=-1) < 0.6, 1, trust) * canopy
    planes = np.dstack([strength, weight, np.log(own_width), canopy_features(values)])
    return np.ascontiguousarray(planes, np.float16)


def blended_canopy(xy: np.ndarray, height: FloatArray, settings: CanopySettings) -> Raster:
    """A soft canopy model, as blending or resampling gives: the mean of four grids."""
    steps = settings.cell_size / 4 * np.array([1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j])
    models = [canopy_of(xy + step, height, settings) for step in steps]
    values = np.ma.masked_invalid([model.on(models[0]) for model in models])
    return models[0].with_values(values.mean(axis=0).filled(np.nan).astype(np.float32))


def canopy_of(xy: np.ndarray, height: FloatArray, settings: CanopySettings = HIGHEST) -> Raster:
    """The product's canopy model of these returns."""
    none = np.zeros(len(xy), bool)
    terrain = Terrain(
        Points(xy.real, xy.imag, height, height),
        is_noise=none,
        is_ground=none,
        is_vegetation=~none,
        dtm=Raster(np.zeros((1, 1)), 0, 0, 1),  # Not read: the heights are known.
    )
    return canopy_model(terrain, settings, Job())
