"""The warnings that sound clouds and canopy models get, by kind."""

from __future__ import annotations

import re
import warnings
from collections import defaultdict
from pathlib import Path

from common import markdown

import crowncut

NUMBER = re.compile(r"-?\d+([,.]\d+)*")
SENTENCE_END = re.compile(r"(?<=\.) ")
NAMED = 3  # Of the inputs with one kind of warning.


def table(data: Path) -> str:
    paths = sound_inputs(data)
    inputs_of = defaultdict(list)
    for path in paths:
        name = path.parent.name if path.stem in ("cloud", "chm") else path.stem
        for kind in _kinds(path) or ["No warning"]:
            inputs_of[kind].append(name)
    rows = [
        (kind, len(names), ", ".join(names) if len(names) <= NAMED else "")
        for kind, names in sorted(inputs_of.items(), key=lambda item: (-len(item[1]), item[0]))
    ]
    return markdown(["Warning", f"Runs, of {len(paths)}", "Inputs, if few"], rows)


def sound_inputs(data: Path) -> list[Path]:
    """Every cloud and canopy model of the plots, of more/ and of unlabelled/."""
    folders = [data / name for name in ("plots", "more", "unlabelled")]
    patterns = "*.laz", "chm*.tif"
    return sorted(path for folder in folders for each in patterns for path in folder.rglob(each))


def _kinds(path: Path) -> set[str]:
    """The first sentence of each warning or refusal, without its file's name and its numbers."""
    dtm = path.with_name("dtm.tif")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", crowncut.CrownCutWarning)
        try:
            crowncut.delineate(path, dtm=dtm if dtm.exists() else None, workers=1)
            texts = []
        except crowncut.CrownCutError as error:
            texts = [f"Refused: {error}"]
    texts += [str(each.message) for each in caught if each.category is crowncut.CrownCutWarning]
    firsts = (SENTENCE_END.split(text.replace(path.name, "FILE"))[0] for text in texts)
    return {NUMBER.sub("N", first) for first in firsts}
