"""The chance of a random fit, against a count of answers spread evenly over two decades."""

from decimal import Decimal
from math import log
from types import SimpleNamespace

import pytest

from tests.grading.questions import measured
from tutor.grading.diagnosis.catalogue import Candidate
from tutor.grading.diagnosis.coincidence import chance_of_fitting, chance_of_typing, chance_of_value
from tutor.grading.diagnosis.procedure import Slip
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import Shape

STEPS = 4000


def chance(slips, digits, right=3.0, scale=1.0, shape=Shape.MEASUREMENT):
    """Of fitting the last slip or one before it."""
    catalogue = SimpleNamespace(right=right, uncertainties=slips, key=SimpleNamespace(shape=shape))
    return chance_of_fitting(slips[-1], catalogue, TypedNumber(Decimal(digits), scale, pointed=True))


def giving(*numbers, slack=0.01, percent=False):
    return [Candidate("slip", number, Slip("", "", percent=percent), slack=slack) for number in numbers]


def counted(numbers, figures, right, scale):
    def typed(number):
        return float(f"{number / scale:.{figures}g}")

    def fits(answer, number, slack):
        return typed(number * (1 - slack)) <= answer <= typed(number * (1 + slack))

    answers = (typed(right * 10 ** (2 * step / STEPS - 1)) for step in range(STEPS))
    wrong = [answer for answer in answers if not fits(answer, right, 0.03)]
    return sum(any(fits(answer, number, 0.01) for number in numbers) for answer in wrong) / len(wrong)


@pytest.mark.parametrize(
    ("numbers", "digits", "scale"),
    [
        ([7.0], "7", 1),
        ([9.7], "1e1", 1),  # rounds up into the next decade
        ([1.02], "1", 1),
        ([7.0, 7.2, 6.6], "7", 1),  # all typed alike, so counted once
        ([3.3, 7.0], "7", 1),  # the first would be marked right
        ([3.48, 0.5], "0.5", 1),  # and this partly
        ([7.0, 0.8], "2", 0.4),
        ([3.12, 3.2], "3.2", 1),
        ([9.9], "9.9", 1),
    ],
)
def test_the_chance_is_the_share_of_wrong_answers_that_fit(numbers, digits, scale):
    figures = len(Decimal(digits).as_tuple().digits)
    expected = counted(numbers, figures, 3.0, scale)
    assert chance(giving(*numbers), digits, scale=scale) == pytest.approx(expected, abs=3 / STEPS)


@pytest.mark.parametrize(
    ("number", "digits", "low", "high"),
    [
        (1000, "1e3", 950, 1500),
        (1000, "1.0e3", 950, 1050),  # 1.0 may be 0.96 rounded at its first figure
        (1000, "1.00e3", 999.5, 1005),
        (999.7, "1.00e3", 999.5, 1005),
        (997, "1.0e3", 995, 1050),
        (970, "1e3", 950, 1500),
        (1100, "1.1e3", 1050, 1150),
        (200, "2.0e2", 195, 205),
    ],
)
def test_far_from_the_key_the_two_decades_are_about_the_slip(number, digits, low, high):
    assert chance(giving(3.3, number, slack=0), digits) == pytest.approx(log(high / low) / log(100))


def test_a_slip_that_needs_a_percent_sign_is_a_rival_only_where_a_percentage_is_asked_for():
    slips = giving(5, percent=True) + giving(7)
    assert chance(slips, "7") == chance(giving(7), "7")
    assert chance(slips, "7", shape=Shape.SHARE) == chance(giving(5, 7), "7")


def test_anything_fits_a_slip_with_no_limit_to_its_slack():
    assert chance(giving(7, slack=1.0), "7") == 1


@pytest.mark.parametrize(("right", "share"), [(45, 1), (45.1, 1 / 4), (0.2, 1), (0.199, 1 / 4)])
def test_random_answers_thin_out_beyond_fifteen_times_the_key(right, share):
    assert chance_of_typing(TypedNumber(Decimal(3)), right) == pytest.approx(share * log(3.5 / 2.5) / log(100))


def test_wrong_values_crowd_only_inside_three_uncertainties():
    assert chance_of_value(106, 0.1, key_for(measured("100 ± 2"))) == pytest.approx(0.1 / 106 / log(100))
