"""The walk through the course, and the words that depend on what has been met."""

import pytest

from tests.support import write
from tutor import check, load_set
from tutor.classroom.exports.printouts import solution_files
from tutor.propagation.methods import METHODS
from tutor.teaching.concepts.too_early import early_in_exercise, early_in_lesson
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import compared, worked
from tutor.teaching.steps.sequence import steps_for
from tutor.teaching.study.preference import Preference

COURSE = load_set()
BY_FILE = pytest.mark.parametrize("section", COURSE.sections, ids=lambda section: section.file)
GAP = "formula: d = b - a, inputs: {a: 23.10 ± 0.05 cm, b: 84.91 ± 0.05 cm}"


def question(introduces, keys=GAP):
    header = f"introduces: [{introduces}]\n" if introduces else ""
    return load_set(write("set.yaml", f"{header}exercises:\n  - {{id: q, prompt: How much?, {keys}}}\n"))["q"]


def early(exercise, **keys):
    return [(exercise.id, term.concept, term.excerpt) for term in early_in_exercise(exercise, **keys)]


@BY_FILE
def test_no_term_comes_before_its_lesson(section):
    assert section.exercises[0].policy.met is not None
    assert early_in_lesson(section) == []
    assert not section.example or early(section.example, is_example=True) == []
    assert [term for exercise in section.exercises for term in early(exercise)] == []


@BY_FILE
def test_a_max_error_course_is_not_told_of_quadrature(section):
    preference = Preference("max-error")
    assert early_in_lesson(section, "max-error") == []
    exercises = [
        e for e in section.exercises if not e.policy.knows("max-error") and all(map(preference.suits, e.questions))
    ]
    assert [term for exercise in exercises for term in early(preference.applied(exercise))] == []


def test_a_max_error_course_gives_its_own_formula():
    asked = Preference("max-error").applied(question("power-rule", "formula: A = a*b, ask: formula"))
    assert check(asked, "u(A)/A = u(a)/a + u(b)/b").status == "correct"


def test_the_walk_reads_our_own_words_too():
    terms = early_in_exercise(question("uncertainty", "formula: A = a*b, inputs: {a: 2.0 ± 0.1 m, b: 3.0 ± 0.1 m}"))
    assert {("quadrature", "question"), ("power-rule", "hints")} <= {(term.concept, term.place) for term in terms}


@pytest.mark.parametrize(
    ("introduces", "keys"),
    [
        ("uncertainty, percent-uncertainty", "formula: d = 2*r, inputs: {r: 4.03 ± 0.123 cm}"),
        ("quadrature", GAP),
        ("power-rule", "formula: y = a*b + c, inputs: {a: 2.0 ± 0.1, b: 3.0 ± 0.1, c: 1.0 ± 0.3}"),
        ("power-rule", "formula: y = a*b^2, inputs: {a: 2.0 ± 0.1, b: 3.0 ± 0.1}, ask: dominant"),
        ("slope, radians", "formula: y = a*sin(t), inputs: {a: 2.0 ± 0.1, t: 30 ± 2°}"),
        ("slope, radians", "formula: y = a*ln(b), inputs: {a: 2.0 ± 0.1, b: 3.0 ± 0.1}, ask: dominant"),
    ],
)
def test_any_authors_lesson_keeps_to_its_concepts(introduces, keys):
    assert early(question(introduces, keys)) == []


def test_a_method_is_told_by_what_one_does():
    result = check(question("quadrature"), "61.81 ± 0.10 cm")
    assert result.feedback.endswith("You added 0.05 + 0.05. Square each, add, and take the root.")
    assert result.to_dict() == check(question(""), "61.81 ± 0.10 cm").to_dict()


def test_only_the_rules_met_are_offered():
    product = "formula: A = a*b, inputs: {a: 2.0 ± 0.1 m, b: 3.0 ± 0.1 m}"
    assert not any(step.options for step in steps_for(question("quadrature")))
    assert [len(steps_for(question(met, product))[0].options) for met in ("power-rule", "slope", "")] == [3, 4, 4]


def test_a_slope_is_written_with_curly_d_once_that_is_met():
    keys = "formula: y = ln(a), inputs: {a: 2.0 ± 0.1}"
    assert ["∂" in as_text(worked(question(met, keys))) for met in ("slope", "partial-derivative")] == [False, True]


def names_every_method(text):
    return all(name.replace("-", " ") in text.lower().replace("-", " ") for name in METHODS)


def test_the_comparison_waits_for_the_methods_unless_asked_for(errbar):
    sums = question("quadrature")
    assert compared(sums) == []
    assert names_every_method(as_text(compared(sums, everything=True)))
    assert "Monte Carlo" in errbar("explain", "q", "--set", "set.yaml")[1]
    assert compared(question("monte-carlo"))
    assert names_every_method(as_text(compared(question(""))))


def test_the_showcase_keeps_every_method():
    question("quadrature", f"{GAP}, compare: full")
    assert all(map(names_every_method, solution_files(load_set("set.yaml")).values()))
