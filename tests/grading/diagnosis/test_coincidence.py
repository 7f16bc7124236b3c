"""The chance of a random fit, worked by hand: a width in ln, over ln 100."""

from decimal import Decimal
from math import log

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.coincidence import chance_of_fitting, chance_of_typing, chance_of_value
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

SPAN = log(100)


@pytest.mark.parametrize(
    ("digits", "right", "slack", "width"),
    [
        ("3", 1, 0, log(3.5 / 2.5)),
        ("1", 4, 0, log(1.5 / 0.95)),
        ("3.0", 1, 0.01, log(3.05 / 2.95) + 0.02),
        ("3", 0.21, 0, log(3.5 / 2.5)),
        ("3", 0.19, 0, log(3.5 / 2.5) / 4),  # over 15 times the key
        ("3", 46, 0, log(3.5 / 2.5) / 4),
    ],
)
def test_typing_an_uncertainty(digits, right, slack, width):
    assert chance_of_typing(TypedNumber(Decimal(digits)), right, slack) == pytest.approx(width / SPAN)


@pytest.mark.parametrize(
    ("value", "chance"),
    [
        (200, 0.1 / 200 / SPAN),
        (-200, 0.1 / 200 / SPAN / 4),
        (106.1, 0.1 / 106.1 / SPAN),
        (105.9, 0.3 * 0.1 / 12),  # three wrong values in ten are within 3 × 2 of the key
        (94.1, 0.3 * 0.1 / 12),
    ],
)
def test_typing_a_value(value, chance):
    assert chance_of_value(value, 0.1, key_for(measured("100 ± 2"))) == pytest.approx(chance)


@pytest.mark.parametrize(
    ("number", "digits", "covered"),
    [
        # The key is 0.06, which takes ln(6.5/5.5) from the span. Copying the ± is commonest, then dropping the 5.
        (0.012, "0.01", log(1.5 / 0.95)),
        (0.012, "0.012", log(1.25 / 1.15)),
        (0.3, "0.30", log(1.25 / 1.15) + log(3.05 / 2.95)),
        (0.3, "0.3", log(1.5 / 0.95) + log(3.5 / 2.5)),
    ],
)
def test_fitting_a_slip_or_a_commoner_one(number, digits, covered):
    catalogue = catalogue_for(key_for(exercise("5*x", {"x": "900.000 ± 0.012"})))
    slip = next(c for c in catalogue.uncertainties if c.number == pytest.approx(number))
    right = log(6.5 / 5.5) if len(digits.lstrip("0.")) == 1 else log(6.25 / 5.75)
    assert chance_of_fitting(slip, catalogue, TypedNumber(Decimal(digits))) == pytest.approx(covered / (SPAN - right))
