"""The right answers to a question."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache

from tutor.measurement.formatting import show, show_beside, show_decimal, show_result
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.exercise import CHOICE_ASKS, STATISTIC_ASKS, Exercise
from tutor.propagation.budget import tied_for_largest
from tutor.propagation.comparison import Comparison
from tutor.propagation.methods import METHODS
from tutor.propagation.monte_carlo.simulation import QUICK, Trials

_CHANCE = 2.5  # standard errors allowed to a student's own simulation


@dataclass(frozen=True)
class Target:
    method: str
    uncertainty: float
    tolerance: Decimal


class Key:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.model, self.policy = exercise, exercise.model, exercise.policy
        # Some thousands of Sobol points are good to a few tenths of a percent, which is all a mark needs.
        asked = "monte-carlo" in self.policy.method and not self.policy.any_method
        self.comparison = Comparison(self.model, Trials(bits=QUICK + 2 * asked))

    @cached_property
    def methods(self) -> list[str]:
        """The methods that earn the mark."""
        return [method for method in self.policy.method if self._earns(method)]

    def _earns(self, method: str) -> bool:
        found = self.comparison[method]
        if found.uncertainty is None or not self.policy.any_method:
            return found.uncertainty is not None
        return found.applies and not self.is_blind(method)

    def is_blind(self, method: str) -> bool:
        """Whether the method would pass over this problem's correlations."""
        return bool(self.model.correlations) and method in ("weakest-link", "one-at-a-time")

    @cached_property
    def method(self) -> str:
        """The method that solutions show."""
        return next((method for method in self.policy.method if self._earns(method)), "quadrature")

    @cached_property
    def uncertainty(self) -> float:
        return self.comparison[self.method].uncertainty or 0.0

    def targets(self, method: str) -> list[Target]:
        found, tolerance = self.comparison[method], self.policy.tolerance
        if found.uncertainty is None:
            return []
        if self.exercise.ask == "report":
            tolerance = Decimal(0)
        if method == "monte-carlo" and self.exercise.trials and found.uncertainty:
            error = self.comparison.simulation.error(self.exercise.trials) or 0.0
            tolerance += decimal_of(min(_CHANCE * error / found.uncertainty, 0.9), 3)
        targets = [Target(method, found.uncertainty, tolerance)]
        if found.high is not None and found.high > self.model.value:
            targets.append(Target(method, found.high - self.model.value, tolerance))
        return targets

    @cached_property
    def all_targets(self) -> list[Target]:
        return [target for method in METHODS for target in self.targets(method)]

    @cached_property
    def accepted(self) -> list[Target]:
        return [target for method in self.methods for target in self.targets(method)]

    def values(self, methods: list[str]) -> list[tuple[float, float, float]]:
        """Each value that these methods accept, with the uncertainty it is judged by and any further slack."""
        found = []
        for method in methods:
            estimate = self.comparison[method]
            spread = estimate.uncertainty or 0.0
            found.append((self.model.value, spread, 0.0))
            if estimate.low is not None and estimate.high is not None:
                found.append(((estimate.low + estimate.high) / 2, spread, 0.0))
            if method == "monte-carlo" and (sample := self.comparison.simulation.outcomes):
                trials = self.exercise.trials
                chance = _CHANCE * spread / math.sqrt(trials) if trials else 0.0
                found += [(sample.mean, spread, chance), (sample.quantile(0.5), spread, chance)]
        return found

    @cached_property
    def statistic(self) -> float:
        """The number wanted by a question that asks for one."""
        if self.exercise.ask not in ("sd", "sem"):
            return self.model.value
        (each,) = self.model.inputs.values()
        assert each.readings
        return each.readings.uncertainty(self.exercise.ask) * each.unit.size_in(self.model.unit)


@lru_cache(maxsize=256)
def key_for(exercise: Exercise) -> Key:
    return Key(exercise)


def right_options(exercise: Exercise) -> list[int]:
    """Which of a question's options are right. Options too close to call all are."""
    if exercise.ask == "choice":
        return [exercise.correct]
    key = key_for(exercise)
    if exercise.ask == "agree":
        gap, limit = (decimal_of(abs(key.model.value), 10), decimal_of(exercise.agreement_limit * key.uncertainty, 10))
        return [0 if gap <= limit else 1]
    if exercise.ask == "dominant":
        sizes = [abs(term) for term in key.model.contributions.values()]
    else:
        sizes = [key.comparison[method].uncertainty or 0.0 for method in exercise.options]
    return tied_for_largest(sizes)


def model_answer(exercise: Exercise) -> str:
    """A right answer, as a student would type it."""
    if exercise.ask in CHOICE_ASKS:
        return exercise.options[right_options(exercise)[0]]
    key = key_for(exercise)
    model, rounding = key.model, exercise.policy.rounding
    if exercise.ask in ("value", *STATISTIC_ASKS):
        spread = exercise.ask in ("sd", "sem")
        return show(key.statistic, 3, model.unit) if spread else show_beside(key.statistic, key.uncertainty, model.unit)
    if exercise.ask == "percent":
        share = decimal_of(100 * key.uncertainty / abs(model.value), 10)
        return f"{round_to_figures(share, 3 if model.percent_only else 2):f}%"
    if exercise.ask == "uncertainty":
        return model.unit.after(show_decimal(rounding.uncertainty(key.uncertainty)))
    return show_result(model.value, key.uncertainty, model.unit, rounding)
