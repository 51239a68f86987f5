import json
import pickle
import struct
import zipfile

import numpy as np
import pyproj
import pytest
from laspy.vlrs.known import WktCoordinateSystemVlr

from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.catalogue import open_catalogue
from crowncut.core.io.clouds.listing import cloud_paths
from crowncut.core.io.clouds.read import read_cloud

UTM = "EPSG:32632"


@pytest.fixture
def tile(tmp_path, write_las):
    def tile(name, crs=UTM, x=500_000, y=5_200_000, side=10, **header):
        steps = np.array([0, side / 2, side])
        return write_las(tmp_path / name, x + steps, y + steps, [1, 2, 3], crs, **header)

    return tile


def names(paths):
    return [path.name for path in paths]


def write_vpc(path, *hrefs):
    overview = {"href": "./overview.copc.laz", "roles": ["overview"]}
    items = [{"assets": {"overview": overview, "data": {"href": href}}} for href in hrefs]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    return path


def test_a_folder_gives_its_own_visible_clouds_but_not_the_outputs(tmp_path, sample_laz):
    (tmp_path / "deeper.laz").mkdir()
    for name in ("b.LAS", "a.laz", "._a.laz", "a.txt", "points.laz", "deeper.laz/c.laz"):
        (tmp_path / name).touch()
    output = tmp_path / "points.laz"
    assert names(cloud_paths([tmp_path], Job(), [output])) == ["a.laz", "b.LAS", "points.laz"]
    output.write_bytes(sample_laz.read_bytes())
    assert names(cloud_paths([tmp_path], Job(), [output])) == ["a.laz", "b.LAS"]


@pytest.mark.parametrize("alias", ["link.laz", "./a.laz"])
def test_neither_order_nor_repeats_matter(tmp_path, tile, monkeypatch, link, alias):
    a, b = tile("a.laz"), tile("b.laz")
    if alias == "link.laz":
        link(tmp_path / alias, a)
    monkeypatch.chdir(tmp_path)
    given = [tmp_path / alias, b, a.relative_to(tmp_path), tmp_path]
    assert cloud_paths(given, Job()) == cloud_paths(given[::-1], Job()) == [a, b]
    assert not open_catalogue([a, a], Job()).several
    assert open_catalogue([a, b], Job()).name == "2 files"


def test_an_empty_folder_is_refused_and_its_subfolders_mentioned(tmp_path):
    with pytest.raises(InputError, match=r"holds no \.las, \.laz or \.xyz files\. "):
        cloud_paths([tmp_path], Job())
    (tmp_path / "2024").mkdir()
    with pytest.raises(InputError, match="subfolders"):
        cloud_paths([tmp_path], Job())


def test_the_index_that_qgis_makes_is_left_out(tmp_path, tile):
    for name in ("a.las", "a.copc.laz", "b.copc.laz"):
        tile(name)
    job = Job()
    catalogue = open_catalogue([tmp_path], job)
    assert names(file.path for file in catalogue.files) == ["a.las", "b.copc.laz"]
    assert [note.text.split()[0] for note in job.notes] == ["a.copc.laz"]
    assert (catalogue.name, catalogue.several) == (tmp_path.name, True)


def test_a_virtual_point_cloud_gives_its_files(tmp_path, tile):
    a, b, c = tile("a.laz"), tile("b b.laz"), tile("c.laz")
    (tmp_path / "in").mkdir()
    vpc = write_vpc(tmp_path / "in" / "all.VPC", "../a.laz", b.as_uri(), str(c), "./gone.laz")
    catalogue = open_catalogue([vpc], Job())
    assert [file.path for file in catalogue.files] == [a, b, c]
    assert "gone.laz does not exist" in catalogue.faults[0]


def write_vpz(path, **members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return path


def test_a_zipped_virtual_point_cloud_gives_the_files_beside_it(tmp_path, tile):
    a, b, _ = tile("a.laz"), tile("b.laz"), tile("c.laz")
    text = write_vpc(tmp_path / "plain.vpc", "./a.laz", "./b.laz").read_text()
    vpz = write_vpz(tmp_path / "all.VPZ", **{"other name.vpc": text, "__MACOSX/._a.vpc": ""})
    assert [file.path for file in open_catalogue([vpz], Job()).files] == [a, b]


@pytest.mark.parametrize("fault", ["none", "two", "cut", "spoilt", "huge"])
def test_a_bad_zipped_virtual_point_cloud_is_refused(tmp_path, monkeypatch, fault):
    text = write_vpc(tmp_path / "plain.vpc", "./a.laz").read_text()
    members = {"none": ["a.txt"], "two": ["a.vpc", "b.vpc"]}.get(fault, ["a.vpc"])
    vpz = write_vpz(tmp_path / "a.vpz", **dict.fromkeys(members, text))
    whole = vpz.read_bytes()
    damaged = {"cut": whole[:-30], "spoilt": whole[:50] + bytes(20) + whole[70:]}
    vpz.write_bytes(damaged.get(fault, whole))
    if fault == "huge":
        monkeypatch.setattr("crowncut.core.io.clouds.vpc.MAX_UNZIPPED_BYTES", len(text) - 1)
    with pytest.raises(InputError, match=r"a\.vpz is not a zipped virtual point cloud"):
        cloud_paths([vpz], Job())


@pytest.mark.parametrize("href", ["https://tiles.invalid/a.laz?key=1", "/vsis3/bucket/a.laz"])
def test_remote_files_are_refused(tmp_path, href):
    with pytest.raises(InputError, match=r"a\.laz, and only local files"):
        cloud_paths([write_vpc(tmp_path / "a.vpc", href)], Job())


@pytest.mark.parametrize(
    "text", ["", "[]", "{}", '{"features": []}', '{"features": [{"assets": {"data": 1}}]}']
)
def test_a_bad_virtual_point_cloud_is_refused(tmp_path, text):
    (tmp_path / "a.vpc").write_text(text)
    with pytest.raises(InputError, match=r"a\.vpc"):
        cloud_paths([tmp_path / "a.vpc"], Job())


def test_bad_files_are_listed_unless_there_are_no_others(tmp_path, tile):
    cut, text = tile("cut.las"), tmp_path / "text.laz"
    cut.write_bytes(cut.read_bytes()[:-5])
    text.write_text("x,y,z")
    with pytest.raises(InputError, match=r"^cut\.las is cut short.*2 of 3"):
        open_catalogue([cut], Job())
    with pytest.raises(InputError, match="None of the 2 files"):
        open_catalogue([tmp_path], Job())
    tile("good.laz")
    catalogue = open_catalogue([tmp_path], Job())
    assert [fault.split()[0] for fault in catalogue.faults] == ["cut.las", "text.laz"]
    assert pickle.loads(pickle.dumps(catalogue)) == catalogue


@pytest.mark.parametrize("code", [32632, 2154, 2193, 2263, 3006])
def test_one_crs_may_be_written_in_any_way(tmp_path, tile, write_las, code):
    crs = pyproj.CRS(code)
    x, y = pyproj.Proj(crs)(crs.area_of_use.west, crs.area_of_use.south)
    tile("keys.las", crs, x, y)
    tile("wkt2.laz", crs, x, y, version="1.4", scale=0.001)
    for dialect in ("WKT1_GDAL", "WKT1_ESRI"):
        tile(f"{dialect}.laz", None, x, y, vlrs=[WktCoordinateSystemVlr(crs.to_wkt(dialect))])
    write_las(tmp_path / "0 empty.laz", [], [], [], "EPSG:4326")
    job = Job()
    catalogue = open_catalogue([tmp_path], job)
    assert [file.count for file in catalogue.files] == [0, 3, 3, 3, 3]
    assert all(file.frame == catalogue.frame for file in catalogue.files)
    assert ["--vertical-unit" in note.text for note in job.notes] == [True] * (code == 2263)


def test_different_systems_are_refused_unless_one_is_given(tmp_path, tile):
    tile("a.laz")
    tile("b.laz", "EPSG:32633")
    with pytest.raises(InputError, match=r"a\.laz is in .*32N and b\.laz is in .*33N.*Reproject"):
        open_catalogue([tmp_path], Job())
    assert all(file.crs_given for file in open_catalogue([tmp_path], Job(), pyproj.CRS(UTM)).files)


def test_files_without_a_crs_get_one_warning_and_the_crs_of_the_others(tmp_path, tile):
    tile("a.laz", None)
    tile("b.laz", None)
    job = Job()
    assert open_catalogue([tmp_path], job).frame.crs is None
    assert len(job.notes) == 1
    tile("c.laz", "EPSG:2263")
    job = Job()
    files = open_catalogue([tmp_path], job).files
    assert [note.warning for note in job.notes if "no readable CRS" in note.text] == [True]
    assert files[0].frame == files[2].frame
    assert files[0].bounds.west == pytest.approx(500_000 * 1200 / 3937)


def test_heights_keep_the_unit_of_their_own_file(tmp_path, tile):
    tile("a.laz", version="1.4")
    tile("b.laz", f"{UTM}+6360", version="1.4")
    files = open_catalogue([tmp_path], Job()).files
    assert [file.frame.vertical for file in files] == pytest.approx([1, 1200 / 3937])


def test_web_mercator_has_one_scale_and_a_warning_if_it_varies(tmp_path, tile):
    tile("a.laz", "EPSG:3857", y=8_300_000)
    tile("b.laz", "EPSG:3857", y=8_500_000)
    job = Job()
    files = open_catalogue([tmp_path], job).files
    assert [file.frame.horizontal for file in files] == pytest.approx([0.50084] * 2, rel=1e-5)
    assert "varies" in job.notes[0].text


@pytest.mark.parametrize("extent", [(0, 0, 0, 0), (9, 1, 9, 1), (6e5, 0, 9e6, 0), (np.nan,) * 4])
def test_a_wrong_extent_in_the_header_does_not_change_the_frame(tile, extent):
    mercator = tile("a.laz", "EPSG:3857", y=8_400_000)
    degrees = tile("b.laz", None, x=147, y=42, side=0.01, scale=1e-6)
    for path in (mercator, degrees):
        data = bytearray(path.read_bytes())
        struct.pack_into("<4d", data, 179, *extent)
        path.write_bytes(data)
    (file,) = open_catalogue([mercator], Job()).files
    assert file.frame == read_cloud(mercator, Job()).frame
    assert file.bounds.south == pytest.approx(8_400_000 * 0.50084, rel=1e-5)
    with pytest.raises(InputError, match="in degrees"):
        open_catalogue([degrees], Job())


def test_the_stamp_changes_with_the_file(tile):
    stamps = [open_catalogue([tile("a.las", x=x)], Job()).files[0].stamp for x in (5e5, 6e5)]
    assert stamps[0] != stamps[1]
