"""The marks for a formula, and the remarks that go with them."""

import pytest

from tests.grading.symbolic.asking import asked, told
from tutor import check


@pytest.mark.parametrize(
    ("typed", "form", "left"), [("2 dx/x", "fractional", "u(A)/A"), ("200 dx/x", "percentage", "100·u(A)/A")]
)
def test_a_share_with_no_left_side_is_told_which_it_is(typed, form, left):
    feedback = f"Correct. This is the {form} uncertainty, and not u(A) itself. Say so, with {left} = …."
    assert told("formula: A = x^2", typed) == ("", feedback)


@pytest.mark.parametrize(
    ("typed", "ids", "feedback"),
    [
        ("-pi r", "wrong-sign", "It has the wrong sign."),
        ("-3.14 r", "wrong-sign", "It has the wrong sign."),
        ("pi r/2", "constant-mishandled", "It is 2 times too small."),
        ("-pi r/2", "wrong-sign constant-mishandled", "It has the wrong sign. It is 2 times too small."),
        ("3 pi r/2", "constant-mishandled", "It is 3/2 times too large."),
        ("r", "constant-mishandled", "It is too small by a constant factor."),
        ("pi r^2", "", "That is not the formula, and we cannot tell why."),
        ("0", "", "That is not the formula, and we cannot tell why."),
    ],
)
def test_an_expression_that_is_a_multiple_of_the_key_is_told_its_sign_and_its_size(typed, ids, feedback):
    assert told("expression: pi*r", typed) == (ids, feedback)


def test_twice_the_formula_is_wrong_where_the_course_expands_but_the_answer_is_called_u():
    assert told("formula: y = 3*x, expand: '2'", "u(y) = 6 dx")[0] == "constant-mishandled"


def test_a_number_for_a_key_has_no_constant_to_mishandle():
    assert told("expression: '2'", "4") == ("", "That is not the formula, and we cannot tell why.")


@pytest.mark.parametrize(
    ("keys", "typed", "mark", "is_right", "matches"),
    [
        ("formula: y = a + b, method: any", "da + db", "uncertainty", True, ("max-error",)),
        ("formula: y = a + b", "da", "uncertainty", False, ()),
        ("expression: a + b", "b + a", "value", True, ()),
        ("expression: a + b", "b - a", "value", False, ()),
    ],
)
def test_a_formula_earns_one_mark_and_all_or_nothing(keys, typed, mark, is_right, matches):
    result = check(asked(keys), typed)
    assert {name: earned for name, earned in result.marks.items() if earned is not None} == {mark: is_right}
    assert (result.score, result.matches) == (float(is_right), matches)


@pytest.mark.parametrize(
    ("keys", "typed", "remark"),
    [
        ("formula: y = sin(x)", "dy = cos(x) dx", ""),
        ("formula: y = sin(x)", "dy = cos(x) dx pi/180", " This takes u(x) in degrees."),
        ("formula: y = atan(x)", "dy = dx/(1 + x^2)", ""),
        ("formula: y = atan(x)", "dy = dx/(1 + x^2) 180/pi", " This gives u(y) in degrees."),
        ("formula: y = k*x, exact: k", "dy = k dx", ""),
        (
            "formula: y = k*x, exact: k",
            "dy = hypot(k dx, x dk)",
            " No term is needed for k: what is exact has an uncertainty of zero.",
        ),
        ("formula: y = 3*x, expand: '2'", "U = 6 dx", " This is the expanded uncertainty, 2 times u(y)."),
        ("formula: y = 3*x, expand: '3'", "U^2 = 81 dx^2", " This is the expanded uncertainty, 3 times u(y)."),
    ],
)
def test_a_right_answer_is_told_what_it_takes_for_granted(keys, typed, remark):
    assert told(keys, typed)[1] == f"Correct.{remark}"


def test_a_wrong_answer_is_read_in_the_way_that_explains_it():
    result = check(asked("formula: y = x^3/k, exact: k"), "dy = 1/k x^2 dx")
    assert result.feedback == "The term for x has lost its 3."
    result = check(asked("formula: y = x^3/k, exact: k"), "dy = dx/kx^2")
    assert (result.read_as, result.feedback) == ("u(y) = u(x)·x²/k", "The term for x has lost its 3.")


def test_a_meaning_that_is_all_explained_comes_before_one_that_is_partly_explained():
    result = check(asked("formula: y = k*(a + b), exact: k, method: max-error"), "dy = da/2k")
    assert result.feedback == "The term for a is 2 times too small. There is no term for b."
    result = check(asked("formula: y = k*(a + b), exact: k, method: max-error"), "dy = da/2k + k db")
    assert result.feedback == "The term for b is right. The term for a is 2 times too small."


def test_a_wrong_answer_is_held_to_the_method_that_explains_it():
    ids, feedback = told("formula: y = a + b, method: [min-max, max-error]", "dy = da")
    assert (ids, feedback) == ("input-ignored", "The term for a is right. There is no term for b.")


def test_a_mistake_in_two_terms_is_one_diagnosis_in_the_words_of_the_first():
    result = check(asked("formula: y = a + b + c"), "da")
    assert [(one.id, one.text) for one in result.diagnoses] == [("input-ignored", "There is no term for b.")]


AUTHORS = 'feedback: {"a*b": Not a product., "2a + 2b": Not twice., constant-mishandled: See page 2.}'


@pytest.mark.parametrize(
    ("typed", "feedback"),
    [
        ("ba", "That is not the formula. Not a product."),
        ("2(a + b)", "It is 2 times too large. Not twice."),
        ("3(a + b)", "It is 3 times too large. See page 2."),
        ("a/b", "That is not the formula, and we cannot tell why."),
    ],
)
def test_the_authors_word_on_an_expression_comes_before_their_word_on_its_mistake(typed, feedback):
    assert told(f"expression: a + b, {AUTHORS}", typed)[1] == feedback


def test_the_authors_word_on_another_answer_or_mistake_is_not_given():
    keys = 'formula: A = x^2, feedback: {signed-sum: See page 2., "u(x)^2": Not squared.}'
    assert told(keys, "x dx")[1] == "The term for x has lost its 2."


@pytest.mark.parametrize(
    ("keys", "typed", "status"),
    [
        ("expression: 2*pi*r", "2 (22/7) r", "correct"),
        ("expression: 2*pi*r", "(22/7) r", "incorrect"),
        ("formula: A = pi*r^2", "u(A) = 2*22/7*r*dr", "correct"),
        ("expression: 3*r", "22 r/7", "incorrect"),
    ],
)
def test_twenty_two_sevenths_passes_for_pi_alone(keys, typed, status):
    assert check(asked(keys), typed).status == status
