"""What is said of an answer's unit and its rounding, when its numbers are right."""

import pytest

from tests.grading.questions import measured
from tutor import check

IN_PERCENT = {"quantity": "(63 ± 4)%", "unit": "%"}


@pytest.mark.parametrize(
    ("keys", "answer", "ending"),
    [
        ({"ask": "fraction"}, "0.04", "Correct."),
        ({"ask": "fraction"}, "0.04 m", "A fraction has no unit: those of the uncertainty and the value cancel."),
        ({"ask": "fraction"}, "4", "The question asks for a fraction, so do not multiply by 100."),
        ({"ask": "percent"}, "0.04", "The question asks for a percentage, so multiply by 100."),
        ({}, "50 ± 4%", "The unit is missing; the numbers were marked as if in m."),
        (IN_PERCENT, "63 ± 4", "The unit is missing; the numbers were marked as if in %."),
        (IN_PERCENT, "63 ± 6.3%", "which leaves the value no unit. Write it like (63 ± 4)%."),  # 6.3% of 63 is 4
    ],
)
def test_the_advice_fits_what_is_wrong_with_the_unit(keys, answer, ending):
    assert check(measured(**{"quantity": "50 ± 2 m"} | keys), answer).feedback.endswith(ending)


@pytest.mark.parametrize(("answer", "advised"), [("0.16", False), ("0.0133", True)])
def test_a_bare_amount_is_not_to_be_multiplied_by_100_but_a_wrong_fraction_is(answer, advised):
    # The share is 0.0267.
    feedback = check(measured("6.00 ± 0.16 m", ask="percent"), answer).feedback
    assert ("so multiply by 100" in feedback) is advised


@pytest.mark.parametrize(
    ("rounding", "answer", "advice"),
    [
        ("two", "24.6 ± 0.3", "has too few figures"),
        ("two", "24.600 ± 0.342", "Round the uncertainty"),
        ("one", "24.60 ± 0.34", "Round the uncertainty"),
    ],
)
def test_the_advice_on_figures_points_the_right_way(rounding, answer, advice):
    assert advice in check(measured("24.6 ± 0.342", rounding=rounding), answer).feedback


def test_an_uncertainty_that_is_still_wrong_need_not_be_rounded_yet():
    assert "Round" not in check(measured("24.6 ± 0.342"), "24.600 ± 0.517").feedback
