"""In every kind of question and every output, each raw datum is shown or drawn, and nothing derived from it is."""

import html
import re
from decimal import Decimal
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree import ElementTree

import pytest
import yaml

from tutor import load_set
from tutor.classroom.assignment import Assignment
from tutor.classroom.authoring.assign import _handouts
from tutor.classroom.exports import moodle_xml
from tutor.classroom.exports.printouts import worksheet
from tutor.classroom.handout import HOMEWORK
from tutor.grading.key import key_for
from tutor.problems.kind import Shape, known_kinds
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.drawing import drawing_svg
from tutor.teaching.fits.graph_paper import graph_drawing
from tutor.teaching.instruments.shown import instrument_drawing
from tutor.teaching.solutions.fit_plots import points_graph
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.variants import variant

RUN = "formula: v = D / T, inputs: {D: 137.2 ± 1.3 m, T: 17.43 ± 0.29 s}"
TIMES = 'inputs: {t: "[21.3, 24.9, 22.6, 27.2, 23.1, 25.8] s"}'
PAIR = "inputs: {a: 51.3 ± 1.4 N, b: 57.9 ± 2.3 N}"
LINE = 'x: F, y: s, columns: {F: "[11, 22, 33, 44, 55] N", s: "[41.9, 70.6, 103.8, 131.2, 164.1] ± 2.5 mm"}'
# The prompts show nothing, so all that is shown is errbar's doing.
CASES = {
    **{ask: f"ask: {ask}, {RUN}" for ask in ("measurement", "value", "uncertainty", "percent", "fraction", "interval")},
    **{ask: f"ask: {ask}, {RUN}" for ask in ("dominant", "largest-method", "find-slip", "formula")},
    **{ask: f"ask: {ask}, {TIMES}" for ask in ("mean", "sd", "sem", "outlier")},
    **{ask: f"ask: {ask}, {PAIR}" for ask in ("agree", "discrepancy")},
    "report": "ask: report, inputs: {x: 31.4726 ± 0.4618 m}",
    "figures": "ask: figures, formula: A = a * b, inputs: {a: 12.73 m, b: 4.61 m}",
    "needed": "ask: needed, of: T, target: 1.7%, formula: v = D / T, inputs: {D: 137.2 ± 1.3 m, T: 17.43 s}",
    "repeats": "ask: repeats, target: 0.012 s, inputs: {t: 1.43 ± 0.17 s}",
    "choice": f"choices: [Weigh it, Time it], correct: b, why: Secretly so., {PAIR}",
    "text": f"ask: text, why: Secretly so., {PAIR}",
    "symbols": "ask: formula, formula: f = zeta * k",
    "expression": "ask: formula, expression: 7919 * a, symbols: [a, b]",
    "count": "formula: R = N / t, inputs: {N: {value: 7351, distribution: poisson}, t: 45 s}",
    "meter": "inputs: {V: {value: 14.52 V, resolution: 0.01 V, tolerance: 1.5% + 3 digits}}",
    "certificate": "inputs: {m: {value: 200.37 ± 0.74 g, k: 2}}",
    "results": "inputs: {R: {results: [113.1 ± 1.7 Ω, 116.8 ± 2.4 Ω]}}",
    "expanded": f"expand: 95%, {TIMES}",
    "correlated": f'correlations: {{"D, T": 0.65}}, {RUN}',
    "hidden": "formula: W = m * g, inputs: {m: 3.62 ± 0.07 kg, g: 9.807 m/s^2}, hide: [g, formula, method]",
    "hidden-exact": "ask: figures, formula: m / n, inputs: {m: 41.73 g, n: 144}, exact: n, hide: n",
    **{
        scale: f"inputs: {{x: {{value: {value} mm, resolution: {step} mm, scale: {scale}}}}}"
        for scale, value, step in (
            ("ruler", 47, 1),
            ("dial", 3.4, 0.2),
            ("vernier", 23.7, 0.1),
            ("digital", 8.63, 0.01),
        )
    },
    "fit": f"formula: k = 1 / m, fit: {{{LINE}}}",
    "graph": f"formula: k = m, fit: {{{LINE}, show: graph}}",
    "counts": 'formula: k = m, fit: {x: t, y: ln(N), y_uncertainty: sqrt(N), columns: {t: "[15, 30, 45, 60] s", '
    'N: "[1873, 1129, 731, 419]"}}',
    "parts": f"{RUN}, parts: [{{prompt: Speed}}, {{prompt: Again, inputs: {{T: ± 0.83 s}}}}, "
    "{prompt: Momentum, formula: p = M * v, inputs: {M: 68.4 ± 0.6 kg}}]",
}
ALSO_SHOWN = {"needed": ["1.7%"], "repeats": ["0.012 s"], "choice": ["Weigh it", "Time it"], "symbols": ["ζ|zeta"]}
ALSO_SHOWN |= {"certificate": ["k = 2"], "correlated": ["0.65"], "count": ["a count"], "counts": ["a count"]}
ALSO_SECRET = {"hidden": ["quadrature", "W ?="], "expression": ["7919"], "choice": ["Secretly"], "text": ["Secretly"]}
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


@cache
def problems():
    lines = [f"  - {{id: {name}, prompt: Answer this., {keys}}}" for name, keys in CASES.items()]
    with TemporaryDirectory() as folder:
        path = Path(folder, "set.yaml")
        path.write_text("\n".join(["exercises:", *lines]), encoding="utf-8")
        return load_set(path)


def handout(exercise):
    assignment = Assignment(problems(), "seed", False, people={"s": {}})
    assignment.exercises_of = lambda _: [exercise]
    questions = yaml.safe_load(_handouts(assignment, "s")[HOMEWORK])["questions"]
    return "\n".join(str(value) for question in questions for value in question.values())


def moodle(exercise):
    class OneExercise(dict):
        title = "Set"

    quiz = ElementTree.fromstring(moodle_xml.moodle_xml(OneExercise({exercise.id: exercise}), 1))
    text = "\n".join(element.text for element in quiz.iterfind("question/questiontext/text"))
    text = re.sub(r" #[a-z0-9-]+\]", "]", text)  # the code by which `grade` knows the variant
    # A box holds the key, which Moodle keeps to itself; a list of options is seen.
    return re.sub(r"\{\d+:(?:NUMERICAL|SHORTANSWER):[^}]*\}", "", text)


OUTPUTS = {
    "screen": lambda exercise: as_text(whole_statement(exercise), 200),
    "html": lambda exercise: worksheet("Set", [exercise], "html"),
    "markdown": lambda exercise: worksheet("Set", [exercise], "markdown"),
    "hand-out": handout,
    "moodle": moodle,
}


def drawings(exercise):
    drawn = [instrument_drawing(given, given.drawn) for given in exercise.inputs.values() if given.drawn]
    fit = exercise.fitted
    return drawn + ([graph_drawing(points_graph(fit), is_fine="table" not in fit.shown)] if fit else [])


def words_of(output, exercise):
    """Without its drawings, each of which must be there."""
    for drawing in drawings(exercise):
        rows = [row.strip() for row in drawing.rows]
        assert drawing_svg(drawing) in output or all(row in output for row in rows), drawing.title
        output = output.replace(drawing_svg(drawing), "")
        for row in sorted(rows, key=len, reverse=True):
            output = output.replace(row, "", 1)
    return html.unescape(re.sub(r"(?s)<style.*?</style>|<[a-z/!][^<>]*>", " ", output)).replace("\\", "")


def numbers_in(text):
    return set(map(Decimal, NUMBER.findall(text)))


def inputs_of(exercise):
    fitted = {given.name for given in exercise.fitted.inputs} if exercise.fitted else set()
    every = [given for question in exercise.questions for given in question.inputs.values()]
    return [given for given in every if given.name not in fitted]


def raw_data(exercise):
    for given in inputs_of(exercise):
        if given.name not in exercise.hidden and not given.drawn:
            settings = given.makeup.evidence.settings if given.makeup else {}
            yield from numbers_in(" ".join([given.text, *map(str, settings.values())]))
    if (fit := exercise.fitted) and "table" in fit.shown:
        for column in (*fit.x.columns.values(), *fit.y.columns.values()):
            yield from column.numbers
            yield from column.uncertainties if len(set(column.uncertainties)) == 1 else ()


def derived(exercise):
    for given in inputs_of(exercise):
        is_secret = given.name in exercise.hidden or given.drawn
        if is_secret or given.makeup or given.raw.readings:
            yield from (given.value, given.uncertainty)
    if fit := exercise.fitted:
        yield from (number for given in fit.inputs for number in (given.value, given.uncertainty))
        yield from (bar for column in fit.y.columns.values() for bar in column.uncertainties)
        yield from () if "table" in fit.shown else fit.y.values
    # A working with a slip in it has results of its own to show.
    for question in (each for each in exercise.questions if each.solved and each.ask != "find-slip"):
        yield from (question.model.value, question.propagated.uncertainty)
        if question.shape.is_numeric or question.shape is Shape.INTERVAL:
            yield from numbers_in(question.model_answer)
        if question.shape.is_numeric:
            yield from (key_for(question).value, key_for(question).uncertainty)


def is_rounding_of(shown, number):
    """To two figures or more, since one figure is bound to turn up by chance."""
    half_a_digit = Decimal(5).scaleb(shown.as_tuple().exponent - 1)
    return len(shown.as_tuple().digits) > 1 and abs(shown - abs(Decimal(float(number)))) <= half_a_digit


def test_every_kind_has_a_case():
    assert {question.ask for question in problems().questions.values()} == set(known_kinds())


@pytest.mark.parametrize("seed", ["", "one", "two"])
@pytest.mark.parametrize("name", CASES)
def test_raw_data_are_shown_and_nothing_derived_is(name, seed):
    written = problems()[name]
    exercise = variant(written, seed) if seed else written
    if seed and all(question.kind.is_calculated for question in written.questions):
        assert exercise.numbers != written.numbers
    raw, secrets = set(raw_data(exercise)), list(derived(exercise))
    for form, output in OUTPUTS.items():
        words = words_of(output(exercise), exercise)
        shown = numbers_in(words)
        assert raw <= shown, form
        assert [one for one in shown - raw if any(is_rounding_of(one, number) for number in secrets)] == [], form
        assert [pattern for pattern in ALSO_SHOWN.get(name, ()) if not re.search(pattern, words)] == [], form
        assert [pattern for pattern in ALSO_SECRET.get(name, ()) if re.search(pattern, words)] == [], form
