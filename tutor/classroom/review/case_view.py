"""One case as a document: what was handed in, how it was read, and the key."""

from __future__ import annotations

from collections.abc import Iterator
from textwrap import shorten

from tutor.classroom.results.grade import ClassRun
from tutor.classroom.results.pages.letters import out_of, titled, told
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import Override, Record
from tutor.classroom.review.cases import ReviewCase
from tutor.classroom.review.originals import original_text
from tutor.errors import plural
from tutor.problems.exercise import Question
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, Table
from tutor.teaching.solutions.statement import statement

_NAMED = 6  # students of a group
_LONGEST_CELL = 60
_SIGNS = {True: "✓", False: "✗"}


def paper_of(run: ClassRun, student: str) -> Paper:
    record = run.records.get(student)
    return Paper(run.assignment, student, record.quiz_numbers if record else None)


def case_document(case: ReviewCase, run: ClassRun) -> Document:
    student = case.students[0]
    decided = [
        Paragraph(f"Decided: {said}", "result") for said in _decided(run.overrides.get(student, {}).get(case.name))
    ]
    if student not in run.records:
        return [Heading(student), *decided]
    record, paper = run.records[student], paper_of(run, student)
    document: Document = [Heading(_who(case, record))]
    document += [Paragraph(f"{flag.reason.capitalize()}: {flag.note}", "partial") for flag in case.flags]
    question = next((question for question in paper.questions if question.id == case.name), None)
    if question is None:
        return [*document, *decided, *_submission(record, paper, run)]
    return [*document, *decided, *_answer(record, question, paper, case), *_asked(question, paper)]


def _who(case: ReviewCase, record: Record) -> str:
    if len(case.students) > 1:
        more = ", …" if len(case.students) > _NAMED else ""
        return f"{len(case.students)} students with the same answer: {', '.join(case.students[:_NAMED])}{more}"
    name = f" ({record.name})" if record.name not in (None, record.student) else ""
    late = f", {plural(record.days_late, 'day')} late" if record.days_late else ""
    return f"{record.student}{name}{late}"


def _decided(override: Override | None) -> Iterator[str]:
    if override is None:
        return
    checked = ", ".join(dict.fromkeys(token.partition("#")[0].strip() for token in override.checked.split(";")))
    score = "" if override.score is None else f"{override.score:g}"
    said = {
        "score": score,
        "answer": override.answer,
        "extension": override.extension,
        "belongs to": override.belongs_to,
        "accepted": checked,
        "comment": override.comment,
    }
    if parts := [f"{what} {text}" for what, text in said.items() if text]:
        yield "; ".join(parts)


def _answer(record: Record, question: Question, paper: Paper, case: ReviewCase) -> Iterator[Paragraph]:
    name, answer = question.id, record.answers.get(question.id)
    yield Paragraph(f"Handed in: {record.typed.get(name) or '(nothing)'}", "own")
    if answer and answer.counts:
        marks = (f"{_SIGNS[right]} {mark}" for mark, right in answer.marks.items() if right is not None)
        yield Paragraph(f"Read as: {answer.read_as}   {'   '.join(marks)}")
    yield Paragraph(f"Key: {_key(question, paper)}", "correct")
    late = "" if len(case.students) == 1 else f" for {record.student}"
    yield Paragraph(f"Score{late}: {out_of(record.points.get(name), question)}")
    if answer and answer.counts:
        yield Paragraph(f"They are told: {told(answer)}", "note")


def _key(question: Question, paper: Paper) -> str:
    return "none, with these numbers" if paper.fault(question) else question.model_answer or "none is given"


def _asked(question: Question, paper: Paper) -> Document:
    whole = next(exercise for exercise in paper.exercises if question in exercise.questions)
    if paper.fault(question):
        return []
    wording = [block for exercise in dict.fromkeys((whole, question)) for block in statement(exercise)]
    return [Heading(f"{titled(question)}, {_points(question.points)}", 3), *wording]


def _points(points: float) -> str:
    return f"{points:g} {'point' if points == 1 else 'points'}"


def _submission(record: Record, paper: Paper, run: ClassRun) -> Document:
    total = "none" if record.total is None else f"{record.total:g} of {_points(run.most)}"
    document: Document = [Paragraph(f"Status: {record.status}. Total: {total}.")]
    document += _handed_in(record, run)
    rows = [_row(record, question, paper) for question in paper.questions if question.id in run.marker.counted]
    return [*document, Table(("question", "answer", "key", "score"), tuple(rows))] if rows else document


def _handed_in(record: Record, run: ClassRun) -> Iterator[Paragraph]:
    inputs = [path for call in (*run.plan.later[::-1], run.call) for path in call.submissions]
    for receipt in record.sources:
        yield Paragraph(f"Handed in: {receipt.source} ({receipt.fate})", "own")
        if text := original_text(receipt.source, inputs):
            yield Paragraph(text)
        elif receipt.fate == "unusable":
            yield Paragraph("It has no text to show here. Open it yourself.", "note")


def _row(record: Record, question: Question, paper: Paper) -> tuple[str, ...]:
    name = question.id
    answer = record.stated(name).answer or record.typed.get(name, "")
    score = out_of(record.points[name], question) if name in record.points else ""
    return name, _shortened(answer), _shortened(_key(question, paper)), score


def _shortened(text: str) -> str:
    return shorten(text, _LONGEST_CELL, placeholder=" …")
