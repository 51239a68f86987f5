"""The table in a text file, under whatever titles and in whatever dialect it was saved."""

from __future__ import annotations

import csv
import io
from collections import Counter
from itertools import islice
from pathlib import Path

from ..errors import InputError
from ..job import Job
from ..text import tr
from .cells import number
from .decoding import decode

SAMPLE_ROWS = 200
UNITS = ("m", "cm", "mm", "ft")


def read_sheet(path: Path, job: Job) -> tuple[list[str], list[list[str]]]:
    """The column names and the rows. Titles, blank rows and repeated headings are left out."""
    text = decode(path.read_bytes())[0].replace("\0", "")
    try:
        separator = max("\t;|,", key=lambda mark: _fit(_split(text, mark, SAMPLE_ROWS)))
        rows = _split(text, separator, None)
    except csv.Error as error:
        raise InputError(
            tr("{name} is not a table ({reason}). Save it again as CSV.").format(
                name=path.name, reason=error
            )
        ) from error
    if not any(map(any, rows)):
        return [], []
    top = _heading(rows)
    names, body, skipped = list(rows[top]), [], [n + 1 for n in range(top) if any(rows[n])]
    for line, row in enumerate(rows[top + 1 :], top + 2):
        units = [cell.strip("()[]").lower() for cell in row]
        if not any(row):
            continue
        if line == top + 2 and all(u in UNITS or u in ("", "-") for u in units):
            for column, unit in enumerate(units[: len(names)]):
                names[column] += f" ({unit})" if unit in UNITS else ""
        elif row == rows[top] or (len(row) == 1 < len(names) and number(row[0]) is None):
            skipped.append(line)
        elif any(row[len(names) :]):
            raise InputError(
                tr(
                    "Line {line} of {name} has {found} cells, and its heading has {expected}. "
                    "Name every column, and quote cells that hold the separator."
                ).format(line=line, name=path.name, found=len(row), expected=len(names))
            )
        else:
            body.append((row + [""] * len(names))[: len(names)])
    if skipped:
        job.note(
            tr("Titles and notes in {name} that are left out: {count:,}, in lines {lines}.").format(
                name=path.name, count=len(skipped), lines=", ".join(map(str, skipped[:10]))
            )
        )
    unique: list[str] = []
    for column, name in enumerate(names, 1):
        unique.append(name if name and name not in unique else f"{name or 'field'}_{column}")
    return unique, body


def _split(text: str, separator: str, most: int | None) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    return [[cell.strip() for cell in row] for row in islice(reader, most)]


def _fit(rows: list[list[str]]) -> int:
    """How many rows share a width. Decimal commas part the data, but not the heading."""
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)


def _heading(rows: list[list[str]]) -> int:
    """The first row with names over most of the columns."""
    filled = [sum(map(bool, row)) for row in rows[:SAMPLE_ROWS]]
    usual = Counter(filter(None, filled)).most_common(1)
    for index, count in enumerate(filled):
        if count and count >= usual[0][0] and number(next(filter(None, rows[index]))) is None:
            return index
        if count > 1 and any(number(cell) is not None for cell in rows[index] if cell):
            break
    return next(
        (index for index, count in enumerate(filled) if count > 1),
        next(index for index, row in enumerate(rows) if any(row)),
    )
