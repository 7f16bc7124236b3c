"""What is made of arithmetic typed in place of an uncertainty."""

import pytest

from tests.grading.questions import confidences
from tests.support import exercise
from tutor import check

SIDES = {"l": "18.4 ± 0.3", "w": "7.6 ± 0.2"}
FENCE = exercise("2*l + 2*w", SIDES, ask="uncertainty")  # terms of 0.6 and 0.4
WORST_FENCE = exercise("2*l + 2*w", SIDES, ask="uncertainty", method="max-error")
ENERGY = {"m": "4.6 ± 0.2", "v": "3.7 ± 0.11"}
THREE = exercise("a + b + c", {"a": "10 ± 0.2", "b": "20 ± 0.5", "c": "30 ± 0.3"}, ask="uncertainty")
LARGE, SMALL = "Your uncertainty is too large.", "Your uncertainty is too small."


@pytest.mark.parametrize(
    ("question", "typed", "slip"),
    [
        (FENCE, "sqrt(0.3^2 + 0.2^2)", "constant-mishandled"),
        (FENCE, "sqrt(0.3^2 + 0.2^2) = 0.4", "constant-mishandled"),
        (FENCE, "sqrt(0.6^2 + 0.2^2)", "constant-mishandled"),
        (FENCE, "0.6 + 0.4", "other-method"),  # 1 is also √(0.6 + 0.4)
        (FENCE, "2*(0.3 + 0.2)", "other-method"),
        (FENCE, "0.6^2 + 0.4^2", "square-or-root-missing"),
        (WORST_FENCE, "sqrt(0.6^2 + 0.4^2)", "other-method"),
        (WORST_FENCE, "0.3 + 0.2", "constant-mishandled"),
        (exercise("l - w", SIDES, ask="uncertainty"), "0.3 - 0.2", "signed-sum"),
        (THREE, "sqrt(0.2^2 + 0.5^2)", "input-ignored"),
        (THREE, "sqrt(2^2 + 0.5^2 + 0.3^2)", "power-of-ten"),
        (exercise("m*v^2", ENERGY, ask="uncertainty"), "63*sqrt((0.2/4.6)^2 + (0.11/3.7)^2)", "exponent-dropped"),
        (exercise("m*v^2", ENERGY, ask="uncertainty"), "sqrt(0.0435^2 + 0.0595^2)", "relative-as-absolute"),
        (exercise("m*v^2", ENERGY, ask="percent"), "sqrt(4.35^2 + 2.97^2) %", "exponent-dropped"),
        (exercise("2*l + 2*w", SIDES), "52.0 ± sqrt(0.3^2 + 0.2^2)", "constant-mishandled"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_slip_whose_terms_are_typed_is_likely(question, typed, slip):
    assert confidences(question, typed) == {slip: "likely"}


@pytest.mark.parametrize(
    ("question", "typed", "feedback"),
    [
        (FENCE, "0.6 + 0.4", "Your terms are right. You added 0.6 + 0.4. Square each, add, and take the root."),
        (FENCE, "sqrt(0.6^2 + 0.7^2)", f"{LARGE} Your term for l is right. No term is right for w."),
        (FENCE, "sqrt(0.7^2 + 0.6^2)", f"{LARGE} Your term for l is right. No term is right for w."),
        (FENCE, "sqrt(0.61^2 + 0.7^2)", f"{LARGE} Your term for l is right. No term is right for w."),
        (FENCE, "sqrt(0.63^2 + 0.7^2)", f"{LARGE} No term is right for l or w."),
        # 0.5 is also what dropping the first 2 alone gives, but those are not its terms.
        (FENCE, "0.3 + 0.2", f"{SMALL} No term is right for l or w. Square each, add, and take the root."),
        (THREE, "sqrt(0.2^2 + 0.5^2 + 0.93^2)", f"{LARGE} Your terms for a and b are right. No term is right for c."),
        (
            THREE,
            "0.5 + 0.3",
            f"{LARGE} Your terms for b and c are right. There is no term for a. Square each, add, and take the root.",
        ),
        # Split another way, the terms cannot be judged one by one.
        (
            WORST_FENCE,
            "0.3 + 0.3 + 0.2 + 0.57",
            "Your uncertainty is too large, and we cannot tell why from this alone.",
        ),
    ],
    ids=lambda given: given if isinstance(given, str) and len(given) < 30 else "",
)
def test_the_terms_are_checked(question, typed, feedback):
    assert check(question, typed).feedback == feedback


def test_terms_are_not_judged_where_the_errors_are_linked():
    linked = exercise("2*l + 2*w", SIDES, ask="uncertainty", correlations={"l, w": "0.5"})
    assert "term" not in check(linked, "sqrt(0.6^2 + 0.93^2)").feedback
    assert confidences(linked, "sqrt(0.6^2 + 0.4^2)") == {"correlation-ignored": "likely"}


def test_working_that_does_not_give_the_result_is_no_evidence():
    assert confidences(FENCE, "sqrt(0.3^2 + 0.2^2) = 0.92") == {}


@pytest.mark.parametrize(
    ("formula", "typed", "slip"),
    [
        ("a*b/(a + b)", "132*sqrt((8/220)^2 + (15/330)^2 + (17/550)^2)", "repeated-variable-independent"),
        ("c/(a + b)", "2*(20/1100 + 23/550)", "other-method"),
    ],
)
def test_terms_grouped_by_the_special_rules_do_not_rule_a_slip_out(formula, typed, slip):
    inputs = {"a": "220 ± 8", "b": "330 ± 15", "c": "1100 ± 20"}
    question = exercise(formula, {name: inputs[name] for name in inputs if name in formula}, ask="uncertainty")
    assert next(iter(confidences(question, typed))) == slip
