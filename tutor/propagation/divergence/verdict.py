"""The one verdict on a problem: what to report, given what the question asked for."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from tutor.propagation.comparison import APART, Comparison, differ
from tutor.propagation.divergence.agreement import extremes_match_slopes
from tutor.propagation.divergence.bending import too_many_digits, unstable_spread
from tutor.propagation.divergence.claim import Claim
from tutor.propagation.divergence.fit_cautions import FitCautions, fit_cautions
from tutor.propagation.divergence.scatter import FewData, few_data, is_roughly_known
from tutor.propagation.divergence.tangent import footing, hard_limits, lopsided, many_impossible
from tutor.propagation.inputs.distributions import Z95
from tutor.propagation.model import Model

WORST_CASE_METHODS = ("max-error", "min-max")
FAIR = 0.25  # an uncertainty from ten readings is itself no surer than this (JCGM 100, table E.1)


class Ground(Enum):
    """Why the verdict's method is the one to go by."""

    BORNE_OUT = auto()  # quadrature, which the simulation confirms
    BLURRED = auto()  # quadrature, as rounding spoils the simulation
    SIMULATED = auto()  # Monte Carlo's ±
    LOPSIDED = auto()  # Monte Carlo's interval
    PARTLY_IMPOSSIBLE = auto()  # the same, of the trials that are possible
    UNBOUNDED = auto()  # nothing: the formula blows up among the likely inputs
    IMPOSSIBLE = auto()  # nothing: hardly a trial is possible
    WORST_CASE = auto()  # max-error or min-max
    UNEVEN_WORST_CASE = auto()  # min-max's range, which the value ± max-error misses
    NO_WORST_CASE = auto()  # nothing: the formula fails within the ± ranges


class Standing(Enum):
    """How the method asked for fares against the verdict's."""

    SAME = auto()  # or none was asked for
    CLOSE = auto()
    APART = auto()
    UNSOUND = auto()  # it does not apply, or gives no number


@dataclass(frozen=True)
class Verdict(Claim):
    ground: Ground
    method: str
    uncertainty: float | None
    interval: tuple[float, float] | None  # Monte Carlo's, holding `share`, or else min-max's
    share: float
    are_limits: bool  # no input can lie outside its ±
    is_estimate: bool  # the method is max-error, on a curve
    asked: str
    by_asked: float | None
    standing: Standing
    few_data: FewData | None  # where a 95% figure is at stake
    is_rough: bool  # the uncertainty rests on few data
    is_near_pole: bool  # the formula grows without limit for inputs that are quite likely
    fit: FitCautions
    disagreeing: tuple[str, ...]  # inputs that are the weighted mean of results that do not agree

    @property
    def upholds(self) -> bool:
        """Whether a careful person would go by the method asked for, and leave it at that."""
        if self.standing in (Standing.APART, Standing.UNSOUND):
            return False
        if self.ground is Ground.SIMULATED:
            return bool(self.asked)
        if self.ground is Ground.UNEVEN_WORST_CASE:
            return self.asked == self.method
        return self.ground in (Ground.BORNE_OUT, Ground.WORST_CASE)

    @property
    def is_fair_size(self) -> bool:
        """Whether the ± asked for can stand, with a range beside it and not in its place."""
        if not self.asked or self.standing is Standing.UNSOUND or self.is_near_pole:
            return False
        return not differ(self.by_asked, self.uncertainty, FAIR)


def verdict(comparison: Comparison, asked: str = "") -> Verdict:
    model, outcomes, share = comparison.model, comparison.simulation.outcomes, footing(comparison.model)
    if _wants_worst_case(comparison, asked):
        (ground, method), box = _worst_case(comparison, asked), comparison["min-max"]
        interval = None if box.low is None or box.high is None else (box.low, box.high)
    else:
        (ground, method), interval = _likely_error(comparison, asked), outcomes.interval(share) if outcomes else None
    return Verdict(
        tuple(dict.fromkeys([method, asked or method])),
        ground,
        method,
        comparison[method].uncertainty,
        interval,
        share,
        are_limits=hard_limits(comparison),
        is_estimate=method == "max-error" and not model.is_linear,
        asked=asked,
        by_asked=comparison[asked].uncertainty if asked else None,
        standing=_standing(comparison, asked, method),
        few_data=few_data(comparison) if _quotes_95(comparison, asked) else None,
        is_rough=is_roughly_known(comparison),
        is_near_pole=_is_near_pole(comparison),
        fit=fit_cautions(comparison),
        disagreeing=disagreeing_inputs(model),
    )


def disagreeing_inputs(model: Model) -> tuple[str, ...]:
    means = {name: given.makeup.evidence.results for name, given in model.inputs.items() if given.makeup}
    return tuple(name for name, mean in means.items() if mean and not mean.consistency(model.coverage).agree)


def _quotes_95(comparison: Comparison, asked: str) -> bool:
    coverage = comparison.model.coverage
    return coverage == "95" or (coverage == "limits" and not _wants_worst_case(comparison, asked))


def _wants_worst_case(comparison: Comparison, asked: str) -> bool:
    """Limits in call for limits out, unless a simulation was asked for."""
    if asked in WORST_CASE_METHODS:
        return True
    return comparison.model.coverage == "limits" and hard_limits(comparison) and asked != "monte-carlo"


def _worst_case(comparison: Comparison, asked: str) -> tuple[Ground, str]:
    if comparison["min-max"].uncertainty is None:
        return Ground.NO_WORST_CASE, "min-max"
    if not extremes_match_slopes(comparison):
        return Ground.UNEVEN_WORST_CASE, "min-max"
    return Ground.WORST_CASE, asked if asked in WORST_CASE_METHODS else "max-error"


def _likely_error(comparison: Comparison, asked: str) -> tuple[Ground, str]:
    if comparison["monte-carlo"].uncertainty is None:
        return Ground.IMPOSSIBLE, "monte-carlo"
    if too_many_digits(comparison):
        return Ground.BLURRED, "quadrature"
    if _blows_up(comparison):
        return Ground.UNBOUNDED, "monte-carlo"
    if many_impossible(comparison):
        return Ground.PARTLY_IMPOSSIBLE, "monte-carlo"
    if lopsided(comparison):
        return Ground.LOPSIDED, "monte-carlo"
    if asked == "monte-carlo" or "monte-carlo" in comparison.diverging:
        return Ground.SIMULATED, "monte-carlo"
    return Ground.BORNE_OUT, "quadrature"


def _blows_up(comparison: Comparison) -> bool:
    """A pole lies within the ± ranges, and so near that the central 95% holds trials from beyond it."""
    unstable = unstable_spread(comparison)
    return bool(unstable and unstable.unbounded and unstable.pole and (unstable.pole.distance or 0) < Z95)


def _is_near_pole(comparison: Comparison) -> bool:
    """Within the ± ranges or within 1.96 standard deviations, where `_blows_up` needs both."""
    unstable = unstable_spread(comparison)
    distance = unstable and unstable.pole and unstable.pole.distance
    return bool(unstable and unstable.unbounded) or bool(distance and distance < Z95)


def _standing(comparison: Comparison, asked: str, method: str) -> Standing:
    if asked in ("", method):
        return Standing.SAME
    if not comparison[asked].applies:
        return Standing.UNSOUND
    apart = differ(comparison[asked].uncertainty, comparison[method].uncertainty, APART)
    # Quadrature and Monte Carlo must not be called close here and diverging elsewhere.
    if {asked, method} == {"quadrature", "monte-carlo"}:
        apart = "monte-carlo" in comparison.diverging
    return Standing.APART if apart else Standing.CLOSE
