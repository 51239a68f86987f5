"""A compressed file that can be read at any place, without a copy of it on disk or in memory."""

from __future__ import annotations

import io
import os
import zlib
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from ..base.text import tr

BLOCK_BYTES = 4 << 20  # Unpacked. The decoder's state, about 70 kB, is kept for each block.
READ_BYTES = 32 << 10
STORED, DEFLATE, GZIP = 0, -zlib.MAX_WBITS, 16 + zlib.MAX_WBITS  # As zlib's wbits, but the first.
GZIP_MAGIC = b"\x1f\x8b"


class Packed(NamedTuple):
    """Where in a file the packed bytes begin and end, and whether STORED, DEFLATE or GZIP."""

    path: Path
    start: int
    end: int
    coding: int


class Mark(NamedTuple):
    """Where a block's packed bytes begin, and zlib's decoder there; None at a stream's start."""

    place: int
    decoder: Any = None


class BlockIndex(NamedTuple):
    """A mark for each block, and the size and CRC-32 of them all."""

    marks: list[Mark]
    size: int
    crc: int


def index_blocks(packed: Packed, limit: int) -> BlockIndex:
    """Unpack everything once. It stops as soon as the size is over `limit` bytes."""
    marks, size, crc = [], 0, 0
    mark: Mark | None = Mark(packed.start)
    with packed.path.open("rb") as file:
        while mark and size <= limit:
            marks.append(mark)
            block, mark = unpack_block(file, packed, mark, BLOCK_BYTES)
            size, crc = size + len(block), zlib.crc32(block, crc)
    return BlockIndex(marks, size, crc)


def unpack_block(
    file: BinaryIO, packed: Packed, mark: Mark, size: int
) -> tuple[bytes, Mark | None]:
    """The `size` bytes from a mark on, and the next mark; fewer and None at the end."""
    place = file.seek(mark.place)
    if packed.coding == STORED:
        block = file.read(min(size, packed.end - place))
        return block, Mark(place + size) if len(block) == size else None
    decoder = mark.decoder.copy() if mark.decoder else zlib.decompressobj(packed.coding)
    unpacked = bytearray()
    while len(unpacked) < size:
        file.seek(place)
        data = file.read(min(READ_BYTES, packed.end - place))
        if decoder.eof:
            if packed.coding != GZIP or not data.startswith(GZIP_MAGIC):
                return bytes(unpacked), None
            decoder = zlib.decompressobj(GZIP)  # A .gz file may be several, joined.
        part = decoder.decompress(data, size - len(unpacked))
        if not (data or part or decoder.eof):
            raise EOFError(tr("it ends too soon"))
        unpacked += part
        place += len(data) - len(decoder.unused_data if decoder.eof else decoder.unconsumed_tail)
    return bytes(unpacked), Mark(place, decoder)


class UnpackedFile(io.RawIOBase):
    """The unpacked bytes, of which one block is held at a time."""

    def __init__(self, packed: Packed, index: BlockIndex) -> None:
        self._packed, self._index = packed, index
        self._place = 0
        self._number, self._block = -1, b""

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        place = offset + (0, self._place, self._index.size)[whence]
        if place < 0:
            raise OSError(tr("it ends too soon"))
        self._place = place
        return place

    def readinto(self, buffer: Any) -> int:
        if self._place >= self._index.size:
            return 0
        number, start = divmod(self._place, BLOCK_BYTES)
        if number != self._number:
            with self._packed.path.open("rb") as file:
                mark = self._index.marks[number]
                self._block = unpack_block(file, self._packed, mark, BLOCK_BYTES)[0]
            self._number = number
        part = memoryview(self._block)[start : start + len(buffer)]
        buffer[: len(part)] = part
        self._place += len(part)
        return len(part)
