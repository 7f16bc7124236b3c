import shutil
from pathlib import Path

import pytest

from tests.classroom.downloads import INPUTS, WRONG
from tests.classroom.results.outputs import snapshot, table, totals
from tests.support import BALLOON, SPEED, read, write


def test_the_folder_alone_grades_again_and_keeps_its_gradebook(grade, errbar):
    grade(
        write("a.zip", INPUTS["canvas.zip"]), "--late-penalty", "20%", "--gradebook", "canvas", "--roster", "roster.csv"
    )
    before = snapshot()
    for call in ((), ("set.yaml", "a.zip"), ("--student", "012"), ("set.yaml", "a.zip", "--student", "012")):
        status, said, _ = errbar("grade", *call, "--out", "out")
        assert (status, "--late-penalty 20% --gradebook canvas" in said, snapshot()) == (0, True, before)


def test_a_flag_is_changed_or_forgotten(grade, errbar):
    assert (
        totals(grade(write("a.zip", INPUTS["canvas.zip"]), "--late-penalty", "20%", "--gradebook", "canvas"))["libo"]
        == 0.4
    )
    assert "--late-penalty 20%" in errbar("grade", "--out", "out", "--student", "libo", "--late-penalty", "50%")[2]
    assert totals(grade("--late-penalty", "50%"))["libo"] == 0.25
    assert totals(grade("--forget", "late-penalty"))["libo"] == 0.5
    assert ("had --late-penalty 50%" in grade.said, Path("out/canvas.csv").exists()) == (True, True)
    grade("--forget", "all")
    assert not Path("out/canvas.csv").exists()


def test_columns_are_remembered_only_for_the_files_they_describe(grade):
    grade(write("a.csv", f"student,A,B\n007,{BALLOON},{SPEED}"), "--column", "2=balloon", "--column", "3=speed")
    assert totals(grade("a.csv")) == {"007": 2}
    assert totals(grade(write("b.csv", f"student,speed,balloon\n007,{SPEED},{BALLOON}"))) == {"007": 2}


def test_a_student_regraded_from_another_file_stays_so(grade):
    grade(write("a.csv", INPUTS["plain.csv"]))
    grade(write("b.csv", f"student,speed,balloon\n007,{WRONG},\n012,{SPEED},{BALLOON}\n"), "--student", "012")
    assert totals(grade()) == {"007": 2, "012": 2}
    assert totals(grade("a.csv")) == {"007": 2, "012": 0.5}
    assert "012 had been regraded from b.csv" in grade.said


def test_a_course_is_moved_whole_with_its_encoding(grade, errbar):
    grade(write("a.csv", f"student,speed\nЖ,{SPEED}".encode("cp1251")), "--encoding", "cp1251")
    Path("moved").mkdir()
    for name in ("out", "a.csv", "set.yaml"):
        shutil.move(name, "moved")
    assert errbar("grade", "--out", "moved/out")[0] == 0
    assert table("moved/out/grades.csv")[0]["student"] == "Ж"
    assert Path("moved/out/grades.csv").read_bytes().startswith(b"\xef\xbb\xbf")


@pytest.mark.parametrize(
    ("harm", "words"),
    [
        (lambda: Path("a.csv").unlink(), "a.csv, which is no longer there"),
        (lambda: Path("roster.csv").unlink(), "--forget roster"),
        (lambda: Path("out/.errbar-grade.json").unlink(), "no record of what to grade"),
        (lambda: write("out/.errbar-grade.json", '{"format": 1, "calls": [{"set": 3}]}'), "damaged"),
        (lambda: write("out/.errbar-grade.json", '{"format": 2}'), "newer errbar"),
    ],
)
def test_what_cannot_be_recalled_is_named(grade, errbar, harm, words):
    grade(write("a.csv", INPUTS["plain.csv"]), "--roster", "roster.csv")
    before = read("out/grades.csv")
    harm()
    status, _, error = errbar("grade", "--out", "out")
    assert (status, words in error, read("out/grades.csv")) == (2, True, before)
