"""Working a formula out: at a point, with its slopes, and over arrays of draws."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence, Set
from typing import Any

import numpy as np

from tutor.errors import TutorError
from tutor.propagation.formula.functions import FUNCTIONS, direction
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, CallOfSeveral, Direction, Node, Number, Power, Product, Sum, Variable

SMALLEST, LARGEST = 1e-300, 1e300  # the sizes that may be typed or reported
TOO_LARGE = 1e305  # for a value on the way, leaving room to add before floats overflow
_ROUNDING = 1e-15  # a few units in a float's last place
_LONGEST_QUOTED = 60  # characters of a formula in a message

Values = dict[Node, float]
# Given a node, a child's position, all values and the true slope, the slope to use instead.
SlopeRule = Callable[[Node, int, Values, float], float]


class UndefinedError(TutorError):
    """A formula has no value here."""

    def __init__(self, node: Node, why: str) -> None:
        shown = formula_text(node)
        if len(shown) >= _LONGEST_QUOTED:
            shown = shown[: _LONGEST_QUOTED - 1] + "…"
        self.node, self.shown, self.statement = node, shown, f"{shown} {why}"
        super().__init__(f"{self.statement}.")


def values_at(tree: Node, point: Mapping[str, float]) -> Values:
    """The value of every node."""
    return _worked_out(tree.nodes, {}, point)


def value_after(tree: Node, values: Values, changes: Mapping[str, float]) -> float:
    """The value once some inputs have changed. Nodes that they do not touch keep their `values`."""
    touched = [node for node in tree.nodes if not node.names.isdisjoint(changes)]
    return _worked_out(touched, dict(values), changes)[tree]


def _worked_out(nodes: Sequence[Node], values: Values, point: Mapping[str, float]) -> Values:
    for node in nodes:
        try:
            values[node] = value = _value(node, values, point)
        except ZeroDivisionError:
            raise UndefinedError(node, "divides by zero at these values") from None
        except ValueError:
            raise UndefinedError(node, "is not defined at these values") from None
        except OverflowError:
            value = math.inf
        if not -TOO_LARGE < value < TOO_LARGE:
            raise UndefinedError(node, "is too large to compute; the limit is 10^300")
    return values


def value_at(tree: Node, point: Mapping[str, float]) -> float:
    return values_at(tree, point)[tree]


def _value(node: Node, values: Values, point: Mapping[str, float]) -> float:
    if isinstance(node, Variable):
        return point[node.name]
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Product):
        result = 1.0
        for power, factor in node.factors:
            result = result * values[factor] if power > 0 else result / values[factor]
        return result
    if isinstance(node, Sum):
        return cancelled([sign * values[term] for sign, term in node.terms])
    if isinstance(node, Power):
        return math.pow(values[node.base], values[node.exponent])
    assert isinstance(node, Call)
    return _call_value(node, values)


def _call_value(node: Call, values: Values) -> float:
    if isinstance(node, CallOfSeveral):
        return max(values[child] for child in node.children)
    if isinstance(node, Direction):
        return direction(values[node.argument], values[node.across], node.near)
    return FUNCTIONS[node.function].value(values[node.argument] / node.scale)


def cancelled(terms: Sequence[float]) -> float:
    """The sum, with what is only rounding error taken as zero."""
    total = sum(terms)
    return 0.0 if abs(total) < _ROUNDING * max(map(abs, terms)) else total


def local_slope(node: Node, index: int, values: Values) -> float:
    """How fast a node changes with one child; NaN where there is no slope."""
    try:
        if isinstance(node, Sum):
            return node.terms[index][0]
        if isinstance(node, Product):
            return _product_slope(node, index, values)
        if isinstance(node, Power):
            return _power_slope(node, index, values)
        if isinstance(node, Direction):
            y, x = values[node.argument], values[node.across]
            return (x, -y)[index] / math.hypot(x, y) / math.hypot(x, y)
        assert isinstance(node, Call)
        return FUNCTIONS[node.function].slope(values[node.argument] / node.scale) / node.scale
    except (ValueError, ZeroDivisionError, OverflowError):
        return math.nan


def _product_slope(node: Product, index: int, values: Values) -> float:
    power, factor = node.factors[index]
    if values[factor]:
        return power * values[node] / values[factor]
    return math.prod(values[other] ** side for side, other in node.factors[:index] + node.factors[index + 1 :])


def _power_slope(node: Power, index: int, values: Values) -> float:
    base, exponent = values[node.base], values[node.exponent]
    if index == 0:
        return exponent * math.pow(base, exponent - 1) if exponent else 0.0
    return values[node] * math.log(base) if base else 0.0


def occurrences(tree: Node, values: Values, names: Set[str], rule: SlopeRule | None = None) -> list[tuple[str, float]]:
    """The chain rule, kept apart for each place where one of `names` is written."""
    slopes = []
    pending = [(tree, 1.0)]
    while pending:
        node, slope = pending.pop()
        if isinstance(node, Variable) and node.name in names:
            slopes.append((node.name, slope))
        for index, child in enumerate(node.children):
            if not child.names.isdisjoint(names):
                local = local_slope(node, index, values)
                pending.append((child, slope * (rule(node, index, values, local) if rule else local)))
    return slopes[::-1]


def totals_by_name(terms: list[tuple[str, float]]) -> dict[str, float]:
    """One total for each name."""
    by_name: dict[str, list[float]] = {}
    for name, term in terms:
        by_name.setdefault(name, []).append(term)
    return {name: cancelled(parts) if len(parts) > 1 else parts[0] for name, parts in by_name.items()}


def array_values(tree: Node, point: Mapping[str, Any]) -> Any:
    """The formula over arrays. Impossible draws come out as NaN or infinity."""
    with np.errstate(all="ignore"):
        return _array(tree, point)


def _array(node: Node, point: Mapping[str, Any]) -> Any:
    if isinstance(node, Variable):
        return point[node.name]
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Power):
        return np.asarray(_array(node.base, point)) ** _array(node.exponent, point)
    if isinstance(node, Direction):
        angle = np.arctan2(_array(node.argument, point) + 0.0, _array(node.across, point))
        return angle + math.tau * np.round((node.near - angle) / math.tau)
    if isinstance(node, Call):
        argument = _array(node.argument, point)
        return getattr(np, FUNCTIONS[node.function].numpy)(argument if node.scale == 1 else argument / node.scale)
    if isinstance(node, Sum):
        return _fold(node.terms, point, np.add, np.subtract)
    assert isinstance(node, Product)
    return _fold(node.factors, point, np.multiply, np.divide)


def _fold(items: Sequence[tuple[int, Node]], point: Mapping[str, Any], forward: np.ufunc, back: np.ufunc) -> Any:
    result = _array(items[0][1], point)
    if items[0][0] < 0:
        result = back(float(forward.identity), result)
    for index, (sign, child) in enumerate(items[1:]):
        # After the first step the array is ours, so it can be written over.
        scratch = result if index and isinstance(result, np.ndarray) and result.ndim else None
        result = (forward if sign > 0 else back)(result, _array(child, point), out=scratch)
    return result
