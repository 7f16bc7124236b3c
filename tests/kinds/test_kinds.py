"""What each kind refuses, concludes and keeps in fresh numbers."""

import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.grading.answer_reader import echo, form_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for
from tutor.teaching.study.preference import Preference
from tutor.teaching.variants import variant

PAIR = {"a": "30 ± 3 m", "b": "50 ± 4 m"}  # √(3² + 4²) = 5
TIMES = {"t": "[1, 2, 3, 4, 5] s"}  # s = √2.5 = 1.58, and s/√5 = 0.707
SHARES = {"a": "± 3%", "b": "± 4%"}


def solved(formula, inputs, **keys):
    return " ".join(as_text(solution(exercise(formula, inputs, **keys))).split())


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "fix"),
    [
        ("", {}, {"choices": ["p"], "correct": "a"}, "a list of 2 to 26"),
        ("", {}, {"choices": list(map(str, range(27))), "correct": "a"}, "a list of 2 to 26"),
        ("", {}, {"choices": ["p", "q"]}, "'correct'"),
        ("", {}, {"choices": ["p", "q"], "correct": "c"}, "none of the choices"),
        ("a*b", {"a": "3 ± 1", "b": "2"}, {"ask": "dominant"}, "at least two"),
        ("abs(a) + b", {"a": "0 ± 1", "b": "2 ± 1"}, {"ask": "dominant", "method": "min-max"}, "has a slope"),
        ("a - b", {"a": "2 ± 1", "b": "2 ± 1"}, {"ask": "percent"}, "ask: uncertainty"),
        ("a*b", SHARES, {"ask": "value"}, "ask: percent"),
        ("a*b", SHARES, {"ask": "uncertainty"}, "ask: percent"),
        ("-t", TIMES, {"ask": "mean"}, "one input with readings"),
        ("", {"t": "3 ± 1 s"}, {"ask": "sd"}, "one input with readings"),
    ],
)
def test_a_question_with_no_answer_is_refused(formula, inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        exercise(formula, inputs, **keys)


@pytest.mark.parametrize(("count", "correct"), [(2, "b"), (26, "z")])
def test_the_fewest_and_the_most_choices(count, correct):
    question = exercise("", {}, choices=[f"option {index}" for index in range(count)], correct=correct)
    assert [check(question, letter).score for letter in ("a", correct)] == [0, 1]
    assert echo(form_for(question), "(B)") == "option 1"


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "words"),
    [
        ("", PAIR, {"ask": "agree"}, ["20/5 = 4", "so they do not agree", "Answer: no"]),
        ("", PAIR, {"ask": "agree", "within": "4"}, ["no more than 4, so they agree", "Answer: yes"]),
        ("a + b", PAIR, {"ask": "percent"}, ["= 6.25%", "Answer: 6.3%"]),
        ("a*b", SHARES, {"ask": "percent"}, ["Answer: 5.00%"]),
        ("a + b", PAIR, {"ask": "uncertainty"}, ["√(3² + 4²) = 5 m", "Answer: 5 m"]),
        ("a + b", PAIR, {"ask": "dominant"}, ["Answer: b"]),
        ("a*b", SHARES, {"ask": "largest-method"}, ["max-error gives 7%", "Answer: max-error"]),
        ("", TIMES, {"ask": "sd"}, ["Answer: 1.58 s"]),
        ("", TIMES, {"ask": "sem"}, ["Answer: 0.707 s"]),
    ],
)
def test_a_solution_ends_in_its_answer(formula, inputs, keys, words):
    text = solved(formula, inputs, **keys)
    assert [piece for piece in words if piece not in text] == []


def test_two_listed_methods_are_the_options():
    question = exercise("a*b", PAIR, ask="largest-method", method=["weakest-link", "quadrature"])
    assert [check(question, text).status for text in ("quadrature", "max-error")] == ["correct", "unreadable"]


def test_the_hints_for_a_statistic_are_about_that_statistic():
    assert hints_for(exercise("", TIMES, ask="sem"))[-1] == "Work out 1.58/√5."


@pytest.mark.parametrize(("ask", "first"), [("value", "30 m"), ("report", "30 ± 3 m"), ("percent", "10%")])
def test_a_later_part_may_use_any_earlier_result(ask, first):
    parts = [{"prompt": "?", "formula": "p = a", "ask": ask}, {"prompt": "?", "formula": "p + b"}]
    assert check(exercise("", PAIR, parts=parts), f"{first}; 80 ± 5 m").score == 1


@pytest.mark.parametrize(
    ("ask", "by_max_error"),
    [("measurement", "20 ± 7 m"), ("uncertainty", "7 m"), ("discrepancy", "2.86"), ("agree", "no")],
)
def test_a_students_own_method_sets_the_key(ask, by_max_error):
    question = Preference("max-error").applied(exercise("b - a", PAIR, ask=ask))
    assert "max-error" in question.instruction
    assert check(question, by_max_error).score == 1


def test_a_rounding_question_keeps_the_authors_rule():
    question = Preference("max-error", "two").applied(
        exercise("", {"q": "2.347 ± 0.063"}, ask="report", rounding="one")
    )
    assert check(question, "2.35 ± 0.06").score == 1


@pytest.mark.parametrize(("b", "fair"), [("38.4", True), ("38.6", False), ("41.4", False), ("41.6", True)])
def test_fresh_numbers_for_agreement_are_never_borderline(b, fair):
    # The limit is 2 × 5 = 10, and a gap within 15% of it is too close to call.
    written = exercise("", PAIR, ask="agree")
    assert written.kind.keeps_point(written, written.with_numbers({"b": f"{b} ± 4 m"})) is fair


def test_fresh_results_to_compare_move_by_up_to_two_uncertainties():
    written = exercise("", {"a": "338 ± 3 m/s", "b": "345 ± 4 m/s"}, ask="agree")
    moves = {abs(variant(written, str(seed)).inputs["a"].value - 338) for seed in range(40)}
    assert max(moves) == 6


@pytest.mark.parametrize(("a", "fair"), [("37 ± 3 m", True), ("10 ± 3 m", False)])
def test_fresh_numbers_for_a_choice_keep_its_formulas_point(a, fair):
    # 3/36 and 3/37 are too near 4/50 for a clear leader; 3/10 is not.
    inputs = {"a": "36 ± 3 m", "b": "50 ± 4 m"}
    written = exercise("a*b", inputs, choices=["p", "q"], correct="a")
    assert written.kind.keeps_point(written, written.with_numbers({"a": a})) is fair
