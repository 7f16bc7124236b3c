"""A nested formula taken from the inside out, one special rule at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

from tutor.measurement.formatting import show
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.propagation.formula.evaluation import local_slope
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable, is_linear
from tutor.propagation.model import Model
from tutor.teaching.calculation.rule_formulas import combination, product, uncertainty_used, written

_MOST_STAGES = 8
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


class _Walker:
    def __init__(self, model: Model, method: str) -> None:
        self.model, self.method, self.names = model, method, model.uncertainties.keys()
        self.stages: list[Stage] = []

    def _form(self, node: Node) -> str:
        if isinstance(node, Sum):
            return "sum"
        raised = isinstance(node, Power) and node.exponent.names.isdisjoint(self.names)
        root = isinstance(node, Call) and node.function == "sqrt"
        return "product" if isinstance(node, Product) or raised or root else "function"

    def _operands(self, node: Node, form: str) -> list[tuple[Node, float]]:
        """What one use of a rule combines, each with its slope. a·b²/c is a single use of the product rule."""
        found = []
        for index, child in enumerate(node.children):
            if child.names.isdisjoint(self.names):
                continue
            slope = local_slope(node, index, self.model.values)
            same = form != "function" and not isinstance(child, Variable) and self._form(child) == form
            same |= isinstance(child, Sum) and len(child.terms) == 1  # a minus sign changes no uncertainty
            scaled = form == "sum" and isinstance(child, Product) and is_linear(child, self.names)
            found += (
                [(inner, slope * own) for inner, own in self._operands(child, form)]
                if same or scaled
                else [(child, slope)]
            )
        return found

    def _unit(self, node: Node) -> Unit:
        return self.model.node_units[node]

    def uncertainty(self, node: Node) -> float:
        model = self.model
        if isinstance(node, Variable):
            return uncertainty_used(model, node.name, self.method)
        form = self._form(node)
        operands = [(child, abs(slope), self.uncertainty(child)) for child, slope in self._operands(node, form)]
        terms = [slope * spread for _, slope, spread in operands]
        total = sum(terms) if self.method == "max-error" else math.hypot(*terms)
        root = node is model.tree
        unit = model.unit if root else self._unit(node)
        gain = abs(model.unit_scale) if root else 1 / unit.factor
        how = "add" if self.method == "max-error" else "add in quadrature"
        if form == "sum" and len(terms) == 1:
            rule = "Adding an exact number, or changing the sign, leaves an absolute uncertainty as it is."
            numbers = written(show(terms[0] * gain, 3, unit))
        elif form == "sum":
            rule = f"In a sum or difference, absolute uncertainties {how}; exact terms add none."
            numbers = combination([written(show(term * gain)) for term in terms], self.method)
        elif form == "product":
            rule = f"In a product, quotient or power, fractional uncertainties, each times its power, {how}."
            parts = [self._fraction(node, *operand) for operand in operands]
            numbers = product(written(show(abs(model.values[node]) * gain, 4)), combination(parts, self.method))
        else:
            rule = f"For a function, {FUNCTION_RULES.get(getattr(node, 'function', ''), SLOPE_RULE)}."
            parts = []
            for child, slope, spread in operands:
                own = read_unit("rad") if self._unit(child).is_angle else self._unit(child)
                parts.append(product(written(show(slope * gain * own.factor)), written(show(spread / own.factor))))
            numbers = combination(parts, self.method)
        self.stages.append(Stage(node, rule, numbers, total * gain, unit))
        return total

    def _fraction(self, node: Node, child: Node, slope: float, spread: float) -> Node:
        values, factor = self.model.values, self._unit(child).factor
        power = slope * abs(values[child] / values[node])
        top = [written(show(power))] * (not math.isclose(power, 1)) + [written(show(spread / factor))]
        return Product((*((1, each) for each in top), (-1, written(show(abs(values[child]) / factor, 4)))))
