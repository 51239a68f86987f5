"""Tasks are nested functions, which travel by value: workers cannot import this module."""

import os
import socket
import sys
import time
from pathlib import Path

import pytest
from threadpoolctl import threadpool_info

from crowncut.core.base.errors import Cancelled, CrownCutError, InputError, MissingLibraryError
from crowncut.core.base.job import Job
from crowncut.core.workflows.survey import cluster
from crowncut.core.workflows.survey.executors import open_engine

pytestmark = pytest.mark.once
unstarted = pytest.mark.parametrize("dask_cluster", ["unstarted"], indirect=True)
KILL = 9  # SIGKILL. Windows ends a process as abruptly for it, with 9 as its status.
NO_CROWNCUT = "import sys; sys.modules['crowncut'] = None"
OTHER_VERSION = "import crowncut.core.base.version as version; version.VERSION = '0.0.1'"
IMPORT = "import crowncut.core.workflows.survey.cluster as cluster"
OTHER_SYSTEM = f"{IMPORT}; cluster.ON_WINDOWS = {sys.platform != 'win32'}"
BROKEN = f"{IMPORT}; cluster._WorkerRequirements.missing_path = lambda self: 1 / 0"


@pytest.fixture(autouse=True)
def nothing_is_logged(caplog, capfd):
    yield
    assert not caplog.get_records("call")
    assert not capfd.readouterr().err


@pytest.fixture
def run(tmp_path):
    def run(address, work=lambda item, job: item, items=(1,), job=None, inputs=()):
        job = job or Job()
        with open_engine(job, tmp_path / "token", address, inputs) as engine:
            return engine.run(work, items, job)

    return run


@pytest.fixture
def silent_address():
    """A port of our own that refuses connections, or after `listen` ignores them."""
    pytest.importorskip("distributed")
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        yield port, f"127.0.0.1:{port.getsockname()[1]}"


def appears(path):
    deadline = time.monotonic() + 30
    while not path.exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    return path.exists()


def test_workers_give_outcomes_in_order_and_faults_as_themselves(dask_cluster, run):
    def describe(item, job):
        blas = {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}
        return item, os.getpid(), blas

    def refuse(item, job):
        raise InputError("tile.laz is damaged.")

    items = [(len, str(number)) for number in range(20)]  # Dask's own notation for a task.
    echoed, processes, blas = zip(*run(dask_cluster.address, describe, items))
    assert list(echoed) == items
    assert set(processes) == {worker.pid for worker in dask_cluster.workers}
    assert all(threads == {1} for threads in blas)
    with pytest.raises(InputError, match=r"^tile\.laz is damaged\.$"):
        run(dask_cluster.address, refuse)


def test_a_killed_workers_tasks_are_finished_by_the_other(dask_cluster, run):
    victim = dask_cluster.workers[0].pid

    def square(item, job):
        if os.getpid() == victim:
            os.kill(victim, KILL)
        return item * item

    assert run(dask_cluster.address, square, range(12)) == [n * n for n in range(12)]
    assert abs(dask_cluster.workers[0].wait(30)) == KILL


def test_a_cancel_stops_the_task_on_its_worker(dask_cluster, run, tmp_path):
    def spin(item, job):
        (tmp_path / "begun").touch()
        try:
            while True:
                job.advance(0.5)
                time.sleep(0.01)
        except Cancelled:
            (tmp_path / "stopped").touch()

    with pytest.raises(Cancelled):
        run(dask_cluster.address, spin, job=Job(lambda done: not (tmp_path / "begun").exists()))
    assert appears(tmp_path / "stopped")


@unstarted
def test_a_task_that_keeps_killing_workers_is_explained(dask_cluster, run):
    dask_cluster.start_scheduler(DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES="0")
    dask_cluster.add_worker()
    with pytest.raises(CrownCutError, match=r"killed every Dask worker.*more memory"):
        run(dask_cluster.address, lambda item, job: os._exit(1))


@unstarted
def test_workers_are_waited_for_but_not_for_ever(dask_cluster, run, monkeypatch):
    dask_cluster.start_scheduler()
    job = Job(on_note=lambda note: dask_cluster.add_worker())
    assert run(dask_cluster.address, job=job) == [1]
    assert ["has no workers" in note.text for note in job.notes] == [True]

    monkeypatch.setattr(cluster, "NO_WORKERS_SECONDS", 0.5)
    with pytest.raises(CrownCutError, match="Every Dask worker has stopped"):
        run(dask_cluster.address, lambda item, job: os._exit(1))
    with pytest.raises(CrownCutError, match=r"No worker joined.*dask worker tcp://"):
        run(dask_cluster.address)


@unstarted
@pytest.mark.parametrize("fate", ["kill", "terminate", "suspend"])
def test_a_scheduler_that_dies_or_freezes_is_explained(dask_cluster, tmp_path, monkeypatch, fate):
    dask_cluster.start_scheduler()
    dask_cluster.add_worker()
    scheduler, job = dask_cluster.scheduler.pid, Job()

    def strike(item, job):
        import psutil

        getattr(psutil.Process(scheduler), fate)()
        time.sleep(60)

    with open_engine(job, tmp_path / "token", dask_cluster.address) as engine:
        if fate == "suspend":
            monkeypatch.setattr(cluster, "SILENCE_SECONDS", 2)
        with pytest.raises(CrownCutError, match="stopped answering"):
            engine.run(strike, range(9), job)


@unstarted
@pytest.mark.parametrize(
    ("preload", "words"),
    [
        (NO_CROWNCUT, "cannot load CrownCut"),
        (OTHER_VERSION, "has CrownCut 0.0.1"),
        (OTHER_SYSTEM, "on Windows and this machine does.*cannot share paths"),
        (BROKEN, "has this CrownCut, but failed a check .ZeroDivisionError"),
    ],
    ids=["none", "version", "system", "broken"],
)
def test_a_worker_that_cannot_serve_is_named(dask_cluster, run, preload, words):
    dask_cluster.start_scheduler()
    dask_cluster.add_worker(preload)
    with pytest.raises(CrownCutError, match=words) as caught:
        run(dask_cluster.address)
    assert "tcp://127.0.0.1:" in str(caught.value)
    assert dask_cluster.address not in str(caught.value)


@unstarted
@pytest.mark.parametrize(
    ("preload", "words"),
    [(NO_CROWNCUT, "cannot load CrownCut"), (OTHER_SYSTEM, ".*cannot share paths")],
    ids=["none", "system"],
)
def test_a_scheduler_that_cannot_serve_is_named(dask_cluster, run, preload, words):
    dask_cluster.start_scheduler(preload)
    with pytest.raises(CrownCutError, match=f"{dask_cluster.address} {words}"):
        run(dask_cluster.address)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")
def test_storage_that_is_not_shared_is_named(dask_cluster, run, tmp_path, monkeypatch):
    private = Path("/proc/self/cwd")  # Another folder in each process.
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tile.laz").touch()
    inputs = [tmp_path / "tile.laz"] * 99 + [private / "tile.laz"]
    with pytest.raises(CrownCutError, match=r"does not see /proc/self/cwd/tile\.laz.*shared"):
        run(dask_cluster.address, inputs=inputs)
    unshared = open_engine(Job(), private / "token", dask_cluster.address)
    with pytest.raises(CrownCutError, match=r"does not see /proc/self/cwd\. "), unshared:
        pass


@pytest.mark.parametrize("listens", [False, True])
def test_an_unreachable_scheduler_is_explained(silent_address, run, monkeypatch, listens):
    port, address = silent_address
    if listens:
        port.listen()
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.5)
    with pytest.raises(CrownCutError, match=f"No Dask scheduler can be reached at tcp://{address}"):
        run(address)


def test_connecting_can_be_cancelled(silent_address, run, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 1)
    answers = iter([True, True, False])
    with pytest.raises(Cancelled):
        run(silent_address[1], job=Job(lambda done: next(answers)))


@pytest.mark.parametrize(
    "address", [" ", "host", "tcp://:8786", "host:port", "host:99999", "http://host:8787", "[::1"]
)
def test_a_malformed_address_is_refused(run, monkeypatch, address):
    monkeypatch.setitem(sys.modules, "distributed", None)  # Nothing can be dialled.
    with pytest.raises(InputError, match="tcp://HOST:8786"):
        run(address)


def test_a_missing_dask_is_explained(silent_address, run, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(MissingLibraryError, match=r"'pip install distributed'"):
        run(silent_address[1])
    assert not (tmp_path / "token").exists()
