"""Hints that reach the end, steps for rounding and for s, and what is said of each wrong answer on the way."""

import pytest

from tests.support import exercise
from tutor import check, load_set
from tutor.teaching.steps.sequence import hints_for, steps_for

PAIR = {"a": "10 ± 3", "b": "20 ± 4"}
TIMES = {"t": "[1, 2, 3, 4, 6] s"}  # mean 3.2; squares 4.84 + 1.44 + 0.04 + 0.64 + 7.84 = 14.8; s = 1.9235
CALCULATED = {name: q for name, q in load_set().questions.items() if q.shape.is_numeric}


def step(question, words):
    return next(each for each in steps_for(question) if words in each.asks)


def test_hints_reach_every_step_but_never_state_the_answer():
    for name, question in CALCULATED.items():
        hints = " ".join(hints_for(question)[len(question.hints) :])
        steps = question.kind.steps(question, slopes="general-formula" in question.policy.skills)
        assert [s.asks for s in steps if not (s.final or s.options or s.asks in hints)] == [], name
        assert f"That gives {question.model_answer}." not in hints, name
        assert "The answer is" not in hints, name


def test_the_last_result_is_left_to_find():
    hints = " ".join(hints_for(exercise("a + b", {"a": "10 ± 0.3", "b": "20 ± 0.4"}, ask="uncertainty")))
    assert "√(0.3² + 0.4²)" in hints
    assert "0.5" not in hints


def test_hints_on_a_choice_leave_two_standing():
    question = exercise("", {}, choices=["w", "x", "y", "z"], correct="b", feedback={"a": "Too low."})
    assert hints_for(question)[1:] == ["Rule out choice a. Too low.", "Rule out choice c."]


@pytest.mark.parametrize(
    ("given", "rounding", "number", "typed", "said"),
    [
        ("2.34718 ± 0.06791 A", "one-or-two", 0, "0.07", ""),
        ("2.34718 ± 0.06791 A", "one-or-two", 0, "68 mA", ""),
        ("2.34718 ± 0.06791 A", "one-or-two", 0, "0.06", "cuts the digits off"),
        ("2.34718 ± 0.06791 A", "one-or-two", 0, "0.0679", "too many"),
        ("2.34718 ± 0.06791 A", "one-or-two", 0, "0.1", "too few"),
        ("2.34718 ± 0.06791 A", "one-or-two", 1, "2.35 A", ""),
        ("2.34718 ± 0.06791 A", "one-or-two", 1, "2.347", ""),
        ("2.34718 ± 0.06791 A", "one", 1, "2.347", "too many"),
        ("2.34718 ± 0.06791 A", "one", 1, "2.5", "is not 2.34718 A rounded"),
        ("2.34718 ± 0.06191 A", "one-up", 0, "0.07", ""),
        ("24.6031 ± 0.1387 mL", "two", 1, "24.60", ""),
        ("24.6031 ± 0.1387 mL", "two", 1, "24.6", "final zero"),
        ("101372.6 ± 428.3 Pa", "one", 0, "400", ""),
        ("101372.6 ± 428.3 Pa", "one", 1, "101400", ""),
        ("101372.6 ± 428.3 Pa", "one", 1, "101.4 kPa", ""),
        ("1.63482e-19 ± 4.317e-21 C", "one", 0, "0.04e-19", ""),
        ("-7.316 ± 0.097 V", "one", 0, "0.1", ""),
        ("-7.316 ± 0.097 V", "one", 1, "-7.3", ""),
        ("21.367 ± 0.24 °C", "one", 1, "21.4 °C", ""),
    ],
)
def test_rounding_in_steps(given, rounding, number, typed, said):
    result = steps_for(exercise("", {"x": given}, ask="report", rounding=rounding))[number].check(typed)
    assert (result.right, said in result.text) == (not said, True), result.text


@pytest.mark.parametrize("unit", ["s", "°C", "°", "%", ""])
def test_a_standard_deviation_in_steps(unit):
    steps = steps_for(exercise("", {"t": f"[1, 2, 3, 4, 6] {unit}"}, ask="sd"))
    assert [s.check(typed).right for s, typed in zip(steps, ["3.2", "-2.2", "14.8", "1.92"], strict=True)] == [True] * 4


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "words", "typed", "slips"),
    [
        ("a + b", PAIR, {}, "Combine", "7", ("other-method",)),
        ("a + b", PAIR, {}, "Combine", "25", ("square-or-root-missing",)),
        ("a - b", PAIR, {}, "Combine", "1", ("signed-sum",)),
        ("a + b", PAIR, {}, "Combine", "4", ("input-ignored",)),
        ("a + b", PAIR, {}, "Combine", "13", ()),
        ("a + b", PAIR, {"method": "max-error"}, "Combine", "5", ("other-method",)),
        ("a + b", PAIR, {}, "Which rule", "b", ("relatives-added-in-sum",)),
        ("a*b", PAIR, {}, "Which rule", "a", ("absolutes-added-in-product",)),
        ("r^3", {"r": "2.0 ± 0.1"}, {}, "pass on", "5%", ("exponent-dropped",)),
        ("a + b", {"a": "3.0 ± 0.1 m", "b": "20 ± 1 cm"}, {"unit": "m"}, "value", "23", ("prefix-not-converted",)),
        ("t", TIMES, {}, "What is s", "1.72", ("n-for-n-minus-1",)),
        ("t", TIMES, {}, "standard error", "1.92", ("sd-for-sem",)),
        ("a + b", PAIR, {}, "Now report", "30.0 ± 7.0", ("other-method",)),
    ],
)
def test_a_wrong_step_names_its_slips(formula, inputs, keys, words, typed, slips):
    result = step(exercise(formula, inputs, **keys), words).check(typed)
    assert (result.right, result.slips[:1]) == (False, slips)


@pytest.mark.parametrize("formula", ["a + b", "a*b", "ln(a)", "a*b + a", "a*ln(b)"])
def test_each_wrong_rule_has_its_own_reason(formula):
    results = map(step(exercise(formula, PAIR), "Which rule").check, "abcd")
    reasons = [result.text for result in results if not result.right]
    assert len(set(reasons)) == len(reasons) > 1


@pytest.mark.parametrize(
    ("formula", "inputs", "ask", "typed", "said"),
    [
        ("a*b^3*c", {"a": "10 ± 0.5", "b": "10 ± 0.3", "c": "900 ± 9"}, "dominant", "a", "largest percentage"),
        ("a*b^3*c", {"a": "10 ± 0.5", "b": "10 ± 0.3", "c": "900 ± 9"}, "dominant", "c", "by about 1%"),
        ("", {"a": "338 ± 3 m/s", "b": "345 ± 4 m/s"}, "agree", "no", "under 3.5 m/s"),
        ("", {"a": "338 ± 3 m/s", "b": "350 ± 4 m/s"}, "agree", "yes", "at least 6 m/s"),
        ("a*b", PAIR, "largest-method", "quadrature", "gives 72.1"),  # 200 × √(0.3² + 0.2²)
        ("a*b", PAIR, "largest-method", "weakest-link", "gives 60"),
    ],
)
def test_each_wrong_pick_has_its_own_reason(formula, inputs, ask, typed, said):
    result = check(exercise(formula, inputs, ask=ask), typed)
    assert (result.status, said in result.feedback) == ("incorrect", True), result.feedback
