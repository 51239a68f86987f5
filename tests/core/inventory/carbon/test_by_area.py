import numpy as np
import pytest
from shapely.geometry import Polygon, box

from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.base.raster import Raster
from crowncut.core.inventory.carbon.area_models import LocalModel, fit_local
from crowncut.core.inventory.carbon.by_area import area_carbon
from crowncut.core.inventory.field_stems import FieldPlots
from crowncut.core.inventory.settings import AreaCarbonSettings
from crowncut.core.inventory.zones import Zones


def canopy(*hectares):
    """A row of hectares, each with a tall part and a share of gaps 10 m high in the south."""
    rows = np.arange(100)[:, None] * np.ones(100)
    heights = [np.where(rows < 100 * gap, 10.0, tall) for tall, gap in hectares]
    return Raster(np.hstack(heights), 0, 0, 1.0)


def run(chm, job=None, plots=None, field=None, **settings):
    return area_carbon(chm, AreaCarbonSettings(**settings), job or Job(), plots=plots, field=field)


@pytest.mark.parametrize(
    ("model", "carbon"), [("general", 158.4), ("sepilok", 169.5), ("asner_mascaro", 157.6)]
)
def test_the_published_models_give_the_values_worked_by_hand_and_a_warning(model, carbon):
    job = Job()  # TCH is 34 m, a fifth is gap, and the basal area is 34 m²/ha.
    result = run(canopy((40, 0.2)), job, model=model, basal_area_ratio=1.0, wood_density=0.6)
    assert result.estimate.columns["carbon_t_ha"] == pytest.approx([carbon], abs=0.3)
    assert any(note.warning and "tropical" in note.text for note in job.notes)


def test_no_data_is_not_a_gap_and_a_closed_canopy_has_finite_carbon():
    chm = canopy((30, 0))
    chm.values[:, 50:] = np.nan
    columns = run(chm, model="sepilok").estimate.columns
    assert [columns[n][0] for n in ("tch_m", "gap_pct", "cover_pct")] == [30, 0, 50]
    assert columns["carbon_t"][0] == pytest.approx(25.93 * 30**0.437 * 0.01**-0.209 / 2)


def test_a_plot_is_measured_within_its_outline_and_not_its_box():
    plots = Zones.plots("plots", [Polygon([(0, 0), (100, 0), (0, 100)])])
    columns = run(canopy((30, 0.5)), plots=plots).estimate.columns
    assert columns["gap_pct"] == pytest.approx([75], abs=0.5)


def test_a_fit_recovers_the_law_of_the_plots():
    tall, gap = np.arange(22.0, 38, 2), np.array([0.1, 0.5, 0.3, 0.7, 0.2, 0.6, 0.4, 0.15])
    carbon = 10 * (tall * (1 - gap) + 10 * gap) ** 0.7 * gap**-0.3
    zones = Zones.plots("plots", [box(x, 0, x + 100, 100) for x in range(0, 800, 100)])
    result = run(canopy(*zip(tall, gap)), field=FieldPlots(zones, carbon))
    assert result.formula == "10 × TCH^0.700 × GF^-0.300"
    assert result.estimate.total.tonnes == pytest.approx(carbon.sum())


def test_a_plot_has_no_say_in_its_own_cross_validated_estimate():
    tch, gap = np.arange(20.0, 28), np.ones(8)
    carbon = 5 * tch
    carbon[3] = 500
    assert fit_local(tch, gap, carbon)[1][3] == pytest.approx(5 * tch[3])


@pytest.mark.once
def test_the_fitted_intervals_hold_the_truth_about_95_times_in_100():
    random, hits = np.random.default_rng(2), []
    for _ in range(400):
        tch, gap = random.uniform(15, 40, 112), random.uniform(0.05, 0.6, 112)
        truth = 26 * tch**0.44 * gap**-0.2 * random.lognormal(0, 0.15, 112)
        model = LocalModel.fit(tch[100:], gap[100:], truth[100:])
        tch, gap, truth = tch[:100], gap[:100], truth[:100]
        (low, high), tonnes = model.limits(tch, gap), model.carbon(tch, gap)
        whole = abs(tonnes.sum() - truth.sum()) <= model.margin_of_sum(tch, gap, tonnes)
        hits.append([np.mean((low <= truth) & (truth <= high)), whole])
    assert np.mean(hits, axis=0) == pytest.approx([0.95, 0.95], abs=0.03)


@pytest.mark.parametrize(
    ("chm", "given", "message"),
    [
        (canopy((900, 0)), {}, "not elevations"),
        (canopy((np.nan, 0)), {}, "no data"),
        (canopy((30, 0)), {"model": "fitted"}, "needs field plots"),
        (canopy((30, 0)), {"model": "asner_mascaro"}, "needs the basal area"),
        (
            canopy((30, 0)),
            {"field": FieldPlots(Zones.plots("p", [box(0, 0, 50, 50)]), np.ones(1))},
            "1; a fitted model needs 6",
        ),
    ],
)
def test_what_no_model_can_use_is_refused(chm, given, message):
    with pytest.raises(InputError, match=message):
        run(chm, **given)
