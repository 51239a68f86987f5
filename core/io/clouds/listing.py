"""Which point clouds or rasters the user's files, folders and virtual point clouds stand for."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...base.errors import InputError
from ...base.job import Job
from ...base.text import tr
from ..cloud_indexes import INDEX_ENDING
from ..rasters import surfaces
from ..side_files import VIRTUAL_CLOUD_SUFFIXES, with_side_files
from .las_header import read_header
from .ply import is_ply
from .text_clouds import is_text_cloud
from .vpc import vpc_paths

SUFFIXES = (".las", ".laz")
# Other text files in a folder are more often tables, rasters or notes.
TEXT_SUFFIXES = (".xyz", ".xyzi")


def cloud_paths(inputs: Sequence[Path], job: Job, skip: Sequence[Path] = ()) -> list[Path]:
    """The clouds in these files, folders and virtual point clouds: absolute, distinct, sorted.

    Files in `skip` that CrownCut wrote are passed over when a folder is listed.
    """
    if not inputs:
        raise InputError(tr("No point cloud was given. Choose a .las or .laz file, or a folder."))
    skipped = set(map(_real_path, filter(_is_crowncut_output, skip)))
    found: list[Path] = []
    indexes: set[Path] = set()
    for path in map(_absolute, inputs):
        if _is_folder(path):
            inside = _list_clouds(path, skipped)
            indexes |= _indexes_among(inside)
            found += [file for file in inside if file not in indexes]
        else:
            found += map(_absolute, vpc_paths(path)) if _is_vpc(path) else [path]
    if indexes := indexes - set(found):
        job.note(
            tr("{name} was left out, as it is QGIS's index of the cloud beside it.").format(
                name=name_files(sorted(indexes))
            )
        )
    return _distinct(found)


def raster_paths(
    inputs: Sequence[Path], skip: Sequence[Path] = (), beside: Sequence[Path] = ()
) -> list[Path]:
    """The rasters in these files and folders, if each input has some and none has a point cloud.

    `skip` is as in `cloud_paths`. The rasters `beside`, and the tiles of virtual ones, are passed
    over when a folder is listed.
    """
    skipped = set(map(_real_path, filter(_is_crowncut_output, skip)))
    others = set(map(_real_path, with_side_files(beside)))
    found: list[Path] = []
    for path in map(_absolute, inputs):
        if not _is_folder(path):
            own = [path] if is_raster(path) else []
        else:
            with suppress(InputError):
                _list_clouds(path, skipped)
                return []
            named = (file for file in _list(path) if file.suffix.lower() in surfaces.SUFFIXES)
            own = [file for file in named if is_raster(file) and _real_path(file) not in others]
        if not own:
            return []
        found += own
    return _distinct(found)


def is_raster(path: Path) -> bool:
    """Whether a file is a raster, by its name or else by its content."""
    suffix = path.suffix.lower()
    if is_text_cloud(path):
        return surfaces.is_ascii_grid(path)
    if suffix in SUFFIXES or is_ply(path) or _is_vpc(path) or _is_folder(path):
        return False
    return suffix in surfaces.SUFFIXES or surfaces.opens_as_raster(path)


def is_collection(path: Path) -> bool:
    """Whether an input stands for any number of clouds."""
    return _is_folder(path) or _is_vpc(path)


def survey_name(inputs: Sequence[Path], paths: Sequence[Path]) -> str:
    """What to call the survey whose `inputs` hold these clouds."""
    if len(set(map(_real_path, inputs))) == 1:
        return min(_absolute(path).name or str(path) for path in inputs)
    return paths[0].name if len(paths) == 1 else tr("{count:,} files").format(count=len(paths))


def name_files(paths: Sequence[Path]) -> str:
    """These files as the subject of a message, such as "a.laz (like 3 more)"."""
    if len(paths) == 1:
        return paths[0].name
    return tr("{name} (like {count:,} more)").format(name=paths[0].name, count=len(paths) - 1)


def _distinct(paths: list[Path]) -> list[Path]:
    """In order. Of two names for one file, the first is kept."""
    distinct = {_real_path(path): path for path in sorted(paths, key=str, reverse=True)}
    return sorted(distinct.values(), key=str)


def _list(folder: Path) -> list[Path]:
    try:
        return [path for path in folder.iterdir() if not path.name.startswith(".")]
    except OSError as error:
        raise InputError(
            tr("{path} cannot be opened: {reason}. Check the path and its permissions.").format(
                path=folder, reason=error.strerror
            )
        ) from error


def _list_clouds(folder: Path, skipped: set[str]) -> list[Path]:
    visible = _list(folder)
    for suffixes in (SUFFIXES, TEXT_SUFFIXES):
        named = [path for path in visible if path.suffix.lower() in suffixes]
        if files := [p for p in named if not _is_folder(p) and _real_path(p) not in skipped]:
            return files
    message = tr("{path} holds no .las, .laz or .xyz files. Choose the folder of the point clouds.")
    if any(map(_is_folder, visible)):
        message = tr(
            "{path} holds no .las, .laz or .xyz files, and its subfolders are not searched. "
            "Choose the subfolders that hold the point clouds."
        )
    raise InputError(message.format(path=folder))


def _indexes_among(files: list[Path]) -> set[Path]:
    """The copies that QGIS makes, as a.copc.laz, of the clouds that it shows."""
    stems = {file.stem for file in files}
    return {
        file
        for file in files
        if file.name.lower().endswith(INDEX_ENDING) and file.name[: -len(INDEX_ENDING)] in stems
    }


def _is_crowncut_output(path: Path) -> bool:
    try:
        return str(read_header(path).generating_software).startswith("CrownCut")
    except InputError:
        return False


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112  Path.is_dir raises where access is denied.


def _is_vpc(path: Path) -> bool:
    return path.suffix.lower() in VIRTUAL_CLOUD_SUFFIXES


def _absolute(path: Path) -> Path:
    """The path with its folders resolved. A link to a file keeps its own name."""
    if _is_folder(path):
        return Path(os.path.realpath(path))
    return Path(os.path.realpath(path.parent)) / path.name


def _real_path(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))
