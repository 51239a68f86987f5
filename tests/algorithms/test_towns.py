import json

import laspy
import numpy as np
import pyproj
import pytest

from crowncut.cli import main
from crowncut.core.accuracy.simulation.scan import CRS, SOUTH, WEST


def test_a_mask_and_a_roof_give_the_same_trees_by_stages_as_in_the_whole_flow(
    run, sample_laz, write_las, tmp_path
):
    x, y, z = laspy.read(sample_laz).xyz.T
    roof = (np.abs(x - WEST - 35) < 6) & (np.abs(y - SOUTH - 25) < 6)
    cloud = write_las(tmp_path / "in.laz", x, y, np.where(roof, 618, z), CRS)
    move = pyproj.Transformer.from_crs(CRS, "EPSG:4326", always_xy=True).transform
    corners = [(-9, -9), (15, -9), (15, 59), (-9, 59), (-9, -9)]
    ring = [move(WEST + east, SOUTH + north) for east, north in corners]
    mask = tmp_path / "mask.geojson"
    mask.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    run("classifyground", INPUT=cloud, MASK=mask, POINTS=tmp_path / "g.laz")
    run("segmentmc", INPUT=tmp_path / "g.laz", POINTS=tmp_path / "a.laz")
    run("delineatetrees", INPUT=cloud, MASK=mask, METHOD="mc", POINTS=tmp_path / "b.laz")
    staged, whole = (laspy.read(tmp_path / name) for name in ("a.laz", "b.laz"))
    assert np.array_equal(staged.treeID, whole.treeID)
    assert x[whole.treeID > 0].min() == pytest.approx(WEST + 15, abs=0.1)
    assert set(np.asarray(staged.classification)[roof]) == {6}


def test_the_lists_of_classes_act_alike_in_boxes_in_more_settings_and_as_flags(
    run, sample_laz, write_las, tmp_path
):
    x, y, z = laspy.read(sample_laz).xyz.T
    x, y, z = (axis[y < SOUTH + 20] for axis in (x, y, z))
    classes = np.where(x < WEST + 25, 7, np.where(y < SOUTH + 10, 4, 5)).astype(np.uint8)
    cloud = write_las(tmp_path / "in.laz", x, y, z, CRS, classification=classes)
    run("classifyground", INPUT=cloud, TREE_CLASSES=[7, 18], POINTS=tmp_path / "g.laz")
    assert (np.asarray(laspy.read(tmp_path / "g.laz").classification)[classes == 7] == 2).any()
    more = "TREE_CLASSES=7, 18, IGNORED_CLASSES=4-5"
    run("delineatetrees", INPUT=cloud, MORE_SETTINGS=more, POINTS=tmp_path / "a.laz")
    flags = ["--tree-classes", "7,18", "--ignored-classes", "4-5", "--quiet"]
    assert main(["delineate", str(cloud), "-o", str(tmp_path / "out"), *flags]) == 0
    ids = laspy.read(tmp_path / "a.laz").treeID
    assert set(classes[ids > 0]) == {7}
    assert np.array_equal(ids, laspy.read(tmp_path / "out" / "points.laz").treeID)
