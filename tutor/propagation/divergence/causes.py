"""Why the methods diverge. Each cause is a test on this problem, which gives back this problem's numbers.

A method's ratio to quadrature is a product of at most four factors: bending, the inputs' shapes, adding
outright, and correlation. If the ratio is over 10% from 1, some factor is over 2% from 1, so every
divergence meets at least one of the tests below.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence import bending, combining, input_shapes, weakest_link
from tutor.propagation.divergence.claim import Cause

CAUSES: dict[str, Callable[[Comparison], Cause | None]] = {
    "not-power-law": weakest_link.not_power_law,
    "no-dominant-term": weakest_link.no_dominant_term,
    "worst-case-unlikely": combining.worst_case_unlikely,
    "correlated": combining.correlated,
    "repeated-variable": combining.repeated_variable,
    "zero-slope": bending.zero_slope,
    "nonlinear": bending.nonlinear,
    "too-many-digits": bending.too_many_digits,
    "outside-domain": bending.outside_domain,
    "unstable-spread": bending.unstable_spread,
    "bounded-inputs": input_shapes.bounded_inputs,
}
# Whether a cause holds, where that is much quicker to find than its numbers.
_HOLDS: dict[str, Callable[[Comparison], object]] = {
    "not-power-law": lambda comparison: not comparison["weakest-link"].applies,
    "worst-case-unlikely": combining.raised_by_adding,
}


def names_of_causes(comparison: Comparison) -> set[str]:
    tests = CAUSES | _HOLDS if comparison.model.uncertainties else {}
    return {name for name, test in tests.items() if comparison.once(test)}


def causes_of(comparison: Comparison) -> list[Cause]:
    if not comparison.model.uncertainties:
        return []
    return [cause for test in CAUSES.values() if (cause := comparison.once(test))]


@dataclass(frozen=True)
class FewTrials(Cause):
    trials: int
    simulated: float | None
    chance: float | None  # the standard error of that
    settled: float | None  # what many more trials give

    cause = "few-trials"


def few_trials(short: Comparison, settled: Comparison, causes: list[Cause]) -> FewTrials | None:
    """A short simulation diverges, and none of the long one's `causes` accounts for it."""
    if "monte-carlo" not in short.diverging:
        return None
    if "monte-carlo" in settled.diverging and any("monte-carlo" in cause.methods for cause in causes):
        return None
    simulation = short.simulation
    return FewTrials(
        ("monte-carlo",),
        simulation.count,
        simulation.uncertainty,
        simulation.error(),
        settled.simulation.uncertainty,
    )
