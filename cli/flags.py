"""Flags made from the declarations of settings."""

from __future__ import annotations

import argparse
from pathlib import Path

from ..core.base.parameters import Group, Parameter, Value


def add_flag(group: argparse._ActionsContainer, parameter: Parameter) -> None:
    """Add a setting's flag. One that is not given is absent from the options."""
    flag, default = "--" + parameter.name.replace("_", "-"), parameter.default
    stated = f"Default: {default} {parameter.unit}" if default != "" else ""
    text = f"{parameter.help} {stated}".strip().replace("%", "%%")
    if isinstance(default, bool):
        action = argparse.BooleanOptionalAction
        group.add_argument(flag, action=action, default=argparse.SUPPRESS, help=text)
    else:
        metavar = "|".join(parameter.choices) or ("N,N" if parameter.lists_classes else "N")
        kind = type(default)
        group.add_argument(flag, type=kind, metavar=metavar, default=argparse.SUPPRESS, help=text)


def given_values(options: argparse.Namespace, group: type[Group]) -> dict[str, Value]:
    """The settings of a group that were given as flags, by name."""
    return {p.name: getattr(options, p.name) for p in group.parameters() if p.name in options}


def add_output(command: argparse.ArgumentParser) -> None:
    """Add -o FOLDER, which every command has."""
    command.add_argument(
        "-o", "--output", required=True, type=Path, metavar="FOLDER", help="Made if need be."
    )
