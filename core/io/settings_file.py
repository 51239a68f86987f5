"""Settings as a small, versioned JSON file."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path

from ..base.errors import InputError
from ..base.parameters import Value
from ..base.text import tr
from ..settings import Settings
from .stored import envelope, read_stored

FORMAT, FORMAT_VERSION = "crowncut-settings", 1


def settings_text(settings: Settings, calibration: Mapping[str, object] | None = None) -> str:
    """The content of a file that repeats a run. `calibration` is a record, and is never read."""
    content = {
        **envelope(FORMAT, FORMAT_VERSION),
        **({"calibration": calibration} if calibration else {}),
        "settings": settings.values(),
    }
    return json.dumps(content, indent=2)


def read_settings(path: Path) -> dict[str, Value]:
    """The checked values that a file sets. It may leave any out."""
    content = read_stored(path, FORMAT, FORMAT_VERSION, _not_settings)
    if not isinstance(content.get("settings"), dict):
        raise _not_settings(path, tr('it has no "settings"'))
    try:
        values = Settings.of(content["settings"]).values()
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error
    return {name: values[name] for name in content["settings"]}


def _not_settings(path: Path, reason: str) -> InputError:
    return InputError(
        tr(
            "{name} is not a CrownCut settings file ({reason}). "
            "Copy the block under Settings in a report into a new file."
        ).format(name=path.name, reason=reason)
    )
