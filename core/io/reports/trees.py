"""The report of a delineation: its figures, its charts, and what is needed to repeat the run."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...base.job import Note
from ...base.text import figure, tr
from ...base.units import HECTARE
from ...inventory.equations.regions import source_of
from ...inventory.equations.uncorrected import uncorrected_warning
from ...segmentation.methods.registry import METHODS
from ...settings import Settings
from ..settings_file import settings_text
from . import charts
from .overview import LOW_CONFIDENCE, Overview
from .page import render
from .tree_charts import STRIP_WIDTH, draw_crown_map, draw_side_view

HEIGHT_CLASS, DBH_CLASS = 2, 5  # In m and cm.
GREEN, BROWN = "#3b7d4f", "#9a7445"


def trees_report(
    name: str,
    inputs: Mapping[str, str],
    overview: Overview,
    settings: Settings,
    *,
    notes: Sequence[Note],
) -> str:
    """The HTML page of a delineation. `inputs` are the inputs' names by their translated titles."""
    method = METHODS[settings.method]
    excerpt = overview.excerpt
    count = overview.trees
    allometry = overview.allometry
    sources = allometry.citations(["crown"] if method.needs_allometry else [])
    sources += allometry.citations(["dbh"]) if allometry.dbh_model else [source_of("dbh")]
    return render(
        "trees.html",
        title=tr("Trees in {name}").format(name=name),
        headline=_headline(overview),
        tables=_tables(overview) if count and overview.area else None,
        too_open=overview.top_height() is None,
        map=excerpt and draw_crown_map(excerpt),
        place=excerpt.place if excerpt and excerpt.count_tops() != count else "",
        side=excerpt and draw_side_view(excerpt.transect),
        strip_width=STRIP_WIDTH,
        histograms=_histograms(overview) if count else [],
        outside=int(overview.sums["outside"]),
        uncorrected=uncorrected_warning(),
        dbh_origin=_dbh_origin(overview) if count else "",
        notes=notes,
        inputs={**inputs, tr("Method"): settings.method, tr("Allometry"): allometry.name},
        settings=settings_text(settings),
        citations=dict.fromkeys([method.citation, *sources]),
    )


def _dbh_origin(overview: Overview) -> str:
    if overview.allometry.dbh_model:
        return tr(
            "DBH is not measured. It is modelled from each tree's size by the allometry {name}, "
            "and so is the basal area."
        ).format(name=overview.allometry.name)
    text = tr(
        "DBH is not measured. It is modelled from each tree's size, as in a mixed forest of the "
        "region {region}, and so is the basal area. Tree carbon lets you set the forest, the "
        "region and the species."
    ).format(region=overview.equations["mixed"].region.name)
    unplaced = tr("The data have no CRS, so that region is only assumed.")
    return text if overview.frame.crs else f"{text} {unplaced}"


def _histograms(overview: Overview) -> list[charts.Chart]:
    height_cm, by_height = np.array(list(overview.by_height.items())).T
    dbh_cm, by_dbh = np.array(list(overview.by_dbh.items())).T
    heights, diameters = tr("Trees by height (m)"), tr("Trees by modelled DBH (cm)")
    return [
        charts.histogram(
            "heights", heights, height_cm / 100, by_height, class_width=HEIGHT_CLASS, colour=GREEN
        ),
        charts.histogram(
            "diameters", diameters, dbh_cm, by_dbh, class_width=DBH_CLASS, colour=BROWN
        ),
    ]


def _headline(overview: Overview) -> dict[str, str]:
    count, area = overview.trees, overview.area
    rows = {tr("Trees"): figure(count), tr("Area (ha)"): figure(area / HECTARE, ",.2f")}
    if not (count and area):
        return rows if overview.points is None else {**rows, tr("Points"): figure(overview.points)}
    top_height = overview.top_height()
    return {
        **rows,
        tr("Trees per ha"): figure(count / area * HECTARE, ",.0f"),
        tr("Top height (m)"): "–" if top_height is None else f"{top_height:.1f}",
        tr("Canopy cover (%)"): f"{100 * overview.covered / area:.0f}",
    }


def _tables(overview: Overview) -> list[dict[str, str]]:
    count, area, sums = overview.trees, overview.area, overview.sums
    mean_dbh = 200 * math.sqrt(sums["basal_area_mixed"] / count / math.pi)
    basal_area = {
        forest: f"{sums[f'basal_area_{forest}'] / area * HECTARE:.1f}"
        for forest in overview.equations
    }
    sizes = {
        tr("Mean height (m)"): f"{sums['height'] / count:.1f}",
        tr("Greatest height (m)"): f"{max(overview.by_height) / 100:.1f}",
        tr("Mean crown width (m)"): f"{sums['crown_width'] / count:.1f}",
        tr("Quadratic mean DBH, modelled (cm)"): f"{mean_dbh:.0f}",
        tr("Basal area, not corrected (m²/ha)"): basal_area["mixed"],
    }
    if basal_area["conifer"] != basal_area["broadleaf"]:
        sizes[tr("The same, if all are conifers")] = basal_area["conifer"]
        sizes[tr("The same, if all are broadleaves")] = basal_area["broadleaf"]
    doubtful = tr("Trees with a confidence under {limit:g}").format(limit=LOW_CONFIDENCE)
    counts = {
        tr("Understory trees"): figure(sums["understory"], ",.0f"),
        tr("Trees on the edge of the data"): figure(sums["on_edge"], ",.0f"),
        doubtful: figure(sums["doubtful"], ",.0f"),
    }
    if overview.points is not None:
        counts[tr("Points")] = figure(overview.points)
        counts[tr("Points per m²")] = figure(overview.points / area, ",.1f")
    return [sizes, counts]
