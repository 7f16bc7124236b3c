"""The uncertainty mark, just inside and just outside each rule."""

import pytest

from tests.grading.questions import marks, measured
from tests.support import exercise
from tutor import check

SUM = {"a": "30 ± 3", "b": "20 ± 4"}  # 5 in quadrature, 7 at worst
BOX = {"a": "4 ± 1", "b": "2 ± 1"}  # a·b is 8, and runs from 3 to 15


@pytest.mark.parametrize(
    ("key", "typed", "earned"),
    [
        # 3% either side of 2 is 1.94 to 2.06.
        ("2", "2.060", True),
        ("2", "2.061", False),
        ("2", "1.940", True),
        ("2", "1.939", False),
        ("2", "2.1", True),  # 2.06 rounds to it
        ("2", "2.2", False),
        ("2", "1.9", True),
        ("2", "1.8", False),
        ("0.243", "0.3", True),  # × 1.03 = 0.2503
        ("0.242", "0.3", False),  # × 1.03 = 0.2493
        ("0.360", "0.3", True),  # × 0.97 = 0.3492
        ("0.361", "0.3", False),  # × 0.97 = 0.3502
        # At one figure, only 0.095 and over rounds to 0.1.
        ("0.0923", "0.1", True),  # × 1.03 = 0.09507
        ("0.0922", "0.1", False),  # × 1.03 = 0.09497
        ("0.06", "0.1", False),
        ("0.154", "0.1", True),  # × 0.97 = 0.1494
        ("0.155", "0.1", False),  # × 0.97 = 0.1504
        ("0.096", "0.10", True),
        ("0.0923", "0.10", True),
        ("0.0922", "0.10", False),
        ("0.0971", "0.100", True),  # × 1.03 = 0.10001
        ("0.0970", "0.100", False),  # × 1.03 = 0.09991
        # The zeros of a whole number need not count.
        ("340", "300", True),
        ("370", "300", False),
        ("340", "300.0", False),
        ("2", "0", False),
    ],
)
def test_some_number_within_three_percent_rounds_to_it(key, typed, earned):
    assert marks(measured(f"5000 ± {key}"), f"5000 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("keys", "typed", "earned"),
    [
        ({"tolerance": "10%"}, "2.20", True),
        ({"tolerance": "10%"}, "2.21", False),
        ({"tolerance": "10%"}, "1.80", True),
        ({"tolerance": "10%"}, "1.79", False),
    ],
)
def test_a_set_can_change_the_tolerance(keys, typed, earned):
    assert marks(measured("50 ± 2", **keys), f"50 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("key", "answer", "earned"),
    [
        ("50 ± 2 m", "50 m ± 4.12%", True),  # 4% × 1.03
        ("50 ± 2 m", "50 m ± 4.13%", False),
        ("-50 ± 2 m", "-50 m ± 4%", True),
        ("50 ± 2 m", "5000 cm ± 4%", True),
        ("50 ± 2 m", "50 m ± 206 cm", True),
        ("50 ± 2 m", "50 m ± 207 cm", False),
        ("1.4 ± 0.7 m", "1 m ± 50%", True),  # of the unrounded value
        ("1.4 ± 0.7 m", "1 m ± 70%", True),  # of the value typed
        ("1.4 ± 0.7 m", "1 m ± 60%", False),
    ],
)
def test_a_percentage_or_another_unit_is_as_good(key, answer, earned):
    assert marks(measured(key), answer)["uncertainty"] is earned


@pytest.mark.parametrize(
    ("rounding", "key", "typed", "earned"),
    [
        ("one", "0.52", "0.6", False),
        ("one-up", "0.52", "0.6", True),
        ("one-up", "0.52", "0.5", True),  # the nearest too
        ("one-up", "0.52", "0.7", False),
        ("one-up", "0.486", "0.6", True),  # × 1.03 = 0.5006
        ("one-up", "0.485", "0.6", False),  # × 1.03 = 0.4996
        ("one-up", "0.088", "0.1", True),  # × 1.03 = 0.0906
        ("one-up", "0.087", "0.1", False),  # × 1.03 = 0.0896
    ],
)
def test_rounding_up(rounding, key, typed, earned):
    assert marks(measured(f"11.4 ± {key}", rounding=rounding), f"11.4 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("method", "typed", "earned"),
    [
        ("quadrature", "5", True),
        ("quadrature", "7", False),
        ("max-error", "7", True),
        ("max-error", "5", False),
        (["quadrature", "max-error"], "7", True),
        (["quadrature", "max-error"], "6", False),
        ("any", "5", True),
        ("any", "7", True),
        ("any", "10", False),  # the weakest link, 50 × 4/20, does not apply to a sum
        ("weakest-link", "10", True),  # unless it is asked for by name
    ],
)
def test_only_a_method_asked_for_earns_it(method, typed, earned):
    assert marks(exercise("a + b", SUM, method=method), f"50 ± {typed}")["uncertainty"] is earned


def test_any_leaves_out_a_method_that_cannot_see_a_correlation():
    question = exercise("a + b", SUM, method="any", correlations={"a, b": "-0.875"})  # 9 + 16 − 21 = 2²
    assert marks(question, "50.0 ± 2.0")["uncertainty"] is True
    assert marks(question, "50.0 ± 5.0")["uncertainty"] is False


def test_the_methods_that_give_the_number_are_listed():
    question = exercise("a + b", SUM)
    assert check(question, "50.0 ± 7.0").to_dict()["matches"] == ["max-error", "min-max"]
    assert check(question, "50.0 ± 6.0").to_dict()["matches"] == []


# Half the range is 6, max − f is 7, and f − min is 5.
@pytest.mark.parametrize(("typed", "earned"), [("6.0", True), ("7.2", True), ("7.3", False), ("5.0", False)])
def test_min_max_accepts_the_way_up(typed, earned):
    assert marks(exercise("a*b", BOX, method="min-max"), f"8.0 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("trials", "typed", "earned"),
    [
        # The standard error of s is 1/√(2N) of it.
        ("100", "2.40", True),  # 3% + 2.5 × 7.1% = 20.7%
        ("100", "2.43", False),
        ("100", "1.60", True),
        ("100", "1.57", False),
        ("1250", "2.15", True),  # 3% + 2.5 × 2% = 8%
        ("1250", "2.18", False),
        (None, "2.05", True),
        (None, "2.08", False),
    ],
)
def test_monte_carlo_allows_for_the_trials_named(trials, typed, earned):
    question = measured("50 ± 2", method="monte-carlo", trials=trials)
    assert marks(question, f"50.00 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("ask", "answer", "earned"),
    [
        ("sd", "1.596 s", True),  # s = √2.5 = 1.5811, and 1% either side is 1.5653 to 1.5969
        ("sd", "1.598 s", False),
        ("sd", "1.566 s", True),
        ("sd", "1.564 s", False),
        ("sd", "1581 ms", True),
        ("sem", "0.714 s", True),  # s/√5 = 0.7071, and 1% either side is 0.7000 to 0.7142
        ("sem", "0.715 s", False),
        ("sem", "0.700 s", True),
        ("sem", "0.699 s", False),
    ],
)
def test_a_statistic_has_a_third_of_the_tolerance(ask, answer, earned):
    assert marks(measured("[1, 2, 3, 4, 5] s", ask=ask), answer)["uncertainty"] is earned


def test_a_statistic_is_in_the_unit_of_the_result():
    assert marks(measured("[1, 2, 3, 4, 5] s", ask="sd", unit="ms"), "1581 ms")["uncertainty"] is True


@pytest.mark.parametrize(
    ("key", "typed", "earned"),
    [
        ("0.06291", "0.063", True),
        ("0.06291", "0.062", False),
        ("0.06291", "0.064", False),
        ("0.065", "0.07", True),  # a tie may go up
        ("0.0649", "0.07", False),
    ],
)
def test_a_rounding_question_has_no_tolerance(key, typed, earned):
    assert marks(measured(f"2.347 ± {key}", ask="report"), f"2.347 ± {typed}")["uncertainty"] is earned


@pytest.mark.parametrize(
    ("ask", "answer", "earned"),
    [
        ("uncertainty", "2.06 m", True),
        ("uncertainty", "2.07 m", False),
        ("uncertainty", "± 2 m", True),
        ("uncertainty", "4.12%", True),
        ("uncertainty", "4.13%", False),
        ("uncertainty", "50 ± 2 m", True),
        ("percent", "4.12%", True),
        ("percent", "4.13%", False),
        ("percent", "4", True),
        ("percent", "0.0412", True),
        ("percent", "0.0413", False),
        ("percent", "0.04%", False),
        ("percent", "50 m ± 4%", True),
        ("percent", "2 m", False),
    ],
)
def test_an_uncertainty_asked_for_alone(ask, answer, earned):
    given = marks(measured("50 ± 2 m", ask=ask), answer)
    assert (given["value"], given["uncertainty"]) == (None, earned)


def test_a_missing_uncertainty_is_wrong():
    assert marks(measured("50 ± 2 m"), "50 m")["uncertainty"] is False


@pytest.mark.parametrize(("answer", "earned"), [("0", True), ("0 ± 0", True), ("0.0 ± 0.1", False)])
def test_a_key_with_no_uncertainty(answer, earned):
    given = marks(exercise("x^2", {"x": "0 ± 1"}), answer)
    assert (given["uncertainty"], given["presentation"]) == (earned, True)


@pytest.mark.parametrize(("answer", "earned"), [("300 m", True), ("3.0e2 m", False), ("3e2 m", True)])
def test_the_zeros_of_an_uncertainty_alone_count_only_after_a_point(answer, earned):
    assert marks(measured("5000 ± 340 m", ask="uncertainty"), answer)["uncertainty"] is earned
