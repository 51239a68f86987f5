"""Numbers and column names as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

NOT_MEASURED = frozenset(
    {"", "-", "--", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nd"}
)
GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
UNIT = re.compile(r"[\s_(\[]+(mm|cm|m|ft)[)\]]?$")


def number(value: object) -> float | None:
    """NaN if blank or NA, and None if no number. A lone comma or point is the decimal mark."""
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


def unit_of(field: str) -> str:
    """The unit of length that ends a column's name; empty if there is none."""
    found = UNIT.search(field.strip().lower())
    return found[1] if found else ""


def usual_field(fields: Sequence[str], usual: Sequence[str], units: Sequence[str]) -> str:
    """The first field with a usual name, whatever its case and accents, in one of these units."""
    names = {_plain(UNIT.sub("", f.strip().lower())): f for f in fields if unit_of(f) in units}
    names.update({_plain(field): field for field in fields})
    return next((names[word] for word in usual if word in names), "")


def _plain(field: str) -> str:
    letters = unicodedata.normalize("NFKD", field.lower())
    return "_".join(re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c))))
