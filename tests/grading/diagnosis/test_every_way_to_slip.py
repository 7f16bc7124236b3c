"""Every way in which each mistake can happen in a small question: the number that it gives, and its weight."""

from decimal import Decimal
from math import cos, exp, hypot, log, pi, radians, sin, sqrt, tau

import pytest

from tests.support import exercise
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.mistakes import rounding_mistakes as rounding
from tutor.grading.diagnosis.mistakes import statistical_mistakes as statistical
from tutor.grading.diagnosis.mistakes import uncertainty_mistakes as propagating
from tutor.grading.diagnosis.mistakes import value_mistakes as values
from tutor.grading.diagnosis.procedure import CLASSIC, FREQUENT, OCCASIONAL, POINTED, RARE
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

PLATE = {"a": "10 ± 0.4", "b": "20 ± 0.6"}  # 4% and 3%, so a·b is 200 ± 10 from terms of 8 and 6
ENDS = {"a": "12 ± 0.4", "b": "5 ± 0.3"}
THREE = ENDS | {"c": "2 ± 0.1"}
ONE = {"a": "10 ± 0.4"}
SHARES = {"a": "± 4%", "b": "± 3%"}
TIMES = {"t": "[1, 2, 3, 4, 10] s"}  # the mean is 4, Σd² = 50, and the mean distance is 2.4
S, SEM = sqrt(12.5), sqrt(2.5)
UNIFORM, TRIANGULAR = ({"value": "10 ± 6", "distribution": shape} for shape in ("uniform", "triangular"))
ANGLE = {"t": "30 ± 2 deg"}
WORST, LINK, PERCENT, REPORT = (
    {"method": "max-error"},
    {"method": "weakest-link"},
    {"ask": "percent"},
    {"ask": "report"},
)
SIMULATED = {"method": "monte-carlo", "trials": "400"}


def slips_of(mistake, formula, inputs, keys):
    procedure = catalogue_for(key_for(exercise(formula, inputs, **keys))).procedures[0]
    is_tried = not (mistake.needs_formula and procedure.is_lone_input)
    return procedure, list(mistake.slips(procedure)) if is_tried else []


def number_after(slip, procedure):
    if slip.model:
        return slip.model.value
    return procedure.run(slip) if slip.value is None else slip.value


def weighing(weight, *numbers):
    return [(number, weight) for number in numbers]


def pointed(*numbers):
    return weighing(POINTED, *numbers)


def classic(*numbers):
    return weighing(CLASSIC, *numbers)


def occasional(*numbers):
    return weighing(OCCASIONAL, *numbers)


def rare(*numbers):
    return weighing(RARE, *numbers)


# The formula, its inputs, any other keys, and every slip in the order tried.
WAYS = {
    propagating.exponent_dropped: [
        ("a^2*b^2", PLATE, {}, classic(2000) + occasional(hypot(1600, 2400), hypot(3200, 1200))),
    ],
    propagating.relative_as_absolute: [
        ("a*b", PLATE, {}, classic(0.05) + occasional(5, 20, 1000) + rare(0.1, 2000)),
        ("a + b", ENDS, {}, classic(0.5 / 17) + occasional(50 / 17, 0.085) + rare(8.5)),
        ("a", {"a": "50 ± 4%"}, {}, classic(0.04) + occasional(4, 1, 200) + rare(0.02)),
        ("a", ONE, {}, []),
        ("a - b", {"a": "5 ± 1", "b": "5 ± 1"}, {}, []),
        ("a*b", PLATE, PERCENT, classic(0.1) + occasional(1000) + classic(20, 2000)),
        ("a*b", SHARES, {}, classic(0.05) + occasional(500)),  # in percent
    ],
    propagating.absolutes_added_in_product: [
        ("a*b", {"a": "12 ± 0.4 cm", "b": "5 ± 0.3 cm"}, {}, classic(0.5)),
        ("a*b + 2*c", THREE, {}, classic(sqrt(0.26)) + occasional(sqrt(0.29))),
        ("a*b", ENDS | {"b": "5"}, {}, []),
        ("a*b", SHARES, {}, []),
    ],
    propagating.relatives_added_in_sum: [
        ("a + b", PLATE, {}, classic(1.5)),
        ("-a", ONE, {}, []),
        ("a*b", PLATE, {}, []),
        ("b - a", {"a": "10 ± 0.4 degC", "b": "20 ± 0.6 degC"}, {},
         classic(10 * hypot(0.4 / 283.15, 0.6 / 293.15)) + occasional(0.5)),
        ("2*(b - a)", {"a": "10 ± 0.4 degC", "b": "20 ± 0.6 degC"}, {},
         classic(20 * hypot(0.4 / 283.15, 0.6 / 293.15))),
    ],
    propagating.degrees_not_converted: [
        ("sin(t)", ANGLE, {}, pointed(2 * cos(pi / 6))),
        ("sin(t)", {"t": "0.5 ± 0.1 rad"}, {}, []),
        ("asin(x)", {"x": "0.6 ± 0.04"}, {"unit": "deg"}, classic(0.05)),
        ("2*a", {"a": "10 ± 1 cm"}, {}, []),
    ],
    propagating.sd_for_sem: [
        ("t", TIMES, {}, pointed(S) + occasional(S / 5)),
        ("t", TIMES, {"readings": "sd"}, pointed(SEM)),
    ],
    propagating.correlation_ignored: [
        ("a + b", ENDS, {"correlations": {"a, b": "0.5"}}, pointed(0.5)),
        ("a + b", ENDS, {}, []),
    ],
    propagating.full_range: [
        ("t", TIMES, {"readings": "half-range"}, pointed(9)),
        ("a", ONE, {}, []),
        ("a + b", ENDS, {}, rare(1.4)),
        ("a + b", ENDS, {"method": "min-max"}, pointed(1.4)),
        ("3*a", ONE, {}, rare(2.4)),
    ],
    propagating.signed_sum: [
        ("a - b", ENDS, {}, classic(0.1) + occasional(sqrt(0.07))),
        ("a + b", ENDS, {}, []),
        ("a + 0*b", ENDS, {}, []),
        ("a/b", ENDS, LINK, []),
        ("a - b", ENDS, {"correlations": {"a, b": "0.5"}}, []),
    ],
    propagating.square_or_root_missing: [
        ("a + b", ENDS, {}, classic(0.25) + rare(sqrt(0.7), sqrt(0.49), sqrt(0.46))),
        ("a*b", PLATE, {},
         rare(100) + classic(0.5) + rare(50, sqrt(14), 200 * sqrt(0.07), 200 * sqrt(0.0409), 200 * sqrt(0.0316))),
        ("a + b", ENDS, WORST, []),
        ("2*a", ONE, {}, []),
    ],
    propagating.formula_applied_to_uncertainties: [
        ("a*b", {"a": "12 ± 0.4 cm", "b": "5 ± 0.3 cm"}, {}, occasional(0.12)),
        ("a*b", SHARES, {}, []),
        ("a", ONE, {}, []),
    ],
    propagating.function_not_propagated: [
        ("exp(a)", {"a": "2 ± 0.1"}, {}, classic(0.1) + occasional(0.05 * exp(2))),
        ("2^a", {"a": "3 ± 0.3"}, {}, classic(0.3) + occasional(0.8)),
        ("sqrt(a)", ONE, {}, classic(0.4)),
        ("sin(t)", ANGLE, {}, classic(radians(2)) + occasional(2, 0.5 * 2 / 30)),
        ("sin(t) + sqrt(a)", ANGLE | {"a": "4 ± 0.4"}, {},
         classic(hypot(radians(2), 0.4))
         + occasional(hypot(radians(2), 0.1), hypot(2, 0.1), hypot(1 / 30, 0.1), hypot(radians(2) * cos(pi / 6), 0.4))),
        ("abs(a)*a^2", ONE, {}, []),
    ],
    propagating.wrong_log_base: [
        ("ln(a)", ONE, {}, rare(0.04 / log(10))),
        ("log10(a)", ONE, {}, classic(0.04)),
        ("2^a", {"a": "3 ± 0.1"}, {}, occasional(0.8)),
        ("0.5^a + 1^a + a^2", {"a": "3 ± 0.1"}, {}, []),
    ],
    propagating.wrong_angle_mode: [
        ("sin(t)", ANGLE, {}, classic(abs(cos(30)) * radians(2))),
        ("sin(t)*a", {"t": "0.5 ± 0.1 rad", "a": "3 cm"}, {}, []),
    ],
    propagating.prefix_not_converted: [
        ("2*a", {"a": "3 m ± 4 cm"}, {}, classic(8)),
        ("2*a", {"a": "3 ± 0.4 cm"}, {"unit": "m"}, occasional(0.8) + rare(0.00008)),
        ("2*a", {"a": "3 ± 0.4 cm"}, {}, []),
    ],
    propagating.result_not_converted: [
        ("2*a", {"a": "3 ± 0.4 cm"}, {"unit": "mm"}, occasional(0.008, 0.8)),
        ("2*a", {"a": "3 ± 0.4 cm"}, {}, []),
    ],
    propagating.kelvin_added_to_uncertainty: [
        ("a", {"a": "20 ± 0.5 degC"}, {"unit": "K"}, classic(273.65)),
        ("a", {"a": "293 ± 0.5 K"}, {"unit": "degF"}, classic(0.9 + 491.67)),
        ("a", {"a": "293 ± 0.5 K"}, {}, []),
        ("k*T", {"k": "2 Pa/K", "T": "20 ± 1 degC"}, {}, []),
    ],
    propagating.input_ignored: [
        ("a + b", ENDS, {}, occasional(0.3, 0.4)),
        ("a + b + c", THREE, WORST, rare(0.4, 0.5, 0.7)),
        ("a*b*c", THREE, LINK, classic(6) + rare(4)),  # 6%, 5% and 3.3% of 120
        ("2*a", ONE, {}, []),
    ],
    propagating.constant_mishandled: [
        ("4*a", ONE, {}, classic(0.4, 6.4)),
        ("a*b + c", THREE, {}, []),
        ("a*b", PLATE, {}, []),
        ("a/4 + b", ENDS, WORST, classic(0.7)),
    ],
    propagating.radius_diameter_mixed: [
        ("pi*r", {"r": "2 ± 0.1 m"}, {}, rare(0.2 * pi, 0.05 * pi)),
    ],
    propagating.exponent_not_squared: [
        ("a*b^2", PLATE, {}, rare(4000 * sqrt(0.04**2 + 2 * 0.03**2))),
        ("a*sqrt(b)", PLATE, {}, rare(sqrt(2000) * sqrt(0.04**2 + 0.03**2 / 2))),
        ("a*b^2", PLATE, WORST, []),
        ("a^2", ONE, {}, []),
    ],
    propagating.input_uncertainty_omitted: [
        ("a*b", {"a": "12 ± 0.4 cm", "b": "5 ± 0.3 cm"}, {}, rare(13)),
        ("sin(t)", ANGLE, {}, rare(cos(pi / 6))),
        ("a*b", SHARES, {}, []),
    ],
    propagating.exact_constant_given_uncertainty: [
        ("2*a/5", ONE, WORST, rare(4 * 0.29, 4 * 0.14)),
        ("2*(a + b)", PLATE, WORST, rare(60 * 0.32)),
        ("2.5*pi*a", ONE, {}, []),
    ],
    propagating.uncertainty_copied: [
        ("a*b", PLATE, {}, pointed(0.4) + occasional(0.6)),
        ("a*b", {"a": "10 ± 4%", "b": "20 ± 0.6"}, PERCENT, pointed(8)),
        ("2*t", TIMES, {}, []),
    ],
    propagating.fraction_inverted: [
        ("a*b", PLATE, PERCENT, classic(40, 4000)),  # 20 or 2000, taken as a percentage of 200
        ("a*b", PLATE, WORST, occasional(200 * (25 + 100 / 3))),
        ("a + b", PLATE, {}, []),
        ("a", ONE, {}, []),
        ("a*b", SHARES, {}, []),
    ],
    propagating.percentages_compounded: [
        ("a*b", PLATE, WORST, rare(200 * (1.04 * 1.03 - 1))),
        ("a*b", PLATE, {}, []),
        ("2*a", ONE, WORST, []),
    ],
    propagating.point_slipped: [
        ("a + b", ENDS, WORST, weighing(FREQUENT, 7, 0.07) + rare(70, 0.007, 700, 0.0007, 4.3, 0.34, 3.4, 0.43)),
        ("2*a", ONE, {}, weighing(FREQUENT, 8, 0.08) + rare(80, 0.008, 800, 0.0008)),
    ],
    statistical.divisor_misapplied: [
        ("a", {"a": TRIANGULAR}, {},
         pointed(6) + classic(3) + rare(6 / sqrt(3), 1, 6 * sqrt(6), 12 / sqrt(6), 3 / sqrt(6))),
        ("a + b", {"a": UNIFORM, "b": UNIFORM}, {},
         pointed(sqrt(72))  # then each alone, beside the other's 6²/3 = 12
         + 2 * (occasional(sqrt(48)) + rare(*(sqrt(12 + square) for square in (9, 6, 4, 108, 48, 3))))),
        ("a", {"a": UNIFORM}, WORST, []),
    ],
    statistical.coverage_misapplied: [
        ("a", ONE, {"coverage": "95"}, rare(0.4 * 1.959964, 0.4 / 1.959964, 0.8, 0.2)),
        ("a", ONE, {"coverage": "95", "prompt": "At 95%."},
         pointed(0.4 * 1.959964) + classic(0.4 / 1.959964) + pointed(0.8) + classic(0.2)),
        ("t", TIMES, {"coverage": "95", "ask": "sd"}, []),
        ("a", ONE, {}, []),
    ],
    statistical.t_misapplied: [
        ("t", {"t": "[1, 2, 3, 4, 10] ms"}, {"coverage": "95"},
         pointed(SEM) + classic(S) + pointed(1.959964 * SEM, 2 * SEM)),
        ("t", TIMES, {}, []),
    ],
    statistical.spread_for_interval: [
        ("a", {"a": "10 ± 6"}, SIMULATED | {"coverage": "limits"}, pointed(6 / sqrt(3))),
        ("a", ONE, {"coverage": "limits"}, []),
        ("a", ONE, SIMULATED, []),
    ],
    statistical.trials_as_readings: [
        ("a", ONE, {"trials": "400"}, []),
        ("a", ONE, {"method": "monte-carlo"}, []),
    ],
    statistical.n_for_n_minus_1: [
        ("t", TIMES, {"ask": "sd"}, classic(sqrt(10))),
        ("t", TIMES, {}, classic(sqrt(2)) + rare(S / 2)),
    ],
    statistical.variance_for_sd: [
        ("t", TIMES, {}, occasional(12.5 / sqrt(5)) + rare(2.5)),
        ("2*t", TIMES, {}, []),
    ],
    statistical.wrong_spread: [
        ("t", {"t": "[1, 2, 3, 4, 10] ms"}, {}, classic(4.5) + occasional(2.4) + rare(50, sqrt(50), 9)),
        ("t", TIMES, {"readings": "half-range"}, classic(4.5) + occasional(2.4, S, SEM)),
    ],
    statistical.wrong_middle: [("t", TIMES, {}, classic(3) + occasional(5.5) + rare(20) + occasional(5))],
    rounding.uncertainty_cut_off: [
        ("a", {"a": "50 ± 0.6789"}, {}, weighing(FREQUENT, 0.6, 0.67, 0.678)),
        ("a", {"a": "50 ± 0.6789"}, REPORT, pointed(0.6, 0.67, 0.678)),
        ("a", {"a": "50 ± 0.6789"}, PERCENT, weighing(FREQUENT, 0.5, 0.65, 0.675)),  # 1.3578%
    ],
    rounding.uncertainty_rounded_up: [
        ("a", {"a": "50 ± 0.6123"}, REPORT, pointed(0.7, 0.62)),
        ("a", {"a": "50 ± 0.6123"}, {}, []),
    ],
    rounding.places_for_figures: [
        ("a", {"a": "5 ± 0.63"}, {}, []),
        ("a", {"a": "5 ± 0.063"}, REPORT, pointed(0.1)),
        ("a", {"a": "50 ± 0.0315"}, PERCENT, rare(0.05)),  # 0.063% as 0.1%
        ("a", {"a": "5 ± 0.0063"}, {}, rare(0, 0.01)),
    ],
    rounding.value_cut_off: [
        ("a", {"a": "23.45678 ± 0.06"}, REPORT, pointed(23.4, 23.45, 23.456)),
        ("a", {"a": "23.45678 ± 60"}, {}, occasional(20, 23, 23.4)),
        ("a", {"a": "0.02345678"}, {"ask": "value"}, occasional(0.02, 0.023, 0.0234)),
    ],
    rounding.terms_rounded_early: [
        # 3.33% and 6% of 60 are 2 and 3.6.
        ("a*b", ENDS, WORST, rare(6, 60 * 0.09, 60 * 0.09)),
        ("a*b", ENDS, {}, rare(hypot(2, 4), 60 * hypot(0.03, 0.06), 60 * 0.07)),
        ("a + b", {"a": "5 ± 0.34", "b": "5 ± 0.38"}, {}, rare(0.5)),
    ],
    rounding.value_rounded_early: [
        # a·b is 7.0072.
        ("a*b + c", {"a": "1.234 ± 0.1", "b": "5.6784", "c": "0.1111"}, {},
         rare(1.23 * 5.68 + 0.111, 7.01 + 0.1111, 1.2 * 5.7 + 0.11, 7.0 + 0.1111)),
    ],
    values.angle_mode: [
        ("sin(t)", ANGLE, {}, classic(sin(30))),
        ("sin(t)", {"t": "0.5 ± 0.1 rad"}, {}, classic(sin(radians(0.5)))),
        ("asin(x)", {"x": "0.5 ± 0.1"}, {"unit": "deg"}, classic(pi / 6)),
        ("asin(x)", {"x": "0.5 ± 0.1"}, {"unit": "rad"}, classic(30)),
    ],
    values.kelvin: [
        ("k*T", {"k": "2 Pa/K", "T": "20 ± 1 degC"}, {}, pointed(40)),
        ("b - a", {"a": "20 ± 1 degC", "b": "50 ± 1 degC"}, {}, pointed(30) + occasional(303.15)),
        ("a", {"a": "20 ± 1 degC"}, {}, pointed(20) + occasional(293.15)),
        ("2*a", ONE, {}, []),
    ],
    values.turns_as_typed: [
        ("w*r", {"w": "300 ± 5 rpm", "r": "0.21 m"}, {"unit": "m/s"}, pointed(63)),
        ("w*r", {"w": "300 ± 5 rpm", "r": "21 cm"}, {"unit": "m/s"}, pointed(63)),
        ("2*w", {"w": "300 ± 5 rpm"}, {}, []),
    ],
    values.kelvin_not_wanted: [
        ("c + k*T", {"c": "300 m/s", "k": "2 m/s/degC", "T": "20 ± 1 degC"}, {}, pointed(886.3)),
        ("c + k*T", {"c": "300 m/s", "k": "2 m/s/degF", "T": "20 ± 1 degF"}, {}, pointed(300 + 2 * 479.67)),
        ("k*T", {"k": "2 Pa/K", "T": "20 ± 1 degC"}, {}, []),
    ],
    values.kelvin_in_a_part: [
        ("k*(b - a)", {"k": "2 J/K", "a": "20 ± 1 degC", "b": "50 ± 1 degC"}, {}, occasional(606.3)),
        ("k*(b + a)", {"k": "2 J/K", "a": "20 ± 1 degC", "b": "50 ± 1 degC"}, {}, []),
        ("b - a", {"a": "20 ± 1 degC", "b": "50 ± 1 degC"}, {}, []),
        ("2*(b - a)", PLATE, {}, []),
    ],
    values.two_pi_mixed: [
        ("f + g", {"f": "3 ± 1 Hz", "g": "2 Hz"}, {},
         classic(5 * tau, 5 / tau, 3 * tau + 2, 3 + 2 / tau, 3 / tau + 2, 3 + 2 * tau,
                 3 + 2 * tau, 3 / tau + 2, 3 + 2 / tau, 3 * tau + 2)),
        ("f*L", {"f": "3 ± 1 Hz", "L": "2 m"}, {}, classic(6 * tau, 6 / tau)),
        ("pi/t", {"t": "2 ± 0.1 s"}, {}, classic(pi / 2 * tau, 0.25)),
        ("pi*t", {"t": "2 ± 0.1 s"}, {}, []),
    ],
    values.conversion: [
        ("x/t", {"x": "6 ± 1 cm", "t": "2 ms"}, {"unit": "km/h"}, classic(3) + occasional(30, 10800, 0.108)),
        ("x/t", {"x": "6 ± 1 m", "t": "2 s"}, {"unit": "km/h"}, occasional(3)),
        ("x/t", {"x": "6 ± 1 cm", "t": "2 s"}, {"unit": "m/s"}, classic(3) + occasional(3)),
        ("x/t", {"x": "6 ± 1 cm", "t": "2 s"}, {"unit": "cm/s"}, []),
        ("asin(x/y)", {"x": "0.5 ± 0.1 cm", "y": "1 m"}, {"unit": "deg"}, classic(30) + occasional(30)),
    ],
    values.radius_for_diameter: [("pi*r^2", {"r": "2 ± 0.1 m"}, {}, occasional(16 * pi, pi))],
    values.log_base: [
        ("ln(a)*sqrt(b)", PLATE, {}, classic(sqrt(20))),
        ("log10(a) + b", PLATE, {}, classic(log(10) + 20)),
        ("sqrt(a)", ONE, {}, []),
    ],
    values.power_left_off: [
        ("a^3*b", {"a": "2 ± 0.1 cm", "b": "5 cm"}, {}, occasional(10)),
        ("(a + b)^2 + 2^a", PLATE, {}, []),
    ],
    values.constant_left_out: [
        ("4*a", {"a": "10 ± 1 cm"}, {}, occasional(10)),
        ("a*b", {"a": "10 ± 1 m", "b": "3 m"}, {}, occasional(10)),
        ("a*b", {"a": "10 ± 1 m", "b": "3 mm"}, {}, []),
        ("a*b", PLATE, {}, []),
    ],
    values.midpoint: [("a^2", {"a": "3 ± 1"}, {}, classic(10)), ("a", ONE, {}, [])],
}  # fmt: skip


@pytest.mark.parametrize(
    ("mistake", "formula", "inputs", "keys", "expected"),
    [
        pytest.param(mistake, *row, id=f"{mistake.slips.__name__}-{row[0]}")
        for mistake, rows in WAYS.items()
        for row in rows
    ],
)
def test_the_ways(mistake, formula, inputs, keys, expected):
    procedure, slips = slips_of(mistake, formula, inputs, keys)
    assert [number_after(slip, procedure) for slip in slips] == pytest.approx([number for number, _ in expected])
    assert [slip.prior for slip in slips] == [weight for _, weight in expected]


@pytest.mark.parametrize(
    ("mistake", "given", "typed", "value"),
    [
        (values.power_of_ten, "5 ± 1 m", TypedNumber(Decimal(48)), 50),
        (values.power_of_ten, "5 ± 1 m", TypedNumber(Decimal("0.0052")), 0.005),
        (values.power_of_ten, "5 ± 1 m", TypedNumber(Decimal(6)), None),
        (values.power_of_ten, "5 ± 1 m", TypedNumber(Decimal(-50)), None),
        (values.power_of_ten, "5 ± 1 m", TypedNumber(Decimal(0)), None),
        (values.power_of_ten, "0 ± 1 m", TypedNumber(Decimal(50)), None),
        (values.unit_relabelled, "5 ± 1 m", TypedNumber(Decimal(5), 0.3048), 5 * 0.3048),
        (values.unit_relabelled, "5 ± 1 m", TypedNumber(Decimal(5)), None),
        (values.unit_relabelled, "5 ± 1", TypedNumber(Decimal(5), 0.01), None),
    ],
)
def test_a_slip_that_is_judged_from_the_value_typed(mistake, given, typed, value):
    _, (slip,) = slips_of(mistake, "a", {"a": given}, {})
    model = slip.model_for(typed)
    assert (model and model.value) == pytest.approx(value)


def test_a_temperature_may_be_given_another_scales_name():
    _, (slip,) = slips_of(values.unit_relabelled, "a", {"a": "50 ± 1 degC"}, {})
    assert slip.model_for(TypedNumber(Decimal(50), 5 / 9, -160 / 9)).value == pytest.approx(10)  # 50 °F


@pytest.mark.parametrize(
    ("given", "unit", "typed", "value"),
    [
        ("20 ± 0.01 degC", "K", TypedNumber(Decimal(293)), 293),
        ("20 ± 0.01 degC", "degC", TypedNumber(Decimal(293), 1, -273.15), 19.85),  # typed in kelvin
        ("20 ± 0.01 degC", "degC", TypedNumber(Decimal(20)), 20),  # added, and taken off again
    ],
)
def test_273_for_the_ice_point(given, unit, typed, value):
    _, (slip,) = slips_of(values.ice_point_rounded, "a", {"a": given}, {"unit": unit})
    assert slip.model_for(typed).value == pytest.approx(value)
    assert slips_of(values.ice_point_rounded, "a", ONE, {})[1] == []


@pytest.mark.parametrize(
    ("mistake", "formula", "inputs", "keys", "trait", "holds"),
    [
        # Only an answer with a % sign can have made these.
        (propagating.relative_as_absolute, "a*b", PLATE, PERCENT, "percent", [False, False, True, True]),
        (propagating.uncertainty_copied, "a*b", PLATE | {"a": "10 ± 4%"}, {}, "percent", [True, False]),
        (propagating.fraction_inverted, "a*b", PLATE, PERCENT, "percent", [True, True]),
        # These are looked for along with a second slip.
        (propagating.relatives_added_in_sum, "(a + b)*(a - b)", PLATE, {}, "common", [True, False, False]),
        (propagating.repeated_variable_independent, "a*a", ONE, {}, "common", [True]),
        (propagating.degrees_not_converted, "sin(t)", ANGLE, {}, "common", [True]),
        (propagating.sd_for_sem, "t", TIMES, {}, "common", [True, False]),
        (propagating.sd_for_sem, "t", TIMES, {"readings": "sd"}, "common", [True]),
        (propagating.correlation_ignored, "a + b", ENDS, {"correlations": {"a, b": "0.5"}}, "common", [True]),
        (values.kelvin, "k*T", {"k": "2 Pa/K", "T": "20 ± 1 degC"}, {}, "common", [True]),
        (values.kelvin_not_wanted, "c + k*T", {"c": "3 m", "k": "2 m/degC", "T": "20 ± 1 degC"}, {}, "common", [True]),
        (values.two_pi_mixed, "pi/t", {"t": "2 ± 0.1 s"}, {}, "common", [True, True]),
        # With these the uncertainty may be right all the same, or come from the inputs' right ones.
        (statistical.wrong_middle, "t", TIMES, {}, "value_alone", [True] * 4),
        (values.power_of_ten, "a^2", ONE, {}, "value_alone", [True]),
        (values.power_left_off, "a^2", ONE, {}, "value_alone", [True]),
        (values.sign, "a^2", ONE, {}, "value_alone", [False]),
        (values.radius_for_diameter, "pi*r", {"r": "2 ± 0.1 m"}, {}, "values_only", [True, True]),
        (values.angle_mode, "sin(t)", ANGLE, {}, "values_only", [True]),
        (values.sign, "a^2", ONE, {}, "values_only", [False]),
        # Cutting gives these very digits.
        (rounding.places_for_figures, "a", {"a": "5 ± 0.063"}, {}, "digits", [1]),
    ],
)
def test_what_else_a_slip_needs_or_allows(mistake, formula, inputs, keys, trait, holds):
    assert [getattr(slip, trait) for slip in slips_of(mistake, formula, inputs, keys)[1]] == holds


@pytest.mark.parametrize(
    ("mistake", "formula", "keys", "cites_the_rule"),
    [
        (propagating.absolutes_added_in_product, "a*b", {}, True),
        (propagating.absolutes_added_in_product, "a*b", {"correlations": {"a, b": "0.5"}}, False),
        (propagating.absolutes_added_in_product, "ln(a)*ln(b)", {}, False),
        (propagating.relatives_added_in_sum, "a + b", {}, True),
        (propagating.relatives_added_in_sum, "a/(a + b)", {}, False),
    ],
)
def test_a_nudge_cites_a_special_rule_only_where_it_holds(mistake, formula, keys, cites_the_rule):
    _, (slip, *_) = slips_of(mistake, formula, PLATE, keys)
    assert ("combine" in slip.nudge) is cites_the_rule


@pytest.mark.parametrize(
    ("mistake", "formula", "numbers"),
    [
        # Both a's pass on 4% of 30, and b passes on 3%. Or a·b passes on each ± as it stands.
        (propagating.relatives_added_in_sum, "a - b + 4*a", [30 * 0.11]),
        (propagating.absolutes_added_in_product, "a*b - a", [1.0, 1.4]),
    ],
)
def test_the_special_rules_take_each_appearance_on_its_own(mistake, formula, numbers):
    procedure, slips = slips_of(mistake, formula, PLATE, WORST)
    assert [procedure.run(slip) for slip in slips] == pytest.approx(numbers)


@pytest.mark.parametrize("mistake", [rounding.terms_rounded_early, rounding.value_rounded_early])
def test_with_no_working_nothing_is_rounded_along_the_way(mistake):
    assert slips_of(mistake, "a", {"a": "12.34 ± 0.47"}, {})[1] == []


def test_there_is_no_midpoint_where_the_formula_has_no_limit():
    assert slips_of(values.midpoint, "1/a", {"a": "1 ± 2"}, {})[1] == []


@pytest.mark.parametrize(("count", "weight"), [(3, 0.02), (15, 0.02), (30, 0.01)])
def test_wrong_formulas_share_a_weight_but_a_few_are_no_likelier_for_that(count, weight):
    model = exercise("a*b", PLATE).model
    assert next(values.miscopied(model, [model.tree] * count, 0.3)).weight == pytest.approx(weight)
