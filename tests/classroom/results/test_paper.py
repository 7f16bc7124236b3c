"""A fault of the author's or ours is never the student's."""

import re

import pytest

from tests.classroom.results.outputs import table
from tests.classroom.sets import FAULTS, RIGHT, faulty_manifest
from tests.support import SPEED, read, write
from tutor.grading import grader

BOTH = f"{RIGHT['share']},{RIGHT['ratio']}"
ANSWERS = f"student,share,ratio\nana,{BOTH}\nbo,{BOTH}\n"


@pytest.mark.parametrize("faulty", FAULTS)
def test_a_question_with_no_right_answer_is_left_unmarked(grade, errbar, faulty):
    manifest = faulty_manifest(errbar, faulty)
    records = grade(write("a.csv", ANSWERS), "--solutions", "--gradebook", "moodle", problems=manifest)
    ana, bo = records["ana"], records["bo"]
    assert (ana["answers"][faulty]["status"], ana["points"][faulty]) == ("unmarked", None)
    assert (ana["status"], ana["total"], bo["status"], bo["total"]) == ("needs review", 1, "graded", 2)
    assert table("out/grades.csv")[0][faulty] == ""

    (row,) = table("out/review.csv")
    assert (row["student"], row["exercise"], row["reason"], row["score"]) == ("ana", faulty, "unmarked", "")
    assert f"For the author of {faulty}" in row["note"]
    assert f"Warning: {faulty} could not be marked for ana. The fault is in the question" in grade.said
    assert "count unreadable and unmarked answers as 0" in grade.said

    letter = read("out/feedback/ana.txt")
    assert f"{faulty}: not marked yet" in letter
    assert "Your instructor will mark this." in letter
    assert "author" not in letter
    assert "could not be read" not in letter
    assert "WORKED SOLUTIONS" in letter


def test_the_report_counts_it_apart(grade, errbar):
    grade(write("a.csv", ANSWERS), problems=faulty_manifest(errbar, "share"))
    words = " ".join(re.sub("<[^>]+>", " ", read("out/report.html")).split())
    assert "blank unreadable unmarked share 100% 1 0 0 0 0 1 ratio 100% 2 0 0 0 0 0" in words


@pytest.mark.parametrize("faulty", FAULTS)
def test_a_blank_is_not_held_against_the_student(grade, errbar, faulty):
    records = grade(write("a.csv", "student,share,ratio\nana,,\n"), problems=faulty_manifest(errbar, faulty))
    assert records["ana"]["points"] == {"share": 0, "ratio": 0, faulty: None}


def test_the_fault_is_reported_though_nothing_was_handed_in(grade, errbar):
    records = grade(write("a.csv", f"student,share,ratio\nbo,{BOTH}\n"), problems=faulty_manifest(errbar, "ratio"))
    assert records["ana"]["status"] == "missing"
    assert "the manifest gives ana cannot be used" in table("out/review.csv")[0]["note"]


def test_an_override_settles_it(grade, errbar):
    write("out/overrides.csv", "student,exercise,score,comment\nana,ratio,100%,\n")
    ana = grade(write("a.csv", ANSWERS), problems=faulty_manifest(errbar, "ratio"))["ana"]
    assert (ana["status"], ana["total"], ana["review"], "Warning" in grade.said) == ("graded", 2, [], False)


def test_a_failure_of_ours_is_unmarked(grade, monkeypatch):
    monkeypatch.setattr(grader, "best_marked", lambda *_, **__: 1 / 0)
    record = grade(write("a.csv", f"student,speed\n007,{SPEED}"), "--drop", "balloon")["007"]
    assert (record["status"], record["points"]) == ("needs review", {"speed": None})
    assert [flag["reason"] for flag in record["review"]] == ["unmarked"]
    assert "our fault" in read("out/review.csv")
    assert "could not be read" not in read("out/feedback/007.txt")
