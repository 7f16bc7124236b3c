"""Ties, trailing zeros, bare numbers, rounding questions, and the evidence that carrying forward needs."""

import pytest

from tests.grading.questions import marks, measured
from tutor import check, load_set

COURSE = load_set()


@pytest.mark.parametrize(
    ("key", "ask", "accepted", "refused"),
    [
        ("1.25 ± 0.1", None, ["1.2 ± 0.1", "1.3 ± 0.1"], ["1.1 ± 0.1", "1.4 ± 0.1"]),
        ("-1.25 ± 0.1", None, ["-1.2 ± 0.1", "-1.3 ± 0.1"], ["1.2 ± 0.1"]),
        ("1.2501 ± 0.1", None, ["1.3 ± 0.1"], ["1.2 ± 0.1"]),
        ("1250 ± 300", "report", ["1200 ± 300", "1300 ± 300"], ["1100 ± 300"]),
        ("7.15 ± 0.25", "report", ["7.1 ± 0.2", "7.2 ± 0.3"], ["7.2 ± 0.4"]),
        ("7.15 ± 0.2501", "report", ["7.1 ± 0.3"], ["7.1 ± 0.2"]),
        ("7.15 ± 0.2499", "report", ["7.1 ± 0.2"], ["7.1 ± 0.3"]),
    ],
)
def test_a_tie_may_go_either_way(key, ask, accepted, refused):
    question = measured(key, ask=ask)
    assert [answer for answer in accepted + refused if check(question, answer).score == 1] == accepted


@pytest.mark.parametrize(
    ("key", "answer", "well_presented"),
    [
        ("101372.6 ± 428.3", "101400 ± 400", True),
        ("101372.6 ± 428.3", "101370 ± 430", True),
        ("101372.6 ± 428.3", "101000 ± 400", False),  # the value is right only at the thousands
        ("101049 ± 428.3", "101000 ± 400", True),
        ("101051 ± 428.3", "101000 ± 400", False),
        ("101372.6 ± 428.3", "101370 ± 400", False),  # the uncertainty is right only at the hundreds
        ("101372.6 ± 417", "101370 ± 400", True),  # 417 × 0.97 = 404.5
        ("101372.6 ± 418", "101370 ± 400", False),
    ],
)
def test_trailing_zeros_are_read_one_way_for_every_mark(key, answer, well_presented):
    expected = {"value": True, "uncertainty": True, "unit": True, "presentation": well_presented}
    assert marks(measured(key), answer) == expected


def test_so_they_are_when_the_uncertainty_is_carried():
    question = measured("5000 ± 200")  # 4% of 9310 is 372, and of 9910 is 396
    assert [marks(question, f"{value} ± 400")["presentation"] for value in (9310, 9910)] == [False, True]


@pytest.mark.parametrize(
    ("name", "answer", "score", "words"),
    [
        ("round-current", "2.347 ± 0.06 A", 0.4, "same decimal place as the uncertainty."),
        ("round-current", "2.3 ± 0.1 A", 0.25, ""),
        ("round-current", "2.35 ± 0.07 A", 0.25, ""),
        ("round-current", "2.35 A ± 2.7%", 0.4, "not a percentage"),
        ("round-current", "2.35 A ± 60 mA", 0.4, "in the same unit"),
        ("round-current", "2350 ± 60 mA", 1, ""),
        ("round-current", "2.35(6) A", 1, ""),
        ("round-large", "101000 ± 400 Pa", 0.4, "only holds a place"),
        ("round-large", "101400 ± 400 Pa", 1, ""),
        ("round-large", "(1.014 ± 0.004)e5 Pa", 1, ""),
        ("round-large", "1.014e5 ± 400 Pa", 0.4, "one power of ten"),
        ("round-small", "1.63e-19 ± 4e-21 C", 0.4, "one power of ten"),
        ("round-small", "1.63e-19 ± 0.04e-19 C", 1, ""),
        ("round-small", "1.63(4)e-19 C", 1, ""),
        ("round-small", "1.63 ± 0.04 x 10^-19 C", 1, ""),
        ("pencil", "1.6", 1, ""),
        ("pencil", "0.016", 6 / 7, "multiply by 100"),
        ("resistor-band", "34", 1, ""),
        ("resistor-band", "680 ± 34", 6 / 7, "unit is missing"),
        ("resistor-band", "34 m", 6 / 7, "wrong kind of unit"),
        ("speed", "8.68 ± 0.06", 0.9, "unit is missing"),
        ("speed", "868 ± 6 m/s", 0.7, "keeps its mark"),
        ("speed", "1000 ± 7 m/s", 0, "mend the value"),
        ("speed", "1000 m/s ± 0.7%", 0, "mend the value"),
        ("ph", "3.377 ± 0.058", 1, ""),
        ("ph", "3.377 ± 0.062", 1, ""),
    ],
)
def test_answers_to_the_course(name, answer, score, words):
    result = check(COURSE[name], answer)
    assert result.score == pytest.approx(score)
    assert words in result.feedback


def test_the_form_is_asked_for_only_in_a_rounding_question():
    assert "one power of ten" in COURSE["round-small"].instruction
    assert check(measured("1.63482e-19 ± 4.317e-21 C"), "1.63e-19 ± 4e-21 C").score == 1
    assert "not a percentage" in check(measured("50.1 ± 2.004 m", ask="report"), "50 m ± 4%").feedback


@pytest.mark.parametrize(
    ("answer", "earned"),
    [
        # The key is 53 ± 2.12, or 4%.
        ("105.9 ± 4.2 m", True),
        ("107.3 ± 4.3 m", False),
        ("26.6 ± 1.1 m", True),
        ("26.1 ± 1.0 m", False),
        ("-71.0 ± 2.8 m", False),
        ("71.0 ± 2.8 m", True),
        ("71.0 ± 2.8 kg", False),
        ("137.0 m ± 4%", False),
        ("137.0 ± 2.1 m", True),  # right outright
    ],
)
def test_carrying_forward_needs_evidence(answer, earned):
    result = check(measured("53 ± 2.12 m"), answer)
    assert result.marks["uncertainty"] is earned
    assert result.unsupported is not earned
