"""Which part of a typed answer is the formula, and what its left side says that it is."""

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check
from tutor.errors import TutorError
from tutor.grading.symbolic.equations import read_formula
from tutor.grading.symbolic.vocabulary import Vocabulary

PERIOD = "formula: T = 2*pi*sqrt(l/g), exact: g"


@pytest.mark.parametrize(
    "numbers",
    [
        "0.003",
        "0.003 s",
        "0,003 s",
        "3 ms",
        "0.003s",
        "3.1e-3 s",
        "3 x 10^-3 s",
        "2*sqrt(0.01)/60 s",
        "3/1000 = 3 ms",
        "...",
    ],
)
def test_numbers_may_follow_the_formula(numbers):
    for typed in (f"dT = T dl/(2l) = {numbers}", f"dT = T dl/(2l), so dT = {numbers}", f"T dl/(2l) = dT = {numbers}"):
        result = check(asked(PERIOD), typed)
        assert (result.status, result.read_as) == ("correct", "u(T) = T·u(l)/(2·l)"), typed


@pytest.mark.parametrize(
    ("keys", "typed", "status"),
    [
        (PERIOD, "dT = |∂T/∂l| dl = 0.5 T dl/l", "correct"),  # which is also a number of teslas
        (PERIOD, "dT/T = 0.5 dl/l; T = 2 pi sqrt(l/g)", "correct"),
        (PERIOD, "dT = 0.003 s; T dl/(2l)", "correct"),
        (PERIOD, "dT = T dl/(2l) = 2 T u(l)/l", "incorrect"),
        (PERIOD, "dT = T dl/(2l) = T dl/l", "incorrect"),
        (PERIOD, "dT = T dl/l = T dl/(3l) = T dl/(2l)", "correct"),
        (PERIOD, "dT = T dl/l = T dl/(2l) = T dl/(3l)", "incorrect"),
        ("formula: V = m/r, exact: r", "dV = dm/r, so dV = 0.5 dm^3", "correct"),
        (PERIOD, "dT = 0.1 T dl/l; dT = 0.003", "incorrect"),
        (PERIOD, "dT/T = 0.5 dl/l; dT = 0.003", "correct"),
        (PERIOD, "dT = |∂T/∂l| dl = 0.3 g", "unreadable"),
        (PERIOD, "dT = T dl/(2l) = 2 T dq", "unreadable"),
        ("formula: V = m/r, exact: r", "dV = dm/r = 0.5 dm^3", "correct"),
    ],
)
def test_a_last_formula_that_starts_with_a_number_still_counts(keys, typed, status):
    assert check(asked(keys), typed).status == status


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        ("C = 2*pi*r", "2 pi r = C", "correct"),
        ("C = 2*pi*r", "pi (r + r) = 2 pi r = C", "correct"),
        ("C = 2*pi*r", "C = 2 pi r = 6.3", "correct"),
        ("C = 2*pi*r", "C = 2 pi r = 6.3 m", "correct"),
        ("C = 2*pi*r", "C = 2 pi r = pi r", "incorrect"),
        ("C = 2*pi*r", "2 pi r = 6.3 = C", "correct"),
        ("C = 2*pi*r", "pi r = 3 pi r = 2 pi r = C", "correct"),
        ("C = 2*pi*r", "r = q", "unreadable"),
        ("C = 2*pi*r", "C = 2 pi q", "unreadable"),
        ("C = 2*pi*r", "2 pi r = r", "incorrect"),
        ("n = 2", "n = rise/run = 2", "correct"),
    ],
)
def test_an_expression_may_have_its_name_last_or_its_number_after_it(key, typed, status):
    assert check(asked(f"expression: {key}"), typed).status == status


def likeliest(text):
    return read_formula(text, Vocabulary(("x", "y"), "f"))[0]


@pytest.mark.parametrize(
    ("left", "meant", "power"),
    [
        ("u(f)", "u(f)", 1),
        ("σ", "u(f)", 1),
        ("σ^2", "u(f)²", 2),
        ("σ/f", "u(f)/f", 1),
        ("(df/f)^2", "(u(f)/f)²", 2),
        ("df/(x - y)", "u(f)/(x − y)", 1),
        ("df/(x - 1)", "u(f)/(x − 1)", 1),
        ("dz/z", "u(f)/f", 1),
        ("z dz", "f·u(f)", 1),
        ("u(area)/area", "u(f)/f", 1),
        ("(u(area)/area)^2", "(u(f)/f)²", 2),
        ("relative error", "u(f)/f", 1),
        ("fractional uncertainty squared", "(u(f)/f)²", 2),
        ("percentage error", "100·u(f)/f", 1),
        ("Absolute error", "u(f)", 1),
        ("variance", "u(f)²", 2),
    ],
)
def test_the_left_side_says_which_form_follows(left, meant, power):
    written = likeliest(f"{left} = y dx")
    assert (str(written), written.power) == (f"{meant} = y·u(x)", power)


@pytest.mark.parametrize(
    "left", ["answer", "uncertainty in z", "sqrt(relative errors)", "df + 1", "df^3", "0 df", "dx", "df dx"]
)
def test_any_other_left_side_is_set_aside(left):
    assert str(likeliest(f"{left} = y dx")) == "y·u(x)"


@pytest.mark.parametrize(
    "text",
    [
        "y dx = df",
        "df is y dx",
        "df: y dx",
        "df ≈ ± y dx",
        "df = x dx = y dx",
        "df = x dx; df = y dx",
        "df = y dx and f = xy",
        "df = y dx; df",
        "(df = y dx)",
        "x dx = df = y dx",
        "(df) = (y dx)",
        "df = y dx, where y is exact.",
        "f = xy; " * 9 + "df = " + "x = " * 9 + "y dx",
        "df = y dx" + "; f = xy" * 5,
        "df = y dx" + " = 2" * 5,
    ],
)
def test_the_last_formula_for_the_uncertainty_is_the_one_that_counts(text):
    assert str(likeliest(text)) == "u(f) = y·u(x)"


def test_brackets_at_both_ends_of_a_formula_are_its_own():
    assert str(likeliest("(x + y)(dx + dy)")) == "(x + y)·(u(x) + u(y))"


@pytest.mark.parametrize("text", ["f = xy ± y dx", "xy ± y dx", "± y dx", "x dx; y dx", "a = x dx; b = x dx; y dx"])
def test_a_formula_may_have_no_left_side(text):
    assert str(likeliest(text)) == "y·u(x)"


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("=", "There is no formula here."),
        ("df = 0.3", "Give a formula in symbols, not a number."),
        ("df = 2*0.15 = 0.3", "Give a formula in symbols, not a number."),
        ("df = 2 u(f)", "u(f) is what is asked for, so it belongs left of the = sign."),
        ("u(f)", "u(f) is what is asked for, so it belongs left of the = sign."),
        ("df = df/dx dx", "Work out each derivative, and write what it comes to."),
        ("absolute error/value = dx", "The left side, 'absolute error/value', is not clear. Write u(f) there."),
        ("(error/value)^2 = dx", "The left side, '(error/value)^2', is not clear. Write u(f) there."),
    ],
)
def test_an_equation_that_gives_no_formula_is_told_why(text, complaint):
    with pytest.raises(TutorError) as error:
        likeliest(text)
    assert str(error.value) == complaint
