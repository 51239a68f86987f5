"""crowncut gaps."""

from __future__ import annotations

import argparse
from functools import partial
from pathlib import Path

from ..core.base.job import Job, on_threads
from ..core.inventory.gaps.settings import AREA_HELP, GapSettings
from ..core.settings import WorkerSettings
from .flags import add_flag, add_output, add_polygons, given_values

HELP = "map the gaps in a canopy height model, and their sizes"


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Describe the command and its flags."""
    command.usage = "%(prog)s CHM -o FOLDER [options]"
    command.description = "Writes gaps.gpkg, sizes.csv and report.html to FOLDER."
    kinds = "A canopy height model of any size, or a folder of results."
    command.add_argument("chm", type=Path, metavar="CHM", help=kinds)
    add_output(command)
    add_polygons(command, "--area", AREA_HELP)
    for parameter in (*GapSettings.parameters(), *WorkerSettings.parameters()):
        add_flag(command, parameter)


def run(options: argparse.Namespace, job: Job) -> str:
    """Do the work, and return the line that sums it up."""
    # Imported here, so that --help and a mistyped flag are answered at once.
    from ..core.workflows import gaps
    from ..core.workflows.request import PolygonFiles

    settings = GapSettings.of(given_values(options, GapSettings))
    workers = WorkerSettings.of(given_values(options, WorkerSettings)).workers
    chm, folder = gaps.open_canopy(options.chm), options.output
    with gaps.gaps_folder(folder, chm, *options.area) as outputs, on_threads(job, workers) as job:
        area = PolygonFiles(options.area).read(chm.frame, job.part(0, 0)) if options.area else None
        write = partial(gaps.write_polygons, folder, outputs, chm.frame)
        mapped = gaps.map_gaps(chm, settings, job, write=write, area=area)
        gaps.write_summary(folder, outputs, mapped)
    return f"{mapped.sentence()}. Written to {folder}"
