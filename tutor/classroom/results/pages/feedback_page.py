"""The feedback that one student receives, as a web page. Nothing meant for staff goes in it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from tutor.classroom.exports.printouts import html_page
from tutor.classroom.results.pages.beside_methods import BesideMethods, drawn_beside
from tutor.classroom.results.pages.letters import (
    NO_RESULT,
    about_lateness,
    out_of,
    still_stands,
    titled,
    told,
    total_of,
)
from tutor.classroom.results.records import TOTAL, MarkedAnswer, Override, Record
from tutor.errors import printable
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.blocks import Document, Heading, Paragraph

PAGE = ".html"
_SIGNS = {True: "✓", False: "✗"}


def feedback_page(
    record: Record,
    title: str,
    questions: Mapping[str, Question],
    solved: list[Exercise],
    drawings: Mapping[str, BesideMethods],
) -> str:
    """`solved` are the student's own exercises, if worked solutions are wanted."""
    sections = [as_html(list(_overall(record, questions)))]
    asked = (questions[name] for name in record.points if name in questions)
    sections += (as_html(_about(record, question, drawings.get(question.id))) for question in asked)
    if solved and record.total is not None:
        sections += [as_html([Heading("Worked solutions", 1)]), *map(_solution, solved)]
    return printable(html_page(title, sections, f"Feedback for {record.name or record.student}", "question"))


@lru_cache(maxsize=128)
def _solution(exercise: Exercise) -> str:
    from tutor.teaching.solutions.solution import solution

    return as_html(solution(exercise, 2, detail="brief"))


def _overall(record: Record, questions: Mapping[str, Question]) -> Iterator[Paragraph]:
    yield Paragraph(NO_RESULT[record.status] if record.total is None else total_of(record, questions), "result")
    if record.status == "needs review":
        yield Paragraph("Your instructor has yet to look at some of your work, so this may change.")
    yield from map(Paragraph, about_lateness(record))
    yield from _by_hand(record.stated(TOTAL))


def _about(record: Record, question: Question, drawing: BesideMethods | None) -> Document:
    name, override = question.id, record.stated(question.id)
    document: Document = [Heading(f"{titled(question)}: {out_of(record.points[name], question)}")]
    if typed := record.typed.get(name, "").strip():
        document.append(Paragraph(f"You wrote: {typed}"))
    if override.answer:
        document.append(Paragraph(f"Your instructor entered your answer as: {override.answer}"))
    if name in record.answers and still_stands(record.answers[name], override, question.points):
        document += _marking(record.answers[name])
        document += drawn_beside(drawing) if drawing else []
    return [*document, *_by_hand(override)]


def _marking(answer: MarkedAnswer) -> Iterator[Paragraph]:
    if not answer.counts:
        yield Paragraph(told(answer))
    else:
        marks = [f"{_SIGNS[right]} {mark}" for mark, right in answer.marks.items() if right is not None]
        yield Paragraph(" · ".join([f"Read as {answer.read_as}", *marks]), "note")
        yield Paragraph(told(answer), answer.status)


def _by_hand(override: Override) -> Iterator[Paragraph]:
    if override.score is not None:
        yield Paragraph("This score was set by your instructor.", "note")
    if override.comment:
        yield Paragraph(f"Comment: {override.comment}", "comment")
