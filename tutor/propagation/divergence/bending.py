"""Causes of divergence where the formula, as computed, is not its own tangent."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.claim import Cause
from tutor.propagation.divergence.tangent import (
    Swing,
    bent,
    footing,
    independent,
    lopsided,
    many_impossible,
    straight_line_gives,
    swings,
    tilt,
)
from tutor.propagation.extremes import PoleError
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.methods import METHODS, changes_when_raised, min_max_within
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.poles import Pole

_UNEVEN = 0.05  # two sides that differ by less are called alike
_SLIGHT = 0.01  # of quadrature: an input this little uneven is not what bends the result
_TAIL_HEAVY = 2  # a standard deviation this many times the central 68%'s half-range no longer describes most trials
_BLURRED = 50  # an uncertainty under this many times the rounding noise can be 2% out
_MUCH = 1 / 3  # of a gap, for a cause to be named as the reason for it
_STRAY_DRAWS = 1e-4  # a smaller share of impossible draws is not mentioned


@dataclass(frozen=True)
class ZeroSlope(Cause):
    """First order sees nothing of inputs that do move the result."""

    inputs: tuple[str, ...]
    quadrature: float
    larger: tuple[tuple[str, float], ...]  # the methods that see more, and what each gives

    cause = "zero-slope"


def zero_slope(comparison: Comparison) -> ZeroSlope | None:
    model, linear = comparison.model, comparison.linear
    flat = tuple(name for name, term in model.contributions.items() if term == 0 and _has_effect(model, name))
    if linear is None or not flat:
        return None
    larger = {
        method: size
        for method, size in comparison.numbers_apart(*bent(comparison)).items()
        if size > linear and _owes_to(flat, method, comparison)
    }
    return ZeroSlope(("quadrature", "max-error", *larger), flat, linear, tuple(larger.items())) if larger else None


def _owes_to(flat: tuple[str, ...], method: str, comparison: Comparison) -> bool:
    """Min-max also exceeds quadrature by adding outright, so the flat inputs must make much of its excess."""
    if method != "min-max":
        return True
    model, now = comparison.model, comparison[method].uncertainty or 0.0
    without = min_max_within(model, model.stated_uncertainties | dict.fromkeys(flat, 0.0)).uncertainty
    return without is not None and now - without > _MUCH * (now - (comparison.linear or 0.0))


def _has_effect(model: Model, name: str) -> bool:
    """With the others moved too, since b does nothing to a·b while a is zero."""
    raised = {other: model.point[other] + u for other, u in model.uncertainties.items()}
    try:
        return abs(model.at(raised) - model.at({**raised, name: model.point[name]})) > model.noise
    except UndefinedError:
        return True


@dataclass(frozen=True)
class NoSlope(Cause):
    """A corner, or an infinitely steep edge."""

    inputs: tuple[str, ...]

    cause = "nonlinear"


@dataclass(frozen=True)
class Bends(Cause):
    swing: Swing | None  # of the input whose effects when raised and when lowered differ most
    curved: tuple[tuple[str, float, float], ...]  # a method, what it gives, and what it would give on a straight line
    longer_side: int  # +1 or −1 where the results are lopsided about the value, else 0
    share: float  # of the trials, in the central interval that this is judged by
    is_one_sided: bool  # that interval does not even hold the value
    is_cut_short: bool  # Monte Carlo's number is also moved by the impossible trials that it leaves out
    bulk: float | None  # half the range of the central 68%, where far-out trials make Monte Carlo's ± much more
    stepped: float | None  # what one-at-a-time's step in the swing's input does, where that step is not the ± as typed

    cause = "nonlinear"
    needs = ("quadrature",)


def nonlinear(comparison: Comparison) -> NoSlope | Bends | None:
    """The formula bends within the uncertainties."""
    if comparison.linear is not None:
        return _bends(comparison)
    sharp = tuple(name for name, term in comparison.model.contributions.items() if not math.isfinite(term))
    return NoSlope(tuple(METHODS), sharp)


def _bends(comparison: Comparison) -> Bends | None:
    side = int(math.copysign(1, tilt(comparison))) if lopsided(comparison) else 0
    numbers = comparison.numbers_apart(*bent(comparison))
    swing = _most_uneven(comparison) if side or numbers else None
    if not side and (not numbers or (not swing and _zero_slope_covers(comparison, numbers))):
        return None
    told = _told_as_flat(comparison, swing)
    curved = tuple(
        (method, size, straight_line_gives(comparison, method) or 0.0)
        for method, size in numbers.items()
        if method not in told
    )
    methods = tuple(numbers) or ("quadrature", "monte-carlo")
    is_one_sided, is_cut_short = abs(tilt(comparison)) >= 1, "monte-carlo" in numbers and many_impossible(comparison)
    bulk = _bulk(comparison) if "monte-carlo" in numbers else None
    stepped = _stepped(comparison.model, swing.input) if swing and "one-at-a-time" in numbers else None
    return Bends(methods, swing, curved, side, footing(comparison.model), is_one_sided, is_cut_short, bulk, stepped)


def _bulk(comparison: Comparison) -> float | None:
    outcomes = comparison.simulation.outcomes
    if outcomes is None or comparison.simulation.central_share:
        return None
    half_width = outcomes.half_width(ONE_SIGMA)
    return half_width if outcomes.sd > _TAIL_HEAVY * half_width > 0 else None


def _told_as_flat(comparison: Comparison, swing: Swing | None) -> tuple[str, ...]:
    """The methods whose numbers the zero slope has given already, for this same bend."""
    flat = comparison.once(zero_slope)
    return flat.methods if flat and swing and swing.input in flat.inputs else ()


def _zero_slope_covers(comparison: Comparison, methods: Iterable[str]) -> bool:
    flat = comparison.once(zero_slope)
    return flat is not None and set(methods) <= set(flat.methods)


def _stepped(model: Model, name: str) -> float | None:
    if math.isclose(model.uncertainties[name], model.stated_uncertainties[name]):
        return None
    return changes_when_raised(model)[name]


def _most_uneven(comparison: Comparison) -> Swing | None:
    swing = max(swings(comparison.model), key=lambda swing: swing.unevenness, default=None)
    if swing is None:
        return None
    return swing if swing.unevenness > max(_UNEVEN * abs(swing.raised), _SLIGHT * independent(comparison)) else None


@dataclass(frozen=True)
class TooManyDigits(Cause):
    """The uncertainty is lost in the rounding of 16-digit arithmetic."""

    quadrature: float

    cause = "too-many-digits"


def too_many_digits(comparison: Comparison) -> TooManyDigits | None:
    methods, linear = comparison.apart("one-at-a-time", "min-max", "monte-carlo"), comparison.linear
    if methods and linear and linear < _BLURRED * comparison.model.noise:
        return TooManyDigits(tuple(methods), linear)
    return None


@dataclass(frozen=True)
class OutsideDomain(Cause):
    trouble: UndefinedError | None  # what stopped the methods that give no number, away from the measured values
    stopped: tuple[str, ...]
    impossible: float  # the share of trials

    cause = "outside-domain"


def outside_domain(comparison: Comparison) -> OutsideDomain | None:
    share, stopped = comparison.simulation.invalid_fraction, _stopped_by_domain(comparison)
    if not stopped and share < _STRAY_DRAWS:
        return None
    methods = (*stopped, "monte-carlo") if share else tuple(stopped)
    return OutsideDomain(methods, next(iter(stopped.values()), None), tuple(stopped), share)


def _stopped_by_domain(comparison: Comparison) -> dict[str, UndefinedError]:
    troubles = {method: comparison[method].trouble for method in METHODS}
    return {method: trouble for method, trouble in troubles.items() if trouble and not isinstance(trouble, PoleError)}


@dataclass(frozen=True)
class UnstableSpread(Cause):
    """A denominator can come near zero."""

    unbounded: PoleError | None  # it does so within the ± ranges, which leaves min-max with no number
    pole: Pole | None  # it does so often enough to throw a simulation's standard deviation off
    central_share: float | None  # of the trials, which Monte Carlo's ± holds

    cause = "unstable-spread"


def unstable_spread(comparison: Comparison) -> UnstableSpread | None:
    trouble, simulation = comparison["min-max"].trouble, comparison.simulation
    if isinstance(trouble, PoleError):
        return UnstableSpread(("min-max", "monte-carlo"), trouble, simulation.pole, simulation.central_share)
    if simulation.pole:
        return UnstableSpread(("monte-carlo",), None, simulation.pole, simulation.central_share)
    return None
