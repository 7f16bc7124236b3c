import contextlib
import json
import random
import sqlite3
import subprocess
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

from tests.support import ROOT, write
from tutor import check
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Attempt, Progress
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.mastery import Learner, skills_in
from tutor.teaching.study.student.practice import next_practice

RIGHT = Attempt("speed", "speed", 0.0, "8.68 ± 0.06 m/s", "correct", 1.0, 1.0, ["sums"])
WRITER = """
import sys; from pathlib import Path
from tutor.teaching.study.progress import Attempt, Progress
progress = Progress("", Path(sys.argv[1]))
for index in range(int(sys.argv[2])):
    progress.record(Attempt("a", "a", index, sys.argv[2], "correct", 1, 1), "solved")
    print(index, flush=True)
"""


def answer(sitting, text):
    attempt = sitting.accept(text, sitting.mark(text))
    sitting.save(attempt)
    return attempt


def test_two_tutors_and_a_kill_lose_nothing():
    path = Path("progress.sqlite").resolve()
    killed, other = (
        subprocess.Popen([sys.executable, "-c", WRITER, path, n], stdout=subprocess.PIPE, cwd=ROOT)
        for n in ("99999", "40")
    )
    for _ in range(40):
        killed.stdout.readline()
    killed.kill()
    confirmed = 40 + len(killed.stdout.readlines())
    other.communicate()
    killed.communicate()
    progress = Progress("", path)
    saved = Counter(attempt.answer for attempt in progress.attempts())
    assert (saved["40"], progress.notice) == (40, "")
    assert saved["99999"] >= confirmed


def test_a_damaged_file_is_set_aside():
    path = write("progress.sqlite", b"not a database" * 99)
    progress = Progress("", path)
    progress.record(RIGHT, "solved")
    assert [file.read_bytes() for file in Path().glob("progress-damaged-*")] == [b"not a database" * 99]
    assert "damaged" in progress.notice
    assert Progress("", path).attempts() == [RIGHT]


def test_studying_goes_on_where_nothing_can_be_written():
    progress = Progress("", write("file", "") / "progress.sqlite")
    progress.record(RIGHT, "solved")
    assert progress.standings() == {"speed": "solved"}
    assert "not be saved" in progress.notice


def test_a_reset_that_cannot_be_written_says_so(errbar, monkeypatch):
    monkeypatch.setenv("ERRBAR_HOME", str(write("file", "") / "home"))
    status, out, error = errbar("progress", "--reset", "--yes")
    assert (status, out, "Nothing was erased" in error) == (2, "", True)


def test_a_newer_file_is_left_alone():
    with contextlib.closing(sqlite3.connect("p.sqlite")) as db:
        db.execute("PRAGMA user_version = 99")
    before = Path("p.sqlite").read_bytes()
    Progress("", Path("p.sqlite")).record(RIGHT, "solved")
    assert Path("p.sqlite").read_bytes() == before


def test_export_and_reset(errbar):
    Progress().record(RIGHT, "solved")
    Progress("other").record(RIGHT, "solved")
    assert errbar("progress", "--reset")[0] == 2
    assert errbar("progress", "--export", "p.json", "--reset", "--yes")[0] == 0
    assert json.loads(Path("p.json").read_bytes())["attempts"][0]["answer"] == RIGHT.answer
    assert (Progress().attempts(), Progress("other").attempts()) == ([], [RIGHT])


def test_help_counts_for_less_and_unreadable_for_nothing(course):
    plain, hinted, shown = (Sitting(course["speed"], Progress(name)) for name in "abc")
    hinted.take_hint()
    shown.reveal()
    assert answer(plain, "lots") is None
    assert [answer(each, RIGHT.answer).credit for each in (plain, hinted, shown)] == [1, 0.85, 0]
    assert answer(Sitting(course["speed"], Progress("a")), RIGHT.answer).skills == []


def test_practice_aims_at_weak_skills_and_avoids_repeats(course):
    history = [RIGHT] * 6 + [replace(RIGHT, exercise="balloon", skills=["products"], credit=0.0), RIGHT]
    chance = random.Random(0)
    picks = [next_practice(Learner(list(course.values()), history), Preference(), 0.0, chance) for _ in range(40)]
    assert Counter(skills_in(each)[0] for each in picks)["products"] > 34
    assert len({each.id for each in picks} - {"balloon"}) > 3


def test_a_students_own_method_and_rounding(course):
    mine = Preference("max-error", "one")
    assert check(mine.applied(course["two-marks"]), "61.8 ± 0.1 cm").status == "correct"
    assert check(mine.applied(course["two-marks"]), "61.81 ± 0.07 cm").status == "partial"
    assert Preference("weakest-link").applied(course["two-marks"]).policy.method == ("quadrature",)
    assert mine.applied(course["simulate-sum"]).policy.method == ("monte-carlo",)
