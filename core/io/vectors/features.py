"""Reads any vector layer or field table without QGIS: its rows, their shapes and its CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, cast

import numpy as np
import pyproj
from numpy.typing import NDArray
from shapely.errors import ShapelyError

from ...base.arrays import IntArray
from ...base.errors import InputError
from ...base.frame import Frame, degrees_error, frame_of, horizontal_part, parse_crs
from ...base.job import Job
from ...base.shapes import (
    ShapeArray,
    centroids_of,
    from_wkb,
    has_shape,
    map_coordinates,
    points_at,
)
from ...base.text import tr
from ..files import check_readable
from ..tables.cells import usual_field
from ..tables.column_types import typed_columns
from ..tables.fields import LONGITUDE_NAMES, no_positions, position_fields, read_positions
from ..tables.sheets import Grid, read_sheet
from ..tables.suffixes import TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ..tables.table import Table
from ..tables.workbook import table_in_workbook
from .field_values import with_whole_names
from .layer_choice import ANY_LAYER, Wanted, choose_layer, split_layer
from .ogr import list_layers, read_records, read_sheets
from .reproject import WGS_84, Reprojection, reprojection, utm_zone

PLACES_SAMPLED = 100  # For the middle of a layer.


@dataclass(frozen=True)
class FeatureTable:
    """The rows of a layer or a table.

    `table` has the values as they were given, for checked reading. `ids` are the feature ids, or a
    table's row numbers from 1. `shapes` are in the file's own coordinates, with None for a row that
    has no place. They are None altogether for a table that has no x and y.
    """

    table: Table
    ids: IntArray
    shapes: ShapeArray | None = None
    crs: pyproj.CRS | None = None
    geometry_type: str = ""  # As the layer declares it.
    is_text: bool = False

    @property
    def name(self) -> str:
        """What messages call it."""
        return self.table.name

    @cached_property
    def columns(self) -> dict[str, NDArray[Any]]:
        """Every field as an array, with missing values as `Trees.columns` has them."""
        if self.is_text:
            return typed_columns(self.table)
        return cast("dict[str, NDArray[Any]]", dict(self.table.columns))

    @cached_property
    def middle(self) -> tuple[float, float] | None:
        """A place among the rows, in the file's own coordinates; None if no row has one."""
        if self.shapes is None:
            return None
        present = self.shapes[has_shape(self.shapes)]
        xy = centroids_of(present[:: 1 + len(present) // PLACES_SAMPLED])
        xy = xy[np.isfinite(xy).all(axis=1)]
        return (float(np.median(xy[:, 0])), float(np.median(xy[:, 1]))) if len(xy) else None

    def own_frame(self, job: Job) -> Frame:
        """The frame in which to measure the rows by themselves. Degrees get their UTM zone."""
        middle = self.middle or (0.0, 0.0)
        if self.crs is None or not horizontal_part(self.crs).is_geographic:
            return frame_of(self.crs, self.name, middle)
        zone = utm_zone(self.crs, *middle)
        message = tr("{name} is in degrees, and is measured in {crs}.")
        job.note(message.format(name=self.name, crs=zone.name))
        return Frame(zone)

    def reprojection_to(self, frame: Frame, job: Job) -> Reprojection:
        """The function from the file's coordinates to the frame's metres."""
        if self.crs is None and frame.crs is not None:
            message = tr("The layer {name} has no CRS, and is taken to be in {crs}.")
            job.note(message.format(name=self.name, crs=frame.crs.name))
        if self.crs is not None and self.crs.is_geographic and frame.crs is None:
            raise degrees_error(self.name, self.crs.name, self.middle or (0.0, 0.0))
        return reprojection(Frame(self.crs), frame, self.name)

    def required_shapes(self) -> ShapeArray:
        """`shapes`. A table that has no x and y is refused."""
        if self.shapes is None:
            raise no_positions(self.table)
        return self.shapes

    def shapes_in(self, frame: Frame, job: Job) -> ShapeArray:
        """Each row's shape in the frame's metres, or None. With no CRS, they are in the frame's."""
        return map_coordinates(self.required_shapes(), self.reprojection_to(frame, job))


def read_feature_table(
    path: Path,
    job: Job,
    wanted: Wanted = ANY_LAYER,
    *,
    layer: str = "",
    crs: pyproj.CRS | None = None,
    xy_fields: Sequence[str] = ("", ""),
    with_fields: bool = True,
    only: IntArray | None = None,
) -> FeatureTable:
    """Read a layer of any format that GDAL knows, a text table or a sheet of a workbook.

    The layer or sheet is `layer`, or the one that ends the path as in a.gpkg|layername=b, or the
    only one that is as `wanted`. A table is placed by `xy_fields`, or by fields with usual names.
    `crs` overrules the file's. `with_fields=False` spares reading a layer's fields, and `only` has
    the ids of a run of its features to read.
    """
    path, named = split_layer(path)
    layer, suffix = layer or named, path.suffix.lower()
    if suffix in WORKBOOK_SUFFIXES:
        check_readable(path)
        features = _from_cells(path, *table_in_workbook(read_sheets(path), path.name, layer, job))
    elif suffix in TEXT_SUFFIXES:
        features = _read_text(path, job)
        _check_corners(features.shapes, path.name)
    else:
        features = _read_layer(path, layer, wanted, with_fields=with_fields, only=only)
    return settle_place(features, job, crs=crs, xy_fields=xy_fields)


def settle_place(
    features: FeatureTable,
    job: Job,
    *,
    crs: pyproj.CRS | None = None,
    xy_fields: Sequence[str] = ("", ""),
) -> FeatureTable:
    """The rows with points from any x and y fields, and with `crs` or a CRS that can be true."""
    if features.shapes is None or any(xy_fields):
        features = place_by_fields(features, xy_fields, crs, job)
    features = replace(features, crs=crs or _credible_crs(features, job))
    _check_degrees(features)
    return features


def _check_corners(shapes: ShapeArray | None, name: str) -> None:
    """Refuse a line or polygon whose text gives a corner as nan or inf."""
    with np.errstate(invalid="ignore", over="ignore"):
        lengths = [] if shapes is None else [shape.length for shape in shapes if shape is not None]
    if not np.isfinite(lengths).all():
        message = tr("{name} has a shape with a corner that is not a number. Correct its WKT.")
        raise InputError(message.format(name=name))


def _read_text(path: Path, job: Job) -> FeatureTable:
    """GDAL reads a table that has a column of WKT, as it does for QGIS."""
    check_readable(path)
    layers = list_layers(path) if _mentions_wkt(path) else {}
    if any(layers.values()):
        return replace(_read_layer(path, "", ANY_LAYER, with_fields=True), is_text=True)
    return _from_cells(path, *read_sheet(path, job))


def _mentions_wkt(path: Path) -> bool:
    with path.open("rb") as file:
        return b"wkt" in file.readline(100_000).lower()


def _from_cells(path: Path, fields: list[str], rows: Grid) -> FeatureTable:
    columns = {field: [row[index] for row in rows] for index, field in enumerate(fields)}
    return FeatureTable(Table(path.name, columns), np.arange(1, len(rows) + 1), is_text=True)


def _read_layer(
    path: Path, named: str, wanted: Wanted, *, with_fields: bool, only: IntArray | None = None
) -> FeatureTable:
    layers = list_layers(path)
    if not layers and wanted is ANY_LAYER:
        check_readable(path)
    layer = choose_layer(path, layers, named, wanted)
    records = read_records(path, layer, with_fields=with_fields, only=only)
    name = f"{path.name} ({layer})" if len(layers) > 1 else path.name
    try:
        shapes = None if records.geometry is None else from_wkb(records.geometry)
    except ShapelyError as error:
        fault = tr("{name} has a broken shape ({reason}). Run Fix geometries on it.")
        raise InputError(fault.format(name=name, reason=error)) from error
    table = Table(name, cast("dict[str, Sequence[object]]", with_whole_names(records.columns)))
    crs = parse_crs(records.crs) if records.crs else None
    return FeatureTable(table, records.ids, shapes, crs, records.geometry_type)


def place_by_fields(
    features: FeatureTable, chosen: Sequence[str], crs: pyproj.CRS | None, job: Job
) -> FeatureTable:
    """With a point for each row, if there are x and y fields. `crs` is the one the user gave."""
    fields = position_fields(features.table, chosen)
    if not all(fields) and not any(chosen):
        return features
    xy = read_positions(features.table, chosen, job)
    features = replace(features, shapes=points_at(xy), geometry_type="Point")
    named_longitude = usual_field(fields[:1], (*LONGITUDE_NAMES, "longitud", "längengrad"))
    if named_longitude and not (crs or features.crs) and _could_be_degrees(features.middle):
        message = tr(
            "{name} has longitudes and no CRS, and is taken to be in WGS 84. Give its CRS if "
            "that is wrong."
        )
        job.note(message.format(name=features.name), warning=True)
        return replace(features, crs=pyproj.CRS(WGS_84))
    return features


def _credible_crs(features: FeatureTable, job: Job) -> pyproj.CRS | None:
    """Formats that must name a CRS name a placeholder, or WGS 84, for data that have none."""
    crs = features.crs
    if crs is None or crs.name.lower().startswith("undefined"):
        return None
    if not crs.is_geographic or _could_be_degrees(features.middle):
        return crs
    if features.middle is not None:
        message = tr(
            "{name} claims to be in degrees, but has x {x:.0f} and y {y:.0f}. Its CRS is ignored."
        )
        x, y = features.middle
        job.note(message.format(name=features.name, x=x, y=y), warning=True)
    return None


def _check_degrees(features: FeatureTable) -> None:
    """Refuse a geographic CRS that the user gave for coordinates that cannot be degrees."""
    crs, middle = features.crs, features.middle
    if crs is not None and crs.is_geographic and middle and not _could_be_degrees(middle):
        raise degrees_error(features.name, crs.name, middle)


def _could_be_degrees(place: tuple[float, float] | None) -> bool:
    return place is not None and abs(place[0]) <= 360 and abs(place[1]) <= 90
