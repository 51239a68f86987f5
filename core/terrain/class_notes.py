"""What the user is told of a file's classes. It is made from counts, which a survey sums."""

from __future__ import annotations

from collections.abc import Mapping

from ..base.class_lists import CLASSES
from ..base.job import Job
from ..base.schemes import SCHEMES
from ..base.text import tr

# A count's name is one of these and a number, as in "lost 6".
LOST = "lost"  # The points of a class that were left out.
KEPT = "kept"  # Those of a class that stands for no trees, which were kept for their shape.
DOUBTED = "doubted"  # Over 0 if a class was left out, though it has the shape of crowns.
SCHEME = "scheme"  # Over 0 if the scheme at this place in SCHEMES played a part.
WITHHELD = CLASSES  # Stands for the flag, in place of a class.
MASKED = CLASSES + 1  # And this for the user's mask.
CLIFF = CLASSES + 2  # And this for the face of a cliff.


def note_classes(counts: Mapping[str, int], job: Job) -> None:
    """Say which scheme was used and what each class lost, and warn of classes that mislead."""
    lost, notes = by_number(counts, LOST), []
    for number in by_number(counts, SCHEME):
        message = tr("The classes were read by the scheme of {country}.")
        notes.append((message.format(country=tr(SCHEMES[number].name)), False))
    if lost:
        message = tr("Points left out for their class: {counts}.")
        notes.append((message.format(counts="; ".join(class_counts(lost))), False))
    for code, count in by_number(counts, KEPT).items():
        message = tr(
            "Class {code} stands for things other than trees, but its {count:,} points have the "
            "shape of foliage, so they count as vegetation. To leave them out, set "
            "IGNORED_CLASSES={code} in More settings (--ignored-classes {code})."
        )
        notes.append((message.format(code=code, count=count), True))
    for code in sorted(by_number(counts, DOUBTED).keys() & lost.keys()):
        message = tr(
            "Class {code} took out {count:,} points, and many have the shape of foliage. If they "
            "are trees, set TREE_CLASSES={code} in More settings (--tree-classes {code})."
        )
        if code == WITHHELD:
            message = tr(
                "The withheld flag took out {count:,} points, and many have the shape of foliage. "
                "If they are trees, clear the flag in the file."
            )
        notes.append((message.format(code=code, count=lost[code]), True))
    for place, (text, warning) in enumerate(notes):
        job.note(text, warning=warning, counts={} if place else dict(counts))


def by_number(counts: Mapping[str, int], kind: str) -> dict[int, int]:
    """The counts of one kind that are over 0, in the order of their numbers."""
    names = {int(name.split()[1]): name for name in counts if name.startswith(kind + " ")}
    return {number: counts[names[number]] for number in sorted(names) if counts[names[number]]}


def class_counts(counts: Mapping[int, int]) -> list[str]:
    """Each count of points by class, or of WITHHELD ones, in words."""
    withheld, in_class = tr("{count:,} withheld"), tr("{count:,} in class {code}")
    return [
        (withheld if code == WITHHELD else in_class).format(count=count, code=code)
        for code, count in counts.items()
    ]
