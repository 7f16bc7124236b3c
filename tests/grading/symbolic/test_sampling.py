"""Where two formulas are compared, which decides what bars and signs an answer needs."""

import math

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check
from tutor.grading.symbolic.sampling import free_regions, regions_around
from tutor.propagation.formula.parsing import parse_formula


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


def tree(text):
    return parse_formula(text, "abc").tree


def anywhere(text):
    return free_regions([tree(text)], list(tree(text).counts))


def test_a_plain_formula_is_tried_at_a_dozen_ordinary_numbers_on_both_sides_of_one():
    (points,) = anywhere("a*b")
    values = [value for point in points for value in point.values()]
    assert len(points) == 12 and 0.1 < min(values) < 0.5 and 2 < max(values) < 10


def test_each_way_that_a_sign_can_go_has_its_region():
    regions = anywhere("abs(a - b)")
    assert sorted(sorted({point["a"] > point["b"] for point in region}) for region in regions) == [[False], [True]]


def test_points_where_a_difference_loses_its_figures_are_passed_over():
    points = [point for region in anywhere("abs(a - b) + abs(b - c)") for point in region]
    assert min(abs(point["a"] - point["b"]) / max(point["a"], point["b"]) for point in points) >= 0.05


def test_a_difference_that_always_loses_its_figures_is_still_tried():
    assert len(anywhere("(a + 1e9*b) - 1e9*b")[0]) == 12


def test_points_where_a_square_would_overflow_or_vanish_are_passed_over():
    for text in ("exp(100*a)", "exp(-100*a)"):
        assert max(point["a"] for region in anywhere(text) for point in region) < 1.382  # e^138.2 is 10^60


@pytest.mark.parametrize("centre", [1e-70, -500.0, 1e70])
def test_one_region_stays_close_to_the_stated_values_and_moves_only_what_is_uncertain(centre):
    near = regions_around([tree("a*b")], {"a": centre, "b": 7.0}, ["a"])[-1]
    moves = [point["a"] / centre - 1 for point in near]
    assert {point["b"] for point in near} == {7.0}
    assert -0.3 < min(moves) < -0.05 and 0.05 < max(moves) < 0.3


def test_a_stated_zero_moves_to_either_side():
    regions = regions_around([tree("a*b")], {"a": 0.0, "b": 7.0}, ["a"])
    near = [point["a"] for region in regions for point in region if point["b"] == 7]
    assert -0.3 < min(near) < 0 < max(near) < 0.3


def test_points_close_in_on_a_stated_value_that_has_little_room():
    formula = tree("sqrt(a - 1000) + sqrt(1001 - a)")
    assert regions_around([formula], {"a": 1000.5}, ["a"])


def test_at_ordinary_sizes_each_input_keeps_its_stated_sign():
    regions = regions_around([tree("a*b*c")], {"a": -0.5, "b": 0.5, "c": 0.0}, [])
    assert {(point["a"] < 0, point["b"] > 0, point["c"] >= 0) for point in regions[0] + regions[-1]} == {(True,) * 3}
    assert len(regions) == 2


def test_every_angle_is_acute_and_may_be_nearly_a_right_angle():
    regions = anywhere("sin(a) + sin(b)")
    angles = [value for region in regions for point in region for value in point.values()]
    assert len(regions) == 1 and 1.1 < max(angles) < math.pi / 2


def test_an_angle_that_cannot_be_acute_is_tried_all_the_same():
    assert anywhere("sqrt(-cos(a))")


@pytest.mark.parametrize("degrees", [40, 130, 220, 310])
def test_an_angle_keeps_to_the_quadrant_of_its_stated_value(degrees):
    stated = math.radians(degrees)
    regions = regions_around([tree("tan(a)")], {"a": stated}, ["a"])
    assert {point["a"] // (math.pi / 2) % 4 for region in regions for point in region} == {degrees // 90}


def test_a_difference_that_is_stated_as_zero_may_go_either_way():
    regions = regions_around([tree("a - b")], {"a": 2.0, "b": 2.0}, ["a"])
    assert {region[0]["a"] > region[0]["b"] for region in regions} == {True, False}


def test_of_many_regions_only_a_few_are_kept():
    assert len(anywhere("abs(a - 1) + abs(b - 1) + abs(c - 1) + abs(a - b)")) == 8
