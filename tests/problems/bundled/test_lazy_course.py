"""The bundled course taken a piece at a time is the course that is loaded whole."""

import subprocess
import sys

import pytest

from tutor import TutorError, load_set
from tutor.problems.bundled.lazy_course import LazyCourse, set_holding
from tutor.problems.loading.sources import bundled_course
from tutor.teaching.solutions.statement import stem_of, whole_statement


@pytest.fixture(scope="module")
def whole():
    return load_set()


def test_the_skimmed_headings_are_the_courses(whole):
    """If not, lay the file out as the others are: `exercises:` last, and in each the id first."""
    assert LazyCourse().outline == whole.outline
    assert not any("." in name for name in whole)


def test_each_lesson_is_the_same(whole):
    for lazy, section in zip(LazyCourse().sections, whole.sections, strict=True):
        assert (lazy.file, lazy.introduces, lazy.data) == (section.file, section.introduces, section.data)
        assert [one.policy for one in lazy.exercises] == [one.policy for one in section.exercises]


def test_a_part_alone_has_its_stem_and_policy(whole):
    name = next(one.parts[-1].id for one in whole.values() if one.parts)
    for problems in (set_holding(name, None), LazyCourse()):
        assert problems[name].policy == whole[name].policy
        assert whole_statement(problems[name]) == whole_statement(whole[name])
        assert stem_of(problems[name], problems) == stem_of(whole[name], whole) != []


def test_a_misspelt_id_is_still_helped():
    with pytest.raises(TutorError, match="Did you mean 'speed'"):
        set_holding("sped", None)["sped"]


def test_a_plain_mark_imports_only_what_it_needs():
    code = (
        "import sys; from tutor.cli.main import run; status = run(['check', 'speed', '8.68 +- 0.06 m/s']);"
        "print(*sys.modules); sys.exit(status)"
    )
    for _ in ("to save the units", "to use them"):
        imported = subprocess.check_output([sys.executable, "-c", code], cwd=bundled_course().parent, encoding="utf-8")
    ours = ["kinds.formula", "teaching.steps", "teaching.solutions", "propagation.divergence", "propagation.data_files"]
    assert not {"pint", "scipy", "sympy", *(f"tutor.{name}" for name in ours)} & set(imported.split())
