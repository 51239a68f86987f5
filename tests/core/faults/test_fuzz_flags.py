"""Flags that are given twice, settings as people spell them, and a full disk."""

import errno
import json
import shutil
import sqlite3
from types import SimpleNamespace

import numpy as np
import pytest
from shapely.geometry import box

import crowncut
from crowncut.cli import main
from crowncut.core.base.errors import InputError, OutputError
from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.base.pairs import parse_settings
from crowncut.core.base.raster import Raster
from crowncut.core.base.text import size_text
from crowncut.core.io.allometry_file import allometry_text, read_allometry
from crowncut.core.io.files import Outputs
from crowncut.core.io.rasters.write import write_raster
from crowncut.core.io.settings_file import read_settings
from crowncut.core.io.vectors.features import read_feature_table
from crowncut.core.io.vectors.layers import add_to_geopackage, multipolygon_layer
from crowncut.core.learned.weights import FOLDER, read_model
from crowncut.core.trees.allometry.models import load_allometry


@pytest.fixture
def row(tmp_path):
    """A canopy model of three cones, at x = 10, 30 and 50, and a flag's files for the outer two."""
    y, x = np.mgrid[:40, :120] / 2 + 0.25
    heights = (15 - 3 * np.hypot(x % 20 - 10, y - 10)).clip(0)
    write_raster(tmp_path / "row.tif", Raster(heights, 0, 0, 0.5), Frame())
    for name, west in ("west", 0), ("east", 40):
        layer = multipolygon_layer([box(west, 0, west + 20, 20)], {}, Frame())
        add_to_geopackage(tmp_path / f"{name}.gpkg", name, [layer])

    def run(command, flag):
        twice = [flag, tmp_path / "west.gpkg", flag, tmp_path / "east.gpkg"]
        assert main(list(map(str, [command, tmp_path / "row.tif", "-o", tmp_path, *twice]))) == 0

    return run


@pytest.mark.parametrize(("flag", "expected"), [("--mask", [30]), ("--area", [10, 50])])
def test_repeated_polygons_are_joined(row, tmp_path, flag, expected):
    row("delineate", flag)
    found = crowncut.read_trees(tmp_path / "trees.gpkg").top[:, 0]
    assert sorted(found) == pytest.approx(expected, abs=1)


def test_gaps_are_found_in_both_areas(row, tmp_path):
    row("gaps", "--area")
    gaps = read_feature_table(tmp_path / "gaps.gpkg", Job()).shapes
    assert sorted(gap.bounds[0] for gap in gaps) == [0, 40]


@pytest.mark.parametrize(
    "line",
    [
        "delineate a -o b --dtm c --dtm d",
        "delineate a -o b --min-height 2 --min-height=3",
        "delineate a -o b --spectra --no-spectra",
        "inventory a -o b --stems c --stems d",
        "assess a b -o c --id-dimension treeID --id-dimension id",
        "gaps a -o b --output c",
    ],
)
def test_a_flag_with_two_values_is_refused(line, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(line.split())
    assert "given twice" in capsys.readouterr().err


def test_a_value_may_be_repeated_and_spelt_loosely(tmp_path, capsys):
    flags = ["--tile-size", "50.0", "--tile-size", "50", "--method", "MC"]
    assert main(["delineate", str(tmp_path / "a.laz"), "-o", str(tmp_path / "b"), *flags]) == 2
    assert "a.laz does not exist" in capsys.readouterr().err


def test_a_version_in_quotes_whole_floats_and_capitals_are_read(tmp_path):
    def saved(content):
        (tmp_path / "a.json").write_text(json.dumps({**content, "version": "1"}))
        return tmp_path / "a.json"

    settings = {"format": "crowncut-settings", "settings": {"tile_size": 50.0, "method": "MC"}}
    expected = "{'tile_size': 50, 'method': 'mc'}"
    assert repr(read_settings(saved(settings))) == expected
    declared = crowncut.Settings.parameters()
    assert repr(parse_settings("TILE_SIZE=50.0, METHOD=MC", declared, "")) == expected
    with pytest.raises(InputError, match="whole number"):
        crowncut.Settings(tile_size=50.5)
    model = load_allometry("indomalaya")
    assert read_allometry(saved(json.loads(allometry_text(model)))) == model
    weights = FOLDER / "confidence.json"
    assert read_model(saved(json.loads(weights.read_bytes()))).digest == read_model(weights).digest


@pytest.mark.parametrize(
    ("error", "free"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), 10**9),
        (
            OSError("sqlite3_exec(CREATE TABLE gpkg_contents) failed: database or disk is full"),
            10**9,
        ),
        (sqlite3.OperationalError("no such table: gpkg_contents"), 0),
    ],
)
def test_a_full_disk_is_named_whatever_a_library_makes_of_it(tmp_path, monkeypatch, error, free):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=free))
    with pytest.raises(OutputError, match="written: the disk is full") as caught, Outputs() as out:
        out.reserve(tmp_path / "a.gpkg")
        with out.writing(tmp_path / "a.gpkg"):
            raise error
    assert "gpkg_contents" not in str(caught.value)


def test_sizes_have_a_unit_that_shows_them():
    assert list(map(size_text, [0, 4096, 12.5e6, 3e9])) == ["0 B", "4.1 kB", "12.5 MB", "3.0 GB"]
