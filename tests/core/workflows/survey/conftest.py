import json
import subprocess
import sys
from dataclasses import dataclass

import laspy
import numpy as np
import pytest
import rasterio
from pyogrio.raw import read
from shapely import wkb

from crowncut.cli import main
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.workflows.survey import blocks

# So that a plot of a hectare is a survey of several blocks.
SMALL_BLOCKS = {"BLOCK_POINTS": 30_000, "SMALL_BLOCK_POINTS": 30_000}
TILES = ["--tile-size", "30"]


def tiled(words):
    """The words of a command, with small tiles unless they give a size."""
    return [*([] if "--tile-size" in words else TILES), *map(str, words)]


# Runs the command line, and does something to the process before the nth call of a function.
INTERRUPTED = """
import errno, importlib, itertools, json, os, signal, sys
from crowncut.core.workflows.survey import blocks
from crowncut import cli
sizes, module, owner, name, nth, action = json.loads(sys.argv.pop(1))
vars(blocks).update(sizes)
if module:
    owner = getattr(importlib.import_module(module), owner)
    real, calls = getattr(owner, name), itertools.count(1)
    def wrapped(*words, **named):
        if next(calls) == nth:
            exec(action)
        return real(*words, **named)
    setattr(owner, name, wrapped)
cli.run()
"""


@dataclass
class Results:
    """What a run wrote. The labelled points are by the name of their file."""

    tops: np.ndarray
    crowns: list
    columns: dict
    chm: np.ndarray
    clouds: dict

    @classmethod
    def of(cls, folder):
        meta, _, tops, columns = read(folder / "trees.gpkg", layer="tops")
        crowns = read(folder / "trees.gpkg", layer="crowns")[2]
        with rasterio.open(folder / "chm.tif") as chm:
            heights = chm.read(1)
        return cls(
            np.array([wkb.loads(bytes(top)).coords[0] for top in tops]),
            [bytes(crown) for crown in crowns],
            {name: values.tolist() for name, values in zip(meta["fields"], columns)},
            heights,
            {path.name: laspy.read(path) for path in sorted(folder.glob("**/*.laz"))},
        )

    def trees(self):
        """Each tree's crown area, by the place of its top."""
        return dict(zip(map(tuple, self.tops.round(2)), self.columns["crown_area"]))

    def share_kept_in(self, other):
        """The share of the trees that both have, with the same top and nearly the same area."""
        own, others = self.trees(), other.trees()
        same = [top for top in own if abs(others.get(top, -1) - own[top]) <= 0.05 * own[top]]
        return len(same) / max(len(own), len(others))

    def __eq__(self, other):
        def labels(results):
            return {name: las.points.array.tobytes() for name, las in results.clouds.items()}

        return (
            (self.crowns, self.columns) == (other.crowns, other.columns)
            and np.array_equal(self.tops, other.tops)
            and np.array_equal(self.chm, other.chm)
            and labels(self) == labels(other)
        )


@pytest.fixture(scope="session")
def forest():
    return sample_forest(ForestSettings(size=110, density=5, ground_class=True), Job())


@pytest.fixture(scope="session")
def whole(forest, tmp_path_factory):
    path = tmp_path_factory.mktemp("whole") / "whole.laz"
    write_scan(path, forest, Job())
    return path


@pytest.fixture(scope="session")
def quarter(whole):
    """Writes the forest as four files, which overlap by a margin."""

    def quarter(folder, margin=0):
        las = laspy.read(whole)
        x, y = np.asarray(las.x) - WEST - 47, np.asarray(las.y) - SOUTH - 71
        folder.mkdir(exist_ok=True)
        for across, west in {"w": x < margin, "e": x >= -margin}.items():
            for up, south in {"s": y < margin, "n": y >= -margin}.items():
                laspy.LasData(las.header, las.points[west & south]).write(
                    folder / f"{up}{across}.laz"
                )
        return folder

    return quarter


@pytest.fixture(scope="session")
def tiles(quarter, tmp_path_factory):
    return quarter(tmp_path_factory.mktemp("tiles"))


@pytest.fixture(scope="session")
def delineate(tmp_path_factory):
    """Runs the command line in small blocks, or in `one_block`, and reads what it wrote."""

    def delineate(*words, output=None, status=0, one_block=False):
        output = output or tmp_path_factory.mktemp("out")
        with pytest.MonkeyPatch.context() as patch:
            for name, value in {} if one_block else SMALL_BLOCKS.items():
                patch.setattr(blocks, name, value)
            assert main(["delineate", *tiled(words), "-o", str(output)]) == status
        return Results.of(output) if (output / "trees.gpkg").exists() else None

    return delineate


@pytest.fixture(scope="session")
def unbroken(delineate, tiles):
    return delineate(tiles)


@pytest.fixture(scope="session")
def start():
    """Starts a run as a process. `at` is a module, class, method, nth call and action."""

    def start(*words, at=("", "", "", 0, "")):
        plan = json.dumps([SMALL_BLOCKS, *at])
        command = [sys.executable, "-c", INTERRUPTED, plan, "delineate", *tiled(words)]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen(command, text=True, **pipes)

    return start
