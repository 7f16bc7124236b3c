"""A student's way through a lesson: read, predict, watch, and hear why. There is no screen in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from string import ascii_lowercase

from tutor.teaching.documents.as_text import as_lines
from tutor.teaching.documents.authored import led_by
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.figures.catalogue import live_figure
from tutor.teaching.figures.live import LiveFigure
from tutor.teaching.lessons.leaves import Leaf

_TALLEST, _COMFORTABLE, _SHORTEST = 18, 9, 6  # rows for a plot


@dataclass
class Stop:
    """One page, and what the student has done on it."""

    leaf: Leaf
    picked: int | None = None
    has_watched: bool = False
    is_explained: bool = False

    @cached_property
    def _figure(self) -> LiveFigure | None:
        page = self.leaf.page
        return live_figure(page.figure, is_predicted=bool(page.predict)) if page.figure else None

    @property
    def is_asking(self) -> bool:
        return bool(self.leaf.page.predict) and self.picked is None

    @property
    def figure(self) -> LiveFigure | None:
        """Hidden until the prediction is made."""
        return None if self.is_asking else self._figure

    @property
    def owes_why(self) -> bool:
        return self.picked is not None and not self.is_explained

    def pick(self, choice: int) -> None:
        if self.is_asking and 0 <= choice < len(self.leaf.choices):
            self.picked, self.is_explained = choice, self._figure is None

    def press(self, key: str) -> None:
        if self.figure and key in self.figure.controls:
            self.figure.press(key)
            self.has_watched = True

    def document(self, width: int, height: int) -> Document:
        """The figure is as tall as fits. Words already read before predicting give way to it."""
        words = self.leaf.words
        if self.is_asking:
            return words + self.leaf.question
        if not self.figure:
            return words + self.leaf.question + self._outcome()
        before = [words + self.leaf.question, self.leaf.question, []] if self.picked is not None else [words]
        if self.is_explained:
            before = [above for above in before if self._room(above, width, height) >= _COMFORTABLE] or [[]]
        above = next((it for it in before[:2] if self._room(it, width, height) >= _COMFORTABLE), before[:2][-1])
        rows = min(max(self._room(above, width, height), _SHORTEST), _TALLEST)
        return above + self.figure.document(rows) + self._outcome()

    def _room(self, above: Document, width: int, height: int) -> int:
        """Rows for the plot. The caption is allowed its longest, so that the picture does not jump as it changes."""
        assert self.figure
        used = len(as_lines(above + self.figure.picture(_COMFORTABLE) + self._outcome(), width)) - _COMFORTABLE
        return height - used - 1 - max(len(as_lines([Paragraph(text)], width)) for text in self._captions)

    @cached_property
    def _captions(self) -> list[str]:
        assert self.leaf.page.figure
        figure = live_figure(self.leaf.page.figure)
        first = figure.caption()
        figure.finish()
        return [first, figure.caption()]

    def _outcome(self) -> Document:
        predict = self.leaf.page.predict
        if predict is None or self.picked is None:
            return []
        if not self.is_explained:
            return _toned(led_by("You predicted", self.leaf.choices[self.picked]), "note")
        if self.picked == predict.correct:
            return led_by(f"You predicted ({ascii_lowercase[self.picked]}), and you were right.", self.leaf.why)
        right = led_by(
            f"You predicted ({ascii_lowercase[self.picked]}). The answer is", self.leaf.choices[predict.correct]
        )
        return _run_on(right, self.leaf.why)


def _toned(document: Document, tone: str) -> Document:
    return [replace(block, tone=tone) if isinstance(block, Paragraph) else block for block in document]


def _run_on(first: Document, second: Document) -> Document:
    """With no blank line between, for a short screen."""
    if second and isinstance(last := first[-1], Paragraph) and isinstance(start := second[0], Paragraph):
        return [*first[:-1], Paragraph(f"{last.text}\n{start.text}"), *second[1:]]
    return first + second


class LessonWalk:
    def __init__(self, leaves: Sequence[Leaf]) -> None:
        self.stops, self.at = [Stop(leaf) for leaf in leaves], 0

    @property
    def stop(self) -> Stop:
        return self.stops[self.at]

    @property
    def is_on_last(self) -> bool:
        return self.at == len(self.stops) - 1

    def turn(self, pages: int) -> None:
        self.at = min(max(self.at + pages, 0), len(self.stops) - 1)
