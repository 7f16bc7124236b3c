"""How what was typed becomes numbers in the exercise's unit."""

import math

import pytest

from tests.grading.questions import marks, measured
from tutor import check
from tutor.grading.answer_reader import AnswerForm, echo, option_meant
from tutor.problems.kind import Shape
from tutor.problems.loading.set_loader import set_from_data


@pytest.mark.parametrize(
    ("key", "ask", "answer", "value", "uncertainty"),
    [
        ("50 ± 2 m", "percent", "4", None, 2),
        ("50 ± 2 m", "percent", "4%", None, 2),
        ("50 ± 2 m", "percent", "0.04", None, 2),
        ("50 ± 2 m", "percent", "50 ± 2 m", 50, 2),
        ("-50 ± 2 m", "percent", "4%", None, 2),
        ("50 ± 2 m", "uncertainty", "4%", None, 2),
        ("50 ± 2 m", "uncertainty", "200 cm", None, 2),
        ("50 ± 2 m", "uncertainty", "4 m (k=2)", None, 2),
        ("50 ± 2 m", None, "50 ± 6 m (k=3)", 50, 2),
        ("50 ± 2 m", None, "50 m ± 4%", 50, 2),
        ("50 ± 2 m", None, "0 m ± 4%", 0, 0),
        ("50 ± 2 m", None, "50 m ± 200 cm", 50, 2),
        ("68.0 ± 0.9 °F", None, "20.0 ± 0.5 °C", 68, 0.9),
        ("0.50 ± 0.02", None, "50%", 0.5, None),
        ("0.50 ± 0.02", "value", "50%", 0.5, None),
        ("0.50 ± 0.02", "uncertainty", "(50 ± 2) %", 0.5, 0.02),
        ("0.50 ± 0.02", "uncertainty", "2%", None, 0.02),  # percentage points
        ("0.50 ± 0.02", "uncertainty", "4%", None, 0.02),  # or a share of the value
        ("0.50 ± 0.02", "percent", "2%", None, 0.01),  # only ever a share
        ("180 ± 36 deg", None, "0.5 ± 0.1 rev", 180, 36),
        ("2.0 ± 0.1 rad/s", None, "60 ± 3 rpm", 2 * math.pi, math.pi / 10),
    ],
)
def test_the_numbers_that_are_marked(key, ask, answer, value, uncertainty):
    result = check(measured(key, ask=ask), answer)
    assert (result.value, result.uncertainty) == pytest.approx((value, uncertainty))


@pytest.mark.parametrize(
    ("ask", "answer", "earned"),
    [
        ("uncertainty", "2", True),
        ("uncertainty", "50 ± 2", False),
        ("uncertainty", "50 ± 4%", True),
        ("value", "50", True),
        (None, "50", False),
        (None, "50 ± 4%", False),
        (None, "4%", False),
    ],
)
def test_only_a_number_asked_for_alone_may_go_without_its_unit(ask, answer, earned):
    assert marks(measured("50 ± 2 m", ask=ask), answer)["unit"] is earned


@pytest.mark.parametrize(
    ("ask", "answer", "mark", "earned"),
    [
        # 4.0e2 has two figures that count, whereas 400 may have one.
        ("uncertainty", "400", "uncertainty", True),
        ("uncertainty", "4.0e2", "uncertainty", False),
        ("uncertainty", "0.40e3", "uncertainty", False),
        (None, "5000 ± 4.0e2", "value", True),
        (None, "5.00e3 ± 400", "value", False),
        (None, "5.3e3 ± 400", "uncertainty", True),
    ],
)
def test_a_point_makes_the_zeros_of_its_own_number_count(ask, answer, mark, earned):
    assert marks(measured("5320 ± 440", ask=ask), answer)[mark] is earned


@pytest.mark.parametrize(
    ("first_edition", "answer", "right"),
    [
        (False, "75400 ± 1300 rad/s", True),
        (False, "12000 ± 200 rad/s", False),
        (True, "75400 ± 1300 rad/s", True),
        (True, "12000 ± 200 rad/s", True),
    ],
)
def test_a_first_edition_hand_out_also_takes_radians_a_second_for_hertz(first_edition, answer, right):
    data = {"id": "x", "prompt": "Find it.", "formula": "q", "inputs": {"q": "12.0 ± 0.2 kHz"}}
    question = set_from_data({"set": {"exercises": [data]}}, "set", first_edition=first_edition)["x"]
    assert marks(question, answer)["value"] is right


@pytest.mark.parametrize(("ask", "taken"), [("percent", "4%"), ("uncertainty", "2 m")])
def test_of_an_amount_and_a_percentage_the_one_asked_for_is_taken(ask, taken):
    answer = "The percentage uncertainty is 4%, and the absolute uncertainty is 2 m"
    assert check(measured("50 ± 2 m", ask=ask), answer).read_as == taken


def test_a_label_is_set_aside_even_where_the_unit_is_not_known():
    assert echo(AnswerForm(Shape.MEASUREMENT), "2.0 ± 0.1 m eastwards").startswith("2.0 ± 0.1 m  'eastwards'")


def test_a_label_is_set_aside_if_any_meaning_of_the_unit_fits():
    assert check(measured("4.3 ± 0.2 m/s"), "4.3 ± 0.2 ms-1 eastwards").score == 1


@pytest.mark.parametrize(("typed", "meant"), [("Ab", 0), ("aB", 1), ("ab", None), ("CD", 2), ("a", None)])
def test_capitals_count_only_between_options_that_differ_in_nothing_else(typed, meant):
    assert option_meant(AnswerForm(Shape.CHOICE, options=("Ab", "aB", "cd")), typed) == meant


@pytest.mark.parametrize(
    ("ask", "answer", "uncertainty", "unit"),
    [
        ("fraction", "0.04", 2, "right"),
        ("fraction", "4%", 2, "right"),
        ("fraction", "40000 ppm", 2, "right"),
        ("fraction", "0.04%", 0.02, "right"),
        ("fraction", "4", 2, "percentage"),
        ("fraction", "0.04 m", 2, "wrong"),
        ("fraction", "0.04 kg", 2, "wrong"),
        ("percent", "4", 2, "right"),
        ("percent", "0.04", 2, "fraction"),
        ("percent", "4 kg", 2, "wrong"),
    ],
)
def test_a_share_is_taken_in_the_way_that_fits_and_its_unit_judged(ask, answer, uncertainty, unit):
    result = check(measured("50 ± 2 m", ask=ask), answer)
    assert (result.uncertainty, result.answer.unit) == (pytest.approx(uncertainty), unit)


@pytest.mark.parametrize(
    ("key", "answer", "value"),
    [("20.0 ± 0.5 °C", "68.0 ± 0.9 °F", 20), ("68.0 ± 0.9 °F", "293.15 ± 0.50 K", 68), ("50 ± 2 m", "5 ± 2 kg", 5)],
)
def test_a_value_is_brought_to_the_exercises_scale_if_it_can_be(key, answer, value):
    assert check(measured(key), answer).value == pytest.approx(value)


def test_a_percentage_of_zero_is_no_uncertainty():
    assert "the result's uncertainty is not zero" in check(measured("0 ± 2 m"), "0 m ± 4%").feedback


@pytest.mark.parametrize(
    ("key", "answer", "value"),
    [
        ("2.0 ± 0.1 Hz", "120 ± 6 rpm", 2),
        ("120 ± 6 rpm", "2.0 ± 0.1 1/s", 120),
        ("3.0 ± 0.1 rev", "3.0 ± 0.1", 3),
        ("3.0 ± 0.1", "3.0 ± 0.1 rev", 3),
    ],
)
def test_turns_may_be_counted_as_a_plain_number(key, answer, value):
    result = check(measured(key), answer)
    assert (result.value, result.marks["unit"]) == (pytest.approx(value), True)


@pytest.mark.parametrize(
    ("answer", "is_rounded"),
    [("400. m", True), ("4.00e2 m", True), ("399.9 m", False), ("(800/2) m", False), ("400. ± 1 m", False)],
)
def test_significant_figures_are_those_of_one_written_number(answer, is_rounded):
    assert marks(measured("399.9 m", ask="figures", figures="3"), answer)["presentation"] is is_rounded


def test_a_bare_point_makes_zeros_count_only_where_figures_are_asked_for():
    assert marks(measured("403 m", ask="figures", figures="1"), "400. m")["presentation"] is False
    assert marks(measured("403 ± 50 m", ask="value"), "400. m")["value"] is True
