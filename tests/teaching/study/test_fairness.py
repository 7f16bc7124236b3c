"""The tutor neither traps a student nor hands over what they are to find."""

import random

import pytest

from tests.support import exercise
from tests.teaching.study.simulated import words
from tutor import check
from tutor.lab.exercise_sheets import sheet_of
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.study.preference import METHOD_CHOICES, Preference
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.replies import Stay
from tutor.teaching.study.student.remedies import coaching
from tutor.teaching.study.tutor import Tutor
from tutor.teaching.study.workbench import REFERENCES, needs_a_simulator

RULER = {"value": "6.3 cm", "resolution": "0.1 cm", "scale": "ruler"}


@pytest.fixture
def tutor(course):
    return Tutor(course, Progress(), random.Random(0))


@pytest.mark.parametrize("method", METHOD_CHOICES)
@pytest.mark.parametrize(("own", "answer"), [("quadrature", "30.0 ± 0.5 m"), ("max-error", "30.0 ± 0.7 m")])
def test_a_method_that_the_student_must_choose_is_not_replaced(method, own, answer):
    written = exercise("a + b", {"a": "10.0 ± 0.3 m", "b": "20.0 ± 0.4 m"}, method=own, hide="method")
    assert check(Preference(method).applied(written), answer).status == "correct"


@pytest.mark.parametrize(("name", "secret"), [("steel-ball", "d³)"), ("ruler-reading", "6.3")])
def test_the_free_keys_show_nothing_that_is_hidden_or_drawn(tutor, name, secret):
    page = tutor.open(name)
    assert page.allowed.isdisjoint({"lab", "route", "compare"})
    assert (tutor.other_route(), tutor.all_methods()) == (Stay(), [])
    assert secret not in words([block for title in REFERENCES for block in tutor.reference(title)])


@pytest.mark.parametrize(
    ("x", "hide", "has_one"),
    [("6.3 ± 0.1 cm", "", True), ("6.3 ± 0.1 cm", "formula", False), ("6.3 ± 0.1 cm", "x", False), (RULER, "", False)],
)
def test_the_simulator_supplies_nothing_for_the_student(x, hide, has_one):
    assert needs_a_simulator(exercise("x^2", {"x": x}, method="monte-carlo", hide=hide)) == has_one


def test_the_lab_of_one_part_holds_nothing_of_the_next():
    parts = [{"prompt": "?", "formula": "p = 2*a"}, {"prompt": "?", "formula": "q = p*x*y", "hide": ["formula", "y"]}]
    group = {"id": "g", "prompt": "{a}", "inputs": {"a": "5.0 ± 0.1 cm", "x": RULER, "y": "7 cm"}, "parts": parts}
    first = set_from_data({"set": {"exercises": [group]}}, "set")["g"].questions[0]
    assert [row.name for row in sheet_of(first, "quadrature").rows] == ["a"]


@pytest.mark.parametrize(("look", "is_proof"), [(Tutor.reveal, False), (Tutor.hint, False), (Tutor.explanation, True)])
def test_a_part_copied_from_a_later_one_proves_nothing(tutor, look, is_proof):
    tutor.open("solution-strength")
    tutor.next()
    look(tutor)
    tutor.previous()
    assert tutor.answer("25.0 ± 0.3 mmol").status == "correct"
    assert tutor.progress.attempts()[-1].clues.is_proof == is_proof


@pytest.mark.parametrize("count", [2, 3, 4])
def test_coaching_does_not_work_a_problem_with_the_same_answer(course, count):
    said = words(coaching("other-method:max-error", count, course["two-planks"], can_leave=True))
    assert (" 5 mm" in said, "smaller problem" in said, "worked through" in said) == (False, False, True)


def test_coaching_outlasts_a_second_enter(tutor):
    tutor.open("two-planks")
    tutor.answer("1457 ± 7 mm")
    tutor.open("two-marks")
    first, again = (tutor.answer("61.81 ± 0.10 cm") for _ in range(2))
    assert "the same slip" in words(first.now)
    assert (again.now, len(tutor.progress.attempts())) == (first.now, 2)


def test_steps_that_were_left_stay_left(tutor):
    tutor.open("two-planks")
    tutor.toggle_steps()
    tutor.toggle_steps()
    tutor.leave()
    assert tutor.open("two-planks").box_title == "Your answer"
    tutor.toggle_steps()
    tutor.leave()
    assert tutor.open("two-planks").box_title == "Your answer to this step"


def test_placement_keeps_its_count_after_text_that_is_not_read(tutor):
    tutor.place()
    assert tutor.answer("lots").place == "question 1 of at most 12"


def test_skills_not_started_take_one_line(tutor):
    tutor.open("two-planks")
    tutor.answer("1457 ± 5 mm")
    report = words(tutor.report())
    assert ("needs 2 more right" in report, "Not started:" in report, "Counting" in report) == (True, True, False)
