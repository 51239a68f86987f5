import gzip
import io
import pickle
import shutil
import struct
import zipfile

import laspy
import numpy as np
import pytest

import crowncut
from crowncut.core.base.errors import InputError, OutputError
from crowncut.core.base.job import Job
from crowncut.core.io import archives, inflating
from crowncut.core.io.clouds import read_cloud
from crowncut.core.io.clouds.catalogue import open_catalogue
from crowncut.core.io.clouds.pieces import pieces_of, read_piece
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.io.clouds.write import labelled_names
from crowncut.core.io.files import Outputs
from crowncut.core.workflows.survey_files import open_inputs


def write_zip(path, members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return path


def patch_entry(path, place, layout, value):
    """Change a field of the first entry in a ZIP's list of files."""
    data = bytearray(path.read_bytes())
    struct.pack_into(layout, data, data.index(b"PK\1\2") + place, value)
    path.write_bytes(data)


def warnings_of(job):
    return [note.text for note in job.notes if note.warning]


@pytest.fixture(scope="module")
def tiles(tmp_path_factory, scan):
    """The bytes of a plot of three trees, whole and in two halves that part the middle tree."""
    path = tmp_path_factory.mktemp("tiles") / "whole.las"
    trees = (6, 8, 15, 3, 5, 1), (15, 20, 18, 4, 6, 0), (24, 7, 12, 3, 4, 1)
    write_scan(path, scan(*trees, density=6), Job())
    found = {"whole.las": path.read_bytes()}
    for name, is_east in (("west.laz", False), ("east.las", True)):
        las = laspy.read(path)
        las.points = las.points[(las.x > np.mean(las.x)) == is_east]
        las.write(path.with_name(name))
        found[name] = path.with_name(name).read_bytes()
    return found


@pytest.fixture
def folder(tmp_path, tiles):
    (tmp_path / "tiles").mkdir()
    (tmp_path / "tiles" / "west.laz").write_bytes(tiles["west.laz"])
    return tmp_path / "tiles"


def test_a_zipped_tile_in_a_folder_is_read_and_nothing_is_left_behind(tmp_path, folder, tiles):
    write_zip(folder / "east.las.zip", {"east.las": tiles["east.las"], "east.prj": "x"})
    written = crowncut.delineate_survey(folder, tmp_path / "out")
    assert written.count == 3
    assert sorted(path.name for path in written.points.iterdir()) == ["east.laz", "west.laz"]
    assert sorted(path.name for path in folder.iterdir()) == ["east.las.zip", "west.laz"]
    assert not list(written.folder.glob(".*"))


def test_a_zip_of_one_real_cloud_is_as_that_cloud(tmp_path, chablais):
    path = write_zip(tmp_path / "a.ZIP", {"d/a.laz": chablais.read_bytes()}, zipfile.ZIP_STORED)
    cloud = crowncut.read_cloud(path)
    assert np.array_equal(cloud.returns.z, laspy.read(chablais).z)
    assert cloud.path == path
    assert not open_catalogue([path], Job()).several


def test_the_pieces_of_a_zip_of_tiles_can_be_read_by_another_process(tmp_path, tiles):
    members = {"a/west.laz": tiles["west.laz"], "b/east.las": tiles["east.las"]}
    path = write_zip(tmp_path / "all.zip", members | {"__MACOSX/a/._west.laz": "x"})
    first, again = (open_catalogue([path], Job()) for _ in range(2))
    assert first.several
    assert [(f.path, f.stamp) for f in first.files] == [(f.path, f.stamp) for f in again.files]
    sent = pickle.dumps([piece for file in first.files for piece in pieces_of(file)])
    archives._read_members.cache_clear()
    z = np.concatenate([read_piece(piece).returns.z for piece in pickle.loads(sent)])
    assert np.array_equal(np.sort(z), np.sort(laspy.read(tiles["whole.las"]).z))
    with pytest.raises(InputError, match="holds 2 clouds"):
        read_cloud(path, Job())


@pytest.mark.parametrize("kind", ["deflate", "stored", "gzip"])
@pytest.mark.parametrize("size", [4000, 4321])
def test_any_part_of_a_packed_file_can_be_read(tmp_path, monkeypatch, kind, size):
    monkeypatch.setattr(inflating, "BLOCK_BYTES", 1000)
    monkeypatch.setattr(inflating, "READ_BYTES", 70)
    random = np.random.default_rng(0)
    data = random.integers(0, 4, size, np.uint8).tobytes()
    if kind == "gzip":
        path = tmp_path / "a.gz"
        path.write_bytes(gzip.compress(data[:2000]) + gzip.compress(data[2000:]))
    else:
        path = write_zip(tmp_path / "a.zip", {"a": data}, 8 * (kind == "deflate"))
    for start, count in random.integers(0, 4500, (30, 2)).tolist():
        with archives.open_input(path / "a") as file:
            assert file.seek(0, io.SEEK_END) == size
            file.seek(start)
            assert file.read(count) == data[start : start + count]


def test_a_text_cloud_is_read_from_gzip(tmp_path):
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(b"x,y,z\n500,600,7.5\n501,601,8\n"))
    assert read_cloud(tmp_path / "a.csv.gz", Job()).returns.z.tolist() == [7.5, 8]


def test_a_tile_that_is_also_unzipped_counts_once_and_its_namesake_counts_too(folder, tiles):
    write_zip(folder / "west.zip", {"west.laz": tiles["west.laz"]})
    write_zip(folder / "1.zip", {"points.las": tiles["east.las"]})
    shutil.copy(folder / "1.zip", folder / "2.zip")
    write_zip(folder / "3.zip", {"points.las": tiles["east.las"].replace(b"LASF\0", b"LASF\1")})
    write_zip(folder / "4.zip", {"points.las": tiles["whole.las"]})
    files = open_catalogue([folder], job := Job()).files
    assert [file.path.parent.name for file in files] == ["1.zip", "3.zip", "4.zip", "tiles"]
    assert not warnings_of(job)


def test_no_name_leads_out_of_the_archive_and_the_archive_is_an_input(tmp_path, tiles):
    names = ["../../a.las", "/etc/b.las", "C:\\..\\c:d.las", "nul.las", "e" * 300 + ".las"]
    path = write_zip(tmp_path / "a.zip", dict.fromkeys(names, tiles["east.las"]))
    files = open_catalogue([path], Job()).files
    assert all(path in file.path.resolve().parents for file in files)
    assert set(labelled_names(files)) == {
        f"{stem}.laz" for stem in ("a", "b", "c_d", "_nul", "e" * 196)
    }
    with pytest.raises(OutputError, match="is an input"):
        Outputs([files[0].path]).check_not_input(path)


@pytest.mark.parametrize(
    ("place", "layout", "value", "reason"),
    [
        (8, "<H", 1, "needs a password"),
        (10, "<H", 9, "packed by deflate64"),
        (16, "<I", 0, "east.las fails its checksum"),
        (20, "<I", 100, "ends too soon"),
        (20, "<I", 2**31, "does not fit"),
        (24, "<I", 100, "fails its checksum"),
        (24, "<I", 2**31, "far more"),
    ],
)
def test_a_false_or_locked_entry_is_refused(tmp_path, tiles, place, layout, value, reason):
    path = write_zip(tmp_path / "a.zip", {"east.las": tiles["east.las"]})
    patch_entry(path, place, layout, value)
    with pytest.raises(InputError, match=rf"a\.zip.*{reason}"):
        open_catalogue([path], Job())


def test_an_archive_that_unpacks_to_a_thousand_times_its_size_is_refused(tmp_path):
    (tmp_path / "a.las.gz").write_bytes(gzip.compress(bytes(6_000_000)))
    for path in (tmp_path / "a.las.gz", write_zip(tmp_path / "a.zip", {"a.las": bytes(6_000_000)})):
        with pytest.raises(InputError, match="far more"):
            read_cloud(path, Job())


def test_a_cut_off_tile_is_a_fault_of_its_survey(folder, tiles):
    path = write_zip(folder / "east.las.zip", {"east.las": tiles["east.las"]})
    path.write_bytes(path.read_bytes()[:-200])
    (folder / "more.las.gz").write_bytes(gzip.compress(tiles["whole.las"])[:-200])
    first, second = open_catalogue([folder], Job()).faults
    assert first.startswith("east.las.zip is cut short")
    assert second.startswith("more.las.gz is cut short")


@pytest.mark.parametrize(
    ("member", "reason"),
    [("b.zip", "other archives"), ("b.tif", "Unzip it to use rasters"), ("b.e57", "format E57")],
)
def test_an_archive_without_clouds_says_what_it_holds(tmp_path, member, reason):
    with pytest.raises(InputError, match=reason):
        open_inputs([write_zip(tmp_path / "a.zip", {member: "x"})], Job())
    with pytest.raises(InputError, match=f"a.zip/{member}"):
        open_inputs([tmp_path], Job())


@pytest.mark.parametrize(
    ("name", "start", "reason"),
    [
        ("a.e57", b"", "E57.*pdal translate"),
        ("a.las", b"ASTM-E57", "E57.*CloudCompare"),
        ("ept.json", b"{}", "EPT.*pdal translate"),
        ("a.ZLAS", b"", "zLAS.*Convert LAS"),
        ("a.rcp", b"PK\3\4", "ReCap"),
        ("a.pcd", b"", "PCD"),
        ("a.tar.gz", b"", "tar.*Unpack"),
        ("a.laz", b"PK\3\4", "End its name in .zip"),
        ("a.laz", b"<!DOCTYPE html>", "web page"),
    ],
)
def test_another_format_is_named_with_its_remedy(tmp_path, name, start, reason):
    (tmp_path / name).write_bytes(start + bytes(400))
    for path in [tmp_path / name, *[tmp_path] * (name == "ept.json")]:
        with pytest.raises(InputError, match=reason):
            open_inputs([path], Job())
        with pytest.raises(InputError, match=reason):
            crowncut.read_cloud(path)


def test_skipped_data_is_named_and_side_files_are_not(folder, tiles):
    data = ["a.laz.crdownload", "b.7z", "c.e57", "d.xyz", "e.zip", "f.las.1", "sub/2024/g.laz"]
    quiet = ["west.lax", "west.laz.xml", "west.e57", "west.laz.bak", "all.lasd", "notes.txt"]
    quiet += ["map.pdf.part", "dtm.tif", "out/points.laz", "out/trees.gpkg", "copy/west.laz"]
    for name in data + quiet:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(b"LASF" if ".las." in name or "bak" in name else b"x")
    write_zip(folder / "index.zip", {"index.shp": "x", "readme.txt": "x"})
    write_zip(folder / "results.zip", {"points.laz": "x", "trees.gpkg": "x"})
    job = Job()
    assert not open_catalogue([folder], job).faults
    named = [text.removeprefix("Not read: ").split(". ")[0] for text in warnings_of(job)]
    assert sorted(", ".join(named).split(", ")) == [*data[:-1], "sub/"]
