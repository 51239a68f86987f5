"""What the classes of LAS stand for, in the standard and in the schemes of national surveys.

A point's `scheme` is one byte: its country's place in SCHEMES, plus NEW_FORMAT if it has one.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

import pyproj

from .points import BUILDING, GROUND, HIGH_NOISE, LOW_NOISE, WATER
from .text import tr_later

FIRST_NEW_FORMAT = 6  # Older point formats leave most classes to the producer.
NEW_FORMAT = 16


class Role(IntEnum):
    """What becomes of a class. The roles from BUILDING on are kept out of trees."""

    VEGETATION = 0
    GROUND = 1
    NOISE = 2
    OVERLAP = 3  # Of a second flight line, and not classified further.
    BUILDING = 4
    WATER = 5
    IGNORED = 6  # By the user.
    OBJECT = 7  # Defined as no tree, and left out unless its shape is clearly that of foliage.
    UNDEFINED = 8  # Often no tree, and left out if its shape says so.


def _all(role: Role, *classes: int) -> dict[int, Role]:
    return dict.fromkeys(classes, role)


# LAS 1.4, table 8, and the classes that national surveys use for wires, pylons and bridges.
OLD_FORMAT_ROLES = {
    GROUND: Role.GROUND,
    BUILDING: Role.BUILDING,
    WATER: Role.WATER,
    12: Role.OVERLAP,
    **_all(Role.NOISE, LOW_NOISE, HIGH_NOISE),
    **_all(Role.UNDEFINED, 13, 14, 15, 16, 17, 19, 26, 27, 64, 65, 66, 67),
}
# Table 17, which the USA's 3DEP follows: rails, roads, wires, towers, insulators, bridges, overhead
# structures, ignored ground and snow; and what changed between the flights of one survey.
NEW_FORMAT_ROLES = {**_all(Role.OBJECT, 10, 11, 13, 14, 15, 16, 17, 19, 20, 21), 22: Role.NOISE}


class Scheme(NamedTuple):
    """A national survey's departures from LAS, and how its files are told."""

    name: str
    crs: str  # A pattern for the name of its CRS.
    roles: Mapping[int, Role]
    northings: tuple[float, float] | None = None  # Of the country (m), if others share the CRS.


# Lasting structures, such as pylons; artefacts; virtual points under bridges; other buildings.
LIDAR_HD = Scheme(
    tr_later("France (LiDAR HD)"),
    "RGF|Lambert.?93|RGAF|RGR.?92|RGM.?04",
    {17: Role.OBJECT, 64: Role.OBJECT, 65: Role.NOISE, 66: Role.OBJECT, 67: Role.BUILDING},
)
SCHEMES = (
    Scheme("LAS", "$^", {}),
    LIDAR_HD,
    # Power lines, and civil structures such as bridges. Trees are class 1.
    Scheme(tr_later("the Netherlands (AHN)"), "Amersfoort|RD.New", _all(Role.OBJECT, 14, 26)),
    # 20 is whatever is not ground. The Länder differ on the rest, so their shape decides.
    Scheme(
        tr_later("Germany (AdV)"),
        "DHDN|DREF|ETRS.*UTM.*3[23]",
        {**_all(Role.VEGETATION, 19, 20), **_all(Role.UNDEFINED, 13, 15, 22), 17: Role.OBJECT},
        (5.23e6, 6.11e6),
    ),
    # Wires, towers and bridges as in the new formats, though many files are in an old one.
    Scheme(
        tr_later("Spain (PNOA)"),
        "REGCAN|ETRS.*UTM.*(29|30|31)",
        _all(Role.OBJECT, 13, 14, 15, 17),
        (3.0e6, 4.86e6),
    ),
    # Power lines, masts, bridge decks, façades, and the piers and cables of bridges.
    Scheme(
        tr_later("Switzerland (swissSURFACE3D)"),
        "CH1903|LV95",
        _all(Role.OBJECT, 14, 15, 17, 26, 27),
    ),
    # Points in the air, isolated points and faults.
    Scheme(tr_later("Finland (NLS)"), "TM35FIN|GK..FIN|EUREF.FIN", _all(Role.NOISE, 15, 16, 17)),
)


def scheme_of(crs: pyproj.CRS | None, northing: float, point_format: int) -> int:
    """The scheme of a file in this CRS and point format, whose points lie at this northing (m)."""
    name = crs.name if crs else ""
    fitting = (
        number
        for number, scheme in enumerate(SCHEMES)
        if name
        and re.search(scheme.crs, name)
        and (not scheme.northings or scheme.northings[0] <= northing <= scheme.northings[1])
    )
    return next(fitting, 0) + NEW_FORMAT * (point_format >= FIRST_NEW_FORMAT)


def standard_roles(scheme: int) -> dict[int, Role]:
    """The roles in a scheme's point format, whatever the country. Other classes are vegetation."""
    return {**OLD_FORMAT_ROLES, **(NEW_FORMAT_ROLES if scheme >= NEW_FORMAT else {})}
