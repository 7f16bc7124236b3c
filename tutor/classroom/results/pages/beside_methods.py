"""A student's answer, drawn beside what each method gives. It uses only numbers that marking has already found."""

from __future__ import annotations

from array import array
from functools import lru_cache
from typing import NamedTuple

from tutor.grading.key import Key, key_for
from tutor.grading.result import Result
from tutor.measurement.formatting import show
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.blocks import Bars, Document, ErrorBars, Interval, Paragraph

_OWN, _EXPECTED = "your answer", "right answer"
_MARGIN = 1.04
_WILDEST = 3  # a wild answer may stretch the axis this far, and then runs off it
_RESOLVED, _LARGEST = 1e-13, 1e300  # a span under this share of its position is lost in floating point
_FIGURES = 3  # enough to tell close methods apart

_Row = tuple[str, float, bool]  # a method, its uncertainty, and whether it earns the mark
_Methods = tuple[tuple[str, bool], ...]  # each with whether it earns the mark
_Parts = tuple[Unit, _Methods]


class BesideMethods(NamedTuple):
    """Small, since a class's worth is kept until the pages are written."""

    shape: Shape
    value: float
    unit: Unit
    methods: _Methods
    sizes: array[float]  # the uncertainty by each
    own_value: float | None
    own_uncertainty: float

    @property
    def rows(self) -> list[_Row]:
        return [(name, size, earns) for (name, earns), size in zip(self.methods, self.sizes, strict=True)]

    def sharing_parts(self) -> BesideMethods:
        """What comes from another core is a copy, and a class's worth of those would fill the memory."""
        unit, methods = _held_once((self.unit, self.methods))
        return BesideMethods(self.shape, self.value, unit, methods, self.sizes, self.own_value, self.own_uncertainty)


@lru_cache(maxsize=1024)
def _held_once(parts: _Parts) -> _Parts:
    return parts


def beside_methods(question: Question, result: Result) -> BesideMethods | None:
    """None where the answer has no uncertainty to compare."""
    if not (question.shape.has_uncertainty and result.counts and result.uncertainty):
        return None
    key = key_for(question)
    # Without its value or the right unit, an answer has no place on the axis.
    if not key.uncertainty or result.marks["unit"] is False or (question.shape is Shape.SHARE and not key.value):
        return None
    methods, sizes = _by_each_method(key)
    return BesideMethods(question.shape, key.value, key.unit, methods, sizes, result.value, result.uncertainty)


@lru_cache(maxsize=256)
def _by_each_method(key: Key) -> tuple[_Methods, array[float]]:
    if key.rule or not key.question.tests_method:
        return ((_EXPECTED, False),), array("d", [key.uncertainty])
    found = key.propagated
    sizes, earning = {name: found.by(name) for name in METHODS}, found.methods
    sound = [name for name in METHODS if name in earning or (sizes[name] and found.comparison[name].applies)]
    return tuple([(name, name in earning) for name in sound]), array("d", [sizes[name] for name in sound])


def drawn_beside(answer: BesideMethods) -> Document:
    is_whole = answer.shape.has_value and answer.own_value is not None
    plot = _error_bars(answer, answer.own_value or 0.0) if is_whole else _sizes(answer)
    if plot and any(earns for _, earns in answer.methods):
        plot.append(Paragraph("* earns the mark. Each method is worked from the numbers in the question.", "note"))
    return plot


def _label(name: str, earns: bool) -> str:
    return f"{name} *" if earns else name


@lru_cache(maxsize=4096)
def _plus_or_minus(size: float) -> str:
    return f"± {show(size, _FIGURES)}"


def _error_bars(answer: BesideMethods, own: float) -> Document:
    centre, size = answer.value, answer.own_uncertainty
    widest = max(answer.sizes)
    half = _MARGIN * max(widest, min(abs(own - centre) + size, _WILDEST * widest))
    if not _RESOLVED * abs(centre) < half < _LARGEST:
        return []
    bars = [
        Interval(_label(name, earns), centre - u, centre, centre + u, _plus_or_minus(u), "asked" if earns else "")
        for name, u, earns in answer.rows
    ]
    beyond = " (off the scale)" if abs(own - centre) + size > half else ""
    bars.append(Interval(_OWN, own - size, own, own + size, _plus_or_minus(size) + beyond, "own"))
    return [ErrorBars(tuple(bars), centre - half, centre + half, answer.unit)]


def _sizes(answer: BesideMethods) -> Document:
    rows = [(_label(name, earns), size) for name, size, earns in answer.rows]
    longest = max(size for _, size in rows)
    longest = max(longest, min(answer.own_uncertainty, _WILDEST * longest))
    rows.append((_OWN, answer.own_uncertainty))
    return [Bars(tuple((name, min(size / longest, 1), _size_text(answer, size)) for name, size in rows))]


def _size_text(answer: BesideMethods, size: float) -> str:
    if answer.shape is Shape.SHARE:
        return f"{show(100 * size / abs(answer.value), _FIGURES)}%"
    return f"± {show(size, _FIGURES, answer.unit)}"
