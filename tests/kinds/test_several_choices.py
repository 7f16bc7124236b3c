import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import steps_for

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


@pytest.mark.parametrize(("correct", "is_several"), [("a", False), (["a"], True), (["a", "c"], True)])
def test_a_list_is_announced_even_if_it_has_one_member(correct, is_several):
    assert ("every choice that is right" in question(correct).instruction) is is_several


def test_an_empty_list_is_refused():
    with pytest.raises(TutorError, match="at least one choice"):
        set_from_data({"set": {"exercises": [{"id": "x", "prompt": "?", "choices": CHOICES, "correct": []}]}}, "set")


@pytest.mark.parametrize(
    ("correct", "text"), [("c", "Answer: c) Parallax"), (["c", "a"], "Answer:\na) Zero error\nc) Parallax")]
)
def test_the_solution_has_a_line_for_each_right_choice(correct, text):
    assert as_text(worked(question(correct))).strip() == text


def test_the_hints_rule_out_every_wrong_choice_but_one():
    general, *ruled_out = steps_for(question("b"))[-1].hints
    assert general.startswith("Suppose that each choice")
    assert ruled_out == ["Rule out choice a.", "Rule out choice c.", "Rule out choice d. They come and go."]


@pytest.mark.parametrize(("count", "first"), [(3, "Rule out choice b."), (2, "Suppose that each choice")])
def test_an_authors_hint_replaces_the_general_one_unless_there_would_be_none(count, first):
    (hint,) = steps_for(exercise("", {}, choices=CHOICES[:count], correct="a", hints="Think."))[-1].hints
    assert hint.startswith(first)
