"""The sentences that a student is given, whole."""

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor import check

LENGTH = measured("54.32 ± 0.60 m")
SUM = {"a": "30 ± 3", "b": "20 ± 4"}  # 5 in quadrature, 7 at worst
NO_SLIP = "and no slip that we know gives it. Type your arithmetic in place of the number, and we can check it."
NO_REASON = "is not right, and we cannot tell why. Look again at what is given."


@pytest.mark.parametrize(
    ("answer", "feedback"),
    [
        ("54.3 ± 0.6 m", "Correct."),
        ("", "There is no answer."),
        ("54.3 m", "Your value is right. The uncertainty is missing: add it after a ± (you can type +-)."),
        ("54.3 ± 0 m", "Your value is right. The inputs are uncertain, so the result's uncertainty is not zero."),
        ("54.32 ± 0.83 m", f"Your value is right. Your uncertainty is too large, {NO_SLIP}"),
        ("54.32 ± 0.44 m", f"Your value is right. Your uncertainty is too small, {NO_SLIP}"),
        (
            "54.3 ± 0.83 m",
            f"Your value is right. Your uncertainty is too large, {NO_SLIP} "
            "The two numbers should also end at the same place.",
        ),
        ("54.321 ± 0.831 m", f"Your value is right. Your uncertainty is too large, {NO_SLIP}"),
        (
            "54.32 ± 0.6 m",
            "Your value and uncertainty are right. Make the value end at the same decimal place as the uncertainty.",
        ),
        (
            "54.320 ± 0.600 m",
            "Your value and uncertainty are right. Round the uncertainty, 0.600, to one or two significant figures, "
            "and end the value at the same place.",
        ),
        (
            "53.7 ± 0.6 m",
            f"Your uncertainty is right. Your value {NO_REASON}",
        ),
        (
            "81.5 ± 0.9 m",  # both × 1.5
            f"Your value {NO_REASON} Your uncertainty fits your own value, so it keeps its mark.",
        ),
        (
            "543 ± 6 m",
            "Both your numbers come from a slip in the power of ten. Check the decimal point, and count the zeros. "
            "Your uncertainty fits your own value, so it keeps its mark.",
        ),
    ],
)
def test_a_measurement(answer, feedback):
    assert check(LENGTH, answer).feedback == feedback


@pytest.mark.parametrize(
    ("answer", "close"),
    [
        # A value is close within one uncertainty, and an uncertainty within 12%: 0.704 to 0.896.
        ("55.11 ± 0.80 m", True),
        ("55.13 ± 0.80 m", False),
        ("54.320 ± 0.894 m", True),
        ("54.320 ± 0.898 m", False),
        ("54.320 ± 0.706 m", True),
        ("54.320 ± 0.702 m", False),
    ],
)
def test_what_is_called_close(answer, close):
    assert (" close" in check(measured("54.32 ± 0.80 m"), answer).feedback) is close


@pytest.mark.parametrize(
    ("answer", "too_far"), [("9 m", True), ("8 m", False), ("900 cm", True), ("800 cm", False), ("0 m", False)]
)
def test_a_value_rounded_too_far(answer, too_far):
    feedback = check(measured("8.68 ± 0.06 m", ask="value"), answer).feedback
    assert (feedback == "Your value is rounded too far. Give it to more figures.") is too_far


@pytest.mark.parametrize(
    ("ask", "answer", "feedback"),
    [
        ("mean", "57", "Your mean is not right, and we cannot tell why. Put the numbers in again."),
        ("sd", "3.1", f"Your standard deviation is too small, {NO_SLIP}"),
        ("sem", "3.1", f"Your standard error is too large, {NO_SLIP}"),
        ("percent", "5.3%", f"Your percentage is too large, {NO_SLIP}"),
        ("percent", "2 m", "That is the absolute uncertainty. What percentage of the value is it?"),
        (
            "percent",
            "4.000%",
            "Your percentage is right. Round the uncertainty, 4.000%, to one or two significant figures.",
        ),
    ],
)
def test_the_thing_asked_for_is_called_by_its_name(ask, answer, feedback):
    question = measured("[48, 48, 48, 56] m", ask=ask)  # the mean is 50, s = 4, and s/√4 = 2, or 4%
    assert check(question, answer).feedback == feedback


@pytest.mark.parametrize(
    ("methods", "answer", "feedback"),
    [
        (["quadrature", "max-error"], "50 ± 5", "Correct. That is the result by quadrature."),
        (["quadrature", "max-error"], "50 ± 7", "Correct. That is the result by max-error."),
        (["quadrature", "one-at-a-time"], "50 ± 5", "Correct."),
    ],
)
def test_the_method_is_named_where_it_made_a_difference(methods, answer, feedback):
    assert check(exercise("a + b", SUM, method=methods), answer).feedback == feedback


@pytest.mark.parametrize(
    ("wrong", "answer", "shown"),
    [
        ("± 9", "50.0 ± 9.0", True),
        ("± 9", "61.0 ± 9.0", True),
        ("± 9", "50 ± 11", False),
        ("± 9", "50", False),
        ("± 9", "50 ± 5", False),
        ("61 ± 9", "61 ± 9", True),
        ("61 ± 9", "50 ± 9", False),
        ("61 ± 9", "61 ± 5", False),
        ("61", "61 ± 5", True),
        ("61", "63 ± 5", False),
        ("other-method", "50.00 ± 7.00", True),
        ("other-method", "50.00 ± 8.30", False),
    ],
)
def test_an_authors_words_go_to_the_answer_they_were_written_for(wrong, answer, shown):
    feedback = check(exercise("a + b", SUM, feedback={wrong: "See page 3."}), answer).feedback
    assert feedback.endswith(" See page 3.") is shown


def test_only_the_first_of_an_authors_remarks_is_given():
    question = exercise("a + b", SUM, feedback={"± 9": "See page 3.", "61": "See page 4."})
    assert check(question, "61 ± 9").feedback.endswith(" See page 3.")


ROUNDING = measured("2.34718 ± 0.06291 A", ask="report")
MIXED = exercise("x/t", {"x": "730 ± 2 cm", "t": "2.00 ± 0.01 s"}, unit="m/s", ask="value")
EITHER = exercise("a + b", SUM, method=["quadrature", "max-error"])
IN_UNITS = "and we cannot tell why. Put the numbers in again, watching the units."
LOOK_AHEAD = "If the first digit dropped is 5 or more, round up."


@pytest.mark.parametrize(
    ("question", "answer", "feedback"),
    [
        (MIXED, "5.17", f"Your value is not right, {IN_UNITS}"),
        (MIXED, "3.661", f"Your value is close, but not right, {IN_UNITS}"),
        (LENGTH, "54.32 ± 0.65 m", f"Your value is right. Your uncertainty is too large, though close, {NO_SLIP}"),
        (EITHER, "50.00 ± 6.13", f"Your value is right. Your uncertainty is not right, {NO_SLIP}"),  # between 5 and 7
        (EITHER, "50.00 ± 7.63", f"Your value is right. Your uncertainty is too large, {NO_SLIP}"),
        (measured("50 ± 2 m", ask="percent"), "3.3 m", f"Your percentage is not right, {NO_SLIP}"),
        (
            ROUNDING,
            "2.37 ± 0.06 A",
            "Your uncertainty is right. Your value is not the one given, rounded. Check its digits.",
        ),
        (
            ROUNDING,
            "2.35 ± 0.08 A",
            "Your value is right. Your uncertainty is too large, and no slip that we know gives it.",
        ),
        (
            measured("2.34718 ± 0.06791 A", ask="report"),
            "2.35 ± 0.06 A",
            "Your value is right. Your uncertainty is too small. "
            f"Could it come from cutting digits off instead of rounding? {LOOK_AHEAD}",
        ),
        (
            measured("8.7 ± 3.2 A", ask="report"),
            "8 ± 3 A",
            "Your uncertainty is right. "
            f"Could your value come from cutting digits off instead of rounding? {LOOK_AHEAD}",
        ),
    ],
    ids=lambda given: given if isinstance(given, str) and len(given) < 20 else "",
)
def test_only_what_holds_of_this_question_is_said(question, answer, feedback):
    assert check(question, answer).feedback == feedback


@pytest.mark.parametrize("answer", ["132 ± 17", "132.0 ± 8.7", "132 ± 11"])
def test_no_nudge_states_a_rule_that_the_problem_refutes(answer):
    result = check(exercise("a*b/(a + b)", {"a": "220 ± 8", "b": "330 ± 15"}), answer)
    assert result.diagnoses
    assert not [slip.text for slip in result.diagnoses if "that combine" in slip.text or "combine there" in slip.text]


@pytest.mark.parametrize(
    ("ask", "fix"),
    [
        ("measurement", "Write it like 12.3 ± 0.4 cm."),
        ("value", "Give one number, like 12.3 cm."),
        ("uncertainty", "Give one number, like 0.4 cm."),
        ("percent", "Give one number, like 3.5%."),
    ],
)
def test_the_example_in_a_refusal_has_the_shape_that_is_asked_for(ask, fix):
    assert check(measured("5.0 ± 0.2 m", ask=ask), "dunno").feedback == f"'dunno' does not start with a number. {fix}"


def test_our_own_factor_on_a_standard_error_is_not_blamed_on_the_student():
    question = measured("[1.42, 1.48, 1.39, 1.45, 1.51] s", coverage="95")  # s/√n is 0.0212, and t is 2.776
    feedback = check(question, "1.450 ± 0.021 s (1σ)").feedback
    assert "leaving out Student's t" in feedback
    assert "1.96" not in feedback


def test_too_few_figures_are_not_called_a_need_to_round():
    feedback = check(exercise("q", {"q": "24.6 ± 0.14"}, rounding="two"), "24.6 ± 0.1").feedback
    assert "The uncertainty, 0.1, has too few figures. Give it two significant figures" in feedback
