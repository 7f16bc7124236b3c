"""The least and greatest value of a formula over a box of inputs, without visiting its corners.

Interval arithmetic is exact when each input is written once. A repeated input that the formula only rises
or only falls with is pinned to one end; what is left is searched.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import product

import numpy as np

from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import UndefinedError, array_values, cancelled
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable
from tutor.propagation.sobol import sobol_ranks

Span = tuple[float, float]
Box = Mapping[str, Span]


class PoleError(UndefinedError):
    """The formula runs off to infinity inside the box."""


def extent(tree: Node, box: Box) -> Span:
    """Raises UndefinedError if the formula is undefined anywhere in the box."""
    bounds = _span(tree, box, refine=True)
    return _tightened(tree, box) if _repeats(tree, box) else bounds


def _repeats(node: Node, box: Box) -> list[str]:
    return [name for name, count in node.counts.items() if count > 1 and box[name][0] < box[name][1]]


def _tightened(tree: Node, box: Box) -> Span:
    lowest, highest = dict(box), dict(box)
    for name in _repeats(tree, box):
        slope = derivative(tree, name)
        try:
            least, most = _span(slope, box, refine=False) if slope else (-1, 1)
        except UndefinedError:
            least, most = -1, 1
        if least < 0 < most:
            return -_search(tree, box, -1), _search(tree, box, 1)
        start, end = box[name] if least >= 0 else box[name][::-1]
        lowest[name], highest[name] = (start, start), (end, end)
    return _span(tree, lowest, refine=False)[0], _span(tree, highest, refine=False)[1]


def _span(tree: Node, box: Box, *, refine: bool) -> Span:
    spans: dict[Node, Span] = {}
    for node in tree.nodes:
        if isinstance(node, Variable):
            spans[node] = box[node.name]
            continue
        try:
            spans[node] = _combined(node, [spans[child] for child in node.children])
        except UndefinedError:
            # With a repeated input the bounds are too wide, and the trouble may not be real.
            if not (refine and _repeats(node, box)):
                raise
            tight = [_tightened(child, box) if _repeats(child, box) else spans[child] for child in node.children]
            spans[node] = _combined(node, tight)
    return spans[tree]


def _combined(node: Node, spans: list[Span]) -> Span:
    try:
        low, high = _bounds(node, spans)
    except (ZeroDivisionError, OverflowError):
        low = high = math.inf
    except ValueError:
        raise UndefinedError(node, "is undefined for some values within the uncertainties") from None
    if not -1e305 < low <= high < 1e305:
        raise PoleError(node, "grows without limit within the uncertainties")
    return low, high


def _bounds(node: Node, spans: list[Span]) -> Span:
    if isinstance(node, Number):
        return node.value, node.value
    if isinstance(node, Sum):
        ends = [(a, b) if sign > 0 else (-b, -a) for (sign, _), (a, b) in zip(node.terms, spans, strict=True)]
        return cancelled([a for a, _ in ends]), cancelled([b for _, b in ends])
    if isinstance(node, Product):
        low = high = 1.0
        for (power, _), (a, b) in zip(node.factors, spans, strict=True):
            if power < 0 and a <= 0 <= b:
                raise ZeroDivisionError
            a, b = (a, b) if power > 0 else (1 / a, 1 / b)
            corners = (low * a, low * b, high * a, high * b)
            low, high = min(corners), max(corners)
        return low, high
    if isinstance(node, Power):
        (a, b), exponents = spans
        if a <= 0 <= b and exponents[0] < 0:
            raise ZeroDivisionError
        if a < 0 and exponents[0] < exponents[1]:
            raise ValueError
        found = [math.pow(x, n) for x in (a, b, *[0.0] * (a < 0 < b)) for n in exponents]
        return min(found), max(found)
    assert isinstance(node, Call)
    return _function_bounds(node.function, spans[0][0] / node.scale, spans[0][1] / node.scale)


def _function_bounds(name: str, a: float, b: float) -> Span:
    function = FUNCTIONS[name]
    slack = 1e-12 * (b - a)
    a = function.low if function.low - slack <= a < function.low else a
    b = function.high if function.high < b <= function.high + slack else b
    found = [function.value(a), function.value(b)]
    if name in ("abs", "cosh") and a < 0 < b:
        found.append(function.value(0.0))
    if function.takes == "angle":
        first = 0.0 if name == "cos" else math.pi / 2
        turn = math.ceil((a - first) / math.pi)
        inside = [x for x in (first + (turn + k) * math.pi for k in (0, 1)) if x <= b]
        if inside and name == "tan":
            raise ZeroDivisionError
        found += map(function.value, inside)
    return min(found), max(found)


def _search(tree: Node, box: Box, sign: int) -> float:
    """The greatest value of sign × tree: the best of a scatter of points, then uphill along each input."""
    names = list(tree.counts)
    low, high = np.array([box[name] for name in names]).T
    count = len(names)

    def height(points: np.ndarray) -> np.ndarray:
        found = sign * array_values(tree, dict(zip(names, (low + points * (high - low)).T, strict=True)))
        return np.where(np.isfinite(found), found, -np.inf)

    scatter = np.column_stack([sobol_ranks(axis, 10, 0) for axis in range(count)]) / 1023
    corners = np.array(list(product((0.0, 1.0), repeat=count))) if count <= 10 else scatter.round()
    starts = np.vstack([np.full(count, 0.5), scatter, corners])
    heights = height(starts)
    best = float(heights.max())
    moves = np.linspace(-1, 1, 9)[None, :, None] * np.eye(count)[:, None, :]
    for index in (0, *np.argsort(heights)[-2:]):
        point, level, reach = starts[index], heights[index], 1.0
        for _ in range(50):
            tried = np.clip(point + reach * moves, 0, 1)
            found = height(tried.reshape(-1, count)).reshape(count, -1)
            singly = tried[np.arange(count), found.argmax(axis=1)]
            options = np.vstack([singly.diagonal(), singly])
            levels = height(options)
            if levels.max() > level + 1e-13 * abs(level):
                point, level = options[levels.argmax()], levels.max()
            elif (reach := reach / 8) < 1e-5:
                break
        best = max(best, float(level))
    return best
