import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.classroom.exports.moodle_xml import _boxes
from tutor.grading.answer_reader import echo, form_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.study.preference import Preference

PAIR = {"a": "30 ± 3 m", "b": "50 ± 4 m"}
TIMES = {"t": "[10.1, 10.4, 9.8, 10.3, 9.9] s"}  # s/√5 = 0.1140, and t is 2.776 at 95% and 4.604 at 99%
MIXED = {"a": {"value": "30 ± 3 m", "dof": "2"}, "b": "50 ± 4 m"}  # ν = 625/(81/2) = 15.4, where t is 2.131


@pytest.mark.parametrize(
    ("formula", "inputs", "ask", "expand", "right", "wrong"),
    [
        ("a + b", PAIR, "measurement", "2", ["80 ± 10 m", "80 ± 10 m (k=2)"], ["80 ± 5 m", "80 ± 5 m (k=1)"]),
        ("a + b", PAIR, "uncertainty", "99%", ["13 m", "U = 13 m, k = 2.58"], ["5 m", "9.8 m"]),
        ("a + b", PAIR, "percent", "k = 2", ["12.5%", "13%"], ["6.3%"]),
        ("a + b", PAIR, "fraction", "2", ["0.125"], ["0.0625"]),
        ("a + b", PAIR, "interval", "2", ["70 to 90 m"], ["75 to 85 m"]),
        ("a + b", PAIR, "measurement", "no", ["80 ± 5 m"], ["80 ± 10 m"]),
        ("a + b", MIXED, "uncertainty", "95%", ["11 m"], ["9.8 m", "22 m"]),
        ("a * b", MIXED, "percent", "95%", ["32%"], ["25%"]),  # 12.81% × 2.571, at ν = 5.4
        ("t", TIMES, "measurement", "95%", ["10.10 ± 0.32 s", "10.10 ± 0.32 s at 95%"], ["10.10 ± 0.22 s"]),
        ("t", TIMES, "uncertainty", "99%", ["0.52 s"], ["0.29 s"]),
        ("t", TIMES, "sem", "2", ["0.114 s"], ["0.228 s"]),
        ("", {"q": "2.347 ± 0.063"}, "report", "2", ["2.35 ± 0.06"], ["2.35 ± 0.13"]),
    ],
)
def test_the_key_is_expanded_and_the_steps_lead_to_it(formula, inputs, ask, expand, right, wrong):
    question = exercise(formula, inputs, ask=ask, expand=expand)
    assert [text for text in right if check(question, text).score < 0.85] == []
    assert [text for text in wrong if check(question, text).score > 0.5] == []
    assert all(step.check(step.answer).right for step in steps_for(question))
    assert question.model_answer in as_text(solution(question))


@pytest.mark.parametrize(
    ("typed", "words"),
    [("0.11", "leaving out the factor k"), ("0.88", "k twice"), ("0.22", "1.96 for"), ("0.29", "t up at n")],
)
@pytest.mark.parametrize("ask", ["measurement", "interval"])
def test_its_slips(ask, typed, words):
    assert words in check(exercise("t", TIMES, expand="95%", ask=ask), f"10.10 ± {typed} s").feedback


def test_another_slip_is_found_under_k():
    question = exercise("r^3", {"r": "2.00 ± 0.02 m"}, expand="2")
    assert check(question, "8.00 ± 0.16 m^3").diagnoses[0].id == "exponent-dropped"


def test_the_question_shows_what_t_needs():
    question = exercise("a + b", MIXED, expand="95%")
    assert "a has 2 degrees of freedom" in question.instruction
    assert "2.131 at ν = 15" in question.instruction
    assert "5⁴/(3⁴/2) = 15.4" in as_text(solution(question))
    assert echo(form_for(question), "80 ± 11 m (k = 2.13)") == "80 ± 11 m"
    assert "=10.655:" in _boxes(question)
    assert Preference("max-error").applied(question).policy.method == ("quadrature",)


@pytest.mark.parametrize(
    ("first", "answers", "scores"),
    [
        ("no", "10.10 ± 0.11 s; 20.20 ± 0.44 s", 0.75),  # 1.96 for t is not excused by the earlier part
        ("no", "10.10 ± 0.25 s; 20.2 ± 1.4 s", 0.75),
        ("95%", "10.10 ± 0.70 s; 20.2 ± 1.4 s", 0.75),
        ("95%", "10.10 ± 0.32 s; 20.2 ± 1.8 s", 0.75),  # k twice
    ],
)
def test_follow_through_has_k_once(first, answers, scores):
    parts = [{"prompt": "?", "formula": "p = t", "expand": first}, {"prompt": "?", "formula": "q = 2*p"}]
    assert check(exercise("", TIMES, parts=parts, expand="95%"), answers).score == scores


@pytest.mark.parametrize(
    ("inputs", "keys", "fix"),
    [
        (PAIR, {"expand": "95"}, "like 95%"),
        (PAIR, {"expand": "2", "method": "max-error"}, "method: quadrature"),
        (PAIR, {"expand": "2", "coverage": "95"}, "coverage: standard"),
        (MIXED, {"expand": "95%", "correlations": {"a, b": "0.5"}}, "expand: 2"),
    ],
)
def test_what_cannot_be_expanded_is_refused(inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        exercise("a + b", inputs, **keys)


def step(value, resolution, **more):
    return {"value": value, "resolution": resolution, **more}


TAPE = {
    "L": step("5.017 m", "1 mm", tolerance="0.1%", k="2"),
    "e": "0 ± 2.1 mm",
    "n": "10",
    "sag": {"value": "0 ± 10 mm", "distribution": "uniform"},
}


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "printed"),
    [
        ("m", {"m": step("38.45 g", "0.01 g")}, {}, "m = (38,450 ± 0,006) g"),
        ("b - a", {"a": step("12 mm", "1 mm"), "b": step("87 mm", "1 mm")}, {"ask": "uncertainty"}, "U = 0,82 mm"),
        ("V", {"V": {"value": "10.00 mL", "tolerance": "0.02 mL"}}, {"rounding": "one-up"}, "(10,00 ± 0,03) mL"),
        (
            "b - a",
            {"a": step("0.0 mL", "0.1 mL"), "b": step("12.4 mL", "0.1 mL", tolerance="0.05 mL")},
            {"ask": "uncertainty"},
            "0,1 mL",
        ),
        ("L + e/sqrt(n) + sag", TAPE, {"ask": "uncertainty", "rounding": "any"}, "U = 12.8 mm"),
    ],
)
def test_instruments_at_k_2_as_courses_print_them(formula, inputs, keys, printed):
    assert check(exercise(formula, inputs, instrument="uniform", expand="2", **keys), printed).score == 1
