"""A lesson's pages with their words made into documents. The worked example is the last."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_lowercase

from tutor.problems.lesson_pages import LessonPage
from tutor.problems.problem_set import Section
from tutor.teaching.documents.authored import authored, led_by
from tutor.teaching.documents.blocks import Document, Heading
from tutor.teaching.solutions.solution import lesson_opening, lesson_prose, worked_example


@dataclass(frozen=True)
class Leaf:
    words: Document
    page: LessonPage

    @property
    def question(self) -> Document:
        predict = self.page.predict
        return (
            led_by("Predict:", authored(predict.ask.strip(), self.page.images, "result"), "result") if predict else []
        )

    @property
    def choices(self) -> list[Document]:
        texts = self.page.predict.choices if self.page.predict else ()
        lettered = zip(ascii_lowercase, texts, strict=False)
        return [led_by(f"{letter})", authored(text, self.page.images)) for letter, text in lettered]

    @property
    def why(self) -> Document:
        return lesson_prose(self.page.predict.why, self.page.images) if self.page.predict else []


def leaves_of(section: Section, pages: Iterable[LessonPage]) -> list[Leaf]:
    """A lesson that is all text stays on one page with its example."""
    opening, example = lesson_opening(section), worked_example(section)
    middle = [Leaf(_heading(page) + lesson_prose(page.text, page.images), page) for page in pages]
    if not middle:
        return [Leaf(opening + example, LessonPage())]
    first, last = ([Leaf(words, LessonPage())] if words else [] for words in (opening, example))
    return first + middle + last


def _heading(page: LessonPage) -> Document:
    return [Heading(page.title, 2)] if page.title else []
