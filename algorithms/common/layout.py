"""Which of an algorithm's parameters its dialog shows, and in what order."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from .more_settings import hidden_inputs, more_settings_input
from .parameters import Definition

ADVANCED, HIDDEN = Definition.Flag.FlagAdvanced, Definition.Flag.FlagHidden
OPTIONAL = Definition.Flag.FlagOptional
SHOWN = "shown"  # The key, in the configuration of a model's step, of hidden names that it shows.

# Runs of names that several dialogs share.
CLOUD = "INPUT INPUT_FOLDER INPUT_RASTER CRS"
SITE = "MORE_INPUTS DTM GROUND MASK REMOVE_STRUCTURES"
READING = "HORIZONTAL_UNIT VERTICAL_UNIT COLUMNS"


class Layout(NamedTuple):
    """Names of parameters with spaces between, in the order in which people need them.

    A setting that is not named is hidden. Any other input that is not named is shown after those
    that are. A name that the algorithm lacks is passed over, so that algorithms can share a list.
    """

    plain: str
    advanced: str = ""
    hidden: str = ""  # Inputs that are no settings. Their values must be plain text.


def arrange(
    definitions: Sequence[Definition], layout: Layout | None, settings: Collection[str]
) -> list[Definition]:
    """The inputs, flagged and ordered: plain, advanced, and then hidden ones.

    If any is hidden, MORE_SETTINGS is added to set it by. `settings` are the settings' names.
    """
    if layout is None:
        return sorted(definitions, key=_tier)
    plain, advanced = layout.plain.split(), layout.advanced.split()
    order = [*plain, *advanced]
    hidden = {*settings, *layout.hidden.split()} - set(order)
    for definition in definitions:
        name, flags = definition.name(), definition.flags()
        if name in hidden:
            # The modeller saves a step without it, and fails to unfold one that is also advanced.
            definition.setFlags(flags & ~ADVANCED | HIDDEN | OPTIONAL)
        elif name in order:
            definition.setFlags(flags & ~ADVANCED if name in plain else flags | ADVANCED)
    if hidden:
        typed = [each for each in definitions if each.name() in hidden]
        definitions = [*definitions, more_settings_input(typed)]

    def place(definition: Definition) -> tuple[int, int]:
        name = definition.name()
        return _tier(definition), order.index(name) if name in order else len(order)

    return sorted(definitions, key=place)


def show(definitions: Iterable[Definition], names: Collection[str]) -> None:
    """Turn the hidden inputs of these names into advanced ones."""
    for definition in hidden_inputs(definitions):
        if definition.name() in names:
            definition.setFlags(definition.flags() & ~HIDDEN | ADVANCED)


def _tier(definition: Definition) -> int:
    return 2 if definition.flags() & HIDDEN else 1 if definition.flags() & ADVANCED else 0
