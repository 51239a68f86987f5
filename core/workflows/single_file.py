"""The pipeline and its stages on one file in memory, for Python and the single stages."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from .. import pipeline
from ..base.arrays import BoolArray, FloatArray, IntArray
from ..base.errors import InputError
from ..base.frame import Frame, parse_crs
from ..base.job import Job
from ..base.points import Points, Returns
from ..base.raster import Raster
from ..base.text import tr
from ..imagery.fusion import fuse
from ..io.clouds.listing import is_raster
from ..io.clouds.read import Cloud, read_cloud
from ..io.rasters.view import read_features, read_view
from ..io.rasters.write import write_tree_ids
from ..io.reading_settings import AS_STATED, Reading
from ..io.vectors.layers import Layer, point_layer
from ..learned.weights import SHIPPED_MODELS, Models
from ..pipeline import PipelineResult
from ..segmentation.priors import Priors
from ..segmentation.refine.corrections import Corrections
from ..segmentation.tops import Tops
from ..settings import Settings
from ..terrain.classes import with_standard_classes
from ..terrain.heights import find_terrain, noise_points
from ..terrain.settings import GroundSettings
from ..trees.allometry.models import Allometry
from ..trees.last_check import check_trees
from ..trees.metrics import CanopyContext
from ..trees.point_fields import tree_of_cells
from ..trees.repeated_ids import split_repeated_ids
from ..trees.settings import CrownSettings
from ..trees.table import Trees
from .inputs import (
    Shapes,
    apply_mask,
    check_features,
    check_libraries,
    choose_features,
    count_masked,
    feature_columns,
    note_masked,
    spectra_reader,
)
from .survey_files import read_raster
from .terrain_model import read_terrain_model


@dataclass(frozen=True)
class Source:
    """A cloud, and the user's terrain model under it if there is one."""

    cloud: Cloud
    dtm: Raster | None

    @classmethod
    def of(
        cls, cloud: Cloud, dtm: Path | None, job: Job, ground: GroundSettings | None = None
    ) -> Source:
        """The cloud, with the part of this terrain model that it needs."""
        return cls(cloud, read_terrain_model(dtm, cloud.frame, cloud.returns, job, ground=ground))

    def with_mask(self, mask: Shapes, job: Job) -> Source:
        """The source with no trees within these polygons."""
        returns = apply_mask(self.cloud.returns, mask.polygons(), job)
        note_masked(mask.name, count_masked(returns), job)
        return replace(self, cloud=replace(self.cloud, returns=returns))


class Labelled(NamedTuple):
    """Points, their tree ids, and which of them are not noise."""

    points: Points
    tree_id: IntArray
    surveyed: BoolArray


def read_source(
    path: Path,
    job: Job,
    crs: str = "",
    dtm: Path | None = None,
    *,
    reading: Reading = AS_STATED,
    ground: GroundSettings | None = None,
) -> Source:
    """Read a cloud and its terrain model. `crs` and `reading` overrule what the cloud says.

    With the settings of the `ground`, the file may be a canopy or surface model.
    """
    given = parse_crs(crs) if crs else None
    if ground and is_raster(path):
        cloud = read_raster(path, ground, job, dtm=dtm, crs=given, reading=reading)
    else:
        cloud = read_cloud(path, job, given, reading)
    return Source.of(cloud, dtm, job, ground)


def delineate_source(
    source: Source,
    settings: Settings,
    job: Job,
    *,
    imagery: Path | None = None,
    chm: Raster | None = None,
    priors: Priors | None = None,
    allometry: Allometry | None = None,
    corrections: Corrections | None = None,
    models: Models = SHIPPED_MODELS,
) -> PipelineResult:
    """Run the pipeline on a cloud that was read, with its features and its imagery."""
    check_libraries(settings)
    check_features(settings, imagery, job)
    cloud = source.cloud
    features = choose_features(feature_columns(cloud, settings), settings, cloud.name, job)
    result = pipeline.delineate(
        cloud.returns,
        settings,
        job,
        dtm=source.dtm,
        chm=chm,
        priors=priors,
        view=partial(read_view, imagery, cloud.frame) if imagery and len(cloud.returns) else None,
        features=np.empty((len(cloud.returns), 0)) if features is None else features,
        allometry=allometry,
        corrections=corrections,
        read_spectra=spectra_reader(imagery, cloud.frame, settings),
        models=models,
        frame=cloud.frame,
    )
    trees = result.trees if corrections is None else corrections.add_own_fields(result.trees)
    return replace(result, trees=replace(trees, frame=cloud.frame))


def write_cell_ids(path: Path, found: PipelineResult, frame: Frame) -> None:
    """Write the id of the tree in each cell of the canopy model, as a GeoTIFF."""
    ids = tree_of_cells(found.chm, found.terrain.points, found.tree_id)
    write_tree_ids(path, found.chm.with_values(ids.astype(float)), frame)


def describe_labelled(
    labelled: Labelled, settings: CrownSettings, job: Job, frame: Frame | None = None
) -> Trees:
    """The pipeline's last steps alone, for a cloud whose points have their tree ids."""
    context = CanopyContext.of_labelled(*labelled, job.part(0.0, 0.4))
    step = job.part(0.4, 1.0)
    trees = pipeline.describe(labelled.points, labelled.tree_id, context, settings, job=step)
    check_trees([trees], frame or Frame(), job)
    return trees


def labelled_points(source: Source, dimension: str, ground: GroundSettings, job: Job) -> Labelled:
    """The heights and ids of a cloud that is labelled already.

    Noise is no part of a tree, and crowns in separate places share no id.
    """
    returns = source.cloud.returns
    tree_id = source.cloud.tree_ids(dimension)
    height = source.cloud.stored_heights()
    if height is not None and uses_stored_heights(ground, source.dtm is not None):
        labelled = stored_labels(returns, tree_id, height, ground, job=job)
    else:
        terrain = find_terrain(returns, ground, job, source.dtm)
        labelled = Labelled(terrain.points, tree_id * ~terrain.is_noise, ~terrain.is_noise)
    if not tree_id.any():
        note_no_ids(job)
    tree_id = split_repeated_ids(labelled.tree_id, returns.x, returns.y, job)
    return labelled._replace(tree_id=tree_id)


def uses_stored_heights(ground: GroundSettings, has_dtm: bool) -> bool:
    """Whether a labelled cloud's own heights serve, since the user has asked for no others."""
    return ground.ground == "auto" and not has_dtm


def stored_labels(
    returns: Returns, tree_id: IntArray, height: FloatArray, ground: GroundSettings, *, job: Job
) -> Labelled:
    """The points with the ids and the heights (m) of their file."""
    job.note(tr("The file's own HeightAboveGround was used."))
    is_noise = noise_points(with_standard_classes(returns, ground), ground, job) | np.isnan(height)
    return Labelled(Points(returns.x, returns.y, returns.z, height), tree_id * ~is_noise, ~is_noise)


def note_no_ids(job: Job) -> None:
    """Say why the layers are empty."""
    job.note(tr("No point has a tree id, so the layers are empty."), warning=True)


def priors_layer(tops: Tops, frame: Frame) -> Layer:
    """Tops of the canopy model. They have no tree_id, since they are not trees yet."""
    columns = {"height": tops.height.round(2)}
    return point_layer(np.c_[tops.x, tops.y], columns, frame)


def fused_features(
    points: Points, chm: Raster, frame: Frame, imagery: Path | None, bands: Path | None, job: Job
) -> FloatArray:
    """A row a point, from a feature raster if there is one, and else from the imagery."""
    view = read_view(imagery, frame, chm, job.part(0.0, 0.5)) if imagery else None
    if bands:
        features = read_features(bands, frame, chm, job.part(0.5, 1.0))
    elif view:
        features = view.features
    else:
        raise nothing_to_fuse()
    fused = fuse(points, chm, features, view.sunlit if view else None)
    note_fused(int(np.isfinite(fused).all(axis=1).sum()), len(fused), job)
    return fused


def nothing_to_fuse() -> InputError:
    """The refusal of a fusion with no raster."""
    return InputError(tr("There is nothing to fuse. Give the imagery or a feature raster."))


def note_fused(count: int, total: int, job: Job) -> None:
    """Say how many points have features."""
    message = tr("Points with features, seen in the sun: {count:,} of {total:,}.")
    job.note(message.format(count=count, total=total))


def uniform_intensity(name: str) -> InputError:
    """The refusal to align imagery to an intensity that shows nothing."""
    message = tr("{name} has the same intensity at every point. Align to the chm instead.")
    return InputError(message.format(name=name))
