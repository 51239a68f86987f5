"""How much a photograph counts beside the lidar, place by place. It must do no harm."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray
from ..base.job import Job
from ..base.raster import Raster, nan_gaussian
from ..base.text import tr
from ..imagery.view import CANOPY_HEIGHT
from .centres import CentreMap
from .peaks import peak_spread

CROWN, GROUP, STAND = 1.0, 4.0, 12.0  # The Gaussians (m) over which means are taken.
# The image counts from nothing to fully between two mean chances that it is sound. A misplaced
# image fits here and there, so the whole stand must pass too.
SOUND = {GROUP: (0.7, 0.93), STAND: (0.65, 0.85)}
SUNLIT = (0.02, 0.15)  # Likewise between these shares of a crown's pixels in the sun.
# A closed canopy shows no crown against ground or shadow, but only textures, which differ from
# forest to forest. So between these covers, the image comes to count for this share.
CLOSED, CLOSED_SHARE = (0.85, 0.97), 0.35
LEAST_TRUST = 0.25  # With less, the lidar is as good as alone.
GAINS = (0.7, 1.6)  # The limits of the factor on the strength of a stand's centres.
WORTH_A_NOTE, WORTH_A_WARNING = 0.01, 0.5  # Shares of the canopy that are left to the lidar.


def find_trust(chance: FloatArray, height: Raster, sunlit: FloatArray, job: Job) -> FloatArray:
    """From 0 to 1 for each cell of the canopy model `height`. The job is told where it is low.

    `chance` is the network's that the image is sound, and NaN off it. `sunlit` is 1 in the sun.
    """

    def mean(values: FloatArray, where: BoolArray, scale: float) -> FloatArray:
        known = np.where(where, values, np.float32("nan"))
        return np.nan_to_num(nan_gaussian(known, scale / height.cell))

    shown, canopy = np.isfinite(chance), height.values >= CANOPY_HEIGHT
    light = np.interp(mean(sunlit, shown, CROWN), SUNLIT, (0, 1))
    sound = [
        np.interp(mean(chance, canopy & (light > 0), scale), chances, (0, 1))
        for scale, chances in SOUND.items()
    ]
    cover = mean(canopy.astype(np.float32), np.isfinite(height.values), STAND)
    trust = shown * light * np.min(sound, axis=0) * np.interp(cover, CLOSED, (1, CLOSED_SHARE))
    _note_doubt(trust[canopy & shown], job)
    return np.asarray(trust, np.float32)


def count_gain(own: CentreMap, lidar: CentreMap, weight: FloatArray) -> FloatArray:
    """The factor on `own` strengths that gives each stand about as many centres as the lidar's.

    In a forest that is new to it, the network doubts every centre alike. So the image says where
    the trees are, and the lidar how many. Each cell counts by its `weight`.
    """

    def count(centres: CentreMap) -> FloatArray:
        peaks = weight * (centres.strength.values / peak_spread(centres.width.values)) ** 2
        return ndimage.gaussian_filter(
            peaks, STAND / own.strength.cell, mode="constant", truncate=2.5
        )

    return np.sqrt((count(lidar) + 1e-9) / (count(own) + 1e-9)).clip(*GAINS)


def _note_doubt(trust: FloatArray, job: Job) -> None:
    share = (trust < LEAST_TRUST).sum() / max(len(trust), 1)
    if share >= WORTH_A_NOTE:
        message = tr(
            "In {share:.0%} of the canopy the imagery does not show the crowns clearly, so the "
            "heights were used alone there, as in a run without imagery. It may be in shadow, "
            "blurred, coarse, leaf-off or out of place."
        )
        job.note(message.format(share=share), warning=bool(share >= WORTH_A_WARNING))
