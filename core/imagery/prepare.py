"""Imagery made ready for the pipeline: aligned to the lidar, and read for foliage."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.job import Job
from ..base.raster import Raster
from ..base.text import tr
from .foliage import foliage_map
from .image import ImageFeatures
from .registration import Registration, register
from .settings import ImagerySettings
from .view import CANOPY_HEIGHT

MIN_COVER = 0.9  # The user is warned if the imagery shows less of the canopy.


@dataclass(frozen=True)
class Imagery:
    """The aligned imagery, its foliage (None if too coarse) and its move (None if unmoved)."""

    view: ImageFeatures
    foliage: Raster | None
    registration: Registration | None

    def bands(self) -> dict[str, Raster]:
        """All that a learned model may read, by name."""
        view = self.view
        named = {name: view.colour.band(n) for n, name in enumerate(("red", "green", "blue"))}
        for number in range(len(view.features.values) * view.has_components):
            named[f"component_{number + 2}"] = view.features.band(number)
        others = {"near_infrared": view.infrared, "sunlit": view.sunlit, "foliage": self.foliage}
        return {**named, **{name: band for name, band in others.items() if band is not None}}


def prepare_imagery(
    view: ImageFeatures, chm: Raster, settings: ImagerySettings, job: Job
) -> Imagery:
    """Register the imagery, move it if it is clearly out of place, and find its foliage."""
    _check_cover(view, chm, job)
    registration = _needed_move(view, chm, settings, job)
    if registration is not None:
        view = _warp(view, registration)
    return Imagery(view, foliage_map(view, chm), registration)


def _needed_move(
    view: ImageFeatures, chm: Raster, settings: ImagerySettings, job: Job
) -> Registration | None:
    """The registration, or None if the imagery is to stay where it is."""
    if not settings.largest_shift:
        return None
    registration = register(view.colour, chm, settings, job)
    if not registration.improved:
        return None
    shift = np.hypot(registration.east.values, registration.north.values)
    if np.sqrt(np.nanmean(shift**2)) >= settings.least_shift:
        return registration
    message = tr("That is under {shift:g} m, so it is used as it lies.")
    job.note(message.format(shift=settings.least_shift))
    return None


def _warp(view: ImageFeatures, registration: Registration) -> ImageFeatures:
    """Move the colour, the features and the shadows together, as one stack of bands."""
    planes = [band.values[None] for band in (view.infrared, view.sunlit) if band is not None]
    stack = np.concatenate([view.colour.values, view.features.values, *planes])
    moved = registration.warp(view.colour.with_values(stack))
    return replace(
        view,
        colour=moved.with_values(moved.values[:3]),
        features=moved.with_values(moved.values[3 : -len(planes)]),
        infrared=view.infrared and moved.band(-2),
        sunlit=moved.band(-1),
    )


def _check_cover(view: ImageFeatures, chm: Raster, job: Job) -> None:
    x, y = chm.centres(*np.nonzero(chm.values >= CANOPY_HEIGHT))
    grid = view.sunlit
    shown = grid.bounds.holds(x, y) & np.isfinite(grid.values[grid.index(x, y)])
    if shown.sum() < MIN_COVER * len(shown):
        message = tr(
            "The imagery covers {share:.0%} of the canopy. Elsewhere the lidar is used alone, "
            "and trees have no spectrum."
        )
        job.note(message.format(share=shown.mean()), warning=True)
