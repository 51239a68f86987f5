from dataclasses import replace

import numpy as np
import pytest

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, ground_level
from crowncut.core.base.errors import InputError
from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.base.schemes import NEW_FORMAT
from crowncut.core.terrain.heights import find_terrain
from crowncut.core.terrain.settings import GroundSettings


def terrain_and_notes(returns, dtm=None, **settings):
    job = Job()
    terrain = find_terrain(returns, GroundSettings(**settings), job, dtm)
    return terrain, " ".join(note.text for note in job.notes)


def true_dtm(side):
    grid = Raster.covering(Bounds(WEST, SOUTH, WEST + side, SOUTH + 50), 1.0)
    x, y = grid.centres(*np.indices(grid.values.shape))
    return grid.with_values(ground_level(x - WEST, y - SOUTH, 15).astype(np.float32))


def rms(values):
    return np.sqrt(np.mean(values**2))


def test_raw_points_get_their_true_heights_and_the_note_says_how(survey):
    terrain, notes = terrain_and_notes(survey.returns)
    assert rms(terrain.points.height - survey.height) < 0.1
    assert "morphological filter" in notes


def test_a_delivered_ground_class_is_used_unless_the_filter_is_asked_for(survey):
    delivered = (survey.tree_id == 0) & (np.arange(len(survey.returns)) % 2 == 0)
    returns = replace(survey.returns, classification=np.where(delivered, 2, 1))
    terrain, notes = terrain_and_notes(returns)
    assert np.array_equal(terrain.is_ground, delivered)
    assert "own ground class" in notes
    assert terrain_and_notes(returns, ground="filter")[0].is_ground.sum() > 1.9 * delivered.sum()


def test_a_ground_class_of_two_points_is_not_taken_for_a_surface(survey):
    classification = np.ones(len(survey.returns), np.uint8)
    classification[np.flatnonzero(survey.tree_id == 0)[:2]] = 2
    terrain, _ = terrain_and_notes(replace(survey.returns, classification=classification))
    assert rms(terrain.points.height - survey.height) < 0.1


def test_a_second_run_over_our_own_classes_gives_the_same_heights(survey):
    first, _ = terrain_and_notes(survey.returns)
    classes = first.classification(survey.returns.classification)
    second, _ = terrain_and_notes(replace(survey.returns, classification=classes))
    assert np.array_equal(first.points.height, second.points.height)


def test_normalised_heights_are_left_as_they_are(survey):
    terrain, notes = terrain_and_notes(replace(survey.returns, z=survey.height))
    assert np.array_equal(terrain.points.height, survey.height.astype(np.float32))
    assert "already normalised" in notes


def test_a_terrain_model_is_enough_and_the_points_that_it_misses_are_counted(survey):
    terrain, notes = terrain_and_notes(survey.returns, true_dtm(50))
    assert rms(terrain.points.height - survey.height) < 0.05
    assert "no value" not in notes
    small = true_dtm(39.5)
    small.values[:, 0] = np.nan
    x = survey.returns.x - WEST
    terrain, notes = terrain_and_notes(survey.returns, small)
    counted = int(notes.split("no value under ")[1].split()[0].replace(",", ""))
    assert counted == pytest.approx(((x < 1) | (x > 40)).sum(), rel=0.01)
    assert np.isfinite(terrain.points.height).all()


@pytest.mark.parametrize("wrong", ["normalised", "dtm in feet", "delivered"])
def test_a_ground_that_cannot_be_right_is_refused(survey, wrong):
    dtm = true_dtm(50)
    with pytest.raises(InputError, match="Ground"):
        if wrong == "dtm in feet":
            terrain_and_notes(survey.returns, dtm.with_values(dtm.values / 0.3048))
        else:
            terrain_and_notes(survey.returns, ground=wrong)


@pytest.mark.parametrize("side", [50, 100, 2000])
def test_a_thin_cloud_gets_a_warning_and_a_hopeless_one_a_refusal(side):
    x, y = np.random.default_rng(0).uniform(0, side, (2, 5000))
    returns = Returns(x, y, np.zeros(5000), np.full(5000, 2), np.zeros(5000, bool))
    if side == 2000:
        with pytest.raises(InputError, match=r"about 0\.001\d points/m²"):
            terrain_and_notes(returns)
    else:
        assert ("points/m²" in terrain_and_notes(returns)[1]) == (side == 100)


@pytest.mark.parametrize("foliage", [True, False])
def test_a_class_of_wires_is_vegetation_only_if_it_is_spread_through_the_crowns(survey, foliage):
    returns, crown = survey.returns, survey.tree_id > 0
    marked = crown & (np.arange(len(crown)) % 4 == 0)
    z = returns.z if foliage else np.where(marked, returns.z[crown].max() + 5, returns.z)
    classes, scheme = np.where(marked, 14, returns.classification), np.full(len(z), NEW_FORMAT)
    terrain, notes = terrain_and_notes(replace(returns, z=z, classification=classes, scheme=scheme))
    assert terrain.is_vegetation[marked].mean() == pytest.approx(float(foliage), abs=0.02)
    assert ("Class 14 stands for" in notes) == foliage
