"""What an author may set on a formula question, and what the student is then asked."""

import pytest

from tests.grading.symbolic.asking import asked
from tests.support import write
from tutor import check, load_set
from tutor.errors import TutorError
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.sequence import steps_for


def asking(method, *more, result="y"):
    words = f"Give a formula for u({result}) or u({result})/{result}, by {method}. Write u(a) for the uncertainty of a."
    return " ".join([words, *more])


@pytest.mark.parametrize(
    ("keys", "instruction"),
    [
        ("formula: y = a*b", asking("quadrature")),
        ("formula: a*b", f"Call the result f. {asking('quadrature', result='f')}"),
        ("formula: y = k*a*j, exact: 'j, k'", asking("quadrature", "Take k and j as exact.")),
        ("formula: y = a + b, method: [weakest-link, max-error]", asking("max-error")),
        ("formula: y = a + b, method: any", asking("any method that applies")),
        ("formula: y = a*b, correlated: [a, b]", asking("quadrature", "Allow for correlation, writing rho(a, b).")),
        ("formula: y = a*b, correlated: [a, b], method: max-error", asking("max-error")),
        (
            "formula: y = a*b, method: weakest-link",
            asking("the weakest-link rule", "Write max(…, …) for the largest of several."),
        ),
        ("formula: y = a^2, method: weakest-link", asking("the weakest-link rule")),
        ("formula: y = a*b, method: weakest-link, inputs: {a: ± 1%, b: ± 2%}", asking("the weakest-link rule")),
        ("expression: y = B*a", "Give a formula for y. It may use a and B."),
        ("expression: a, formula: y = a*b", "Give a formula. It may use a, b and y."),
        ("expression: a, inputs: {b: 2 m}", "Give a formula. It may use a and b."),
        ("expression: a, symbols: [c, a]", "Give a formula. It may use c and a."),
        ("expression: n = 2", "Give a number or a formula for n."),
    ],
)
def test_the_instruction_gives_the_conventions_that_the_answer_needs(keys, instruction):
    assert asked(keys).instruction == instruction


@pytest.mark.parametrize(("key", "answer"), [("y = a/b", "y = a/b"), ("a/b", "a/b")])
def test_an_expressions_model_answer_has_a_name_only_if_the_author_gave_one(key, answer):
    assert asked(f"expression: {key}").model_answer == answer


def test_an_expressions_inputs_are_listed_by_name_even_if_the_prompt_shows_them():
    text = "exercises: [{id: x, prompt: 'It is {L} long.', inputs: {L: 2 m}, ask: formula, expression: 2*L}]"
    assert "L = 2 m" in as_text(whole_statement(load_set(write("s.yaml", text))["x"]))


@pytest.mark.parametrize(
    ("keys", "fix"),
    [
        ("expression: a*b, exact: [a]", "remove 'exact' and 'correlated'"),
        ("expression: a*b, correlated: [a, b]", "remove 'exact' and 'correlated'"),
        ("expression: a*b, symbols: [a]", "'b'"),
        ("expression: sqrt(-a)", "Check its signs"),
        ("formula: a = a*b", "a is on both sides"),
        ("formula: a*b*c, exact: [a], correlated: [a, b]", "not exact"),
        ("formula: a*b, correlated: [a, b], inputs: {a: 1 ± 1, b: 1 ± 1}", "with no inputs"),
        ("formula: a + b, method: [weakest-link, monte-carlo]", "only for products"),
        ("formula: a^b, method: weakest-link", "only for products"),
        ("formula: a*(a + b), method: weakest-link", "only for products"),
        ("formula: (a - b)^2, method: min-max", "no single formula"),
        ("formula: 1/a, inputs: {a: 1 ± 2}, method: min-max", "no single formula"),
    ],
)
def test_settings_that_do_not_go_together_are_refused(keys, fix):
    with pytest.raises(TutorError, match=fix):
        asked(keys)


def test_min_max_has_a_formula_where_the_stated_inputs_move_the_result_one_way():
    question = asked("formula: y = a/b, inputs: {a: 6.0 ± 0.3 m, b: 2.0 ± 0.1 s}, method: min-max")
    assert check(question, "((a + da)/(b - db) - (a - da)/(b + db))/2").status == "correct"


@pytest.mark.parametrize(
    ("keys", "method", "can"),
    [
        ("formula: a*b", "max-error", True),
        ("formula: a*b", "weakest-link", True),
        ("formula: a + b", "weakest-link", False),
        ("formula: a*b", "min-max", False),
        ("formula: a*b, correlated: [a, b]", "max-error", False),
    ],
)
def test_a_students_own_method_may_stand_in_if_it_has_a_first_order_formula(keys, method, can):
    question = asked(keys)
    assert question.kind.uses_method and question.kind.can_go_by(question, method) == can


@pytest.mark.parametrize(
    ("keys", "has_numbers"),
    [("formula: a*b", False), ("expression: a, inputs: {a: 2 ± 1}", False), ("formula: a, inputs: {a: 2 ± 1}", True)],
)
def test_only_an_uncertainty_with_inputs_has_numbers_to_vary(keys, has_numbers):
    assert asked(keys).kind.is_calculated == has_numbers


def parts(shared, *each):
    listed = ", ".join(f"{{prompt: Find it., {keys}}}" for keys in each)
    text = f"exercises: [{{id: x, prompt: A rig., {shared}, parts: [{listed}]}}]"
    return list(load_set(write("s.yaml", text)).questions.values())


@pytest.mark.parametrize(
    ("shared", "keys", "ending"),
    [
        ("exact: [k]", "formula: y = k*a", "Take k as exact."),
        ("exact: [k]", "formula: y = j*a", "of j."),
        ("exact: [k]", "expression: k*a", "It may use a and k."),
        ("exact: [k]", "expression: k*a, formula: y = k*a", "It may use a, k and y."),
        ("correlated: [a, b, c]", "formula: y = a*b", "writing rho(a, b)."),
        ("correlated: [a, b, c]", "formula: y = a*k", "of a."),
        ("symbols: [a, b, c]", "expression: a*b", "It may use a, b and c."),
        ("symbols: [b, a]", "expression: a*b", "It may use b and a."),
        ("symbols: [a, b, c]", "expression: a*k", "It may use a and k."),
        ("symbols: [a, b, c]", "formula: y = a*b", "of a."),
        ("expression: a*b", "title: Again", "It may use a and b."),
    ],
)
def test_a_part_inherits_the_settings_that_suit_it(shared, keys, ending):
    assert parts(f"ask: formula, {shared}", keys, "formula: z = k*a*b*c")[0].instruction.endswith(ending)


def test_a_part_with_inputs_does_not_inherit_exact_names():
    (question,) = parts("ask: formula, exact: [k]", "formula: y = k*a, inputs: {k: 2 ± 1, a: 3 ± 1}")
    assert "exact" not in question.instruction


INPUTS = "inputs: {a: 2.0 ± 0.1, b: 3.0 ± 0.1, c: 4.0 ± 0.1, k: 5}"


@pytest.mark.parametrize(
    ("earlier", "method", "typed", "status"),
    [
        ("s = a + b", "quadrature", "dy/y = hypot(ds/s, dc/c)", "correct"),
        ("s = a + b", "quadrature", "dy = hypot(c ds, (a + b) dc)", "correct"),
        ("s = a + b", "quadrature", "dy = hypot(c da, c db, s dc)", "correct"),
        ("s = a + b", "quadrature", "dy = hypot(c da, s dc)", "incorrect"),
        ("s = a + b", "max-error", "dy = c ds + s dc", "correct"),
        ("s = 2*k, ask: figures", "max-error", "dy = c ds + s dc", "correct"),
    ],
)
def test_an_earlier_result_has_its_own_uncertainty_by_the_same_method(earlier, method, typed, status):
    question = parts(f"{INPUTS}, method: {method}", f"formula: {earlier}", "ask: formula, formula: y = s*c")[1]
    assert check(question, typed).status == status


def test_the_working_starts_by_writing_out_an_earlier_result():
    question = parts(INPUTS, "formula: s = a + b", "ask: formula, formula: y = s*c")[1]
    first, second, *_ = steps_for(question)
    assert first.asks.endswith("What is the slope ∂y/∂a?") and "a + b" in first.asks
    assert first.done == "∂y/∂a = c"
    assert second.asks == "What is the slope ∂y/∂b?"
    assert first.asks.removesuffix(" What is the slope ∂y/∂a?") in as_text(solution(question), width=500)
    assert steps_for(asked("formula: y = a + b"))[0].asks == "What is the slope ∂y/∂a?"
