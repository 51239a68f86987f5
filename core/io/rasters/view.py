"""Reading the imagery over a cloud into the few bands that the methods need."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse

from ...base.arrays import BoolArray, FloatArray, IntArray
from ...base.errors import InputError
from ...base.frame import Frame
from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.text import tr
from ...imagery.image import Image, ImageFeatures
from ...imagery.rpca import Basis, fit_basis
from ...imagery.view import (
    CANOPY_HEIGHT,
    MAX_CAMERA_BANDS,
    Exposure,
    Scale,
    colour_bands,
    infrared_band,
)
from .imagery import ImageFile, open_imagery

FINEST_CELL = 0.25  # Finer pixels (m) show leaves, and not crowns.
COMPONENTS = slice(1, 5)  # The first is mostly illumination (Lee et al. 2017).
CROWN_RIM = 0.75  # Metres.
BLOCK_VALUES = 20_000_000
SAMPLE_PIXELS, SAMPLE_PATCHES = 4096, 8


class Palette(NamedTuple):
    """How an image's bands become colour and features. A survey has one for all its blocks."""

    bands: IntArray  # Red, green and blue.
    basis: Basis | None  # Of a spectrometer.
    exposure: Exposure


def read_view(
    path: Path, frame: Frame, chm: Raster, job: Job, *, palette: Palette | None = None
) -> ImageFeatures:
    """The imagery over a canopy model, in the cloud's frame. With no `palette` it has its own."""
    with open_imagery(path) as file:
        grid = _image_grid(file, frame, chm.bounds, job)
        colour = np.full((3, *grid.values.shape), np.nan, np.float32)
        if palette:
            bands, basis = palette.bands, palette.basis
        else:
            bands, basis = _fit_bands(file, _sample_pixels(file, grid, frame), job.part(0.0, 0.2))
        longest = infrared_band(len(file.bands), file.wavelengths())
        infrared = None if longest is None else colour[0].copy()
        features = None
        if basis is not None:
            count = basis.axes[:, COMPONENTS].shape[1]
            features = np.full((count, *grid.values.shape), np.nan, np.float32)
        for cells, image in _read_blocks(file, grid, frame, job.part(0.2, 1.0)):
            colour[(..., *cells)] = image.values[bands]
            if infrared is not None:
                infrared[cells] = image.values[longest]
            if basis is not None and features is not None:
                pixels = image.values.reshape(len(image.values), -1).T
                scores = basis.project(pixels)[:, COMPONENTS].T
                features[(..., *cells)] = scores.reshape(-1, *image.values.shape[1:])
        if not np.isfinite(colour).all(axis=0).any():
            raise file.no_overlap_error(frame, chm.bounds)
    if (colour < 0).sum() > 0.2 * np.isfinite(colour).sum():
        raise InputError(
            tr(
                "{name} has many negative values, so it holds no brightness. If it is a result of "
                "Robust PCA, give the image itself, or give it to Fuse imagery as features."
            ).format(name=path.name)
        )
    exposure = (
        palette.exposure if palette else Exposure.of(colour, features, _inside_crowns(chm, grid))
    )
    return exposure.view(Image(colour, grid.west, grid.south, grid.cell), features, infrared)


def sample_view(
    path: Path,
    frame: Frame,
    chm: Raster,
    job: Job,
    *,
    within: Bounds,
    density: float,
    features: bool = False,
) -> tuple[FloatArray, BoolArray]:
    """Random pixels `within` bounds, as (pixels, bands), and which of them show canopy.

    There are at most about `density` in a square metre. `features` says that it is a raster of
    ready features.
    """
    rng = np.random.default_rng(0)
    with open_imagery(path, "features") if features else open_imagery(path) as file:
        around = _image_grid(file, frame, chm.bounds, job)
        grid = around.window(within)
        is_canopy = chm.on(around) >= CANOPY_HEIGHT if features else _inside_crowns(chm, around)
        canopy = around.with_values(is_canopy.astype(np.float32)).window(within).values > 0
        pixels, shown = [np.empty((0, len(file.bands)), np.float32)], [np.empty(0, bool)]
        for cells, image in _read_blocks(file, grid, frame, job):
            taken = rng.random(image.values.shape[1:]) < density * grid.cell**2
            taken &= np.isfinite(image.values).any(axis=0)
            pixels.append(image.values[:, taken].T)
            shown.append(canopy[cells][taken])
    return np.concatenate(pixels), np.concatenate(shown)


def fit_palette(path: Path, pixels: FloatArray, canopy: BoolArray, job: Job) -> Palette:
    """The palette of an image, from what `sample_view` gave."""
    with open_imagery(path) as file:
        bands, basis = _fit_bands(file, pixels, job)
    features = None if basis is None else basis.project(pixels)[:, COMPONENTS].T
    return Palette(bands, basis, Exposure.of(pixels.T[bands], features, canopy))


def _fit_bands(file: ImageFile, sample: FloatArray, job: Job) -> tuple[IntArray, Basis | None]:
    """The bands of colour, and a spectrometer's components, from a sample of (pixels, bands)."""
    is_spectrometer = len(file.bands) > MAX_CAMERA_BANDS and np.isfinite(sample).any()
    basis = fit_basis(sample, COMPONENTS.stop, job) if is_spectrometer else None
    return colour_bands(sample, file.wavelengths()), basis


def _inside_crowns(chm: Raster, grid: Raster) -> BoolArray:
    """The cells well inside the crowns, or a slight offset would mix the ground into them."""
    width = 2 * round(CROWN_RIM / grid.cell) + 1
    return np.asarray(ndimage.minimum_filter(chm.on(grid) >= CANOPY_HEIGHT, width))


def _read_blocks(
    file: ImageFile, grid: Raster, frame: Frame, job: Job
) -> Iterator[tuple[tuple[slice, slice], Image]]:
    """All bands on the grid, a square at a time, with the cells that each square covers."""
    side = min(int(np.sqrt(BLOCK_VALUES / len(file.bands))), 1024)
    rows, columns = grid.values.shape
    corners = [(row, column) for row in range(0, rows, side) for column in range(0, columns, side)]
    for done, (row, column) in enumerate(corners):
        job.advance(done / len(corners))
        cells = slice(row, row + side), slice(column, column + side)
        yield cells, file.read(_subgrid(grid, cells), frame)


def _sample_pixels(file: ImageFile, grid: Raster, frame: Frame) -> FloatArray:
    """Patches from all over the grid, as (pixels, bands); none for a plain camera."""
    count = len(file.bands)
    if count <= MAX_CAMERA_BANDS:
        return np.empty((0, count))
    rows, columns = map(_sample_slices, grid.values.shape)
    patches = (file.read(_subgrid(grid, cells), frame) for cells in product(rows, columns))
    return np.concatenate([patch.values.reshape(count, -1).T for patch in patches])


def _sample_slices(size: int) -> list[slice]:
    """Evenly spaced stretches of an axis of `size` cells, or all of a short one."""
    side = math.isqrt(SAMPLE_PIXELS)
    if size <= side:
        return [slice(0, size)]
    starts = range(0, size, math.ceil(size / SAMPLE_PATCHES))
    return [slice(start, start + side // SAMPLE_PATCHES) for start in starts]


def _subgrid(grid: Raster, cells: tuple[slice, slice]) -> Raster:
    west, south = grid.west + cells[1].start * grid.cell, grid.south + cells[0].start * grid.cell
    return Raster(grid.values[cells], west, south, grid.cell)


def check_feature_bands(path: Path) -> None:
    """Refuse a raster with too many bands to be one of ready features."""
    with open_imagery(path, "features") as file:
        if len(file.bands) > MAX_CAMERA_BANDS:
            raise InputError(
                tr(
                    "{name} has {count} bands, and a feature raster has at most {most}. Give it as "
                    "the imagery, or reduce it with Robust PCA."
                ).format(name=file.name, count=len(file.bands), most=MAX_CAMERA_BANDS)
            )


def read_features(
    path: Path, frame: Frame, chm: Raster, job: Job, *, scale: Scale | None = None
) -> Image:
    """Every band of a raster of ready features, with a spread of 1 over the canopy or a `scale`."""
    check_feature_bands(path)
    with open_imagery(path, "features") as file:
        grid = _image_grid(file, frame, chm.bounds, job)
        image = file.read(grid, frame)
        if np.isnan(image.values).all():
            raise file.no_overlap_error(frame, chm.bounds)
    scale = scale or Scale.of(image.values, chm.on(grid) >= CANOPY_HEIGHT)
    return image.with_values(scale.apply(image.values))


def mean_spectra(
    path: Path, frame: Frame, x: FloatArray, y: FloatArray, tree: IntArray, count: int, job: Job
) -> FloatArray:
    """The mean of the pixels under each tree's points, as (count, bands); NaN if it has none.

    `x` and `y` are in metres, and `tree` is each point's tree, from 0 to `count` - 1.
    """
    with open_imagery(path) as file:
        total, pixels = np.zeros((2, count, len(file.bands)))
        if len(x):
            grid = _image_grid(file, frame, Bounds.around(x, y).grown(FINEST_CELL), Job())
            pairs = (grid.cells(x, y) * count + tree)[grid.bounds.holds(x, y)]
            cell, tree = np.divmod(np.unique(pairs), count)  # A cell counts once for each tree.
            x, y = grid.centres(*np.divmod(cell, grid.values.shape[1]))
            for _, image in _read_blocks(file, grid, frame, job):
                own = np.flatnonzero(image.band(0).bounds.holds(x, y))
                values = image.at(x[own], y[own])
                links = np.ones(len(own)), (tree[own], np.arange(len(own)))
                member = sparse.csr_matrix(links, (count, len(own)))
                total += member @ np.nan_to_num(values)
                pixels += member @ np.isfinite(values)
    return np.divide(total, pixels, out=np.full_like(total, np.nan), where=pixels > 0)


def _image_grid(file: ImageFile, frame: Frame, bounds: Bounds, job: Job) -> Raster:
    """An empty grid over the part of the bounds (m) that the image covers, at its pixel size."""
    shared, pixel = file.overlap(frame, bounds, job)
    west, south, east, north = shared  # Its far edges belong to the next cell.
    inside = Bounds(west, south, max(east - 0.01, west), max(north - 0.01, south))
    return Raster.covering(inside, max(round(pixel, 2), FINEST_CELL))
