"""A fit's points on squared paper, for a student to draw on."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

from tutor.teaching.documents.blocks import Graph
from tutor.teaching.documents.drawing import DRAWING_COLUMNS, DRAWING_WIDTH, Drawing, Lettering, Stroke
from tutor.teaching.documents.svg_plots import grid_lines
from tutor.teaching.documents.text_graph import graph_lines
from tutor.teaching.documents.text_plots import ticks

_LEFT, _RIGHT, _TOP, _BOTTOM = 76, DRAWING_WIDTH - 20, 28, 408
_TICKS, _CAP = 10, 4


def graph_drawing(graph: Graph, *, is_fine: bool) -> Drawing:
    """`is_fine` where there is no table, so that the terminal's graph must be read closely too."""
    lines = graph_lines(graph, DRAWING_COLUMNS, is_fine=is_fine, in_dots=is_fine or bool(graph.x_bars or graph.y_bars))
    rows = tuple("".join(text for text, _ in line).rstrip() for line in lines)
    return Drawing(f"Graph of {graph.y_label} against {graph.x_label}", rows, _BOTTOM + 48, tuple(_paper(graph)))


def _paper(graph: Graph) -> Iterator[Stroke | Lettering]:
    (x_low, x_high), (y_low, y_high) = graph.x_limits, graph.y_limits

    def across(x: float) -> float:
        return _LEFT + (x - x_low) / (x_high - x_low) * (_RIGHT - _LEFT)

    def up(y: float) -> float:
        return _BOTTOM - (y - y_low) / (y_high - y_low) * (_BOTTOM - _TOP)

    x_ticks, y_ticks = ticks(x_low, x_high, _TICKS), ticks(y_low, y_high, _TICKS)
    grid = [Stroke(across(x), _TOP, across(x), _BOTTOM, 1, tone) for x, tone in grid_lines(x_ticks, x_low, x_high)]
    grid += [Stroke(_LEFT, up(y), _RIGHT, up(y), 1, tone) for y, tone in grid_lines(y_ticks, y_low, y_high)]
    yield from sorted(grid, key=lambda stroke: stroke.tone != "fine")
    yield from (Stroke(_LEFT, _TOP, _LEFT, _BOTTOM), Stroke(_LEFT, _BOTTOM, _RIGHT, _BOTTOM))
    yield from (Lettering(across(x), _BOTTOM + 13, text) for x, text in x_ticks)
    yield from (Lettering(_LEFT - 6, up(y), text, "end") for y, text in y_ticks)
    yield Lettering(4, 10, graph.y_label, "start")
    yield Lettering((_LEFT + _RIGHT) / 2, _BOTTOM + 36, graph.x_label)
    for x, y, x_bar, y_bar in zip_longest(graph.x, graph.y, graph.x_bars, graph.y_bars, fillvalue=0.0):
        yield from _crossed(across(x), up(y), across(x + x_bar) - across(x), up(y) - up(y + y_bar))


def _crossed(x: float, y: float, wide: float, tall: float) -> Iterator[Stroke]:
    ends = [(x - 3, y - 3, x + 3, y + 3), (x - 3, y + 3, x + 3, y - 3)]
    if tall:
        ends += [(x, y - tall, x, y + tall), *((x - _CAP, at, x + _CAP, at) for at in (y - tall, y + tall))]
    if wide:
        ends += [(x - wide, y, x + wide, y), *((at, y - _CAP, at, y + _CAP) for at in (x - wide, x + wide))]
    return (Stroke(*line, 1.4, "pointer") for line in ends)
