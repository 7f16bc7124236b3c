"""A formula seen as a ratio of polynomials: what its symbols are, and whether factorising it is worth trying."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from tutor.propagation.formula.collecting import is_short_whole, rational
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum

# Factorising takes time that grows steeply with each of these. Textbook formulas are well inside them.
_MAX_SYMBOLS = 8
_MAX_POWER = 6
_MAX_DEGREE = 14
_MAX_TERMS = 40

_TYPED_FRACTIONS = ("0.5", ".5", "1.5", "0.25", "0.75")  # these may cancel; a constant like 9.81 must stay in sight


def identity(node: Node) -> Hashable:
    """Equal for two nodes that mean the same. The text alone leaves out the scale of a logarithm."""
    return formula_text(node), node.names, tuple(part.scale for part in node.nodes if isinstance(part, Call))


def is_sum(node: Node) -> bool:
    return isinstance(node, Sum) and len(node.terms) > 1


def radicand_of(node: Node) -> Node | None:
    return node.argument if isinstance(node, Call) and node.function == "sqrt" and node.names else None


def exact_value(node: Node) -> Fraction | None:
    """A number that may be worked with. Any other is kept as it was typed."""
    is_fraction = isinstance(node, Number) and node.text in _TYPED_FRACTIONS
    return rational(node) if is_fraction or is_short_whole(node) else None


def whole_exponent(node: Node) -> int | None:
    exponent = rational(node.exponent) if isinstance(node, Power) else None
    return int(exponent) if exponent and exponent.denominator == 1 and abs(exponent) <= _MAX_POWER else None


def half_powers(node: Node) -> tuple[Node, int] | None:
    """x and 3 for x^(3/2), x and 1 for √x."""
    if radicand := radicand_of(node):
        return radicand, 1
    if isinstance(node, Power) and node.base.names and (exponent := rational(node.exponent)):
        return (node.base, exponent.numerator) if exponent.denominator == 2 and abs(exponent) < _MAX_POWER else None
    return None


def _operands(node: Node) -> tuple[Node, ...]:
    """Nothing for a symbol or a number."""
    if isinstance(node, Sum | Product):
        return node.children
    return node.children[:1] if whole_exponent(node) else ()


def _seen(node: Node) -> Iterator[Node]:
    yield node
    for operand in _operands(node):
        yield from _seen(operand)


def _leaves(node: Node) -> list[Node]:
    return [part for part in _seen(node) if not _operands(part)]


def symbol_of(leaf: Node) -> Node:
    """√x and x^(3/2) are powers of one symbol."""
    halves = half_powers(leaf)
    return Call("sqrt", halves[0]) if halves else leaf


def may_factorise(node: Node) -> bool:
    """Only a sum can, and only where something occurs twice. Any two numbers may have a common factor."""
    leaves = [leaf for leaf in _leaves(node) if exact_value(leaf) != 1]
    counts = Counter(exact_value(leaf) is not None or identity(symbol_of(leaf)) for leaf in leaves)
    return any(map(is_sum, _seen(node))) and len(counts) < len(leaves)


def is_quick_to_factorise(node: Node) -> bool:
    symbols = {identity(symbol) for symbol in _symbols(node)}
    return len(symbols) <= _MAX_SYMBOLS and all(side.is_small for side in _bulk(node))


def _symbols(node: Node) -> Iterator[Node]:
    for leaf in _leaves(node):
        if halves := half_powers(leaf):
            yield from _symbols(halves[0])
        if exact_value(leaf) is None:
            yield symbol_of(leaf)


@dataclass(frozen=True)
class _Bulk:
    """The most that a polynomial can come to when multiplied out."""

    terms: int = 1
    degree: int = 0

    def __add__(self, other: _Bulk) -> _Bulk:
        return _Bulk(self.terms + other.terms, max(self.degree, other.degree))._capped()

    def __mul__(self, other: _Bulk) -> _Bulk:
        return _Bulk(self.terms * other.terms, self.degree + other.degree)._capped()

    def __pow__(self, power: int) -> _Bulk:
        return _Bulk(math.comb(self.terms + power - 1, power), self.degree * power)._capped()

    def _capped(self) -> _Bulk:
        return _Bulk(min(self.terms, _MAX_TERMS + 1), min(self.degree, _MAX_DEGREE + 1))

    @property
    def is_small(self) -> bool:
        return self.terms <= _MAX_TERMS and self.degree <= _MAX_DEGREE


def _bulk(node: Node) -> tuple[_Bulk, _Bulk]:
    """Above and below a single fraction bar."""
    if isinstance(node, Sum):
        return _bulk_of_sum(node)
    if isinstance(node, Product):
        return _bulk_of_powers(*node.factors)
    if power := whole_exponent(node):
        return _bulk_of_powers((power, node.children[0]))
    if halves := half_powers(node):  # the square of a root may be replaced by what is under it
        radicand, count = halves
        return _bulk_of_powers((int(math.copysign((abs(count) + 1) // 2, count)), radicand))
    return _Bulk(degree=1), _Bulk()  # a whole number counts too, which keeps coefficients short


def _bulk_of_sum(node: Sum) -> tuple[_Bulk, _Bulk]:
    top, bottom = _Bulk(terms=0), _Bulk()
    for above, below in map(_bulk, node.children):
        top, bottom = top * below + above * bottom, bottom * below
    return top, bottom


def _bulk_of_powers(*factors: tuple[int, Node]) -> tuple[_Bulk, _Bulk]:
    top = bottom = _Bulk()
    for power, base in factors:
        above, below = _bulk(base) if power > 0 else _bulk(base)[::-1]
        top, bottom = top * above ** abs(power), bottom * below ** abs(power)
    return top, bottom
