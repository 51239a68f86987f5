"""Names with values in one line of text, as in "dbh=D130, plot=Placette"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

from .errors import InputError
from .parameters import Parameter, Value
from .text import tr

# A comma or a semicolon ends a value only before the next name, so a value may hold one.
BETWEEN = re.compile(r"[,;\n]\s*(?=[\w.]+\s*=)")
TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def parse_pairs(text: str, where: str) -> dict[str, str]:
    """The values by their names in lower case. `where` is what the user calls the text."""
    pairs: dict[str, str] = {}
    for pair in filter(None, BETWEEN.split(text.strip(",; \n"))):
        name, sign, value = (part.strip() for part in pair.partition("="))
        if not (name and sign and value) or "=" in value or name.lower() in pairs:
            message = tr(
                "{where} has {pair!r}. Give name=value, once for a name, with commas between."
            )
            raise InputError(message.format(where=where, pair=pair.strip()))
        pairs[name.lower()] = value
    return pairs


def parse_settings(text: str, allowed: Sequence[Parameter], where: str) -> dict[str, Value]:
    """The values of these settings, each of its own type. What is of none stays text."""
    kinds = {parameter.name: parameter for parameter in allowed}
    values: dict[str, Value] = {}
    for name, value in parse_pairs(text, where).items():
        if name not in kinds:
            message = tr("{where} has {name!r}, and takes only: {known}.")
            raise InputError(message.format(where=where, name=name, known=", ".join(kinds)))
        values[name] = kinds[name].respell(_typed(value, type(kinds[name].default)))
    return values


def _typed(text: str, kind: type[Value]) -> Value:
    """The text as a value of this type; else as a float, such as 50.0, or as it is."""
    if kind is str:
        return text
    if kind is bool:
        return TRUTHS.get(text.lower(), text)
    for each in kind, float:
        with suppress(ValueError):
            return each(text.replace(",", "."))
    return text
