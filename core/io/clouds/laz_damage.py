"""Damage in a LAZ file that still decodes.

Cheap signs in the points pick the chunks to suspect, and only the chunks' own bytes convict them.
So a stale header or a stray point costs a little time, and no more.
"""

from __future__ import annotations

from collections.abc import Sequence

import laspy
import numpy as np

from ...base.arrays import FloatArray, IntArray
from ...base.text import tr
from .laz_chunks import FIRST_LAYERED_FORMAT, Chunk, encode_again, has_spare_bytes

END_POINTS = 64  # Of a chunk's start and of its end, which are compared.
MAX_SUSPECTS = 3  # Of the chunks that are decoded together.
# A suspect's end varies this many times as much as its start, and by more than a field's range.
ROUGHER = 8
RANGES = {"X": 100, "Y": 100, "Z": 100, "intensity": 4096, "red": 4096, "gps_time": 1e5}
# Wrong bits give every value of a byte now and then, and real chunks have few.
CODE_FIELDS, MAX_CODES = ("classification", "classification_flags"), 10
ZEROED = bytes(128)
FAR = 1000.0  # In the file's units, beyond the header's extent.
MAX_STRAYS = 2  # Of the points at a chunk's end that are FAR away.
LEAST_SHIFTED = 8  # Points.


def check_chunks(
    header: laspy.LasHeader,
    record: bytes,
    packed: Sequence[bytes],
    points: np.ndarray,
    *,
    bounds: IntArray,
) -> None:
    """Raise a ValueError if any of these consecutive chunks is damaged.

    `record` is the LASzip record, and `points` are those of all the chunks. `bounds` are the index
    in the file of each chunk's first point, and of the point after the last chunk.
    """
    starts, ends = bounds[:-1] - bounds[0], bounds[1:] - bounds[0]
    steps = np.arange(END_POINTS)
    heads = points[np.minimum(starts[:, None] + steps, ends[:, None] - 1)]
    tails = points[np.maximum(ends[:, None] - END_POINTS + steps, starts[:, None])]
    beyond = _beyond_extent(header, tails)
    signs = np.log1p(beyond.max(axis=1)) + (beyond > 0).any(axis=1)
    signs += _count_rougher(header, heads, tails)
    signs += [ZEROED in each for each in packed]
    if header.point_format.id >= FIRST_LAYERED_FORMAT:
        for name in CODE_FIELDS:
            codes = np.split(points[name], starts[1:])
            signs += [np.count_nonzero(np.bincount(each)) > MAX_CODES for each in codes]
    for number in np.argsort(-signs, kind="stable")[: min(MAX_SUSPECTS, np.count_nonzero(signs))]:
        own = points[starts[number] : ends[number]]
        ends_far = int(np.count_nonzero(beyond[number, -len(own) :] > FAR)) > MAX_STRAYS
        is_alone = np.count_nonzero(beyond.any(axis=1)) == 1 and beyond[number].any()
        is_last = bounds[number + 1] == header.point_count
        if _is_garbled(Chunk(packed[number], own, header.point_format, record), ends_far) or (
            is_alone and _is_shifted(header, own, is_last=is_last)
        ):
            raise _garbled_error(bounds[number], bounds[number + 1])


def check_end(header: laspy.LasHeader, points: np.ndarray) -> None:
    """Raise a ValueError if points that were decoded with no table of chunks end in chaos."""
    tail = points[-END_POINTS:]
    far = _beyond_extent(header, tail)
    if len(tail) == END_POINTS and far.min() > 0 and np.ptp(far) > 100 * FAR:
        raise _garbled_error(0, header.point_count)


def _is_garbled(chunk: Chunk, ends_far: bool) -> bool:
    """Wrong points may happen to use up the bytes, but do not then encode to the same ones."""
    encoded = encode_again(chunk)
    return chunk.packed not in encoded and (ends_far or has_spare_bytes(chunk, encoded))


def _is_shifted(header: laspy.LasHeader, points: np.ndarray, *, is_last: bool) -> bool:
    """Whether one wrong bit in a chunk's first point, from which the rest count, has moved them.

    With that bit flipped back they must fill the extent exactly, or come into it from wholly
    outside. The last chunk may have been appended under a stale header.
    """
    if len(points) < LEAST_SHIFTED:
        return False
    for axis, (low, high) in zip("XYZ", _stored_extent(header).T):
        first, least, most = int(points[axis][0]), int(points[axis].min()), int(points[axis].max())
        flipped = np.int32(first) ^ (1 << np.arange(32, dtype=np.uint32)).view(np.int32)
        shifts = flipped.astype(np.int64) - first
        fits = (least + shifts >= low - 1) & (most + shifts <= high + 1)
        fills = (least + shifts <= low + 0.5) & (most + shifts >= high - 0.5)
        is_outside = most < low - 1 or least > high + 1
        if (fits & (abs(shifts) > 2) & (fills | (is_outside and not is_last))).any():
            return True
    return False


def _stored_extent(header: laspy.LasHeader) -> FloatArray:
    """The header's least and greatest X, Y and Z as they are stored, as (2, 3)."""
    with np.errstate(all="ignore"):
        extent = (np.array([header.mins, header.maxs]) - header.offsets) / header.scales
    return np.sort(np.nan_to_num(extent).clip(-(2**32), 2**32), axis=0)


def _beyond_extent(header: laspy.LasHeader, points: np.ndarray) -> FloatArray:
    """How far each point is outside the header's extent, in the file's units; 0 within a step."""
    low, high = _stored_extent(header)
    stored = np.stack([points[axis] for axis in "XYZ"], axis=-1)
    steps = np.maximum(low - stored, stored - high) - 1
    return np.asarray((steps.clip(0) * np.abs(header.scales)).max(axis=-1))


def _count_rougher(header: laspy.LasHeader, heads: np.ndarray, tails: np.ndarray) -> IntArray:
    """For each chunk, the number of fields that vary far more at its end than at its start."""
    scales = dict(zip("XYZ", np.abs(header.scales)))
    count = np.zeros(len(heads), np.int64)
    for name in RANGES.keys() & set(heads.dtype.names or ()):
        with np.errstate(all="ignore"):
            head, tail = (np.ptp(part[name].astype(float), axis=1) for part in (heads, tails))
            count += ~(tail <= np.maximum(ROUGHER * head, RANGES[name] / scales.get(name, 1)))
    return count


def _garbled_error(start: int, end: int) -> ValueError:
    message = tr("its compressed points are garbled, between point {first:,} and point {last:,}")
    return ValueError(message.format(first=start + 1, last=end))
