import re

import pytest
import yaml

from tests import oracle
from tests.support import LESSONS_ON_DATA, ROOT, exercise, read
from tutor import check, load_set
from tutor.classroom.exports.printouts import solution_files
from tutor.grading.key import key_for
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_latex, as_markdown
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.solutions.solution import lesson, solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import clashes, variant

COURSE = load_set()


def prose(document):
    return " ".join(as_text(document).split())


# The lessons on data are worked out one by one, in course/test_lessons_on_data.py.
PROPAGATING = [file for file in sorted((ROOT / "exercises").glob("*.yaml")) if file.name[:2] not in LESSONS_ON_DATA]


@pytest.mark.parametrize("file", PROPAGATING, ids=lambda file: file.stem)
def test_keys_agree_with_an_independent_oracle(file):
    for name, data, value, spread, _ in oracle.questions(yaml.safe_load(read(file))):
        key = key_for(COURSE[name]) if data.get("ask") == "sd" else COURSE[name].propagated
        if name == "percentages":
            value, spread = 100, 100 * spread
        assert key.model.value == pytest.approx(value, rel=1e-9), name
        assert key.uncertainty == pytest.approx(spread, rel=0.015 if data.get("method") == "monte-carlo" else 1e-6), (
            name
        )


@pytest.mark.parametrize("name", COURSE.questions)
def test_answers_steps_and_hints(name):
    question = COURSE[name]
    assert check(question, question.answer).status == check(question, question.model_answer).status == "correct"
    for step in (*steps_for(question, slopes=False), *steps_for(question, slopes=True)):
        assert step.check(step.answer).right, step.question
        assert not step.check("98765").right, step.question
    assert hints_for(question)


def test_there_is_a_course():
    assert len(COURSE) >= 50
    assert all(section.has_lesson and "Worked example" in prose(lesson(section)) for section in COURSE.sections)


def test_the_solutions_folder_is_current():
    """If not: errbar export solutions exercises --out solutions --force"""
    folder = ROOT / "solutions"
    assert {file.relative_to(folder).as_posix(): read(file) for file in folder.rglob("*.md")} == solution_files(COURSE)


@pytest.mark.parametrize("name", COURSE)
def test_a_solution_reads_as_a_teacher_writes(name):
    text = as_text(solution(COURSE[name]), 78)
    assert not re.search(r"\*\*|\d\.\d{9}|\de[+-]\d|\bnan\b|None\b(?!\n)|(?:\d |/)(?:kilo|centi|milli)?meter\b", text)
    assert max(map(len, text.splitlines())) <= 78
    assert "<math" in as_html(solution(COURSE[name])) or COURSE[name].questions[0].ask in (
        "choice",
        "report",
        "figures",
    )


def test_the_two_showpieces():
    logged, gasoline = prose(solution(COURSE["ln-n"])), prose(solution(COURSE["gasoline"]))
    assert "0.621, 13 times the 0.0492 by quadrature" in logged
    assert "multiplying that by the logarithm itself" in logged
    assert "better count of cars" in gasoline
    assert "each ± is a 95% interval" in gasoline
    assert "are negative" not in gasoline  # 0.7 is 3.4 standard deviations from zero


def test_users_text_stays_text():
    document = [Paragraph("<script>x</script> a*b*c \\input{x} 50% \x1b[2J")]
    assert "<script>" not in as_html(document)
    assert "a\\*b\\*c" in as_markdown(document)
    assert "\\input" not in as_latex(document)
    assert "50\\%" in as_latex(document)
    assert "\x1b" not in as_text(document)


def test_variants_keep_the_point_and_the_authors_words():
    written = COURSE["gasoline"]
    fresh = [variant(written, str(seed)) for seed in range(10)]
    assert len({each.wording for each in fresh}) == 10
    assert fresh[0].wording == variant(written, "0").wording
    for each in fresh:
        assert re.search(r"\d\d\d ± \d0 million people .* 1\d,000 ± \d,000 mi a year", each.wording)
        assert 21 <= each.inputs["e"].value <= 24
        assert each.propagated.comparison.budget[0].input == "c"


def test_variants_tell_the_method_from_its_rivals():
    # As written, quadrature's 0.57 and max-error's 0.64 both round to 0.6.
    inputs = {"a": {"value": "10.0 ± 0.4", "range": ["7", "14"]}, "b": {"value": "1.400 ± 0.008", "range": ["1", "2"]}}
    written = exercise("a*b", inputs, rounding="one")
    assert clashes(written) == ["max-error"]
    for seed in range(10):
        (a, u), (b, v) = ((each.value, each.uncertainty) for each in variant(written, str(seed)).inputs.values())
        assert f"{((u * b) ** 2 + (v * a) ** 2) ** 0.5:.0e}" != f"{u * b + v * a:.0e}"


def test_a_number_spelt_out_in_the_prompt_is_not_varied():
    written = exercise("a*b", {"a": "10.0 ± 0.4", "b": "2.00 ± 0.05"}, prompt="Multiply 10.0 ± 0.4 by {b}.")
    assert {variant(written, str(seed)).inputs["a"].value for seed in range(5)} == {10}


def test_an_exercise_runs_under_its_sources_meaning():
    ranges = ("speed", "balloon", "gasoline", "gasoline-better", "ln-n", "average-speed", "cylinder")
    limits = ("resistors", "temperature-rise", "rectangle", "ohms-law", "percentages", "journey")
    assert {COURSE[name].model.coverage for name in ranges} == {"95"}
    assert {COURSE[name].model.coverage for name in limits} == {"limits"}
