"""Each input's term in the result's uncertainty, with the numbers that lead to it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from tutor.measurement.units import Unit
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.formula.tree import Node, Sum, is_linear, number
from tutor.propagation.methods import changes_when_raised, weighted_fractions
from tutor.teaching.calculation.figures import Figure, in_percent
from tutor.teaching.calculation.input_sums import InputSums, converted
from tutor.teaching.calculation.rule_formulas import less, over, product
from tutor.teaching.calculation.substitution import Substitution


@dataclass(frozen=True)
class FractionTerm:
    """power × uncertainty/size"""

    sums: InputSums
    fraction: Figure
    power: Figure
    term: Figure  # the fraction itself, if the power is 1


def fraction_terms(numbers: Substitution) -> dict[str, FractionTerm]:
    model, terms = numbers.model, {}
    for name, weighted in weighted_fractions(model).items():
        sums = numbers.inputs[name]
        fraction = _fraction(numbers, sums)
        share = weighted * sums.covered.value * sums.given.unit.factor / model.uncertainties[name]
        power = Figure(100 * share / fraction.value)
        term = in_percent(share).given_by(product(power.slot(), fraction.slot(unit=True)))
        terms[name] = FractionTerm(sums, fraction, power, fraction if math.isclose(power.value, 1) else term)
    return terms


def _fraction(numbers: Substitution, sums: InputSums) -> Figure:
    size, uncertainty = sums.stated_value, sums.covered
    # A power law takes a temperature in kelvin; the weakest-link rule, used anyway, takes it as typed.
    if sums.given.unit.offset and numbers.model.exponents is not None:
        size, uncertainty = sums.value, sums.uncertainty
    if sums.percentage and uncertainty is sums.stated:
        return sums.percentage
    return in_percent(uncertainty.value / abs(size.value)).given_by(over(uncertainty.slot(), size.slot(size=True)))


@dataclass(frozen=True)
class SlopeTerm:
    """|slope| × uncertainty"""

    sums: InputSums
    derivative: Node | None
    slope: Figure
    uncertainty: Figure  # in radians for an angle
    term: Figure  # the uncertainty itself, if it is passed on as it is

    @property
    def is_scaled(self) -> bool:
        return self.term is not self.uncertainty

    @property
    def is_as_given(self) -> bool:
        """Whether the term is the input's own ±, though it may be called kelvin for °C."""
        return not self.is_scaled and math.isclose(self.term.value, self.sums.covered.value)


def slope_terms(numbers: Substitution) -> dict[str, SlopeTerm]:
    return {name: _slope_term(numbers, name) for name in numbers.model.slopes}


def _slope_term(numbers: Substitution, name: str) -> SlopeTerm:
    model, sums = numbers.model, numbers.inputs[name]
    per_radian = sums.unit.is_angle and not is_linear(model.tree, {name})
    uncertainty = sums.in_radians if per_radian else _as_the_result_has_it(sums, model.unit)
    unit = model.unit if uncertainty.unit.kinds == {"count"} else model.unit * uncertainty.unit**-1
    slope = Figure(model.slopes[name] * uncertainty.unit.factor, unit, 4)
    if derivative := shown_derivative(model.formula.tree, name):
        slope.given_by(numbers.conversion.of(numbers.put_in(derivative)))
    if math.isclose(abs(slope.value), 1) and uncertainty.unit == model.unit:
        return SlopeTerm(sums, derivative, slope, uncertainty, uncertainty)
    term = Figure(abs(slope.value) * uncertainty.value, model.unit)
    term.given_by(product(slope.slot(unit=True, size=True), uncertainty.slot(unit=True)))
    return SlopeTerm(sums, derivative, slope, uncertainty, term)


def _as_the_result_has_it(sums: InputSums, unit: Unit) -> Figure:
    """A ± in kelvin is the same in °C, so it takes the result's name for it and needs no factor of one."""
    uncertainty = sums.uncertainty
    is_a_scale = unit.offset or uncertainty.unit.offset
    if not (is_a_scale and unit.dimension == uncertainty.unit.dimension and unit.factor == uncertainty.unit.factor):
        return uncertainty
    return converted(sums.covered, unit) if unit != uncertainty.unit else uncertainty


def cross_terms(correlations: Mapping[tuple[str, str], float], terms: Mapping[str, SlopeTerm]) -> list[Node]:
    """2·ρ·c₁·c₂ for each correlated pair."""

    def signed(name: str) -> Node:
        size = terms[name].term.slot()
        return Sum(((-1, size),)) if terms[name].slope.value < 0 else size

    return [
        product(number(2), Figure(rho, count=4).slot(), signed(a), signed(b)) for (a, b), rho in correlations.items()
    ]


@dataclass(frozen=True)
class RaisedTerm:
    """The result, worked again with one input raised by its uncertainty."""

    sums: InputSums
    raised: Figure
    result: Figure
    term: Figure  # the size of the change


def raised_terms(numbers: Substitution) -> dict[str, RaisedTerm]:
    model, terms = numbers.model, {}
    for name, change in changes_when_raised(model).items():
        raised = numbers.inputs[name].moved(1)
        result = numbers.result(model.value + change, {name: raised})
        high, low = (result, numbers.value) if change >= 0 else (numbers.value, result)
        term = Figure(abs(change), model.unit).given_by(less(high.slot(), low.slot()))
        terms[name] = RaisedTerm(numbers.inputs[name], raised, result, term)
    return terms
