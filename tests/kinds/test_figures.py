"""Expected answers are worked by hand from the school rules."""

import pytest

from tests.support import exercise, read, write
from tutor import TutorError, check, load_set, read_measurement
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.study.preference import Preference
from tutor.teaching.variants import variant

SET = """\
exercises:
  - id: two
    prompt: Compare {a} with {b}, each uncertain by 1.
    inputs: {a: 99, b: 100.}
    parts:
      - {prompt: Count the first one's figures., formula: a, ask: figures, figures: count}
      - {prompt: Count the second one's., formula: b, ask: figures, figures: count}
      - {prompt: Give the first ± as a percentage., formula: a, inputs: {a: ± 1}, ask: percent}
      - {prompt: And the second., formula: b, inputs: {b: ± 1}, ask: percent}
  - id: stone
    prompt: A stone of {m} raises the water from {a} to {b}.
    inputs: {m: 25.624 g, a: 21.2 mL, b: 24.5 mL}
    parts:
      - {prompt: Find its volume., formula: V = b - a, ask: figures}
      - {prompt: Find its density., formula: m / V, ask: figures}
  - {id: half, prompt: Halve it., formula: x/2, inputs: {x: 5.00 m}, ask: figures}
"""
AREA = ("l*w", {"l": "12.52 m", "w": "3.2 m"})
CAN = ("a - b", {"a": "375 mL", "b": "308 mL"})
PH = ("-log10(c)", {"c": "2.5e-4 mol/L"})
RING = ("2*pi*r", {"r": "1.25 cm"})
MIXED = ("a*b + c", {"a": "2.3", "b": "4.15", "c": "1.226"})


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="figures", **keys)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "answer"),
    [
        (*CAN, {}, "67 mL"),
        (*AREA, {}, "4.0 × 10¹ m²"),
        (*PH, {}, "3.60"),
        (*RING, {}, "7.85 cm"),
        (*MIXED, {}, "10.8"),
        ("m/(b - a)", {"m": "25.624 g", "a": "21.2 mL", "b": "24.5 mL"}, {}, "7.8 g/mL"),
        ("10^(-p)", {"p": "3.60"}, {}, "2.5 × 10⁻⁴"),
        ("sqrt(A)", {"A": "2.00 m^2"}, {}, "1.41 m"),
        ("a + b", {"a": "1.2 m", "b": "35.27 cm"}, {}, "1.6 m"),
        ("a + b", {"a": "9.5", "b": "0.46"}, {}, "10.0"),
        ("a - b", {"a": "1.0", "b": "0.96"}, {}, "0.0"),
        ("d/t", {"d": "100. m", "t": "34.56 s"}, {}, "2.89 m/s"),
        ("d/t", {"d": "1.00e2 m", "t": "34.56 s"}, {}, "2.89 m/s"),
        ("d/t", {"d": "100 m", "t": "34.56 s"}, {}, "3 m/s"),
        ("n*w", {"n": "3", "w": "5.670 g"}, {"exact": "n"}, "17.01 g"),
        ("n*w", {"n": "20 coins", "w": "5.670 g"}, {"unit": "g"}, "113.4 g"),
        ("x", {"x": "12.0 in"}, {"unit": "cm"}, "30.5 cm"),
        ("T", {"T": "25 °C"}, {"unit": "K"}, "298 K"),
        ("(a + b)/2", {"a": "21.5 °C", "b": "22.25 °C"}, {}, "21.9 °C"),
        ("R*T/p", {"R": "8.314 J/K", "T": "25 °C", "p": "101.3 kPa"}, {"unit": "L"}, "24.5 L"),
        ("w*cos(t)", {"w": "12.50 N", "t": "55 deg"}, {}, "7.2 N"),
        ("2*t", {"t": "[4.9, 5.2, 5.0] s"}, {}, "1.0 × 10¹ s"),
        ("", {"x": "1198 m"}, {"figures": "3"}, "1.20 × 10³ m"),
        ("", {"x": "-0.0024496"}, {"figures": "2"}, "-0.0024"),
        ("", {"x": "0.003050 g"}, {"figures": "count"}, "4"),
        (*AREA, {"figures": "count"}, "2"),
    ],
)
def test_the_rules(formula, inputs, keys, answer):
    question = asked(formula, inputs, **keys)
    assert question.model_answer == answer
    assert all(step.check(step.answer).right for step in steps_for(question))
    assert f"Answer: {answer}" in as_text(worked(question)).replace("−", "-")


@pytest.mark.parametrize(
    ("question", "typed", "score"),
    [
        (CAN, "67", 1),
        (CAN, "0.067 L", 1),
        (CAN, "375 - 308 = 67 mL (2 s.f.)", 1),
        (CAN, "67 g", 0.9),
        (CAN, "67.0 mL", 0.4),
        (CAN, "70", 0.4),
        (CAN, "375 - 308", 0.4),
        (CAN, "68", 0),
        (AREA, "40", 1),
        (AREA, "40. m^2", 1),
        (AREA, "4e1", 0.4),
        (AREA, "40.0", 0.4),
    ],
)
def test_it_marks_the_figures_and_a_wrong_digit_earns_least(question, typed, score):
    assert check(asked(*question), typed).score == score


@pytest.mark.parametrize(
    ("question", "typed", "slip", "words"),
    [
        (CAN, "67.0", "figures-rule-mixed", "in a sum"),
        (AREA, "40.1", "figures-rule-mixed", "in a product"),
        (PH, "3.6", "figures-rule-mixed", "logarithm"),
        (AREA, "40.06", "figures-of-the-best", "most precise"),
        (AREA, "4e1", "zeros-miscounted", "final zero"),
        (RING, "8", "exact-number-counted", "the 2"),
        (MIXED, "10.7", "rounding-slip", "along the way or cutting"),
    ],
)
def test_slips(question, typed, slip, words):
    result = check(asked(*question), typed)
    assert result.diagnoses[0].id == slip and words in result.feedback


def test_doubtful_zeros_are_read_either_way_unless_the_author_settles_them():
    def right(distance):
        question = asked("d/t", {"d": distance, "t": "34.56 s"})
        return [typed for typed in ("30", "35", "34.7", "34.72", "34.722") if check(question, typed).score == 1]

    assert [right(text) for text in ("1200 m", "1.2e3 m", "1200. m")] == [["35", "34.7", "34.72"], ["35"], ["34.72"]]


@pytest.mark.parametrize("text", ["100. m", "1.00 × 10² m", "1.2 × 10³ m", "1200 m"])
def test_a_number_is_shown_with_the_figures_that_it_has(text):
    assert str(read_measurement(text)) == text


def test_a_tie_goes_either_way():
    assert [check(asked("", {"x": "2.45"}, figures="2"), typed).score for typed in ("2.4", "2.5")] == [1, 1]


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "fix"),
    [
        ("2*x", {"x": "3"}, {"exact": "x"}, "Every input is exact"),
        ("2*x", {"x": "3"}, {"exact": "y"}, "not an input"),
        ("x", {"x": "3"}, {"figures": "0"}, "from 1 to 12"),
        ("x", {"x": "0"}, {"figures": "2"}, "is zero"),
        ("3.1*(a - b)", {"a": "1.0", "b": "0.96"}, {}, "no significant figures"),
    ],
)
def test_a_question_with_no_answer_is_refused(formula, inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        asked(formula, inputs, **keys)


def test_counting_and_follow_through():
    problems = load_set(write("s.yaml", SET))
    assert check(problems["two"], "2; three sig figs; 1.00%; 1.00%").score == 1
    assert check(problems["two.b"], "1").diagnoses[0].id == "zeros-miscounted"
    # 25.624/3.30 = 7.76 and 25.624/4.3 = 6.0
    assert check(problems["stone"], "3.30; 7.76").score == 0.7
    assert check(problems["stone"], "4.3; 6.0").score == 0.5
    assert check(problems["stone"], "3.3; 7.76").score == 0.7


def test_fresh_numbers_keep_the_figures_that_a_difference_loses():
    question = asked("a - b", {"a": {"value": "375 mL", "range": ["310", "450"]}, "b": "308 mL"})
    answers = {variant(question, str(seed)).model_answer for seed in range(12)}
    assert len(answers) > 3 and {len(answer) for answer in answers} == {len("67 mL")}


def test_moodle_tells_a_final_zero(errbar):
    write("s.yaml", SET)
    assert errbar("verify", "s.yaml")[0] == 0
    errbar("export", "moodle", "s.yaml", "--out", "m.xml", "--variants", "1")
    assert "SHORTANSWER:=2.50#" in read("m.xml") and "=2.5#" not in read("m.xml")


@pytest.mark.parametrize(("answer", "is_told"), [("3 m/s", False), ("2.89 m/s", True)])
def test_only_one_who_counts_doubtful_zeros_is_told_of_them(answer, is_told):
    result = check(asked("d/t", {"d": "100 m", "t": "34.56 s"}), answer)
    assert result.status == "correct" and ("You counted the zeros" in result.feedback) is is_told


@pytest.mark.parametrize(
    ("question", "keys", "words"),
    [
        (CAN, {}, "Give the value in mL, to the right number of significant figures."),
        (CAN, {"figures": "1"}, "Give the value in mL, to 1 significant figure."),
        (CAN, {"figures": "12"}, "Give the value in mL, to 12 significant figures."),
        (CAN, {"figures": "Count"}, "Give the number of significant figures that the result should have."),
        (("", {"x": "2.50 m"}), {"figures": "count"}, "Give the number of significant figures that it has."),
        (MIXED, {"exact": "a, b"}, "of significant figures. Take the 2.3 and 4.15 as exact."),
        (MIXED, {"exact": ["a", "b"], "hide": "b"}, "of significant figures. Take the 2.3 as exact."),
    ],
)
def test_the_question_says_how_many_figures_and_what_is_exact(question, keys, words):
    question = asked(*question, **keys)
    assert question.kind.instruction(question).endswith(words)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "fix"),
    [
        ("x", {"x": "3"}, {"figures": "13"}, "from 1 to 12"),
        ("x", {"x": "3"}, {"figures": "many"}, "from 1 to 12"),
        ("x", {"x": "1.234567890123"}, {}, "would have 13 figures"),
        ("a - b", {"a": "1.0", "b": "0.96"}, {"figures": "count"}, "no figures to count"),
        ("", {"a": "1.0", "b": "0.96"}, {}, "formula"),
    ],
)
def test_a_question_beyond_the_limits_is_refused(formula, inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        asked(formula, inputs, **keys)


def test_twelve_figures_are_the_most():
    assert asked("x", {"x": "1.23456789012"}).model_answer == "1.23456789012"


@pytest.mark.parametrize(("typed", "score"), [("2", 1), ("3", 1), ("four s.f.", 1), ("1", 0), ("5", 0), ("2.05", 0)])
def test_a_count_may_take_in_doubtful_zeros_and_must_be_exact(typed, score):
    assert check(asked("", {"x": "1200 g"}, figures="count"), typed).score == score


def test_an_authors_weights_replace_the_usual_ones():
    weights = {"value": "0.5", "uncertainty": "0", "unit": "0.25", "presentation": "0.25"}
    assert check(asked(*CAN, weights=weights), "67.0 mL").score == 0.75


@pytest.mark.parametrize(
    ("fresh", "is_kept"),
    [
        ({"a": "2.7", "b": "1.37"}, True),  # 3.699
        ({"a": "2.7", "b": "1.4"}, False),  # an input has other figures
        ({"a": "2.9", "b": "1.37"}, False),  # 4.0 has a final zero
        ({"a": "2.0", "b": "1.35"}, False),  # 2.7 needs no rounding
        ({"a": "270", "b": "1.37"}, False),  # a zero is in doubt
    ],
)
def test_fresh_numbers_keep_whatever_the_catch_is(fresh, is_kept):
    written = asked("a*b", {"a": "2.3", "b": "1.37"})  # 3.151
    assert written.kind.keeps_point(written, asked("a*b", fresh)) is is_kept


def test_fresh_numbers_leave_an_exact_input_alone():
    question = asked("n*w", {"n": "12", "w": "5.671 g"}, exact="n")
    fresh = [variant(question, str(seed)).model.inputs for seed in range(3)]
    assert {inputs["n"].value for inputs in fresh} == {12} and {inputs["w"].value for inputs in fresh} != {5.671}


@pytest.mark.parametrize(
    ("given", "shown", "answers"),
    [
        ({"value": "3 cm", "resolution": "0.01 cm", "scale": "vernier"}, "3.00 cm", ["3.70"]),
        ({"value": "3.0 V", "scale": "digital"}, "3.0 V", ["3.7"]),
        ({"value": "300 V", "scale": "digital"}, "3.00 × 10² V", ["370"]),
        ({"value": "300 g", "resolution": "10 g", "scale": "digital"}, "300 g", ["400", "370"]),
        ({"value": "3.00 cm", "resolution": "0.1 mm"}, "3.00 cm", ["3.70"]),
        ({"readings": "[2.9, 3.1] cm", "resolution": "1 mm"}, "3.0 cm", ["3.7"]),
    ],
)
def test_a_number_from_an_instrument_has_the_figures_that_it_shows(given, shown, answers):
    question = asked("1.234*x", {"x": given})
    assert [typed for typed in ("3.7", "3.70", "3.702", "400", "370") if check(question, typed).score == 1] == answers
    assert f"1.234 × ({shown})" in as_text(worked(question))
    for each in (question, variant(question, "1")):
        assert all(step.check(step.answer).right for step in steps_for(each))


def test_a_part_inherits_the_exact_inputs_that_it_uses():
    parts = [{"prompt": "Weigh them all.", "formula": "sheets*w"}]
    group = exercise("", {"sheets": "3", "w": "5.670 g"}, ask="figures", exact="sheets", parts=parts)
    assert check(group, "17.01 g").score == 1


def test_a_wrong_digit_is_no_near_miss():
    assert not check(asked(*RING), "7.87").near_miss


def test_a_students_own_rounding_rule_leaves_the_question_as_it_is():
    question = asked(*RING)
    assert Preference(rounding="two").applied(question).policy == question.policy
