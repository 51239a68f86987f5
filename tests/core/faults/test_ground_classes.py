"""Ground classes that are partial or wrong, and clouds with no ground or under a cloud."""

from dataclasses import replace

import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.terrain.heights import check_heights, find_terrain
from crowncut.core.terrain.settings import GroundSettings

pytestmark = pytest.mark.once


@pytest.fixture(scope="module")
def hill():
    return sample_forest(ForestSettings(size=90, density=3, slope=25, ground_class=True), Job())


@pytest.fixture
def plot(real_data):
    def plot(name):
        returns = read_cloud(real_data / "plots" / name / "cloud.laz", Job()).returns
        return subset(returns, returns.classification != 7)

    return plot


def subset(returns, kept, **changed):
    names = "x", "y", "z", "classification", "withheld"
    return Returns(*(changed.get(name, getattr(returns, name))[kept] for name in names))


def with_ground(returns, is_ground):
    return replace(returns, classification=np.where(is_ground, 2, 1).astype(np.uint8))


def terrain_of(returns, **settings):
    """The terrain, all notes as one text, and the warnings."""
    job = Job()
    terrain = find_terrain(returns, GroundSettings(remove_structures=False, **settings), job)
    warnings = [note.text for note in job.notes if note.warning]
    return terrain, " ".join(note.text for note in job.notes), warnings


def error(terrain, height):
    return np.quantile(np.abs(terrain.points.height[: len(height)] - height), 0.99)


def test_a_real_slope_with_a_class_in_its_west_gets_the_heights_of_the_whole_class(plot):
    returns = plot("stems/Chablais3")
    returns = subset(returns, slice(None, None, 3))
    part = with_ground(returns, (returns.classification == 2) & (returns.x < returns.x.min() + 30))
    right = terrain_of(returns)[0].points.height
    terrain, notes, warnings = terrain_of(part)
    assert error(terrain, right) < 0.6
    assert "ground class is absent" in notes and not warnings
    forced, _, (warning,) = terrain_of(part, ground="delivered")
    assert error(forced, right) > 2
    assert "ground class is absent" in warning


@pytest.mark.parametrize("shape", ["strip", "tile", "disc"])
def test_the_ground_is_filtered_only_where_the_class_is_absent(hill, shape):
    returns = hill.returns
    x, y = returns.x - WEST, returns.y - SOUTH
    absent = {
        "strip": np.abs(x - y) < 25,
        "tile": (x > 45) & (y > 45),
        "disc": np.hypot(x - 45, y - 45) > 20,
    }[shape]
    marked = (returns.classification == 2) & ~absent & (np.arange(len(x)) % 2 == 0)
    terrain = terrain_of(with_ground(returns, marked))[0]
    assert error(terrain, hill.height) < 0.3
    assert terrain.is_ground[absent & (hill.tree_id == 0)].mean() > 0.7
    assert terrain.is_ground[~absent].sum() < 1.3 * marked.sum()


@pytest.mark.parametrize("gap", ["lake", "thicket", "roof"])
def test_a_gap_with_no_ground_returns_leaves_the_class_as_it_is(hill, gap):
    returns = hill.returns
    inside = np.hypot(returns.x - WEST - 45, returns.y - SOUTH - 45) < 22
    if gap == "roof":
        z = np.where(inside, returns.z[inside].max(), returns.z)
        returns = with_ground(replace(returns, z=z), (returns.classification == 2) & ~inside)
    else:
        returns = subset(returns, ~inside | ((hill.height > 2) & (gap == "thicket")))
    terrain, notes, warnings = terrain_of(returns)
    assert np.array_equal(terrain.is_ground, (returns.classification == 2) & ~terrain.is_noise)
    assert "absent" not in notes and not warnings


def test_crowns_far_from_any_ground_return_get_a_warning(hill):
    returns = subset(hill.returns, (hill.returns.x < WEST + 25) | (hill.height > 2))
    assert any("Give a terrain model" in warning for warning in terrain_of(returns)[2])


@pytest.mark.parametrize("fault", ["swapped", "all", "all in the east"])
@pytest.mark.parametrize("source", ["real", "simulated", "normalised"])
def test_a_class_that_holds_the_trees_is_set_aside(request, hill, source, fault):
    if source == "real":
        returns = request.getfixturevalue("plot")("conifer/TEAK_052")
    else:
        z = hill.height.astype(float) if source == "normalised" else hill.returns.z
        returns = subset(hill.returns, hill.returns.y < SOUTH + 35, z=z)
    right = terrain_of(returns)[0]
    marked = returns.classification == 2
    east = returns.x > np.quantile(returns.x, 0.7)
    wrong = {"swapped": ~marked, "all": marked | True, "all in the east": marked | east}[fault]
    terrain, _, (warning,) = terrain_of(with_ground(returns, wrong))
    assert "not a surface" in warning and "--ground filter" in warning
    assert error(terrain, right.points.height) < 0.5
    assert terrain.is_vegetation[right.points.height > 2].mean() > 0.99


def test_a_forced_class_that_is_no_surface_is_kept_with_a_warning(hill):
    returns = subset(hill.returns, hill.returns.y < SOUTH + 35)
    terrain, _, warnings = terrain_of(with_ground(returns, returns.z > 0), ground="delivered")
    assert not terrain.is_vegetation.any()
    assert "not a surface" in warnings[0]


@pytest.mark.parametrize("width", [0.01, 3, 15])
def test_a_cliff_in_the_ground_class_is_still_a_surface(width):
    x, y = np.random.default_rng(0).uniform(0, 40, (2, 8000))
    z = 500 + 40 * ((x + 0.3 * y - 20) / width).clip(0, 1)
    assert not terrain_of(Returns(x, y, z, np.full(8000, 2), np.zeros(8000, bool)))[2]


@pytest.mark.parametrize("name", ["open/OSBS_1", "conifer/TEAK_043", "broadleaf/MLBS_31"])
def test_crowns_with_no_ground_under_them_ask_for_a_terrain_model(plot, name):
    returns = plot(name)
    height = terrain_of(returns)[0].points.height
    bare = with_ground(returns, np.zeros(len(returns), bool))
    assert not terrain_of(bare)[2]
    (warning,) = terrain_of(subset(bare, height > 2))[2]
    assert "few or no returns from the ground" in warning and "terrain model" in warning
    warnings = terrain_of(subset(bare, height > 2, z=height.astype(float)))[2]
    if height[height > 2].min() < 3:
        assert not warnings
    else:  # Heights that start so far up may as well be elevations.
        assert "set Ground to normalised" in warnings[0]


def test_cylinders_cut_around_trees_get_no_warning(real_data):
    path = real_data / "more" / "tree_clips" / "Olympic_07" / "cloud.laz"
    if not path.exists():
        pytest.skip("no tree clips here")
    assert not terrain_of(read_cloud(path, Job()).returns)[2]


@pytest.mark.parametrize(("altitude", "has_class"), [(400, True), (1500, False)])
def test_a_cloud_layer_with_most_of_the_returns_is_left_out(hill, altitude, has_class):
    near = hill.returns.y < SOUTH + 35
    land = subset(hill.returns, near)
    count = 3 * len(land) // 2
    base = np.array([WEST, SOUTH, land.z.max() + altitude])
    layer = base + np.random.default_rng(0).uniform(0, [90, 35, 6], (count, 3))
    x, y, z = np.r_[np.c_[land.x, land.y, land.z], layer].T.copy()
    classes = np.r_[land.classification * has_class, np.ones(count, np.uint8)]
    terrain, notes, _ = terrain_of(Returns(x, y, z, classes, np.zeros(len(x), bool)))
    assert error(terrain, hill.height[near]) < 0.3
    assert not terrain.is_vegetation[len(land) :].any()
    assert f"{count:,}" in notes


def test_heights_that_rise_without_a_break_past_any_tree_are_still_refused():
    with pytest.raises(InputError, match="Ground setting"):
        check_heights(np.linspace(0, 400, 1000), np.ones(1000, bool), Job())
