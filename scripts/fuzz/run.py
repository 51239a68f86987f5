"""Fuzzes the parsers, one after another; see docs/development/contributing.md.

Each goes on until it has had its CPU seconds since its last new finding. A run that was stopped
goes on from where it was, unless the code has changed.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from record import Record

HERE = Path(__file__).resolve().parent
PARSERS = ("las", "text", "ply", "tables", "archives", "settings", "weights")
# GDAL goes by a file's content, and its other drivers open the files and URLs that one names.
DRIVERS = {"CSV", "XLSX", "ODS", "GTiff", "MEM", "Memory"}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="Keeps the corpus, findings and counts.")
    parser.add_argument("parsers", nargs="*", default=PARSERS, help=" ".join(PARSERS))
    parser.add_argument("--seconds", type=float, default=600, help="0 only shows the counts.")
    options = parser.parse_args()
    if unknown := set(options.parsers) - set(PARSERS):
        parser.error(f"There is no parser {min(unknown)}. Choose among: {', '.join(PARSERS)}.")
    found = False
    for name in options.parsers:
        folder = options.folder.resolve() / name
        if options.seconds:
            fuzz(name, folder, options.seconds)
        record = Record.load(folder)
        print(f"{name:9} {record}", flush=True)
        found |= bool(record.findings)
    return int(found)


def fuzz(name: str, folder: Path, seconds: float) -> None:
    """Run a worker until the time is up. The input on which it dies is a finding."""
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    record, code = Record.load(folder), code_digest()
    if record.code != code:
        shutil.rmtree(folder / "findings", ignore_errors=True)
        record = Record(folder, code)
        record.save()
    if record.seconds >= seconds:
        return
    command = [sys.executable, HERE / "worker.py", name, folder, str(seconds)]
    with tempfile.TemporaryDirectory() as scratch, (folder / "log").open("w") as log:
        done = subprocess.run(command, cwd=scratch, env=environment(), stdout=log, stderr=log)
        if done.returncode:
            ending, last = (
                (folder / "log").read_text(errors="replace")[-3000:],
                Path(scratch, "input"),
            )
            if not last.exists():
                sys.exit(f"The worker did not start:\n{ending}")
            Record.load(folder).add(f"death{done.returncode}", last.read_bytes(), ending)


def code_digest() -> str:
    """A text that changes with the code that is fuzzed, and with the harness."""
    files = sorted([*(HERE.parents[1] / "core").rglob("*.py"), *HERE.glob("*.py")])
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]


def environment() -> dict[str, str]:
    """One thread, no network for PROJ, and only those of GDAL's drivers that are needed."""
    import pyogrio
    import rasterio

    with rasterio.Env() as gdal:
        skipped = {*pyogrio.list_drivers(), *gdal.drivers()} - DRIVERS
    single = ("OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS", "MALLOC_ARENA_MAX")
    return {
        **os.environ,
        **dict.fromkeys(single, "1"),
        "GDAL_SKIP": ",".join(sorted(skipped)),
        "PROJ_NETWORK": "OFF",
        "RUST_BACKTRACE": "0",
        "PYTHONDONTWRITEBYTECODE": "1",
    }


if __name__ == "__main__":
    sys.exit(main())
