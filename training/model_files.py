"""Writes fitted numbers in the format that core/learned/weights reads."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from plots import FOLDS

from crowncut.core.learned.weights import FOLDER, FORMAT, FORMAT_VERSION

CREDIT = (
    "Fitted in part on the crowns that were labelled for Weinstein et al. 2021 and Graves and "
    "Marconi 2020 (NEON, CC BY 4.0), and for Xi, Hopkinson and Chasmer 2024 (MIT). The confidence "
    "also uses the stems of Monnet 2011 (INRAE, GPL-3)"
)
MOST_AS_TEXT = 100_000  # More weights than this are packed in half precision.


def write_model(
    name: str,
    left_out: str,
    about: str,
    weights: Mapping[str, np.ndarray],
    *,
    architecture: str,
    credit: str = CREDIT,
    folds: Path = FOLDS,
) -> None:
    """Write the weights fitted without the site `left_out`; for "", as the shipped model.

    Give a new `architecture` whenever the code that runs the model reads its weights in a new way.
    """
    folder = folds / left_out if left_out else FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    head = {"format": FORMAT, "version": FORMAT_VERSION, "architecture": architecture}
    head.update(about=about, credit=credit)
    entries = [f" {json.dumps(key)}: {json.dumps(value)}" for key, value in head.items()]
    if sum(np.size(values) for values in weights.values()) > MOST_AS_TEXT:
        halves = {key: values.astype(np.float16) for key, values in weights.items()}
        np.savez_compressed(folder / f"{name}.npz", **halves)
    else:
        entries.append(' "weights": {\n' + ",\n".join(map(_as_text, weights.items())) + "\n }")
    (folder / f"{name}.json").write_text("{\n" + ",\n".join(entries) + "\n}\n")
    print(f"{name}: fitted without {left_out}" if left_out else f"{name}: fitted", flush=True)


def _as_text(entry: tuple[str, np.ndarray]) -> str:
    key, values = entry
    rows = json.dumps(np.round(np.asarray(values, float), 3).tolist())
    return f'  "{key}": ' + rows.replace("], ", "],\n   ")
