"""A vernier: its zero against the main scale, and a few of its marks under a magnifier.

On a vernier of 50 divisions, neighbouring marks miss by a fifth of a pixel, so the whole scale alone cannot be read.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from tutor.teaching.documents.drawing import DRAWING_WIDTH, Drawing, Lettering, Stroke, rectangle
from tutor.teaching.instruments.graduated import written_over

_FEWEST_DIVISIONS = 10
_PANES, _PANE_COLUMNS = 5, 11
_COLUMNS_A_DIVISION, _DIVISIONS_SHOWN = 10, 5
_LABELLED = 5  # every fifth mark, where there is no room for more
_PIXELS_A_STEP = 8  # under the magnifier


@dataclass(frozen=True)
class Vernier:
    step: Decimal
    at: int  # in steps

    @property
    def main(self) -> Decimal:
        """One division of the main scale: the first power of ten that holds ten steps."""
        power = Decimal(1).scaleb((self.step * _FEWEST_DIVISIONS).adjusted())
        return power if power >= self.step * _FEWEST_DIVISIONS else power.scaleb(1)

    @property
    def divisions(self) -> int:
        return int(self.main / self.step)

    @property
    def passed(self) -> int:
        """The last main mark that the vernier's zero has reached."""
        return self.at // self.divisions

    @property
    def in_line(self) -> int:
        """The vernier's mark that meets a main one. Mark j is in_line − j steps to the right of its main mark."""
        return self.at % self.divisions

    @property
    def magnified(self) -> range:
        """Any of the panes may hold the mark that is in line."""
        first = self.in_line // _PANES * _PANES
        return range(first, first + _PANES)

    def label(self, mark: int) -> str:
        return f"{mark * self.main:f}"


def vernier_drawing(scale: Vernier, title: str, unit: str) -> Drawing:
    told = f"Marks of the vernier, which has {scale.divisions} divisions, under a magnifier:"
    rows = (*_zero_rows(scale, unit), told, *_pane_rows(scale))
    shapes = (*_whole_shapes(scale, unit), Lettering(20, 150, told, "start"), *_pane_shapes(scale))
    return Drawing(title, rows, 256, shapes)


def _zero_rows(scale: Vernier, unit: str) -> list[str]:
    first, margin = scale.passed // _DIVISIONS_SHOWN * _DIVISIONS_SHOWN, 4
    labels, edge = "", " " * margin + "─" * (_COLUMNS_A_DIVISION * _DIVISIONS_SHOWN + 1)
    for index in range(_DIVISIONS_SHOWN + 1):
        column = margin + index * _COLUMNS_A_DIVISION
        labels, edge = written_over(labels, column, scale.label(first + index)), written_over(edge, column, "┴")
    past = round(scale.in_line / scale.divisions * _COLUMNS_A_DIVISION)
    # Only a zero that is on a main mark may be drawn on one.
    past = min(max(past, 1), _COLUMNS_A_DIVISION - 1) if scale.in_line else 0
    indent = " " * (margin + (scale.passed - first) * _COLUMNS_A_DIVISION + past)
    return [labels, f"{edge} {unit}", f"{indent}┌──┄", f"{indent}0 vernier"]


def _pane_rows(scale: Vernier) -> list[str]:
    middle, rule = _PANE_COLUMNS // 2, "─" * _PANE_COLUMNS
    above = [written_over(rule, middle - (scale.in_line - mark), "┴") for mark in scale.magnified]
    below = [written_over(rule, middle, "┬") for _ in scale.magnified]
    numbers = [written_over(" " * _PANE_COLUMNS, middle, str(mark)) for mark in scale.magnified]
    return [f"{name:7} {' '.join(panes)}" for name, panes in (("main", above), ("vernier", below), ("", numbers))]


def _whole_shapes(scale: Vernier, unit: str) -> Iterator[Stroke | Lettering]:
    first = max(scale.passed - 1, 0) // _LABELLED * _LABELLED
    count, left = scale.divisions + 2 * _LABELLED, 30
    pitch = (DRAWING_WIDTH - 2 * left) / count
    yield from rectangle(8, 4, DRAWING_WIDTH - 8, 70)
    yield Lettering(DRAWING_WIDTH - 16, 16, unit, "end")
    for index in range(count + 1):
        x, is_long = left + index * pitch, index % _LABELLED == 0
        yield Stroke(x, 70, x, 48 if is_long else 56)
        if is_long and (len(scale.label(first + count)) * 9 < _LABELLED * pitch or index % (2 * _LABELLED) == 0):
            yield Lettering(x, 37, scale.label(first + index))
    zero = left + (scale.at / scale.divisions - first) * pitch
    yield from rectangle(zero - 14, 70, zero + (scale.divisions - 1) * pitch + 14, 120, "pointer")
    for mark in range(scale.divisions + 1):
        x = zero + mark * pitch * (1 - 1 / scale.divisions)
        yield Stroke(x, 70, x, 84 if mark % _LABELLED else 92, tone="pointer")
        if mark % _LABELLED == 0:
            yield Lettering(x, 104, str(mark))


def _pane_shapes(scale: Vernier) -> Iterator[Stroke | Lettering]:
    yield from (Lettering(20, 184, "main", "start"), Lettering(20, 214, "vernier", "start"))
    for index, mark in enumerate(scale.magnified):
        x = 140 + 116 * index
        main = x - (scale.in_line - mark) * _PIXELS_A_STEP
        yield from rectangle(x - 50, 166, x + 50, 250, "grid")
        yield from (Stroke(x - 50, 198, x + 50, 198), Stroke(main, 172, main, 198, 2))
        yield from (Stroke(x, 198, x, 224, 2, "pointer"), Lettering(x, 236, str(mark)))
