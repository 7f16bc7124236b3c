"""Slips that spoil the value: wrong formulas, 2π and kelvin, and that each must give the uncertainty too."""

from math import cos, hypot, pi, sqrt

import pytest

from tests.grading.questions import confidences, diagnoses, measured
from tests.support import cases, exercise
from tutor import check

A, B, C = 7.31, 2.93, 1.57
ABC = {"a": "7.31 ± 0.01", "b": "2.93 ± 0.01", "c": "1.57 ± 0.01"}


def value_of(formula, **keys):
    return exercise(formula, {name: ABC[name] for name in ABC if name in formula}, ask="value", **keys)


@pytest.mark.parametrize(
    ("formula", "value", "shown"),
    [
        ("a + b - c", A + B + C, "a + b + c"),
        ("a*b/c", A * B * C, "a·b·c"),
        ("a*b/c", A / B / C, "a/(b·c)"),
        ("a*b/c", C / A / B, "c/(a·b)"),
        ("a + b", 1 / (A + B), "1/(a + b)"),
        ("a + b/c", A + C / B, "a + c/b"),
        ("a*b^2", A * B**3, "a·b³"),
        ("a*b^3", A * B**2, "a·b²"),
        ("a*b^2", A * sqrt(B), "a·√b"),
        ("a*b/c", A * B / C**2, "a·b/c²"),
        ("a*sqrt(b)", A * B, "a·b"),
        ("a*sqrt(b)", A * B**2, "a·b²"),
        ("a*sqrt(b)", sqrt(A * B), "√(a·b)"),
        ("a*b^2", (A * B) ** 2, "(a·b)²"),
        ("sqrt(a/b)", sqrt(A) / B, "√a/b"),
        ("sqrt(a + b)", sqrt(A) + sqrt(B), "√a + √b"),
        ("(a - b)^2", A**2 - B**2, "a² − b²"),
        ("a^2 + b^2", (A + B) ** 2, "(a + b)²"),
        ("sqrt(a^2 + b^2)", sqrt(A + B), "√(a + b)"),
        ("1/(1/a + 1/b)", 1 / (A + B), "1/(a + b)"),
        ("c/(a + b)", C * (1 / A + 1 / B), None),  # two edits away
        ("a/(b + c)", A / B + C, "a/b + c"),
        ("(a - b)/c", A - B / C, "a − b/c"),
        ("a - b*c", (A - B) * C, "(a − b)·c"),
        ("a/b - c", A / (B - C), "a/(b − c)"),
        ("a*b + c", A * B, "a·b"),
        ("a*b*c", A * C, "a·c"),
        ("a*sin(b)", A * cos(B), "a·cos(b)"),
        ("a*ln(b)", A * B, "a·b"),
        ("a*b/(a + b)", A + B, "a + b"),
        ("a^2*ln(b)", B**2 * 1.98924, "b²·ln(a)"),
        ("(a - b)/a", (A - B) / B, None),  # only one appearance
        ("a*b + c", A * B + B, "a·b + b"),
        ("a*b + c", C * B + C, "c·b + c"),
    ],
)
def test_the_formula_used_is_shown(formula, value, shown):
    texts = [diagnosis["text"] for diagnosis in diagnoses(value_of(formula), f"{value:#.6g}")]
    assert texts == ([f"Your value is what comes of using the formula {shown}. {PIECES}"] if shown else [])


PIECES = "Check that formula piece by piece."


def test_an_input_is_taken_only_for_one_of_its_own_kind():
    question = exercise("a^2*b", {"a": "7.31 ± 0.01 m", "b": "2.93 ± 0.01 s"}, ask="value")
    assert confidences(question, f"{B**2 * A:.4f}") == {}


@pytest.mark.parametrize("answer", ["0.03333 ± 0.00079 cm", "333.3 ± 7.9 cm"])  # 1/30, and 1/0.3 taken as metres
def test_a_wrong_formula_may_be_worked_as_typed_or_in_si(answer):
    lens = exercise("1/(1/u + 1/v)", {"u": "20.0 ± 0.5 cm", "v": "10.0 ± 0.5 cm"}, unit="cm")
    assert "the formula 1/(u + v)." in check(lens, answer).feedback


def test_the_search_copes_with_an_input_dropped_from_a_correlation():
    question = exercise("a*b + c", ABC, correlations={"a, c": "0.5"})
    assert "the formula a·b." in check(question, f"21.418 ± {hypot(A, B) / 100:.3f}").feedback


PARALLEL = exercise("a*b/(a + b)", {"a": "220 ± 8", "b": "330 ± 15"})
LENGTH = measured("54.32 ± 0.60 m")


@pytest.mark.parametrize(
    ("question", "answer", "slips"),
    [
        (PARALLEL, "550 ± 17", {"formula-miscopied": "likely", "wrong-value-carried-forward": "likely"}),
        (PARALLEL, "550 ± 31", {}),
        (LENGTH, "543.2 ± 0.6 m", {"power-of-ten": "likely"}),  # in the value alone
        (LENGTH, "543.2 ± 2.3 m", {}),
        (LENGTH, "543.2 m", {"power-of-ten": "likely"}),
        (LENGTH, "-54.3 ± 1.7 m", {}),
    ],
)
def test_a_slip_in_the_value_must_give_the_uncertainty_too(question, answer, slips):
    assert confidences(question, answer) == slips


def test_an_uncertainty_of_the_slips_own_is_evidence():
    # a − b is 22, which any of some twenty formulas might give. Only its own ± 0.5 makes it likely.
    question = exercise("a/b - b", {"a": "31.0 ± 0.3", "b": "9.0 ± 0.4"})
    assert confidences(question, "22")["formula-miscopied"] == "possible"
    assert confidences(question, "22.0 ± 0.5")["formula-miscopied"] == "likely"


@pytest.mark.parametrize(
    ("ask", "typed"), [("uncertainty", "17.00"), ("percent", "3.091%")]
)  # √(8² + 15²), and that of 550
def test_a_wrong_formula_shows_in_an_uncertainty_alone(ask, typed):
    question = exercise("1/(1/a + 1/b)", {"a": "220 ± 8", "b": "330 ± 15"}, ask=ask)
    assert confidences(question, typed).get("formula-miscopied") == "possible"


RESONANCE = exercise("w = 2*pi*f", {"f": "23.20 ± 0.01 Hz"}, unit="rad/s", ask="value")


@pytest.mark.parametrize(
    ("question", "value", "where"),
    [
        (RESONANCE, 23.2, "the result"),
        (RESONANCE, 23.2 * 4 * pi**2, "the result"),
        (exercise("v = f*L", {"f": "440 ± 1 Hz", "L": "0.780 ± 0.001 m"}, ask="value"), 2 * pi * 343.2, "f"),
        (exercise("a = w^2*r", {"w": "12.0 ± 0.1 rad/s", "r": "2 m"}, ask="value"), 288 / 4 / pi**2, "w"),
    ],
)
def test_two_pi(question, value, where):
    (diagnosis,) = diagnoses(question, f"{value:#.5g}")
    assert diagnosis["id"] == "two-pi-mixed"
    assert f"the 2π between turns and radians, in {where}." in diagnosis["text"]


def test_nothing_turns_in_a_decay():
    decay = exercise("k*t", {"k": "0.115 ± 0.001 1/s", "t": "12 s"}, ask="value")
    assert confidences(decay, f"{1.38 * 2 * pi:.4f}") == {}


def test_kelvin_is_unwanted_only_where_the_formula_takes_celsius():
    sound = exercise("c + k*T", {"c": "331.3 m/s", "k": "0.606 m/s/degC", "T": "23 ± 1 degC"})
    assert next(iter(confidences(sound, "510.8 ± 0.6 m/s").items())) == ("kelvin-not-wanted", "likely")
    gas = exercise("k*T", {"k": "2 Pa/K", "T": "23 ± 1 degC"})
    assert "kelvin-not-wanted" not in confidences(gas, "1138.6 ± 2.0 Pa")


@pytest.mark.parametrize(("answer", "score"), [("104 ± 40", 0.0), ("104.0 ± 28.3", 0.6)])
def test_the_midpoint_is_named_but_its_own_uncertainty_earns_nothing(answer, score):
    # From 8 × 8 to 12 × 12. Quadrature gives 100 ± 28.3.
    result = check(exercise("a*b", {"a": "10 ± 2", "b": "10 ± 2"}), answer)
    assert (result.diagnoses[0].id, result.score) == ("other-method", score)
    assert "middle of the highest and lowest" in result.feedback


UNEXPLAINED = {"slope-constant", "sphere-circumference", "sphere-44", "notes-speed"}  # each needs more than we try


@pytest.mark.parametrize("case", cases("wrong-answers-2"), ids=lambda case: case["id"])
def test_real_wrong_answers(case):
    """The causes are model-labelled."""
    question = exercise(case["formula"], case["inputs"], unit=case["unit"], method=case["method"], ask=case["ask"])
    named = confidences(question, case["student"])
    assert case["id"] in UNEXPLAINED or set(case["causes"]) <= set(list(named)[:3])
    firm = {name for name, confidence in named.items() if confidence == "likely"}
    assert firm <= {*case["causes"], "wrong-value-carried-forward"}


def test_a_wrong_formula_is_a_rival_to_a_power_of_ten():
    ohms_law = exercise("V/I", {"V": "100 ± 5", "I": "10.0 ± 0.2"}, method="max-error")
    assert list(confidences(ohms_law, "0.100 ± 0.007").items())[:2] == [
        ("formula-miscopied", "possible"),
        ("power-of-ten", "possible"),
    ]


HEAT = {"k": "2 J/K", "B": "34.6 ± 0.01 degC", "A": "19.2 ± 0.01 degC"}
WIRE = {"k": "2 J/K", "a": "0.004 1/degC", "T": "50 ± 0.01 degC"}


@pytest.mark.parametrize(
    ("formula", "inputs", "value", "did"),
    [
        ("k*(B - A)", HEAT, 2 * (15.4 + 273.15), "adding 273 to B − A"),
        ("k*(B - A)", HEAT, 2 * (34.6 + 19.2), "using the formula k·(B + A)"),
        ("k*T*(1 + a*T)", WIRE, 2 * 323.15 * (1 + 0.004 * 323.15), "using kelvin throughout"),
        ("k*T*(1 + a*T)", WIRE, 2 * 50 * 1.2, "leaving a temperature in degrees"),
        ("w*r", {"w": "300 ± 5 rpm", "r": "0.21 m"}, 63, "using w in rpm as it stands"),
    ],
)
def test_slips_where_the_units_change_the_formula(formula, inputs, value, did):
    question = exercise(formula, inputs, ask="value", unit="m/s" if "w" in inputs else "J")
    assert check(question, f"{value:#.5g}").feedback.startswith(f"Your value is what comes of {did}. ")


def test_the_right_uncertainty_does_not_go_with_a_wrong_formula():
    assert confidences(PARALLEL, "550.0 ± 3.7") == {}


def test_inputs_in_several_units_are_taken_to_have_been_converted():
    question = exercise("x/t", {"x": "731 ± 1 cm", "t": "2.93 ± 0.01 s"}, unit="m/s", ask="value")
    assert confidences(question, f"{A * B:.4f}") == {"formula-miscopied": "likely"}
    assert "formula-miscopied" not in confidences(question, f"{731 * B**2:.2f}")


def test_a_sign_may_be_miscopied_beside_a_common_slip():
    question = exercise("k*T - c", {"k": "2.13 Pa/K", "T": "23.0 ± 0.1 degC", "c": "7.5 Pa"})
    slips = confidences(question, "56.49 ± 0.21 Pa")  # 2.13 × 23 + 7.5
    assert slips == {"formula-miscopied": "possible", "prefix-not-converted": "possible"}


@pytest.mark.parametrize(("value", "confidence"), [(12, "likely"), (11, "possible")])
def test_likely_needs_ten_times_the_chance(value, confidence):
    # A wrong sign weighs 5%. Its chance is a quarter of the window over ln 100: 0.47% for 12, and 0.52% for 11.
    assert confidences(measured(f"{value}.0 ± 0.1", ask="value"), f"-{value}") == {"wrong-sign": confidence}


def test_a_value_of_zero_has_no_share_to_go_by():
    assert confidences(LENGTH, "0 ± 0.83 m") == {}


def test_a_constant_may_be_left_out_of_the_value_alone():
    assert confidences(exercise("7*a", {"a": "5.31 ± 0.02"}), "5.31 ± 0.14") == {"constant-mishandled": "likely"}


def test_a_last_figure_that_is_one_out_is_no_sign_of_a_wrong_formula():
    """g is 10.07. With L near 1, L² in place of L gives 9.97, but so does cutting the digits off."""
    question = exercise("g = 4*pi^2*L/T^2", {"L": "0.99 ± 0.02 m", "T": "1.97 ± 0.02 s"})
    assert "formula-miscopied" not in confidences(question, "10.0 ± 0.4 m/s^2")
