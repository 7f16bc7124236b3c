"""Building the trees of an uncertainty formula. u(x) and ρ(a,b) are variables with just those names."""

from __future__ import annotations

import re
from collections.abc import Iterable, Set

from tutor.propagation.formula.collecting import collected_sum, multiplied
from tutor.propagation.formula.functions import ROOTS
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import (
    Call,
    CallOfSeveral,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Variable,
    negated_part,
    number,
    rewrite,
)

_COMPOUND = re.compile(r"([uρ])\((.*)\)")
_NEVER_NEGATIVE = ("abs", "sqrt", "exp", "cosh")


def u_of(name: str) -> Variable:
    return Variable(f"u({name})")


def rho_of(*pair: str) -> Variable:
    return Variable(f"ρ({min(pair)},{max(pair)})")


def is_compound(name: str) -> bool:
    return bool(_COMPOUND.fullmatch(name))


def for_show(tree: Node) -> Node:
    """So that u(theta) is printed as u(θ)."""

    def shown(node: Node) -> Node:
        match = _COMPOUND.fullmatch(node.name) if isinstance(node, Variable) else None
        if not match:
            return node
        first, *others = map(Variable, match[2].split(","))
        return CallOfSeveral(match[1], first, others=tuple(others))

    return rewrite(tree, shown)


def in_print(tree: Node) -> str:
    return formula_text(for_show(tree))


def product_of(*factors: Node) -> Node:
    """As given, with products opened out and ones left out."""
    opened = [part for node in factors for part in (node.factors if isinstance(node, Product) else ((1, node),))]
    kept = [(side, part) for side, part in opened if not (isinstance(part, Number) and part.value == 1)]
    return kept[0][1] if len(kept) == 1 and kept[0][0] > 0 else Product(tuple(kept or [(1, number(1))]))


def ratio_of(above: Node, below: Node) -> Node:
    return product_of(above, Product(((-1, below),)))


def sum_of(terms: Iterable[Node]) -> Node:
    signed = [(-1, part) if (part := negated_part(term)) else (1, term) for term in terms]
    return signed[0][1] if len(signed) == 1 and signed[0][0] > 0 else Sum(tuple(signed or [(1, number(0))]))


def gap_between(first: Node, second: Node) -> Node:
    return Sum(((1, first), (-1, second)))


def square_of(node: Node) -> Node:
    return Power(negated_part(node) or node, number(2))


def largest_of(terms: Iterable[Node]) -> Node:
    first, *others = terms
    return CallOfSeveral("max", first, others=tuple(others)) if others else first


def unsigned(node: Node, positive: Set[str] = frozenset()) -> Node:
    """|node|, with no bars where the `positive` names make them needless."""
    node = negated_part(node) or node
    return node if _is_never_negative(node, positive) else Call("abs", node)


def _is_never_negative(node: Node, positive: Set[str]) -> bool:
    if isinstance(node, Number):
        return node.value >= 0
    if isinstance(node, Variable):
        return node.name in positive or node.name.startswith("u(")
    if isinstance(node, Power):
        is_even = isinstance(node.exponent, Number) and not node.exponent.value % 2
        return is_even or _is_never_negative(node.base, positive)
    if isinstance(node, Call):
        is_log_of_a_constant = node.function == "ln" and isinstance(node.argument, Number) and node.argument.value > 1
        return node.function in _NEVER_NEGATIVE or is_log_of_a_constant
    subtracts = isinstance(node, Sum) and any(sign < 0 for sign, _ in node.terms)
    return not subtracts and all(_is_never_negative(child, positive) for child in node.children)


def powers_in(node: Node, names: Set[str]) -> dict[str, Node] | None:
    """The power of each name, which may itself be a symbol. None if this is not a power law in them."""
    if node.names.isdisjoint(names):
        return {}
    if isinstance(node, Variable):
        return {node.name: number(1)}
    totals: dict[str, Node] = {}
    for power, child in _raised_children(node, names):
        inner = powers_in(child, names)
        if inner is None:
            return None
        for name, carried in inner.items():
            totals[name] = collected_sum((1, totals.get(name, number(0))), (1, multiplied(power, carried)))
    return totals or None


def _raised_children(node: Node, names: Set[str]) -> list[tuple[Node, Node]]:
    one = number(1)
    if isinstance(node, Product):
        return [(one if side > 0 else Sum(((-1, one),)), factor) for side, factor in node.factors]
    if isinstance(node, Power) and node.exponent.names.isdisjoint(names):
        return [(node.exponent, node.base)]
    if isinstance(node, Call) and node.function in ROOTS:
        return [(Product(((1, one), (-1, number(round(1 / ROOTS[node.function]))))), node.argument)]
    return [(one, part)] if (part := negated_part(node)) else []
