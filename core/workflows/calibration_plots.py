"""Reads the points of each calibration plot from a survey's files. Lengths are metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..accuracy.calibration.plots import Plot
from ..accuracy.labels import LabelledPoints
from ..accuracy.plot import merge_boundary
from ..accuracy.trees import ScoredTrees
from ..base.arrays import BoolArray
from ..base.errors import InputError
from ..base.geometry import contains
from ..base.job import Job
from ..base.points import Returns
from ..base.raster import Bounds
from ..base.text import tr
from ..io.clouds.catalogue import Catalogue, CloudFile
from ..io.clouds.read import Cloud, read_cloud
from ..io.reading_settings import Reading
from ..io.tables.references import read_point_ids

MARGIN = 20.0  # Of points around a plot, so that the trees at its edge are whole.
EDGE_TOLERANCE = 0.01  # A file's outermost points lie on its bounds, and belong to it.


def layer_plots(
    catalogue: Catalogue,
    reading: Reading,
    reference: ScoredTrees,
    areas: dict[str, BaseGeometry],
    *,
    job: Job,
) -> list[Plot]:
    """Read a plot for each named area that has points and reference trees. Files are read once."""
    files = [file for file in catalogue.files if file.count]
    areas = _usable_areas(areas, files, reference, job)
    windows = {name: Bounds(*area.bounds).grown(MARGIN) for name, area in areas.items()}
    sources = {name: _files_under(areas[name], windows[name], files) for name in areas}
    pieces: dict[str, list[Returns]] = {name: [] for name in areas}
    for done, file in enumerate(files):
        if served := [name for name in areas if file in sources[name]]:
            step = job.part(done / len(files), (done + 1) / len(files))
            returns = _read(file, reading, step).returns
            for name in served:
                inside = windows[name].holds(returns.x, returns.y)
                # Where files overlap, the one that covers more of the plot gives the points.
                for better in sources[name][: sources[name].index(file)]:
                    inside &= ~better.bounds.grown(EDGE_TOLERANCE).holds(returns.x, returns.y)
                pieces[name].append(_select(returns, inside))
    plots = []
    for name, area in areas.items():
        trees = reference.take(windows[name].holds(*reference.xy.T))
        plots.append(Plot(name, _concatenate(pieces[name]), trees, area))
    return plots


def labelled_plots(
    catalogue: Catalogue,
    reading: Reading,
    ids: str | Path,
    boundary: Sequence[BaseGeometry] | None,
    *,
    job: Job,
) -> list[Plot]:
    """Each file as a plot. `ids` is the dimension of its true trees, or a text file of them."""
    if isinstance(ids, Path) and len(catalogue.files) > 1:
        raise InputError(
            tr(
                "{name} holds the tree ids of one cloud, and {count:,} clouds are given. Give "
                "one, or clouds with the ids in a dimension."
            ).format(name=ids.name, count=len(catalogue.files))
        )
    area = None if boundary is None else merge_boundary(boundary)
    plots = []
    for done, file in enumerate(catalogue.files):
        step = job.part(done / len(catalogue.files), (done + 1) / len(catalogue.files))
        cloud = _read(file, reading, step)
        returns = cloud.returns
        if isinstance(ids, Path):
            labels = read_point_ids(ids, cloud.name, len(returns))
        else:
            labels = cloud.tree_ids(ids)
        reference = LabelledPoints(np.c_[returns.x, returns.y, returns.z], labels)
        plots.append(Plot(cloud.name, returns, reference, area))
    return plots


def _usable_areas(
    areas: dict[str, BaseGeometry], files: list[CloudFile], reference: ScoredTrees, job: Job
) -> dict[str, BaseGeometry]:
    """The parts that the clouds cover. Ground that two plots share goes to the first."""
    free = unary_union([box(*file.bounds) for file in files])
    usable = {}
    counted = np.zeros(len(reference), bool)
    for name, whole in areas.items():
        area = whole.intersection(free)
        if area.area and (inside := contains(area, reference.xy)).any():
            usable[name] = area
            free = free.difference(whole)
            counted |= inside
    if not usable:
        raise InputError(
            tr(
                "No reference tree lies within both the point clouds and a plot. They must cover "
                "the same ground: check that each has the right CRS, and that x and y are not "
                "swapped."
            )
        )
    if not counted.all():
        message = tr(
            "Reference trees outside the clouds or plots, left out: {count:,} of {total:,}."
        )
        job.note(message.format(count=int((~counted).sum()), total=len(counted)), warning=True)
    if unused := [name for name in areas if name not in usable]:
        message = tr("Plots with no points or no reference trees of their own, left out: {names}.")
        job.note(message.format(names=", ".join(unused)), warning=True)
    return usable


def _files_under(area: BaseGeometry, window: Bounds, files: list[CloudFile]) -> list[CloudFile]:
    """The files that meet the window, with those that cover most of the area first."""
    near = [file for file in files if file.bounds.meets(window)]
    return sorted(near, key=lambda file: -area.intersection(box(*file.bounds)).area)


def _read(file: CloudFile, reading: Reading, job: Job) -> Cloud:
    """Read a file into the survey's frame, without the notes that the catalogue has given."""
    crs = file.frame.crs if file.crs_given else None
    cloud = read_cloud(file.path, job.quiet(), crs, reading)
    across = file.frame.horizontal / cloud.frame.horizontal
    up = file.frame.vertical / cloud.frame.vertical
    read = cloud.returns
    returns = replace(read, x=read.x * across, y=read.y * across, z=read.z * up)
    return replace(cloud, returns=returns, frame=file.frame)


def _select(returns: Returns, which: BoolArray) -> Returns:
    """These points, with every optional mask filled in, so that any pieces can be concatenated."""
    unset = np.zeros(len(returns), bool)
    columns = [unset if column is None else column for column in _columns(returns)]
    chosen: list[Any] = [column[which] for column in columns]
    return Returns(*chosen)


def _concatenate(pieces: list[Returns]) -> Returns:
    columns = zip(*map(_columns, pieces))
    joined: list[Any] = [np.concatenate(parts) for parts in columns]
    return Returns(*joined)


def _columns(returns: Returns) -> list[Any]:
    return [column for name, column in vars(returns).items() if name != "cells"]
