"""Safe handling of paths: inputs are never touched, and outputs appear whole or not at all."""

from __future__ import annotations

import errno
import os
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from functools import partial
from pathlib import Path
from types import TracebackType

from ..base.errors import CrownCutError, InputError, OutputError, OutputInUseError
from ..base.text import tr
from .cloud_indexes import stale_indexes
from .disk import (
    check_movable,
    is_disk_full,
    is_in_use,
    make_scratch_folder,
    move,
    remove_folder,
    retry_while_locked,
)
from .side_files import SHAPEFILE, with_side_files

# Caches and journals of the file being replaced, which would be applied to the new one.
STALE_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
STALE_SHAPEFILE_SUFFIXES = (*SHAPEFILE[1:], ".qix", ".sbn", ".sbx")


def check_readable(path: Path) -> None:
    """Refuse a path that is not a file that can be opened."""
    if path.is_dir():
        raise InputError(tr("{path} is a folder. Choose a file in it.").format(path=path))
    try:
        path.open("rb").close()
    except FileNotFoundError as error:
        raise InputError(tr("{path} does not exist. Check the path.").format(path=path)) from error
    except OSError as error:
        raise InputError(
            tr("{path} cannot be opened: {reason}. Check the path and its permissions.").format(
                path=path, reason=error.strerror
            )
        ) from error


class Outputs:
    """A run's output files. Each is drafted beside its target, and all move in on success.

    Reserve them before the work starts, so that a bad path fails at once.

    Windows replaces no file that is open. `released(target)` is a block within which the host has
    closed a target that it may close. It is entered only for a target that is open: once as a
    trial before the work, and once around the move.
    """

    def __init__(
        self,
        inputs: Iterable[Path] = (),
        released: Callable[[Path], AbstractContextManager[object]] = nullcontext,
    ) -> None:
        self._released = released
        # Their side files are looked for only once an output would replace a file.
        self._unexpanded_inputs = list(inputs)
        self._input_identities: set[object] = set()
        self._real_targets: set[str] = set()
        self._drafts: dict[Path, Path] = {}
        self._new_folders: list[Path] = []

    def __enter__(self) -> Outputs:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        try:
            if error is None:
                self.commit()
        finally:
            self._drop_drafts()
            for folder in reversed(self._new_folders):
                with suppress(OSError):
                    folder.rmdir()

    def commit(self) -> None:
        """Move the drafts in now."""
        with ExitStack() as stack:
            for target in self._drafts:
                with writing_explained(target):
                    stack.enter_context(self._closed(target))
            self._move_in()
        self._drop_drafts()

    def protect(self, inputs: Iterable[Path]) -> None:
        """Add inputs that were found only after some targets were reserved."""
        self._unexpanded_inputs += inputs
        for target in self._drafts:
            self.check_not_input(target)

    def sweep(self, more: Iterable[Path] = ()) -> None:
        """Remove what killed runs left of the targets and `more`. No other run may write them."""
        own = {draft.parent.name for draft in self._drafts.values()}
        targets = [*self._drafts, *more]
        prefixes = tuple(map(_draft_prefix, targets))
        for folder in {target.parent for target in targets}:
            for drafts in folder.glob(".crowncut-*"):
                if drafts.name.startswith(prefixes) and drafts.name not in own:
                    remove_folder(drafts)

    def reserve(self, target: Path) -> None:
        """Check that the target can be written, and make a folder for its draft."""
        self.check_not_input(target)
        with writing_explained(target):
            if os.path.realpath(target) in self._real_targets:
                raise OutputError(
                    tr("Two outputs are both {path}. Give each its own file.").format(path=target)
                )
            if target.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
            self.check_replaceable(target)
            for folder in reversed(target.absolute().parents):
                if folder.is_file():
                    reason = tr("{name} is a file and not a folder").format(name=folder.name)
                    raise NotADirectoryError(errno.ENOTDIR, reason)
                if not folder.exists():
                    folder.mkdir(exist_ok=True)
                    self._new_folders.append(folder)
            draft_folder = make_scratch_folder(target.parent, _draft_prefix(target))
        self._real_targets.add(os.path.realpath(target))
        self._drafts[target] = draft_folder / target.name

    def give_up(self, target: Path) -> None:
        """Leave a reserved target as it is."""
        remove_folder(self._drafts.pop(target).parent)

    def check_replaceable(self, target: Path) -> None:
        """Refuse a target whose present file is read-only, or is open in a program."""
        with writing_explained(target):
            if target.exists() and not os.access(target, os.W_OK):
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
            with self._closed(target):
                for path in self._old_files(target):
                    retry_while_locked(partial(check_movable, path), briefly=True)

    def check_not_input(self, target: Path) -> None:
        """Refuse a target that would replace an input or a part of one, under any name."""
        for path in (target, *_stale_files(target)):
            if self._is_input(path):
                raise OutputError(
                    tr(
                        "{path} is an input or a part of one, and inputs are never overwritten. "
                        "Choose another output path."
                    ).format(path=path)
                )

    @contextmanager
    def writing(self, target: Path) -> Iterator[Path]:
        """The draft to write in place of a reserved target. Files written beside it move too."""
        with writing_explained(target):
            yield self._drafts[target]

    def write_text(self, target: Path, text: str) -> None:
        """Draft a reserved target as UTF-8. A file's name in the text may not be valid Unicode."""
        with self.writing(target) as draft:
            draft.write_text(text, encoding="utf-8", errors="replace")

    def stale_indexes(self, target: Path) -> list[Path]:
        """QGIS's indexes of the cloud that the target replaces, less any that is an input."""
        return [index for index in stale_indexes(target) if not self._is_input(index)]

    def _is_input(self, path: Path) -> bool:
        identity = _identity(path)
        if identity is None:
            return False
        self._input_identities |= set(map(_identity, with_side_files(self._unexpanded_inputs)))
        self._unexpanded_inputs = []
        return identity in self._input_identities

    def _old_files(self, target: Path) -> list[Path]:
        """What is there now and goes when the target is replaced."""
        files = [path for path in (target, *_stale_files(target)) if path.is_file()]
        return [*files, *self.stale_indexes(target)]

    def _closed(self, target: Path) -> AbstractContextManager[object]:
        """A block within which the host does not hold the target open, if it can help it."""
        try:
            for path in self._old_files(target):
                check_movable(path)
        except PermissionError:
            return self._released(target)
        return nullcontext()

    def _drop_drafts(self) -> None:
        while self._drafts:
            remove_folder(self._drafts.popitem()[1].parent)

    def _move_in(self) -> None:
        """Rename the drafts to their targets. Old files step aside first, so it can be undone."""
        moved: list[tuple[Path, Path]] = []
        try:
            for target, draft in self._drafts.items():
                written = sorted(draft.parent.iterdir())
                replaced = [target.with_name(file.name) for file in written]
                for path in replaced:
                    self.check_not_input(path)
                replaced += [*_stale_files(target), *self.stale_indexes(target)] if written else []
                old_files = [path for path in dict.fromkeys(replaced) if path.exists()]
                moves = [(old, draft.with_name(f"{old.name}.old")) for old in old_files]
                moves += [(new, target.with_name(new.name)) for new in written]
                with writing_explained(target):
                    for source, place in moves:
                        move(source, place)
                        moved.append((source, place))
        except BaseException:
            for source, place in reversed(moved):
                with suppress(OSError):
                    move(place, source)
            raise


def _identity(path: Path) -> tuple[int, int] | str | None:
    """What two names of one file share; None if there is no such file."""
    try:
        status = Path(os.path.realpath(path)).stat()
    except (OSError, ValueError):
        return None
    # Some network drives number no file.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)


def _draft_prefix(target: Path) -> str:
    """How the name of the hidden folder that holds a target's draft begins."""
    return f".crowncut-{zlib.crc32(os.fsencode(target.name)):08x}-"


def _stale_files(target: Path) -> list[Path]:
    """The side files that must go when the target is replaced, whether or not they exist."""
    stale = [Path(f"{target}{ending}") for ending in STALE_ENDINGS]
    if target.suffix.lower() == ".shp":
        stale += [target.with_suffix(suffix) for suffix in STALE_SHAPEFILE_SUFFIXES]
    return stale


@contextmanager
def writing_explained(target: Path) -> Iterator[None]:
    """Turn a failure to write the target into an OutputError with a remedy."""
    try:
        yield
    except (CrownCutError, MemoryError):
        raise
    except Exception as error:  # On a full disk, each library raises an error of its own.
        if is_disk_full(error, target):
            raise OutputError(
                tr(
                    "{path} cannot be written: the disk is full. Make room on it, or choose a "
                    "folder on another."
                ).format(path=target)
            ) from error
        if not isinstance(error, OSError):
            raise
        if is_in_use(error):
            raise OutputInUseError(target) from error
        raise OutputError(
            tr(
                "{path} cannot be written: {reason}. Choose a folder that you can write to and "
                "that has room, and close the file in other programs."
            ).format(path=target, reason=error.strerror or error)
        ) from error
