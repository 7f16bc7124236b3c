"""Whether a formula is a power law, k·Πxᵢ^nᵢ, and the power that each input carries."""

from __future__ import annotations

from collections.abc import Set

from tutor.propagation.formula.evaluation import Values
from tutor.propagation.formula.functions import ROOTS
from tutor.propagation.formula.tree import Call, Node, Power, Product, Sum, Variable

Powers = dict[str, float]


def _passed_on(node: Node, values: Values, names: Set[str]) -> list[tuple[float, Node]] | None:
    """Each child with the power that this node raises it to, if the node only multiplies and raises."""
    if isinstance(node, Product):
        return list(node.factors)
    if isinstance(node, Power) and node.exponent.names.isdisjoint(names):
        return [(values[node.exponent], node.base)]
    if isinstance(node, Call) and node.function in (*ROOTS, "abs"):
        return [(ROOTS.get(node.function, 1.0), node.argument)]
    return None


def exponents(node: Node, values: Values, names: Set[str]) -> Powers | None:
    """None if the formula is not a power law in `names`. a + a is one: it is 2a."""
    if node.names.isdisjoint(names):
        return {}
    if isinstance(node, Variable):
        return {node.name: 1.0}
    if isinstance(node, Sum):
        first, *rest = [exponents(term, values, names) for term in node.children]
        return first if all(other == first for other in rest) else None
    passed = _passed_on(node, values, names)
    if passed is None:
        return None
    total: Powers = {}
    for power, child in passed:
        inner = exponents(child, values, names)
        if inner is None:
            return None
        for name, carried in inner.items():
            total[name] = total.get(name, 0.0) + power * carried
    return total


def written_exponents(node: Node, values: Values, names: Set[str]) -> Powers:
    """The largest power that each input carries as written, ignoring functions and sums."""
    exact = exponents(node, values, names)
    if exact is not None:
        return {name: abs(power) for name, power in exact.items()}
    largest: Powers = {}
    for power, child in _passed_on(node, values, names) or [(1.0, child) for child in node.children]:
        for name, carried in written_exponents(child, values, names).items():
            largest[name] = max(largest.get(name, 0.0), abs(power) * carried)
    return largest
