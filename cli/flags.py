"""Flags made from the declarations of settings."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.base.parameters import Group, Parameter, Value


class StoreOnce(argparse.Action):
    """The action of every flag that takes one value. argparse's own keeps the last, unsaid."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: str | Sequence[Any] | None,
        option_string: str | None = None,
    ) -> None:
        _check_once(self, namespace, values)
        setattr(namespace, self.dest, values)


class SwitchOnce(argparse.BooleanOptionalAction):
    """A pair of flags such as --spectra and --no-spectra, which may not both be given."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: str | Sequence[Any] | None,
        option_string: str | None = None,
    ) -> None:
        _check_once(self, namespace, option_string)
        super().__call__(parser, namespace, values, option_string)


def _check_once(action: argparse.Action, namespace: argparse.Namespace, value: object) -> None:
    first = vars(namespace).setdefault("first_values", {}).setdefault(action.dest, value)
    if first is not value and first != value:
        message = (
            f"it is given twice, as {first} and as {value}, and takes one value. Give it once."
        )
        raise argparse.ArgumentError(action, message)


def add_polygons(command: argparse.ArgumentParser, flag: str, words: str) -> None:
    """Add a flag for a file of polygons. It gives a list of paths, as it may be repeated."""
    words += " Repeat the flag to join several files."
    command.add_argument(flag, type=Path, action="append", default=[], metavar="FILE", help=words)


def add_flag(group: argparse._ActionsContainer, parameter: Parameter) -> None:
    """Add a setting's flag. One that is not given is absent from the options."""
    flag, default = "--" + parameter.name.replace("_", "-"), parameter.default
    stated = f"Default: {default} {parameter.unit}" if default != "" else ""
    text = f"{parameter.help} {stated}".strip().replace("%", "%%")
    if isinstance(default, bool):
        group.add_argument(flag, action=SwitchOnce, default=argparse.SUPPRESS, help=text)
    else:
        metavar = "|".join(parameter.choices) or ("N,N" if parameter.lists_classes else "N")
        kind = _whole_number if isinstance(default, int) else type(default)
        group.add_argument(flag, type=kind, metavar=metavar, default=argparse.SUPPRESS, help=text)


def _whole_number(text: str) -> float:
    """50 for "50" or "50.0". Any other number is left for its setting to refuse."""
    try:
        number = float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"invalid int value: {text!r}") from None
    return int(number) if number.is_integer() else number


def given_values(options: argparse.Namespace, group: type[Group]) -> dict[str, Value]:
    """The settings of a group that were given as flags, by name."""
    return {p.name: getattr(options, p.name) for p in group.parameters() if p.name in options}


def add_output(command: argparse.ArgumentParser) -> None:
    """Add -o FOLDER, which every command has."""
    command.add_argument(
        "-o", "--output", required=True, type=Path, metavar="FOLDER", help="Made if need be."
    )
