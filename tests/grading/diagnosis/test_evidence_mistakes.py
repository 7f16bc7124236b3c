"""Slips with weighted means, counts, certificates and tolerances, each worked by hand."""

import pytest

from tests.support import exercise
from tutor import check

RESULTS = {"R": {"results": ["20.0 ± 0.3 Ω", "21.0 ± 0.9 Ω"]}}  # 20.10 ± 0.285
METER = {"V": {"value": "7.40 V", "tolerance": "0.5% + 2 digits"}}  # 0.037 + 0.02
PROBE = {"a": {"value": "37.20 ± 0.05 m", "distribution": "uniform"}, "b": {"value": "0.14 ± 0.08 m", "k": "2"}}


def counts(**numbers):
    return {name: {"value": str(number), "distribution": "poisson"} for name, number in numbers.items()}


@pytest.mark.parametrize(
    ("formula", "inputs", "typed", "slip", "words"),
    [
        ("R", RESULTS, "20.50 ± 0.28 Ω", "weights-misused", "plain mean"),
        ("R", RESULTS, "20.50 ± 0.47 Ω", "weights-misused", "plain mean"),  # √(0.09 + 0.81)/2
        ("R", RESULTS, "20.25 ± 0.32 Ω", "weights-misused", "by 1/u"),  # weights 3 to 1; √2/4.44
        ("R", RESULTS, "20.250 ± 0.225 Ω", "weights-misused", "by 1/u"),  # 1/4.44
        ("R", RESULTS, "20.100 ± 0.225 Ω", "weights-misused", "by 1/u"),
        ("R", RESULTS, "20.10 ± 0.60 Ω", "weights-misused", "averaging"),
        ("N/t", counts(N=900) | {"t": "20 s"}, "45.0 ± 6.7 1/s", "root-of-uncounted", "root of"),
        ("N - B", counts(N=500, B=140), "360 ± 19", "root-of-uncounted", "root of N − B"),
        ("(N - B)/t", counts(N=500, B=140) | {"t": "10 s"}, "36.0 ± 1.9 1/s", "root-of-uncounted", "root of N − B"),
        ("N", counts(N=324), "324.0 ± 1.0", "count-taken-as-read", "± 1"),
        ("V", METER, "7.400 ± 0.037 V", "input-ignored", "leaving out the 2 digits"),
        ("V", METER, "7.400 ± 0.020 V", "input-ignored", "leaving out the 0.5%"),
        ("V", METER, "7.40 ± 0.24 V", "power-of-ten", "wrong place"),
        ("a + b", PROBE, "37.340 ± 0.085 m", "factor-misapplied", "by its k"),  # √(0.05²/3 + 0.08²)
        ("a + b", PROBE, "37.340 ± 0.094 m", "factor-misapplied", "every ± as it stands"),
    ],
)
def test_the_slip_is_named_first(formula, inputs, typed, slip, words):
    result = check(exercise(formula, inputs), typed)
    assert result.diagnoses[0].id == slip and words in result.diagnoses[0].text
    assert "cannot tell" not in result.feedback


def test_the_root_of_a_sum_of_counts_is_right():
    assert check(exercise("N + B", counts(N=500, B=125)), "625 ± 25").status == "correct"


def test_a_missing_hundred_is_not_put_down_to_units():
    question = exercise("(a - b)/b", {"a": "203.2 g", "b": "200 g"}, ask="value", unit="%")
    assert [diagnosis.id for diagnosis in check(question, "0.016%").diagnoses] == ["relative-as-absolute"]


@pytest.mark.parametrize(
    ("formula", "inputs", "unit", "typed", "words"),
    [
        ("m/M", {"m": "1.46 g", "M": "58.44 g/mol"}, "mmol", "0.02498 mmol", "wanted in mmol"),
        ("a*b", {"a": "1.46 m", "b": "58.44 cm"}, "m^2", "85.3 m^2", "matching units"),
    ],
)
def test_only_inputs_that_do_not_match_are_sent_to_be_matched(formula, inputs, unit, typed, words):
    assert words in check(exercise(formula, inputs, ask="value", unit=unit), typed).diagnoses[0].text
