"""Hz and rpm count turns, rad/s counts radians, and 1/s may be either."""

from math import pi, sin, sqrt, tau

import pytest

from tests.support import exercise
from tutor import propagate

HZ, RPM, RAD = "5.0 ± 0.1 Hz", "300 ± 6 rpm", "10.0 ± 0.2 rad/s"
SPRING = {"k": "200 ± 4 N/m", "m": "2 kg"}
R = {"r": "2 m"}

SURE = [
    ("f", {"f": HZ}, "rad/s", 5 * tau),
    ("omega", {"omega": RAD}, "Hz", 10 / tau),
    ("omega", {"omega": RAD}, "rpm", 600 / tau),
    ("omega", {"omega": RPM}, "Hz", 5),
    ("omega", {"omega": RAD}, "1/s", 10),
    ("f", {"f": HZ}, "1/s", 5),
    ("2*pi*f", {"f": HZ}, "rad/s", 5 * tau),
    ("6.283*f", {"f": HZ}, "rad/s", 31.415),
    ("2*pi*(f1 - f2)", {"f1": HZ, "f2": "60 rpm"}, "rad/s", 4 * tau),
    ("omega/(2*pi)", {"omega": RAD}, "Hz", 10 / tau),
    ("omega/(2*pi)", {"omega": RPM}, "Hz", 5),
    ("1/T", {"T": "0.20 ± 0.01 s"}, "Hz", 5),
    ("1/T", {"T": "0.20 ± 0.01 s"}, "rpm", 300),
    ("2*pi/T", {"T": "0.20 ± 0.01 s"}, "rad/s", 5 * tau),
    ("2*pi/omega", {"omega": RAD}, "s", tau / 10),
    ("2*pi/omega", {"omega": RPM}, "s", 0.2),
    ("1/f", {"f": HZ}, "s", 0.2),
    ("1/(2*pi*sqrt(L*C))", {"L": "1.0 ± 0.1 H", "C": "0.01 F"}, "Hz", 10 / tau),
    ("sqrt(k/m)", SPRING, "rad/s", 10),
    ("f = v/L", {"v": "340 ± 2 m/s", "L": "2 m"}, "Hz", 170),
    ("omega*r", {"omega": RAD, **R}, "m/s", 20),
    ("omega*r", {"omega": RPM, **R}, "m/s", 10 * tau),
    ("w^2*r", {"w": HZ, **R}, "m/s^2", 50 * tau**2),
    ("2*pi*n*r", {"n": RPM, **R}, "m/s", 10 * tau),
    ("2*pi*omega*r", {"omega": RPM, **R}, "m/s", 10 * tau),
    ("4*pi^2*f^2*r", {"f": HZ, **R}, "m/s^2", 50 * tau**2),
    ("theta*r", {"theta": "3.0 ± 0.1 rev", **R}, "m", 6 * tau),
    ("f*r", {"f": HZ, **R}, "m/s", 10),
    ("f*r", {"f": RAD, **R}, "m/s", 20 / tau),
    ("h*f", {"f": HZ, "h": "2 J s"}, "J", 10),
    ("2*pi*f*L", {"f": HZ, "L": "2 H"}, "ohm", 10 * tau),
    ("1/(2*pi*f*C)", {"f": HZ, "C": "2 F"}, "ohm", 1 / (10 * tau)),
    ("omega*a/b", {"omega": RPM, "a": "2 m", "b": "4 m"}, "rpm", 150),
    ("f/w", {"f": "500 ± 1 Hz", "w": HZ}, None, 100),
    ("a + b", {"a": RAD, "b": RPM}, "rad/s", 10 + 5 * tau),
    ("a/b", {"a": RAD, "b": HZ}, None, 10 / (5 * tau)),
    ("omega - 2*pi*f", {"omega": "600 rpm", "f": HZ}, "rad/s", 5 * tau),
    ("sqrt(a^2 - b^2)", {"a": RAD, "b": "6 rad/s"}, "Hz", 8 / tau),
    ("omega*t", {"omega": RPM, "t": "2 s"}, "rev", 10),
    ("omega*t", {"omega": RPM, "t": "2 s"}, "rad", 10 * tau),
    ("theta/t", {"theta": "180 ± 1 deg", "t": "2 s"}, "rpm", 15),
    ("N/t", {"N": "10 ± 1 rev", "t": "2 s"}, "rad/s", 5 * tau),
    ("asin(x)/pi", {"x": "0.50 ± 0.01"}, "rad", 1 / 6),
    ("sin(2*pi*f*t)", {"f": HZ, "t": "0.01 s"}, None, sin(pi / 10)),
    ("sin(omega*t)", {"omega": HZ, "t": "0.01 s"}, None, sin(pi / 10)),
]


@pytest.mark.parametrize(("formula", "inputs", "unit", "value"), SURE)
def test_formulas_that_leave_no_doubt(formula, inputs, unit, value):
    model = propagate(formula, inputs, unit).model
    assert model.value == pytest.approx(value)
    assert not model.doubts


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "value"),
    [
        ("sqrt(k/m)", SPRING, "Hz", sqrt(100)),
        ("omega = v/r", {"v": "10 ± 1 m/s", **R}, "rpm", 300),
        ("1/T", {"T": "0.20 ± 0.01 s"}, "rad/s", 5),
        ("2*pi/T", {"T": "0.20 ± 0.01 s"}, "Hz", 5 * tau),
        ("2*pi*f", {"f": HZ}, "Hz", 5),
        ("omega = 2*pi/T", {"T": "0.20 ± 0.01 s"}, "rpm", 300),
        ("f = 1/(2*pi*T)", {"T": "0.20 ± 0.01 s"}, "rad/s", 5),
        ("n*r", {"n": RPM, **R}, "m/s", 10),
    ],
)
def test_a_doubt_is_stated(formula, inputs, unit, value):
    model = propagate(formula, inputs, unit).model
    assert model.value == pytest.approx(value)
    (doubt,) = model.doubts
    assert "2π" in doubt


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "value"),
    [
        ("2*pi*f", {"f": HZ}, "rad/s", 5 * tau),
        ("2*pi*f", {"f": RPM}, "rad/s", 5 * tau),
        ("omega/(2*pi)", {"omega": RAD}, "Hz", 10 / tau),
        ("2*pi/omega", {"omega": RAD}, "s", tau / 10),
        ("omega*r", {"omega": RPM, **R}, "m/s", 10 * tau),
        ("omega", {"omega": RPM}, "rpm", 300),
        ("2*pi*f*L", {"f": HZ, "L": "2 H"}, "Ω", 10 * tau),
        ("2*pi*f*t", {"f": HZ, "t": "2 s"}, "rad", 10 * tau),
        ("2*pi*f*L", {"f": "5.0 ± 0.1 kHz", "L": "2 mH"}, "Ω", 10 * tau),
    ],
)
def test_the_unit_when_none_is_asked_for(formula, inputs, unit, value):
    model = propagate(formula, inputs).model
    assert (model.unit.text, model.value) == (unit, pytest.approx(value))


def test_fresh_numbers_are_converted_too():
    question = exercise("omega*r", {"omega": RPM, **R}, unit="m/s").with_numbers({"omega": "600 ± 6 rpm"})
    assert question.model.value == pytest.approx(20 * tau)
