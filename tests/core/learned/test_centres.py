import numpy as np
import pytest
from scipy import ndimage, sparse
from scipy.spatial import cKDTree

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.base.raster import Raster
from crowncut.core.learned import centres
from crowncut.core.pipeline import delineate
from crowncut.core.segmentation.tops import find_tops
from crowncut.core.settings import Settings


def ragged(seed, shape=(64, 80)):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=shape), 3)
    return (12 + 80 * noise).clip(0).astype(np.float32)


def test_the_parts_of_a_large_map_leave_no_seam(monkeypatch):
    chm = Raster(ragged(0, (200, 200)), 1000.5, 2001, 0.5)
    whole = centres.centre_map(chm, Job()).strength.values
    monkeypatch.setattr(centres, "WIDEST_PART", 35)
    assert centres.centre_map(chm, Job()).strength.values == pytest.approx(whole, abs=2e-3)
    assert whole.max() > 0.5


@pytest.mark.parametrize("values", [[[np.nan]], [[0.0] * 9] * 9, [[np.nan, 0.0]]])
def test_a_canopy_with_nothing_in_it_has_no_tops(values):
    assert not len(find_tops(Raster(np.array(values, np.float32), 5, 5, 0.5), Settings(), Job()).x)


@pytest.mark.parametrize(
    ("forest", "height", "trees"), [("conifer", 8, 900), ("mixed", 24, 180), ("broadleaf", 50, 50)]
)
def test_one_setting_finds_narrow_crowns_and_wide_ones(forest, height, trees):
    """These stands come from another simulator than the one that the network was trained on."""
    survey = sample_forest(ForestSettings(forest, 20 + 1.5 * height, height, trees, 0), Job())
    stand, found = survey.forest, delineate(survey.returns, Settings(), Job())
    distance = cKDTree(found.trees.top - [WEST, SOUTH]).query(np.c_[stand.x, stand.y])[0]
    assert (distance < 0.5 * stand.radius).mean() > 0.85
    assert len(found.trees) < 1.15 * len(stand)
    widths = centres.centre_map(found.chm, Job()).width_at(WEST + stand.x, SOUTH + stand.y)
    assert 0.6 < np.median(widths / (2 * stand.radius)) < 1.2  # Skirts do not show from above.


@pytest.mark.parametrize("seed", [1, 2])
def test_a_small_tree_beside_a_tall_one_keeps_its_own_height(seed):
    survey = sample_forest(ForestSettings(seed=seed), Job())
    found = delineate(survey.returns, Settings(), Job())
    shared = sparse.coo_matrix((np.ones(len(survey.tree_id)), (found.tree_id, survey.tree_id)))
    true = survey.forest.height[shared.toarray()[1:, 1:].argmax(axis=1)]
    assert (true < 10).sum() > 15
    assert (found.trees.columns["height"] > true + 3).sum() <= 1


def test_thinning_to_a_fifth_keeps_the_count_of_canopy_trees():
    returns = sample_forest(ForestSettings(size=60, density=50, occlusion=1), Job()).returns
    kept = np.random.default_rng(0).random(len(returns)) < 0.2
    few = Returns(**{name: v[kept] for name, v in vars(returns).items() if v is not None})
    dense, sparse = (
        (delineate(cloud, Settings(), Job()).trees.columns["layer"] == "canopy").sum()
        for cloud in (returns, few)
    )
    assert sparse == pytest.approx(dense, rel=0.1)
