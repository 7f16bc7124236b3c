"""The edges of the marks: near misses, carrying forward, and what a result says when nothing was marked."""

import pytest

from tests.grading.questions import marks, measured
from tests.support import exercise
from tutor import check
from tutor.grading.grader import check_question

SUM = {"a": "30 ± 3", "b": "20 ± 4"}  # 5 in quadrature, 7 at worst


@pytest.mark.parametrize(
    ("answer", "is_near"),
    [
        # A value within a third of the uncertainty, or an uncertainty within 6%.
        ("50 ± 3", False),
        ("51.0 ± 3.0", True),
        ("51.1 ± 3.0", False),
        ("49.0 ± 3.0", True),
        ("50.00 ± 3.17", True),
        ("50.00 ± 3.19", False),
        ("50", False),
    ],
)
def test_a_near_miss(answer, is_near):
    assert check(measured("50 ± 3"), answer).near_miss is is_near


@pytest.mark.parametrize(("answer", "is_near"), [("4.23", True), ("4.25", False)])
def test_with_no_uncertainty_to_go_by_a_near_miss_is_within_twice_the_tolerance(answer, is_near):
    question = exercise("", {"a": "30 ± 3", "b": "50 ± 4"}, ask="discrepancy")  # 4, and 6% more is 4.24
    assert check(question, answer).near_miss is is_near


def test_one_accepted_method_is_enough():
    question = exercise("a + b", SUM, method=["quadrature", "max-error"])
    assert check(question, "50.00 ± 7.35").near_miss
    assert marks(question, "173 ± 7")["uncertainty"] is True


def test_another_methods_result_is_no_near_miss():
    question = exercise("a + b", {"a": "30 ± 3", "b": "20.00 ± 0.15"})  # 3.004, or 3.15 at worst
    assert not check(question, "50.00 ± 3.15").near_miss


@pytest.mark.parametrize(("answer", "earned"), [("106 ± 4.2", True), ("26.5 ± 1.06", True), ("106.1 ± 4.2", False)])
def test_a_value_out_by_just_a_factor_of_two_still_carries(answer, earned):
    # No slip doubles a cube.
    assert marks(exercise("q + p", {"q": "40 ± 2.12", "p": "13"}), answer)["uncertainty"] is earned


def test_nothing_carries_to_a_zero():
    result = check(exercise("a - b", {"a": "30 ± 3", "b": "20 ± 4"}), "17 ± 0")
    assert (result.marks["uncertainty"], result.unsupported) == (False, False)


def test_a_value_that_was_not_asked_for_is_not_marked():
    assert marks(measured("50 ± 2 m", ask="uncertainty"), "73 ± 2 m")["value"] is None


def test_an_answer_is_right_if_the_marks_asked_for_weigh_nothing():
    weights = {"value": "0", "uncertainty": "1", "unit": "0", "presentation": "0"}
    assert check(measured("50 ± 2 m", ask="value", weights=weights), "50 m").score == 1


@pytest.mark.parametrize(("answer", "status"), [("", "blank"), ("no idea", "unreadable")])
def test_what_is_not_an_attempt_raises_no_flag(answer, status):
    result = check(measured("50 ± 2 m"), answer)
    assert (result.status, result.question, result.value, result.uncertainty) == (status, None, None, None)
    assert not (result.ambiguous or result.near_miss or result.unsupported)


def test_an_attempt_keeps_its_question_but_is_compared_without_it():
    first, second = (exercise("", {}, prompt=prompt, choices=["p", "q"], correct="a") for prompt in ("One?", "Two?"))
    assert check(first, "a").question is first
    assert check(first, "a") == check(second, "a")
    assert "One?" not in repr(check(first, "a"))


@pytest.mark.parametrize(("implied", "score"), [(True, 1), (False, 0.9)])
def test_a_form_with_no_box_for_the_unit_implies_it(implied, score):
    assert check_question(measured("50 ± 2 m"), "50 ± 2", unit_implied=implied).score == score


def test_an_authors_wrong_answer_needs_no_unit():
    assert check(measured("50 ± 2 m", feedback={"61": "See page 3."}), "61 ± 2 m").feedback.endswith("See page 3.")


@pytest.mark.parametrize(
    ("ask", "answer", "is_arithmetic"),
    [
        (None, "50.00 ± 2.13", False),
        (None, "50 ± 2.134*1", True),
        (None, "25*2 ± 2.13", False),
        ("uncertainty", "2.134*1", True),
    ],
)
def test_arithmetic_is_to_be_worked_out_and_a_long_number_rounded(ask, answer, is_arithmetic):
    feedback = check(measured("50 ± 2.134", ask=ask), answer).feedback
    assert ("Work the uncertainty out" in feedback, "Round the uncertainty" in feedback) == (
        is_arithmetic,
        not is_arithmetic,
    )


@pytest.mark.parametrize(
    ("answer", "earned"),
    [
        ("5.43 ± 3*0.02 m", False),
        ("5.43 m ± 60 mm", True),
        ("5.432 m ± 6 cm", False),
        ("543 cm ± 0.06 m", True),
        ("543.2 cm ± 0.06 m", False),
        ("5.43 ± 0.12 m (k=2)", True),
        ("5.432 ± 0.12 m (k=2)", False),
    ],
)
def test_the_last_places_are_compared_as_they_were_typed(answer, earned):
    assert marks(measured("5.4321 ± 0.06 m"), answer)["presentation"] is earned


@pytest.mark.parametrize(("answer", "earned"), [("2.347 ± 0.063 A", True), ("2.346 ± 0.063 A", False)])
def test_in_a_rounding_question_a_close_value_is_not_enough(answer, earned):
    assert marks(measured("2.34718 ± 0.06291 A", ask="report"), answer)["value"] is earned


def test_a_zero_is_not_said_to_be_the_right_share_of_a_zero():
    assert not check(measured("50 ± 2"), "0 ± 0").unsupported


def test_the_uncertainty_of_a_reading_is_not_said_to_be_a_share_of_it(course):
    assert not check(course["balance-display"], "29.92 ± 0.02 g").unsupported  # four times 7.480 ± 0.005 g


def test_a_value_beside_an_uncertainty_that_was_asked_for_alone_may_end_anywhere():
    assert marks(measured("50.123 ± 2 m", ask="uncertainty"), "50.123 ± 2 m")["presentation"] is True


@pytest.mark.parametrize(
    ("quantity", "keys", "answer", "earned"),
    [
        ("2.4 ± 0.6", {"rounding": "any"}, "1.2*2 ± 0.6", False),
        ("2.4 ± 0.6", {"rounding": "any"}, "2.4 ± 0.3*2", False),
        ("2.4 ± 0.6", {"rounding": "any", "ask": "uncertainty"}, "0.3*2", False),
        ("2.4 ± 0.6", {"rounding": "any", "ask": "uncertainty"}, "0.600000", True),
        ("2.41", {"ask": "figures", "figures": "2"}, "1.2*2", False),
        ("2.41", {"ask": "figures", "figures": "2"}, "2.4", True),
    ],
)
def test_arithmetic_is_unrounded_whatever_it_comes_to(quantity, keys, answer, earned):
    assert marks(measured(quantity, **keys), answer)["presentation"] is earned


@pytest.mark.parametrize(("quantity", "earned"), [("50 ± 2 m", False), ("50 m", True)])
def test_a_value_alone_is_well_presented_only_if_it_is_exact(quantity, earned):
    assert marks(measured(quantity), "50 m")["presentation"] is earned
