"""A slice of benchmarks/fuzz.py, and a case of each fault that it has found."""

import io
import subprocess
import sys
import zipfile

import pytest

from tests.classroom.downloads import workbook, zipped
from tests.support import HOMEWORK, ROOT, SPEED, exercise, write
from tutor import TutorError, check
from tutor.classroom.submissions.documents.text_of import text_of
from tutor.grading import answer_reader
from tutor.tables import read_tables
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.authored import authored
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import steps_for

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
on_unix = pytest.mark.skipif(sys.platform == "win32", reason="the fuzzer's watchdog is a Unix timer")


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", cwd=ROOT / "benchmarks")


@on_unix
def test_a_slice_of_the_fuzzing_finds_nothing():
    ran = python("fuzz.py", "--inputs", "1000", "--patience", "60")
    assert (ran.returncode, "inputs, 0 faults" in ran.stdout) == (0, True), ran.stdout + ran.stderr


@on_unix
def test_the_fuzzer_sees_each_kind_of_fault():
    ran = python(
        "-c",
        "import fuzz, itertools, sys\n"
        "from fuzzing.readers import READERS, Reader\n"
        "READERS.clear()\n"
        "for name, read in dict(a=float, b=eval, c=lambda _: [1 for _ in itertools.count() if False]).items():\n"
        "    READERS[name] = Reader(lambda _: (fuzz.CANARY + '()',), read, 1)\n"
        "sys.exit(fuzz.main())",
        *("--inputs", "3", "--patience", "0.3"),
    )
    assert ran.returncode == 1
    assert all(f"1 {fault} at" in ran.stdout for fault in ("ValueError", "ExecutedText", "Hang")), ran.stdout


def test_rich_text_with_a_character_that_does_not_exist():
    with pytest.raises(TutorError, match="damaged"):
        text_of(rb"{\rtf1 speed: \u9999999999999999999999999?}", "a.rtf")


def with_second_row_at(number):
    with zipfile.ZipFile(io.BytesIO(workbook(["t"], [1]))) as book:
        return zipped(
            {name: book.read(name).replace(b'<row r="2"', b'<row r="%d"' % number) for name in book.namelist()}
        )


def test_a_row_past_the_end_of_any_sheet():
    assert [row.line for row in read_tables(with_second_row_at(900), "a.xlsx")[0].rows] == [1, 900]
    with pytest.raises(TutorError, match="damaged"):
        read_tables(with_second_row_at(10**15), "a.xlsx")


def test_a_longer_answer_is_not_tried_as_more_choices(course, monkeypatch):
    tried, named = [], answer_reader._option_named
    monkeypatch.setattr(answer_reader, "_option_named", lambda *given: tried.append(given) or named(*given))
    assert check(course["plus-minus"], "q" * 100).status == "unreadable"
    short = len(tried)
    assert check(course["plus-minus"], "q" * 2000).status == "unreadable"
    assert len(tried) == 2 * short


@pytest.mark.parametrize(
    ("ask", "formula", "given", "words"),
    [
        ("mean", "2", ["1", "2"], "one input with readings"),
        ("sd", "2", ["1", "2"], "one input with readings"),
        ("find-slip", "2", "1.0 ± 0.1", "No slip would show"),
        ("find-slip", "a - a", "1.0 ± 0.1", "No slip would show"),
        ("find-slip", "a - b", "2", "No slip would show"),
        ("find-slip", "a - b", "1e300 ± 1e299", "No slip would show"),
    ],
)
def test_a_question_with_nothing_to_work_on(ask, formula, given, words):
    with pytest.raises(TutorError, match=words):
        exercise(formula, dict.fromkeys("ab", given), ask=ask)


def test_lone_bars_are_no_table():
    assert as_text(authored("|\n|", {})).split() == ["|", "|"]


def test_a_value_of_hundreds_of_figures_can_be_cut_off():
    with pytest.raises(TutorError, match="No slip would show"):
        exercise("b - a", {"a": "1e-300 ± 1e-300", "b": ["1", "1"]}, ask="find-slip")


@pytest.mark.parametrize("work", [solution, steps_for])
def test_a_sum_of_squares_that_no_float_holds(work):
    with pytest.raises(TutorError, match="too much to square"):
        work(exercise("t", {"t": ["1.62", "1e300", "1.60"]}))


def test_a_working_that_no_float_holds():
    with pytest.raises(TutorError, match="too large to compute"):
        solution(exercise("L^0.5", {"L": "1.250 m ± 1e300 mm"}, ask="percent"))


def test_a_zero_for_a_rounded_number(course):
    uncertainty, value = steps_for(course["round-current"])[:2]  # of 2.34718 ± 0.06291 A
    assert uncertainty.check("0 A").text.startswith("That keeps too few figures.")
    assert value.check("0 A").text.startswith("That is not 2.34718 A rounded.")


def test_a_member_with_no_name_is_accounted_for(errbar):
    with zipfile.ZipFile("files.zip", "w") as archive:
        for name in ("007.txt", "", "008.txt"):
            archive.writestr(name or "x", f"speed: {SPEED}")
            archive.filelist[-1].filename = name
    status, said, _ = errbar("grade", write("set.yaml", HOMEWORK), "files.zip", "--out", "out")
    assert (status, "Read 3 rows or files" in said) == (0, True)
