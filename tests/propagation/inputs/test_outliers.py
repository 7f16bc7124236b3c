"""Chauvenet's, Dixon's and Grubbs's tests, against sums by hand and against simulated normal readings."""

from decimal import Decimal

import numpy as np
import pytest

from tutor import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.inputs.outliers import outlier_note, outlier_test
from tutor.propagation.inputs.readings import Readings


def readings(text):
    return Readings(tuple(map(Decimal, text.split())))


def note(text, test):
    return outlier_note(outlier_test(readings(text), test), readings(text), "t", read_unit("s"))


def test_chauvenet_keeps_a_reading_that_is_expected_half_the_time():
    # The mean is 25.4 and s = 4.037, so 19 is 1.585 s away, where P = 0.113.
    found = outlier_test(readings("25 26 30 27 19"), "chauvenet")
    assert (found.suspect, found.position, found.is_outlier) == (19, 4, False)
    assert found.statistic == pytest.approx(0.565, abs=1e-3)


def test_q_is_the_gap_over_the_range():
    data = readings("10.1 10.3 10.2 11.0 10.0")
    assert outlier_test(data, "q").statistic == pytest.approx(0.7)
    assert [outlier_test(data, test).is_outlier for test in ("Q test 90%", "q", "dixon 99")] == [True, False, False]


def test_q_suspects_the_end_with_the_larger_gap():
    assert outlier_test(readings("1 5 6 7 8"), "q").suspect == 1


@pytest.mark.parametrize("test", ["q", "grubbs"])
@pytest.mark.parametrize("confidence", [90, 95, 99])
def test_normal_readings_pass_as_often_as_the_confidence_says(test, confidence):
    for count in range(3, 11):
        rows = np.sort(np.random.default_rng(count).standard_normal((40_000, count)))
        if test == "q":
            statistic = np.maximum(rows[:, 1] - rows[:, 0], rows[:, -1] - rows[:, -2]) / np.ptp(rows, axis=1)
        else:
            statistic = np.abs(rows - rows.mean(axis=1, keepdims=True)).max(axis=1) / rows.std(axis=1, ddof=1)
        threshold = outlier_test(readings(" ".join(map(str, range(count)))), f"{test} {confidence}%").threshold
        # The textbooks' Q for four readings at 99% is a little strict.
        assert (statistic > threshold).mean() == pytest.approx(1 - confidence / 100, rel=0.06, abs=0.002)


@pytest.mark.parametrize(
    ("text", "test", "words"),
    [
        (
            "10 11 10 11 30",
            "q",
            "30 s (reading 5) has Q = 0.95, which is over 0.71, so it is an outlier. It has",
        ),
        ("10 11 10 11 30", "grubbs", "would be 10.50 ± 0.29 s"),
        ("5.0 5.0 5.0 5.1", "q", "The others are identical"),
        ("5 5 5", "grubbs", "all the same"),
        ("1 2 3 900", "chauvenet", "With 4 readings this criterion can never find one."),
    ],
)
def test_the_note_says(text, test, words):
    assert words in note(text, test)


@pytest.mark.parametrize(
    ("text", "test", "words"),
    [
        ("1 2", "q", "at least 3"),
        ("1 2 3 4 5 6 7 8 9 10 11", "q", "Use grubbs"),
        ("1 2 3", "grubs", "Did you mean 'grubbs'"),
        ("1 2 3", "q 80%", "90%, 95% or 99%"),
        ("1 2 3", "chauvenet 95%", "no confidence level"),
    ],
)
def test_refusals(text, test, words):
    with pytest.raises(TutorError, match=words):
        outlier_test(readings(text), test)
