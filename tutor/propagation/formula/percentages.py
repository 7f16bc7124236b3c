"""Formulas that make their own percentage, as 100·a/b does."""

from __future__ import annotations

from tutor.measurement.units import Unit
from tutor.propagation.formula.tree import Call, Node, Number, Product, Sum, number


def without_hundred(node: Node) -> Node | None:
    """The fraction of which the formula is 100 times; None if it has no such factor."""
    if isinstance(node, Number):
        return number(1) if node.value == 100 else None
    if isinstance(node, Product):
        return _from_one_factor(node)
    if isinstance(node, Sum) or (isinstance(node, Call) and node.function == "abs"):
        fractions = [fraction for child in node.children if (fraction := without_hundred(child))]
        return node.with_children(fractions) if len(fractions) == len(node.children) else None
    return None


def _from_one_factor(product: Product) -> Node | None:
    for index, (power, factor) in enumerate(product.factors):
        if power > 0 and (fraction := without_hundred(factor)):
            is_needless = isinstance(fraction, Number) and len(product.above) > 1
            factors = [
                *product.factors[:index],
                *([] if is_needless else [(1, fraction)]),
                *product.factors[index + 1 :],
            ]
            factors.sort(key=lambda item: -item[0])
            return Product(tuple(factors)) if len(factors) > 1 else factors[0][1]
    return None


def divides_by_hundred(tree: Node) -> bool:
    below = (factor for node in tree.nodes if isinstance(node, Product) for factor in node.below)
    return any(isinstance(factor, Number) and factor.value == 100 for factor in below)


def as_used_in(later: Node, earlier: Node, unit: Unit) -> Node:
    """A result in % is a fraction, except to a formula that divides it by 100 itself."""
    return Product(((1, number(100)), (1, earlier))) if unit.is_percent and divides_by_hundred(later) else earlier
