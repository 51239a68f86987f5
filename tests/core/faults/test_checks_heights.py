"""Fog, heights in feet, and trees far above their stand."""

import warnings

import laspy
import numpy as np
import pytest

import crowncut
from crowncut.cli import main
from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.terrain.fog import find_fog
from crowncut.core.trees import last_check
from crowncut.core.trees.table import Trees
from crowncut.core.workflows.survey import blocks

pytestmark = pytest.mark.once

TEAK, MLBS, LPINE = "conifer/TEAK_052", "broadleaf/MLBS_13", "points/LPine3"


@pytest.fixture
def plot(real_data):
    def plot(name):
        las = laspy.read(real_data / "plots" / name / "cloud.laz")
        kept = np.asarray(las.classification) != 7
        return [np.asarray(each)[kept] for each in (las.x, las.y, las.z, las.classification)]

    return plot


@pytest.fixture
def delineate(write_las, tmp_path):
    """The heights of the trees in these points, and the warnings."""

    def delineate(x, y, z, classes, **options):
        x, y = x - x.min() + 500_000, y - y.min() + 5_200_000
        path = write_las(tmp_path / "a.las", x, y, z, "EPSG:32632", classification=classes)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", crowncut.CrownCutWarning)
            trees = crowncut.delineate(path, **options).trees
        said = [str(w.message) for w in caught if w.category is crowncut.CrownCutWarning]
        return trees["height"].tolist(), said

    return delineate


def with_fog(x, y, z, classes, *, above, depth, density, share=1.0):
    """The points, and a layer `above` the highest over the western `share` of them."""
    random = np.random.default_rng(0)
    count = int(density * share * np.ptp(x) * np.ptp(y))
    east, north = random.uniform(0.01, 0.99, (2, count))
    return (
        np.r_[x, x.min() + share * np.ptp(x) * east],
        np.r_[y, y.min() + np.ptp(y) * north],
        np.r_[z, random.normal(z.max() + above, depth, count)],
        np.r_[classes, np.ones(count, np.uint8)],
    )


@pytest.mark.parametrize(
    ("name", "fog"),
    [
        (TEAK, {"above": 35, "depth": 3, "density": 2}),
        (TEAK, {"above": 25, "depth": 3, "density": 0.15, "share": 0.7}),
        (MLBS, {"above": 14, "depth": 0.6, "density": 5}),
    ],
    ids=["sheet", "haze over a part", "thin and low"],
)
def test_fog_is_left_out_and_the_trees_are_those_of_a_clear_day(plot, delineate, name, fog):
    clear, _ = delineate(*plot(name))
    heights, (said,) = delineate(*with_fog(*plot(name), **fog))
    assert heights == clear
    assert "floats" in said and "left out as noise" in said


def test_fog_that_is_kept_is_named(plot, delineate):
    foggy = with_fog(*plot(TEAK), above=35, depth=3, density=2)
    _, (said,) = delineate(*foggy, remove_noise=False)
    assert "floats over the canopy" in said and "Remove noise" in said


@pytest.mark.parametrize("name", [TEAK, MLBS, LPINE])
def test_a_real_canopy_on_bare_stems_is_no_fog(plot, name):
    x, y, z, _ = plot(name)
    height = z - z.min()
    height += 30 * (height > 0.5 * height.max())
    assert not find_fog(Points(x, y, height, height), np.ones(len(x), bool), Job()).any()


@pytest.mark.parametrize("name", [TEAK, LPINE, "broadleaf/MLBS_31"])
def test_heights_in_feet_are_named_with_the_flag_that_mends_them(plot, delineate, name):
    x, y, z, classes = plot(name)
    sound, _ = delineate(x, y, z, classes)
    _, said = delineate(x, y, z / 0.3048, classes)
    assert sum("in feet" in text and "--vertical-unit" in text for text in said) == 1
    mended, said = delineate(x, y, z / 0.3048, classes, vertical_unit="foot")
    assert max(mended) == pytest.approx(max(sound), abs=0.05) and not said


def test_a_survey_in_feet_gets_one_warning(plot, write_las, tmp_path, capsys):
    x, y, z, classes = plot(TEAK)
    (tmp_path / "in").mkdir()
    for east in 0, 600:
        path = tmp_path / "in" / f"{east}.las"
        write_las(path, x + east, y, z / 0.3048, "EPSG:32611", classification=classes)
    assert len(blocks.plan_blocks(blocks.count_by_tile(np.r_[x, x + 600], np.r_[y, y], 50), 50)) > 1
    assert main(["delineate", str(tmp_path / "in"), "-o", str(tmp_path / "out")]) == 0
    assert "".join(capsys.readouterr()).count("--vertical-unit foot") == 1
    assert "too tall for real trees" in (tmp_path / "out" / "report.html").read_text("utf-8")


def test_a_real_stand_that_is_enlarged_to_90_m_passes(plot, delineate):
    x, y, z, classes = plot(TEAK)
    heights, said = delineate(2 * x, 2 * y, 2.65 * z, classes)
    assert max(heights) > 88 and not said


def stand(*odd, height=25.0, width=5.0, west=0.0):
    """A hectare of like trees, with these rows of height, width and crown base in its middle."""
    top = 5.0 + 10 * np.mgrid[:10, :10].reshape(2, -1).T + [west, 0]
    sizes = np.random.default_rng(0).uniform(0.8, 1, (100, 1)) * [height, width, 0.4 * height]
    sizes[44 : 44 + len(odd)] = np.reshape(odd, (-1, 3))
    columns = dict(zip(("height", "crown_width", "crown_base"), sizes.T))
    return Trees(top, columns=columns).with_columns(crown_area=20.0, crown_volume=100.0)


def said_of(*batches, frame=None):
    job = Job()
    last_check.check_trees(batches, frame or Frame(), job)
    return [note.text for note in job.notes]


@pytest.mark.parametrize(
    "trees",
    [stand((65, 25, 45)), stand((70, 9, 30)), stand(height=90, width=11), stand(), Trees.none()],
    ids=["rain forest emergent", "old conifer", "redwoods", "plain", "no trees"],
)
def test_real_giants_pass(trees):
    assert not said_of(trees)


@pytest.mark.parametrize(
    "odd", [(48, 2, 10), (70, 7.5, 50), (112, 20, 30)], ids=["birds", "wrong ground", "record"]
)
def test_a_tree_far_above_its_stand_is_counted_and_placed_in_the_files_unit(odd):
    (said,) = said_of(stand(odd), frame=Frame(None, 0.5, 0.5))
    assert f": 1. The tallest is {odd[0]:.1f} m, at x 90, y 90" in said
    assert "birds" in said and "wrong ground" in said


def test_an_outlier_is_judged_by_its_own_stand_in_any_batches(monkeypatch):
    batches = stand(height=70, width=11, west=1000), stand((48, 2, 10))
    (whole,) = said_of(Trees.joined(batches))
    monkeypatch.setattr(last_check, "MAX_ROWS", 50)
    assert "48.0 m" in whole and said_of(*batches[::-1]) == [whole]


def test_one_tile_in_feet_among_many_is_named():
    sound = [stand(west=300.0 * number) for number in range(1, 12)]
    (said,) = said_of(stand(height=25 / 0.3048), *sound)
    assert "--vertical-unit" in said
