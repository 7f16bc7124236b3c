"""How the catalogue's mistakes look on paper: for each line of a working, the sums that might stand in its place."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tutor.measurement.formatting import show
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Sum
from tutor.teaching.calculation.figures import Figure, in_percent
from tutor.teaching.calculation.input_sums import ReadingSums
from tutor.teaching.calculation.input_terms import FractionTerm, SlopeTerm
from tutor.teaching.calculation.rule_formulas import added, combination, product, root, squared

CUT_OFF = "rounding-slip"
SHOWN_MISTAKES = (
    "exponent-dropped",
    "relative-as-absolute",
    "other-method",
    "square-or-root-missing",
    "signed-sum",
    "input-ignored",
    "degrees-not-converted",
    "function-not-propagated",
    "constant-mishandled",
    "sd-for-sem",
    "power-of-ten",
    CUT_OFF,
)


@dataclass(frozen=True)
class Misstep:
    mistake: str  # its id in the catalogue
    figure: Figure  # what the line then gives
    said: str  # what is wrong with it


Missteps = Iterator[Misstep]


def copy_of(figure: Figure) -> Figure:
    """The same number, carried over with nothing done to it."""
    return Figure(figure.value, figure.unit).given_by(figure.slot())


def in_readings(readings: ReadingSums) -> Missteps:
    if readings.rule == "sem":
        said = f"That is s, the scatter of single readings. The mean is better known: divide s by √{readings.count}."
        yield Misstep("sd-for-sem", copy_of(readings.sd), said)


def in_a_fraction(term: FractionTerm) -> Missteps:
    x = symbol(term.sums.given.name)
    if term.term is not term.fraction:
        said = f"The power is left out: the percentage in {x} must be multiplied by {show(term.power.value)}."
        yield Misstep("exponent-dropped", copy_of(term.fraction), said)
    elif term.fraction.numbers:
        wrong = in_percent(term.fraction.value / 10)
        wrong.sum, wrong.scale = term.fraction.sum, term.fraction.scale / 10
        yield Misstep("power-of-ten", wrong, "The division is the right one, but its result is ten times too large.")


def in_a_slope(term: SlopeTerm, *, is_linear: bool) -> Missteps:
    x, unit, slope, stated = symbol(term.sums.given.name), term.term.unit, term.slope, term.sums.covered
    if not term.is_scaled:
        return
    if stated.unit.text == "°" and term.uncertainty.unit.text == "rad":
        wrong = Figure(abs(slope.value) * stated.value, unit)
        said = f"The uncertainty of {x} is left in degrees. The slope is per radian, so multiply it by π/180 first."
        yield Misstep("degrees-not-converted", wrong.given_by(product(slope.slot(size=True), stated.slot())), said)
    copied = Figure(term.uncertainty.value, unit).given_by(term.uncertainty.slot())
    if not is_linear:
        said = f"The uncertainty of {x} is passed on unchanged. It must be multiplied by the size of the slope."
        yield Misstep("function-not-propagated", copied, said)
    elif term.uncertainty.unit == unit:
        said = f"The formula multiplies {x} by {show(slope.value)}, and its uncertainty must be scaled too."
        yield Misstep("constant-mishandled", copied, said)


def combined(terms: list[Figure], method: str) -> Figure:
    sizes = [term.value for term in terms]
    total = Figure(sum(sizes) if method == "max-error" else math.hypot(*sizes), terms[0].unit)
    return total.given_by(combination([term.slot() for term in terms], method))


def in_combining(terms: Mapping[str, Figure], method: str, lowering: list[str]) -> Missteps:
    """`lowering` names the inputs whose rise lowers the result."""
    figures = list(terms.values())
    if method == "max-error":
        said = "The terms are squared and rooted. For the worst case they simply add."
        yield Misstep("other-method", combined(figures, "quadrature"), said)
    else:
        said = "The terms are simply added. Independent errors partly cancel: square each, add, and take the root."
        yield Misstep("other-method", combined(figures, "max-error"), said)
        squares = Figure(sum(term.value**2 for term in figures), figures[0].unit)
        squares.given_by(added([squared(term.slot()) for term in figures]))
        yield Misstep("square-or-root-missing", squares, "The squares are added, but the root is never taken.")
    for name in terms:
        rest = [term for other, term in terms.items() if other != name]
        yield Misstep("input-ignored", combined(rest, method), f"The term for {symbol(name)} is left out.")
    if 0 < len(lowering) < len(terms):
        yield from _subtracted(terms, method, lowering)


def _subtracted(terms: Mapping[str, Figure], method: str, lowering: list[str]) -> Missteps:
    power = 1 if method == "max-error" else 2
    signed = sorted(((-1 if name in lowering else 1, term) for name, term in terms.items()), key=lambda pair: -pair[0])
    if (total := sum(sign * term.value**power for sign, term in signed)) > 0:
        inside = Sum(tuple((sign, term.slot() if power == 1 else squared(term.slot())) for sign, term in signed))
        wrong = Figure(total ** (1 / power), signed[0][1].unit).given_by(inside if power == 1 else root(inside))
        said = "A term is subtracted. Each error may go either way, so every term makes the result less certain."
        yield Misstep("signed-sum", wrong, said)


def in_an_amount(share: Figure, right: Figure) -> Missteps:
    wrong = Figure(share.value / 100, right.unit).given_by(share.slot(unit=True))
    said = "That is still a fraction of the result. Multiply it by the result to get an amount."
    yield Misstep("relative-as-absolute", wrong, said)
