"""Expanded uncertainty (JCGM 100, annex G) and the test of the linear result (JCGM 101, section 8)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.inputs.distributions import COVERAGES
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.outcomes import Outcomes


def standard_uncertainty(model: Model) -> float:
    return model.combined / COVERAGES[model.coverage].factor


def effective_dof(model: Model) -> float | None:
    """Welch–Satterthwaite: ν = u⁴ / Σ(cᵢ⁴/νᵢ). Inputs estimated from the same data count as one term.

    None where it is undefined: for other correlated inputs with finite degrees of freedom.
    """
    total = model.combined
    inputs = model.inputs
    apart = [(a, b) for a, b in model.correlations if not inputs[a].group or inputs[a].group != inputs[b].group]
    if not 0 < total < math.inf or any(inputs[name].dof for pair in apart for name in pair):
        return None
    groups: dict[tuple[str, float], list[tuple[str, float]]] = {}
    for name, term in model.contributions.items():
        if dof := inputs[name].dof:
            groups.setdefault((inputs[name].group or f" {name}", dof), []).append((name, term))
    weight = sum((in_quadrature(terms, model.correlations) / total) ** 4 / dof for (_, dof), terms in groups.items())
    return 1 / weight if weight > 1e-12 else math.inf


def coverage_factor(dof: float, probability: float) -> float:
    """Student's t, with ν rounded down as JCGM 100 G.4.1 advises."""
    if dof == math.inf:
        return NormalDist().inv_cdf((1 + probability) / 2)
    from scipy.special import stdtrit

    return float(stdtrit(max(1, math.floor(dof + 1e-9)), (1 + probability) / 2))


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


def validate(model: Model, sample: Outcomes, digits: int = 1) -> Validation | None:
    """Both ends must agree to half a unit in the last of `digits` figures of u."""
    standard = standard_uncertainty(model)
    if not math.isfinite(standard):
        return None
    # Monte Carlo knows of degrees of freedom only through inputs drawn from t.
    drawn_t = any(each.distribution == "t" for each in model.inputs.values())
    reach = coverage_factor((drawn_t and effective_dof(model)) or math.inf, 0.95) * standard
    low, high = sample.interval(0.95)
    place = round_to_figures(decimal_of(standard), digits).adjusted() - digits + 1
    return Validation(
        abs(model.value - reach - low), abs(model.value + reach - high), 10.0**place / 2 if standard else 0
    )
