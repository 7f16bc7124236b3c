"""Drawn instruments are read back from the drawings alone, as a student would."""

import random
import re
from decimal import Decimal

import pytest

from tests.support import exercise
from tutor.errors import TutorError
from tutor.grading.grader import check
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_latex, as_markdown
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.drawing import Drawing, Lettering, Stroke
from tutor.teaching.solutions.solution import worked
from tutor.teaching.solutions.statement import statement, whole_statement
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant


def drawn(scale, value, step, formula="x", **keys):
    given = {"value": f"{value} mm", "resolution": f"{step} mm", "scale": scale}
    return exercise(formula, {"x": given}, prompt="It is {x}.", **keys)


def drawing_of(question):
    return next(block for block in statement(question) if isinstance(block, Drawing))


def labels_in(row):
    found = re.finditer(r"−?[\d.]+", row)
    return [(match.start() + len(match[0]) // 2, float(match[0].replace("−", "-"))) for match in found]


def between(labels, at):
    (a, low), (b, high) = labels[:2]
    return low + (at - a) / (b - a) * (high - low)


def readings(steps, *, halves, low=0):
    chance = random.Random(3)
    for step in map(Decimal, steps):
        for count in (0, 1, 9, 10, 30, 49, 50, *(chance.randrange(low, 4000) for _ in range(5))):
            yield count * step, step
            if halves:
                yield (count + Decimal("0.5")) * step, step


@pytest.mark.parametrize(("scale", "pointer", "tick", "row"), [("ruler", "▌", "┬", 3), ("dial", "▲", "┴", 1)])
def test_the_terminal_points_at_the_value(scale, pointer, tick, row):
    for value, step in readings(["1", "0.2", "0.005", "2.5", "50"], halves=True, low=-500):
        rows = drawing_of(drawn(scale, value, step)).rows
        labels, at = labels_in(rows[row]), next(line.index(pointer) for line in rows if pointer in line)
        marks = [match.start() for match in re.finditer(tick, next(line for line in rows if tick in line))]
        assert between(labels, at) == pytest.approx(float(value), abs=1e-9)
        assert between(labels, marks[1]) - between(labels, marks[0]) == pytest.approx(float(step))
        assert max(map(len, rows)) <= 74


def test_the_ruler_on_paper_ends_at_the_value():
    for value, step in readings(["1", "0.2", "0.05"], halves=True):
        shapes = drawing_of(drawn("ruler", value, step)).shapes
        labels = [
            (shape.x, float(shape.text)) for shape in shapes if isinstance(shape, Lettering) and shape.text != "mm"
        ]
        (body,) = (shape for shape in shapes if isinstance(shape, Stroke) and shape.tone == "pointer")
        assert between(labels, body.x2) == pytest.approx(float(value), abs=1e-6)


def test_a_vernier_reads_as_the_value():
    for value, step in readings(["0.1", "0.05", "0.02", "0.001"], halves=False):
        labels, _, zero, _, told, main, sliding, numbers = drawing_of(drawn("vernier", value, step)).rows
        marks = labels_in(labels)
        passed = max(number for column, number in marks if column <= zero.index("┌"))
        (count,) = (n for column, n in labels_in(numbers) if main[column] + sliding[column] == "┴┬")
        least = (marks[1][1] - marks[0][1]) / int(re.search(r"\d+", told)[0])
        assert passed + count * least == pytest.approx(float(value), abs=1e-9)


@pytest.mark.parametrize("scale", ["ruler", "dial", "vernier", "digital"])
def test_nothing_prints_the_reading_or_its_uncertainty(scale):
    parts = [{"prompt": "Now {x}.", "inputs": {"x": "± 2%"}}, {"prompt": "Again $x = {x}$."}]
    for question in (drawn(scale, "73.7", "0.1"), drawn(scale, "73.7", "0.1", parts=parts)):
        for each in (question, variant(question, "a")):
            document, value = whole_statement(each), each.inputs["x"].text.split()[0]
            words = re.sub(r"<(?!svg)[^>]*>", " ", as_html(document))
            for text in (as_text(document), as_markdown(document), words):
                assert "0.05" not in text
                assert value not in text or value.endswith(".0")
            assert r"\begin{picture}" in as_latex(document)


@pytest.mark.parametrize(
    ("scale", "value", "typed", "status"),
    [
        ("ruler", "43.7", "44.0 ± 0.5 mm", "correct"),
        ("ruler", "43.7", "43.5 ± 0.5 mm", "correct"),
        ("ruler", "43.7", "43.0 ± 0.5 mm", "partial"),
        ("dial", "43", "43.0 ± 0.5 mm", "correct"),
        ("dial", "43", "43.5 ± 0.5 mm", "partial"),
        ("digital", "43", "43.2 ± 0.5 mm", "partial"),
    ],
)
def test_an_honest_reading_is_right(scale, value, typed, status):
    assert check(drawn(scale, value, "1"), typed).status == status


def test_an_honest_reading_is_carried_through_the_formula():
    assert check(drawn("ruler", "43.5", "1", "A = x^2"), "1940 ± 40 mm^2").status == "correct"  # 44²


@pytest.mark.parametrize("scale", ["ruler", "dial", "vernier", "digital"])
def test_steps_hints_and_solution_read_it(scale):
    question = drawn(scale, "12.3", "0.1")
    assert all(step.check(step.answer).right for step in steps_for(question))
    reading = next(step for step in steps_for(question) if "read for" in step.asks)
    assert reading.check("12.4").right is False
    assert "12.3" not in hints_for(question)[0]
    assert reading.done in as_text(worked(question), 100).replace("\n", " ")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"value": "4.3 cm", "scale": "ruler"}, "size of its step"),
        ({"value": "4.3 ± 0.1 cm", "scale": "ruler", "resolution": "1 mm"}, "bare value"),
        ({"value": "4.33 mm", "scale": "vernier", "resolution": "0.05 mm"}, "multiple of"),
        ({"value": "4.2 mm", "scale": "vernier", "resolution": "0.3 mm"}, "No vernier"),
        ({"value": "4e-19 C", "scale": "digital"}, "another unit"),
        ({"value": "4 m", "scale": "tape"}, "ruler"),
    ],
)
def test_what_cannot_be_drawn_is_refused(given, words):
    with pytest.raises(TutorError, match=words):
        exercise("x", {"x": given})
