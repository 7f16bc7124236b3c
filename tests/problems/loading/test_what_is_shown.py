"""A question shows all that is needed, nothing that gives it away, and no key goes unheeded."""

import json

import pytest

from tests.support import exercise, write
from tutor import TutorError, check
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.variants import variant

CUBE = {"x": "30.0 ± 0.1 cm"}
FALL = {"t": "1.20 ± 0.05 s", "g": "9.81 ± 0.01 m/s^2"}


def shown(question):
    return " ".join(as_text(whole_statement(question), 200).split())


def warnings(errbar, **keys):
    write("s.yaml", json.dumps({"exercises": [{"id": "x", "prompt": "Find it.", **keys}]}, indent=1))
    report = json.loads(errbar("verify", "s.yaml", "--json")[1])
    assert report["errors"] == []
    return [found["message"] for found in report["warnings"] if found["code"] in ("ignored-key", "given-away")]


def test_a_part_inherits_what_is_asked():
    parts = [{"prompt": "Volume?", "formula": "V = x^3"}, {"prompt": "Face?", "formula": "A = x^2", "ask": "value"}]
    assert check(exercise("", CUBE, ask="percent", parts=parts), "1.0%; 900 cm^2").score == 1


def test_but_not_in_an_assignment_that_was_handed_out_before_it_did():
    data = {"id": "x", "prompt": "?", "inputs": CUBE, "ask": "percent", "parts": [{"prompt": "?", "formula": "x^3"}]}
    problems = set_from_data({"set": {"exercises": [data]}}, "set", first_edition=True)
    assert check(problems["x.a"], "27000 ± 270 cm^3").score == 1


def test_a_part_that_cannot_be_asked_so_still_opens(errbar):
    keys = {"inputs": CUBE, "ask": "dominant", "parts": [{"prompt": "?", "formula": "x^3"}]}
    assert warnings(errbar, **keys) == ["'ask' has no effect here: no part takes it up."]


def test_a_parts_changed_input_is_shown_though_the_group_shows_the_old_one():
    parts = [{"prompt": "Find V."}, {"prompt": "Again, with a worse ruler.", "inputs": {"x": "± 0.5 cm"}}]
    assert "worse ruler. • x = 30.0 ± 0.5 cm" in shown(exercise("V = x^3", CUBE, prompt="An edge is {x}.", parts=parts))


def test_a_parts_own_formula_is_shown_though_the_group_shows_another():
    parts = [{"prompt": "Find V."}, {"prompt": "And a face?", "formula": "A = x^2"}]
    text = shown(exercise("V = x^3", CUBE, prompt="An edge is {x}, and {formula}.", parts=parts))
    assert (text.count("V = x³"), text.count("A = x²")) == (1, 1)


def test_an_uncertainty_that_is_the_answer_is_not_printed(errbar):
    keys = {"formula": "U = V", "inputs": {"V": "4.52 ± 0.01 V"}, "ask": "uncertainty"}
    assert "0.01" not in shown(exercise(**keys))
    assert "is not printed" in warnings(errbar, **keys)[0]
    assert "prints its own answer" in warnings(errbar, **keys, prompt="It reads {V}.")[0]


@pytest.mark.parametrize(
    ("spec", "keys", "answer"),
    [
        ("120 ± 2 mmHg", {"ask": "percent"}, "1.7%"),
        ("65 kg ± 3%", {"ask": "uncertainty"}, "2 kg"),
        ({"resolution": "1 mm"}, {"ask": "uncertainty", "instrument": "uniform"}, "0.29 mm"),
        ("[1.0, 1.2, 1.4] s", {}, "1.2 ± 0.1 s"),
    ],
)
def test_one_input_needs_no_formula(spec, keys, answer):
    assert check(exercise("", {"p": spec}, **keys), answer).score == 1


def test_hidden_things_are_not_shown_and_do_not_vary():
    question = exercise("h = g*t^2/2", FALL, hide=["formula", "method", "g"], method="max-error")
    assert shown(question).startswith("Find it. • t = 1.20 ± 0.05 s Give value ± uncertainty in m. Round")
    assert variant(question, "a").inputs["g"].text == question.inputs["g"].text
    assert variant(question, "a").inputs["t"].text != question.inputs["t"].text


def test_a_hidden_method_is_not_said_to_have_been_asked_for():
    question = exercise("a + b", {"a": "10 ± 3", "b": "20 ± 4"}, hide="method")
    assert "asks for" not in check(question, "30 ± 7").feedback


@pytest.mark.parametrize(
    ("keys", "message"),
    [({"hide": "fromula"}, "Did you mean 'formula'"), ({"hide": "g", "prompt": "{g}"}, "prompt shows")],
)
def test_what_cannot_be_hidden(keys, message):
    with pytest.raises(TutorError, match=message):
        exercise("g*t", FALL, **keys)


@pytest.mark.parametrize(("keys", "earns"), [({}, True), ({"carry_forward": "no"}, False)])
def test_carrying_forward_can_be_turned_off(keys, earns):
    question = exercise("D/T", {"D": "100.00 ± 0.05 m", "T": "11.52 ± 0.08 s"}, **keys)
    assert check(question, "868 ± 6 m/s").marks["uncertainty"] is earns


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"within": "3"}, "within"),
        ({"trials": "1000"}, "trials"),
        ({"ask": "value", "choices": ["a", "b"]}, "choices"),
        ({"ask": "dominant", "rounding": "one"}, "rounding"),
        ({"inputs": FALL | {"t": {"value": FALL["t"], "rule": "sd"}}}, "rule"),
        ({"inputs": FALL | {"t": {"value": FALL["t"], "words": ["delay"]}}}, "words"),
        ({"inputs": FALL | {"t": {"value": FALL["t"], "range": ["1", "2"], "vary": "no"}}}, "range"),
        ({"unit": "cm/s", "parts": [{"prompt": "?"}, {"prompt": "?", "formula": "t^2", "within": "1"}]}, "within"),
        ({"parts": [{"prompt": "?", "formula": "t^2*g"}]}, "formula"),
    ],
)
def test_a_key_with_no_effect_is_reported(errbar, keys, key):
    (message,) = warnings(errbar, **{"formula": "g*t", "inputs": FALL} | keys)
    assert message.startswith(f"'{key}' has no effect")


THROW = {
    "v": "250 ± 1 ft/s",
    "theta": "60 ± 1°",
    "r": "2.0 ± 0.001 ft",
    "w": {"value": "3 ± 0.001 ft", "words": ["bore"]},
}


@pytest.mark.parametrize(
    ("typed", "read_as"),
    [
        ("the angle of elevation", "θ"), ("Angle, because cos is steep", "θ"), ("the speed", "v"), ("velocity", "v"),
        ("the inner radius", "r"), ("reduce u(r)", "r"), ("the bore", "w"), ("the width", "w"),
        ("not the angle", None), ("speed and angle", None), ("the length", None),
    ],
)  # fmt: skip
def test_the_dominant_input_in_words(typed, read_as):
    prompt = "At {v} and {theta}, with an inner radius of {r}, from a tube {w} wide."
    assert check(exercise("v*cos(theta)*r*w", THROW, prompt=prompt, ask="dominant"), typed).read_as == read_as


def test_a_part_inherits_only_the_settings_that_fit_it():
    parts = [
        {"prompt": "?", "formula": "f = x^n"},
        {"prompt": "?", "formula": "g = x * y"},
        {"prompt": "?", "expression": "2 * x"},
        {"prompt": "?", "expression": "2 * z"},
    ]
    group = exercise("", {}, ask="formula", exact=["n"], symbols=["x", "y"], parts=parts)
    answers = ["u(f)/f = n u(x)/x", "u(g)/g = sqrt((u(x)/x)^2 + (u(y)/y)^2)", "x + x", "z + z"]
    assert [check(part, answer).score for part, answer in zip(group.parts, answers, strict=True)] == [1] * 4
    assert "x and y" in group.parts[2].instruction


def test_an_exact_input_of_one_part_stays_exact_in_those_that_use_it():
    parts = [
        {"prompt": "?", "formula": "w = m / n", "inputs": {"n": "8"}},
        {"prompt": "?", "formula": "m + m"},
        {"prompt": "?", "formula": "w * m"},
    ]
    group = exercise("", {"m": "10.00 g"}, ask="figures", exact="n", parts=parts)
    assert check(group, "1.250 g; 20.00 g; 12.50 g^2").score == 1


def test_an_inherited_name_that_no_part_has_is_still_refused():
    with pytest.raises(TutorError, match="'q' is not in the formula"):
        exercise("", {}, ask="formula", exact=["q"], parts=[{"prompt": "?", "formula": "f = x^n"}])


def test_a_setting_that_no_part_takes_up_is_reported(errbar):
    found = warnings(errbar, ask="formula", symbols=["x"], parts=[{"prompt": "?", "formula": "f = x^2"}])
    assert found == ["'symbols' has no effect here: no part takes it up."]


@pytest.mark.parametrize(("ask", "count"), [("value", 1), ("formula", 1), ("dominant", 1), ("percent", 0)])
def test_expand_on_a_kind_that_does_not_is_reported(errbar, ask, count):
    assert len(warnings(errbar, formula="v = g * t", inputs=FALL, ask=ask, expand="2")) == count


@pytest.mark.parametrize(
    ("keys", "count"),
    [({}, 1), ({"prompt": "Find {formula}."}, 0), ({"prompt": "Find y = ab."}, 0), ({"hide": "formula"}, 0)],
)
def test_bare_numbers_need_their_formula_on_paper(errbar, keys, count):
    data = {"id": "x", "prompt": "Take a = {a}.", "formula": "a * b", "inputs": {"a": "2 ± 1", "b": "3"}, **keys}
    write("s.yaml", json.dumps({"exercises": [data]}))
    assert errbar("verify", "s.yaml", "--json")[1].count("formula-not-shown") == count


def test_figures_get_fresh_numbers_but_what_is_exact_stays():
    written = exercise("m / n", {"m": "243. g", "n": "50"}, ask="figures", exact="n")
    fresh = [variant(written, str(seed)).numbers for seed in range(6)]
    assert {numbers["n"] for numbers in fresh} == {"50"}
    assert len({numbers["m"] for numbers in fresh}) > 2


@pytest.mark.parametrize(
    ("typed", "letter"),
    [(r"$\frac{a+b}{c}$", "a"), (r"\frac{a+b}{c}", "a"), (r"a + \frac{b}{c}", "b"), ("$|x|$", "c"), ("x - 1", "d")],
)
def test_a_choice_may_be_typed_as_its_latex(typed, letter):
    choices = [r"$\frac{a+b}{c}$", r"$a + \frac{b}{c}$", "$|x|$", "$x - 1$"]
    assert check(exercise("", {}, choices=choices, correct=letter), typed).score == 1


def test_a_range_on_a_parts_own_input_is_reported(errbar):
    part = {"prompt": "?", "formula": "x * y", "inputs": {"y": {"value": "2.0 ± 0.1 m", "range": ["1", "3"]}}}
    (found,) = warnings(errbar, inputs=CUBE, parts=[part])
    assert "Move y up" in found
