"""Plots as lines of terminal text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

from tutor.measurement.rounding import decimal_of, round_to_place
from tutor.measurement.units import superscript
from tutor.teaching.documents.blocks import Bars, ErrorBars, Histogram, Interval, with_true_minus

Line = list[tuple[str, str]]  # text and role

RISING = " ▁▂▃▄▅▆▇█"
_WIDENING = " ▏▎▍▌▋▊▉"
_SHAFTS = {"": "─", "unsound": "┄"}  # any other tone is heavy
_HISTOGRAM_HEIGHT, _HISTOGRAM_WIDTH = 6, 110
_FAINTEST = 0.05  # of an eighth of a row: anything higher shows
_NARROWEST_AXIS, _NARROWEST_BAR = 9, 5
_LABEL_WIDTH, _FEWEST_TICKS = 7, 3
_SMALLEST_PLAIN, _LARGEST_PLAIN = -3, 5  # powers of ten between which zeros are easily counted
_RESOLVED = 1e-13  # a spacing under this share of its position is lost in floating point


def ticks(low: float, high: float, most: int) -> list[tuple[float, str]]:
    """Round numbers between the ends, with their labels."""
    rough = (high - low) / most
    if not 1e-300 < rough < 1e300 or rough < _RESOLVED * abs(low):
        return []
    power = 10.0 ** math.floor(math.log10(rough))
    spacing = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    counts = range(math.ceil(low / spacing), math.floor(high / spacing) + 1)
    return list(_labelled(counts, spacing))


@lru_cache(maxsize=1024)  # a class's feedback pages have few different axes
def _labelled(counts: range, spacing: float) -> tuple[tuple[float, str], ...]:
    place = decimal_of(spacing).adjusted()
    marks = [round_to_place(decimal_of(count * spacing, 15), place) for count in counts]
    return tuple(zip(map(float, marks), _tick_labels(marks), strict=True))


def _tick_labels(marks: list[Decimal]) -> list[str]:
    """All under one power of ten, so that equal steps read as equal."""
    largest = max(marks, key=abs, default=Decimal(0))
    power = 0 if _SMALLEST_PLAIN <= largest.adjusted() <= _LARGEST_PLAIN else largest.adjusted()
    ten = f"×10{superscript(power)}" if power else ""
    return [with_true_minus(f"{mark.scaleb(-power):f}{ten}") if mark else "0" for mark in marks]


def _column(number: float, low: float, high: float, width: int) -> int:
    return round(min(max((number - low) / (high - low), 0), 1) * (width - 1))


def axis_lines(low: float, high: float, width: int, indent: int, unit: str, mark: float | None = None) -> list[Line]:
    rule, labels = ["─"] * width, ""
    for at, start, label in _spaced_ticks(low, high, width, indent):
        rule[at], labels = "┬", labels.ljust(start) + label
    if mark is not None and low <= mark <= high:
        rule[_column(mark, low, high, width)] = "▲"
    return [[(" " * indent + "".join(rule) + f" {unit}", "note")], [(labels, "note")]]


def _spaced_ticks(low: float, high: float, width: int, indent: int) -> list[tuple[int, int, str]]:
    """Each tick's column, where its label starts, and the label. If labels would touch, every other one goes."""
    placed = []
    for tick, label in ticks(low, high, max(_FEWEST_TICKS, width // _LABEL_WIDTH)):
        at = _column(tick, low, high, width)
        placed.append((at, max(0, min(at + indent - len(label) // 2, indent + width - len(label))), label))
    while any(start + len(label) >= later for (_, start, label), (_, later, _) in pairwise(placed)):
        placed = placed[::2]
    return placed


def error_bar_lines(plot: ErrorBars, width: int) -> list[Line]:
    left = max(len(bar.label) for bar in plot.bars) + 2
    right = max(len(plot.unit.text), *(len(bar.caption) for bar in plot.bars)) + 1
    room = max(width - left - right, _NARROWEST_AXIS)
    room -= 1 - room % 2  # odd, so that an even bar looks even
    lines = [
        [
            (bar.label.ljust(left), bar.tone),
            (_drawn(bar, plot, room), bar.tone or "plot"),
            (f" {bar.caption}", bar.tone),
        ]
        for bar in plot.bars
    ]
    return lines + axis_lines(plot.low, plot.high, room, left, plot.unit.text)


def _drawn(bar: Interval, plot: ErrorBars, room: int) -> str:
    cells = [" "] * room
    if not math.isfinite(bar.high - bar.low):
        return "".join(cells)
    start, centre, end = (_column(x, plot.low, plot.high, room) for x in (bar.low, bar.centre, bar.high))
    cells[start : end + 1] = _SHAFTS.get(bar.tone, "━") * (end + 1 - start)
    cells[start], cells[end] = "├", "┤"
    cells[centre] = "◆" if bar.tone == "own" else "●"
    if bar.low < plot.low:
        cells[0] = "◀"
    if bar.high > plot.high:
        cells[-1] = "▶"
    return "".join(cells)


def histogram_lines(plot: Histogram, width: int) -> list[Line]:
    room = max(min(width, _HISTOGRAM_WIDTH) - 3 - len(plot.unit.text), _NARROWEST_AXIS)
    start, end = (_column(edge, plot.low, plot.high, room) for edge in plot.interval)
    eighths, lines = _eighths(plot.shares, room), []
    for level in reversed(range(_HISTOGRAM_HEIGHT)):
        row = "".join(RISING[min(max(height - level * 8, 0), 8)] for height in eighths)
        lines.append([("  " + row[:start], "note"), (row[start : end + 1], "plot"), (row[end + 1 :], "note")])
    return lines + axis_lines(plot.low, plot.high, room, 2, plot.unit.text, plot.value)


def _eighths(shares: Sequence[float], room: int) -> list[int]:
    """Each column's height, in eighths of a row."""
    starts = [index * len(shares) // room for index in range(room + 1)]
    spans = [shares[start : max(end, start + 1)] for start, end in pairwise(starts)]
    heights = [sum(span) / len(span) for span in spans]
    top = max(heights) or 1.0
    return [math.ceil(height / top * _HISTOGRAM_HEIGHT * 8 - _FAINTEST) for height in heights]


def bar_lines(plot: Bars, width: int) -> list[Line]:
    left = max(len(label) for label, _, _ in plot.rows) + 2
    room = max(width - left - 3 - max(len(caption) for _, _, caption in plot.rows), _NARROWEST_BAR)
    lines: list[Line] = []
    for label, share, caption in plot.rows:
        whole, part = divmod(max(round(share * room * 8), 1 if share > 0 else 0), 8)
        bar = "█" * whole + _WIDENING[part].strip()
        lines.append(
            [(f"  {label.ljust(left)}", ""), (bar, "plot"), ("·" * (room - len(bar)), "note"), (f" {caption}", "")]
        )
    return lines
