"""Crown metrics from any labelled cloud."""

from __future__ import annotations

from ...core.terrain.settings import GroundSettings
from ...core.trees.settings import CrownSettings
from ..common import parameters
from ..common.call import Call
from ..common.layout import CLOUD, READING, Layout
from ..common.parameters import Definition
from ..common.surveys import StageAlgorithm, stage_survey


class CrownMetrics(StageAlgorithm):
    key = "crownmetrics"
    group_key = "measure"
    title = "Crown metrics"
    keywords = "outline,polygon,height,diameter,volume,lidr"
    summary = (
        "Gives the top, outline and measurements of each tree in a cloud whose points have a tree "
        "id, whether from CrownCut, lidR or another program. The ids are kept, but crowns "
        "in separate places under one id get new ones.\n\n"
        "Heights come from the cloud's HeightAboveGround if it has one, and else from its ground."
    )
    setting_groups = (CrownSettings, GroundSettings)
    layout = Layout(
        f"{CLOUD} ID_DIMENSION",
        "OUTLINE OUTLINE_LEVEL OUTLINE_ROUNDING "
        f"MORE_INPUTS DTM GROUND {READING} MORE_SETTINGS WORKERS",
    )

    def inputs(self) -> list[Definition]:
        return parameters.labelled_inputs()

    def outputs(self) -> list[Definition]:
        return parameters.tree_outputs()

    def execute_survey(self, call: Call) -> None:
        from ...core.workflows.survey.single_stages.labelled import measure_survey

        with stage_survey(call) as survey:
            measure_survey(
                survey, call.text("ID_DIMENSION"), call.write_tree_layer, call.job.part(0.01, 1)
            )

    def execute_file(self, call: Call) -> None:
        from ...core.workflows.single_file import describe_labelled, labelled_points

        source = call.source(call.job.part(0.0, 0.3))
        dimension = call.text("ID_DIMENSION")
        ground = call.settings(GroundSettings)
        labelled = labelled_points(source, dimension, ground, call.job.part(0.3, 0.6))
        frame, step = source.cloud.frame, call.job.part(0.6, 0.9)
        trees = describe_labelled(labelled, call.settings(CrownSettings), step, frame)
        call.write_trees(trees, frame)
