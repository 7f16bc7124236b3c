"""A line of a solution, step or hint follows from what the student has been shown. The numbers were worked by hand."""

import pytest

from tests.support import exercise
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import ErrorBars, Table
from tutor.teaching.solutions.solution import worked
from tutor.teaching.steps.sequence import hints_for, steps_for

TITRATION = {"Vi": "0.45 ± 0.05 mL", "Vf": "22.10 ± 0.05 mL", "expected": "21.50 ± 0.02 mL"}
RATIO = {"a": "20.0 ± 0.2 cm", "b": "10.0 ± 0.1 cm"}


def working(question):
    return " ".join(as_text(worked(question), 200).split())


def steps_text(question):
    return " ".join(text for step in steps_for(question) for text in (step.question, *step.ladder))


def only(question, kind):
    (block,) = [block for block in worked(question) if isinstance(block, kind)]
    return block


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "line"),
    [
        ("", {"a": "99.1 ± 0.4 °C", "b": "373.15 K"}, {"ask": "discrepancy"}, "u(d) = u(a) = 0.4 °C"),
        ("v = 2*pi*f*r", {"f": "45 ± 1 rpm", "r": "15 cm"}, {"unit": "m/s"}, "((1 s⁻¹)/(60 rpm)) = 0.75 s⁻¹"),
        ("y = T", {"T": "98.6 ± 0.4 °F"}, {"unit": "K"}, "(98.6 + 459.67)/1.8 = 310.15 K"),
        ("E = p*V", {"p": "100 ± 1 kPa", "V": "2.0 ± 0.1 L"}, {"unit": "J"}, "kPa·L, which is the same as J"),
        ("q = atan2(y, x)", {"x": "3.0 ± 0.1 N", "y": "4.0 ± 0.2 N"}, {"unit": "deg"}, "multiply by 180/π"),
        ("y = d", {"d": "[1, 2, 3] mm"}, {}, "sum of squares = 1² + 0² + 1² = 2"),
        ("y = d", {"d": "[1, 2, 3] mm"}, {"coverage": "95"}, "Student's t for 3 readings"),
        ("q = a/b", RATIO, {"correlations": {"a, b": "0.7"}}, "The product rule is for independent errors"),
    ],
)
def test_a_working_says(formula, inputs, keys, line):
    assert line in working(exercise(formula, inputs, **keys))


def test_kelvin_for_celsius_is_no_arithmetic():
    question = exercise("rise = T2 - T1", {"T1": "293.2 ± 0.2 K", "T2": "45.5 ± 0.5 °C"}, unit="K")
    assert "Work out √(0.2² + 0.5²)." in hints_for(question)
    assert "Work out 0.5 °C" not in steps_text(question)


def test_a_padded_answer_is_not_called_rounded():
    assert working(exercise("V = r^3", {"r": "10.0 ± 0.1 mm"}, ask="percent")).endswith("= 3% Answer: 3.0%")


def test_a_table_has_the_same_figures_throughout(course):
    assert [row[1] for row in only(course["table-top"], Table).rows] == [
        "0.07/96.12 = 0.07283%",
        "0.07/25.04 = 0.2796%",
    ]


def test_levelling_stops_at_a_recurring_decimal():
    question = exercise("y = a^2*b", {"a": "3000 ± 50", "b": "12.0 ± 0.2"})
    assert max(len(row[-1]) for row in only(question, Table).rows) <= len("3.3333%")


def test_an_earlier_part_goes_by_its_name():
    parts = [
        {"prompt": "The titre?", "formula": "V = Vf - Vi"},
        {"prompt": "As expected?", "formula": "D = V - expected", "ask": "agree"},
    ]
    question = exercise("", TITRATION, parts=parts).questions[1]
    assert [bar.label for bar in only(question, ErrorBars).bars] == ["V", "expected"]
    assert steps_for(question)[0].asks.startswith("Put in V = Vf − Vi from part a")


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("balloon", "Work out 0.01/0.85. That gives 1.176%."),
        ("heating-water", "Work out √(0.3² + 0.3²). That gives 0.4243 °C."),
        ("journey", "(60 min/h). That gives 165 min."),
        ("pendulum-period", "Work out √(0.02008/5). That gives 0.0634 s."),
    ],
)
def test_a_hint_says_where_its_numbers_come_from(course, name, source):
    assert source in " ".join(hints_for(course[name]))


def test_hints_pass_over_a_stage_with_no_arithmetic():
    question = exercise("y = 1 - a/b", {"a": "30 ± 3", "b": "100 ± 1"})
    assert "Work out 0.3 × √((3/30)² + (1/100)²)." in hints_for(question)


@pytest.mark.parametrize(("formula", "keys"), [("y = a + a + b", {}), ("y = a/b", {"correlations": {"a, b": "0.7"}})])
def test_slopes_are_a_right_choice_where_the_steps_use_them(formula, keys):
    rule = steps_for(exercise(formula, RATIO, **keys))[0]
    assert rule.check("d").right
    assert rule.done.endswith("so use slopes.")


def test_a_half_width_is_brought_to_95_percent_in_the_hints_too():
    inputs = {"a": "10.0 ± 0.4 m", "b": {"value": "2.0 ± 0.1 m", "distribution": "uniform"}}
    assert "Then multiply by 1.96" in steps_text(exercise("y = a - b", inputs, coverage="95"))


def test_agreement_states_the_rule_for_readings():
    question = exercise("", {"a": "[9.78, 9.85, 9.70]", "b": "9.81"}, ask="agree", readings="half-range")
    assert "For readings use half the range." in question.instruction
