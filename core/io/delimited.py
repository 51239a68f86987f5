"""Delimited text as people save it: separators, numbers, and the units in a heading.

Text clouds and field tables are both read with these. `decoding` finds the encoding.
"""

from __future__ import annotations

import csv
import io
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice, zip_longest

from ..base.units import FOOT, US_FOOT

SEPARATORS = "\t;| ,"  # The first wins a tie. The comma is last, as it may be a decimal mark.
SAMPLE_ROWS = 200
NOT_MEASURED = frozenset(
    {"", "-", "--", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nd"}
)
GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
# The metres in each unit of length, and a pattern of its spellings.
METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "usft": US_FOOT, "in": 0.0254}
SPELLINGS = {
    "m": "m|met(?:re|er)s?",
    "cm": "cm",
    "mm": "mm",
    "ft": "ft|foot|feet",
    "usft": r"u\.?s[\W_]*(?:survey[\W_]*)?(?:ft|foot|feet)|(?:ft|foot|feet)[\W_]*us",
    "in": "in|inch|inches",
}
ANY_UNIT = "|".join(f"(?P<_{unit}>{spellings})" for unit, spellings in SPELLINGS.items())
# A run of gaps is tried only from its start, or the time would grow with the square of its length.
GAP = r"[\s_./(\[]"
UNIT_SUFFIX = re.compile(rf"(?: in| en)?(?<!{GAP}){GAP}+(?:{ANY_UNIT})[\s)\].*:]*$")

Row = list[str]


def sniff_separator(text: str, is_data: Callable[[Row], bool] | None = None) -> str:
    """The one of SEPARATORS that parts the cells of a text.

    Where `is_data` can tell a line of data by its cells, the separator that gives most such lines
    wins. Otherwise a space may lie within a cell, and wins only if nothing else makes a table.
    """
    if is_data:
        lines = text.split("\n")
        return max(SEPARATORS, key=lambda s: sum(is_data(split_line(line, s)) for line in lines))
    scores = {separator: _table_score(text, separator) for separator in SEPARATORS}
    by_spaces = scores.pop(" ")
    best = max(scores, key=scores.__getitem__)
    return " " if scores[best] < 3 and by_spaces > 4 else best


def _table_score(text: str, separator: str) -> int:
    """How many rows share a width, plus how many numbers stand alone in a cell.

    Decimal commas part the data, but not the heading.
    """
    widths: Counter[int] = Counter()
    numbers = 0
    with suppress(csv.Error):  # A wrong separator can leave a quote open.
        for row in islice(split_rows(text, separator), SAMPLE_ROWS):
            if len(row) > 1:
                widths[len(row)] += 1
                numbers += sum(has_number([cell]) for cell in row)
    return max(widths.values(), default=0) + numbers


def split_rows(text: str, separator: str) -> Iterator[Row]:
    """The stripped cells of each row. A quoted cell may span lines. Raises csv.Error."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    return ([cell.strip() for cell in row] for row in reader)


def split_line(line: str, separator: str) -> Row:
    """The stripped cells of one line, as numpy.loadtxt parts it. " " stands for any white space."""
    line = line.replace("\0", "?").replace("\r", "")
    if separator == " ":
        line = " ".join(line.split())
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator), [])]


def number(value: object) -> float | None:
    """A cell's number: NaN if it is blank or NA, and None if it is other text.

    Thousands may be grouped. A lone comma or point is the decimal mark.
    """
    text = "" if value is None else unicodedata.normalize("NFKC", str(value)).strip()
    if text.lower() in NOT_MEASURED:
        return math.nan
    text = text.replace("\u2212", "-").replace("\u2019", "'")
    grouped = GROUPED.fullmatch(text)
    if grouped and (grouped[1] in " '" or text.count(",") + text.count(".") > 1):
        text = text.replace(grouped[1], "")
    try:
        return None if "_" in text else float(text.replace(",", "."))
    except ValueError:
        return None


def has_number(cells: Iterable[str]) -> bool:
    """Whether any of the cells holds a finite number."""
    return any(value is not None and math.isfinite(value) for value in map(number, cells))


def unit_of(field: str) -> str:
    """The key in METRES of the unit that ends a column's name, as in "Z (ft)"; empty if none."""
    found = UNIT_SUFFIX.search(field.strip().lower())
    return str(found.lastgroup).removeprefix("_") if found else ""


def without_unit(field: str) -> str:
    """A column's name in lower case, less any unit of length that ends it."""
    return UNIT_SUFFIX.sub("", field.strip().lower())


def is_unit_row(row: Sequence[str]) -> bool:
    """Whether a row has no number, and only dashes or mostly units or words in brackets."""
    cells = [cell for cell in row if cell.strip("-=")]
    units = sum(bool(_unit_in(cell)) or cell[0] + cell[-1] in ("()", "[]") for cell in cells)
    return 2 * units >= len(cells) and not has_number(cells)


def add_units(names: Sequence[str], unit_row: Sequence[str]) -> Row:
    """The names of a heading, each followed by the unit of length under it, as in "h (m)"."""
    pairs = zip_longest(names, map(_unit_in, unit_row[: len(names)]), fillvalue="")
    return [f"{name} ({unit})" if unit else name for name, unit in pairs]


def _unit_in(cell: str) -> str:
    """The unit that a cell holds alone; empty if it holds anything else."""
    return "" if without_unit(f"_{cell}") else unit_of(f"_{cell}")
