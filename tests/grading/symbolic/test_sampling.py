"""Where two formulas are compared, which decides what bars and signs an answer needs."""

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check


def statuses(keys, *answers):
    question = asked(keys)
    return [check(question, typed).status for typed in answers]


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("a - b", "|a - b|", "b - a"),  # the result is positive, where it can be
        ("abs(a - b)", "b - a", "a + b"),  # either may be the larger
        ("abs(a - b)", "a - b", "a"),
        ("cos(t)", "sqrt(1 - sin(t)^2)", "-cos(t)"),
        ("abs(cos(t))", "cos(t)", "-cos(t)"),  # angles are acute
        ("abs(tan(t))", "tan(t)", "-tan(t)"),
        ("t", "t", "max(t, 1)"),
        ("t", "sqrt(t^2)", "1/max(1/t, 1)"),
        ("sqrt(T - 273)", "(T - 273)^0.5", "sqrt(T + 273)"),
        ("sqrt(1 - 5000*x)", "(1 - 5000x)^0.5", "1 - 2500x"),
        ("sqrt(x - 5000) + 0", "(x - 5000)^0.5", "sqrt(x)"),
        ("exp(-b*t)", "1/e^(bt)", "1 - bt"),
    ],
)
def test_with_no_numbers_symbols_are_positive_and_angles_are_acute(key, right, wrong):
    assert statuses(f'expression: "{key}"', right, wrong) == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("formula", "inputs", "right", "wrong"),
    [
        ("x^2", "x: 0.5 ± 0.1", "2x dx", "-2x dx"),
        ("x^2", "x: -0.5 ± 0.1", "-2x dx", "2x dx"),
        ("sin(x)", "x: 40 ± 1 °", "cos(x) dx", "-cos(x) dx"),
        ("sin(x)", "x: 130 ± 1 °", "-cos(x) dx", "cos(x) dx"),
        ("cos(x)", "x: 200 ± 1 °", "-sin(x) dx", "sin(x) dx"),
        ("(x - k)^2", "x: 1000.2 ± 0.01, k: 1000", "2(x - k) dx", "2(k - x) dx"),
        ("(x - k)^2", "x: 1000.2 ± 0.01, k: 1000", "2(x - 1000) dx", "2(1000 - x) dx"),
        ("(x - k)^2", "x: 999.8 ± 0.01, k: 1000", "2(k - x) dx", "2(x - k) dx"),
        ("x*ln(k)", "x: 2.0 ± 0.1, k: 50 cm", "ln(k) dx", "-ln(k) dx"),  # ln 50, and not ln 0.5
        ("x*ln(k)", "x: 2.0 ± 0.1, k: 0.5 m", "-ln(k) dx", "ln(k) dx"),
        ("k*x^2", "x: 2.0e-40 ± 1e-42, k: 3", "2k x dx", "2k dx"),
        ("x^2", "x: 0 ± 1", "2|x| dx", "dx"),
    ],
)
def test_with_numbers_each_sign_is_as_at_the_stated_values(formula, inputs, right, wrong):
    keys = f"formula: y = {formula}, inputs: {{{inputs}}}"
    assert statuses(keys, f"dy = {right}", f"dy = {wrong}") == ["correct", "incorrect"]


def test_an_input_that_hardly_matters_still_needs_its_term():
    keys = "formula: y = a + b, inputs: {a: 1e6 ± 1e4, b: 1e-6 ± 1e-9}"
    assert statuses(keys, "hypot(da, db)", "da", "hypot(da, 2db)") == ["correct", "incorrect", "incorrect"]


@pytest.mark.parametrize("left_out", "abcgh")
def test_each_input_has_its_turn_as_the_weakest_link(left_out):
    others = ", ".join(f"d{name}/{name}" for name in "abcgh" if name != left_out)
    assert statuses("formula: y = a*b*c*g*h, method: weakest-link", f"dy/y = max({others})") == ["incorrect"]


def test_a_correlation_may_be_of_either_sign():
    answers = (f"sqrt(da^2 + db^2 + 2{rho} da db)" for rho in ("ρ", "|ρ|", "(-|ρ|)"))
    assert statuses("formula: y = a + b, correlated: [a, b]", *answers) == ["correct", "incorrect", "incorrect"]
