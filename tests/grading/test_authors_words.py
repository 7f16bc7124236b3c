"""An author's words for a wrong answer stand in place of ours."""

import pytest

from tests.support import exercise
from tutor import check

COIN = {"m": {"value": "7.48 g", "resolution": "0.01 g"}}
TAPE = {"shown": "6.50 m", "k": "1.02"}


def test_they_replace_a_diagnosis_which_is_still_recorded():
    result = check(exercise("m", COIN, feedback={"± 0.01": "Halve it."}), "7.48 ± 0.01 g")
    assert result.feedback == "Your value is right. Your uncertainty is too large. Halve it."
    assert [diagnosis.id for diagnosis in result.diagnoses] == ["full-range"]


@pytest.mark.parametrize(("typed", "words"), [("6.5 m", "Uncorrected."), ("6.52 m", "One metre only.")])
def test_the_nearest_of_those_that_fit_is_used(typed, words):
    question = exercise("k*shown", TAPE, ask="value", feedback={"6.5 m": "Uncorrected.", "6.52 m": "One metre only."})
    assert check(question, typed).feedback == f"Your value is not right. {words}"


def test_words_on_the_value_leave_ours_on_the_rest():
    feedback = check(exercise("m", COIN, feedback={"8.48 g": "Look again."}), "8.48").feedback
    assert feedback.startswith("Your value is not right. Look again. The uncertainty is missing")


def test_words_on_a_mistake_follow_its_diagnosis():
    feedback = check(exercise("m", COIN, feedback={"full-range": "See page 2."}), "7.48 ± 0.01 g").feedback
    assert "whole step" in feedback and feedback.endswith("See page 2.")


def test_they_replace_ours_on_an_interval():
    question = exercise("m", {"m": "453 ± 4 g"}, ask="interval", feedback={"453 to 457 g": "Go down too."})
    assert check(question, "453 to 457 g").feedback == "Your upper end is right. Go down too."


def test_they_replace_our_shrug_at_a_formula():
    question = exercise("T = sqrt(M/k)", {}, ask="formula", expression="1/k", feedback={"k": "Upside down."})
    assert check(question, "k").feedback == "That is not the formula. Upside down."


def test_words_on_both_numbers_are_given_once_after_both():
    feedback = check(exercise("m", COIN, feedback={"8.48 ± 0.07 g": "Look again."}), "8.48 ± 0.07 g").feedback
    assert feedback == "Your value is not right. Your uncertainty is too large. Look again."
