"""Faults that the user can mend. Hosts show the message and no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .text import tr


class CrownCutError(Exception):
    """A fault that you can mend, such as a file or a setting that cannot be used.

    Its message gives what was found, what was expected and what to do.

    Examples
    --------
    >>> import crowncut
    >>> try:
    ...     crowncut.delineate("plot.laz", min_height=-1)
    ... except crowncut.CrownCutError as error:
    ...     print(error)
    The setting min_height is -1. Give a number from 0.1 to 50 m.
    """


class CrownCutWarning(UserWarning):
    """Something that makes a result doubtful. The Python calls issue it through `warnings`.

    Examples
    --------
    >>> import warnings
    >>> import crowncut
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always", crowncut.CrownCutWarning)
    ...     result = crowncut.delineate("plot.laz", min_height=50)
    >>> str(caught[-1].message).split(". ")[0]
    'No trees of 50 m or more were found'
    """


class InputError(CrownCutError):
    """A file, layer or setting cannot be used."""


class NoDataError(InputError):
    """An input has nothing usable at one place. A survey goes on elsewhere."""


class UnfinishedError(InputError):
    """Parts of a survey could not be used. The results of the rest were written."""


class OutputError(CrownCutError):
    """A result cannot be written."""


class OutputInUseError(OutputError):
    """A result cannot be replaced, because a program has the file `path` open."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path

    def __str__(self) -> str:
        return tr(
            "{path} cannot be replaced while it is open. Close it in QGIS or any other program "
            "that shows it, or choose another output."
        ).format(path=self.path)


class MissingLibraryError(CrownCutError):
    """A Python library is not installed."""


class Cancelled(CrownCutError):
    """The user stopped the run."""


@contextmanager
def memory_explained() -> Iterator[None]:
    """Turn running out of memory into a fault with a remedy."""
    try:
        yield
    except MemoryError as error:
        raise CrownCutError(
            tr(
                "The memory ran out. Use fewer workers or a smaller tile size (TILE_SIZE). Only "
                "Delineate trees takes files that are larger than the memory."
            )
        ) from error
