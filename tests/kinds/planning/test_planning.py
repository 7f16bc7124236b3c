import math

import pytest

from tests.kinds.planning.questions import PAIR, SWING, TIMED, TIMES, G, needed, repeats
from tests.support import exercise
from tutor import TutorError, check
from tutor.classroom.exports.moodle_xml import _boxes
from tutor.grading.answer_reader import echo, form_for
from tutor.grading.key import key_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant


def is_whole(question):
    assert check(question, question.model_answer).score == 1
    for slopes in (False, True):
        assert all(step.check(step.answer).right for step in steps_for(question, slopes=slopes))
    assert all(step.figure.follows() for step in steps_for(question) if step.figure)
    assert f"Answer: {question.model_answer}" in as_text(solution(question))
    assert hints_for(question)
    fresh = variant(question, "1")
    assert check(fresh, fresh.model_answer).score == 1
    return True


@pytest.mark.parametrize(
    ("formula", "inputs", "of", "target", "keys", "right"),
    [
        (G, SWING, "T", "0.5%", {}, 0.004),
        (G, SWING, "T", "0.5%", {"method": "max-error"}, 0.002),
        (G, SWING, "T", "0.5%", {"method": "weakest-link"}, 0.005),
        (G, SWING, "T", "1%", {"expand": "2"}, 0.004),
        (G, SWING | {"T": "[2.1, 1.9, 2.0] s"}, "T", "0.5%", {}, 0.004),
        (G, SWING | {"T": {"value": "2.0 s", "resolution": "0.1 s"}}, "T", "0.5%", {}, 0.004),
        ("a*b", {"a": "10.0 ± 0.3 m", "b": "20 ± 5% m"}, "b", "10 m^2", {}, 0.8),
        ("a - b", PAIR, "b", "500 cm", {}, 4),
        ("a - 2*b", PAIR | {"b": "500 cm"}, "b", "25%", {}, 200),
        ("V = s^3", {"s": "2 cm"}, "", "3%", {}, 0.02),
        ("x", {"x": "2 cm"}, "", "3%", {}, 0.06),
        ("y = ln(N)", {"N": "400"}, "", "0.01", {}, 4),
        ("R*sin(A)", {"R": "2 m", "A": "60°"}, "A", "1 cm", {}, math.degrees(0.01)),
        ("p = c*T", {"c": "2 Pa/K", "T": "26.85 °C"}, "T", "1%", {}, 3),
        ("d = b - a", {"a": "20.0 ± 0.3 °C", "b": "50 °C"}, "b", "0.5 K", {}, 0.4),
        ("r^2*h", {"r": "± 9%", "h": "± 3%"}, "r", "5%", {}, 2),
    ],
)
def test_the_uncertainty_needed(formula, inputs, of, target, keys, right):
    question = needed(formula, inputs, of, target, **keys)
    assert key_for(question).uncertainty == pytest.approx(right)
    assert is_whole(question)


@pytest.mark.parametrize(
    ("formula", "inputs", "of", "target", "keys", "right"),
    [
        (G, TIMED, "T", "0.5%", {}, 13),
        (G, TIMED, "T", "0.5%", {"method": "max-error"}, 49),
        (G, SWING | {"T": "2.000 s ± 0.7%"}, "T", "0.5%", {}, 13),
        ("", {"t": "2.0 ± 0.2 s"}, "", "50 ms", {}, 16),
        ("", {"t": "2.0 ± 0.2 s"}, "", "0.3 s", {}, 1),
        ("", {"t": {"value": "2.0 ± 0.2 s", "distribution": "uniform"}}, "", "0.05 s", {}, 6),
        ("", {"t": TIMES}, "", "0.06 s", {}, 19),
        ("", {"t": {"readings": TIMES, "resolution": "0.1 s"}}, "", "0.08 s", {}, 17),
        ("a + b", PAIR, "b", "5 m", {}, 9),
        ("r^2*h", {"r": "± 9%", "h": "± 3%"}, "r", "5%", {}, 21),
    ],
)
def test_the_number_of_readings(formula, inputs, of, target, keys, right):
    question = repeats(formula, inputs, of, target, **keys)
    assert [check(question, str(right + more)).score for more in (-1, 0, 1)] == [0, 1, 0]
    assert is_whole(question)


NEEDED = (
    "0.004 s|4 ms|0.0040|0.2%|4e-3 s|u(T) ≤ 0.004 s|ΔT < 0.004s|at most 4 ms|±0.004 s or better|2.000 ± 0.004 s|"
    "T must be known to within 4 ms|no more than 0.004 seconds|u(T) = 0.002*2.0 = 0.004 s|0,004 s|<= 4 ms|"
    "less than 0.2 %|max 0.004 s|4 ms at most|δT ≤ ±4 ms|The uncertainty must be below 0.004 s.|σ_T = 4.0 ms|"
    "sqrt(0.005^2-0.003^2)/2*2.0|u(T)/T ≤ 0.2%|about 4 milliseconds"
)
REPEATS = (
    "n = 13 (12.25 rounded up)|12.25, round up: 13|12.25 ~ 13|"
    "13|13.0|n = 13|N=13|13 readings|at least 13|n ≥ 13|n >= 13|13 times|thirteen|12.25 so 13|12.25 → 13|13 or more|"
    "n > 12.25, so n = 13|12.25, rounded up to 13|You need 13 measurements.|a minimum of 13 trials|13 (rounded up)|"
    "n = (0.014/0.004)^2 = 12.25 -> 13|13 repeats|13x|13 readings of T|about 13|13 readings are needed|n = 12.25 ≈ 13"
)


@pytest.mark.parametrize(("make", "typed"), [(needed, NEEDED), (repeats, REPEATS)])
def test_right_answers_as_students_type_them(make, typed):
    question = make()
    assert [text for text in typed.split("|") if check(question, text).score != 1] == []
    assert all(echo(form_for(question), text) for text in typed.split("|"))


@pytest.mark.parametrize(
    ("make", "typed", "slip"),
    [
        (needed, "0.0080 s", "exponent-dropped"),
        (needed, "5.0 ms", "input-ignored"),
        (needed, "0.0058 s", "target-misused"),
        (needed, "0.0020 s", "other-method"),
        (needed, "0.20 s", "relative-as-absolute"),
        (repeats, "12", "not-rounded-up"),
        (repeats, "12.25", "not-rounded-up"),
        (repeats, "4", "square-or-root-missing"),
        (repeats, "8", "input-ignored"),
        (repeats, "49", "other-method"),
    ],
)
def test_slips(make, typed, slip):
    result = check(make(), typed)
    assert result.score == 0
    assert slip in [diagnosis.id for diagnosis in result.diagnoses]


def test_a_bound_may_be_rounded_down():
    question = needed("x", {"x": "10.9 m"}, "", "1%")
    assert [check(question, text).score for text in ("0.11 m", "0.10 m", "0.12 m", "0.09 m")] == [1, 1, 0, 0]


@pytest.mark.parametrize(
    ("make", "keys", "fix"),
    [
        (needed, {"target": "0.3%"}, "the other inputs give 0.3%. Set a target above"),
        (repeats, {"target": "0.02 m/s^2"}, "give 0.0296 m/s²"),
        (needed, {"target": ""}, "needs a target"),
        (needed, {"target": "0.005"}, "like 0.5%"),
        (needed, {"target": "2 kg"}, "like 0.5%"),
        (needed, {"target": "-1%"}, "like 0.5%"),
        (needed, {"of": ""}, "Say which input .* of: L or T"),
        (needed, {"of": "t"}, "not an input"),
        (needed, {"method": "monte-carlo"}, "method: quadrature"),
        (repeats, {"expand": "95%"}, "expand: 2"),
        (repeats, {"inputs": SWING}, "± of one reading"),
        (repeats, {"inputs": SWING | {"T": {"readings": "[2.1, 1.9] s", "tolerance": "1%"}}}, "However many"),
        (repeats, {"target": "0.300001%"}, "over 100,000"),
    ],
)
def test_what_has_no_answer_is_refused(make, keys, fix):
    with pytest.raises(TutorError, match=fix):
        make(**keys)


@pytest.mark.parametrize(
    ("answers", "score"), [("4 ms; 13", 1), ("5 ms; 8", 0.5), ("5 ms; 13", 0.5), ("4 ms; 8", 0.5), ("9 s; 1", 0)]
)
def test_readings_go_on_from_the_students_own_bound(answers, score):
    parts = [{"prompt": "?", "ask": ask, "of": "T", "target": "0.5%"} for ask in ("needed", "repeats")]
    assert check(exercise(G, TIMED, parts=parts), answers).score == score


def test_readings_go_on_from_the_students_own_s():
    parts = [{"prompt": "?", "ask": "sd"}, {"prompt": "?", "ask": "repeats", "target": "0.05 s"}]
    assert check(exercise("", {"t": TIMES}, parts=parts), "0.228 s; 21").score == 0.5


def test_moodle_has_the_keys():
    assert "=0.004:" in _boxes(needed())
    assert "=13:0.01" in _boxes(repeats())


def test_fresh_numbers_are_clear_of_a_whole_count():
    fresh = [variant(repeats(), str(seed)) for seed in range(12)]
    assert len({str(question.numbers) for question in fresh}) > 8
    for question in fresh:
        length, period = (question.inputs[name].value for name in "LT")
        u_length, u_period = (question.inputs[name].uncertainty for name in "LT")
        count = (2 * u_period / period) ** 2 / (0.005**2 - (u_length / length) ** 2)
        assert question.model_answer == str(math.ceil(count))
        assert abs(count - round(count)) > 0.1
