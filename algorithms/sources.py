"""Reading layers and tables into one frame in metres. Import this inside `execute`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtGui import QTransform
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ..core.errors import InputError
from ..core.io.assessed import no_transform
from ..core.io.cells import usual_field
from ..core.io.frame import Frame, degrees_error, frame_of, parse_crs
from ..core.io.references import numbers_in
from ..core.io.sheets import read_sheet
from ..core.job import Job
from ..core.text import tr
from ..core.trees.priors import Priors
from .call import Call
from .compat import make_field
from .sinks import crs_text, qgis_crs
from .table_algorithm import text_file

X_NAMES = ("x", "easting", "east", "longitude", "lon")
Y_NAMES = ("y", "northing", "north", "latitude", "lat")
FEATURES_PER_STEP = 1000
UNDERSTORY_HEADROOM = 0.1  # Covers the rounding of the height field (m).
Kinds = QgsWkbTypes.GeometryType


@dataclass(frozen=True)
class Rows:
    """The features of a layer, in its own CRS, which is invalid if it is not known."""

    name: str
    fields: list[str]
    features: list[QgsFeature]
    geometries: list[QgsGeometry]
    outlined: bool
    crs: QgsCoordinateReferenceSystem

    def frame(self) -> Frame:
        """The layer's own frame. Degrees are refused."""
        crs = parse_crs(crs_text(self.crs)) if self.crs.isValid() else None
        return frame_of(crs, self.name, _somewhere(self.geometries))


def read_rows(
    call: Call, name: str, job: Job, xy_fields: Sequence[str] = ("", ""), crs_parameter: str = ""
) -> Rows | None:
    """A layer, if one is given. A table without geometry is placed by its x and y fields."""
    if not call.parameters.get(name):
        return None
    source = open_source(call, name)
    title = source.sourceName()
    fields, features = read_features(call, name, source, job)
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if (kind == Kinds.NullGeometry and fields) or any(xy_fields):
        geometries, kinds = _table_points(title, fields, features, xy_fields, job), set()
    else:
        geometries = [feature.geometry() for feature in features]
        kinds = {geometry.type() for geometry in geometries if not geometry.isEmpty()} or {kind}
    if len(kinds) > 1 or Kinds.LineGeometry in kinds:
        raise InputError(
            tr(
                "{name} holds lines, or several kinds of geometry. Give a layer of only points or "
                "only polygons."
            ).format(name=title)
        )
    crs = _given_crs(call, crs_parameter) or _credible(source.sourceCrs(), title, geometries, job)
    if not features and crs.isGeographic():  # An empty GeoJSON says WGS 84, whatever it came from.
        crs = QgsCoordinateReferenceSystem()
    return Rows(title, fields, features, geometries, Kinds.PolygonGeometry in kinds, crs)


def open_source(call: Call, name: str) -> Any:
    """A parameter's source. An empty table stands in for a text file that OGR cannot open."""
    source = call.algorithm.parameterAsSource(call.parameters, name, call.context)
    if source is not None:
        return source
    path = text_file(call.parameters.get(name))
    if path is None:
        raise InputError(call.algorithm.invalidSourceError(call.parameters, name))
    return QgsVectorLayer("None", path.stem, "memory")


def read_features(
    call: Call, name: str, source: QgsProcessingFeatureSource, job: Job
) -> tuple[list[str], list[QgsFeature]]:
    """The field names and features. OGR misreads many text tables, so we parse those."""
    features: list[QgsFeature] = []
    path = _text_table(call, name)
    if path:
        names, rows = read_sheet(path, job)
        fields = QgsFields()
        for field in names:
            fields.append(make_field(field, "O"))
        for number, row in enumerate(rows, 1):
            features.append(QgsFeature(fields, number))
            features[-1].setAttributes(row)
        return names, features
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        if not len(features) % FEATURES_PER_STEP:
            job.advance(len(features) / max(source.featureCount(), len(features) + 1))
        features.append(feature)
    return source.fields().names(), features


def _text_table(call: Call, name: str) -> Path | None:
    """The file of a text table, unless it has a geometry, filter, selection, join or edits."""
    given = call.parameters[name]
    if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly
        or given.featureLimit >= 0
        or getattr(given, "filterExpression", "")
    ):
        return None
    layer = call.algorithm.parameterAsVectorLayer(call.parameters, name, call.context)
    if layer is None:
        return text_file(given)
    if layer.providerType() != "ogr" or layer.isSpatial():
        return None
    if (
        layer.subsetString()
        or layer.isModified()
        or layer.fields() != layer.dataProvider().fields()
    ):
        return None
    return text_file(layer.source().split("|")[0])


def shared_frame(cloud_frames: Sequence[Frame], layers: Sequence[Rows]) -> Frame:
    """The first projected CRS among the clouds and layers, into which the others are brought."""
    for frame in cloud_frames:
        if frame.crs is not None:
            return frame
    known = [layer for layer in layers if layer.crs.isValid()]
    if known:
        return min(known, key=lambda layer: layer.crs.isGeographic()).frame()
    return cloud_frames[0] if cloud_frames else Frame()


def read_priors(call: Call, name: str, frame: Frame) -> Priors | None:
    """A point layer as priors in metres, if one is given."""
    job = call.job.part(0.1, 0.1)
    rows = read_rows(call, name, job)
    if rows is None:
        return None
    if rows.outlined:
        raise InputError(
            tr("{name} holds polygons, and tops are points. Give their centroids.").format(
                name=rows.name
            )
        )
    nowhere = [(np.nan, np.nan)]  # So that a top with no place is counted with the unusable ones.
    return Priors.from_rows(
        [
            (x, y, _ceiling(dict(zip(rows.fields, feature.attributes()))))
            for feature, geometry in zip(rows.features, placed(call, rows, frame, job))
            for x, y in [(point.x(), point.y()) for point in geometry.vertices()] or nowhere
        ]
    )


def _ceiling(row: dict[str, Any]) -> float:
    """An understory top of ours keeps to its own height, and leaves the crown above it alone."""
    if row.get("layer") == "understory" and isinstance(row.get("height"), (int, float)):
        return float(row["height"]) + UNDERSTORY_HEADROOM
    return np.inf


def shapes_of(call: Call, rows: Rows, frame: Frame, job: Job) -> list[BaseGeometry | None]:
    """The rows' geometries in metres, flat and without curves; None where there is none."""
    shapes: list[BaseGeometry | None] = []
    for geometry in placed(call, rows, frame, job):
        if geometry.isEmpty():
            shapes.append(None)
        else:
            flat = geometry.constGet().segmentize()
            flat.dropZValue()
            flat.dropMValue()
            shapes.append(wkb.loads(bytes(flat.asWkb())))
    return shapes


def placed(call: Call, rows: Rows, frame: Frame, job: Job) -> list[QgsGeometry]:
    """Copies of the geometries in the frame. A layer without a CRS is taken to be in it."""
    if rows.crs.isGeographic() and frame.crs is None:
        raise degrees_error(rows.name, rows.crs.authid(), _somewhere(rows.geometries))
    if not rows.crs.isValid() and frame.crs is not None:
        job.note(
            tr("The layer {name} has no CRS, and is taken to be in {crs}.").format(
                name=rows.name, crs=frame.crs.name
            )
        )
    transform = QgsCoordinateTransform(rows.crs, qgis_crs(frame), call.context.transformContext())
    to_metres = QTransform.fromScale(frame.horizontal, frame.horizontal)
    copies = [QgsGeometry(geometry) for geometry in rows.geometries]
    for done, geometry in enumerate(copies):
        if not done % FEATURES_PER_STEP:
            job.advance(done / len(copies))
        try:
            if transform.isValid():
                geometry.transform(transform)
        except QgsCsException as error:
            raise no_transform(rows.name, rows.crs.userFriendlyIdentifier(), frame) from error
        geometry.transform(to_metres)
    return copies


def _given_crs(call: Call, name: str) -> QgsCoordinateReferenceSystem | None:
    if not call.parameters.get(name):
        return None
    crs = call.algorithm.parameterAsCrs(call.parameters, name, call.context)
    if not crs.isValid() and call.text(name):
        return QgsCoordinateReferenceSystem.fromWkt(parse_crs(call.text(name)).to_wkt())
    return crs if crs.isValid() else None


def _credible(
    crs: QgsCoordinateReferenceSystem, name: str, geometries: list[QgsGeometry], job: Job
) -> QgsCoordinateReferenceSystem:
    """Formats that must name a CRS name a placeholder, or WGS 84, for data that have none."""
    if not crs.isValid():
        return crs
    if parse_crs(crs_text(crs)).name.lower().startswith("undefined"):
        return QgsCoordinateReferenceSystem()
    x, y = _somewhere(geometries)
    if crs.isGeographic() and (abs(x) > 360 or abs(y) > 90):
        job.note(
            tr(
                "{name} claims to be in degrees, but has x {x:.0f} and y {y:.0f}. Its CRS is "
                "ignored."
            ).format(name=name, x=x, y=y),
            warning=True,
        )
        return QgsCoordinateReferenceSystem()
    return crs


def _somewhere(geometries: list[QgsGeometry]) -> tuple[float, float]:
    """The place of the first geometry that has one."""
    for geometry in geometries:
        if not geometry.isEmpty():
            centre = geometry.boundingBox().center()
            return centre.x(), centre.y()
    return 0.0, 0.0


def _table_points(
    name: str, fields: list[str], features: list[QgsFeature], chosen: Sequence[str], job: Job
) -> list[QgsGeometry]:
    columns = [find_field(name, fields, *choice) for choice in zip(chosen, (X_NAMES, Y_NAMES))]
    if not all(columns):
        raise InputError(
            tr(
                "{name} has no geometry, and no fields called x and y; it has {fields}. Choose "
                "its x and y fields, or give a layer of points or polygons."
            ).format(name=name, fields=", ".join(fields))
        )
    xy = np.column_stack([numbers_in(field_values(features, c), c, name, job) for c in columns])
    return [
        QgsGeometry.fromPointXY(QgsPointXY(*place)) if usable else QgsGeometry()
        for place, usable in zip(xy.tolist(), np.isfinite(xy).sum(axis=1) == 2)
    ]


def find_field(name: str, fields: list[str], chosen: str, usual: Sequence[str]) -> str:
    """The chosen field, or else the first with a usual name in any case, or else none."""
    spelling = {field.strip().lower(): field for field in fields}
    if not chosen:
        return usual_field(fields, usual, ("m", "cm", "mm") if "dbh" in usual else ("m",))
    if chosen not in fields and chosen.lower() not in spelling:
        raise InputError(
            tr("{name} has no field {field}. Choose one of: {fields}.").format(
                name=name, field=chosen, fields=", ".join(fields)
            )
        )
    return chosen if chosen in fields else spelling[chosen.lower()]


def field_values(features: list[QgsFeature], field: str) -> list[Any]:
    """A field's values, with None for NULL."""
    values = (feature[field] for feature in features)
    return [None if isinstance(value, QVariant) else value for value in values]
