"""The point records of a LAS or LAZ file, read in runs so that no false count is allocated."""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import laspy
import numpy as np

from ...base.arrays import IntArray
from ...base.text import tr
from ..archives import open_input
from .las_header import damage_explained
from .laz import load_lazrs
from .laz_chunks import CHUNK_SIZE, items_fit, layers_fit, layers_lie_within
from .laz_damage import check_chunks, check_end

if TYPE_CHECKING:
    from lazrs import LasZipDecompressor

# A file with larger LAZ chunks than this is decoded point by point, which bounds memory.
LARGEST_CHUNK = 5_000_000
UNCHUNKED_COMPRESSOR = 1
MAX_POINTS_PER_BYTE = 1000  # No real cloud compresses this well.
MAX_PADDING = 4096  # More bytes after the last point are points that the header leaves out.
SKIPPED_AT_ONCE = 500_000


@dataclass(frozen=True)
class Chunks:
    """Each LAZ chunk's first point, number of points, first byte and number of bytes."""

    starts: IntArray
    counts: IntArray
    offsets: IntArray
    sizes: IntArray


def read_records(
    path: Path, header: laspy.LasHeader, run_size: int
) -> Iterator[laspy.ScaleAwarePointRecord]:
    """The file's points from first to last, in runs of at most `run_size`."""
    with damage_explained(path), open_input(path) as stream:
        chunks = check_point_count(stream, header)
        runs = _runs(header.point_count, run_size)
        if chunks is None and header.are_points_compressed and header.point_count:
            decoder = _open_decoder(stream, header, header.point_count)
            yield from (
                as_records(_decode_next(decoder, header, count), header) for _, count in runs
            )
        else:
            yield from (read_run(stream, header, chunks, run) for run in runs)


def check_point_count(stream: BinaryIO, header: laspy.LasHeader) -> Chunks | None:
    """Refuse a header whose count or record length does not fit the file.

    Returns the chunks of a LAZ file that has a table of them, and else None.
    """
    end = stream.seek(0, os.SEEK_END)
    size = header.point_format.size
    promised = header.point_count
    first_evlr = header.start_of_first_evlr if header.number_of_evlrs else 0
    after = (first_evlr, header.start_of_waveform_data_packet_record)
    end = min([end, *(place for place in after if place >= header.offset_to_point_data)])
    if not header.are_points_compressed:
        point_bytes = end - header.offset_to_point_data
        if promised > point_bytes // size:
            raise too_few_error(point_bytes // size, promised)
        if point_bytes - promised * size > MAX_PADDING:
            raise too_many_error(promised)
        return None
    point_bytes = stream.tell() - header.offset_to_point_data
    if promised > point_bytes * MAX_POINTS_PER_BYTE:
        raise EOFError(tr("it is too small for {count:,} points").format(count=promised))
    if not items_fit(_laszip_record(header), header.point_format):
        raise ValueError(tr("its points are said to be {size:,} bytes long").format(size=size))
    chunks = read_chunk_table(stream, header) if promised or point_bytes > MAX_PADDING else None
    if chunks and len(chunks.sizes):  # A sample of the first points is decoded without the table.
        _read_packed(stream, header, chunks, slice(1))
    return chunks


def too_few_error(found: int, promised: int) -> EOFError:
    """Why a file that ends early is damaged."""
    return EOFError(
        tr("it holds {found:,} of {promised:,} points").format(found=found, promised=promised)
    )


def too_many_error(promised: int) -> ValueError:
    """Why a file with points beyond its count is damaged."""
    message = tr("it holds more than the {count:,} points that its header states")
    return ValueError(message.format(count=promised))


def _runs(count: int, run_size: int) -> Iterator[tuple[int, int]]:
    return ((start, min(run_size, count - start)) for start in range(0, count, run_size))


def _laszip_record(header: laspy.LasHeader) -> bytes:
    record = bytearray(header.vlrs[header.vlrs.index("LasZipVlr")].record_data)
    if record[CHUNK_SIZE] == bytes(4) and record[0] != UNCHUNKED_COMPRESSOR:
        record[CHUNK_SIZE] = b"\xff" * 4  # Both mean "variable"; lazrs 0.7 knows only this one.
    return bytes(record)


def read_chunk_table(stream: BinaryIO, header: laspy.LasHeader) -> Chunks | None:
    """The chunks that hold points. None if the file is not made of chunks that can be found."""
    if not header.are_points_compressed or not _has_chunk_table(stream, header):
        return None
    lazrs = load_lazrs()
    stream.seek(header.offset_to_point_data)
    try:
        table = lazrs.read_chunk_table(stream, lazrs.LazVlr(_laszip_record(header)))
    except lazrs.LazrsError:
        return None
    counts, sizes = np.array(table, np.uint64).astype(np.int64).reshape(-1, 2).T
    if (counts < 0).any() or (sizes < 0).any() or sizes.sum() > stream.seek(0, os.SEEK_END):
        return None
    if counts.sum() < header.point_count:
        raise EOFError(tr("it is too small for {count:,} points").format(count=header.point_count))
    starts = np.cumsum(counts) - counts
    offsets = header.offset_to_point_data + 8 + np.cumsum(sizes) - sizes
    # Where chunks have a fixed size, the table gives it for the last one too.
    counts = np.minimum(counts, header.point_count - starts)
    used = counts > 0
    if sizes[~used].sum() > MAX_PADDING:
        raise too_many_error(header.point_count)
    if counts.max(initial=0) > LARGEST_CHUNK:
        return None
    return Chunks(starts[used], counts[used], offsets[used], sizes[used])


def _has_chunk_table(stream: BinaryIO, header: laspy.LasHeader) -> bool:
    """Whether a LAZ file has a table of chunks. One that is lost or too large is refused.

    lazrs aborts the process if it cannot allocate the table that a damaged file promises.
    """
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


def read_run(
    stream: BinaryIO, header: laspy.LasHeader, chunks: Chunks | None, run: tuple[int, int]
) -> laspy.ScaleAwarePointRecord:
    """The consecutive points of a run, which is the index of the first and their number.

    Without `chunks`, a LAZ file is decoded from its first point.
    """
    start, count = run
    size = header.point_format.size
    if not header.are_points_compressed:
        data = np.empty(count * size, np.uint8)
        stream.seek(header.offset_to_point_data + start * size)
        found = stream.readinto(data) // size  # type: ignore[attr-defined]
        if found < count:
            raise too_few_error(start + found, header.point_count)
    elif chunks is None:
        decoder = _open_decoder(stream, header, start + count)
        for _, passed in _runs(start, SKIPPED_AT_ONCE):
            _decode_next(decoder, header, passed)
        data = _decode_next(decoder, header, count)
    else:
        data = _decode_chunks(stream, header, chunks, run)
    return as_records(data, header)


def as_records(data: np.ndarray, header: laspy.LasHeader) -> laspy.ScaleAwarePointRecord:
    """The points that these bytes hold."""
    array = data.view(header.point_format.dtype())
    return laspy.ScaleAwarePointRecord(array, header.point_format, header.scales, header.offsets)


def _decode_chunks(
    stream: BinaryIO, header: laspy.LasHeader, chunks: Chunks, run: tuple[int, int]
) -> np.ndarray:
    """The bytes of a run's points, from the chunks that hold them.

    lazrs holds the GIL in every call, but this one spreads the chunks over its own threads.
    """
    start, count = run
    first = int(np.searchsorted(chunks.starts, start, "right")) - 1
    rows = slice(first, int(np.searchsorted(chunks.starts, start + count)))
    counts, sizes = chunks.counts[rows].tolist(), chunks.sizes[rows].tolist()
    parts = _read_packed(stream, header, chunks, rows)
    size = header.point_format.size
    data = np.zeros(sum(counts) * size, np.uint8)
    table = list(zip(counts, sizes))
    decompress = load_lazrs().decompress_points_with_chunk_table
    record = _laszip_record(header)
    decompress(b"".join(parts), record, data, table)
    bounds = chunks.starts[first] + np.cumsum([0, *counts])
    check_chunks(header, record, parts, data.view(header.point_format.dtype()), bounds=bounds)
    before = start - int(chunks.starts[first])
    return data[before * size : (before + count) * size]


def _read_packed(
    stream: BinaryIO, header: laspy.LasHeader, chunks: Chunks, rows: slice
) -> list[bytes]:
    """The bytes of these chunks. lazrs would allocate whatever size one states for a layer."""
    parts = []
    for offset, length in zip(chunks.offsets[rows].tolist(), chunks.sizes[rows].tolist()):
        stream.seek(offset)
        parts.append(stream.read(length))
    if not all(layers_fit(part, header.point_format) for part in parts):
        raise ValueError(tr("the parts of a compressed chunk do not add up to it"))
    return parts


def _open_decoder(stream: BinaryIO, header: laspy.LasHeader, count: int) -> LasZipDecompressor:
    """For the first `count` points. lazrs would allocate whatever size is stated for a layer."""
    if not layers_lie_within(stream, header, _laszip_record(header), count):
        raise ValueError(tr("the parts of a compressed chunk do not add up to it"))
    stream.seek(header.offset_to_point_data)
    return load_lazrs().LasZipDecompressor(stream, _laszip_record(header))


def _decode_next(decoder: LasZipDecompressor, header: laspy.LasHeader, count: int) -> np.ndarray:
    data = np.zeros(count * header.point_format.size, np.uint8)
    decoder.decompress_many(data)
    check_end(header, data.view(header.point_format.dtype()))
    return data
