"""The mean, s and s/√n of one input's readings."""

import pytest

from tests.kinds.shown import cruxes, working
from tests.support import exercise
from tutor import TutorError, check
from tutor.teaching.steps.sequence import steps_for

TIMES = {"t": "[1, 2, 3, 4, 5] s"}  # s = √2.5 = 1.581, and s/√5 = 0.7071


@pytest.mark.parametrize(
    ("ask", "words"), [("mean", "3 s is 3000 ms"), ("sd", "1.58 s is 1580 ms"), ("sem", "0.707 s is 707 ms")]
)
def test_a_change_of_unit_is_not_called_rounding(ask, words):
    assert f"In the unit asked for, {words}." in working(exercise("", TIMES, ask=ask, unit="ms"))
    assert "In the unit" not in working(exercise("", TIMES, ask=ask))


@pytest.mark.parametrize(("ask", "typed"), [("mean", "3000"), ("sd", "1581"), ("sem", "707"), ("value", "3000")])
def test_a_bare_number_is_in_the_unit_asked_for(ask, typed):
    question = exercise("", TIMES, ask=ask, unit="ms")
    assert check(question, typed).score == 1
    assert check(question, f"{typed} ± 1").marks["unit"] is True


@pytest.mark.parametrize(("typed", "score"), [("1.566", 1), ("1.564", 0), ("1.596", 1), ("1.598", 0)])
def test_s_must_be_within_one_percent(typed, score):
    assert check(exercise("", TIMES, ask="sd"), typed).score == score


@pytest.mark.parametrize(("ask", "answer"), [("mean", "3 s"), ("sd", "1.58 s"), ("sem", "0.707 s")])
def test_the_last_step_is_the_question_itself(ask, answer):
    question = exercise("", TIMES, ask=ask)
    assert [step.answer for step in steps_for(question) if step.final] == cruxes(question) == [answer]


@pytest.mark.parametrize(
    ("inputs", "fix"), [({"t": "3 ± 1 s"}, "one input with readings"), (TIMES | {"c": "1 s"}, "no 'formula'")]
)
def test_a_mean_needs_one_input_with_readings(inputs, fix):
    with pytest.raises(TutorError, match=fix):
        exercise("", inputs, ask="mean")


def test_a_statistic_is_of_the_readings_whatever_an_earlier_answer_made_of_the_instrument():
    inputs = {"t": {"readings": TIMES["t"], "resolution": "1 s"}}
    whole = exercise("", inputs, parts=[{"prompt": "?", "formula": "t"}, {"prompt": "?", "ask": "sd"}])
    assert check(whole, "3.0 ± 0.4 s; 1.58 s").score - check(whole, "3.0 ± 0.4 s; 0.4 s").score == pytest.approx(0.5)
