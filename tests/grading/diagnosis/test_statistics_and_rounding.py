"""Slips with readings, limits, coverage, trials and rounding. Each wrong number is worked by hand."""

from math import hypot, sqrt

import pytest

from tests.grading.questions import confidences, diagnoses, measured
from tests.support import exercise
from tutor import check


def shaped(text, distribution):
    return {"value": text, "distribution": distribution}


def alone(formula, inputs, **keys):
    return exercise(formula, inputs, **{"ask": "uncertainty", **keys})


SCALE = alone("m", {"m": shaped("340 ± 7", "uniform")})
PEAKED = alone("m", {"m": shaped("340 ± 7", "triangular")})
TWO_LIMITS = alone("a + b", {"a": shaped("30 ± 7", "uniform"), "b": shaped("20 ± 9", "triangular")})
AT_95 = alone("a + b", {"a": "25 ± 0.6", "b": "90 ± 0.8"}, coverage="95", prompt="Both are at 95%.")
TRIALS = alone("a + b", {"a": "120 ± 3", "b": "85 ± 4"}, method="monte-carlo", trials="2500")
STACK = alone("a + b", {"a": "10 ± 0.3", "b": "6 ± 0.4"}, method="monte-carlo", coverage="limits")
TIMES = {"t": "[10, 11, 12, 14, 23]"}  # the mean is 14, Σd² = 110 and Σ|d| = 18
S = sqrt(110 / 4)
MEAN, SD, SEM = (alone("t", TIMES, ask=ask) for ask in ("mean", "sd", "sem"))
FEW = alone("t", TIMES, coverage="95")
HALF_RANGE = alone("t", TIMES, readings="half-range")
CLOSE_TIMES = alone("t", {"t": "[110, 111, 112, 114, 123]"}, ask="mean")
PRODUCT = alone("a*b", {"a": "10.0 ± 0.14", "b": "20.0 ± 0.68"})  # 1.4% and 3.4% of 200: 7.354
FIGURES = "counting decimal places instead of significant figures"
CUT = "cutting digits off instead of rounding"

SLIPS = {
    "factor-misapplied": [
        (SCALE, 7, "using the limit of m as it stands"),
        (SCALE, 3.5, "halving the limit of m"),
        (SCALE, 7 / sqrt(6), "dividing the limit of m by √6"),
        (PEAKED, 7 / sqrt(3), "dividing the limit of m by √3"),
        (SCALE, 7 / 3, "dividing the limit of m by √3 twice"),
        (SCALE, 7 * sqrt(3), "multiplying the limit of m by √3"),
        (SCALE, 14 / sqrt(3), "dividing the whole width of m by √3"),
        (SCALE, 3.5 / sqrt(3), "dividing half the limit of m by √3"),
        (TWO_LIMITS, hypot(7, 9), "using the limits as they stand"),
        (TWO_LIMITS, hypot(7 / sqrt(3), 9), "using the limit of b as it stands"),
        (AT_95, 1.96, "applying the factor k for 95% twice"),
        (AT_95, 2, "applying the factor k for 95% twice"),
        (AT_95, 0.5, "stopping at the standard uncertainty"),
        (FEW, S / sqrt(5), "leaving out Student's t"),
        (FEW, 1.96 * S / sqrt(5), "using 1.96 for Student's t"),
        (FEW, 2 * S / sqrt(5), "using 2 for Student's t"),
        (FEW, S, "using s as it stands, with neither √n nor Student's t"),
        (STACK, 0.5 / sqrt(3), "giving the standard deviation of the trials"),
    ],
    "trials-as-readings": [
        (TRIALS, 5 / 50, "dividing the spread of the trials by √2500"),
        (TRIALS, 5.15 / 50, "dividing the spread of the trials by √2500"),  # their own trials scatter
    ],
    "wrong-statistic": [
        (SEM, 6.5, "taking half the range of the readings"),
        (FEW, 13, "taking the whole range of the readings"),
        (SD, 13, "taking the whole range of the readings"),
        (SD, 18 / 5, "taking the mean distance of the readings from their mean"),
        (SD, 110, "taking the sum of the squared deviations"),
        (SD, sqrt(110), "taking the root of the sum of squares with no division"),
        (HALF_RANGE, S, "taking s, the standard deviation"),
        (HALF_RANGE, S / sqrt(5), "taking s/√n, the standard error"),
        (MEAN, 12, "taking the median of the readings"),
        (MEAN, 16.5, "taking the middle of the range of the readings"),
        (MEAN, 70, "taking the sum of the readings"),
        (MEAN, 17.5, "taking the sum of the readings over n − 1"),
    ],
    "square-or-root-missing": [(SEM, S**2 / 5, "forgetting the square root")],
    "fraction-inverted": [
        (measured("12.5 ± 0.2", ask="percent"), "62.5%", "dividing the value by the uncertainty"),
        (measured("12.5 ± 0.2", ask="percent"), "6250%", "dividing the value by the uncertainty"),
    ],
    "relative-as-absolute": [
        (measured("12.5 ± 0.23", ask="percent"), "23%", "not dividing the absolute uncertainty by the value"),
        (measured("12.5 ± 0.23", ask="percent"), "184%", "multiplying by 100 twice"),
        (measured("680 ± 5%", ask="uncertainty"), "5.0", "stopping at the percentage uncertainty"),
    ],
    "uncertainty-copied": [
        (PRODUCT, "0.68", "copying the ± of b"),
        (PRODUCT, "0.14", "copying the ± of a"),
        (alone("a^3", {"a": "± 4%"}, ask="percent"), "4%", "copying the ± of a"),
    ],
    "power-of-ten": [
        (PRODUCT, 0.7354, "a slip in the power of ten"),
        (PRODUCT, hypot(2.8, 68), "a slip in the power of ten of the term for b"),
        (PRODUCT, hypot(2.8, 0.68) * 1.005, "a slip in the power of ten of the term for b"),
    ],
    "rounding-slip": [
        (measured("50 ± 0.787", ask="uncertainty"), "0.7", CUT),
        (measured("50 ± 3.935", ask="percent"), "7%", CUT),
        (measured("2.34718 ± 0.06291", ask="report"), "2.34 ± 0.06", CUT),
        (measured("2.34718 ± 0.02791", ask="report"), "2.35 ± 0.02", CUT),
        (measured("2.34718 ± 0.02791", ask="report"), "2.347 ± 0.027", CUT),
        (measured("2.34718 ± 0.06291", ask="report"), "2.35 ± 0.1", FIGURES),
        (measured("2.34718 ± 0.00629", ask="report"), "2.35 ± 0.01", FIGURES),
        (PRODUCT, hypot(3, 7), "rounding each term to one figure along the way"),
        (PRODUCT, 200 * hypot(0.01, 0.03), "rounding each fractional uncertainty to one figure along the way"),
        (PRODUCT, 200 * 0.04, "rounding the result's fractional uncertainty to one figure along the way"),
        (
            alone("a/b", {"a": "100.0 ± 0.1", "b": "11.52 ± 0.01"}, ask="value"),
            100 / 12,
            "rounding the inputs to two figures",
        ),
        (
            alone("a^2*b", {"a": "1.5 ± 0.001", "b": "7.1"}, ask="value"),
            2.3 * 7.1,
            "rounding to two figures along the way",
        ),
    ],
}


def typed(number):
    return number if isinstance(number, str) else f"{number:#.4g}"


@pytest.mark.parametrize(
    ("mistake", "question", "number", "did"),
    [pytest.param(name, *case, id=f"{name}-{at}") for name, rows in SLIPS.items() for at, case in enumerate(rows)],
)
def test_a_slip_is_named(mistake, question, number, did):
    text = {diagnosis["id"]: diagnosis["text"] for diagnosis in diagnoses(question, typed(number))}[mistake]
    assert f" {did}." in text or f" {did}?" in text


@pytest.mark.parametrize(
    ("mistake", "question", "number"),
    [
        ("factor-misapplied", PRODUCT, 7.354 * 1.96),  # nothing is at 95%
        (
            "factor-misapplied",
            alone("a + b", {"a": shaped("30 ± 7", "uniform"), "b": "2 ± 1"}, method="max-error"),
            7 * sqrt(3) + 1,
        ),
        ("factor-misapplied", alone("t", TIMES, ask="sd", coverage="95"), 1.96 * S),
        ("trials-as-readings", alone("a + b", {"a": "120 ± 3", "b": "85 ± 4"}), 5 / sqrt(1000)),
        ("sd-for-sem", HALF_RANGE, S),  # neither is wanted
        ("rounding-slip", measured("50 ± 0.787", ask="uncertainty"), "0.700"),
        ("uncertainty-copied", PRODUCT, "0.7"),  # a copy is not rounded
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_slip_is_not_offered_where_it_could_not_happen(mistake, question, number):
    assert mistake not in confidences(question, typed(number))


@pytest.mark.parametrize("uncertainty", ["0.0268", "0.1258", "0.00396", "0.1477"])  # u/f, 2u, u² and u·f
def test_nothing_is_propagated_in_a_rounding_question(uncertainty):
    assert confidences(measured("2.34718 ± 0.06291", ask="report"), f"2.35 ± {uncertainty}") == {}


def test_more_digits_are_advised_only_after_early_rounding():
    assert "Keep more digits" in diagnoses(PRODUCT, "6.325")[0]["text"]
    for question, answer in ((PRODUCT, "7.777"), (CLOSE_TIMES, "114.9"), (CLOSE_TIMES, "112")):
        assert "more digits" not in check(question, answer).feedback


@pytest.mark.parametrize(
    ("name", "answer", "cause"),
    [
        ("kitchen-scale", "5 g", "factor-misapplied"),
        ("kitchen-scale", "2.5 g", "factor-misapplied"),
        ("flask", "250.00 +- 0.20 mL", "factor-misapplied"),
        ("flask", "250.0 +- 0.2 mL", "factor-misapplied"),
        ("certificates", "65.000 +- 0.020 mm", "factor-misapplied"),
        ("simulate-sum", "205.00 +- 0.16 cm", "trials-as-readings"),
        ("round-current", "2.35 +- 0.1 A", "rounding-slip"),
        ("round-current", "2.34 +- 0.06 A", "rounding-slip"),
        ("two-marks", "61.81 +- 0.05 cm", "uncertainty-copied"),
        ("two-marks", "61.8 +- 0.1 cm", "other-method"),
        ("speed", "8.68 +- 0.08 m/s", "uncertainty-copied"),
        ("balloon", "2.57 ± 0.01 m^3", "uncertainty-copied"),
        ("balloon", "2.57 ± 0.03 m^3", "exponent-dropped"),
        ("parallel", "550 +- 17 ohm", "formula-miscopied"),
        ("pencil", "62.5%", "fraction-inverted"),
        ("pencil", "0.2%", "relative-as-absolute"),
        ("pendulum-period", "2.02 +- 0.08 s", "wrong-statistic"),
        ("pendulum-period", "2.02 +- 0.06 s", "sd-for-sem"),
        ("reaction-mean", "242.5 ms", "wrong-statistic"),
    ],
)
def test_the_true_cause_comes_first_in_the_course(course, name, answer, cause):
    assert check(course[name], answer).diagnoses[0].id == cause


def test_an_absolute_uncertainty_is_not_then_called_a_fraction():
    assert check(measured("0.33 ± 0.028", ask="percent"), "0.028").feedback == (
        "Your percentage is what comes of not dividing the absolute uncertainty by the value. "
        "To turn an amount into a percentage, what do you divide it by?"
    )
