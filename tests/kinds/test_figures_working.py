"""The solution and the steps of a question on significant figures. Every sum is plain in its numbers."""

import pytest

from tests.support import exercise
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.steps.sequence import steps_for

DENSITY = ("rho = m/(b - a)", {"m": "25.624 g", "a": "21.2 mL", "b": "24.5 mL"})  # 25.624/3.3 = 7.76485


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="figures", **keys)


def solution(question):
    return " ".join(as_text(question.kind.solution(question)).split())


def counting_steps(question):
    return [step for step in steps_for(question) if step.is_crux and not step.final]


@pytest.mark.parametrize(
    ("formula", "inputs", "words"),
    [
        ("10^(-p)", {"p": "3.60"}, "10^(−3.60) = 2.512 × 10⁻⁴"),
        ("10^(-p)", {"p": "3.60"}, "Here −3.60 is good to 2 decimal places."),
        ("(a - b)/c", {"a": "12.50 m", "b": "2.50 m", "c": "3.0 s"}, "Here 10.00 m is good to 4 significant figures;"),
        ("exp(a/b)", {"a": "12.5", "b": "2.50"}, "Here 5.00 is good to 2 decimal places."),
        ("(a + b)*c", {"a": "75", "b": "45", "c": "1.1"}, "Here 1.20 × 10² is good to 3 significant figures;"),
    ],
)
def test_a_stage_is_carried_on_with_its_significant_zeros(formula, inputs, words):
    assert words in solution(asked(formula, inputs))


def test_those_zeros_do_not_give_away_the_count_that_a_step_asks_for():
    first, _ = counting_steps(asked("(a - b)/c", {"a": "12.50 m", "b": "2.50 m", "c": "3.0 s"}))
    assert first.asks == "a − b comes to 10 m. How many significant figures should it have?"


@pytest.mark.parametrize(
    ("stage", "typed", "right", "words"),
    [
        (0, "3", True, ""),
        (0, "4", False, "That is too many. A sum"),
        (0, "2", False, "That is too few. A sum"),
        (1, "1", True, ""),
        (1, "2", None, "Here, do not count the zeros"),
        (1, "3", None, "Here, do not count the zeros"),
        (1, "4", False, "That is too many. A product"),
    ],
)
def test_a_count_is_put_down_to_doubtful_zeros_only_if_they_could_give_it(stage, typed, right, words):
    # 19.8 m has three figures, and 100 s has one, two or three.
    steps = counting_steps(asked("(a - b)/c", {"a": "22.5 m", "b": "2.7 m", "c": "100 s"}))
    result = steps[stage].check(typed)
    assert result.right is right and result.text.startswith(words)


@pytest.mark.parametrize(
    ("number", "place"),
    [
        ("1.25", "2 decimal places"),
        ("1.2", "1 decimal place"),
        ("12", "the units place"),
        ("1.2e2", "the tens"),
        ("1.2e3", "the hundreds"),
        ("1.2e4", "the thousands"),
        ("1.2e5", "the place of 10⁴"),
    ],
)
def test_a_place_is_named_in_words(number, place):
    assert f"So the result is good to {place}, which" in solution(asked("a + b", {"a": number, "b": "0.001"}))


def test_a_result_of_zero_is_given_a_place_and_no_figures():
    assert solution(asked("a - b", {"a": "12", "b": "12.0"})).endswith("To the units place, 0 is 0. Answer: 0")


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "words"),
    [
        ("V = l*w", {"l": "12.52 m", "w": "3.3 m"}, {}, "V = (12.52 m) × (3.3 m) = 41.32 m² A product"),
        (*DENSITY, {}, "b − a = 24.5 mL − 21.2 mL = 3.3 mL A sum"),
        (*DENSITY, {}, "ρ = (25.624 g)/(3.3 mL) = 7.765 g/mL"),
        (*DENSITY, {}, "Here 24.5 mL and 21.2 mL are good to 1 decimal place. So"),
        (*DENSITY, {}, "So the result is good to 1 decimal place, which makes 2 significant figures. ρ"),
        (*DENSITY, {}, "3.3 mL is good to 2 significant figures. So the result keeps 2 significant figures. To 2"),
        (
            "a*b + c",
            {"a": "2.3", "b": "4.15", "c": "1.226"},
            {},
            "figures. Do not round it yet. a·b + c = 9.545 + 1.226",
        ),
        ("2*pi*r", {"r": "1.25 cm"}, {}, "2π × (1.25 cm) = 7.8540 cm"),
        ("2*pi*r", {"r": "1.25 cm"}, {}, "3 significant figures; 2 and π are exact."),
        ("(2 + 3)*r", {"r": "1.25 cm"}, {}, "(2 + 3) × (1.25 cm) = 6.25 cm"),
        ("x^2", {"x": "1.25 cm"}, {}, "Here 1.25 cm is good to 3 significant figures. So"),
        ("n*w", {"n": "3", "w": "5.670 g"}, {"exact": "n"}, "n·w = 3 × (5.670 g) = 17.01 g"),
        ("a + b", {"a": "1.2 m", "b": "30 cm"}, {"exact": "b"}, "1.2 m + 0.3 m = 1.5 m"),
        ("a + b", {"a": "1.2 in", "b": "1 cm"}, {"exact": "b", "unit": "in"}, "1.2 in + 0.393701 in = 1.594 in"),
        ("d/t", {"d": "100. m", "t": "1.20e3 s"}, {}, "(100. m)/(1.20 × 10³ s)"),
        ("x", {"x": "12.0 in"}, {"unit": "cm"}, "x = 12.0 in = 30.48 cm This change of unit is exact"),
        (
            "-log10(c)",
            {"c": "2.5e-4"},
            {},
            "is good to 2 decimal places, which makes 3 significant figures. −log10(c) = 3.6021",
        ),
        ("2*t", {"t": "[4.9, 5.2, 5.0] s"}, {}, "the same place as its readings: 5.0 s. 2·t = 2 × (5.033 s)"),
        ("d/t", {"d": "120 m", "t": "34.56 s"}, {}, "With no point in 120 m, nothing shows"),
        ("a*b", {"a": "2.57", "b": "1.31"}, {"figures": "2"}, "a·b = 2.57 × 1.31 = 3.367 To 2"),
    ],
)
def test_the_working_gives_each_stage_its_sum_its_rule_and_its_figures(formula, inputs, keys, words):
    assert words in solution(asked(formula, inputs, **keys))


def test_the_working_remarks_on_no_input_that_is_plain():
    assert solution(asked(*DENSITY)).startswith("b − a =")


def test_a_change_of_sign_is_no_stage_of_its_own():
    assert "A sum or difference" not in solution(asked("-log10(c)", {"c": "2.5e-4"}))


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "ending"),
    [
        (*DENSITY, {}, "To 2 significant figures, 7.765 g/mL is 7.8 g/mL. Answer: 7.8 g/mL"),
        ("a - b", {"a": "308", "b": "375"}, {}, "−67 has 2 significant figures as it stands. Answer: −67"),
        ("a*b", {"a": "2.5", "b": "2.0"}, {}, "5 is 5.0. The final zero is significant, so it is written. Answer: 5.0"),
        (
            "a*b",
            {"a": "2.5", "b": "1.3"},
            {},
            "3.25 is 3.3. It lies exactly halfway, so rounding the other way is accepted too. Answer: 3.3",
        ),
        ("a - b", {"a": "1.0", "b": "0.96"}, {}, "To 1 decimal place, 0.04 is 0.0. Answer: 0.0"),
        # Two more figures would show 2.450, which looks like a tie.
        ("a*b", {"a": "1.0", "b": "2.4496"}, {}, "2.4496 is 2.4. Answer: 2.4"),
        ("a*b", {"a": "1.0", "b": "2.45041"}, {}, "2.4504 is 2.5. Answer: 2.5"),
        ("a*b", {"a": "1.0", "b": "2.45041"}, {"figures": "2"}, "2.4504 is 2.5. Answer: 2.5"),
        (
            "d/t",
            {"d": "1200 m", "t": "34.56 s"},
            {},
            "If those zeros were measured, it is 34.7 m/s or 34.72 m/s, which is accepted too. Answer: 35 m/s",
        ),
        ("", {"x": "0.003050"}, {"figures": "count"}, "That leaves 3, 0, 5 and 0. Answer: 4"),
        (
            "",
            {"x": "1200"},
            {"figures": "count"},
            "That leaves 1 and 2. If those zeros were measured, it is 3 or 4, which is accepted too. Answer: 2",
        ),
        (*DENSITY, {"figures": "count"}, "So the result keeps 2 significant figures. Answer: 2"),
    ],
)
def test_the_solution_ends_with_the_rounding_and_any_catch_in_it(formula, inputs, keys, ending):
    assert solution(asked(formula, inputs, **keys)).endswith(ending)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "answers"),
    [
        # A star marks a step that is the point of the question.
        (*DENSITY, {}, "3.3 mL, 2*, 7.765 g/mL, 2*, 7.8 g/mL"),
        (*DENSITY, {"figures": "count"}, "3.3 mL, 2*, 7.765 g/mL, 2*"),
        (*DENSITY, {"figures": "3"}, "7.7648 g/mL, 7.76 g/mL*"),
        ("x", {"x": "12.0 in"}, {"unit": "cm"}, "30.48 cm, 30.5 cm"),
        ("x", {"x": "12.0 in"}, {"unit": "cm", "figures": "2"}, "30.48 cm, 3.0 × 10¹ cm*"),
        ("", {"x": "2.4496"}, {"figures": "2"}, "2.4*"),
        ("", {"x": "2.4496"}, {"figures": "count"}, "5*"),
    ],
)
def test_the_steps_ask_for_each_stage_and_then_for_its_figures(formula, inputs, keys, answers):
    steps = steps_for(asked(formula, inputs, **keys))
    assert ", ".join(step.answer + ("*" if step.is_crux else "") for step in steps) == answers


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "asks"),
    [
        (*DENSITY, {}, "What is b − a, in mL?"),
        (*DENSITY, {"figures": "3"}, "What is ρ, in g/mL?"),
        ("a*b", {"a": "2.5", "b": "1.3"}, {"figures": "1"}, "What is the result?"),
    ],
)
def test_a_step_names_what_it_wants_and_its_unit(formula, inputs, keys, asks):
    assert steps_for(asked(formula, inputs, **keys))[0].asks == asks


@pytest.mark.parametrize("keys", [{}, {"figures": "2"}])
def test_a_stage_must_be_right_to_a_tenth_of_its_last_significant_place(keys):
    step = steps_for(asked("a*b", {"a": "2.3", "b": "4.15"}, **keys))[0]  # 9.545
    assert [step.check(typed).right for typed in ("9.554", "9.556")] == [True, False]


def test_the_hints_go_from_a_nudge_to_the_rule_to_these_numbers():
    difference, quotient = counting_steps(asked(*DENSITY))
    assert (difference.hints[0], quotient.hints[0]) == ("Where does each number end?", "How well is each number known?")
    assert difference.hints[2].endswith("are good to 1 decimal place. Unrounded, the result is 3.3 mL.")
    assert steps_for(asked(*DENSITY))[-1].hints[-1] == "Round 7.765 g/mL to 2 significant figures."


def test_a_count_is_hinted_at_by_the_last_rule_or_else_by_how_to_count():
    assert steps_for(asked(*DENSITY, figures="count"))[-1].hints[1].startswith("A product or quotient")
    assert steps_for(asked("", {"x": "0.0350"}, figures="count"))[-1].hints[1].startswith("Zeros at the front")


@pytest.mark.parametrize("typed", ["2 mL", "3.3"])
def test_a_step_that_wants_a_count_does_not_mark_a_measurement(typed):
    result = counting_steps(asked(*DENSITY))[0].check(typed)
    assert (result.right, result.text) == (None, "This step wants a count of figures, like 3.")
