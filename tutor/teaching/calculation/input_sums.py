"""What is done to an input before any rule is used: the statistics of its readings, or converting its half-width."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.measurement.formatting import show, show_beside, show_decimal
from tutor.measurement.units import Unit
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings

WORST_CASE = ("max-error", "min-max")  # these take a bounded input's half-width whole


@dataclass(frozen=True)
class ReadingSums:
    """Each number as it is written down."""

    count: int
    total: str
    mean: str
    squares: str  # Σ(x − mean)²
    distances: str  # Σ|x − mean|
    half_range: str  # the sum itself


def reading_sums(readings: Readings, unit: Unit) -> ReadingSums:
    digits, deviations = readings.digits, readings.deviations
    return ReadingSums(
        readings.count,
        show_decimal(sum(digits[1:], digits[0])),
        show_beside(readings.mean, readings.uncertainty("sem"), unit, 3),
        show(math.fsum(deviation * deviation for deviation in deviations), 4),
        show(math.fsum(map(abs, deviations)), 4),
        half_gap(show_decimal(max(digits)), show_decimal(min(digits))),
    )


def half_gap(high: str, low: str) -> str:
    return f"({high} − ({low}))/2" if low.startswith("-") else f"({high} − {low})/2"


@dataclass(frozen=True)
class HalfWidth:
    """± ÷ √root × factor is the uncertainty on the same footing as the other inputs'."""

    root: int
    factor: float
    converted: float


def half_width(given: Input, coverage: str) -> HalfWidth | None:
    """None unless the input's ± is the half-width of a named shape."""
    shape = DISTRIBUTIONS.get(given.distribution)
    if given.readings or not (shape and shape.half_width and given.uncertainty):
        return None
    return HalfWidth(round(shape.half_width**2), COVERAGES[coverage].factor, given.covered(coverage))
