"""A formula as it was written. Nothing is simplified, since students' mistakes are made on the written form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass, replace

from tutor.frozen import cached_property


@dataclass(frozen=True, eq=False)
class Node:
    """Nodes compare by identity, so that one occurrence of a variable can be told from another."""

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return ()

    @cached_property
    def counts(self) -> Counter[str]:
        """How often each variable occurs, in order of appearance."""
        counts: Counter[str] = Counter()
        for child in self.children:
            counts.update(child.counts)
        return counts

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(self.counts)

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        """Every node from the inside out, ending with this one."""
        return (*(node for child in self.children for node in child.nodes), self)

    def with_children(self, children: list[Node]) -> Node:
        return self


@dataclass(frozen=True, eq=False)
class Number(Node):
    value: float
    text: str


@dataclass(frozen=True, eq=False)
class Variable(Node):
    name: str

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter([self.name])


@dataclass(frozen=True, eq=False)
class Sum(Node):
    terms: tuple[tuple[int, Node], ...]  # each with its sign; a lone negative term is a negation

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return tuple(term for _, term in self.terms)

    def with_children(self, children: list[Node]) -> Node:
        return Sum(tuple(zip((sign for sign, _ in self.terms), children, strict=True)))


@dataclass(frozen=True, eq=False)
class Product(Node):
    factors: tuple[tuple[int, Node], ...]  # 1 multiplies, -1 divides

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return tuple(factor for _, factor in self.factors)

    def with_children(self, children: list[Node]) -> Node:
        return Product(tuple(zip((power for power, _ in self.factors), children, strict=True)))

    @property
    def above(self) -> list[Node]:
        return [factor for power, factor in self.factors if power > 0]

    @property
    def below(self) -> list[Node]:
        return [factor for power, factor in self.factors if power < 0]


@dataclass(frozen=True, eq=False)
class Power(Node):
    base: Node
    exponent: Node

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return (self.base, self.exponent)

    def with_children(self, children: list[Node]) -> Node:
        return Power(*children)


@dataclass(frozen=True, eq=False)
class Call(Node):
    function: str
    argument: Node
    scale: float = 1.0  # a logarithm divides its SI argument by this, to take the number in the typed unit

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return (self.argument,)

    def with_children(self, children: list[Node]) -> Node:
        return replace(self, argument=children[0])


@dataclass(frozen=True, eq=False, kw_only=True)
class Direction(Call):
    """atan2(y, x), whose `argument` is y."""

    across: Node  # x
    near: float = 0.0  # the angle is taken within half a turn of this, so that it never jumps at ±π

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return (self.argument, self.across)

    def with_children(self, children: list[Node]) -> Node:
        return replace(self, argument=children[0], across=children[1])


@dataclass(frozen=True, eq=False, kw_only=True)
class CallOfSeveral(Call):
    """max(a, b, …) in an answer, or ρ(a, b) for show. No model holds one."""

    others: tuple[Node, ...]

    @cached_property
    def children(self) -> tuple[Node, ...]:
        return (self.argument, *self.others)

    def with_children(self, children: list[Node]) -> Node:
        return replace(self, argument=children[0], others=tuple(children[1:]))


def number(value: float) -> Number:
    return Number(float(value), f"{value:.12g}")


def signed_terms(node: Node) -> tuple[tuple[int, Node], ...]:
    """Anything but a sum is its own one term."""
    return node.terms if isinstance(node, Sum) else ((1, node),)


def negated_part(node: Node) -> Node | None:
    """x, if the node is −x."""
    (sign, term), *more = signed_terms(node)
    return term if sign < 0 and not more else None


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """A fresh tree with `change` applied to each node, from the inside out."""
    children = [rewrite(child, change) for child in node.children]
    return change(node.with_children(children) if children else replace(node))


def substitute(node: Node, trees: Mapping[str, Node]) -> Node:
    def swap(part: Node) -> Node:
        if isinstance(part, Variable) and part.name in trees:
            return rewrite(trees[part.name], lambda copy: copy)
        return part

    return rewrite(node, swap)


def divisors(node: Node) -> Iterator[Node]:
    """Everything written below a fraction bar."""
    for part in node.nodes:
        if isinstance(part, Product):
            yield from part.below


def is_linear(node: Node, names: Set[str]) -> bool:
    """Whether, as written, it only adds, subtracts and scales the named inputs."""
    if isinstance(node, Variable) or node.names.isdisjoint(names):
        return True
    if isinstance(node, Product):
        return _is_scaling(node, names)
    return isinstance(node, Sum) and all(is_linear(term, names) for term in node.children)


def _is_scaling(node: Product, names: Set[str]) -> bool:
    varying, *more = [factor for factor in node.children if not factor.names.isdisjoint(names)]
    return not more and varying in node.above and is_linear(varying, names)
