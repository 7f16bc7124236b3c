"""Partial derivatives in symbols, tidied no further than a teacher would on the board.

A computer algebra system would reorder the written form, and can be made to run for ever by a large power.
"""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache

from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable, number, substitute

MAX_NODES = 90  # past this a derivative in symbols helps nobody

_Factors = list[tuple[Fraction, Node]]
_ONE = Fraction(1)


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
        return _add([(sign, _derive(term, name)) for sign, term in node.terms])
    if isinstance(node, Product):
        terms = []
        for index, (power, factor) in enumerate(node.factors):
            if name in factor.names:
                factors = [(Fraction(p - (i == index)), f) for i, (p, f) in enumerate(node.factors)]
                factors.insert(index + 1, (_ONE, _derive(factor, name)))
                terms.append((power, _multiply(factors)))
        return _add(terms)
    if isinstance(node, Power):
        base, exponent = node.base, node.exponent
        lowered = Power(base, _add([(1, exponent), (-1, number(1))]))
        return _add(
            [
                (1, multiplied(exponent, lowered, _derive(base, name))),
                (1, multiplied(Call("ln", base), node, _derive(exponent, name))),
            ]
        )
    assert isinstance(node, Call)
    outer = substitute(parse_formula(FUNCTIONS[node.function].derivative, "x").tree, {"x": node.argument})
    return multiplied(_derive(node.argument, name), outer)


def multiplied(*factors: Node) -> Node:
    return _multiply([(_ONE, factor) for factor in factors])


def _rational(node: Node) -> Fraction | None:
    if node.names or any(isinstance(each, Call) for each in node.nodes):
        return None
    if isinstance(node, Number):
        short = node.text.replace(".", "").isdigit() and len(node.text) < 5
        return Fraction(node.text) if short else None
    coefficient, rest = _split([(_ONE, node)]) if not isinstance(node, Power) else (_ONE, [(_ONE, node)])
    return None if rest else coefficient


def _split(factors: _Factors) -> tuple[Fraction, _Factors]:
    """A product as a rational coefficient and a power of each distinct base."""
    coefficient = _ONE
    powers: dict[str, tuple[Fraction, Node]] = {}
    pending = factors[::-1]
    while pending:
        power, node = pending.pop()
        small = power.denominator == 1 and abs(power) < 5
        if not power:
            continue
        if small and isinstance(node, Number) and node.text.isdigit() and node.value < 1e4 and node.value + power > 0:
            coefficient *= Fraction(int(node.value)) ** int(power)
        elif small and isinstance(node, Product):
            pending += [(power * p, factor) for p, factor in node.factors[::-1]]
        elif small and isinstance(node, Sum) and len(node.terms) == 1:
            coefficient *= node.terms[0][0] ** abs(int(power))
            pending.append((power, node.terms[0][1]))
        elif small and isinstance(node, Power) and (own := _rational(node.exponent)) is not None and _safe(node, own):
            pending.append((power * own, node.base))
        else:
            key = formula_text(node)
            powers[key] = (powers.get(key, (0, node))[0] + power, node)
    return coefficient, [(power, node) for power, node in powers.values() if power]


def _safe(node: Power, power: Fraction) -> bool:
    return abs(power) < 100 and not (isinstance(node.base, Number) and power.denominator > 1)


def _written(power: Fraction) -> Node:
    if power.denominator in (1, 5, 10, 20, 25, 50, 100):
        return number(float(power))
    return Product(((1, number(power.numerator)), (-1, number(power.denominator))))


def _built(coefficient: Fraction, factors: _Factors) -> Node:
    """The product, without its sign."""
    size = abs(coefficient)
    parts: list[tuple[int, Node]] = [(1, number(size.numerator))] if size.numerator != 1 else []
    parts += [(-1, number(size.denominator))] if size.denominator != 1 else []
    for power, base in sorted(factors, key=lambda factor: not isinstance(factor[1], Number)):
        own = abs(power)
        raised = base if own == 1 else Call("sqrt", base) if own * 2 == 1 else Power(base, _written(own))
        parts.append((1 if power > 0 else -1, raised))
    if len(parts) == 1 and parts[0][0] > 0:
        return parts[0][1]
    return Product(tuple(parts)) if parts else number(1)


def _multiply(factors: _Factors) -> Node:
    return _collected([_split(factors)])


def _add(terms: list[tuple[int, Node]]) -> Node:
    flat = []
    for sign, term in terms:
        for inner, each in term.terms if isinstance(term, Sum) else [(1, term)]:
            constant = _rational(each)
            coefficient, factors = (constant, []) if constant is not None else _split([(_ONE, each)])
            flat.append((sign * inner * coefficient, factors))
    return _collected(flat)


def _collected(terms: list[tuple[Fraction, _Factors]]) -> Node:
    like: dict[frozenset[tuple[Fraction, str]], tuple[Fraction, _Factors]] = {}
    for coefficient, factors in terms:
        key = frozenset((power, formula_text(base)) for power, base in factors)
        like[key] = (like.get(key, (0, factors))[0] + coefficient, factors)
    kept = [(1 if c > 0 else -1, _built(c, factors)) for c, factors in like.values() if c]
    if len(kept) == 1 and kept[0][0] > 0:
        return kept[0][1]
    return Sum(tuple(kept)) if kept else number(0)
