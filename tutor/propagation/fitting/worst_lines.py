"""The steepest and shallowest straight lines that the error bars allow."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from tutor.errors import TutorError

_UNBOUNDED = 3  # linprog's status


@dataclass(frozen=True)
class Line:
    slope: float
    intercept: float


@dataclass(frozen=True)
class WorstLines:
    highest: Line  # by slope, with its sign
    lowest: Line
    intercepts: tuple[float, float]  # the least and the most of any line allowed
    through_all: bool  # if not, they go by the first and last bars alone

    @property
    def half_ranges(self) -> tuple[float, float]:
        """Of the slope, and of the intercept."""
        return (self.highest.slope - self.lowest.slope) / 2, (self.intercepts[1] - self.intercepts[0]) / 2


def worst_lines(x: np.ndarray, y: np.ndarray, x_bars: np.ndarray, y_bars: np.ndarray, *, origin: bool) -> WorstLines:
    """A line is allowed if it touches every point's box. Where none does, only the end points' boxes count."""
    boxes = np.array([x, y, x_bars, y_bars])
    if lines := _allowed(boxes, origin=origin):
        return _extremes(lines, through_all=True)
    return outer_lines(boxes, origin=origin)


def outer_lines(boxes: np.ndarray, *, origin: bool) -> WorstLines:
    """The rows of `boxes` are x, y and the bars of each."""
    x = boxes[0]
    ends = [np.argmax(np.abs(x))] if origin else [np.argmin(x), np.argmax(x)]
    return _extremes(_allowed(boxes[:, ends], origin=origin), through_all=False)


def _extremes(lines: list[Line], *, through_all: bool) -> WorstLines:
    by_slope, intercepts = sorted(lines, key=lambda line: line.slope), [line.intercept for line in lines]
    return WorstLines(by_slope[-1], by_slope[0], (min(intercepts), max(intercepts)), through_all)


def _allowed(boxes: np.ndarray, *, origin: bool) -> list[Line]:
    """Those with the least and the most slope and intercept: |y − mx − b| ≤ Δy + |m|Δx is linear for each sign of m."""
    from scipy.optimize import linprog

    x, y, x_bars, y_bars = boxes
    x0, y0 = (0.0, 0.0) if origin else (x.mean(), y.mean())
    width, height = np.abs(x - x0).max(), np.abs(y - y0).max() + y_bars.max() or 1.0
    x, y, x_bars, y_bars = (x - x0) / width, (y - y0) / height, x_bars / width, y_bars / height
    intercept = np.array([-x0 / width, 1]) / np.hypot(x0 / width, 1)
    lines = []
    for sign, aim, way in product((1, -1), (np.array([1, 0]), intercept), (1, -1)):
        rows = [np.column_stack([side * x - sign * x_bars, np.full(len(x), side)]) for side in (1, -1)]
        bounds = [(0, None) if sign > 0 else (None, 0), (0, 0) if origin else (None, None)]
        found = linprog(way * aim, np.vstack(rows), np.concatenate([y_bars + y, y_bars - y]), bounds=bounds)
        if found.status == _UNBOUNDED:
            raise TutorError("The error bars in x overlap so far that an upright line fits. There is no steepest line.")
        if found.success:
            slope = float(found.x[0] * height / width)
            lines.append(Line(slope, float(y0 + found.x[1] * height - slope * x0)))
    return lines
