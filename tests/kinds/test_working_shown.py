"""What each kind's solution and steps take in, and what they leave out."""

import math

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.key import key_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import compared, worked
from tutor.teaching.steps.sequence import steps_for

PAIR = {"a": "30 ± 3 m", "b": "50 ± 4 m"}
LIMITED = PAIR | {"a": {"value": "30 ± 3 m", "distribution": "uniform"}}
TIMES = {"t": "[1, 2, 3, 4, 5] s"}


def working(formula, inputs, **keys):
    return " ".join(as_text(worked(exercise(formula, inputs, **keys))).split())


@pytest.mark.parametrize(
    ("formula", "inputs", "ask", "words", "times"),
    [
        ("a + b", PAIR, "measurement", "80 ± 5 m", 1),
        ("", {"a": "3", "b": "4"}, "agree", "Answer: no", 1),
        ("", {"a": "3", "b": "4"}, "agree", "so they", 0),
        ("", PAIR, "agree", "d = a − b", 1),
        ("", {"c": "3 ± 1", "d": "4 ± 1"}, "agree", "gap = c − d", 1),
        ("a + b", PAIR, "percent", "Divide the uncertainty by the value", 1),
        ("a*b", PAIR, "percent", "Divide the uncertainty by the value", 0),
        ("a*b", PAIR, "dominant", "√", 0),
        ("a*b", PAIR, "largest-method", "3/30 = 10%", 1),  # one table serves every method
        ("a*b", PAIR, "largest-method", "by max-error", 1),
        ("a + b", PAIR, "largest-method", "3/30 = 10%", 1),
        ("a + b", PAIR, "largest-method", "absolute uncertainties add.", 1),
        ("a + b", LIMITED, "largest-method", "The worst case takes all of it", 1),
        ("2*t", TIMES, "largest-method", "The inputs", 1),
    ],
)
def test_what_a_solution_says(formula, inputs, ask, words, times):
    assert working(formula, inputs, ask=ask).count(words) == times


@pytest.mark.parametrize(("b", "is_tie"), [("50 ± 4 m", False), ("50.00 ± 0.01 m", True)])
def test_a_tie_between_methods_is_called_one(b, is_tie):
    text = working("a*b", PAIR | {"b": b}, ask="largest-method", method=["quadrature", "max-error"])
    assert ("That is a tie" in text) is is_tie


@pytest.mark.parametrize(("ask", "count"), [("mean", 1), ("sd", 4), ("sem", 5)])
def test_the_steps_go_only_as_far_as_the_statistic_asked_for(ask, count):
    assert len(steps_for(exercise("", TIMES, ask=ask))) == count


@pytest.mark.parametrize("ask", ["sd", "sem"])
def test_a_statistic_is_asked_for_in_a_named_unit(ask):
    assert check(exercise("", TIMES, ask=ask), "3 ± 1").marks["unit"] is True


def test_any_fresh_readings_make_the_point():
    written = exercise("", TIMES, ask="sd")
    assert written.kind.keeps_point(written, written.with_numbers({"t": "[1, 1, 9] s"}))


def test_a_rounding_question_compares_no_methods():
    assert compared(exercise("a*b", PAIR))
    assert not compared(exercise("a*b", PAIR, ask="report"))


def test_a_discrepancy_is_given_to_two_figures():
    assert exercise("", {"a": "30 ± 3", "b": "36.17 ± 4"}, ask="discrepancy").model_answer == "1.2"


def test_an_input_that_does_not_move_the_difference_may_move_freely():
    question = exercise("a - b*c", {"a": "3 ± 1", "b": "2 ± 1", "c": "0 ± 1"}, ask="discrepancy")
    assert question.kind.room(question, question.inputs["b"]) == math.inf


@pytest.mark.parametrize(
    ("inputs", "keys", "names"),
    [
        (PAIR, {}, {"other-method", "input-ignored", "square-or-root-missing"}),
        (PAIR | {"b": "50 m"}, {}, set()),
        (PAIR, {"method": "max-error"}, {"other-method", "input-ignored"}),
        (PAIR, {"correlations": {"a, b": "0.5"}}, {"input-ignored", "correlation-ignored", "square-or-root-missing"}),
    ],
)
def test_a_slip_in_combining_needs_two_terms_and_that_way_of_combining(inputs, keys, names):
    question = exercise("", inputs, ask="discrepancy", **keys)
    (procedure,) = catalogue_for(key_for(question)).procedures
    possible = {entry.id for entry in question.kind.mistakes if list(entry.slips(procedure))}
    assert possible == names | {"fraction-inverted", "difference-not-scaled"}
