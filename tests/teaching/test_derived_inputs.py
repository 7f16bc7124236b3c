"""Exercises whose inputs have an instrument, a certificate, a count or several results. Keys were worked by hand."""

import re
from decimal import Decimal

import pytest

from tests.support import exercise
from tests.teaching.calculator import is_what_is_printed, sums_in
from tutor import check
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution, worked
from tutor.teaching.solutions.statement import statement
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.variants import variant

INPUTS = {
    "meter": {"value": "1.234 V", "tolerance": "0.5% + 2 digits"},
    "dial": {"value": "2.4 V", "resolution": "0.2 V"},
    "flask": {"value": "100.0 mL", "tolerance": "0.1 mL", "distribution": "triangular", "resolution": "0.1"},
    "readings": {"readings": ["12.35", "12.40", "12.30", "12.45"], "unit": "mm", "resolution": "0.05 mm"},
    "identical": {"readings": ["5.0", "5.0", "5.0"], "unit": "s", "resolution": "0.1"},
    "certificate": {"value": "50.000 ± 0.046 g", "k": "2", "dof": "9"},
    "percentage": {"value": "50.0 g ± 1%", "k": "2", "resolution": "100 mg"},
    "count": {"value": "850", "distribution": "poisson"},
    "results": {"results": ["11.2 ± 0.7 Ω", "12.1 ± 0.3 Ω", "0.0118 ± 0.0004 kΩ"]},
}
POLICIES = [
    {},
    {"instrument": "uniform"},
    {"instrument": "full", "method": "max-error"},
    {"instrument": "uniform", "coverage": "95", "method": "one-at-a-time"},
    {"instrument": "uniform", "coverage": "limits", "method": "min-max"},
    {"instrument": "uniform", "method": "monte-carlo", "trials": "500"},
]


def text_of(document):
    return " ".join(as_text(document, 300).split())


@pytest.mark.parametrize("policy", POLICIES, ids=str)
@pytest.mark.parametrize("name", INPUTS)
def test_the_working_the_steps_and_fresh_numbers_hold(name, policy):
    written = exercise("y = c*x^2", {"x": INPUTS[name], "c": "3.000 ± 0.004"}, **policy)
    fresh = variant(written, "1")
    assert fresh.inputs["x"].makeup.evidence.settings == written.inputs["x"].makeup.evidence.settings
    for question in (written, fresh):
        assert check(question, question.model_answer).status == "correct"
        assert check(question, "7 ± 3").status != "correct"
        for line in re.split(r"\n| {2,}", as_text(worked(question), 300)):
            assert all(is_what_is_printed(*pair) for pair in sums_in(line.strip())), line
        assert all(step.check(step.answer).right for step in steps_for(question))
    assert solution(written)


@pytest.mark.parametrize(
    ("name", "policy", "shown", "answer"),
    [
        ("meter", {}, "x = 1.234 V (tolerance 0.5% of the reading + 2 digits)", "1.234 ± 0.008 V"),
        ("dial", {}, "For a resolution use half the step.", "2.4 ± 0.1 V"),
        ("dial", {"instrument": "uniform"}, "the step over √12", "2.400 ± 0.058 V"),
        ("readings", {}, "12.35, 12.40, 12.30, 12.45 mm (resolution 0.05 mm)", "12.375 ± 0.041 mm"),
        ("readings", {"method": "max-error"}, "Add the sources of error in one input outright", "12.375 ± 0.057 mm"),
        ("certificate", {}, "50.000 ± 0.046 g (expanded with k = 2; 9 degrees of freedom)", "50.000 ± 0.023 g"),
        ("count", {}, "x = 850 (a count)", "850 ± 29"),
        ("results", {}, "11.2 ± 0.7 Ω, 12.1 ± 0.3 Ω and 0.0118 ± 0.0004 kΩ (results", "11.91 ± 0.23 Ω"),
    ],
)
def test_a_question_shows_the_raw_data_alone(name, policy, shown, answer):
    question = exercise("x", {"x": INPUTS[name]}, **policy)
    text = text_of(statement(question))
    assert shown in text
    assert f"± {answer.split()[2]} " not in text
    assert check(question, answer).status == "correct"


def test_the_solution_shows_how_the_uncertainty_arose():
    text = text_of(worked(exercise("x", {"x": INPUTS["meter"] | {"resolution": "1 mV"}}, instrument="uniform")))
    for line in ("0.5% × 1.234 + 2 × 0.001 = 0.00817 V", "0.00817/√3 = 0.00472 V", "0.001/2 = 5 × 10⁻⁴ V"):
        assert line in text


def test_fresh_readings_stay_on_the_scale():
    written = exercise("x", {"x": INPUTS["readings"]})
    for seed in "abc":
        readings = variant(written, seed).inputs["x"].raw.readings
        assert readings != written.inputs["x"].raw.readings
        assert not any(reading % Decimal("0.05") for reading in readings.digits)


def test_a_part_may_have_its_own_rule():
    parts = [{"prompt": "a"}, {"prompt": "b", "instrument": "full"}, {"prompt": "c", "inputs": {"x": "± 0.3 V"}}]
    group = exercise("x", {"x": INPUTS["dial"]}, parts=parts)
    for whole in (group, group.with_numbers({"x": "2.6 V"})):
        assert [part.propagated.uncertainty for part in whole.parts] == pytest.approx([0.1, 0.2, 0.3])


def test_a_statistic_is_of_the_readings_alone():
    assert check(exercise("x", {"x": INPUTS["readings"]}, ask="sem"), "0.0323 mm").status == "correct"


def test_a_standard_error_is_not_called_a_hard_limit():
    question = exercise("y = a*t", {"a": "2.0 ± 0.1", "t": "[9, 10, 11]"}, coverage="limits", compare="full")
    text = text_of(solution(question))
    assert "hard limit" not in text
    assert "Each ± here is a limit" not in text


def test_a_right_standard_error_does_not_excuse_leaving_out_the_instrument():
    parts = [{"prompt": "a", "ask": "mean"}, {"prompt": "b", "ask": "sem"}, {"prompt": "c"}]
    group = exercise("x", {"x": INPUTS["readings"]}, parts=parts)
    assert check(group, "12.375; 0.0323; 12.375 ± 0.041 mm").status == "correct"
    assert check(group, "12.375; 0.0323; 12.375 ± 0.032 mm").status == "partial"
    assert check(group, "12.45; 0.05; 12.45 ± 0.06 mm").status != "correct"
