"""Allometric filter, on the labelled cloud of any method."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.base.text import tr
from ...core.segmentation.methods.registry import WILLIAMS
from ...core.terrain.settings import GroundSettings
from ...core.trees.allometry.settings import AllometrySettings
from ...core.trees.settings import CrownSettings, FilterSettings
from ..common import parameters
from ..common.allometry import allometry_input, chosen_allometry
from ..common.call import Call
from ..common.layout import CLOUD, READING, Layout
from ..common.parameters import Definition
from ..common.surveys import StageAlgorithm, stage_survey


class AllometricFilter(StageAlgorithm):
    key = "allometricfilter"
    group_key = "measure"
    title = "Allometric filter"
    keywords = "merge,trim,reject,refine,over-segmentation,allometry"
    summary = (
        "Merges, trims and rejects the crowns that no tree of the allometry could have, in the "
        "labelled cloud of any method, and says how many trees each rule changed. The trees that "
        "remain keep their ids."
    )
    citation = WILLIAMS
    setting_groups = (AllometrySettings, FilterSettings, CrownSettings, GroundSettings)
    layout = Layout(
        f"{CLOUD} ID_DIMENSION ALLOMETRY ALLOMETRY_FILE MERGE TRIM MIN_POINTS",
        f"SCALE_BY_DENSITY MORE_INPUTS DTM GROUND {READING} MORE_SETTINGS WORKERS",
    )

    def inputs(self) -> list[Definition]:
        return [*parameters.labelled_inputs(), allometry_input()]

    def outputs(self) -> list[Definition]:
        return [*parameters.tree_outputs(), parameters.labelled_output()]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MERGED", tr("Trees merged into another")),
            QgsProcessingOutputNumber("TRIMMED", tr("Trees trimmed")),
            QgsProcessingOutputNumber("REJECTED", tr("Trees rejected")),
        ]

    def execute_survey(self, call: Call) -> None:
        from ...core.workflows.survey.single_stages.labelled import measure_survey
        from ...core.workflows.survey.single_stages.refining import SurveyFilter

        rules = SurveyFilter(call.settings(FilterSettings))
        dimension, job = call.text("ID_DIMENSION"), call.job.part(0.01, 1)
        with stage_survey(call, allometry=chosen_allometry(call)) as survey:
            measure_survey(survey, dimension, call.write_tree_layer, job, refine=rules)
        _report_counts(call, **rules.counts)

    def execute_file(self, call: Call) -> None:
        from ...core.segmentation.refine.allometric_filter import filter_trees
        from ...core.workflows.single_file import Labelled, describe_labelled, labelled_points

        call.check_points_name()
        job = call.job
        allometry = chosen_allometry(call)
        source = call.source(job.part(0.0, 0.2))
        dimension = call.text("ID_DIMENSION")
        ground = call.settings(GroundSettings)
        points, before, surveyed = labelled_points(source, dimension, ground, job.part(0.2, 0.3))
        after = filter_trees(
            points, before, allometry, call.settings(FilterSettings), job=job.part(0.3, 0.7)
        )
        _report_counts(call, after.merged, after.trimmed, after.rejected)
        crowns = call.settings(CrownSettings)
        trees = describe_labelled(
            Labelled(points, after.tree_id, surveyed),
            crowns,
            job.part(0.7, 0.8),
            source.cloud.frame,
        )
        call.write_points(
            source.cloud, job.part(0.8, 1.0), height=points.height, tree_id=after.tree_id
        )
        call.write_trees(trees, source.cloud.frame)


def _report_counts(call: Call, merged: int, trimmed: int, rejected: int) -> None:
    counts = {"MERGED": merged, "TRIMMED": trimmed, "REJECTED": rejected}
    call.results.update(counts)
    message = tr("Trees merged: {MERGED:,}; trimmed: {TRIMMED:,}; rejected: {REJECTED:,}.")
    call.job.note(message.format(**counts))
