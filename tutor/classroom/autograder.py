"""What runs inside Gradescope: one submission in, results.json out."""

from __future__ import annotations

import contextlib
import json
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from tutor.classroom.assignment import Assignment, read_manifest
from tutor.classroom.results.marker import Marker
from tutor.classroom.results.pages.letters import about_answer
from tutor.classroom.results.records import Record
from tutor.classroom.roster import Identity
from tutor.classroom.submissions.intake import folder_members, one_submission, read_member
from tutor.classroom.submissions.students import HandIn, Student
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.times import Deadline, read_time
from tutor.errors import TutorError
from tutor.files import read_text, write_whole
from tutor.grading.answer_reader import echo, form_for
from tutor.problems.exercise import Question
from tutor.problems.problem_set import ProblemSet

_MAX_BYTES = 100_000_000
_USER_KEYS = {"email": "email", "sis_id": "sid", "name": "name"}  # Gradescope's, by our name for each
_UNMARKED = (
    "NOT MARKED. The fault is in the question or its marking, not in your answer. Your score leaves it out for now: "
    "tell your instructor."
)


def _metadata(root: Path) -> dict[str, Any]:
    with contextlib.suppress(TutorError, ValueError):
        data = json.loads(read_text(root / "submission_metadata.json", _MAX_BYTES))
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
        if key := roster.find(_identity(user)):
            return key
    said = ", ".join(str(user.get("email") or user.get("name")) for user in users) or "no student at all"
    raise TutorError(
        f"Gradescope gives this submission as from {said}, who is not on the assignment's roster. Tell your instructor."
    )


def _identity(user: dict[str, Any]) -> Identity:
    return {role: str(user[key]) for role, key in _USER_KEYS.items() if user.get(key)}


def _submission(folder: Path, problems: ProblemSet) -> Submission:
    files = [read_member(member, member.name, problems) for member in folder_members(folder)]
    if not files:
        raise TutorError("No file was submitted. Upload your answers.txt.")
    submission = one_submission(files, problems)
    if submission.unusable:
        raise TutorError(f"{submission.source}: {submission.unusable} Upload your answers.txt.")
    return submission


def _deadline(metadata: dict[str, Any], late_penalty: str | None) -> Deadline:
    """A student's own due date, where they have an extension, and otherwise the assignment's."""
    holders = [*(metadata.get("users") or []), metadata] if late_penalty else []
    dates = (read_time(str((holder.get("assignment") or {}).get("due_date")), "") for holder in holders)
    due = max(filter(None, dates), key=datetime.timestamp, default=None)
    return replace(Deadline.stated(None, late_penalty), due=due)


def _echoed(question: Question, record: Record) -> str:
    if record.answers[question.id].status == "unmarked":
        return f"{question.id}: {_UNMARKED}"
    typed = record.typed[question.id]
    try:
        return f"{question.id}: {echo(form_for(question), typed) if typed else '(no answer)'}"
    except TutorError as error:
        return f"{question.id}: CHECK THIS. {error}"


def _output(question: Question, record: Record) -> str:
    """Gradescope has no review list, so this is the only place to say why an answer was not marked."""
    answer = record.answers[question.id]
    if answer.status in ("unreadable", "unmarked"):
        return f"You typed: {record.typed[question.id]}\n{answer.feedback}"
    return about_answer(record, question)


def _test(question: Question, record: Record, visibility: str) -> dict[str, Any]:
    test = {
        "name": f"{question.title} ({question.id})",
        "score": record.points[question.id] or 0,
        "max_score": question.points,
        "output": _output(question, record),
        "output_format": "text",
        "visibility": visibility,
    }
    if record.answers[question.id].status in ("unmarked", "pending"):
        del test["score"]  # a 0 would be shown as the student's failure
    return test


def results(root: Path) -> dict[str, Any]:
    assignment, metadata = read_manifest(root / "source" / "assignment.json"), _metadata(root)
    options = json.loads((root / "source" / "options.json").read_bytes())
    key, questions = _student(assignment, metadata), assignment.problems.questions.values()
    submission = _submission(root / "submission", assignment.problems)
    deadline = _deadline(metadata, options["late_penalty"])
    attempt = HandIn(submission, deadline.days_late(read_time(str(metadata.get("created_at")), "")))
    record = Marker(assignment, deadline).record(Student(key, {}, True, [submission], [attempt]), {})
    # Shown at once, so it says only how the text reads, and nothing that depends on the key.
    lines = ["How your answers were read:", *(_echoed(question, record) for question in questions), *submission.notes]
    if attempt.days_late:
        lines.append(f"This is {attempt.days_late} day(s) late, and the penalty is applied.")
    tests = [_test(question, record, options["visibility"]) for question in questions]
    return {"score": record.total, "output": "\n".join(lines), "tests": tests}


def run(root: Path) -> None:
    try:
        report = results(root)
    except TutorError as error:
        report = {"score": 0, "output": f"Not marked. {error}"}
    text = json.dumps(report | {"output_format": "text", "stdout_visibility": "hidden"}, indent=1)
    write_whole(root / "results" / "results.json", text, overwrite=True)


if __name__ == "__main__":
    run(Path(sys.argv[1]))
