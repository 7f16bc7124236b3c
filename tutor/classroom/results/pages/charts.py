"""The class report's two charts, as SVG. Lengths are in the picture's own units."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.classroom.results.records import Record
from tutor.grading.key import Key, key_for
from tutor.problems.exercise import Question
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.svg_plots import box, label, line, svg

_BANDS = [*(f"{low}–{low + 9}%" for low in range(0, 90, 10)), "90–100%"]
_ROUNDING = 1e-9  # so that exactly 30% is not counted as 29.99…%

_LEFT, _WIDTH, _FLOOR, _TALLEST = 20, 640, 100, 80
_BINS = 61  # odd, so that the key is in the middle of one
_BIN_WIDTH = _WIDTH / _BINS
_LEAST_FACTOR, _MOST_FACTOR, _MARGIN = 4.0, 20.0, 1.2  # how far the axis runs on each side of the key
_TICKS = (0.1, 0.2, 0.5, 1, 2, 5, 10)
_LEGEND, _ROW = _FLOOR + 36, 16
_LABELS_TURN = 450  # right of this, a label would run off the picture


def score_chart(totals: list[float], most: float) -> str:
    counts = Counter(min(int(total / most * len(_BANDS) + _ROUNDING), len(_BANDS) - 1) for total in totals)
    width, tallest, shapes = 660 / len(_BANDS), max(counts.values()), []
    for index, band in enumerate(_BANDS):
        x, height = 10 + index * width, counts[index] / tallest * 110
        shapes += [box(x + 3, 130 - height, width - 6, height), label(x + width / 2, 142, band, "middle")]
        if counts[index]:
            shapes.append(label(x + width / 2, 120 - height, str(counts[index]), "middle"))
    return svg(155, "Score distribution", [*shapes, line(10, 130, 670, 130)])


@dataclass(frozen=True)
class _RatioAxis:
    """Logarithmic, from the key over `factor` to the key times it."""

    factor: float

    @staticmethod
    def holding(ratios: list[float]) -> _RatioAxis:
        furthest = max(max(ratio, 1 / ratio) for ratio in ratios)
        return _RatioAxis(max(_LEAST_FACTOR, min(_MARGIN * furthest, _MOST_FACTOR)))

    def bins_along(self, ratio: float) -> float:
        return min(max((math.log(ratio) / math.log(self.factor) + 1) / 2 * _BINS, 0.5), _BINS - 0.5)

    def x(self, ratio: float) -> float:
        return _LEFT + self.bins_along(ratio) * _BIN_WIDTH

    def ticks(self) -> Iterator[str]:
        for tick in _TICKS:
            if 1 / self.factor < tick < self.factor:
                yield line(self.x(tick), _FLOOR, self.x(tick), _FLOOR + 5)
                yield label(self.x(tick), _FLOOR + 14, "key" if tick == 1 else f"× {tick:g}", "middle")


def methods_chart(records: list[Record], question: Question) -> str:
    """The class's uncertainties over the key, with a line for each method."""
    answers = list(_uncertainties(records, question.id)) if question.tests_method else []
    if not answers or not (key := key_for(question)).uncertainty:
        return ""
    methods = {name: key.propagated.by(name) / key.uncertainty for name in METHODS if key.propagated.by(name)}
    axis = _RatioAxis.holding([*methods.values(), *(ratio for ratio, _ in answers)])
    floor = line(_LEFT, _FLOOR, _LEFT + _WIDTH, _FLOOR)
    shapes = [floor, *_bars(answers, axis), *axis.ticks(), *_method_lines(methods, key, axis)]
    title = f"The class's uncertainties for {question.id}, against each method"
    return svg(_LEGEND + _ROW * len(methods), title, shapes)


def _uncertainties(records: list[Record], name: str) -> Iterator[tuple[float, bool]]:
    """Each over its key, and whether it earned the mark."""
    for record in records:
        ratio = record.ratio(name, "uncertainty")
        if ratio and ratio > 0:
            yield ratio, bool(record.answers[name].marks.get("uncertainty"))


def _bars(answers: list[tuple[float, bool]], axis: _RatioAxis) -> Iterator[str]:
    counts = Counter((int(axis.bins_along(ratio)), right) for ratio, right in answers)
    totals = Counter(column for column, _ in counts.elements())
    tallest = max(totals.values())
    for column, total in sorted(totals.items()):
        right, wrong = counts[column, True] / tallest * _TALLEST, counts[column, False] / tallest * _TALLEST
        x, top = _LEFT + column * _BIN_WIDTH, _FLOOR - right - wrong
        yield box(x + 1, _FLOOR - right, _BIN_WIDTH - 2, right)
        yield box(x + 1, top, _BIN_WIDTH - 2, wrong, "wrong")
        # Only peaks are numbered, so that no two numbers overlap.
        if total >= max(totals[column - 1] + 1, totals[column + 1], tallest / 10):
            yield label(x + _BIN_WIDTH / 2, top - 8, str(total), "middle")


def _method_lines(ratios: dict[str, float], key: Key, axis: _RatioAxis) -> Iterator[str]:
    for row, method in enumerate(sorted(ratios, key=lambda method: -ratios[method])):
        x, y = axis.x(ratios[method]), _LEGEND + _ROW * row
        text = f"{method} {key.propagated.comparison.said(method)}"
        if method in key.propagated.methods and not key.policy.any_method:
            text += " (asked for)"
        yield line(x, _FLOOR + 22, x, y, "axis dashed")
        yield label(x + 5, y, text, "start") if x < _LABELS_TURN else label(x - 5, y, text, "end")
