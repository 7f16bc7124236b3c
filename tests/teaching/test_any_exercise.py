"""Whatever an instructor writes, everything derived from it works with nothing authored."""

import json
import random

import pytest

from tests.support import random_formula
from tutor import TutorError, check
from tutor.classroom.exports.moodle_xml import moodle_xml
from tutor.lab.exercise_sheets import sheet_of
from tutor.lab.sheet_report import sheet_report
from tutor.measurement.rounding import ROUNDING_RULES
from tutor.problems.loading.set_loader import set_from_data
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_latex
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant

PLAIN = [
    "2.5 ± 0.1",
    "0.80 ± 0.02",
    "-1.5 ± 0.3",
    "0 ± 0.1",
    "3",
    "1.2 ± 5%",
    "0.5 ± 0.6",
    "[1.1, 1.3, 1.2, 1.5, 1.0]",
    "30 ± 2 deg",
    "[2, 2]",
]
PLAIN += [{"value": "2.0 ± 0.2", "distribution": shape} for shape in ("uniform", "t(5)")]
WITH_UNITS = [
    "20.0 ± 0.5 °C",
    "1.250 m ± 2 mm",
    "(6.0 ± 0.2)e23 1/mol",
    "(1.6 ± 0.1)e-19 C",
    "(63 ± 4) %",
    "± 4%",
    "15000 ± 3000 km",
    "9.81 m/s^2",
]
FORMULAS = [
    "a",
    "a*b",
    "a/b^2",
    "a - b",
    "2*a + 3*b",
    "a*sqrt(b)/c",
    "a*ln(b)",
    "a/a",
    "(a - b)/c",
    "a*b/(a + b)",
    "-a*b",
]


def random_set(chance):
    units = chance.random() < 0.5
    formula = chance.choice(FORMULAS) if units else random_formula(chance, depth=2)
    pool = chance.sample(WITH_UNITS, 2) + PLAIN[:1] if units else PLAIN
    data = {
        "id": "x",
        "prompt": "Find it.",
        "formula": formula,
        "inputs": {name: chance.choice(pool) for name in "abc"},
        "method": chance.choice([*METHODS, "any"]),
        "coverage": chance.choice(["standard", "standard", "95", "limits"]),
        "rounding": chance.choice([*ROUNDING_RULES, "one-up", "two-up"]),
        "ask": chance.choice(
            ["measurement"] * 5 + ["uncertainty", "percent", "value", "dominant", "agree", "largest-method", "report"]
        ),
        "correlations": {"a, b": "0.5"} if chance.random() < 0.15 else "",
    }
    try:
        return data, set_from_data({"set": {"exercises": [data]}}, "set")
    except TutorError:
        return random_set(chance)


def try_everything(problems):
    written = problems["x"]
    for question in (written, variant(written, "1")):
        assert check(question, question.model_answer).status == "correct", question.model_answer
    for wrong in ("1.23 ± 0.45", "7 ± 3%", "0.3"):
        json.dumps(check(written, wrong).to_dict(), allow_nan=False)
    for step in (*steps_for(written, slopes=False), *steps_for(written, slopes=True)):
        assert step.check(step.answer).right, (step.question, step.answer)
        step.check("a*u(a)")
    document = solution(written)
    assert all([hints_for(written), as_text(document), as_html(document), as_latex(document), moodle_xml(problems, 1)])
    sheet = sheet_of(written, written.propagated.method)
    found = sheet.analysis()
    assert found.model.value == pytest.approx(written.model.value)
    assert as_text(sheet_report(sheet, found))


@pytest.mark.parametrize("seed", range(60))
def test_a_random_exercise(seed):
    try_everything(random_set(random.Random(seed))[1])
