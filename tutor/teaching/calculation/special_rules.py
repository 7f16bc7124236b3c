"""A nested formula taken from the inside out, one special rule at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tutor.measurement.units import Unit
from tutor.propagation.formula.evaluation import local_slope
from tutor.propagation.formula.functions import FUNCTIONS, ROOTS
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import (
    Call,
    Node,
    Power,
    Product,
    Sum,
    Variable,
    is_linear,
    negated_part,
    substitute,
)
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.calculation.input_sums import as_radians
from tutor.teaching.calculation.rule_formulas import combination, product
from tutor.teaching.calculation.substitution import Substitution

_MOST_STAGES = 8  # past this, partial derivatives are the shorter way
FUNCTION_RULES = {
    "ln": "u(ln x) = u(x)/x",
    "log10": "u(log₁₀ x) = 0.434·u(x)/x",
    "exp": "u(eˣ) = eˣ·u(x)",
    "sin": "u(sin x) = |cos x|·u(x), with u(x) in radians",
    "cos": "u(cos x) = |sin x|·u(x), with u(x) in radians",
    "tan": "u(tan x) = u(x)/cos²x, with u(x) in radians",
}
SLOPE_RULE = "u(g(x)) = |slope of g|·u(x)"
_SCALING = "An exact factor scales the uncertainty along with the value."
_RECIPROCAL = "An exact number divided by a quantity has the same fractional uncertainty as that quantity."
_POWER = "A power multiplies the fractional uncertainty."


@dataclass(frozen=True)
class Stage:
    node: Node
    rule: str
    uncertainty: Figure
    values: tuple[tuple[Node, Figure], ...]  # the pieces whose values it uses

    @property
    def piece(self) -> str:
        return formula_text(self.node)


def stages(numbers: Substitution, method: str) -> list[Stage]:
    """Empty where the special rules fail or would not help."""
    model = numbers.model
    if model.repeated or model.correlations or not all(map(math.isfinite, model.contributions.values())):
        return []
    walker = _Walker(numbers, method)
    try:
        walker.uncertainty(model.tree)
    except ZeroDivisionError:
        return []
    is_worked = walker.has_rules and all(stage.uncertainty.sum for stage in walker.stages)
    return walker.stages if is_worked and len(walker.stages) <= _MOST_STAGES else []


class _Operand(NamedTuple):
    node: Node
    slope: float  # its size, in SI
    uncertainty: Figure

    @property
    def term(self) -> float:
        """In SI."""
        return self.slope * self.uncertainty.value * self.uncertainty.unit.factor


class _Walker:
    def __init__(self, numbers: Substitution, method: str) -> None:
        self.numbers, self.model, self.method = numbers, numbers.model, method
        self.names = self.model.uncertainties.keys()
        self.stages: list[Stage] = []
        self.has_rules = True  # no special rule covers aᵇ or atan2
        self.values: dict[Node, Figure] = {}
        self.how = "add" if method == "max-error" else "add in quadrature"

    def _form(self, node: Node) -> str:
        if isinstance(node, Sum):
            return "sum"
        raised = isinstance(node, Power) and node.exponent.names.isdisjoint(self.names)
        root = isinstance(node, Call) and node.function in ROOTS
        return "product" if isinstance(node, Product) or raised or root else "function"

    def _operands(self, node: Node, form: str) -> Iterator[tuple[Node, float]]:
        """What one use of a rule combines, each with its slope. a·b²/c is a single use of the product rule."""
        for index, child in enumerate(node.children):
            if child.names.isdisjoint(self.names):
                continue
            slope = local_slope(node, index, self.model.values)
            if self._is_same_rule(child, form):
                yield from ((inner, slope * inner_slope) for inner, inner_slope in self._operands(child, form))
            else:
                yield child, slope

    def _is_same_rule(self, child: Node, form: str) -> bool:
        if isinstance(child, Sum) and len(child.terms) == 1:  # a minus sign changes no uncertainty
            return True
        if form == "sum" and isinstance(child, Product):
            return is_linear(child, self.names)
        return form != "function" and self._form(child) == form

    def _unit(self, node: Node) -> Unit:
        return self.model.unit if node is self.model.tree else self.numbers.units.pieces[node]

    def _scale(self, node: Node) -> float:
        """From SI to the unit that it is shown in."""
        return abs(self.model.unit_scale) if node is self.model.tree else 1 / self._unit(node).factor

    def _value(self, node: Node) -> Figure:
        if node is self.model.tree:
            return self.numbers.value
        if isinstance(node, Variable):
            return self.numbers.inputs[node.name].value
        if node not in self.values:
            value = Figure(self.model.values[node] * self._scale(node), self._unit(node), 4)
            self.values[node] = value.given_by(self.numbers.put_in(node))
        return self.values[node]

    def uncertainty(self, node: Node) -> Figure:
        """Each use of a rule on the way becomes a stage."""
        if isinstance(node, Variable):
            return self.numbers.inputs[node.name].uncertainty
        form = self._form(node)
        operands = [_Operand(child, abs(slope), self.uncertainty(child)) for child, slope in self._operands(node, form)]
        terms, known = [operand.term for operand in operands], len(self.values)
        total = sum(terms) if self.method == "max-error" else math.hypot(*terms)
        rule, numbers = {"sum": self._sum, "product": self._product, "function": self._function}[form](node, operands)
        uncertainty = Figure(total * self._scale(node), self._unit(node)).given_by(numbers)
        self.stages.append(Stage(node, rule, uncertainty, tuple(self.values.items())[known:]))
        return uncertainty

    def _scaled(self, node: Node, slope: float, uncertainty: Figure) -> Node:
        factor = slope * self._scale(node) * uncertainty.unit.factor
        return uncertainty.slot() if math.isclose(factor, 1) else product(Figure(factor).slot(), uncertainty.slot())

    def _sum(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        terms = [self._scaled(node, operand.slope, operand.uncertainty) for operand in operands]
        if len(terms) > 1:
            return f"In a sum or difference, absolute uncertainties {self.how}.", combination(terms, self.method)
        if not math.isclose(operands[0].slope, 1):
            return _SCALING, terms[0]
        return "Adding an exact number, or changing the sign, leaves an absolute uncertainty as it is.", terms[0]

    def _product(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        values = self.model.values
        powers = [operand.slope * abs(values[operand.node] / values[node]) for operand in operands]
        are_ones = all(math.isclose(power, 1) for power in powers)
        if len(operands) == 1 and are_ones and _multiplies(node, operands[0].node):
            return _SCALING, self._scaled(node, operands[0].slope, operands[0].uncertainty)
        if len(operands) == 1:
            rule = _RECIPROCAL if are_ones else _POWER
        else:
            times = "" if are_ones else ", each times its power,"
            rule = f"In a product or quotient, fractional uncertainties{times} {self.how}."
        fractions = list(map(self._fraction, operands, powers))
        return rule, product(self._value(node).slot(size=True), combination(fractions, self.method))

    def _fraction(self, operand: _Operand, power: float) -> Node:
        fraction = ((1, operand.uncertainty.slot()), (-1, self._value(operand.node).slot(size=True)))
        return Product(fraction if math.isclose(power, 1) else ((1, Figure(power).slot()), *fraction))

    def _function(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        parts = [self._stretched(node, operand) for operand in operands]
        rule = FUNCTION_RULES.get(node.function, SLOPE_RULE) if isinstance(node, Call) else SLOPE_RULE
        return f"For a function, {rule}.", combination(parts, self.method)

    def _stretched(self, node: Node, operand: _Operand) -> Node:
        """The function's slope, written out where it can be, times the uncertainty."""
        uncertainty = operand.uncertainty
        if uncertainty.unit.is_angle and isinstance(operand.node, Variable):
            uncertainty = self.numbers.inputs[operand.node.name].in_radians
        in_degrees = uncertainty.unit.text == "°"
        slope = Figure(operand.slope * self._scale(node) * (1 if in_degrees else uncertainty.unit.factor))
        if isinstance(node, Call) and len(node.children) == 1:
            derivative = parse_formula(FUNCTIONS[node.function].derivative, ["x"]).tree
            numbers = substitute(derivative, {"x": self._value(operand.node).slot(unit=True)})
            slope.given_by(Call("abs", negated_part(numbers) or numbers)).given_by(numbers)
        self.has_rules &= isinstance(node, Call) and len(node.children) == 1
        return product(slope.sum or slope.slot(), as_radians(uncertainty.slot()) if in_degrees else uncertainty.slot())


def _multiplies(node: Node, operand: Node) -> bool:
    return isinstance(node, Product) and operand in node.above
