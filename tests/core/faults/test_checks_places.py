"""Coordinates that their CRS belies, and ids that are used in separate places."""

import numpy as np
import pyproj
import pytest

import crowncut
from crowncut.cli import main
from crowncut.core.base.area_of_use import warn_of_wrong_crs
from crowncut.core.base.job import Job
from crowncut.core.base.raster import Bounds
from crowncut.core.trees.repeated_ids import find_parts, join_parts, split_repeated_ids
from crowncut.core.workflows.survey.stages import Stages


def said_of(code, x, y, side=100.0):
    job, crs = Job(), pyproj.CRS(pyproj.CRS(code).to_wkt("WKT1_GDAL"))
    warn_of_wrong_crs(crs, Bounds(x, y, x + side, y + side), "a.laz", job)
    return [note.text for note in job.notes]


@pytest.fixture(scope="module")
def tree(scan):
    """The x, y and z of a plot of one tree, from the plot's corner."""
    returns = scan((10, 10, 15, 3, 5, 1), size=20, density=3).returns
    return returns.x - returns.x.min(), returns.y - returns.y.min(), returns.z


def test_eastings_with_the_zone_before_them_are_named_with_their_crs(tree, tmp_path, capsys):
    path = tmp_path / "a.xyz"
    np.savetxt(path, np.add(np.transpose(tree), [32_321_193, 5_697_730, 0]), "%.2f")
    assert main(["delineate", str(path), "--crs", "EPSG:25832", "-o", str(tmp_path / "out")]) == 0
    assert "".join(capsys.readouterr()).count("(--crs) to EPSG:4647") == 1
    assert not said_of(4647, 32_321_193, 5_697_730)


@pytest.mark.parametrize(
    ("place", "remedy"),
    [
        ((25833, 33_400_000, 5_800_000), "EPSG:5650"),
        ((4647, 400_000, 5_800_000), "EPSG:25832"),
        ((2154, 6_581_000, 974_000), "swapped"),
        ((31467, 5_400_000, 3_500_000), "swapped"),
        ((32632, 9.1, 47.2, 0.001), "degrees"),
        ((2227, 1_850_000, 640_000), "--horizontal-unit"),
        ((2154, 321_000, 4_097_000), "--crs"),
    ],
)
def test_the_likely_cause_is_named(place, remedy):
    (said,) = said_of(*place)
    assert "far outside" in said and remedy in said


@pytest.mark.parametrize(
    ("code", "longitude", "latitude"),
    [
        (25833, 31.1, 70.4),  # Vardø, two zones east of the one that Norway is mapped in.
        (31281, 10.0, 47.2),  # Longitudes count from Ferro.
        (27572, 2.0, 47.0),  # Angles are in grads.
        (5514, 15.0, 50.0),  # Coordinates are negative.
        (3460, -179.5, -17.0),  # The area crosses the date line.
        (2227, -122.0, 37.5),  # Feet.
        (3413, -45.0, 72.0),  # The area is a polar cap.
    ],
)
def test_real_places_pass(code, longitude, latitude):
    place = pyproj.Transformer.from_crs(4326, code, always_xy=True).transform(longitude, latitude)
    assert not said_of(code, *place)


@pytest.mark.parametrize(
    ("crs", "corner", "other", "refusal"),
    [
        (2154, (974_000, 6_581_000), (321_000, 4_097_000), r"b\.las has no CRS.*cannot be in"),
        (32611, (321_000, 4_097_000), (974_000, 6_581_000), r"a\.las and b\.las lie 2,568 km"),
    ],
)
@pytest.mark.filterwarnings("ignore::crowncut.CrownCutWarning")
def test_a_tile_in_another_crs_that_states_none_is_refused_before_any_work(
    tree, write_las, tmp_path, monkeypatch, crs, corner, other, refusal
):
    x, y, z = tree
    paths = [
        write_las(tmp_path / "a.las", x + corner[0], y + corner[1], z, f"EPSG:{crs}"),
        write_las(tmp_path / "b.las", x + other[0], y + other[1], z),
    ]
    monkeypatch.delattr(Stages, "split")
    with pytest.raises(crowncut.CrownCutError, match=refusal):
        crowncut.delineate_survey(paths, tmp_path / "out")


def test_merged_tiles_that_each_count_from_1_give_every_tree_once(survey):
    ids, x, y = survey.tree_id, survey.returns.x, survey.returns.y
    true = np.r_[ids, np.where(ids > 0, ids + ids.max(), 0)]
    job = Job()
    found = split_repeated_ids(np.r_[ids, ids], np.r_[x, x + 50], np.r_[y, y], job)
    assert len(np.unique(np.c_[true, found], axis=0)) == len(set(true)) == len(set(found))
    assert np.array_equal(found[: len(ids)], ids)
    assert [note.warning for note in job.notes] == [True]


def test_one_id_on_two_crowns_is_split_but_strays_and_limbs_are_not():
    crown = np.random.default_rng(0).uniform(0.1, 4.9, (2, 50))
    # Id 7 has two crowns, 8 a crown and a far stray point, and 9 a crown and a near limb.
    x = np.r_[crown[0], crown[0] + 40, crown[0], 60, crown[0], crown[0] + 10]
    y = np.r_[crown[1], crown[1], crown[1], 0, crown[1], crown[1]]
    ids = np.repeat([7, 8, 9], [100, 51, 100])
    found = split_repeated_ids(ids, x, y, Job())
    assert np.array_equal(found, np.repeat([7, 10, 8, 9], [50, 50, 51, 100]))


def test_the_parts_of_blocks_join_into_those_of_the_whole(survey):
    ids, x, y = survey.tree_id, survey.returns.x, survey.returns.y
    west = x < np.median(x)
    halves = [find_parts(ids[half], x[half], y[half])[0] for half in (west, ~west)]
    whole = find_parts(ids, x, y)[0]
    assert sum(map(len, halves)) > len(whole)
    joined = join_parts(np.concatenate(halves))[0]
    assert np.array_equal(*(np.sort(parts, order="tree_id") for parts in (joined, whole)))
