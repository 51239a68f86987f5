from dataclasses import replace

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import brentq

from crowncut.core.base.job import Job
from crowncut.core.inventory.estimators.fitting import fit_estimator

PLOT = 0.05  # Hectares.
X = np.array([10.0, 20, 30, 40, 50, 60, 70, 80])
Y = X * [2.1, 1.8, 2.2, 1.9, 2.0, 2.3, 1.7, 2.1]


def fit(y, x, hectares=PLOT, groups=None):
    return fit_estimator(y, {"x": x}, np.full(len(y), hectares), Job(), groups=groups)


def vast_total(estimator, x):
    """The value and half its interval, over an area too large for its own scatter to count."""
    whole = estimator.total({"x": np.array(x, float)}, np.full(len(x), 1e12))
    return whole.value, whole.high - whole.value


def test_the_total_of_a_ratio_is_the_ratio_estimator_with_held_out_residuals():
    residuals = Y - X * (Y.sum() - Y) / (X.sum() - X)
    margin = stats.t.ppf(0.975, 7) * 60 / X.mean() * np.sqrt(np.sum(residuals**2)) / 8
    assert vast_total(fit(Y, X), [30, 90]) == pytest.approx((60 * Y.sum() / X.sum(), margin))


def test_the_total_of_a_mean_has_students_interval_widened_by_holding_out():
    y = np.array([27.0, 33, 29, 31, 35, 25, 30, 30])
    margin = stats.t.ppf(0.975, 7) * stats.sem(y) * np.sqrt(8 / 7)
    assert vast_total(fit(y, X), [30, 90]) == pytest.approx((30, margin))


def test_the_total_of_a_power_law_weights_each_residual_by_its_plots_pull_on_it():
    random = np.random.default_rng(0)
    x, cells = np.r_[random.uniform(5, 50, 14), 0, 0], np.array([0, 20, 35, 40.0])
    y, cluster = (1 + 3 * x**0.6) * random.gamma(100, 0.01, 16), np.arange(16) // 2

    def total(y):
        logs, stock = np.log(x[:14]), y[:14]
        mean = np.average(logs, weights=stock)
        power = brentq(lambda b: np.average(logs, weights=x[:14] ** b) - mean, 0, 2)
        scale = stock.sum() / np.sum(x[:14] ** power)
        return np.mean([y[14:].mean(), *scale * cells[1:] ** power])

    pulls = np.array([total(y + 1e-4 * step) - total(y) for step in np.eye(16)]) / 1e-4
    estimator = fit(y, x, groups=cluster)
    by_cluster = np.bincount(cluster, pulls * (y - estimator.held_out))
    margin = stats.t.ppf(0.975, 6) * np.linalg.norm(by_cluster)
    assert estimator.model.form == "power"
    assert vast_total(estimator, cells) == pytest.approx((total(y), margin), rel=0.005)


def test_a_stand_is_the_sum_of_its_cells_and_the_total_that_of_the_stands():
    x = np.linspace(4, 100, 12)
    estimator, cells = fit(x**0.5, x), {"x": np.array([4, 100, 0, 25.0])}
    hectares, stand = np.array([1, 1, 2, 6.0]), np.array([0, 0, 0, 1])
    assert estimator.predict(cells, hectares, stand=stand).value == pytest.approx([3, 5])
    whole = estimator.total(cells, hectares, stand=stand)
    assert (whole.value, whole.hectares) == pytest.approx((4.2, 10))


def test_a_stand_with_no_surveyed_area_has_no_value_and_adds_nothing():
    estimator, cells, hectares = fit(Y, X), {"x": np.array([np.nan, 30, 30])}, np.array([1, 0, 2.0])
    assert np.isnan(estimator.predict(cells, hectares).value).tolist() == [True, True, False]
    assert estimator.total(cells, hectares) == estimator.total({"x": X[2:3]}, hectares[2:])
    assert np.isnan(estimator.total(cells, 0 * hectares).value)
    assert not len(estimator.predict({"x": X[:0]}, X[:0]).value)


def test_stands_that_lie_mostly_beyond_the_plots_are_flagged():
    cells = {"x": np.array([9, 10, 80, 81, 0, 5, 40, 90, 40, 40, 90.0])}
    stand = np.array([0, 1, 2, 3, 4, 5, 5, 5, 6, 6, 6])
    outside = fit(Y, X).predict(cells, np.ones(11), stand=stand).outside
    assert np.flatnonzero(outside).tolist() == [0, 3, 4, 5]
    outside = fit(np.r_[Y, 0], np.r_[X, 0]).predict(cells, np.ones(11), stand=stand).outside
    assert np.flatnonzero(outside).tolist() == [0, 3, 5]


def test_a_stand_without_lidar_trees_may_still_hold_a_little():
    value, low, high, _ = fit(Y, X).predict({"x": np.zeros(1)}, np.ones(1))
    assert value == low == 0 < high < 0.2 * Y.mean()


def test_a_stand_keeps_its_own_scatter_however_well_the_curve_is_known():
    estimator = replace(fit(Y, X), covariance=np.zeros((3, 3)))
    value, _, high, _ = estimator.predict({"x": np.full(3, 45.0)}, np.array([PLOT / 3, PLOT, 1e9]))
    of_a_plot = stats.t.ppf(0.975, 7) * np.sqrt(np.mean((Y - estimator.held_out) ** 2))
    assert high - value == pytest.approx(of_a_plot * np.sqrt([2, 1, 0.5]))


def test_one_stand_has_the_interval_of_the_total_and_is_better_known_if_it_holds_the_plots():
    estimator, cells, widths = fit(Y, X), {"x": np.array([45.0])}, []
    for inside in np.array([[0], [8]]):
        stand = estimator.predict(cells, np.array([20.0]), plots_inside=inside)
        whole = estimator.total(cells, np.array([20.0]), plots_inside=inside)
        assert np.ravel(stand[:3]) == pytest.approx(whole[:3])
        widths.append(whole.high - whole.low)
    assert widths[1] < 0.6 * widths[0]


def forest(random, stands, cells, *, exponent=0.7, growth=0.5, hectares=PLOT, cleared=0):
    """The x and y of each cell. Half of a plot's variance is its stand's, and errors are skewed."""
    x = random.uniform(10, 50, (stands, 1)) * random.gamma(16, 1 / 16, (stands, cells))
    x *= random.random((stands, 1)) >= cleared
    mean = 40 * (x / 30) ** exponent * (x > 0)
    own, apart = (random.gamma(16, 1 / 4, (stands, count)) - 4 for count in (1, cells))
    noise = 5.6 * (mean / 40) ** growth * (own + apart * np.sqrt(PLOT / hectares)) * (x > 0)
    return x.ravel(), np.maximum(mean + noise, 0).ravel()


@pytest.mark.parametrize(
    ("plots", "kind"),
    [
        (5, {"exponent": 1}),
        (8, {"exponent": 0.7, "growth": 0}),
        (16, {"exponent": 0.7}),
        (16, {"exponent": 1.3, "growth": 1}),
        (16, {"exponent": 0}),
        (16, {"cleared": 0.2}),
    ],
    ids=["few", "even errors", "concave", "convex", "useless lidar", "clearings"],
)
@pytest.mark.once
def test_the_intervals_of_plots_stands_and_total_hold_the_truth_about_95_times_in_100(plots, kind):
    random, hits, errors = np.random.default_rng(1), [], []
    stand, hectares = np.arange(4000) // 20, np.full(4000, PLOT)
    for _ in range(300):
        x, y = forest(random, 200, 20, **kind)
        drawn = random.choice(4000, plots, replace=False)
        estimator, wooded = fit(y[drawn], x[drawn]), x > 0
        cells = estimator.predict({"x": x}, hectares)
        stands = estimator.predict({"x": x}, hectares, stand=stand)
        whole = estimator.total({"x": x}, hectares, stand=stand)
        means = y.reshape(200, 20).mean(axis=1)
        hits.append(
            [
                np.mean(((cells.low <= y) & (y <= cells.high))[wooded]),
                np.mean(((stands.low <= means) & (means <= stands.high))[wooded[::20]]),
                whole.low <= y.mean() <= whole.high,
            ]
        )
        errors.append(whole.value / y.mean() - 1)
    assert np.mean(hits, axis=0) == pytest.approx([0.955] * 3, abs=0.03)
    assert abs(np.mean(errors)) < 0.25 / plots  # A ratio has a bias of this order.


@pytest.mark.once
def test_the_interval_of_a_few_stands_holds_when_the_plots_lie_elsewhere_and_differ_in_size():
    random, hits = np.random.default_rng(1), []
    sizes, stand = np.tile([0.02, PLOT, 0.2], 5), np.arange(60) // 20
    for _ in range(300):
        x, y = forest(random, 15, 1, hectares=sizes[:, None])
        estimator = fit(y, x, sizes)
        x, y = forest(random, 3, 20)
        inside = np.zeros(3, int)
        whole = estimator.total({"x": x}, np.full(60, PLOT), stand=stand, plots_inside=inside)
        hits.append(whole.low <= y.mean() <= whole.high)
    assert 0.925 <= np.mean(hits) <= 0.985


@pytest.mark.once
def test_the_interval_of_the_total_holds_for_plots_in_clusters_only_if_they_are_named():
    random, hits = np.random.default_rng(1), []
    cells, truth = forest(random, 2000, 1)
    for _ in range(120):
        x, y = forest(random, 8, 4)
        estimators = fit(y, x, groups=np.arange(32) // 4), fit(y, x)
        wholes = [e.total({"x": cells}, np.ones(2000)) for e in estimators]
        hits.append([whole.low <= truth.mean() <= whole.high for whole in wholes])
    named, unnamed = np.mean(hits, axis=0)
    assert unnamed < 0.9 < named <= 0.985
