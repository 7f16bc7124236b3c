"""The worked solution of any exercise, with nothing authored."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.problems.exercise import Exercise, Question
from tutor.problems.problem_set import Section
from tutor.propagation.formula.tree import Variable
from tutor.propagation.model import Model
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph, equation
from tutor.teaching.solutions.pieces import analysis_of
from tutor.teaching.solutions.side_by_side import comparison
from tutor.teaching.solutions.statement import statement


def worked(question: Question) -> Document:
    """The working and the answer for one question, and the author's remark."""
    document = question.kind.solution(question)
    return [*document, Paragraph(question.why)] if question.why else document


def compared(question: Question, typed: tuple[float, float] | None = None) -> Document:
    """The methods side by side, where there is something to compare. `typed` is the student's value and uncertainty."""
    if question.solved is None or not question.kind.compares_methods or _is_one_plain_input(question.model):
        return []
    asked = "" if question.policy.any_method or question.options else question.propagated.method
    return comparison(analysis_of(question), asked, typed)


def _is_one_plain_input(model: Model) -> bool:
    return isinstance(model.tree, Variable) and not any(given.distribution for given in model.inputs.values())


def solution(exercise: Exercise, level: int = 1, *, brief: bool = False) -> Document:
    """`brief` leaves out the comparison of methods."""
    document: Document = [Heading(exercise.title, level), *statement(exercise)]
    shown: list[object] = []
    for question in exercise.questions:
        if question is not exercise:
            document += [Heading(f"Part {question.label}", level + 1), *statement(question)]
        body = worked(question) if brief else worked(question) + _compared_once(question, shown)
        document += _at_level(body, level + 2 if exercise.parts else level + 1)
    return document


def _compared_once(question: Question, shown: list[object]) -> Document:
    """Parts on the same formula and numbers share one comparison."""
    model = question.solved
    problem = model and (str(model.formula), model.point, model.uncertainties)
    document = [] if problem in shown else compared(question)
    if document:
        shown.append(problem)
    return document


def _at_level(document: Document, level: int) -> Document:
    return [replace(block, level=level) if isinstance(block, Heading) else block for block in document]


def lesson(section: Section) -> Document:
    """Blank lines part paragraphs, '- ' starts a bullet, and an indented line is set off as it stands."""
    document: Document = [Heading(section.title, 1)]
    for paragraph in filter(str.strip, re.split(r"\n\s*\n", section.lesson)):
        if paragraph.startswith("- "):
            document.append(Bullets(tuple(" ".join(item.split()) for item in re.split(r"(?m)^- ", paragraph)[1:])))
        elif paragraph.startswith(" "):
            document += [equation(line.strip()) for line in paragraph.splitlines()]
        else:
            document.append(Paragraph(" ".join(paragraph.split())))
    if section.example:
        document += solution(replace(section.example, title=f"Worked example: {section.example.title}"), 2, brief=True)
    return document
