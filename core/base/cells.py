"""The cells of a canopy or surface model, where they take the place of a cloud's points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import FloatArray
from .raster import Bounds, Raster, check_size

WIDEST_SPACING = 0.6  # Points that stand farther apart (m) outline a crown too coarsely.


@dataclass(frozen=True)
class Cells:
    """A grid of `cell` metres with a corner at `west` and `south`, and what its values are.

    Each cell is `split` × `split` points, evenly spaced, whose z is the cell's value.
    """

    west: float
    south: float
    cell: float
    are_heights: bool = True  # Above the ground. Otherwise they are the surface's elevations.
    zero_is_void: bool = False  # The value 0 marks no data.
    marks: tuple[float, ...] = ()  # Other values (m) that do, though the file does not say so.

    @property
    def split(self) -> int:
        """The number of points along a cell's side."""
        return math.ceil(self.cell / WIDEST_SPACING - 1e-6)

    def covering(self, bounds: Bounds) -> Raster:
        """An empty raster of the cells that the bounds reach into, of which there is one or more.

        Its values take no memory, and cannot be written to.
        """
        corner = np.array([self.west, self.south])
        low = np.floor((bounds[:2] - corner) / self.cell + 1e-4)
        high = np.maximum(np.ceil((bounds[2:] - corner) / self.cell - 1e-4), low + 1)
        columns, rows = (high - low).astype(int).tolist()
        west, south = (corner + low * self.cell).tolist()
        return Raster(np.broadcast_to(np.float32("nan"), (rows, columns)), west, south, self.cell)

    def grid_under(self, x: FloatArray, y: FloatArray) -> Raster:
        """A raster of NaN with the cells of these points. With no point, it has one cell."""
        grid = self.covering(Bounds.around(x, y) if len(x) else Bounds(0, 0, 0, 0))
        check_size((len(grid.values), grid.values.shape[1]), self.cell)
        return grid.with_values(grid.values.copy())

    def points(self, raster: Raster) -> tuple[FloatArray, FloatArray, FloatArray]:
        """The x, y and z of the points of those cells of a raster on this grid that have data."""
        values = raster.values.repeat(self.split, axis=0).repeat(self.split, axis=1)
        rows, columns = np.nonzero(np.isfinite(values))
        # Counted from the grid's own corner, so that a point is the same in any window.
        first_row = round((raster.south - self.south) / self.cell) * self.split
        first_column = round((raster.west - self.west) / self.cell) * self.split
        spacing = self.cell / self.split
        x = self.west + (first_column + columns + 0.5) * spacing
        y = self.south + (first_row + rows + 0.5) * spacing
        return x, y, values[rows, columns].astype(np.float64)
