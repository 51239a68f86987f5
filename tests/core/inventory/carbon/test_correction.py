import numpy as np
import pytest

from crowncut.core.base.job import Job
from crowncut.core.inventory.carbon.correction import fit_correction, warn_pooled


def fit(lidar, field, types, job=None):
    lidar, field = np.array(lidar, float), np.array(field, float)
    return fit_correction(lidar, field, np.ones(len(lidar)), list(types), job=job or Job())


def test_the_factors_and_held_out_estimates_are_those_of_refitting_each_type():
    random = np.random.default_rng(0)
    lidar, types = random.uniform(50, 200, 12), np.array(list("ab" * 6))
    field = lidar * np.tile([0.7, 1.3], 6) + random.normal(0, 10, 12)
    correction = fit(lidar, field, types)

    def slope(rows):
        return np.linalg.lstsq(lidar[rows, None], field[rows], rcond=None)[0][0]

    assert correction.of("a").value == pytest.approx(slope(types == "a"))
    others = [(types == types[plot]) & (np.arange(12) != plot) for plot in range(12)]
    assert correction.held_out == pytest.approx(lidar * [slope(rows) for rows in others])


def test_a_type_with_two_plots_takes_the_factor_of_all_and_it_is_said():
    job = Job()
    correction = fit([100] * 5, [100, 100, 100, 200, 200], "aaabb", job)
    warn_pooled(correction, ["a", "b"], job)
    assert (correction.of("a").value, correction.of("b").value) == pytest.approx((1, 1.4))
    assert job.notes[-1].warning and job.notes[-1].text.endswith("together: b.")


def test_two_plots_give_no_correction_and_it_is_said():
    job = Job()
    assert fit([100, 120, 0], [110, 130, 20], "aaa", job) is None
    assert "not corrected" in job.notes[0].text


@pytest.mark.parametrize("plots", [4, 12])
@pytest.mark.parametrize("growth", [0, 0.5, 1], ids=["even errors", "root", "proportional"])
@pytest.mark.once
def test_the_intervals_hold_the_truth_about_95_times_in_100(plots, growth):
    random, hits = np.random.default_rng(1), []
    types = np.array(list("ab" * (plots + 50)))
    for _ in range(400):
        lidar = random.uniform(50, 250, len(types))
        noise = random.normal(0, 20, len(types)) * (lidar / 150) ** growth
        truth = lidar * np.where(types == "a", 0.7, 1.3) + noise
        correction = fit(lidar[100:], truth[100:], types[100:])
        lidar, truth, kinds = lidar[:100], truth[:100], types[:100].tolist()
        factor, margin = correction.apply(lidar, kinds)
        error = factor * lidar - truth
        whole = abs(error.sum()) <= correction.margin_of_sum(lidar, kinds)
        hits.append([np.mean(np.abs(error) <= margin), whole])
    each, total = np.mean(hits, axis=0)
    assert 0.92 <= each <= 0.98
    assert 0.92 <= total <= (0.995 if plots == 4 else 0.985)
