"""The feedback that one student receives, as plain text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from tutor.classroom.results.records import TOTAL, MarkedAnswer, Override, Record
from tutor.classroom.roster import file_name
from tutor.errors import plural, printable
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution

FEEDBACK, LETTER = "feedback", ".txt"
WAITING = "Your instructor will mark this."
_VERDICTS = {True: "right", False: "wrong"}
_WIDTH = 78  # fits an email
NO_RESULT = {
    "missing": "No submission was found.",
    "unfinished": "Your attempt was never submitted, so it was not marked.",
    "unusable": "Your submission could not be read automatically, and has no mark yet.",
    "unknown": "This submission could not be matched to a student, and has no mark yet.",
}


def feedback_name(student: str, ending: str) -> str:
    return f"{FEEDBACK}/{file_name(student)}{ending}"


def titled(question: Question) -> str:
    return question.id if question.title == question.id else f"{question.title} ({question.id})"


def about_answer(record: Record, name: str) -> str:
    """What was typed, how it was read, the marks and the slip."""
    lines = (
        list(_marking(record.answers[name], record.typed[name], record.stated(name))) if name in record.answers else []
    )
    if override := record.overrides.get(name):
        if override.score is not None:
            lines.append("This score was set by your instructor.")
        if override.comment:
            lines.append(f"Comment: {override.comment}")
    return "\n".join(lines)


def _marking(answer: MarkedAnswer, typed: str, override: Override) -> Iterator[str]:
    if answer.status == "blank":
        yield "No answer was given."
        return
    if typed:
        yield f"You typed: {' '.join(typed.split())}"
    if override.answer:
        yield f"Your instructor entered your answer as: {override.answer}"
    if answer.read_as:
        yield f"Read as: {answer.read_as}"
        if marks := [f"{mark} {_VERDICTS[right]}" for mark, right in answer.marks.items() if right is not None]:
            yield f"Marks: {', '.join(marks)}"
    yield f"This could not be read. {answer.feedback}" if answer.status == "unreadable" else answer.feedback


@lru_cache(maxsize=128)
def _solution(exercise: Exercise) -> str:
    return as_text(solution(exercise, brief=True), _WIDTH)


def letter(record: Record, title: str, questions: Mapping[str, Question], solved: list[Exercise]) -> str:
    """`solved` are the student's own exercises, if worked solutions are wanted."""
    lines = [title, f"Feedback for {record.name or record.student}", "", *_overall(record, questions)]
    for name, points in record.points.items():
        if question := questions.get(name):
            lines += ["", f"{titled(question)}: {out_of(points, question)}", about_answer(record, name)]
    if solved and record.total is not None:
        lines += ["", "", "WORKED SOLUTIONS", "", *map(_solution, solved)]
    return printable("\n".join(lines)) + "\n"


def _overall(record: Record, questions: Mapping[str, Question]) -> Iterator[str]:
    if record.total is None:
        yield NO_RESULT[record.status]
        yield from (flag.note for flag in record.review if flag.reason == "unusable")
    else:
        yield total_of(record, questions)
    yield from about_lateness(record)
    if about_total := about_answer(record, TOTAL):
        yield about_total


def out_of(points: float | None, question: Question) -> str:
    return "not marked yet" if points is None else f"{points:g} of {question.points:g}"


def total_of(record: Record, questions: Mapping[str, Question]) -> str:
    total = f"Total: {record.total:g} of {sum(question.points for question in questions.values()):g}"
    return f"{total} so far" if record.status == "needs review" else total


def about_lateness(record: Record) -> Iterator[str]:
    if record.stated(TOTAL).extension:
        yield "Your extension has been allowed for."
    if record.days_late:
        yield f"This was {plural(record.days_late, 'day')} late. Any penalty is already taken off each score."
