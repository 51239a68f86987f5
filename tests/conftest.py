import errno
import importlib.util
import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import replace
from importlib import metadata
from pathlib import Path

import laspy
import numpy as np
import pyproj
import pytest
import rasterio

import crowncut
from crowncut.core.accuracy.simulation.field_survey import true_dbh
from crowncut.core.accuracy.simulation.forest import SimulatedForest
from crowncut.core.accuracy.simulation.scan import sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import inventory_layers, truth_layers, write_scan
from crowncut.core.io.vectors.layers import add_to_geopackage

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(params=["rasterio", *(["gdal"] if importlib.util.find_spec("osgeo") else [])])
def each_raster_backend(request, monkeypatch):
    """Runs a test with rasterio, and again with GDAL's bindings where Python has them."""
    monkeypatch.setenv("CROWNCUT_RASTERS", request.param)
    return request.param


@pytest.fixture(scope="session")
def real_data():
    """The folder of real plots, which is not part of the repository."""
    folder = Path(os.environ.get("CROWNCUT_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "plots").is_dir():
        pytest.skip("no real plots here: set CROWNCUT_DATA to their folder")
    return folder


@pytest.fixture(scope="session")
def real_formats(real_data):
    """Clouds from other programs that laspy reads too: with lazrs 0.7, one fewer than we do."""
    paths = sorted((real_data / "formats").glob("*.la[sz]"))
    old = metadata.version("lazrs").startswith("0.7.")
    return [path for path in paths if not (old and path.name == "rlas_example.copc.laz")]


@pytest.fixture(scope="session")
def chablais(real_data):
    """A real plot: steep mixed mountain forest, with a CRS and a ground class."""
    return real_data / "plots" / "stems" / "Chablais3" / "cloud.laz"


@pytest.fixture(scope="session")
def survey():
    """A simulated 50 m plot of raw lidar."""
    return sample_forest(ForestSettings(size=50, density=8), Job())


@pytest.fixture(scope="session")
def sample_laz(survey, tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "sample.laz"
    write_scan(path, survey, Job())
    return path


@pytest.fixture(scope="session")
def estate(tmp_path_factory):
    """A simulated forest of four stands and nine field plots, and what delineating it gave.

    The folder has stands.gpkg, plots.gpkg, stems.gpkg, results/, and truth.gpkg with every stem.
    """
    folder = tmp_path_factory.mktemp("estate")
    settings = ForestSettings(size=150, density=3, stand_count=4, ground_class=True, gps_error=0)
    scan = sample_forest(settings, Job())
    write_scan(folder / "forest.laz", scan, Job())
    truth = truth_layers(scan)[0]
    truth = replace(truth, columns={"dbh": true_dbh(scan.forest, settings.seed)})
    layers = zip(("stands", "plots", "stems", "truth"), (*inventory_layers(scan, settings), truth))
    for name, layer in layers:
        add_to_geopackage(folder / f"{name}.gpkg", name, [layer])
    crowncut.delineate_survey(folder / "forest.laz", folder / "results", points=False)
    return folder


@pytest.fixture(scope="session")
def scan():
    """Scans rows of x, y, height, radius, crown base and conifer, planted on a square plot."""

    def scan(*trees, **settings):
        x, y, height, radius, base, conifer = np.array(trees, float).reshape(-1, 6).T
        stand = SimulatedForest(x, y, height, radius, base, conifer > 0, np.zeros(len(x), bool))
        settings = {"size": 30, "slope": 0, "ground_class": True, **settings}
        return sample_forest(ForestSettings(**settings), Job(), stand)

    return scan


@pytest.fixture(scope="session")
def planting():
    """Makes the rows for `scan` of young conifers, `count` by `count`, from 3 m off the corner."""

    def planting(heights=(0.7, 1.5), spacing=(2.0, 2.5), count=13):
        xy = 3.1 + np.mgrid[:count, :count].reshape(2, -1).T * spacing
        height = np.random.default_rng(0).uniform(*heights, len(xy))
        return np.c_[xy, height, 0.3 * height, 0.1 * height, np.ones(len(xy))]

    return planting


@pytest.fixture(scope="session")
def write_las():
    """Writes x, y and z, in the file's units, with any other dimensions by name."""

    def write(path, x, y, z, crs=None, *, version="1.2", scale=0.01, vlrs=(), extra=(), **more):
        header = laspy.LasHeader(version=version, point_format=6 if version == "1.4" else 1)
        header.scales = np.array([scale, scale, 0.01])
        header.offsets = np.array([np.floor(np.min(a)) if len(a) else 0 for a in (x, y, z)])
        header.vlrs.extend(vlrs)
        header.add_extra_dims(list(extra))
        if crs:
            header.add_crs(pyproj.CRS(crs))
        las = laspy.LasData(header)
        las.x, las.y, las.z = (np.asarray(axis, float) for axis in (x, y, z))
        for name, values in more.items():
            las[name] = values
        las.write(path)
        return path

    return write


@pytest.fixture(scope="session")
def photograph():
    """Writes what a camera sees of a simulated 30 m plot: each tree in its colour, on bare soil."""

    def photograph(path, survey, colours, pixel=0.25, crs="EPSG:32632", shift=0.0):
        stand, side = survey.forest, round(30 / pixel)
        x, y = np.meshgrid((np.arange(side) + 0.5) * pixel, 30 - (np.arange(side) + 0.5) * pixel)
        out = np.hypot(x[..., None] - stand.x, y[..., None] - stand.y) / stand.radius
        shown = np.where(out.min(axis=2) < 1, out.argmin(axis=2) + 1, 0)
        values = np.array(colours, np.float32)[shown].transpose(2, 0, 1)
        values *= np.random.default_rng(0).normal(1, 0.02, values.shape)
        place = rasterio.Affine(pixel, 0, 500_000 + shift, 0, -pixel, 5_200_030)
        profile = {"count": len(values), "dtype": "float32", "crs": crs, "transform": place}
        with rasterio.open(path, "w", "GTiff", side, side, **profile) as image:
            image.write(values)
        return path

    return photograph


@pytest.fixture
def windows_locks(monkeypatch):
    """A file that this process has open cannot be renamed, replaced or removed, as on Windows."""
    if sys.platform == "win32":
        return

    def is_open(path, folder):
        with suppress(OSError):
            status = os.stat(path, dir_fd=folder)
            for number in map(int, os.listdir("/dev/fd")):  # noqa: PTH208
                with suppress(OSError):
                    if os.path.samestat(status, os.fstat(number)):
                        return True
        return False

    def guarded(action):
        def guard(*paths, **options):
            if any(is_open(path, options.get("dir_fd")) for path in paths):
                error = PermissionError(errno.EACCES, "It is being used by another process")
                error.winerror = 32
                raise error
            return action(*paths, **options)

        return guard

    for owner in (os, Path):  # Up to Python 3.10, Path keeps its own hold on those of os.
        for name in ("rename", "replace", "unlink"):
            monkeypatch.setattr(owner, name, guarded(getattr(owner, name)))


@pytest.fixture
def link():
    """Makes a symbolic link, or skips the test where that cannot be done."""

    def link(path, target):
        with suppress(OSError):
            path.symlink_to(target)
        if not path.is_symlink():
            pytest.skip("no symbolic links here: Windows asks for a privilege, and Wine makes none")

    return link


class DaskCluster:
    """Real Dask processes on loopback. `preload` is Python that a process runs as it starts."""

    def __init__(self, folder):
        self.folder, self.address, self.scheduler, self.workers = folder, "", None, []

    def start_scheduler(self, preload="", **environment):
        card = self.folder / "scheduler.json"
        words = ["scheduler", "--port", "0", "--scheduler-file", card]
        self.scheduler = self._start(words, "Scheduler at", preload, environment)
        self._wait(self.scheduler, card, "}")
        self.address = json.loads(card.read_text())["address"]

    def add_worker(self, preload=""):
        words = ["worker", self.address, "--no-nanny", "--nthreads", "1", "--memory-limit", "0"]
        environment = {"OPENBLAS_NUM_THREADS": "2"}  # It is for CrownCut to hold this down.
        self.workers.append(self._start(words, "Registered to", preload, environment))

    def stop(self):
        for process in filter(None, (*self.workers, self.scheduler)):
            process.kill()
            process.wait()

    def _start(self, words, ready, preload, environment):
        command = [sys.executable, "-m", "dask", *words, "--host", "127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0"]  # Health pages are served regardless.
        command += ["--preload", preload] if preload else []
        environment = {**os.environ, "DASK_TEMPORARY_DIRECTORY": str(self.folder), **environment}
        log = self.folder / f"{words[0]}{len(self.workers)}.log"
        with log.open("w") as out:
            process = subprocess.Popen(
                command, stdout=out, stderr=out, cwd=self.folder, env=environment
            )
        self._wait(process, log, ready)
        return process

    def _wait(self, process, path, text):
        deadline = time.monotonic() + 120
        while not (path.exists() and text in path.read_text()):
            if process.poll() is not None or time.monotonic() > deadline:
                process.kill()
                pytest.fail(f"Dask did not start: see the logs in {self.folder}")
            time.sleep(0.05)


@pytest.fixture
def dask_cluster(request, tmp_path_factory):
    """A scheduler at `.address` and two `.workers`. With the parameter "unstarted", neither."""
    pytest.importorskip("distributed")
    cluster = DaskCluster(tmp_path_factory.mktemp("dask"))
    try:
        if getattr(request, "param", "") != "unstarted":
            cluster.start_scheduler()
            cluster.add_worker()
            cluster.add_worker()
        yield cluster
    finally:
        cluster.stop()
