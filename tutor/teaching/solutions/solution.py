"""The worked solution of any exercise, with nothing authored."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import takewhile

from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import ChoiceKind, Shape
from tutor.problems.lesson_pages import pages_for
from tutor.problems.loading.image_loader import IMAGES
from tutor.problems.markup.finding import MARKUP
from tutor.problems.markup.images import Image
from tutor.problems.markup.rich_text import rich_text, spans_of
from tutor.problems.problem_set import Section
from tutor.propagation.formula.tree import Variable
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.authored import authored
from tutor.teaching.documents.blocks import Block, Bullets, Document, Heading, Math, Paragraph, Table, equation
from tutor.teaching.raw_data import raw_data_working
from tutor.teaching.solutions.pieces import analysis_of
from tutor.teaching.solutions.side_by_side import Detail, Typed, comparison
from tutor.teaching.solutions.statement import statement


def worked(question: Question) -> Document:
    """The working and the answer for one question, and the author's remark."""
    document = raw_data_working(question) + question.kind.solution(question)
    is_lettered = isinstance(question.kind, ChoiceKind) and question.kind.is_lettered
    if is_lettered or question.shape is Shape.TEXT:  # these only quote the author
        document = [piece for block in document for piece in _marked_up(block, question.images)]
    return [*document, *authored(question.why, question.images)] if question.why else document


def _marked_up(block: Block, images: Mapping[str, Image]) -> Document:
    return authored(block.text, images, block.tone) if isinstance(block, Paragraph) else [block]


def compared(question: Question, typed: Typed = None, *, everything: bool = False) -> Document:
    """The methods side by side for the tutor, once they have all been met. `typed` is the student's value and ±.

    `everything` is for a student who asks: all of it, met or not.
    """
    policy = question.policy
    if everything:
        return _side_by_side(question, typed, "full")
    usual: Detail = "full" if policy.met is None else "earned"
    return _side_by_side(question, typed, policy.compare or usual) if policy.knows(*METHODS) else []


def _side_by_side(question: Question, typed: Typed, detail: Detail) -> Document:
    """Empty where there is nothing to compare."""
    if question.solved is None or not question.kind.compares_methods or _is_one_plain_input(question.model):
        return []
    asked = "" if question.policy.any_method or question.options else question.propagated.method
    return comparison(analysis_of(question), asked, typed, detail=detail)


def _is_one_plain_input(model: Model) -> bool:
    return isinstance(model.tree, Variable) and not any(given.distribution for given in model.inputs.values())


def solution(
    exercise: Exercise, level: int = 1, *, brief: bool = False, detail: Detail | None = None, unmet: bool = False
) -> Document:
    """`brief` leaves out the comparison of methods, and `detail` says how much of it to give.

    Before the methods have been met it is given only in full, or with `unmet`.
    """
    document: Document = [Heading(exercise.title, level), *statement(exercise)]
    shown: list[object] = []
    workings: dict[str, Document] = {}
    for question in exercise.questions:
        if question is not exercise:
            document += [Heading(f"Part {question.label}", level + 1), *statement(question)]
        working = worked(question)
        body, length = _going_on_from(workings, working), detail or question.policy.compare or "earned"
        if not brief and (unmet or length == "full" or question.policy.knows(*METHODS)):
            body = body + _compared_once(question, shown, length)
        document += _at_level(body, level + 2 if exercise.parts else level + 1)
        workings[question.label] = working
    return document


def _going_on_from(earlier: dict[str, Document], working: Document) -> Document:
    """A part does not repeat the lines with which an earlier one began."""
    shared = {label: _lines_shared(other, working) for label, other in earlier.items()}
    label = max(shared, key=shared.__getitem__, default="")
    if not shared.get(label):
        return working
    return [Paragraph(f"The working begins as in part {label}."), *working[shared[label] :]]


def _lines_shared(first: Document, second: Document) -> int:
    """Up to the last line of arithmetic that both have."""
    same = list(takewhile(lambda pair: as_text([pair[0]]) == as_text([pair[1]]), zip(first, second, strict=False)))
    return max((count for count, (block, _) in enumerate(same, 1) if isinstance(block, Math)), default=0)


def _compared_once(question: Question, shown: list[object], detail: Detail) -> Document:
    """Parts on the same formula and numbers share one comparison."""
    model = question.solved
    problem = model and (str(model.formula), model.point, model.uncertainties)
    document = [] if problem in shown else _side_by_side(question, None, detail)
    if document:
        shown.append(problem)
    return document


def _at_level(document: Document, level: int) -> Document:
    return [replace(block, level=level) if isinstance(block, Heading) else block for block in document]


def lesson(section: Section, method: str = "") -> Document:
    """Its words and its example, without the predictions and figures that reading ahead would spoil."""
    pages = [block for page in pages_for(section.pages, method) for block in lesson_prose(page.text, page.images)]
    return [Heading(section.title, 1), *lesson_opening(section), *pages, *worked_example(section)]


def lesson_opening(section: Section) -> Document:
    return lesson_prose(section.lesson, (section.data or {}).get(IMAGES, {}))


def worked_example(section: Section) -> Document:
    if section.example is None:
        return []
    return solution(replace(section.example, title=f"Worked example: {section.example.title}"), 2, brief=True)


def lesson_prose(text: str, images: Mapping[str, Image]) -> Document:
    """Blank lines part paragraphs, '- ' starts a bullet, and an indented line is set off as it stands."""
    paragraphs = filter(str.strip, re.split(r"\n\s*\n", text))
    return [block for paragraph in paragraphs for block in _lesson_paragraph(paragraph, images)]


def _lesson_paragraph(text: str, images: Mapping[str, Image]) -> Document:
    as_typed = authored(text, images)
    if any(isinstance(block, Table) for block in as_typed):
        return as_typed
    if text.startswith("- "):
        items = (" ".join(item.split()) for item in re.split(r"(?m)^- ", text)[1:])
        return [Bullets(tuple(rich_text(spans_of(item, images)) for item in items))]
    if text.startswith(" "):
        return as_typed if MARKUP.search(text) else [equation(line.strip()) for line in text.splitlines()]
    return authored(" ".join(text.split()), images)
