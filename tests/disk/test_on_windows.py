"""Replacing results on Windows, which refuses to move an open file. CI runs this in Windows' Python under Wine."""

import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.processing_provider.storage import disk
from geodesy_toolbox.processing_provider.storage.draft import Draft, refuse_unwritable

pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows or Wine")

SHAPEFILE = ("out.shp", "out.dbf", "out.prj")


@contextmanager
def open_in_another_program(path):
    script = "import sys; file = open(sys.argv[1]); print(flush=True); sys.stdin.read()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, path], **pipes) as program:
        program.stdout.readline()
        yield


def open_here(path):
    return path.open()


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir()}


@pytest.fixture
def draft(tmp_path):
    """A new shapefile, which is about to replace an old one."""
    made = Draft(tmp_path / "out.shp")
    for name in SHAPEFILE:
        (tmp_path / name).write_text("old")
        made.file.with_name(name).write_text("new")
    return made


@pytest.mark.parametrize("hold", [open_here, open_in_another_program])
def test_an_open_file_is_refused_before_the_work(hold, draft, tmp_path):
    files = [tmp_path / name for name in SHAPEFILE]
    with hold(tmp_path / "out.dbf"), pytest.raises(InputError, match=r"out\.dbf' is open in a program"):
        refuse_unwritable(files)
    assert not any(map(disk.is_locked, files))


@pytest.mark.parametrize("held", SHAPEFILE)
def test_a_file_that_is_opened_during_the_work_costs_neither_result(held, draft, tmp_path):
    message = rf"{held}' could not be replaced.*saved as .*out_new\.shp"
    with open_in_another_program(tmp_path / held), pytest.raises(InputError, match=message):
        draft.publish()
    draft.discard()
    kept = {name.replace("out", "out_new"): "new" for name in SHAPEFILE}
    assert contents(tmp_path) == dict.fromkeys(SHAPEFILE, "old") | kept


def test_a_file_that_is_held_for_a_moment_is_waited_for(draft, tmp_path, monkeypatch):
    with (tmp_path / "out.dbf").open() as scanned:
        monkeypatch.setattr(disk.time, "sleep", lambda _: scanned.close())
        draft.publish()
        assert scanned.closed
    assert contents(tmp_path) == dict.fromkeys(SHAPEFILE, "new")


def test_sidecars_that_answer_to_two_spellings_are_replaced_once(draft, tmp_path):
    assert disk.same_file(tmp_path / "out.dbf", tmp_path / "OUT.DBF")
    draft.publish([tmp_path / "out.dbf", tmp_path / "out.DBF"])
    assert contents(tmp_path) == dict.fromkeys(SHAPEFILE, "new")


def test_a_read_only_file_is_refused(draft):
    draft.path.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        refuse_unwritable([draft.path])
