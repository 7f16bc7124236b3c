"""What a question shows, asks and concludes must be fair to the student."""

import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.teaching.fresh_numbers import drafts


@pytest.mark.parametrize(
    ("given", "ask", "answer"),
    [
        ({"value": "7.48 g", "resolution": "0.01 g"}, "measurement", "7.480 ± 0.005 g"),
        ("7.48 ± 0.0503 g", "measurement", "7.480 ± 0.050 g"),
        ("453 ± 40 g", "measurement", "453 ± 40 g"),
        ("453 ± 4 g", "interval", "449 to 457 g"),
        ("453.5 ± 4.5 g", "interval", "449.0 to 458.0 g"),
    ],
)
def test_a_model_answer_is_not_padded(given, ask, answer):
    question = exercise("m", {"m": given}, ask=ask, rounding="any")
    assert question.kind.model_answer(question) == answer
    assert check(question, answer).status == "correct"


def test_fresh_readings_are_never_all_the_same():
    question = exercise("t", {"t": "[2.0, 2.0, 2.1] s"})
    for seed in range(10):
        for numbers in drafts(question, str(seed)):
            assert len(set(numbers["t"].strip("[] s").split(", "))) > 1


@pytest.mark.parametrize("keys", [{"ask": "interval"}, {"ask": "figures", "figures": "2"}])
def test_a_kind_with_no_room_for_the_eye_refuses_a_ruler_but_not_a_display(keys):
    given = {"value": "6.3 cm", "resolution": "0.1 cm"}
    with pytest.raises(TutorError, match="read by eye"):
        exercise("x", {"x": given | {"scale": "ruler"}}, **keys)
    assert exercise("x", {"x": given | {"scale": "digital"}}, **keys)


def test_a_lopsided_interval_is_not_told_that_its_middle_is_right():
    question = exercise("V/R", {"V": "9.0 ± 0.5 V", "R": "50 ± 10 Ω"}, ask="interval", method="min-max", unit="mA")
    assert check(question, "134 to 226 mA").feedback.startswith("Your interval is in about the right place.")


@pytest.mark.parametrize(
    ("arguments", "said", "unsaid"),
    [
        (["x", "x=[10 ± 0.1, 12 ± 0.1] m"], "Verdict: The results for x disagree", "is sound"),
        (["x", "x=[10 ± 0.1, 10.1 ± 0.1] m"], "is sound", "disagree"),
        (["x", "x=10 ± 1 m", "--accepted", "11 m"], "the difference is about the same", "1 times"),
        (["1/sqrt(1-b^2)", "b=0.98 ± 0.01"], "grows without limit as 1 − b² nears zero", "divides by"),
        (
            ["1-Tc/Th", "Tc=20 ± 1 degC", "Th=300 ± 5 degC", "--method", "weakest-link", "--working"],
            "temperatures as typed, in degrees",
            "is sound",
        ),
    ],
)
def test_calc_says_nothing_that_the_numbers_deny(errbar, arguments, said, unsaid):
    text = " ".join(errbar("calc", *arguments)[1].split())
    assert said in text and unsaid not in text
