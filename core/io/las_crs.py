"""The CRS and units of a LAS header, from its WKT record or its GeoTIFF keys."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import laspy
import pyproj
from laspy.vlrs.known import GeoKeyDirectoryVlr, WktCoordinateSystemVlr

from ..job import Job
from ..raster import Bounds
from ..text import tr
from .frame import Frame, degrees_error, frame_of, horizontal_part

# GeoTIFF key numbers.
MODEL_TYPE, GEOGRAPHIC_CRS, PROJECTED_CRS = 1024, 2048, 3072
LINEAR_UNIT, VERTICAL_CRS, VERTICAL_UNIT = 3076, 4096, 4099
PROJECTED_MODEL, GEOGRAPHIC_MODEL = 1, 2

UNITS = {9001: ("metre", 1.0), 9002: ("foot", 0.3048), 9003: ("US survey foot", 1200 / 3937)}


@dataclass(frozen=True)
class CrsRecords:
    """What a header says of its CRS, unparsed. Files that say the same need one parsing."""

    wkt: tuple[str, ...]
    keys: tuple[tuple[int, int], ...]

    @classmethod
    def of(cls, header: laspy.LasHeader) -> CrsRecords:
        """The header's WKT records and GeoTIFF keys."""
        records = [*header.vlrs, *(header.evlrs or [])]
        keys = tuple(
            (key.id, key.value_offset)
            for record in records
            if isinstance(record, GeoKeyDirectoryVlr)
            for key in record.geo_keys
            if key.tiff_tag_location == 0
        )
        return cls(tuple(r.string for r in records if isinstance(r, WktCoordinateSystemVlr)), keys)

    def frame(self, name: str, extent: Bounds, given: pyproj.CRS | None, job: Job) -> Frame:
        """A cloud's frame. `extent` is in the file's units. A `given` CRS overrules its own."""
        keys = dict(self.keys)
        centre = centre_of(extent)
        own = _from_wkt(self.wkt)
        if own is None and given is None:
            own = _from_keys(keys, name, job)
        frame = frame_of(given or own, name, centre)
        if frame.crs is None:
            frame = _without_crs(keys, name, extent, centre, job)
        # The first that states a vertical unit decides it.
        stated = _vertical_unit(given) or _vertical_unit(own) or _vertical_unit_of_keys(keys)
        return replace(frame, vertical=stated or frame.vertical)

    def vertical(self) -> float | None:
        """The metres in a unit of height, if that is stated."""
        keys = dict(self.keys)
        return _vertical_unit(_from_wkt(self.wkt)) or _vertical_unit_of_keys(keys)

    def horizontal(self) -> pyproj.CRS | None:
        """The horizontal CRS, if one can be read."""
        crs = _from_wkt(self.wkt) or _from_keys(dict(self.keys), "", Job())
        flat = horizontal_part(crs) if crs else None
        return None if flat is None or flat.is_vertical else flat


def centre_of(extent: Bounds) -> tuple[float, float]:
    """The x and y of the middle."""
    return (extent.west + extent.east) / 2, (extent.south + extent.north) / 2


def set_header_crs(header: laspy.LasHeader, frame: Frame) -> None:
    """Replace the header's CRS by the frame's, keeping the vertical unit."""
    crs = frame.crs
    if crs is None:
        return
    for records in (header.vlrs, header.evlrs or []):
        records[:] = [record for record in records if record.user_id != "LASF_Projection"]
    if not math.isclose(frame.vertical, crs.axis_info[0].unit_conversion_factor):
        unit = next((n for n, m in UNITS.values() if math.isclose(m, frame.vertical)), "unknown")
        up = f'VERT_CS["unknown",VERT_DATUM["unknown",2005],UNIT["{unit}",{frame.vertical!r}]]'
        crs = pyproj.crs.CompoundCRS(crs.name, [crs, up])
    elif header.version.minor < 4 and crs.to_epsg() and crs.name.isascii():
        header.add_crs(crs)
        return
    header.vlrs.append(WktCoordinateSystemVlr(crs.to_wkt("WKT1_GDAL") or crs.to_wkt()))
    header.global_encoding.wkt = header.version.minor >= 4


def _from_wkt(texts: tuple[str, ...]) -> pyproj.CRS | None:
    for text in texts:
        with suppress(pyproj.exceptions.CRSError):
            return pyproj.CRS.from_wkt(text)
    return None


def _from_code(code: int | None) -> pyproj.CRS | None:
    with suppress(pyproj.exceptions.CRSError):
        return pyproj.CRS.from_epsg(code) if code else None
    return None


def _from_keys(keys: dict[int, int], name: str, job: Job) -> pyproj.CRS | None:
    # A user-defined projection names its geographic base, which is not the CRS of the points.
    if keys.get(MODEL_TYPE) != PROJECTED_MODEL and not keys.get(PROJECTED_CRS):
        return _from_code(keys.get(GEOGRAPHIC_CRS))
    crs = _from_code(keys.get(PROJECTED_CRS))
    if crs is None or not crs.is_projected or keys.get(LINEAR_UNIT) not in UNITS:
        return crs
    unit, metres = UNITS[keys[LINEAR_UNIT]]
    if math.isclose(metres, crs.axis_info[0].unit_conversion_factor, rel_tol=1e-7):
        return crs
    job.note(
        tr(
            "{name} names {crs}, whose unit is the {own}, and also gives the {unit} as its unit. "
            "The {unit} was used; if that is wrong, give the CRS."
        ).format(name=name, crs=crs.name, own=crs.axis_info[0].unit_name, unit=unit),
        warning=True,
    )
    definition = horizontal_part(crs).to_json_dict()
    definition.pop("id", None)
    definition["name"] += f" ({unit})"
    for axis in definition["coordinate_system"]["axis"]:
        axis["unit"] = {"type": "LinearUnit", "name": unit, "conversion_factor": metres}
    return pyproj.CRS.from_json_dict(definition)


def _vertical_unit(crs: pyproj.CRS | None) -> float | None:
    up = [axis for axis in crs.axis_info if axis.direction == "up"] if crs else []
    return up[0].unit_conversion_factor if up else None


def _vertical_unit_of_keys(keys: dict[int, int]) -> float | None:
    if keys.get(VERTICAL_UNIT) in UNITS:
        return UNITS[keys[VERTICAL_UNIT]][1]
    return _vertical_unit(_from_code(keys.get(VERTICAL_CRS)))


def _without_crs(
    keys: dict[int, int], name: str, extent: Bounds, centre: tuple[float, float], job: Job
) -> Frame:
    span = max(extent.east - extent.west, extent.north - extent.south)
    like_degrees = 0 < span < 0.5 and abs(centre[0]) <= 180 and abs(centre[1]) <= 90
    if like_degrees or keys.get(MODEL_TYPE) == GEOGRAPHIC_MODEL:
        raise degrees_error(name, tr("it names no CRS, but looks so"), centre)
    unit, metres = UNITS.get(keys.get(LINEAR_UNIT, 0), UNITS[9001])
    job.note(
        tr(
            "{name} has no readable CRS, so its unit is taken to be the {unit} and the results "
            "have no CRS. Give the CRS to place them on a map."
        ).format(name=name, unit=unit),
        warning=True,
    )
    return Frame(None, metres, metres)
