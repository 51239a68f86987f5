"""A file as runs of points that can be read independently, and at the same time."""

from __future__ import annotations

import itertools
import math
import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

import laspy
import numpy as np

from ...base.arrays import BoolArray, IntArray
from ...base.errors import InputError
from ...base.raster import Bounds
from ...base.text import tr
from ..archives import open_input
from .catalogue import CloudFile, RasterTile
from .las_header import damage_explained, read_header
from .las_points import read_chunk_table, read_records, read_run
from .read import Cloud, RasterCloud, cloud_of

PIECE_POINTS = 500_000
# An entry of COPC's hierarchy. A count of -1 marks the place of another page.
NODE = np.dtype(
    [("level", "<i4"), ("cell", "<i4", 3), ("offset", "<i8"), ("size", "<i4"), ("count", "<i4")]
)


@dataclass(frozen=True)
class Piece:
    """A run of consecutive points of a file, or a `window` of a raster with room for as many."""

    file: CloudFile
    start: int
    count: int
    window: Bounds | None = None


def pieces_of(file: CloudFile, within: Bounds | None = None) -> list[Piece]:
    """The file's pieces, in order. With `within`, in metres, those that may have points in it."""
    if not file.count or (within is not None and not file.bounds.meets(within)):
        return []
    if file.raster:
        windows = _windows(file, file.raster)
        return [p for p in windows if within is None or (p.window and p.window.meets(within))]
    if file.table:
        return [Piece(file, start, count) for start, count in file.table.runs]
    header = reread_header(file)
    with damage_explained(file.path), open_input(file.path) as stream:
        chunks = read_chunk_table(stream, header)
        if chunks is None:
            return _split(file, 0, file.count)
        wanted = np.ones(len(chunks.starts), bool)
        if within is not None and header.vlrs.get("CopcInfoVlr"):
            own = Bounds(*(edge / file.frame.horizontal for edge in within))
            wanted = ~np.isin(chunks.offsets, _nodes_outside(stream, header, own))
    runs: list[list[int]] = []  # The first point and the count of chunks that follow each other.
    for start, count in zip(chunks.starts[wanted].tolist(), chunks.counts[wanted].tolist()):
        if runs and sum(runs[-1]) == start and runs[-1][1] + count <= PIECE_POINTS:
            runs[-1][1] += count
        else:
            runs.append([start, count])
    return [piece for start, count in runs for piece in _split(file, start, count)]


def read_piece(piece: Piece) -> Cloud:
    """The cloud of these points alone, in the file's frame."""
    file = piece.file
    if file.raster and piece.window:
        values = file.raster.read(piece.window, file.frame)
        return RasterCloud.of(file.path.name, values, file.raster.cells)
    header = reread_header(file)
    if file.table:
        records = file.table.read(piece.start)
    else:
        with damage_explained(file.path), open_input(file.path) as stream:
            chunks = read_chunk_table(stream, header)
            records = read_run(stream, header, chunks, (piece.start, piece.count))
    return cloud_of(file.path.name, header, (records,), file.frame, file.crs_given)


def read_file_records(file: CloudFile) -> Iterator[laspy.ScaleAwarePointRecord]:
    """All the file's records, in order and in runs of a bounded size."""
    if file.table:
        return (file.table.read(start) for start, _ in file.table.runs)
    return read_records(file.path, reread_header(file), PIECE_POINTS)


def reread_header(file: CloudFile) -> laspy.LasHeader:
    """The header of a file that still has the points that it was catalogued with."""
    header = file.table.header() if file.table else read_header(file.path)
    if header.point_count != file.count:
        raise InputError(
            tr("{name} changed while it was being read. Run again once it is complete.").format(
                name=file.path.name
            )
        )
    return header


def _split(file: CloudFile, start: int, count: int) -> list[Piece]:
    end = start + count
    return [Piece(file, at, min(PIECE_POINTS, end - at)) for at in range(start, end, PIECE_POINTS)]


def _windows(file: CloudFile, tile: RasterTile) -> Iterator[Piece]:
    """Squares of a raster, or bands of whole rows if that is how it is stored."""
    cell, per_cell = tile.cells.cell, tile.cells.split**2
    rows, columns = tile.cells.covering(file.bounds).values.shape
    most = PIECE_POINTS // per_cell
    width = min(columns, most if tile.file.in_strips else math.isqrt(most))
    height = most // width
    start = 0
    for row, column in itertools.product(range(0, rows, height), range(0, columns, width)):
        across, up = min(width, columns - column), min(height, rows - row)
        west, south = file.bounds.west + column * cell, file.bounds.south + row * cell
        window = Bounds(west, south, west + across * cell, south + up * cell)
        yield Piece(file, start, across * up * per_cell, window)
        start += across * up * per_cell


def _touching(boxes: np.ndarray, within: Bounds) -> BoolArray:
    """Which rows of west, south, east and north touch the rectangle."""
    return np.asarray(((boxes[:, :2] <= within[2:]) & (boxes[:, 2:] >= within[:2])).all(axis=1))


def _nodes_outside(stream: BinaryIO, header: laspy.LasHeader, within: Bounds) -> IntArray:
    """The first byte of each octree node that misses a rectangle, given in the file's units."""
    info = header.vlrs.get("CopcInfoVlr")[0]
    bytes_left = stream.seek(0, os.SEEK_END)
    waiting = [(info.hierarchy_root_offset, info.hierarchy_root_size)]
    pages = []
    while waiting:
        offset, size = waiting.pop()
        bytes_left -= max(size, NODE.itemsize)
        if size < 0 or bytes_left < 0:  # Pages that refer to each other would never end.
            raise ValueError(tr("its COPC index is not valid"))
        stream.seek(offset)
        page = np.frombuffer(stream.read(size), NODE)
        pages.append(page)
        links = page[page["count"] == -1]
        waiting += links[["offset", "size"]].tolist()
    nodes = np.concatenate(pages)
    nodes = nodes[nodes["count"] > 0]
    side = np.ldexp(2 * info.halfsize, -nodes["level"])[:, None]
    corner = info.center[:2] - info.halfsize + nodes["cell"][:, :2] * side
    # Rounding to the file's scale can move a point just out of its node.
    within = within.grown(float(np.abs(header.scales[:2]).max()))
    return np.asarray(nodes["offset"][~_touching(np.hstack([corner, corner + side]), within)])
