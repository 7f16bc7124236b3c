"""A nested formula taken from the inside out, one special rule at a time."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tutor.measurement.formatting import show
from tutor.measurement.units import Unit
from tutor.propagation.formula.evaluation import local_slope
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable, is_linear
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_terms import as_sizes, uncertainty_used
from tutor.teaching.calculation.rule_formulas import combination, product, written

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


@dataclass(frozen=True)
class Stage:
    node: Node
    rule: str
    numbers: Node  # the rule with this stage's numbers put in
    uncertainty: float  # in `unit`
    unit: Unit

    @property
    def piece(self) -> str:
        return formula_text(self.node)


def stages(model: Model, method: str) -> list[Stage]:
    """Empty where the special rules fail or would not help."""
    if model.repeated or model.correlations or not all(map(math.isfinite, model.contributions.values())):
        return []
    walker = _Walker(model, method)
    try:
        walker.uncertainty(model.tree)
    except ZeroDivisionError:
        return []
    return walker.stages if len(walker.stages) <= _MOST_STAGES else []


class _Operand(NamedTuple):
    node: Node
    slope: float  # its size
    uncertainty: float  # in SI


class _Walker:
    def __init__(self, model: Model, method: str) -> None:
        self.model, self.method, self.names = model, method, model.uncertainties.keys()
        self.stages: list[Stage] = []
        self.how = "add" if method == "max-error" else "add in quadrature"

    def _form(self, node: Node) -> str:
        if isinstance(node, Sum):
            return "sum"
        raised = isinstance(node, Power) and node.exponent.names.isdisjoint(self.names)
        root = isinstance(node, Call) and node.function == "sqrt"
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
        return self.model.node_units[node]

    def uncertainty(self, node: Node) -> float:
        """In SI. Each use of a rule on the way becomes a stage."""
        if isinstance(node, Variable):
            return uncertainty_used(self.model, node.name, self.method)
        form = self._form(node)
        operands = [_Operand(child, abs(slope), self.uncertainty(child)) for child, slope in self._operands(node, form)]
        terms = [operand.slope * operand.uncertainty for operand in operands]
        total = sum(terms) if self.method == "max-error" else math.hypot(*terms)
        rule, numbers = {"sum": self._sum, "product": self._product, "function": self._function}[form](node, operands)
        self.stages.append(Stage(node, rule, numbers, total * self._scale(node), self._shown_in(node)))
        return total

    def _shown_in(self, node: Node) -> Unit:
        return self.model.unit if node is self.model.tree else self._unit(node)

    def _scale(self, node: Node) -> float:
        """From SI to the unit that it is shown in."""
        return abs(self.model.unit_scale) if node is self.model.tree else 1 / self._unit(node).factor

    def _sum(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        terms = [operand.slope * operand.uncertainty * self._scale(node) for operand in operands]
        if len(terms) == 1:
            rule = "Adding an exact number, or changing the sign, leaves an absolute uncertainty as it is."
            return rule, written(show(terms[0], 3, self._shown_in(node)))
        rule = f"In a sum or difference, absolute uncertainties {self.how}; exact terms add none."
        return rule, combination(as_sizes(terms), self.method)

    def _product(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        rule = f"In a product, quotient or power, fractional uncertainties, each times its power, {self.how}."
        size = written(show(abs(self.model.values[node]) * self._scale(node), 4))
        return rule, product(size, combination([self._fraction(node, operand) for operand in operands], self.method))

    def _fraction(self, node: Node, operand: _Operand) -> Node:
        value, factor = self.model.values[operand.node], self._unit(operand.node).factor
        power = operand.slope * abs(value / self.model.values[node])
        fraction = ((1, written(show(operand.uncertainty / factor))), (-1, written(show(abs(value) / factor, 4))))
        return Product(fraction if math.isclose(power, 1) else ((1, written(show(power))), *fraction))

    def _function(self, node: Node, operands: list[_Operand]) -> tuple[str, Node]:
        parts = []
        for child, slope, uncertainty in operands:
            size = 1.0 if self._unit(child).is_angle else self._unit(child).factor  # an angle is taken in radians
            parts.append(product(*as_sizes([slope * self._scale(node) * size, uncertainty / size])))
        rule = FUNCTION_RULES.get(node.function, SLOPE_RULE) if isinstance(node, Call) else SLOPE_RULE
        return f"For a function, {rule}.", combination(parts, self.method)
