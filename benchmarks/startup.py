"""What loading the plugin adds to the start of QGIS. With a folder, it is the timed process."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from common import markdown

ROOT = Path(__file__).resolve().parents[1]
RUNS = 7


def table() -> str:
    """The ZIP, unpacked and started in new processes. Each first start has no bytecode."""
    first, later = [], []
    for _ in range(RUNS):
        with tempfile.TemporaryDirectory() as folder:
            build = [sys.executable, ROOT / "scripts/build_zip.py", folder]
            subprocess.run(build, check=True, capture_output=True)
            with zipfile.ZipFile(next(Path(folder).glob("*.zip"))) as archive:
                archive.extractall(folder)
            first.append(_start(folder))
            later.append(_start(folder))
    rows = (
        ("QGIS alone, with no window", [run["qgis"] for run in later]),
        ("Added by CrownCut", [run["plugin"] for run in later]),
        ("Added once, on installing, when Python compiles it", [run["plugin"] for run in first]),
    )
    return markdown(
        ("", "Elapsed (s)", "Processor time (s)"),
        [(name, *(f"{statistics.median(t):.3f}" for t in zip(*runs))) for name, runs in rows],
    )


def _start(folder: str) -> dict[str, list[float]]:
    environment = {"QT_QPA_PLATFORM": "offscreen", "QGIS_PREFIX_PATH": "/usr", "HOME": folder}
    command = ["/usr/bin/python3", __file__, folder]
    done = subprocess.run(command, env=environment, check=True, capture_output=True)
    return json.loads(done.stdout)


def _clocks() -> tuple[float, float]:
    return time.perf_counter(), time.thread_time()


def _between(start: tuple[float, float], end: tuple[float, float]) -> list[float]:
    return [later - earlier for earlier, later in zip(start, end)]


def _measure(folder: str) -> None:
    start = _clocks()
    from qgis.core import QgsApplication

    app = QgsApplication([], True, folder)
    app.initQgis()
    sys.path[:0] = [folder, str(Path(app.pkgDataPath(), "python", "plugins"))]
    from processing.core.Processing import Processing

    Processing.initialize()
    ready = _clocks()
    import crowncut

    plugin = crowncut.classFactory(None)
    plugin.initGui()
    print(
        json.dumps({"qgis": _between(start, ready), "plugin": _between(ready, _clocks())}),
        flush=True,
    )
    os._exit(0)  # QGIS may crash as Python frees it.


if __name__ == "__main__":
    _measure(sys.argv[1])
