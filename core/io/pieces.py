"""A file as runs of points that can be read independently, and at the same time."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

import laspy
import lazrs
import numpy as np

from ..arrays import BoolArray, IntArray
from ..errors import InputError
from ..job import Job
from ..raster import Bounds
from ..text import tr
from .catalogue import CloudFile
from .clouds import Cloud, cloud_of, damage_explained, read_header, read_records, too_few_points

PIECE_POINTS = 500_000
# A file with larger LAZ chunks than this is decoded point by point, which bounds memory.
LARGEST_CHUNK = 5_000_000
UNCHUNKED_COMPRESSOR = 1
# An entry of COPC's hierarchy. A count of -1 marks the place of another page.
NODE = np.dtype(
    [("level", "<i4"), ("cell", "<i4", 3), ("offset", "<i8"), ("size", "<i4"), ("count", "<i4")]
)


@dataclass(frozen=True)
class Piece:
    """A run of consecutive points of a file."""

    file: CloudFile
    start: int
    count: int


@dataclass(frozen=True)
class _Chunks:
    """Each LAZ chunk's first point, number of points, first byte and number of bytes."""

    starts: IntArray
    counts: IntArray
    offsets: IntArray
    sizes: IntArray


def pieces_of(file: CloudFile, within: Bounds | None = None) -> list[Piece]:
    """The file's pieces, in order. With `within`, in metres, those that may have points in it."""
    if not file.count or (within is not None and not _touching(np.array([file.bounds]), within)[0]):
        return []
    header = header_of(file)
    with damage_explained(file.path), file.path.open("rb") as stream:
        chunks = _chunks_of(stream, header)
        if chunks is None:
            return _split(file, 0, file.count)
        wanted = np.ones(len(chunks.starts), bool)
        if within is not None and header.vlrs.get("CopcInfoVlr"):
            own = Bounds(*(edge / file.frame.horizontal for edge in within))
            wanted = ~np.isin(chunks.offsets, _nodes_outside(stream, header, own))
    runs: list[list[int]] = []
    for start, count in zip(chunks.starts[wanted].tolist(), chunks.counts[wanted].tolist()):
        if runs and sum(runs[-1]) == start and runs[-1][1] + count <= PIECE_POINTS:
            runs[-1][1] += count
        else:
            runs.append([start, count])
    return [piece for start, count in runs for piece in _split(file, start, count)]


def read_piece(piece: Piece) -> Cloud:
    """The cloud of these points alone, in the file's frame."""
    file = piece.file
    header = header_of(file)
    with damage_explained(file.path), file.path.open("rb") as stream:
        records = _read(stream, header, _chunks_of(stream, header), piece)
    return cloud_of(file.path.name, header, (records,), file.frame, file.crs_given)


def records_of(file: CloudFile) -> Iterator[laspy.ScaleAwarePointRecord]:
    """All the file's records, in order and in runs of a bounded size."""
    header, pieces = header_of(file), pieces_of(file)
    if not pieces:
        return
    with damage_explained(file.path), file.path.open("rb") as stream:
        chunks = _chunks_of(stream, header)
        if chunks is None and header.are_points_compressed:
            yield from read_records(file.path, Job())
        else:
            yield from (_read(stream, header, chunks, piece) for piece in pieces)


def header_of(file: CloudFile) -> laspy.LasHeader:
    """The header of a file that still has the points that it was catalogued with."""
    header = read_header(file.path)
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


def _touching(boxes: np.ndarray, within: Bounds) -> BoolArray:
    """Which rows of west, south, east and north touch the rectangle."""
    return np.asarray(((boxes[:, :2] <= within[2:]) & (boxes[:, 2:] >= within[:2])).all(axis=1))


def _laszip_record(header: laspy.LasHeader) -> bytes:
    return bytes(header.vlrs[header.vlrs.index("LasZipVlr")].record_data)


def _chunks_of(stream: BinaryIO, header: laspy.LasHeader) -> _Chunks | None:
    """The chunks that hold points. None if the file is not made of chunks that can be found."""
    if not header.are_points_compressed or not _has_chunk_table(stream, header):
        return None
    stream.seek(header.offset_to_point_data)
    try:
        table = lazrs.read_chunk_table(stream, lazrs.LazVlr(_laszip_record(header)))
    except lazrs.LazrsError:
        return None
    counts, sizes = np.array(table, np.uint64).astype(np.int64).reshape(-1, 2).T
    if (counts < 0).any() or (sizes < 0).any() or sizes.sum() > os.fstat(stream.fileno()).st_size:
        return None
    if counts.sum() < header.point_count:
        raise EOFError(tr("it is too small for {count:,} points").format(count=header.point_count))
    starts = np.cumsum(counts) - counts
    offsets = header.offset_to_point_data + 8 + np.cumsum(sizes) - sizes
    # Where chunks have a fixed size, the table gives it for the last one too.
    counts = np.minimum(counts, header.point_count - starts)
    used = counts > 0
    if counts.max() > LARGEST_CHUNK:
        return None
    return _Chunks(starts[used], counts[used], offsets[used], sizes[used])


def _has_chunk_table(stream: BinaryIO, header: laspy.LasHeader) -> bool:
    """lazrs aborts the process if it cannot allocate the table that a damaged file promises."""
    if _laszip_record(header)[0] == UNCHUNKED_COMPRESSOR:
        return False
    size = stream.seek(0, os.SEEK_END)
    (place,) = _unpack(stream, header.offset_to_point_data, "<q")
    if place <= header.offset_to_point_data:  # A writer that cannot seek puts it at the end.
        (place,) = _unpack(stream, size - 8, "<q")
        if not header.offset_to_point_data < place <= size - 8:
            return False
    if place > size - 8 or _unpack(stream, place, "<II")[1] > size // header.point_format.size:
        raise EOFError(tr("its table of chunks is lost"))
    return True


def _unpack(stream: BinaryIO, place: int, layout: str) -> tuple[int, ...]:
    stream.seek(place)
    return struct.unpack(layout, stream.read(struct.calcsize(layout)))


def _nodes_outside(stream: BinaryIO, header: laspy.LasHeader, within: Bounds) -> IntArray:
    """The first byte of each octree node that misses a rectangle, given in the file's units."""
    info = header.vlrs.get("CopcInfoVlr")[0]
    room = stream.seek(0, os.SEEK_END)
    waiting, pages = [(info.hierarchy_root_offset, info.hierarchy_root_size)], []
    while waiting:
        offset, size = waiting.pop()
        room -= max(size, NODE.itemsize)
        if size < 0 or room < 0:  # Pages that refer to each other would never end.
            raise ValueError(tr("its COPC index is not valid"))
        stream.seek(offset)
        pages.append(np.frombuffer(stream.read(size), NODE))
        waiting += pages[-1][pages[-1]["count"] == -1][["offset", "size"]].tolist()
    nodes = np.concatenate(pages)
    nodes = nodes[nodes["count"] > 0]
    side = np.ldexp(2 * info.halfsize, -nodes["level"])[:, None]
    corner = info.center[:2] - info.halfsize + nodes["cell"][:, :2] * side
    # Rounding to the file's scale can move a point just out of its node.
    within = within.grown(float(np.abs(header.scales[:2]).max()))
    return np.asarray(nodes["offset"][~_touching(np.hstack([corner, corner + side]), within)])


def _read(
    stream: BinaryIO, header: laspy.LasHeader, chunks: _Chunks | None, piece: Piece
) -> laspy.ScaleAwarePointRecord:
    size = header.point_format.size
    if not header.are_points_compressed:
        data = np.empty(piece.count * size, np.uint8)
        stream.seek(header.offset_to_point_data + piece.start * size)
        found = stream.readinto(data) // size  # type: ignore[attr-defined]
        if found < piece.count:
            raise too_few_points(piece.start + found, header.point_count)
    elif chunks is None:
        data = _decode_from_start(stream, header, piece)
    else:
        data = _decode_chunks(stream, header, chunks, piece)
    array = data.view(header.point_format.dtype())
    return laspy.ScaleAwarePointRecord(array, header.point_format, header.scales, header.offsets)


def _decode_chunks(
    stream: BinaryIO, header: laspy.LasHeader, chunks: _Chunks, piece: Piece
) -> np.ndarray:
    """lazrs holds the GIL in every call, but this one spreads the chunks over its own threads."""
    first = int(np.searchsorted(chunks.starts, piece.start, "right")) - 1
    rows = slice(first, int(np.searchsorted(chunks.starts, piece.start + piece.count)))
    counts, sizes = chunks.counts[rows].tolist(), chunks.sizes[rows].tolist()
    parts = []
    for offset, length in zip(chunks.offsets[rows].tolist(), sizes):
        stream.seek(offset)
        parts.append(stream.read(length))
    size = header.point_format.size
    data = np.zeros(sum(counts) * size, np.uint8)
    table = list(zip(counts, sizes))
    lazrs.decompress_points_with_chunk_table(b"".join(parts), _laszip_record(header), data, table)
    before = piece.start - int(chunks.starts[first])
    return data[before * size : (before + piece.count) * size]


def _decode_from_start(stream: BinaryIO, header: laspy.LasHeader, piece: Piece) -> np.ndarray:
    """Without chunks, the only way to a point is through all those before it."""
    size = header.point_format.size
    stream.seek(header.offset_to_point_data)
    decoder = lazrs.LasZipDecompressor(stream, _laszip_record(header))
    for passed in _split(piece.file, 0, piece.start):
        decoder.decompress_many(np.zeros(passed.count * size, np.uint8))
    data = np.zeros(piece.count * size, np.uint8)
    decoder.decompress_many(data)
    return data
