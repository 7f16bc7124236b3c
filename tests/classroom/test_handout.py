"""A hand-out reads an answer as the grader will."""

import pytest

from tests.grading.questions import measured
from tutor.classroom.handout import HandoutQuestion
from tutor.grading.answer_reader import echo, form_for


def handed_out(question):
    return HandoutQuestion.from_dict(HandoutQuestion("q", "Q", "", form_for(question)).to_dict()).form


@pytest.mark.parametrize("ask", ["measurement", "value", "uncertainty", "percent"])
def test_the_form_of_the_answer_survives(ask):
    question = measured("5.0 ± 0.2 m", ask=ask, coverage="95")
    assert handed_out(question) == form_for(question)


def test_a_stated_coverage_is_echoed_against_the_questions():
    form = handed_out(measured("5.0 ± 0.2 m", coverage="95"))
    assert echo(form, "5.0 ± 0.2 m (k=2)") == "5.0 ± 0.2 m  Here a ± is a 95% range, which agrees with 'k=2'."
