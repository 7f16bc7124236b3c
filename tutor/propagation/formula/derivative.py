"""Partial derivatives in symbols, for computing with. tidying.py has them as they are shown."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache

from tutor.propagation.formula.collecting import as_term, collected, collected_sum, multiplied
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.tree import Call, Direction, Node, Power, Product, Sum, Variable, number, substitute

MAX_NODES = 90  # past this a derivative in symbols helps nobody


@lru_cache(maxsize=2048)
def derivative(tree: Node, name: str) -> Node | None:
    """∂tree/∂name, or None for a formula too long to be worth writing out."""
    return _derive(tree, name) if len(tree.nodes) <= MAX_NODES else None


def _derive(node: Node, name: str) -> Node:
    if name not in node.names:
        return number(0)
    if isinstance(node, Variable):
        return number(1)
    if isinstance(node, Sum):
        return collected_sum(*[(sign, _derive(term, name)) for sign, term in node.terms])
    if isinstance(node, Product):
        return _product_rule(node, name)
    if isinstance(node, Power):
        return _power_rule(node, name)
    if isinstance(node, Direction):
        return _direction_rule(node, name)
    assert isinstance(node, Call)
    return _chain_rule(node, name)


def _product_rule(node: Product, name: str) -> Node:
    """(f·g)′ = f′·g + f·g′, and (1/g)′ = −g′/g²."""
    factors = [(Fraction(power), factor) for power, factor in node.factors]
    terms = []
    for index, (power, factor) in enumerate(node.factors):
        if name in factor.names:
            changed = [(Fraction(power - 1), factor), (Fraction(1), _derive(factor, name))]
            terms.append((power, collected([as_term(factors[:index] + changed + factors[index + 1 :])])))
    return collected_sum(*terms)


def _power_rule(node: Power, name: str) -> Node:
    """(f^g)′ = g·f^(g − 1)·f′ + ln(f)·f^g·g′."""
    base, exponent = node.base, node.exponent
    lowered = Power(base, collected_sum((1, exponent), (-1, number(1))))
    return collected_sum(
        (1, multiplied(exponent, lowered, _derive(base, name))),
        (1, multiplied(Call("ln", base), node, _derive(exponent, name))),
    )


def _direction_rule(node: Direction, name: str) -> Node:
    """atan2(y, x)′ = (x·y′ − y·x′)/(x² + y²)."""
    y, x = node.children
    above = collected_sum((1, multiplied(x, _derive(y, name))), (-1, multiplied(y, _derive(x, name))))
    below = Sum(((1, Power(x, number(2))), (1, Power(y, number(2)))))
    return collected([as_term([(Fraction(1), above), (Fraction(-1), below)])])


def _chain_rule(node: Call, name: str) -> Node:
    outer = parse_formula(FUNCTIONS[node.function].derivative, "x").tree
    return multiplied(_derive(node.argument, name), substitute(outer, {"x": node.argument}))
