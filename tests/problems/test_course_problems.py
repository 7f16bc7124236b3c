"""Problems from real sheets can be set, and the answers that their sources print earn full marks."""

import pytest

from tests.support import DATA
from tutor import check, load_set
from tutor.classroom.authoring.statement_checks import check_formula_on_paper, check_keys_used
from tutor.problems.kind import Shape

PROBLEMS = load_set(DATA / "course-problems.yaml")


def test_all_are_set():
    assert len(PROBLEMS) == 62


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_printed_answer_earns_full_marks(name):
    for question in PROBLEMS[name].questions:
        if question.shape is Shape.TEXT:
            assert check(question, question.why).status == "pending"
        else:
            result = check(question, question.answer)
            assert result.score == 1, (question.id, result.feedback)


@pytest.mark.parametrize("name", PROBLEMS)
def test_nothing_is_there_for_show(name):
    exercise = PROBLEMS[name]
    assert list(check_keys_used(exercise)) == []
    assert [found for question in exercise.questions for found in check_formula_on_paper(question)] == []


@pytest.mark.parametrize(
    ("name", "misprint"),
    [
        ("df-wmean", "9.809 ± 0.002 m/s²"),
        ("df-power.a", "F = (5 ± 6)·10^1"),
        ("df-power.b", "F = (50.0 ± 1.6)"),
        ("df-linearise.g", "0"),
        ("ty-3-6.c", "1.60 ± 0.18"),
        ("ty-3-12.a", "16.0 ± 0.08"),
        ("ty-3-22.b", "0.485 ± 0.007Ω"),
        ("al-fit", "g = 9.68 ± 0.15 m s^-2"),
        ("nv-sound", "V = 347.1029 ± 0.4627"),
        ("nv-plan.a", "0.0251"),
    ],
)
def test_a_sources_slip_does_not(name, misprint):
    assert check(PROBLEMS[name], misprint).status in ("partial", "incorrect")
