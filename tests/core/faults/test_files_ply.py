import laspy
import numpy as np
import pytest

import crowncut
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.io.clouds import ply, read_cloud
from crowncut.core.io.clouds.catalogue import open_catalogue
from crowncut.core.io.clouds.simulated import write_scan

ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}
TYPES = {"f8": "double", "f4": "float", "u1": "uchar", "i2": "int16", "i4": "int"}
FACES = "element face 2\nproperty list uchar int vertex_indices\n"


def write_ply(path, columns, form="binary_little_endian", faces="", newline="\n"):
    """`faces` is "before" or "after" the vertices, for a mesh."""
    order = ORDERS[form]
    kinds = {name: values.dtype.str[1:] for name, values in columns.items()}
    rows = np.rec.fromarrays(list(columns.values()), [(n, order + k) for n, k in kinds.items()])
    vertices = f"element vertex {len(rows)}\n"
    vertices += "".join(f"property {TYPES[kind]} {name}\n" for name, kind in kinds.items())
    if order:
        body, mesh = rows.tobytes(), 2 * (b"\3" + np.arange(3, dtype=order + "i4").tobytes())
    else:
        body = "".join(" ".join(map(str, row)) + newline for row in rows.tolist()).encode()
        mesh = 2 * f"3 0 1 2{newline}".encode()
    elements, data = {
        "": (vertices, body),
        "before": (FACES + vertices, mesh + body),
        "after": (vertices + FACES, body + mesh),
    }[faces]
    header = f"ply\nformat {form} 1.0\ncomment no end_header yet\n{elements}end_header\n"
    path.write_bytes(header.replace("\n", newline).encode() + data)
    return path


@pytest.fixture
def xyz():
    values = np.random.default_rng(0).uniform(0, 30, (3, 400)) + np.c_[[321_000, 4_097_000, 900]]
    return dict(zip("xyz", values.round(2)))


def warnings_of(job):
    return [note.text for note in job.notes if note.warning and "CRS" not in note.text]


@pytest.mark.parametrize("form", ORDERS)
@pytest.mark.parametrize(("faces", "newline"), [("", "\n"), ("after", "\r\n"), ("before", "\r")])
def test_every_form_gives_the_points_and_their_properties(
    tmp_path, monkeypatch, xyz, form, faces, newline
):
    monkeypatch.setattr(ply, "RUN_BYTES", 5000)
    count = np.arange(400)
    columns = {
        "red": count.astype("u1"),
        "z": xyz["z"],
        "scalar_Classification": (count % 6).astype("f4"),
        "y": xyz["y"],
        "scalar_treeID": count.astype("i2"),
        "x": xyz["x"],
    }
    job = Job()
    cloud = read_cloud(write_ply(tmp_path / "a.PLY", columns, form, faces, newline), job)
    assert len(cloud.chunks) > 1
    for axis, values in xyz.items():
        np.testing.assert_allclose(getattr(cloud.returns, axis), values, rtol=0, atol=1e-6)
    assert cloud.returns.classification.tolist() == (count % 6).tolist()
    assert cloud.tree_ids().tolist() == count.tolist()
    assert cloud.features("colours")[:, 0].tolist() == (count % 256).tolist()
    assert not warnings_of(job)


def test_a_ply_gives_the_trees_of_its_las(tmp_path, scan):
    write_scan(tmp_path / "a.las", scan((8, 8, 15, 3, 5, 1), (20, 19, 18, 4, 6, 0)), Job())
    las = laspy.read(tmp_path / "a.las")
    columns = {axis: np.asarray(las[axis]) for axis in "xyz"}
    path = write_ply(tmp_path / "b.ply", columns | {"class": np.asarray(las.classification)})
    written = crowncut.delineate_survey(path, tmp_path / "out", crs="EPSG:32632")
    expected = crowncut.delineate(tmp_path / "a.las")
    assert written.count == len(expected.trees) == 2
    assert np.mean(laspy.read(written.points).treeID == expected.tree_id) > 0.99


@pytest.mark.parametrize("form", ["ascii", "binary_big_endian"])
def test_coordinates_that_lost_their_centimetres_get_one_warning(tmp_path, xyz, form):
    singles = {axis: values.astype("f4") for axis, values in xyz.items()}
    paths = [write_ply(tmp_path / name, singles, form) for name in ("a.ply", "b.ply")]
    for read in (lambda job: read_cloud(paths[0], job), lambda job: open_catalogue(paths, job)):
        read(job := Job())
        (warning,) = warnings_of(job)
        assert "32-bit floats" in warning
        assert "0.25" in warning


def test_floats_that_are_small_or_written_in_full_get_no_warning(tmp_path, xyz):
    local = {axis: (values % 1000).astype("f4") for axis, values in xyz.items()}
    full = write_ply(tmp_path / "full.ply", xyz, "ascii")
    full.write_bytes(full.read_bytes().replace(b"double", b"float"))
    open_catalogue([write_ply(tmp_path / "local.ply", local), full], job := Job())
    assert not warnings_of(job)


@pytest.mark.parametrize("form", ["ascii", "binary_little_endian"])
def test_vertices_without_coordinates_are_counted_and_left_out(tmp_path, xyz, form):
    xyz["y"][:7] = np.nan
    assert len(read_cloud(write_ply(tmp_path / "a.ply", xyz, form), job := Job()).returns) == 393
    assert "left out: 7" in job.notes[0].text


@pytest.mark.parametrize("form", ["ascii", "binary_little_endian"])
@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        (b"vertex 400", b"vertex 99999999999", "400 of 99,999,999,999"),
        (b"vertex 400", b"vertex 40", "more than the 40"),
        (b"vertex 400", b"vertex -1", "vertex -1"),
        (b"vertex 400", b"vertex 0", "no point"),
        (b"double z", b"quad z", "quad z"),
        (b"double z", b"double w", "no vertices with x, y and z"),
        (b"\nend_header", b"\n", "no end"),
        (b"ply\n", b"<html>", "does not begin as a PLY"),
    ],
)
def test_a_false_header_is_refused(tmp_path, xyz, form, old, new, reason):
    path = write_ply(tmp_path / "a.ply", xyz, form)
    path.write_bytes(path.read_bytes().replace(old, new, 1))
    with pytest.raises(InputError, match=reason):
        read_cloud(path, Job())


def test_a_line_that_is_no_vertex_is_named(tmp_path, xyz):
    lines = write_ply(tmp_path / "a.ply", xyz, "ascii").read_text().split("\n")
    lines[99] = "1 2"
    (tmp_path / "a.ply").write_text("\n".join(lines))
    with pytest.raises(InputError, match="line 100 is '1 2'"):
        read_cloud(tmp_path / "a.ply", Job())
