"""Expected values are worked by hand: a disc of radius 24 ± 0.2 has u(A)/A = 2 × 0.2/24 = 1/60."""

import pytest

from tests.support import exercise, read, write
from tutor import check, load_set

DISC = """\
exercises:
  - id: disc
    prompt: A disc has a radius of {r}.
    formula: A = pi*r^2
    inputs: {r: 24 ± 0.2 cm}
    rounding: any
    weights: {presentation: 0}
    parts:
      - {prompt: How far out may its area be?, ask: uncertainty}
      - {prompt: And as a fraction?, ask: fraction}
      - {prompt: And as a percentage?, ask: percent}
"""


def disc():
    return exercise("A = pi*r^2", {"r": "24 ± 0.2 cm"}, ask="fraction")


@pytest.mark.parametrize(
    "typed",
    [
        "0.0166667",
        "0.017",
        "0.02",
        "1/60",
        "1 part in 60",
        "1.7%",
        "2*0.2/24 = 0.0167",
        "A = 1810 ± 30, so 0.017",
        "A = 1810 +- 30 cm^2\n30/1810 = 0.017",
    ],
)
def test_any_spelling_of_the_fraction_is_right(typed):
    assert check(disc(), typed).status == "correct"


@pytest.mark.parametrize("typed", ["1.67", "0.017 cm"])
def test_a_bare_percentage_or_a_unit_costs_the_unit_mark(typed):
    marks = check(disc(), typed).marks
    assert (marks["uncertainty"], marks["unit"]) == (True, False)


@pytest.mark.parametrize(
    ("typed", "slip"),
    [
        ("30.2", "relative-as-absolute"),
        ("30 cm^2", "relative-as-absolute"),
        ("0.00833", "exponent-dropped"),
        ("60", "fraction-inverted"),
    ],
)
def test_slips(typed, slip):
    result = check(disc(), typed)
    assert (result.score, result.diagnoses[0].id) == (0, slip)
    assert "percentage" not in result.feedback


@pytest.mark.parametrize("ask", ["fraction", "percent"])
def test_percentages_alone(ask):
    cylinder = exercise("V = pi*r^2*h", {"r": "4%", "h": "5%"}, ask=ask, method="max-error")
    assert check(cylinder, "13% or 0.13").status == "correct"


def test_three_forms_of_one_error_and_a_slip_that_costs_once():
    parts = load_set(write("s.yaml", DISC))["disc"]
    assert check(parts, "2*24*0.2*pi; 0.0166667; 1.66667").score == 1
    assert check(parts, "15.1; 0.0083; 0.83").score == pytest.approx(2 / 3)


def test_moodle_asks_for_no_percentage(errbar):
    write("s.yaml", "exercises:\n  - {id: x, prompt: Go., formula: x, inputs: {x: 12.5 ± 0.2 m}, ask: fraction}")
    errbar("export", "moodle", "s.yaml", "--out", "m.xml", "--variants", "1")
    assert "NUMERICAL:=0.016:" in read("m.xml") and "} %" not in read("m.xml")
