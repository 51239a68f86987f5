"""Text point clouds, read in runs of lines and given as the records of a LAS file."""

from __future__ import annotations

import bisect
import os
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import InputError
from ...base.job import Job
from ...base.text import tr
from ..archives import open_input
from .table_clouds import AXES, TableCloud, scan_table
from .text_layout import COMMENT, HEAD_BYTES, MISSING, TextLayout, sniff_layout

SUFFIXES = (".xyz", ".xyzi", ".csv", ".txt", ".asc", ".pts")
RUN_BYTES = 8 << 20


@dataclass(frozen=True)
class _LineParser:
    layout: TextLayout

    @property
    def names(self) -> tuple[str, ...]:
        return self.layout.names

    def parse(self, data: bytes, first_line: int, name: str) -> FloatArray:
        return _parse_lines(data, self.layout, first_line, name)


def is_text_cloud(path: Path) -> bool:
    """Whether the file's name says that it is text."""
    return path.suffix.lower() in SUFFIXES


def scan_text(path: Path, job: Job, columns: str = "") -> TableCloud:
    """Read the file once, to check it and to find its runs. `columns` names its columns."""
    with open_input(path) as file:
        layout = sniff_layout(file.read(HEAD_BYTES), path.name, columns)
    cloud = scan_table(path, _LineParser(layout), _runs_of_lines(path, layout, job))
    _note_columns(path.name, layout, job)
    return replace(cloud, units=layout.units)


def _runs_of_lines(path: Path, layout: TextLayout, job: Job) -> Iterator[tuple[int, bytes, int]]:
    """Whole lines, with their first byte and the number of their first line."""
    newline = layout.newline.encode(layout.encoding)
    offset, line = layout.start, layout.first_line
    with open_input(path) as file:
        size = file.seek(0, os.SEEK_END)
        while offset < size:
            job.advance(offset / size)
            file.seek(offset)
            data = file.read(RUN_BYTES)
            units = np.frombuffer(data, f"<u{len(newline)}", len(data) // len(newline))
            ends = np.flatnonzero(units == int.from_bytes(newline, "little"))
            if len(data) == RUN_BYTES and len(ends):
                data = data[: (ends[-1] + 1) * len(newline)]
            yield offset, data, line
            offset += len(data) or size
            line += len(ends)


def _parse_lines(data: bytes, layout: TextLayout, first_line: int, name: str) -> FloatArray:
    """The numbers in these bytes as (points, columns read). A line that is no point is refused."""
    text = given = data.decode(layout.encoding, "replace").replace(layout.newline, "\n")
    if layout.separator != ",":
        text = text.replace(",", ".")
    elif '"' in text:
        text = re.sub(r'"([+-]?\d+),(\d+)"', r"\1.\2", text)
    table = _load_table(text.split("\n"), layout)
    if table is None:
        lines = _tidy(text, layout.separator).split("\n")
        table = _load_table(lines, layout)
    if table is None:
        bad = bisect.bisect_left(_FailsUpTo(lines, layout), True)
        raise InputError(
            tr(
                "Line {line:,} of {name} is {text!r}. Expected {count} values as on the other "
                "lines, with numbers for x, y and z. Correct or delete it."
            ).format(
                line=first_line + bad,
                name=name,
                text=given.split("\n")[bad].strip()[:80],
                count=len(layout.names),
            )
        )
    return table


def _tidy(text: str, separator: str) -> str:
    """The same lines with comments and empty rows blank, and nan for each missing value."""
    gap = " \\t" if separator == " " else re.escape(separator)
    text = re.sub(rf"(?m)^([^\S\n]*{COMMENT}.*|[{gap} \x1a]*)$", "", text.replace("\r", ""))
    word = MISSING.replace("|)", ")")
    missing = word if separator == " " else f" *(?:{word} *)?"
    return re.sub(rf"(?m)(?<=[{gap}]){missing}(?=[{gap}]|$)|^{missing}(?=[{gap}])", "nan", text)


def _load_table(lines: list[str], layout: TextLayout) -> FloatArray | None:
    """The numbers as (points, columns read); None if any line is not a point.

    A column that is not read must still be there.
    """
    kinds = [(f"c{number}", "f8" if name else "U1") for number, name in enumerate(layout.names)]
    separator = None if layout.separator == " " else layout.separator
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # For lines that are all blank.
            rows = np.loadtxt(lines, kinds, None, separator, quotechar='"', ndmin=1)
    except ValueError:
        return None
    if not all(np.isfinite(rows[f"c{layout.names.index(axis)}"]).all() for axis in AXES):
        return None
    return np.column_stack([rows[field] for field, kind in kinds if kind == "f8"])


@dataclass(frozen=True)
class _FailsUpTo:
    """Whether the lines up to each one hold a fault, worked out only where a search looks."""

    lines: list[str]
    layout: TextLayout

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, last: int) -> bool:
        return _load_table(self.lines[: last + 1], self.layout) is None


def _note_columns(name: str, layout: TextLayout, job: Job) -> None:
    if layout.guessed:
        message = tr(
            "{name} does not name x, y and z, so its columns are taken to be {names}. If they are "
            "not, set Columns (--columns)."
        )
        job.note(message.format(name=name, names=", ".join(filter(None, layout.names))))
    if layout.dropped:
        message = tr("Columns of {name} that hold text, which a LAS file cannot keep: {names}.")
        job.note(message.format(name=name, names=", ".join(layout.dropped)), warning=True)
