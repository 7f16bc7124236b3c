import os
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from tutor.classroom.assignment import open_assignment
from tutor.classroom.exports.formats import EXPORTS, ExportRequest, Files
from tutor.cli.common import ForceFlag, SetArgument, say
from tutor.cli.waiting import progress_bar
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import FileTakenError, write_whole

if TYPE_CHECKING:
    ExportName = str
else:
    ExportName = Literal[tuple(EXPORTS)]  # from which the parser lists and checks the choices


def command(
    kind: ExportName,
    path: SetArgument,
    /,
    *,
    out: Path,
    student: str | None = None,
    variants: int = 10,
    visibility: Literal["after_published", "after_due_date", "visible", "hidden"] = "after_published",
    late_penalty: str | None = None,
    full: bool = False,
    force: ForceFlag = False,
) -> None:
    """Write a set, or an assignment's manifest, in another form.

    Parameters
    ----------
    out
        For a worksheet, solutions or lessons, a .html or .md file, or a folder.
    student
        With a manifest: use this student's own numbers.
    variants
        For moodle and qti: how many variants of each exercise.
    visibility
        For gradescope: when students see their marks and feedback.
    late_penalty
        For gradescope: like 20% or 10%/day.
    full
        For solutions: compare all the methods, with their plots.
    """
    assignment = open_assignment(path)
    if student and student not in assignment.people:
        raise TutorError(
            f"--student needs a manifest that has {quote(student)}.{did_you_mean(student, assignment.people)}"
        )
    student, export = student or "", EXPORTS[kind]
    exercises = assignment.exercises_of(student) or list(assignment.problems.values())
    request = ExportRequest(assignment, exercises, out, student, variants, visibility, late_penalty, full)
    with progress_bar("Exporting"):
        _write(export.files(request), force)
    say(f"Wrote {out}.")
    if export.note:
        say(export.note(request))


def _write(files: Files, force: bool) -> None:
    """None is written unless all can be."""
    if not force and (taken := next(filter(os.path.exists, files), None)):
        raise FileTakenError(taken)
    for file, content in files.items():
        write_whole(file, content, overwrite=True)
