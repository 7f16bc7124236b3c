"""The derivation of a formula: its steps, its model answer and its remarks."""

from dataclasses import replace

import pytest

from tests.grading.symbolic.asking import asked
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import steps_for

CORRELATED = "formula: y = a/b, correlated: [a, b]"
MIN_MAX, RAISED = "formula: y = a/b, method: min-max", "formula: y = a/b, method: one-at-a-time"
LINKS = "formula: y = a*b^2, method: weakest-link"
B_IS_WEAKEST = LINKS + ", inputs: {a: 10.0 ± 0.3, b: 10.0 ± 0.2}"  # 3% against 4%


def worked(keys):
    return " ".join(as_text(solution(asked(keys)), width=500).split())


@pytest.mark.parametrize(
    ("keys", "answer"),
    [
        ("formula: y = a - b", "u(y) = √(u(a)² + u(b)²)"),
        ("formula: y = a/b^2", "u(y)/y = √((u(a)/a)² + (2·u(b)/b)²)"),
        ("formula: y = a*b/a", "u(y)/y = u(b)/b"),
        ("formula: y = a^3/a", "u(y)/y = 2·u(a)/a"),
        ("formula: y = cbrt(a)", "u(y)/y = u(a)/(3·a)"),
        ("formula: y = a^n, exact: n", "u(y)/y = n·u(a)/a"),
        ("formula: y = -a", "u(y)/|y| = u(a)/a"),
        ("formula: y = a*(j + k), exact: [j, k]", "u(y)/y = u(a)/a"),
        ("formula: y = a - b, method: max-error", "u(y) = u(a) + u(b)"),
        ("formula: y = a - b, correlated: [a, b]", "u(y) = √(u(a)² + u(b)² − 2·ρ(a, b)·u(a)·u(b))"),
        ("formula: y = c - a - b, correlated: [a, b]", "u(y) = √(u(c)² + u(a)² + u(b)² + 2·ρ(a, b)·u(a)·u(b))"),
        ("formula: y = a + c + b - b, correlated: [a, b]", "u(y) = √(u(a)² + u(c)²)"),
        (LINKS, "u(y)/y = max(u(a)/a, 2·u(b)/b)"),
        (B_IS_WEAKEST, "u(y)/y = 2·u(b)/b"),
        (LINKS + ", inputs: {a: 10.0 ± 0.4, b: 10.0 ± 0.2}", "u(y)/y = u(a)/a"),  # a tie
        ("formula: y = a*b, inputs: {a: 10.0 ± 0.3, b: 10.0 ± 0.2}", "u(y)/y = √((u(a)/a)² + (u(b)/b)²)"),
        (MIN_MAX, "u(y) = ((a + u(a))/(b − u(b)) − (a − u(a))/(b + u(b)))/2"),
        (RAISED, "u(y) = √(((a + u(a))/b − a/b)² + (a/(b + u(b)) − a/b)²)"),
        (
            "formula: y = a*b, correlated: [a, b], method: one-at-a-time",
            "u(y) = √(((a + u(a))·b − a·b)² + (a·(b + u(b)) − a·b)²)",
        ),
    ],
)
def test_the_model_answer_is_the_textbooks(keys, answer):
    assert asked(keys).model_answer == answer


@pytest.mark.parametrize(
    ("formula", "inputs", "has_bars"),
    [
        ("k*x + 1", "k: 0.5", False),
        ("k*x + 1", "k: -0.5", True),
        ("k^2*x + 1", "k: -3", False),
        ("k^3*x + 1", "k: -3", True),
        ("k^3*x + 1", "k: 3", False),
        ("k^j*x + 1", "k: -3, j: 3", True),
        ("exp(k)*x + 1", "k: -3", False),
        ("sin(k)*x + 1", "k: 1", True),
        ("(k + j)*x + 1", "k: 3, j: 2", False),
        ("(k - j)*x + 1", "k: 3, j: 2", True),
        ("(k + j)*x + 1", "k: 3, j: -2", True),
        ("ln(k)*x + 1", "k: 3", True),
        ("1.5^x", "", False),
        ("0.5^x", "", True),
    ],
)
def test_a_term_has_bars_only_if_it_could_be_negative(formula, inputs, has_bars):
    question = asked(f"formula: y = {formula}, inputs: {{x: 2.0 ± 0.1, {inputs}}}")
    assert ("|" in question.model_answer) == has_bars


def test_a_result_of_zero_keeps_its_bars():
    assert asked("formula: y = a*b, inputs: {a: 2.0 ± 0.1, b: 0 ± 1}, method: max-error").model_answer == (
        "u(y)/|y| = u(a)/a + |u(b)/b|"
    )


@pytest.mark.parametrize(
    ("keys", "steps"),
    [
        ("formula: y = a/b^2", ["term for a = u(a)/a", "term for b = 2·u(b)/b"]),
        (CORRELATED, ["term for a = u(a)/a", "term for b = −u(b)/b"]),
        ("formula: y = a^2 - b", ["∂y/∂a = 2·a", "∂y/∂b = −1"]),
        ("formula: y = a/(a + k), exact: k", ["∂y/∂a = k/(a + k)²"]),
        (RAISED, ["change for a = (a + u(a))/b − a/b", "change for b = a/(b + u(b)) − a/b"]),
        (MIN_MAX, ["highest y = (a + u(a))/(b − u(b))", "lowest y = (a − u(a))/(b + u(b))"]),
    ],
)
def test_there_is_a_step_for_each_piece_and_then_the_whole(keys, steps):
    *pieces, whole = steps_for(asked(keys))
    assert [piece.done for piece in pieces] == steps
    assert whole.final and whole.is_crux


def test_the_model_answer_has_the_tidy_slope():
    assert asked("formula: y = a/(a + k), exact: k").model_answer == "u(y) = k·u(a)/(a + k)²"


def test_a_student_who_has_not_met_partial_derivatives_is_asked_for_a_slope():
    question = asked("formula: y = a^2 - b")
    question = replace(question, policy=replace(question.policy, met=frozenset()))
    assert steps_for(question)[0].asks == "What is the slope of y against a?"


def test_the_hints_for_the_extremes_say_which_way_each_input_moves():
    highest, lowest, _ = steps_for(asked(MIN_MAX))
    assert highest.hints[-1] == "By its own uncertainty, raise a and lower b."
    assert lowest.hints[-1] == "By its own uncertainty, lower a and raise b."


@pytest.mark.parametrize(
    ("keys", "typed", "right", "text"),
    [
        ("formula: y = 1/a^2", "2da/a", True, ""),
        ("formula: y = 1/a^2", "-2da/a", True, ""),  # it is to be squared
        ("formula: y = 1/a^2", "-da/a", False, "That is 2 times too small."),
        ("formula: y = 1/a^2", "da", False, "That is not it."),
        ("formula: y = 1/a^2", "0", False, "That is not it."),
        ("formula: y = 1/a, method: one-at-a-time", "1/a - 1/(a + da)", True, ""),
        ("formula: y = 1 - 3*a", "dy/da = -3", True, ""),
        ("formula: y = 1 - 3*a", "3", False, "Check its sign."),
        ("formula: y = 1 - 3*a", "1", False, "Check its sign."),
        ("formula: y = 1 - 3*a", "-1", False, "That is 3 times too small."),
        ("formula: y = -exp(a)", "y", True, ""),  # and not its size
        ("formula: y = log10(a)", "0.434/a", True, ""),
        ("formula: y = a*k/j + 1, exact: [j, k]", "1/jk", True, ""),
        ("formula: y = a*k/j + 1, exact: [j, k]", "2/j k", False, "That is 2 times too large."),
        ("formula: y = 1 - 3*a", "q", None, "'q' is not made of"),
    ],
)
def test_a_slope_has_a_sign_and_a_term_has_only_a_size(keys, typed, right, text):
    result = steps_for(asked(keys))[0].check(typed)
    assert result.right is right
    assert result.text == text or (right is None and result.text.startswith(text))


POSITIVE, IN_RADIANS = "This takes every symbol to be positive.", "Put u(t) in radians."
ONE_TERM = "With one uncertain input there is one term"


@pytest.mark.parametrize(
    ("keys", "said", "unsaid"),
    [
        ("formula: y = a*b", ["y is a product of powers", "Square each term"], [POSITIVE, "2ρ", "holds as long"]),
        ("formula: y = a*b", ["u(y) = y·√("], ["radians", ONE_TERM]),
        ("formula: y = a + b", ["its uncertainty times the slope of y"], ["product of powers"]),
        ("formula: y = a + b, method: max-error", ["Add the sizes of the terms", POSITIVE], []),
        ("formula: y = a^2", [ONE_TERM, POSITIVE], []),
        ("formula: y = a^2, inputs: {a: 2.0 ± 0.1}", [ONE_TERM], [POSITIVE]),
        ("formula: y = a^2, inputs: {a: ± 1%}", [POSITIVE], []),
        ("formula: y = a^2, method: min-max", ["Take half the gap"], [ONE_TERM]),
        (MIN_MAX, ["first so as to raise y", "as long as y rises with a and falls with b."], []),
        (RAISED, ["Raise each input in turn", "Square each change"], ["holds as long"]),
        (CORRELATED, ["a correlated pair adds 2ρ times its two signed terms"], []),
        (CORRELATED + ", method: max-error", ["Add the sizes"], ["2ρ"]),
        (LINKS, ["Keep only the largest term."], ["With these numbers"]),
        (B_IS_WEAKEST, ["Keep only the largest term. With these numbers it is that of b."], []),
        ("formula: y = a*b, inputs: {a: 10.0 ± 0.3, b: 10.0 ± 0.2}", [], ["With these numbers"]),
        ("formula: y = a*sin(t)", [IN_RADIANS], []),
        ("formula: y = a*t, inputs: {a: 2.0 ± 0.1 m, t: 30 ± 1 °}", [IN_RADIANS], []),
        ("formula: y = a*sin(t), method: one-at-a-time", [], ["radians"]),
    ],
)
def test_the_solution_says_what_holds_here_and_nothing_else(keys, said, unsaid):
    text = worked(keys)
    assert [words for words in said + unsaid if words in text] == said
