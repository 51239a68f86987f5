"""crowncut delineate."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..core.base.job import Job, on_threads
from ..core.io.reading_settings import COLUMNS_HELP, Reading, UnitSettings
from ..core.settings import Settings, WorkerSettings
from .flags import add_flag, add_output, add_polygons, given_values

HELP = "find the trees in a point cloud, a canopy model or a whole survey"


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Describe the command and its flags."""
    command.usage = "%(prog)s INPUT... -o FOLDER [options]"
    command.description = (
        "Writes trees.gpkg, points.laz, chm.tif and report.html to FOLDER. With "
        "several files, the labelled clouds go to points/, and rasters give tree_ids.tif in their "
        "place. A run that was stopped goes on from "
        "where it was when you give the same command again."
    )
    kinds = (
        "LAS, LAZ, COPC, PLY or text files, folders or ZIP files of them, or virtual point clouds "
        "(.vpc, .vpz). Or canopy height models or surface models, or folders of them."
    )
    command.add_argument("input", nargs="+", type=Path, metavar="INPUT", help=kinds)
    add_output(command)
    command.add_argument(
        "--imagery", type=Path, metavar="FILE", help="An RGB or hyperspectral image."
    )
    command.add_argument(
        "--dtm",
        type=Path,
        metavar="PATH",
        help="Your own terrain model: a raster, or a folder of tiles.",
    )
    add_polygons(command, "--mask", "Polygons that hold no trees.")
    add_polygons(command, "--area", "Polygons. Keep the trees whose tops lie in them.")
    command.add_argument(
        "--priors",
        type=Path,
        metavar="FILE",
        help="The edited tops or crowns of an earlier run, or its folder. Each gives one tree, and "
        "keeps its tree_id.",
    )
    command.add_argument("--crs", default="", help="Overrules the cloud's CRS, as in EPSG:32611.")
    for parameter in UnitSettings.parameters():
        add_flag(command, parameter)
    dash = " If the list starts with -, write --columns=-,x,y,z."
    command.add_argument("--columns", default="", metavar="NAMES", help=COLUMNS_HELP + dash)
    command.add_argument(
        "--settings", type=Path, metavar="FILE", help="A settings file. Flags overrule it."
    )
    command.add_argument("--allometry-file", type=Path, metavar="FILE", help="Your own allometry.")
    command.add_argument(
        "--no-points", dest="points", action="store_false", help="Write no labelled clouds."
    )
    command.add_argument(
        "--terrain", action="store_true", help="Also write the terrain model, as dtm.tif."
    )
    command.add_argument(
        "--scheduler",
        default="",
        metavar="ADDRESS",
        help="Run on this Dask cluster, whose workers must see the inputs and FOLDER. Never let a "
        "scheduler face an open network.",
    )
    advanced = command.add_argument_group("advanced")
    advanced.add_argument(
        "--models", type=Path, metavar="FOLDER", help="Learned models that you have trained."
    )
    for parameter in (*WorkerSettings.parameters(), *Settings.parameters()):
        add_flag(advanced if parameter.advanced else command, parameter)


def run(options: argparse.Namespace, job: Job) -> str:
    """Do the work, and return the line that sums it up."""
    # Imported here, so that --help and a mistyped flag are answered at once.
    from ..core.io.settings_file import read_settings
    from ..core.workflows.request import GivenInputs, PolygonFiles
    from ..core.workflows.survey.driver import survey_to_folder

    workers = WorkerSettings.of(given_values(options, WorkerSettings)).workers
    stored = read_settings(options.settings) if options.settings else {}
    settings = Settings.over(stored, given_values(options, Settings))
    reading = Reading(UnitSettings.of(given_values(options, UnitSettings)), options.columns)
    given = GivenInputs(
        dtm=options.dtm,
        imagery=options.imagery,
        allometry_file=options.allometry_file,
        mask=PolygonFiles(options.mask) if options.mask else None,
        area=PolygonFiles(options.area) if options.area else None,
        priors=options.priors,
        settings_file=options.settings,
        models=options.models,
    )
    with on_threads(job, workers) as job:
        count = survey_to_folder(
            options.input,
            options.output,
            settings,
            given,
            job=job,
            crs=options.crs,
            reading=reading,
            points=options.points,
            terrain=options.terrain,
            scheduler=options.scheduler,
        )
    return f"{count:,} {'tree' if count == 1 else 'trees'} written to {options.output}"
