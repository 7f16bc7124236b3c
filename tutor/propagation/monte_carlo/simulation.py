"""Monte Carlo: run the experiment many times and look at the spread."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tutor.errors import TutorError
from tutor.propagation.formula.evaluation import array_values, occurrences, totals_by_name
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, divisors
from tutor.propagation.inputs.distributions import DISTRIBUTIONS, ONE_SIGMA
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.outcomes import Outcomes, collect
from tutor.propagation.monte_carlo.sampler import BLOCK, Sampler, Scores

MAX_DRAWS = 100_000_000
FULL, QUICK = 18, 12  # log₂ of the number of Sobol points

_TANGENT_BITS = 14  # enough to place a 95% interval to well within 1%
_NORMAL_KURTOSIS = 3.0

# Looking for a pole among a few thousand draws.
_FAR_FROM_ZERO = 15  # standard deviations; no run will get there
_WIDENING = 1.45  # carries the furthest of these draws about as far as one in ten million goes
_NEAREST_DRAWS = 3  # how many of those nearest zero are looked at
_BLOWN_UP = 8  # times as far from the value as a typical result
_TOUCHING = 1e-3  # of its typical size; a sum of squares reaches zero without changing sign

OnProgress = Callable[[int, int], None]


@dataclass(frozen=True)
class Trials:
    """How to simulate: 2^bits Sobol points, or `draws` ordinary random ones."""

    draws: int | None = None
    seed: int = 0
    bits: int = FULL
    progress: OnProgress | None = None

    def __post_init__(self) -> None:
        if self.draws is not None and not 2 <= self.draws <= MAX_DRAWS:
            raise TutorError(f"The number of draws must be at least 2, and the limit is {MAX_DRAWS:,} (100 million).")
        if self.seed < 0:
            raise TutorError("The seed must be a whole number, 0 or more.")

    @property
    def count(self) -> int:
        return self.draws or 1 << self.bits


@dataclass(frozen=True)
class Pole:
    """Something divided by that can come near zero."""

    node: Node
    distance: float  # from zero, in its own standard deviations


class Simulation:
    def __init__(self, model: Model, trials: Trials) -> None:
        self.model, self.trials = model, trials

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(self.model)

    @cached_property
    def outcomes(self) -> Outcomes | None:
        model, outcomes = self.model, collect(self._results(), self.trials.count)
        # x/x, or a − b with ρ = 1, scatters by rounding error alone.
        if outcomes and outcomes.sd < model.noise and not model.combined:
            return Outcomes(np.full(2, model.value), outcomes.valid, outcomes.draws, model.value, 0.0, _NORMAL_KURTOSIS)
        return outcomes

    @property
    def invalid_fraction(self) -> float:
        return self.outcomes.invalid_fraction if self.outcomes else 1.0

    def _results(self) -> Iterator[np.ndarray]:
        trials, done = self.trials, 0
        blocks = (
            self.sampler.random(trials.draws, trials.seed)
            if trials.draws
            else self.sampler.even(trials.bits, trials.seed)
        )
        for scores in blocks:
            size = len(next(iter(scores.values()))) if scores else min(BLOCK, trials.count - done)
            yield np.broadcast_to(self._evaluate(scores), size)
            done += size
            if trials.progress:
                trials.progress(done, trials.count)

    def _evaluate(self, scores: Scores) -> np.ndarray:
        model = self.model
        results = np.asarray(array_values(model.tree, self.sampler.points(scores)))
        return results if model.unit_scale == 1 and not model.zero else (results - model.zero) * model.unit_scale

    @cached_property
    def straightened(self) -> Outcomes | None:
        """The same experiment on the formula's tangent, which shows what the inputs' shapes do on their own."""
        (scores,) = self.sampler.even(_TANGENT_BITS, 0)
        terms = [self.model.slopes[name] * self.sampler.sigmas[name] * score for name, score in scores.items()]
        return collect([np.asarray(sum(terms))], 1 << _TANGENT_BITS) if terms else None

    @cached_property
    def pole(self) -> Pole | None:
        """A denominator that one run in ten million or so brings to zero, and that blows the result up.

        A single simulation may or may not hold such a run, so the test widens a small one until it would.
        """
        near = [pole for pole in map(self._distance, _denominators(self.model)) if pole.distance < _FAR_FROM_ZERO]
        if not near:
            return None
        (scores,) = self.sampler.even(QUICK, 0)
        for name, (shape, _) in self.sampler.shapes.items():
            if not DISTRIBUTIONS[shape].half_width:
                scores[name] = scores[name] * _WIDENING
        points = self.sampler.points(scores)
        with np.errstate(all="ignore"):
            away = np.nan_to_num(np.abs(self._evaluate(scores) - self.model.value))
        near.sort(key=lambda pole: pole.distance)
        return next((pole for pole in near if _blows_up(pole.node, points, away)), None)

    def _distance(self, node: Node) -> Pole:
        """For tan, `node` is a cosine that the formula does not contain."""
        values = self.model.values
        inner = node if node in values else node.children[0]
        slopes = totals_by_name(occurrences(inner, values, self.model.uncertainties.keys()))
        sigma = math.hypot(*(slope * self.sampler.sigmas[name] for name, slope in slopes.items()))
        gap = abs(values[node]) if node in values else abs(values[inner] % math.pi - math.pi / 2)
        return Pole(node, gap / sigma if sigma > 0 else math.inf)

    @property
    def central_share(self) -> float | None:
        """How much of the results the ± is to hold; None where it is their standard deviation."""
        if self.model.coverage != "standard":
            return 0.95
        return ONE_SIGMA if self.pole else None

    @property
    def statistic(self) -> str:
        share = self.central_share
        return f"half the central {100 * share:.4g}% interval" if share else "the standard deviation"

    def width_of(self, outcomes: Outcomes) -> float:
        """Their ±, on the same footing as the inputs'."""
        return outcomes.half_width(self.central_share) if self.central_share else outcomes.sd

    @cached_property
    def uncertainty(self) -> float | None:
        width = self.width_of(self.outcomes) if self.outcomes else math.nan
        return width if math.isfinite(width) else None

    def error(self, draws: int | None = None) -> float | None:
        """The standard error of `uncertainty`, had it come from so many random draws."""
        outcomes = self.outcomes
        if outcomes is None:
            return None
        error = outcomes.half_width_error(self.central_share) if self.central_share else outcomes.sd_error
        return error * math.sqrt(outcomes.draws / draws) if draws else error


def _blows_up(denominator: Node, points: Mapping[str, np.ndarray | float], away: np.ndarray) -> bool:
    """`away` is how far each draw takes the result from its value."""
    drawn = np.asarray(array_values(denominator, points))
    possible = np.isfinite(drawn)
    drawn, sizes = drawn[possible], np.abs(drawn[possible])
    # sin(x)/x passes through zero unharmed, so see what the result does there.
    if not len(drawn) or away[possible][np.argsort(sizes)[:_NEAREST_DRAWS]].max() <= _BLOWN_UP * np.median(away):
        return False
    touches = isinstance(denominator, Sum) and sizes.min() < _TOUCHING * np.median(sizes)
    return bool(touches or drawn.min() <= 0 <= drawn.max())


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
