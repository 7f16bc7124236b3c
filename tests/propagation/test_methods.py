import json
import math
import random

import numpy as np
import pytest
from uncertainties import ufloat, umath

from tests.propagation.examples import GASOLINE, result
from tests.support import cases, random_formula
from tutor import propagate
from tutor.propagation.analysis import Analysis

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


def test_a_box_that_just_touches_a_logarithms_zero_has_a_pole():
    found = propagate("-t/ln(V/V0)", {"t": "10 ± 0.1", "V": "4.8 ± 0.1", "V0": "5.0 ± 0.1"})
    assert found["min-max"].uncertainty is None
