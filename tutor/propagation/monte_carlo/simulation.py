"""Monte Carlo: run the experiment many times and look at the spread."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from tutor.errors import TutorError
from tutor.frozen import cached_property
from tutor.propagation.formula.evaluation import array_values
from tutor.propagation.formula.tree import Node
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.aiming import Aim
from tutor.propagation.monte_carlo.outcomes import Outcomes, collect
from tutor.propagation.monte_carlo.poles import Pole, distances_to_zero, unsettling_pole
from tutor.propagation.monte_carlo.sampler import BLOCK, EVEN_BLOCK, Sampler, Scores

MAX_DRAWS = 100_000_000
FULL, AIMED, QUICK = 18, 16, 12  # log₂ of the number of Sobol points

_TANGENT_BITS = 14  # enough to place a 95% interval to well within 1%
_NORMAL_KURTOSIS = 3.0
_FEW_DIMENSIONS = 4  # in no more than these, 2^AIMED points place a 95% interval better than a million random draws
_OUT_OF_REACH = 7.5  # standard deviations; turned points go further out than others, but never this far

OnProgress = Callable[[int, int], None]


@dataclass(frozen=True)
class Trials:
    """How to simulate: 2^bits Sobol points, or `draws` ordinary random ones. With neither, the model decides."""

    draws: int | None = None
    seed: int = 0
    bits: int | None = None
    progress: OnProgress | None = None

    def __post_init__(self) -> None:
        if self.draws is not None and not 2 <= self.draws <= MAX_DRAWS:
            raise TutorError(f"The number of draws must be at least 2, and the limit is {MAX_DRAWS:,} (100 million).")
        if self.seed < 0:
            raise TutorError("The seed must be a whole number, 0 or more.")


class Simulation:
    def __init__(self, model: Model, trials: Trials) -> None:
        self.model, self.trials = model, trials

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(self.model)

    @cached_property
    def _aim(self) -> Aim | None:
        """None where the trials are specified, or where aiming would not make up for having fewer."""
        if self.trials.draws or self.trials.bits:
            return None
        sampler, aim = self.sampler, self.sampler.aim()
        dimensions = len(sampler.shapes) + len(sampler.pools) - len(aim.spared)
        is_clear = all(distance > _OUT_OF_REACH for distance in self._zeros.values())
        return aim if dimensions <= _FEW_DIMENSIONS and is_clear else None

    @cached_property
    def _zeros(self) -> dict[Node, float]:
        return distances_to_zero(self.sampler)

    @property
    def _bits(self) -> int:
        return self.trials.bits or (AIMED if self._aim else FULL)

    @cached_property
    def count(self) -> int:
        return self.trials.draws or 1 << self._bits

    @cached_property
    def outcomes(self) -> Outcomes | None:
        model, outcomes = self.model, collect(self._results(), self.count)
        # x/x, or a − b with ρ = 1, scatters by rounding error alone.
        if outcomes and outcomes.sd < model.noise and not model.combined:
            return Outcomes(np.full(2, model.value), outcomes.valid, outcomes.draws, model.value, 0.0, _NORMAL_KURTOSIS)
        return outcomes

    @property
    def invalid_fraction(self) -> float:
        return self.outcomes.invalid_fraction if self.outcomes else 1.0

    def _results(self) -> Iterator[np.ndarray]:
        trials, done = self.trials, 0
        if trials.draws:
            blocks, block = self.sampler.random(trials.draws, trials.seed), BLOCK
        else:
            blocks, block = self.sampler.even(self._bits, trials.seed, self._aim), EVEN_BLOCK
        for scores in blocks:
            size, results = min(block, self.count - done), self._evaluate(scores)
            yield results if results.ndim else np.broadcast_to(results, size)
            done += size
            if trials.progress:
                trials.progress(done, self.count)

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
        return unsettling_pole(self.sampler, self._zeros, self._evaluate, self.count)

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
