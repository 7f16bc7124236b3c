"""One side of an equation: its likeliest meaning, its other meanings, and what cannot be read."""

import math

import pytest

from tutor.errors import TutorError
from tutor.grading.symbolic.equations import read_formula
from tutor.grading.symbolic.sampling import value_or_nan
from tutor.grading.symbolic.vocabulary import Vocabulary

a, b, c, ua = 0.7, 1.3, 2.9, 0.11
POINT = {"a": a, "b": b, "c": c, "u(a)": ua}
sin, cos, sqrt, exp = math.sin, math.cos, math.sqrt, math.exp


def meanings(text):
    return read_formula(text, Vocabulary(("a", "b", "c"), "f"), may_be_a_number=True)


def values(text):
    return [value_or_nan(meaning.right, POINT) for meaning in meanings(text)]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("+a - b + c", a - b + c),
        ("-a", -a),
        ("a*-b", -a * b),
        ("a*+b", a * b),
        ("a/b/c", a / b / c),
        ("a/b*c", a / b * c),
        ("a/(b*c)", a / (b * c)),
        ("(a/b)/(c/a)", a * a / (b * c)),
        ("[a + b]{c}", (a + b) * c),
        ("a^b^c", a ** (b**c)),
        ("-a^2", -(a**2)),
        ("a^2b", a**2 * b),
        ("a^2/3", a**2 / 3),
        ("a^2/2", a**2 / 2),
        ("a^(b)c", a**b * c),
        ("a^1*2", a * 2),
        ("a 2", 2 * a),
        ("(a)2", 2 * a),
        ("2,5a", 2.5 * a),
        ("1.5e-2a", 0.015 * a),
        ("a sin(30°)", a / 2),
        ("a*5%", a / 20),
        ("e^a", exp(a)),
        ("e a", math.e * a),
        ("|a - b||a - c|", (b - a) * (c - a)),
        ("|a - (b|a - c|)|", b * (c - a) - a),
        ("|(a - b) c| b", (b - a) * c * b),
        ("∛a", a ** (1 / 3)),
        (r"\sqrt[4]{a}", a**0.25),
        (r"c\frac{a + b}{b}", c * (a + b) / b),
        (r"\frac a b c", a / b * c),
        (r"{a + b \over c - a}", (a + b) / (c - a)),
        ("max(a, c, b)", c),
        ("max(a)", a),
        ("hypot(a, b, c)", sqrt(a * a + b * b + c * c)),
        ("atan2(a, -b)", math.atan2(a, -b)),
        ("cot(a)", cos(a) / sin(a)),
        ("sin^2(a)", sin(a) ** 2),
        ("sin^-1(a)", math.asin(a)),
        ("sin^{-1} a", math.asin(a)),
        ("sin^-2(a)", sin(a) ** -2),
        ("sin^-b(a)", sin(a) ** -b),
        ("ln^-1(b)", 1 / math.log(b)),
        ("cos a u(a)", cos(a) * ua),
        ("√(a + b) + c", sqrt(a + b) + c),
        ("√(a^2 + b) + c", sqrt(a * a + b) + c),
        ("√((a)^2 + b) + c", sqrt(a * a + b) + c),
        ("√a + (b)^2", sqrt(a) + b * b),
        ("c√a", c * sqrt(a)),
        ("∛(a)^3 + b", a + b),
        ("sqrt(a)^2 + b", a + b),
    ],
)
def test_clear_text_has_its_usual_meaning(text, value):
    assert values(text)[0] == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "likeliest", "other"),
    [
        ("a/bc", a / (b * c), a / b * c),
        ("a/b c", a / b * c, a / (b * c)),
        ("u(a)/2a", ua / (2 * a), ua / 2 * a),
        ("2b/3a", 2 * b / (3 * a), 2 * b / 3 * a),
        ("1/2a", a / 2, 1 / (2 * a)),
        ("b + 1/2a", b + a / 2, b + 1 / (2 * a)),
        ("1/ab", 1 / (a * b), b / a),
        ("a/bu(a)", a / b * ua, a / (b * ua)),
        ("a/b(c + a)", a / b * (c + a), a / (b * (c + a))),
        ("a^1/2", sqrt(a), a / 2),
        ("a^-1/2", 1 / sqrt(a), 1 / a / 2),
        ("a^1/3 b", a ** (1 / 3) * b, a / 3 * b),
        ("a^3/2", a**3 / 2, a**1.5),
        ("e^-ab", exp(-a) * b, exp(-a * b)),
        ("e^-a/b", exp(-a) / b, exp(-a / b)),
        ("sin 2a", sin(2 * a), sin(2) * a),
        ("sin 2πa", sin(2 * math.pi * a), sin(2) * math.pi * a),
        ("sin ab", sin(a) * b, sin(a * b)),
        ("sin 2ab", sin(2 * a) * b, sin(2 * a * b)),
        ("√2a", sqrt(2) * a, sqrt(2 * a)),
        ("√(a)^2 + (b)^2", sqrt(a * a + b * b), a + b * b),
        ("√((a + b)/c)^2 + b^2", math.hypot((a + b) / c, b), (a + b) / c + b * b),
        ("√a^2 + b^2", sqrt(a * a + b * b), a + b * b),
        ("log(a)", math.log(a), math.log10(a)),
    ],
)
def test_doubtful_text_has_its_likeliest_meaning_first_and_the_other_too(text, likeliest, other):
    first, *others = values(text)
    assert first == pytest.approx(likeliest)
    assert pytest.approx(other) in others


@pytest.mark.parametrize("text", ["a*b/c", "abc", "a^2b", "a^2/5", "e^(a)b", "e^a u(a)", "cos a u(a)", "√(a) + b"])
def test_clear_text_has_no_second_meaning(text):
    assert len(meanings(text)) == 1


def test_each_doubtful_place_is_settled_on_its_own():
    assert len(meanings(" + ".join(["a/bc"] * 7))) == 2**7


def test_a_long_answer_has_only_its_likelier_meanings_tried():
    assert 1 < len(meanings("a/bc + " * 5 + "a" + "+1.00000000000000000" * 90)) < 2**4


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a(bc)", "a·b·c"),
        ("a/(bc)", "a/(b·c)"),
        ("(a + b)/c", "(a + b)/c"),
        (r"\frac{ab}{c}", "a·b/c"),
        ("e^a", "exp(a)"),
    ],
)
def test_it_is_echoed_with_only_the_brackets_that_it_needs(text, shown):
    assert str(meanings(text)[0]) == shown


UNPAIRED = "The brackets or bars do not pair up. Close each one that opens."
NO_SIGN = "There is no sign before '2'. For a power write ^, like x^2."


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("(a + b", UNPAIRED),
        ("a + b)", UNPAIRED),
        ("|a + b", UNPAIRED),
        ("a +", "The formula stops short. Finish it, or remove the last sign."),
        ("|a|(b) *", "The formula stops short. Finish it, or remove the last sign."),
        ("√", "The formula stops short. Finish it, or remove the last sign."),
        ("*a", "The formula cannot have '*' at the start."),
        ("a*/b", "The formula cannot have '/' after 'a*'."),
        ("a+b+c+a+b+c+a+*b", "The formula cannot have '*' after 'b+c+a+b+c+a+'."),
        ("sin(a, b)", "The formula cannot have ',' after 'sin(a'."),
        ("(a, b)", "The formula cannot have ',' after '(a'."),
        ("atan2(a, b, c)", "The formula cannot have ',' after 'atan2(a,b'."),
        ("sin^|a|(b)", "The formula cannot have '|' after 'sin^'."),
        ("a2", NO_SIGN),
        ("b*pi2", NO_SIGN),
        ("a ? b", "A formula cannot have '?'. Use names, numbers, + - * / ^, sqrt and brackets."),
        ("a?", "A formula cannot have '?'. Use names, numbers, + - * / ^, sqrt and brackets."),
        ("a + q", "'q' is not made of this question's symbols. Use a, b and c, and write an uncertainty like u(a)."),
        (
            "a + abq",
            "'abq' is not made of this question's symbols. Use a, b and c, and write an uncertainty like u(a).",
        ),
        (
            "a + u(q)",
            "'u(q)' is not made of this question's symbols. Use a, b and c, and write an uncertainty like u(a).",
        ),
        ("f'(a) u(a)", "Work out each derivative, and write what it comes to."),
        ("partial f/partial a", "Work out each derivative, and write what it comes to."),
        ("∂q/∂a", "Work out each derivative, and write what it comes to."),
    ],
)
def test_what_cannot_be_read_is_told_where_and_why(text, complaint):
    with pytest.raises(TutorError) as error:
        meanings(text)
    assert str(error.value) == complaint


@pytest.mark.parametrize(("names", "advice"), [(("a",), "Use a."), ((), "Use numbers.")])
def test_an_expression_is_not_told_how_to_write_an_uncertainty(names, advice):
    with pytest.raises(TutorError) as error:
        read_formula("q", Vocabulary(names))
    assert str(error.value) == f"'q' is not made of this question's symbols. {advice}"


def test_depth_is_limited_and_length_is_not():
    assert meanings("a^" * 49 + "a")
    assert values("a" + " + a" * 99) == [pytest.approx(100 * a)]
    with pytest.raises(TutorError, match="nested too deeply; the limit is 50 levels"):
        meanings("a + " + "a^" * 50 + "a")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (r"\sin 30^\circ", 0.5),
        (r"\left\lvert a - b \right\rvert", b - a),
        (r"\mathrm{a}\cdot\text{b}", a * b),
        (r"a\times\bar{b}", a * b),
        (r"\sin\!a", sin(a)),
        (r"b\cdot\mathrm{e}^{a}\cdot\Delta\bar{a}", b * exp(a) * ua),
        ("[tex]a b[/tex]", a * b),
        ("[b]*a", a * b),
        ("a &times; b", a * b),
        ("aᵇ", a**b),
        ("math.sqrt(a)**3", a**1.5),
        ("a +\nb", a + b),
        ("c = 2\nu(f) = a", a),
    ],
)
def test_markup_is_brought_down_to_plain_signs(text, value):
    assert values(text) == [pytest.approx(value)]
