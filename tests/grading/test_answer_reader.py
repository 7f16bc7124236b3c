"""What a hand-out knows of a question, and how an answer is read with that alone."""

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor import check
from tutor.errors import TutorError
from tutor.grading.answer_reader import echo, form_for

LENGTH = "50 ± 2 m"


@pytest.mark.parametrize(
    ("question", "typed", "read_as"),
    [
        (measured(LENGTH), "7.1 +- 0.3 cm", "7.1 ± 0.3 cm"),
        (measured(LENGTH, ask="interval"), "between 7.1 and 7.7 m", "7.1 to 7.7 m"),
        (exercise(None, None, choices=["Red", "Blue"], correct="a"), "b", "Blue"),
        (exercise(None, None, choices=["Red", "Blue", "Tan"], correct=["a", "b"]), "c, b", "Blue; Tan"),
    ],
)
def test_an_answer_is_echoed_as_it_will_be_marked(question, typed, read_as):
    assert echo(form_for(question), typed) == check(question, typed).read_as == read_as


def test_an_interval_knows_its_unit_and_a_formula_in_symbols_has_none():
    assert [unit.text for unit in form_for(measured(LENGTH, ask="interval")).units] == ["m"]
    assert form_for(exercise("f = a*b", {}, ask="formula")).units == ()


@pytest.mark.parametrize(
    ("keys", "typed", "uncertainty"),
    [
        ({}, "50 ± 6 m (k=3)", 2),
        ({"ask": "uncertainty"}, "6 m (k=3)", 2),
        ({"expand": "3"}, "50 ± 6 m (k=3)", 6),  # this is what was asked for
    ],
)
def test_a_stated_factor_is_divided_out_unless_the_question_asks_for_it(keys, typed, uncertainty):
    result = check(measured(LENGTH, **keys), typed)
    assert (result.uncertainty, result.score) == (pytest.approx(uncertainty), 1)


@pytest.mark.parametrize(
    ("quantity", "keys", "example"),
    [("50 ± 2", {}, "12.3"), (LENGTH, {}, "12.3 cm"), ("50 ± 2", {"also_unit": "1/s"}, "12.3 cm")],
)
def test_the_example_in_a_refusal_has_a_unit_only_if_the_answer_may(quantity, keys, example):
    with pytest.raises(TutorError, match=f"Give one number, like {example}\\.$"):
        echo(form_for(measured(quantity, ask="value", **keys)), "dunno")


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("q = 50 ± 2 m, so 4%", "4%"),
        ("4%, so q = 50 ± 2 m", "4%"),
        ("2/50 = 0.04\nq = 50 ± 2 m", "0.04"),
        # With no share beside it, the amount is the answer.
        ("q = 50 ± 2 m", "50 ± 2 m"),
        ("u = 2 m; q = 50 ± 2 m", "50 ± 2 m"),
        ("q = 50 ± 2 m; done", "50 ± 2 m"),
    ],
)
def test_where_a_share_is_asked_for_an_amount_beside_it_is_working(typed, read_as):
    assert check(measured(LENGTH, ask="percent"), typed).read_as == read_as


def test_where_an_amount_is_asked_for_the_share_beside_it_is_working():
    assert check(measured(LENGTH), "4%, so q = 50 ± 2 m").read_as == "50 ± 2 m"


@pytest.mark.parametrize(
    ("quantity", "keys", "number"),
    [("25 ± 2", {}, 25), ("(50 ± 2)%", {"unit": "%"}, 50), ("(50 ± 2)%", {"unit": "%", "also_unit": "1/s"}, 50)],
)
def test_a_percentage_of_something_is_multiplied_out_unless_the_result_is_in_percent(quantity, keys, number):
    assert check(measured(quantity, ask="value", **keys), "50% of 50").value == pytest.approx(number)


def test_a_unit_that_suits_is_not_set_aside_as_a_label():
    # An N after grams might be nitrogen.
    assert check(measured("50 ± 2 g N", also_unit="g"), "50 ± 2 g N").feedback == "Correct."


def test_an_amount_broken_over_two_lines_is_still_no_share():
    assert check(measured(LENGTH, ask="percent"), "50\n± 2 m").score == 0


@pytest.mark.parametrize(
    ("quantity", "typed", "status"),
    [
        ("4.3 ± 0.2", "4.3 pH", "correct"),
        ("4.3 ± 0.2 mmol", "4.3 mmol H2 gas evolved", "correct"),
        ("4.3 ± 0.2 mmol", "4.3 mmol H2 gas evolved overnight", "unreadable"),
    ],
)
def test_a_label_has_up_to_three_words(quantity, typed, status):
    assert check(measured(quantity, ask="value"), typed).status == status
