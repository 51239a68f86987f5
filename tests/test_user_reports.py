"""Faults that people report of other tools, where no test of one module shows the remedy."""

import struct
import subprocess
import sys

import laspy
import numpy as np
import pytest
import rasterio
from laspy.vlrs.known import WktCoordinateSystemVlr

from crowncut.cli import main


def delineate(source, folder, *words):
    """The labelled cloud."""
    assert main(["delineate", *map(str, (source, "-o", folder, *words))]) == 0
    return laspy.read(folder / "points.laz")


@pytest.fixture(scope="module")
def pair(scan):
    """Two conifers."""
    return scan((8, 15, 20, 3, 9, 1), (22, 15, 20, 3, 9, 1))


@pytest.fixture(scope="module")
def xyz(pair):
    return pair.returns.x, pair.returns.y, pair.returns.z


@pytest.mark.parametrize("wkt", ["", 'PROJCS["cut short",GEOGCS['])
def test_a_missing_or_broken_crs_gives_a_warning_and_metres(xyz, write_las, tmp_path, capsys, wkt):
    records = [WktCoordinateSystemVlr(wkt)] if wkt else []
    source = write_las(tmp_path / "a.las", *xyz, version="1.4", vlrs=records)
    assert delineate(source, tmp_path / "a", "--quiet").HeightAboveGround.max() > 18
    assert "taken to be the metre" in capsys.readouterr().err


@pytest.mark.parametrize("extent", [(0, 0, 0, 0), (9e6, 1, 9e6, 1), (11, 10, 11, 10)])
def test_a_wrong_extent_in_the_header_changes_no_tree(xyz, write_las, tmp_path, extent):
    source = write_las(tmp_path / "a.las", *xyz, "EPSG:32632")
    content = bytearray(source.read_bytes())
    struct.pack_into("<4d", content, 179, *extent)
    source.write_bytes(content)
    assert delineate(source, tmp_path).treeID.max() == 2
    with rasterio.open(tmp_path / "chm.tif") as chm:
        assert max(chm.shape) < 70


def test_water_is_no_tree_however_high_it_lies(pair, xyz, write_las, tmp_path):
    classes = np.where(pair.tree_id == 2, 9, pair.returns.classification)
    source = write_las(tmp_path / "a.las", *xyz, classification=classes)
    ids = delineate(source, tmp_path).treeID
    assert ids[pair.tree_id == 1].any()
    assert not ids[pair.tree_id == 2].any()


@pytest.mark.parametrize("method", ["auto", "watershed", "mcrc"])
def test_the_ground_under_a_tree_gets_no_id(pair, xyz, write_las, tmp_path, method):
    source = write_las(tmp_path / "a.las", *xyz)
    ids = delineate(source, tmp_path, "--method", method, "--min-height", 0.5).treeID
    assert ids.max() >= 2
    assert not ids[pair.tree_id == 0].any()


def test_copc_gives_a_plain_laz_with_a_plain_name(real_data, tmp_path):
    source = real_data / "formats" / "rlas_example.copc.laz"
    copc = laspy.read(source)
    other = laspy.LasData(laspy.LasHeader(point_format=6))
    other.header.add_crs(copc.header.parse_crs())
    other.write(tmp_path / "empty.laz")
    assert main(["delineate", *map(str, (source, tmp_path / "empty.laz", "-o", tmp_path))]) == 0
    copy = laspy.read(tmp_path / "points" / "rlas_example.laz")
    assert np.array_equal(copy.xyz, copc.xyz)
    assert "copc" not in {record.user_id for record in (*copy.vlrs, *copy.evlrs)}


@pytest.mark.parametrize("kind", ["uint8", "float64"])
def test_our_two_dimensions_are_32_bit_and_unscaled_whatever_the_input_had(
    xyz, write_las, tmp_path, kind
):
    scaled = {"scales": np.array([0.1]), "offsets": np.array([0.0])}
    names = ["treeID", "HeightAboveGround"]
    extra = [laspy.ExtraBytesParams(name, kind, **scaled) for name in names]
    copy = delineate(write_las(tmp_path / "a.las", *xyz, extra=extra), tmp_path)
    written = {d.name: (d.num_bits, d.scales) for d in copy.point_format.extra_dimensions}
    assert written == dict.fromkeys(names, (32, None))
    assert copy.treeID.max() == 2


def test_a_missing_laz_back_end_is_named_on_the_command_line(sample_laz, tmp_path):
    program = "import sys; sys.modules.update(lazrs=None, laszip=None); import crowncut.__main__"
    words = [sys.executable, "-c", program, "delineate", sample_laz, "-o", tmp_path]
    done = subprocess.run(words, capture_output=True, text=True)
    assert done.returncode == 2
    (message,) = done.stderr.splitlines()
    assert "lazrs" in message
    assert "pip" in message
