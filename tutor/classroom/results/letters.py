"""The feedback that one student receives, as plain text."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from tutor.classroom.results.marker import Record
from tutor.classroom.results.overrides import TOTAL
from tutor.errors import printable
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution

_NO_RESULT = {
    "missing": "No submission was found.",
    "unfinished": "Your attempt was never submitted, so it was not marked.",
    "unusable": "Your submission could not be read automatically, and has no mark yet.",
    "unknown": "This submission could not be matched to a student, and has no mark yet.",
}


def about_answer(record: Record, name: str) -> str:
    """What was typed, how it was read, the marks and the slip."""
    answer, override = record["answers"].get(name), record["overrides"].get(name)
    lines = []
    if answer and answer["status"] == "blank":
        lines.append("No answer was given.")
    elif answer:
        lines.append(f"You typed: {' '.join(record['typed'][name].split())}")
        if answer["read_as"]:
            marks = ", ".join(
                f"{mark} {'right' if right else 'wrong'}"
                for mark, right in answer["marks"].items()
                if right is not None
            )
            lines += [f"Read as: {answer['read_as']}", *[f"Marks: {marks}"] * bool(marks)]
        lines.append(("This could not be read. " if answer["status"] == "unreadable" else "") + answer["feedback"])
    if override:
        lines += ["This score was set by your instructor."] * (override["score"] is not None)
        lines += [f"Comment: {override['comment']}"] * bool(override["comment"])
    return "\n".join(lines)


@lru_cache(maxsize=128)
def _solution(exercise: Exercise) -> str:
    return as_text(solution(exercise, brief=True), 78)


def letter(record: Record, title: str, questions: Mapping[str, Question], solved: list[Exercise]) -> str:
    """`solved` are the student's own exercises, if worked solutions are wanted."""
    most = sum(question.points for question in questions.values())
    lines = [title, f"Feedback for {record['name'] or record['student']}", ""]
    if record["total"] is None:
        lines += [
            _NO_RESULT[record["status"]],
            *(flag["note"] for flag in record["review"] if flag["reason"] == "unusable"),
        ]
    else:
        lines.append(f"Total: {record['total']:g} of {most:g}" + " so far" * (record["status"] == "needs review"))
    if days := record["days_late"]:
        lines.append(f"This was {days} day{'s' * (days > 1)} late. Any penalty is already taken off each score.")
    lines += filter(None, [about_answer(record, TOTAL)] if TOTAL not in questions else [])
    for name, points in record["points"].items():
        if question := questions.get(name):
            score = "not marked yet" if points is None else f"{points:g} of {question.points:g}"
            lines += [
                "",
                f"{name if question.title == name else f'{question.title} ({name})'}: {score}",
                about_answer(record, name),
            ]
    if solved and record["total"] is not None:
        lines += ["", "", "WORKED SOLUTIONS", "", *map(_solution, solved)]
    return printable("\n".join(lines)) + "\n"
