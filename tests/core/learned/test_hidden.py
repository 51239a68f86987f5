import importlib.util
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import crowncut
from crowncut.core import pipeline
from crowncut.core.accuracy.simulation.scan import sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.learned.hidden import apex_strength, find_hidden_tops
from crowncut.core.learned.weights import SHIPPED_MODELS
from crowncut.core.segmentation.priors import Priors
from crowncut.core.settings import Settings


@pytest.fixture(scope="module")
def layered():
    """Tall conifers, with small ones against and beneath them."""
    settings = ForestSettings("conifer", 40, 32, 400, 500, density=12, ground_class=True)
    return sample_forest(settings, Job())


@pytest.fixture(scope="module")
def cloud(layered):
    return pipeline.prepare(layered.returns, Settings(), Job())


@pytest.fixture(scope="module")
def plain(cloud):
    return delineate(cloud, hidden_trees=False)


@pytest.fixture(scope="module")
def found(cloud):
    return delineate(cloud)


def delineate(cloud, **settings):
    return pipeline.delineate_prepared(cloud, Settings(**settings), Job())


def tops_of(result):
    return result.terrain.points.highest(result.tree_id, result.tree_id.max() + 1)[1:]


def apexes_of(points, tops, least=0.1):
    return find_hidden_tops(points, tops, SHIPPED_MODELS, least)


def crowns_and_tops(result):
    return result.terrain.points[result.tree_id > 0], result.terrain.points[tops_of(result)]


def test_numpy_gives_the_strength_that_pytorch_gave_for_the_shipped_model():
    sample = json.loads(Path(__file__).with_name("hidden_by_pytorch.json").read_text())
    strength = apex_strength(SHIPPED_MODELS.weights("hidden"), np.array(sample["features"]))
    assert strength == pytest.approx(sample["strength"], rel=0.03)  # The weights are rounded.


def test_numpy_runs_a_new_network_as_pytorch_does():
    pytest.importorskip("torch", reason="PyTorch is installed only for `make train`")
    path = Path(__file__).resolve().parents[3] / "training/hidden_network.py"
    spec = importlib.util.spec_from_file_location("hidden_network", path)
    training = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(training)
    features = np.random.default_rng(0).normal(3, 2, (200, 6))
    network = training.fit_network(features, 1.0 * (features[:, 0] > 3), steps=60)
    strength = apex_strength(network.weights(), features)
    assert np.ptp(strength) > 0.5
    assert strength == pytest.approx(network.strength(features), abs=1e-5)


def test_the_added_trees_are_real_ones_that_had_no_top(layered, plain, found):
    added = np.setdiff1d(tops_of(found), tops_of(plain))
    truth = layered.tree_id[added]
    assert len(set(truth)) == len(added) >= 3
    assert not np.isin(truth, layered.tree_id[tops_of(plain)]).any()
    taken = np.isin(found.tree_id, found.tree_id[added])
    assert np.isin(layered.tree_id[taken], truth).mean() > 0.9


def test_the_other_trees_keep_their_tops_and_no_point_loses_its_tree(plain, found):
    assert set(tops_of(plain)) < set(tops_of(found))
    assert found.tree_id[plain.tree_id > 0].all()


@pytest.mark.parametrize("forest", ["conifer", "broadleaf"])
def test_no_limb_of_a_forest_of_one_storey_becomes_a_tree(forest):
    settings = ForestSettings(forest, 40, 24, 300, 0, density=12, ground_class=True)
    cloud = pipeline.prepare(sample_forest(settings, Job()).returns, Settings(), Job())
    assert np.array_equal(delineate(cloud).tree_id, delineate(cloud, hidden_trees=False).tree_id)


def test_sensitivity_finds_more_or_fewer(cloud, found):
    fewer, more = (len(delineate(cloud, sensitivity=s).trees) for s in ("lowest", "highest"))
    assert fewer < len(found.trees) < more


def test_tiles_do_not_change_the_tops(cloud, found):
    assert np.array_equal(delineate(cloud, tile_size=20).trees.top, found.trees.top)


def test_the_apexes_stay_when_the_points_are_moved_turned_and_shuffled(plain):
    def moved(points):
        return replace(points, x=0.37 - points.y, y=points.x + 0.21)

    points, tops = crowns_and_tops(plain)
    order = np.random.default_rng(0).permutation(len(points))
    before, after = apexes_of(points, tops), order[apexes_of(moved(points[order]), moved(tops))]
    assert len(before) > 5
    assert set(before) == set(after)


def test_copies_of_the_points_change_no_apex(plain):
    points, tops = crowns_and_tops(plain)
    twice = points[np.tile(np.arange(len(points)), 2)]
    assert np.array_equal(apexes_of(twice, tops) % len(points), apexes_of(points, tops))


def test_a_sparse_cloud_gives_none(plain):
    points, tops = crowns_and_tops(plain)
    assert not len(apexes_of(points[np.arange(0, len(points), 6)], tops, 0.0))


@pytest.mark.parametrize("cell", [0.1, 0.25, 0.5])
def test_a_surface_that_is_given_as_points_gives_none(plain, cell):
    points, tops = crowns_and_tops(plain)
    west, south, east, north = plain.chm.bounds
    x, y = np.mgrid[west:east:cell, south:north:cell].reshape(2, -1)
    height = plain.chm.sample(x, y).astype(float)
    surface = replace(points, x=x, y=y, z=height, height=height)[height > 2]
    assert not len(apexes_of(surface, tops, 0.05))


def test_a_single_point_gives_none(plain):
    point = crowns_and_tops(plain)[1][np.array([0])]
    assert not len(apexes_of(point, point))


def test_none_is_added_to_given_tops(cloud):
    given = pipeline.with_tops(cloud, Settings(), Job(), Priors(cloud.priors.x, cloud.priors.y))
    assert np.array_equal(delineate(given).tree_id, delineate(given, hidden_trees=False).tree_id)


def test_a_hidden_tree_that_the_user_keeps_stays_and_one_that_is_deleted_is_gone(layered, tmp_path):
    write_scan(tmp_path / "plot.las", layered, Job())
    first = crowncut.delineate(tmp_path / "plot.las")
    canopy = crowncut.delineate(tmp_path / "plot.las", Settings(hidden_trees=False)).trees
    hidden = np.flatnonzero(~np.isin(first.trees.top @ [1, 1j], canopy.top @ [1, 1j]))
    kept = np.arange(len(first.trees)) != hidden[0]
    again = crowncut.delineate(tmp_path / "plot.las", priors=first.trees[kept])
    assert np.array_equal(again.trees.top, first.trees.top[kept])
    is_other = first.tree_id != first.trees["tree_id"][hidden[0]]
    assert np.array_equal(again.tree_id[is_other], first.tree_id[is_other])
