"""The right ends, and how near typed ones must be. Each limit has a case on either side of it."""

from decimal import Decimal

import pytest
from scipy.stats import norm

from tests.support import exercise
from tutor import TutorError, check
from tutor.grading.intervals.ends import Ends, TypedEnds, from_rounded_results, has_own_ends, right_ends

TOLERANCE = Decimal("0.03")
EVEN = Ends(47.0, 53.0, 50.0, "quadrature")
LOPSIDED = Ends(8.0, 18.0, 10.0, "min-max")  # 2 down and 8 up, so its middle is 13 and half its width 5
SIMULATED = Ends(47.0, 53.0, 50.0, "monte-carlo", chance=(0.2, 0.6))


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="interval", **keys)


def lone(quantity, **keys):
    return asked("q", {"q": quantity}, **keys)


def typed(low, high, step=0.001):
    return TypedEnds((low, high), (step, step))


def is_right(question, text):
    return check(question, text).status == "correct"


@pytest.mark.parametrize(
    ("method", "ends"),
    [
        ("quadrature", (11.0, 13.0)),  # 12 ± √(0.6² + 0.8²)
        ("max-error", (10.6, 13.4)),
        ("weakest-link", (11.2, 12.8)),
        ("min-max", (2.85 * 3.7333, 3.15 * 4.2667)),
    ],
)
def test_each_method_has_its_own_ends(method, ends):
    (found,) = right_ends(asked("a*b", {"a": "3.00 ± 0.15", "b": "4.0000 ± 0.2667"}, method=method))
    assert found.both == pytest.approx(ends, abs=2e-4)


@pytest.mark.parametrize(("keys", "trials"), [({}, 10_000), ({"trials": "400"}, 400)])
def test_a_simulation_is_allowed_two_and_a_half_standard_errors_of_each_percentile(keys, trials):
    (ends,) = right_ends(lone("10 ± 1", method="monte-carlo", **keys))
    error = (0.025 * 0.975 / trials) ** 0.5 / norm.pdf(1.96)
    assert ends.both == pytest.approx((8.04, 11.96), abs=0.005)
    assert ends.chance == pytest.approx((2.5 * error, 2.5 * error), rel=0.03)


def test_a_long_tail_is_allowed_more_than_a_short_one():
    # Each end of exp(x) moves by 0.5 × itself for each standard deviation of x.
    (ends,) = right_ends(asked("exp(x)", {"x": "1.0 ± 0.5"}, method="monte-carlo"))
    assert ends.chance == pytest.approx((0.0668 * 0.5 * 1.02, 0.0668 * 0.5 * 7.24), rel=0.03)


def test_the_ends_that_the_solution_shows_come_first_and_then_those_found_directly():
    question = asked("x^3", {"x": "5 ± 0.1"}, method=["quadrature", "max-error", "min-max"])
    assert [ends.method for ends in right_ends(question)] == ["quadrature", "min-max", "max-error"]


@pytest.mark.parametrize(("method", "has"), [("min-max", True), (["min-max", "max-error"], False)])
def test_ends_are_a_questions_own_only_if_no_method_gives_a_plus_or_minus(method, has):
    assert has_own_ends(asked("x^3", {"x": "5 ± 0.1"}, method=method)) is has


def test_an_interval_too_narrow_for_a_float_is_refused():
    assert right_ends(lone("1e3 ± 1.5e-8"))
    for quantity in ("1e3 ± 0.7e-8", "0"):
        with pytest.raises(TutorError, match="no width"):
            lone(quantity)


@pytest.mark.parametrize(
    ("value", "reaches"),
    [
        (10.0, (10, 10)),
        (4.0, (4, 10)),  # the far end is judged on half the width
        (0.5, (1, 10)),  # and the near one on no less than a tenth of that
        (0.11, (1, 10)),
        (0.09, (10, 10)),  # unless it is as good as the value itself
        (16.0, (10, 4)),
    ],
)
def test_an_end_is_judged_on_its_own_distance_from_the_value(value, reaches):
    ends = Ends(0.0, 20.0, value, "min-max")
    assert (ends.reach(0), ends.reach(1)) == pytest.approx(reaches)


@pytest.mark.parametrize(
    ("formula", "given", "answer"),
    [
        ("x", "50.123 ± 2.345", "47.8 to 52.5"),
        ("x", "50 ± 2", "48 to 52"),  # with no padding
        ("x", "50.5 ± 2.5", "48.0 to 53.0"),  # but as far as the value goes
        ("1/x", "2 ± 1.5", "0.29 to 2.00"),  # 0.21 down
        ("1/x", "0.5 ± 0.3", "1.25 to 5.00"),  # 0.75 down and 3 up
        ("-1/x", "0.5 ± 0.3", "-5.00 to -1.25"),
    ],
)
def test_a_model_answer_ends_at_the_second_figure_of_the_nearer_end(formula, given, answer):
    assert asked(formula, {"x": given}, method="min-max").model_answer.replace("−", "-") == answer


@pytest.mark.parametrize(
    ("end", "number", "step", "is_rounding"),
    [
        (53.4, 53, 1, True),
        (53.5, 53, 1, True),  # a tie
        (53.6, 53, 1, False),
        (53.1, 54, 1, True),  # outwards
        (53.0, 54, 1, False),
        (52.1, 53, 1, True),
        (51.9, 52, 1, True),
        (51.4, 52, 1, False),  # outwards, by a step that is over half the reach
        (51.5, 52, 1, True),
        (51.41, 51.5, 0.1, True),
        (51.9, 50, 10, False),  # coarser than the first figure of the reach
    ],
)
@pytest.mark.parametrize("size", [1, 100])
def test_an_end_may_be_rounded_to_the_nearest_or_a_little_outwards(end, number, step, is_rounding, size):
    ends = Ends((100 - end) * size, end * size, 50.0 * size)
    mirrored = typed((100 - number) * size, number * size, step * size)
    assert [mirrored.is_rounding_of(ends, side) for side in (0, 1)] == [is_rounding] * 2


@pytest.mark.parametrize(
    ("ends", "near", "far"),
    [
        (EVEN, typed(46.71, 53.29), typed(46.69, 53.31)),
        (EVEN, typed(47.7, 52.3, 1), typed(47.9, 52.1, 1)),  # and half a step
        (LOPSIDED, typed(8.19, 18.49), typed(8.21, 18.51)),
        (SIMULATED, typed(46.51, 53.89), typed(46.49, 53.91)),
    ],
)
def test_an_end_is_near_within_a_tenth_of_its_reach(ends, near, far):
    assert [each.is_near(ends, side) for each in (near, far) for side in (0, 1)] == [True, True, False, False]


@pytest.mark.parametrize(
    ("ends", "step", "widest"),
    [(EVEN, 0.001, 3.09), (EVEN, 0.1, 3.09 + 0.05), (SIMULATED, 0.001, 3.09 + 0.4)],
)
def test_the_width_has_the_tolerance_and_room_for_rounding_and_chance(ends, step, widest):
    halves = (widest - 0.005, widest + 0.005)
    assert [typed(-half, half, step).has_width(ends, TOLERANCE) for half in halves] == [True, False]


def test_a_point_has_no_width_however_coarsely_it_is_typed():
    assert not typed(50, 50, 1).has_width(Ends(49.0, 51.0, 50.0, chance=(0.6, 0.6)), TOLERANCE)
    assert not is_right(lone("50.0 ± 1.0", method="monte-carlo", trials="10"), "50 to 50")


@pytest.mark.parametrize(
    ("middle", "steps", "has"),
    [
        (13.49, (0.001, 0.001), True),
        (13.51, (0.001, 0.001), False),
        (9.51, (0.001, 0.001), True),  # the value will do too
        (11.5, (0.001, 0.001), False),
        (13.77, (1, 0.1), True),  # 0.5, and the mean of 0.5 and 0.05
        (13.78, (1, 0.1), False),
    ],
)
def test_the_middle_may_be_a_tenth_of_half_the_width_off(middle, steps, has):
    assert TypedEnds((middle - 1, middle + 1), steps).has_middle(LOPSIDED) is has


def test_the_result_may_be_rounded_for_a_report_first():
    found = set(from_rounded_results(Ends(125.37 - 7.64, 125.37 + 7.64, 125.37), lone("1 ± 0.1")))
    expected = [(125.37 - 8, 125.37 + 8), (125 - 8, 125 + 8), (125.37 - 7.6, 125.37 + 7.6), (125.4 - 7.6, 125.4 + 7.6)]
    assert found == set(expected)


@pytest.mark.parametrize(
    ("keys", "text", "right"),
    [
        ({}, "49.1 to 51.7", True),  # 49.06 and 51.74, rounded
        ({}, "49.20 to 51.86", False),  # the lower is 0.14 off, and a tenth of 1.34 is 0.134
        ({}, "49.19 to 51.87", True),
        ({}, "49.19 to 51.88", False),
        ({}, "49.00 to 51.80", False),  # each is near, but the width is 4.5% out
        ({"tolerance": "5%"}, "49.00 to 51.80", True),
        ({}, "49.0 to 51.0", True),  # 50 ± 1
        ({}, "49.4 to 51.4", True),  # 50.4 ± 1
        ({}, "49 to 51.4", True),  # with one end rounded again
        ({}, "49.4 to 51.0", False),
        ({}, "49.0 to 51.4", False),
        ({}, "48.4 to 52.4", False),
        ({"rounding": "one-up"}, "48.4 to 52.4", True),  # 50.4 ± 2
        ({"method": "min-max"}, "49.0 to 51.0", False),  # which finds the ends with no ± to round
    ],
)
def test_which_ends_are_right(keys, text, right):
    assert is_right(lone("50.40 ± 1.34", **keys), text) is right


@pytest.mark.parametrize(
    ("keys", "text", "right"),
    [
        ({}, "531.4 +60 -60", True),
        ({}, "531.4 +60 -57", True),
        ({}, "531.4 +63 -56", True),  # each within 3%
        ({}, "531.4 +70 -57", False),
        ({}, "531.4 +61 -50", False),
        ({}, "537 +60 -57", True),  # a tenth of 59.1 is 5.9
        ({}, "538 +61 -57", False),
        ({"rounding": "one-up"}, "531.4 +70 -57", True),
    ],
)
def test_each_limit_is_marked_as_an_uncertainty_would_be(keys, text, right):
    # 8.1³ = 531.441, 8.4³ = 592.704 and 7.8³ = 474.552: 61.3 up and 56.9 down
    assert is_right(asked("s^3", {"s": "8.1 ± 0.3"}, method="min-max", **keys), text) is right


def test_both_ends_may_be_rounded_outwards_though_that_widens_it():
    question = lone("50.0 ± 2.1", method="min-max")
    assert [is_right(question, text) for text in ("47 to 53", "47.0 to 53.0")] == [True, False]


@pytest.mark.parametrize(
    ("value", "text", "right"),
    [("54.5", "50 ± 10", True), ("54.5", "50 +10 -12", True), ("55.0", "50 ± 10", True), ("55.5", "50 ± 10", False)],
)
def test_a_value_with_limits_may_be_rounded_as_far_as_they_are(value, text, right):
    assert is_right(lone(f"{value} ± 12.0", method="min-max"), text) is right


def test_limits_of_zero_are_never_right():
    # From 0 to 0.25, where 0.25 is the value: 0 is its rounding, and each end is no way from one of the two.
    assert not is_right(asked("x*(1 - x)", {"x": "0.5 ± 0.5"}, method="min-max"), "0 +0 -0")
