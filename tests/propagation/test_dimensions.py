import math

import pytest

from tests.propagation.examples import result
from tutor import TutorError, propagate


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
