"""The solution and the steps of a question on significant figures. Every sum is plain in its numbers."""

import pytest

from tests.support import exercise
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.steps.sequence import steps_for


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="figures", **keys)


def solution(question):
    return " ".join(as_text(question.kind.solution(question)).split())


def counting_steps(question):
    return [step for step in steps_for(question) if step.is_crux and not step.final]


@pytest.mark.parametrize(
    ("formula", "inputs", "words"),
    [
        ("10^(-p)", {"p": "3.60"}, "10^(−3.60) = 2.512 × 10⁻⁴"),
        ("10^(-p)", {"p": "3.60"}, "Here −3.60 is good to 2 decimal places."),
        ("(a - b)/c", {"a": "12.50 m", "b": "2.50 m", "c": "3.0 s"}, "Here 10.00 m is good to 4 significant figures;"),
        ("exp(a/b)", {"a": "12.5", "b": "2.50"}, "Here 5.00 is good to 2 decimal places."),
        ("(a + b)*c", {"a": "75", "b": "45", "c": "1.1"}, "Here 1.20 × 10² is good to 3 significant figures;"),
    ],
)
def test_a_stage_is_carried_on_with_its_significant_zeros(formula, inputs, words):
    assert words in solution(asked(formula, inputs))


def test_those_zeros_do_not_give_away_the_count_that_a_step_asks_for():
    first, _ = counting_steps(asked("(a - b)/c", {"a": "12.50 m", "b": "2.50 m", "c": "3.0 s"}))
    assert first.asks == "a − b comes to 10 m. How many significant figures should it have?"


@pytest.mark.parametrize(
    ("stage", "typed", "right", "words"),
    [
        (0, "3", True, ""),
        (0, "4", False, "That is too many. A sum"),
        (0, "2", False, "That is too few. A sum"),
        (1, "1", True, ""),
        (1, "2", None, "Here, do not count the zeros"),
        (1, "3", None, "Here, do not count the zeros"),
        (1, "4", False, "That is too many. A product"),
    ],
)
def test_a_count_is_put_down_to_doubtful_zeros_only_if_they_could_give_it(stage, typed, right, words):
    # 19.8 m has three figures, and 100 s has one, two or three.
    steps = counting_steps(asked("(a - b)/c", {"a": "22.5 m", "b": "2.7 m", "c": "100 s"}))
    result = steps[stage].check(typed)
    assert result.right is right and result.text.startswith(words)


@pytest.mark.parametrize(
    ("number", "place"),
    [
        ("1.25", "2 decimal places"),
        ("1.2", "1 decimal place"),
        ("12", "the units place"),
        ("1.2e2", "the tens"),
        ("1.2e3", "the hundreds"),
        ("1.2e4", "the thousands"),
        ("1.2e5", "the place of 10⁴"),
    ],
)
def test_a_place_is_named_in_words(number, place):
    assert f"So the result is good to {place}, which" in solution(asked("a + b", {"a": number, "b": "0.001"}))


def test_a_result_of_zero_is_given_a_place_and_no_figures():
    assert solution(asked("a - b", {"a": "12", "b": "12.0"})).endswith("To the units place, 0 is 0. Answer: 0")
