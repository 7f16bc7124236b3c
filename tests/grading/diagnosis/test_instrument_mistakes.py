"""Slips with an instrument's step, each worked by hand."""

import pytest

from tests.support import exercise
from tutor import check

STEP = {"value": "7.4 g", "resolution": "0.25 g"}
# s = √(14.8/4) = 1.924 and s/√n = 0.860, beside half a step of 0.5.
BOTH = {"readings": "[1, 2, 3, 4, 6] s", "resolution": "1 s"}


@pytest.mark.parametrize(
    ("given", "keys", "typed", "slip", "words"),
    [
        (STEP, {}, "0.25 g", "full-range", "whole step"),
        (STEP, {"instrument": "full"}, "0.125 g", "factor-misapplied", "half the instrument's step"),
        (STEP, {"instrument": "uniform"}, "0.125 g", "factor-misapplied", "half the instrument's step"),
        (BOTH, {}, "0.860 s", "input-ignored", "leaving out the step"),
        (BOTH, {}, "0.500 s", "input-ignored", "leaving out the scatter"),
        (BOTH, {}, "1.319 s", "full-range", "whole step"),  # √(0.74 + 1)
        (BOTH, {}, "1.987 s", "sd-for-sem", "using s"),  # √(3.7 + 0.25)
        (BOTH, {}, "0.9176 s", "n-for-n-minus-1", "by n inside s"),  # √(14.8/25 + 0.25)
        (BOTH, {"method": "max-error"}, "2.424 s", "sd-for-sem", "using s"),
    ],
)
def test_a_slip_with_an_instrument(given, keys, typed, slip, words):
    result = check(exercise("x", {"x": given}, ask="uncertainty", **keys), typed)
    assert (result.diagnoses[0].id, words in result.feedback) == (slip, True), result.feedback


def test_both_ends_of_a_difference_take_the_whole_step():
    ends = {"a": {"value": "2.3 cm", "resolution": "0.1 cm"}, "b": {"value": "9.1 cm", "resolution": "0.1 cm"}}
    assert "whole step" in check(exercise("b - a", ends), "6.80 ± 0.14 cm").feedback
