"""Plots as inline SVG."""

from __future__ import annotations

import math
from functools import lru_cache
from html import escape
from itertools import pairwise, zip_longest

from tutor.teaching.documents.blocks import Bars, ErrorBars, Graph, Histogram
from tutor.teaching.documents.text_plots import ticks

_WIDTH, _ROW = 680, 24
_LETTER = 7  # pixels, roughly
_LONGEST_LABEL = 380
_MOST_COLUMNS, _MERGED = 99, 4  # more bins than this are drawn four to a column
_TICKS = 6
_GRAPH_HEIGHT, _STRIP_HEIGHT = 340, 110
_FINE = 5  # grid lines from one tick to the next


def svg(height: float, title: str, shapes: list[str]) -> str:
    return f'<svg viewBox="0 0 {_WIDTH} {height:.0f}" role="img" aria-label="{escape(title)}">{"".join(shapes)}</svg>'


def label(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


_recurring_label = lru_cache(maxsize=4096)(label)


def line(x1: float, y1: float, x2: float, y2: float, tone: str = "axis") -> str:
    return f'<path class="{tone}" d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}"/>'


def box(x: float, y: float, width: float, height: float, tone: str = "") -> str:
    return f'<rect class="{tone}" x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}"/>'


def _x(number: float, plot: ErrorBars | Histogram, left: float, right: float) -> float:
    share = (number - plot.low) / (plot.high - plot.low)
    return left + (0 if share < 0 else 1 if share > 1 else share) * (right - left)


def _axis(plot: ErrorBars | Histogram, left: float, right: float, y: int) -> list[str]:
    marks = [(f"{_x(tick, plot, left, right):.1f}", text) for tick, text in ticks(plot.low, plot.high, _TICKS)]
    strokes = "".join([f"M{x} {y}v5" for x, _ in marks])
    return [
        f'<path class="axis" d="M{left} {y}H{right}{strokes}"/>',
        _recurring_label(right + 8, y, plot.unit.text),
        *[f'<text x="{x}" y="{y + 19}" text-anchor="middle">{escape(text)}</text>' for x, text in marks],
    ]


def error_bars_svg(plot: ErrorBars) -> str:
    left, right, shapes, y = 125, _WIDTH - 190, [], _ROW // 2
    for bar in plot.bars:
        shapes += [_recurring_label(0, y, bar.label), _recurring_label(right + 8, y, bar.caption)]
        if math.isfinite(bar.high - bar.low):
            low, high = _x(bar.low, plot, left, right), _x(bar.high, plot, left, right)
            # A line with a cap at each end.
            shapes.append(
                f'<path class="bar {bar.tone}" d="M{low:.1f} {y - 5}v10m0 -5H{high:.1f}m0 -5v10"/>'
                f'<circle cx="{_x(bar.centre, plot, left, right):.1f}" cy="{y}" r="3.5"/>'
            )
        y += _ROW
    bottom = _ROW * len(plot.bars) + 4
    return svg(bottom + 26, "Error bars", shapes + _axis(plot, left, right, bottom))


def histogram_svg(plot: Histogram) -> str:
    left, right, bottom = 30, _WIDTH - 70, 130
    shares = (
        [sum(plot.shares[i : i + _MERGED]) for i in range(0, len(plot.shares), _MERGED)]
        if len(plot.shares) > _MOST_COLUMNS
        else plot.shares
    )
    column, top, shapes = (right - left) / len(shares), max(shares) or 1.0, []
    start, end = (_x(edge, plot, left, right) for edge in plot.interval)
    for index, share in enumerate(shares):
        x, height = left + index * column, share / top * (bottom - 6)
        shapes.append(box(x, bottom - height, column - 0.6, height, "" if start <= x + column / 2 <= end else "tail"))
    at = _x(plot.value, plot, left, right)
    shapes += [
        line(at, 0, at, bottom, "axis dashed"),
        label(at, bottom + 4, "▲", "middle"),
        *_axis(plot, left, right, bottom),
    ]
    return svg(bottom + 26, "Histogram of the simulated results", shapes)


def bars_svg(plot: Bars) -> str:
    left = min(20 + _LETTER * max(len(name) for name, _, _ in plot.rows), _LONGEST_LABEL)
    room, shapes = _WIDTH - left - 20 - _LETTER * max(len(caption) for _, _, caption in plot.rows), []
    for index, (name, share, caption) in enumerate(plot.rows):
        y = _ROW * (index + 0.5)
        shapes += [label(0, y, name), box(left, y - 8, room, 16, "track"), box(left, y - 8, share * room, 16)]
        shapes.append(label(left + room + 8, y, caption))
    return svg(_ROW * len(plot.rows), "Bar chart", shapes)


def graph_svg(plot: Graph) -> str:
    """On squared paper, so that a line can be drawn on it and read off."""
    left, right, top = 70, _WIDTH - 20, 24
    bottom = top + (_STRIP_HEIGHT if plot.is_strip else _GRAPH_HEIGHT)
    (x_low, x_high), (y_low, y_high) = plot.x_limits, plot.y_limits

    def across(x: float) -> float:
        return left + (x - x_low) / (x_high - x_low) * (right - left)

    def up(y: float) -> float:
        return bottom - (y - y_low) / (y_high - y_low) * (bottom - top)

    x_ticks, y_ticks = ticks(x_low, x_high, 2 * _TICKS), ticks(y_low, y_high, _TICKS // 2 if plot.is_strip else 10)
    shapes = [line(across(x), top, across(x), bottom, tone) for x, tone in grid_lines(x_ticks, x_low, x_high)]
    shapes += [line(left, up(y), right, up(y), tone) for y, tone in grid_lines(y_ticks, y_low, y_high)]
    shapes += [line(left, top, left, bottom), line(left, bottom, right, bottom), label(0, 8, plot.y_label)]
    shapes += [label(across(x), bottom + 12, text, "middle") for x, text in x_ticks]
    shapes += [label(left - 6, up(y), text, "end") for y, text in y_ticks]
    for trace in plot.traces:
        seen = [f"{across(x):.1f} {up(y):.1f}" for x, y in zip(trace.x, trace.y, strict=True) if y_low <= y <= y_high]
        shapes.append(f'<path class="{"dashed" if trace.is_dashed else "asked"}" d="M{"L".join(seen)}"/>')
    for x, y, x_bar, y_bar in zip_longest(plot.x, plot.y, plot.x_bars, plot.y_bars, fillvalue=0.0):
        shapes += _point(across(x), up(y), across(x + x_bar) - across(x), up(y) - up(y + y_bar))
    title = f"Graph of {plot.y_label} against {plot.x_label}"
    return svg(bottom + 44, title, [*shapes, label((left + right) / 2, bottom + 32, plot.x_label, "middle")])


def grid_lines(marks: list[tuple[float, str]], low: float, high: float) -> list[tuple[float, str]]:
    for (first, _), (second, _) in pairwise(marks[:2]):
        step = (second - first) / _FINE
        counts = range(math.ceil((low - first) / step), math.floor((high - first) / step) + 1)
        return [(first + count * step, "fine" if count % _FINE else "grid") for count in counts]
    return []


def _point(x: float, y: float, wide: float, tall: float) -> list[str]:
    shapes = [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>']
    if tall:
        shapes += [
            line(x, y - tall, x, y + tall, "bar"),
            *(line(x - 3, at, x + 3, at, "bar") for at in (y - tall, y + tall)),
        ]
    if wide:
        shapes += [
            line(x - wide, y, x + wide, y, "bar"),
            *(line(at, y - 3, at, y + 3, "bar") for at in (x - wide, x + wide)),
        ]
    return shapes
