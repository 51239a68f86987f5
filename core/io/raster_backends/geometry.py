"""Blocks of pixels, and where pixels lie on a map."""

from __future__ import annotations

import math
from typing import NamedTuple


class Window(NamedTuple):
    """A block of pixels, by its first column and row, from 0, and its size."""

    column: int
    row: int
    width: int
    height: int

    @property
    def spans(self) -> tuple[tuple[int, int], tuple[int, int]]:
        """The first row and the one after the last, and the same for columns."""
        return (self.row, self.row + self.height), (self.column, self.column + self.width)


class Geotransform(NamedTuple):
    """From pixels to a map: x = a·column + b·row + c, and y = d·column + e·row + f.

    Column 0, row 0 is the outer corner of the first pixel.
    """

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float

    @property
    def determinant(self) -> float:
        """A pixel's area, negative if north is up."""
        return self.a * self.e - self.b * self.d

    @property
    def finest_side(self) -> float:
        """The shorter side of a pixel."""
        return min(math.hypot(self.a, self.d), math.hypot(self.b, self.e))

    @property
    def coarsest_side(self) -> float:
        """The longer side of a pixel."""
        return max(math.hypot(self.a, self.d), math.hypot(self.b, self.e))

    @property
    def unplaced(self) -> bool:
        """Whether it has cells of 1 from 0, 0, which GDAL's warper takes for no place at all."""
        gaps = self.a - 1, self.b, self.c, self.d, abs(self.e) - 1, self.f
        return max(map(abs, gaps)) < 1e-5

    def inverse(self) -> Geotransform:
        """From the map to pixels."""
        scale = 1 / self.determinant
        a, b, d, e = self.e * scale, -self.b * scale, -self.d * scale, self.a * scale
        return Geotransform(a, b, -self.c * a - self.f * b, d, e, -self.c * d - self.f * e)

    def starting_at(self, column: float, row: float) -> Geotransform:
        """That of the part of the raster that begins at this column and row."""
        a, b, c, d, e, f = self
        return Geotransform(a, b, c + a * column + b * row, d, e, f + d * column + e * row)

    def after(self, first: Geotransform) -> Geotransform:
        """The one that applies `first`, and then this one."""
        a, b, c, d, e, f = self.starting_at(first.c, first.f)
        across = a * first.a + b * first.d, a * first.b + b * first.e
        down = d * first.a + e * first.d, d * first.b + e * first.e
        return Geotransform(*across, c, *down, f)
