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


CONE, BY_MAX_ERROR = "formula: V = r^2*h", "formula: V = r^2*h, method: max-error"
H_IS_RIGHT = "The term for h is right. "


@pytest.mark.parametrize(
    ("keys", "typed", "mistake", "feedback"),
    [
        (CONE, "(dV/V)^2 = (dh/h)^2", "input-ignored", "There is no term for r."),
        (CONE, "dV/V = dh/h", "input-ignored", "There is no term for r."),
        (CONE, "dV/V = hypot(dr/r, dh/h)", "exponent-dropped", "The term for r has lost its 2."),
        (CONE, "hypot(dr/r, dh/h)", "exponent-dropped", "The term for r has lost its 2."),
        (CONE, "hypot(r h dr, r^2 dh)", "exponent-dropped", "The term for r has lost its 2."),
        (CONE, "sqrt(2(dr/r)^2 + (dh/h)^2)", "exponent-not-squared", "The term for r has its 2 outside the square."),
        (CONE, "dV/V = hypot(6dr/r, dh/h)", "constant-mishandled", "The term for r is 3 times too large."),
        (CONE, "dV/V = hypot(3dr/r, dh/h)", "constant-mishandled", "The term for r is 3/2 times too large."),
        (CONE, "dV/V = hypot(dr/(1000r), dh/h)", "constant-mishandled", "The term for r is 2000 times too small."),
        (CONE, "dV = hypot(2dr/r, r^2 dh)", "relative-as-absolute", "The term for r lacks a factor of V."),
        (CONE, "dV/V = hypot(2dr, dh/h)", "relative-as-absolute", "The term for r is not divided by r."),
        (CONE, "dV/V = hypot(dr, dh/h)", "", "The term for r is not right. How fast does V change with r?"),
        (CONE, "dV = hypot(dr, r^2 dh)", "", "The term for r is not right. How fast does V change with r?"),
        (
            CONE,
            "dV/V = sqrt((dh/h)^2 - (2dr/r)^2)",
            "signed-sum",
            "The square for r is subtracted. Squares are always added.",
        ),
        (BY_MAX_ERROR, "dV/V = dh/h - 2dr/r", "signed-sum", "The term for r is negative: use its size."),
        (
            BY_MAX_ERROR,
            "dV/V = dh/h + sqrt(2) dr/r",
            "constant-mishandled",
            "The term for r is too small by a constant factor.",
        ),
        ("formula: V = h/r^3", "dV/V = hypot(dr/r, dh/h)", "exponent-dropped", "The term for r has lost its 3."),
        ("formula: V = h + r^3", "hypot(r^2 dr, dh)", "exponent-dropped", "The term for r has lost its 3."),
        ("formula: V = h + sqrt(r)", "hypot(dr/√r, dh)", "exponent-dropped", "The term for r has lost its 1/2."),
        (
            "formula: V = h + sin(r)",
            "hypot(dr, dh)",
            "function-not-propagated",
            "The term for r is just u(r): it needs the function's slope.",
        ),
        (
            "formula: V = sin(h) + r^3",
            "dV = hypot(dr, cos(h) dh)",
            "",
            "The term for r is not right. How fast does V change with r?",
        ),
        (
            "formula: V = h + r^3",
            "dV = hypot(3r^3 dr, dh)",
            "",
            "The term for r is not right. How fast does V change with r?",
        ),
    ],
)
def test_the_right_term_is_praised_and_then_the_wrong_one_is_explained(keys, typed, mistake, feedback):
    assert told(keys, typed) == (mistake, H_IS_RIGHT + feedback)


THREE = "formula: y = a + b + c"


@pytest.mark.parametrize(
    ("keys", "typed", "ids", "feedback"),
    [
        (THREE, "hypot(da, db)", "input-ignored", "The terms for a and b are right. There is no term for c."),
        (
            THREE,
            "hypot(da, b db, c dc)",
            "",
            "The term for a is right. The terms for b and c are not right. How fast does y change with each?",
        ),
        (
            THREE,
            "hypot(2da, 3db)",
            "constant-mishandled input-ignored",
            "The term for a is 2 times too large. The term for b is 3 times too large. There is no term for c.",
        ),
        (THREE, "hypot(da + db, dc)", "", "The terms for a, b and c are right. They are not put together rightly."),
        (
            "formula: y = a + b, correlated: [a, b]",
            "sqrt(da^2 + db^2 + ρ da db)",
            "",
            "The terms for a and b are right. The correlation's term is not right.",
        ),
        (
            "formula: y = a + b, correlated: [a, b], method: max-error",
            "da + db + ρ da db",
            "",
            "The terms for a and b are right. They are not put together rightly.",
        ),
        (
            CONE,
            "dV/V = dr/r + dh/h",
            "exponent-dropped other-method",
            f"{H_IS_RIGHT}The term for r has lost its 2. You have added the terms outright, which is max-error. "
            "The question asks for quadrature.",
        ),
        (
            "formula: y = a^2",
            "dy/y = sqrt(2) da/a",
            "constant-mishandled",
            "The term for a is too small by a constant factor.",
        ),
    ],
)
def test_every_term_and_their_joining_is_accounted_for(keys, typed, ids, feedback):
    assert told(keys, typed) == (ids, feedback)


@pytest.mark.parametrize(
    ("typed", "ids", "feedback"),
    [
        ("dr/r", "exponent-dropped", "The term for r has lost its 2."),
        ("dh/h", "input-ignored", "With these numbers, h is not the weakest link."),
        (
            "3dh/h",
            "constant-mishandled input-ignored",
            "The term for h is 3 times too large. With these numbers, h is not the weakest link.",
        ),
        ("max(dr/r, dh/h)", "exponent-dropped", f"{H_IS_RIGHT}The term for r has lost its 2."),
    ],
)
def test_where_numbers_pick_the_weakest_link_the_other_terms_are_not_missed(typed, ids, feedback):
    keys = CONE + ", method: weakest-link, inputs: {r: 10.0 ± 0.2, h: 10.0 ± 0.3}"  # 4% against 3%
    assert told(keys, f"dV/V = {typed}") == (ids, feedback)


def test_a_term_that_is_right_only_somewhere_is_not_missing():
    feedback = told("formula: y = a + b, method: max-error", "dy = da + max(0, b - 1) db")[1]
    assert feedback == "The term for a is right. The term for b is not right. How fast does y change with b?"


def test_only_the_largest_of_the_students_own_terms_is_the_weakest_link_rule():
    assert told(CONE, "dV/V = max(dr/r, dh/h)")[0] == "exponent-dropped other-method"


def test_a_bare_answer_that_is_no_more_like_a_fraction_is_not_read_as_one():
    assert told(CONE, "hypot(2dr/r, r^2 dh)")[1] == H_IS_RIGHT + "The term for r lacks a factor of V."


def test_with_no_numbers_any_link_may_be_the_weakest():
    assert told(CONE + ", method: weakest-link", "dV/V = dh/h")[1] == H_IS_RIGHT + "There is no term for r."


@pytest.mark.parametrize(
    ("typed", "feedback"),
    [
        (
            "sqrt(da^2 + db^2 + 2dt^2)",
            "The terms for a and b are right. t cancels out of the formula, so it has no term.",
        ),
        ("hypot(da, (1 - 1) dt)", "The term for a is right. There is no term for b."),
    ],
)
def test_an_input_that_cancels_has_no_term(typed, feedback):
    assert told("formula: y = (a - t) - (b - t)", typed)[1] == feedback
