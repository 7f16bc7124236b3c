"""What an earlier answer is taken to say about its quantity, and when it is too wild to build on."""

from dataclasses import replace

import pytest

from tests.support import exercise
from tutor import check
from tutor.grading.follow_through.findings import findings_before
from tutor.grading.result import Diagnosis

SIDES = {"a": "20.0 ± 0.6 m", "b": "5.0 ± 0.2 m"}  # the area is 100 ± 5 m², from terms of 3 and 4


def finding(answer, ask="measurement", formula="a*b", inputs=SIDES, slips=None, **keys):
    """`slips` gives the confidence of each diagnosis, in place of those that the grader made."""
    parts = [{"prompt": "Find it.", "ask": name} for name in (ask, "value")]
    first, second = exercise(formula, inputs, parts=parts, **keys).parts
    result = check(first, answer)
    assert result.counts, result.feedback
    if slips is not None:
        result = replace(result, diagnoses=tuple(Diagnosis("power-of-ten", level, "") for level in slips))
    return next(findings_before(second, {first.id: result}), None)


@pytest.mark.parametrize(
    ("ask", "answer", "said", "is_wrong"),
    [
        ("measurement", "100 ± 5 m^2", (100, 5, None), False),
        ("measurement", "100.0 ± 5 m^2", (100, 5, None), False),  # only badly presented
        ("measurement", "120 ± 5 m^2", (120, 5, None), True),
        ("measurement", "100 ± 7 m^2", (100, 7, None), True),
        ("measurement", "100 m^2", (100, None, None), True),
        ("value", "120 ± 7", (120, None, None), True),
        ("uncertainty", "120 ± 7 m^2", (None, 7, None), True),
        ("percent", "7%", (None, None, 0.07), True),
    ],
)
def test_only_what_was_asked_for_is_taken_up(ask, answer, said, is_wrong):
    taken = finding(answer, ask)
    assert (taken.value, taken.uncertainty, taken.share) == pytest.approx(said)
    assert taken.is_wrong is is_wrong


def test_a_discrepancy_gives_the_share_and_is_no_value():
    taken = finding("2.5", "discrepancy", "a - b")
    assert (taken.value, taken.share) == (None, pytest.approx(0.4))
    assert finding("0", "discrepancy", "a - b") is None


def test_a_pick_says_something_only_under_the_weakest_link_rule():
    assert finding("a", "dominant") is None
    assert finding("a", "dominant", method="weakest-link").share == pytest.approx(0.03)


@pytest.mark.parametrize(
    ("b", "answer", "only_input"),
    [
        ("5.0 ± 0.2 m", "100 ± 3 m^2", "a"),
        ("5.0 ± 0.2 m", "100 ± 4 m^2", "b"),
        ("5.0 ± 0.2 m", "100 ± 7 m^2", ""),
        ("5.00 ± 0.15 m", "100 ± 3 m^2", ""),  # either term
        ("5.00 ± 0.01 m", "100 ± 3 m^2", ""),  # one term, but right
    ],
)
def test_a_wrong_uncertainty_may_be_one_inputs_term(b, answer, only_input):
    assert finding(answer, inputs=SIDES | {"b": b}).only_input == only_input


@pytest.mark.parametrize(
    ("answer", "slips", "is_taken"),
    [
        # With no slip to explain it, within a factor of ten of 100 ± 5.
        ("1000 ± 5 m^2", [], True),
        ("1001 ± 5 m^2", [], False),
        ("10 ± 5 m^2", [], True),
        ("9.9 ± 5 m^2", [], False),
        ("100 ± 50 m^2", [], True),
        ("100 ± 51 m^2", [], False),
        ("100 ± 0.5 m^2", [], True),
        ("100 ± 0.49 m^2", [], False),
        ("100 ± 1 m^2", [], True),
        # One figure may fit a slip by chance.
        ("3000 ± 5 m^2", ["likely"], True),
        ("3000 ± 5 m^2", ["possible"], False),
        ("3100 ± 5 m^2", ["possible"], True),
        ("3000 ± 5.2 m^2", ["possible"], True),
        # No slip excuses a zero, or the wrong kind of unit in an answer that earned nothing.
        ("0 ± 5 m^2", ["likely"], False),
        ("100 ± 0 m^2", ["likely"], False),
        ("1 ± 5 m^2", ["likely"], True),
        ("3100 ± 17 kg", ["likely"], False),
        ("3100 ± 5 kg", ["likely"], True),
        ("120 ± 5 kg", [], False),
        ("100 ± 5 kg", [], True),
    ],
)
def test_what_may_be_built_on(answer, slips, is_taken):
    assert (finding(answer, slips=slips) is not None) is is_taken


@pytest.mark.parametrize(("answer", "is_taken"), [("0.0 ± 0.5", True), ("5.0 ± 0.5", True), ("5.1 ± 0.5", False)])
def test_a_result_of_zero_may_be_out_by_ten_uncertainties(answer, is_taken):
    assert (finding(answer, formula="q", inputs={"q": "0.0 ± 0.5"}, slips=[]) is not None) is is_taken


def test_an_uncertainty_has_no_such_allowance():
    assert finding("0.0 ± 0.04", formula="q", inputs={"q": "0.0 ± 0.5"}, slips=[]) is None


def test_an_answer_keeps_the_unit_that_it_was_written_in():
    assert finding("(1.20 ± 0.05)e6 cm^2").written.units.factor == pytest.approx(1e-4)


@pytest.mark.parametrize("answer", ["120 ± 5", "100 ± 5 kg"])
def test_an_answer_without_a_fit_unit_is_taken_to_be_in_the_exercises(answer):
    assert finding(answer).written.units.text == "m²"


def test_an_uncertainty_that_was_asked_for_alone_has_no_written_value():
    assert finding("7 m^2", "uncertainty").written is None


def test_a_number_that_is_not_the_formulas_result_says_nothing_of_it():
    assert finding("13", "repeats", "t", {"t": "1.43 ± 0.07 s"}, target="0.02 s") is None
