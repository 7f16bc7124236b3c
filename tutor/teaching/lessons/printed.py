"""A lesson for paper: each figure as stills, with the prediction before it and the answer after."""

from __future__ import annotations

from dataclasses import replace

from tutor.problems.lesson_pages import FigureSetup
from tutor.problems.problem_set import Section
from tutor.teaching.documents.authored import led_by
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.figures.catalogue import live_figure
from tutor.teaching.lessons.leaves import Leaf, leaves_of


def printed_lesson(section: Section, title: str) -> Document:
    """The pages for every method are there, each marked with whom it is for."""
    body = [block for leaf in leaves_of(section, section.pages) for block in _printed(leaf)]
    return [Heading(title, 2), *(replace(it, level=it.level + 1) if isinstance(it, Heading) else it for it in body)]


def _printed(leaf: Leaf) -> Document:
    page, words = leaf.page, list(leaf.words)
    if page.only:
        words.insert(1 if page.title else 0, Paragraph(f"For a course that uses {page.only}:", "note"))
    document = words + leaf.question + [block for choice in leaf.choices for block in choice]
    if page.figure:
        document += stills(page.figure, is_predicted=bool(page.predict))
    if page.predict:
        document += led_by("The answer is", leaf.choices[page.predict.correct]) + leaf.why
    return document


def stills(setup: FigureSetup, *, is_predicted: bool = False) -> Document:
    """As it opens, and as playing leaves it."""
    figure = live_figure(setup, is_predicted=is_predicted)
    document: Document = []
    if figure.steps_left and not figure.opens_bare:
        document += [*figure.picture(figure.printed_rows), Paragraph(figure.caption(), "note")]
    figure.finish()
    return [*document, *figure.picture(figure.printed_rows), Paragraph(figure.caption(), "note")]
