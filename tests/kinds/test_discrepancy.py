import csv
import json
import operator
import re
from math import hypot
from pathlib import Path

import pytest

from tests.support import exercise, read, write
from tutor import TutorError, check
from tutor.classroom.handout import open_handout
from tutor.grading.answer_reader import echo
from tutor.teaching.documents.blocks import ErrorBars
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant

SOUND = {"a": "338 ± 3 m/s", "b": "345 ± 4 m/s"}  # 7 apart, and √(3² + 4²) = 5
SET = """\
exercises:
  - id: sound
    prompt: Two groups find {a} and {b}. How far apart are they?
    inputs: {a: 338 ± 3 m/s, b: 345 ± 4 m/s}
    ask: discrepancy
"""


def discrepancy(inputs=SOUND, formula="", **keys):
    return exercise(formula, inputs, ask="discrepancy", **keys)


@pytest.mark.parametrize(
    ("inputs", "keys", "right", "wrong"),
    [
        (SOUND, {}, ["1.4", "1.40", "1.36", "1.44", "-1.4", "1.4σ", "t = −1.4 sigma"], ["1.35", "1.45", "1", "0"]),
        (SOUND, {"tolerance": "10%"}, ["1.53"], ["1.55"]),
        (SOUND, {"method": "max-error"}, ["1", "1.0"], ["1.4"]),
        (SOUND, {"method": "any"}, ["1.0", "1.4"], ["1.2"]),
        (SOUND, {"correlations": {"a, b": "0.5"}}, ["1.94"], ["1.4"]),  # 7/√(25 − 12)
        ({"g": "9.70 ± 0.04 m/s^2", "g0": "981 cm/s^2"}, {}, ["2.75", "2.7", "2.8"], ["3", "2.9"]),
        ({"a": "20.0 ± 0.3 °C", "b": "294.15 ± 0.4 K"}, {}, ["2", "2.0 standard deviations apart"], ["2.1"]),
        ({"a": "5 ± 1", "b": "5 ± 2"}, {}, ["0"], ["0.1"]),
        ({"a": "10 ± 0.1049", "b": "11"}, {}, ["9.53", "10.2"], ["10.4"]),  # 1/0.1049, or 1/0.10
    ],
)
def test_marks(inputs, keys, right, wrong):
    question = discrepancy(inputs, **keys)
    assert [check(question, text).score for text in right + wrong] == [1] * len(right) + [0] * len(wrong)


def test_it_has_no_unit():
    result = check(discrepancy(), "1.4 m/s")
    assert (result.score, result.marks["unit"]) == (0.75, False)
    assert result.feedback == "Your discrepancy is right. m/s is the wrong kind of unit: this result is a plain number."


@pytest.mark.parametrize(
    ("typed", "keys", "slip", "words"),
    [
        ("1.0", {}, "other-method", "adding the two uncertainties outright"),
        ("1.4", {"method": "max-error"}, "other-method", "the root of the sum of the two squares"),
        ("2.33", {}, "input-ignored", "only the uncertainty of a"),
        ("1.75", {}, "input-ignored", "only the uncertainty of b"),
        ("1.4", {"correlations": {"a, b": "0.5"}}, "correlation-ignored", "as independent"),
        ("0.28", {}, "square-or-root-missing", "forgetting the square root"),
        ("0.71", {}, "fraction-inverted", "the uncertainty by the difference"),
        ("7 m/s", {}, "difference-not-scaled", "stopping at the difference"),
        ("2.07%", {}, "difference-not-scaled", "by one of the results"),
        ("2.03", {}, "difference-not-scaled", "by one of the results"),
    ],
)
def test_a_slip_is_named(typed, keys, slip, words):
    result = check(discrepancy(**keys), typed)
    assert [diagnosis.id for diagnosis in result.diagnoses] == [slip]
    assert words in result.feedback


def test_two_figures_are_too_few_to_be_sure_of_a_slip():
    assert [check(discrepancy(), text).diagnoses[0].confidence for text in ("2.3", "2.33")] == ["possible", "likely"]


@pytest.mark.parametrize(("typed", "words"), [("1.52", "close, but not right"), ("1.53", "is not right")])
def test_a_near_answer_is_told_so(typed, words):
    assert words in check(discrepancy(), typed).feedback


@pytest.mark.parametrize(
    ("inputs", "keys", "fix"),
    [
        ({"a": "1", "b": "2"}, {}, "at least one of the results a ±"),
        ({"a": "1 ± 1"}, {}, "just two inputs"),
        ({**SOUND, "c": "1 m/s"}, {}, "just two inputs"),
        (SOUND, {"formula": "a/b"}, "not one result less another"),
        (SOUND, {"formula": "a + b"}, "not one result less another"),
        (SOUND, {"method": "weakest-link"}, "method: quadrature"),
    ],
)
def test_a_question_with_no_answer_is_refused(inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        discrepancy(inputs, **keys)


def test_a_later_part_follows_the_students_own_result():
    parts = [{"prompt": "Area?", "formula": "A = l*w"}, {"prompt": "?", "formula": "A - A0", "ask": "discrepancy"}]
    whole = exercise("", {"l": "10.0 ± 0.2 m", "w": "5 m", "A0": "53 m^2"}, parts=parts)
    assert [check(whole, f"50.0 ± 2.0 m2; {typed}").score for typed in ("3", "1.5", "2")] == [0.75, 0.75, 0.25]


def test_steps_and_hints():
    question = discrepancy()
    typed = ["a", "-7", "5", "1.4"]
    assert [step.check(text).right for step, text in zip(steps_for(question), typed, strict=True)] == [True] * 4
    assert hints_for(question)[-1] == "Work out 7/5."


def test_fresh_results_stay_comparable():
    gaps = [abs(variant(discrepancy(), str(seed)).model.value) for seed in range(30)]
    assert len(set(gaps)) > 8
    assert 1.5 <= min(gaps) < max(gaps) <= 27


def test_from_the_set_to_the_grades(errbar):
    path, roster = write("set.yaml", SET), write("roster.csv", "student\nann\nbob\n")
    assert errbar("verify", path)[:2] == (0, "1 exercise checked: 0 errors, 0 warnings.\n")
    assert "7/5 = 1.4\n\nAnswer: 1.4" in errbar("explain", "sound", "--set", path)[1]
    assert errbar("assign", path, "--roster", roster, "--out", "out")[0] == 0
    assert echo(open_handout(Path("out/students/ann")).questions[0].form, "2.1 σ") == "2.1"
    rows = ["student,sound"]
    for entry, combine in zip(json.loads(read("out/manifest.json"))["students"], (hypot, operator.add), strict=True):
        (a, u), (b, v) = (map(float, text.split()[0:3:2]) for text in entry["numbers"]["sound"].values())
        combined = combine(u, v)
        rows.append(f"{entry['student']},{abs(a - b) / combined:.3g}")
    assert errbar("grade", "out/manifest.json", write("answers.csv", "\n".join(rows)), "--out", "graded")[0] == 0
    assert [row["total"] for row in csv.DictReader(read("graded/grades.csv").splitlines())] == ["1", "0"]
    assert "adding the two uncertainties outright" in read("graded/feedback/bob.txt")


def test_the_exports(errbar):
    path = write("set.yaml", SET)
    for kind, name in (("worksheet", "w.md"), ("solutions", "s.html"), ("gradescope", "g.zip")):
        assert errbar("export", kind, path, "--out", name)[0] == 0
    assert "1.4" not in read("w.md")
    assert "Answer: 1.4" in read("s.html")
    errbar("export", "moodle", path, "--out", "m.xml", "--variants", 1)
    assert re.search(r"\{8:NUMERICAL:=1\.4:0#Right\.~=1\.4:0\.042#Right\.[^}]*\} &lt;/p", read("m.xml"))


@pytest.mark.parametrize(
    ("inputs", "keys", "typed"),
    [
        ({"a": "338 ± 3", "b": "345"}, {}, "0.778"),  # 7/3², with one term and so no root to forget
        (SOUND, {"method": "max-error"}, "0.143"),  # 7/7², where max-error has no root
        (SOUND, {"correlations": {"a, b": "0.5"}}, "1.00"),  # "square each and add" would be false advice
    ],
)
def test_no_slip_is_offered_that_could_not_have_happened(inputs, keys, typed):
    assert check(discrepancy(inputs, **keys), typed).diagnoses == ()


@pytest.mark.parametrize(("b", "fair"), [("339.4", False), ("339.6", True)])
def test_fresh_results_are_not_all_but_equal(b, fair):
    written = discrepancy()
    assert written.kind.keeps_point(written, written.with_numbers({"b": f"{b} ± 4 m/s"})) is fair


def test_fresh_results_move_the_difference_by_up_to_two_uncertainties():
    # u(2a − b) = √(6² + 8²) = 10 cm, and a moves the difference twice as fast as b does.
    question = discrepancy({"a": "500 ± 3 cm", "b": "9.90 ± 0.08 m"}, "2*a - b", unit="cm")
    assert [question.kind.room(question, given) for given in question.inputs.values()] == pytest.approx([10, 0.2])


def test_the_sign_of_typed_arithmetic_is_set_aside_too():
    assert check(discrepancy(), "(338 - 345)/sqrt(3^2 + 4^2)").marks["value"]


@pytest.mark.parametrize("typed", ["0.013", "1.3", "1.3 cm"])
def test_the_difference_is_recognised_in_either_inputs_unit(typed):
    question = discrepancy({"a": "1.254 ± 0.003 m", "b": "124.1 ± 0.4 cm"})
    assert "stopping at the difference" in check(question, typed).feedback


def test_the_scatter_of_single_readings_is_not_the_uncertainty():
    # The mean is 3, with s = 1.581 and s/√5 = 0.707, so 2/s is 1.26.
    question = discrepancy({"t": "[1, 2, 3, 4, 5] s", "t0": "5 s"})
    assert [diagnosis.id for diagnosis in check(question, "1.26").diagnoses] == ["sd-for-sem"]


def test_temperatures_on_two_scales_are_drawn_on_one():
    question = discrepancy({"a": "99.1 ± 0.4 °C", "b": "373.15 K"})
    (plot,) = [block for block in solution(question) if isinstance(block, ErrorBars)]
    assert [bar.centre for bar in plot.bars] == pytest.approx([99.1, 100])


def test_a_result_read_by_eye_has_no_one_discrepancy():
    drawn = {"value": "4.32 cm", "resolution": "0.1 cm", "scale": "ruler"}
    with pytest.raises(TutorError, match="read by eye"):
        exercise("", {"a": drawn, "b": "4.5 cm"}, ask="discrepancy")


def test_an_exact_result_sets_no_limit_on_fresh_numbers():
    question = discrepancy({"a": "338 ± 3 m/s", "b": "345 m/s"})
    assert question.kind.room(question, question.inputs["b"]) == float("inf")


@pytest.mark.parametrize(("typed", "score"), [("1.9; yes", 0.5), ("2.1; yes", 0), ("0; no", 0.5)])
def test_a_verdict_goes_on_from_the_students_own_discrepancy(typed, score):
    parts = [{"prompt": "?", "ask": ask} for ask in ("discrepancy", "agree")]
    whole = exercise("", {"a": "30 ± 3 m", "b": "50 ± 4 m"}, parts=parts)  # 4 apart, against a limit of 2
    assert check(whole, typed).score == score
