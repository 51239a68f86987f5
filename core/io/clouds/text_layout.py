"""How a text point cloud is laid out: its encoding, separator, heading and columns."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from statistics import mode

from ...base.errors import InputError
from ...base.text import tr
from ..decoding import detect_encoding
from ..delimited import (
    Row,
    add_units,
    is_unit_row,
    sniff_separator,
    split_line,
    unit_of,
    without_unit,
)

HEAD_BYTES = 1 << 16
MAX_COLUMNS = 100
HIGHEST_Z = 30_000  # No land is this high, even in feet.
# What numpy.loadtxt reads, once commas are points and MISSING is nan. Tables allow more.
NUMBER = re.compile(r"[+-]?(\d+([.,]\d+|\.)?|\.\d+)([eE][+-]?\d+)?")
COMMENT = r"(//|#(?!N/A|NV|[A-Z/0]+[!?]))"  # But not a spreadsheet's error, such as #REF!.
MISSING = r"(?i:na|n/a|nan|null|)"
# LAS's dimensions by their usual names, in lower case and without units or punctuation.
NAMES = {
    "x": "x easting east e xcoord posx coordx rechtswert longitude lon",
    "y": "y northing north n ycoord posy coordy hochwert latitude lat",
    "z": "z zcoord posz coordz elevation elev altitude alt height h hoehe",
    "intensity": "intensity i",
    "classification": "classification class",
    "return_number": "returnnumber return",
    "number_of_returns": "numberofreturns returns",
    "gps_time": "gpstime time",
    "red": "red r",
    "green": "green g",
    "blue": "blue b",
}
UNIT_CODES = {"m": 9001, "ft": 9002, "usft": 9003, "cm": 1033, "mm": 1025}  # EPSG's.
# 1,234 is left out, as it may have a decimal comma.
MARKED_THOUSANDS = re.compile(r"[+-]?(?!\d+[,.]\d+$)\d{1,3}([,.'])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?")
GROUPED_BY_SEPARATOR = re.compile(r"(\d{1,3}(,\d{3})+\.\d+),\d{1,3}(,\d{3})+\.\d+,")  # x and y.
# As UTF-8 or Windows' code page read by the byte, and as themselves.
NO_BREAK, APOSTROPHE = "\xc2\xa0|\xe2\x80\xaf|\u202f", "\xe2\x80\x99|\x92|\u2019"
SPACED_THOUSANDS = re.compile(r"[+-]?\d{1,3}(\s\d{3})+([.,]\d+)?")


@dataclass(frozen=True)
class TextLayout:
    """All that is needed to parse any run of a text cloud's lines."""

    encoding: str
    newline: str
    separator: str
    start: int  # The first byte of the first point...
    first_line: int  # ...and the number of its line, from 1.
    names: tuple[str, ...]  # Each column's dimension, or "" if it is not read.
    guessed: bool  # Nothing names the columns, and they could be others.
    dropped: tuple[str, ...]  # The columns of text.
    units: tuple[int, int]  # Those that the heading gives x and z, as EPSG codes; else 0.


def sniff_layout(head: bytes, name: str, columns: str = "") -> TextLayout:
    """The layout of the file called `name`, from its first HEAD_BYTES.

    `columns` are the user's names for the columns, as in "-,x,y,z".
    """
    encoding, bom_bytes = detect_encoding(head)
    char_bytes = len("\n".encode(encoding))
    # One character for each code unit, so that a place in the text is one in the file.
    text = head[bom_bytes:].decode("latin-1" if char_bytes == 1 else encoding, "replace")
    text = re.sub("[^\0-\uffff]", "??" if char_bytes == 2 else "?", text)
    if re.match(r"(?i)\s*ncols\s", text):
        message = tr("{name} is a raster, and not a list of points. Give it to Delineate trees.")
        raise InputError(message.format(name=name))
    newline = "\n" if "\n" in text or "\r" not in text else "\r"
    lines = text.split(newline)
    if len(head) == HEAD_BYTES:
        lines.pop()  # It may be cut short.
    _check_thousands(lines, name)
    separator = sniff_separator("\n".join(lines), _is_point)
    rows = [split_line(line, separator) for line in lines]
    first, points = _find_points(rows, name)
    heading, units = _find_heading(rows[:first])
    width = len(points[0])
    _check_numbers(points, separator, name, known=bool(columns) or len(heading) == width)
    given = re.split(r"\s*[,;\s]\s*", columns.strip()) if columns.strip() else []
    labels = given or _label_columns(heading, points, name)
    names, dropped = _assign_dimensions(labels, points, name, by_user=bool(given))
    could_be_others = bool(heading) or sum(map(bool, names)) > 3
    unit_by_name = dict(zip(names, units)) if len(heading) <= width else {}
    horizontal, vertical = (UNIT_CODES.get(unit_by_name.get(axis, ""), 0) for axis in "xz")
    return TextLayout(
        encoding,
        newline,
        separator,
        start=bom_bytes + char_bytes * sum(len(line) + 1 for line in lines[:first]),
        first_line=first + 1,
        names=names,
        guessed=not given and labels is not heading and could_be_others,
        dropped=dropped,
        units=(horizontal, vertical),
    )


def _is_point(cells: Row) -> bool:
    is_comment = cells and re.match(COMMENT, cells[0])
    return not is_comment and sum(bool(NUMBER.fullmatch(cell)) for cell in cells) >= 3


def _find_points(rows: list[Row], name: str) -> tuple[int, list[Row]]:
    """The index of the row where the points begin, and the points of the commonest width."""
    points = list(filter(_is_point, rows))
    if not points:
        raise InputError(
            tr(
                "{name} has no lines of x, y and z near its start. Expected at least three numbers "
                "a line, parted by spaces, tabs, commas or semicolons. Export it as XYZ or LAZ."
            ).format(name=name)
        )
    width = mode(map(len, points))
    first = rows.index(points[0])
    while first and len(rows[first - 1]) == width and _is_point([*rows[first - 1], "0"]):
        first -= 1  # A point with a broken value is no title, and must be named.
    return first, [row for row in points if len(row) == width]


def _find_heading(above: list[Row]) -> tuple[Row, Row]:
    """The heading among the rows above the points, and the unit of each of its names or "".

    It is the last row that names x, y and z; else the last that has any text.
    """
    rows = [[cell.lstrip("#/ ") for cell in row if cell not in ("#", "//")] for row in above]
    rows = list(filter(any, rows)) or [[]]
    headings = list(map(_rejoin_units, rows))
    named = [row for row in headings if {"x", "y", "z"} <= set(map(_dimension, row))]
    heading, last = (named or headings)[-1], rows[-1]
    has_unit_row = len(last) == len(heading) and is_unit_row(last)
    return heading, list(map(unit_of, add_units(heading, last) if has_unit_row else heading))


def _rejoin_units(cells: Row) -> Row:
    """The cells with "Z", "[m]" as one again, where spaces have parted a name from its unit."""
    joined: Row = []
    for cell in cells:
        if joined and re.fullmatch(r"[(\[].*[)\]]", cell) and not _dimension(cell[1:-1]):
            joined[-1] += cell
        else:
            joined.append(cell)
    return joined


def _dimension(label: str) -> str:
    """The key in NAMES that a column's label stands for; empty if there is none."""
    word = _bare_name(label)
    return next((name for name, usual in NAMES.items() if word in usual.split()), "")


def _bare_name(label: str) -> str:
    """A label as NAMES has them: without its unit, its punctuation or any remark in brackets."""
    return re.sub(r"[(\[].*|[^a-z0-9]", "", without_unit(label))


def _rank(label: str) -> tuple[int, bool]:
    """Sorts the labels of one dimension: the more usual name first, and Z before Z (normalised)."""
    has_remark = bool(re.search(r"[(\[]", without_unit(label)))
    return NAMES[_dimension(label)].split().index(_bare_name(label)), has_remark


def _check_thousands(lines: list[str], name: str) -> None:
    """Refuse separators for thousands, which would be taken to part two columns."""
    lines = [re.sub(NO_BREAK, "\xa0", re.sub(APOSTROPHE, "'", line)) for line in lines]
    grouped = list(filter(None, map(_find_grouped, lines)))
    if 2 * len(grouped) > sum(bool(re.search(r"\d", line)) for line in lines):
        message = tr(
            "{name} has separators for thousands within its numbers, as in {number}. Export it "
            "without them."
        )
        raise InputError(message.format(name=name, number=grouped[0][:40]))
    for gap in (r"[\t;|]", r"[\t ]+"):  # The second leaves spaces that do not break.
        rows = [re.split(gap, line.strip()) for line in lines]
        spaced = sum(len(row) > 2 and any(map(SPACED_THOUSANDS.fullmatch, row)) for row in rows)
        if 2 * spaced > len(rows):
            message = tr(
                "{name} has spaces within its numbers. Export it without separators for thousands."
            )
            raise InputError(message.format(name=name))


def _find_grouped(line: str) -> str:
    """A coordinate in this line whose thousands are parted by commas, points or apostrophes."""
    if run_together := GROUPED_BY_SEPARATOR.match(line):
        return run_together[1]
    cells = [cell.strip('",') for cell in re.split(r'[\t;| ]+|(?<="),|,(?=")', line.strip())]
    if len(cells) < 3:
        cells = [cell for cell in line.split(",") if "'" in cell]
    grouped = [cell for cell in cells if MARKED_THOUSANDS.fullmatch(cell)]
    return grouped[0] if grouped and (len(grouped) > 1 or grouped[0] in cells[:3]) else ""


def _check_numbers(points: list[Row], separator: str, name: str, *, known: bool) -> None:
    """Refuse too many columns, or a doubtful decimal mark. `known`: the columns have names."""
    marks = {mark for row in points for c in row for mark in ".," if mark in c and NUMBER.match(c)}
    if len(points[0]) > MAX_COLUMNS:
        message = tr("{name} has {count:,} columns, and the limit is {most}. Export fewer.")
    elif len(marks) > 1:
        message = tr(
            "{name} has both points and commas within its numbers. Export it with one decimal "
            "mark, and without separators for thousands."
        )
    elif separator == "," and not marks and not known and len(points[0]) > 3:
        message = tr(
            "{name} holds only digits and commas, so a comma may part two columns or be a decimal "
            "mark. Export it with semicolons, or set Columns (--columns) if each parts two columns."
        )
    else:
        return
    raise InputError(message.format(name=name, count=len(points[0]), most=MAX_COLUMNS))


def _label_columns(heading: Row, points: list[Row], name: str) -> list[str]:
    """The heading if it names an axis, or else x, y, z and intensity if the numbers allow that."""
    width = len(points[0])
    filled = 1 + max(column for row in points for column, cell in enumerate(row) if cell)
    if set(map(_dimension, heading)) & {"x", "y", "z"}:
        if filled <= len(heading) <= width:
            return heading
        raise _unclear_error(
            name, tr("its heading has {0} names for {1} columns"), len(heading), filled
        )
    if all(NUMBER.fullmatch(cell) for row in points for cell in row[:3]):
        first, third = ([float(row[n].replace(",", ".")) for row in points] for n in (0, 2))
        if filled > 3 and len(first) > 2 and all(b - a == 1 for a, b in zip(first, first[1:])):
            raise _unclear_error(name, tr("its first column counts the lines"))
        if min(map(abs, third)) > HIGHEST_Z:
            raise _unclear_error(
                name, tr("its third column holds {0:g}, which is no elevation"), third[0]
            )
    return ["x", "y", "z", *["intensity"] * (filled == 4)]


def _assign_dimensions(
    labels: list[str], points: list[Row], name: str, *, by_user: bool
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The dimension of each column, and the labels of those that hold text."""
    if len(labels) > len(points[0]):
        raise _unclear_error(
            name, tr("{0} names were given for {1} columns"), len(labels), len(points[0])
        )
    taken = standard_columns(labels)
    names: list[str] = []
    dropped = []
    unlabelled = "-" if by_user else ""
    for number, cells in enumerate(zip(*points)):
        label = labels[number] if number < len(labels) else unlabelled
        own_name = name_extra_column(label, names)
        numeric = all(NUMBER.fullmatch(c) or re.fullmatch(MISSING, c) for c in cells)
        is_axis = taken.get(number) in ("x", "y", "z")
        read = is_axis or (label != "-" and numeric and (label or any(cells)))
        names.append(taken.get(number, own_name) if read else "")
        if label != "-" and not numeric and not is_axis:
            dropped.append(own_name)
    if not {"x", "y", "z"} <= set(names):
        raise _unclear_error(name, tr("the names are {0}"), ", ".join(labels)[:200])
    return tuple(names), tuple(dropped)


def name_extra_column(label: str, earlier: list[str]) -> str:
    """The name in a LAS file of the column that follows those with the `earlier` names."""
    name = re.sub(r"\W", "_", label, flags=re.ASCII).strip("_")[:28]
    taken = {"", *NAMES, *map(str.lower, earlier)}
    numbered = (f"column_{number}" for number in itertools.count(len(earlier) + 1))
    return next(each for each in itertools.chain([name], numbered) if each.lower() not in taken)


def standard_columns(labels: list[str]) -> dict[int, str]:
    """The key in NAMES by column. Of two names for one, as z and height, the more usual wins."""
    taken = {}
    for dimension in NAMES:
        if columns := [n for n, label in enumerate(labels) if _dimension(label) == dimension]:
            taken[min(columns, key=lambda n: _rank(labels[n]))] = dimension
    return taken


def _unclear_error(name: str, reason: str, *details: object) -> InputError:
    return InputError(
        tr(
            "It is not clear which columns of {name} are x, y and z: {reason}. Name them in order "
            "with Columns (--columns), as in x,y,z,intensity, with a dash for one to skip."
        ).format(name=name, reason=reason.format(*details))
    )
