"""Arithmetic as an answer. Expected numbers were worked on a calculator."""

import math
import random
import time

import pytest

from tests.grading.questions import measured
from tutor import TutorError, check, read_measurement
from tutor.grading.answer_reader import echo, form_for
from tutor.measurement.answers.reading import AnswerReader
from tutor.measurement.interpretation import interpret


def lone(text):
    return AnswerReader(alone=True).interpret(text)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("52.0 ± sqrt(0.6^2 + 0.4^2) m", "52.0 ± 0.72111 m"),
        ("0.2/12.5*100", "1.6"),
        ("0.2/12.5*100 %", "1.6%"),
        ("100*0.2/12.5%", "1.6%"),
        ("0.016 x 100", "1.6"),
        ("8.68 ± 8.68*0.08/11.52 m/s", "8.68 ± 0.0602778 m/s"),
        ("√((0.1/2.3)² + (2×0.03/1.25)²)×1.797 J", "0.116381 J"),
        ("4/3*pi*0.85^3 ± 4π*0.85^2*0.01 m^3", "2.57244 ± 0.090792 m³"),
        ("3*1.2%", "3.6%"),
        ("2.57 m^3 ± 3(1.2%)", "2.57 m³ ± 3.6%"),
        ("2.57 ± 2.57*3.5% m^3", "2.57 ± 0.08995 m³"),
        ("sqrt(1.2%^2 + 0.5%^2)", "1.3%"),
        ("sqrt(1.2^2 + 0.5^2)%", "1.3%"),
        ("2² +/- 4", "4 ± 4"),
        ("(-2^2) ± 1", "-4 ± 1"),
        ("3(40 ± 2) = 120 ± 6", "120 ± 6"),
        ("(84.91 - 23.10 ± 0.05 + 0.05) cm", "61.81 ± 0.1 cm"),
        ("(4.3 ± 0.1 + 0.1)e3 kg", "4300 ± 200 kg"),
        ("sqrt(0,3^2 + 0,4^2)", "0.5"),
        ("6×10^-4/3×10^-2", "0.02"),
        ("sin(30°)", "0.5"),
        ("cos(pi/3)", "0.5"),
        ("1/2 m", "0.5 m"),
        ("1½ m", "1.5 m"),
        ("2*3 1/s", "6 s⁻¹"),
        ("2*3 /s", "6 s⁻¹"),
        ("8.68 ± 2(0.03)", "8.68 ± 0.06"),
    ],
)
def test_arithmetic_is_worked_out(text, shown):
    assert str(read_measurement(text)) == shown


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("4.31 x 10^-3", "0.00431"),
        ("12.3(4)", "12.3 ± 0.4"),
        ("3 1/s", "3 s⁻¹"),
        ("8.68 ± 0.06(0.7%)", "8.68 ± 0.06"),
        ("10^5", "100000"),
    ],
)
def test_notation_is_not_arithmetic(text, shown):
    typed = read_measurement(text)
    assert (str(typed), typed.arithmetic) == (shown, (None, None))


@pytest.mark.parametrize(
    ("text", "joined_by", "terms"),
    [
        ("sqrt(0.6^2 + 0.4^2)", "quadrature", (0.6, 0.4)),
        ("(0.36 + 0.16)^0.5", "quadrature", (0.6, 0.4)),
        ("10*sqrt((1/20)^2 + (2*0.01)^2)/2", "quadrature", (0.25, 0.1)),
        ("(7 - 2)*sqrt(3^2 + 4^2)", "quadrature", (15, 20)),
        ("sqrt(3%^2 + 4%^2)", "quadrature", (3, 4)),
        ("sqrt(3^2 + 4^2)/100", "quadrature", (0.03, 0.04)),
        ("0.6 + 0.4", "sum", (0.6, 0.4)),
        ("20*(0.1/2 + 0.3/10)", "sum", (1, 0.6)),
        ("0.6 - 0.4", "sum", (0.6, 0.4)),
        ("0.6^2 + 0.4^2", "squares", (0.36, 0.16)),
        ("sqrt(5^2 - 4^2)", "single", (3,)),
        ("3*0.2", "single", (0.6,)),
    ],
)
def test_the_terms_are_kept(text, joined_by, terms):
    for arithmetic in (lone(text).only().arithmetic[0], read_measurement(f"50 ± {text}").arithmetic[1]):
        assert (arithmetic.joined_by, arithmetic.terms) == (joined_by, pytest.approx(terms))


def test_terms_follow_a_power_of_ten_outside_the_brackets():
    arithmetic = read_measurement("(52 ± sqrt(3^2 + 4^2))e-3").arithmetic[1]
    assert (arithmetic.text, arithmetic.number, *arithmetic.terms) == (
        "√(3² + 4²)",
        *map(pytest.approx, (5e-3, 3e-3, 4e-3)),
    )


def test_working_is_kept_only_if_it_leads_to_the_result():
    typed = read_measurement("52.0 ± sqrt(0.6^2 + 0.4^2) = 52.0 ± sqrt(0.52) = 52.0 ± 0.7 m")
    assert (typed.arithmetic, typed.working[0]) == ((None, None), None)
    assert typed.working[1].terms == pytest.approx((0.6, 0.4))
    assert read_measurement("52.0 ± sqrt(0.6^2 + 0.4^2) = 52.0 ± 0.5 m").working == (None, None)
    assert lone("u = 0.6 + 0.4 = 1.0 m").only().working[0].joined_by == "sum"


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("sin(30)", [-0.988032, 0.5]),
        ("atan(1)", [0.785398, 45]),
        ("log(100)", [2, 4.60517]),
        ("4/3π", [4.18879, 0.424413]),
        ("1/2*10^3", [500, 0.0005]),
        ("2*12,500", [25000, 25]),
        ("2.57*3.5%", [8.995, 0.08995]),
        ("10-3", [7]),
        ("8.68 + 0.06", [8.74]),
    ],
)
def test_what_is_doubtful_is_said_to_be(text, meanings):
    read = lone(text)
    assert [typed.value for typed in read.likely] == pytest.approx(meanings)
    assert read.doubt


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("8.6 - 8.7", "range"),
        ("0.501 + 0.0605 kg", "write ±"),
        ("8.68 +0.07 -0.05", "up and down"),
        ("12.5/1.44 ± 0.06", "1.44 alone"),
        ("√0.6² + 0.4²", "under the root"),
        ("sqrt(0.1/2.3)^2 + (0.2/5)^2", "under the root"),
        ("atan2(3,4)", "does not start"),
        ("1/0", "no value"),
        ("5 ± sqrt(-1)", "no value"),
        ("9^9^9", "too large"),
        ("5 ± 0.2 - 0.5", "negative"),
        ("2*" * 900 + "2", "too much"),
        ("-" * 1900 + "2*2", "too much"),
        ("√" * 1900 + "2", "too much"),
    ],
    ids=lambda text: text[:20],
)
def test_a_refusal_names_its_cause(text, cause):
    started = time.process_time()
    with pytest.raises(TutorError, match=cause):
        read_measurement(text)
    assert time.process_time() - started < 1


def test_data_is_never_taken_for_arithmetic():
    with pytest.raises(TutorError):
        interpret("2024/03/05")


def expression(chance, depth):
    """As text, and its value."""
    if not depth:
        number = chance.randint(11, 999) / 10
        return str(number), number
    (left, a), (right, b) = expression(chance, depth - 1), expression(chance, chance.randrange(depth))
    return chance.choice(
        [
            (f"({left} + {right})", a + b),
            (f"{left}*{right}", a * b),
            (f"{left}/({right})", a / b),
            (f"sqrt(({left})^2 + ({right})²)", math.hypot(a, b)),
        ]
    )


def test_random_arithmetic_has_its_value_and_terms_that_lead_to_it():
    chance = random.Random(1)
    for _ in range(300):
        text, number = expression(chance, 3)
        arithmetic = read_measurement(f"5 ± {text} m").arithmetic[1]
        joined = math.hypot(*arithmetic.terms) if arithmetic.joined_by == "quadrature" else sum(arithmetic.terms)
        assert (arithmetic.number, joined) == pytest.approx((number, number)), text


@pytest.mark.parametrize(
    ("key", "ask", "answer"),
    [
        ("52.0 ± 0.72 m", "measurement", "52.0 ± sqrt(0.6^2 + 0.4^2) m"),
        ("52 ± 5 m", "measurement", "52 ± sqrt(3^2 + 4^2) m"),
        ("52 ± 5 m", "uncertainty", "sqrt(3^2 + 4^2) m"),
        ("12.5 ± 0.2 m", "percent", "0.2/12.5*100 %"),
        ("8.68 ± 0.06 m/s", "measurement", "100/11.52 ± 0.06 m/s"),
        ("0.5 ± 0.03", "measurement", "sin(30) ± cos(30)*0.035"),
    ],
)
def test_arithmetic_earns_every_mark_but_presentation(key, ask, answer):
    marks = check(measured(key, ask=ask), answer).marks
    assert [name for name, earned in marks.items() if earned is False] == ["presentation"]


def test_the_echo_shows_the_number():
    assert echo(form_for(measured("52 ± 5 m")), "52 ± sqrt(3^2 + 4^2) m") == "52 ± 5 m"


def test_exact_arithmetic_is_unrounded_under_any_rule():
    result = check(measured("52 ± 5 m", ask="uncertainty", rounding="any"), "sqrt(3^2 + 4^2) m")
    assert result.marks["presentation"] is False
    assert "Work the uncertainty out and round it" in result.feedback
