"""What every long function shares: progress, cancel, notes for the user, and the executor."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent import futures
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import TypeVar

from .blas import one_blas_thread
from .errors import Cancelled
from .text import tr

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1
GRACE_SECONDS = 0.6  # Two nested pools may each wait this long, and a cancel has 2 s.
MAX_DEFAULT_WORKERS = 8


@dataclass(frozen=True)
class Note:
    """Something that the user should know about a run."""

    text: str
    warning: bool = False
    # What it is made from, if a survey is to sum these over its blocks and say it once.
    counts: Mapping[str, int] | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Job:
    """`Job()` runs quietly on the calling thread.

    `on_progress` gets the fraction done and returns False to cancel. Both callbacks run on the
    calling thread only.
    """

    on_progress: Callable[[float], bool] = lambda fraction: True
    on_note: Callable[[Note], None] = lambda note: None
    executor: futures.Executor | None = None
    workers: int = 1
    notes: list[Note] = field(default_factory=list)
    span: tuple[float, float] = (0.0, 1.0)

    def part(self, start: float, end: float) -> Job:
        """The job for a step that takes progress from `start` to `end`."""
        return replace(self, span=(self._overall(start), self._overall(end)))

    def without_progress(self) -> Job:
        """The job for a step that can be cancelled, but leaves the progress at this job's end."""
        return self.part(1.0, 1.0)

    def forwards_only(self) -> Job:
        """The job whose progress never falls, for steps that take turns."""
        furthest = 0.0

        def on_progress(fraction: float) -> bool:
            nonlocal furthest
            furthest = max(furthest, fraction)
            return self.on_progress(furthest)

        return replace(self, on_progress=on_progress)

    def quiet(self) -> Job:
        """The job with its progress and threads, whose notes go only to a new list of its own."""
        return replace(self, on_note=lambda note: None, notes=[])

    def advance(self, fraction: float) -> None:
        """Report progress, and raise Cancelled if the user asked to stop."""
        if not self.on_progress(self._overall(fraction)):
            raise Cancelled(tr("Cancelled. No output was replaced."))

    def note(
        self, text: str, *, warning: bool = False, counts: Mapping[str, int] | None = None
    ) -> None:
        """Tell the user something, and keep it for the report."""
        self.notes.append(Note(text, warning, counts))
        self.on_note(self.notes[-1])

    def each(self, items: Iterable[Item]) -> Iterator[Item]:
        """The items of a loop that takes no share of the progress, but can be cancelled."""
        for item in items:
            self.advance(0.0)
            yield item

    def map(self, work: Callable[[Item], Outcome], items: Sequence[Item]) -> Iterator[Outcome]:
        """The outcomes in the order of the items. Few are in flight, which bounds memory."""
        if self.executor is None:
            for done, item in enumerate(items):
                self.advance(done / len(items))
                yield work(item)
        else:
            yield from self._map_on(self.executor, work, items)
        self.advance(1.0)

    def _map_on(
        self, executor: futures.Executor, work: Callable[[Item], Outcome], items: Sequence[Item]
    ) -> Iterator[Outcome]:
        waiting = iter(items)
        running: deque[futures.Future[Outcome]] = deque()
        try:
            for done in range(len(items)):
                room = 4 * self.workers - len(running)
                running.extend(executor.submit(work, item) for item in islice(waiting, room))
                self.advance(done / len(items))
                while not futures.wait([running[0]], POLL_SECONDS).done:
                    self.advance(done / len(items))
                yield running.popleft().result()
        finally:
            for future in running:
                future.cancel()

    def _overall(self, fraction: float) -> float:
        return self.span[0] + fraction * (self.span[1] - self.span[0])


@contextmanager
def on_threads(job: Job, workers: int = 0) -> Iterator[Job]:
    """The job with a pool of threads. Zero workers means one a core, up to eight."""
    if not workers:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        workers = min(cores or 1, MAX_DEFAULT_WORKERS)
    with one_blas_thread(), thread_pool(workers) as executor:
        yield replace(job, executor=executor, workers=workers)


@contextmanager
def thread_pool(threads: int) -> Iterator[futures.Executor]:
    """A pool that, after an exception, leaves behind the threads that are in a long call."""
    pool = futures.ThreadPoolExecutor(threads, thread_name_prefix="crowncut")
    try:
        yield pool
    except BaseException:
        pool.shutdown(wait=False, cancel_futures=True)
        closing = threading.Thread(target=pool.shutdown, daemon=True)
        closing.start()
        closing.join(GRACE_SECONDS)
        raise
    pool.shutdown()
