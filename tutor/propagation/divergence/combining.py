"""Causes of divergence in how the contributions are put together."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from tutor.propagation.comparison import APART, Comparison, differ
from tutor.propagation.divergence.claim import Cause
from tutor.propagation.divergence.tangent import NOTICEABLE, hard_limits, independent, outright
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.model import Model

_MATTERS = 0.01  # a smaller share of the sum is not worth naming
_HARDLY_MORE = APART / 2  # with max-error this near quadrature, it is bending that sets min-max apart
_WELL_PAST = 1.25  # times max-error: a result that the ± ranges allow, and that the slopes plainly miss
_MISCOUNT = 0.005  # a smaller one does not show in three figures


@dataclass(frozen=True)
class WorstCaseUnlikely(Cause):
    """Several terms matter, so their sum exceeds their quadrature."""

    too_high: tuple[str, ...]  # the inputs that raise the result by being too high
    too_low: tuple[str, ...]  # and by being too low
    max_error: float
    quadrature: float
    beyond: float | None  # the share of trials further out than max-error, where that is no limit
    likely: tuple[float, float] | None  # the central 95% of the trials, where it is one
    is_min_max_corner: bool  # min-max finds its extremes with the inputs set these same ways
    is_bent: bool  # so that the result can pass max-error with every input inside its ±

    cause = "worst-case-unlikely"
    needs = ("quadrature", "max-error")


def raised_by_adding(comparison: Comparison) -> tuple[str, ...]:
    """The worst-case methods that diverge because they add the terms outright."""
    worst, linear = comparison["max-error"].uncertainty, comparison.linear
    if not worst or linear is None or worst <= (1 + _HARDLY_MORE) * linear:
        return ()
    if not differ(outright(comparison), independent(comparison), NOTICEABLE):
        return ()
    return tuple(method for method, size in comparison.numbers_apart("max-error", "min-max").items() if size > linear)


def worst_case_unlikely(comparison: Comparison) -> WorstCaseUnlikely | None:
    worst, linear, methods = comparison["max-error"].uncertainty, comparison.linear, raised_by_adding(comparison)
    if not (methods and worst) or linear is None:
        return None
    outcomes, value = comparison.simulation.outcomes, comparison.model.value
    likely = outcomes.interval() if outcomes and hard_limits(comparison) else None
    beyond = outcomes.share_outside(value - worst, value + worst) if outcomes and not likely else None
    is_corner = "min-max" in methods and _corners_are_extremes(comparison)
    return WorstCaseUnlikely(
        methods, *_directions(comparison), worst, linear, beyond, likely, is_corner, _overshoots(comparison, worst)
    )


def _corners_are_extremes(comparison: Comparison) -> bool:
    """Whether moving every input the way its slope points, and then the other way, spans min-max's range."""
    model = comparison.model
    steps = {name: math.copysign(u, model.slopes[name]) for name, u in model.stated_uncertainties.items()}
    try:
        high, low = (model.at({name: model.point[name] + way * u for name, u in steps.items()}) for way in (1, -1))
    except UndefinedError:
        return False
    return not differ((high - low) / 2, comparison["min-max"].uncertainty, APART)


def _overshoots(comparison: Comparison, worst: float) -> bool:
    box, value = comparison["min-max"], comparison.model.value
    return box.low is not None and box.high is not None and max(box.high - value, value - box.low) > _WELL_PAST * worst


def _directions(comparison: Comparison) -> tuple[tuple[str, ...], tuple[str, ...]]:
    terms = comparison.model.contributions
    least = min(_MATTERS * outright(comparison), sorted(map(abs, terms.values()))[-2])
    raising = tuple(name for name, term in terms.items() if term >= least)
    return raising, tuple(name for name, term in terms.items() if term <= -least)


@dataclass(frozen=True)
class Correlated(Cause):
    pair: tuple[str, str]  # the pair whose link does most to move the result that way
    correlation: float
    other_pairs: int
    quadrature: float
    if_independent: float

    cause = "correlated"
    needs = ("quadrature", "correlation")


def correlated(comparison: Comparison) -> Correlated | None:
    model, linear, alone = comparison.model, comparison.linear, independent(comparison)
    if not model.correlations or linear is None or not differ(alone, linear, NOTICEABLE):
        return None
    terms, sign = model.contributions, math.copysign(1, linear - alone)
    effects = {(a, b): sign * rho * (terms[a] / alone) * terms[b] for (a, b), rho in model.correlations.items()}
    pair = max(effects, key=lambda pair: effects[pair])
    methods = comparison.apart("max-error", "weakest-link", "one-at-a-time", "min-max") or ["quadrature", "monte-carlo"]
    return Correlated(tuple(methods), pair, model.correlations[pair], len(effects) - 1, linear, alone)


@dataclass(frozen=True)
class RepeatedVariable(Cause):
    """The special rules would count one input as two. Both numbers are by the one method, without correlations."""

    inputs: tuple[str, ...]
    counted_apart: float
    counted_once: float
    is_correlated: bool
    is_in_kelvin: bool  # with temperatures left in degrees, the rules would give another wrong number

    cause = "repeated-variable"
    needs = ("general-formula",)


def repeated_variable(comparison: Comparison) -> RepeatedVariable | None:
    model, worst = comparison.model, comparison["max-error"].uncertainty
    if not model.repeated or worst is None:
        return None
    names, apart = tuple(model.repeated), math.hypot(*_written_terms(model, model.uncertainties))
    alone, in_kelvin = independent(comparison), _depends_on_scale(model)
    if differ(apart, alone, _MISCOUNT):
        return RepeatedVariable(("quadrature",), names, apart, alone, bool(model.correlations), in_kelvin)
    if differ(apart := sum(_written_terms(model, model.stated_uncertainties)), worst, _MISCOUNT):
        return RepeatedVariable(("max-error",), names, apart, worst, is_correlated=False, is_in_kelvin=in_kelvin)
    return None


def _depends_on_scale(model: Model) -> bool:
    """Whether a slope changes when temperatures are left in degrees, as it does in their weighted mean."""
    if model.needs_kelvin or not any(model.offsets.values()):
        return False
    typed = replace(model, offsets={})
    try:
        return differ(
            sum(_written_terms(typed, model.uncertainties)), sum(_written_terms(model, model.uncertainties)), _MISCOUNT
        )
    except UndefinedError:
        return True


def _written_terms(model: Model, uncertainties: dict[str, float]) -> list[float]:
    return [abs(slope * model.unit_scale * uncertainties[name]) for name, slope in model.written_slopes]
