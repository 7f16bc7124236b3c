"""Several results for one quantity, each with its own ±: their weighted mean, and whether they agree."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.errors import TutorError, quote
from tutor.frozen import cached_property
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.inputs.distributions import COVERAGES

_SIGN = re.compile(r"±|\+ ?/? ?-")
_BRACKETED = re.compile(r"\s*\[([^\[\]]*)\](.*)", re.DOTALL)
_UNLIKELY = 0.05  # the usual line: results that agree scatter this much less than one time in twenty
_EXTREME = 1e100  # x/u² can still be held
_ROUNDING = 1e-9  # of a ±; ranges that just touch must not part by rounding


@dataclass(frozen=True)
class Consistency:
    chi_squared: float  # Σ((x − mean)/σ)²
    dof: int
    chance: float  # of so large a χ², if the results agree
    agree: bool  # by that chance; under limits, by whether all the ranges share a value


@dataclass(frozen=True)
class WeightedMean:
    results: tuple[Measurement, ...]

    def __post_init__(self) -> None:
        if len(self.results) < 2:
            raise TutorError("A weighted mean needs two results or more, like [11 ± 1 Ω, 12 ± 1 Ω].")
        for result in self.results:
            if not result.uncertainty:
                raise TutorError(f"Each result is weighted by its ±, and {quote(str(result))} has none. Give it one.")
            if result.units.dimension != self.unit.dimension or bool(result.units) != bool(self.unit):
                raise TutorError(
                    f"The results are in {self.unit or 'no unit'} and {result.units or 'no unit'}. "
                    "Give each its unit, or put one after the list, like [11 ± 1, 12 ± 1] Ω."
                )
        if not all(1 / _EXTREME < u < _EXTREME and abs(x) < _EXTREME for x, u in self.pairs):
            raise TutorError("To be weighted, results and their ± must lie within 10^±100. Use another unit.")

    @property
    def unit(self) -> Unit:
        return self.results[0].units

    @cached_property
    def pairs(self) -> list[tuple[float, float]]:
        """Each value and its ±, in the first one's unit."""
        return [
            (result.units.convert(result.value, self.unit), (result.uncertainty or 0) * result.units.size_in(self.unit))
            for result in self.results
        ]

    @cached_property
    def uncertainty(self) -> float:
        """u = 1/√Σw, where w = 1/uᵢ²"""
        return 1 / math.hypot(*(1 / u for _, u in self.pairs))

    @cached_property
    def value(self) -> float:
        """Σw·x / Σw"""
        first = self.pairs[0][0]
        return first + math.fsum((x - first) * (self.uncertainty / u) ** 2 for x, u in self.pairs)

    def consistency(self, coverage: str) -> Consistency:
        from scipy.special import chdtrc

        distance = COVERAGES[coverage].factor * math.hypot(*((x - self.value) / u for x, u in self.pairs))
        chi_squared, dof = distance * distance, len(self.results) - 1
        chance = float(chdtrc(dof, chi_squared))
        if coverage != "limits":
            return Consistency(chi_squared, dof, chance, chance >= _UNLIKELY)
        gap = max(x - u for x, u in self.pairs) - min(x + u for x, u in self.pairs)
        return Consistency(chi_squared, dof, chance, gap <= _ROUNDING * self.uncertainty)


def lists_results(text: str) -> bool:
    """Whether it is like [11 ± 1, 12 ± 1] Ω."""
    match = _BRACKETED.fullmatch(text)
    return bool(match and _SIGN.search(match[1]) and len(_split(match[1])) > 1)


def _split(text: str) -> list[str]:
    separator = ";" if ";" in text else r",\s+|,(?=[-−]?[\d.]+ ?(?:±|\+/?-))" if "." in text else r",\s+"
    return [piece.strip() for piece in re.split(separator, text) if piece.strip()]


def read_weighted_mean(
    given: str | Sequence[object], unit: str, decimal: str | None, counts: frozenset[str] = frozenset()
) -> WeightedMean:
    """`unit` serves those that have none."""
    if isinstance(given, str):
        match = _BRACKETED.fullmatch(given)
        given, unit = (_split(match[1]), match[2].strip() or unit) if match else (_split(given), unit)
    results, shared = [], read_unit(unit, counts)
    for position, item in enumerate(given, 1):
        try:
            result = interpret(str(item), decimal=decimal, counts=counts).only()
        except TutorError as error:
            raise TutorError(f"Result {position}: {error}") from None
        results.append(result if result.units else replace(result, units=shared))
    return WeightedMean(tuple(results))
