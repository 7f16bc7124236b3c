"""What is said of a wrong formula's terms."""

import pytest

from tests.grading.symbolic.asking import told

BY_LN_10 = "The term for x is out by a factor of ln 10: "
IN_DEGREES = ("degrees-not-converted", "The term for x is out by 180/π. The slope holds for an angle in radians.")


@pytest.mark.parametrize(
    ("keys", "typed", "fact"),
    [
        ("formula: y = log10(x)", "u(x)/x", "the slope of log10(x) is 1/(x·ln 10)."),
        ("formula: y = ln(x)", "u(x)/(2.3x)", "the slope of ln(x) is just 1/x."),
        ("formula: y = 10^x", "y u(x)", "the slope of 10^x is 10^x·ln 10."),
        ("formula: y = x*log10(a), exact: a", "ln(a) u(x)", "log10(x) is ln(x)/ln 10."),
    ],
)
def test_a_stray_ln_10_is_explained_by_the_function_that_the_formula_has(keys, typed, fact):
    assert told(keys, f"u(y) = {typed}") == ("wrong-log-base", BY_LN_10 + fact)


@pytest.mark.parametrize(
    ("keys", "typed"),
    [
        ("formula: y = sin(x)", "cos(x) u(x) 180/pi"),
        ("formula: y = sin(a*x), exact: a", "a cos(ax) u(x) 57.3"),
        ("formula: y = atan(x)", "u(x)/(1 + x^2) pi/180"),
        ("formula: y = r*x, inputs: {r: 2 m, x: 30 ± 1 °}", "57 r u(x)"),
    ],
)
def test_a_stray_180_over_pi_is_put_down_to_degrees(keys, typed):
    assert told(keys, f"u(y) = {typed}") == IN_DEGREES


@pytest.mark.parametrize(
    ("formula", "typed", "how"),
    [
        ("2.3*x", "u(x)", "23/10 times too small"),
        ("57*x", "u(x)", "57 times too small"),
        ("2.3*10^3*x", "1000 u(x)", "23/10 times too small"),
        ("2.3*2^x", "ln(2) 2^x u(x)", "23/10 times too small"),
        ("log10(x)", "u(x)/(x ln(10)) 7/3", "7/3 times too large"),  # 1.3% from ln 10
        ("sin(x)", "58 cos(x) u(x)", "58 times too large"),  # 1.2% from 180/π
    ],
)
def test_a_factor_that_only_looks_like_one_of_those_is_just_a_factor(formula, typed, how):
    assert told(f"formula: y = {formula}", f"u(y) = {typed}") == ("constant-mishandled", f"The term for x is {how}.")


GAS = "formula: P = R*T/V, inputs: {R: 8.314 J/(mol K), T: 25.0 ± 0.5 °C, V: 20.0 ± 0.1 L/mol}"


@pytest.mark.parametrize(
    ("keys", "typed", "feedback"),
    [
        (GAS, "u(P)/P = u(T)/(T + 273)", "The term for T is right. There is no term for V."),
        (GAS, "u(T)/(T + 273)", "The term for T is right. There is no term for V."),
        (GAS, "u(P)/P = (u(T)/(T + 273))^2 + (u(V)/V)^2", "The squares are right, but the square root is missing."),
        ("formula: y = r*sin(t)", "u(y) = r cos(t) u(t) pi/180", "The term for t is right. There is no term for r."),
    ],
)
def test_a_term_in_celsius_or_degrees_is_not_blamed_for_another_slip(keys, typed, feedback):
    assert told(keys, typed)[1] == feedback
