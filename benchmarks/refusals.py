"""How quickly the command line refuses bad inputs, with its memory capped. Linux only."""

from __future__ import annotations

import os
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import laspy
import numpy as np
import pyproj
import rasterio
from common import markdown

CAP = 2 * 10**9
CAPPED = f"""
import resource
resource.setrlimit(resource.RLIMIT_AS, ({CAP}, {CAP}))
from crowncut.cli import run
run()
"""
WEST, SOUTH, CRS = 500_000, 5_200_000, "EPSG:32632"
# What is false, with its place in a LAS 1.4 header, its type and its value.
LIES = {
    "4 billion points": (247, "<Q", 4 * 10**9),
    "10¹⁸ points": (247, "<Q", 10**18),
    "no points": (247, "<Q", 0),
    "points of 65,535 bytes": (105, "<H", 65_535),
    "points that start at 4 GB": (96, "<I", 4 * 10**9),
    "4 billion records": (100, "<I", 4 * 10**9),
    "4 billion extended records": (243, "<I", 4 * 10**9),
    "a scale of 10³⁰⁰": (131, "<d", 1e300),
}


def table() -> str:
    rows = []
    with tempfile.TemporaryDirectory() as name:
        for label, words, expected in _cases(Path(name)):
            command = [sys.executable, "-c", CAPPED, "delineate", *words, "-o", f"{name}/out"]
            start = time.perf_counter()
            done = subprocess.run(
                [*map(str, command), "--workers", "2"],
                capture_output=True,
                text=True,
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
            )
            seconds = time.perf_counter() - start
            if done.returncode != 2 or expected not in done.stderr:
                raise SystemExit(f"{label} was not refused as expected:\n{done.stderr}")
            rows.append((label, f"{seconds:.1f}"))
    return markdown(["Input", "Seconds"], rows)


def _cases(folder: Path) -> Iterator[tuple[str, list[Any], str]]:
    """A label, the arguments, and words that the refusal must hold."""
    for label, (place, kind, value) in LIES.items():
        path = _cloud(folder / "lie.laz")
        data = bytearray(path.read_bytes())
        struct.pack_into(kind, data, place, value)
        path.write_bytes(data)
        yield f"False header: {label}", [path], "damaged"
    path = _cloud(folder / "cut.laz")
    path.write_bytes(path.read_bytes()[:100_000])
    yield "A cloud that is cut short", [path], "damaged"
    yield "A cloud in degrees", [_cloud(folder / "a.laz"), "--crs", "EPSG:4326"], "degrees"
    yield "0.005 points/m²", [_cloud(folder / "thin.laz", 300, 450)], "points/m²"
    yield "400,000 points/m²", [_cloud(folder / "dense.laz", 0.5)], "points/m²"
    for label, option, side, bands, pixel, expected in [
        ("An image of 5,000 bands", "--imagery", 50, 5000, 1.0, "bands"),
        ("An image with pixels of 0.5 mm", "--imagery", 100_000, 3, 0.0005, "pixels"),
        ("A terrain model of 625 million cells", "--dtm", 25_000, 1, 0.002, "limit"),
    ]:
        path = _raster(folder / "a.tif", side, bands, pixel)
        yield label, [folder / "a.laz", option, path], expected


def _cloud(path: Path, side: float = 50, count: int = 100_000) -> Path:
    """Flat ground, with every other point in a canopy."""
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.offsets, header.scales = np.array([WEST, SOUTH, 0.0]), np.full(3, 0.001)
    header.add_crs(pyproj.CRS(CRS))
    las, is_ground = laspy.LasData(header), np.arange(count) % 2 == 0
    x, y, z = np.random.default_rng(0).random((3, count))
    las.x, las.y, las.z = WEST + side * x, SOUTH + side * y, np.where(is_ground, 0, 10 + z)
    las.classification = 1 + is_ground
    las.write(path)
    return path


def _raster(path: Path, side: int, bands: int, pixel: float) -> Path:
    """No pixel is written, so the file is small."""
    place = rasterio.Affine(pixel, 0, WEST, 0, -pixel, SOUTH + 50)
    layout = {"tiled": True, "sparse_ok": True, "crs": CRS, "transform": place, "dtype": "uint8"}
    rasterio.open(path, "w", "GTiff", side, side, bands, **layout).close()
    return path
