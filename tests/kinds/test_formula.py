"""An uncertainty in symbols, from the set to the gradebook."""

import csv
import re
from pathlib import Path

import pytest

from tests.support import exercise, read, write
from tutor import check, load_set
from tutor.classroom.handout import open_handout
from tutor.errors import TutorError
from tutor.grading.answer_reader import echo
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.sequence import hints_for, steps_for

SET = """\
exercises:
  - {id: rule, prompt: Derive it., ask: formula, formula: f = c*y^n*x^m, exact: [n, m]}
  - {id: lens, prompt: Derive it., ask: formula, formula: f = u*v/(u + v), method: max-error}
  - {id: range, prompt: Derive it., ask: formula, formula: R = V/I, method: min-max}
  - {id: raised, prompt: Derive it., ask: formula, formula: y = a*sin(theta), method: one-at-a-time}
  - {id: link, prompt: Derive it., ask: formula, formula: y = a/b^2, method: weakest-link}
  - {id: pair, prompt: Derive it., ask: formula, formula: y = a/b, correlated: [a, b]}
  - {id: shares, prompt: Derive it., ask: formula, formula: y = a*b^2, inputs: {a: ± 1%, b: ± 2%}}
  - {id: slope, prompt: Plot ln V against t. Give the slope., ask: formula, formula: V = A*exp(-b*t), expression: -b}
  - id: swing
    prompt: A pendulum of {L} takes {t} for ten swings.
    inputs: {L: 81.0 ± 0.5 cm, t: 18.1 ± 0.2 s}
    parts:
      - {prompt: Find the period., formula: T = t/10}
      - {prompt: Write g in terms of L and T., ask: formula, expression: g = 4*pi^2*L/T^2}
      - {prompt: Derive its uncertainty., ask: formula, formula: g = 4*pi^2*L/T^2}
"""


@pytest.fixture
def problems():
    return load_set(write("s.yaml", SET))


def test_every_step_takes_its_own_answer_and_no_other(problems):
    for question in problems.questions.values():
        assert hints_for(question) and question.model_answer in as_text(solution(question), width=500)
        for step in steps_for(question) if question.shape.value == "formula" else ():
            assert step.check(step.answer).right, (question.id, step.answer)
            assert step.check(f"3*({step.answer.rpartition('=')[2]})").right is False


def test_a_step_says_what_is_wrong(problems):
    first = steps_for(problems["lens"])[0]
    assert (first.asks, first.check("df/du = v/(u+v) - uv/(u+v)^2").right) == ("What is the slope ∂f/∂u?", True)
    assert first.check("-v^2/(u+v)^2").text == "Check its sign."


def test_no_number_and_no_answer_shows(problems):
    assert not re.search(r"\d", as_text(solution(problems["rule"])))
    assert "Take n and m as exact" in problems["rule"].instruction
    assert "π" not in as_text(whole_statement(problems["swing.b"]))
    assert "It may use A, b, t and V." in problems["slope"].instruction


@pytest.mark.parametrize("typed", ["g sqrt((dL/L)^2 + (2dT/T)^2)", "400 pi^2/t^2 sqrt(dL^2 + (2L dt/t)^2)"])
def test_an_earlier_result_or_what_it_came_from(problems, typed):
    assert check(problems["swing.c"], typed).status == "correct"


@pytest.mark.parametrize(
    ("keys", "fix"),
    [
        ("formula: a*b, method: monte-carlo", "Write method: quadrature"),
        ("formula: a + b, method: weakest-link", "only for products"),
        ("formula: sin(x), inputs: {x: 88 ± 5 °}, method: min-max", "no single formula"),
        ("formula: a*b, exact: [c]", "'c' is not in the formula"),
        ("formula: a*b, exact: [a, b]", "Nothing in the formula is uncertain"),
        ("formula: a - a", "cancels"),
        ("formula: sqrt(-a)", "Give it inputs"),
        ("formula: a*b, correlated: [a]", "two or more"),
        ("formula: a*b, symbols: [a]", "goes with 'expression'"),
        ("formula: a, exact: a, inputs: {a: 1 ± 1}", "with no inputs"),
        ("title: Nothing", "Add a line like formula"),
    ],
)
def test_what_has_no_answer_is_refused_with_the_fix(keys, fix):
    with pytest.raises(TutorError, match=re.escape(fix)):
        load_set(write("s.yaml", f"exercises:\n  - {{id: x, prompt: Derive it., ask: formula, {keys}}}"))


def test_verify_checks_the_authors_answer(errbar):
    assert errbar("verify", write("s.yaml", SET))[0] == 0
    status, out, _ = errbar("verify", write("s.yaml", SET.replace("m]}", "m], answer: df/f = dc/c + n dy/y + m dx/x}")))
    assert status == 1 and "other-method" in out


def test_a_hand_out_says_how_it_reads_an_answer(errbar):
    errbar("assign", write("s.yaml", SET), "--roster", write("r.csv", "student\ns1\n"), "--out", "h")
    forms = {one.id: one.form for one in open_handout(next(Path("h").rglob("homework.yaml"))).questions}
    assert echo(forms["pair"], r"\sigma_y = 2\rho\,\Delta a\,db") == "u(y) = 2·ρ(a, b)·u(a)·u(b)"
    assert echo(forms["slope"], "Ab") == "A·b"


def test_a_class_is_marked_and_exports_are_written(errbar):
    write("s.yaml", SET)
    write("a.csv", 'student,link,slope\ns1,"dy/y = max(da/a, 2db/b)",-b\ns2,"dy/y = max(da/a, db/b)",b\n')
    errbar("grade", "s.yaml", "a.csv", "--out", "g")
    assert [row["total"] for row in csv.DictReader(read("g/grades.csv").lstrip("\ufeff").splitlines())] == ["2", "0"]
    assert "It cannot mark rule" in errbar("export", "moodle", "s.yaml", "--out", "m.xml", "--variants", "1")[1]


def test_what_is_hidden_is_not_named():
    text = "exercises:\n  - {id: x, prompt: Derive it., ask: formula, formula: A = pi*r*s, hide: [formula, method]}"
    question = load_set(write("s.yaml", text))["x"]
    shown = as_text(whole_statement(question)) + check(question, "dA/A = dr/r + ds/s").feedback
    assert "Call the result A, and use r and s." in shown
    assert "π" not in shown and "quadrature" not in shown


@pytest.mark.parametrize(
    ("expand", "typed", "score"),
    [
        ("2", "U = 2·√(u(a)² + u(b)²)", 1),
        ("2", "U(f)^2 = 4 (u(a)² + u(b)²)", 1),
        ("2", "u(f) = √(u(a)² + u(b)²)", 1),
        ("95%", "U = 1.96·√(u(a)² + u(b)²)", 1),
        ("2", "u(f) = 2·√(u(a)² + u(b)²)", 0),
        ("2", "U = 3·√(u(a)² + u(b)²)", 0),
        ("no", "U = 2·√(u(a)² + u(b)²)", 0),
    ],
)
def test_a_course_that_expands_accepts_capital_u_with_its_factor(expand, typed, score):
    assert check(exercise("f = a + b", {}, ask="formula", expand=expand), typed).score == score
