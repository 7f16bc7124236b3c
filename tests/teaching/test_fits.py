"""Fits as exercises. The expected numbers are worked by hand, or by numpy's polyfit."""

import re

import numpy as np
import pytest

from tests.support import exercise
from tutor.grading.grader import check
from tutor.problems.loading.set_loader import set_from_data
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.variants import variant

SPRING = {"x": "[1, 2, 3, 4, 5, 6] N", "y": "[12.1, 14.3, 15.9, 18.4, 20.1, 21.9] cm"}
BARS = {**SPRING, "y_uncertainty": "0.5 cm"}
RINGS = {"x": "[1, 2, 3, 4, 5, 6, 7]", "y": "[0.26, 0.45, 0.72, 0.90, 1.17, 1.38, 1.62] ± 0.10 cm^2", "show": "graph"}
SENSOR = {"x": "[1, 2, 3, 4, 5, 6] V", "y": "[8, 15, 23, 29, 37, 44] ± 5 mA", "lines": "worst"}
COLUMNS = {"L": "[0.400, 0.600, 0.800, 1.000, 1.200] m", "T": "[1.26, 1.55, 1.80, 2.01, 2.20] ± 0.03 s"}
PENDULUM = {"x": "L", "y": "T^2", "columns": COLUMNS, "lines": "worst"}
DECAY = {"x": "[0, 1, 2, 3, 4] s", "y": "[10.1, 6.0, 3.7, 2.2, 1.4] V", "model": "A*exp(-x/m)"}
FITS = [SPRING, BARS, RINGS, SENSOR, PENDULUM, DECAY, {**BARS, "through": "origin"}, {**SPRING, "show": "graph"},
        {**SENSOR, "through": "origin"}, {**BARS, "x_uncertainty": "0.1 N"}]  # fmt: skip


def fitted(formula, fit, inputs=None, **keys):
    return exercise(formula, inputs, fit=dict(fit), **keys)


def shown(question):
    return as_text(whole_statement(question))


def test_a_question_shows_the_points_and_nothing_derived():
    text = shown(fitted("m*F + b", SPRING, {"F": "4.5 N"}))
    assert "14.3" in text
    assert not re.search(r"1\.9[67]|10\.2|0\.05|correlation", text)
    assert "14.3" not in shown(fitted("m", {**BARS, "show": "graph"}))


def test_the_parameters_can_be_handed_over():
    text = shown(fitted("m*F + b", {**SPRING, "show": ["table", "parameters"]}, {"F": "4.5 N"}))
    assert "1.969 ± 0.052" in text
    assert "correlation of b and m: −0.8987" in text


def test_the_first_edition_still_hands_them_over():
    data = {"exercises": [{"id": "x", "prompt": "Find it.", "formula": "m", "fit": dict(SPRING)}]}
    question = set_from_data({"set": data}, "set", first_edition=True)["x"]
    assert "1.969 ± 0.052" in shown(question)
    assert variant(question, "late") is question


@pytest.mark.parametrize(
    ("formula", "fit", "typed", "status"),
    [
        ("m", RINGS, "0.23 ± 0.03 cm^2", "correct"),
        ("m", RINGS, "0.21 ± 0.04 cm^2", "correct"),
        ("m", RINGS, "0.25 ± 0.02 cm^2", "correct"),
        ("m", RINGS, "0.29 ± 0.03 cm^2", "partial"),
        ("m", RINGS, "0.23 ± 0.07 cm^2", "partial"),
        ("m", SENSOR, "7.3 ± 1.9 mA/V", "correct"),
        ("g = 4*pi^2/m", PENDULUM, "9.7 ± 0.6 m/s^2", "correct"),
        ("g = 4*pi^2/m", PENDULUM, "9.9 ± 0.7 m/s^2", "correct"),  # best less worst: 4π²/3.806 − 4π²/4.079
        ("g = 4*pi^2/m", PENDULUM, "9.7 ± 1.2 m/s^2", "partial"),
        ("m", SPRING, "1.97 ± 0.05 cm/N", "correct"),
        ("m", SPRING, "2.00 ± 0.05 cm/N", "partial"),
    ],
)
def test_only_a_drawn_line_has_room_for_the_eye(formula, fit, typed, status):
    assert check(fitted(formula, fit), typed).status == status


@pytest.mark.parametrize(
    ("fit", "typed", "slip"),
    [(SENSOR, "7.2 ± 4.0 mA/V", "full-range"), (SPRING, "0.508 ± 0.013 cm/N", "slope-misread")],
)
def test_slips_in_fitting_are_named(fit, typed, slip):
    assert slip in [found.id for found in check(fitted("m", fit), typed).diagnoses]


@pytest.mark.parametrize("coverage", ["standard", "95"])
@pytest.mark.parametrize("fit", FITS)
def test_every_fit_has_steps_a_solution_and_fresh_points(fit, coverage):
    written = fitted("m", fit, coverage=coverage)
    fresh = variant(written, "one")
    assert fresh.model.value != written.model.value
    assert written.with_numbers(fresh.numbers).model.value == fresh.model.value
    for question in (written, fresh):
        assert [step.asks for step in steps_for(question) if not step.check(step.answer).right] == []
        assert "The fit" in as_text(solution(question, brief=True))


def test_the_sums_are_those_of_least_squares():
    text = as_text(solution(fitted("m*F + b", SPRING, {"F": "4.5 N"}), brief=True))
    for line in ("m = 34.45/17.5 = 1.969 cm/N", "s = √(0.19105/4)", "= 0.05224 cm/N", "= −0.8987"):
        assert line in text


def test_fresh_points_are_the_ones_marked_in_every_part():
    parts = [{"prompt": "Slope?", "formula": "k = m"}, {"prompt": "At {F}?", "formula": "L = k*F + b"}]
    fresh = variant(fitted("", SPRING, {"F": "4.5 N"}, parts=parts), "two")
    x, y = np.array(re.findall(r"(?m)^  (\d) +([\d.]+)$", shown(fresh)), float).T
    line, covariance = np.polyfit(x, y, 1, cov=True)
    at = np.array([4.5, 1])
    assert list(y[:3]) != [12.1, 14.3, 15.9]
    assert fresh.parts[1].model.value == pytest.approx(line @ at)
    assert fresh.parts[1].propagated.uncertainty == pytest.approx(np.sqrt(at @ covariance @ at))


def test_points_can_be_kept():
    question = fitted("m", {**SPRING, "vary": "no"})
    assert variant(question, "one") is question
