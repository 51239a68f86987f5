"""Totals with no field data, against the field's, at four sites. Nothing is fitted to them."""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
from common import markdown
from scipy.spatial import cKDTree
from shapely.geometry import MultiPoint, shape

from crowncut.core.base.frame import Frame
from crowncut.core.base.job import Job
from crowncut.core.base.raster import Raster
from crowncut.core.inventory.carbon import area_models
from crowncut.core.inventory.cover import canopy_in
from crowncut.core.inventory.equations.models import Equations, choose_equations
from crowncut.core.inventory.equations.settings import EquationSettings
from crowncut.core.inventory.stock import Stock
from crowncut.core.inventory.zones import Zones
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings
from crowncut.core.trees.allometry.models import load_allometry
from crowncut.core.trees.table import Trees
from crowncut.core.workflows.single_file import read_source

CLASSES = ("under 10", "10–20", "20–30", "30–40", "40–50", "50–60", "60 cm and over")
# DBH (cm) and mean height (m) in central and eastern Amazonia (Lewis et al. 2013, table 3).
AMAZON_HEIGHTS = np.array([10.0, 40, 100]), np.array([10.6, 26.1, 39.0])


@dataclass(frozen=True)
class Plot:
    """The live stems of a plot, and the trees that the default method finds there."""

    zone: Zones
    frame: Frame
    chm: Raster
    trees: Trees
    xy: np.ndarray
    dbh: np.ndarray
    height: np.ndarray
    species: np.ndarray

    def equations(self, allometry=None, **settings) -> Equations:
        chosen = EquationSettings(**settings)
        return choose_equations(chosen, self.frame, self.xy, Job(), allometry=allometry)

    def field(self) -> Stock:
        return self.equations().field_stock(self.dbh, self.height, self.species)

    def lidar(self, width="crown_width", by_species=False, **settings) -> Stock:
        nearest = self.species[cKDTree(self.xy).query(self.trees.top)[1]] if by_species else None
        return self.equations(**settings).lidar_stock(
            self.trees["height"], self.trees[width], nearest
        )

    def per_hectare(self, stock: Stock, xy: np.ndarray, min_dbh: float):
        members = stock.thick(self.zone.holding(xy, with_rim=True), min_dbh)
        return stock.by_class(members, 10, len(CLASSES)).per(self.zone.area[0])


def read_plot(source: Path, stems: Path, to_cm: float = 1.0) -> Plot:
    rows = csv.DictReader(stems.read_text("utf-8").splitlines())
    rows = [{key.lower(): value for key, value in row.items()} for row in rows]
    rows = [row for row in rows if row.get("dead") != "1"]
    x, y, dbh, height = (
        np.array([row.get(name) or "nan" for row in rows], float)
        for name in ("x", "y", "dbh", "height")
    )
    outline = MultiPoint(np.c_[x, y]).convex_hull
    if (boundary := source.with_name("boundary.geojson")).exists():
        outline = shape(json.loads(boundary.read_text())["features"][0]["geometry"])
    cloud = read_source(source, Job(), ground=Settings()).cloud
    found = delineate(cloud.returns, Settings(), Job())
    species = np.array([row.get("species") for row in rows], object)
    zone = Zones.plots(source.name, [outline])
    return Plot(
        zone, cloud.frame, found.chm, found.trees, np.c_[x, y], dbh * to_cm, height, species
    )


def with_heights(plots: list[Plot], dbh: np.ndarray, height: np.ndarray) -> list[Plot]:
    """The plots with their missing heights from a power law through these."""
    known = np.isfinite(height)
    exponent = np.polyfit(np.log(dbh[known]), np.log(height[known]), 1)[0]
    factor = np.mean(height[known] / dbh[known] ** exponent)
    return [
        replace(
            plot, height=np.where(np.isnan(plot.height), factor * plot.dbh**exponent, plot.height)
        )
        for plot in plots
    ]


@cache
def sites(data: Path) -> dict[str, list[Plot]]:
    def plots_in(folder: str, name: str) -> list[Plot]:
        return [
            read_plot(each / name, each / "reference.csv") for each in sorted(data.glob(folder))
        ]

    mountain = plots_in("more/mountain/*", "cloud.laz")
    measured = [np.concatenate([getattr(p, name) for p in mountain]) for name in ("dbh", "height")]
    loose = data / "unlabelled"
    traunstein = read_plot(loose / "traunstein.laz", loose / "traunstein_stems.csv", to_cm=100)
    return {
        "Vercors": with_heights(mountain, *measured),
        "Chablais 3": plots_in("plots/stems/Chablais3", "cloud.laz"),
        "Traunstein": with_heights([traunstein], *measured),
        "Nouragues": with_heights(plots_in("more/rainforest/*", "chm.tif"), *AMAZON_HEIGHTS),
    }


def totals(plots: list[Plot], **choices) -> np.ndarray:
    """Each plot's basal area and carbon a hectare: the lidar's by these choices, or the field's."""
    least = min(plot.dbh.min() for plot in plots)
    sums = [
        plot.per_hectare(plot.lidar(**choices), plot.trees.top, least)
        if choices
        else plot.per_hectare(plot.field(), plot.xy, 0)
        for plot in plots
    ]
    return np.array([[each.basal_area.sum(), each.carbon.sum()] for each in sums])


def cells(found: np.ndarray, field: np.ndarray) -> list[str]:
    """The mean, its error, and the plots' RMSE, of one quantity."""
    rmse = np.sqrt(np.mean((found - field) ** 2)) / field.mean()
    error = f"{100 * (found.mean() / field.mean() - 1):+.0f}".replace("-", "−")
    return [f"{found.mean():.1f}", error, f"{100 * rmse:.0f}" if len(field) > 1 else ""]


def table(data: Path) -> str:
    rows = []
    for site, plots in sites(data).items():
        region, field = plots[0].equations().region, totals(plots)
        runs = {"Default": {"forest": "mixed"}}
        if not region.tropical:
            runs |= {f"`FOREST={kind}`": {"forest": kind} for kind in ("conifer", "broadleaf")}
            if any(plots[0].species):
                runs["With the nearest stem's species"] = {"by_species": True}
            other = ({"eurasia_mountain", "eurasia_temperate"} - {region.name}).pop()
            runs[f"`REGION={other}`"] = {"region": other}
            runs[f"`REGION={other}`, `FOREST=conifer`"] = {"region": other, "forest": "conifer"}
        released = {"allometry": load_allometry("temperate_broadleaf"), "width": "crown_diameter"}
        runs["The defaults of 0.1.0"] = released
        basal, carbon = field.mean(axis=0)
        title = f"**{site}**, field (`{region.name}`)"
        rows.append([title, f"{basal:.1f}", "", "", f"{carbon:.1f}", "", ""])
        for name, choices in runs.items():
            found = totals(plots, **choices)
            rows.append([name, *cells(found[:, 0], field[:, 0]), *cells(found[:, 1], field[:, 1])])
        heights = np.concatenate([canopy_in(plot.zone, plot.chm, Job()).height for plot in plots])
        rows.append(
            ["*Area carbon*", "", "", "", *cells(area_models.general(heights), field[:, 1])]
        )
    errors = ["Error (%)", "RMSE (%)"]
    return markdown(["", "Basal area (m²/ha)", *errors, "Carbon (t/ha)", *errors], rows)


def classes_table(data: Path) -> str:
    rows = []
    for site, plots in sites(data).items():
        least, last = min(plot.dbh.min() for plot in plots), len(CLASSES) - 1
        counted = {
            f"**{site}**, field": [p.per_hectare(p.field(), p.xy, 0) for p in plots],
            "Default": [p.per_hectare(p.lidar(), p.trees.top, least) for p in plots],
        }
        for name, sums in counted.items():
            stems = [[*s.stems[:last], s.stems[last:].sum(), s.stems.sum()] for s in sums]
            rows.append([name, *(f"{count:.0f}" for count in np.mean(stems, axis=0))])
    return markdown(["Stems per ha, by DBH", *CLASSES, "All"], rows)
