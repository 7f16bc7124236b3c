"""The whole result of propagating one formula, and its JSON form."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from tutor.frozen import cached_property
from tutor.measurement.formatting import show_result
from tutor.measurement.rounding import Rounding
from tutor.propagation.accepted import Accepted, Discrepancy, discrepancy_from
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.causes import causes_of, few_trials
from tutor.propagation.divergence.claim import Cause, Claim
from tutor.propagation.divergence.words.phrases import Scale
from tutor.propagation.divergence.words.sentences import wording
from tutor.propagation.divergence.worst_case import with_components_added
from tutor.propagation.expanded import Expanded, Validation, expanded, validate
from tutor.propagation.inputs.components.as_data import input_data
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import Trials

_ENOUGH_DRAWS = 100_000  # with fewer, chance would pass for a cause
_SEQUENCES = (list, tuple)


def strict(data: Any) -> Any:
    """Data as strict JSON holds it: lists for tuples, and null for NaN and infinity."""
    if isinstance(data, float):
        return float(data) if math.isfinite(data) else None
    if isinstance(data, dict):
        return {key: strict(item) for key, item in data.items()}
    return [strict(item) for item in data] if isinstance(data, _SEQUENCES) else data


@dataclass(frozen=True)
class Divergence:
    """A cause, in words."""

    cause: str
    methods: tuple[str, ...]
    text: str


class Analysis(Comparison):
    def __init__(
        self,
        model: Model,
        trials: Trials | None = None,
        probability: float = 0.95,
        accepted: Accepted | None = None,
        method: str = "quadrature",
    ) -> None:
        """`method` is the one by which the result is compared with an `accepted` value."""
        super().__init__(model, trials)
        self.probability, self._accepted, self._method = probability, accepted, method

    @cached_property
    def discrepancy(self) -> Discrepancy | None:
        return discrepancy_from(self._accepted, self.settled, self._method) if self._accepted else None

    @cached_property
    def settled(self) -> Comparison:
        """This comparison, with enough draws for conclusions to be drawn from it."""
        draws = self.simulation.trials.draws
        return Comparison(self.model) if draws and draws < _ENOUGH_DRAWS else self

    @cached_property
    def causes(self) -> list[Cause]:
        causes = with_components_added(causes_of(self.settled), self.settled)
        chance = few_trials(self, self.settled, causes)
        return [*causes, chance] if chance else causes

    @cached_property
    def divergences(self) -> list[Divergence]:
        return [Divergence(cause.cause, cause.methods, self.in_words(cause)) for cause in self.causes]

    @cached_property
    def scale(self) -> Scale:
        model, uncertainty = self.model, self.settled["monte-carlo"].uncertainty or self.linear
        return Scale(model.unit, uncertainty, model.coverage, model.percent_only)

    def in_words(self, claim: Claim) -> str:
        return wording(claim, self.scale)

    @cached_property
    def expanded(self) -> Expanded | None:
        return expanded(self.model, self.probability)

    @cached_property
    def validation(self) -> Validation | None:
        run = self.settled.simulation
        return validate(run.sampler, run.outcomes) if run.outcomes and self.model.uncertainties else None

    def reported(self, method: str = "quadrature", rounding: Rounding | None = None) -> str:
        """The rounded result by one method."""
        uncertainty, model = self[method].uncertainty, self.model
        if uncertainty is None:
            return "undefined"
        if model.percent_only:
            return f"± {self.show_uncertainty(uncertainty, 3)}"
        return show_result(model.value, uncertainty, model.unit, rounding)

    def to_dict(self) -> dict[str, Any]:
        model, wide, check = self.model, self.expanded, self.validation
        celsius_change = model.difference and model.unit.offset
        result: dict[str, Any] = strict(
            {
                "value": None if model.percent_only else model.value,
                "unit": f"delta_{model.unit.name}" if celsius_change else model.unit.name,
                "formula": str(model.formula),
                "coverage": model.coverage,
                "methods": self._methods(),
                "budget": [vars(entry) for entry in self.budget],
                "divergences": [vars(divergence) for divergence in self.divergences],
                "expanded": wide and vars(wide) | {"uncertainty": wide.uncertainty},
                "linear_check": check and vars(check) | {"passed": check.passed},
                "fit": model.fitted and model.fitted.to_dict(),
                "inputs": [input_data(given, model.coverage) for given in model.inputs.values()],
                "accepted": self.discrepancy and self.discrepancy.to_dict(),
                "notes": model.notes,
            }
        )
        return result

    def _methods(self) -> dict[str, dict[str, Any]]:
        methods: dict[str, dict[str, Any]] = {
            method: {"uncertainty": self[method].uncertainty, "applies": self[method].applies} for method in METHODS
        }
        methods["min-max"] |= {"low": self["min-max"].low, "high": self["min-max"].high}
        methods["monte-carlo"] |= self._simulated()
        return methods

    def _simulated(self) -> dict[str, Any]:
        simulation, outcomes = self.simulation, self.simulation.outcomes
        return {
            "mean": outcomes and outcomes.mean,
            "sd": outcomes and outcomes.sd,
            "interval95": outcomes and outcomes.interval(),
            "shortest95": outcomes and outcomes.shortest(),
            "invalid_fraction": simulation.invalid_fraction,
            "statistic": simulation.statistic,
            "sd_settles": not simulation.pole,
            "draws": simulation.count,
            "distributions": simulation.sampler.assumptions(),
            "sampling_error": outcomes
            and {
                "uncertainty": simulation.error(),
                "mean": outcomes.sd / math.sqrt(outcomes.valid),
                "interval95": [outcomes.quantile_error(0.025), outcomes.quantile_error(0.975)],
            },
        }
