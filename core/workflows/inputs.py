"""What the pipeline needs from files beside the points, for one cloud and for a survey's block."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ..base.arrays import BoolArray, FloatArray
from ..base.errors import InputError
from ..base.frame import Frame
from ..base.job import Job
from ..base.points import Returns
from ..base.polygons import Polygons
from ..base.raster import Bounds, Raster
from ..base.text import tr
from ..imagery.sight import ReadSpectra
from ..io.clouds.read import Cloud, chosen_echoes, chosen_features
from ..io.rasters.read import read_under
from ..io.rasters.screening import screen_canopy
from ..io.rasters.view import mean_spectra
from ..segmentation.methods.registry import METHODS, uses_watershed
from ..segmentation.relief import load_watershed
from ..settings import Settings


class Shapes(NamedTuple):
    """A layer's name, and its geometries in metres."""

    name: str
    shapes: Sequence[BaseGeometry | None]

    def polygons(self) -> Polygons:
        """Its polygons. A layer of only points or lines is refused."""
        return Polygons.of(self.shapes, self.name)


def check_libraries(settings: Settings) -> None:
    """Refuse now, and not in the midst of the work, settings that need a missing library."""
    if uses_watershed(settings.method, settings.top_method):
        load_watershed()


def check_features(settings: Settings, imagery: Path | None, job: Job) -> None:
    """Refuse spectra without imagery, and warn of features that the method has no use for."""
    if settings.spectra and imagery is None:
        raise InputError(tr("Crown spectra come from imagery. Give some, or switch them off."))
    weighs = METHODS[settings.method].weighs_features
    if settings.features in ("colours", "intensity") and not weighs:
        message = tr("The method {method} does not use the setting Features.")
        job.note(message.format(method=settings.method), warning=True)


def wanted_features(settings: Settings) -> tuple[str, ...] | str:
    """The properties of the returns that the method reads, or else the setting `features`."""
    echoes = METHODS[settings.method].echoes
    return echoes(settings) if echoes else settings.features


def feature_columns(cloud: Cloud, settings: Settings) -> dict[str, FloatArray]:
    """The cloud's dimensions that may serve as features, by name."""
    wanted = wanted_features(settings)
    return cloud.feature_columns(wanted) if isinstance(wanted, str) else cloud.echo_columns(wanted)


def choose_features(
    columns: Mapping[str, FloatArray], settings: Settings, name: str, job: Job
) -> FloatArray | None:
    """A row for each point of the cloud called `name`, from its `feature_columns`."""
    wanted = wanted_features(settings)
    if isinstance(wanted, str):
        return chosen_features(columns, wanted, name)
    return chosen_echoes(columns, wanted, job)


def read_canopy_model(path: Path | None, frame: Frame, returns: Returns, job: Job) -> Raster | None:
    """The part of the user's canopy model under the points. Elevations are refused."""
    chm = read_height_model(path, frame, returns, job)
    return screen_canopy(chm, path.name, job) if chm and path else None


def read_height_model(path: Path | None, frame: Frame, returns: Returns, job: Job) -> Raster | None:
    """The part of a raster under the points, in metres; None with no path or no points."""
    if path is None or not len(returns):
        return None
    return read_under(path, frame, Bounds.around(returns.x, returns.y), job)


def spectra_reader(imagery: Path | None, frame: Frame, settings: Settings) -> ReadSpectra | None:
    """What reads the crowns' spectra, if the settings ask for them."""
    if imagery is None or not settings.spectra:
        return None
    return partial(mean_spectra, imagery, frame)


def apply_mask(returns: Returns, mask: Polygons, job: Job) -> Returns:
    """The points, with those in the polygons marked as no part of any tree."""
    return replace(returns, masked=mask.contain(returns.x, returns.y, job))


def count_masked(returns: Returns, which: BoolArray | slice = slice(None)) -> int:
    """How many of the points, or of some of them, lie within the mask."""
    return 0 if returns.masked is None else int(returns.masked[which].sum())


def note_masked(name: str, count: int, job: Job) -> None:
    """Say how many points a mask covers."""
    if count:
        message = tr("Points within the mask {name}, where nothing is a tree: {count:,}.")
        job.note(message.format(name=name, count=count))
    else:
        message = tr("The mask {name} covers no point of the cloud. Check its CRS.")
        job.note(message.format(name=name), warning=True)
