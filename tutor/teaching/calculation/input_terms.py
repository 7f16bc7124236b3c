"""Each input's term in the result's uncertainty, with the numbers that lead to it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tutor.measurement.formatting import percent, show, show_beside
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.formula.tree import Node
from tutor.propagation.inputs.input import Input
from tutor.propagation.methods import changes_when_raised, weighted_fractions
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_sums import WORST_CASE
from tutor.teaching.calculation.rule_formulas import form_of, quotient, written


def uncertainty_used(model: Model, name: str, method: str) -> float:
    """In SI."""
    return (model.stated_uncertainties if method in WORST_CASE else model.uncertainties)[name]


@dataclass(frozen=True)
class FractionTerm:
    """power × uncertainty/size, with both in the input's own unit."""

    given: Input
    uncertainty: float
    size: float
    term: float

    @property
    def fraction(self) -> float:
        return self.uncertainty / self.size

    @property
    def power(self) -> float:
        return self.term / self.fraction

    @property
    def division(self) -> str:
        return quotient(show(self.uncertainty), show(self.size, 6))


def fraction_terms(model: Model, method: str) -> dict[str, FractionTerm]:
    terms = {}
    for name, weighted in weighted_fractions(model).items():
        given, used = model.inputs[name], uncertainty_used(model, name, method)
        # A power law takes a temperature in kelvin; the weakest-link rule, used anyway, takes it as typed.
        size = given.value if model.exponents is None else model.point[name] / given.unit.factor
        terms[name] = FractionTerm(
            given, used / given.unit.factor, abs(size), weighted * used / model.uncertainties[name]
        )
    return terms


def as_percents(terms: Iterable[float]) -> list[Node]:
    return [written(percent(term, 3)) for term in terms]


def as_sizes(terms: Iterable[float]) -> list[Node]:
    return [written(show(abs(term))) for term in terms]


def back_to_an_amount(share: float, uncertainty: float, unit: Unit = NO_UNIT) -> str:
    return f"{percent(share, 3)} × {show(uncertainty / share, 4, unit)}"


@dataclass(frozen=True)
class SlopeTerm:
    """slope × uncertainty, with both for one `unit` of the input."""

    given: Input
    unit: Unit  # radians for an angle
    slope: float
    uncertainty: float
    term: float  # signed, in the result's unit

    @property
    def is_converted(self) -> bool:
        return self.unit != self.given.unit

    @property
    def product(self) -> str:
        return f"{show(abs(self.slope), 4)} × {show(self.uncertainty)}"


def slope_terms(model: Model, method: str) -> dict[str, SlopeTerm]:
    terms = {}
    for name, slope in model.slopes.items():
        unit, used = _working_unit(model, name), uncertainty_used(model, name, method)
        terms[name] = SlopeTerm(model.inputs[name], unit, slope * unit.factor, used / unit.factor, slope * used)
    return terms


def _working_unit(model: Model, name: str) -> Unit:
    unit = model.inputs[name].unit
    return read_unit("rad") if unit.is_angle and not (model.unit.is_angle and form_of(model) == "sum") else unit


def cross_terms(model: Model, method: str, terms: Mapping[str, float]) -> list[tuple[str, str, str]]:
    """ρ, c₁ and c₂ for each correlated pair, where the method counts them."""
    pairs = model.correlations if method == "quadrature" else {}
    return [(show(rho), show(terms[a]), show(terms[b])) for (a, b), rho in pairs.items()]


@dataclass(frozen=True)
class RaisedTerm:
    """The result, worked again with one input raised by its uncertainty."""

    given: Input
    raised_by: float  # in the input's own unit
    result: float
    term: float

    @property
    def raised_to(self) -> str:
        return show_beside(self.given.value + self.raised_by, self.raised_by, self.given.unit, 3)


def raised_terms(model: Model) -> dict[str, RaisedTerm]:
    terms = {}
    for name, change in changes_when_raised(model).items():
        given = model.inputs[name]
        terms[name] = RaisedTerm(given, model.uncertainties[name] / given.unit.factor, model.value + change, change)
    return terms
