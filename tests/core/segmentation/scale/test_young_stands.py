import numpy as np
import pytest
from scipy.spatial import cKDTree

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST
from crowncut.core.base.job import Job
from crowncut.core.pipeline import delineate, prepare
from crowncut.core.segmentation.priors import Priors
from crowncut.core.segmentation.scale.young_tops import with_young_tops
from crowncut.core.segmentation.scale.zoom import zoom_map
from crowncut.core.segmentation.tops import find_tops
from crowncut.core.settings import Settings


def assert_nine_in_ten(rows, tops):
    distance = cKDTree(tops - [WEST, SOUTH]).query(rows[:, :2])[0]
    found = (distance < 0.2 + 0.15 * rows[:, 2]).sum()
    assert found >= 0.9 * len(rows)
    assert found >= 0.95 * len(tops)


@pytest.fixture(scope="module")
def saplings(scan, planting):
    return scan(*planting(), size=36, density=100, slope=15, ground_class=False)


@pytest.mark.parametrize("method", ["auto", "mcrc", "regiongrowing", "meanshift"])
def test_saplings_are_found_in_a_raw_cloud_with_only_the_minimum_height_set(
    saplings, planting, method
):
    found = delineate(saplings.returns, Settings(min_height=0.3, method=method), Job())
    assert_nine_in_ten(planting(), found.trees.top)


@pytest.mark.parametrize(
    ("heights", "spacing", "density", "min_height"),
    [((0.7, 1.5), (1, 1), 100, 0.3), ((2.5, 4), (1.5, 1.5), 40, 2), ((2.5, 4), (2, 2.5), 8, 1)],
)
def test_close_and_thinly_scanned_young_trees_are_found(
    scan, planting, heights, spacing, density, min_height
):
    rows = planting(heights, spacing, 10)
    returns = scan(*rows, size=6 + 10 * spacing[1], density=density).returns
    assert_nine_in_ten(rows, delineate(returns, Settings(min_height=min_height), Job()).trees.top)


def test_a_planting_and_the_old_trees_beside_it_keep_their_own_points(scan, planting):
    old = [(30, y, 22, 3.5, 1, 1) for y in (5, 13, 21, 29)]
    survey = scan(*planting(count=12), *old, size=36, density=80)
    found = delineate(survey.returns, Settings(min_height=0.3), Job())
    is_old = found.trees["height"] > 2
    assert is_old.sum() == 4
    assert_nine_in_ten(planting(count=12), found.trees.top[~is_old])
    in_tree = found.tree_id > 0
    is_given_to_old = is_old[found.tree_id[in_tree] - 1]
    is_of_old = survey.tree_id[in_tree] > 144
    assert is_given_to_old[is_of_old].mean() > 0.99
    assert is_given_to_old[~is_of_old].mean() < 0.03


def test_a_fine_canopy_model_alone_gives_the_saplings_tops(saplings, planting):
    settings = Settings(min_height=0.3, cell_size=0.1)
    chm = prepare(saplings.returns, settings, Job()).chm
    grown, zoom = find_tops(chm, settings, Job()), zoom_map(chm, settings)
    tops = with_young_tops(grown, chm, zoom, settings, job=Job())
    assert_nine_in_ten(planting(), np.c_[tops.x, tops.y])


def test_given_tops_that_stand_close_each_get_their_own_sapling(scan, planting):
    rows = planting(spacing=(0.7, 0.7), count=10)
    priors = Priors(WEST + rows[:, 0], SOUTH + rows[:, 1])
    returns = scan(*rows, size=14, density=200).returns
    found = delineate(returns, Settings(min_height=0.3), Job(), priors=priors)
    assert_nine_in_ten(rows, found.trees.top)


def test_a_least_crown_that_is_given_is_obeyed_and_named(saplings):
    job = Job()
    found = delineate(saplings.returns, Settings(min_height=0.3, min_crown_area=1), job)
    assert not len(found.trees)
    assert "less than 1 m². Lower MIN_CROWN_AREA" in job.notes[-1].text


def test_the_height_is_blamed_only_if_nothing_reaches_it(saplings):
    def reason(**settings):
        job = Job()
        delineate(saplings.returns, Settings(**settings), job)
        return job.notes[-1].text

    assert reason().startswith("No trees of 2 m or more were found. Where the")
    assert reason().endswith("lower Minimum height (--min-height).")
    assert "points of vegetation of 1.2 m" in reason(min_height=1.2, scale_to_stand=False)


@pytest.mark.parametrize(("density", "is_magnified"), [(1.5, False), (6, True)])
def test_single_returns_of_a_sparse_cloud_are_not_magnified(scan, planting, density, is_magnified):
    returns = scan(*planting((3, 5)), size=36, density=density).returns
    assert (prepare(returns, Settings(), Job()).zoom is not None) == is_magnified
