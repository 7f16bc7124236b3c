"""Room for the eye: what honest readings of a drawn scale, and fair lines on a graph, make of the result."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import TYPE_CHECKING

import numpy as np

from tutor.errors import TutorError
from tutor.problems.exercise import Question
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.model import Model

if TYPE_CHECKING:
    from tutor.propagation.fitting.fitted import Fitted
    from tutor.propagation.fitting.worst_lines import WorstLines

_DRAWING = 0.2  # the share by which a ± from fairly drawn lines may differ from one from exact lines
_SMALLEST = 0.25  # of the half range: a best line that lies along a worst one does not make the slope exact
_UNGUIDED = (0.5, 2.0)  # with no bars to draw worst lines through, a ± is good to a factor of two
_UNGUIDED_REACH = 2  # and a line to this many of its ±
_NEGLIGIBLE = 0.01  # a spread of the ± that the usual tolerance covers
_GRAPH_READING = 0.01  # of the range of y: how well each end of a line can be read

Window = tuple[float, float]


def _fit_by_eye(question: Question) -> Fitted | None:
    fit = question.fit_to_work
    return fit if fit and fit.is_by_eye else None


def has_something_drawn(question: Question) -> bool:
    """If not, nothing is read by eye."""
    return bool(question.fitted) or any(given.drawn for given in question.model.inputs.values())


@lru_cache(maxsize=256)
def values_by_eye(question: Question) -> Window | None:
    """The least and the most that the result can fairly be. None if nothing is read by eye."""
    model = question.model
    moves = [
        [{name: model.point[name] + side * leeway * given.unit.factor} for side in (-1, 1)]
        for name, given in model.inputs.items()
        if given.drawn and (leeway := given.drawn.leeway(given.value))
    ]
    windows = [_changes(model, points) for points in moves]
    if fit := _fit_by_eye(question):
        reach = _reach(model, fit) * (1 if fit.worst else _UNGUIDED_REACH)
        windows.append([-reach, reach, *_changes(model, list(_fair_lines(model, fit)))])
    if not windows:
        return None
    return model.value + sum(min([0, *each]) for each in windows), model.value + sum(
        max([0, *each]) for each in windows
    )


def refuse_reading_by_eye(question: Question) -> None:
    """For a kind whose marks leave no room for the eye."""
    if values_by_eye(question):
        raise TutorError(
            f"'ask: {question.kind.name}' needs the same numbers from everyone, and here they are read by eye from a "
            "scale or a graph. Print the numbers, or use 'ask: measurement' or 'ask: value', which allow for the eye."
        )


def _changes(model: Model, points: list[dict[str, float]]) -> list[float]:
    changes = []
    for point in points:
        with contextlib.suppress(UndefinedError):
            changes.append(model.at(point) - model.value)
    return changes


def _reach(model: Model, fit: Fitted) -> float:
    """What the fit alone contributes."""
    names = {given.name for given in fit.inputs}
    terms = [(name, term) for name, term in model.contributions.items() if name in names]
    reach = in_quadrature(terms, model.correlations)
    return reach if math.isfinite(reach) else 0.0


def _moved(model: Model, fit: Fitted, slope: float, intercept: float) -> dict[str, float]:
    """The inputs in SI, for a line that is in the axes' units."""
    equation, old = fit.equation, fit.solution.values
    new = (slope * equation.y_scale / equation.x_scale, intercept * equation.y_scale)
    return {
        given.name: model.point[given.name] + now - float(before)
        for given, now, before in zip(fit.inputs, new, old, strict=False)
        if given.name in model.point
    }


def _fair_lines(model: Model, fit: Fitted) -> Iterator[dict[str, float]]:
    if not fit.is_line:
        return
    if fit.worst:
        for line in (fit.worst.highest, fit.worst.lowest):
            yield _moved(model, fit, line.slope, line.intercept)
    ends = np.array([fit.x.values.min(), fit.x.values.max()])
    error = _GRAPH_READING * float(np.ptp(fit.y.values))
    for left, right in product((-error, error), repeat=2) if ends[1] > ends[0] else ():
        low, high = fit.at(ends) + np.array([left, right])
        slope = float((high - low) / (ends[1] - ends[0]))
        yield _moved(model, fit, slope, float(low - slope * ends[0]))


def eye_factors(question: Question, fit: Fitted) -> Window:
    """The least and the most, as multiples of ours, that fair lines give for the fit's ±."""
    if not (fit.worst and fit.outer_lines):
        return _UNGUIDED
    factors = [
        1.0,
        *(factor for lines in (fit.worst, fit.outer_lines) for factor in _factors(question.model, fit, lines)),
    ]
    return max(min(factors), _SMALLEST) * (1 - _DRAWING), max(factors) * (1 + _DRAWING)


def _factors(model: Model, fit: Fitted, lines: WorstLines) -> Iterator[float]:
    """Half the difference, and best less worst each way: of each parameter used, and of the result itself."""
    points = [_moved(model, fit, line.slope, line.intercept) for line in (lines.highest, lines.lowest)]
    spreads = [(_changes(model, points), _reach(model, fit))]
    for name in points[0].keys() & model.uncertainties.keys():
        spreads.append(([point[name] - model.point[name] for point in points], model.uncertainties[name]))
    for changes, ours in spreads:
        if ours and changes:
            yield from (abs(change) / ours for change in (*changes, (changes[0] - changes[-1]) / 2))


@lru_cache(maxsize=256)
def uncertainties_by_eye(question: Question, *, adds: bool) -> Window | None:
    """As multiples of the result's ±, with the terms added outright or in quadrature. None if it is hardly moved."""

    def size(model: Model) -> float:
        return sum(map(abs, model.contributions.values())) if adds else model.combined

    ratios = [1.0]
    for model in _fair_models(question):
        with contextlib.suppress(UndefinedError, ZeroDivisionError):
            ratios.append(size(model) / size(question.model))
    low, high = min(ratios), max(ratios)
    return (low, high) if _NEGLIGIBLE < high - low < math.inf else None


def _fair_models(question: Question) -> Iterator[Model]:
    """The question as it is for someone whose readings, or whose lines, are at the edge of their room."""
    model = question.model
    for given, side in product(model.inputs.values(), (-1, 1)):
        if given.drawn and (leeway := given.drawn.leeway(given.value)):
            yield model.with_inputs(replace(given, value=given.value + side * leeway))
    if fit := _fit_by_eye(question):
        for factor in eye_factors(question, fit):
            yield model.with_inputs(*(replace(each, uncertainty=each.uncertainty * factor) for each in fit.inputs))
