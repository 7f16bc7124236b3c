"""The student model: what counts as mastery, and what the tutor does about a slip that comes back."""

import contextlib
import math
import sqlite3
from pathlib import Path

import pytest

from tests.support import DATA, HOMEWORK, read, write
from tests.teaching.study import simulated
from tests.teaching.study.simulated import mastered, new_tutor, words
from tutor import check, load_set
from tutor.problems.loading.set_loader import set_from_data
from tutor.problems.loading.sources import outline, read_sources
from tutor.teaching.study.progress import Progress, progress_in
from tutor.teaching.study.replies import Page, Summary
from tutor.teaching.study.student.clues import wrong_uncertainties
from tutor.teaching.study.student.remedies import remedies, smaller_problem
from tutor.teaching.study.tutor import Tutor

SIZES = {"a": (3, 4), "b": (5, 12), "c": (15, 20), "d": (30, 40), "e": (50, 70), "f": (60, 80)}


def lesson(title, exercises):
    return {"title": title, "lesson": "Words.", "rounding": "two", "skills": title, "exercises": exercises}


def sums():
    def one(name, u, v):
        inputs = {
            "x": f"900 ± {u} m",
            "y": {"value": f"700 ± {v} m", "range": ["600", "800"], "uncertainty_range": [str(v), str(2 * v)]},
        }
        return {"id": name, "prompt": "{x}, {y}", "formula": "x - y" if name == "b" else "x + y", "inputs": inputs}

    pick = {"id": "pick", "prompt": "?", "choices": ["help", "no"], "correct": "a"}
    files = {"1": lesson("sums", [one(name, *sizes) for name, sizes in SIZES.items()]), "2": lesson("picks", [pick])}
    return set_from_data(files, "set")


def answer(tutor, combine=math.hypot):
    model = tutor.sitting.question.model
    return tutor.answer(simulated.typed(tutor.sitting.question, combine(*model.uncertainties.values()), 2))


def added(u, v):
    return u + v


@pytest.fixture
def tutor():
    return new_tutor(sums(), 0)


def test_a_weak_student_is_told_shown_given_a_smaller_one_and_checked(tutor):
    tutor.open("a")
    assert "same slip" not in words(answer(tutor, added).now)
    tutor.next()
    second = words(answer(tutor, added).now)
    assert "second answer of yours that fits the same slip: adding the ±" in second
    assert "± 5 mm" in second and "± 7 mm" in second and "± 13" not in second
    assert "to see whether that slip has gone" in words(tutor.next().asked)
    own = tutor.sitting.question
    assert "Ctrl+N to try it on a smaller problem" in words(answer(tutor, added).now)
    assert tutor.next().title == "A smaller problem"
    assert "That is the idea" in words(tutor.answer("300 ± 5 mm").now)
    assert tutor.answer("300 ± 5 mm").question is own
    answer(tutor)
    assert tutor.next().question.id == "c"
    assert "worked through" in words(answer(tutor, added).now)
    tutor.next()
    assert "This time you avoided your slip" in words(answer(tutor).now)
    assert "4 answers, and not in the last check" in words(tutor.notebook())


def test_a_mended_slip_is_returned_to_later(tutor):
    for name in "ab":
        tutor.open(name)
        answer(tutor, added)
    tutor.next()
    answer(tutor)
    tutor.open("c")
    answer(tutor)
    assert tutor.next().question.id == "d"
    tutor.progress.clock = lambda: 1e6
    tutor.reveal()
    assert "to see whether it has stuck" in words(tutor.next().asked)
    assert "You have mended a slip" in words(answer(tutor).now)
    assert tutor.next().question.id == "e"


def test_the_summary_does_not_wave_a_lasting_slip_through(tutor):
    for name in "ef":
        tutor.open(name)
        answer(tutor, added)
    tutor.next()
    summary = tutor.next()
    assert isinstance(summary, Summary)
    assert (summary.advises_practice, summary.skill, summary.onward) == (True, "sums", 1)
    assert "Adding the ± as they stand" in words(summary.document)
    assert {tutor.practise(summary.skill).question.id for _ in range(5)} <= set(SIZES)


def test_mastery_takes_three_different_exercises_done_alone(tutor):
    for name in "ab":
        tutor.open(name)
        answer(tutor)
    tutor.open("c")
    tutor.hint()
    tutor.open("d")
    tutor.open("c")  # leaving does not wipe the hint
    answer(tutor)
    assert mastered(tutor) == []
    tutor.open("d")
    assert "You have mastered this: Sums and differences. F9 skips" in words(answer(tutor).now)
    assert isinstance(tutor.summary(), Summary)


def test_a_skill_waits_for_an_exercise_that_its_slip_would_fail():
    def one(name, formula, u):
        return {"id": name, "prompt": "?", "formula": formula, "inputs": {"x": f"100 ± {u}", "y": "50 ± 1"}}

    exercises = [one("a", "x*y", 3), one("b", "x/y", 5), one("c", "x*y", 9), one("d", "x^3*y", 2)]
    tutor = new_tutor(set_from_data({"1": lesson("products", exercises)}, "set"), 0)
    for name in "abcd":
        assert mastered(tutor) == []
        tutor.answer(tutor.open(name).question.model_answer)
    assert mastered(tutor) == ["products"]


def test_a_hint_never_looks_worse_than_a_guess():
    asker, guesser = new_tutor(sums(), 0), new_tutor(sums(), 0)
    for each in (asker, guesser):
        each.open("a")
    for _ in range(9):
        asker.hint()
    answer(guesser, max)
    for each in (asker, guesser):
        answer(each)
    assert asker.student.level("sums") > guesser.student.level("sums")
    assert asker.contents.standings == guesser.contents.standings == {"a": "helped"}


def test_a_figure_too_many_is_no_miss(tutor):
    tutor.open("b")
    assert tutor.answer("200.0 ± 13.0 m").status == "partial"
    answer(tutor)
    assert (tutor.student.skills["sums"].shown, tutor.contents.standings) == (1, {"b": "solved"})


@pytest.mark.parametrize("plea", ["idk", "Help!", "?", "hint", "I don't know", "no idea"])
def test_a_plea_gets_a_hint_and_is_no_attempt(tutor, plea):
    assert tutor.open("a").costs == {"hint", "steps", "reveal"}
    page = tutor.answer(plea)
    assert (words(page.now)[:7], page.entry, page.costs, tutor.progress.attempts()) == ("Hint 1.", "", {"reveal"}, [])


def test_unless_it_is_one_of_the_choices(tutor):
    tutor.open("pick")
    assert tutor.answer("help").status == "correct"


def test_drafts_and_past_answers_are_kept(tutor):
    tutor.open("a")
    tutor.answer("1600 ± 7 m")
    tutor.keep_draft("1600 ± sq")
    tutor.open("b")
    page = tutor.open("a")
    assert (page.entry, page.past) == ("1600 ± sq", ("1600 ± 7 m",))


@pytest.mark.parametrize("habit", remedies())
def test_each_smaller_problem_shows_its_slip(habit):
    small = smaller_problem(habit, sums()["a"])
    result = check(small, simulated.typed(small, wrong_uncertainties(small)[habit].number, 3))
    assert result.marks["uncertainty"] is False
    assert habit.partition(":")[0] in [diagnosis.id for diagnosis in result.diagnoses]


@pytest.mark.parametrize(
    ("habit", "right", "slipped"),
    [
        ("full-range", "250 ± 5 g", "250 ± 10 g"),  # one reading, since lesson 2 has combined nothing yet
        ("weights-misused", "201.8 ± 2.4 mm", "202.5 ± 2.4 mm"),
        ("root-of-uncounted", "25.0 ± 2.5 1/s", "25 ± 5 1/s"),
        ("count-taken-as-read", "100 ± 10", "100 ± 1"),
    ],
)
def test_a_smaller_problem_worked_by_hand(habit, right, slipped):
    small = smaller_problem(habit, sums()["a"])
    assert all(check(small, right).marks.values())
    assert habit in [diagnosis.id for diagnosis in check(small, slipped).diagnoses]


@pytest.mark.parametrize("habit", simulated.COMMONEST)
def test_a_fixed_slip_is_named_and_never_mastered(course, habit):
    named_at, _, is_mastered = simulated.slipping(course, habit, 1, questions=4)
    assert (named_at in (2, 3), is_mastered) == (True, False)


@pytest.mark.parametrize("student", [simulated.guessing, simulated.repeating, simulated.copying])
def test_gaming_earns_no_mastery(student):
    assert not any(student(sums(), seed, 4) for seed in range(3))


@pytest.mark.parametrize("known", [0, 3, 6, 99])
def test_placement(course, known):
    at, asked = simulated.placed(course, 0, known)
    assert (at, asked <= 12) == (min(known, len(course.sections)), True)


def test_placement_gives_no_help_and_marks_nothing_done(course):
    tutor = new_tutor(course, 0)
    page = tutor.place()
    assert page.allowed == set()
    assert isinstance(tutor.answer(page.question.model_answer), Page)
    assert tutor.contents.standings == {}


def test_progress_follows_a_set_that_has_moved(errbar):
    def opened(path):
        return Tutor(load_set(path), progress_in(Path(path), outline(read_sources(Path(path)))))

    first = opened(write("old/week1.yaml", HOMEWORK))
    first.answer(first.open("speed").question.model_answer)
    assert opened(write("copy/week1.yaml", HOMEWORK)).contents.standings == {}
    Path("old/week1.yaml").rename("renamed.yaml")
    assert opened(write("other.yaml", HOMEWORK.replace("Homework 1", "Homework 2"))).contents.standings == {}
    assert opened("renamed.yaml").contents.standings == {"speed": "solved"}


def test_version_1_progress_carries_over(course):
    with contextlib.closing(sqlite3.connect("old.sqlite")) as db:
        db.executescript(read(DATA / "format-1" / "progress.sql"))
        answers = [row[0] for row in db.execute("SELECT answer FROM attempts")]
    tutor = Tutor(course, Progress("", Path("old.sqlite")))
    assert [attempt.answer for attempt in tutor.progress.attempts()] == answers != []
    assert tutor.contents.standings and tutor.report()
    tutor.answer(tutor.open("balloon").question.model_answer)
    assert len(Progress("", Path("old.sqlite")).attempts()) == len(answers) + 1


def test_following_through_from_a_slip_does_not_rule_it_out():
    parts = [{"prompt": "?", "formula": "V = x^3"}, {"prompt": "?", "formula": "W = 2*V"}]
    cube = {"id": "cube", "prompt": "?", "inputs": {"x": "10.0 ± 0.1"}, "parts": parts}
    tutor = new_tutor(set_from_data({"1": lesson("products", [cube])}, "set"), 0)
    tutor.open("cube")
    tutor.answer("1000 ± 10")
    tutor.next()
    assert tutor.answer("2000 ± 20").status == "correct"
    assert "exponent-dropped" in tutor.student.untested_in("products")
    assert tutor.student.skills["products"].proofs == []


def test_hints_do_not_lead_to_a_value_that_is_already_right(tutor):
    tutor.open("a")
    assert any("What is the value" in hint for hint in tutor.sitting.hints)
    answer(tutor, added)
    assert "What is the value" not in words([tutor.hint() for _ in range(9)][-1].now)
