"""An answer that a student may have changed, or put under no label, is never marked in silence."""

import pytest

from tests.support import write
from tutor import load_set
from tutor.classroom.submissions.answer_file import read_answer_file

SET = """\
format: 1
title: Lab
exercises:
  - {id: speed, prompt: "It goes {d} in {t}.", formula: v = d / t, inputs: {d: 2.40 ± 0.03 m, t: 1.60 ± 0.06 s}}
  - id: power
    prompt: "{I} flows through {R}."
    formula: P = I^2 * R
    inputs: {I: 2.00 ± 0.06 A, R: 10.0 ± 0.4 ohm}
    ask: percent
  - {id: scale, prompt: It reads high., ask: choice, choices: [Repeat it, Zero it, Round it], correct: b}
"""
SPEED = "1.50 ± 0.06 m/s"


def handed_in(text):
    return read_answer_file(text.encode(), "a.txt", load_set(write("set.yaml", SET)))


def numbered(speed=SPEED, power="7.2%", scale="b"):
    return f"1. {speed}\n2. {power}\n3. {scale}"


@pytest.mark.parametrize(
    ("text", "pointed_out"),
    [
        (numbered(scale="a\nno sorry, b"), "no sorry"),
        (numbered(scale="b\nno, it is a"), "it is a"),
        (numbered(scale="c\nor rather the second one"), "second one"),
        (numbered(scale="Repeat it\nSo I thought, but zeroing is the fix"), "So I thought"),
        (numbered(speed="1.50 ± 0.09 m/s\nin quadrature, dv = 0.06"), "dv = 0.06"),
        (numbered(speed=f"\nThe speed is {SPEED}.\nAt worst it is 1.50 ± 0.08 m/s."), "0.06"),
        (numbered(power="\nIt is uncertain by 7.2%\nI: 3%\nR: 4%"), "was marked"),
        (numbered(power="7.2%\n2 x 3% = 6%"), "7.2%"),
        (numbered(power="5%") + "\nthe heater\n7.2%", "7.2%"),
        (numbered(speed=f"\nv = {SPEED}\nv = 1.50 ± 0.08 m/s if you add them"), "0.06"),
        (numbered(speed="1.50 ± 0.09 m/s\ndv = 1.50 x 0.0395 = 0.06"), "0.0395"),
        (numbered(scale="a\nscrap that, zeroing"), "scrap"),
        (numbered(scale="a\nb ist richtig"), "b ist"),
        (numbered(speed=f"{SPEED}\nnein, 0,09"), "0,09"),
        (numbered(speed=f"\nv = 2.40/1.60\nv = {SPEED}\nmake that 0.09"), "0.09"),
        (numbered(speed="1.50 m/s\nerror = 0.6 m/s\nthat is a typo"), "typo"),
        (numbered(speed="1.50 ± 0.06\n(in m/s)"), "in m/s"),
        (numbered(speed=f"\nv = {SPEED}\nadding would give 1.50 ± 0.09 m/s"), "0.06"),
        (numbered(power="7.2%\ndI/I = 3%\ndR/R = 4%"), "7.2%"),
        (numbered(power="7.2%\n6% from I\n4% from R"), "7.2%"),
        (numbered(power="\ndP/P = 7.2%\nwithout the square it would be 5%"), "7.2%"),
        (numbered() + "\nCorrection to Q1: 1.50 ± 0.09 m/s", "Correction"),
        ("Oops, for Q1 read 1.50 ± 0.09 m/s\n" + numbered(), "Oops"),
        (f"1. {SPEED}\n2. 7.2%\nFor the last one I pick b", "I pick b"),
        (f"1. {SPEED}\nthe next is 7.2%\n3. b", "the next"),
        (f"speed: {SPEED}\npower: 7.2%\n#3 b", "3 b"),
    ],
)
def test_a_person_is_told(text, pointed_out):
    assert any(pointed_out in note for note in handed_in(text).notes)


@pytest.mark.parametrize(
    "text",
    [
        numbered(scale="b\nA zero error is a systematic one, i.e. it stays.\nThis took me 2 hours."),
        numbered(speed=f"{SPEED}\nThe time dominates, so the error is 0.06."),
        numbered(speed=f"{SPEED}\nWorking:\n2.40/1.60 = 1.50"),
        numbered(power="dI/I = 3%\ndR/R = 4%\nsqrt(36 + 16) = 7.2%"),
        numbered(power="5%\noops, forgot the square\n7.2%"),
        f"1. {SPEED}\nThe time dominates.\n2. 7.2%",
    ],
)
def test_working_and_remarks_need_nobody(text):
    assert handed_in(text).notes == []


@pytest.mark.parametrize("label", ["#{}", "**{}.**", "**Question {}**"])
def test_decorated_labels(label):
    answers = {"speed": SPEED, "power": "7.2%", "scale": "b"}
    lines = [f"{label.format(number)} {answer}" for number, answer in enumerate(answers.values(), 1)]
    assert handed_in("\n".join(lines)).answers == answers
