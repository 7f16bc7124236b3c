"""What the feedback may say of an uncertainty, given the rest of the answer."""

import pytest

from tests.grading.questions import confidences, measured
from tests.support import exercise
from tutor import check

SUM = exercise("a + b", {"a": "30 ± 3 m", "b": "20 ± 4 m"})  # 50 ± 5 m


@pytest.mark.parametrize(
    ("answer", "told"), [("2 m", True), ("200 cm", True), ("3 m", False), ("2%", False), ("4.000%", False)]
)
def test_an_amount_given_for_a_percentage_is_called_that_only_if_it_is_the_right_amount(answer, told):
    question = measured("50 ± 2 m", ask="percent")
    assert ("That is the absolute uncertainty" in check(question, answer).feedback) is told
    assert (confidences(question, answer).get("relative-as-absolute") == "likely") is told


@pytest.mark.parametrize(
    ("answer", "checked"),
    [
        ("50 ± sqrt(3^2 + 3^2) m", True),
        ("50 m ± sqrt(300^2 + 300^2) cm", True),
        ("57 ± sqrt(3^2 + 3^2) m", False),  # the terms may be right for the student's own value
        ("50 ± 4.24 m", False),
    ],
)
def test_terms_are_checked_only_in_arithmetic_beside_a_right_value(answer, checked):
    assert ("term for a is right" in check(SUM, answer).feedback) is checked


@pytest.mark.parametrize(
    ("answer", "named"),
    [("70.00 ± 7.00 m", False), ("61.30 ± 7.00 m", True), ("61.30 ± 8.58 m", True), ("0 ± 8.58 m", False)],
)
def test_beside_a_wrong_value_a_slip_may_show_in_the_amount_or_in_the_share(answer, named):
    # Adding outright gives 7 m, or 14%, and 14% of 61.3 is 8.58. But 7 is also the right 10% of 70.
    assert ("other-method" in confidences(SUM, answer)) is named


def test_in_a_rounding_question_no_slip_is_sought_in_the_share():
    question = measured("2.34718 ± 0.06791 A", ask="report")
    assert "rounding-slip" in confidences(question, "3.91 ± 0.06 A")
    assert confidences(question, "3.91 ± 0.11 A") == {}


@pytest.mark.parametrize(
    ("ask", "answer", "told"),
    [
        ("uncertainty", "53 m", True),
        ("uncertainty", "5320 cm", True),
        ("uncertainty", "54 m", False),
        ("uncertainty", "50 m", False),  # one figure may fit by chance
        ("uncertainty", "100.0%", False),
        ("uncertainty", "53 ± 53 m", False),
        ("percent", "53 m", False),
    ],
)
def test_the_value_given_in_place_of_its_uncertainty_is_called_that(ask, answer, told):
    assert ("That is the value." in check(measured("53.2 ± 2.0 m", ask=ask), answer).feedback) is told


@pytest.mark.parametrize(
    ("answer", "ending"),
    [
        ("61.3 ± 6.1 m", "Your uncertainty fits your own value, so it keeps its mark."),
        ("173 ± 17 m", "Your uncertainty is the right percentage of your own value, so mend the value first."),
    ],
)
def test_the_right_share_of_a_wrong_value_is_not_called_a_wrong_uncertainty(answer, ending):
    assert check(SUM, answer).feedback.endswith(ending)


@pytest.mark.parametrize(("answer", "confidence"), [("50.00 ± 7.00 m", "likely"), ("61.30 ± 7.00 m", "possible")])
def test_beside_a_wrong_value_no_slip_in_the_uncertainty_is_sure(answer, confidence):
    assert confidences(SUM, answer)["other-method"] == confidence


@pytest.mark.parametrize(("answer", "confidence"), [("50 ± 7 m", "possible"), ("50 m ± (3 + 4) m", "likely")])
def test_arithmetic_bears_out_a_slip_that_one_figure_only_suggests(answer, confidence):
    assert confidences(SUM, answer)["other-method"] == confidence


def test_working_that_does_not_come_to_the_answer_given_is_not_checked():
    question = exercise("a + b", {"a": "30 ± 3", "b": "20 ± 4"}, ask="uncertainty")
    assert "term" not in check(question, "sqrt(3^2 + 3^2) = 8.3").feedback
