"""The vertices of a PLY cloud or mesh, in text or binary, read in runs."""

from __future__ import annotations

import bisect
import os
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import InputError
from ...base.job import Job
from ...base.text import tr
from ..archives import open_input
from .las_header import damage_explained, damaged
from .las_points import MAX_PADDING, too_few_error, too_many_error
from .ply_header import MAX_HEADER_BYTES, Element, PlyHeader, parse_header
from .table_clouds import AXES, TableCloud, scan_table
from .text_layout import MAX_COLUMNS, name_extra_column, standard_columns

SUFFIX = ".ply"
RUN_BYTES = 4 << 20
MAX_LIST = 1000  # Values in a row's list.
PREFIX = re.compile(r"(?i)^(scalar|diffuse)_")  # As in scalar_Intensity and diffuse_red.
COARSEST_STEP = 0.01  # Of coordinates that get no warning, in the file's units.


@dataclass(frozen=True)
class _VertexParser:
    """`row` is the type of a binary vertex, with a field for each name; None for text."""

    names: tuple[str, ...]
    row: np.dtype | None

    def parse(self, data: bytes, first_line: int, name: str) -> FloatArray:
        if self.row is None:
            table = self._parse_lines(data.splitlines(), first_line, name)
        else:
            rows = np.frombuffer(data, self.row, len(data) // self.row.itemsize)
            fields = [field for field, own in zip(self.row.names or (), self.names) if own]
            with np.errstate(invalid="ignore"):  # For NaNs that signal.
                table = np.column_stack([rows[field].astype(float) for field in fields])
        read = list(filter(None, self.names))
        table[np.abs(table) > np.finfo(np.float32).max] = np.nan
        return np.asarray(table[np.isfinite(table[:, list(map(read.index, AXES))]).all(axis=1)])

    def _parse_lines(self, lines: list[bytes], first_line: int, name: str) -> FloatArray:
        table = self.load(lines)
        if table is None:
            bad = bisect.bisect_left(_FailsUpTo(self, lines), True)
            reason = tr("line {line:,} is {text!r}, where {count} numbers were expected").format(
                line=first_line + bad,
                text=lines[bad].decode("latin-1").strip()[:80],
                count=len(self.names),
            )
            raise damaged(Path(name), reason)
        return table[:, list(map(bool, self.names))]

    def load(self, lines: list[bytes]) -> FloatArray | None:
        """A row for each line, unless any is not a vertex."""
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", UserWarning)  # For lines that are all blank.
                table = np.loadtxt(lines, comments=None, ndmin=2, encoding="latin-1")
        except ValueError:
            return None
        if not table.size:
            return np.empty((0, len(self.names)))
        return table if table.shape[1] == len(self.names) else None


@dataclass(frozen=True)
class _FailsUpTo:
    """Whether the lines up to each one hold a fault, worked out only where a search looks."""

    parser: _VertexParser
    lines: list[bytes]

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, last: int) -> bool:
        return self.parser.load(self.lines[: last + 1]) is None


def is_ply(path: Path) -> bool:
    """Whether the file's name says that it is PLY."""
    return path.suffix.lower() == SUFFIX


def scan_ply(path: Path, job: Job) -> TableCloud:
    """Read the vertices once, to check them and to find their runs."""
    with damage_explained(path), open_input(path) as file:
        head = file.read(MAX_HEADER_BYTES)
        if not re.match(rb"(?i)(\xef\xbb\xbf)?ply\s", head):
            message = tr("{name} does not begin as a PLY file does. Export it again, or as LAZ.")
            raise InputError(message.format(name=path.name))
        header = parse_header(head)
        vertices = _find_vertices(header, path.name)
        reader = _BinaryRows if header.order else _TextRows
        rows = reader(file, header, path.name, job)
        for element in header.elements[: header.elements.index(vertices)]:
            for _ in rows.runs(element, rows.list_lengths(element)):
                pass
        lengths = rows.list_lengths(vertices)
        row = _row_type(vertices, lengths, header.order) if header.order else None
        parser = _VertexParser(_name_columns(vertices, lengths, is_text=row is None), row)
        cloud = scan_table(path, parser, rows.runs(vertices, lengths))
        is_last = not any(e.rows for e in header.elements[header.elements.index(vertices) + 1 :])
        if is_last and len(file.read(2 * MAX_PADDING).strip()) > MAX_PADDING:
            raise too_many_error(vertices.rows)
    if lost := vertices.rows - cloud.count:
        message = tr("Vertices of {name} that have no coordinates, and were left out: {count:,}.")
        job.note(message.format(name=path.name, count=lost))
    return replace(cloud, rounded_to=_find_rounding(cloud, vertices))


def note_rounding(clouds: Sequence[TableCloud], job: Job) -> None:
    """Warn once if the coordinates of any of these clouds have lost their centimetres."""
    worst = max(clouds, key=lambda cloud: cloud.rounded_to, default=None)
    if worst and worst.rounded_to:
        message = tr(
            "{name} stores its coordinates as 32-bit floats, which has rounded them to steps of "
            "{step:.2g}, so tops and outlines are less exact. Export it with doubles, or as LAZ."
        )
        job.note(message.format(name=worst.path.name, step=worst.rounded_to), warning=True)


def _find_vertices(header: PlyHeader, name: str) -> Element:
    """The element that has the points."""
    for element in sorted(header.elements, key=lambda element: element.name != "vertex"):
        if set(AXES) <= {each.name.lower() for each in element.properties if not each.length_type}:
            if len(element.properties) > MAX_COLUMNS:
                message = tr("{name} has {count:,} columns, and the limit is {most}. Export fewer.")
                count = len(element.properties)
                raise InputError(message.format(name=name, count=count, most=MAX_COLUMNS))
            return element
    message = tr("{name} has no vertices with x, y and z. Export it again as a point cloud.")
    raise InputError(message.format(name=name))


def _name_columns(vertices: Element, lengths: list[int], *, is_text: bool) -> tuple[str, ...]:
    """Each column's dimension. Lists get "": for their length, and in text for each value."""
    labels = ["" if p.length_type else PREFIX.sub("", p.name) for p in vertices.properties]
    own = [each.name.lower() if label else "" for each, label in zip(vertices.properties, labels)]
    taken = {n: name for n, name in standard_columns(labels).items() if name not in AXES}
    taken |= {own.index(axis): axis for axis in AXES}
    names: list[str] = []
    for number, each in enumerate(vertices.properties):
        if each.length_type:
            names += [""] * (1 + lengths[number] if is_text else 2)
        else:
            names.append(taken.get(number) or name_extra_column(labels[number], names))
    return tuple(names)


def _row_type(element: Element, lengths: list[int], order: str) -> np.dtype:
    """A binary row, up to the last of these lengths. A list is the fields nN and vN."""
    fields: list[tuple[str, str, tuple[int, ...]]] = []
    for number, (each, length) in enumerate(zip(element.properties, lengths)):
        if each.length_type:
            fields.append((f"n{number}", order + each.length_type, ()))
        fields.append((f"v{number}", order + each.type, (length,) if each.length_type else ()))
    return np.dtype(fields)


def _find_rounding(cloud: TableCloud, vertices: Element) -> float:
    """The step of x or y if single precision has made it coarse; else 0.

    Text may have more digits than its header says, so the values themselves must show the step.
    """
    steps = [0.0]
    singles = {each.name.lower() for each in vertices.properties if each.type == "f4"}
    for number, axis in enumerate(AXES[:2]):
        step = float(np.spacing(np.float32(max(-cloud.mins[number], cloud.maxs[number]))))
        if axis in singles and step > COARSEST_STEP:
            gaps = np.diff(np.unique(cloud.table(0)[:, cloud.dimensions.index(axis)]))
            if len(gaps) and gaps.min() >= 0.45 * step:  # It halves below a power of two.
                steps.append(max(step, float(gaps.min())))
    return max(steps)


@dataclass
class _Rows:
    """Reads the elements of an open file, one after the other."""

    file: BinaryIO
    header: PlyHeader
    name: str
    job: Job

    def __post_init__(self) -> None:
        self.line = self.header.lines + 1
        self.size = self.file.seek(0, os.SEEK_END)
        self.file.seek(self.header.size)

    def list_lengths(self, element: Element) -> list[int]:
        """The length of each property's list in the element's first row; 0 for a single value."""
        if not element.rows or not any(each.length_type for each in element.properties):
            return [0] * len(element.properties)
        start = self.file.tell()
        lengths = self.read_lengths(element)
        self.file.seek(start)
        return lengths

    def read_lengths(self, element: Element) -> list[int]:
        """As `list_lengths`, but it may move on in the file."""
        raise NotImplementedError

    def runs(self, element: Element, lengths: list[int]) -> Iterator[tuple[int, bytes, int]]:
        """Whole rows, with their first byte and the number of their first line."""
        raise NotImplementedError

    def check_length(self, length: int) -> int:
        """The length of a list, if it is a likely one."""
        if not 0 <= length <= MAX_LIST:
            raise self.uneven_error()
        return length

    def uneven_error(self) -> InputError:
        """The refusal of rows whose lengths cannot be foreseen."""
        message = tr(
            "{name} has long or uneven lists before or among its vertices, which are not read. "
            "Export only its points, as PLY or LAZ."
        )
        return InputError(message.format(name=self.name))


class _BinaryRows(_Rows):
    def read_lengths(self, element: Element) -> list[int]:
        lengths = []
        for each in element.properties:
            length = 0
            if each.length_type:
                kind = np.dtype(self.header.order + each.length_type)
                data = self.file.read(kind.itemsize).ljust(kind.itemsize, b"\0")
                length = self.check_length(int(np.frombuffer(data, kind)[0]))
            self.file.read(np.dtype(each.type).itemsize * (length if each.length_type else 1))
            lengths.append(length)
        return lengths

    def runs(self, element: Element, lengths: list[int]) -> Iterator[tuple[int, bytes, int]]:
        row = _row_type(element, lengths, self.header.order)
        if not row.itemsize:
            return
        start = self.file.tell()
        end = start + element.rows * row.itemsize
        if end > self.size:
            raise too_few_error((self.size - start) // row.itemsize, element.rows)
        lists = [number for number, each in enumerate(element.properties) if each.length_type]
        step = max(RUN_BYTES // row.itemsize, 1) * row.itemsize
        for offset in range(start, end, step):
            self.job.advance(offset / self.size)
            data = self.file.read(min(step, end - offset))
            if any((np.frombuffer(data, row)[f"n{n}"] != lengths[n]).any() for n in lists):
                raise self.uneven_error()
            yield offset, data, 0


class _TextRows(_Rows):
    def read_lengths(self, element: Element) -> list[int]:
        words = self.file.read(MAX_HEADER_BYTES).split()
        lengths: list[int] = []
        place = 0
        for each in element.properties:
            lengths.append(self.check_length(int(words[place])) if each.length_type else 0)
            place += 1 + lengths[-1]
        return lengths

    def runs(self, element: Element, lengths: list[int]) -> Iterator[tuple[int, bytes, int]]:
        left = element.rows if element.properties else 0
        while left:
            offset = self.file.tell()
            self.job.advance(offset / self.size)
            data = self.file.read(RUN_BYTES)
            codes = np.frombuffer(data, np.uint8)
            ends = np.flatnonzero(codes == ord(self.header.newline)) + 1
            if len(data) < RUN_BYTES and not data.endswith(self.header.newline):
                ends = np.append(ends, len(data))
            if not (data and len(ends)):
                raise too_few_error(element.rows - left, element.rows)
            # A blank line is no row.
            filled = np.logical_or.reduceat(codes[: ends[-1]] > ord(" "), np.r_[0, ends[:-1]])
            lines = min(int(np.searchsorted(np.cumsum(filled), left)) + 1, len(ends))
            yield offset, data[: ends[lines - 1]], self.line
            self.file.seek(offset + int(ends[lines - 1]))
            self.line += lines
            left -= int(filled[:lines].sum())
