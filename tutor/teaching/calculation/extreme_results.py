"""The highest and lowest results of min-max, and where they lie."""

from __future__ import annotations

import math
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
_MOST_SEARCHED = 5  # inputs, whose ends, middles and turning points make about a thousand places to try
_TURNS = math.pi / 4  # sin 2θ, as well as sin θ and cos θ, turns over at a multiple of this
_PLACES = {1.0: "its largest", -1.0: "its smallest", 0.0: "its stated value"}


def ends_of(estimate: Estimate) -> tuple[float, float]:
    """The highest, then the lowest."""
    assert estimate.low is not None and estimate.high is not None
    return estimate.high, estimate.low


@dataclass(frozen=True)
class Extreme:
    way: str  # highest or lowest
    result: Figure
    places: Mapping[str, str]  # where each input is, in words; empty if that was not found

    @property
    def where(self) -> str:
        if not self.places:
            return f"The formula turns over within the ranges, so its {self.way} value is not at their ends."
        places = (f"{symbol(name)} at {place}" for name, place in self.places.items())
        return f"The result is {self.way} with {listed(places)}."


def extreme_results(numbers: Substitution, estimate: Estimate) -> tuple[Extreme, Extreme]:
    high, low = ends_of(estimate)
    return _extreme(numbers, estimate, "highest", high), _extreme(numbers, estimate, "lowest", low)


def _extreme(numbers: Substitution, estimate: Estimate, way: str, result: float) -> Extreme:
    model = numbers.model
    for ends in _places(model, 1 if result >= model.value else -1):
        if _is_at(model, ends, result):
            moved = {name: numbers.inputs[name].moved(end) for name, end in ends.items()}
            places = {name: _PLACES.get(end, moved[name].text) for name, end in ends.items()}
            return Extreme(way, numbers.result(result, moved), places)
    return Extreme(way, beside(result, estimate.uncertainty, model.unit), {})


def _places(model: Model, way: int) -> Iterator[dict[str, float]]:
    """How far along its ± each input is moved. First, where the slopes point."""
    yield {name: way if slope >= 0 else -way for name, slope in model.slopes.items()}
    if len(model.slopes) <= _MOST_SEARCHED:
        for ends in product(*([*_PLACES, *_turning_point(model, name)] for name in model.slopes)):
            yield dict(zip(model.slopes, ends, strict=True))


def _turning_point(model: Model, name: str) -> list[float]:
    """Zero, or the nearest round angle, if it is within the range."""
    value = model.point[name]
    turn = round(value / _TURNS) * _TURNS if model.inputs[name].unit.is_angle else 0.0
    end = (turn - value) / model.stated_uncertainties[name]
    return [end] if abs(end) < 1 else []


def _is_at(model: Model, ends: dict[str, float], result: float) -> bool:
    try:
        corner = model.at(
            {name: model.point[name] + model.stated_uncertainties[name] * end for name, end in ends.items()}
        )
    except TutorError:
        return False
    return abs(corner - result) <= _OF_THE_RISE * abs(result - model.value) + _OF_THE_SIZE * abs(result)
