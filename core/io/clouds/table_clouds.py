"""Clouds that are tables of numbers, as text and PLY are, given as the records of a LAS file."""

from __future__ import annotations

import bisect
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Protocol

import laspy
import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import InputError
from ...base.text import tr
from ..archives import open_input
from .geo_keys import LINEAR_UNIT, VERTICAL_UNIT, keys_record
from .las_header import LARGEST_OFFSET
from .text_layout import NAMES

SCALES = (0.001, 0.01)  # The first with which 32 bits span the cloud is used.
AXES = ("x", "y", "z")
# The greatest value of each of LAS's whole numbers. A column that does not fit is kept as it is.
MAX_VALUES = {
    **dict.fromkeys(["intensity", "red", "green", "blue"], 65_535),
    **dict.fromkeys(["return_number", "number_of_returns"], 15),
    "classification": 255,
}


class Span(NamedTuple):
    """The first byte of a run of points, its bytes, and the number of its first line, if any."""

    offset: int
    size: int
    line: int


class Parser(Protocol):
    """How a format's bytes become numbers."""

    @property
    def names(self) -> tuple[str, ...]:
        """Each column's dimension, or "" if it is not read."""

    def parse(self, data: bytes, first_line: int, name: str) -> FloatArray:
        """The (points, columns read) in a run of the file called `name`. x, y and z are finite."""


@dataclass(frozen=True)
class TableCloud:
    """A file that has been scanned once. Each of its runs can be read on its own."""

    path: Path
    parser: Parser
    dimensions: tuple[str, ...]  # One for each column that is read.
    runs: tuple[tuple[int, int], ...]  # The first point of each, and its number of points.
    spans: tuple[Span, ...]
    mins: tuple[float, ...]
    maxs: tuple[float, ...]
    scale: float
    units: tuple[int, int] = (0, 0)  # Those that the file gives x and z, as EPSG codes; else 0.
    rounded_to: float = 0.0  # The step of coordinates that have lost their centimetres; else 0.

    @property
    def count(self) -> int:
        """The number of points."""
        return sum(self.runs[-1])

    def header(self) -> laspy.LasHeader:
        """The header of a LAS 1.4 file with these points."""
        coloured = {"red", "green", "blue"} & set(self.dimensions)
        header = laspy.LasHeader(version="1.4", point_format=7 if coloured else 6)
        extra = [name for name in self.dimensions if name not in NAMES]
        header.add_extra_dims([laspy.ExtraBytesParams(name, "float64") for name in extra])
        header.scales = np.full(3, self.scale)
        header.offsets = np.round(np.add(self.mins, self.maxs) / 2)
        header.mins, header.maxs = np.array(self.mins), np.array(self.maxs)
        header.point_count = self.count
        units = zip((LINEAR_UNIT, VERTICAL_UNIT), self.units)
        if keys := {key: code for key, code in units if code}:
            header.vlrs.append(keys_record(keys))
        return header

    def table(self, run: int) -> FloatArray:
        """The numbers of the run with this index, as (points, dimensions)."""
        offset, size, line = self.spans[run]
        with open_input(self.path) as file:
            file.seek(offset)
            table = self.parser.parse(file.read(size), line, self.path.name)
        if len(table) != self.runs[run][1]:
            message = tr("{name} changed while it was being read. Run again once it is complete.")
            raise InputError(message.format(name=self.path.name))
        return table

    def read(self, start: int) -> laspy.ScaleAwarePointRecord:
        """The run that begins with this point."""
        table = self.table(bisect.bisect_left(self.runs, (start, 0)))
        record = laspy.ScaleAwarePointRecord.zeros(len(table), header=self.header())
        for name, values in zip(self.dimensions, table.T):
            record[name] = values.astype(np.uint16) if name in MAX_VALUES else values
        return record


def scan_table(path: Path, parser: Parser, parts: Iterable[tuple[int, bytes, int]]) -> TableCloud:
    """The cloud in these runs, each of which is its first byte, its bytes and its first line."""
    names = [name for name in parser.names if name]
    axes = [names.index(axis) for axis in AXES]
    limits = [MAX_VALUES.get(name, 0) for name in names]
    fits = np.ones(len(names), bool)  # Whether a column holds only whole numbers up to its limit.
    runs, spans, extremes = [], [], []
    count = 0
    for offset, data, line in parts:
        table = parser.parse(data, line, path.name)
        if len(table):
            runs.append((count, len(table)))
            spans.append(Span(offset, len(data), line))
            extremes += [table[:, axes].min(axis=0), table[:, axes].max(axis=0)]
            fits &= (table == table.round().clip(0, limits)).all(axis=0)
            count += len(table)
    if not count:
        message = tr("{name} holds no point with numbers for x, y and z. Export it again.")
        raise InputError(message.format(name=path.name))
    mins = tuple(np.min(extremes, axis=0).tolist())
    maxs = tuple(np.max(extremes, axis=0).tolist())
    scale = _choose_scale(mins, maxs, path.name)
    dimensions = _name_dimensions(names, fits.tolist())
    return TableCloud(path, parser, dimensions, tuple(runs), tuple(spans), mins, maxs, scale)


def _name_dimensions(names: Sequence[str], fits: Sequence[bool]) -> tuple[str, ...]:
    """The names, with _ after each that LAS has for something else or for other values."""
    standard = laspy.PointFormat(7)
    reserved = {*standard.dimension_names, *standard.dtype().names} - set(NAMES)
    return tuple(
        f"{name}_" if name in reserved or (name in MAX_VALUES and not whole) else name
        for name, whole in zip(names, fits)
    )


def _choose_scale(mins: tuple[float, ...], maxs: tuple[float, ...], name: str) -> float:
    """The step of LAS's whole-number coordinates, in the file's units."""
    span = max(high - low for low, high in zip(mins, maxs))
    farthest = max(*mins, *maxs, key=abs)
    for scale in SCALES:
        if span + 2 < scale * np.iinfo(np.uint32).max and abs(farthest) <= LARGEST_OFFSET:
            return scale
    message = tr("The points of {name} reach {value:.3g}, which is no place on Earth. Check them.")
    raise InputError(message.format(name=name, value=farthest))
