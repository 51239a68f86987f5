"""A LAS header, checked against its file before laspy believes any size in it."""

from __future__ import annotations

import io
import os
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import laspy
import numpy as np
from laspy.vlrs.vlrlist import VLRList

from ...base.errors import CrownCutError, InputError
from ...base.text import tr
from ..archives import open_input
from .extra_bytes import repair_descriptors
from .other_formats import refuse_known_format

# The start of a record: its user, its number, its length and its description.
VLR, EVLR = struct.Struct("<2x16sHH32s"), struct.Struct("<2x16sHQ32s")
EXTRA_BYTES, WAVEFORMS = (b"LASF_Spec", 4), (b"LASF_Spec", 65535)
LONGEST_HEADER = 375
# Where these fields lie in a header (bytes).
VERSION_AT, HEADER_SIZE_AT, POINT_OFFSET_AT, LEGACY_COUNT_AT = 24, 94, 96, 107
MAX_RECORDS = 10_000
MAX_RECORD_BYTES = 100_000_000  # In all, before the points and again after them.
LARGEST_SCALE, LARGEST_OFFSET = 100, 1e10


def read_header(path: Path) -> laspy.LasHeader:
    """The header of a LAS or LAZ file, with all its records but the waveforms."""
    with damage_explained(path), open_input(path) as file:
        start = file.read(LONGEST_HEADER)
        if not start.startswith(b"LASF"):
            refuse_known_format(path, start)
            raise InputError(
                tr(
                    "{name} is not a LAS or LAZ point cloud. Choose a .las or .laz file. If it is "
                    "text with a point on each line, end its name in .xyz."
                ).format(name=path.name)
            )
        _check_version(path, (start[VERSION_AT], start[VERSION_AT + 1]))
        header = _read_header_and_vlrs(file, start)
        if header.version.minor >= 4:
            header.evlrs = _read_evlrs(file, header)
            # Where the two counts differ, LAS 1.4 has readers believe the legacy one. Some
            # writers let it wrap around.
            (legacy,) = struct.unpack_from("<I", start, LEGACY_COUNT_AT)
            if legacy and header.point_count < 2**32:
                header.point_count = legacy
    scales, offsets = np.abs(header.scales), np.abs(header.offsets)
    if not ((scales > 0) & (scales <= LARGEST_SCALE) & (offsets <= LARGEST_OFFSET)).all():
        raise damaged(path, tr("its scale or offset is not a usable number"))
    return header


@contextmanager
def damage_explained(path: Path) -> Iterator[None]:
    """Turn whatever reading the file raises into an InputError that names it."""
    try:
        yield
    except (CrownCutError, KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException as error:  # A panic in the LAZ decoder is not an Exception.
        raise damaged(path, str(error) or type(error).__name__) from error


def damaged(path: Path, reason: str) -> InputError:
    """The refusal of a file that is not what its header says."""
    return InputError(
        tr("{name} is cut short or damaged ({reason}). Copy or export it again.").format(
            name=path.name, reason=reason
        )
    )


def _check_version(path: Path, version: tuple[int, int]) -> None:
    """Refuse a version that laspy would read in part, and fail to write after all the work."""
    name = "{}.{}".format(*version)
    if version <= (1, 4) or name in laspy.supported_versions():
        return
    message = tr("{name} says that it is LAS {version}, which is not known. Export it as LAS 1.4.")
    if version == (1, 5):
        message = tr(
            "{name} is LAS {version}, which needs laspy 2.7 and Python 3.10, and laspy is {laspy} "
            "here. Upgrade it, or export the file as LAS 1.4."
        )
    raise InputError(message.format(name=path.name, version=name, laspy=laspy.__version__))


def _read_header_and_vlrs(file: BinaryIO, start: bytes) -> laspy.LasHeader:
    """The header and the records before the points. `start` is the file's first bytes.

    laspy is given a copy of the records, without what it would refuse in a valid file.
    """
    size, offset, count, kind, length = struct.unpack_from("<HIIBH", start, HEADER_SIZE_AT)
    if not size <= offset <= min(file.seek(0, os.SEEK_END), MAX_RECORD_BYTES):
        raise EOFError(tr("its points are said to start at byte {place:,}").format(place=offset))
    point_format = kind & 0x3F  # The top two bits mark compression.
    if point_format > 10:
        raise ValueError(tr("its point format is {kind}, not 0 to 10").format(kind=point_format))
    file.seek(0)
    fixed = bytearray(file.read(size))
    records = []
    descriptors = b""
    for user, number, data_size, description in _record_headers(file, VLR, count, offset):
        data = file.read(data_size)
        if (user, number) == EXTRA_BYTES:  # Some writers give each dimension a record.
            descriptors += data
        else:
            records.append(VLR.pack(user, number, data_size, description) + data)
    if data := repair_descriptors(descriptors, laspy.PointFormat(point_format), length):
        records.append(VLR.pack(*EXTRA_BYTES, len(data), b"") + data)
    rest = b"".join(records) + file.read(offset - file.tell())
    struct.pack_into("<II", fixed, POINT_OFFSET_AT, size + len(rest), len(records))
    header = laspy.LasHeader.read_from(io.BytesIO(fixed + rest))
    header.offset_to_point_data = offset
    return header


def _read_evlrs(file: BinaryIO, header: laspy.LasHeader) -> VLRList:
    """The records after the points, less the waveforms."""
    records = VLRList()
    bytes_left = MAX_RECORD_BYTES
    end = file.seek(0, os.SEEK_END)
    file.seek(min(header.start_of_first_evlr, end))
    for user, number, size, description in _record_headers(file, EVLR, header.number_of_evlrs, end):
        if (user, number) == WAVEFORMS:
            file.seek(size, os.SEEK_CUR)
            continue
        bytes_left -= size
        if bytes_left < 0:
            raise _too_long_error(size)
        record = EVLR.pack(user, number, size, description) + file.read(size)
        records.extend(VLRList.read_from(io.BytesIO(record), 1, extended=True))
    return records


def _record_headers(
    file: BinaryIO, layout: struct.Struct, count: int, end: int
) -> Iterator[tuple[bytes, int, int, bytes]]:
    """Each record's user id, record id, data size and description.

    The caller reads or skips its data, which must end by the byte `end`.
    """
    for _ in range(count):
        if count > MAX_RECORDS or file.tell() + layout.size > end:
            raise EOFError(tr("its header promises {count:,} records").format(count=count))
        user, number, size, description = layout.unpack(file.read(layout.size))
        if file.tell() + size > end:
            raise _too_long_error(size)
        user = user.partition(b"\0")[0].decode("latin-1").encode("ascii", "replace")
        yield user, number, size, description


def _too_long_error(size: int) -> EOFError:
    return EOFError(tr("one of its records is said to hold {size:,} bytes").format(size=size))
