"""Ties, trailing zeros, bare numbers, rounding questions, and the evidence that carrying forward needs."""

from decimal import Decimal

import pytest

from tests.grading.questions import marks, measured
from tutor import check, load_set
from tutor.grading.typed_number import TypedNumber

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


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("12.0 ± 0.2 Hz", ["75.4 ± 1.3 rad/s", "720 ± 12 rpm", "12.0 ± 0.2 /s"], "12.0 ± 0.2 rad/s"),
        ("12.0 ± 0.2 kHz", ["75400 ± 1300 rad/s"], "12000 ± 200 rad/s"),
        ("12.0 ± 0.2 rad/s", ["1.91 ± 0.03 Hz", "12.0 ± 0.2 /s"], "12.0 ± 0.2 Hz"),
        ("12.0 ± 0.2 /s", ["12.0 ± 0.2 Hz", "12.0 ± 0.2 rad/s"], "75.4 ± 1.3 rad/s"),
    ],
)
def test_hertz_and_radians_a_second_differ_by_two_pi(key, right, wrong):
    assert [check(measured(key), answer).score for answer in right] == [1] * len(right)
    assert check(measured(key), wrong).marks["value"] is False


def test_an_uncertainty_right_outright_stands_beside_a_zero():
    assert marks(measured("50 ± 2 m"), "0 ± 2 m")["uncertainty"] is True
    exact = measured("50 m")
    assert [marks(exact, answer)["uncertainty"] for answer in ("70 ± 0 m", "70 m", "0 ± 0 m", "0 m")] == [
        True,
        True,
        False,
        False,
    ]


def test_only_a_right_uncertainty_may_have_the_figures_of_the_key():
    question = measured("5.4321 ± 0.14", rounding="leading-one")
    assert [marks(question, answer)["presentation"] for answer in ("5.43 ± 0.52", "5.4 ± 0.5")] == [False, True]


@pytest.mark.parametrize(
    ("answer", "earned"),
    [("543 cm ± 3%", True), ("543.2 cm ± 3%", False), ("5432 mm ± 3%", False), ("0.00543 km ± 3%", True)],
)
def test_a_percentage_sets_the_place_in_the_unit_typed(answer, earned):
    assert marks(measured("5.4321 ± 0.06 m"), answer)["presentation"] is earned  # 3% is 16 cm


def test_a_number_is_in_the_unit_of_the_exercise_unless_told_otherwise():
    assert TypedNumber(Decimal("2.5")).number == 2.5


def test_a_key_too_large_for_the_unit_typed_is_not_matched():
    typed = TypedNumber(Decimal(1), 1e-280)
    assert not typed.is_value(1e200, 1e199)
    assert not typed.is_rounding_of(1e200)


def test_text_with_two_meanings_that_are_both_wrong_is_wrong():
    result = check(measured("53 ± 2.12 m"), "17,300 ± 900 m")
    assert (result.status, result.ambiguous) == ("incorrect", True)


@pytest.mark.parametrize(("answer", "earned"), [("5.4 m ± 1.8%", True), ("5.4 m ± 1.7%", False)])
def test_a_percentage_may_round_up_a_place_whatever_the_key(answer, earned):
    assert marks(measured("5.4321 ± 0.02 m"), answer)["presentation"] is earned  # 0.097 m and 0.092 m
