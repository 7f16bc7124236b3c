"""The marks for a formula, and the remarks that go with them."""

import pytest

from tests.grading.symbolic.asking import told


@pytest.mark.parametrize(
    ("typed", "form", "left"), [("2 dx/x", "fractional", "u(A)/A"), ("200 dx/x", "percentage", "100·u(A)/A")]
)
def test_a_share_with_no_left_side_is_told_which_it_is(typed, form, left):
    feedback = f"Correct. This is the {form} uncertainty, and not u(A) itself. Say so, with {left} = …."
    assert told("formula: A = x^2", typed) == ("", feedback)
