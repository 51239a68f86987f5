"""Whether a LAZ chunk's bytes are what an encoder wrote. LAZ has no checksum.

An arithmetic decoder that meets a wrong bit gives wrong points from there to the chunk's end. A
sound stream is used up exactly, to its last byte. A damaged one runs out, which the decoder
reports, or has bytes to spare.
"""

from __future__ import annotations

import itertools
import os
import struct
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

import laspy
import numpy as np

from .laz import load_lazrs

CHUNK_SIZE = slice(12, 16)  # Its bytes in the LASzip record.
FIRST_LAYERED_FORMAT = 6  # From here on, each group of fields has a stream of its own.
POINT_LAYERS = 9
MAX_TRIED_LAYERS = 12
COUNT_BYTES = 4
ITEMS_AT, ITEM = 34, struct.Struct("<HH2x")  # In that record: each item's type and size.


class Chunk(NamedTuple):
    """A chunk's bytes, the points that they gave, and the file's LASzip record."""

    packed: bytes
    points: np.ndarray
    point_format: laspy.PointFormat
    record: bytes


def layers_fit(packed: bytes, point_format: laspy.PointFormat) -> bool:
    """Whether the sizes that a chunk states for its layers, if it has any, add up to its own."""
    if point_format.id < FIRST_LAYERED_FORMAT:
        return True
    start, layout = _size_table(point_format)
    end = start + layout.size
    return end <= len(packed) and end + sum(layout.unpack_from(packed, start)) == len(packed)


def items_fit(record: bytes, point_format: laspy.PointFormat) -> bool:
    """Whether a LASzip record has the items of this format. They decide how a chunk is parsed."""
    usual = load_lazrs().LazVlr.new_for_compression(point_format.id, point_format.num_extra_bytes)
    expected = bytes(usual.record_data())
    found, wanted = (each[ITEMS_AT : len(expected)] for each in (record, expected))
    if len(found) != len(wanted) or list(ITEM.iter_unpack(found)) != list(ITEM.iter_unpack(wanted)):
        return False
    is_layered = point_format.id >= FIRST_LAYERED_FORMAT
    same_count = record[ITEMS_AT - 2 : ITEMS_AT] == expected[ITEMS_AT - 2 : ITEMS_AT]
    return same_count and (not is_layered or record[0] > 1)  # Layers come only in chunks.


def layers_lie_within(stream: BinaryIO, header: laspy.LasHeader, record: bytes, count: int) -> bool:
    """Whether the file has room for the layers of its first `count` points, chunk after chunk."""
    if header.point_format.id < FIRST_LAYERED_FORMAT:
        return True
    start, layout = _size_table(header.point_format)
    size, place = stream.seek(0, os.SEEK_END), header.offset_to_point_data + 8
    most = int.from_bytes(record[CHUNK_SIZE], "little")
    while count > 0:
        stream.seek(place + start - COUNT_BYTES)
        stated, sizes = int.from_bytes(stream.read(COUNT_BYTES), "little"), stream.read(layout.size)
        if len(sizes) < layout.size:
            return False
        place += start + layout.size + sum(layout.unpack(sizes))
        if place > size:
            return False
        count -= min(stated, most)
    return True


def encode_again(chunk: Chunk) -> bytes:
    """Bytes among which are the chunk's own, if it is sound and its encoder was like lazrs's."""
    record = bytearray(chunk.record)
    record[CHUNK_SIZE] = struct.pack("<I", len(chunk.points) + 1)
    lazrs = load_lazrs()
    points = chunk.points.view(np.uint8)
    return bytes(lazrs.compress_points(lazrs.LazVlr(bytes(record)), points, False))


def has_spare_bytes(chunk: Chunk, encoded: bytes) -> bool:
    """Whether a stream decodes without its last byte. Those among the `encoded` are not tried."""
    lazrs = load_lazrs()
    points = np.empty(chunk.points.nbytes, np.uint8)
    for packed in itertools.islice(_shortened(chunk, encoded), MAX_TRIED_LAYERS):
        table = [(len(chunk.points), len(packed))]
        try:
            lazrs.decompress_points_with_chunk_table(packed, chunk.record, points, table)
        except lazrs.LazrsError:
            continue
        return True
    return False


def _shortened(chunk: Chunk, encoded: bytes) -> Iterator[bytes]:
    """The chunk without the last byte of one stream, for each that is not among the `encoded`."""
    packed = chunk.packed
    if chunk.point_format.id < FIRST_LAYERED_FORMAT:
        yield packed[:-1]
        return
    start, layout = _size_table(chunk.point_format)
    sizes = layout.unpack_from(packed, start)
    first = end = start + layout.size
    for number, size in enumerate(sizes):
        end += size
        if size > 1 and packed[end - size : end] not in encoded:
            table = layout.pack(*sizes[:number], size - 1, *sizes[number + 1 :])
            yield packed[:start] + table + packed[first : end - 1] + packed[end:]


def _size_table(point_format: laspy.PointFormat) -> tuple[int, struct.Struct]:
    """Where in a chunk the sizes of its layers are, after its first point and its count."""
    names = set(point_format.standard_dimension_names)
    more = len(names & {"red", "nir", "wavepacket_index"}) + point_format.num_extra_bytes
    return point_format.size + COUNT_BYTES, struct.Struct(f"<{POINT_LAYERS + more}I")
