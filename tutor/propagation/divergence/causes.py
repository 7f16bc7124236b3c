"""Why the methods diverge. Each cause is a test on this problem, and a text in this problem's numbers.

A method's ratio to quadrature is a product of at most four factors: bending, the inputs' shapes, adding
outright, and correlation. If the ratio is over 10% from 1, some factor is over 2% from 1, so every
divergence meets at least one of the tests below.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence import bending, combining, input_shapes, weakest_link
from tutor.propagation.divergence.finding import Finding

CAUSES: dict[str, Callable[[Comparison], Finding]] = {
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


@dataclass(frozen=True)
class Divergence:
    cause: str
    methods: tuple[str, ...]
    text: str


def divergences(comparison: Comparison) -> list[Divergence]:
    findings = {name: test(comparison) for name, test in CAUSES.items()} if comparison.model.uncertainties else {}
    return [Divergence(name, tuple(finding[0]), finding[1]) for name, finding in findings.items() if finding]
