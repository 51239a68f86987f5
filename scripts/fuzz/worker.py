"""Fuzzes one parser in the current folder: worker.py PARSER FOLDER SECONDS. run.py starts it."""

from __future__ import annotations

import faulthandler
import os
import random
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
import traceback
import warnings
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["crowncut"]):
    from parsers import PARSERS

    import crowncut
    from crowncut.core.base.errors import CrownCutError

from inputs import mutate, unpack
from record import Record

MAX_INPUT_BYTES = 16_384
SLOW_SECONDS, FATAL_SECONDS = 5, 30  # Of CPU time for one input.
LARGE_BYTES = 500_000_000  # More than the process had at the start.
SAVE_SECONDS = 2
# With these words a CRS names files, which PROJ would open unseen.
NAMES_A_FILE = re.compile(rb"(?i)init\s*=|grid|file|model")
OUTWARD_EVENTS = ("socket.", "subprocess.", "os.system", "os.exec", "os.posix_spawn", "urllib.")


class Trespass(BaseException):
    """A parser tried to reach something outside its folder."""


class Worker:
    """Runs one input at a time, and keeps the record."""

    def __init__(self, name: str, folder: Path, seconds: float) -> None:
        self.parser, self.record, self.seconds = PARSERS[name], Record.load(folder), seconds
        self.files = Path.cwd() / "files"
        self.libraries = (sys.prefix, sys.base_prefix, os.path.realpath(crowncut.__path__[0]))
        self.parsing, self.trespass = False, ""
        self.counted = self.saved = time.process_time()
        self.peak = peak_memory() + LARGE_BYTES

    def guard(self, event: str, arguments: tuple) -> None:
        """An audit hook. A parser may open its own files, and read those of Python's libraries."""
        if not self.parsing:
            return
        if event in ("open", "os.listdir", "os.scandir") and not isinstance(arguments[0], int):
            path = Path(os.path.realpath(os.fsdecode(arguments[0])))
            writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
            if any(map(path.is_relative_to, [self.files, *(() if writes else self.libraries)])):
                return
        elif not event.startswith(OUTWARD_EVENTS):
            return
        self.trespass = f"{event} {arguments!r}"
        raise Trespass(self.trespass)

    def run(self, data: bytes) -> None:
        """Give the parser one input. Whatever is neither a result nor a refusal is a finding."""
        if not data or (self.parser.reads_crs and NAMES_A_FILE.search(data)):
            return
        Path("input").write_bytes(data)  # For run.py, should this process die.
        shutil.rmtree(self.files, ignore_errors=True)
        path = unpack(data, self.parser.forms, self.files)
        started = time.process_time()
        signal.setitimer(signal.ITIMER_PROF, FATAL_SECONDS)
        try:
            self.parse(path)
            self.record.accepted += 1
        except CrownCutError:
            pass
        except KeyboardInterrupt:
            raise
        except BaseException as error:  # A panic in the LAZ decoder is not an Exception.
            self.record.add(kind_of(error), data, traceback.format_exc())
        if self.trespass:  # Even if the parser caught it.
            self.record.add("trespass", data, self.trespass)
        if (taken := time.process_time() - started) > SLOW_SECONDS:
            self.record.add("hang", data, f"{taken:.0f} s")
        if peak_memory() > self.peak:
            self.record.add("allocation", data, f"{peak_memory():,} bytes")
        self.count()

    def parse(self, path: Path) -> None:
        self.parsing = True
        try:
            self.parser.read(path)
        finally:
            self.parsing = False

    def count(self) -> None:
        """Add one execution to the record, and end the process once its time is up."""
        now = time.process_time()
        self.record.executions += 1
        self.record.seconds += now - self.counted
        self.counted = now
        done = self.record.seconds >= self.seconds
        if done or now - self.saved > SAVE_SECONDS:
            self.record.save()
            self.saved = now
        if done:
            os._exit(0)  # libFuzzer can be stopped only by the clock, or by a count.


def kind_of(error: BaseException) -> str:
    """The type of an error, and the last line of CrownCut that it passed."""
    frames = traceback.extract_tb(error.__traceback__)
    last = ([frame for frame in frames if "/core/" in frame.filename] or frames)[-1]
    return f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"


def peak_memory() -> int:
    """The most bytes that this process has had in use."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


def limit_memory() -> None:
    """Make a large allocation fail even if it is never filled, and so spare the machine."""
    mapped = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (mapped + 2 * LARGE_BYTES,) * 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def main() -> None:
    name, folder, seconds = sys.argv[1], Path(sys.argv[2]), float(sys.argv[3])
    warnings.simplefilter("ignore")
    parser = PARSERS[name]
    for number, seed in enumerate(parser.seeds()):
        (folder / "corpus" / f"seed-{number}").write_bytes(seed)
    worker = Worker(name, folder, seconds)
    os.environ["TMPDIR"] = tempfile.tempdir = str(worker.files)
    sys.addaudithook(worker.guard)
    faulthandler.register(signal.SIGPROF, chain=True)  # Says where it hung, and then ends it.
    limit_memory()

    def mutator(data: bytes, most: int, seed: int) -> bytes:
        return (mutate(data, random.Random(seed)) or atheris.Mutate(data, most))[:most]

    # libFuzzer's own limit is on the clock, which says little on a busy machine.
    flags = [f"-max_len={MAX_INPUT_BYTES}", "-timeout=3600", "-report_slow_units=3600"]
    atheris.Setup([name, *flags, str(folder / "corpus")], worker.run, custom_mutator=mutator)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
