"""Which numbers are right, and how close is close enough."""

import math
from decimal import Decimal

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

SQUARE = {"x": "3 ± 1"}  # x² is 9, and runs from 4 to 16


def test_min_max_accepts_half_the_range_or_the_way_up_to_the_top():
    key = key_for(exercise("x^2", SQUARE, method="min-max"))
    assert [target.uncertainty for target in key.accepted] == pytest.approx([6, 7])


def test_at_the_top_of_a_curve_there_is_no_way_up():
    key = key_for(exercise("5 - x^2", {"x": "0 ± 1"}, method="min-max"))
    assert [target.uncertainty for target in key.accepted] == pytest.approx([0.5])


@pytest.mark.parametrize(
    ("method", "used", "values"),
    [
        ("quadrature", ["min-max"], {9}),
        (["quadrature", "min-max"], [], {9, 10}),
        ("any", [], {9}),
        ("any", ["min-max"], {9, 10}),
    ],
)
def test_the_midpoint_is_a_right_value_only_with_min_max(method, used, values):
    key = key_for(exercise("x^2", SQUARE, method=method))
    assert {round(target.value, 6) for target in key.values(used)} == values


@pytest.mark.parametrize(
    ("method", "trials", "tolerance"),
    [
        ("quadrature", "200", 0.03),
        ("monte-carlo", None, 0.03),
        ("monte-carlo", "200", 0.03 + 2.5 / 20),  # the standard error of s is s/√(2N)
    ],
)
def test_only_a_students_own_simulation_is_allowed_its_chance(method, trials, tolerance):
    (target,) = key_for(measured("50 ± 2", method=method, trials=trials)).accepted
    assert float(target.tolerance) == pytest.approx(tolerance, abs=0.003)


def test_however_wild_a_simulation_zero_is_not_its_result():
    (target,) = key_for(exercise("exp(x)", {"x": "0 ± 1.2"}, method="monte-carlo", trials="10")).accepted
    assert 0.5 < target.tolerance < 1


def test_a_statistic_is_the_only_target_and_has_a_third_of_the_tolerance():
    (target,) = key_for(measured("[48, 48, 48, 56] m", ask="sd")).accepted
    assert (target.uncertainty, float(target.tolerance)) == pytest.approx((4, 0.01))


def test_an_offset_goes_one_way_and_comes_back():
    celsius = TypedNumber(Decimal("20.0"), 1.8, 32.0)  # as an answer in °F
    assert (celsius.number, celsius.in_typed_unit(212.0)) == (68, 100)


@pytest.mark.parametrize(
    ("typed", "key", "is_rounding"),
    [
        ("1.2", 1.2500001, False),
        ("1.2", 1.25 + 2e-16, True),  # binary noise does not break a tie
        ("9192631770.1234", 9192631770.12344, True),
        ("9192631770.1234", 9192631770.12346, False),
        ("9192631770.1235", 9192631770.12346, True),
    ],
)
def test_a_key_is_compared_to_more_figures_than_were_typed(typed, key, is_rounding):
    assert TypedNumber(Decimal(typed)).is_rounding_of(key) is is_rounding


@pytest.mark.parametrize(
    ("key", "nearest", "upwards"), [(0.2, False, False), (0.21, False, True), (0.25, True, True), (0.36, False, False)]
)
def test_what_rounds_to_three_tenths(key, nearest, upwards):
    typed, exact = TypedNumber(Decimal("0.3")), Decimal(0)
    assert (typed.covers(key, exact), typed.covers(key, exact, up=True)) == (nearest, upwards)


@pytest.mark.parametrize(
    ("typed", "scale", "uncertainty", "is_right"),
    [
        # The key is 8.68. A value may end one place before the uncertainty's first figure.
        ("8.7", 1, 0.06, True),
        ("9", 1, 0.06, False),
        ("9", 1, 0.6, True),
        ("870", 0.01, 0.06, True),
        ("900", 0.01, 0.06, False),
        # With no uncertainty it needs two figures.
        ("8.7", 1, 0, True),
        ("9", 1, 0, False),
        ("8.8", 1, 0, False),
    ],
)
def test_how_far_a_value_may_be_rounded(typed, scale, uncertainty, is_right):
    assert TypedNumber(Decimal(typed), scale).is_value(8.68, uncertainty) is is_right


def on_a_ruler(**keys):
    """x lies between marks, so it may be read from 1.9 to 2.9. Its term, 2x × 0.5, is then just that."""
    inputs = {"x": {"value": "2.4 cm", "resolution": "1 cm", "scale": "ruler"}, "y": "10.0 ± 1.8 cm^2"}
    return key_for(exercise("x^2 + y", inputs, **keys))


@pytest.mark.parametrize(
    ("method", "low", "high"),
    [("quadrature", math.hypot(1.9, 1.8), math.hypot(2.9, 1.8)), ("max-error", 1.9 + 1.8, 2.9 + 1.8)],
)
def test_the_uncertainty_may_be_that_of_any_fair_reading(method, low, high):
    _, by_eye = on_a_ruler(method=method).accepted
    room = by_eye.uncertainty * (float(by_eye.tolerance) - 0.03)  # beyond the usual tolerance
    assert (by_eye.uncertainty - room, by_eye.uncertainty + room) == pytest.approx((low, high), abs=0.005)


@pytest.mark.parametrize("ask", ["measurement", "value"])
def test_so_may_the_value(ask):
    widest = max(on_a_ruler(ask=ask).values(), key=lambda target: target.slack)
    assert (widest.value - widest.slack, widest.value + widest.slack) == pytest.approx((1.9**2 + 10, 2.9**2 + 10))
