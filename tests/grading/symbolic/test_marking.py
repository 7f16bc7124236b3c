"""The marks for a formula, and the remarks that go with them."""

import pytest

from tests.grading.symbolic.asking import told


@pytest.mark.parametrize(
    ("typed", "form", "left"), [("2 dx/x", "fractional", "u(A)/A"), ("200 dx/x", "percentage", "100·u(A)/A")]
)
def test_a_share_with_no_left_side_is_told_which_it_is(typed, form, left):
    feedback = f"Correct. This is the {form} uncertainty, and not u(A) itself. Say so, with {left} = …."
    assert told("formula: A = x^2", typed) == ("", feedback)


@pytest.mark.parametrize(
    ("typed", "ids", "feedback"),
    [
        ("-pi r", "wrong-sign", "It has the wrong sign."),
        ("-3.14 r", "wrong-sign", "It has the wrong sign."),
        ("pi r/2", "constant-mishandled", "It is 2 times too small."),
        ("-pi r/2", "wrong-sign constant-mishandled", "It has the wrong sign. It is 2 times too small."),
        ("3 pi r/2", "constant-mishandled", "It is 3/2 times too large."),
        ("r", "constant-mishandled", "It is too small by a constant factor."),
        ("pi r^2", "", "That is not the formula, and we cannot tell why."),
        ("0", "", "That is not the formula, and we cannot tell why."),
    ],
)
def test_an_expression_that_is_a_multiple_of_the_key_is_told_its_sign_and_its_size(typed, ids, feedback):
    assert told("expression: pi*r", typed) == (ids, feedback)
