"""Straight lines, against GTC, York's published solution and sums by hand."""

import re

import GTC
import numpy as np
import pytest

from tutor import TutorError, propagate
from tutor.teaching.solutions.plots import budget_bars

X, Y = [1, 2, 3, 4, 5, 6], [12.1, 14.3, 15.9, 18.4, 20.1, 21.9]
BARS = [0.1, 0.1, 0.2, 0.2, 0.4, 0.4]


def fitted(**fit):
    return propagate("", fit=fit).to_dict()["fit"]


def parameters(**fit):
    return [number for each in fitted(**fit)["parameters"] for number in (each["value"], each["uncertainty"])]


def notes(coverage="standard", **fit):
    return " ".join(propagate("", fit=fit, coverage=coverage).to_dict()["notes"])


def test_against_gtc():
    intercept, slope = GTC.type_a.line_fit(X, Y).a_b
    theirs = -intercept / slope
    found = propagate("-b/m", fit={"x": X, "y": Y}).to_dict()
    assert (found["value"], found["expanded"]["standard"], found["expanded"]["dof"]) == pytest.approx(
        (theirs.x, theirs.u, 4)
    )
    assert found["fit"]["residuals"] == pytest.approx(
        [y - slope.x * x - intercept.x for x, y in zip(X, Y, strict=True)]
    )


def test_weighted_against_gtc():
    theirs = GTC.type_a.line_fit_wls(X, Y, BARS)
    (b, m), ours = theirs.a_b, fitted(x=X, y=Y, y_uncertainty=BARS)
    assert parameters(x=X, y=Y, y_uncertainty=BARS) == pytest.approx([m.x, m.u, b.x, b.u])
    assert (ours["chi_squared"], ours["dof"]) == (pytest.approx(theirs.ssr), 4)
    assert ours["correlations"][0]["rho"] == pytest.approx(GTC.get_correlation(m, b))
    # With four degrees of freedom the tail is e^(−χ²/2)·(1 + χ²/2).
    assert ours["p_value"] == pytest.approx(np.exp(-theirs.ssr / 2) * (1 + theirs.ssr / 2))


def test_the_refit_check_is_shown():
    intercept, slope = GTC.type_a.line_fit_wls(X, Y, BARS).a_b
    note = propagate("m", fit={"x": X, "y": Y, "y_uncertainty": BARS}).to_dict()["notes"][0]
    shown = [float(number) for number in re.findall(r"± ([\d.]+\d)", note.partition("Refitting")[2])]
    assert shown == pytest.approx([slope.u, intercept.u], rel=0.07)


@pytest.mark.parametrize("start", [0, 1e3, 1.7e9, -1.7e9, 1.7e12])
@pytest.mark.parametrize("keys", [{}, {"y_uncertainty": BARS}, {"model": "m*x + b"}])
@pytest.mark.parametrize("coverage", ["standard", "95"])
def test_a_prediction_is_the_same_wherever_x_lies(start, keys, coverage):
    line = GTC.type_a.line_fit_wls(X, Y, BARS) if "y_uncertainty" in keys else GTC.type_a.line_fit(X, Y)
    theirs = line.a_b[0] + line.a_b[1] * 4.5
    fit = {"x": [start + x for x in X], "y": Y, **keys}
    found = propagate("m*t + b", {"t": start + 4.5}, fit=fit, coverage=coverage).to_dict()
    factor = {"standard": 1, "95": 1 if "y_uncertainty" in keys else 2.776}[coverage]
    assert found["value"] == pytest.approx(theirs.x, abs=theirs.u / 30)
    for method in ("quadrature", "monte-carlo"):
        assert found["methods"][method]["uncertainty"] == pytest.approx(factor * theirs.u, rel=0.01)


def test_through_the_origin():
    # m = Σxy/Σx² = 28.5/14, and u = s/√Σx² with s² = (Σy² − m·Σxy)/2.
    slope = 28.5 / 14
    found = parameters(x=[1, 2, 3], y=[2.1, 3.9, 6.2], through="origin")
    assert found == pytest.approx([slope, ((58.06 - slope * 28.5) / 2 / 14) ** 0.5])


def test_uncertain_x_gives_yorks_line():
    """Pearson's points with York's weights."""
    x, y = [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4], [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5]
    wx, wy = [1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1], [1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500]
    fit = {"x": x, "y": y, "x_uncertainty": np.power(wx, -0.5), "y_uncertainty": np.power(wy, -0.5)}
    assert parameters(**fit) == pytest.approx([-0.480533, 0.057985, 5.479910, 0.294971], abs=2e-6)
    assert fitted(**fit)["chi_squared"] == pytest.approx(11.866353)


def test_with_only_x_uncertain_the_line_is_that_of_x_on_y():
    slope = GTC.type_a.line_fit_wls(Y, X, [0.1] * 6).a_b[1]
    assert parameters(x=X, y=Y, x_uncertainty=0.1)[:2] == pytest.approx([(1 / slope).x, (1 / slope).u])


@pytest.mark.parametrize(
    ("keys", "slopes", "intercepts", "through_all"),
    [
        ({}, (1.5, 2.5), (-1, 1), True),
        # The middle bar starts at 4.3, so the steepest line goes from there to the top of the last.
        ({"y": [2, 4.8, 6]}, (1.8, 2.2), (-0.1, 0.7), True),
        ({"y": [2, 9, 6]}, (1.5, 2.5), (-1, 1), False),
        ({"through": "origin"}, (5.5 / 3, 6.5 / 3), (0, 0), True),
        # Corner to corner: (1.1, 1.5) to (2.9, 6.5), and (0.9, 2.5) to (3.1, 5.5).
        ({"x_uncertainty": 0.1}, (3 / 2.2, 5 / 1.8), (1.5 - 5.5 / 1.8, 2.5 - 2.7 / 2.2), True),
        ({"y": [6, 4, 2]}, (-2.5, -1.5), (7, 9), True),
    ],
)
def test_the_steepest_and_shallowest_lines(keys, slopes, intercepts, through_all):
    found = fitted(**{"x": [1, 2, 3], "y": [2, 4, 6], "y_uncertainty": 0.5, "lines": "worst"} | keys)
    lines = found["worst_lines"]
    assert (lines["lowest"]["slope"], lines["highest"]["slope"]) == pytest.approx(slopes)
    assert (lines["intercepts"], lines["through_all"]) == (pytest.approx(intercepts), through_all)
    assert found["parameters"][0]["uncertainty"] == pytest.approx((slopes[1] - slopes[0]) / 2)


@pytest.mark.parametrize("bar", ["0.2 cm", "2 mm", "± 0.2", "[0.2] cm", 0.2, "0,2 cm"])
def test_one_uncertainty_for_all(bar):
    # u(m) = u/√Σ(x − mean)²
    assert parameters(x=X, y=f"{Y} cm", y_uncertainty=bar)[1] == pytest.approx(0.2 / 17.5**0.5)


def test_a_percentage_is_of_each_y():
    slope = GTC.type_a.line_fit_wls(X, Y, [y / 50 for y in Y]).a_b[1]
    assert parameters(x=X, y=f"{Y} cm", y_uncertainty="2%")[:2] == pytest.approx([slope.x, slope.u])


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"y_uncertainty": 0.2}, "about what their error bars lead one to expect"),
        ({"y_uncertainty": 0.02}, "That is too large"),
        ({"y_uncertainty": 5}, "unusually small"),
        ({"y_uncertainty": 0.2, "coverage": "limits"}, "misses 2 of the error bars"),
        ({"y": [3, 5, 7, 9, 11, 13]}, "exactly on the line"),
        ({"x": list(range(20)), "y": [x * x for x in range(20)]}, "stay on one side"),
        ({"x": "[1, 2, 3, 4, 5, 6] ± 0.1 s"}, "The ± of x is not used"),
    ],
)
def test_what_is_said(keys, said):
    assert said in notes(**{"x": X, "y": Y} | keys)


def test_sound_fits_are_seldom_doubted():
    x, noise = np.arange(15), np.random.default_rng(1).standard_normal((100, 15))
    fits = [propagate("m", fit={"x": x, "y": 2 * x + row, "y_uncertainty": 1}).model.notes for row in noise]
    assert sum("lead one to expect" in said[1] and len(said) == 2 for said in fits) >= 88


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"x": [1, 2], "y": [1, 2]}, "at least 3 points"),
        ({"x": [1, 1, 1], "y": [1, 2, 3]}, "different values of x"),
        ({"y": [1, 2, 3]}, "x has 6, y 3"),
        ({"y_uncertainty": [0.1, 0.2]}, "2 for 6"),
        ({"y_uncertainty": 0}, "more than zero"),
        ({"y": f"{Y} cm", "y_uncertainty": "1 s"}, "its uncertainty is in s"),
        ({"through": "zero"}, "origin"),
        ({"lines": "worst"}, "Give the ± of y"),
        ({"model": "a*x", "through": "origin"}, "is for a straight line"),
        ({"y": [1e200 * y for y in Y]}, "too large or too small"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(TutorError, match=message):
        fitted(**{"x": X, "y": Y} | keys)


@pytest.mark.parametrize(("unit", "expected"), [(None, -250), ("°C", -250), ("K", 23.15), ("°F", -418)])
def test_an_x_read_off_a_line_in_celsius_is_a_temperature(unit, expected):
    found = propagate("-b/m", unit=unit, fit={"x": "[0, 50, 100] °C", "y": "[100.1, 119.8, 140.1] kPa"})
    assert found.model.value == pytest.approx(expected)
    assert "change of temperature" not in " ".join(found.model.notes)


def test_a_fits_parameters_share_one_bar_of_the_budget():
    b, m = GTC.type_a.line_fit(X, Y).a_b
    line, reading = (m * 3.5 + b).u ** 2, (m.x * 0.1) ** 2
    (bars,) = budget_bars(propagate("m*t + b", {"t": "3.5 ± 0.1"}, fit={"x": X, "y": Y}))
    shares = {name: share for name, share, _ in bars.rows}
    assert shares == pytest.approx({"t": reading / (line + reading), "m, b": line / (line + reading)})
