"""Answers as people write them. The readings in typed-real.json are model-labelled."""

import contextlib
import random
import time

import pint
import pytest

from tests.grading.questions import measured
from tests.support import cases
from tutor import TutorError, check, load_set, read_measurement
from tutor.measurement.answers.parts import share_out
from tutor.measurement.answers.reading import AnswerReader

UNITS = pint.UnitRegistry()
REAL = cases("typed-real")
NEEDS_ITS_EXERCISE = "1K ± 5 %"
SPEED = r"""
I got 8.68 +/- 0.06 m/s
I think the answer is 8.68 ± 0.06 m/s but I'm not sure
My answer: v = 8.68 ± 0.06 m/s (2 s.f.)
The sprinter ran at 8.68 ± 0.06 m/s.
The speed after 3 s is 8.68 ± 0.06 m/s
The value with uncertainty is 8.68 ± 0.06 m/s
Using D = 100 m, I get v = 8.68 ± 0.06 m/s
The sprinter's average speed was about 8.68 m/s, with an uncertainty of about 0.06 m/s.
8.68 m/s with an error of ±0.06 m/s
8.68 m/s with an absolute uncertainty of 0.06 m/s
8.68 m/s, accurate to 0.06 m/s
8.68 m/s, error 0.06
8.68 m/s error: 0.06
8.68 m/s (uncertainty 0.06 m/s)
value: 8.68 m/s⏎uncertainty: 0.06 m/s
Value = 8.68⏎Error = 0.06⏎Units: m/s
v = 8.68 m/s⏎u(v) = 0.06 m/s
v = 8.68 m/s⏎σ_v = 0.06 m/s
v = 8.68 m/s; dv = 0.06 m/s
v = 8.68 m/s, delta v = 0.06 m/s
v=8.68 m/s Δv=0.06 m/s
8.68 m/s⏎± 0.06 m/s
8.68 ±⏎0.06 m/s
8.68 ± 0.06⏎m/s
The uncertainty is 0.06 m/s and the speed is 8.68 m/s
v = 100/11.52 = 8.68 m/s⏎Δv/v = 0.08/11.52 = 0.0069⏎Δv = 0.06 m/s
v = D/T = 8.68 m/s⏎u = 8.68*0.08/11.52 = 0.06 m/s⏎v = 8.68 ± 0.06 m/s
v = 100 m / 11.52 s = 8.68 ± 0.06 m/s
v = (100 ± 0.05)/(11.52 ± 0.08) = 8.68 ± 0.06 m/s
v ± Δv = 8.68 ± 0.06 m/s
8.68 ± 8.68*0.08/11.52 = 0.06 m/s
8.68 m/s ± 0.7% = 0.06 m/s
D = 100.00 ± 0.05 m, T = 11.52 ± 0.08 s, so v = 8.68 ± 0.06 m/s
8.6806 ± 0.0604 m/s, which rounds to 8.68 ± 0.06 m/s
8.6806 ± 0.0604 -> 8.68 ± 0.06 m/s
8.68 ± 0.06 m/s (31.2 ± 0.2 km/h)
8.68 ± 0.06 m/s by quadrature
8.68 ± 0.06 m/s, because T = 11.52 ± 0.08 s dominates
8.68 ± 0.06 m/s using D = 100 m and T = 11.52 ± 0.08 s
8.68 ± 0.06 m/s. The time is the weakest link.
8.68 ± 0.06 m/s - not sure about this one
8.68 ± 0.06 m/s?
8.68 ± 0.06 m/s 3sf
8.68 ± 0.06 m/s right?
8.68 ± 0.06 m/s. The accepted value is 8.5 ± 0.1 m/s.
8.68 ± 0.06 m/s. I used T = 11.52 ± 0.08 s.
8.68 m/s having an uncertainty of 0.06 m/s
ans - 8.68 +- 0.06 m/s
Problem 2 8.68 ± 0.06 m/s
8.68 ± 0.06 m/s to 3 sig figs
8.68 ± 0.06 m/s rounded to 2 dp
8.68 ± 0.06 m/s is my final answer
8.68 ± 0.06 m/s at 20 °C
8.68 ± 0.06 m/s (n=5)
8.68 (mean) ± 0.06 (SD) m/s
8.68 ± 0.06 in m/s
v (m/s) = 8.68 ± 0.06
8.68 +0.06/-0.06 m/s
(a) 8.68 ± 0.06 m/s
1. 8.68 ± 0.06 m/s
Answer: **8.68 ± 0.06** m/s
8.68 &plusmn; 0.06 m s<sup>-1</sup>
\SI{8.68 \pm 0.06}{\meter\per\second}
\SI[separate-uncertainty=true]{8.68(6)}{m.s^{-1}}
\SI{8.68}{m/s} \pm \SI{0.06}{m/s}
\num{8.68+-0.06} \si{\metre\per\second}
\boxed{v = 8.68 \pm 0.06\ \text{m/s}}
\(v = (8.68 \pm 0.06)\,\frac{\mathrm{m}}{\mathrm{s}}\)
##8.68 \pm 0.06## m/s
[itex]8.68 \pm 0.06[/itex] m/s
"""


@pytest.mark.parametrize("row", [row for row in REAL if "value" in row and row["text"] != NEEDS_ITS_EXERCISE])
def test_what_people_typed_is_read(row):
    typed = read_measurement(row["text"])
    assert (typed.value, typed.uncertainty) == pytest.approx((row["value"], row["uncertainty"]), rel=1e-9, abs=0)
    assert UNITS.Quantity(1, typed.unit).to(row["unit"]).magnitude == pytest.approx(1)


@pytest.mark.parametrize("row", [row for row in REAL if "refuse" in row])
def test_what_cannot_be_read_is_refused_for_its_real_cause(row):
    causes = {"sum": r"\+ between", "+ typed": r"\+ between", "dimension": "something else", "range": "range"}
    causes |= {"asymmetric": "up and down", "components": "two uncertainties"}
    with pytest.raises(TutorError, match=next(words for label, words in causes.items() if label in row["refuse"])):
        read_measurement(row["text"])


def test_a_resistors_k_is_settled_by_the_exercise():
    with pytest.raises(TutorError, match="kelvin or kΩ"):
        read_measurement(NEEDS_ITS_EXERCISE)
    assert check(measured("1000 ± 50 ohm"), NEEDS_ITS_EXERCISE).read_as == "1 kΩ ± 5%"


@pytest.mark.parametrize("line", SPEED.strip().splitlines())
def test_one_answer_in_many_words(line):
    text = line.replace("⏎", "\n")
    assert str(read_measurement(text)) == "8.68 ± 0.06 m/s"
    assert check(load_set()["speed"], text).status == "correct"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("8.68 m/s with a relative uncertainty of 0.007", "8.68 m/s ± 0.7%"),
        ("8.68 m/s with a percentage error of 0.7", "8.68 m/s ± 0.7%"),
        ("8.68 m/s with 0.7% uncertainty", "8.68 m/s ± 0.7%"),
        ("ΔT = 30 K, δ(ΔT) = 1 K", "30 ± 1 K"),
        ("x = 4.31, Δx = 7 × 10^-2", "4.31 ± 0.07"),
        ("k = 2 ± 0.1 N/m", "2 ± 0.1 N/m"),
        ("t = 2 min = 120 s", "120 s"),
        ("minus 3.2 ± 0.1 V", "-3.2 ± 0.1 V"),
        ("5 ± 1 in", "5 ± 1 in"),
        ("5 ± 1 m in length", "5 ± 1 m"),
        ("6.5 ± 0.3 litres per 100 km", "6.5 ± 0.3 L/100 km"),
        (r"\qty{4.31 +- 0.07 e-3}{\kilo\gram}", "0.00431 ± 0.00007 kg"),
        (r"\qty{2.70(4)}{\gram\per\cubic\centi\metre}", "2.70 ± 0.04 g/cm³"),
        (r"\SI{4186 \pm 20}{\joule\per\kilo\gram\per\kelvin}", "4186 ± 20 J/(kg·K)"),
        (r"\SI{21.5 \pm 0.2}{\degreeCelsius}", "21.5 ± 0.2 °C"),
        (r"\SI{20+-1}{\percent}", "(20 ± 1)%"),
        (r"\SI{3+-1}{\ohm\metre}", "3 ± 1 Ω·m"),
        (r"\SI{3+-1}{\degree\per\second}", "3 ± 1 °/s"),
        (r"\SI{3+-1}{\mu m}", "3 ± 1 µm"),
        (r"3 \pm 1\ \mu \Omega", "3 ± 1 µΩ"),
        (r"21.5 \pm 0.2\,^{\circ}\mathrm{C}", "21.5 ± 0.2 °C"),
        (r"12.4 \pm 0.3\,\mu\text{m}", "12.4 ± 0.3 µm"),
        (r"20 \pm 20\sqrt{\left(\frac{3}{100}\right)^{2} + \left(\frac{0.2}{5}\right)^2}", "20 ± 1"),
        (r"8 \pm 8\frac{0.1}{2}", "8 ± 0.4"),
    ],
)
def test_other_answers(text, shown):
    assert str(read_measurement(text)) == shown


def test_fuel_used_in_100_km_converts():
    assert check(measured("65 ± 3 mL/km"), "6.5 ± 0.3 L/100km").status == "correct"
    assert UNITS.Quantity(6.5, read_measurement("6.5 L/100 km").unit).to("mL/km").magnitude == pytest.approx(65)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("8.68 ± 0.06 m/s or 8.9 ± 0.1 m/s", "two answers"),
        ("v = 8.68 ± 0.06 m/s\nv = 8.9 ± 0.1 m/s", "two answers"),
        ("slope = 8.68 ± 0.06, intercept = 0.1 ± 0.2", "two answers"),
        ("8.68\n0.06", "Put ± between"),
        ("8.68 m/s 0.06 m/s", "no sign between"),
        ("8.68 (+0.07, -0.05) m/s", "up and down"),
        ("between 8.62 and 8.74 m/s", "range"),
        ("8.62 m/s to 8.74 m/s", "range"),
        ("it is not 8.68 ± 0.06", "'not'"),
        ("The speed is less than 9 m/s", "not the result"),
        ("8.68 ± 0.06 m/s and ± 0.02 systematic", "two uncertainties"),
        ("(100 ± 0.05)/(11.52 ± 0.08)", "± inside"),
        ("100 m / 11.52 s", "units inside"),
        ("sqrt(a^2 + b^2)", "letters"),
        ("1 1/2 m", "fraction"),
        (r"1\frac{1}{2}", "fraction"),
        ("1:30 ± 2 s", "colon"),
        ("v = 8.68 m/s e = 0.06", "more than one statement"),
        ("8.68 m/s using T = 11.52 ± 0.08 s", "more than one statement"),
        ("4.31 ± 0.07, all times 10^-3", "with the numbers"),
        ("speed - 8.68 ± 0.06 m/s", "minus sign"),
        ("8.68 m/s for the sprinter, I think ± 0.06", "more than one statement"),
        ("see question 3", "does not start with a number"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    result = check(measured("8.68 ± 0.06 m/s"), text)
    assert (result.status, cause in result.feedback) == ("unreadable", True), result.feedback


@pytest.mark.parametrize("text", ["v = 8.68 m/s, σ = 0.06 m/s", "v = 8.68 m/s, u = 0.06 m/s"])
def test_a_guess_is_made_only_for_a_question_and_is_named(text):
    with pytest.raises(TutorError):
        read_measurement(text)
    result = check(measured("8.68 ± 0.06 m/s"), text)
    assert (result.score, "is taken as the answer" in result.feedback) == (1, True)


@pytest.mark.parametrize("text", ["v = 8.68 ± 0.06 m/s\nw = 9 ± 1 m/s", "speed = 8.68 ± 0.06 m/s\nT = 11.52 ± 0.08 s"])
def test_the_result_is_known_by_its_name_or_its_unit(text):
    assert check(load_set()["speed"], text).read_as == "8.68 ± 0.06 m/s"


@pytest.mark.parametrize(
    "text",
    [
        "Each mark has an error of 0.05 cm, so the total is 0.07 cm",
        "0.07 cm, since each mark has an uncertainty of 0.05 cm",
        "The uncertainty is 0.07 cm and the length is 61.81 cm",
        "u1 = 0.05, u2 = 0.05, u = 0.07 cm",
        "plus or minus 0.07 cm",
    ],
)
def test_an_uncertainty_alone_is_told_from_its_working(text):
    assert check(measured("61.81 ± 0.07 cm", ask="uncertainty"), text).read_as == "0.07 cm"


@pytest.mark.parametrize(("ask", "taken"), [("uncertainty", "0.2 m"), ("percent", "1.6%")])
@pytest.mark.parametrize("text", ["0.2 m (1.6%)", "1.6% or 0.2 m", "L = 12.5 m\nΔL/L = 1.6%\nΔL = 0.2 m"])
def test_of_two_forms_the_one_asked_for_is_taken(text, ask, taken):
    assert check(measured("12.5 ± 0.2 m", ask=ask), text).read_as == taken


@pytest.mark.parametrize(
    ("coverage", "answer", "score", "remark"),
    [
        ("standard", "8.68 ± 0.12 m/s (k=2)", 1, "divided by 2."),
        ("standard", "8.68 ± 0.12 m/s at 95% confidence", 1, "divided by 1.96."),
        ("standard", "8.7 ± 0.1 m/s (k=2)", 1, "divided by 2."),
        ("standard", "8.68 ± 0.06 m/s (1σ)", 1, "agrees with '1σ'"),
        ("standard", "8.68 ± 0.06 m/s, k = 2", 1, "marked as it stands"),
        ("standard", "8.68 ± 0.24 m/s (k=2)", 0.5, "divided by 2."),
        ("95", "8.68 ± 0.06 m/s (k=2, 95%)", 1, "agrees with 'k=2'"),
        ("95", "8.68 ± 0.03 m/s (1 sigma)", 1, "multiplied by 1.96."),
        ("limits", "8.68 ± 0.06 m/s (95% CI)", 1, "set aside"),
    ],
)
def test_a_stated_coverage_is_allowed_for_and_named(coverage, answer, score, remark):
    result = check(measured("8.68 ± 0.06 m/s", coverage=coverage), answer)
    assert (result.score, remark in result.feedback) == (score, True), result.feedback


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("1; 2", ["1", "2"]),
        ("1\n2", ["1", "2"]),
        ("1;\n2", ["1", "2"]),
        ("; 2", ["", "2"]),
        ("b) 2", ["", "2"]),
        ("b: 2; a: 1", ["1", "2"]),
        ("a) h = 1\nΔh = 0.1\nb) 2", ["h = 1\nΔh = 0.1", "2"]),
        ("(a)\n1\n\n(b)\n2\n± 0.1", ["1", "2\n± 0.1"]),
        ("h = 1\nΔh = 0.1; 2", ["h = 1\nΔh = 0.1", "2"]),
        ("h = 2/2\nh = 1\n\n2", ["h = 2/2\nh = 1", "2"]),
        ("h = 1\nΔh = 0.1\nt = 2\nΔt = 0.2", ["h = 1\nΔh = 0.1", "t = 2\nΔt = 0.2"]),
        (r"1\;m; 2\;s", [r"1\;m", r"2\;s"]),
    ],
)
def test_parts_may_take_several_lines(text, parts):
    assert [part.strip() for part in share_out(text, ["a", "b"])] == parts


def test_too_many_answers_are_refused():
    with pytest.raises(TutorError, match="more answers"):
        share_out("1; 2; 3", ["a", "b"])


PIECES = [
    *[
        "1",
        ".",
        ",",
        ";",
        "(",
        ")",
        "±",
        "+",
        "-",
        "/",
        "*",
        "^",
        "%",
        "=",
        ":",
        "e",
        "x",
        "m",
        "u",
        "Δ",
        "{",
        "}",
        "$",
        "|",
        "√",
        "\n",
        "0.5",
        "10",
        "k=2",
        "95%",
        "is",
        "so",
        "or",
        "and",
        "with",
        "error",
        "sqrt(",
        "sin",
    ],
    *(" ", " ", " ", r"\frac{", r"\SI{", r"\pm", "**", "<b", "ﷺ"),
]


def test_hostile_text_is_quick_and_never_crashes():
    chance = random.Random(2)
    for _ in range(300):
        repeated = "".join(chance.choices(PIECES, k=chance.randint(1, 5)))
        text = ("".join(chance.choices(PIECES, k=3)) + repeated * 2000)[:1990] + "".join(chance.choices(PIECES, k=1))
        started = time.process_time()
        with contextlib.suppress(TutorError):
            AnswerReader(alone=chance.random() < 0.5).interpret(text)
        assert time.process_time() - started < 1, text[:40]


def test_short_nonsense_is_marked_or_refused():
    chance, questions = random.Random(3), [load_set()["speed"], load_set()["pencil"]]
    for text in ["±)1with <b]=", "e^;", *("".join(chance.choices(PIECES, k=8)) for _ in range(400))]:
        for question in questions:
            assert check(question, text).feedback
