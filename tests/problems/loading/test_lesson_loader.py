import pytest

from tests.support import write
from tutor.problems.faults import SetError
from tutor.problems.lesson_pages import pages_for
from tutor.problems.loading.set_loader import load_set

EXERCISES = "exercises: [{id: x, prompt: Say., choices: [p, q], correct: a}]\n"
AREA = "formula: A = l*w, inputs: {l: 8 ± 1 m, w: 3 m}"


def pages(*lines):
    return (
        load_set(write("set.yaml", EXERCISES + "pages:\n" + "".join(f"  - {line}\n" for line in lines)))
        .sections[0]
        .pages
    )


@pytest.mark.parametrize(
    ("method", "texts"), [("", "aq"), ("monte-carlo", "aq"), ("max-error", "am"), ("min-max", "am")]
)
def test_pages_follow_the_method(method, texts):
    loaded = pages("a", "{text: q, only: quadrature}", "{text: m, only: max-error}")
    assert "".join(page.text for page in pages_for(loaded, method)) == texts


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("{txt: Hello}", "'text'"),
        ("{title: Hello}", "This page is empty"),
        ("{text: Hello, only: quadratur}", "quadrature"),
        ("predict: {ask: Which, choices: [p, q]}", "Add a line like correct: b"),
        ("predict: {ask: Which, choices: [p, q], correct: c}", "from a to b"),
        ("predict: {ask: Which, choices: [p], correct: a}", "2 to 6 choices"),
        ("figure: {value: 1 ± 1}", "no 'kind'"),
        ("figure: {kind: reading, value: 1 ± 1}", "readings"),
        ("figure: {kind: readings}", "Add a line like value:"),
        ("figure: {kind: readings, value: 1 m}", "needs a ±"),
        ("figure: {kind: readings, value: 1 ± 1, vary: x}", "It takes kind, value"),
        ("figure: {kind: readings, value: 1 ± 1, show: histogram}", "show:"),
        ("figure: {kind: readings, value: 1 ± 1 g, offset: 2 g}", "plain number"),
        ("figure: {kind: readings, value: 9 ± 3, show: counts}", "average count"),
        ("figure: {kind: cancelling, formula: a*b, inputs: {a: 1 ± 1, b: 2 ± 1}}", "a sum or a difference"),
        ("figure: {kind: tangent, formula: abs(x), inputs: {x: 0 ± 1}}", "no slope"),
        (f"figure: {{kind: methods, {AREA}, vary: w}}", "that has a ±: l"),
        (f"figure: {{kind: methods, {AREA}, up_to: 0.5}}", "more than its ±"),
        ("figure: {kind: agreement, inputs: {a: 1 ± 1 m, b: 2 s}}", "the same unit"),
        ("figure: {kind: line, fit: {x: [1, 2, 3], y: [1, 2, 4]}, show: chi-squared}", "y_uncertainty"),
        ("figure: {kind: instrument, value: 4 cm, resolution: 0}", "more than 0"),
    ],
)
def test_a_fault_gives_its_line_and_the_fix(page, words):
    with pytest.raises(SetError) as error:
        pages("Fine.", page)
    (fault,) = error.value.faults
    assert (fault.line, words in fault.message) == (4, True), fault
