"""Merge crowns, on the labelled cloud of any method."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.base.errors import InputError
from ...core.base.text import tr
from ...core.segmentation.methods.registry import DELUZET
from ...core.segmentation.refine.merge_settings import THRESHOLDS, WEIGHTS, MergeSettings
from ...core.terrain.settings import GroundSettings
from ...core.trees.settings import CrownSettings
from ..common import parameters
from ..common.call import Call
from ..common.layout import CLOUD, READING, Layout
from ..common.parameters import Definition
from ..common.surveys import StageAlgorithm, stage_survey

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ...core.base.frame import Frame
    from ...core.base.job import Job
    from ...core.segmentation.refine.merge import MergeResult


class MergeCrowns(StageAlgorithm):
    key = "mergecrowns"
    group_key = "rastermethods"
    title = "Merge crowns"
    keywords = "merge,graph,over-segmentation,refine,train,spectral,imagery"
    summary = (
        "Joins the pieces of split crowns in the labelled cloud of any method. Touching pieces are "
        "one tree if their tops are near, the canopy hardly dips between them and, with imagery, "
        "their spectra are alike. A merged tree keeps the id of its tallest piece.\n\n"
        "With reference crowns, the thresholds and weights are first trained on them. The trained "
        "values are results, to reuse on similar forest."
    )
    citation = DELUZET
    setting_groups = (MergeSettings, CrownSettings, GroundSettings)
    layout = Layout(
        f"{CLOUD} ID_DIMENSION IMAGERY REFERENCE MIN_HEIGHT",
        "MERGE_DISTANCE MERGE_DIP MERGE_SPECTRAL MERGE_DISTANCE_WEIGHT MERGE_DIP_WEIGHT "
        "MERGE_SPECTRAL_WEIGHT MERGE_FRAGMENTS MERGE_SMOOTHING MORE_INPUTS DTM GROUND "
        f"{READING} MORE_SETTINGS WORKERS",
    )

    def inputs(self) -> list[Definition]:
        help = tr(
            "Outlines of single trees to train on, in any CRS. They need not cover every tree, but "
            "should include small crowns as well as large ones."
        )
        reference = parameters.layer_input(
            "REFERENCE", tr("Reference crowns"), help, [parameters.POLYGON], optional=True
        )
        return [*parameters.labelled_inputs(), parameters.imagery_input(), reference]

    def outputs(self) -> list[Definition]:
        return [*parameters.tree_outputs(), parameters.labelled_output()]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        numbers = {
            "MERGED": tr("Trees merged into another"),
            "TRAINING_CROWNS": tr("Reference crowns trained on"),
            "MATCHED_BEFORE": tr("Training crowns matched before merging"),
            "MATCHED_AFTER": tr("Training crowns matched after merging"),
        }
        for setting in MergeSettings.parameters():
            if setting.name in THRESHOLDS + WEIGHTS:
                label = tr("{setting}, as used").format(setting=tr(setting.label))
                numbers[f"USED_{setting.name.upper()}"] = label
        return [QgsProcessingOutputNumber(name, label) for name, label in numbers.items()]

    def execute_survey(self, call: Call) -> None:
        from ...core.workflows.survey.single_stages.labelled import measure_survey
        from ...core.workflows.survey.single_stages.refining import SurveyMerge

        settings = call.settings(MergeSettings)
        dimension, job = call.text("ID_DIMENSION"), call.job.part(0.01, 1)
        with stage_survey(call) as survey:
            crowns = _read_reference_crowns(call, survey.catalogue.frame, job.part(0, 0))
            merge = SurveyMerge(settings, crowns)
            measure_survey(survey, dimension, call.write_tree_layer, job, refine=merge)
        _report_merging(call, merge.result)

    def execute_file(self, call: Call) -> None:
        from ...core.io.rasters.view import read_view
        from ...core.segmentation.refine.merge import merge_crowns
        from ...core.terrain.canopy import labelled_canopy
        from ...core.workflows.single_file import Labelled, describe_labelled, labelled_points

        call.check_points_name()
        job = call.job
        settings = call.settings(MergeSettings)
        source = call.source(job.part(0.0, 0.15))
        frame = source.cloud.frame
        imagery = call.raster_file("IMAGERY")
        crowns = _read_reference_crowns(call, frame, job.part(0.15, 0.15))
        dimension = call.text("ID_DIMENSION")
        ground = call.settings(GroundSettings)
        points, before, surveyed = labelled_points(source, dimension, ground, job.part(0.15, 0.3))
        chm = labelled_canopy(points, before, surveyed, job.part(0.3, 0.35))
        view = None
        if imagery and before.any():
            view = read_view(imagery, frame, chm, job.part(0.35, 0.45))
        after = merge_crowns(
            points, before, chm, settings, job=job.part(0.45, 0.7), view=view, crowns=crowns
        )
        _report_merging(call, after)
        outlines = call.settings(CrownSettings)
        trees = describe_labelled(
            Labelled(points, after.tree_id, surveyed), outlines, job.part(0.7, 0.8), frame
        )
        call.write_points(
            source.cloud, job.part(0.8, 1.0), height=points.height, tree_id=after.tree_id
        )
        call.write_trees(trees, frame)


def _read_reference_crowns(call: Call, frame: Frame, job: Job) -> list[BaseGeometry | None] | None:
    from ..common.sources import read_rows, shapes_of

    rows = read_rows(call, "REFERENCE", job)
    if rows is not None and not rows.has_polygons:
        raise InputError(
            tr("{name} holds no polygons, and training needs outlines. Give crowns.").format(
                name=rows.name
            )
        )
    return None if rows is None else shapes_of(call, rows, frame, job)


def _report_merging(call: Call, merging: MergeResult) -> None:
    used = {name.upper(): getattr(merging.settings, name) for name in THRESHOLDS + WEIGHTS}
    call.results.update({f"USED_{name}": value for name, value in used.items()})
    call.results["MERGED"] = merging.merged
    if merging.training:
        call.results.update(
            TRAINING_CROWNS=merging.training.crowns,
            MATCHED_BEFORE=merging.training.before.matched,
            MATCHED_AFTER=merging.training.after.matched,
        )
        values = " ".join(f"{name}={value:g}" for name, value in used.items())
        call.job.note(tr("Trained values: {values}").format(values=values))
    call.job.note(tr("Trees merged into another: {count:,}.").format(count=merging.merged))
