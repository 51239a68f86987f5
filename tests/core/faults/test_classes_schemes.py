"""Classes as agencies use them, on a simulated plot and on a real one with a yard beside it."""

import json
import re
from dataclasses import replace

import numpy as np
import pytest

import crowncut
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.base.schemes import NEW_FORMAT
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.io.settings_file import read_settings
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.workflows.survey import blocks

pytestmark = pytest.mark.once

SIDE = 30  # Of the plot, and of the yard to its east.


@pytest.fixture(scope="module", params=["simulated", "real"])
def plot(request):
    """Rows of x and y from the corner, height, and class 2 or 5."""
    if request.param == "real":
        returns = read_cloud(request.getfixturevalue("chablais"), Job()).returns
    else:
        returns = request.getfixturevalue("survey").returns
    x, y = returns.x - returns.x.min(), returns.y - returns.y.min()
    rows = np.flatnonzero((x < SIDE) & (y < SIDE))
    cut = Returns(x[rows], y[rows], returns.z[rows], returns.classification[rows], rows < 0)
    terrain = find_terrain(cut, Settings(), Job())
    table = np.c_[cut.x, cut.y, terrain.points.height, np.where(terrain.is_ground, 2, 5)]
    return table[~terrain.is_noise]


def sheet(box, z, code, density=6):
    west, south, east, north = box
    count = int(density * (east - west) * (north - south))
    rng = np.random.default_rng(count)
    x, y = rng.uniform([west, south], [east, north], (count, 2)).T
    return np.c_[x, y, z + rng.normal(0, 0.02, count), np.full(count, code)]


def yard(*things):
    """The things, and the ground that is not under a house."""
    ground = sheet((SIDE, 0, 2 * SIDE, SIDE), 0, 2, 3)
    return np.vstack([ground[inset(ground) < 0], *things])


def inset(rows):
    """How far each row is inside the walls of the house."""
    return np.minimum(8 - abs(rows[:, 0] - 46), 6 - abs(rows[:, 1] - 15))


def house(density, pitch=0.0):
    roof = sheet((38, 9, 54, 21), 9, 6, density)
    roof[:, 2] -= pitch * abs(roof[:, 1] - 15)
    return roof


def pylon(code):
    rng = np.random.default_rng(0)
    z = rng.uniform(1, 28, 400)
    xy = [46, 15] + rng.uniform(-1, 1, (400, 2)) * (3 - z[:, None] / 14)
    return np.c_[xy, z, np.full(400, code)]


def bridge(code):
    return sheet((36, 11, 58, 18), 9, code, 1.5)  # Too thin to be found by its shape alone.


def viaduct(code):
    deck = sheet((31, 5, 60, 24), 9, code, 8)
    deck[:, 2] += np.random.default_rng(0).normal(0, 0.1, len(deck)) + 1.2 * (deck[:, 1] < 5.5)
    deck[::20, 2] += 1.5  # Traffic.
    return deck


def power_line(code):
    x, y, z = np.mgrid[32:60:0.5, 10:20:3, 15:22:3].reshape(3, -1)
    return np.c_[x, y, z, np.full(len(x), code)]


def returns_of(*parts, scheme=0):
    x, y, z, classes = np.vstack(parts).T
    codes = classes.astype(np.uint8)
    return Returns(x + 5e5, y + 5e6, z + 300, codes, x < -1, np.full(len(x), scheme, np.uint8))


def crowns_in(returns, **settings):
    """Which points may be in a tree, and the notes."""
    job = Job()
    terrain = find_terrain(returns, Settings(remove_noise=False, **settings), job)
    return terrain.is_vegetation & (terrain.points.height > 2), job.notes


def check_only_the_plot_is_left(plot, returns, **settings):
    crowns, notes = crowns_in(returns, **settings)
    assert crowns[: len(plot)][plot[:, 2] > 2.5].all()
    assert not crowns[len(plot) :].any()
    assert not any(note.warning for note in notes)
    return " ".join(note.text for note in notes)


@pytest.mark.parametrize("flagged", [False, True])
def test_overlap_points_are_building_on_a_roof_and_foliage_in_a_crown(plot, flagged):
    returns = returns_of(plot, yard(house(2, 0.6)))
    second = np.arange(len(returns)) % 2 == 0
    on_roof = (second & (returns.classification == 6)).sum()
    returns.classification[second] = 1 if flagged else 12
    returns = replace(returns, is_overlap=second & flagged)
    notes = check_only_the_plot_is_left(plot, returns, remove_structures=False)
    assert f"{on_roof} in class {1 if flagged else 12}" in notes


@pytest.mark.parametrize(("density", "pitch", "parapet"), [(8, 0, 0), (1, 0, 1), (2, 0.7, 0)])
def test_eaves_and_parapets_in_a_vegetation_class_are_no_trees(plot, density, pitch, parapet):
    roof = house(density, pitch)
    roof[inset(roof) < 0.8, 2:] += [parapet, -1]
    check_only_the_plot_is_left(plot, returns_of(plot, yard(roof)))


@pytest.mark.parametrize("density", [1.5, 8])
def test_a_tree_that_overhangs_a_roof_stays_while_the_far_eaves_go(scan, density):
    survey = scan((15, 15, 14, 5, 6, 0), density=density)
    x, y, z = (axis - axis.min() for axis in (survey.returns.x, survey.returns.y, survey.returns.z))
    tree = np.c_[x + 21, y, z, np.full(len(x), 5)][survey.tree_id > 0]
    tree = tree[(inset(tree) < 0) | (tree[:, 2] > 9.3)]
    roof = house(density)
    roof[inset(roof) < 0.8, 3] = 5
    crowns = crowns_in(returns_of(tree, roof, yard(sheet((20, 0, SIDE, SIDE), 0, 2))))[0]
    assert (inset(tree) > 0).sum() > 10
    assert crowns[: len(tree)].mean() > 0.95
    assert not crowns[len(tree) :][: len(roof)][roof[:, 0] > 45].any()


@pytest.mark.parametrize(
    ("thing", "code", "scheme"),
    [
        *((pylon, code, NEW_FORMAT) for code in (64, 65)),
        *((pylon, code, 0) for code in (14, 15)),
        *((bridge, code, 0) for code in (17, 26)),
        (bridge, 67, NEW_FORMAT),
        (viaduct, 26, 0),
        (power_line, 14, 0),
    ],
)
def test_pylons_and_bridges_are_counted_and_left_out_in_any_format(plot, thing, code, scheme):
    trees = np.c_[plot[:, :3], np.where(plot[:, 3] == 5, 1, 2)]  # As in the Netherlands.
    returns = returns_of(trees, yard(thing(code)), scheme=scheme)
    notes = check_only_the_plot_is_left(plot, returns, remove_structures=False)
    assert f"{len(thing(code)):,} in class {code}." in notes


@pytest.mark.parametrize(("code", "scheme"), [(13, NEW_FORMAT), (15, NEW_FORMAT), (13, 0), (26, 0)])
def test_foliage_in_a_class_of_objects_is_kept(plot, code, scheme):
    returns = returns_of(plot, scheme=scheme)
    expected = crowns_in(returns)[0]
    returns.classification[plot[:, 3] == 5] = code
    crowns, notes = crowns_in(returns)
    assert np.array_equal(crowns, expected)
    said = f"Class {code} stands for things other than trees, but its {(plot[:, 3] == 5).sum():,}"
    assert [note.text.startswith(said) for note in notes if note.warning] == [True] * bool(scheme)
    assert not crowns_in(returns, ignored_classes=code)[0].any()


@pytest.mark.parametrize("code", [6, 7, "withheld"])
def test_foliage_that_stays_left_out_is_named_with_its_count(plot, code):
    returns, leaves = returns_of(plot), plot[:, 3] == 5
    if code == "withheld":
        returns.withheld[leaves] = True
    else:
        returns.classification[leaves] = code
        check_only_the_plot_is_left(plot, returns, tree_classes=[code])
    (warning,) = (note.text for note in crowns_in(returns)[1] if note.warning)
    assert re.search(f"{code} (flag )?took out {leaves.sum():,} points", warning)


@pytest.mark.parametrize(
    ("crs", "north", "code", "country"),
    [
        ("EPSG:25832", 5.7e6, 20, "Germany"),
        ("EPSG:25832", 6.6e6, 20, None),  # Norway.
        ("EPSG:28992", 4.5e5, 26, "the Netherlands"),
        ("EPSG:2056", 1.2e6, 27, "Switzerland"),
        ("EPSG:3067", 6.9e6, 15, "Finland"),
        ("EPSG:2154", 6.5e6, 64, "France"),
    ],
)
def test_the_crs_tells_what_a_class_stands_for(write_las, tmp_path, crs, north, code, country):
    x, y, z, classes = yard(pylon(code)[:90]).T
    path = tmp_path / "a.las"
    write_las(path, x + 5e5, y + north, z, crs, version="1.4", classification=classes.astype("u1"))
    crowns, notes = crowns_in(read_cloud(path, Job()).returns, remove_structures=False)
    assert crowns.any() == (country == "Germany")
    assert re.findall(r"scheme of (.*) \(", str(notes)) == ([country] if country else [])


def test_the_listed_ground_classes_take_the_place_of_class_2(plot):
    returns = returns_of(plot)
    expected = find_terrain(returns, Settings(), Job())
    returns.classification[:] = np.where(plot[:, 3] == 2, 7 + np.arange(len(plot)) % 2, 2)
    terrain = find_terrain(returns, Settings(ground="delivered", ground_classes="7-8"), Job())
    assert np.array_equal(terrain.points.height, expected.points.height)
    assert np.array_equal(terrain.is_vegetation, expected.is_vegetation)


def test_a_list_of_classes_has_one_meaning_however_it_is_written(tmp_path):
    stored = {
        "format": "crowncut-settings",
        "version": 1,
        "settings": {"tree_classes": [15, 13, 14]},
    }
    (tmp_path / "a.json").write_text(json.dumps(stored))
    forms = ("13-15", "15; 13 14", (13, 14, 15), read_settings(tmp_path / "a.json")["tree_classes"])
    assert {Settings(tree_classes=form).tree_classes for form in forms} == {"13,14,15"}
    for wrong in ("256", "5-3", "-1", "2.8", "trees", True, [1.5], None):
        with pytest.raises(InputError, match="classes from 0 to 255"):
            Settings(tree_classes=wrong)
    with pytest.raises(InputError, match="Class 8 is in both ground_classes and ignored_classes"):
        Settings(ground_classes="2,8", ignored_classes=8)


def test_no_trees_says_where_every_point_went():
    ground, shrubs = yard(), sheet((32, 1, 36, 5), 1, 3)
    twig, masked = sheet((33, 25, 33.5, 25.5), 5, 5, 40), sheet((56, 1, 58, 3), 1, 3)
    returns = returns_of(masked, ground, shrubs, twig, house(6), sheet((31, 1, 33, 2), -9, 7))
    job = Job()
    returns = replace(returns, masked=np.arange(len(returns)) < len(masked))
    delineate(returns, Settings(remove_noise=False, remove_structures=False), job)
    assert re.search(
        f"Where the {len(returns):,} points went: {len(ground):,} ground; 24 masked; 96 under the "
        "minimum height; 10 in (fragments|no crown); 1,152 in class 6; 12 in class 7.$",
        job.notes[-1].text,
    )


@pytest.mark.filterwarnings("ignore::crowncut.CrownCutWarning")
def test_a_survey_counts_each_point_once_and_says_so_once(write_las, tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "WIDEST_BLOCK", 60)
    one = yard(house(2), pylon(64))
    rows = np.vstack([one + np.array([east, 0, 0, 0]) for east in (0, 30, 60, 90)])
    x, y, z, classes = rows.T
    path = tmp_path / "a.las"
    codes = classes.astype("u1")
    write_las(path, x + 499_200, y + 5e6, z, "EPSG:32632", version="1.4", classification=codes)
    crowncut.delineate_survey(
        path, tmp_path / "out", points=False, workers=1, tile_size=30, remove_noise=False
    )
    report = (tmp_path / "out" / "report.html").read_text("utf-8")
    lost = "1,536 in class 6; 1,600 in class 64."
    assert re.findall("for their class: ([^<]*)", report) == [lost]
    assert f"Where the {len(x):,} points went: {(codes == 2).sum():,} ground; {lost}" in report
