"""Algebra as a textbook prints it: R₂²/(R₁ + R₂)², not R₂/(R₁ + R₂) − R₁·R₂/(R₁ + R₂)². For display only.

sympy does one thing here, which is to factorise a ratio of polynomials. It is slow to import, so it is imported only
when there may be something to gain. It is never given text, and knows nothing of what it factorises. Each variable,
function, typed constant and awkward power is a nameless symbol to it, so √(x²) cannot become x, nor 9.81 a fraction.
"""

from __future__ import annotations

from collections.abc import Hashable
from fractions import Fraction
from functools import lru_cache
from typing import Any

from tutor.propagation.formula.collecting import Factors, Term, as_term, collected
from tutor.propagation.formula.derivative import derivative
from tutor.propagation.formula.polynomials import (
    exact_value,
    half_powers,
    identity,
    is_quick_to_factorise,
    is_sum,
    may_factorise,
    radicand_of,
    symbol_of,
    whole_exponent,
)
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Number, Product, Sum, Variable, signed_terms

_MAX_NODES = 200  # nobody will read a longer formula, tidy or not

_ONE = Fraction(1)
_ORDER = {Number: 0, Variable: 1, Sum: 2}  # in a product; roots and functions come last

Expression = Any  # one of sympy's


@lru_cache(maxsize=2048)
def shown_derivative(tree: Node, name: str) -> Node | None:
    """∂tree/∂name for a student to read, or None for a formula too long to be worth writing out."""
    slope = derivative(tree, name)
    return slope and tidied(slope, tree)


def tidied(node: Node, formula: Node) -> Node:
    """`node`, which was worked out from the author's `formula`, in the shortest form that we can find."""
    author = _Author(formula)
    if len(node.nodes) > _MAX_NODES or author.wrote(node):
        return node
    plain = _arranged(node, author)
    if not (may_factorise(plain) and is_quick_to_factorise(plain)):
        return plain
    return min(plain, _Factoriser(author).factorised(plain), key=_length)


def _length(node: Node) -> int:
    """How many numbers, letters and functions there are to read."""
    return sum(isinstance(part, Number | Variable | Call) for part in node.nodes)


class _Author:
    """How the formula was written, which the tidied form follows."""

    def __init__(self, formula: Node) -> None:
        self._places = {name: place for place, name in enumerate(formula.counts)}
        self._sums = {identity(part) for part in formula.nodes if is_sum(part)}

    def wrote(self, node: Node) -> bool:
        """Whether this is one of the formula's own sums."""
        return is_sum(node) and identity(node) in self._sums

    def order(self, node: Node) -> tuple[list[int], str]:
        """A key for sorting by where the names first appear. What has no names comes last."""
        last = len(self._places)
        return sorted(self._places.get(name, last) for name in node.names) or [last], formula_text(node)


def _arranged(node: Node, author: _Author) -> Node:
    if author.wrote(node):
        return node
    return collected(_arranged_term(sign, term, author) for sign, term in signed_terms(node))


def _arranged_term(sign: int, term: Node, author: _Author) -> Term:
    """Numbers, then letters, then brackets, then functions; with (√x)³ as x^(3/2)."""
    coefficient, factors = as_term([(_ONE, term)])
    more, factors = as_term([_arranged_factor(power, base, author) for power, base in factors])
    return _with_halves_cancelled(sign * coefficient * more, sorted(factors, key=_rank))


def _arranged_factor(power: Fraction, base: Node, author: _Author) -> tuple[Fraction, Node]:
    if radicand := radicand_of(base):
        return power / 2, radicand
    return power, _arranged(base, author) if is_sum(base) else base


def _rank(factor: tuple[Fraction, Node]) -> int:
    power, base = factor
    is_root = power.denominator > 1
    return len(_ORDER) if is_root else _ORDER.get(type(base), len(_ORDER))


def _with_halves_cancelled(coefficient: Fraction, factors: Factors) -> Term:
    """2 × 0.5 × m × v as m·v."""
    for index, (power, base) in enumerate(factors):
        value = exact_value(base)
        if value and power == 1 and (coefficient * value).denominator == 1:
            return coefficient * value, factors[:index] + factors[index + 1 :]
    return coefficient, factors


class _Factoriser:
    def __init__(self, author: _Author) -> None:
        import sympy

        self._sympy = sympy
        self._author = author
        self._symbols: dict[Hashable, Expression] = {}
        self._meanings: dict[Expression, Node] = {}
        self._squares: dict[Expression, Expression] = {}  # of each root
        self._authors_sums: dict[Expression, Node] = {}

    def factorised(self, node: Node) -> Node:
        ratio = self._sympy.together(self._expression(node))
        # In a sum, (√x)² is x, and may cancel.
        ratio = ratio.replace(lambda part: part.is_Add, lambda part: part.subs(self._squares))
        result = self._sympy.factor(ratio)
        if result.has(self._sympy.zoo, self._sympy.nan):
            return node
        return _arranged(self._product(result), self._author)

    def _expression(self, node: Node) -> Expression:
        if isinstance(node, Sum):
            return self._sum_expression(node)
        if isinstance(node, Product):
            return self._sympy.Mul(*[self._expression(factor) ** power for power, factor in node.factors])
        if power := whole_exponent(node):
            return self._expression(node.children[0]) ** power
        if halves := half_powers(node):
            root = self._symbol(symbol_of(node))
            self._squares[root**2] = self._expression(halves[0])
            return root ** halves[1]
        if (value := exact_value(node)) is not None:
            return self._sympy.Rational(value.numerator, value.denominator)
        return self._symbol(node)

    def _sum_expression(self, node: Sum) -> Expression:
        total = self._sympy.Add(*[sign * self._expression(term) for sign, term in node.terms])
        if self._author.wrote(node):
            self._authors_sums.setdefault(total.expand(), node)
        return total

    def _symbol(self, node: Node) -> Expression:
        key = identity(node)
        if key not in self._symbols:
            self._symbols[key] = self._sympy.Dummy()
            self._meanings[self._symbols[key]] = node
        return self._symbols[key]

    def _product(self, expression: Expression) -> Node:
        """Nothing here depends on the order or the signs that sympy chose."""
        constant, parts = expression.as_coeff_mul()
        coefficient = Fraction(constant.p, constant.q)
        factors: Factors = []
        for base, power in (part.as_base_exp() for part in parts):
            sign, node = self._factor(base)
            coefficient *= Fraction(sign) ** int(power)
            factors.append((Fraction(int(power)), node))
        factors.sort(key=lambda factor: self._author.order(factor[1]))
        return collected([self._without_minus(coefficient, factors)])

    def _factor(self, base: Expression) -> tuple[int, Node]:
        """A sign and a node. A sum is as the author wrote it, or else starts with a plus."""
        if not base.is_Add:
            return 1, self._meanings[base]
        for sign in (1, -1):
            if sign * base in self._authors_sums:
                return sign, self._authors_sums[sign * base]
        terms = [signed_terms(self._product(term))[0] for term in base.args]
        terms.sort(key=lambda term: self._author.order(term[1]))
        sign = terms[0][0]
        return sign, Sum(tuple((sign * inner, term) for inner, term in terms))

    def _without_minus(self, coefficient: Fraction, factors: Factors) -> Term:
        """−a·(b − c) as a·(c − b), unless the author wrote b − c."""
        for index, (power, base) in enumerate(factors):
            if coefficient < 0 and power % 2 and _is_difference(base) and not self._author.wrote(base):
                return -coefficient, [*factors[:index], (power, _reversed(base)), *factors[index + 1 :]]
        return coefficient, factors


def _is_difference(node: Node) -> bool:
    return any(sign < 0 for sign, _ in signed_terms(node))


def _reversed(difference: Node) -> Node:
    terms = [(-sign, term) for sign, term in signed_terms(difference)]
    return Sum(tuple(sorted(terms, key=lambda term: term[0] < 0)))
