"""Which part of a typed answer is the formula, and what its left side says that it is."""

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check

PERIOD = "formula: T = 2*pi*sqrt(l/g), exact: g"


@pytest.mark.parametrize(
    "numbers",
    ["0.003", "0.003 s", "0,003 s", "3 ms", "0.003s", "3.1e-3 s", "3 x 10^-3 s", "2*sqrt(0.01)/60 s", "3/1000 = 3 ms"],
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
        ("C = 2*pi*r", "r = q", "unreadable"),
        ("C = 2*pi*r", "C = 2 pi q", "unreadable"),
        ("C = 2*pi*r", "2 pi r = r", "incorrect"),
        ("n = 2", "n = rise/run = 2", "correct"),
    ],
)
def test_an_expression_may_have_its_name_last_or_its_number_after_it(key, typed, status):
    assert check(asked(f"expression: {key}"), typed).status == status
