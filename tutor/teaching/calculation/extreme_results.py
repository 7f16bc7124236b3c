"""The highest and lowest results of min-max, and where they lie."""

from __future__ import annotations

from tutor.errors import TutorError, listed
from tutor.measurement.formatting import show_beside
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import Estimate
from tutor.propagation.model import Model

_OF_THE_RISE, _OF_THE_SIZE = 1e-9, 1e-13  # what floating point alone can put between a corner and the extreme


def ends_of(estimate: Estimate) -> tuple[float, float]:
    """The highest, then the lowest."""
    assert estimate.low is not None and estimate.high is not None
    return estimate.high, estimate.low


def shown_ends(estimate: Estimate) -> list[str]:
    return [show_beside(end, estimate.uncertainty, extra=3) for end in ends_of(estimate)]


def highest_at(model: Model, high: float) -> str:
    """Where the result is highest, in words."""
    ends = {name: 1 if slope >= 0 else -1 for name, slope in model.slopes.items()}
    if not _is_at(model, ends, high):
        return "The formula turns over within the ranges, so the ends of the ranges do not give both extremes."
    places = (f"{symbol(name)} at its {'top' if end > 0 else 'bottom'}" for name, end in ends.items())
    return f"The result is highest with {listed(places)}."


def _is_at(model: Model, ends: dict[str, int], high: float) -> bool:
    try:
        corner = model.at(
            {name: model.point[name] + model.stated_uncertainties[name] * end for name, end in ends.items()}
        )
    except TutorError:
        return False
    return abs(corner - high) <= _OF_THE_RISE * abs(high - model.value) + _OF_THE_SIZE * abs(high)
