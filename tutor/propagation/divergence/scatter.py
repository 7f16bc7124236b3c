"""The shape of the simulated results, and whether their 95% interval is one to quote."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.claim import Claim
from tutor.propagation.divergence.tangent import footing, lopsided
from tutor.propagation.expanded import effective_dof, expanded
from tutor.propagation.inputs.distributions import Z95
from tutor.propagation.monte_carlo.poles import linear_sigma

_T_MATTERS = 1.05  # Student's t is within 5% of 1.96 from about 25 degrees of freedom
_FEW_DEGREES = 25
_ROUGH_DEGREES = 10  # with fewer, an uncertainty is itself uncertain by over a fifth: 1/√(2ν)
_WORTH_SAYING = 0.005  # a smaller share of negative results would round to nothing


@dataclass(frozen=True)
class FewData(Claim):
    """The uncertainty rests on so few data that Student's t widens a 95% interval, and the simulation omits that."""

    dof: float | None  # None where correlation leaves it undefined
    half_width: float | None  # of the 95% interval by t

    needs = ("readings", "distributions")


def few_data(comparison: Comparison) -> FewData | None:
    model = comparison.model
    if model.coverage == "95":
        return None  # a 95% ± from few data has t in it already, and so has its simulation
    counted = [given.dof for given in model.uncertain_inputs if given.dof and given.distribution != "t"]
    if min(counted, default=math.inf) >= _FEW_DEGREES or not comparison.linear:
        return None
    if (wide := expanded(model)) is None:
        return FewData(("monte-carlo",), None, None)
    if wide.uncertainty > _T_MATTERS * Z95 * linear_sigma(comparison.simulation.sampler):
        return FewData(("monte-carlo",), wide.dof, wide.uncertainty)
    return None


def is_roughly_known(comparison: Comparison) -> bool:
    """Whether the uncertainty is itself a rough estimate, which no simulation that assumes it can reveal."""
    dof = effective_dof(comparison.model)
    return comparison.model.coverage == "standard" and dof is not None and dof < _ROUGH_DEGREES


@dataclass(frozen=True)
class Scatter(Claim):
    low: float  # of the central 95% of the trials
    high: float
    is_lopsided: bool
    inner: tuple[float, float] | None  # the central 68%, where lopsided results are judged and reported by that
    negative: float  # the share of trials below zero, for a positive product of powers; 0 if too few to mention
    few_data: FewData | None


def scatter(comparison: Comparison, settled: Comparison) -> Scatter | None:
    """The numbers are those of `comparison`, which is drawn; the judgements need the many trials of `settled`."""
    model, outcomes = comparison.model, comparison.simulation.outcomes
    if outcomes is None:
        return None
    negative = outcomes.share_below(0) if model.value > 0 and model.exponents is not None else 0.0
    negative = negative if negative > _WORTH_SAYING else 0.0
    is_lopsided = lopsided(settled)
    inner = outcomes.interval(footing(model)) if is_lopsided and model.coverage == "standard" else None
    return Scatter(("monte-carlo",), *outcomes.interval(), is_lopsided, inner, negative, few_data(settled))
