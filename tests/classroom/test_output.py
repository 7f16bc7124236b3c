"""A kill is simulated by copying the folder just before each change to it: no clean-up code gets to run."""

import os
import shutil
from pathlib import Path

import pytest

from tests.classroom.downloads import INPUTS, ROSTER
from tests.support import HOMEWORK, SPEED, read, write
from tutor.classroom.output import drafting, mend
from tutor.errors import TutorError

OWN = {"notes.txt": b"1", "feedback/mine.txt": b"2", "feedback/scans/007.png": b"3", "students/007/answers.txt": b"4"}


def contents(folder):
    return {
        file.relative_to(folder).as_posix(): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()
    }


def in_sight(folder):
    return {name: data for name, data in contents(folder).items() if not name.startswith((".errbar-w", ".errbar-r"))}


def kills(monkeypatch, action):
    """Each state of out/ that a kill could leave, as a folder beside it."""
    states = []

    def spy(real):
        def call(*arguments, **options):
            states.append(Path(shutil.copytree("out", f"killed{len(states)}")))
            return real(*arguments, **options)

        return call

    with monkeypatch.context() as patch:
        for holder, names in ((Path, ("rename", "replace", "unlink", "write_bytes")), (os, ("rmdir",))):
            for name in names:
                patch.setattr(holder, name, spy(getattr(holder, name)))
        action()
    return states


def as_out(state):
    shutil.rmtree("out")
    return state.rename("out")


@pytest.mark.parametrize("command", ["grade", "assign"])
def test_a_kill_at_every_step(errbar, monkeypatch, command):
    write("set.yaml", HOMEWORK)
    if command == "grade":
        first = (write("a.csv", INPUTS["plain.csv"]), "--gradebook", "canvas")
        second = (write("b.csv", f"student,speed\n007,{SPEED}\nnew,1"), "--gradebook", "moodle")
    else:
        first, second = ("--roster", write("a.csv", ROSTER)), ("--roster", write("b.csv", "student\nnew\nnewer"))
    errbar(command, "set.yaml", *first, "--out", "out")
    for name, data in OWN.items():
        write(f"out/{name}", data)
    old = contents("out")
    states = kills(monkeypatch, lambda: errbar(command, "set.yaml", *second, "--out", "out"))
    new, outcomes = contents("out"), []
    assert old != new
    for state in states:
        assert contents(state).items() >= OWN.items()
        assert all(data in (old.get(name), new.get(name)) for name, data in in_sight(state).items())
        shutil.copytree(state, "mended")
        mend(Path("mended"))
        outcomes.append([old, new].index(contents("mended")))
        shutil.rmtree("mended")
        as_out(state)
        assert (errbar(command, "set.yaml", *second, "--out", "out")[0], contents("out")) == (0, new)
    assert outcomes == sorted(outcomes)
    assert min(outcomes.count(0), outcomes.count(1)) > 5


def replace_all():
    with drafting(Path("out"), {"a", "gone"}) as draft:
        draft.write("a", "new")
        draft.write("sub/b", "new")


def test_a_file_made_after_the_kill_is_not_replaced(monkeypatch):
    write("out/a", "old")
    as_out(next(state for state in kills(monkeypatch, replace_all) if (state / ".errbar-ready").exists()))
    write("out/sub/b", "mine")
    with pytest.raises(TutorError, match="Move it away"):
        mend(Path("out"))
    assert read("out/sub/b") == "mine"


@pytest.mark.parametrize("obstacle", ["out/sub", "out/sub/b", "out/sub/b/c"])
def test_an_obstacle_stops_everything_before_anything_changes(obstacle):
    for name in ("out/a", "out/gone", obstacle):
        write(name, "old")
    before = contents("out")
    with pytest.raises(TutorError):
        replace_all()
    assert contents("out") == before


def test_nothing_outside_the_folder_is_removed():
    with drafting(Path("out"), {"../mine", str(Path(write("mine", "x")).resolve())}):
        pass
    assert read("mine") == "x"
