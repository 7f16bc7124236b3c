"""Expected values are by hand: for atan2, u = √((x·u_y)² + (y·u_x)²)/(x² + y²)."""

import math

import pytest

from tutor import TutorError, propagate
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import formula_latex, formula_text

SLOPE_METHODS = ("quadrature", "one-at-a-time", "monte-carlo")


def methods(formula, unit=None, **inputs):
    result = propagate(formula, inputs, unit=unit).to_dict()
    return result["value"], {name: method["uncertainty"] for name, method in result["methods"].items()}


@pytest.mark.parametrize(
    ("y", "x", "degrees"),
    [
        (3, 4, 36.8699),
        (3, -4, 143.1301),
        (-3, -4, -143.1301),
        (-3, 4, -36.8699),
        (5, 0, 90),
        (-5, 0, -90),
        (0, -5, 180),
    ],
)
def test_atan2_all_the_way_round(y, x, degrees):
    value, by = methods("atan2(y, x)", "deg", y=f"{y} ± 0.05 m", x=f"{100 * x} ± 5 cm")
    assert value == pytest.approx(degrees, abs=1e-4)
    assert [by[name] for name in SLOPE_METHODS] == pytest.approx([math.degrees(0.01)] * 3, rel=0.02)
    worst = math.degrees(0.05 * (abs(x) + abs(y)) / 25)
    assert (by["max-error"], by["min-max"]) == pytest.approx((worst, worst), rel=0.02)


@pytest.mark.parametrize("y", [0.01, -0.01])
def test_atan2_does_not_jump_at_half_a_turn(y):
    value, by = methods("atan2(y, x)", y=f"{y} ± 0.1", x="-10")
    assert value == pytest.approx(math.copysign(math.pi - 0.001, y))
    assert [by[name] for name in (*SLOPE_METHODS, "min-max")] == pytest.approx([0.01] * 4, rel=0.01)


def test_atan2_with_a_repeated_input():
    _, by = methods("atan2(sin(t), cos(t))", "deg", t="179 ± 5 deg")
    assert (by["quadrature"], by["min-max"]) == pytest.approx((5, 5))


def test_the_origin_has_no_direction():
    assert methods("atan2(y, x)", y="0.1 ± 0.2", x="0.1 ± 0.2")[1]["min-max"] is None
    with pytest.raises(TutorError, match="not defined"):
        methods("atan2(y, x)", y="0 ± 1", x="0 ± 1")


@pytest.mark.parametrize("sign", [1, -1])
def test_cbrt_is_a_power_law_of_either_sign(sign):
    value, by = methods("cbrt(V)", "cm", V=f"{27 * sign} ± 0.27 mL")
    assert value == pytest.approx(3 * sign)
    assert list(by.values()) == pytest.approx([0.01] * 6, rel=0.01)


@pytest.mark.parametrize(
    ("formula", "name", "slope"),
    [("atan2(y, x)", "y", -0.16), ("atan2(y, x)", "x", -0.12), ("atan2(x*y, x)", "x", 0), ("cbrt(2*x)", "x", 1 / 6)],
)
def test_derivatives(formula, name, slope):
    assert value_at(derivative(parse_formula(formula, "xy").tree, name), {"x": -4, "y": 3}) == pytest.approx(slope)


@pytest.mark.parametrize(
    ("formula", "text", "latex"),
    [
        ("arctan2(y,x)", "atan2(y, x)", r"\mathrm{atan2}\left(y, x\right)"),
        ("cbrt(x + y)", "∛(x + y)", r"\sqrt[3]{x + y}"),
    ],
)
def test_printing_reads_back(formula, text, latex):
    tree = parse_formula(formula, "xy").tree
    assert (formula_text(tree), formula_latex(tree)) == (text, latex)
    assert formula_text(parse_formula(text, "xy").tree) == text


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("hypot(x, y)", "'hypot' is not a function we know"),
        ("max(sin(x),2)", "'max' is not a function we know"),
        ("log(x, 10)", "takes one thing"),
        ("atan2(y)", "takes two things"),
        ("atan2(y, x, x)", "takes two things"),
        ("sqrt(1,5*x)", "point for decimals"),
        ("1,5*x", "point for decimals"),
        ("atan2(y, x*x)", "two things of one kind"),
    ],
)
def test_refusals(formula, message):
    with pytest.raises(TutorError, match=message):
        methods(formula, x="1 ± 0.1 m", y="1 ± 0.1 m")
