import errno
import os
import sqlite3
import threading
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import pytest

from crowncut.core.base.errors import OutputError, OutputInUseError
from crowncut.core.io import disk
from crowncut.core.io.files import Outputs


def contents(folder):
    return {path.name: path.is_dir() or path.read_text() for path in folder.iterdir()}


def write_all(*targets, then=lambda: None):
    with Outputs() as outputs:
        for target in targets:
            outputs.reserve(target)
            with outputs.writing(target) as draft:
                draft.write_text("new")
                then()


def test_outputs_replace_old_ones_and_their_stale_caches(tmp_path):
    for name in ("a.tif", "a.tif.aux.xml", "mine.txt"):
        (tmp_path / name).write_text("old")
    write_all(tmp_path / "a.tif")
    assert contents(tmp_path) == {"a.tif": "new", "mine.txt": "old"}


def test_a_full_disk_leaves_the_old_output_and_no_new_folder(tmp_path):
    def fill():
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "a").write_text("old")
    for target in (tmp_path / "a", tmp_path / "new" / "deeper" / "b"):
        with pytest.raises(OutputError, match="cannot be written: the disk is full"):
            write_all(target, then=fill)
    assert contents(tmp_path) == {"a": "old"}


@pytest.fixture
def impatient(monkeypatch, windows_locks):
    monkeypatch.setattr(disk, "LOCK_SECONDS", 0.1)
    monkeypatch.setattr(disk, "BRIEF_SECONDS", 0.1)


def test_a_file_opened_during_the_work_undoes_the_outputs_that_had_moved_in(tmp_path, impatient):
    (tmp_path / "a").write_text("old")
    (tmp_path / "b").write_text("old")
    with pytest.raises(OutputInUseError) as caught, ExitStack() as held, Outputs() as outputs:
        for name in "acb":
            outputs.reserve(tmp_path / name)
            outputs.write_text(tmp_path / name, "new")
        held.enter_context((tmp_path / "b").open())
    assert caught.value.path == tmp_path / "b"
    assert contents(tmp_path) == {"a": "old", "b": "old"}


@pytest.mark.parametrize(("target", "held"), [("a.tif", "a.tif"), ("a.shp", "a.dbf")])
def test_an_open_output_is_refused_before_the_work(tmp_path, impatient, target, held):
    (tmp_path / held).write_text("old")
    refusal = pytest.raises(OutputError, match=f"{target} cannot be replaced while it is open")
    with (tmp_path / held).open(), refusal:
        Outputs().reserve(tmp_path / target)
    assert contents(tmp_path) == {held: "old"}


def test_a_database_that_is_open_but_can_be_written_is_refused(tmp_path, impatient):
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        database.execute("CREATE TABLE tops (height)")
        (tmp_path / "a.gpkg").open("rb+").close()
        with pytest.raises(OutputInUseError):
            Outputs().reserve(tmp_path / "a.gpkg")


@pytest.mark.parametrize("also_held_elsewhere", [False, True])
def test_a_host_may_close_its_own_file_for_the_move(tmp_path, impatient, also_held_elsewhere):
    target, seen = tmp_path / "a", []
    target.write_text("old")

    @contextmanager
    def released(path):
        shown.close()
        try:
            yield
        finally:
            seen.append(shown.enter_context(path.open()).read())

    with ExitStack() as shown, ExitStack() as other, Outputs(released=released) as outputs:
        shown.enter_context(target.open())
        outputs.reserve(tmp_path / "not open")
        if also_held_elsewhere:
            other.enter_context(target.open())
            with pytest.raises(OutputInUseError):
                outputs.reserve(target)
        else:
            outputs.reserve(target)
            outputs.write_text(target, "new")
    assert seen == (["old"] if also_held_elsewhere else ["old", "new"])


@pytest.mark.parametrize("held", ["old file before", "old file", "draft"])
def test_a_brief_lock_is_waited_out(tmp_path, windows_locks, held):
    def scan(path):
        threading.Timer(0.2, path.open().close).start()

    target = tmp_path / "a"
    target.write_text("old")
    with Outputs() as outputs:
        if held == "old file before":
            scan(target)
        outputs.reserve(target)
        with outputs.writing(target) as draft:
            draft.write_text("new")
        if held != "old file before":
            scan(draft if held == "draft" else target)
    assert contents(tmp_path) == {"a": "new"}


def test_drafts_lie_in_a_folder_with_no_permissions_of_its_own(tmp_path, monkeypatch):
    """From Python 3.12.4 the mode 0o700 sets an access list on Windows, which files then keep."""
    modes, mkdir = [], os.mkdir
    (tmp_path / "plain").mkdir()
    monkeypatch.setattr(os, "mkdir", lambda path, mode: (modes.append(mode), mkdir(path, mode)))
    with Outputs() as outputs:
        outputs.reserve(tmp_path / "a")
        with outputs.writing(tmp_path / "a") as draft:
            assert draft.parent.stat().st_mode == (tmp_path / "plain").stat().st_mode
    assert 0o700 not in modes


def test_a_folder_that_only_seems_writable_is_refused_at_once(tmp_path, monkeypatch):
    """On Windows os.access ignores access lists, and tempfile then tries one name after another."""
    tries = []

    def denied(path, *arguments, **options):
        tries.append(path)
        assert len(tries) == 1
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(os, "mkdir", denied)
    monkeypatch.setattr(Path, "mkdir", denied)
    with pytest.raises(OutputError, match="cannot be written: Access is denied"):
        Outputs().reserve(tmp_path / "a")


@pytest.mark.parametrize("name", ["a", "link", "new/../a"])
def test_an_input_is_refused_as_an_output_under_any_name(tmp_path, link, name):
    (tmp_path / "a").write_text("input")
    if name == "link":
        link(tmp_path / "link", tmp_path / "a")
    before = contents(tmp_path)
    with pytest.raises(OutputError, match="is an input"), Outputs([tmp_path / "a"]) as outputs:
        outputs.reserve(tmp_path / name)
    assert contents(tmp_path) == before


def test_two_outputs_cannot_share_a_file(tmp_path):
    with pytest.raises(OutputError, match="its own file"):
        write_all(tmp_path / "a", tmp_path / "a")
