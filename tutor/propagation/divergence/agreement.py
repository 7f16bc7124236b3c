"""Which methods agree with quadrature, and why they do."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from tutor.propagation.budget import dominates
from tutor.propagation.comparison import APART, Comparison, differ
from tutor.propagation.divergence.claim import Claim
from tutor.propagation.divergence.tangent import LOPSIDED, bent, independent, lopsided, tilt_of


class Straightness(Enum):
    EXACT = auto()
    NEARLY = auto()  # across the inputs' uncertainties
    NOT = auto()


@dataclass(frozen=True)
class Agreement(Claim):
    """`methods` apply and are within 10% of quadrature, which is one of them."""

    quadrature: float
    gap: float  # of the furthest, as a fraction of quadrature
    straightness: Straightness
    sole_input: str | None  # the only uncertain one
    dominant: tuple[str, float] | None  # an input and its lead, where that is why adding or dropping the rest agrees


def agreement(comparison: Comparison) -> Agreement | None:
    model, linear, close = comparison.model, comparison.linear, comparison.agreeing
    if not model.uncertainties or linear is None or len(close) < 2 or (not linear and comparison.diverging):
        return None
    gap = max(abs((comparison[method].uncertainty or 0.0) - linear) for method in close) / (linear or 1)
    first, *others = model.uncertainties
    # Where a bend is named as a cause, however slight, the formula is not also called straight.
    straight = Straightness.NOT if bent(comparison) else straightness(comparison)
    return Agreement(tuple(close), linear, gap, straight, None if others else first, _dominant(comparison, close))


def straightness(comparison: Comparison) -> Straightness:
    if comparison.model.is_linear:
        return Straightness.EXACT
    raised_alike = not differ(comparison["one-at-a-time"].uncertainty, independent(comparison), APART)
    nearly = raised_alike and extremes_match_slopes(comparison) and not lopsided(comparison)
    return Straightness.NEARLY if nearly else Straightness.NOT


def extremes_match_slopes(comparison: Comparison) -> bool:
    """Whether the value ± max-error is a fair account of the lowest and highest results."""
    box, worst = comparison["min-max"], comparison["max-error"].uncertainty
    if box.low is None or box.high is None or differ(box.uncertainty, worst, APART):
        return False
    return abs(tilt_of(box.low, box.high, comparison.model)) <= LOPSIDED


def _dominant(comparison: Comparison, close: list[str]) -> tuple[str, float] | None:
    if len(comparison.budget) < 2 or {"max-error", "weakest-link"}.isdisjoint(close):
        return None
    first, second = comparison.budget[:2]
    largest, runner_up = first.contribution or 0.0, second.contribution or 0.0
    if runner_up and dominates(largest, runner_up) and not differ(largest, comparison.linear, APART):
        return first.input, largest / runner_up
    return None
