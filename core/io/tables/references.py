"""Reference data as field crews hand them over: lists of ids, and numbers kept as text."""

from __future__ import annotations

import io
import math
import warnings
from pathlib import Path

import numpy as np

from ...base.arrays import FloatArray, IntArray
from ...base.errors import InputError
from ...base.job import Job
from ...base.text import tr
from ..decoding import decode
from ..files import check_readable
from .cells import number
from .table import Table


def read_point_ids(path: Path, cloud_name: str, point_count: int) -> IntArray:
    """A text file with the tree id of each of a cloud's points, one a line; 0 is no tree."""
    check_readable(path)
    expected = tr(
        "Expected one whole number a line, with no heading, for each of the {count:,} points of "
        "{cloud}, in their order. Export the ids again, or give a labelled LAS or LAZ file."
    ).format(count=point_count, cloud=cloud_name)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # An empty file is refused by its count.
            ids = np.loadtxt(
                io.StringIO(decode(path.read_bytes())[0], newline=None), ndmin=2, quotechar='"'
            )
    except ValueError as error:
        fault = tr("{name} is not a list of tree ids ({reason}).").format(
            name=path.name, reason=str(error)[:100].rstrip(".")
        )
        raise InputError(f"{fault} {expected}") from error
    odd = ids[~(np.abs(ids) <= 2**53) | (ids != np.floor(ids))]
    if ids.shape != (point_count, 1):
        fault = tr("{name} has {lines:,} lines, and {columns} on each.").format(
            name=path.name,
            lines=len(ids),
            columns=tr("one number") if ids.shape[1] == 1 else tr("several numbers"),
        )
    elif len(odd):
        fault = tr("{name} holds {value:g}.").format(name=path.name, value=odd[0])
    else:
        return ids[:, 0].clip(0).astype(np.int64)
    raise InputError(f"{fault} {expected}")


def numbers_in(table: Table, field: str, job: Job) -> FloatArray:
    """A field as floats, with NaN for blanks and, after a warning, for text that is no number."""
    table.check_marks(field)
    values = table.columns[field]
    numbers = np.full(len(values), math.nan)
    unreadable = []
    for row, value in enumerate(values):
        parsed = number(value)
        if parsed is None:
            unreadable.append(str(value).strip())
        else:
            numbers[row] = parsed
    if unreadable and np.isnan(numbers).all():
        raise InputError(
            tr(
                "The field {field} of {layer} holds text such as {example!r}, and no numbers. "
                "Choose a field of numbers."
            ).format(field=field, layer=table.name, example=unreadable[0])
        )
    if unreadable:
        job.note(
            tr(
                "Values in the field {field} of {layer} that are not numbers, and are taken as "
                "unknown: {count:,}, such as {example!r}."
            ).format(field=field, layer=table.name, count=len(unreadable), example=unreadable[0]),
            warning=True,
        )
    return numbers
