"""Adding and multiplying trees, with like terms and like factors collected and the written order kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction

from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, negated_part, number, signed_terms

Factors = list[tuple[Fraction, Node]]  # each base with its power
Term = tuple[Fraction, Factors]  # a coefficient and what it multiplies

_ONE = Fraction(1)
_MINUS_ONE = number(-1)
# Past these, numbers are left as written: worked out, they would be long to read and slow to compute.
_MAX_DIGITS = 4
_MAX_OPENED_POWER = 4
_MAX_EXPONENT = 100
_DECIMAL_DENOMINATORS = (1, 5, 10, 20, 25, 50, 100)  # x^1.4 reads better than x^(7/5), but x^(3/2) than x^1.5


def multiplied(*factors: Node) -> Node:
    return collected([as_term([(_ONE, factor) for factor in factors])])


def collected_sum(*terms: tuple[int, Node]) -> Node:
    """Each term comes with its sign."""
    return collected(_signed_term(sign * inner, part) for sign, term in terms for inner, part in signed_terms(term))


def _signed_term(sign: int, node: Node) -> Term:
    if (constant := rational(node)) is not None:
        return sign * constant, []
    coefficient, factors = as_term([(_ONE, node)])
    return sign * coefficient, factors


def is_short_whole(node: Node) -> bool:
    return isinstance(node, Number) and node.text.isdigit() and len(node.text) <= _MAX_DIGITS


def rational(node: Node) -> Fraction | None:
    """The value of a short number, or of a ratio of them."""
    if isinstance(node, Number):
        is_short = node.text.replace(".", "").isdigit() and len(node.text) <= _MAX_DIGITS
        return Fraction(node.text) if is_short else None
    if node.names or isinstance(node, Power) or any(isinstance(part, Call) for part in node.nodes):
        return None
    coefficient, rest = as_term([(_ONE, node)])
    return None if rest else coefficient


def as_term(factors: Factors) -> Term:
    """A product as a rational coefficient and a power of each distinct base."""
    coefficient = _ONE
    powers: dict[str, tuple[Fraction, Node]] = {}
    for power, base in _flattened(factors):
        if isinstance(base, Number) and _is_coefficient(base, power):
            coefficient *= Fraction(base.text) ** int(power)
        else:
            key = formula_text(base)
            powers[key] = (powers.get(key, (0, base))[0] + power, base)
    return coefficient, [(power, base) for power, base in powers.values() if power]


def _is_small_whole(power: Fraction) -> bool:
    return power.denominator == 1 and abs(power) <= _MAX_OPENED_POWER


def _is_coefficient(base: Number, power: Fraction) -> bool:
    divides_by_zero = base.value == 0 and power < 0
    return (base is _MINUS_ONE or is_short_whole(base)) and _is_small_whole(power) and not divides_by_zero


def _flattened(factors: Factors) -> Iterator[tuple[Fraction, Node]]:
    """(a·b²)³ as a³ and b⁶. Only whole powers are opened, since √(x²) is not x."""
    for power, base in factors:
        if not power:
            continue
        if _is_small_whole(power) and (parts := _opened(base)):
            yield from _flattened([(power * inner, part) for inner, part in parts])
        else:
            yield power, base


def _opened(node: Node) -> Factors:
    """The factors of a product, a negation or a power; none for anything else."""
    if isinstance(node, Product):
        return [(Fraction(power), factor) for power, factor in node.factors]
    if part := negated_part(node):
        return [(_ONE, _MINUS_ONE), (_ONE, part)]
    if isinstance(node, Power) and (exponent := _plain_exponent(node)) is not None:
        return [(exponent, node.base)]
    return []


def _plain_exponent(node: Power) -> Fraction | None:
    exponent = rational(node.exponent)
    if exponent is None or abs(exponent) >= _MAX_EXPONENT:
        return None
    is_surd = isinstance(node.base, Number) and exponent.denominator > 1
    return None if is_surd else exponent


def collected(terms: Iterable[Term]) -> Node:
    """The sum of the terms."""
    like: dict[frozenset[tuple[Fraction, str]], Term] = {}
    for coefficient, factors in terms:
        key = frozenset((power, formula_text(base)) for power, base in factors)
        like[key] = (like.get(key, (0, factors))[0] + coefficient, factors)
    kept = [_written_term(coefficient, factors) for coefficient, factors in like.values() if coefficient]
    return _joined(Sum, kept) if kept else number(0)


def _joined(kind: type[Sum | Product], parts: list[tuple[int, Node]]) -> Node:
    (sign, first), *rest = parts
    return kind(tuple(parts)) if rest or sign < 0 else first


def _sign(value: Fraction) -> int:
    return 1 if value > 0 else -1


def _written_term(coefficient: Fraction, factors: Factors) -> tuple[int, Node]:
    """Its sign, and the product with the numbers first."""
    wholes = ((1, abs(coefficient.numerator)), (-1, coefficient.denominator))
    parts: list[tuple[int, Node]] = [(side, number(whole)) for side, whole in wholes if whole != 1]
    for power, base in sorted(factors, key=lambda factor: not isinstance(factor[1], Number)):
        parts.append((_sign(power), _raised(base, abs(power))))
    return _sign(coefficient), _joined(Product, parts) if parts else number(1)


def _raised(base: Node, power: Fraction) -> Node:
    if power == 1:
        return base
    if power * 2 == 1:
        return Call("sqrt", base)
    if power.denominator in _DECIMAL_DENOMINATORS:
        return Power(base, number(float(power)))
    return Power(base, Product(((1, number(power.numerator)), (-1, number(power.denominator)))))
