"""Which method gives most: what a wrong pick is told, and the hint."""

import pytest

from tests.kinds.shown import cruxes
from tests.support import exercise
from tutor import check
from tutor.teaching.steps.sequence import steps_for

PAIR = {"a": "30 ± 3 m", "b": "50 ± 4 m"}  # √(10² + 8²) = 12.81% of a product


@pytest.mark.parametrize(
    ("formula", "inputs", "typed", "opening", "gives"),
    [
        ("a*b", PAIR, "quadrature", "Quadrature adds", "192 m²"),
        ("a*b", PAIR, "weakest link", "The weakest-link rule keeps", "150 m²"),
        ("pi*a*b", {"a": "± 10%", "b": "± 8%"}, "quadrature", "Quadrature adds", "12.8%"),
    ],
)
def test_a_wrong_pick_is_told_what_it_gives(formula, inputs, typed, opening, gives):
    feedback = check(exercise(formula, inputs, ask="largest-method"), typed).feedback
    assert f". {opening} " in feedback
    assert f"Here that gives {gives}, and another gives more." in feedback


def test_a_method_that_sees_no_slope_gives_nothing():
    question = exercise("a^2", {"a": "0 ± 1"}, ask="largest-method", method=["quadrature", "min-max"])
    assert "Here quadrature gives no uncertainty at all." in check(question, "quadrature").feedback


@pytest.mark.parametrize(
    ("formula", "hint", "answer"),
    [
        ("a*b", "Think what each method does", "max-error"),
        ("a + b", "Not every one of these methods holds", "weakest-link"),  # 10% of 80 m is over 3 + 4
    ],
)
def test_the_usual_order_is_hinted_only_where_every_method_holds(formula, hint, answer):
    question = exercise(formula, PAIR, ask="largest-method")
    assert steps_for(question)[-1].hints[0].startswith(hint)
    assert cruxes(question) == [answer]
