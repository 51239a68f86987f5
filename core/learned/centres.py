"""The map of crown centres of a whole canopy model, and its peaks."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage, special

from ..base.arrays import BoolArray, FloatArray
from ..base.job import Job
from ..base.raster import Bounds, Raster, fill_nearest
from .features import CELL, canopy_features, close_gaps
from .network import STRIDE, run_network
from .peaks import find_peaks, move_uphill
from .weights import SHIPPED_MODELS, Models

WIDEST_PART = 240  # The network runs on tiles of at most this side (m).
BUFFER = 20  # What lies farther away (m) hardly changes its output.
MARGIN = 4.0  # It was trained with this much (m) of no data around each plot.
WIDEST_CROWN = 30.0  # Predicted widths (m) are clipped to this.


@dataclass(frozen=True)
class CentreMap:
    """For each cell, how likely it is to be a crown's centre, and that crown's width in metres."""

    strength: Raster
    width: Raster

    def width_at(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The predicted crown width (m) at each position."""
        return self.width.values[self.width.index(np.nan_to_num(x), np.nan_to_num(y))].clip(CELL)

    def strength_near(self, x: FloatArray, y: FloatArray) -> FloatArray:
        """The greatest strength within a metre of each position, east or west, north or south."""
        steps = self.strength.cell * np.arange(-2, 3)
        cells = self.strength.index(x[:, None, None] + steps, y[:, None, None] + steps[:, None])
        return self.strength.values[cells].max(axis=(1, 2))

    def peaks(self, canopy: BoolArray, least: float) -> tuple[FloatArray, FloatArray]:
        """The x and y of the local maxima stronger than `least`: one for each crown.

        `canopy` marks the cells that may be part of a crown. Of two close peaks, the stronger
        stays.
        """
        return find_peaks(self.strength, self.width, canopy, least)

    def tops(self, chm: Raster, min_height: float, least: float) -> tuple[FloatArray, FloatArray]:
        """The x and y of the `peaks` on the canopy of `min_height` m or more, moved uphill."""
        surface = self.strength.with_values(
            np.nan_to_num(fill_nearest(resample_chm(chm, self.strength)))
        )
        x, y = self.peaks(close_gaps(surface.values) >= min_height, least)
        x, y = move_uphill(x, y, self.width.sample(x, y), surface)
        return x.round(2), y.round(2)  # The last digits depend on the tiles of the network.


def centre_map(chm: Raster, job: Job, models: Models = SHIPPED_MODELS) -> CentreMap:
    """Run the network over a canopy model, on the world's half-metre grid."""
    grid = Raster.covering(chm.bounds.grown(-min(chm.cell, CELL) / 4), CELL)
    strength = grid.with_values(np.zeros_like(grid.values))
    width = grid.with_values(np.zeros_like(grid.values))
    tiles = [
        part
        for part in split_evenly(grid.bounds, WIDEST_PART)
        if np.isfinite(chm.window(part.grown(chm.cell)).values).any()
    ]
    for tile, found in zip(tiles, job.map(partial(_tile_map, models, chm), tiles)):
        for whole, part in ((strength, found.strength), (width, found.width)):
            window = whole.window(tile)
            window.values[:] = part.on(window)
    return CentreMap(strength, width)


def resample_chm(chm: Raster, grid: Raster) -> FloatArray:
    """The canopy on a half-metre grid, as its highest returns would give it; NaN outside."""
    block = chm.window(grid.bounds.grown(chm.cell))
    rows, columns = grid.values.shape
    x, y = grid.centres(np.arange(rows)[:, None], np.arange(columns))
    if block.cell < 0.75 * CELL:
        highest = np.nan_to_num(block.values, nan=-np.inf)
        highest = ndimage.maximum_filter(highest, round(CELL / block.cell))
        block = block.with_values(np.where(np.isinf(highest), np.float32("nan"), highest))
    values = block.on(grid)
    if block.cell > 1.25 * CELL:
        between = block.sample(*np.broadcast_arrays(x, y))
        values = np.where(np.isnan(between), values, between)
    return np.where(chm.bounds.holds(x, y), values, np.nan).astype(np.float32)


def network_grid(bounds: Bounds) -> Raster:
    """An empty grid around the bounds, whose coarsest cells are fixed to the world too."""
    coarse = Raster.covering(bounds.grown(-CELL / 2), STRIDE * CELL)
    shape = STRIDE * np.array(coarse.values.shape)
    return Raster(np.empty(shape, np.float32), coarse.west, coarse.south, CELL)


def split_evenly(whole: Bounds, widest: float) -> list[Bounds]:
    """Equal rectangles. Tiles of the world grid would leave slivers that are mostly buffer."""

    def spans(low: float, high: float) -> list[tuple[float, float]]:
        edges = np.linspace(low, high, math.ceil((high - low) / widest) + 1).tolist()
        return list(zip(edges, edges[1:]))

    return [
        Bounds(west, south, east, north)
        for south, north in spans(whole.south, whole.north)
        for west, east in spans(whole.west, whole.east)
    ]


def _tile_map(models: Models, chm: Raster, tile: Bounds) -> CentreMap:
    grid = network_grid(tile.grown(BUFFER).clipped(chm.bounds.grown(MARGIN)))
    values = resample_chm(chm, grid)
    features = canopy_features(values)
    output = run_network(models.weights("centres"), features[None])
    logit, log_width = np.moveaxis(output[0], -1, 0)
    strength = special.expit(logit) * np.isfinite(values)
    width = np.exp(log_width.clip(max=math.log(WIDEST_CROWN)))
    return CentreMap(grid.with_values(strength), grid.with_values(width))
