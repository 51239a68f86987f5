"""The files of a survey and their one frame, from their headers."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import pyproj

from ...base.area_of_use import lies_in
from ...base.cells import Cells
from ...base.errors import InputError
from ...base.frame import Frame, frame_of, same_crs
from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.text import tr
from ..archives import open_input
from ..rasters.read import extent_text
from ..rasters.surfaces import SurfaceFile
from ..reading_settings import AS_STATED, METRES, Reading, UnitSettings
from ..side_files import stored_file
from . import read as clouds
from .las_crs import CrsRecords, centre_of
from .las_header import damage_explained, read_header
from .las_points import check_point_count, read_run
from .listing import cloud_paths, is_collection, name_files, survey_name
from .ply import note_rounding
from .table_clouds import TableCloud
from .zipped import only_cloud

MAX_SCALE_VARIATION = 0.01


@dataclass(frozen=True)
class RasterTile:
    """A canopy or surface model, and the grid of its survey."""

    file: SurfaceFile
    cells: Cells

    def read(self, bounds: Bounds, frame: Frame) -> Raster:
        """The values (m) of the grid's cells that the bounds (m) reach into."""
        return self.file.read(self.cells.covering(bounds), frame)


@dataclass(frozen=True)
class CloudFile:
    """One file of a survey. `stamp` changes when the file does.

    `bounds` are the header's, in metres, or the points' where the header's are plainly wrong.
    `crs_given` says that the CRS or a unit comes from the user or from the other files.
    """

    path: Path
    count: int
    bounds: Bounds
    frame: Frame
    crs_given: bool
    stamp: str
    precision: tuple[float, ...]  # The step (m) of x, y and z.
    table: TableCloud | None = None
    raster: RasterTile | None = None  # If its points are a raster's cells.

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

    @property
    def of_rasters(self) -> bool:
        """Whether its files are canopy or surface models, and not point clouds."""
        return self.files[0].raster is not None


@dataclass(frozen=True)
class ScannedFile:
    """A file before its frame is known. `extent` is in its own units."""

    path: Path
    count: int
    extent: Bounds
    records: CrsRecords
    stamp: str
    scales: tuple[float, ...]
    table: TableCloud | None = None


def open_catalogue(
    inputs: Sequence[Path],
    job: Job,
    crs: pyproj.CRS | None = None,
    skip: Sequence[Path] = (),
    *,
    reading: Reading = AS_STATED,
) -> Catalogue:
    """The survey in these files, folders and virtual point clouds.

    `crs` and `reading` overrule what the files say.
    """
    paths = cloud_paths(inputs, job, skip)
    several = len(paths) > 1 or any(map(is_collection, inputs))
    entries, faults = _scan_files(paths, reading.columns, job)
    if not entries:
        raise none_readable(faults)
    frame, verticals, without_crs = survey_frame(entries, crs, reading.units, job)
    files = tuple(
        _place_file(
            entry,
            replace(frame, vertical=verticals.get(entry.records, frame.vertical)),
            crs is not None or reading.units.given or entry.records in without_crs,
        )
        for entry in entries
    )
    return Catalogue(survey_name(inputs, paths), files, frame, tuple(faults), several)


def none_readable(faults: Sequence[str]) -> InputError:
    """The refusal of a survey in which every file has one of these faults."""
    if len(faults) == 1:
        return InputError(faults[0])
    summary = tr("None of the {count:,} files can be read. {fault}")
    return InputError(summary.format(count=len(faults), fault=faults[0]))


def _place_file(entry: ScannedFile, frame: Frame, crs_given: bool) -> CloudFile:
    bounds = Bounds(*(edge * frame.horizontal for edge in entry.extent))
    units = frame.horizontal, frame.horizontal, frame.vertical
    precision = tuple(abs(scale) * unit for scale, unit in zip(entry.scales, units))
    return CloudFile(
        entry.path, entry.count, bounds, frame, crs_given, entry.stamp, precision, entry.table
    )


def _scan_files(paths: list[Path], columns: str, job: Job) -> tuple[list[ScannedFile], list[str]]:
    """The files that can be read, and a message for each of the others."""
    entries, faults = [], []
    for done, path in enumerate(paths):
        job.advance(done / len(paths))
        step = job.part(done / len(paths), (done + 1) / len(paths))
        try:
            cloud = only_cloud(path)  # An archive that is still listed has a fault to name.
            table = clouds.scan_if_table(cloud, step, columns)
            entries.append(_describe_table(table, columns) if table else _scan_las(cloud, step))
        except InputError as error:
            faults.append(str(error))
    note_rounding([entry.table for entry in entries if entry.table], job)
    return entries, faults


def _scan_las(path: Path, job: Job) -> ScannedFile:
    header = read_header(path)
    count = int(header.point_count)
    extent = clouds.header_extent(header)
    with damage_explained(path), open_input(path) as file:
        stamp = _stamp(path, file.read(header.offset_to_point_data))
        # Without a table of chunks, only decoding every point shows that the count is true.
        table = check_point_count(file, header)
        counted = table is not None or not header.are_points_compressed
        first = min(count, clouds.SAMPLE_POINTS, *(table.counts[:1].tolist() if table else ()))
        sample = read_run(file, header, None, (0, first)) if count else None
    if count and not (counted and clouds.extent_is_credible(header, sample)):
        chunks = clouds.all_records(path, header, job)
        extent = clouds.extent_around([clouds.records_extent(chunk) for chunk in chunks])
    return ScannedFile(path, count, extent, CrsRecords.of(header), stamp, tuple(header.scales))


def _describe_table(table: TableCloud, columns: str) -> ScannedFile:
    path, header = table.path, table.header()
    with damage_explained(path):
        stamp = _stamp(path, columns.encode(errors="replace"))
    extent = clouds.header_extent(header)
    return ScannedFile(
        path, table.count, extent, CrsRecords.of(header), stamp, tuple(header.scales), table
    )


def _stamp(path: Path, layout: bytes) -> str:
    """A text that changes when the file does, or the bytes that say how to read its points."""
    status = stored_file(path).stat()
    return f"{status.st_size}-{status.st_mtime_ns}-{hashlib.sha256(layout).hexdigest()[:16]}"


def survey_frame(
    entries: list[ScannedFile], given: pyproj.CRS | None, units: UnitSettings, job: Job
) -> tuple[Frame, dict[CrsRecords, float], set[CrsRecords]]:
    """The one frame, each kind of header's vertical unit (m), and the kinds that take its CRS."""
    deciding = [entry for entry in entries if entry.count] or entries[:1]
    groups: dict[CrsRecords, list[ScannedFile]] = {}
    for entry in deciding:
        groups.setdefault(entry.records, []).append(entry)
    with_crs = [records for records in groups if given or records.horizontal()]
    without_crs = set(groups) - set(with_crs) if with_crs else set()
    frames = _group_frames(
        {records: groups[records] for records in with_crs or groups}, given, units, job
    )
    frame = next(iter(frames.values()))
    verticals = {records: own.vertical for records, own in frames.items()}
    if without_crs and frame.crs:
        bare = [entry for entry in deciding if entry.records in without_crs]
        _check_could_share(bare, [e for e in deciding if e.records not in without_crs], frame.crs)
        job.note(
            tr(
                "{name} has no readable CRS, and is taken to be in that of the other files, {crs}."
            ).format(name=name_files([entry.path for entry in bare]), crs=frame.crs.name),
            warning=True,
        )
        up = METRES.get(units.vertical_unit)
        verticals |= {
            records: up or records.vertical() or frame.vertical for records in without_crs
        }
    if frame.crs:
        frame = replace(frame, horizontal=_survey_scale(frame.crs, _extent_of(deciding), job))
    return frame, verticals, without_crs


def _group_frames(
    groups: dict[CrsRecords, list[ScannedFile]],
    given: pyproj.CRS | None,
    units: UnitSettings,
    job: Job,
) -> dict[CrsRecords, Frame]:
    """The frame of each kind of header. They must agree, and each warning is given once."""
    frames = {}
    warnings: dict[str, str] = {}
    everything = [entry for group in groups.values() for entry in group]
    for records, group in groups.items():
        alike = group if given or records.horizontal() else everything
        name = name_files([entry.path for entry in alike])
        quiet = Job()
        frames[records] = records.frame(name, _extent_of(alike), given, units, quiet)
        for note in quiet.notes:
            warnings.setdefault(note.text.removeprefix(name), note.text)
    first, *others = groups
    for records in others:
        _check_same_crs(
            groups[first][0].path, frames[first], groups[records][0].path, frames[records]
        )
    for text in warnings.values():
        job.note(text, warning=True)
    return frames


def _check_same_crs(path: Path, frame: Frame, other_path: Path, other: Frame) -> None:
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


def _check_could_share(bare: list[ScannedFile], others: list[ScannedFile], crs: pyproj.CRS) -> None:
    """Refuse a file with no CRS that cannot be in that of the others."""
    around = _extent_of(others)
    for entry in bare:
        if not entry.extent.meets(around) and not lies_in(crs, entry.extent):
            if not lies_in(crs, around):  # Then it is the CRS that is wrong.
                return
            message = tr(
                "{name} has no CRS, and at {extent} it cannot be in that of the other files, "
                "{crs}. Reproject it to that, or run it alone with its own CRS."
            )
            place = extent_text(entry.extent)
            raise InputError(message.format(name=entry.path.name, extent=place, crs=crs.name))


def _extent_of(entries: list[ScannedFile]) -> Bounds:
    return clouds.extent_around([entry.extent for entry in entries])


def _survey_scale(crs: pyproj.CRS, extent: Bounds, job: Job) -> float:
    """The metres in a unit at the survey's centre. Only Mercator's differ elsewhere."""
    x, y = centre_of(extent)
    scales = [frame_of(crs, "", (x, at)).horizontal for at in (y, extent.south, extent.north)]
    variation = (max(scales) - min(scales)) / scales[0]
    if variation > MAX_SCALE_VARIATION:
        job.note(
            tr(
                "The scale of {crs} varies by {share:.1f} % across the survey, and so will the "
                "widths of crowns. Reproject the files to their UTM zone."
            ).format(crs=crs.name, share=100 * variation),
            warning=True,
        )
    return scales[0]
