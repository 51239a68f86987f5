import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box

from crowncut.core.accuracy.assess import assess
from crowncut.core.accuracy.calibration import budget, trials
from crowncut.core.accuracy.calibration.calibrate import calibrate
from crowncut.core.accuracy.calibration.folds import f1_of
from crowncut.core.accuracy.calibration.plots import Plot, plot_areas
from crowncut.core.accuracy.calibration.settings import CalibrationSettings
from crowncut.core.accuracy.settings import AccuracySettings
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST
from crowncut.core.accuracy.trees import Trees
from crowncut.core.base.errors import Cancelled, InputError
from crowncut.core.base.frame import parse_crs
from crowncut.core.base.job import Job, on_threads
from crowncut.core.io.clouds.catalogue import open_catalogue
from crowncut.core.io.reading_settings import AS_STATED
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.workflows.calibration_plots import layer_plots


def plantation(scan, spacing, height, radius, density):
    """25 conifers in rows, with their true crowns."""
    xy = spacing * (np.mgrid[:5, :5].reshape(2, -1).T + 1.0)
    rows = [(x, y, height, radius, height / 3, 1) for x, y in xy]
    survey = scan(*rows, size=6 * spacing, density=density)
    crowns = [Point(at).buffer(radius) for at in xy + np.array([WEST, SOUTH])]
    return Plot("rows", survey.returns, Trees.outlined(crowns, np.full(25, height)))


@pytest.fixture(scope="module")
def saplings(scan):
    """Too tall to be magnified, and their crowns are under the least area of grown trees."""
    return plantation(scan, 2, 8, 0.55, 60)


@pytest.fixture(scope="module")
def orchard(scan):
    return plantation(scan, 7, 18, 2.5, 6)


def run(plot, most, job=None, protocol="heightscaled"):
    limits, accuracy = CalibrationSettings(most_trials=most), AccuracySettings(protocol=protocol)
    return calibrate([plot], Settings(), accuracy, limits, job=job or Job())


def test_where_the_defaults_are_wrong_it_finds_settings_that_the_pipeline_confirms(saplings):
    result = run(saplings, 20, protocol="boxiou")
    figures = result.figures()
    assert not result.kept_defaults
    assert figures["default_f1"] < 0.4
    assert figures["cross_validated_f1"] > 0.75
    assert figures["fitted_f1"] == max(f1_of(trial.tally) for trial in result.trials)
    for settings, name in ((Settings(), "default_f1"), (result.settings, "fitted_f1")):
        outlines = delineate(saplings.returns, settings, Job()).trees.outline
        found = Trees.outlined([Polygon(ring) for ring in outlines])
        assert assess(found, saplings.reference, compare=False).counts.f1 == figures[name]


@pytest.mark.once
def test_where_the_defaults_are_right_they_are_kept(orchard):
    result = run(orchard, 8)
    assert result.settings == Settings()
    assert result.figures()["default_f1"] > 0.95
    assert len(result.trials) == 8


@pytest.mark.once
def test_a_cap_on_trials_gives_the_same_result_with_any_workers(saplings):
    with on_threads(Job(), 2) as job:
        threaded = run(saplings, 7, job)
    alone = run(saplings, 7)
    assert (threaded.settings, threaded.figures()) == (alone.settings, alone.figures())


@pytest.mark.once
def test_trials_that_fail_or_drag_are_recorded_and_the_search_ends_on_time(saplings, monkeypatch):
    clock, segment, calls = [0.0], trials.delineate_prepared, []

    def troubled(*given):
        calls.append(given)
        if len(calls) == 2:
            raise ValueError("no convergence")
        clock[0] += {3: 100, 5: 1000}.get(len(calls), 0)
        return segment(*given)

    monkeypatch.setattr(trials, "delineate_prepared", troubled)
    monkeypatch.setattr(budget, "monotonic", lambda: clock[0])
    job = Job()
    faults = [trial.fault for trial in run(saplings, 0, job).trials]
    overdue = "stopped, as it took too much of the time budget"
    assert faults == ["", "ValueError: no convergence", overdue, ""]
    assert any("The time ran out" in note.text for note in job.notes)


def test_a_cancel_ends_the_search(saplings):
    with pytest.raises(Cancelled):
        run(saplings, 10, Job(lambda fraction: fraction < 0.3))


def test_too_few_reference_trees_are_refused(saplings):
    few = Plot("few", saplings.returns, saplings.reference.take(np.arange(25) < 12))
    with pytest.raises(InputError, match="hold 12 reference trees"):
        run(few, 2)


def test_plots_are_parted_by_boundaries_or_else_names_or_else_gaps():
    stems = Trees.at([[0, 0], [9, 0], [0, 9], [100, 0], [109, 0], [100, 9]])
    assert [round(area.area) for area in plot_areas(stems, None, None).values()] == [41, 41]
    assert list(plot_areas(stems, None, list("aabbcc"))) == ["a", "b", "c"]
    assert list(plot_areas(stems, [box(0, 0, 200, 10)], list("aabbcc"))) == ["1"]


def test_a_plot_takes_its_points_once_from_files_that_overlap(write_las, tmp_path):
    x, y = np.mgrid[:100, :10].reshape(2, -1) + 0.5
    for name, part in (("west", x < 30), ("east", x > 20)):
        write_las(tmp_path / f"{name}.las", WEST + x[part], SOUTH + y[part], x[part], "EPSG:32632")
    stems = Trees.at(np.array([[15, 2], [40, 2], [40, 8], [900, 5]]) + np.array([WEST, SOUTH]))
    job, areas = Job(), plot_areas(stems, None, None)
    (plot,) = layer_plots(open_catalogue([tmp_path], job), AS_STATED, stems, areas, job=job)
    assert len(plot.returns) == len(set(zip(plot.returns.x, plot.returns.y))) == 600
    assert any("left out: 1 of 4" in note.text for note in job.notes)


def test_a_plot_has_the_unit_of_height_that_a_given_crs_states(write_las, tmp_path):
    x, y = 1_000_000 + np.array([0, 50, 100]), 200_000 + np.array([0, 100, 0])
    path = write_las(tmp_path / "a.laz", x, y, [10, 20, 30])
    catalogue = open_catalogue([path], Job(), parse_crs("EPSG:2263+5703"))  # Feet, and metres up.
    area = box(*catalogue.files[0].bounds)
    stems = Trees.at(area.centroid.coords)
    (plot,) = layer_plots(catalogue, AS_STATED, stems, {"a": area}, job=Job())
    assert plot.returns.z == pytest.approx([10, 20, 30])
