"""Crowns are edited as QGIS's own tools edit them, and given back unsaved."""

import itertools
from dataclasses import dataclass

import laspy
import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from crowncut.algorithms.common.compat import make_field
from crowncut.core.trees.table import FIELDS

pytestmark = pytest.mark.filterwarnings("ignore:QgsVectorLayer.splitFeatures")


@dataclass
class Found:
    layer: QgsVectorLayer
    fields: dict  # By tree id, as are the shapes.
    shapes: dict
    labels: np.ndarray
    xy: np.ndarray

    def points(self, *trees):
        return np.flatnonzero(np.isin(self.labels, trees)).tolist()

    def feature(self, tree):
        return next(self.layer.getFeatures(f"tree_id = {tree}"))

    def largest(self):
        return sorted(self.shapes, key=lambda tree: -self.shapes[tree].area())

    def changed_in(self, other):
        """The trees of either whose fields, outline or points differ."""
        return {
            tree
            for tree in {*self.fields, *other.fields}
            if self.fields.get(tree) != other.fields.get(tree)
            or self.shapes[tree].hausdorffDistance(other.shapes[tree]) > 1e-6
            or self.points(tree) != other.points(tree)
        }


@pytest.fixture
def delineate(run, tmp_path):
    count = itertools.count()

    def delineate(cloud, algorithm="delineatetrees", **given):
        path = tmp_path / f"run{next(count)}"
        crowns, points = path.with_suffix(".gpkg"), path.with_suffix(".las")
        run(algorithm, INPUT=cloud, CROWNS=crowns, POINTS=points, **given)
        layer, las = QgsVectorLayer(str(crowns), "crowns"), laspy.read(points)
        rows = {row["tree_id"]: row for row in layer.getFeatures()}
        assert len(rows) == layer.featureCount()
        fields = {tree: [row[name] for name in FIELDS] for tree, row in rows.items()}
        shapes = {tree: row.geometry() for tree, row in rows.items()}
        assert set(las.treeID) == {0, *rows}
        layer.startEditing()
        return Found(layer, fields, shapes, np.array(las.treeID), np.c_[las.x, las.y])

    return delineate


def merge(found, kept, other):
    """What Merge Selected Features does."""
    feature = found.feature(kept)
    shape = feature.geometry().combine(found.feature(other).geometry())
    assert found.layer.changeGeometry(feature.id(), shape)
    assert found.layer.deleteFeature(found.feature(other).id())
    return shape


def split(found, tree):
    """Cuts a crown from south to north, east of its middle. Returns the x of the cut."""
    box, count = found.shapes[tree].boundingBox(), found.layer.featureCount()
    x = box.center().x() + 0.1 * box.width()
    found.layer.selectByIds([found.feature(tree).id()])
    found.layer.splitFeatures(
        [QgsPointXY(x, box.yMinimum() - 1), QgsPointXY(x, box.yMaximum() + 1)]
    )
    found.layer.removeSelection()
    assert found.layer.featureCount() == count + 1
    return x


def reshape(found, tree, corners):
    """What Reshape Features does with a line through these offsets from the crown's middle."""
    shape, middle = QgsGeometry(found.shapes[tree]), found.shapes[tree].boundingBox().center()
    x, y = np.add(corners, (middle.x(), middle.y())).T.tolist()
    shape.reshapeGeometry(QgsLineString(x, y))
    assert shape.area() != found.shapes[tree].area()
    assert found.layer.changeGeometry(found.feature(tree).id(), shape)
    return shape


def neighbour(found, tree, *besides):
    others = set(found.shapes) - {tree, *besides}
    return min(others, key=lambda n: found.shapes[n].centroid().distance(found.shapes[tree]))


def edit_in_every_way(delineate, cloud, algorithm):
    before = delineate(cloud, algorithm)
    merged, cut, trimmed, deleted = before.largest()[:4]
    taken = neighbour(before, merged, cut, trimmed, deleted)
    union, x = merge(before, taken, merged), split(before, cut)
    rest = reshape(before, trimmed, [(1, -20), (1, 20)])
    assert before.layer.deleteFeature(before.feature(deleted).id())
    new = max(row["tree_id"] for row in before.layer.getFeatures()) + 1
    after = delineate(cloud, algorithm, PRIORS=before.layer)

    assert set(after.fields) == {*before.fields, new} - {merged, deleted}
    assert before.changed_in(after) == {merged, taken, cut, new, trimmed, deleted}
    assert after.points(taken) == before.points(merged, taken)
    assert after.shapes[taken].hausdorffDistance(union) < 1e-6
    row = after.feature(taken)
    assert row["height"] == max(before.fields[tree][1] for tree in (merged, taken))
    assert row["crown_area"] == round(union.area(), 2)
    assert row["n_points"] == len(after.points(taken))

    assert after.points(cut, new) == before.points(cut)
    assert after.xy[after.points(cut), 0].max() < x + 0.1
    assert after.xy[after.points(new), 0].min() > x - 0.1

    assert after.shapes[trimmed].hausdorffDistance(rest) < 1e-6
    edge = rest.boundingBox().xMaximum()
    own = np.array(before.points(trimmed))
    assert set(own[before.xy[own, 0] < edge - 1]) <= set(after.points(trimmed)) < set(own)
    assert not after.labels[own[before.xy[own, 0] > edge + 1.5]].any()
    assert not after.labels[before.points(deleted)].any()

    assert not after.changed_in(delineate(cloud, algorithm, PRIORS=after.layer))


@pytest.mark.parametrize("algorithm", ["delineatetrees", "segmentmc", "segmenthwt"])
def test_edited_crowns_give_exactly_those_trees_and_come_back_the_same(
    delineate, sample_laz, algorithm
):
    edit_in_every_way(delineate, sample_laz, algorithm)


def test_the_same_holds_on_a_real_plot(delineate, chablais):
    edit_in_every_way(delineate, chablais, "delineatetrees")


def test_merging_two_crowns_changes_no_other_where_an_image_drew_them(delineate, real_data):
    cloud, image = (
        real_data / "plots/conifer/TEAK_057" / name for name in ("cloud.laz", "rgb.tif")
    )
    before = delineate(cloud, IMAGERY=image)
    assert before.changed_in(delineate(cloud))
    one = before.largest()[0]
    other = neighbour(before, one)
    merge(before, one, other)
    after = delineate(cloud, IMAGERY=image, PRIORS=before.layer)
    assert before.changed_in(after) == {one, other}
    assert after.points(one) == before.points(one, other)


def test_a_shapefile_in_degrees_brings_back_no_cut_names(delineate, run, sample_laz, tmp_path):
    before, path = delineate(sample_laz), str(tmp_path / "crowns.shp")
    one = before.largest()[0]
    other = neighbour(before, one)
    merge(before, one, other)
    options, project = QgsVectorFileWriter.SaveVectorOptions(), QgsProject()
    options.driverName = "ESRI Shapefile"
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    options.ct = QgsCoordinateTransform(before.layer.crs(), degrees, project)
    QgsVectorFileWriter.writeAsVectorFormatV3(
        before.layer, path, project.transformContext(), options
    )
    assert "crown_diam" in QgsVectorLayer(path).fields().names()
    after = delineate(sample_laz, PRIORS=path)
    assert before.changed_in(after) == {one, other}
    assert after.points(one) == before.points(one, other)
    assert after.layer.fields().names() == ["fid", *FIELDS]


@pytest.mark.parametrize("output", ["TOPS", "CROWNS"])
def test_the_users_fields_keep_their_types_even_when_empty(run, sample_laz, tmp_path, output):
    zoned = QDateTime(QDate(2024, 5, 1), QTime(10, 30, 5, 250), Qt.TimeSpec.OffsetFromUTC, 7200)
    values = {
        "M": QDate(2024, 5, 1),
        "datetime": zoned,
        "time": QTime(7, 15),
        "bytes": QByteArray(b"\x00\xff"),
        "i": 2**40,
        "f": 0.5,
        "b": False,
        "U": "Ähre",
    }

    def temporary(**given):
        made = run("segmentmc", INPUT=sample_laz, **{output: "TEMPORARY_OUTPUT"}, **given)
        return run.context.getMapLayer(made[output])

    layer = temporary()
    layer.startEditing()
    first = next(layer.getFeatures()).id()
    for kind, value in values.items():
        assert layer.addAttribute(make_field(f"empty_{kind}", kind))
        assert layer.addAttribute(make_field(f"own_{kind}", kind))
        assert layer.changeAttributeValue(first, layer.fields().count() - 1, value)
    again = temporary(PRIORS=layer)
    assert [(f.name(), f.type()) for f in again.fields()] == [
        (f.name(), f.type()) for f in layer.fields()
    ]
    filled, empty, *_ = again.getFeatures()
    assert {kind: filled[f"own_{kind}"] for kind in values} == values
    assert filled["own_datetime"].offsetFromUtc() == 7200
    assert empty.attributes()[len(FIELDS) :] == QgsFeature(again.fields()).attributes()[:1] * 16

    saved = run("delineatetrees", INPUT=sample_laz, PRIORS=again, TOPS=tmp_path / "a.gpkg")["TOPS"]
    row = next(QgsVectorLayer(saved).getFeatures())
    assert (row["own_M"], row["own_bytes"]) == (values["M"], values["bytes"])
    assert row["own_datetime"].date() == zoned.date()
    for name in ("a.shp", "a.csv"):
        saved = run("segmentmc", INPUT=sample_laz, PRIORS=again, TOPS=tmp_path / name)["TOPS"]
        assert next(QgsVectorLayer(saved).getFeatures())["own_U"] == "Ähre"


def test_crowns_drawn_from_scratch_in_feet_give_those_trees_and_an_empty_layer_none(
    delineate, run, survey, write_las, tmp_path
):
    returns, foot = survey.returns, 0.3048
    xyz = (axis / foot for axis in (returns.x - 400_000, returns.y - 5e6, returns.z))
    cloud = write_las(tmp_path / "feet.las", *xyz, "EPSG:2992")
    before = delineate(cloud)
    layer = QgsVectorLayer("Polygon?crs=EPSG:2992", "drawn", "memory")
    assert not delineate(cloud, PRIORS=layer).fields and "drawn has no crown for" in run.log
    trees = before.largest()[:2]
    for tree in trees:
        feature = QgsFeature()
        feature.setGeometry(before.shapes[tree].buffer(1, 2))
        layer.dataProvider().addFeature(feature)
    after = delineate(cloud, PRIORS=layer)
    assert list(after.fields) == [1, 2]
    for new, tree in enumerate(trees, 1):
        assert set(before.points(tree)) <= set(after.points(new))
        assert after.feature(new)["crown_area"] == round(after.shapes[new].area() * foot**2, 2)
    assert not delineate(cloud, PRIORS=layer, MIN_HEIGHT=50).fields
    assert "not used: 2 of 2" in run.log
