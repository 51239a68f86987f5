"""One run of an algorithm: its threads, its outputs and its results."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ...core.base.errors import Cancelled, OutputError
from ...core.base.job import Job, on_threads
from ...core.base.optional import cloud_suffix
from ...core.base.parameters import Parameter
from ...core.base.text import tr
from ...core.io.files import Outputs
from ...core.settings import WorkerSettings
from ...core.terrain.settings import GroundSettings
from . import cloud_layers, sinks
from .edits import check_not_edited
from .open_outputs import open_layers_named, results_closed
from .progress import Progress
from .reader import ALL_CLOUD_INPUTS, CLOUD_INPUTS, ParameterReader

if TYPE_CHECKING:
    from ...core.base.frame import Frame
    from ...core.io.clouds.read import Cloud
    from ...core.io.vectors.layers import Layer
    from ...core.trees.table import Trees
    from ...core.workflows.single_file import Source

# As in "memory:", "ogr:dbname=…" or "postgres://…". One letter is a Windows drive.
PROVIDER_PREFIX = re.compile(r"\w{3,}:")


class Call(ParameterReader):
    """What an algorithm's `execute` is given: it reads the parameters and writes the outputs."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        *,
        settings: Sequence[Parameter],
    ) -> None:
        super().__init__(algorithm, settings, parameters, context)
        self.feedback = feedback
        self.outputs = Outputs(self.input_files(), partial(results_closed, context.project()))
        self.results: dict[str, Any] = {}
        self.committed = False  # Set if the core has moved the outputs in: too late to cancel.
        self.max_tree_id = 0  # The highest tree id written.
        self._targets: dict[str, Path] = {}

    @contextmanager
    def running(self) -> Iterator[Call]:
        """Start the threads and reserve the outputs, which appear only if the block ends well."""
        progress = Progress(self.feedback)
        workers = self.settings(WorkerSettings).workers
        threads = on_threads(Job(progress.advance, progress.note), workers)
        with open_layers_named(self.context.project()), self.outputs, threads as self.job:
            self.reserve_outputs()
            clouds = self.clouds(*ALL_CLOUD_INPUTS)
            cloud_layers.warn_of_filters(clouds, self.job)
            yield self
            if not self.committed:
                self.job.advance(1.0)

    def source(self, job: Job, *, raster: Path | None = None) -> Source:
        """Read the one cloud, or else the `raster`, with DTM and the polygons MASK if given."""
        from ...core.workflows.inputs import Shapes
        from ...core.workflows.single_file import read_source
        from .sources import read_rows, shapes_of

        (path,) = [raster] if raster else (p for name in CLOUD_INPUTS for p in self.files(name))
        ground = self.settings(GroundSettings) if raster else None
        dtm = self.raster_file("DTM")
        source = read_source(path, job, self.crs_text(), dtm, reading=self.reading(), ground=ground)
        if not self.algorithm.parameterDefinition("MASK"):
            return source
        job = job.without_progress()
        mask = read_rows(self, "MASK", job)
        if mask is None:
            return source
        return source.with_mask(
            Shapes(mask.name, shapes_of(self, mask, source.cloud.frame, job)), job
        )

    def target(self, name: str) -> Path | None:
        """The reserved file of an output; None if it is skipped. Write it through `outputs`."""
        return self._targets.get(name)

    def give_up(self, name: str) -> None:
        """Skip a reserved output after all. It is no result, and QGIS does not load it."""
        self.outputs.give_up(self._targets.pop(name))
        loading = self.context.layersToLoadOnCompletion()
        loading.pop(self.results.pop(name), None)
        self.context.setLayersToLoadOnCompletion(loading)

    def permanent_targets(self) -> dict[str, Path]:
        """The reserved files that are not temporary, in the order of the outputs."""
        return {name: path for name, path in self._targets.items() if not self.is_temporary(path)}

    @staticmethod
    def is_temporary(path: Path) -> bool:
        """Whether a file lies in the folder that QGIS removes as it closes."""
        return Path(QgsProcessingUtils.tempFolder()) in path.parents

    def write_layer(self, name: str, batches: Iterable[Layer]) -> None:
        """Write a vector output from one or more batches, unless it is skipped."""
        batches = self._track_batches(batches)
        if target := self.target(name):
            with self.outputs.writing(target) as draft:
                sinks.write_file(draft, batches, self.context)
        elif self.wants(name):
            self.results[name] = sinks.write_sink(self, name, batches)

    def write_tree_layer(self, name: str, batches: Iterable[Layer]) -> None:
        """Write the core's layer "tops" or "crowns" to the output of that name."""
        self.write_layer(name.upper(), batches)

    def write_text(self, name: str, text: str) -> None:
        """Write a text output, such as a report, unless it is skipped."""
        if target := self.target(name):
            self.outputs.write_text(target, text)

    def check_points_name(self) -> None:
        """Refuse now, and not after the work, a POINTS that names another format."""
        from ...core.io.clouds.write import check_cloud_name

        if target := self.target("POINTS"):
            check_cloud_name(target)

    def write_points(self, cloud: Cloud, job: Job, **columns: Any) -> None:
        """Write POINTS, unless it is skipped: the cloud with the columns of `write_cloud`."""
        from ...core.io.clouds.write import write_cloud

        if target := self.target("POINTS"):
            with self.outputs.writing(target) as draft:
                write_cloud(draft, cloud, job, **columns)

    def write_trees(self, trees: Trees, frame: Frame) -> None:
        """Write TOPS and CROWNS, and say how many trees they hold."""
        from ...core.io.vectors.layers import tree_layers

        for name, layer in tree_layers(replace(trees, frame=frame)).items():
            self.write_layer(name.upper(), [layer])
        self.job.note(tr("Trees: {count:,}.").format(count=len(trees)))

    def reserve_outputs(self) -> None:
        """Fail now, and not after the work, if an output cannot be written."""
        definitions = self.algorithm.destinationParameterDefinitions()
        wanted = [definition for definition in definitions if self.wants(definition.name())]
        if not wanted and len(definitions) == len(self.algorithm.outputDefinitions()):
            raise OutputError(
                tr("No output was asked for. Give a path for one or more of: {names}.").format(
                    names=", ".join(definition.name() for definition in definitions)
                )
            )
        for definition in wanted:
            self._reserve(definition)

    def _reserve(self, definition: QgsProcessingParameterDefinition) -> None:
        name = definition.name()
        destination = self.destination(name)
        is_vector = isinstance(definition, QgsProcessingParameterFeatureSink)
        is_temporary = destination == QgsProcessing.TEMPORARY_OUTPUT
        if is_vector and (is_temporary or PROVIDER_PREFIX.match(destination)):
            # QGIS writes these itself, so there is no file to reserve.
            if file := sinks.database_file(destination):
                self.outputs.check_not_input(file)
                table = QgsDataSourceUri(destination.partition(":")[2]).table()
                check_not_edited(self.context.project(), file, table)
            return
        if isinstance(definition, QgsProcessingParameterFileDestination):
            path = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        else:
            path = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        if name == "POINTS" and path.endswith(".laz") and self.is_temporary(Path(path)):
            path = path.removesuffix(".laz") + cloud_suffix()  # A saved model names it LAZ.
        self.results[name] = path
        self._targets[name] = Path(path)
        self.outputs.check_not_input(Path(path))
        for file in Path(path), *self.outputs.stale_indexes(Path(path)):
            check_not_edited(self.context.project(), file)
        self.outputs.reserve(Path(path))
        if is_vector:
            sinks.check_layer_name(Path(path))

    def _track_batches(self, batches: Iterable[Layer]) -> Iterator[Layer]:
        """Pass the batches on, stopping if the user cancels, and keep `max_tree_id` up to date."""
        for batch in batches:
            if self.feedback.isCanceled():
                raise Cancelled(tr("Cancelled. No output was replaced."))
            ids = batch.columns.get("tree_id")
            if ids is not None and ids.dtype.kind in "iu" and ids.any():
                self.max_tree_id = max(self.max_tree_id, int(ids.max()))
            yield batch
