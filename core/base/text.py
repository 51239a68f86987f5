"""The hook through which users' strings are translated. Translate first, format after."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str
_thousands = ","


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Mark for translation a constant that goes through `tr` where it is shown."""
    return text


def figure(value: float, form: str = ",") -> str:
    """A number in a format such as ",.1f", with the thousands separator of the user's language."""
    return format(value, form).replace(",", _thousands)


def size_text(size: float) -> str:
    """A number of bytes in the unit that shows it, as in "12.5 MB"."""
    for unit, each in ("TB", 1e12), ("GB", 1e9), ("MB", 1e6), ("kB", 1e3):
        if size >= each:
            return f"{size / each:.1f} {unit}"
    return f"{size:.0f} B"


def states_version(found: object, version: int) -> bool:
    """Whether a value of a JSON file is this version, as a number or in quotes."""
    return str(found).strip() in (f"{version}", f"{version}.0")


def set_translator(translate: Callable[[str], str], thousands: str = ",") -> None:
    """Let the host translate. Without one, text stays English."""
    global _translate, _thousands
    _translate = translate
    _thousands = thousands
