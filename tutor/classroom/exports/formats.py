"""What `errbar export` can write. A new export is one function and its entry in `EXPORTS`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from tutor.classroom.assignment import Assignment
from tutor.classroom.exports import printouts
from tutor.classroom.exports.gradescope import autograder_zip
from tutor.classroom.exports.moodle_xml import moodle_note, moodle_xml
from tutor.classroom.exports.qti import qti_note, qti_zip
from tutor.classroom.submissions.times import Deadline
from tutor.errors import TutorError
from tutor.problems.exercise import Exercise

Files = Mapping[Path, str | bytes]

_FORMS = {".md": "markdown", ".markdown": "markdown", ".html": "html", ".htm": "html"}
_MOST_VARIANTS = 1000  # more make a file too large to import


@dataclass(frozen=True)
class ExportRequest:
    """What the command was given. Each export takes what it needs."""

    assignment: Assignment
    exercises: list[Exercise]  # in the student's numbers if one is named, and otherwise as written
    out: Path
    student: str
    variants: int
    visibility: str
    late_penalty: str | None
    full: bool = False

    @property
    def title(self) -> str:
        return self.assignment.problems.title


@dataclass(frozen=True)
class Export:
    files: Callable[[ExportRequest], Files]  # writes nothing itself; raises TutorError for a request it cannot meet
    note: Callable[[ExportRequest], str] | None = None  # said once the files are written


def _form(out: Path, name: str) -> str:
    if out.suffix.lower() not in _FORMS:
        raise TutorError(f"End --out in .html or .md, like {name}.html, to say which you want.")
    return _FORMS[out.suffix.lower()]


def _worksheet(request: ExportRequest) -> Files:
    out = request.out
    paths = [out] if out.suffix else [out / "worksheet.html", out / "worksheet.md"]
    return {
        path: printouts.worksheet(
            request.title,
            request.exercises,
            _form(path, "worksheet"),
            request.student,
            own_numbers=bool(request.student) and not request.assignment.same,
        )
        for path in paths
    }


def _solutions(request: ExportRequest) -> Files:
    out = request.out
    if out.suffix or request.student:
        return {out: printouts.solutions(request.title, request.exercises, _form(out, "solutions"), full=request.full)}
    files = printouts.solution_files(request.assignment.problems, full=request.full)
    return {out / name: text for name, text in files.items()}


def _lessons(request: ExportRequest) -> Files:
    out, problems = request.out, request.assignment.problems
    if not any(section.has_lesson for section in problems.sections):
        raise TutorError(f"There are no lessons in {request.title}. Give one of its files 'pages' or 'lesson'.")
    paths = [out] if out.suffix else [out / "lessons.html", out / "lessons.md"]
    return {path: printouts.printed_lessons(problems, _form(path, "lessons")) for path in paths}


def _variants(request: ExportRequest) -> int:
    if not 1 <= request.variants <= _MOST_VARIANTS:
        raise TutorError(f"--variants must be from 1 to {_MOST_VARIANTS:,}.")
    return request.variants


def _moodle(request: ExportRequest) -> Files:
    return {request.out: moodle_xml(request.assignment.problems, _variants(request))}


def _qti(request: ExportRequest) -> Files:
    return {request.out: qti_zip(request.assignment.problems, _variants(request))}


def _gradescope(request: ExportRequest) -> Files:
    Deadline.stated(None, request.late_penalty)  # refused now, and not at each student's submission
    return {request.out: autograder_zip(request.assignment, request.visibility, request.late_penalty)}


EXPORTS = {
    "worksheet": Export(_worksheet),
    "solutions": Export(_solutions),
    "lessons": Export(_lessons),
    "moodle": Export(_moodle, note=lambda request: moodle_note(request.assignment.problems)),
    "qti": Export(_qti, note=lambda request: qti_note(request.assignment.problems)),
    "gradescope": Export(_gradescope),
}
