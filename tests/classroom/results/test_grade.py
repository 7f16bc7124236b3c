import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.classroom.downloads import FILE_A, INPUTS, WRONG, zipped
from tests.classroom.results.outputs import snapshot, table, totals
from tests.support import BALLOON, HOMEWORK, SPEED, read, write
from tutor import check, load_set
from tutor.classroom.assignment import read_manifest
from tutor.classroom.results import writing


@pytest.mark.parametrize("name", INPUTS)
def test_every_kind_of_input(grade, name):
    assert totals(grade(write(name, INPUTS[name]), "--roster", "roster.csv")) == {"007": 2, "012": 0.5, "099": None}
    assert [row["total"] for row in table("out/grades.csv")] == ["2", "0.5", ""]
    assert re.search("(missing|unfinished): 099", grade.said)


def test_answers_are_as_check_gives_them(grade):
    found = grade(write("a.csv", INPUTS["plain.csv"]), "--solutions")["012"]["answers"]["speed"]
    assert found == check(load_set("set.yaml")["speed"], WRONG).to_dict()
    assert all(
        words in read("out/feedback/012.txt")
        for words in (f"You typed: {WRONG}", "uncertainty wrong", "v = 8.68 ± 0.06")
    )


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (f"student,speed,Speed\n007,{SPEED},{SPEED}", "could both answer speed"),
        (f"student,speed of the balloon\n007,{SPEED}", "speed or balloon"),
        (f"student,speed,Task B\n007,{SPEED},{BALLOON}", "--column 3=balloon"),
        (f"who,speed\n007,{SPEED}", "--student-column"),
        (f"student,time,speed\n007,3/4/2026 9:00,{SPEED}\n007,4/3/2026 9:00,{WRONG}", "--dates"),
    ],
)
def test_a_doubt_stops_and_names_the_choices(errbar, text, named):
    status, _, error = errbar("grade", write("s.yaml", HOMEWORK), write("a.csv", text), "--out", "out")
    assert (status, named in error, Path("out").exists()) == (2, True, False)


def test_flags_settle_columns(grade):
    write("a.csv", f"who,A,B\n007,{BALLOON},{SPEED}")
    assert totals(grade("a.csv", "--student-column", "who", "--column", "A=balloon", "--column", "3=speed")) == {
        "007": 2
    }


@pytest.mark.parametrize(
    ("flags", "total"),
    [
        ([], 0.5),
        (["--attempt", "first"], 0.4),
        (["--attempt", "best"], 1),
        (["--due", "2026-03-03", "--late-penalty", "10%/day"], 0.35),
        (["--due", "2026-03-06 07:00 -05:00", "--late-penalty", "50%", "--timezone", "UTC"], 0.5),
        (["--due", "2026-03-01", "--late-penalty", "100%", "--attempt", "best"], 0.4),
        (["--drop", "speed"], 0),
    ],
)
def test_attempts_and_lateness(grade, flags, total):
    write(
        "a.csv",
        (
            f"student,submitted,speed\n007,2026-03-06 11:00,{WRONG}\n007,2026-03-01 23:00,8.68 m/s\n007,2026-03-02 "
            f"11:00,{SPEED}"
        ),
    )
    assert totals(grade("a.csv", *flags)) == {"007": total}


def test_bad_submissions_stop_nothing_and_all_are_accounted_for(grade):
    bad = {
        "pdf.pdf": b"%PDF-1.4",
        "empty.txt": b"",
        "binary.txt": bytes(range(256)),
        "huge.txt": b"x" * 2_000_000,
        "essay.txt": b"Hello",
    }
    records = grade(
        write("a.zip", zipped({**bad, "../../escape.txt": FILE_A, "unread.txt": "speed: idk", ".DS_Store": "x"}))
    )
    assert {name: each["status"] for name, each in records.items()} == {
        **{Path(name).stem: "unusable" for name in bad}, "escape": "graded", "unread": "needs review"
    }  # fmt: skip
    assert "Read 8 rows or files: 5 unusable, 2 marked, 1 ignored." in grade.said
    assert "could not be read" in read("out/feedback/pdf.txt")
    assert table("out/grades.csv")[-1]["speed"] == ""
    assert not list(Path("..").glob("escape*")) + list(Path("../..").glob("escape*"))


def test_a_row_split_by_a_comma_is_not_marked_wrong(grade):
    assert grade(write("a.csv", "student,speed\n007,8,68 ± 0,06 m/s\n"))["007"]["status"] == "unusable"


def test_students_text_stays_text(grade):
    write("a.csv", 'student,speed\n=cmd|x,"@SUM(1)"\n../<script>x</script>,<img src=x>\x1b[2J\n')
    grade("a.csv")
    cells = [cell for name in ("grades", "review") for row in table(f"out/{name}.csv") for cell in row.values()]
    assert "'=cmd|x" in cells
    assert not any(cell.startswith(("=", "@", "+", "-")) for cell in cells)
    assert not re.search("<script|<img", "".join(map(read, Path("out").rglob("*.html"))))
    assert "\x1b" not in grade.said + "".join(map(read, Path("out/feedback").iterdir()))
    assert sorted(file.suffix for file in Path("out/feedback").iterdir()) == [".html", ".html", ".txt", ".txt"]


def test_overrides_survive_and_one_student_is_regraded(grade):
    grade(write("a.csv", INPUTS["plain.csv"]))
    write("out/overrides.csv", "student,exercise,score,comment\n012,balloon,50%,Handed in on paper\n")
    for _ in range(2):
        assert totals(grade("a.csv")) == {"007": 2, "012": 1}
    assert "Handed in on paper" in read("out/feedback/012.txt")
    assert totals(grade(write("b.csv", f"student,speed,balloon\n007,,\n012,{SPEED},\n"), "--student", "012")) == {
        "007": 2,
        "012": 1.5,
    }


def test_gradebooks(grade):
    grade(
        write("a.csv", INPUTS["plain.csv"] + f"stranger,{SPEED},\n"),
        "--roster",
        "roster.csv",
        "--gradebook",
        "canvas",
        "--gradebook",
        "moodle",
    )
    assert read("out/moodle.csv") == "Email address,Homework 1\na@example.edu,2\nb@example.edu,0.5\n"
    assert [(row["Student"], row["ID"], row["Homework 1"]) for row in table("out/canvas.csv")] == [
        ("Points Possible", "", "2"), ("007", "11", "2"), ("012", "12", "0.5")
    ]  # fmt: skip


def test_same_bytes_and_a_kill_leaves_the_old_output(grade, errbar, monkeypatch):
    grade(write("a.csv", INPUTS["plain.csv"]))
    write("out/feedback/my notes.txt", "mine")
    before = snapshot()
    grade("a.csv")
    assert snapshot() == before

    def killed(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr(writing, "class_report", killed)
    assert errbar("grade", "set.yaml", write("b.csv", "student,speed\nz,1"), "--out", "out")[0] == 130
    assert snapshot() == before


def test_a_users_file_is_not_replaced(errbar):
    write("out/grades.csv", "mine")
    assert errbar("grade", write("s.yaml", HOMEWORK), write("a.csv", INPUTS["plain.csv"]), "--out", "out")[0] == 2
    assert read("out/grades.csv") == "mine"


def test_an_assignment_is_marked_on_each_students_numbers_after_the_set_changes(grade, errbar):
    errbar("assign", "set.yaml", "--roster", "roster.csv", "--out", "handed")
    write("set.yaml", "changed")
    own = [each.model_answer for each in read_manifest(Path("handed/manifest.json")).exercises_of("007")]
    for student in ("007", "012"):
        write(f"handed/students/{student}/answers.txt", f"student: {student}\nspeed: {own[0]}\nballoon: {own[1]}")
    records = grade("handed/students", problems="handed/manifest.json")
    assert (records["007"]["total"], records["007"]["review"], records["099"]["total"]) == (2, [], 0)
    assert "fits those given to 007" in records["012"]["review"][0]["note"]


def test_the_review_list(grade):
    grade(write("a.csv", "student,speed\na,idk\nb,868 ± 6 x 10^-2 m/s\nc,8.681 ± 0.0575 m/s\n"))
    assert [row["reason"] for row in table("out/review.csv")] == ["unreadable", "ambiguous", "near miss"]


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_the_report_in_a_browser(grade, tmp_path):
    grade(write("a.csv", "student,speed,balloon\n" + "".join(f"s{i},{SPEED},2.572 ± 0.030 m3\n" for i in range(4))))
    assert "4 of the 4 who answered agree" in grade.said
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [
        "chromium",
        *flags,
        f"--user-data-dir={tmp_path / 'browser'}",
        "--dump-dom",
        Path("out/report.html").resolve().as_uri(),
    ]
    page = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout
    assert all(
        words in page
        for words in ("Score distribution", "Left out a power's factor", "Warning. balloon", "(asked for)")
    )
    assert page.count("<svg") == 5


def test_own_numbers_graded_against_the_set_are_warned_of(grade, errbar):
    errbar("assign", "set.yaml", "--roster", "roster.csv", "--out", "handed")
    grade("handed/students")
    assert "Grade them with the manifest" in grade.said
