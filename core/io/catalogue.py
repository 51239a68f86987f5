"""The files of a survey and their one frame, from their headers."""

from __future__ import annotations

import hashlib
import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import laspy
import pyproj

from ..errors import InputError
from ..job import Job
from ..raster import Bounds
from ..text import tr
from . import clouds
from .frame import Frame, frame_of, same_crs
from .las_crs import CrsRecords, centre_of
from .vpc import vpc_paths

SUFFIXES = (".las", ".laz")
INDEX_ENDING = ".copc.laz"
# No real cloud compresses this well.
MOST_POINTS_A_BYTE = 1000
MOST_SCALE_VARIATION = 0.01


@dataclass(frozen=True)
class CloudFile:
    """One file of a survey. `stamp` changes when the file does.

    `bounds` are the header's, in metres, or the points' where the header's are plainly wrong.
    `crs_given` says that the CRS is not the file's own, but the user's or the other files'.
    """

    path: Path
    count: int
    bounds: Bounds
    frame: Frame
    crs_given: bool
    stamp: str
    precision: tuple[float, ...]  # The step (m) of x, y and z.

    def __hash__(self) -> int:
        return hash(self.path)  # A CRS is slow to hash.


@dataclass(frozen=True)
class Catalogue:
    """The files that can be read, and a message for each that cannot.

    `several` says that the user gave a folder, a virtual point cloud or more than one file.
    """

    name: str
    files: tuple[CloudFile, ...]
    frame: Frame
    faults: tuple[str, ...]
    several: bool


@dataclass(frozen=True)
class _Entry:
    """A file before its frame is known. `extent` is in its own units."""

    path: Path
    count: int
    extent: Bounds
    records: CrsRecords
    stamp: str
    scales: tuple[float, ...]


def cloud_paths(inputs: Sequence[Path], skip: Sequence[Path] = ()) -> list[Path]:
    """The clouds in these files, folders and virtual point clouds: absolute, distinct, sorted.

    Files in `skip` that CrownCut wrote are passed over when a folder is listed.
    """
    return _listed(inputs, skip, Job())


def open_catalogue(
    inputs: Sequence[Path], job: Job, crs: pyproj.CRS | None = None, skip: Sequence[Path] = ()
) -> Catalogue:
    """The survey in these files, folders and virtual point clouds. `crs` overrules their own."""
    paths = _listed(inputs, skip, job)
    several = len(paths) > 1 or any(_is_folder(path) or _is_vpc(path) for path in inputs)
    entries, faults = _read_entries(paths, job)
    if not entries:
        raise none_readable(faults)
    frame, verticals, borrowers = _survey_frame(entries, crs, job)
    files = tuple(
        _file_of(
            entry,
            replace(frame, vertical=verticals.get(entry.records, frame.vertical)),
            crs is not None or entry.records in borrowers,
        )
        for entry in entries
    )
    name = tr("{count:,} files").format(count=len(paths))
    if len(set(map(_identity, inputs))) == 1:
        name = min(_absolute(path).name or str(path) for path in inputs)
    elif len(paths) == 1:
        name = paths[0].name
    return Catalogue(name, files, frame, tuple(faults), several)


def none_readable(faults: Sequence[str]) -> InputError:
    """The refusal of a survey in which every file has one of these faults."""
    summary = tr("None of the {count:,} files can be read. {fault}")
    return InputError(
        summary.format(count=len(faults), fault=faults[0]) if faults[1:] else faults[0]
    )


def _file_of(entry: _Entry, frame: Frame, crs_given: bool) -> CloudFile:
    bounds = Bounds(*(edge * frame.horizontal for edge in entry.extent))
    units = frame.horizontal, frame.horizontal, frame.vertical
    precision = tuple(abs(scale) * unit for scale, unit in zip(entry.scales, units))
    return CloudFile(entry.path, entry.count, bounds, frame, crs_given, entry.stamp, precision)


def _listed(inputs: Sequence[Path], skip: Sequence[Path], job: Job) -> list[Path]:
    if not inputs:
        raise InputError(tr("No point cloud was given. Choose a .las or .laz file, or a folder."))
    skipped = set(map(_identity, filter(_is_ours, skip)))
    found: list[Path] = []
    indexes: set[Path] = set()
    for path in map(_absolute, inputs):
        if _is_folder(path):
            inside = _in_folder(path, skipped)
            indexes |= _indexes_among(inside)
            found += [file for file in inside if file not in indexes]
        else:
            found += map(_absolute, vpc_paths(path)) if _is_vpc(path) else [path]
    if indexes := indexes - set(found):
        job.note(
            tr("{name} was left out, as it is QGIS's index of the cloud beside it.").format(
                name=_first_of(sorted(indexes))
            )
        )
    # Of two names for one file, the first in order is kept.
    distinct = {_identity(path): path for path in sorted(found, key=str, reverse=True)}
    return sorted(distinct.values(), key=str)


def _in_folder(folder: Path, skipped: set[str]) -> list[Path]:
    try:
        visible = [path for path in folder.iterdir() if not path.name.startswith(".")]
    except OSError as error:
        raise InputError(
            tr("{path} cannot be opened: {reason}. Check the path and its permissions.").format(
                path=folder, reason=error.strerror
            )
        ) from error
    named = [path for path in visible if path.suffix.lower() in SUFFIXES]
    files = [path for path in named if not _is_folder(path) and _identity(path) not in skipped]
    if files:
        return files
    message = tr("{path} holds no .las or .laz files. Choose the folder of the point clouds.")
    if any(map(_is_folder, visible)):
        message = tr(
            "{path} holds no .las or .laz files, and its subfolders are not searched. "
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


def _is_ours(path: Path) -> bool:
    try:
        return str(clouds.read_header(path).generating_software).startswith("CrownCut")
    except InputError:
        return False


def _is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112  Path.is_dir raises where access is denied.


def _is_vpc(path: Path) -> bool:
    return path.suffix.lower() == ".vpc"


def _absolute(path: Path) -> Path:
    """A link to a file keeps its own name."""
    if _is_folder(path):
        return Path(os.path.realpath(path))
    return Path(os.path.realpath(path.parent)) / path.name


def _identity(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _first_of(paths: Sequence[Path]) -> str:
    """The subject of a message that holds for all these files."""
    if len(paths) == 1:
        return paths[0].name
    return tr("{name} (like {count:,} more)").format(name=paths[0].name, count=len(paths) - 1)


def _read_entries(paths: list[Path], job: Job) -> tuple[list[_Entry], list[str]]:
    entries, faults = [], []
    for done, path in enumerate(paths):
        job.advance(done / len(paths))
        step = job.part(done / len(paths), (done + 1) / len(paths))
        try:
            entries.append(_read_entry(path, step))
        except InputError as error:
            faults.append(str(error))
    return entries, faults


def _read_entry(path: Path, job: Job) -> _Entry:
    header = clouds.read_header(path)
    with clouds.damage_explained(path), path.open("rb") as file:
        status = os.fstat(file.fileno())
        _check_count(header, status.st_size)
        digest = hashlib.sha256(file.read(header.offset_to_point_data)).hexdigest()[:16]
    records = CrsRecords.of(header)
    extent = clouds.header_extent(header)
    if header.point_count and not clouds.extent_is_credible(header, _first_points(path)):
        chunks = clouds.read_records(path, job)
        extent = clouds.extent_around([clouds.records_extent(chunk) for chunk in chunks])
    stamp = f"{status.st_size}-{status.st_mtime_ns}-{digest}"
    return _Entry(path, int(header.point_count), extent, records, stamp, tuple(header.scales))


def _check_count(header: laspy.LasHeader, size: int) -> None:
    """Refuse a header that promises more points than the file has room for."""
    room, promised = max(size - header.offset_to_point_data, 0), header.point_count
    if not header.are_points_compressed and promised > room // header.point_format.size:
        raise clouds.too_few_points(room // header.point_format.size, promised)
    if promised > room * MOST_POINTS_A_BYTE:
        raise EOFError(tr("it is too small for {count:,} points").format(count=promised))


def _first_points(path: Path) -> laspy.ScaleAwarePointRecord:
    with clouds.damage_explained(path), laspy.open(path, laz_backend=laspy.LazBackend.Lazrs) as las:
        return las.read_points(clouds.SAMPLE_POINTS)


def _survey_frame(
    entries: list[_Entry], given: pyproj.CRS | None, job: Job
) -> tuple[Frame, dict[CrsRecords, float], set[CrsRecords]]:
    """The one frame, each kind of header's vertical unit, and the kinds that borrow the CRS."""
    deciding = [entry for entry in entries if entry.count] or entries[:1]
    groups: dict[CrsRecords, list[_Entry]] = {}
    for entry in deciding:
        groups.setdefault(entry.records, []).append(entry)
    placed = [records for records in groups if given or records.horizontal()]
    borrowers = set(groups) - set(placed) if placed else set()
    frames = _own_frames({records: groups[records] for records in placed or groups}, given, job)
    frame = next(iter(frames.values()))
    verticals = {records: own.vertical for records, own in frames.items()}
    if borrowers and frame.crs:
        bare = [entry for entry in deciding if entry.records in borrowers]
        job.note(
            tr(
                "{name} has no readable CRS, and is taken to be in that of the other files, {crs}."
            ).format(name=_first_of([entry.path for entry in bare]), crs=frame.crs.name),
            warning=True,
        )
        verticals |= {records: records.vertical() or frame.vertical for records in borrowers}
    if frame.crs:
        frame = replace(frame, horizontal=_survey_scale(frame.crs, _extent_of(deciding), job))
    return frame, verticals, borrowers


def _own_frames(
    groups: dict[CrsRecords, list[_Entry]], given: pyproj.CRS | None, job: Job
) -> dict[CrsRecords, Frame]:
    """The frame of each kind of header. They must agree, so the notes of one are enough."""
    frames = {}
    quiet = Job()
    everything = [entry for group in groups.values() for entry in group]
    for records, group in groups.items():
        alike = group if given or records.horizontal() else everything
        name = _first_of([entry.path for entry in alike])
        frames[records] = records.frame(name, _extent_of(alike), given, quiet)
    first, *others = groups
    for records in others:
        _check_agree(groups[first][0].path, frames[first], groups[records][0].path, frames[records])
    for note in quiet.notes[:1]:
        job.note(note.text, warning=note.warning)
    return frames


def _check_agree(path: Path, frame: Frame, other_path: Path, other: Frame) -> None:
    if frame.crs and other.crs:
        if same_crs(frame.crs, other.crs):
            return
    elif math.isclose(frame.horizontal, other.horizontal):
        return
    names = [str(p) if path.name == other_path.name else p.name for p in (path, other_path)]
    unit = tr("units of {metres:g} m")
    systems = [f.crs.name if f.crs else unit.format(metres=f.horizontal) for f in (frame, other)]
    raise InputError(
        tr(
            "{one} is in {crs} and {other} is in {other_crs}, and a survey needs one CRS. "
            "Reproject the files to one, or give the CRS if a header is wrong."
        ).format(one=names[0], crs=systems[0], other=names[1], other_crs=systems[1])
    )


def _extent_of(entries: list[_Entry]) -> Bounds:
    return clouds.extent_around([entry.extent for entry in entries])


def _survey_scale(crs: pyproj.CRS, extent: Bounds, job: Job) -> float:
    """The metres in a unit at the survey's centre. Only Web Mercator's differ elsewhere."""
    x, y = centre_of(extent)
    scales = [frame_of(crs, "", (x, at)).horizontal for at in (y, extent.south, extent.north)]
    variation = (max(scales) - min(scales)) / scales[0]
    if variation > MOST_SCALE_VARIATION:
        job.note(
            tr(
                "The scale of {crs} varies by {share:.1f} % across the survey, and so will the "
                "widths of crowns. Reproject the files to their UTM zone."
            ).format(crs=crs.name, share=100 * variation),
            warning=True,
        )
    return scales[0]
