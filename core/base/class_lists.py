"""Lists of LAS classes, as a user writes them: "2, 8, 20-22"."""

from __future__ import annotations

import re
from numbers import Integral

CLASSES = 256
RUN = re.compile(r"([0-9]{1,3})(?:-([0-9]{1,3}))?")


def parse_classes(value: object) -> list[int] | None:
    """The sorted classes in a text, a number or a list of numbers. None if it is no such list."""
    if isinstance(value, (list, tuple, set, frozenset, range)):
        if not all(isinstance(item, Integral) for item in value):
            return None
        value = ",".join(map(str, value))
    if not isinstance(value, (str, Integral)):
        return None
    classes: set[int] = set()
    for word in re.sub("[,;]", " ", "-".join(map(str.strip, str(value).split("-")))).split():
        run = RUN.fullmatch(word)
        if not run or not int(run[1]) <= int(run[2] or run[1]) < CLASSES:
            return None
        classes.update(range(int(run[1]), int(run[2] or run[1]) + 1))
    return sorted(classes)
