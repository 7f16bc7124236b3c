"""The feedback that one student receives, as plain text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from tutor.classroom.results.records import TOTAL, MarkedAnswer, Override, Record
from tutor.classroom.roster import file_name
from tutor.errors import plural, printable
from tutor.grading.diagnosis.wording import INVITATION
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.documents.as_text import as_text

FEEDBACK, LETTER = "feedback", ".txt"
_WAITING = "Your instructor will mark this."
_NOT_MARKED = {
    "blank": "No answer was given.",
    "unreadable": "This could not be read automatically. Your instructor will look at it.",
}
_VERDICTS = {True: "right", False: "wrong"}
_DECIMALS = 3  # of a score: enough for eighths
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


def told(answer: MarkedAnswer) -> str:
    """Why an answer has no mark is for staff to read, and work that is handed in cannot be typed again."""
    return answer.feedback.replace(f" {INVITATION}", "") if answer.counts else _NOT_MARKED.get(answer.status, _WAITING)


def still_stands(answer: MarkedAnswer, override: Override, points: float) -> bool:
    """Our remarks would contradict a person who marked what we could not, or found nothing wrong."""
    if override.score is None:
        return True
    return answer.counts and (override.score < points or answer.status == "correct")


def about_answer(record: Record, question: Question) -> str:
    """What was typed, how it was read, the marks and the slip."""
    name, override = question.id, record.stated(question.id)
    lines = []
    if typed := " ".join(record.typed.get(name, "").split()):
        lines.append(f"You typed: {typed}")
    if override.answer:
        lines.append(f"Your instructor entered your answer as: {override.answer}")
    if name in record.answers and still_stands(record.answers[name], override, question.points):
        lines += _marking(record.answers[name])
    return "\n".join([*lines, *_by_hand(override)])


def _marking(answer: MarkedAnswer) -> Iterator[str]:
    if answer.counts:
        yield f"Read as: {answer.read_as}"
        if marks := [f"{mark} {_VERDICTS[right]}" for mark, right in answer.marks.items() if right is not None]:
            yield f"Marks: {', '.join(marks)}"
    yield told(answer)


def _by_hand(override: Override) -> Iterator[str]:
    if override.score is not None:
        yield "This score was set by your instructor."
    if override.comment:
        yield f"Comment: {override.comment}"


@lru_cache(maxsize=128)
def _solution(exercise: Exercise) -> str:
    from tutor.teaching.solutions.solution import solution

    return as_text(solution(exercise, brief=True), _WIDTH)


def letter(record: Record, title: str, questions: Mapping[str, Question], solved: list[Exercise]) -> str:
    """`solved` are the student's own exercises, if worked solutions are wanted."""
    lines = [title, f"Feedback for {record.name or record.student}", "", *_overall(record, questions)]
    for name, points in record.points.items():
        if question := questions.get(name):
            lines += ["", f"{titled(question)}: {out_of(points, question)}", about_answer(record, question)]
    if solved and record.total is not None:
        lines += ["", "", "WORKED SOLUTIONS", "", *map(_solution, solved)]
    return printable("\n".join(lines)) + "\n"


def _overall(record: Record, questions: Mapping[str, Question]) -> Iterator[str]:
    yield NO_RESULT[record.status] if record.total is None else total_of(record, questions)
    yield from about_lateness(record)
    yield from _by_hand(record.stated(TOTAL))


def out_of(points: float | None, question: Question) -> str:
    return "not marked yet" if points is None else f"{round(points, _DECIMALS):g} of {question.points:g}"


def total_of(record: Record, questions: Mapping[str, Question]) -> str:
    most = sum(question.points for question in questions.values())
    total = f"Total: {round(record.total or 0.0, _DECIMALS):g} of {most:g}"
    return f"{total} so far" if record.status == "needs review" else total


def about_lateness(record: Record) -> Iterator[str]:
    if record.stated(TOTAL).extension:
        yield "Your extension has been allowed for."
    if record.days_late:
        yield f"This was {plural(record.days_late, 'day')} late. Any penalty is already taken off each score."
