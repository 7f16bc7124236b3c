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


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("the lowest", "21.33 mL"),
        ("reject the smallest", "21.33 mL"),
        ("the largest", "22.10 mL"),
        ("the first one", "21.35 mL"),
        ("discard the last", "21.33 mL"),
        ("the highest, 21.40", "21.40 mL"),  # the number outweighs the word
        ("the highest and the lowest", None),
    ],
)
def test_a_reading_may_be_named_by_its_place(typed, read):
    assert read_as(typed) == read


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("keep the outlier", "none"),
        ("do not keep the outlier 22.1", "22.10 mL"),
        ("22.1 is not a valid outlier", "none"),
        ("keep 22.1, reject 21.33", None),
        ("keep it or 22.1", None),
        ("22.1 is an outlier, but keep it", None),
        ("reject 21.33, not 22.1", None),
        ("reject 22.1 ± 0.1 mL", None),
        ("reject 22.1 mL 22.10 mL", "22.10 mL"),
        ("t = 22.1", "22.10 mL"),
        ("z = 22.1 > 1.645", None),  # a statistic is no reading
    ],
)
def test_words_that_could_be_taken_either_way(typed, read):
    assert read_as(typed) == read


@pytest.mark.parametrize(
    ("readings", "typed", "read"),
    [
        ("[20.0, 20.1, 25.0] °C", "298.15 K", "25.0 °C"),
        ("[20.0, 20.1, 25.0] °C", "77 °F", "25.0 °C"),
        ("[20.0, 20.1, 25.0] °C", "25 K", None),
        ("[1000, 1010, 1900] m", "1.9 km", "1900 m"),
        ("[1000, 1010, 1900] m", "1.9 x 10^3", "1900 m"),
        ("[1000, 1010, 1900] m", "1.9", None),
    ],
)
def test_a_reading_may_be_in_any_unit_of_its_kind(readings, typed, read):
    assert read_as(typed, readings) == read


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("no", "none"),
        ("neither", "none"),
        ("not 22.1", None),
        ("22.1 is close", None),
        ("reject 22.1 or keep it", None),
    ],
)
def test_a_bare_no_keeps_every_reading_and_a_remark_rejects_none(typed, read):
    assert read_as(typed) == read
