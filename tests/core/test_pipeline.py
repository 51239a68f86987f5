from dataclasses import fields, replace

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely.geometry import Point, Polygon

from crowncut.core.base.errors import Cancelled
from crowncut.core.base.job import Job, on_threads
from crowncut.core.base.points import Returns
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.pipeline import delineate
from crowncut.core.segmentation.methods.registry import METHODS
from crowncut.core.settings import Settings


@pytest.fixture(scope="module")
def plain(survey):
    return delineate(survey.returns, Settings(), Job())


def picked(returns, index):
    columns = (getattr(returns, field.name) for field in fields(returns))
    return Returns(*(None if column is None else column[index] for column in columns))


def share_alike(one, other):
    """The share of trees with the same top and a crown area within 5 %."""
    distance, twin = cKDTree(other.top).query(one.top)
    ratio = other.columns["crown_area"][twin] / one.columns["crown_area"]
    return ((distance < 0.01) & (abs(ratio - 1) < 0.05)).sum() / max(len(one), len(other))


def test_the_canopy_trees_of_a_raw_survey_are_found_with_their_heights(survey, plain):
    stand, canopy = survey.forest, ~survey.forest.understory
    stems = np.c_[stand.x + 500_000, stand.y + 5_200_000][canopy]
    distance, found = cKDTree(plain.trees.top).query(stems)
    assert (distance < 1.5).mean() > 0.85
    error = (plain.trees.columns["height"][found] - stand.height[canopy])[distance < 1.5]
    assert abs(np.median(error)) < 0.6
    assert len(plain.trees) <= len(stand)


def test_every_tree_has_one_id_one_top_and_one_valid_outline(plain):
    trees = plain.trees
    assert trees.columns["tree_id"].tolist() == list(range(1, plain.tree_id.max() + 1))
    assert np.array_equal(trees.columns["n_points"], np.bincount(plain.tree_id)[1:])
    assert (np.diff(trees.top[:, 1]) >= 0).all()
    for top, corners in zip(trees.top, trees.outline):
        assert Polygon(corners).is_valid
        assert Polygon(corners).contains(Point(top))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.once
def test_the_worker_count_changes_nothing(survey, method):
    settings = Settings(method=method, tile_size=20)
    with on_threads(Job(), 3) as job:
        threaded = delineate(survey.returns, settings, job)
    assert np.array_equal(threaded.tree_id, delineate(survey.returns, settings, Job()).tree_id)


@pytest.mark.parametrize("method", ["auto", "mcrc", "watershed"])
@pytest.mark.once
def test_small_tiles_leave_no_seams_on_a_real_plot(chablais, method):
    returns = read_cloud(chablais, Job()).returns
    whole, tiled = (
        delineate(returns, Settings(method=method, tile_size=size), Job()).trees
        for size in (1000, 40)
    )
    assert share_alike(whole, tiled) > 0.95


def test_shuffled_and_duplicated_points_give_the_same_trees(survey, plain):
    index = np.random.default_rng(0).permutation(np.tile(np.arange(len(survey.returns)), 2))
    again = delineate(picked(survey.returns, index), Settings(), Job())
    assert share_alike(plain.trees, again.trees) == 1


def test_stray_points_above_below_and_far_away_change_no_tree(survey, plain):
    returns = picked(survey.returns, np.r_[np.arange(len(survey.returns)), 10, 5000, 9000])
    returns.z[-3:-1] += [100, -60]
    returns.x[-1] += 50_000
    result = delineate(returns, Settings(), Job())
    assert np.array_equal(result.tree_id, np.r_[plain.tree_id, 0, 0, 0])
    assert result.chm.values.shape == plain.chm.values.shape


@pytest.mark.parametrize("mark", [6, 7, 18, "withheld"])
def test_buildings_noise_and_withheld_points_are_no_trees(scan, mark):
    survey = scan((8, 15, 20, 3, 9, 1), (22, 15, 20, 3, 9, 1))
    marked, returns = survey.tree_id == 2, survey.returns
    if mark == "withheld":
        returns = replace(returns, withheld=marked)
    else:
        returns = replace(returns, classification=np.where(marked, mark, returns.classification))
    result = delineate(returns, Settings(), Job())
    assert len(result.trees) == 1
    assert not result.tree_id[marked].any()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("count", [0, 1, 3, 2000])
def test_a_cloud_with_no_trees_gives_no_trees_and_a_note(scan, method, count):
    job = Job()
    result = delineate(picked(scan().returns, np.arange(count)), Settings(method=method), job)
    assert len(result.trees) == 0
    assert result.tree_id.tolist() == [0] * count
    assert "No trees" in job.notes[-1].text


@pytest.mark.parametrize("seed", range(8))
def test_any_scatter_of_points_runs_to_consistent_trees(seed):
    rng = np.random.default_rng(seed)
    count, side = int(10 ** rng.uniform(0.5, 3.5)), 10 ** rng.uniform(0, 2)
    xyz = rng.uniform(-side, side, (3, count)).round(seed % 3)
    returns = Returns(*xyz[:2], abs(xyz[2]), np.ones(count, np.uint8), np.zeros(count, bool))
    for method in METHODS:
        result = delineate(returns, Settings(method=method, tile_size=50, min_crown_area=0), Job())
        assert set(result.tree_id) - {0} == set(range(1, len(result.trees) + 1))
        assert all(Polygon(corners).is_valid for corners in result.trees.outline)


def test_progress_only_rises_and_a_cancel_stops_the_run(survey):
    seen = []
    delineate(survey.returns, Settings(), Job(lambda done: seen.append(done) or True))
    assert (np.diff(seen) > -1e-9).all()
    assert seen[-1] == pytest.approx(1)
    with pytest.raises(Cancelled), on_threads(Job(lambda done: done < 0.5), 2) as job:
        delineate(survey.returns, Settings(tile_size=20), job)
