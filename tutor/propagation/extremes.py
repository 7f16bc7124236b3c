"""The least and greatest value of a formula over a box of inputs, without visiting its corners.

Interval arithmetic is exact when each input is written once. A repeated input that the formula only rises
or only falls with is pinned to one end; what is left is searched.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from itertools import product

import numpy as np

from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.evaluation import TOO_LARGE, UndefinedError, array_values, cancelled
from tutor.propagation.formula.functions import FUNCTIONS, direction
from tutor.propagation.formula.tree import Call, Direction, Node, Number, Power, Product, Sum, Variable
from tutor.propagation.sobol import sobol_ranks

Span = tuple[float, float]
Box = Mapping[str, Span]

_SLACK = 1e-12  # of a span: rounding alone can carry it this far out of a function's domain
_SCATTER_BITS = 10  # a thousand starting points, or every corner if there are no more than that
_BEST_STARTS = 2  # climbed from, besides the centre
_PROBES = 9  # places tried along each input, in each round
_MOST_ROUNDS = 50
_NARROWING = 8  # when no probe is higher
_FINEST = 1e-5  # of the box; at a smooth top the height is then right to ten digits
_HIGHER = 1e-13  # a smaller rise is rounding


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
        least, most = _slope_span(tree, name, box)
        if least < 0 < most:
            return -_search(tree, box, -1), _search(tree, box, 1)
        start, end = box[name] if least >= 0 else box[name][::-1]
        lowest[name], highest[name] = (start, start), (end, end)
    return _span(tree, lowest, refine=False)[0], _span(tree, highest, refine=False)[1]


def _slope_span(tree: Node, name: str, box: Box) -> Span:
    """Of either sign where it is not known."""
    slope = derivative(tree, name)
    try:
        return _span(slope, box, refine=False) if slope else (-1, 1)
    except UndefinedError:
        return -1, 1


def _span(tree: Node, box: Box, *, refine: bool) -> Span:
    spans: dict[Node, Span] = {}
    for node in tree.nodes:
        if isinstance(node, Variable):
            spans[node] = box[node.name]
        else:
            inner = [spans[child] for child in node.children]
            spans[node] = _refined(node, inner, box) if refine else _combined(node, inner)
    return spans[tree]


def _refined(node: Node, spans: list[Span], box: Box) -> Span:
    """With a repeated input the bounds are too wide, and trouble may not be real."""
    try:
        return _combined(node, spans)
    except UndefinedError:
        children = zip(node.children, spans, strict=True)
        return _combined(node, [_tightened(child, box) if _repeats(child, box) else span for child, span in children])


def _combined(node: Node, spans: list[Span]) -> Span:
    try:
        low, high = _bounds(node, spans)
    except (ZeroDivisionError, OverflowError):
        low = high = math.inf
    except ValueError:
        raise UndefinedError(node, "is undefined for some values within the uncertainties") from None
    if not -TOO_LARGE < low <= high < TOO_LARGE:
        raise PoleError(node, "grows without limit within the uncertainties")
    return low, high


def _bounds(node: Node, spans: list[Span]) -> Span:
    if isinstance(node, Number):
        return node.value, node.value
    if isinstance(node, Sum):
        return _sum_bounds(node, spans)
    if isinstance(node, Product):
        return _product_bounds(node, spans)
    if isinstance(node, Power):
        return _power_bounds(*spans)
    if isinstance(node, Direction):
        return _direction_bounds(node, *spans)
    assert isinstance(node, Call)
    return _function_bounds(node.function, spans[0][0] / node.scale, spans[0][1] / node.scale)


def _sum_bounds(node: Sum, spans: list[Span]) -> Span:
    ends = [(a, b) if sign > 0 else (-b, -a) for (sign, _), (a, b) in zip(node.terms, spans, strict=True)]
    lows, highs = zip(*ends, strict=True)
    return cancelled(lows), cancelled(highs)


def _product_bounds(node: Product, spans: list[Span]) -> Span:
    low = high = 1.0
    for (power, _), (a, b) in zip(node.factors, spans, strict=True):
        if power < 0 and a <= 0 <= b:
            raise ZeroDivisionError
        a, b = (a, b) if power > 0 else (1 / a, 1 / b)
        corners = (low * a, low * b, high * a, high * b)
        low, high = min(corners), max(corners)
    return low, high


def _power_bounds(base: Span, exponent: Span) -> Span:
    a, b = base
    if a <= 0 <= b and exponent[0] < 0:
        raise ZeroDivisionError
    if a < 0 and exponent[0] < exponent[1]:
        raise ValueError
    powers = [math.pow(x, n) for x, n in product([a, b, *_zero_inside(a, b)], exponent)]
    return min(powers), max(powers)


def _direction_bounds(node: Direction, ys: Span, xs: Span) -> Span:
    """A rectangle is seen between two of its corners, unless the origin is in it."""
    if ys[0] <= 0 <= ys[1] and xs[0] <= 0 <= xs[1]:
        raise ValueError
    angles = [direction(y, x, node.near) for y, x in product(ys, xs)]
    return min(angles), max(angles)


def _zero_inside(a: float, b: float) -> list[float]:
    return [0.0] if a < 0 < b else []


def _function_bounds(name: str, a: float, b: float) -> Span:
    function, slack = FUNCTIONS[name], _SLACK * (b - a)
    a = function.low if function.low - slack <= a < function.low else a
    b = function.high if function.high < b <= function.high + slack else b
    if function.takes == "logged":  # 4.9/4.9 may be a hair under 1, and its logarithm then never reach 0
        a, b = (end if cancelled([end, -1.0]) else 1.0 for end in (a, b))
    values = [function.value(a), function.value(b), *map(function.value, _turning_points(name, a, b))]
    return min(values), max(values)


def _turning_points(name: str, a: float, b: float) -> list[float]:
    if name in ("abs", "cosh"):
        return _zero_inside(a, b)
    if FUNCTIONS[name].takes != "angle":
        return []
    start = 0.0 if name == "cos" else math.pi / 2  # and every π from there
    k = math.ceil((a - start) / math.pi)
    inside = [x for x in (start + k * math.pi, start + (k + 1) * math.pi) if x <= b]
    if inside and name == "tan":
        raise ZeroDivisionError
    return inside


def _search(tree: Node, box: Box, sign: int) -> float:
    """The greatest value of sign × tree: the best of a scatter of points, then uphill from the best of them."""
    names = list(tree.counts)
    low, high = np.array([box[name] for name in names]).T

    def height(points: np.ndarray) -> np.ndarray:
        values = sign * array_values(tree, dict(zip(names, (low + points * (high - low)).T, strict=True)))
        return np.where(np.isfinite(values), values, -np.inf)

    starts = _starting_points(len(names))
    heights = height(starts)
    tops = [_climb(height, starts[index], heights[index]) for index in (0, *np.argsort(heights)[-_BEST_STARTS:])]
    return max(float(heights.max()), *tops)


def _starting_points(count: int) -> np.ndarray:
    """In a unit cube: the centre, a scatter, and corners."""
    scatter = np.column_stack([sobol_ranks(axis, _SCATTER_BITS, 0) for axis in range(count)]) / (2**_SCATTER_BITS - 1)
    corners = np.array(list(product((0.0, 1.0), repeat=count))) if count <= _SCATTER_BITS else scatter.round()
    return np.vstack([np.full(count, 0.5), scatter, corners])


def _climb(height: Callable[[np.ndarray], np.ndarray], point: np.ndarray, level: float) -> float:
    """Probe along each input, and take the best move of one input or of all at once."""
    count, stride = len(point), 1.0
    moves = np.linspace(-1, 1, _PROBES)[None, :, None] * np.eye(count)[:, None, :]
    for _ in range(_MOST_ROUNDS):
        tried = np.clip(point + stride * moves, 0, 1)
        heights = height(tried.reshape(-1, count)).reshape(count, -1)
        singly = tried[np.arange(count), heights.argmax(axis=1)]
        options = np.vstack([singly.diagonal(), singly])
        levels = height(options)
        if levels.max() > level + _HIGHER * abs(level):
            point, level = options[levels.argmax()], levels.max()
        elif (stride := stride / _NARROWING) < _FINEST:
            break
    return float(level)
