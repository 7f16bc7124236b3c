"""A verdict in a student's own words is read as they mean it, or not at all."""

import pytest

from tests.support import exercise
from tutor import check

TITRES = "[21.35, 21.40, 21.38, 22.10, 21.33] mL"


def read_as(typed, readings=TITRES):
    return check(exercise("", {"t": readings}, ask="outlier"), typed).read_as


@pytest.mark.parametrize(
    "typed",
    [
        "keep all except 22.1",
        "Keep all but 22.10 mL.",
        "keep every reading but the highest",
        "all but 22.1 are fine",
        "they are all fine apart from 22.1",
        "no outliers other than 22.1",
        "none except 22.1",
        "22.1, the other readings are fine",
        "22.1; all others are valid",
        "22.1, keep everything else",
        "22.1, and keep the remaining four",
    ],
)
def test_to_keep_the_others_is_to_reject_the_one(typed):
    assert read_as(typed) == "22.10 mL"


@pytest.mark.parametrize(
    "typed",
    [
        "22.1 and the others are fine",
        "22.1 mL and all the other readings are valid",
        "keep 22.1 and the rest",
        "22.1 is consistent with the others",
        "22.1 looks odd but keep it",
        "keep all, but it is close",
    ],
)
def test_a_reading_that_is_kept_with_the_others_is_not_rejected(typed):
    assert read_as(typed) == "none"


@pytest.mark.parametrize(
    "typed",
    ["reject all but 22.1", "keep all except 22.1 and 21.33", "keep all except one", "all are fine, but 22.1 is close"],
)
def test_an_exception_that_is_unclear_is_not_marked(typed):
    assert read_as(typed) is None
