"""Writes the reference of algorithms and settings: build_reference.py FILE."""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from headless import headless_qgis
from qgis.core import QgsProcessingParameterDefinition

from crowncut.algorithms.common.base import GROUPS
from crowncut.algorithms.common.layout import ADVANCED, HIDDEN
from crowncut.algorithms.common.needs import DOWNLOAD
from crowncut.core.base.parameters import Group, Parameter
from crowncut.core.settings import WorkerSettings
from crowncut.provider.provider import ALGORITHMS

HEAD = """# Algorithms and settings

`make reference` writes this page from the code. In `qgis_process` an algorithm is `crowncut:<id>`.

What several algorithms take is described once, under [Shared parameters](#shared-parameters) and
[Settings](#settings). Inputs in **bold** are required, and every output is optional.

Each algorithm lists its inputs in the order of its dialog. Those listed as *only for scripts* have
no box there, but can be typed into [*More settings*](../guide/delineating.md#more-settings).
A choice has a `code` for scripts and files, and words that the dialog shows.
"""
SETTINGS_HEAD = """## Settings

The settings of *Delineate trees* are also flags of `crowncut delineate` (`MIN_HEIGHT` is
`--min-height`), and keys of a settings file (`min_height`).
"""
# For the groups of settings whose class's name makes a poor heading.
TITLES = {
    "Crown": "Outline",
    "Hwt": "HWT",
    "Mc": "MC",
    "Mcgc": "MCGC",
    "Rc": "RC",
    "Segment": "Segmentation",
    "VoxelNcut": "Voxel NCut",
}
FOR_SCRIPTS = "Only for scripts"
MOST_LISTED = 30  # Of those. A longer list is given as a rule.
SETTING_COLUMNS = ("Setting", "Default", "Allowed", "Meaning")


class Item(NamedTuple):
    """A result, or a parameter that is no setting."""

    name: str
    role: str
    meaning: str


class Entry:
    """What one algorithm takes and gives."""

    def __init__(self, kind: type) -> None:
        algorithm = kind()
        algorithm.initAlgorithm()
        self.id, self.title = algorithm.name(), algorithm.displayName()
        self.toolbox_group, self.summary = GROUPS[kind.group_key], kind.summary.split("\n\n")[0]
        settings = {setting.name.upper() for setting in algorithm.settings()}
        self.groups = declaring((*kind.setting_groups, WorkerSettings)) if settings else []
        self.items, self.required = [], set()
        self.places = defaultdict(dict)  # The label of each input, by its place and its name.
        for parameter in algorithm.parameterDefinitions():
            name, role = parameter.name(), "output" if parameter.isDestination() else "input"
            if role == "input" and name != DOWNLOAD:  # Its place depends on what is installed.
                self.places[place_of(parameter)][name] = parameter.description()
            if name not in settings:
                meaning = f"{parameter.description()}. {help_of(parameter)}"
                self.items.append(Item(name, role, meaning))
                optional = parameter.flags() & parameter.Flag.FlagOptional
                if role == "input" and not optional and parameter.defaultValue() is None:
                    self.required.add(name)
        self.items += [
            Item(output.name(), "result", output.description())
            for output in algorithm.outputDefinitions()
            if not algorithm.parameterDefinition(output.name())
        ]

    def name_of(self, item: Item) -> str:
        return f"**`{item.name}`**" if item.name in self.required else f"`{item.name}`"


def place_of(parameter: QgsProcessingParameterDefinition) -> str:
    if parameter.flags() & HIDDEN:
        return FOR_SCRIPTS
    return "Under *Advanced Parameters*" if parameter.flags() & ADVANCED else "In the dialog"


def help_of(parameter: QgsProcessingParameterDefinition) -> str:
    """A model offers some settings of its steps, and those are described as settings."""
    groups = (group for kind in ALGORITHMS for group in kind.setting_groups)
    is_setting = any(s.help == parameter.help() for group in groups for s in group.parameters())
    return "As the setting of this name." if is_setting else parameter.help()


def declaring(groups: Iterable[type[Group]]) -> list[type[Group]]:
    """Those of the groups and their bases that declare a setting, bases first."""
    bases = (base for group in groups for base in reversed(group.__mro__[:-1]))
    return [base for base in dict.fromkeys(bases) if declared(base)]


def declared(group: type[Group]) -> list[Parameter]:
    """The settings that a group does not inherit."""
    own = vars(group).get("__annotations__", {})
    return [setting for setting in group.parameters() if setting.name in own] if own else []


def title_of(group: type[Group]) -> str:
    name = group.__name__.removesuffix("Settings")
    return TITLES.get(name, re.sub(r"(?<=.)(?=[A-Z])", " ", name).capitalize())


def link(text: str, heading: str) -> str:
    """To a heading, whose anchor GitHub makes so."""
    anchor = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
    return f"[{text}](#{anchor})"


def group_link(group: type[Group]) -> str:
    first, *others = declared(group)
    if others:
        return link(title_of(group), f"{title_of(group)} settings")
    return link(f"`{first.name.upper()}`", f"setting {first.name}")


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> list[str]:
    """Its lines and an empty one; none if it has no rows."""
    first, *lines = ("| " + " | ".join(row) + " |" for row in (head, *rows))
    return [first, "|" + "---|" * (first.count("|") - 1), *lines, ""] if lines else []


def setting_rows(groups: Iterable[type[Group]]) -> Iterable[tuple[str, ...]]:
    for setting in (setting for group in groups for setting in declared(group)):
        allowed = re.sub(r"^(one of|a (whole )?number from) ", "", setting.expected())
        if setting.choices:
            allowed = "<br>".join(map("`{}`: {}".format, setting.choices, setting.words))
        default, meaning = (
            str(setting.default).lower() or "none",
            f"{setting.label}. {setting.help}",
        )
        if setting.per_step != 1:
            meaning += f" Each step up in `SENSITIVITY` multiplies it by {setting.per_step:.2g}."
        yield f"`{setting.name.upper()}`", default, allowed, meaning


def anchored_table(groups: list[type[Group]]) -> list[str]:
    """The settings of groups that several algorithms link to."""
    rows = (
        (f'<a id="setting-{name.strip("`").lower()}"></a>{name}', *rest)
        for name, *rest in setting_rows(groups)
    )
    return table(SETTING_COLUMNS, rows)


def shared_anchors(entries: list[Entry]) -> dict[Item, str]:
    """An anchor for each item of several algorithms, in order of name."""
    uses, seen = Counter(item for entry in entries for item in entry.items), Counter()
    anchors = {}
    for item in sorted(item for item in uses if uses[item] > 1):
        seen[item.name] += 1
        anchors[item] = f"{item.name.lower()}-{seen[item.name]}"
    return anchors


def input_links(
    entry: Entry, shared: dict[Item, str], shared_groups: list[type[Group]]
) -> dict[str, list[str]]:
    """The inputs by their place in the dialog, each with a link if it is described elsewhere."""
    inputs = {item.name: item for item in entry.items if item.role == "input"}
    anchors = {name: shared[item] for name, item in inputs.items() if item in shared}
    for group in filter(shared_groups.__contains__, entry.groups):
        anchors.update({each.name.upper(): f"setting-{each.name}" for each in declared(group)})

    def named(name: str) -> str:
        text = entry.name_of(inputs[name]) if name in inputs else f"`{name}`"
        return f"[{text}](#{anchors[name]})" if name in anchors else text

    links = defaultdict(list)
    for place, labels in entry.places.items():
        if place != FOR_SCRIPTS:
            links[place] = [f"{label} {named(name)}" for name, label in labels.items()]
        elif len(labels) <= MOST_LISTED:
            links[place] = list(map(named, labels))
        else:
            links[place] = [*map(named, filter(inputs.get, labels)), "every other setting below"]
    return links


def section(entry: Entry, shared: dict[Item, str], shared_groups: list[type[Group]]) -> list[str]:
    """One algorithm: links to what it shares, and tables of the rest."""
    lines = [f"### {entry.title}\n", f"`{entry.id}`. {entry.summary}\n"]
    links = input_links(entry, shared, shared_groups)
    placed = {name for labels in entry.places.values() for name in labels}
    for item in filter(shared.get, entry.items):
        if item.role != "input" or item.name not in placed:
            links[f"Shared {item.role}s"].append(f"[{entry.name_of(item)}](#{shared[item]})")
    for group in shared_groups:
        if group in entry.groups:
            links["Shared settings"].append(group_link(group))
    lines += [f"- {kind}: {' · '.join(names)}" for kind, names in links.items()] + [""] * bool(
        links
    )
    own = (item for item in entry.items if item not in shared)
    lines += table(("Name", "Role", "Meaning"), ((entry.name_of(i), *i[1:]) for i in own))
    own_groups = (group for group in entry.groups if group not in shared_groups)
    return lines + table(SETTING_COLUMNS, setting_rows(own_groups))


def settings_section(groups: list[type[Group]]) -> list[str]:
    single = [group for group in groups if len(declared(group)) == 1]
    lines = [SETTINGS_HEAD, "### Single settings\n", *anchored_table(single)]
    for group in groups:
        if group not in single:
            lines.append(f"### {title_of(group)} settings\n")
            lines += anchored_table([group])
    return lines


def page() -> str:
    entries = [Entry(kind) for kind in ALGORITHMS]
    shared = shared_anchors(entries)
    uses = Counter(group for entry in entries for group in entry.groups)
    shared_groups = [group for group in uses if uses[group] > 1]
    toolbox = defaultdict(list)
    for entry in entries:
        toolbox[entry.toolbox_group].append(entry)

    contents = (
        (name if entry is members[0] else "", link(entry.title, entry.title), f"`{entry.id}`")
        for name, members in toolbox.items()
        for entry in members
    )
    lines = [HEAD, *table(("Toolbox group", "Algorithm", "Id"), contents)]
    for name, members in toolbox.items():
        lines.append(f"## {name}\n")
        for entry in members:
            lines += section(entry, shared, shared_groups)
    rows = ((f'<a id="{anchor}"></a>`{item.name}`', *item[1:]) for item, anchor in shared.items())
    lines += ["## Shared parameters\n", *table(("Name", "Role", "Meaning"), rows)]
    return "\n".join(lines + settings_section(shared_groups))


if __name__ == "__main__":
    with headless_qgis():
        Path(sys.argv[1]).write_text(page(), encoding="utf-8")
