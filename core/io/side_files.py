"""The other files that an input is made of."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from xml.parsers import expat

from .raster_backends.choice import backend

LAYER_MARK = "|layername="  # As in plots.gpkg|layername=stems, which is how QGIS names a layer.
SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg")
VIRTUAL_CLOUD_SUFFIXES = (".vpc", ".vpz")
ARCHIVE_SUFFIXES = (".zip", ".gz")
SIDE_SUFFIXES = {
    ".shp": SHAPEFILE,
    ".dbf": SHAPEFILE,
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt", ".prj"),
}
SINGLE_FILE_SUFFIXES = (
    ".las",
    ".laz",
    *VIRTUAL_CLOUD_SUFFIXES,
    *ARCHIVE_SUFFIXES,
    ".json",
    ".geojson",
    ".gpkg",
    ".xlsx",
    ".ply",
    ".xyz",
    ".txt",
)
ENVI_DATA_SUFFIXES = ("", ".dat", ".img", ".bsq", ".bil", ".bip", ".raw")


def with_side_files(paths: Iterable[Path]) -> list[Path]:
    """The files, their side files, and the sources of virtual ones to any depth.

    A path that names a layer stands for the whole of its file.
    """
    found: dict[str, Path] = {}
    waiting = [stored_file(Path(str(path).partition(LAYER_MARK)[0])) for path in paths]
    while waiting:
        path = waiting.pop()
        with suppress(OSError, ValueError):
            place = str(Path(os.path.realpath(path.parent), path.name))
            if place not in found and path.exists():
                found[place] = path
                waiting += [Path(os.path.realpath(path)), *_side_files(path)]
    return list(found.values())


def stored_file(path: Path) -> Path:
    """The archive that a path such as tiles.zip/east.las leads into, or else the path itself."""
    archives = (each for each in path.parents if each.suffix.lower() in ARCHIVE_SUFFIXES)
    return next(filter(os.path.isfile, archives), path)


def find_siblings(path: Path, suffixes: Iterable[str]) -> list[Path]:
    """The files of this name with these suffixes, in lower or upper case."""
    names = (path.with_suffix(case) for suffix in suffixes for case in (suffix, suffix.upper()))
    return [name for name in names if name.is_file()]


def _side_files(path: Path) -> list[Path]:
    suffix = path.suffix.lower()
    if suffix in SINGLE_FILE_SUFFIXES:
        return []
    if suffix == ".hdr":
        return find_siblings(path, ENVI_DATA_SUFFIXES)
    if suffix in SIDE_SUFFIXES:
        return find_siblings(path, SIDE_SUFFIXES[suffix])
    return _virtual_sources(path) if suffix == ".vrt" else _raster_files(path)


def _virtual_sources(path: Path) -> list[Path]:
    """The files that a raster or vector VRT may name. GDAL would open each to list it."""
    try:
        names = _read_xml_texts(path, ("SourceFilename", "SourceDataset", "SrcDataSource"))
    except expat.ExpatError:
        return _raster_files(path)
    return [place for name in names for place in (path.parent / name, Path(name))]


def _read_xml_texts(path: Path, tags: tuple[str, ...]) -> list[str]:
    """The text of these XML elements. Declared entities are refused: they can fill the memory."""
    texts: list[str] = []
    pieces: list[str] = []

    def end(tag: str) -> None:
        if tag in tags:
            texts.append("".join(pieces).strip())

    def refuse(*declaration: object) -> None:
        raise expat.ExpatError

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: pieces.clear()
    parser.CharacterDataHandler = pieces.append
    parser.EndElementHandler = end
    parser.EntityDeclHandler = refuse
    with path.open("rb") as file:
        parser.ParseFile(file)
    return list(filter(None, texts))


def _raster_files(path: Path) -> list[Path]:
    with suppress(OSError), backend().open_file(path) as dataset:
        return dataset.files()
    return []
