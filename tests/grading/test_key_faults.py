"""A question with no right answer is the author's fault, and is never reported as the student's."""

import pytest

from tests.support import exercise
from tutor import check

NO_ANSWER = [
    ("a - b", {"ask": "percent"}, "2.0 ± 0.1", "The result is zero"),
    ("a*b", {"method": "weakest-link"}, "0.0 ± 0.1", "An input is zero"),
    ("b/a", {"method": "min-max"}, "0.05 ± 0.10", "grows without limit"),
]


@pytest.mark.parametrize(("formula", "keys", "fresh", "why"), NO_ANSWER)
@pytest.mark.parametrize("typed", ["5%", "4.0 ± 0.3", "lots"])
def test_numbers_with_no_answer_leave_it_unmarked(formula, keys, fresh, why, typed):
    result = check(exercise(formula, {"a": "5.0 ± 0.1", "b": "2.0 ± 0.1"}, **keys).with_numbers({"a": fresh}), typed)
    assert (result.status, result.score, result.counts) == ("unmarked", 0, False)
    assert "the fault is in the question, not in your answer" in result.feedback
    assert why in result.feedback


def test_the_other_parts_are_still_marked():
    parts = [{"prompt": "?", "ask": "value"}, {"prompt": "?", "ask": "percent"}]
    whole = exercise("a - b", {"a": "5.0 ± 0.1", "b": "2.0 ± 0.1"}, parts=parts).with_numbers({"a": "2.0 ± 0.1"})
    result = check(whole, "0; what")
    assert (result.status, result.score) == ("unmarked", 0.5)
