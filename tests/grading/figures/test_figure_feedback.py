"""The marks and words for a number with the right digits: 1 if it has the right figures, 0.4 if not."""

import pytest

from tests.support import exercise
from tutor import check

QUESTIONS = {
    "area": ("l*w", {"l": "12.52 m", "w": "3.2 m"}, {}),  # 40.064, so 40
    "ring": ("2*pi*r", {"r": "1.25 cm"}, {}),  # 7.85398, so 7.85
    "speed": ("d/t", {"d": "1200 m", "t": "34.56 s"}, {}),  # 34.7222, so 35, 34.7 or 34.72
    "mass": ("", {"m": "1198.4 g"}, {"figures": "3"}),
    "nothing": ("a - b", {"a": "1.0 m", "b": "0.96 m"}, {}),  # 0.04, so 0.0
    "warm": ("T", {"T": "25.5 °C"}, {"unit": "K"}),  # 298.65
    "tie": ("a*b", {"a": "2.5", "b": "1.3"}, {}),  # 3.25
}
MANY, FEW = "But it has too many figures.", "But it has too few figures."


def marked(name, typed):
    formula, inputs, keys = QUESTIONS[name]
    return check(exercise(formula, inputs, ask="figures", **keys), typed)


@pytest.mark.parametrize(
    ("name", "typed", "score"),
    [
        ("ring", "78.5 mm", 1),  # a power of ten keeps the last digit
        ("ring", "79 mm", 0.4),
        ("ring", "3.09 in", 1),  # any other unit keeps the figures
        ("ring", "3.092 in", 0.4),
        ("area", "430 ft^2", 1),
        ("area", "431 ft^2", 0.4),
        ("warm", "25.5 °C", 1),  # a temperature keeps its place
        ("warm", "77.9 °F", 1),
        ("warm", "77.90 °F", 0.4),
        ("nothing", "0.0", 1),
        ("nothing", "0.1 ft", 1),
        ("nothing", "0.04", 0.4),
        ("nothing", "0", 0.4),
    ],
)
def test_the_figures_are_judged_in_the_unit_typed(name, typed, score):
    assert marked(name, typed).score == score


@pytest.mark.parametrize(
    ("name", "typed", "score"),
    [
        ("ring", "7.85398", 0.4),
        ("ring", "7.850", 0.4),  # with 3.14 for π
        ("ring", "7.8536", 0.4),  # past the first guard digit it may stray
        ("ring", "7.853", 0),
        ("ring", "7.8532", 0),
        ("ring", "7.9", 0.4),
        ("ring", "8", 0.4),
        ("ring", "7.8", 0),
        ("ring", "7.86", 0),
        ("ring", "10", 0),  # no figure of it is left
        ("ring", "0", 0),
        ("mass", "1000", 0.4),
        ("mass", "1198", 0.4),
        ("mass", "1100", 0),
        ("tie", "3.2", 1),
        ("tie", "3.25", 0.4),
    ],
)
def test_the_digits_must_be_right_however_many_there_are(name, typed, score):
    assert marked(name, typed).score == score


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        ("ring", "7.854", f"{MANY} Which measurement limits it?"),
        ("ring", "7.9", f"{FEW} Which measurement limits it?"),
        ("speed", "34.722", f"{MANY} Which measurement limits it?"),
        ("speed", "30", f"{FEW} Which measurement limits it?"),
        ("speed", "34.70", "Check its last figure. Which measurement limits it?"),  # 34.72 would be right
        ("speed", "35.0", "Check its last figure. Which measurement limits it?"),
        ("mass", "1198", f"{MANY} Count from the first digit that is not zero."),
        ("mass", "1000", f"{FEW} Count from the first digit that is not zero."),
        ("mass", "1200.0", f"{MANY} Count from the first digit that is not zero."),
        ("ring", "2*3.14159*1.25", "Work the arithmetic out, and round the result."),
        ("ring", "7.85 ± 0.03", "Leave out the ±: here the number of figures shows how well the value is known."),
    ],
)
def test_the_student_is_told_which_way_the_figures_are_out(name, typed, words):
    assert marked(name, typed).feedback == f"Your value is right. {words}"


def test_nothing_is_said_of_the_figures_of_a_wrong_number():
    assert "figures" not in marked("ring", "9.1234").feedback


@pytest.mark.parametrize(
    ("name", "typed", "remark"),
    [
        ("mass", "1200", " Written as 1.20 × 10³ g, it would show which zeros count."),
        ("mass", "1.20e3", ""),
        ("mass", "1.20 kg", ""),
        ("area", "40. m^2", ""),
        ("speed", "35", ""),
        ("nothing", "0 cm", ""),
    ],
)
def test_a_right_answer_whose_zeros_are_in_doubt_is_shown_a_clearer_way(name, typed, remark):
    assert marked(name, typed).feedback == f"Correct.{remark}"
