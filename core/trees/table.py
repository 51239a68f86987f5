"""The tree table: what a delineation gives, what a file of trees is read into, and what is scored.

Its columns are open. Whatever is known of a tree is one of them, be it a measure of ours, a
species, a DBH or a user's own remark, and it stays with its tree.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pyproj
from numpy.typing import ArrayLike, NDArray
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ..base.arrays import BoolArray, FloatArray, IntArray
from ..base.errors import InputError
from ..base.frame import Frame
from ..base.text import tr
from .outlines import SIDES, open_rings, with_corners

Columns = Mapping[str, NDArray[Any]]

# What a delineation measures of each tree.
FIELDS: dict[str, type] = {
    "tree_id": np.int64,
    "height": np.float64,
    "crown_area": np.float64,
    "crown_diameter": np.float64,
    "crown_base": np.float64,
    "crown_volume": np.float64,
    "elevation": np.float64,
    "n_points": np.int64,
    "layer": np.str_,
    "on_edge": np.bool_,
    "confidence": np.float64,
    "crown_width": np.float64,
}


@dataclass(frozen=True, eq=False, repr=False)
class Trees:
    """A table with one row for each tree.

    `delineate` and `read_trees` give one. ``len(trees)`` is the number of trees,
    ``trees["height"]`` is a column, and ``trees[mask]`` is the table of some of the trees.

    Attributes
    ----------
    top : ndarray of shape (trees, 2)
        The x and y of each top or stem, in metres, whatever the unit of the CRS.
    outline : ndarray of shape (trees, corners, 2), or None
        The corners of each crown that CrownCut has drawn, in metres. A crown with fewer corners
        than others repeats its last. It is None for trees that were read from a file, or made from
        edited crowns. `crowns` gives the polygons of all.
    columns : dict of str to ndarray
        The fields by name. Lengths are in metres. A missing value is NaN in a column of floats,
        None in one of text, and masked in one of whole numbers.

    Examples
    --------
    >>> import crowncut
    >>> trees = crowncut.delineate("plot.laz").trees
    >>> tall = trees[trees["height"] > 20]
    >>> tall = tall.with_columns(slenderness=tall["height"] / tall["crown_diameter"])
    >>> "slenderness" in tall.columns
    True
    """

    top: FloatArray
    outline: FloatArray | None = None
    columns: dict[str, NDArray[Any]] = field(default_factory=dict)
    frame: Frame = field(default_factory=Frame)
    shapes: NDArray[np.object_] | None = None  # Crowns of any form, in place of `outline`.

    def __len__(self) -> int:
        return len(self.top)

    def __repr__(self) -> str:
        return f"<Trees: {len(self):,} rows, with the columns {', '.join(self.columns)}>"

    def __contains__(self, name: object) -> bool:
        return name in self.columns

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return self.columns[key]
        if isinstance(key, list) and key and all(isinstance(name, str) for name in key):
            return replace(self, columns={name: self.columns[name] for name in key})
        return self.take(key)

    def __setitem__(self, name: str, values: Any) -> None:
        raise TypeError(f"A table is not changed in place. Use trees.with_columns({name}=...).")

    @property
    def crs(self) -> pyproj.CRS | None:
        """The coordinate system, as a `pyproj.CRS`, or None if it is not known."""
        return self.frame.crs

    @property
    def corners(self) -> FloatArray:
        """`outline`, for code that works only on the crowns that CrownCut has drawn."""
        if self.outline is None:
            raise ValueError("these trees have no drawn outlines")
        return self.outline

    @property
    def crowns(self) -> list[BaseGeometry] | None:
        """Each crown as a shapely polygon in metres, or None if the trees are only points."""
        if self.shapes is not None:
            return list(self.shapes)
        return None if self.outline is None else list(map(Polygon, open_rings(self.outline)))

    def take(self, which: IntArray | BoolArray | slice) -> Trees:
        """The table of the rows that a mask, a slice or a list of row numbers picks."""
        rows = np.atleast_1d(np.arange(len(self))[which])
        return replace(
            self,
            top=self.top[rows],
            outline=None if self.outline is None else self.outline[rows],
            shapes=None if self.shapes is None else self.shapes[rows],
            columns={name: values[rows] for name, values in self.columns.items()},
        )

    def with_columns(self, columns: Mapping[str, ArrayLike] | None = None, **more: Any) -> Trees:
        """The table with columns added or replaced.

        Parameters
        ----------
        columns : dict, optional
            Columns whose names cannot be keywords.
        **more : array_like
            A value for each tree, or one value for them all.

        Returns
        -------
        Trees
        """
        added = {**({} if columns is None else columns), **more}
        added = {name: self._as_column(name, values) for name, values in added.items()}
        return replace(self, columns={**self.columns, **added})

    def with_bands(self, spectra: FloatArray) -> Trees:
        """The table with the columns band_1, band_2 and so on, from a row of means a tree."""
        return self.with_columns({f"band_{band}": mean for band, mean in enumerate(spectra.T, 1)})

    @classmethod
    def none(cls) -> Trees:
        """A delineation's table with no rows, and every column of FIELDS."""
        columns: dict[str, NDArray[Any]] = {n: np.empty(0, kind) for n, kind in FIELDS.items()}
        return cls(np.empty((0, 2)), np.empty((0, SIDES, 2)), columns)

    @classmethod
    def joined(cls, parts: Sequence[Trees]) -> Trees:
        """The rows of one or more tables that have the same columns and frame, in order."""
        first = parts[0]

        def joined(name: str) -> Any:
            arrays = [getattr(part, name) for part in parts]
            if name == "outline" and arrays[0] is not None:
                most = max(array.shape[1] for array in arrays)
                arrays = [with_corners(array, most) for array in arrays]
            return None if arrays[0] is None else _concatenate(arrays)

        columns = {name: _concatenate([part[name] for part in parts]) for name in first.columns}
        return cls(joined("top"), joined("outline"), columns, first.frame, joined("shapes"))

    def _as_column(self, name: str, values: ArrayLike) -> NDArray[Any]:
        column = np.asanyarray(values)
        if column.dtype.kind == "U" and isinstance(values, (list, tuple)):
            # Numpy would spell a NaN among words as "nan".
            column = np.array([value if value == value else None for value in values], object)
        if column.ndim == 0:
            return np.full(len(self), column)
        if column.shape != (len(self),):
            message = tr(
                "The column {name} has {count:,} values, and there are {trees:,} trees. Give one "
                "value for each tree."
            )
            raise InputError(message.format(name=name, count=column.size, trees=len(self)))
        return column


def _concatenate(arrays: list[NDArray[Any]]) -> NDArray[Any]:
    masked = any(np.ma.isMaskedArray(array) for array in arrays)
    concatenate: Any = np.ma.concatenate if masked else np.concatenate
    return concatenate(arrays)
