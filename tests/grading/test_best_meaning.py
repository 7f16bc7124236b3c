"""Which of a text's meanings is marked."""

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor import check


@pytest.mark.parametrize(
    ("answer", "status"), [("5.0 x 101 m", "partial"), ("7.0 x 107 m", "unreadable"), ("7.0 x 10^7 m", "incorrect")]
)
def test_a_guess_at_what_was_meant_is_never_marked_wrong(answer, status):
    assert check(measured("50 ± 2 m"), answer).status == status


@pytest.mark.parametrize(
    ("key", "answer", "taken", "chosen"),
    [
        # Beside 0.3 the comma separates thousands, unless a decimal comma makes both numbers right.
        ("12.5 ± 0.3 N", "12,500 ± 0.3 N", "12.500 ± 0.3 N", True),
        ("12.5 ± 0.3 N", "12,500 ± 0.9 N", "12500 ± 0.9 N", False),
        ("12500 ± 0.3 N", "12,500 ± 0.3 N", "12500 ± 0.3 N", False),
        # A right value is not read afresh to mend the uncertainty.
        ("4300 ± 2 m", "4300 ± 2,000.0 m", "4300 ± 2000.0 m", False),
        ("4300.0 ± 2 m", "4300.0 ± 2,000 m", "4300.0 ± 2000 m", False),
        # C is a coulomb, unless degrees mend the unit and earn something by it.
        ("30.0 ± 0.5 °C", "30.0 ± 0.9 C", "30.0 ± 0.9 °C", True),
        ("30.0 ± 0.5 °C", "47.0 ± 3.7 C", "47.0 ± 3.7 C", False),
    ],
)
def test_what_was_not_quite_written_is_taken_only_on_good_evidence(key, answer, taken, chosen):
    result = check(measured(key), answer)
    assert (result.read_as, result.ambiguous) == (taken, chosen)


@pytest.mark.parametrize(
    ("key", "answer", "value", "uncertainty"),
    [
        ("0.0077 ± 0.0003 m", "4.31 ± 0.07 x 10^-3 m", 0.00431, 0.00007),
        ("7.7 ± 0.0003 m", "4.31 ± 0.07 x 10^-3 m", 4.31, 0.00007),
        ("77 ± 9 m", "43 ± 2,500 m", 43, 2.5),
        ("77 ± 900 m", "4310 ± 2,500 m", 4310, 2500),
    ],
)
def test_of_meanings_that_are_all_wrong_the_nearest_is_taken(key, answer, value, uncertainty):
    result = check(measured(key), answer)
    assert (result.score, result.value, result.uncertainty) == pytest.approx((0, value, uncertainty))


@pytest.mark.parametrize(("answer", "status"), [("9e289 m", "incorrect"), ("1.1e290 m", "unreadable")])
def test_a_number_too_large_to_work_with_is_refused(answer, status):
    assert check(measured("50 ± 2 m", ask="value"), answer).status == status


@pytest.mark.parametrize(
    ("inputs", "coverage", "answer", "uncertainty"),
    [
        # Readings need Student's t, so the 1σ is taken as it stands. Without them, 1.96 brings it to 95%.
        ({"a": "[1, 2, 3, 4, 5]", "b": "7.00 ± 0.01"}, "95", "10.00 ± 0.71 (1σ)", 0.71),
        ({"a": "3.0 ± 2.0", "b": "7.00 ± 0.01"}, "95", "10.00 ± 0.71 (1σ)", 0.71 * 1.96),
        ({"a": "[1, 2, 3, 4, 5]", "b": "7.00 ± 0.01"}, "standard", "10.00 ± 2.40 (k=2)", 1.2),
    ],
)
def test_a_wrong_uncertainty_is_brought_to_our_coverage_only_by_a_factor_that_holds(
    inputs, coverage, answer, uncertainty
):
    result = check(exercise("a + b", inputs, coverage=coverage), answer)
    assert result.uncertainty == pytest.approx(uncertainty, abs=0.001)


def test_a_meaning_that_can_be_carried_forward_beats_one_that_earns_nothing():
    # 0.07 in 4.31 and 0.049 in 3.00 are both 1.6%.
    assert check(measured("0.003000 ± 0.000049 m"), "4.31 ± 0.07 x 10^-3 m").marks["uncertainty"] is True
