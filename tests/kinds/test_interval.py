"""Expected ends are worked by hand: 4.9³ = 117.649, 5.1³ = 132.651, and exp(1 ± 1.96 × 0.5) = 1.02 and 7.24."""

import csv

import pytest

from tests.support import exercise, read, write
from tutor import TutorError, check, load_set
from tutor.grading.answer_reader import echo, form_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.variants import variant

QUESTIONS = {
    "cube": ("V = x^3", {"x": "5 ± 0.1 cm"}, "min-max"),
    "speed": ("v = D/T", {"D": "100.0 ± 0.5 m", "T": "11.5 ± 0.2 s"}, "min-max"),
    "sine": ("sin(t)", {"t": "90 ± 5 deg"}, "min-max"),
    "flat": ("sin(t)", {"t": "90 ± 5 deg"}, "any"),
    "area": ("A = l*b", {"l": "5.7 ± 0.1 cm", "b": "3.4 ± 0.2 cm"}, "quadrature"),
    "drop": ("a - b", {"a": "1.0 ± 0.3 V", "b": "3.0 ± 0.4 V"}, "quadrature"),
    "growth": ("exp(x)", {"x": "1.0 ± 0.5"}, "monte-carlo"),
    "charge": ("q", {"q": "1.60e-19 C ± 3%"}, "quadrature"),
}
SET = """\
exercises:
  - id: cube
    prompt: A cube has sides of {x}.
    formula: V = x^3
    inputs: {x: 5 ± 0.1 cm}
    parts:
      - {prompt: Estimate the error in its volume., ask: uncertainty}
      - {prompt: What are the true bounds?, ask: interval, method: min-max}
  - id: block
    prompt: A block has sides of {x} and a mass of {m}.
    inputs: {x: 2.0 ± 0.1 cm, m: 64 g}
    ask: interval
    method: min-max
    parts:
      - {prompt: Bound its volume., formula: V = x^3, ask: interval}
      - {prompt: Bound its density., formula: m / V, ask: interval}
  - {id: charge, prompt: Bound it., formula: q, inputs: {q: (1.60 ± 0.05)e-19 C}, ask: interval}
"""


def asked(name):
    formula, inputs, method = QUESTIONS[name]
    return exercise(formula, inputs, ask="interval", method=method)


@pytest.mark.parametrize(
    "typed",
    [
        "117.649 to 132.651",
        "[117.6, 132.7] cm^3",
        "(117.6,132.7) cm3",
        "It is between 117.6 cm^3 and 132.7 cm^3.",
        "117.6 < V < 132.7 cm^3",
        r"$132.7 \geq V \geq 117.6\ \mathrm{cm}^3$",
        "117,6 – 132,7 mL",
        "max = 5.1^3 = 132.651\nmin = 4.9^3 = 117.649",
        "4.9^3 to 5.1^3",
        "118 to 133",
        "117 to 133",
        "1.176 to 1.327 x 10^-4 m^3",
        "0.1176 L to 132.7 mL",
        r"\SIrange{117.6}{132.7}{\cubic\centi\metre}",
        "125.0 +7.7 -7.4 cm^3",
        "125.0 +7.7/-7.4 cm^3",
        "125.0 (-7.4, +7.7) cm^3",
        r"125.0^{+7.7}_{-7.4}\,\text{cm}^3",
        r"1.250_{-0.074}^{+0.077} \times 10^{-4} m^3",
        "125 cm^3 +6.1% -5.9%",
        "125.15 ± 7.50 cm^3",
        "125.0(+77)(-74) cm^3",
        "125 [117.6, 132.7] cm^3",
        "I got 117.6 to 132.7 cm^3, so it agrees with 120",
    ],
)
def test_the_ways_to_type_one_interval(typed):
    result = check(asked("cube"), typed)
    assert result.status == "correct"
    assert check(asked("cube"), echo(form_for(asked("cube")), typed)).read_as == result.read_as


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("speed", "30.6 to 32.0 km/h"),
        ("sine", "0.996 to 1"),
        ("sine", "1.000 +0 -0.004"),
        ("area", "18.2 to 20.6"),
        ("area", "19.4 ± 1.2 cm^2"),
        ("area", "18 to 20"),
        ("drop", "-2.5 - -1.5"),
        ("drop", "-2.5--1.5"),
        ("drop", "[-2.5,-1.5] V"),
        ("growth", "95% CI: [1.02, 7.24]"),
        ("growth", "1.0 to 7.4"),
    ],
)
def test_right_ends(name, typed):
    assert check(asked(name), typed).status == "correct"


@pytest.mark.parametrize(
    ("name", "typed", "slip"),
    [
        ("cube", "117.5 to 132.5", "interval-made-even"),
        ("cube", "125.0 ± 7.5", "interval-made-even"),
        ("cube", "125 +7.4 -7.7", "limits-swapped"),
        ("cube", "110 to 140", "full-range"),
        ("cube", "122.5 to 127.5", "exponent-dropped"),
        ("speed", "8.59 to 8.81", "ends-mispaired"),
        ("speed", "8.55 to 8.85", "input-ignored"),
        ("sine", "0.9962 to 0.9962", "extreme-inside"),
        ("area", "17.9 to 20.9", "other-method"),
        ("area", "18.8 to 20.0", "interval-width"),
        ("growth", "1.65 to 4.48", "interval-width"),
    ],
)
def test_slips(name, typed, slip):
    result = check(asked(name), typed)
    assert (result.marks["uncertainty"], result.diagnoses[0].id) == (False, slip)


@pytest.mark.parametrize(
    ("typed", "words"),
    [("117.6 to 140", "lower end is right"), ("120 to 130", "rounded too far"), ("117.6 to 132.7 cm", "wrong kind")],
)
def test_part_marks(typed, words):
    result = check(asked("cube"), typed)
    assert result.status == "partial" and words in result.feedback


@pytest.mark.parametrize("typed", ["125", "big", "1 to 2 or 3 to 4", "117.6, 125, 132.7", "1e300 to 1e299 km^3", "[,]"])
def test_what_is_no_interval_is_not_counted(typed):
    assert check(asked("cube"), typed).status == "unreadable"


@pytest.mark.parametrize("name", QUESTIONS)
def test_steps_solution_and_fresh_numbers_all_lead_to_a_right_answer(name):
    for question in (asked(name), variant(asked(name), "1")):
        assert all(step.check(step.answer).right for step in steps_for(question))
        assert f"Answer: {question.model_answer}" in as_text(worked(question)).replace("−", "-")


def test_the_zeros_of_a_value_count_as_far_as_its_limits_go():
    box = exercise("s^3", {"s": "8.1 ± 0.3"}, ask="interval", method="min-max")  # 531.4 +61.3 −56.9
    assert [check(box, typed).status for typed in ("530 +60 -55", "500 +60 -55")] == ["correct", "partial"]


def test_with_no_slope_any_method_shows_the_true_extremes():
    assert asked("flat").model_answer == "0.9962 to 1.0000"


def test_an_exact_result_is_refused():
    with pytest.raises(TutorError, match="no width"):
        exercise("2*x", {"x": "3 m"}, ask="interval")


def test_follow_through():
    problems = load_set(write("s.yaml", SET))
    assert check(problems["cube"], "±7.5; 117.649 to 132.651").score == 1
    assert check(problems["cube"], "±7.5; 117.5 to 132.5").score < 1
    # 64/9.0 = 7.11 and 64/7.0 = 9.14
    assert "(b) Correct" in check(problems["block"], "7.0 to 9.0; 7.11 to 9.14").feedback
    assert "(b) Correct" not in check(problems["block"], "6.86 to 9.26; 7.11 to 9.14").feedback


def test_to_moodle_and_back(errbar):
    write("s.yaml", SET)
    assert errbar("verify", "s.yaml")[0] == 0
    errbar("export", "moodle", "s.yaml", "--out", "m.xml", "--variants", "1")
    assert "from {4:NUMERICAL:=117.65:0#Right.~=117.649:" in read("m.xml")
    assert "to {4:NUMERICAL:=1.650:0#Right.~=1.65:" in read("m.xml")
    write("a.csv", "student,cube,charge\ns1,part 1: 7.5; part 2: 117.6; part 3: 132.7,part 1: 1.55; part 2: 1.65\n")
    errbar("grade", "s.yaml", "a.csv", "--out", "g")
    (row,) = csv.DictReader(read("g/grades.csv").lstrip("\ufeff").splitlines())
    assert float(row["total"]) == 3


def test_hundreds_of_digits(course):
    assert check(course["flour-range"], "0 ± 1." + "3" * 400).status == "incorrect"
