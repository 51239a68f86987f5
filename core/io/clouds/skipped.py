"""The files in a folder or an archive that look like data, and were not read."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ...base.errors import InputError
from ...base.text import tr
from ..archives import is_archive, list_archive, read_start, stated_size
from ..rasters.surfaces import SUFFIXES as RASTER_SUFFIXES
from ..result_names import TREES_FILE
from ..side_files import ARCHIVE_SUFFIXES, stored_file
from .other_formats import BY_FOLDER, EPT_INDEX, FORMATS, explain_format, other_format
from .text_layout import HEAD_BYTES, sniff_layout
from .zipped import KINDS, with_members

CLOUD_SUFFIXES = (*itertools.chain(*KINDS), ".pts")
UNFINISHED = (".crdownload", ".part", ".partial", ".download", ".opdownload", ".filepart")
TEXT_SUFFIXES = (".csv", ".txt", ".asc")
LEAST_TEXT_BYTES = 200_000  # A smaller text file is more likely a table of stems.
SIDE_SUFFIXES = (".pdf", ".xml", ".html", ".docx", ".xlsx", ".shp", ".gpkg", ".jpg", ".png", ".exe")
ENDINGS = (
    *CLOUD_SUFFIXES,
    *UNFINISHED,
    *TEXT_SUFFIXES,
    *RASTER_SUFFIXES,
    *ARCHIVE_SUFFIXES,
    *" ".join(each.endings for each in FORMATS).split(),
    *(".copc", ".bak", ".tmp"),
)
ANY_ENDING = re.compile("({})+$".format("|".join(map(re.escape, ENDINGS))))
MAX_NAMED = 20
MAX_SUBFOLDERS = 50  # That are searched for clouds, within each subfolder.


def explain_skipped(
    files: Sequence[Path], used: Sequence[Path], *, of_rasters: bool = False
) -> list[str]:
    """A message for each cause for which some of these files and folders were not `used`.

    A file is passed over in silence if a tile of its name was used, in whatever format.
    """
    tiles = {_tile_name(path) for path in used}
    names_by_cause: dict[str, list[str]] = {}
    first_by_format: dict[str, str] = {}
    for path in sorted(set(with_members(files)) - set(used)):
        if _is_folder(path):
            cause = "" if of_rasters else _explain_folder(path, tiles)
        elif _tile_name(path) in tiles:
            continue
        elif (found := other_format(path)) and not _is_side_file(path):
            cause = first_by_format.setdefault(found.label, explain_format(path, found))
            cause = "" if used and found.remedy == BY_FOLDER else cause
        else:
            cause = _explain_file(path, of_rasters)
        if cause:
            names_by_cause.setdefault(cause, []).append(_shown_name(path))
    message = tr("Not read: {names}. {cause}")
    return [
        message.format(names=_join(names), cause=cause) for cause, names in names_by_cause.items()
    ]


def _explain_file(path: Path, of_rasters: bool) -> str:
    """Why a file that looks like data was not read; empty for any other."""
    suffix, is_zipped = path.suffix.lower(), stored_file(path) != path
    inner = Path(path.stem).suffix.lower()
    if _is_side_file(path):
        return ""
    if suffix in UNFINISHED or (suffix == ".tmp" and inner in CLOUD_SUFFIXES):
        return tr("Such a name marks a download that has not finished. Download it again.")
    if is_archive(path):
        try:
            list_archive(path)
        except InputError as error:
            return str(error)
    if suffix in ARCHIVE_SUFFIXES:
        return tr("An archive within an archive is not opened. Unzip the outer one.")
    if of_rasters and is_zipped and suffix in RASTER_SUFFIXES:
        return tr("Rasters are not read from an archive. Unzip it.")
    if suffix in CLOUD_SUFFIXES or (not of_rasters and _looks_like_cloud(path)):
        return tr(
            "Only the LAS and LAZ files of a folder or archive are read, or else its XYZ files, or "
            "else its PLY files. To use any other cloud, give it as an input of its own."
        )
    return ""


def _is_side_file(path: Path) -> bool:
    """Whether the name is that of a packed or unfinished document, as in report.pdf.part."""
    return Path(path.stem).suffix.lower() in SIDE_SUFFIXES


def _looks_like_cloud(path: Path) -> bool:
    """Whether a file is LAS under another name, or a large text file of points."""
    suffix = path.suffix.lower()
    with suppress(InputError, OSError):
        if suffix in (*SIDE_SUFFIXES, *RASTER_SUFFIXES) or not stored_file(path).is_file():
            return False
        if suffix not in TEXT_SUFFIXES:
            return read_start(path, 4) == b"LASF"
        if stated_size(path) >= LEAST_TEXT_BYTES:
            return bool(sniff_layout(read_start(path, HEAD_BYTES), path.name))
    return False


def _explain_folder(folder: Path, tiles: set[str]) -> str:
    """Why a subfolder with other clouds than these tiles was not read; empty for any other."""
    if folder.name.startswith("ept_"):  # QGIS's index of a cloud.
        return ""
    for file in _files_below(folder):
        name = file.name.lower().removesuffix(".zip").removesuffix(".gz")
        if name == EPT_INDEX or (name.endswith(CLOUD_SUFFIXES) and _tile_name(file) not in tiles):
            return tr("Subfolders are not searched. To use their clouds, give them as inputs too.")
    return ""


def _files_below(folder: Path) -> Iterator[Path]:
    """The visible files in the first few folders from this one down, less CrownCut's results."""
    for root, folders, names in itertools.islice(os.walk(folder), MAX_SUBFOLDERS):
        is_results = TREES_FILE in names or any(n.startswith(".crowncut-") for n in folders)
        folders[:] = [] if is_results else sorted(n for n in folders if not n.startswith("."))
        if not is_results:
            yield from (Path(root, name) for name in names if not name.startswith("."))


def _tile_name(path: Path) -> str:
    return ANY_ENDING.sub("", path.name.lower())


def _shown_name(path: Path) -> str:
    return path.relative_to(stored_file(path).parent).as_posix() + "/" * _is_folder(path)


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112  Path.is_dir raises where access is denied.


def _join(names: list[str]) -> str:
    shown = ", ".join(names[:MAX_NAMED])
    if len(names) <= MAX_NAMED:
        return shown
    return tr("{names} and {count:,} more").format(names=shown, count=len(names) - MAX_NAMED)
