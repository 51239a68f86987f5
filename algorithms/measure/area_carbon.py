"""Area carbon: from a canopy height model to carbon by plot or grid cell."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingOutputDefinition

from ...core.base.text import tr
from ...core.inventory.settings import AreaCarbonSettings
from ...core.segmentation.methods.registry import WILLIAMS
from ..common import parameters
from ..common.call import Call
from ..common.equations import read_equations
from ..common.layout import Layout
from ..common.parameters import Definition
from ..common.plot_parameters import map_outputs, number_outputs, plot_inputs
from ..common.table_algorithm import TableAlgorithm

SOURCES = (WILLIAMS, "Coomes et al. (2017), Remote Sensing of Environment 194, 77-88.")


class AreaCarbon(TableAlgorithm):
    key = "areacarbon"
    group_key = "measure"
    title = "Area carbon"
    keywords = "biomass,agb,acd,area-based,tch,gap fraction,stock,plot"
    summary = (
        "Estimates carbon by plot or grid cell from the canopy's mean height and gap fraction, "
        "with no need to find trees.\n\n"
        "The published models are for tropical forest and plots of about a hectare. Anywhere "
        "else, give six or more field plots: it then fits its own model and cross-validates it."
    )
    citation = " ".join(SOURCES)
    setting_groups = (AreaCarbonSettings,)
    layout = Layout(
        "INPUT MODEL PLOTS GRID_SIZE FIELD_PLOTS CARBON_FIELD INVENTORY DBH_UNIT FOREST REGION",
        "GAP_HEIGHT BASAL_AREA_RATIO SPECIES_TABLE WOOD_DENSITY ROOTS "
        "NAME_FIELD FIELD_NAME_FIELD DBH_FIELD HEIGHT_FIELD STEM_PLOT_FIELD INVENTORY_CRS "
        "MORE_SETTINGS",
        hidden="TYPE_FIELD FIELD_TYPE_FIELD DENSITY_FIELD STEM_SPECIES_FIELD",
    )

    def inputs(self) -> list[Definition]:
        help = tr("Heights above the ground. No data means not surveyed, and 0 means open ground.")
        return [parameters.raster_input("INPUT", tr("Canopy height model"), help), *plot_inputs()]

    def outputs(self) -> list[Definition]:
        help = tr("The totals, and each model's errors on the field plots.")
        return [*map_outputs(), parameters.report_output(tr("Carbon report"), help)]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return number_outputs()

    def execute(self, call: Call) -> None:
        from ...core.inventory.carbon.by_area import area_carbon
        from ...core.io.rasters.read import read_chm
        from ...core.io.rasters.screening import screen_canopy
        from ...core.io.reports.carbon import area_carbon_report, area_status
        from ..common.plot_inputs import PlotLayers, middle_of
        from ..common.sources import shared_frame
        from .carbon_outputs import write_estimate

        settings = call.settings(AreaCarbonSettings)
        job = call.job
        path = call.raster_file("INPUT") or Path()
        reading = job.part(0, 0.1).without_progress()
        chm, chm_frame = read_chm(path)
        chm = screen_canopy(chm, path.name, job)
        layers = PlotLayers.read(call, reading)
        frame = shared_frame([chm_frame], layers.with_positions())
        plots = layers.zones(call, frame, reading)
        weighs = layers.stems is not None or settings.roots  # Else the region plays no part.
        equations = read_equations(call, frame, middle_of(chm), reading if weighs else job.quiet())
        field = layers.measured_plots(call, frame, settings, reading, equations=equations)
        roots = equations.root_ratio if settings.roots else None
        step = job.part(0.1, 0.9)
        result = area_carbon(chm, settings, step, plots=plots, field=field, root_ratio=roots)
        write_estimate(call, result.estimate, frame, area_status(result))
        inputs = {tr("Canopy height model"): path.name, **layers.names()}
        sources = list(SOURCES)
        if weighs:
            inputs |= equations.describe(lidar=False)
            sources += equations.citations(lidar=False)
        page = area_carbon_report(result, inputs, settings, sources=sources, notes=job.notes)
        call.write_text("REPORT", page)
