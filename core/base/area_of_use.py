"""Whether coordinates lie where their CRS is used, and what they are if they do not."""

from __future__ import annotations

import math
import warnings
from contextlib import suppress
from dataclasses import astuple

import pyproj
from pyproj.aoi import AreaOfInterest
from pyproj.enums import PJType

from .job import Job
from .raster import Bounds
from .text import tr
from .units import FOOT

# Lengths are metres.
DEGREE = 111_000.0
MARGIN = 600_000.0  # Norway maps all its land in one UTM zone, to 500 km beyond that zone.
ZONE_MARGIN = 1_500_000.0  # North or south, where a zone is as exact as within its area.
ROUND_TRIP = 1000.0  # Far off the map, the formulas give a place that is not where they started.
PREFIX = 1_000_000  # The number of a zone stands before the six digits of an easting.
FALSE_EASTING = "8806"  # The EPSG code of that parameter.


def warn_of_wrong_crs(crs: pyproj.CRS | None, extent: Bounds, name: str, job: Job) -> None:
    """Warn if the data called `name`, whose extent is in the CRS's units, cannot be in it."""
    if crs is None or not any(extent):
        return
    x, y = (extent.west + extent.east) / 2, (extent.south + extent.north) / 2
    span = max(extent.east - extent.west, extent.north - extent.south)
    if 0 < span < 0.5 and max(abs(x), abs(y)) <= 180 and min(abs(x), abs(y)) <= 90:
        cause = tr("They look like degrees. Reproject the file from degrees to its UTM zone.")
    elif lies_in(crs, extent):
        return
    else:
        cause = _likely_cause(crs, x, y)
    message = tr(
        "{name} lies at x {x:.0f}, y {y:.0f}, far outside the area of its CRS, {crs}. With these "
        "coordinates the results will be in the wrong place on a map."
    )
    job.note(f"{message.format(name=name, x=x, y=y, crs=crs.name)} {cause}", warning=True)


def lies_in(crs: pyproj.CRS, extent: Bounds) -> bool:
    """Whether a corner of the extent is in or near the CRS's area of use, or that is not known."""
    corners = [(x, y) for x in (extent.west, extent.east) for y in (extent.south, extent.north)]
    return any(_fits(crs, x, y) for x, y in corners)


def _likely_cause(crs: pyproj.CRS, x: float, y: float) -> str:
    if other := _with_other_prefix(crs, x, y):
        message = tr(
            "The eastings, with or without a zone number in front, fit {name}. Set the CRS "
            "(--crs) to {code}."
        )
        return message.format(name=other.name, code=other.to_string())
    if PREFIX <= x < 61 * PREFIX and _fits(crs, x % PREFIX, y) and not _fits(crs, y, x):
        message = tr(
            "If the eastings start with the number of a zone, subtract {prefix:,.0f} from them. "
            "Otherwise give the right CRS (--crs)."
        )
        return message.format(prefix=x - x % PREFIX)
    if _fits(crs, y, x):
        return tr(
            "They fit if x and y are swapped. Swap them, or for a text cloud set Columns "
            "(--columns=y,x,z)."
        )
    if _fits(crs, x * FOOT, y * FOOT) or _fits(crs, x / FOOT, y / FOOT):
        return tr(
            "Give the right CRS (--crs) or, if feet and metres were mixed up, set Horizontal unit "
            "(--horizontal-unit)."
        )
    return tr("Give the right CRS (--crs).")


def _fits(crs: pyproj.CRS, x: float, y: float) -> bool:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            projection = pyproj.Proj(crs)
        longitude, latitude = projection(x, y, inverse=True)
    except pyproj.exceptions.ProjError:  # It has no inverse, so nothing can be told.
        return True
    if not math.dist(projection(longitude, latitude), (x, y)) <= ROUND_TRIP:
        return False
    area = _area_of(crs)
    if area is None:
        return True
    west, south, east, north = astuple(area)
    width = (east - west) % 360 or 360  # An area may cross the date line.
    along = (longitude - west) % 360
    aside = max(min(along - width, 360 - along), 0) * math.cos(math.radians(latitude))
    beyond = max(south - latitude, latitude - north)
    is_zone = "zone" in crs.name.lower() and _method_of(crs) == "Transverse Mercator"
    along_meridian = ZONE_MARGIN if is_zone else MARGIN
    return bool(aside * DEGREE <= MARGIN and beyond * DEGREE <= along_meridian)


def _area_of(crs: pyproj.CRS) -> AreaOfInterest | None:
    """The area of use. The WKT of most files has none, but has the code by which it is found."""
    area = crs.area_of_use
    if area is None and (known := crs.to_json_dict().get("id")):
        with suppress(pyproj.exceptions.CRSError):
            listed = pyproj.CRS.from_authority(known["authority"], known["code"])
            # Some writers change the projection and leave the code.
            area = listed.area_of_use if _method_of(listed) == _method_of(crs) else None
    return None if area is None else AreaOfInterest(*area.bounds)


def _method_of(crs: pyproj.CRS) -> str:
    return crs.coordinate_operation.method_name if crs.coordinate_operation else ""


def _with_other_prefix(crs: pyproj.CRS, x: float, y: float) -> pyproj.CRS | None:
    """A system on the same datum that fits, and whose eastings differ by whole millions."""
    area, datum = _area_of(crs), "".join(crs.name.partition(" / ")[:2])
    if area is None or _method_of(crs) != "Transverse Mercator":
        return None
    listed = pyproj.database.query_crs_info("EPSG", PJType.PROJECTED_CRS, area)
    own = _false_easting(crs)
    alike = [pyproj.CRS.from_epsg(each.code) for each in listed if each.name.startswith(datum)]
    fitting = [
        other
        for other in alike
        if _false_easting(other) != own
        and (_false_easting(other) - own) % PREFIX == 0
        and abs(x - _false_easting(other)) < PREFIX / 2
        and _fits(other, x, y)
    ]
    # Of those that fit, one with the same meridian and scale, and then one with the same axes.
    return max(
        fitting,
        key=lambda other: (
            len(_parameters(other).items() & _parameters(crs).items()),
            other.axis_info[0].direction == crs.axis_info[0].direction,
        ),
        default=None,
    )


def _parameters(crs: pyproj.CRS) -> dict[str, float]:
    operation = crs.coordinate_operation
    return {each.code: float(each.value) for each in operation.params} if operation else {}


def _false_easting(crs: pyproj.CRS) -> float:
    return _parameters(crs).get(FALSE_EASTING, 0.0)
