"""A temperature is decided at each place it is used. The expected values are the textbook formulas, in Python."""

from math import exp, log, sqrt

import pytest

from tests.support import exercise
from tutor import check, propagate

WARM, HOT = "20 ± 1 °C", "80 ± 1 °C"
K20, K80 = 293.15, 353.15
WATER = {"m": "100 g", "c": "4.18 J/(g °C)"}
GAS = {"n": "2 mol", "R": "8.314 J/(mol °C)", "V": "0.05 m^3"}
WIRE = {"R0": "100 ohm", "a": "0.004 /°C"}
SOUND = {"c0": "331 m/s", "k": "0.6 m/(s °C)"}

SURE = [
    ("m*c*ln(T2/T1)", {**WATER, "T1": WARM, "T2": HOT}, "J/K", 418 * log(K80 / K20)),
    ("m*c*(ln(T2) - ln(T1))", {**WATER, "T1": WARM, "T2": HOT}, "J/K", 418 * log(K80 / K20)),
    ("m*c*(T2 - T1)", {**WATER, "T1": WARM, "T2": HOT}, "J", 418 * 60),
    ("m*c*T2 - m*c*T1", {**WATER, "T1": WARM, "T2": HOT}, "J", 418 * 60),
    ("m*c*(T2 - T1)/T2", {**WATER, "T1": WARM, "T2": HOT}, "J/K", 418 * 60 / K80),
    ("m*c*(T2 - T1)", {**WATER, "T1": "68 ± 1 °F", "T2": "353.15 K"}, "J", 418 * 60),
    ("(m*c*T1 + C*T2)/(m*c + C)", {**WATER, "C": "209 J/K", "T1": WARM, "T2": HOT}, "°C", 40),
    ("T1 + Q/(m*c)", {**WATER, "Q": "4180 J", "T1": WARM}, "°C", 30),
    ("dT = Q/(m*c)", {**WATER, "Q": "4180 ± 10 J"}, "°C", 10),
    ("n*R*T/V", {**GAS, "T": WARM}, "Pa", 2 * 8.314 * K20 / 0.05),
    ("n*R*T/V - p", {**GAS, "T": WARM, "p": "1000 Pa"}, "Pa", 2 * 8.314 * K20 / 0.05 - 1000),
    ("p*V/(n*R)", {**GAS, "p": "100 ± 1 kPa"}, "K", 5000 / 2 / 8.314),
    ("exp(-E/(R*T))", {"E": "50 kJ/mol", "R": GAS["R"], "T": WARM}, None, exp(-50000 / 8.314 / K20)),
    ("R*2/(1/T1 - 1/T2)", {"R": GAS["R"], "T1": WARM, "T2": HOT}, "J/mol", 16.628 / (1 / K20 - 1 / K80)),
    ("s*(T2^4 - T1^4)", {"s": "5.67e-8 W/(m^2 K^4)", "T1": WARM, "T2": HOT}, "W/m^2", 5.67e-8 * (K80**4 - K20**4)),
    (
        "h*(T2 - T1) + s*T2^4",
        {"h": "10 W/(m^2 °C)", "s": "5.67e-8 W/(m^2 K^4)", "T1": WARM, "T2": HOT},
        "W/m^2",
        600 + 5.67e-8 * K80**4,
    ),
    ("1 - T1/T2", {"T1": WARM, "T2": HOT}, None, 1 - K20 / K80),
    ("T2/T1", {"T1": WARM, "T2": WARM}, None, 1),
    ("T1/(T2 - T1)", {"T1": "68 ± 1 °F", "T2": "176 ± 1 °F"}, None, K20 / 60),
    ("T*r", {"T": WARM, "r": "2"}, "°C", 2 * K20 - 273.15),
    ("dT = T*r - T", {"T": WARM, "r": "3"}, "°C", 2 * K20),
    ("R0*(1 + a*T)", {**WIRE, "T": WARM}, "ohm", 108),
    ("R0 + R0*a*T", {**WIRE, "T": WARM}, "ohm", 108),
    ("R0*(1 + a*T)", {**WIRE, "T": "68 ± 1 °F"}, "ohm", 108),
    ("R0*(1 + a*T)", {**WIRE, "a": "0.002 /°F", "T": "68 ± 1 °F"}, "ohm", 113.6),
    ("R0*(1 + a*(T2 - T1))", {**WIRE, "T1": "293.15 K", "T2": HOT}, "ohm", 124),
    ("R0*(1 + a*(T2 + T1)/2)", {**WIRE, "T1": WARM, "T2": HOT}, "ohm", 120),
    ("R0*(1 + a*T2)/(1 + a*T1)", {**WIRE, "T1": WARM, "T2": HOT}, "ohm", 132 / 1.08),
    ("R0*(1 + a*T + b*T^2)", {**WIRE, "b": "-1e-6 /°C^2", "T": WARM}, "ohm", 107.96),
    ("c0 + k*T", {**SOUND, "T": WARM}, "m/s", 343),
    ("c0*sqrt(T/T0)", {"c0": "331 m/s", "T": WARM, "T0": "273.15 K"}, "m/s", 331 * sqrt(K20 / 273.15)),
    ("c0*sqrt(1 + T/T0)", {"c0": "331 m/s", "T": WARM, "T0": "273 K"}, "m/s", 331 * sqrt(1 + 20 / 273)),
    ("T + T0", {"T": WARM, "T0": "273.15 K"}, "K", K20),
    ("T1 + (T2 - T1)*exp(-t/tau)", {"T1": WARM, "T2": HOT, "t": "60 s", "tau": "1 min"}, "°C", 20 + 60 / exp(1)),
    ("(T1 + T2)/2", {"T1": WARM, "T2": "176 °F"}, "°F", 122),
    # Both ways at once: Johnson noise in a warm resistor.
    ("4*kB*T*R0*(1 + a*T)", {**WIRE, "kB": "1.38e-23 J/K", "T": WARM}, "V^2 s", 4 * 1.38e-23 * K20 * 108),
    ("(c0 + k*T1)/sqrt(T2/T1)", {**SOUND, "T1": WARM, "T2": HOT}, "m/s", 343 / sqrt(K80 / K20)),
]
IN_DOUBT = [
    ("m*c*T", {**WATER, "T": WARM}, "J", 418 * K20, "Δ°C"),
    ("H - T*S", {"H": "5000 J/mol", "S": "10 J/(mol °C)", "T": WARM}, "J/mol", 5000 - 10 * K20, "taken in kelvin"),
    ("R0*a*T", {**WIRE, "T": WARM}, "ohm", 0.4 * K20, "Δ°C"),
    ("R0*(1 + a*T)", {**WIRE, "a": "0.004 /K", "T": WARM}, "ohm", 100 + 0.4 * K20, "counted from 0 °C"),
    ("c0 + k*T", {**SOUND, "T": "200 ± 1 K"}, "m/s", 331 - 0.6 * 73.15, "converted to °C"),
    ("c0 + k*T", {**SOUND, "T": "199 ± 1 K"}, "m/s", 331 + 0.6 * 199, "a change"),
    ("T + x", {"T": WARM, "x": "5 °C"}, "K", K20 + 278.15, "adds one temperature"),
    ("T/(T + b)", {"T": WARM, "b": "237 °C"}, None, K20 / (K20 + 510.15), "meant in degrees"),
    ("Q/(m*c)", {**WATER, "Q": "4180 ± 10 J"}, "°C", 10, "a change"),
    ("Q/(n*C)", {"Q": "750 ± 10 J", "n": "1 mol", "C": "75 J/(mol °C)"}, "°C", 10, "a change"),
    ("H/S", {"H": "40700 ± 10 J/mol", "S": "109 J/(mol °C)"}, "°C", 40700 / 109 - 273.15, "a temperature"),
    ("E/k", {"E": "4.14e-21 J ± 1%", "k": "1.38e-23 J/K"}, "°C", 26.85, "a temperature"),
]


@pytest.mark.parametrize(("formula", "inputs", "unit", "value"), SURE)
def test_formulas_that_leave_no_doubt(formula, inputs, unit, value):
    model = propagate(formula, inputs, unit).model
    assert model.value == pytest.approx(value, rel=1e-9, abs=0)
    assert not model.doubts


@pytest.mark.parametrize(("formula", "inputs", "unit", "value", "words"), IN_DOUBT)
def test_a_doubt_is_stated(formula, inputs, unit, value, words):
    model = propagate(formula, inputs, unit).model
    assert model.value == pytest.approx(value)
    (doubt,) = model.doubts
    assert words in doubt
    assert doubt in model.notes


@pytest.mark.parametrize(("formula", "inputs", "unit", "value"), [case[:4] for case in SURE + IN_DOUBT])
def test_a_heat_capacity_per_kelvin_gives_the_same(formula, inputs, unit, value):
    per_kelvin = {name: text.replace("°C", "K") if " J/" in text else text for name, text in inputs.items()}
    assert propagate(formula, per_kelvin, unit).model.value == pytest.approx(value, rel=1e-9, abs=0)


def test_the_slope_counts_both_uses():
    model = propagate("T*(1 + a*T)/T0", {"T": WARM, "a": "0.004 /°C", "T0": "100 K"}).model
    assert model.combined == pytest.approx((1.08 + 0.004 * K20) / 100)


def test_a_later_part_may_use_a_result_that_takes_both():
    parts = [{"prompt": "First.", "formula": "y = T*(1 + a*T)/T0"}, {"prompt": "Second.", "formula": "z = 2*y"}]
    group = exercise(None, {"T": WARM, "a": "0.004 /°C", "T0": "100 K"}, parts=parts)
    assert group.parts[1].model.value == pytest.approx(2 * 1.08 * K20 / 100)
    assert "(b) Correct" in check(group, "4.00 ± 0.03; 8.00 ± 0.06").feedback
    assert "T − 273.15" in str(group.parts[0].model.formula)
