"""Formats that are not read, known by name or by their first bytes, and how to convert each."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ...base.text import tr, tr_later

EPT_INDEX = "ept.json"
BY_PDAL = tr_later('Convert it to LAZ with PDAL: pdal translate "{name}" cloud.laz')
BY_EITHER = tr_later(
    'Convert it to LAZ with CloudCompare, or with PDAL: pdal translate "{name}" cloud.laz'
)
BY_EXPORT = tr_later("Export it as LAS or LAZ from {program}.")
BY_RECAP = tr_later("Export it as PTS from {program}, or as E57 and convert that to LAZ.")
BY_FOLDER = tr_later("Choose the folder of the LAS files that it lists.")
BY_UNPACKING = tr_later("Unpack it, and choose the files that it holds.")


class OtherFormat(NamedTuple):
    """`endings` are parted by spaces, and `remedy` is not yet translated."""

    label: str
    endings: str
    remedy: str
    program: str = ""
    magic: bytes | None = None


FORMATS = (
    OtherFormat("E57", ".e57", BY_EITHER, magic=b"ASTM-E57"),
    OtherFormat("Entwine Point Tiles (EPT)", "", BY_PDAL),
    OtherFormat("Esri zLAS", ".zlas", BY_EXPORT, "ArcGIS Pro (Convert LAS)"),
    OtherFormat("Esri LAS dataset", ".lasd", BY_FOLDER),
    OtherFormat("Autodesk ReCap", ".rcp .rcs", BY_RECAP, "ReCap"),
    OtherFormat("PCD", ".pcd", BY_EITHER, magic=b"# .PCD"),
    OtherFormat("BPF", ".bpf", BY_PDAL, magic=b"BPF!"),
    OtherFormat("Leica PTX", ".ptx", BY_EXPORT, "CloudCompare"),
    OtherFormat("Leica LGS", ".lgs .lgsx", BY_EXPORT, "Cyclone"),
    OtherFormat("FARO", ".fls .fws", BY_EXPORT, "SCENE"),
    OtherFormat("RIEGL", ".rxp .rdbx", BY_EXPORT, "RiSCAN PRO, RiPROCESS"),
    OtherFormat("Terrasolid FastBinary", ".fbi", BY_EXPORT, "TerraScan"),
    OtherFormat("FUSION LDA", ".lda", BY_EXPORT, "FUSION"),
    OtherFormat("zLidar", ".zlidar", BY_EXPORT, "WhiteboxTools"),
    OtherFormat("LiData", ".lidata", BY_EXPORT, "LiDAR360"),
    OtherFormat("CloudCompare", ".sbf", BY_EXPORT, "CloudCompare", b"CCB2"),
    OtherFormat("Wavefront OBJ", ".obj", BY_EXPORT, "CloudCompare"),
    OtherFormat("7-Zip", ".7z .001", BY_UNPACKING, magic=b"7z\xbc\xaf"),
    OtherFormat("RAR", ".rar", BY_UNPACKING, magic=b"Rar!"),
    OtherFormat("tar", ".tar .tgz .tar.gz .tar.bz2 .tar.xz", BY_UNPACKING),
    OtherFormat("bzip2", ".bz2", BY_UNPACKING),
    OtherFormat("xz", ".xz", BY_UNPACKING),
    OtherFormat("Zstandard", ".zst", BY_UNPACKING),
)
EPT = FORMATS[1]
# What is read, but only under its own ending.
ENDINGS_BY_MAGIC = {rb"PK\x03\x04": ".zip", rb"\x1f\x8b": ".las.gz", rb"ply\s": ".ply"}
WEB_PAGE = re.compile(rb"\s*<(!doctype html|html|\?xml[^>]*>\s*<Error)", re.IGNORECASE)


def other_format(path: Path, start: bytes = b"") -> OtherFormat | None:
    """The format that a file's first bytes or its name show, if it is one that is not read."""
    name = path.name.lower()
    if name == EPT_INDEX:
        return EPT
    by_magic = (each for each in FORMATS if each.magic and start.startswith(each.magic))
    by_name = (each for each in FORMATS if name.endswith(tuple(each.endings.split())))
    return next(by_magic, None) or next(by_name, None)


def explain_format(path: Path, found: OtherFormat) -> str:
    """What a file is, and what to do with it."""
    message = tr("{name} is in the format {format}, which is not read.")
    remedy = tr(found.remedy).format(name=path.name, program=found.program)
    return f"{message.format(name=path.name, format=found.label)} {remedy}"


def refuse_known_format(path: Path, start: bytes) -> None:
    """Refuse a file that is not LAS, if its name or its first bytes show what it is."""
    if WEB_PAGE.match(start):
        message = tr("{name} is a web page, which a failed download leaves. Download it again.")
        raise InputError(message.format(name=path.name))
    if found := other_format(path, start):
        raise InputError(explain_format(path, found))
    for magic, ending in ENDINGS_BY_MAGIC.items():
        if re.match(magic, start) and not path.name.lower().endswith(ending):
            message = tr("{name} is not what its name says. End its name in {ending}.")
            raise InputError(message.format(name=path.name, ending=ending))
