"""The tutor, driven with no screen."""

import contextlib
import random
import sqlite3
import subprocess
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path

import pytest

from tests.support import BALLOON, DATA, HOMEWORK, ROOT, SPEED, exercise, read, write
from tutor import load_set
from tutor.problems.problem_set import ProblemSet, Section
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.replies import BackToList, Explanation, Lesson, Stay, Summary
from tutor.teaching.study.tutor import Tutor

NO_POWER = "2.572 ± 0.030 m^3"


@pytest.fixture
def tutor(course):
    return Tutor(course, Progress(), random.Random(0))


def words(document):
    return " ".join(as_text(document).split())


def statuses(tutor):
    return [attempt.status for attempt in tutor.progress.attempts()]


def test_a_student_finishes_the_whole_course(tutor, course):
    reply, lessons = tutor.open(0), []
    while not (isinstance(reply, Summary) and reply.onward is None):
        if isinstance(reply, Summary):
            reply = tutor.open(reply.onward)
        if isinstance(reply, Lesson):
            lessons.append(reply.position)
            reply = tutor.start_exercises(reply.position)
            continue
        answer = reply.question.model_answer
        assert not reply.is_explained
        assert tutor.answer(answer).status in ("correct", "pending")
        reply = tutor.answer(answer)
    assert lessons == list(range(len(course.sections)))
    assert tutor.contents.standings == dict.fromkeys(course, "solved")
    assert [attempt.question for attempt in tutor.progress.attempts()] == list(course.questions)


def test_a_student_masters_the_first_skills_by_practice(course):
    tutor = Tutor(course, Progress(clock=count(0, 600).__next__), random.Random(1))
    page = tutor.practise()
    for _ in range(30):
        assert "practice" in page.place
        assert tutor.answer(page.question.model_answer).status in ("correct", "pending")
        page = tutor.next()
    assert len(tutor.student.skills) > 2
    assert any(map(tutor.student.is_mastered, tutor.student.skills))


def test_misses_hints_and_what_comes_last(tutor):
    page = tutor.open("balloon")
    assert (page.entry, page.now, page.allowed) == ("", [], {"hint", "steps", "reveal"})
    assert tutor.answer(" ") == Stay()
    assert tutor.answer("lots").status == "unreadable"
    assert "Press F3" not in words(tutor.answer(NO_POWER).now)
    page = tutor.hint()
    assert words(page.now).startswith("Hint 1.")
    assert "leaving out" in words(page.earlier)
    page = tutor.answer("2.57 ± 0.05 m^3")
    assert words(page.earlier).startswith("Hint 1.")
    assert "Press F3" in words(page.now)
    assert tutor.explanation() == Explanation([], [])
    page = tutor.answer(BALLOON)
    assert (page.earlier, page.entry, page.allowed) == ([], None, {"lab", "compare"})
    assert words(tutor.all_methods()).count("monte-carlo")
    assert [tutor.hint(), tutor.toggle_steps(), tutor.other_route(), tutor.reveal()] == [Stay()] * 4
    assert statuses(tutor) == ["partial", "partial", "correct"]
    assert tutor.contents.standings == {"balloon": "helped"}


def test_steps_are_resumed_and_the_last_hint_reveals(tutor, course):
    tutor.open("balloon")
    assert "Step 1 of 6" in words(tutor.toggle_steps().now)
    assert tutor.answer("b").entry == ""
    page = tutor.answer("25.7")
    assert (page.entry, page.box_title) == (None, "Your answer to this step")
    assert "F2 gives a hint" in words(page.now)
    later = Tutor(course, Progress())
    assert "Step 2 of 6" in words(later.resume().now)
    assert "Step 1 of" in words(later.other_route().now)
    for _ in range(30):
        page = later.hint()
    assert (statuses(later), page.is_explained) == (["step", "revealed"], False)
    assert later.toggle_steps().is_explained


def test_looking_changes_nothing(tutor):
    tutor.open("speed")
    page = tutor.answer(SPEED)
    saved = tutor.progress.settings(), tutor.progress.attempts()
    assert tutor.echo("8.7(1) m/s") == "Read as: 8.7 ± 0.1 m/s"
    assert tutor.echo(SPEED).startswith("Enter goes on")
    assert all((tutor.explanation().working, tutor.report(), tutor.preview(0), tutor.preview("balloon")))
    assert (tutor.progress.settings(), tutor.progress.attempts()) == saved
    assert tutor.is_on(page)


def test_parts_new_numbers_and_leaving(tutor, course):
    assert tutor.open("solution-strength.b").place == f"part 2 of 2 · 0 of {len(course)} done"
    assert tutor.previous().place == f"part 1 of 2 · 0 of {len(course)} done"
    first = tutor.answer("25.0 +- 0.3 mmol")
    assert "Your answer to (a): 25.0 ± 0.3 mmol" in words(tutor.next().asked)
    assert tutor.previous().entry == "25.0 +- 0.3 mmol"
    assert "new numbers" in tutor.new_numbers().place
    assert not tutor.is_on(first)
    assert tutor.leave() == BackToList("solution-strength")
    assert Tutor(course, Progress()).resume() == Stay()


def test_a_preference_outlives_a_reset(tutor, course):
    tutor.prefer(Preference("max-error", "one"))
    tutor.open("two-marks")
    assert tutor.answer("61.8 ± 0.1 cm").status == "correct"
    tutor.reset()
    assert (tutor.contents.tally, statuses(tutor)) == (f"0 of {len(course)} done", [])
    assert Tutor(course, Progress()).preference == Preference("max-error", "one")


def test_reloading_keeps_what_is_typed():
    tutor = Tutor(load_set(write("set.yaml", HOMEWORK)), Progress())
    tutor.open("speed")
    page = tutor.reload(load_set(write("set.yaml", HOMEWORK.replace("sprinter", "cheetah"))))
    assert ("cheetah" in words(page.asked), page.entry) == (True, None)
    assert isinstance(tutor.reload(load_set(write("set.yaml", HOMEWORK.replace("id: speed", "id: pace")))), Stay)
    assert isinstance(tutor.next(), BackToList)


def test_a_released_versions_sitting_resumes(course):
    with contextlib.closing(sqlite3.connect("old.sqlite")) as db:
        db.executescript(read(DATA / "format-1" / "progress.sql"))
    progress = Progress("", Path("old.sqlite"))
    sitting = progress.settings()["sitting"]
    sitting["works"][0] |= {"answer": "8.68 ± 0.6 m/s", "right": False, "steps": True, "step": 1, "rung": 1}
    progress.remember("sitting", sitting)
    tutor = Tutor(course, progress)
    assert all(text in words(tutor.open("speed").now) for text in ("Step 2 of", "Hint 1."))
    assert tutor.toggle_steps().entry == "8.68 ± 0.6 m/s"


@pytest.mark.parametrize("ask", ["measurement", "uncertainty", "percent"])
def test_a_faulty_key_is_not_the_students_fault(ask):
    sound = exercise("y = a*b", {"a": "2.0 ± 0.1", "b": "3.0 ± 0.1"}, method="weakest-link", ask=ask)
    faulty = sound.with_numbers({"a": "0.0 ± 0.1"})
    tutor = Tutor(ProblemSet("set", [Section("set", "set", (faulty, replace(sound, id="y")))]), Progress())
    page = tutor.open("x")
    assert "no fault of yours" in words(page.now)
    assert [tutor.hint(), tutor.toggle_steps(), tutor.other_route(), tutor.reveal()] == [Stay()] * 4
    assert "count against you" in tutor.echo("0.0 ± 0.3")
    for _ in range(3):
        page = tutor.answer("0.0 ± 0.3")
    assert (page.status, page.allowed, page.is_explained) == ("unmarked", set(), False)
    assert "not in your answer" in words(page.now)
    assert (statuses(tutor), tutor.contents.standings) == ([], {})
    assert isinstance(tutor.new_numbers(), Stay)
    assert tutor.next().question.id == "y"


@pytest.mark.parametrize(
    ("module", "unwanted"), [("teaching.study.tutor", {"textual"}), ("tui.app", {"numpy", "sympy", "yaml"})]
)
def test_what_is_not_imported(module, unwanted):
    script = f"import sys, tutor.{module}; print(*sys.modules)"
    assert not unwanted & set(subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split())
