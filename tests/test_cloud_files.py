"""Clouds as users bring them, through the command line."""

import laspy
import numpy as np
import pyproj
import pytest
from pyogrio.raw import read

from crowncut.cli import main
from crowncut.core.io.rasters import read_chm


def delineate(source, folder, *words):
    return main(["delineate", str(source), "-o", str(folder), "--method", "watershed", *words])


def heights(folder):
    meta, _, _, columns = read(folder / "trees.gpkg", layer="tops")
    return np.sort(dict(zip(meta["fields"], columns))["height"])


@pytest.fixture(scope="module")
def plot(sample_laz, tmp_path_factory):
    """Rows of x, y and z, and the heights of the trees."""
    folder, las = tmp_path_factory.mktemp("plot"), laspy.read(sample_laz)
    assert delineate(sample_laz, folder) == 0
    return las.xyz, pytest.approx(heights(folder), abs=0.1)


def test_every_real_format_gives_a_whole_copy_or_a_refusal(tmp_path, real_data, capsys):
    refusals = {}
    for path in sorted((real_data / "formats").glob("*.la?")):
        status = delineate(path, tmp_path / path.name, "--quiet")
        told = capsys.readouterr().err
        if status:
            assert status == 2
            refusals[path.name] = told
            continue
        before = laspy.read(path).points.array
        after = laspy.read(tmp_path / path.name / "points.laz").points.array
        assert all(before[name].tobytes() == after[name].tobytes() for name in before.dtype.names)
    assert all("degrees" in told or "points/m²" in told for told in refusals.values()), refusals
    assert len(refusals) <= 8, refusals


def test_given_units_are_stated_in_every_output(tmp_path, plot, write_las, capsys):
    path = write_las(tmp_path / "feet.las", *(plot[0] / 0.3048).T)
    assert delineate(path, tmp_path / "a", "--horizontal-unit", "foot") == 0
    assert "--vertical-unit" in capsys.readouterr().err
    assert delineate(tmp_path / "a" / "points.laz", tmp_path / "b") == 0
    assert heights(tmp_path / "a") == plot[1]
    assert np.array_equal(heights(tmp_path / "a"), heights(tmp_path / "b"))
    crs = pyproj.CRS(read(tmp_path / "a" / "trees.gpkg", layer="tops")[0]["crs"])
    assert crs.axis_info[0].unit_conversion_factor == pytest.approx(0.3048)
    assert read_chm(tmp_path / "a" / "chm.tif")[0].cell == pytest.approx(0.5)


def test_a_folder_of_text_clouds_is_a_survey(tmp_path, plot):
    xyz, folder = plot[0], tmp_path / "in"
    folder.mkdir()
    is_west = xyz[:, 0] < np.median(xyz[:, 0])
    for name, rows in (("west.XYZ", xyz[is_west]), ("east.xyz", xyz[~is_west])):
        np.savetxt(folder / name, rows[:, ::-1], "%.3f")
    (folder / "notes.txt").write_text("Flown in May.")
    assert delineate(folder, tmp_path, "--columns", "z,y,x", "--crs", "EPSG:32632") == 0
    assert heights(tmp_path) == plot[1]
    west = laspy.read(tmp_path / "points" / "west.laz")
    assert np.allclose(west.xyz, xyz[is_west], rtol=0, atol=0.001)
    assert west.header.parse_crs().to_epsg() == 32632
