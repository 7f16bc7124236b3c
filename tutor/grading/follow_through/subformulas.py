"""Finding an earlier formula inside a later one, however its sums and products are ordered or bracketed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from tutor.propagation.formula.tree import Call, Node, Number, Product, Sum, Variable

_Members = list[tuple[int, Node]]  # terms with their signs, or factors with their sides


def _members(node: Node, like: Node) -> _Members:
    """The node as a flat sum or a flat product, whichever `like` is."""
    if isinstance(node, Sum) and isinstance(like, Sum):
        pairs = node.terms
    elif isinstance(node, Product) and isinstance(like, Product):
        pairs = node.factors
    else:
        return [(1, node)]
    return [(sign * inner, member) for sign, child in pairs for inner, member in _members(child, like)]


def signature(node: Node) -> Hashable:
    """The same for a·b/c and (b/c)·a."""
    if isinstance(node, Variable):
        return node.name
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Sum | Product):
        counts = Counter((sign, signature(member)) for sign, member in _members(node, node))
        return type(node).__name__, frozenset(counts.items())
    return node.function if isinstance(node, Call) else "power", tuple(map(signature, node.children))


def with_name_for(node: Node, earlier: Node, name: str) -> Node:
    """The formula with `name` wherever it works out `earlier`."""
    if not earlier.names <= node.names:
        return node
    if signature(node) == signature(earlier):
        return Variable(name)
    if isinstance(node, Sum | Product) and type(node) is type(earlier):
        for sign in (1, -1):
            rest = _without(_members(node, node), [(sign * side, part) for side, part in _members(earlier, node)])
            if rest is not None:
                return with_name_for(type(node)(((sign, Variable(name)), *rest)), earlier, name)
    return node.with_children([with_name_for(child, earlier, name) for child in node.children])


def _without(members: _Members, taken: _Members) -> _Members | None:
    """None unless all of `taken` are there."""
    wanted, rest = Counter((sign, signature(member)) for sign, member in taken), []
    for sign, member in members:
        if wanted[sign, signature(member)]:
            wanted[sign, signature(member)] -= 1
        else:
            rest.append((sign, member))
    return None if any(wanted.values()) else rest
