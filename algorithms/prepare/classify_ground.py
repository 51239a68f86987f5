"""Classify ground: noise, ground and heights."""

from __future__ import annotations

from ...core.base.text import tr
from ...core.terrain.settings import CanopySettings, GroundSettings
from ..common import parameters
from ..common.call import Call
from ..common.layout import CLOUD, READING, Layout
from ..common.parameters import Definition
from ..common.surveys import StageAlgorithm, stage_survey


class ClassifyGround(StageAlgorithm):
    key = "classifyground"
    group_key = "prepare"
    title = "Classify ground and noise"
    keywords = (
        "ground filter,morphological,cloth,csf,building,wire,outlier,normalise,height above ground"
    )
    summary = (
        "Marks isolated points as noise (class 7) and the ground as class 2, and adds each "
        "point's height above it. No point is removed or moved.\n\n"
        "A ground class that the file already has is kept; set Ground to filter to replace it. "
        "There are two filters, morphological and cloth, and both hold on steep slopes.\n\n"
        "Buildings, wires and poles that are found by their shape, and whatever stands within "
        "the mask, become class 6."
    )
    citation = "After Chen et al. (2007); the cloth is after Zhang et al. (2016)."
    setting_groups = (GroundSettings,)
    layout = Layout(
        f"{CLOUD} GROUND",
        "GROUND_FILTER CLOTH_CELL_SIZE CLOTH_RIGIDNESS CLOTH_TIME_STEP CLOTH_THRESHOLD "
        "GROUND_CLASSES TREE_CLASSES IGNORED_CLASSES "
        f"REMOVE_NOISE MORE_INPUTS DTM MASK REMOVE_STRUCTURES {READING} WORKERS",
    )

    def inputs(self) -> list[Definition]:
        return parameters.source_inputs()

    def outputs(self) -> list[Definition]:
        help = tr("Every input point, with its class set and HeightAboveGround added.")
        return [parameters.cloud_output(tr("Classified points"), help), parameters.terrain_output()]

    def execute_survey(self, call: Call) -> None:
        from ...core.workflows.survey.single_stages.ground import model_ground

        with stage_survey(call) as survey:
            model_ground(survey, call.job.part(0.01, 1), terrain=call.target("OUTPUT_DTM"))

    def execute_file(self, call: Call) -> None:
        from ...core.io.rasters.write import check_raster_name, write_raster
        from ...core.terrain.canopy import canopy_model, terrain_on
        from ...core.terrain.heights import find_terrain

        call.check_points_name()
        if target := call.target("OUTPUT_DTM"):
            check_raster_name(target)
        source = call.source(call.job.part(0.0, 0.2))
        returns = source.cloud.returns
        settings = call.settings(GroundSettings)
        terrain = find_terrain(returns, settings, call.job.part(0.2, 0.8), source.dtm)
        height = terrain.points.height
        classes = terrain.classification(returns.classification)
        call.write_points(
            source.cloud, call.job.part(0.8, 0.95), height=height, classification=classes
        )
        if target:
            grid = canopy_model(terrain, CanopySettings(), call.job.part(0.95, 1.0))
            frame = source.cloud.frame
            with call.outputs.writing(target) as draft:
                write_raster(draft, terrain_on(grid, terrain), frame, frame.vertical)
