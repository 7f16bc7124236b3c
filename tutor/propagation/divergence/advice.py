"""Which input matters most by one method, and what bettering it would gain."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.propagation.budget import dominates, tied_for_largest
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.bending import zero_slope
from tutor.propagation.divergence.claim import Claim
from tutor.propagation.improvement import InputEffect, WhatIf
from tutor.propagation.model import Model

_BY_SLOPES = ("quadrature", "max-error")


@dataclass(frozen=True)
class Advice(Claim):
    """A gain is the fraction by which the result's uncertainty falls, and is negative if it rises."""

    effects: tuple[InputEffect, ...]  # largest first
    leaders: tuple[str, ...]  # more than one if they are too close to call
    dominant: bool
    best: str  # the input to halve: the first leader, unless correlation makes another pay better
    gain_if_halved: float
    gain_if_rest_exact: float  # with every input but the first leader known perfectly
    is_correlated: bool  # and the method counts that

    @property
    def method(self) -> str:
        return self.methods[0]

    @property
    def concepts(self) -> frozenset[str]:
        return super().concepts | {"correlation"} if self.is_correlated else super().concepts


def inseparable(model: Model) -> list[str]:
    """The inputs that cannot be bettered alone, as a fit's slope cannot without its intercept."""
    sources = [given.source for given in model.uncertain_inputs]
    return [given.name for given in model.uncertain_inputs if sources.count(given.source) > 1]


def overlooked(comparison: Comparison, method: str) -> tuple[str, ...]:
    """The inputs that do move the result, though this method, working from slopes, gives them nothing."""
    flat = zero_slope(comparison) if method in _BY_SLOPES else None
    return flat.inputs if flat else ()


def seeing(comparison: Comparison, method: str) -> str:
    """This method, or else the one of its kind that sees the inputs it overlooks."""
    if not overlooked(comparison, method):
        return method
    return "min-max" if method == "max-error" else "monte-carlo"


def advice_by(method: str, comparison: Comparison) -> Advice | None:
    """None where there is no choice of input, or no number to improve."""
    what_if = WhatIf(comparison, method)
    effects = what_if.effects() if len(comparison.model.uncertainties) > 1 else []
    if not effects or not what_if.now:
        return None
    first, second = effects[:2]
    is_correlated = bool(comparison.model.correlations) and what_if.method in ("quadrature", "monte-carlo")
    halved = {effect.input: what_if.scaled({effect.input: 0.5}) for effect in (effects if is_correlated else [first])}
    if not all(map(math.isfinite, halved.values())):
        return None
    best = min(halved, key=lambda name: halved[name])
    if best in inseparable(comparison.model):
        return None
    return Advice(
        (what_if.method,),
        tuple(effects),
        leaders=tuple(effects[index].input for index in tied_for_largest([effect.alone for effect in effects])),
        dominant=dominates(first.alone, second.alone),
        best=best,
        gain_if_halved=1 - halved[best] / what_if.now,
        gain_if_rest_exact=1 - first.alone / what_if.now,
        is_correlated=is_correlated,
    )
