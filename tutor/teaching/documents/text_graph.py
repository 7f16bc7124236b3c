"""A graph as lines of terminal text: Braille dots for lines, and box-drawing signs for points and their bars."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import zip_longest

import numpy as np

from tutor.errors import printable
from tutor.teaching.documents.blocks import Graph, Trace
from tutor.teaching.documents.text_plots import Line, axis_lines, ticks

_HEIGHT, _STRIP_HEIGHT, _NARROWEST = 13, 7, 12  # the heights are the most; half of that is the least
_FINE_HEIGHT = 24  # for a graph that must be read closely
_LABEL_WIDTH = 7  # kept for every graph, so that residuals line up under their points
_BRAILLE, _DOTS = 0x2800, ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))
_DASH = 3  # dots drawn, and then as many left out

_Limits = tuple[float, float]


def braille(dots: Iterable[tuple[int, int]]) -> str:
    """The sign for one cell's dots, each given as down and across."""
    return chr(_BRAILLE + sum({_DOTS[down % 4][across % 2] for down, across in dots}))


class _Canvas:
    def __init__(self, x_limits: _Limits, y_limits: _Limits, columns: int, rows: int) -> None:
        self.columns, self.rows, self.x_limits, self.y_limits = columns, rows, x_limits, y_limits
        self.dots: dict[tuple[int, int], int] = {}
        self.signs: dict[tuple[int, int], str] = {}

    def column(self, x: float) -> float:
        low, high = self.x_limits
        return (x - low) / (high - low) * (self.columns - 1) + 0.5

    def row(self, y: float) -> float:
        low, high = self.y_limits
        return (high - y) / (high - low) * (self.rows - 1) + 0.5

    def draw(self, trace: Trace) -> None:
        across = np.array([self.column(x) for x in trace.x])
        for step in range(math.ceil(2 * across[0]), math.floor(2 * across[-1]) + 1):
            row = self.row(float(np.interp(step / 2 + 0.25, across, trace.y)))
            if 0 <= row < self.rows and not (trace.is_dashed and step // _DASH % 2):
                cell = (int(row), step // 2)
                self.dots[cell] = self.dots.get(cell, 0) | _DOTS[int(row % 1 * 4)][step % 2]

    def mark(self, x: float, y: float, x_bar: float, y_bar: float) -> None:
        """A bar shows once it reaches the next cell."""
        row, column = int(self.row(y)), int(self.column(x))
        tall, wide = round(self.row(y) - self.row(y + y_bar)), round(self.column(x + x_bar) - self.column(x))
        for step in range(-wide, wide + 1):
            self.signs.setdefault((row, column + step), {-wide: "├", wide: "┤"}.get(step, "─"))
        for step in range(-tall, tall + 1):
            self.signs.setdefault((row + step, column), {-tall: "┬", tall: "┴"}.get(step, "│"))
        self.signs[row, column] = "●"

    def mark_finely(self, x: float, y: float, x_bar: float, y_bar: float) -> None:
        """In dots, four to a row: a bar with its caps, and a wider stroke at the point."""
        top, row, bottom = (int(4 * self.row(y + side * y_bar)) for side in (1, 0, -1))
        left, column, right = (int(2 * self.column(x + side * x_bar)) for side in (-1, 0, 1))
        dots = [(down, column) for down in range(top, bottom + 1)]
        dots += [(row, across) for across in range(min(left, column - 2), max(right, column + 2) + 1)]
        dots += [(end, column + side) for end in (top, bottom) for side in (-1, 1)]
        dots += [(row + side, end) for end in (left, right) for side in (-1, 1)] if x_bar else []
        for down, across in dots:
            cell = (down // 4, across // 2)
            self.dots[cell] = self.dots.get(cell, 0) | _DOTS[down % 4][across % 2]

    def cell(self, row: int, column: int) -> tuple[str, str]:
        if sign := self.signs.get((row, column)):
            return sign, ""
        dots = self.dots.get((row, column))
        return chr(_BRAILLE + dots) if dots else " ", "plot"


def _rows(plot: Graph, height: int) -> tuple[_Limits, int, list[tuple[float, str]]]:
    """The limits, the number of rows and the ticks, with each tick on a row so that equal steps look equal."""
    (low, high), most = plot.y_limits, _STRIP_HEIGHT if plot.is_strip else height
    marks = ticks(low, high, most - 1)
    if len(marks) < 2:
        return (low, high), most, marks
    first, spacing = marks[0][0], marks[1][0] - marks[0][0]
    step = spacing / max(1, math.floor(spacing * (most - 1) / (high - low)))
    bottom, top = round((low - first) / step), round((high - first) / step)
    return (first + bottom * step, first + top * step), top - bottom + 1, marks


def graph_lines(plot: Graph, width: int, *, is_fine: bool = False, in_dots: bool = False) -> list[Line]:
    y_limits, rows, marks = _rows(plot, _FINE_HEIGHT if is_fine else _HEIGHT)
    indent = max([_LABEL_WIDTH, *(len(text) for _, text in marks)]) + 1
    canvas = _Canvas(plot.x_limits, y_limits, max(width - indent - 2, _NARROWEST), rows)
    for trace in plot.traces:
        canvas.draw(trace)
    for point in zip_longest(plot.x, plot.y, plot.x_bars, plot.y_bars, fillvalue=0.0):
        (canvas.mark_finely if in_dots else canvas.mark)(*point)
    labels = {int(canvas.row(y)): text for y, text in marks}
    lines: list[Line] = [[(printable(plot.y_label)[:width], "note")]]
    for row in range(rows):
        edge = f"{labels[row]}┤" if row in labels else "│"
        lines.append([(edge.rjust(indent), "note"), *(canvas.cell(row, column) for column in range(canvas.columns))])
    (rule,), numbers = axis_lines(*plot.x_limits, canvas.columns, indent, "")
    corner = [("└".rjust(indent) + rule[0].strip(), "note")]
    return [*lines, corner, numbers, [(printable(plot.x_label)[:width].rjust(indent + canvas.columns), "note")]]
