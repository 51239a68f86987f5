"""F1 of every method on the real plots, by the independent score.py.

Each plot is run with the models that were fitted without its site.
"""

from __future__ import annotations

import contextlib
import io
import json
import multiprocessing
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from common import markdown
from plots import Plot

from crowncut.cli import main
from crowncut.core.segmentation.methods.registry import METHODS


def delineate(words: list[str]) -> None:
    words = [*words, "--models", str(Plot(Path(words[0]).parent).models.folder)]
    with contextlib.redirect_stderr(io.StringIO()) as notes:
        status = main(["delineate", *words, "--workers", "1", "--quiet"])
    if status:
        raise RuntimeError(f"crowncut delineate {' '.join(words)}: {notes.getvalue()}")


def scores(data: Path, *flags: str, image: str = "") -> dict[str, float]:
    """F1 by set, and the mean, with these flags, and with `image` on the plots that have it."""
    plots = data / "plots"
    fresh = multiprocessing.get_context("spawn")  # A fork would hang in the LAZ reader's threads.
    with tempfile.TemporaryDirectory() as results, ProcessPoolExecutor(2, fresh) as pool:
        runs = [
            [str(plot / "cloud.laz"), "-o", str(results / plot.relative_to(plots)), *flags]
            + (["--imagery", str(plot / image)] if (plot / image).is_file() else [])
            for plot in sorted(plots.glob("*/*"))
        ]
        list(pool.map(delineate, runs))
        command = [sys.executable, data.parent / "score.py", results, "--plots", plots]
        *sets, mean = subprocess.check_output(command, text=True).splitlines()
    f1 = {line.split()[0]: json.loads(line.split(maxsplit=1)[1])["f1"] for line in sets}
    return {**f1, "mean": float(mean.split()[-1])}


def table(data: Path) -> str:
    found = {method: scores(data, "--method", method) for method in METHODS}
    rows = ([f"`{name}`", *(f"{f1:.3f}" for f1 in row.values())] for name, row in found.items())
    return markdown(["Method", *found["auto"]], rows)
