"""A true number can still mislead, if it is given as the reason for something that it did not cause."""

import pytest
from pytest import approx

from tutor import propagate
from tutor.propagation.divergence.agreement import agreement
from tutor.propagation.divergence.scatter import few_data
from tutor.propagation.divergence.verdict import verdict


def told(analysis):
    return {divergence.cause: divergence.text for divergence in analysis.divergences}


def cause(analysis, name):
    return next(found for found in analysis.causes if found.cause == name)


def test_one_at_a_times_step_is_told_apart_from_the_half_width():
    text = told(propagate("tan(a)", {"a": "86 ± 3 deg"}, distributions={"a": "uniform"}))["nonlinear"]
    assert "by its whole half-width moves the result up by 43.0" in text  # tan 89° − tan 86°
    assert "by its standard uncertainty instead, which moves the result up by 10.9" in text  # tan 87.73° − tan 86°
    assert "instead" not in told(propagate("tan(a)", {"a": "86 ± 1 deg"}))["nonlinear"]


def test_a_flat_input_is_not_blamed_for_what_adding_outright_does():
    # Max-error is 0.300 and quadrature 0.237; R moves the power by only 0.01.
    matched = propagate("E^2*R/(R + r)^2", {"E": "6.00 ± 0.05", "R": "2.0 ± 0.2", "r": "2.0 ± 0.1"})
    assert "zero-slope" not in told(matched)
    assert "min-max" in cause(propagate("v*sin(t)", {"v": "1 ± 0.001", "t": "90 ± 8 deg"}), "zero-slope").methods


def test_a_formula_is_not_called_both_straight_and_bent():
    inputs = {"V": "5.00 ± 0.01", "a": "1000 ± 50", "b": "1000 ± 50"}
    divider = propagate("V*b/(a + b)", inputs, correlations={("a", "b"): 1})
    assert "not a straight line" in told(divider)["nonlinear"]
    assert "straight line" not in divider.in_words(agreement(divider))


def test_a_jump_is_not_blamed_on_an_input_that_hardly_matters():
    # 11% of the trials have R < 0, and land at −90°.
    bends = cause(propagate("atan(X/R)", {"X": "500 ± 20", "R": "5 ± 4"}, unit="deg"), "nonlinear")
    assert bends.swing is None


def test_a_standard_deviation_made_by_the_tail_is_said_to_be():
    analysis = propagate("exp(x)", {"x": "0 ± 2"})
    assert cause(analysis, "nonlinear").bulk == approx(3.627, rel=0.01)  # sinh 2
    assert "central 68% is only 3.63" in told(analysis)["nonlinear"]
    assert cause(propagate("exp(x)", {"x": "0 ± 0.7"}), "nonlinear").bulk is None


def test_min_max_is_not_said_to_follow_slopes_that_it_does_not():
    text = told(propagate("A*cos(w*t)", {"A": "5.0 ± 0.1", "w": "6.28 ± 0.05", "t": "20.0 ± 0.1"}))
    assert "Like min-max" not in text["worst-case-unlikely"]
    assert "The formula bends" in text["worst-case-unlikely"]
    assert "Like min-max" in told(propagate("a/b", {"a": "5.0 ± 0.1", "b": "-2.0 ± 0.04"}))["worst-case-unlikely"]


def test_the_weakest_links_miss_is_put_down_to_a_term_that_matters():
    inputs = {"r": "1.00 ± 0.02", "a": "7800 ± 50", "b": "1260 ± 10", "v": "1.05 ± 0.04"}
    assert told(propagate("r^2*(a - b)/v", inputs))["not-power-law"].endswith("of r about right, but drops the rest.")


@pytest.mark.parametrize(("unit", "is_said"), [("degC", True), ("K", False)])
def test_a_miscount_that_depends_on_the_temperature_scale_names_it(unit, is_said):
    inputs = {"a": "100 ± 1 g", "b": "150 ± 1 g", "T1": f"80 ± 0.5 {unit}", "T2": f"20 ± 0.5 {unit}"}
    assert ("in kelvin" in told(propagate("(a*T1 + b*T2)/(a + b)", inputs))["repeated-variable"]) == is_said


@pytest.mark.parametrize(("u", "is_near"), [("10.5 ± 0.2", True), ("11.0 ± 0.2", False)])
def test_a_plus_minus_is_not_called_fair_beside_a_pole(u, is_near):
    # u = f is 1.8 standard deviations away, or else 3.5.
    lens = propagate("1/(1/f - 1/u)", {"f": "10.0 ± 0.2", "u": u})
    text = lens.in_words(verdict(lens, "quadrature"))
    assert ("grows without limit" in text) == is_near
    assert ("a fuller report would add" in text) != is_near


def test_degrees_of_freedom_are_said_to_be_rounded_down():
    # Standard errors of 0.3 and 0.2 give ν = 0.13²/(0.3⁴ + 0.2⁴) = 1.74, and 12.706 × √0.13 = 4.58.
    gap = propagate("a - b", {"a": [49.5, 50.1], "b": [16.0, 16.4]})
    assert "rounded down to 1), so a 95% interval needs Student's t: ± 4.58" in gap.in_words(few_data(gap))
