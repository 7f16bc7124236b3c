"""How close a formula must be, and the conventions under which it may be meant."""

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check


def is_right(keys, typed):
    status = check(asked(keys), typed).status
    assert status in ("correct", "incorrect")
    return status == "correct"


@pytest.mark.parametrize(
    ("key", "typed", "right"),
    [
        ("x/3", "0.33x", True),
        ("x/3", "0.333x", True),
        ("x/3", "3.3e-1x", True),
        ("x/3", "0.3x", False),  # one figure is an exact number
        ("x/3", "0.34x", True),  # 2% out
        ("x/3", "0.335x", False),  # 0.5% out, where its last figure is 0.3%
        ("x/9", "0.11x", True),
        ("x*8/71", "0.11x", False),  # 0.1127 rounds to it, but is 2.4% away
        ("x*100/51", "x/0.5", False),
        ("x", "x*100000001/100000000", True),
        ("x", "x*6000001/6000000", False),
        ("x", "max(x, 1)", False),  # it holds at some points only
        ("x", "x*1000001/1000000", False),
        ("9.81*x", "9.8x", True),
        ("9.81*x", "x*491/50", True),  # the key's own constant is rounded
        ("9.81*x", "x*983/100", False),
        ("9.8*x", "x*99/10", False),
        ("9.81*x", "9.81x*1001/1000", False),  # a decimal that both have explains no gap
    ],
)
def test_a_constant_may_be_out_only_by_its_rounding(key, typed, right):
    assert is_right(f"expression: {key}", typed) == right


HEAT = "formula: P = T^4, inputs: {T: 25.0 ± 0.5 °C}"
SCALE = "inputs: {a: {value: 2.0 ± 0.1 m, distribution: uniform}, b: 1.0 ± 0.1 m}"
FALL = "formula: v = g*t, inputs: {g: 981 cm/s^2, t: 2.0 ± 0.1 s}"
LINKED = 'formula: y = a + k*b, inputs: {a: 5.0 ± 0.1 m, b: 2.0 ± 0.1 cm, k: 300 cm/m}, correlations: {"a, b": "0.5"}'


@pytest.mark.parametrize(
    ("keys", "typed", "right"),
    [
        (HEAT, "4T^3 dT", True),
        (HEAT, "4(T + 273)^3 dT", True),
        (HEAT, "4(T + 272)^3 dT", False),
        (HEAT, "4(T + 273)^3 dT*201/200", False),
        (HEAT, "4(T - 273)^3 dT", False),
        (HEAT, "4T^3 dT*1001/1000", False),
        (f"formula: y = a + b, {SCALE}", "hypot(da/√3, db)", True),
        (f"formula: y = a + b, {SCALE}", "hypot(da*√3, db)", False),
        (f"formula: y = a + b, method: max-error, {SCALE}", "da/√3 + db", False),
        (FALL, "981 dt", True),
        (FALL, "9.81 dt", True),
        (FALL, "98.1 dt", False),
        (LINKED, "sqrt(da^2 + (k db)^2 + k da db)", True),
        (LINKED, "sqrt(da^2 + (300 db)^2 + 300 da db)", True),
        (LINKED, "sqrt(da^2 + (k db)^2 + 2k da db)", False),
        ("formula: y = a + b", "sqrt(da^2 + db^2 + 2 cov(a, b))", True),
        ("formula: y = -a^2", "dy/y = 2da/a", True),
        ("formula: y = -a^2", "dy = -2y da/a", True),
        ("formula: y = a^2", "dy = -2y da/a", False),
        ("formula: y = a^2", "dy = 2a da 180/pi", False),
        ("formula: y = atan(a)", "da/(1 + a^2)/y 180/pi", False),  # a fraction is not in degrees
        ("formula: y = sin(a*b), exact: b", "dy = b cos(ab) da pi/180", False),
        ("formula: y = sin(a), inputs: {a: 0.50 ± 0.01 rad}", "dy = cos(a) da pi/180", False),
        ("formula: y = k*a^2, inputs: {a: ± 1%, k: 3}", "dy/y = da/a", False),
        ("formula: y = a^2", "dy^2 = -(2a da)^2", False),
    ],
)
def test_a_convention_passes_only_where_the_question_leaves_room_for_it(keys, typed, right):
    assert is_right(keys, typed) == right


IN_CM = "inputs: {x: 500 ± 1 cm, k: 300 cm}"
TILTED = "formula: y = k*sin(x), inputs: {k: 300 cm, x: 30 ± 1 °}"


@pytest.mark.parametrize(
    ("keys", "typed", "right"),
    [
        (f"formula: y = sqrt(x^2 - k^2), {IN_CM}", "x dx/sqrt(x^2 - 300^2)", True),
        (f"formula: y = sqrt(x^2 - k^2), {IN_CM}", "x dx/sqrt(x^2 - 3^2)", True),
        (f"formula: y = (x - k)^2, {IN_CM}", "2(x - 300) dx", True),
        (f"formula: y = (x - k)^2, {IN_CM}", "2(300 - x) dx", False),
        ("formula: y = k*(a + b), inputs: {a: 5.0 ± 0.1 nm, b: 2.0 ± 0.1 m, k: 3}", "k da", False),
        ("formula: y = exp(-k*t), inputs: {t: 900 ± 1 ms, k: 2 1/s}", "y dt", False),  # exp(−1800) is no test
        (TILTED, "300 cos(x) dx", True),
        (TILTED, "300 cos(x) dx pi/180", True),
        (TILTED.replace("30 ± 1 °", "{value: 30 ± 1 °, distribution: uniform}"), "k cos(x) dx/√3 pi/180", True),
        ("formula: y = x*cos(k), inputs: {x: 30 ± 1 cm, k: 60 °}", "dx/2", True),
        ("formula: y = x*cos(k), inputs: {x: 30 ± 1 cm, k: 60 °}", "|cos(60)| dx", False),  # 60 radians
        ("formula: y = x*T^4, inputs: {x: 30 ± 1 cm, T: 25 °C}", "298.15^4 dx", True),
        ("formula: y = x*T^4, inputs: {x: 30 ± 1 cm, T: 25 °C}", "25^4 dx", False),
    ],
)
def test_an_exact_inputs_number_may_be_in_si_or_in_the_units_that_were_given(keys, typed, right):
    assert is_right(keys, typed) == right
