"""Whether two results agree: how that may be said, and what a wrong verdict is told."""

import pytest

from tests.support import exercise
from tutor import check


def agree(b, **keys):
    return exercise("", {"a": "30 ± 3 m", "b": f"{b} ± 4 m"}, ask="agree", **keys)


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("they agree", "yes"),
        ("The results are consistent within uncertainty", "yes"),
        ("they do not agree", "no"),
        ("inconsistent", "no"),
        ("yes or no", None),
        ("maybe", None),
    ],
)
def test_a_verdict_in_words(typed, read):
    assert check(agree(50), typed).read_as == read


@pytest.mark.parametrize(
    ("b", "typed", "words"),
    [
        ("50.246", "yes", "differ by 20.2 m, so to agree the uncertainty of that difference must be at least 10.1 m."),
        (
            "36.246",
            "no",
            "differ by 6.25 m, which is too much only if the uncertainty of that difference is under 3.12 m.",
        ),
        ("30", "no", "Work out the difference first."),
    ],
)
def test_a_wrong_verdict_is_told_what_the_uncertainty_would_have_to_be(b, typed, words):
    assert words in check(agree(b), typed).feedback
