import json
import math
import random

import numpy as np
import pytest
from scipy.stats import qmc
from uncertainties import ufloat, umath

from tests.support import cases, random_formula
from tutor import TutorError, propagate
from tutor.propagation.analysis import Analysis
from tutor.propagation.sobol import directions, sobol_ranks

GASOLINE = {
    "c": "0.7 ± 0.4 cars a person",
    "P": "275 ± 30 million people",
    "d": "15000 ± 3000 mi a year",
    "e": "23 ± 5 mi/gal",
}
HAND = ("quadrature", "max-error", "weakest-link", "one-at-a-time")
# The value, then the four hand methods; None where the weakest link does not apply.
WORKED = {
    "speed": (8.68056, 0.06044, 0.06462, 0.06028, 0.06002),
    "balloon": (2.57244, 0.09079, 0.09079, 0.09079, 0.09186),
    "gasoline": (1.25543e11, 8.191e10, 1.378e11, 7.174e10, 8.042e10),
    "gasoline-better": (1.25543e11, 7.177e10, 7.551e10, 7.174e10, 7.177e10),
    "ln-n": (12.6281, 0.04918, 0.04918, None, 0.04801),
    "average-speed": (14.7805, 0.9016, 0.9256, 0.9012, 0.8498),
    "cylinder": (0.0188496, 3.886e-4, 4.712e-4, 3.770e-4, 3.904e-4),
    "two-marks": (61.81, 0.07071, 0.1, None, 0.07071),
    "table-top": (2406.84, 6.953, 8.481, 6.728, 6.953),
    "density": (8.89926, 0.05919, 0.06477, 0.05889, 0.05880),
    "small-sphere": (0.0117421, 4.997e-4, 4.997e-4, 4.997e-4, 5.068e-4),
    "incline": (980.999, 9.292, 13.13, 8.918, 9.214),
    "resistors": (250, 3.606, 5, None, 3.606),
    "temperature-rise": (30, 0.7071, 1, None, 0.7071),
    "rectangle": (19.38, 1.190, 1.48, 1.14, 1.190),
    "ohms-law": (10, 0.5385, 0.7, 0.5, 0.5371),
    "percentages": (None, 10.45, 17.5, 8, 10.62),
    "nested": (9.59513, 0.1515, 0.2474, None, 0.1526),
}


def result(formula, inputs, unit=None, **how):
    return propagate(formula, inputs, unit, **how).to_dict()


@pytest.mark.parametrize("name", WORKED)
def test_worked_values(course, name):
    found = Analysis(course[name].model).to_dict()
    spreads = [found["methods"][m]["uncertainty"] if found["methods"][m]["applies"] else None for m in HAND]
    assert [found["value"], *spreads] == [each and pytest.approx(each, rel=5e-4) for each in WORKED[name]]


@pytest.mark.parametrize("case", cases("published-problems"), ids=lambda case: case["id"])
def test_published_problems(case):
    taken = {
        n: {"readings": r["values"], "unit": r["unit"], "rule": r["rule"]} for n, r in case.get("readings", {}).items()
    }
    found = result(case["formula"], case["inputs"] | taken, case["unit"])
    assert found["value"] == pytest.approx(case["value"], rel=1e-7)
    assert {m: found["methods"][m]["uncertainty"] for m in case["by_method"]} == pytest.approx(
        case["by_method"], rel=1e-6
    )


@pytest.mark.parametrize("seed", range(10))
def test_random_formulas(seed):
    """Quadrature against `uncertainties`, min-max against a grid, and a cause for every divergence."""
    chance, tried = random.Random(seed), 0
    while tried < 12:
        text, coverage = random_formula(chance), chance.choice(["standard", "95", "limits"])
        given = {name: (round(chance.uniform(0.5, 3), 2), chance.choice([0.01, 0.1, 0.4])) for name in "abc"}
        try:
            theirs = eval(text, dict(vars(umath)), {name: ufloat(*pair) for name, pair in given.items()}) + ufloat(
                0, 1e-300
            )
            expected = (theirs.n, theirs.s)
        except (ArithmeticError, ValueError, TypeError):
            continue
        if not all(map(math.isfinite, expected)):
            continue
        tried += 1
        found = result(text, {name: f"{x} ± {u}" for name, (x, u) in given.items()}, coverage=coverage)
        methods, linear = found["methods"], found["methods"]["quadrature"]["uncertainty"]
        assert (found["value"], linear) == pytest.approx(expected, rel=1e-8, abs=1e-12), text
        json.dumps(found, allow_nan=False)
        explained = {method for each in found["divergences"] for method in each["methods"]}
        for method, own in methods.items():
            if own["uncertainty"] is None or abs(own["uncertainty"] - linear) > 0.1 * linear + 1e-12:
                assert method in explained, (text, given, coverage, method)
        if (half := methods["min-max"]["uncertainty"]) is not None:
            grid = np.meshgrid(*(np.linspace(x - u, x + u, 21) for x, u in given.values()))
            values = eval(text, vars(np) | {"__builtins__": {}}, dict(zip("abc", grid, strict=True)))
            assert np.ptp(values) / 2 <= half * (1 + 1e-6) + 1e-12, text
            assert half <= np.ptp(values) / 2 * 1.2 + 1e-9, text


@pytest.mark.parametrize(
    ("cause", "formula", "inputs", "how"),
    [
        ("worst-case-unlikely", "a + b", {"a": "100 ± 3", "b": "150 ± 2"}, {}),
        ("no-dominant-term", "c*P*d/e", GASOLINE, {}),
        ("unstable-spread", "c*P*d/e", GASOLINE, {}),
        ("unstable-spread", "tan(x)", {"x": "88 ± 3 deg"}, {}),
        ("not-power-law", "ln(N)", {"N": "305000 ± 15000"}, {}),
        ("nonlinear", "exp(x)", {"x": "1 ± 0.8"}, {}),
        ("nonlinear", "abs(x)", {"x": "0 ± 1"}, {}),
        ("zero-slope", "x^2", {"x": "0 ± 1"}, {}),
        ("zero-slope", "sin(x)", {"x": "90 ± 5 deg"}, {}),
        ("outside-domain", "sqrt(x)", {"x": "0.1 ± 0.1"}, {}),
        ("correlated", "a - b", {"a": "10 ± 1", "b": "5 ± 1"}, {"correlations": {("a", "b"): 0.9}}),
        ("repeated-variable", "u*v/(u + v)", {"u": "50 ± 3", "v": "200 ± 5"}, {}),
        ("bounded-inputs", "a + b", {"a": "10 ± 1", "b": "5 ± 0.01"}, {"distributions": {"a": "uniform"}}),
        ("few-trials", "a", {"a": "10 ± 1"}, {"draws": 3, "seed": 1}),
    ],
)
def test_cause(cause, formula, inputs, how):
    assert cause in [each["cause"] for each in result(formula, inputs, **how)["divergences"]]


@pytest.mark.parametrize(
    ("formula", "inputs", "correlations"),
    [
        ("a - b", {"a": "10 ± 1", "b": "5 ± 1"}, {("a", "b"): 1}),
        ("a + b", {"a": "10.1 ± 0.3", "b": "5 ± 0.3"}, {("a", "b"): -1}),
        ("a - 3*b", {"a": "10 ± 0.3", "b": "5 ± 0.1"}, {("a", "b"): 1}),
        ("exp(ln(a)) - a", {"a": "3.3 ± 0.1"}, {}),
    ],
)
def test_errors_that_cancel_exactly_leave_no_rounding_noise(formula, inputs, correlations):
    found = result(formula, inputs, correlations=correlations)
    simulated = found["methods"]["monte-carlo"]
    assert (simulated["uncertainty"], simulated["interval95"]) == (0, [found["value"]] * 2)
    assert not {"nonlinear", "zero-slope"} & {each["cause"] for each in found["divergences"]}


@pytest.mark.parametrize(
    "how",
    [
        {"coverage": "limits", "distributions": {"a": "normal", "b": "normal"}},
        {"distributions": {"a": "t(3)"}, "correlations": {("a", "b"): 1}},
        {"distributions": {"a": "uniform"}, "correlations": {("a", "b"): 1}},
        {"distributions": {"a": "arcsine"}, "correlations": {("a", "b"): 0.999}},
    ],
)
def test_a_difference_is_never_said_to_bend(how):
    causes = {each["cause"]: each for each in result("a - b", {"a": "10 ± 1", "b": "1 ± 1"}, **how)["divergences"]}
    assert "nonlinear" not in causes
    assert "monte-carlo" in causes["bounded-inputs"]["methods"]


def test_a_sum_of_sixteen_digit_numbers_is_not_called_nonlinear():
    found = result("a + b", {"a": "429228004229873.0 ± 0.2", "b": "1 ± 0.1"})
    causes = {each["cause"] for each in found["divergences"]}
    assert causes & {"nonlinear", "too-many-digits"} == {"too-many-digits"}
    assert found["methods"]["quadrature"]["uncertainty"] == pytest.approx(0.05**0.5)


def test_no_cause_is_claimed_where_none_holds():
    assert result("D/T", {"D": "100.00 ± 0.05 m", "T": "11.52 ± 0.08 s"})["divergences"] == []
    for formula in ("sin(x)/x", "1/(1 + x^2)", "1/exp(x)"):
        assert result(formula, {"x": "0.3 ± 0.5"})["methods"]["monte-carlo"]["sd_settles"]


def test_gasoline_is_skewed():
    methods = result("c*P*d/e", GASOLINE, "gal/yr")["methods"]
    assert methods["monte-carlo"]["uncertainty"] == pytest.approx(8.34e10, rel=0.003)
    assert methods["monte-carlo"]["interval95"] == pytest.approx([-1.5e10, 3.49e11], abs=1e9)
    assert [methods["min-max"]["low"], methods["min-max"]["high"]] == pytest.approx([3.15e10, 3.355e11])


def test_edges():
    assert result("x^2", {"x": "0 ± 1"})["methods"]["monte-carlo"]["sd"] == pytest.approx(2**0.5, rel=1e-3)
    impossible = result("sqrt(x)", {"x": "0.1 ± 0.1"})["methods"]["monte-carlo"]["invalid_fraction"]
    assert impossible == pytest.approx(0.1587, abs=1e-3)
    assert result("sin(x)", {"x": "90 ± 5 deg"})["methods"]["min-max"]["high"] == 1
    assert result("1/x", {"x": "1 ± 2"})["methods"]["min-max"]["uncertainty"] is None
    assert result("a + a", {"a": "5 ± 1"})["methods"]["quadrature"]["uncertainty"] == 2
    assert {each["uncertainty"] for each in result("a/a", {"a": "5 ± 0.1"})["methods"].values()} == {0}


@pytest.mark.parametrize(("coverage", "expected"), [("standard", 1), (95, 1), ("limits", 0.95)])
def test_monte_carlo_answers_on_the_same_footing(coverage, expected):
    found = result("x", {"x": "5 ± 1"}, coverage=coverage)["methods"]["monte-carlo"]
    assert found["uncertainty"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "value", "spread"),
    [
        ("b - a", {"a": "20.0 ± 0.3 °C", "b": "50.0 ± 0.4 °C"}, "K", 30, 0.5),
        ("b - a", {"a": "20.0 ± 0.3 °C", "b": "323.15 ± 0.4 K"}, "°F", 54, 0.9),
        ("(a + b)/2", {"a": "20 ± 0.6 °C", "b": "50 ± 0.8 °C"}, None, 35, 0.5),
        ("T", {"T": "20 ± 1 °C"}, "K", 293.15, 1),
        ("T + dT", {"T": "20 ± 3 °C", "dT": "5 ± 4 °C"}, None, 25, 5),
        ("k*T", {"k": "2 J/K", "T": "20 ± 1 °C"}, "J", 586.3, 2),
        ("k*dT", {"k": "2 J/K", "dT": "20 ± 1 °C"}, "J", 40, 2),
        ("R*(1 + k*T)", {"R": "100 ohm", "k": "0.004 /°C", "T": "25 ± 1 °C"}, None, 110, 0.4),
        ("Q/(m*c)", {"Q": "8000 ± 400 J", "m": "1 kg", "c": "4000 J/(kg K)"}, "°C", 2, 0.1),
        ("T = p*V/(n*R)", {"p": "300 ± 3 kPa", "V": "8 L", "n": "1 mol", "R": "8 J/(mol K)"}, "°C", 26.85, 3),
        ("r*theta", {"r": "2 m", "theta": "90 ± 9 deg"}, None, math.pi, math.pi / 10),
        ("a*b", {"a": "20 ± 1 cm", "b": "2 m"}, None, 4000, 200),
        ("f", {"f": "60 ± 6 rpm"}, "Hz", 1, 0.1),
        ("f", {"f": "60 ± 6 rpm"}, "rad/s", math.tau, math.tau / 10),
        ("2*pi*f", {"f": "60 ± 6 rpm"}, "rad/s", math.tau, math.tau / 10),
        ("ln(x)", {"x": "100 ± 1 cm"}, None, math.log(100), 0.01),
        ("ln(a/b)", {"a": "2 ± 0.02 kPa", "b": "1000 Pa"}, None, math.log(2), 0.01),
        ("a/b", {"a": "1 ± 0.1 g", "b": "4 g"}, "%", 25, 2.5),
    ],
)
def test_units(formula, inputs, unit, value, spread):
    found = result(formula, inputs, unit)
    assert (found["value"], found["methods"]["quadrature"]["uncertainty"]) == pytest.approx((value, spread))


@pytest.mark.parametrize(
    ("formula", "unit", "named"),
    [("x + t", None, "Cannot add"), ("exp(t)", None, "no unit"), ("x/t", "kg", "converted"), ("90 - a", None, "90°")],
)
def test_units_that_do_not_fit(formula, unit, named):
    with pytest.raises(TutorError, match=named):
        propagate(formula, {"x": "1 ± 0.1 m", "t": "1 ± 0.1 s", "a": "5 ± 1 deg"}, unit)


def test_sobol_points_are_scipys():
    theirs = qmc.Sobol(50, scramble=False).random_base2(10) * 1024
    for axis in range(50):
        # scipy walks in Gray-code order, where point 2^(k+1) − 1 is direction k alone.
        assert directions(axis, 10) == [theirs[2 ** (k + 1) - 1, axis] for k in range(10)]
        assert sorted(sobol_ranks(axis, 10, 3)) == list(range(1024))
