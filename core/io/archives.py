"""Files within ZIP and gzip archives, which are read where they lie and never written out.

Such a file has the path that it would have if its archive were a folder: tiles.zip/2024/east.las.
"""

from __future__ import annotations

import io
import os
import re
import struct
import threading
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO

from ..base.errors import InputError
from ..base.text import tr
from . import inflating
from .files import check_readable
from .inflating import BlockIndex, Mark, Packed
from .side_files import ARCHIVE_SUFFIXES, stored_file

# An archive may hold this many times its size, or SMALL_BYTES. LAS and text pack to a tenth or so.
MAX_RATIO, MAX_LAZ_RATIO, SMALL_BYTES = 200, 10, 5_000_000
CODINGS = {zipfile.ZIP_STORED: inflating.STORED, zipfile.ZIP_DEFLATED: inflating.DEFLATE}
LOCAL_HEADER = struct.Struct(
    "<4s22xHH"
)  # Its signature, and the lengths of the two parts after it.
ENCRYPTED = 0x1
UNSAFE = re.compile(
    r'[<>:"|?*\x00-\x1f\x7f]|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))', re.IGNORECASE
)
MAX_NAME_BYTES, MAX_DEPTH = 200, 16
CACHED = 16  # Archives whose lists are kept, and files whose blocks' marks are.
TAIL_BYTES = 256


@dataclass(eq=False)
class _Member:
    """`entry` is None in a gzip file, whose `size` is known only modulo 2**32."""

    archive: Path
    size: int
    entry: zipfile.ZipInfo | None = None
    lock: threading.Lock = field(default_factory=threading.Lock)


def is_archive(path: Path) -> bool:
    """Whether a path is that of a ZIP or gzip file, by its name, and not within another."""
    return (
        path.suffix.lower() in ARCHIVE_SUFFIXES
        and not os.path.isdir(path)  # noqa: PTH112  Path.is_dir raises where access is denied.
        and stored_file(path) == path
    )


def list_archive(archive: Path) -> list[Path]:
    """The paths of its files, less the hidden ones. No name leads out of the archive."""
    return [archive / name for name in _members(archive)]


def open_input(path: Path) -> BinaryIO:
    """A file on disk, or one in an archive, whose size and checksum are then checked first."""
    if stored_file(path) == path:
        check_readable(path)
        return path.open("rb")
    member = _find(path)
    with member.lock, _damage_explained(member.archive):
        return io.BufferedReader(inflating.UnpackedFile(*_index(member, path.name)))


def stated_size(path: Path) -> int:
    """A file's bytes modulo 2**32, which is all that gzip states. An archive is not checked."""
    return (path.stat().st_size if stored_file(path) == path else _find(path).size) % 2**32


def read_start(path: Path, size: int) -> bytes:
    """A file's first bytes. An archive is not checked."""
    if stored_file(path) == path:
        with open_input(path) as file:
            return file.read(size)
    member = _find(path)
    with _damage_explained(member.archive), member.archive.open("rb") as file:
        packed = _locate(member)
        return inflating.unpack_block(file, packed, Mark(packed.start), size)[0]


def _find(path: Path) -> _Member:
    archive = stored_file(path)
    member = _members(archive).get(path.relative_to(archive).as_posix())
    if member is None:
        raise InputError(tr("{path} does not exist. Check the path.").format(path=path))
    return member


def _members(archive: Path) -> dict[str, _Member]:
    check_readable(archive)
    with _damage_explained(archive), archive.open("rb") as file:
        status = os.fstat(file.fileno())
        file.seek(max(status.st_size - TAIL_BYTES, 0))
        stamp = status.st_size, status.st_mtime_ns, status.st_ctime_ns
        return _read_members(archive.absolute(), stamp, file.read())


@lru_cache(CACHED)
def _read_members(archive: Path, stamp: tuple[int, ...], tail: bytes) -> dict[str, _Member]:
    """The files by their safe names. The `stamp` begins with the archive's size."""
    if archive.suffix.lower() == ".gz":
        return {archive.stem: _Member(archive, int.from_bytes(tail[-4:], "little"))}
    with zipfile.ZipFile(archive) as opened:
        entries = opened.infolist()
    # Entries can share their packed bytes, so the sum is what counts.
    if sum(entry.file_size for entry in entries) > max(MAX_RATIO * stamp[0], SMALL_BYTES):
        raise _too_large_error(archive)
    members = {}
    for number, entry in enumerate(entries):
        if name := _safe_name(entry.filename):
            while name in members:
                name = f"{number}/{name}"
            members[name] = _Member(archive, entry.file_size, entry)
    return members


def _safe_name(name: str) -> str:
    """A relative path that is valid on every system; empty for a folder or a hidden file."""
    *folders, last = re.split(r"[/\\]", name)
    if not last or last.startswith(".") or "__MACOSX" in folders:
        return ""
    parts = [part for part in folders[-MAX_DEPTH:] if part.strip(". ")] + [last]
    cut = (
        part.encode(errors="replace")[-MAX_NAME_BYTES:].decode(errors="ignore") for part in parts
    )
    return "/".join(UNSAFE.sub("_", re.sub(r"^\.", "_", part)) for part in cut)


def _locate(member: _Member) -> Packed:
    archive, entry = member.archive, member.entry
    size = archive.stat().st_size
    if entry is None:
        return Packed(archive, 0, size, inflating.GZIP)
    if entry.flag_bits & ENCRYPTED:
        message = tr("{name} needs a password. Unzip it, and choose the files that it holds.")
        raise InputError(message.format(name=archive.name))
    if entry.compress_type not in CODINGS:
        message = tr(
            "{name} is packed by {method}, and only deflate is read. Unzip it, and choose the "
            "files that it holds."
        )
        method = vars(zipfile)["compressor_names"].get(entry.compress_type, entry.compress_type)
        raise InputError(message.format(name=archive.name, method=method))
    with archive.open("rb") as file:
        file.seek(entry.header_offset)
        signature, *lengths = LOCAL_HEADER.unpack(file.read(LOCAL_HEADER.size))
    start = entry.header_offset + LOCAL_HEADER.size + sum(lengths)
    if signature != b"PK\3\4" or start + entry.compress_size > size:
        raise ValueError(tr("its list of files does not fit what it holds"))
    return Packed(archive, start, start + entry.compress_size, CODINGS[entry.compress_type])


@lru_cache(CACHED)
def _index(member: _Member, name: str) -> tuple[Packed, BlockIndex]:
    packed, entry = _locate(member), member.entry
    ratio = MAX_LAZ_RATIO if name.lower().endswith(".laz") else MAX_RATIO
    limit = max(ratio * (packed.end - packed.start), SMALL_BYTES)
    index = inflating.index_blocks(packed, min(limit, entry.file_size) if entry else limit)
    if index.size > limit:
        raise _too_large_error(member.archive)
    if entry and (index.size, index.crc) != (entry.file_size, entry.CRC):
        raise ValueError(tr("{name} fails its checksum").format(name=name))
    return packed, index


def _too_large_error(archive: Path) -> InputError:
    message = tr(
        "{name} would unpack to far more than a point cloud of its size does, so it is not read. "
        "If you trust it, unzip it, and choose the files that it holds."
    )
    return InputError(message.format(name=archive.name))


@contextmanager
def _damage_explained(archive: Path) -> Iterator[None]:
    faults = (OSError, EOFError, ValueError, OverflowError, NotImplementedError, struct.error)
    try:
        yield
    except InputError:
        raise
    except (*faults, zipfile.BadZipFile, zlib.error) as error:
        is_zip_fault = isinstance(error, zipfile.BadZipFile)
        reason = tr("its list of files is lost") if is_zip_fault else str(error)
        message = tr("{name} is cut short or damaged ({reason}). Download or copy it again.")
        raise InputError(message.format(name=archive.name, reason=reason)) from error
