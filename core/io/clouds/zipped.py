"""Which clouds a folder's or an archive's files are, where some are zipped."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...base.errors import InputError
from ...base.text import tr
from ..archives import is_archive, list_archive, read_start, stated_size
from ..cloud_indexes import INDEX_ENDING
from ..result_names import TREES_FILE
from ..side_files import ARCHIVE_SUFFIXES, stored_file
from .other_formats import EPT, EPT_INDEX, explain_format, other_format

LAS_SUFFIXES = (".las", ".laz")
# Of several files, only those of the first kind that is among them are read. Other text files are
# more often tables, rasters or notes.
KINDS = (LAS_SUFFIXES, (".xyz", ".xyzi"), (".ply",))
LONE_TEXT_SUFFIXES = (".csv", ".txt", ".pts")  # Read if an archive holds nothing else.
COMPARED_BYTES = 1 << 16


def choose_clouds(files: Sequence[Path]) -> list[Path]:
    """The files of the first of the KINDS that is among them."""
    by_kind = ([file for file in files if cloud_suffix_of(file) in kind] for kind in KINDS)
    return next(filter(None, by_kind), [])


def cloud_suffix_of(path: Path) -> str:
    """The suffix in lower case; of east.las.zip, .las."""
    suffix = path.suffix.lower()
    return Path(path.stem).suffix.lower() if is_archive(path) else suffix


def with_members(files: Sequence[Path]) -> list[Path]:
    """The files, with what each archive holds in its place.

    One that cannot be listed stays, and one of CrownCut's results goes.
    """
    found = []
    for file in files:
        members = [file]
        if is_archive(file):
            with suppress(InputError):
                members = list_archive(file)
            if any(member.name == TREES_FILE for member in members):
                continue
        found += members
    return found


def clouds_in_archive(archive: Path) -> list[Path]:
    """The clouds in a ZIP or gzip file. One that has none is refused."""
    members = list_archive(archive)
    if len(members) == 1 and members[0].suffix.lower() in LONE_TEXT_SUFFIXES:
        return members
    clouds = choose_clouds(members)
    if not clouds:
        raise InputError(explain_no_clouds(archive, members))
    return clouds


def explain_no_clouds(archive: Path, members: Sequence[Path]) -> str:
    """What an archive holds in place of clouds, and what to do."""
    if found := other_format(archive):
        return explain_format(archive, found)
    inner = [member for member in members if member.suffix.lower() in ARCHIVE_SUFFIXES]
    others = [(member, found) for member in members if (found := other_format(member))]
    if inner:
        message = tr(
            "{name} holds other archives, such as {member}. Unzip it, and choose their folder."
        )
        return message.format(name=archive.name, member=inner[0].name)
    if others:
        return tr("Unzip {name}.").format(name=archive.name) + " " + explain_format(*others[0])
    message = tr(
        "{name} holds no LAS, LAZ, XYZ or PLY files. It holds: {members}. Unzip it to use rasters "
        "or other files."
    )
    names = ", ".join(member.name for member in members[:3]) + ", …" * (len(members) > 3)
    return message.format(name=archive.name, members=names or tr("nothing"))


def only_cloud(path: Path) -> Path:
    """The one cloud in an archive, or else the path itself. The folder of an EPT is refused."""
    with suppress(OSError):
        if (path / EPT_INDEX).is_file():
            raise InputError(explain_format(path / EPT_INDEX, EPT))
    if not is_archive(path):
        return path
    clouds = clouds_in_archive(path)
    indexes = indexes_among(clouds)
    first, *more = (cloud for cloud in clouds if cloud not in indexes)
    if more:
        message = tr(
            "{name} holds {count:,} clouds, and one is expected. Unzip it, and choose one."
        )
        raise InputError(message.format(name=path.name, count=1 + len(more)))
    return first


def indexes_among(files: Sequence[Path]) -> set[Path]:
    """The copies that QGIS makes, as a.copc.laz, of the clouds that it shows."""
    stems = {file.stem for file in files}
    return {
        file
        for file in files
        if file.name.lower().endswith(INDEX_ENDING) and file.name[: -len(INDEX_ENDING)] in stems
    }


def zipped_twins(files: Sequence[Path]) -> set[Path]:
    """The zipped files that are also there unzipped, or in an earlier archive."""
    kept: dict[tuple[str, int], list[Path]] = {}
    twins = set()
    plain = {file.name.lower() for file in files if stored_file(file) == file}
    names = [file.name.lower() for file in files]
    if len(set(names)) == len(names) and not any(map(is_archive, files)):
        return set()
    for file in sorted(files, key=lambda file: stored_file(file) != file):
        if is_archive(file) and file.stem.lower() in plain:  # One that cannot be listed.
            twins.add(file)
        with suppress(InputError, OSError):
            alike = kept.setdefault((file.name.lower(), stated_size(file)), [])
            if stored_file(file) != file and any(_is_copy(file, other) for other in alike):
                twins.add(file)
            else:
                alike.append(file)
    return twins


def _is_copy(member: Path, other: Path) -> bool:
    """Whether a zipped file is another of its name and size. The user unzips what we cannot."""
    try:
        return read_start(member, COMPARED_BYTES) == read_start(other, COMPARED_BYTES)
    except InputError:
        return stored_file(other) == other
