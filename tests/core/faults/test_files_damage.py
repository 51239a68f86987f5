import io
import struct

import laspy
import numpy as np
import pytest

import crowncut
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.io.clouds import laz_chunks, read_cloud
from crowncut.core.io.clouds.las_header import read_header
from crowncut.core.io.clouds.las_points import read_chunk_table
from crowncut.core.io.clouds.simulated import write_scan

MAX_X_AT = 179  # The header's extent begins here.


def chunk_spans(path):
    with path.open("rb") as file:
        chunks = read_chunk_table(file, read_header(path))
    return list(zip(chunks.offsets.tolist(), (chunks.offsets + chunks.sizes).tolist()))


def cut_from(source, path, count, point_format):
    with laspy.open(source) as reader:
        las = laspy.LasData(reader.header, reader.read_points(count))
    laspy.convert(las, point_format_id=point_format).write(path)
    return path


def harmful_copies(path, end, *, zeroed):
    """Copies with damage before the byte `end`, in which laspy finds points outside the extent."""
    sound = path.read_bytes()
    for place in range(end - 20, end - 400, -1):
        data = bytearray(sound)
        if zeroed:
            data[place:end] = bytes(end - place)
        else:
            data[place] ^= 4
        try:
            las = laspy.read(io.BytesIO(data), laz_backend=laspy.LazBackend.LazrsParallel)
        except Exception as error:
            assert type(error).__name__ == "LazrsError"
            continue
        beyond = np.maximum(las.header.mins - las.xyz, las.xyz - las.header.maxs).max(axis=1)
        if np.count_nonzero(beyond[-64:] > 1) > 3:
            yield bytes(data)


@pytest.mark.parametrize(("point_format", "zeroed"), [(1, False), (0, True), (6, False), (7, True)])
def test_damage_that_still_decodes_is_refused(tmp_path, real_data, chablais, point_format, zeroed):
    plot = chablais if point_format != 1 else real_data / "unlabelled" / "Topography.laz"
    path = cut_from(plot, tmp_path / "a.laz", 1500, point_format)
    start, end = chunk_spans(path)[0]
    if point_format >= 6:  # The end of the layer of z.
        place, layout = laz_chunks._size_table(laspy.PointFormat(point_format))
        sizes = layout.unpack_from(path.read_bytes(), start + place)
        end = start + place + layout.size + sum(sizes[:2])
    path.write_bytes(next(harmful_copies(path, end, zeroed=zeroed)))
    with pytest.raises(InputError, match=r"a\.laz is cut short or damaged.*garbled"):
        crowncut.read_cloud(path)
    with pytest.raises(InputError, match="garbled"):
        crowncut.delineate_survey(path, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_chunk_that_one_bit_has_moved_is_refused(tmp_path, write_las):
    path = write_las(tmp_path / "a.laz", *np.random.default_rng(0).uniform(5, 50, (3, 50_500)))
    data = bytearray(path.read_bytes())
    data[chunk_spans(path)[0][0] + 2] ^= 1  # The first point's x.
    path.write_bytes(data)
    with pytest.raises(InputError, match="between point 1 and point 50,000"):
        read_cloud(path, Job())


def test_a_copc_node_whose_start_is_zeroed_is_refused(tmp_path, real_data):
    source = real_data / "formats" / "laspy_simple.copc.laz"
    data, (start, _) = bytearray(source.read_bytes()), chunk_spans(source)[5]
    data[start : start + 100] = bytes(100)
    (tmp_path / "a.copc.laz").write_bytes(data)
    with pytest.raises(InputError, match="do not add up"):
        read_cloud(tmp_path / "a.copc.laz", Job())


@pytest.mark.parametrize("point_format", [1, 6])
@pytest.mark.parametrize("strays", [0, 1, 20])
def test_a_stale_extent_or_stray_points_are_no_damage(tmp_path, chablais, point_format, strays):
    path = cut_from(chablais, tmp_path / "a.laz", 1500, point_format)
    las = laspy.read(path)
    stale = np.c_[las.header.maxs - 3, las.header.mins].ravel()
    las.X[1500 - strays :] -= 90_000_000
    las.write(path)
    data = bytearray(path.read_bytes())
    struct.pack_into("<6d", data, MAX_X_AT, *stale)
    path.write_bytes(data)
    assert len(read_cloud(path, Job()).returns) == 1500


def test_no_stream_of_another_program_has_bytes_to_spare(real_data):
    for name in ("rlas_las14_prf6.laz", "laspy_1_4_w_evlr.laz"):
        path = real_data / "formats" / name
        header, (start, end) = read_header(path), chunk_spans(path)[0]
        record = header.vlrs.get("LasZipVlr")[0].record_data
        points = laspy.read(path).points.array
        chunk = laz_chunks.Chunk(path.read_bytes()[start:end], points, header.point_format, record)
        assert not laz_chunks.has_spare_bytes(chunk, b"")
        assert laz_chunks.has_spare_bytes(chunk._replace(points=points[:-50]), b"")


@pytest.mark.parametrize(("count", "lost"), [(340, "d339"), (341, "d339, d340")])
def test_a_full_record_of_dimensions_gives_way_to_the_ids(tmp_path, scan, count, lost):
    write_scan(tmp_path / "a.las", scan((8, 8, 15, 3, 5, 1), size=16, density=6), Job())
    las = laspy.read(tmp_path / "a.las")
    las.remove_extra_dims(list(las.point_format.extra_dimension_names))
    las.add_extra_dims([laspy.ExtraBytesParams(f"d{n}", "u1") for n in range(count)])
    las.d338 = np.full(len(las.points), 7)
    las.write(tmp_path / "a.las")
    with pytest.warns(crowncut.CrownCutWarning, match=f"a.las leaves out: {lost}. "):
        if count == 340:
            crowncut.delineate_survey(tmp_path / "a.las", tmp_path / "out")
        else:
            crowncut.delineate(tmp_path / "a.las").write(tmp_path / "out")
    copy = laspy.read(tmp_path / "out" / "points.laz")
    assert set(copy.treeID) == {0, 1}
    assert set(copy.d338) == {7}


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("321,193.50 4,097,000.25 2,160.10", "321,193.50"),
        ("321.193,50;4.097.000,25;860,1", "321.193,50"),
        ('"321,193.50","4,097,000.25",860.1', "321,193.50"),
        ("321,193.50,4,097,000.25,860.1", "321,193.50"),
        ("2\u2019600\u2019000.5,1\u2019200\u2019000.5,860.1", "2'600'000.5"),
        ("321,193\t4,097,000\t860", "4,097,000"),
    ],
)
def test_separators_for_thousands_are_named(tmp_path, line, number):
    (tmp_path / "a.xyz").write_text(f"{line}\n" * 5, encoding="utf-8")
    with pytest.raises(InputError, match=f"separators for thousands.*as in {number}"):
        read_cloud(tmp_path / "a.xyz", Job())


@pytest.mark.parametrize("line", ["321,193;97,001;860,125", "321.193 97.001 860.125"])
def test_three_decimals_are_no_thousands(tmp_path, line):
    (tmp_path / "a.xyz").write_text(f"{line}\n" * 5)
    assert read_cloud(tmp_path / "a.xyz", Job()).returns.z[0] == pytest.approx(860.125)
