"""The report of a delineation: a summary, a crown map, and what is needed to repeat the run."""

from __future__ import annotations

import base64
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..io.rasters import png_bytes
from ..io.settings_file import settings_text
from ..job import Note
from ..methods.registry import METHODS
from ..raster import Bounds, Raster
from ..settings import Settings
from ..text import tr
from ..trees.allometry import Allometry
from ..trees.metrics import Trees
from .page import render

MAP_SIDE = 150.0  # Crowns stay legible on a page up to this many metres.
HEIGHT_CLASS = 2.0


@dataclass
class Overview:
    """What the report shows of a survey, summed up as its trees go by. Areas are in m²."""

    points: int
    area: float
    covered: float
    sample: tuple[Raster, Trees] | None  # The canopy model and trees of one block.
    by_height: Counter[int] = field(default_factory=Counter)
    sums: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    tallest: float = 0.0

    @property
    def trees(self) -> int:
        """How many there are."""
        return sum(self.by_height.values())

    def add(self, trees: Trees) -> None:
        """Count these trees in."""
        columns = {**trees.columns, "understory": trees.columns["layer"] == "understory"}
        for name in ("height", "crown_diameter", "on_edge", "understory"):
            self.sums[name] += float(columns[name].sum())
        self.by_height.update((columns["height"] // HEIGHT_CLASS).astype(int).tolist())
        self.tallest = float(columns["height"].max(initial=self.tallest))


def trees_report(
    name: str,
    inputs: Mapping[str, str],
    overview: Overview,
    settings: Settings,
    allometry: Allometry,
    notes: Sequence[Note],
) -> str:
    """One self-contained HTML page. `inputs` are named in the user's language."""
    method = METHODS[settings.method]
    models = allometry.citations(["crown"]) if method.needs_allometry else []
    return render(
        "trees.html",
        title=tr("Trees in {name}").format(name=name),
        summary=_summary(overview),
        map=_map(*overview.sample, overview.trees) if overview.sample else None,
        classes=_height_classes(overview.by_height) if overview.trees else None,
        notes=notes,
        inputs={
            **inputs,
            tr("Method"): settings.method,
            **({tr("Allometry"): allometry.name} if method.needs_allometry else {}),
        },
        settings=settings_text(settings),
        citations=[method.citation, *models],
    )


def _summary(overview: Overview) -> dict[str, str]:
    count, area, sums = overview.trees, overview.area, overview.sums
    rows = {tr("Trees"): f"{count:,}", tr("Points"): f"{overview.points:,}"}
    if count and area:
        rows |= {
            tr("Area (ha)"): f"{area / 10_000:,.2f}",
            tr("Points per m²"): f"{overview.points / area:,.1f}",
            tr("Trees per ha"): f"{count / area * 10_000:,.0f}",
            tr("Understory trees"): f"{sums['understory']:,.0f}",
            tr("Trees on the edge of the data"): f"{sums['on_edge']:,.0f}",
            tr("Canopy cover (%)"): f"{100 * overview.covered / area:.0f}",
            tr("Mean height (m)"): f"{sums['height'] / count:.1f}",
            tr("Greatest height (m)"): f"{overview.tallest:.1f}",
            tr("Mean crown diameter (m)"): f"{sums['crown_diameter'] / count:.1f}",
        }
    return rows


def _map(chm: Raster, trees: Trees, total: int) -> dict[str, Any]:
    """The canopy model and crowns; for a large area, around its most central tree."""
    x, y = trees.top[np.hypot(*(trees.top - np.median(trees.top, axis=0)).T).argmin()]
    whole = max(chm.values.shape) * chm.cell <= MAP_SIDE + chm.cell
    shown = chm if whole else chm.window(Bounds(x, y, x, y).grown(MAP_SIDE / 2))
    west, south, east, north = shown.bounds
    heights, tallest = shown.values[::-1], float(trees.columns["height"].max())
    grey = 25 + 215 * (np.nan_to_num(heights) / max(tallest, 1)).clip(0, 1)
    picture = png_bytes(np.array([grey, 255 * np.isfinite(heights)]).astype(np.uint8))
    near = shown.bounds.grown(10).holds(*trees.top.T)
    tops, outlines = ((xy[near] - [west, north]) * [1, -1] for xy in (trees.top, trees.outline))
    return {
        "whole": whole and len(trees) == total,
        "width": round(east - west, 2),
        "height": round(north - south, 2),
        "picture": base64.b64encode(picture).decode(),
        "crowns": [
            {"top": top, "corners": " ".join(map(str, corners)), "id": number, "layer": layer}
            for top, corners, number, layer in zip(
                tops.round(2).tolist(),
                outlines.round(1).reshape(len(tops), -1).tolist(),
                trees.columns["tree_id"][near].tolist(),
                trees.columns["layer"][near].tolist(),
            )
        ],
    }


def _height_classes(counts: Counter[int]) -> list[dict[str, float]]:
    most = max(counts.values())
    return [
        {"low": rank * HEIGHT_CLASS, "count": counts[rank], "share": counts[rank] / most}
        for rank in range(max(counts) + 1)
    ]
