import pickle
from dataclasses import replace
from pathlib import Path

import pytest

import crowncut
from crowncut.core.io.settings_file import read_settings, settings_text
from crowncut.core.settings import Settings

SAMPLES = Path(__file__).parents[2] / "samples" / "0.1.0"


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        ({}, "edge"),
        ({"outline_level": 0.2}, "rounded"),
        ({"outline_level": 0.5}, "rounded"),
        ({"outline_rounding": 0.67}, "rounded"),
        ({"outline": "auto", "outline_level": 0.5}, "edge"),
        ({"outline": "auto", "outline_rounding": 0}, "rounded"),
        ({"outline": "edge", "outline_level": 0.2}, "edge"),
    ],
)
def test_the_level_or_the_rounding_alone_asks_for_the_rounded_outline(given, kind, tmp_path):
    settings, path = Settings(**given), tmp_path / "settings.json"
    path.write_text(settings_text(settings))
    copies = Settings.of(read_settings(path)), pickle.loads(pickle.dumps(settings))
    for each in (settings, *copies, replace(settings, min_height=3), Settings.over({}, given)):
        assert each.outline_kind == kind


def test_a_stored_choice_stands_when_a_level_is_laid_over_it():
    for stored, kind in {"auto": "rounded", "edge": "edge", "hull": "hull"}.items():
        values = Settings(outline=stored).values()
        assert Settings.over(values, {"outline_level": 0.5}).outline_kind == kind


def test_a_settings_file_from_before_the_choice_repeats_its_rounded_outlines():
    stored = read_settings(SAMPLES / "settings.json")
    assert Settings.over(stored, {}).outline_kind == "rounded"
    assert Settings.over(stored, {"outline": "edge"}).outline_kind == "edge"


def test_a_hull_is_the_outline_with_no_rounding():
    hull, unrounded = (
        crowncut.delineate(SAMPLES / "plot.laz", **given).trees.outline
        for given in ({"outline": "hull"}, {"outline_rounding": 0})
    )
    assert len(hull) and (hull == unrounded).all()
