"""A question that asks only for rounding."""

import pytest

from tests.kinds.shown import answers
from tests.support import exercise
from tutor import TutorError, check
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.steps.sequence import steps_for

RAW = "3.14726 ± 0.04218 m"


def report(given=RAW, **keys):
    return exercise("", {"x": given}, ask="report", **keys)


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ("3.15 ± 0.04 m", 1),
        ("3.147 ± 0.042 m", 1),
        ("3.15 ± 0.04", 0.9),
        (RAW, 0.4),
        ("3.15 m ± 4 cm", 0.4),
        ("3.14 ± 0.04 m", 0.25),
        ("3.147 ± 0.043 m", 0.25),  # within 3%, but there is no working to excuse it
    ],
)
def test_the_rounding_carries_most_of_the_marks(typed, score):
    assert check(report(), typed).score == pytest.approx(score)


def test_the_authors_own_weights_stand():
    weights = {"value": "1", "uncertainty": "1", "unit": "1", "presentation": "1"}
    assert check(report(weights=weights), RAW).score == pytest.approx(0.75)


def test_a_given_uncertainty_is_not_expanded():
    whole = exercise(
        "x", {"x": RAW}, expand="2", parts=[{"prompt": "?", "ask": ask} for ask in ("report", "measurement")]
    )
    assert [question.model_answer for question in whole.questions] == ["3.15 ± 0.04 m", "3.15 ± 0.08 m"]


@pytest.mark.parametrize(("first_edition", "score"), [(False, 0.4), (True, 1)])
def test_one_unit_is_required_only_where_it_is_asked_for(first_edition, score):
    data = {"exercises": [{"id": "x", "prompt": "?", "formula": "x", "inputs": {"x": RAW}, "ask": "report"}]}
    question = set_from_data({"set": data}, "set", first_edition=first_edition)["x"]
    assert ("in one unit" in question.instruction) is not first_edition
    assert check(question, "3.15 m ± 4 cm").score == pytest.approx(score)


def test_an_uncertainty_that_must_be_worked_out_is_refused():
    with pytest.raises(TutorError, match="only rounds a given ±"):
        exercise("x + c", {"x": {"value": "3.1 m", "resolution": "0.1 m"}, "c": "1 m"}, ask="report")


def test_the_uncertainty_is_rounded_first():
    assert answers(report()) == ["0.04 m", "3.15 m", "3.15 ± 0.04 m"]


@pytest.mark.parametrize(
    ("given", "hint"),
    [(RAW, "uncertainty, then the unit."), ("3.147 ± 0.042", "the uncertainty."), ("3", "should stop.")],
)
def test_the_last_step_mentions_only_what_there_is_to_write(given, hint):
    assert steps_for(report(given))[-1].hints[0].endswith(hint)
