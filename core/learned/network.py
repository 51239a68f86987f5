"""A U-Net (Ronneberger, Fischer and Brox 2015) of four levels, whose kernels are round.

Each layer mixes a cell's channels with their blur. So it has no sense of direction to learn, and
needs few weights. Cells are blurred on their way between levels too (Zhang 2019), so that it
hardly matters where the coarse cells fall. Arrays are (images, rows, columns, channels).
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..base.arrays import FloatArray
from .weights import Weights

ARCHITECTURE = "round-u-net-2"
STRIDE = 8  # Rows and columns come in multiples of this.
BAND_CELLS = 10_000  # So many cells at a time stay in the processor's cache.


def run_network(weights: Weights, features: FloatArray) -> FloatArray:
    """Two channels: the logit of a crown's centre, and the log of that crown's width (m)."""
    return u_net(features, partial(apply_layer, weights), downsample, upsample)


def u_net(
    features: Any,
    layer: Callable[[str, Any], Any],
    down: Callable[[Any], Any],
    up: Callable[[Any], Any],
) -> Any:
    """The order of the steps, for numpy's arrays here and for PyTorch's tensors in training.

    `layer` applies the layer of a given name. `down` halves rows and columns, `up` doubles them.
    """
    fine = layer("fine1", layer("input", features))
    middle = layer("middle2", layer("middle1", down(fine)))
    coarse = layer("coarse2", layer("coarse1", down(middle)))
    wide = layer("wide2", layer("wide1", down(coarse)))
    coarse = layer("coarse3", coarse + up(wide))
    middle = layer("middle3", middle + up(coarse))
    fine = up(middle) + fine
    return layer("output", layer("fine2", fine))


def apply_layer(weights: Weights, name: str, cells: FloatArray) -> FloatArray:
    """Apply the named layer, in bands of rows. All but the output layer end in a ReLU."""
    images, rows, columns, count = cells.shape
    result = np.empty((images, rows, columns, len(weights[f"{name}.bias"])), cells.dtype)
    band = max(BAND_CELLS // (images * columns), 8)
    for first in range(0, rows, band):
        own = np.s_[:, first : first + band]
        above = min(first, 1)  # The blur needs one more row on either side.
        mixed = cells[own].reshape(-1, count) @ weights[f"{name}.cell"]
        if f"{name}.blur" in weights:
            spread = blur(cells[:, first - above : first + band + 1])[:, above : above + band]
            mixed += spread.reshape(-1, count) @ weights[f"{name}.blur"]
        mixed += weights[f"{name}.bias"]
        floor = -np.inf if name == "output" else 0
        np.maximum(mixed.reshape(result[own].shape), floor, out=result[own])
    return result


def blur(cells: FloatArray) -> FloatArray:
    """The binomial mean of 3 × 3 cells, with zeros outside."""
    rows = cells + cells
    rows[:, 1:] += cells[:, :-1]
    rows[:, :-1] += cells[:, 1:]
    both = rows + rows
    both[:, :, 1:] += rows[:, :, :-1]
    both[:, :, :-1] += rows[:, :, 1:]
    both *= 1 / 16
    return both


def downsample(cells: FloatArray) -> FloatArray:
    """Half the rows and columns: the binomial mean of 4 × 4 cells, with zeros outside."""
    for axis in (1, 2):
        lines = cells.swapaxes(0, axis)
        halved = lines[::2] + lines[1::2]
        halved *= 3
        halved[1:] += lines[1:-1:2]
        halved[:-1] += lines[2::2]
        cells = halved.swapaxes(0, axis)
    return cells * np.float32(1 / 64)


def upsample(cells: FloatArray) -> FloatArray:
    """Twice the rows and columns, by bilinear interpolation with zeros outside."""
    cells = cells * np.float32(1 / 16)
    for axis in (2, 1):
        lines = cells.swapaxes(0, axis)
        cells = (3 * cells).repeat(2, axis)
        doubled = cells.swapaxes(0, axis)
        doubled[2::2] += lines[:-1]
        doubled[1:-1:2] += lines[1:]
    return cells
