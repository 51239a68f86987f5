"""The header of a PLY file: its encoding, and the elements that follow it."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...base.text import tr

MAX_HEADER_BYTES = 1 << 20
BYTE_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}
# numpy's types, and their names in PLY.
TYPES = {
    name: code
    for code, names in {
        "i1": "char int8",
        "u1": "uchar uint8",
        "i2": "short int16",
        "u2": "ushort uint16",
        "i4": "int int32",
        "u4": "uint uint32",
        "i8": "int64",
        "u8": "uint64",
        "f2": "half float16",
        "f4": "float float32",
        "f8": "double float64",
    }.items()
    for name in names.split()
}
HEADER_END = re.compile(rb"[\r\n][ \t]{0,80}end_header[ \t]*[\r\n]")


class Property(NamedTuple):
    """A column. The types are numpy's, and only a list has one for its length."""

    name: str
    type: str
    length_type: str = ""


class Element(NamedTuple):
    """A table, such as the vertices or the faces."""

    name: str
    rows: int
    properties: list[Property]


class PlyHeader(NamedTuple):
    """`order` is numpy's sign of the byte order, or "" for text. The data begins at `size`."""

    order: str
    elements: list[Element]
    size: int
    lines: int
    newline: bytes


def parse_header(head: bytes) -> PlyHeader:
    """The header in a file's first MAX_HEADER_BYTES. A ValueError says what is wrong with it."""
    end = HEADER_END.search(head)
    if not end:
        raise ValueError(tr("its header has no end"))
    lines = head[: end.end()].splitlines()
    order = None
    elements: list[Element] = []
    for line in lines[1:-1]:
        keyword, *words = line.decode("latin-1").split() or [""]
        try:
            if keyword == "format":
                order = BYTE_ORDERS[words[0]]
            elif keyword == "element":
                elements.append(_parse_element(*words))
            elif keyword == "property":
                elements[-1].properties.append(_parse_property(words))
        except (LookupError, TypeError, ValueError) as error:
            message = tr("its header has the line {text!r}")
            raise ValueError(message.format(text=line.decode("latin-1")[:80])) from error
    if order is None:
        raise ValueError(tr("its header names no format"))
    # Binary data may begin with a line feed, so the first line shows how lines end.
    has_pairs = head[len(lines[0]) :].startswith(b"\r\n") and head.startswith(
        b"\r\n", end.end() - 1
    )
    size = end.end() + has_pairs
    return PlyHeader(order, elements, size, len(lines), head[size - 1 : size])


def _parse_element(name: str, rows: str) -> Element:
    if not re.fullmatch(r"[0-9]{1,18}", rows):
        raise ValueError(rows)
    return Element(name.lower(), int(rows), [])


def _parse_property(words: list[str]) -> Property:
    is_list = words[0] == "list"
    kind, first, *rest = words[2:] if is_list else words
    length_type = TYPES[words[1]] if is_list else ""
    if length_type.startswith("f"):
        raise ValueError(length_type)
    return Property("_".join([first, *rest]), TYPES[kind], length_type)
