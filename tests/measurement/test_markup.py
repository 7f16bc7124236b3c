"""What is left of LaTeX means what the LaTeX did."""

import math

import pytest

from tests.support import exercise
from tutor import check, read_measurement
from tutor.measurement.markup import without_markup
from tutor.measurement.unit_parsing import read_unit


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"\frac{a+b}{c}", "(a+b)/(c)"),
        (r"\frac{a - b}{2}", "(a - b)/(2)"),
        (r"x/\frac{a}{b}", "x/ (a/(b))"),
        (r"\frac{kg}{m^3}", "kg/(m^3)"),
        (r"\frac{m s^{-1}}{K}", "m s^(-1)/(K)"),
    ],
)
def test_a_fraction_keeps_the_brackets_that_it_needs(latex, plain):
    assert without_markup(latex) == plain


@pytest.mark.parametrize(
    ("latex", "value"),
    [
        (r"\frac{\ln(2) + 1}{4}", (math.log(2) + 1) / 4),
        (r"\frac{3 + 1}{\ln(2)}", 4 / math.log(2)),
        (r"6/\frac{3}{\ln(2)}", 2 * math.log(2)),
        (r"\frac{3}{\ln(2)}^2", 9 / math.log(2) ** 2),
    ],
)
def test_arithmetic_in_a_fraction_is_not_misread(latex, value):
    assert check(exercise("x", {"x": f"{value:.6f}"}, ask="value"), latex).marks["value"]


@pytest.mark.parametrize(
    ("typed", "usual"),
    [("В", "V"), ("мА", "mA"), ("кг/м³", "kg/m^3"), ("мин", "min"), ("мм", "mm"), ("кОм", "kΩ"), ("in.3", "in^3")],
)
def test_other_spellings_of_units(typed, usual):
    assert read_unit(typed) == read_unit(usual)
    assert read_measurement(f"2.0 ± 0.1 {typed}").units == read_unit(usual)
