"""Which options a text picks: by letter, by their own words, or by what an input is called."""

import pytest

from tutor.errors import TutorError
from tutor.grading.answer_reader import AnswerForm, option_meant, read_choices
from tutor.problems.kind import Shape

OPTIONS = ("Red", "Green, or lime", "Blue", "Both (a) and (c)")
ONE = AnswerForm(Shape.CHOICE, options=OPTIONS, is_lettered=True)
SEVERAL = AnswerForm(Shape.CHOICE, options=OPTIONS, is_lettered=True, takes_several=True)
PIPE = AnswerForm(Shape.CHOICE, options=("R", "a", "h"), aliases=("R|radius", "a|inner radius|bore", "h|height"))


def letters(form, typed):
    """Empty if the text is refused."""
    try:
        return "".join("abcd"[index] for index in read_choices(form, typed))
    except TutorError:
        return ""


@pytest.mark.parametrize(
    ("typed", "picked"),
    [
        ("d) Both (a) and (c)", "d"),
        ("(D) both (a) and (c).", "d"),
        ("b) Green, or lime", "b"),
        ("d) since (a) and (c) hold", "d"),
        ("a) because c) is too cold", "a"),
        ("b) is wrong, so d", "d"),
        ("d) is my pick so d", "d"),
        # None of these is another option's letter.
        ("d) u(a) is large", "d"),
        ("d) as in (i)", "d"),
        ("d) so a lot", "d"),
        # Nobody can tell which of two is meant.
        ("d) or a)", ""),
        ("d) or a", ""),
        ("b) is wrong so d", ""),
        ("a) Red c) Blue", ""),
        ("a) Blue", ""),
    ],
)
def test_a_letter_with_words_after_it(typed, picked):
    assert letters(ONE, typed) == picked


@pytest.mark.parametrize(
    ("typed", "picked"),
    [
        ("a) Red\nb) Green, or lime", "ab"),
        ("A. Red  C. Blue", "ac"),
        ("a) Red, d) Both (a) and (c)", "ad"),
        ("a because it is warm\nc because it is cool", "ac"),
        ("(a) since it is warm, and (c) since it is cool", "ac"),
        ("a, because it is warm; c, because it is cool", "ac"),
        ("a because it beats b and c", "a"),
        ("a because it is warm, not c because it is cool", "a"),
        # The second line may be a pick or a rejection, so the first is not marked alone.
        ("a) true\nb) false", ""),
        ("a. true\nb. false", ""),
        ("a) Red, unlike c) Blue", ""),
    ],
)
def test_several_letters_each_with_its_words(typed, picked):
    assert letters(SEVERAL, typed) == picked


@pytest.mark.parametrize(
    "typed",
    ["the radius is negligible", "the radius has little effect", "the radius never matters", "ignore the radius"],
)
def test_an_input_that_is_dismissed_is_not_picked(typed):
    assert option_meant(PIPE, typed) is None
