"""Worksheets, solutions and lessons, as self-contained HTML or as Markdown."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from jinja2 import Environment, Template
from markupsafe import Markup

from tutor.classroom.exports.worksheet_form import HOW_TO_ANSWER, answer_box, hand_in
from tutor.measurement.formatting import show
from tutor.problems.exercise import Exercise, Question
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_markdown
from tutor.teaching.documents.blocks import Block, Document, Heading, Paragraph
from tutor.teaching.solutions.statement import statement

if TYPE_CHECKING:
    from tutor.teaching.solutions.side_by_side import Detail


def template(name: str) -> str:
    return (files("tutor.classroom") / "templates" / name).read_text(encoding="utf-8")


@cache
def _page() -> Template:
    return Environment(autoescape=True, keep_trailing_newline=True).from_string(template("page.html"))


def html_page(title: str, sections: Iterable[str], subtitle: str = "", kind: str = "", script: str = "") -> str:
    """`sections` are HTML that has already been escaped. No script but `script` can run."""
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return _page().render(
        title=title, subtitle=subtitle, sections=map(Markup, sections), kind=kind, script=Markup(script), digest=digest
    )


@lru_cache(maxsize=256)  # a hand-out has it twice
def as_handed_out(exercise: Exercise) -> tuple[Block, ...]:
    """A formula shows only if the prompt states it."""
    return tuple(statement(exercise, formula=False))


def _asked(number: int, exercise: Exercise) -> list[tuple[Document, Question]]:
    """Each question with its wording."""
    worth = f"{show(exercise.points)} {'point' if exercise.points == 1 else 'points'}"
    head: Document = [Heading(f"{number}. {exercise.title} ({worth})"), *as_handed_out(exercise)]
    pieces = [([Heading(f"Part {part.label}", 3), *as_handed_out(part)], part) for part in exercise.parts]
    return [(head + pieces[0][0], pieces[0][1]), *pieces[1:]] if pieces else [(head, exercise.questions[0])]


def worksheet(
    title: str,
    exercises: Iterable[Exercise],
    form: str,
    student: str = "",
    *,
    name: str = "",
    own_numbers: bool = False,
) -> str:
    """For the student with this id and name, or for anyone."""
    pieces = [piece for number, exercise in enumerate(exercises, 1) for piece in _asked(number, exercise)]
    subtitle = f"For {name} ({student})" if name not in ("", student) else f"For {student}" if student else "Name:"
    if form == "markdown":
        body = [block for document, asked in pieces for block in (*document, Paragraph(f"Answer ({asked.id}):"))]
        return as_markdown([Heading(title, 1), Paragraph(subtitle), *body])
    sections = [as_html(document) + answer_box(asked) for document, asked in pieces]
    ending = hand_in("".join([title, subtitle, *sections]), student, own_numbers=own_numbers)
    return html_page(
        title, [as_html([Paragraph(HOW_TO_ANSWER, "how")]), *sections, ending], subtitle, "question", _script()
    )


@cache
def _script() -> str:
    return template("worksheet.js")


def solutions(title: str, exercises: Iterable[Exercise], form: str, *, full: bool = False) -> str:
    """For printing: the working, and a sentence or two on the other methods unless `full`."""
    from tutor.teaching.solutions.solution import solution

    documents = [solution(exercise, 2, detail="full" if full else "brief") for exercise in exercises]
    if form == "markdown":
        return as_markdown(
            [Heading(f"{title}: solutions", 1), *(block for document in documents for block in document)]
        )
    return html_page(f"{title}: solutions", map(as_html, documents), kind="solution")


def printed_lessons(problems: ProblemSet, form: str) -> str:
    """With their figures as stills."""
    from tutor.teaching.lessons.printed import printed_lesson

    documents = [
        printed_lesson(section, f"Lesson {number}: {section.title}")
        for number, section in enumerate(problems.sections, 1)
        if section.has_lesson
    ]
    title = f"{problems.title[:1].upper()}{problems.title[1:]}: lessons"
    if form == "markdown":
        return as_markdown([Heading(title, 1), *(block for document in documents for block in document)])
    return html_page(title, map(as_html, documents), kind="lesson")


def solution_files(problems: ProblemSet, *, full: bool = False) -> dict[str, str]:
    """A Markdown file for each exercise, in a folder named after its set file."""
    from tutor.teaching.solutions.solution import solution

    detail: Detail | None = "full" if full else None
    return {
        f"{PurePosixPath(section.file).with_suffix('')}/{exercise.id}.md": as_markdown(
            solution(exercise, detail=detail)
        )
        for section in problems.sections
        for exercise in section.exercises
    }
