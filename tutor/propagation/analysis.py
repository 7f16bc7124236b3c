"""The whole result of propagating one formula, and its JSON form."""

from __future__ import annotations

import math
from dataclasses import asdict
from functools import cached_property
from typing import Any

from tutor.measurement.formatting import show_result
from tutor.measurement.rounding import Rounding
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.causes import Divergence, divergences
from tutor.propagation.expanded import Expanded, Validation, expanded, validate
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import Trials

_ENOUGH_DRAWS = 100_000  # with fewer, chance would pass for a cause


def strict(data: Any) -> Any:
    """Data as strict JSON holds it: lists for tuples, and null for NaN and infinity."""
    if isinstance(data, dict):
        return {key: strict(item) for key, item in data.items()}
    if isinstance(data, list | tuple):
        return [strict(item) for item in data]
    return (float(data) if math.isfinite(data) else None) if isinstance(data, float) else data


class Analysis(Comparison):
    def __init__(self, model: Model, trials: Trials | None = None, probability: float = 0.95) -> None:
        super().__init__(model, trials)
        self.probability = probability

    @cached_property
    def settled(self) -> Comparison:
        """This comparison, with enough draws for conclusions to be drawn from it."""
        draws = self.simulation.trials.draws
        return Comparison(self.model) if draws and draws < _ENOUGH_DRAWS else self

    @cached_property
    def divergences(self) -> list[Divergence]:
        found = divergences(self.settled)
        if "monte-carlo" in self.diverging and not any("monte-carlo" in each.methods for each in found):
            text = (
                f"With only {self.simulation.trials.count:,} trials, chance alone moves Monte Carlo's "
                f"{self.said('monte-carlo')} by about "
                f"{self.show_uncertainty(self.simulation.error(), 1)} from run to run. "
                f"Many more settle at {self.settled.said('monte-carlo')}: trust that."
            )
            found.append(Divergence("few-trials", ("monte-carlo",), text))
        return found

    @cached_property
    def expanded(self) -> Expanded | None:
        return expanded(self.model, self.probability)

    @cached_property
    def validation(self) -> Validation | None:
        sample = self.settled.simulation.outcomes
        return validate(self.model, sample) if sample and self.model.uncertainties else None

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
        methods: dict[str, dict[str, Any]] = {
            method: {"uncertainty": self[method].uncertainty, "applies": self[method].applies} for method in METHODS
        }
        methods["min-max"] |= {"low": self["min-max"].low, "high": self["min-max"].high}
        methods["monte-carlo"] |= self._simulated()
        celsius_change = model.difference and model.unit.offset
        result: dict[str, Any] = strict(
            {
                "value": None if model.percent_only else model.value,
                "unit": f"delta_{model.unit.name}" if celsius_change else model.unit.name,
                "formula": str(model.formula),
                "coverage": model.coverage,
                "methods": methods,
                "budget": [asdict(entry) for entry in self.budget],
                "divergences": [asdict(each) for each in self.divergences],
                "expanded": wide and asdict(wide) | {"uncertainty": wide.uncertainty},
                "linear_check": check and asdict(check) | {"passed": check.passed},
                "notes": model.notes,
            }
        )
        return result

    def _simulated(self) -> dict[str, Any]:
        simulation, sample = self.simulation, self.simulation.outcomes
        return {
            "mean": sample and sample.mean,
            "sd": sample and sample.sd,
            "interval95": sample and sample.interval(),
            "shortest95": sample and sample.shortest(),
            "invalid_fraction": sample.invalid_fraction if sample else 1.0,
            "statistic": simulation.statistic,
            "sd_settles": not simulation.pole,
            "draws": simulation.trials.count,
            "distributions": simulation.sampler.assumptions(),
            "sampling_error": sample
            and {
                "uncertainty": simulation.error(),
                "mean": sample.sd / math.sqrt(sample.valid),
                "interval95": [sample.quantile_error(0.025), sample.quantile_error(0.975)],
            },
        }
