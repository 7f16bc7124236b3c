"""Room for the eye. The lines are through three points, so that each can be drawn in the head."""

import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.grading.by_eye import eye_factors, uncertainties_by_eye, values_by_eye

# The best line is 2F + 10. The steepest through the bars is 2.5F + 9, and the shallowest 1.5F + 11.
BARRED = "[12, 14, 16] ± 0.5 cm"
SCATTERED = "[12, 14.3, 16] cm"  # least squares gives a slope of 2 ± √0.03
TIGHT = "[12, 14, 16] ± 0.001 cm"  # so that reading the graph, to 1% of 4 cm, is what counts


def ruler(value, scale="ruler", step="0.5 cm"):
    return {"value": value, "resolution": step, "scale": scale}


def fitted(formula, stretches, inputs=None, loads="[1, 2, 3] N", **keys):
    fit = {"x": "F", "y": "s", "columns": {"F": loads, "s": stretches}, **keys}
    return exercise(formula, inputs, fit=fit)


@pytest.mark.parametrize(
    ("formula", "inputs", "window"),
    [
        ("x", {"x": ruler("3.0 cm")}, (2.9, 3.1)),  # on a mark: a fifth of a step
        ("x", {"x": ruler("3.2 cm")}, (2.95, 3.45)),  # between marks: half a step
        ("x^2", {"x": ruler("3.0 cm")}, (2.9**2, 3.1**2)),
        ("x - y", {"x": ruler("8.0 cm"), "y": ruler("3.2 cm")}, (4.45, 5.15)),
        ("x + y", {"x": ruler("8.0 cm"), "y": "3.2 ± 0.4 cm"}, (11.1, 11.3)),
        ("(x - c)^2 + c*y", {"x": ruler("3.0 cm"), "c": "3 cm", "y": "1.0 ± 0.1 cm"}, (3, 3.01)),  # it can only rise
        ("c*y - (x - c)^2", {"x": ruler("3.0 cm"), "c": "3 cm", "y": "1.0 ± 0.1 cm"}, (2.99, 3)),
    ],
)
def test_each_reading_may_be_off_by_its_own_room(formula, inputs, window):
    assert values_by_eye(exercise(formula, inputs)) == pytest.approx(window)


@pytest.mark.parametrize("given", ["3.0 ± 0.1 cm", ruler("3.02 cm", "vernier", "0.01 cm"), ruler("3.0 cm", "digital")])
def test_a_printed_number_a_vernier_or_a_display_has_no_room(given):
    question = exercise("x^2", {"x": given})
    assert values_by_eye(question) is None and uncertainties_by_eye(question, adds=False) is None


def test_an_honest_reading_is_marked_right_and_one_further_off_is_not():
    question = exercise("k*x", {"k": "1", "x": ruler("3.2 cm")}, ask="value")
    assert [check(question, typed).score for typed in ("2.96", "3.44", "2.90", "3.50")] == [1, 1, 0, 0]


@pytest.mark.parametrize("ask", ["figures", "interval"])
def test_a_kind_with_no_room_refuses_a_ruler_but_takes_a_vernier(ask):
    assert exercise("2*x", {"x": ruler("3.02 cm", "vernier", "0.01 cm")}, ask=ask)
    with pytest.raises(TutorError, match=f"'ask: {ask}' needs the same numbers from everyone"):
        exercise("x*y", {"x": ruler("3.0 cm"), "y": "2.0 ± 0.1"}, ask=ask)


@pytest.mark.parametrize(
    ("formula", "stretches", "keys", "window"),
    [
        ("m", BARRED, {"lines": "worst"}, (1.5, 2.5)),
        ("b", BARRED, {"lines": "worst"}, (9, 11)),
        ("1/m", BARRED, {"lines": "worst"}, (0.5 - 0.125, 1 / 1.5)),  # by its ± one way, and the line the other
        ("m", SCATTERED, {"show": "graph"}, (2 - 2 * 0.03**0.5, 2 + 2 * 0.03**0.5)),
        ("m", TIGHT, {"lines": "worst"}, (1.96, 2.04)),  # 0.04 up at one end and down at the other, over 2 N
        ("b", TIGHT, {"lines": "worst"}, (9.92, 10.08)),
    ],
)
def test_the_value_may_be_that_of_any_fair_line(formula, stretches, keys, window):
    assert values_by_eye(fitted(formula, stretches, **keys)) == pytest.approx(window)


def test_lines_are_drawn_in_the_units_of_the_axes():
    question = fitted("m", TIGHT, loads="[2, 4, 6] kN", lines="worst")
    assert values_by_eye(question) == pytest.approx((0.98, 1.02))


def test_the_intercept_is_read_from_the_first_point_back():
    # From 4 to 6 N the slope may be 0.04 out, which over 4 N adds 0.16 to the 0.04 at the first point.
    assert values_by_eye(fitted("b", TIGHT, loads="[4, 5, 6] N", lines="worst")) == pytest.approx((3.8, 4.2))


def test_another_inputs_uncertainty_is_no_room_for_the_eye():
    question = fitted("m*k", BARRED, {"k": "1.0 ± 0.9"}, lines="worst")
    assert values_by_eye(question) == pytest.approx((1.5, 2.5))


def test_a_curve_has_twice_its_own_uncertainty_and_no_straight_lines():
    question = fitted("a", "[2, 8.001, 18] cm", model="a*F^2", show="graph")
    (given,) = question.fitted.inputs
    assert values_by_eye(question) == pytest.approx([given.value + way * given.uncertainty for way in (-2, 2)])


def test_a_fit_from_a_table_has_no_room():
    question = fitted("m", BARRED)
    assert values_by_eye(question) is None and uncertainties_by_eye(question, adds=False) is None


@pytest.mark.parametrize(
    ("formula", "stretches", "keys", "factors"),
    [
        ("m", BARRED, {"lines": "worst"}, (0.8, 1.2)),
        ("b", BARRED, {"lines": "worst"}, (0.8, 1.2)),
        # The result's ± is 0.125, and the lines move it by 0.1 and 0.167.
        ("1/m", BARRED, {"lines": "worst"}, (0.8 * 0.8, 1.2 * 4 / 3)),
        # Every bar allows 1.9 to 2.1, but the outer two allow 1.5 to 2.5.
        ("m", "[12, 14.9, 16] ± 0.5 cm", {"lines": "worst"}, (0.8, 1.2 * 5)),
        ("m", SCATTERED, {"show": "graph"}, (0.5, 2)),
    ],
)
def test_the_uncertainty_may_be_that_of_any_fair_way_with_the_lines(formula, stretches, keys, factors):
    question = fitted(formula, stretches, **keys)
    assert eye_factors(question, question.fitted) == pytest.approx(factors)
    assert uncertainties_by_eye(question, adds=False) == pytest.approx(factors)


def test_a_best_line_along_a_worst_one_does_not_make_the_slope_exact():
    # Least squares gives 60/30 = 2, and the first bar allows no more than that.
    question = fitted("m", "[1.5, 4.1, 6.1, 8.0] ± 0.5 cm", loads="[1, 2, 3, 4] N", lines="worst", through="origin")
    assert eye_factors(question, question.fitted)[0] == pytest.approx(0.25 * 0.8)


def test_only_the_fits_own_inputs_are_moved_by_the_lines():
    question = fitted("m*k", BARRED, {"k": "1.0 ± 0.9"}, lines="worst")
    assert eye_factors(question, question.fitted) == pytest.approx((0.8, 1.2))


def test_a_result_with_no_slope_goes_by_the_parameter_alone():
    question = fitted("m*(k - 1) + m0*k", BARRED, {"k": "1.0 ± 0.1", "m0": "3 cm/N"}, lines="worst")
    assert eye_factors(question, question.fitted) == pytest.approx((0.8, 1.2))


def test_each_parameter_may_be_taken_on_its_own():
    # At 10 N the worst lines give 30 ± 4, which is less than our ±. Those of m and b are just ours.
    question = fitted("m*c + b", BARRED, {"c": "10 N"}, lines="worst")
    ours = question.model.combined
    assert eye_factors(question, question.fitted) == pytest.approx((0.8 * 4 / ours, 1.2))


@pytest.mark.parametrize(("value", "window"), [("3.0 cm", (29 / 30, 31 / 30)), ("19.5 cm", (194 / 195, 196 / 195))])
def test_the_uncertainty_moves_with_the_reading(value, window):
    assert uncertainties_by_eye(exercise("x^2", {"x": ruler(value)}), adds=False) == pytest.approx(window)


def test_a_move_of_under_one_percent_is_left_to_the_tolerance():
    assert uncertainties_by_eye(exercise("x^2", {"x": ruler("20.5 cm")}), adds=False) is None


@pytest.mark.parametrize(
    ("adds", "combined"), [(True, lambda term: term + 2), (False, lambda term: (term**2 + 4) ** 0.5)]
)
def test_it_moves_as_the_method_combines_the_terms(adds, combined):
    # The term of x is 2 × 3.0 × 0.25, or 1.45 to 1.55 by eye.
    question = exercise("x^2 - A", {"x": ruler("3.0 cm"), "A": "4 ± 2 cm^2"})
    window = [combined(term) / combined(1.5) for term in (1.45, 1.55)]
    assert uncertainties_by_eye(question, adds=adds) == pytest.approx(window)
