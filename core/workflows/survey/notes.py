"""What many blocks have to say, in a few notes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...base.errors import InputError
from ...base.job import Job
from ...base.polygons import Polygons
from ...base.text import tr
from ...segmentation.refine.corrections import Corrections
from ...segmentation.refine.outcome import note_outcome
from ...terrain.class_notes import note_classes
from ..outputs import place_text
from .config import WorkerConfig
from .records import SegmentRecord, sum_counts
from .segment import Block

NUMBER = re.compile(r"-?\d[\d,.]*")

Notes = Sequence[tuple[str, bool]]  # Each one's text, and whether it is a warning.


def note_segmented_blocks(
    config: WorkerConfig, blocks: Sequence[Block], records: Sequence[SegmentRecord], job: Job
) -> list[str]:
    """Pass on the blocks' notes, and return their faults. What fails everywhere is a refusal."""
    done = [record for record in records if record["status"] == "done"]
    if records and not done:
        fullest = max(records, key=lambda record: record["points"])
        if fullest["status"] != "noise":
            raise InputError(fullest["reason"])
    for raster in ("dtm", "imagery"):
        if done and all(raster in record["missing"] for record in done):
            raise InputError(done[0]["missing"][raster])
    notes = [list(_notes_of(record)) for record in records]
    merge_notes(config, blocks, notes, job, done=[record["status"] == "done" for record in records])
    note_classes(sum_counts(record.get("classes", {}) for record in done), job)
    fault = tr("The block at {place}: {fault}")
    return [
        fault.format(place=place_text(block.bounds, config.frame), fault=record["reason"])
        for block, record in zip(blocks, records)
        if record["status"] == "fault"
    ]


def merge_notes(
    config: WorkerConfig,
    blocks: Sequence[Block],
    notes: Sequence[Notes],
    job: Job,
    *,
    done: Sequence[bool],
) -> None:
    """Note what each block says. Notes that differ only in their numbers come once.

    Such a note names the place of the first, unless all the blocks that are `done` say the same.
    """
    alike: dict[tuple[str, bool], list[tuple[int, str]]] = {}
    for number, of_block in enumerate(notes):
        for text, warning in dict.fromkeys((text, warning) for text, warning in of_block):
            alike.setdefault((NUMBER.sub("#", text), warning), []).append((number, text))
    for (_, warning), sayings in alike.items():
        first, text = sayings[0]
        everywhere = done[first] and len(sayings) == sum(done)
        if not everywhere or any(other != text for _, other in sayings):
            where = tr("(In the block at {place}; {count:,} of {total:,} blocks say the like.)")
            place = place_text(blocks[first].bounds, config.frame)
            text += " " + where.format(place=place, count=len(sayings), total=len(blocks))
        job.note(text, warning=warning)


def note_corrections(
    tops: Corrections,
    area: Polygons | None,
    blocks: Sequence[Block],
    records: Sequence[SegmentRecord],
    *,
    job: Job,
) -> None:
    """Say what became of the given tops or crowns, in the blocks that were segmented."""
    used = [block.step.load("used") for block in job.each(blocks)]
    if area:
        wanted = ~np.isfinite(tops.x + tops.y)
        wanted[~wanted] = area.hold(tops.x[~wanted], tops.y[~wanted], job)
        tops = tops[wanted]
    counts = sum((Counter(record["corrected"]) for record in records), Counter[str]())
    note_outcome(tops, np.concatenate([np.empty(0, np.int64), *used]), counts, job)


def _notes_of(record: SegmentRecord) -> Iterator[tuple[str, bool]]:
    if record["status"] == "no data":
        yield tr("No trees were looked for here.") + " " + record["reason"], True
    elif record["status"] == "noise":
        message = tr("Isolated points left out as noise: {count:,}.")
        yield message.format(count=record["points"]), False
    elif record["status"] == "done":
        yield from record["notes"]
        if "dtm" in record["missing"]:
            yield tr("The terrain model has no data here, so the ground is the cloud's own."), True
        if "imagery" in record["missing"]:
            yield tr("The imagery has no data here, so the lidar is used alone."), True
