"""The highest and lowest results of min-max, and where they lie."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from tutor.errors import TutorError, listed
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import Estimate
from tutor.propagation.model import Model
from tutor.teaching.calculation.figures import Figure, beside
from tutor.teaching.calculation.substitution import Substitution

_OF_THE_RISE, _OF_THE_SIZE = 1e-9, 1e-13  # what floating point alone can put between a corner and the extreme
_MOST_SEARCHED = 5  # inputs, whose ends and middles make 243 places to try
_PLACES = {1: "largest", -1: "smallest", 0: "stated value"}


def ends_of(estimate: Estimate) -> tuple[float, float]:
    """The highest, then the lowest."""
    assert estimate.low is not None and estimate.high is not None
    return estimate.high, estimate.low


@dataclass(frozen=True)
class Extreme:
    way: str  # highest or lowest
    result: Figure
    ends: Mapping[str, int]  # where each input is; empty if the formula turns over within the ranges

    @property
    def where(self) -> str:
        if not self.ends:
            return f"The formula turns over within the ranges, so its {self.way} value is not at their ends."
        places = (f"{symbol(name)} at its {_PLACES[end]}" for name, end in self.ends.items())
        return f"The result is {self.way} with {listed(places)}."


def extreme_results(numbers: Substitution, estimate: Estimate) -> tuple[Extreme, Extreme]:
    high, low = ends_of(estimate)
    return _extreme(numbers, estimate, "highest", high), _extreme(numbers, estimate, "lowest", low)


def _extreme(numbers: Substitution, estimate: Estimate, way: str, result: float) -> Extreme:
    model = numbers.model
    for ends in _places(model, 1 if result >= model.value else -1):
        if _is_at(model, ends, result):
            moved = {name: numbers.inputs[name].moved(end) for name, end in ends.items()}
            return Extreme(way, numbers.result(result, moved), ends)
    return Extreme(way, beside(result, estimate.uncertainty, model.unit), {})


def _places(model: Model, way: int) -> Iterator[dict[str, int]]:
    """First where the slopes point."""
    yield {name: way if slope >= 0 else -way for name, slope in model.slopes.items()}
    if len(model.slopes) <= _MOST_SEARCHED:
        for ends in product(_PLACES, repeat=len(model.slopes)):
            yield dict(zip(model.slopes, ends, strict=True))


def _is_at(model: Model, ends: dict[str, int], result: float) -> bool:
    try:
        corner = model.at(
            {name: model.point[name] + model.stated_uncertainties[name] * end for name, end in ends.items()}
        )
    except TutorError:
        return False
    return abs(corner - result) <= _OF_THE_RISE * abs(result - model.value) + _OF_THE_SIZE * abs(result)
