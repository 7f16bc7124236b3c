import os
from pathlib import Path
from typing import Literal

from tutor.classroom.assignment import open_assignment
from tutor.classroom.exports import printouts
from tutor.classroom.exports.gradescope import autograder_zip
from tutor.classroom.exports.moodle_xml import CANNOT_CARRY, moodle_xml
from tutor.classroom.submissions.times import Deadline
from tutor.cli.common import ForceFlag, SetArgument, say
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import write_whole

_FORMS = {".md": "markdown", ".markdown": "markdown", ".html": "html", ".htm": "html"}


def command(
    kind: Literal["worksheet", "solutions", "moodle", "gradescope"],
    path: SetArgument,
    /,
    *,
    out: Path,
    student: str | None = None,
    variants: int = 10,
    visibility: Literal["after_published", "after_due_date", "visible", "hidden"] = "after_published",
    late_penalty: str | None = None,
    force: ForceFlag = False,
) -> None:
    """Write a set, or an assignment's manifest, in another form.

    Parameters
    ----------
    out
        For a worksheet or solutions, a .html or .md file, or a folder.
    student
        With a manifest: use this student's own numbers.
    variants
        For moodle: how many variants of each exercise.
    visibility
        For gradescope: when students see their marks and feedback.
    late_penalty
        For gradescope: like 20% or 10%/day.
    """
    assignment = open_assignment(path)
    problems, form = assignment.problems, _FORMS.get(out.suffix.lower())
    if student and student not in assignment.people:
        raise TutorError(
            f"--student needs a manifest that has {quote(student)}.{did_you_mean(student, assignment.people)}"
        )
    exercises = assignment.exercises_of(student or "") or list(problems.values())
    files: dict[Path, str | bytes]
    if kind == "gradescope":
        Deadline.stated(None, late_penalty)
        files = {out: autograder_zip(assignment, visibility, late_penalty)}
    elif kind == "moodle":
        if not 1 <= variants <= 1000:
            raise TutorError("--variants must be from 1 to 1,000.")
        files = {out: moodle_xml(problems, variants)}
    elif form:
        title = problems.title
        files = {
            out: printouts.solutions(title, exercises, form)
            if kind == "solutions"
            else printouts.worksheet(title, exercises, form, student or "")
        }
    elif kind == "solutions" and not out.suffix and not student:
        files = {out / name: text for name, text in printouts.solution_files(problems).items()}
    elif kind == "worksheet" and not out.suffix:
        names = {"html": "worksheet.html", "markdown": "worksheet.md"}
        files = {
            out / name: printouts.worksheet(problems.title, exercises, each, student or "")
            for each, name in names.items()
        }
    else:
        raise TutorError(f"End --out in .html or .md, like {kind}.html, to say which you want.")
    if not force and (taken := next((file for file in files if os.path.exists(file)), None)):
        raise TutorError(f"{taken} already exists. Choose another name, or add --force to replace it.")
    for file, content in files.items():
        write_whole(file, content, overwrite=True)
    say(f"Wrote {out}." + f"\n{CANNOT_CARRY}" * (kind == "moodle"))
