"""Searching the list of lessons and exercises."""

import pytest

from tutor.problems.loading.sources import SectionOutline
from tutor.teaching.study.contents import Contents

TITLES = ["Sums", "Compare results", "A reading", *["Other"] * 8, "Graphs (1+1)"]


@pytest.mark.parametrize(
    ("search", "expected"),
    [
        ("comparing", [1]),
        ("compared result", [1]),
        ("READINGS", [2]),
        ("lesson 2", [1]),
        ("lesson 12", [11]),
        ("(1+", [11]),
        ("ring", []),
    ],
)
def test_a_word_is_found_by_its_stem_and_a_number_whole(search, expected):
    contents = Contents(tuple(SectionOutline(title, True, []) for title in TITLES), {})
    assert [listing.target for listing in contents.matching(search)] == expected
