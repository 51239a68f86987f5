"""Faults that people report of other tools, where the remedy needs QGIS."""

import laspy
import numpy as np
import pytest
import rasterio
from qgis.core import QgsVectorLayer


def stages(run, cloud, folder, **dtm):
    """The canopy model's shape and the trees' heights, with every stage run on the raw cloud."""
    folder.mkdir()
    run("classifyground", INPUT=cloud, POINTS=folder / "g.laz", **dtm)
    run("canopyheightmodel", INPUT=cloud, CHM=folder / "h.tif", OUTPUT_DTM=folder / "d.tif", **dtm)
    for method in ("watershed", "mcrc"):
        run(f"segment{method}", INPUT=cloud, POINTS=folder / "p.laz", **dtm)
    run("allometricfilter", INPUT=folder / "p.laz", POINTS=folder / "f.laz")
    tops = run("crownmetrics", INPUT=folder / "f.laz", TOPS=folder / "t.gpkg")["TOPS"]
    with rasterio.open(folder / "h.tif") as chm:
        return chm.shape, [top["height"] for top in QgsVectorLayer(tops).getFeatures()]


def test_a_point_50_km_away_changes_nothing_in_any_stage(run, scan, write_las, tmp_path):
    returns = scan((8, 15, 20, 3, 9, 1), (22, 15, 24, 3, 9, 1)).returns
    xyz = np.c_[returns.x, returns.y, returns.z]
    clean = write_las(tmp_path / "clean.las", *xyz.T, "EPSG:32632")
    far = np.r_[xyz, xyz[:1] + np.array([30_000, 40_000, 0])]
    stray = write_las(tmp_path / "stray.las", *far.T, "EPSG:32632")
    shape, heights = stages(run, clean, tmp_path / "a")
    assert len(heights) == 2
    assert stages(run, stray, tmp_path / "b") == (shape, heights)
    given = stages(run, stray, tmp_path / "c", DTM=tmp_path / "a" / "d.tif")
    assert given == (shape, pytest.approx(heights, abs=0.05))
    assert len(laspy.read(tmp_path / "c" / "f.laz").points) == len(far)


def test_a_canopy_model_with_rectangular_cells_gives_its_tops(run, tmp_path):
    place = rasterio.Affine(0.5, 0, 500_000, 0, -0.8, 5_200_032)
    x, y = place * np.meshgrid(np.arange(60) + 0.5, np.arange(40) + 0.5)
    cone = (20 - 3 * np.hypot(x - 500_010.25, y - 5_200_020.4)).clip(0)
    profile = {"count": 1, "dtype": "float64", "crs": "EPSG:32632", "transform": place}
    with rasterio.open(tmp_path / "chm.tif", "w", "GTiff", 60, 40, **profile) as chm:
        chm.write(cone, 1)
    tops = run("treetops", INPUT=tmp_path / "chm.tif", TOPS=tmp_path / "t.gpkg")["TOPS"]
    (top,) = QgsVectorLayer(tops).getFeatures()
    assert tuple(top.geometry().asPoint()) == pytest.approx((500_010.25, 5_200_020.4), abs=0.5)
    assert top["height"] == pytest.approx(20, abs=0.6)
