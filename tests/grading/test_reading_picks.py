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


@pytest.mark.parametrize(
    ("typed", "picked"),
    [
        ("c and a", "ac"),
        ("dcba", "abcd"),
        ("blue; green, or lime", "bc"),
        ("Both (a) and (c)", "d"),  # an option's own words, and not two letters
        ("c", "c"),
        ("a, a", ""),
        ("a, b, c, d, e", ""),
        ("a, b, c, d, a", ""),
    ],
)
def test_several_picks_are_read_in_full_or_not_at_all(typed, picked):
    assert letters(SEVERAL, typed) == picked


@pytest.mark.parametrize(
    ("form", "typed", "refusal"),
    [
        (ONE, "a and c", "That names more than one choice. Give just one."),
        (ONE, "a) and c)", "That names more than one choice. Give just one."),
        (ONE, "e", "'e' is not one of the choices. Answer a, b, c or d."),
        (SEVERAL, "e", "'e' is not one of the choices. Give one or more of a, b, c and d."),
        (PIPE, "R, h", "That names more than one choice. Give just one."),
        (PIPE, "e", "'e' is not one of the choices. Answer R, a or h."),
    ],
)
def test_a_refusal_says_how_to_answer(form, typed, refusal):
    with pytest.raises(TutorError) as raised:
        read_choices(form, typed)
    assert str(raised.value) == refusal


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("the radius of the pipe", "R"),
        ("The inner radius of the pipe", "a"),  # and not the radius inside those words
        ("the bore, that is the inner radius", "a"),
        ("the pipe's radius R", "R"),
        ("a change in the height", "h"),  # this a is no input
        ("the height, because the radius is well known", "h"),
        ("the radius over h", None),
        ("the radius over the height", None),
        ("not the radius", None),
        ("the radius isn't it", None),
        ("the heights", None),
    ],
)
def test_a_phrase_picks_the_one_input_that_it_has_a_word_for(typed, name):
    index = option_meant(PIPE, typed)
    assert (None if index is None else PIPE.options[index]) == name
