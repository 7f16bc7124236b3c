"""Rulers and dials: a row of marks one step apart, and an edge or a needle at the value."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal

from tutor.teaching.documents.blocks import with_true_minus
from tutor.teaching.documents.drawing import DRAWING_WIDTH, Drawing, Lettering, Stroke, rectangle

_COLUMNS_A_STEP = 4  # so that halves and quarters of a step show
_TERMINAL_STEPS, _PAPER_STEPS = 10, 30
_SPARE = 2  # marks beyond the outer labels
_MARGIN = 3  # columns, for a label to hang over
_SWEEP, _RADIUS = math.radians(100), 340
_BETWEEN_LABELS = {(1,): 10, (5,): 10, (2, 5): 4}  # steps, by the step's digits; otherwise 5


@dataclass(frozen=True)
class Graduation:
    """Positions are counted in steps from zero."""

    step: Decimal
    at: Decimal

    @property
    def every(self) -> int:
        """The steps from one label to the next."""
        return _BETWEEN_LABELS.get(self.step.normalize().as_tuple().digits, 5)

    def label(self, mark: int) -> str:
        interval = (self.step * self.every).normalize()
        return with_true_minus(f"{interval * (mark // self.every):f}") if mark else "0"

    def marks(self, most: int) -> range:
        """A fixed stretch of the scale, so that where the pointer falls in it gives nothing away."""
        span = most // self.every * self.every
        first = (math.ceil(self.at / span) - 1) * span if self.at else 0
        return range(first - _SPARE if first or self.at < 0 else 0, first + span + _SPARE + 1)

    def rank(self, mark: int) -> int:
        """2 for a mark with a label, 1 for one halfway between, and otherwise 0."""
        if mark % self.every == 0:
            return 2
        return 1 if 2 * mark % self.every == 0 else 0


def written_over(row: str, centre: int, text: str) -> str:
    start = max(centre - len(text) // 2, 0)
    return row[:start].ljust(start) + text + row[start + len(text) :]


def _scale_rows(scale: Graduation, signs: tuple[str, str]) -> tuple[list[str], int, int]:
    """The edge, the long marks and the labels; and the columns of the first mark and of the pointer."""
    marks = scale.marks(_TERMINAL_STEPS)
    edge, long, labels = " " * _MARGIN + "─" * (_COLUMNS_A_STEP * (len(marks) - 1) + 1), "", ""
    for index, mark in enumerate(marks):
        column, rank = _MARGIN + _COLUMNS_A_STEP * index, scale.rank(mark)
        edge = written_over(edge, column, signs[0])
        long = written_over(long, column, (" ", signs[1], "│")[rank])
        labels = written_over(labels, column, scale.label(mark)) if rank == 2 else labels
    return [edge, long, labels], _MARGIN, _MARGIN + round(_COLUMNS_A_STEP * (scale.at - marks[0]))


def ruler_drawing(scale: Graduation, title: str, unit: str) -> Drawing:
    (edge, long, labels), start, end = _scale_rows(scale, ("┬", "╵"))
    # The object's end is in the middle of a cell, as the marks are.
    body = " " * start + ("▐" + "█" * (end - start - 1) if end > start else "") + "▌"
    if scale.marks(_TERMINAL_STEPS)[0]:
        body = " ┄┄" + "█" * (end - start) + "▌"
    return Drawing(title, (body, f"{edge} {unit}", long, labels), 112, tuple(_ruler_shapes(scale, unit)))


def _ruler_shapes(scale: Graduation, unit: str) -> list[Stroke | Lettering]:
    marks, left, right = scale.marks(_PAPER_STEPS), 24, DRAWING_WIDTH - 24

    def across(mark: float) -> float:
        return left + (mark - marks[0]) / (len(marks) - 1) * (right - left)

    start, end = 8 if marks[0] else left, across(float(scale.at))
    shapes: list[Stroke | Lettering] = [Stroke(start, 24, end, 24, 24, "pointer"), *rectangle(8, 36, right + 16, 106)]
    for mark in marks:
        shapes.append(Stroke(across(mark), 36, across(mark), 48 + 7 * scale.rank(mark)))
        if scale.rank(mark) == 2:
            shapes.append(Lettering(across(mark), 73, scale.label(mark)))
    return [*shapes, Lettering(right + 8, 94, unit, "end")]


def dial_drawing(scale: Graduation, title: str, unit: str) -> Drawing:
    """The terminal has no fine slanting lines, so there it is an edgewise meter."""
    (edge, long, labels), _, needle = _scale_rows(scale, ("┴", "╷"))
    inside = [labels, long, edge, " " * needle + "▲", " " * needle + "┃"]
    width = len(edge) + _MARGIN
    rows = [f"╭{'─' * width}╮", *(f"│{row:{width}}│" for row in inside), f"╰{f' {unit} ' if unit else '':─^{width}}╯"]
    return Drawing(title, tuple(rows), 250, tuple(_dial_shapes(scale, unit)))


def _dial_shapes(scale: Graduation, unit: str) -> list[Stroke | Lettering]:
    marks = scale.marks(_PAPER_STEPS)

    def at(mark: float, radius: float) -> tuple[float, float]:
        angle = _SWEEP * ((mark - marks[0]) / (len(marks) - 1) - 0.5)
        return DRAWING_WIDTH / 2 + radius * math.sin(angle), 60 + _RADIUS - radius * math.cos(angle)

    shapes: list[Stroke | Lettering] = [*rectangle(14, 4, DRAWING_WIDTH - 14, 246)]
    shapes += [Stroke(*at(mark, _RADIUS), *at(mark + 1, _RADIUS)) for mark in marks[:-1]]
    for mark in marks:
        shapes.append(Stroke(*at(mark, _RADIUS), *at(mark, _RADIUS + 12 + 6 * scale.rank(mark))))
        if scale.rank(mark) == 2:
            shapes.append(Lettering(*at(mark, _RADIUS + 39), scale.label(mark)))
    pointer = float(scale.at)
    # The pivot is below the window, so the needle is drawn from the window's lower edge.
    foot = _RADIUS * (60 + _RADIUS - 246) / (60 + _RADIUS - at(pointer, _RADIUS)[1])
    needle = Stroke(*at(pointer, foot), *at(pointer, _RADIUS + 6), 2, "pointer")
    return [*shapes, needle, Lettering(28, 228, unit, "start")]
