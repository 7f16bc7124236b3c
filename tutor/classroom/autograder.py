"""What runs inside Gradescope: one submission in, results.json out."""

from __future__ import annotations

import contextlib
import json
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from tutor.classroom.assignment import Assignment, read_manifest
from tutor.classroom.results.letters import about_answer
from tutor.classroom.results.marker import Marker
from tutor.classroom.submissions.intake import folder_members, one_submission, read_member
from tutor.classroom.submissions.students import HandIn, Student
from tutor.classroom.submissions.times import Deadline, read_time
from tutor.errors import TutorError
from tutor.files import read_text, write_whole
from tutor.grading.answer_reader import echo, form_for
from tutor.problems.exercise import Question


def _metadata(root: Path) -> dict[str, Any]:
    with contextlib.suppress(TutorError, ValueError):
        data = json.loads(read_text(root / "submission_metadata.json", 100_000_000))
        if isinstance(data, dict):
            return data
    return {}


def _student(assignment: Assignment, metadata: dict[str, Any]) -> str:
    """From the platform alone. Whatever the submitted file says of its author is ignored."""
    roster = assignment.roster
    if assignment.same or roster is None:
        return ""
    users = metadata.get("users") or []
    for user in users:
        who = {
            role: str(user[key])
            for role, key in (("email", "email"), ("sis_id", "sid"), ("name", "name"))
            if user.get(key)
        }
        if key := roster.find(who):
            return key
    said = ", ".join(str(user.get("email") or user.get("name")) for user in users) or "no student at all"
    raise TutorError(
        f"Gradescope gives this submission as from {said}, who is not on the assignment's roster. Tell your instructor."
    )


def _echoed(question: Question, typed: str) -> str:
    try:
        return f"{question.id}: {echo(form_for(question), typed) if typed else '(no answer)'}"
    except TutorError as error:
        return f"{question.id}: CHECK THIS. {error}"


def results(root: Path) -> dict[str, Any]:
    assignment, metadata = read_manifest(root / "source" / "assignment.json"), _metadata(root)
    options = json.loads((root / "source" / "options.json").read_bytes())
    key, problems = _student(assignment, metadata), assignment.problems
    files = [read_member(member, member.name, problems) for member in folder_members(root / "submission")]
    if not files:
        raise TutorError("No file was submitted. Upload your answers.txt.")
    submission = one_submission(files, problems)
    if submission.unusable:
        raise TutorError(f"{submission.source}: {submission.unusable} Upload your answers.txt.")
    due = read_time(str((metadata.get("assignment") or {}).get("due_date")), "") if options["late_penalty"] else None
    deadline = replace(Deadline.stated(None, options["late_penalty"]), due=due)
    attempt = HandIn(submission, deadline.days_late(read_time(str(metadata.get("created_at")), "")))
    record = Marker(assignment, deadline).record(Student(key, {}, True, [submission], [attempt]), {})
    tests = [
        {
            "name": f"{question.title} ({name})",
            "score": record["points"][name] or 0,
            "max_score": question.points,
            "output": about_answer(record, name),
            "output_format": "text",
            "visibility": options["visibility"],
        }
        for name, question in problems.questions.items()
    ]
    # Shown at once, so it says only how the text reads, and nothing that depends on the key.
    lines = [
        "How your answers were read:",
        *(_echoed(q, record["typed"][name]) for name, q in problems.questions.items()),
        *submission.notes,
    ]
    lines += [f"This is {attempt.days_late} day(s) late, and the penalty is applied."] * bool(attempt.days_late)
    return {"score": record["total"], "output": "\n".join(lines), "tests": tests}


def run(root: Path) -> None:
    try:
        found = results(root)
    except TutorError as error:
        found = {"score": 0, "output": f"Not marked. {error}"}
    text = json.dumps(found | {"output_format": "text", "stdout_visibility": "hidden"}, indent=1)
    write_whole(root / "results" / "results.json", text, overwrite=True)


if __name__ == "__main__":
    run(Path(sys.argv[1]))
