from math import cos, hypot, log, log10, pi, radians, sin, sqrt

import pytest

from tests.support import cases, exercise
from tutor import check
from tutor.grading.diagnosis.mistakes.uncertainty_mistakes import UNCERTAINTY_MISTAKES

ENERGY = ("m*v^2/2", {"m": "2.3 ± 0.1 kg", "v": "1.25 ± 0.03 m/s"})
E, QM, QV = 2.3 * 1.25**2 / 2, 0.1 / 2.3, 0.03 / 1.25
GAP = ("a - b", {"a": "12.0 ± 0.7 cm", "b": "5.0 ± 0.3 cm"})
RAMP = ("L*sin(t)", {"L": "3 m", "t": "24 ± 1 deg"})
TIMES = ("t", {"t": "[1, 2, 3, 4, 5] s"})  # s = √2.5

# Each wrong uncertainty is worked by hand here, not by the catalogue.
SLIPS = [
    ("exponent-dropped", ENERGY, {}, E * hypot(QM, QV)),
    ("exponent-dropped", ENERGY, {"method": "max-error"}, E * (QM + QV)),
    ("exponent-not-squared", ENERGY, {}, E * sqrt(QM**2 + 2 * QV**2)),
    ("relative-as-absolute", ENERGY, {}, hypot(QM, 2 * QV)),
    ("relative-as-absolute", ENERGY, {}, 100 * hypot(QM, 2 * QV)),
    ("absolutes-added-in-product", ENERGY, {}, hypot(0.1, 0.03)),
    ("formula-applied-to-uncertainties", ENERGY, {}, 0.1 * 0.03**2 / 2),
    ("square-or-root-missing", ENERGY, {}, E * (QM**2 + 4 * QV**2)),
    ("input-ignored", ENERGY, {}, E * QM),
    ("input-ignored", ENERGY, {"method": "weakest-link"}, E * QM),
    ("input-uncertainty-omitted", ENERGY, {}, hypot(1.25**2 / 2, 2.3 * 1.25)),
    ("constant-mishandled", ENERGY, {}, 2 * E * hypot(QM, 2 * QV)),
    ("other-method", ENERGY, {}, E * (QM + 2 * QV)),
    ("relatives-added-in-sum", GAP, {}, 7 * hypot(0.7 / 12, 0.3 / 5)),
    ("signed-sum", GAP, {"method": "max-error"}, 0.4),
    ("signed-sum", GAP, {}, sqrt(0.49 - 0.09)),
    ("full-range", GAP, {"method": "min-max"}, 2),
    ("correlation-ignored", GAP, {"correlations": {"a, b": "0.8"}}, hypot(0.7, 0.3)),
    ("repeated-variable-independent", ("a + a + a", {"a": "5.0 ± 0.2"}), {}, 0.2 * sqrt(3)),
    ("degrees-not-converted", RAMP, {}, 3 * cos(radians(24))),
    ("wrong-angle-mode", RAMP, {}, 3 * cos(24) * radians(1)),
    ("function-not-propagated", ("ln(x)", {"x": "7.2 ± 0.6"}), {}, 0.6),
    ("wrong-log-base", ("log10(x)", {"x": "7.2 ± 0.6"}), {}, 0.6 / 7.2),
    ("wrong-log-base", ("10^x", {"x": "1.2 ± 0.03"}), {}, 10**1.2 * 0.03),
    (
        "radius-diameter-mixed",
        ("pi*d^2*h/4", {"d": "20 ± 0.2 cm", "h": "60 ± 0.9 cm"}),
        {},
        pi * 6000 * hypot(0.04, 0.015),
    ),
    ("prefix-not-converted", ("a*b", {"a": "1.250 m ± 20 mm", "b": "2.0 ± 0.1 m"}), {}, 2.5 * hypot(20 / 1.25, 0.05)),
    ("uncertainty-copied", ENERGY, {}, 0.03),
    ("fraction-inverted", ENERGY, {}, E * hypot(1 / QM, 2 / QV)),
    ("power-of-ten", ENERGY, {}, 10 * E * hypot(QM, 2 * QV)),
    ("power-of-ten", GAP, {}, hypot(0.7, 3)),
    ("other-method", ENERGY, {"method": "max-error", "tolerance": "0.5%"}, E * ((1 + QM) * (1 + 2 * QV) - 1)),
    ("sd-for-sem", TIMES, {}, sqrt(2.5)),
    ("n-for-n-minus-1", TIMES, {}, sqrt(2 / 5)),
    (
        "exact-constant-given-uncertainty",
        ("4*x", {"x": "7.0 ± 0.1"}),
        {"method": "max-error"},
        28 * (0.1 / 7 + 0.5 / 4),
    ),
]


def answered(question, spread, figures=3):
    return check(question, f"{question.model.value:.6e} ± {spread:.{figures - 1}e} {question.model.unit}")


@pytest.mark.parametrize(("slip", "problem", "keys", "spread"), SLIPS)
def test_a_slip_is_named(slip, problem, keys, spread):
    assert slip in [each.id for each in answered(exercise(*problem, **keys), spread).diagnoses[:3]]


def test_a_percent_sign_is_blamed_only_where_one_was_typed():
    # 2·√(0.3² + 0.2²) = 0.72 m, and 0.72% of 52 m is 0.37 m.
    fence = exercise("2*l + 2*w", {"l": "18.4 ± 0.3 m", "w": "7.6 ± 0.2 m"})
    assert "as if it were a percentage" in check(fence, "52.0 m ± 0.72%").feedback
    plain = check(fence, "52.0 ± 0.4 m")
    assert "as if it were a percentage" not in plain.feedback
    assert "constant-mishandled" in [each.id for each in plain.diagnoses]


def test_every_mistake_has_a_case():
    assert {row[0] for row in SLIPS} >= {entry.id for entry in UNCERTAINTY_MISTAKES}


@pytest.mark.parametrize(
    ("slip", "problem", "answer"),
    [
        ("power-of-ten", ENERGY, "18.0 ± 1.2 J"),
        ("wrong-sign", GAP, "-7.0 ± 0.8 cm"),
        ("wrong-angle-mode", RAMP, f"{3 * sin(24):.3f} ± {3 * cos(24) * radians(1):.3f} m"),
        ("radius-diameter-mixed", ("pi*r^2", {"r": "3.0 ± 0.1 cm"}), "113 ± 8 cm2"),
        ("prefix-not-converted", ("a + b", {"a": "2.0 ± 0.1 m", "b": "30 ± 4 cm"}), "32 ± 4 m"),
        ("wrong-log-base", ("ln(x)", {"x": "72 ± 6"}), f"{log10(72):.2f} ± {6 / 72 / log(10):.2f}"),
    ],
)
def test_a_wrong_value_is_diagnosed_and_costs_once(slip, problem, answer):
    result = check(exercise(*problem), answer)
    assert (result.diagnoses[0].id, result.score) == (slip, 0.7)


REAL = [c for c in cases("wrong-answers") if c["reproduced"] and c["id"] != "cylinder-density"]


@pytest.mark.parametrize("case", REAL, ids=lambda case: case["id"])
def test_real_wrong_answers(case):
    question = exercise(case["formula"], case["inputs"], unit=case["unit"], method=case["method"])
    found = check(question, case["student"].replace("relative -0.0029", "0.56 ± 0.29%")).diagnoses
    assert set(case["mistake"].split(" + ")) <= {each.id for each in found[:3]}
    assert "+" not in case["mistake"] or {each.confidence for each in found} == {"possible"}


def test_a_coincidence_is_not_a_diagnosis():
    tube = exercise("pi*(D^2 - d^2)/4", {"D": "64 ± 2", "d": "47 ± 1"}, method="max-error")
    assert "likely" not in [each.confidence for each in check(tube, "1500 ± 157").diagnoses]
    assert "no slip that we know" in answered(exercise(*ENERGY), 0.777).feedback


def test_feedback_is_in_the_students_numbers_and_keeps_the_key_back(course):
    result = check(course["balloon"], "2.572 ± 0.030 m^3")
    assert result.diagnoses[0].confidence == "likely"
    assert result.feedback.startswith("Your value is right. Your uncertainty is a third")
    assert "1.2% in r" in result.feedback
    assert "0.09" not in result.feedback


def test_an_authors_own_feedback():
    question = exercise(*ENERGY, feedback={"± 0.5": "See page 4.", "exponent-dropped": "Mind the square."})
    assert check(question, "1.8 ± 0.5 J").feedback.endswith("See page 4.")
    assert check(question, "1.797 ± 0.089 J").feedback.endswith("Mind the square.")
    assert "page 4" not in check(question, "1.8 ± 0.9 J").feedback
