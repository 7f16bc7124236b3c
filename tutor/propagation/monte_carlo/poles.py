"""Denominators that come near zero often enough to throw a simulation's standard deviation off.

With a normal input in a denominator the true standard deviation is always infinite. What matters is whether a
simulation would ever notice, and a single run cannot tell: it may or may not hold the trial that does the harm.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from tutor.propagation.formula.evaluation import array_values, occurrences, totals_by_name
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable, divisors
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.inputs.distributions import DISTRIBUTIONS, ONE_SIGMA, is_bounded
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.sampler import Sampler, Scores

# A first look, among a few thousand draws.
_BITS = 12
_FAR_FROM_ZERO = 15  # standard deviations; no run will get there
_ROOM = 1.01  # so that a limit at zero counts as reaching it, whatever the rounding
_WIDENING = 1.45  # carries the furthest of these draws about as far as one in ten million goes
_NEAREST_DRAWS = 3  # how many of those nearest zero are looked at
_BLOWN_UP = 8  # times as far from the value as a typical result
_TOUCHING = 1e-3  # of its typical size; a sum of squares reaches zero without changing sign

# Then the likeliest way to zero, and how often a trial lands there.
_LONG_RUN = 1_000_000  # trials, as JCGM 101 advises
_THROWN_OFF = 0.2  # one trial that adds this share to the variance adds 10% to the standard deviation
_OFTEN = 0.25  # such trials in a run; with fewer, four runs in five are unharmed
_REACH = 7.5  # standard deviations; nothing further is ever drawn
_AIMS = 6  # times that the direction is corrected
_STEP = 1e-4  # standard deviations, for a slope
_GRID, _ZOOMS = 200, 5  # places a zero to 1 part in 10¹¹
_OFFSETS = np.geomspace(1e-10, 2, 400)  # from the zero, in standard deviations

Evaluate = Callable[[Scores], np.ndarray]


@dataclass(frozen=True)
class Pole:
    """Something divided by that can come near zero."""

    node: Node
    distance: float | None  # how many standard deviations the inputs must move to get there; None unless all are normal


def linear_sigma(sampler: Sampler) -> float:
    """The standard deviation of the formula's tangent, with the inputs as they are drawn."""
    model = sampler.model
    terms = [(name, slope * sampler.sigmas[name]) for name, slope in model.slopes.items()]
    return in_quadrature(terms, model.correlations)


def unsettling_pole(sampler: Sampler, zeros: dict[Node, float], evaluate: Evaluate, trials: int) -> Pole | None:
    near = [node for node, distance in zeros.items() if distance < _FAR_FROM_ZERO and _may_vanish(node, sampler)]
    if not near:
        return None
    (scores,) = sampler.even(_BITS, 0)
    widened = scores | {name: scores[name] * _WIDENING for name in filter(sampler.has_tails, sampler.shapes)}
    points = sampler.points(widened)
    drawn = {node: np.asarray(array_values(node, points)) for node in near}
    reached = [node for node in near if _reaches_zero(node, drawn[node])]
    if not reached:
        return None
    half_width, run = _central_half_width(evaluate(scores)), max(trials, _LONG_RUN)
    with np.errstate(all="ignore"):
        away = np.nan_to_num(np.abs(evaluate(widened) - sampler.model.value))
        poles = [
            _if_harmful(node, sampler, evaluate, half_width, run) for node in reached if _blows_up(drawn[node], away)
        ]
    return min(filter(None, poles), key=lambda pole: pole.distance or math.inf, default=None)


def _may_vanish(node: Node, sampler: Sampler) -> bool:
    """A lone input does not, if its shape has limits that stop short of zero."""
    if not isinstance(node, Variable) or node.name not in sampler.shapes:
        return True
    shape, _ = sampler.shapes[node.name]
    reach = DISTRIBUTIONS[shape].half_width if isinstance(shape, str) and is_bounded(shape) else None
    return reach is None or abs(sampler.model.point[node.name]) < _ROOM * reach * sampler.sigmas[node.name]


def distances_to_zero(sampler: Sampler) -> dict[Node, float]:
    """Roughly how many standard deviations each denominator is from zero."""
    return {node: _rough_distance(node, sampler) for node in _denominators(sampler.model)}


def nearest_zero(sampler: Sampler) -> float:
    return min(distances_to_zero(sampler).values(), default=math.inf)


def _central_half_width(results: np.ndarray) -> float:
    possible = results[np.isfinite(results)]
    if not len(possible):
        return 0.0
    return float(np.ptp(np.quantile(possible, [(1 - ONE_SIGMA) / 2, (1 + ONE_SIGMA) / 2]))) / 2


def _rough_distance(node: Node, sampler: Sampler) -> float:
    """On the denominator's tangent. For tan, `node` is a cosine that the formula does not contain."""
    values = sampler.model.values
    inner = node if node in values else node.children[0]
    slopes = totals_by_name(occurrences(inner, values, sampler.model.uncertainties.keys()))
    sigma = math.hypot(*(slope * sampler.sigmas[name] for name, slope in slopes.items()))
    gap = abs(values[node]) if node in values else abs(values[inner] % math.pi - math.pi / 2)
    # Where it is flat, as 1 − x² is at 0, the tangent says nothing.
    return gap / sigma if sigma > 0 else 0.0


def _if_harmful(node: Node, sampler: Sampler, evaluate: Evaluate, half_width: float, run: int) -> Pole | None:
    """Trials in a run that land near enough to throw it off: the run's length × ∫φ(t)dt across the pole."""
    if sampler.pools:
        return Pole(node, None)
    way = _likeliest_zero(node, sampler)
    if way is None:
        return Pole(node, None)
    direction, distance = way
    along = np.concatenate([distance - _OFFSETS[::-1], distance + _OFFSETS])
    away = np.abs(evaluate(sampler.from_normals(np.outer(direction, along))) - sampler.model.value)
    density = np.exp(-along * along / 2) / math.sqrt(2 * math.pi)
    harmful = away > half_width * math.sqrt(_THROWN_OFF * run)
    if run * (density * np.gradient(along))[harmful].sum() < _OFTEN:
        return None
    return Pole(node, distance if set(sampler.assumptions().values()) == {"normal"} else None)


def _likeliest_zero(node: Node, sampler: Sampler) -> tuple[np.ndarray, float] | None:
    """The direction and distance to the nearest zero, among independent normal scores (Hasofer and Lind's index)."""

    def height(normals: np.ndarray) -> np.ndarray:
        return np.asarray(array_values(node, sampler.points(sampler.from_normals(normals))))

    count = len(sampler.shapes)
    place, ways = np.zeros((count, 1)), []
    sign = np.sign(height(place)[0])
    for _ in range(_AIMS):
        downhill = sign * (height(place - _STEP * np.eye(count)) - height(place + _STEP * np.eye(count)))
        direction = downhill / np.linalg.norm(downhill)
        distance = _first_zero(height, direction)
        if distance is not None:
            ways.append((direction, distance))
        place = np.outer(direction, [distance or _REACH])
    return min(ways, key=lambda way: way[1], default=None)


def _first_zero(height: Callable[[np.ndarray], np.ndarray], direction: np.ndarray) -> float | None:
    low, high = 0.0, _REACH
    for _ in range(_ZOOMS):
        along = np.linspace(low, high, _GRID)
        heights = height(np.outer(direction, along))
        (crossed,) = np.nonzero(heights[1:] * np.sign(heights[0]) <= 0)
        if not len(crossed):
            return None
        low, high = along[crossed[0]], along[crossed[0] + 1]
    return float(high)


def _reaches_zero(denominator: Node, drawn: np.ndarray) -> bool:
    drawn = drawn[np.isfinite(drawn)]
    if not len(drawn):
        return False
    if drawn.min() <= 0 <= drawn.max():
        return True
    return isinstance(denominator, Sum) and bool(np.abs(drawn).min() < _TOUCHING * np.median(np.abs(drawn)))


def _blows_up(drawn: np.ndarray, away: np.ndarray) -> bool:
    """sin(x)/x passes through zero unharmed. `away` is how far each draw of a denominator takes the result."""
    possible = np.isfinite(drawn)
    nearest = np.argsort(np.abs(drawn[possible]))[:_NEAREST_DRAWS]
    return bool(away[possible][nearest].max() > _BLOWN_UP * np.median(away))


def _denominators(model: Model) -> Iterator[Node]:
    """The innermost uncertain things whose vanishing would make the formula infinite."""
    written = list(divisors(model.tree))
    for node in model.tree.nodes:
        match node:
            case Power(base, exponent) if model.values[exponent] < 0:
                written.append(base)
            case Call("tan", angle):
                yield Call("cos", angle)
    yield from _zeros(written, model)


def _zeros(nodes: list[Node], model: Model) -> Iterator[Node]:
    for node in reversed(nodes):
        if (parts := _vanishes_with(node, model)) is not None:
            yield from _zeros(parts, model)
        elif model.is_uncertain(node):
            yield node


def _vanishes_with(node: Node, model: Model) -> list[Node] | None:
    """The parts whose vanishing makes the node vanish; None if it cannot be taken apart so."""
    match node:
        case Product():
            return node.above
        case Power(base, exponent):
            return [base] if model.values[exponent] > 0 else []
        case Call("abs" | "sqrt" | "cbrt", argument):
            return [argument]
    return None
