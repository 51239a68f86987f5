"""The user's terrain model under a cloud, mended where the cloud shows what is wrong with it."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..base.errors import NoDataError
from ..base.frame import Frame
from ..base.job import Job
from ..base.points import Returns
from ..base.raster import Bounds, Raster
from ..base.text import tr
from ..base.units import FOOT
from ..io.rasters.read import MAX_VALUE, MIN_VALUE, Decoding
from ..io.rasters.terrain import TerrainTiles
from ..terrain.classes import with_standard_classes
from ..terrain.model_fit import (
    Floor,
    find_marks,
    find_misfits,
    find_unit,
    has_steps,
    is_other_datum,
)
from ..terrain.settings import GroundSettings
from ..terrain.visibility import SHEET
from .outputs import place_text


def read_terrain_model(
    model: Path | TerrainTiles | None,
    frame: Frame,
    returns: Returns,
    job: Job,
    *,
    ground: GroundSettings | None = None,
) -> Raster | None:
    """The part of a raster, or of a folder of them, under the points; None with no points.

    An undeclared unit, no-data value or datum is put right, with a warning. `ground` may list
    the classes that it is compared with.
    """
    if model is None or not len(returns):
        return None
    if isinstance(model, Path):
        model = TerrainTiles.open(model, frame, job.part(0.0, 0.0))
    bounds, name = Bounds.around(returns.x, returns.y), model.path.name
    stored = model.read(frame, bounds, job, Decoding(is_limited=False))
    is_canopy = returns.cells and returns.cells.are_heights
    returns = with_standard_classes(returns, ground or GroundSettings())
    floor = None if is_canopy else Floor.of(returns, stored.bounds)
    factor = find_unit(floor, stored) if floor else 1.0

    dtm = stored
    try:
        low, high = np.nanmin(stored.values), np.nanmax(stored.values)
        if factor != 1 or low < MIN_VALUE["terrain"] or high > MAX_VALUE:
            dtm = model.read(frame, bounds, job.quiet(), Decoding(factor))
        unblended = dtm
        if has_steps(dtm):
            unblended = model.read(
                frame, bounds, job.quiet(), Decoding(factor, resampling="nearest")
            )
        if marks := find_marks(floor, unblended):
            dtm = model.read(frame, bounds, job.quiet(), Decoding(factor, marks))
    except NoDataError as error:
        message = tr(
            "The values of {name} under the cloud (about {value:,.0f}) are not elevations in "
            "metres. If they are in centimetres, decimetres or feet, set the unit or the scale of "
            "its band. If they mean no data, give a terrain model that covers the cloud."
        )
        raise NoDataError(message.format(name=name, value=np.nanmedian(stored.values))) from error
    if factor != 1:
        _note_unit(name, float(np.nanmedian(dtm.values)) / factor, factor, job)
    if marks and floor and np.isfinite(dtm.values[dtm.index(floor.x, floor.y)]).all():
        marks = ()  # They lie beside the cloud, as the sea under a cliff does.
    for mark in marks:
        message = tr(
            "{name} has cells of {value:g} that miss the ground, and they count as no data. "
            "Declare that as its no-data value."
        )
        job.note(message.format(name=name, value=mark / factor), warning=True)
    return _meet_ground(dtm, floor, frame, job) if floor else dtm


def _note_unit(name: str, value: float, factor: float, job: Job) -> None:
    message = tr(
        "The values of {name} (about {value:,.0f}) are not elevations in metres. They meet the "
        "cloud's ground as {unit}, and were read so. Set the unit of its band to confirm that."
    )
    units = {0.1: tr("decimetres"), 0.01: tr("centimetres"), 0.001: tr("millimetres")}
    if factor > 1:
        message = tr(
            "The values of {name} meet the cloud's ground only if multiplied by 3.28, and were "
            "read so. Either they are metres that were taken for feet, or the cloud's heights are "
            "feet that were taken for metres. Set the unit of its band, or Vertical unit."
        )
    unit = {**units, FOOT: tr("feet")}.get(factor)
    job.note(message.format(name=name, value=value, unit=unit), warning=True)


def _meet_ground(dtm: Raster, floor: Floor, frame: Frame, job: Job) -> Raster:
    """The model on the cloud's datum, with a warning if it misses the ground or a part of it."""
    level = dtm.sample(floor.x, floor.y)
    gap = floor.offset(level)[0]
    if not floor.is_met(gap) and is_other_datum(floor, level):
        if not floor.has_class:  # The very lowest points are the ground's errors.
            gaps = floor.z - level
            gap = float(np.median(gaps[np.abs(gaps - gap) < SHEET]))
        message = tr(
            "The cloud's ground is {gap:+.0f} m from the terrain model all over, as on another "
            "vertical datum. The model was moved to meet it."
        )
        job.note(message.format(gap=gap), warning=True)
        dtm, level = dtm.with_values(dtm.values + np.float32(gap)), level + gap
        gap = 0.0
    misfits = find_misfits(floor, level, job.part(0.0, 0.0))
    if not floor.is_met(gap) and (misfits is None or not floor.is_met_in_part(level)):
        message = tr(
            "The cloud's lowest surface is {gap:+.0f} m from the terrain model. If that surface "
            "is the ground, every height is off by as much. Give a terrain model with the "
            "cloud's vertical datum and unit, or leave it out."
        )
        job.note(message.format(gap=gap), warning=True)
        return dtm
    if misfits is not None:
        message = tr(
            "The terrain model misses the ground in a part of the cloud, by about {gap:.0f} m "
            "around {place}, and heights there are off by as much. Check its no-data value, and "
            "that all its parts have one unit and datum, or leave it out."
        )
        place = place_text(Bounds.around(floor.x[misfits], floor.y[misfits]), frame)
        gap = float(np.median(np.abs(floor.z - level)[misfits]))
        job.note(message.format(gap=gap, place=place), warning=True)
    return dtm
