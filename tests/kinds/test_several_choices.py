import pytest

from tests.support import exercise
from tutor import check

CHOICES = ["Zero error", "Reaction time, on average", "Parallax", "Draughts", "Rounding"]


def question(correct):
    return exercise("", {}, choices=CHOICES, correct=correct, feedback={"d": "They come and go."})


@pytest.mark.parametrize(
    "typed",
    ["a, c", "c and a", "A C", "ac", "a) and c)", "(a), (c)", "[a, c]", "both a & c", "Parallax; zero error",
     "a and c because they repeat", "zero error and parallax", "a,c are correct"],
)  # fmt: skip
def test_ways_to_name_them(typed):
    assert check(question(["a", "c"]), typed).status == "correct"


@pytest.mark.parametrize(
    ("typed", "score"),
    [("a", 1 / 2), ("a, c, d", 2 / 3), ("a, d", 1 / 6), ("d", 0), ("abcde", 0), ("Reaction time, on average", 0)],
)
def test_each_miss_and_each_wrong_pick_costs_its_share(typed, score):
    assert check(question(["a", "c"]), typed).score == pytest.approx(score)


def test_feedback_says_which():
    assert check(question(["a", "c"]), "a, d").feedback == (
        "You are right to choose a. Choice d is not right. They come and go. Something that is right is still missing."
    )


@pytest.mark.parametrize("typed", ["a, z", "a or c", "not a", "dad"])
def test_what_is_not_read(typed):
    assert check(question(["a", "c"]), typed).status == "unreadable"


@pytest.mark.parametrize("typed", ["a, c", "a) and c)"])
def test_two_picks_where_one_is_wanted_are_not_taken_as_the_first(typed):
    assert check(question("a"), typed).status == "unreadable"
