"""Vector layers in a form that any host can write: WKB in the source's units, and columns."""

from __future__ import annotations

import struct
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...base.arrays import FloatArray
from ...base.errors import InputError
from ...base.frame import Frame
from ...base.shapes import has_shape, map_coordinates, multipolygon_wkb, shape_column
from ...base.text import tr
from ...trees.outlines import open_rings
from ...trees.table import Columns, Trees
from .field_values import distinct_names, field_values, free_name


@dataclass(frozen=True)
class Layer:
    """`kind` is a type of geometry, such as Point or Polygon.

    In a column, NaN, NaT, None and a masked value are null.
    """

    kind: str
    geometry: list[bytes]
    columns: Columns
    frame: Frame


def point_layer(xy: FloatArray, columns: Columns, frame: Frame) -> Layer:
    """From rows of x and y in metres."""
    return Layer("Point", _wkb([1], xy / frame.horizontal), columns, frame)


def polygon_layer(corners: FloatArray, columns: Columns, frame: Frame) -> Layer:
    """From open rings in metres, of shape (polygons, corners, 2), which may repeat their last."""
    rings = open_rings((corners / frame.horizontal).astype("<f8", copy=False))
    head = struct.Struct("<BIII").pack
    records = [head(1, 3, 1, len(ring) + 1) + ring.tobytes() + ring[0].tobytes() for ring in rings]
    return Layer("Polygon", records, columns, frame)


def multipolygon_layer(shapes: Sequence[BaseGeometry], columns: Columns, frame: Frame) -> Layer:
    """From polygons and multipolygons in metres."""
    scaled = map_coordinates(shape_column(shapes), lambda xy: xy / frame.horizontal)
    return Layer("MultiPolygon", multipolygon_wkb(scaled), columns, frame)


def tree_layers(trees: Trees) -> dict[str, Layer]:
    """The layer tops and, unless the trees are only points, the layer crowns.

    Both have every column. A tree that has no crown is only among the tops.
    """
    layers = {"tops": point_layer(trees.top, trees.columns, trees.frame)}
    if trees.shapes is not None:
        outlined = trees.take(has_shape(trees.shapes))
        layers["crowns"] = multipolygon_layer(outlined.crowns or [], outlined.columns, trees.frame)
    elif trees.outline is not None:
        layers["crowns"] = polygon_layer(trees.outline, trees.columns, trees.frame)
    return layers


def ogr_path(path: Path) -> str:
    """A path for pyogrio, which takes "!" to name a member of an archive and opens another file."""
    from pyogrio.util import vsi_path

    whole = str(path.resolve())
    if (legible := whole.encode(errors="replace").decode()) != whole:
        fault = tr("{path} has letters in an old encoding, which cannot be used here. Rename it.")
        raise InputError(fault.format(path=legible))
    if ("!" in whole or ";" in whole) and not vsi_path(whole).endswith(whole):
        fault = tr('{path} has "!" or ";" in it, which cannot be used here. Choose a path without.')
        raise InputError(fault.format(path=whole))
    return whole


def add_to_geopackage(path: Path, name: str, batches: Iterable[Layer]) -> None:
    """A new layer, written a batch at a time. The GeoPackage is made if need be.

    Of columns whose names differ only in case, all but one get a number, as in Height_1.
    """
    import pyogrio.errors  # Only here: QGIS writes its own layers, and need not have pyogrio.

    count, target = 0, ogr_path(path)
    try:
        for done, layer in enumerate(batches):
            _write_batch(target, name, layer, append=done > 0)
            count += len(layer.geometry)
        if pyogrio.read_info(target, layer=name, force_feature_count=True)["features"] != count:
            raise OSError(tr("it did not reach the disk whole"))
    except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
        raise OSError(str(error)) from error


def _write_batch(target: str, name: str, layer: Layer, *, append: bool) -> None:
    import pyogrio.raw

    names = list(distinct_names(layer.columns).values())
    fields = [field_values(column) for column in layer.columns.values()]
    # The format's own two columns give way to the user's.
    own_columns = {"FID": free_name("fid", names), "GEOMETRY_NAME": free_name("geom", names)}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        pyogrio.raw.write(
            target,
            np.array(layer.geometry, dtype=object),
            [values for values, _ in fields],
            names,
            field_mask=[missing if missing.any() else None for _, missing in fields],
            layer=name,
            driver="GPKG",
            geometry_type=layer.kind,
            crs=layer.frame.wkt or None,
            append=append,
            dataset_options={"VERSION": "1.2"},  # Later ones make QGIS 3.22 warn.
            layer_options=own_columns,
        )


def _wkb(words: list[int], coordinates: FloatArray) -> list[bytes]:
    head = b"\x01" + np.array(words, "<u4").tobytes()
    return [head + feature.tobytes() for feature in coordinates.astype("<f8")]
