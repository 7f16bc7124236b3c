"""Monte Carlo: run the experiment many times and look at the spread."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tutor.errors import TutorError
from tutor.propagation.formula.evaluation import array_values, occurrences, totals_by_name
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, divisors
from tutor.propagation.inputs.distributions import DISTRIBUTIONS, ONE_SIGMA
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.outcomes import Outcomes, collect
from tutor.propagation.monte_carlo.sampler import Sampler, Scores

MAX_DRAWS = 100_000_000
FULL, QUICK = 18, 12  # log₂ of the number of Sobol points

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
        model, sample = self.model, collect(self._results(), self.trials.count)
        # x/x, or a − b with ρ = 1, scatters by rounding error alone.
        if sample and sample.sd < model.noise and not model.combined:
            return Outcomes(np.full(2, model.value), sample.valid, sample.draws, model.value, 0.0, 3.0)
        return sample

    def _results(self) -> Iterator[np.ndarray]:
        trials, done = self.trials, 0
        blocks = (
            self.sampler.random(trials.draws, trials.seed)
            if trials.draws
            else self.sampler.even(trials.bits, trials.seed)
        )
        for scores in blocks:
            size = len(next(iter(scores.values()))) if scores else min(1 << 15, trials.count - done)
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
        (scores,) = self.sampler.even(14, 0)
        terms = [self.model.slopes[name] * self.sampler.sigmas[name] * score for name, score in scores.items()]
        return collect([np.asarray(sum(terms))], 1 << 14) if terms else None

    @cached_property
    def pole(self) -> Pole | None:
        """A denominator that one run in ten million or so brings to zero, and that blows the result up.

        A single sample may or may not hold such a run, so the test widens a small one until it would.
        """
        near = [pole for pole in map(self._distance, _denominators(self.model)) if pole.distance < 15]
        if not near:
            return None
        (scores,) = self.sampler.even(QUICK, 0)
        unbounded = {name for name, (shape, _) in self.sampler.shapes.items() if not DISTRIBUTIONS[shape].half_width}
        widened = {name: score * 1.45 if name in unbounded else score for name, score in scores.items()}
        points = self.sampler.points(widened)
        with np.errstate(all="ignore"):
            away = np.nan_to_num(np.abs(self._evaluate(widened) - self.model.value))
        for pole in sorted(near, key=lambda each: each.distance):
            drawn = np.asarray(array_values(pole.node, points))
            possible = np.isfinite(drawn)
            drawn, sizes = drawn[possible], np.abs(drawn[possible])
            # sin(x)/x passes through zero unharmed, so see what the result does there.
            if not len(drawn) or away[possible][np.argsort(sizes)[:3]].max() <= 8 * np.median(away):
                continue
            touches = isinstance(pole.node, Sum) and sizes.min() < 1e-3 * np.median(sizes)
            if touches or drawn.min() <= 0 <= drawn.max():
                return pole
        return None

    def _distance(self, node: Node) -> Pole:
        """For tan, `node` is a cosine that the formula does not contain."""
        values = self.model.values
        inner = node if node in values else node.children[0]
        slopes = totals_by_name(occurrences(inner, values, self.model.uncertainties.keys()))
        spread = math.hypot(*(slope * self.sampler.sigmas[name] for name, slope in slopes.items()))
        gap = abs(values[node]) if node in values else abs(values[inner] % math.pi - math.pi / 2)
        return Pole(node, gap / spread if spread > 0 else math.inf)

    @property
    def statistic(self) -> str:
        if self.model.coverage != "standard":
            return "half the central 95% interval"
        return "half the central 68.27% interval" if self.pole else "the standard deviation"

    @cached_property
    def uncertainty(self) -> float | None:
        """The spread on the same footing as the inputs' ±."""
        sample = self.outcomes
        if sample is None:
            return None
        if self.model.coverage != "standard":
            spread = sample.half_width(0.95)
        else:
            spread = sample.half_width(ONE_SIGMA) if self.pole else sample.sd
        return spread if math.isfinite(spread) else None

    def error(self, draws: int | None = None) -> float | None:
        """The standard error of `uncertainty`, had it come from so many random draws."""
        sample = self.outcomes
        if sample is None:
            return None
        if self.model.coverage == "standard" and not self.pole:
            error = sample.sd_error
        else:
            tail = (1 - (0.95 if self.model.coverage != "standard" else ONE_SIGMA)) / 2
            error = math.hypot(sample.quantile_error(tail), sample.quantile_error(1 - tail)) / 2
        return error * math.sqrt(sample.draws / draws) if draws else error


def _denominators(model: Model) -> Iterator[Node]:
    """The innermost uncertain things whose vanishing would make the formula infinite."""
    pending = list(divisors(model.tree))
    for node in model.tree.nodes:
        if isinstance(node, Power) and model.values[node.exponent] < 0:
            pending.append(node.base)
        elif isinstance(node, Call) and node.function == "tan":
            yield Call("cos", node.argument)
    while pending:
        node = pending.pop()
        if isinstance(node, Product):
            pending += [factor for power, factor in node.factors if power > 0]
        elif isinstance(node, Power):
            pending += [node.base] * (model.values[node.exponent] > 0)
        elif isinstance(node, Call) and node.function in ("abs", "sqrt"):
            pending.append(node.argument)
        elif not node.names.isdisjoint(model.uncertainties):
            yield node
