from decimal import Decimal

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import cases
from tutor import TutorError, read_measurement
from tutor.measurement.formatting import show_result
from tutor.measurement.rounding import ROUNDING_RULES, Rounding, figures
from tutor.measurement.unit_parsing import read_unit

UNITS = pint.UnitRegistry()
TYPED = cases("typed-answers")
NEIGHBOURS = [
    ("−4.2", -4.2, None, ""),
    ("431*10^-5", 0.00431, None, ""),
    ("2.96 e8", 2.96e8, None, ""),
    ("7.2*10^05 Pa", 720000, None, "Pa"),
    ("8,68", 8.68, None, ""),
    ("8.68+-0.06", 8.68, 0.06, ""),
    ("47 \u2126", 47, None, "ohm"),
    ("47 \u03a9", 47, None, "ohm"),
    ("8.68 ± 6e-2", 8.68, 0.06, ""),
    ("100.28 ± 5e-05", 100.28, 5e-5, ""),
    ("0.186 ± 0.003 1/ppm", 0.186, 0.003, "1/ppm"),
    ("1,250,000 ± 30,000", 1.25e6, 3e4, ""),
    ("1.250.000 ± 30.000", 1.25e6, 3e4, ""),
    ("v = D/T = 8.68 ± 0.06 m/s", 8.68, 0.06, "m/s"),
    ("k = 25 ± 1 N/m", 25, 1, "N/m"),
    ("8.68 ± 0.06 m/s (0.7%)", 8.68, 0.06, "m/s"),
    ("2.7 gcm-3", 2.7, None, "g/cm**3"),
    ("9.8 ms^-2", 9.8, None, "m/s**2"),
    ("5 Ns", 5, None, "N*s"),
    ("4186 J/kg°C", 4186, None, "J/kg/delta_degC"),
    ("760 ± 2 mmHg", 760, 2, "mmHg"),
    ("60 rpm", 60, None, "1/min"),
    ("130 ± 70 billion gallons a year", 1.3e11, 7e10, "gallon/year"),
    ("275 ± 30 million people", 2.75e8, 3e7, ""),
]


def same(found, value, uncertainty, unit):
    spread = None if uncertainty is None else pytest.approx(uncertainty, rel=1e-12, abs=0)
    assert (found.value, found.uncertainty) == (pytest.approx(value, rel=1e-12, abs=0), spread)
    assert UNITS.Unit(found.unit) == UNITS.Unit(unit or "")


@pytest.mark.parametrize(
    ("text", "value", "uncertainty", "unit"),
    [(c["text"], c["value"], c["uncertainty"], c["unit"]) for c in TYPED if "value" in c] + NEIGHBOURS,
)
def test_is_read_and_its_echo_reads_the_same(text, value, uncertainty, unit):
    same(read_measurement(text), value, uncertainty, unit)
    same(read_measurement(str(read_measurement(text))), value, uncertainty, unit)


@pytest.mark.parametrize(
    "text",
    [c["text"] for c in TYPED if "value" not in c]
    + ["v = 8.68, u = 0.06", "1,234 ± 0.005", "2.96e8 ± 0.04", "5 cats", "5 J/kg*K", "8.68 ± 0.06 m/s (9%)", "3 m^99"],
)
def test_is_refused(text):
    with pytest.raises(TutorError):
        read_measurement(text)


@pytest.mark.parametrize(
    ("text", "readings"),
    [("12,500 ± 300 N", ["12500", "12.500"]), ("8.68 ms-1", ["/ms", "m/s"]), ("4.31 ± 0.07e-3", ["0.00431", "4.31"])],
)
def test_ambiguity_names_the_readings(text, readings):
    with pytest.raises(TutorError) as refusal:
        read_measurement(text)
    assert all(each in str(refusal.value) for each in readings)


def test_a_decimal_mark_settles_commas():
    assert read_measurement("12,500 ± 300", decimal="point").value == 12500
    assert read_measurement("12,500 ± 300", decimal="comma").value == 12.5


@pytest.mark.parametrize(("text", "count"), [("3.0040", 5), ("27.0", 3), ("431*10^-5", 3), ("0.060", 2)])
def test_digits_are_kept(text, count):
    assert figures(read_measurement(text).digits) == count


def test_celsius_converts_with_its_offset():
    found = read_measurement("21.5 degC")
    assert UNITS.Quantity(found.value, found.unit).to("K").magnitude == pytest.approx(294.65)


@pytest.mark.parametrize(
    ("text", "named"), [("1" * 2001, "2,000"), ("(" * 51 + "1" + ")" * 51, "50"), ("1e999999999", "300")]
)
def test_limits_are_named(text, named):
    with pytest.raises(TutorError, match=named):
        read_measurement(text)


PIECES = [
    *"0123456789..,,  ()±+-/*^%°eE×x[]{}$\\=",
    "10",
    "m",
    "s",
    "kg",
    "°C",
    " million",
    "pm",
    "\\pm",
    "⁻³",
    "٣",
    "\0",
]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=30))
def test_any_text_is_refused_or_reads_back_the_same(text):
    try:
        found = read_measurement(text)
    except TutorError:
        return
    again = read_measurement(str(found))
    assert (again.value, again.uncertainty, again.unit) == (found.value, found.uncertainty, found.unit)


@given(
    st.floats(-1e6, 1e6),
    st.floats(1e-4, 1e4),
    st.integers(-30, 30),
    st.sampled_from(["", "m/s^2", "°C", "%", "deg", "1/ms", "J/(kg K)", "µm", "kohm", "cars/person", "1/s", "m^0.5"]),
    st.sampled_from(list(ROUNDING_RULES)),
)
def test_whatever_we_report_we_read_back(value, spread, power, unit, rule):
    value, spread = value * 10.0**power, spread * 10.0**power
    found = read_measurement(show_result(value, spread, read_unit(unit), Rounding(rule)))
    assert (found.digits, found.uncertainty_digits) == Rounding(rule).pair(value, spread)
    assert found.units == read_unit(unit)
    assert abs(found.digits - Decimal(value)) <= found.uncertainty_digits
