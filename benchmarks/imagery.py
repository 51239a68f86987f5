"""What imagery adds to the F1 of auto on the three sets of crown boxes."""

from __future__ import annotations

from pathlib import Path

from common import markdown
from lead import resampled, runs, with_intervals

from crowncut.core.settings import Settings

SETS = ("broadleaf", "conifer", "open")
IMAGES = {"None": "", "RGB": "rgb.tif", "Hyperspectral": "hyperspectral.tif"}


def table(data: Path) -> str:
    rows = (
        [name, *with_intervals(resampled(runs(Settings(), image), SETS))]
        for name, image in IMAGES.items()
    )
    return markdown(["Imagery", *SETS, "mean"], rows)
