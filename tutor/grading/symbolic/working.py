"""How an uncertainty formula is derived: a piece for each input, and then the whole. Steps and solutions share it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from tutor.errors import listed
from tutor.grading.symbolic.algebra import in_print, product_of, ratio_of, u_of, unsigned
from tutor.grading.symbolic.comparing import Offered
from tutor.grading.symbolic.equations import read_formula
from tutor.grading.symbolic.rule import FIRST_ORDER_RULES, SymbolicRule
from tutor.grading.symbolic.sampling import Point, value_or_nan
from tutor.grading.symbolic.term_slips import factor_between, times_too
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.formula.tree import Node, Variable, negated_part

_COMBINING = {
    "quadrature": "Square each term, add the squares, and take the root.",
    "max-error": "Add the sizes of the terms, with no minus signs.",
    "weakest-link": "Keep only the largest term.",
    "one-at-a-time": "Square each change, add the squares, and take the root.",
    "min-max": "Take half the gap between the highest and the lowest.",
}


@dataclass(frozen=True)
class Piece:
    label: str
    key: Node
    asks: str
    hints: tuple[str, ...]
    is_a_size: bool = False  # so its sign does not matter

    def verdict(self, rule: SymbolicRule, text: str) -> tuple[bool, str]:
        """Whether the text is this piece, and what to say. Raises TutorError if it cannot be read."""
        meanings = read_formula(text.rpartition("=")[2], rule.vocabulary, may_be_a_number=True)
        tried = [Offered(written, rule, "quadrature", is_signed=True) for written in meanings]
        regions = [[at for at in region if not math.isnan(self._right(at))] for region in rule.regions]
        factors = [factor_between(one, self._right, list(filter(None, regions)), one.slack) for one in tried]
        for one, factor in zip(tried, factors, strict=True):
            if factor and math.isclose(abs(factor) if self.is_a_size else factor, 1, rel_tol=one.slack):
                return True, ""
        if not (factor := factors[0]):
            return False, "That is not it."
        return False, "Check its sign." if factor < 0 and not self.is_a_size else f"That is {times_too(abs(factor))}."

    def _right(self, point: Point) -> float:
        return value_or_nan(self.key, point)


@dataclass(frozen=True)
class FormulaWorking:
    rule: SymbolicRule
    method: str
    has_partials: bool  # whether the student has met ∂

    @property
    def _f(self) -> str:
        return symbol(self.rule.result)

    @property
    def _by_fractions(self) -> bool:
        return self.rule.powers is not None and self.method in FIRST_ORDER_RULES

    @property
    def opening(self) -> str:
        f = self._f
        if self._by_fractions:
            return f"{f} is a product of powers, so each term is a fractional uncertainty times its power."
        if self.method == "min-max":
            return f"Move every input by its uncertainty, first so as to raise {f} and then so as to lower it."
        if self.method == "one-at-a-time":
            return f"Raise each input in turn by its uncertainty, and find the change in {f}."
        return f"Each input's term is its uncertainty times the slope of {f} with that input."

    @cached_property
    def stages(self) -> list[Piece]:
        if self.method == "min-max":
            return [self._extreme("highest", 1), self._extreme("lowest", -1)]
        if self.method == "one-at-a-time":
            return list(map(self._change, self.rule.counted))
        return list(map(self._fraction if self._by_fractions else self._slope, self.rule.counted))

    def _fraction(self, name: str) -> Piece:
        assert self.rule.powers is not None
        f, x, term = self._f, symbol(name), self.rule.fraction(name)
        hints = (
            f"To what power is {x} raised?",
            f"The term is the power times u({x})/{x}. Constant factors play no part.",
            f"The power of {x} is {in_print(self.rule.powers[name])}.",
        )
        key = term if self.rule.pairs else negated_part(term) or term
        return Piece(f"term for {x}", key, f"What is the term for {x} in u({f})/{f}?", hints, is_a_size=True)

    def _slope(self, name: str) -> Piece:
        f, x = self._f, symbol(name)
        hints = (
            f"Treat everything but {x} as a constant.",
            f"Differentiate {in_print(self.rule.tree)} with respect to {x}, in every place where {x} appears.",
        )
        slope = shown_derivative(self.rule.tree, name) or self.rule.slopes[name]
        if not self.has_partials:
            return Piece(f"slope for {x}", slope, f"What is the slope of {f} against {x}?", hints)
        return Piece(f"∂{f}/∂{x}", slope, f"What is the slope ∂{f}/∂{x}?", hints)

    def _change(self, name: str) -> Piece:
        f, x = self._f, symbol(name)
        hints = (f"Only {x} moves.", f"Put {x} + u({x}) in place of {x}, and take away {f} as it was.")
        asks = f"How much does {f} change when {x} is raised by u({x})?"
        return Piece(f"change for {x}", self.rule.change(name), asks, hints, is_a_size=True)

    def _extreme(self, word: str, side: int) -> Piece:
        moves = listed(f"{'raise' if way == side else 'lower'} {symbol(x)}" for x, way in self.rule.directions.items())
        hints = (f"Which way must each input move to make {self._f} {word}?", f"By its own uncertainty, {moves}.")
        return Piece(f"{word} {self._f}", self.rule.extreme(side), f"What is the {word} that {self._f} can be?", hints)

    @property
    def combining(self) -> str:
        rule = self.rule
        if len(rule.counted) == 1 and self.method != "min-max":
            return "With one uncertain input there is one term, and the uncertainty is its size."
        if self.method == "weakest-link" and rule.weakest:
            return f"{_COMBINING[self.method]} With these numbers it is that of {symbol(rule.weakest[0])}."
        if rule.pairs and self.method == "quadrature":
            return f"{_COMBINING[self.method]} Under it, a correlated pair adds 2ρ times its two signed terms."
        return _COMBINING[self.method]

    @property
    def hints(self) -> tuple[str, ...]:
        return (self.opening, self.combining)

    @cached_property
    def forms(self) -> list[tuple[Node, Node]]:
        """Each a left and a right side. The first is the model answer."""
        rule, u = self.rule, u_of(self.rule.result)
        if self.method not in FIRST_ORDER_RULES:
            return [(u, rule.uncertainty(self.method))]
        if not self._by_fractions:
            return [(u, rule.combined({x: rule.contribution(x, tidy=True) for x in rule.counted}, self.method))]
        names = rule.weakest[:1] if self.method == "weakest-link" and rule.weakest else rule.counted
        fraction = rule.combined({name: rule.fraction(name) for name in names}, self.method)
        size = unsigned(Variable(rule.result), rule.positive)
        return [(ratio_of(u, size), fraction), (u, product_of(size, fraction))]

    @property
    def answer(self) -> tuple[Node, Node]:
        return self.forms[0]

    @property
    def remark(self) -> str:
        """What the formula takes for granted."""
        rule, remarks = self.rule, []
        if rule.stated is None and (self.method != "quadrature" or len(rule.counted) == 1):
            remarks.append("This takes every symbol to be positive.")
        if self.method == "min-max":
            moves = (f"{'rises' if way > 0 else 'falls'} with {symbol(x)}" for x, way in rule.directions.items())
            remarks.append(f"The formula holds as long as {self._f} {listed(moves)}.")
        if rule.angles and self.method in FIRST_ORDER_RULES:
            remarks.append(f"Put {listed(in_print(u_of(name)) for name in rule.angles)} in radians.")
        return " ".join(remarks)
