"""Coordinate systems and units. The core works in metres; a Frame converts in and out."""

from __future__ import annotations

import math
from dataclasses import dataclass

import pyproj

from ..errors import InputError
from ..text import tr

EARTH_RADIUS = 6_378_137.0


@dataclass(frozen=True)
class Frame:
    """A horizontal CRS, if known, and the metres in one of a file's units across and up."""

    crs: pyproj.CRS | None = None
    horizontal: float = 1.0
    vertical: float = 1.0

    @property
    def wkt(self) -> str:
        """The CRS as text; empty when unknown."""
        return self.crs.to_wkt() if self.crs else ""


def parse_crs(text: str) -> pyproj.CRS:
    """The CRS that a user names, as EPSG:2154 or in WKT."""
    try:
        return pyproj.CRS.from_user_input(text)
    except pyproj.exceptions.CRSError as error:
        raise InputError(
            tr("{text!r} is not a known CRS. Give a code such as EPSG:32632.").format(text=text)
        ) from error


def frame_of(crs: pyproj.CRS | None, name: str, centre: tuple[float, float]) -> Frame:
    """The frame of the data called `name`, whose middle is at `centre` in its own units.

    Where the CRS has no vertical part, heights are taken to share the horizontal unit.
    """
    if crs is None:
        return Frame()
    flat = horizontal_part(crs)
    if flat.is_vertical:
        return Frame(vertical=flat.axis_info[0].unit_conversion_factor)
    if flat.is_geographic:
        raise degrees_error(name, flat.to_string() if flat.to_epsg() else flat.name, centre)
    if flat.is_geocentric:
        raise InputError(
            tr(
                "{name} has Earth-centred coordinates ({crs}), in which z is not up. "
                "Reproject it to a projected CRS such as its UTM zone."
            ).format(name=name, crs=flat.name)
        )
    unit = flat.axis_info[0].unit_conversion_factor
    vertical = crs.axis_info[2].unit_conversion_factor if len(crs.axis_info) > 2 else unit
    return Frame(flat, unit * _mercator_scale(flat, centre[1] * unit), vertical)


def horizontal_part(crs: pyproj.CRS) -> pyproj.CRS:
    """The CRS without its vertical system and its datum shift."""
    flat = crs.sub_crs_list[0] if crs.is_compound else crs
    return (flat.source_crs or flat) if flat.is_bound else flat


def degrees_error(name: str, crs: str, centre: tuple[float, float]) -> InputError:
    """The refusal of geographic coordinates, with the UTM zone that would do."""
    if abs(centre[0]) > 360 or abs(centre[1]) > 90:
        return InputError(
            tr(
                "{name} is said to be in degrees ({crs}), but lies at x {x:.0f}, y {y:.0f}. "
                "Give the projected CRS that it is really in."
            ).format(name=name, crs=crs, x=centre[0], y=centre[1])
        )
    if centre == (0, 0):  # An empty file.
        return InputError(
            tr("{name} is in degrees ({crs}). Reproject it to its UTM zone.").format(
                name=name, crs=crs
            )
        )
    zone = int((centre[0] + 180) // 6) % 60 + 1
    return InputError(
        tr(
            "{name} is in degrees ({crs}), and trees are measured in metres. "
            "Reproject it to a projected CRS such as EPSG:{code}."
        ).format(name=name, crs=crs, code=(32600 if centre[1] >= 0 else 32700) + zone)
    )


def same_crs(one: pyproj.CRS, other: pyproj.CRS) -> bool:
    """Whether two horizontal systems are one, however each is written."""
    if one.equals(other, ignore_axis_order=True):
        return True
    code = one.to_epsg()
    return code is not None and code == other.to_epsg()


def is_web_mercator(crs: pyproj.CRS) -> bool:
    """Whether a horizontal system is the one whose scale depends on the latitude."""
    operation = crs.coordinate_operation
    return operation is not None and "Pseudo Mercator" in operation.method_name


def _mercator_scale(crs: pyproj.CRS, northing: float) -> float:
    """Ground metres in a Web Mercator metre: the cosine of the latitude. 1 for other systems."""
    if not is_web_mercator(crs):
        return 1.0
    # To 0.1°, so that a cloud and the rasters made from it get one scale and one grid.
    latitude = round(math.degrees(math.atan(math.sinh(northing / EARTH_RADIUS))), 1)
    return math.cos(math.radians(latitude))
