"""A photograph over a canopy model, and what the model for photographs should make of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import rasterio
from examples import canopy_of
from photographs import FAULTS, Rng, recolour, spoil
from plots import Plot
from scipy import ndimage

from crowncut.core.base.arrays import FloatArray
from crowncut.core.base.job import Job
from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.imagery.foliage import foliage_map
from crowncut.core.imagery.image import Image
from crowncut.core.imagery.prepare import Imagery
from crowncut.core.imagery.view import CANOPY_HEIGHT, make_view
from crowncut.core.learned.centres import CentreMap, centre_map
from crowncut.core.learned.features import CELL
from crowncut.core.learned.photo_inputs import lidar_planes, pixel_planes
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain

CROP = 40  # The side, in cells, of what one step of training sees of an example.
MARGIN = 2.0  # Of no data (m), around a plot.
PHOTOGRAPHS = 2  # For each canopy model.
SPOILT_SHARE, TURNED_SHARE = 0.2, 0.6
OFFSET = 0.25  # The spread (m) of a sound photograph's place against the lidar.
# The weight in the loss of canopy outside the boxes. People left about a fifth of it unmarked.
UNMARKED = 0.7


class PhotoExample(NamedTuple):
    """Each is (planes, rows, columns).

    The targets are a centre's strength and its weight, the distances (m) to the west, south, east
    and north sides of the box and their weight, and the trust and its weight.
    """

    pixels: FloatArray
    lidar: FloatArray
    targets: FloatArray


class Move(NamedTuple):
    """Turns and scales places, which are x + iy, by a factor, and then shifts them by a step."""

    factor: complex
    step: complex

    def of(self, place: np.ndarray) -> np.ndarray:
        return place * self.factor + self.step

    def of_boxes(self, boxes: FloatArray) -> FloatArray:
        """The boxes around the moved ellipses that these rows of west, south, east, north hold."""
        middle = self.of((boxes[:, :2] + boxes[:, 2:]) @ [0.5, 0.5j])
        cos, sin = self.factor.real**2, self.factor.imag**2
        half = np.sqrt((boxes[:, 2:] - boxes[:, :2]) ** 2 @ [[cos, sin], [sin, cos]]) / 2
        centre = np.c_[middle.real, middle.imag]
        return np.c_[centre - half, centre + half]


def vary(plot: Plot, bands: Sequence[str], count: int, rng: Rng) -> Iterator[PhotoExample]:
    """The plot at other sizes and densities, in photographs of other colours and sharpness."""
    terrain = find_terrain(plot.returns, Settings(), Job())
    kept, photograph = ~terrain.is_noise, read_photograph(plot)
    place = (terrain.points.x + 1j * terrain.points.y)[kept]
    height = (terrain.points.height * terrain.is_vegetation)[kept].clip(0)
    density = len(place) / np.ptp(place.real) / np.ptp(place.imag)
    for _ in range(count // PHOTOGRAPHS):
        scale = np.exp(np.clip(rng.normal(0, 0.2), -0.5, 0.45))
        turn = np.exp(2j * np.pi * rng.random()) if rng.random() < TURNED_SHARE else 1
        move = Move(scale * turn, complex(*rng.uniform(0, 4, 2)) - scale * turn * place.mean())
        taken = rng.random(len(place)) < min(3 * scale**2 / density, 1) ** rng.random() ** 2
        moved = move.of(place[taken]) + complex(*rng.normal(0, OFFSET, 2))
        heights = height[taken] * scale**0.7 * np.exp(rng.normal(0, 0.2))
        chm = canopy_of(moved, heights, Settings())
        centres = centre_map(chm, Job(), models=plot.models)  # It errs as it will at a new site.
        images = [_resample(photograph, move, chm.bounds, rng) for _ in range(PHOTOGRAPHS)]
        yield from _examples(
            images, chm, centres, move.of_boxes(plot.reference[1]), bands=bands, rng=rng
        )


def read_photograph(plot: Plot) -> Image:
    """The plot's colours, from 0 to 1."""
    with rasterio.open(plot.folder / "rgb.tif") as file:
        values = file.read([1, 2, 3])[:, ::-1].astype(np.float32) / 255
        return Image(values, file.bounds.left, file.bounds.bottom, file.res[0])


def _examples(
    images: Sequence[Image],
    chm: Raster,
    centres: CentreMap,
    boxes: FloatArray,
    *,
    bands: Sequence[str],
    rng: Rng,
) -> Iterator[PhotoExample]:
    """An example for each image of one place. `boxes` are rows of west, south, east and north."""
    missing = (CROP - min(chm.values.shape)) * CELL / 2
    grid = Raster.covering(chm.bounds.grown(max(MARGIN, missing)), CELL)
    lidar = np.moveaxis(lidar_planes(chm, centres, grid), 2, 0).astype(np.float16)
    strength, weight, sides, side_weight = _box_targets(boxes, grid)
    is_canopy = ndimage.maximum_filter(chm.on(grid) > CANOPY_HEIGHT, 3)
    for taken in images:
        pixel_grid = taken.band(0)
        canopy, spoilt = chm.on(pixel_grid) >= CANOPY_HEIGHT, np.zeros(pixel_grid.values.shape)
        if rng.random() < SPOILT_SHARE:
            taken, spoilt = spoil(taken, canopy, rng.choice(FAULTS), rng)
        view = make_view(taken.with_values(recolour(taken.values, rng)), None, canopy)
        named = Imagery(view, foliage_map(view, chm), None).bands()
        pixels = np.array(list(pixel_planes({name: named[name] for name in bands}, grid).values()))
        shown = np.isfinite(pixels[0, ::2, ::2]) & (lidar[0] > 0)
        sound = 1 - pixel_grid.with_values(spoilt).on(grid)
        targets = [strength, weight * sound * shown, *sides, side_weight * sound * shown]
        targets += [sound, shown * is_canopy]
        yield PhotoExample(np.nan_to_num(pixels).astype(np.float16), lidar, np.float16(targets))


def _resample(image: Image, move: Move, bounds: Bounds, rng: Rng) -> Image:
    """The moved image within the bounds, in pixels of a size that the product may read."""
    cell = 0.25 if rng.random() < 0.85 else round(rng.uniform(0.25, 0.5), 2)
    sigma = cell * rng.uniform(0.2, 0.5) / image.cell / abs(move.factor)
    smooth = image.with_values(ndimage.gaussian_filter(image.values, (0, sigma, sigma)))
    grid = Raster.covering(bounds, cell)
    x, y = grid.centres(*np.indices(grid.values.shape))
    place = (x + 1j * y - move.step) / move.factor
    values = np.array([smooth.band(band).sample(place.real, place.imag) for band in range(3)])
    values[:, ~image.band(0).bounds.holds(place.real, place.imag)] = np.nan
    return Image(values.astype(np.float32), grid.west, grid.south, cell)


def _box_targets(boxes: FloatArray, grid: Raster) -> tuple[FloatArray, ...]:
    """For each cell: the strength, its weight, the four sides of its box, and their weight."""
    x, y = (axis[..., None] for axis in grid.centres(*np.indices(grid.values.shape)))
    west, south, east, north = boxes.T
    across, along = (x - (west + east) / 2), (y - (south + north) / 2)
    spread_x, spread_y = 0.2 + 0.11 * (east - west), 0.2 + 0.11 * (north - south)
    bells = np.exp(-0.5 * ((across / spread_x) ** 2 + (along / spread_y) ** 2))
    sides = np.array([x - west, y - south, east - x, north - y])
    marked = (sides.min(axis=0) > 0).any(axis=2)
    nearest = bells.argmax(axis=2)[..., None]
    sides = np.take_along_axis(sides, nearest[None], 3)[..., 0]
    strength = bells.max(axis=2)
    # Each crown counts about alike, whatever its size.
    share = (0.5 / (spread_x * spread_y))[nearest[..., 0]].clip(0.3, 3)
    weight = np.where(marked, 1 + (share - 1) * strength**0.25 / 2, UNMARKED)
    return strength, weight, sides.clip(0.05, 30), share * strength * (strength > 0.1)
