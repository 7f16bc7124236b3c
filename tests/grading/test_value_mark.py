"""The value mark, just inside and just outside each rule."""

import pytest

from tests.grading.questions import marks, measured
from tests.support import exercise

BOX = {"a": "4 ± 1", "b": "2 ± 1"}  # a·b is 8 ± √20 = 4.47; it runs from 3 to 15, so min-max gives 9 ± 6


@pytest.mark.parametrize(
    ("key", "answer", "earned"),
    [
        # A tenth of 0.06 is 0.006, so 8.6746 to 8.6866.
        ("8.6806 ± 0.06 m", "8.6866 ± 0.06 m", True),
        ("8.6806 ± 0.06 m", "8.6867 ± 0.06 m", False),
        ("8.6806 ± 0.06 m", "8.6746 ± 0.06 m", True),
        ("8.6806 ± 0.06 m", "8.6745 ± 0.06 m", False),
        ("8.6806 ± 0.06 m", "868.66 ± 6 cm", True),
        ("8.6806 ± 0.06 m", "868.67 ± 6 cm", False),
        ("8.6806 ± 0.06 m", "8.69 ± 0.6 m", False),  # the key's uncertainty counts, not the student's
        ("-8.6806 ± 0.06 m", "-8.686 ± 0.06 m", True),
        ("-8.6806 ± 0.06 m", "8.68 ± 0.06 m", False),
        ("3.0e-20 ± 1e-21 J", "(3.01 ± 0.10)e-20 J", True),
        ("3.0e-20 ± 1e-21 J", "(3.02 ± 0.10)e-20 J", False),
        ("1234567.8912345678 ± 1e-8", "1234567.891234568 ± 0.00000001", True),
        ("1234567.8912345678 ± 1e-8", "1234567.891234571 ± 0.00000001", False),
    ],
)
def test_within_a_tenth_of_the_uncertainty(key, answer, earned):
    assert marks(measured(key), answer)["value"] is earned


@pytest.mark.parametrize(
    ("key", "answer", "earned"),
    [
        ("8.684 ± 0.02 m", "8.68 ± 0.02 m", True),  # 0.004 off, which is twice a tenth of 0.02
        ("8.684 ± 0.02 m", "8.69 ± 0.02 m", False),
        ("8.684 ± 0.02 m", "8.680 ± 0.020 m", False),  # at this place it is 8.684
        ("8.684 ± 0.02 m", "8.7 ± 0.02 m", True),  # one place coarser than the 2 of 0.02
        ("8.684 ± 0.02 m", "8.6 ± 0.02 m", False),
        ("8.684 ± 0.02 m", "9 ± 0.02 m", False),  # two places coarser
        ("8.684 ± 0.099 m", "9 ± 0.1 m", False),
        ("8.684 ± 0.10 m", "9 ± 0.1 m", True),
        ("8.684 ± 0.02 m", "870 ± 20 cm", True),
        ("8.684 ± 0.02 m", "900 ± 200 cm", False),
        ("1.25 ± 0.1", "1.3 ± 0.1", True),  # a tie may go up
        ("1.249 ± 0.1", "1.3 ± 0.1", False),
        ("4327 ± 40", "4330 ± 40", True),
        ("4327 ± 20", "4330 ± 20", True),  # the zero need not count
        ("4327 ± 20", "4330.0 ± 20.0", False),  # here it does
        ("-70 ± 300", "-100 ± 300", True),
        ("-40 ± 300", "0 ± 300", True),
    ],
)
def test_rounded_to_the_place_typed(key, answer, earned):
    assert marks(measured(key), answer)["value"] is earned


@pytest.mark.parametrize(("answer", "earned"), [("8.684", True), ("8.7", True), ("8.6", False), ("9", False)])
def test_an_exact_value_needs_two_figures(answer, earned):
    assert marks(measured("8.684", ask="value"), answer)["value"] is earned


# The mean is 12.25; s = √(8.75/3) = 1.708, and a tenth of s/√4 is 0.085.
@pytest.mark.parametrize(("answer", "earned"), [("12.33", True), ("12.34", False), ("12", True), ("13", False)])
def test_a_mean(answer, earned):
    assert marks(measured("[10, 12, 13, 14] s", ask="mean"), answer)["value"] is earned


@pytest.mark.parametrize(
    ("method", "answer", "earned"),
    [
        ("min-max", "8.0 ± 6.0", True),
        ("min-max", "9.6 ± 6.0", True),  # a tenth of 6 from the midpoint
        ("min-max", "9.7 ± 6.0", False),
        ("quadrature", "9.0 ± 4.5", False),
        ("any", "9.5 ± 6.0", True),
        ("any", "9.5 ± 3.0", False),  # the midpoint goes only with min-max's uncertainty
        (["quadrature", "min-max"], "9.5 ± 3.0", True),
    ],
)
def test_min_max_accepts_the_midpoint(method, answer, earned):
    assert marks(exercise("a*b", BOX, method=method), answer)["value"] is earned


# x² at 0 ± 1 is χ² with one degree of freedom: mean 1, median 0.455, standard deviation 1.414.
SQUARE = exercise("x^2", {"x": "0 ± 1"}, method="monte-carlo")


@pytest.mark.parametrize(
    ("value", "earned"),
    [("0.13", True), ("0.16", False), ("0.58", True), ("0.61", False), ("1.13", True), ("1.16", False)],
)
def test_monte_carlo_accepts_the_mean_or_the_median(value, earned):
    assert marks(SQUARE, f"{value} ± 1.41")["value"] is earned


@pytest.mark.parametrize(
    ("trials", "value", "earned"),
    [
        ("100", "50.49", True),  # 2.5 × 2/√100 = 0.5
        ("100", "50.51", False),
        ("400", "49.76", True),  # 2.5 × 2/√400 = 0.25
        ("400", "49.74", False),
        (None, "50.19", True),
        (None, "50.21", False),
    ],
)
def test_monte_carlo_allows_for_the_trials_named(trials, value, earned):
    question = measured("50 ± 2", method="monte-carlo", trials=trials)
    assert marks(question, f"{value} ± 2.00")["value"] is earned


@pytest.mark.parametrize(
    ("answer", "earned"),
    [
        ("2.35 ± 0.06 A", True),
        ("2.34 ± 0.06 A", False),
        ("2.347 ± 0.063 A", True),
        ("2.348 ± 0.063 A", False),  # within a tenth of the uncertainty, but not the rounding
        ("2 ± 0.06 A", False),
    ],
)
def test_a_rounding_question_wants_the_very_digits(answer, earned):
    assert marks(measured("2.34718 ± 0.06291 A", ask="report"), answer)["value"] is earned
