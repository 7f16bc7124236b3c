"""What each input does to the uncertainty by a given method, and what bettering it would gain."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.propagation.comparison import Comparison
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import Simulation, Trials

_BITS = 14  # Sobol points for each what-if: good to a few tenths of a percent
_HALVINGS = 14  # finer than the two figures that a needed ± is shown to
_NOTHING = 1e-14  # of the uncertainty: what rounding leaves of a simulation that does not scatter
_SHARES_ADD_AS = {"quadrature": 2, "one-at-a-time": 2, "max-error": 1}  # the power of the terms that each method sums


@dataclass(frozen=True)
class InputEffect:
    input: str
    alone: float  # the result's uncertainty if every other input were exact
    share: float | None  # of the sum that the method forms, without correlations; None if it forms none


@dataclass(frozen=True)
class Improvement:
    input: str
    if_halved: float  # the result's uncertainty
    if_exact: float
    needed: float | None  # the ± this input needs for the target, in its own unit; None if nothing is enough


class WhatIf:
    """One method, run again with some inputs' uncertainties scaled. NaN stands for no number."""

    def __init__(self, comparison: Comparison, method: str) -> None:
        # A rule that does not apply gives no advice worth having.
        self.method = method if comparison[method].applies else "quadrature"
        self._comparison, self._model = comparison, comparison.model
        self.now = self.scaled({})

    def scaled(self, factors: Mapping[str, float]) -> float:
        model = self._model
        if self.method == "quadrature":
            terms = [(name, term * factors.get(name, 1)) for name, term in model.contributions.items()]
            return in_quadrature(terms, model.correlations)
        if not factors:
            return _or_nan(self._comparison[self.method].uncertainty)
        changed = _with_scaled(model, factors)
        simulation = Simulation(changed, Trials(bits=_BITS))
        if self.method != "monte-carlo":
            return _or_nan(METHODS[self.method].estimate(changed, simulation).uncertainty)
        # By the whole problem's statistic, so that like is compared with like.
        width = self._comparison.simulation.width_of(simulation.outcomes) if simulation.outcomes else math.nan
        return 0.0 if width < _NOTHING * self.now else width

    def effects(self, *, joined: bool = False) -> list[InputEffect]:
        """Largest first. Empty where the method gives no number.

        `joined` takes inputs from the same data as one, named like 'm, b': alone, their terms would not cancel.
        """
        groups: dict[str, list[str]] = {}
        for given in self._model.uncertain_inputs:
            groups.setdefault(given.source if joined else given.name, []).append(given.name)
        nothing = dict.fromkeys(self._model.uncertainties, 0)
        sizes = {
            ", ".join(group): self.scaled({name: 0 for name in nothing if name not in group})
            for group in groups.values()
        }
        names = list(sizes)
        if not all(map(math.isfinite, [self.now, *sizes.values()])) or not any(sizes.values()):
            return []
        power, largest = _SHARES_ADD_AS.get(self.method), max(sizes.values())
        parts = {name: (size / largest) ** (power or 1) for name, size in sizes.items()}
        effects = [InputEffect(name, sizes[name], power and parts[name] / sum(parts.values())) for name in names]
        return sorted(effects, key=lambda effect: -effect.alone)

    def improvements(self, target: float | None = None) -> list[Improvement]:
        """For each input, the others staying as they are."""
        return [
            Improvement(name, self.scaled({name: 0.5}), self.scaled({name: 0}), self._needed(name, target))
            for name in (effect.input for effect in self.effects())
        ]

    def _needed(self, name: str, target: float | None) -> float | None:
        if target is None:
            return None
        if self.now <= target:
            scale: float | None = 1
        elif self.method == "quadrature":
            scale = _solved_scale(target, self._model, name)
        else:
            scale = self._searched_scale([name], target)
        return scale and scale * self._model.inputs[name].uncertainty

    def common_scale(self, target: float) -> float | None:
        """What every input's uncertainty must be multiplied by to meet the target."""
        if self.method in ("quadrature", "max-error", "weakest-link"):
            return target / self.now
        return self._searched_scale(list(self._model.uncertainties), target)

    def _searched_scale(self, names: list[str], target: float) -> float | None:
        def meets(scale: float) -> bool:
            return self.scaled(dict.fromkeys(names, scale)) <= target

        low, high = 0.0, 1.0
        if not meets(low):
            return None
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if meets(middle) else (low, middle)
        return low or None


def improvements(model: Model, target: float | None = None, method: str = "quadrature") -> list[Improvement]:
    return WhatIf(Comparison(model), method).improvements(target)


def _or_nan(number: float | None) -> float:
    return math.nan if number is None else number


def _with_scaled(model: Model, factors: Mapping[str, float]) -> Model:
    inputs = [
        replace(model.inputs[name], uncertainty=model.inputs[name].uncertainty * k) for name, k in factors.items()
    ]
    exact = {name for name, factor in factors.items() if not factor}
    links = {pair: rho for pair, rho in model.correlations.items() if exact.isdisjoint(pair)}
    return replace(model.with_inputs(*inputs), correlations=links)


def _solved_scale(target: float, model: Model, name: str) -> float | None:
    """With this input's contribution c scaled by k, u² = rest² + 2k·cross·c² + k²·c². Solve for the larger k."""
    c = model.contributions[name]
    if not c:
        return None
    rest = in_quadrature({**model.contributions, name: 0.0}.items(), model.correlations)
    pairs = model.correlations.items()
    cross = sum(rho * model.contributions[b if a == name else a] for (a, b), rho in pairs if name in (a, b)) / c
    room = cross * cross + (target - rest) / c * (target + rest) / c
    return k if room >= 0 and 0 < (k := math.sqrt(room) - cross) < 1 else None
