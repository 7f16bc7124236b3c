"""The sums that give a derived ±: each component's size, that on the course's footing, and their total."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.formula.tree import Node, number
from tutor.propagation.inputs.components.evidence import Component
from tutor.propagation.inputs.components.instrument import ToleranceTerm
from tutor.propagation.inputs.components.weighted_mean import WeightedMean
from tutor.propagation.inputs.distributions import DISTRIBUTIONS
from tutor.propagation.inputs.input import Input
from tutor.teaching.calculation.figures import Figure, beside, typed_figure
from tutor.teaching.calculation.input_sums import WORST_CASE, InputSums
from tutor.teaching.calculation.rule_formulas import added, combination, over, product, root, squared

_MOST_WRITTEN_OUT = 6  # results; of more, only the totals are shown


@dataclass(frozen=True)
class ComponentSums:
    component: Component
    size: Figure
    used: Figure  # `size` itself, if nothing more is done to it
    root: int | None  # a half-width is divided by the root of this
    factor: Figure | None  # what then takes a standard uncertainty to the course's kind of ±


class WeightSums:
    def __init__(self, results: WeightedMean) -> None:
        pairs, unit = [(Figure(x, count=6), Figure(u)) for x, u in results.pairs], results.unit
        self.is_converted = any(result.units != unit for result in results.results)
        self.weight = Figure(1 / results.uncertainty / results.uncertainty, count=4)
        self.moment = beside(results.value * self.weight.value, results.uncertainty * self.weight.value)
        if len(pairs) <= _MOST_WRITTEN_OUT:
            self.weight.given_by(added([over(number(1), squared(u.slot())) for _, u in pairs]))
            self.moment.given_by(added([over(x.slot(), squared(u.slot())) for x, u in pairs]))
        self.mean = beside(results.value, results.uncertainty, unit)
        self.mean.given_by(over(self.moment.slot(), self.weight.slot()))
        self.uncertainty = Figure(results.uncertainty, unit).given_by(over(number(1), root(self.weight.slot())))


class DerivedSums(InputSums):
    """An input whose ± is worked out from its components."""

    def __init__(self, given: Input, coverage: str, method: str, unit: Unit, value: float) -> None:
        super().__init__(given, coverage, method, unit, value)
        assert given.makeup
        self.makeup, self.evidence = given.makeup, given.makeup.evidence
        self.raw = InputSums(given.raw, coverage, method, given.unit, given.value)
        self.weights = WeightSums(self.evidence.results) if self.evidence.results else None
        self.adds_outright = method in WORST_CASE

    @cached_property
    def stated_value(self) -> Figure:
        return self.weights.mean if self.weights else self.raw.stated_value

    @cached_property
    def root(self) -> int | None:
        return None

    @cached_property
    def parts(self) -> list[ComponentSums]:
        return list(map(self._part, self.makeup.components))

    @cached_property
    def stated(self) -> Figure:
        terms = [part.used for part in self.parts if part.used.value] or [self.parts[0].used]
        if len(terms) == 1:
            return terms[0]
        total = Figure(self.makeup.whole if self.adds_outright else self.makeup.covered, self.given.unit)
        rule = "max-error" if self.adds_outright else "quadrature"
        return total.given_by(combination([term.slot() for term in terms], rule))

    def _part(self, component: Component) -> ComponentSums:
        size = self._size(component)
        used = Figure(component.whole if self.adds_outright else component.covered, size.unit)
        if math.isclose(used.value, size.value):
            return ComponentSums(component, size, size, None, None)
        standard, divisor, under_root = size.slot(), 1.0, None
        if component.k:
            standard, divisor = over(standard, typed_figure(component.k).slot()), float(component.k)
        elif component.is_half_width:
            divisor = DISTRIBUTIONS[component.shape].half_width or 1
            under_root = round(divisor**2)
            standard = over(standard, root(number(under_root)))
        factor = Figure(used.value * divisor / size.value)
        if math.isclose(factor.value, 1):
            return ComponentSums(component, size, used.given_by(standard), under_root, None)
        return ComponentSums(component, size, used.given_by(product(standard, factor.slot())), under_root, factor)

    def _size(self, component: Component) -> Figure:
        size, evidence = Figure(component.size, self.given.unit), self.evidence
        if component.kind == "count":
            return size.given_by(root(self.stated_value.slot()))
        if component.kind == "tolerance":
            return size.given_by(added(list(map(self._tolerance_term, evidence.tolerance))))
        if component.kind == "resolution" and evidence.step:
            step = typed_figure(evidence.step, size.unit)
            return step if self.makeup.instrument == "full" else size.given_by(over(step.slot(), number(2)))
        return self.weights.uncertainty if self.weights else self.raw.stated

    def _tolerance_term(self, term: ToleranceTerm) -> Node:
        if term.kind == "amount":
            return typed_figure(term.number, self.given.unit).slot()
        if term.kind == "digits":
            return product(typed_figure(term.number).slot(), typed_figure(self.evidence.digit).slot())
        whole = typed_figure(term.span) if term.kind == "span" else self.stated_value
        return product(typed_figure(term.number, read_unit("%")).slot(unit=True), whole.slot(size=True))


def sums_for(given: Input, coverage: str, method: str, unit: Unit, value: float) -> InputSums:
    return (DerivedSums if given.makeup else InputSums)(given, coverage, method, unit, value)
