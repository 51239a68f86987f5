"""What a delineation is asked to do, apart from reading its clouds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.cells import Cells
from ..base.frame import Frame
from ..base.job import Job
from ..base.shapes import crown_centres, repair_all
from ..base.text import tr
from ..io.allometry_file import read_allometry
from ..io.rasters.terrain import terrain_files
from ..io.result_names import TREES_FILE
from ..io.vectors.reproject import reproject_trees
from ..learned.weights import SHIPPED_MODELS, Models
from ..segmentation.priors import Priors
from ..segmentation.refine.corrections import Corrections
from ..segmentation.refine.given_trees import corrections_of_trees
from ..settings import Settings
from ..trees.allometry.models import Allometry, load_allometry
from ..trees.table import Trees
from .inputs import Shapes

SAME_CENTRE = 1e-4  # In metres.


@dataclass(frozen=True)
class Request:
    """`name` and `frame` are the clouds'. With an `area`, only trees whose tops lie in it count."""

    name: str
    frame: Frame
    settings: Settings
    dtm: Path | None = None
    imagery: Path | None = None
    own_allometry: Allometry | None = None
    mask: Shapes | None = None
    area: Shapes | None = None
    corrections: Corrections | None = None
    chm: Path | None = None  # With `priors`, it stands in for its stage.
    priors: Priors | None = None
    cells: Cells | None = None  # If rasters take the place of clouds, once they are judged.
    models: Models = SHIPPED_MODELS

    @property
    def allometry(self) -> Allometry:
        """The user's own models, or else the shipped ones that the settings name."""
        return self.own_allometry or load_allometry(self.settings.allometry)

    def input_names(self) -> dict[str, str]:
        """The name of each input by its kind, in the user's language, for the report."""
        has_crowns = self.corrections is not None and self.corrections.crowns
        corrected = tr("Corrected crowns") if has_crowns else tr("Corrected tops")
        given = {
            tr("Terrain model"): self.dtm,
            tr("Imagery"): self.imagery,
            tr("Mask"): self.mask,
            tr("Area of interest"): self.area,
            corrected: self.corrections,
        }
        source = tr("Point cloud")
        if self.cells:
            source = tr("Canopy height model") if self.cells.are_heights else tr("Surface model")
        return {
            source: self.name,
            tr("CRS"): self.frame.crs.name if self.frame.crs else tr("unknown"),
            **{kind: each.name for kind, each in given.items() if each is not None},
            tr("Learned models"): self.models.digest(),
        }


@dataclass(frozen=True)
class PolygonFiles:
    """Files whose polygons count together. Each may have a CRS of its own."""

    paths: Sequence[Path]

    def read(self, frame: Frame, job: Job) -> Shapes:
        """All their shapes, in the frame's metres. A file of only points or lines is refused."""
        from ..io.vectors.polygon_file import read_polygons  # Only here, as QGIS lacks pyogrio.

        paths = dict.fromkeys(self.paths)
        layers = [Shapes(path.name, read_polygons(path, frame, job)) for path in paths]
        for layer in layers:
            layer.polygons()
        shapes = [shape for layer in layers for shape in layer.shapes]
        return Shapes(", ".join(layer.name for layer in layers), shapes)


@dataclass(frozen=True)
class GivenInputs:
    """The inputs of a request as a script gives them. Geometries and trees are in metres."""

    dtm: Path | None = None
    imagery: Path | None = None
    allometry_file: Path | None = None
    mask: Path | PolygonFiles | Sequence[BaseGeometry] | None = None
    area: Path | PolygonFiles | Sequence[BaseGeometry] | None = None
    priors: Path | Trees | None = None
    settings_file: Path | None = None  # Read already, and listed here so that it is protected.
    models: Path | None = None  # A folder of weights, in place of the shipped ones.

    @property
    def files(self) -> list[Path]:
        """The paths among them, which no output may replace."""
        given = replace(self, models=None, dtm=None)
        paths = [path for path in vars(given).values() if isinstance(path, Path)]
        for polygons in self.mask, self.area:
            paths += polygons.paths if isinstance(polygons, PolygonFiles) else ()
        paths = [path / TREES_FILE if path.is_dir() else path for path in paths]
        return paths + (terrain_files(self.dtm) if self.dtm else [])

    def read(self, name: str, frame: Frame, settings: Settings, job: Job) -> Request:
        """The request for the clouds called `name`, with every layer brought into their frame."""
        return Request(
            name,
            frame,
            settings,
            dtm=self.dtm,
            imagery=self.imagery,
            own_allometry=read_allometry(self.allometry_file) if self.allometry_file else None,
            mask=_read_shapes(self.mask, frame, job),
            area=_read_shapes(self.area, frame, job),
            corrections=_read_corrections(self.priors, frame, job),
            models=Models.read(self.models) if self.models else SHIPPED_MODELS,
        )


def _read_shapes(
    given: Path | PolygonFiles | Sequence[BaseGeometry] | None, frame: Frame, job: Job
) -> Shapes | None:
    if isinstance(given, Path):
        given = PolygonFiles([given])
    if isinstance(given, PolygonFiles):
        return given.read(frame, job)
    return None if given is None else Shapes(tr("(polygons in metres)"), given)


def _read_corrections(given: Path | Trees | None, frame: Frame, job: Job) -> Corrections | None:
    if given is None:
        return None
    if isinstance(given, Trees):
        trees = reproject_trees(_without_stand_in_tops(given), frame, "priors")
        return corrections_of_trees("priors", trees, job)
    from ..io.vectors.tops import read_corrections  # Only here, as QGIS lacks pyogrio.

    return read_corrections(given, frame, job)


def _without_stand_in_tops(trees: Trees) -> Trees:
    """A crown that was read with no top stands at its centre. Such a top becomes NaN."""
    if trees.shapes is None:
        return trees
    centre = crown_centres(trees.shapes, repair_all(trees.shapes)[0])
    stands_in = (np.abs(trees.top - centre) < SAME_CENTRE).all(axis=1, keepdims=True)
    if 2 * stands_in.sum() >= len(trees):  # Then the others are crowns that have changed since.
        stands_in = np.ones_like(stands_in)
    return replace(trees, top=np.where(stands_in, np.nan, trees.top))
