"""Expanded uncertainty (JCGM 100, annex G) and the test of the linear result (JCGM 101, section 8)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.inputs.distributions import COVERAGES, Z95, students_t
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.outcomes import Outcomes

_AS_GOOD_AS_INFINITE = 1e12  # degrees of freedom
_ROUNDING = 1e-9  # 3.9999999999 degrees of freedom are 4


def _standard_contributions(model: Model) -> dict[str, float]:
    return {
        given.name: model.slopes[given.name] * given.standard(model.coverage) * given.unit.factor
        for given in model.uncertain_inputs
    }


def standard_uncertainty(model: Model) -> float:
    return in_quadrature(_standard_contributions(model).items(), model.correlations)


def effective_dof(model: Model) -> float | None:
    """Welch–Satterthwaite: ν = u⁴ / Σ(cᵢ⁴/νᵢ). Inputs estimated from the same data count as one term.

    None where it is undefined: for other correlated inputs with finite degrees of freedom.
    """
    total, contributions = standard_uncertainty(model), _standard_contributions(model)
    if not 0 < total < math.inf or _links_separate_data(model):
        return None
    groups: dict[tuple[str, float], list[tuple[str, float]]] = {}
    for given in model.uncertain_inputs:
        if given.dof:
            groups.setdefault((given.source, given.dof), []).append((given.name, contributions[given.name]))
    weight = sum((in_quadrature(terms, model.correlations) / total) ** 4 / dof for (_, dof), terms in groups.items())
    return 1 / weight if weight > 1 / _AS_GOOD_AS_INFINITE else math.inf


def _links_separate_data(model: Model) -> bool:
    pairs = [(model.inputs[a], model.inputs[b]) for a, b in model.correlations]
    return any(a.source != b.source and (a.dof or b.dof) for a, b in pairs)


def coverage_factor(dof: float, probability: float) -> float:
    """Student's t, with ν rounded down as JCGM 100 G.4.1 advises."""
    if dof == math.inf:
        return NormalDist().inv_cdf((1 + probability) / 2)
    return students_t(max(1, math.floor(dof + _ROUNDING)), probability)


@dataclass(frozen=True)
class Expanded:
    standard: float
    dof: float
    probability: float
    k: float

    @property
    def uncertainty(self) -> float:
        return self.k * self.standard


def expanded(model: Model, probability: float = 0.95) -> Expanded | None:
    dof = effective_dof(model)
    if dof is None:
        return None
    return Expanded(standard_uncertainty(model), dof, probability, coverage_factor(dof, probability))


@dataclass(frozen=True)
class Validation:
    low: float  # how far each end of the linear 95% interval is from Monte Carlo's
    high: float
    tolerance: float

    @property
    def passed(self) -> bool:
        return max(self.low, self.high) <= self.tolerance


def validate(model: Model, outcomes: Outcomes, digits: int = 1) -> Validation | None:
    """Both ends must agree to half a unit in the last of `digits` figures of u."""
    standard = standard_uncertainty(model)
    if not math.isfinite(standard):
        return None
    # Monte Carlo knows of degrees of freedom only through inputs drawn from t, or a ± that has t in it.
    half_width = Z95 * model.combined / COVERAGES[model.coverage].factor
    if any(given.distribution == "t" for given in model.inputs.values()):
        half_width = coverage_factor(effective_dof(model) or math.inf, 0.95) * standard
    low, high = outcomes.interval(0.95)
    place = round_to_figures(decimal_of(standard), digits).adjusted() - digits + 1
    return Validation(
        abs(model.value - half_width - low), abs(model.value + half_width - high), 10.0**place / 2 if standard else 0
    )
