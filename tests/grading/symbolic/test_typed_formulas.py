"""Formulas as students type them."""

import contextlib
import random

import pytest
import sympy

from tests.grading.symbolic.asking import asked
from tests.support import DATA, random_formula, read
from tutor import check
from tutor.errors import TutorError
from tutor.grading.answer_reader import echo, form_for
from tutor.grading.diagnosis.catalogue import mistake_titles


def typed_formulas():
    for block in read(DATA / "typed-formulas.txt").split("\n@ ")[1:]:
        keys, *lines = block.strip().splitlines()
        yield pytest.param(keys, [line.split("  ", 1) for line in lines], id=keys)


def verdict(result, wanted):
    if result.status != "incorrect":
        return {"correct": "ok"}.get(result.status, result.status)
    return "wrong" if wanted == "wrong" else ",".join(diagnosis.id for diagnosis in result.diagnoses)


@pytest.mark.parametrize(("keys", "answers"), list(typed_formulas()))
def test_each_answer_gets_its_verdict(keys, answers):
    question = asked(keys)
    assert [[verdict(check(question, text), wanted), text] for wanted, text in answers] == answers
    for text in (question.model_answer, *(text for wanted, text in answers if wanted == "ok")):
        result = check(question, text)
        assert check(question, result.read_as).status == "correct", result.read_as
        assert echo(form_for(question), text)
    assert {one.id for _, text in answers for one in check(question, text).diagnoses} <= set(mistake_titles())


def test_a_slip_is_named_in_symbols_after_what_was_right():
    result = check(asked("{formula: m = rho*r^3}"), "u(m)/m = sqrt((u(rho)/rho)^2 + (u(r)/r)^2)")
    assert (result.score, result.feedback) == (0, "The term for ρ is right. The term for r has lost its 3.")


def test_a_bare_fractional_form_is_right_and_is_told_what_it_is():
    result = check(asked("{formula: A = x^2}"), "2u(x)/x")
    assert (result.score, result.read_as) == (1, "u(A)/A = 2·u(x)/x")
    assert "fractional uncertainty" in result.feedback


def test_the_author_has_a_word_for_a_slip_or_an_answer():
    question = asked('{formula: A = x^2, feedback: {exponent-dropped: See page 2., "u(x)^2": Not squared.}}')
    assert check(question, "x dx").feedback.endswith("See page 2.")
    assert check(question, "dx*dx").feedback.endswith("Not squared.")


@pytest.mark.parametrize("method", ["quadrature", "max-error"])
def test_sympys_derivatives_are_right_and_a_doubled_term_is_not(method):
    chance, tried = random.Random(method), 0
    for _ in range(20):
        text = random_formula(chance, depth=2)
        with contextlib.suppress(TutorError):
            question = asked(f'{{formula: "{text}", method: {method}}}')
            names = {name: sympy.Symbol(name, positive=True) for name in "abc"}
            formula = sympy.sympify(text, {**names, "log10": lambda x: sympy.log(x, 10)})
            terms = [f"({slope})*u({x})" for x in names.values() if (slope := formula.diff(x)) != 0]
            for factor, status in (("", "correct"), ("2*", "incorrect")):
                each = [factor + terms[0], *terms[1:]]
                squares, sizes = "+".join(f"({term})^2" for term in each), "+".join(f"abs({term})" for term in each)
                typed = f"u(f) = sqrt({squares})" if method == "quadrature" else f"u(f) = {sizes}"
                assert check(question, typed).status == status, (text, typed)
            tried += 1
    assert tried > 12


def test_no_text_raises_or_is_right_by_accident():
    question, chance = asked("{formula: f = d*u^2/s}"), random.Random(0)
    pieces = [*"duslfe()|^/*+-=,;{}_ 0²√Δ±%", "1e99", "9^9^9", "\\frac", "\\sqrt[", "sin", "max(", "u(d)", "atan2("]
    texts = ["".join(chance.choices(pieces, k=chance.randint(1, 9))) for _ in range(600)]
    texts += [
        "√" * 1500 + "d",
        "d^" * 900 + "d",
        "du" * 900,
        "|" * 999,
        "9" * 999 + "ds",
        "0*u(f) = 0*d",
        "u(f) = u(f)",
    ]
    assert {check(question, text).status for text in texts} <= {"incorrect", "unreadable", "blank"}
