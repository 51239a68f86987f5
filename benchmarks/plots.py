"""The real plots, their sites, and the models that were fitted without each site."""

from __future__ import annotations

import importlib.util
import re
import sys
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from types import ModuleType

import numpy as np
from common import DATA

from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.learned.weights import Models

FOLDS = Path(__file__).with_name("folds")


@cache
def scorer() -> ModuleType:
    """The independent score.py."""
    return _import_script("score")


def _import_script(name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, DATA.parent / f"{name}.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@dataclass(frozen=True)
class Plot:
    """A folder with a cloud and one of three kinds of reference."""

    folder: Path

    @property
    def set(self) -> str:
        return self.folder.parent.name

    @property
    def site(self) -> str:
        """The letters that its name starts with; for a mountain plot, its cluster."""
        return re.match("Verc-..|[A-Za-z]+", self.folder.name)[0]

    @property
    def models(self) -> Models:
        """Those that were fitted without its site."""
        return Models(FOLDS / self.site)

    @cached_property
    def returns(self) -> Returns:
        return read_cloud(self.folder / "cloud.laz", Job()).returns

    @cached_property
    def reference(self) -> tuple[str, np.ndarray]:
        """Boxes; stems, as rows of x, y and height; or the tree of each of the points."""
        if (path := self.folder / "reference.geojson").exists():
            return "boxes", scorer().boxes_of(path)
        if (path := self.folder / "reference.csv").exists():
            return "stems", np.loadtxt(path, delimiter=",", skiprows=1, usecols=(0, 1, 2))
        return "points", np.loadtxt(self.folder / "reference.txt", dtype=int)


@cache
def stem_scorer() -> ModuleType:
    """The independent score_stems.py, which imports score.py."""
    sys.modules.setdefault("score", scorer())
    return _import_script("score_stems")


def mountain_plots() -> list[Plot]:
    """The fully mapped plots whose stems have heights."""
    return [Plot(folder) for folder in stem_scorer().scored_plots(DATA / "more/mountain")]


def all_plots() -> list[Plot]:
    return [Plot(folder) for folder in sorted((DATA / "plots").glob("*/*"))]


def box_plots() -> list[Plot]:
    """The plots whose crowns were drawn on a photograph."""
    return [plot for plot in all_plots() if (plot.folder / "rgb.tif").is_file()]


def photo_fold(plot: Plot, whole_site: bool) -> str:
    """The fold of the model for photographs that lacks the plot's third, or its set's sites."""
    return f"photo-{plot.set}" if whole_site else f"photo-{box_plots().index(plot) % 3 + 1}"
