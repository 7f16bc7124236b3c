"""Slips from ordinary lab sheets. Each wrong answer is worked by hand in its comment."""

import pytest

from tests.grading.questions import diagnoses, measured
from tests.support import exercise
from tutor import check, load_set

MIXTURE = exercise(
    "(m1*T1 + m2*T2)/(m1 + m2)",
    {"m1": "100 ± 1 g", "m2": "50 ± 1 g", "T1": "20.0 ± 0.5 °C", "T2": "80.0 ± 0.5 °C"},
    unit="°C",
)
GAS = {"p": "101.30 ± 0.02 kPa", "V": "250.00 ± 0.05 mL", "R": "8.314 J/(mol K)", "T": "20.00 ± 0.05 °C"}


@pytest.mark.parametrize(
    ("question", "answer", "words"),
    [
        (MIXTURE, "40.0 ± 0.5 K", "changing the unit without converting"),
        (MIXTURE, "313.2 ± 0.5 °C", "leaving the result in kelvin"),
        (MIXTURE, "313.2 ± 273.6 K", "adding 273 to the uncertainty"),
        (MIXTURE, "313.0 ± 0.5 K", "273 in place of 273.15"),
        (exercise("p*V/(R*T)", GAS, unit="mmol"), "10.396 ± 0.003 mmol", "273 in place of 273.15"),  # 25.325/2436.0
        (
            exercise("omega*r", {"omega": "1200 ± 20 rpm", "r": "15.0 ± 0.1 cm"}, unit="m/s"),
            "180 ± 3 m/s",  # 1200 × 0.15
            "using ω in rpm as it stands",
        ),
        (exercise("sin(i)/sin(r)", {"i": "40 ± 1 deg", "r": "25 ± 1 deg"}), "1.60 ± 0.08", "the formula i/r"),
        (
            exercise("atan(h/L)", {"h": "12.0 ± 0.2 cm", "L": "50.0 ± 0.2 cm"}, unit="deg"),
            "13.89 ± 0.24 deg",  # asin 0.24
            "the formula asin(h/L)",
        ),
        (measured("9.8265 ± 0.0347 m", ask="report", rounding="one"), "9.83 ± 0.04 m", "always rounding up"),
        (measured("[71, 72, 72, 73, 71] cm", ask="sem"), "0.42", "dividing s by √(n − 1)"),  # 0.837/2
        (measured("23.75 ± 0.10 mL", ask="uncertainty"), "23.75 mL", "That is the value."),
        (measured("50.0 m ± 1.4%"), "50.0 ± 0.014 m", "share of q"),
    ],
)
def test_the_slip_is_named(question, answer, words):
    result = check(question, answer)
    assert words in " ".join([result.feedback, *(diagnosis.text for diagnosis in result.diagnoses)])


def test_a_slipped_point_comes_before_a_strange_formula():
    assert diagnoses(load_set()["speed"], "868 ± 6 m/s")[0]["id"] == "power-of-ten"  # D is 100, so D²/T fits too


def test_no_power_of_ten_is_claimed_in_a_unit_of_the_wrong_kind():
    assert diagnoses(measured("900 ± 30 J/(kg K)"), "0.90 ± 0.03 J/g") == []


def test_no_input_is_said_to_be_miscopied_at_every_appearance():
    assert "m₂ + m₂" not in check(MIXTURE, "50.0 ± 0.4 °C").feedback


@pytest.mark.parametrize(("formula", "answer"), [("a - b", "3.315 ± 0.003 m"), ("a - 2*b", "1.198 ± 0.006 m")])
def test_subtracting_the_uncertainties_in_a_difference_is_named_at_one_figure(formula, answer):
    gap = exercise(formula, {"a": "5.432 ± 0.012 m", "b": "2.117 ± 0.009 m"})  # 0.012 − 0.009, or 0.018 − 0.012
    assert "signed-sum" in [found["id"] for found in check(gap, answer).to_dict()["diagnoses"]]
