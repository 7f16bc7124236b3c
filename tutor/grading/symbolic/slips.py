"""What went wrong in a formula, under the catalogue's ids: in the whole of it, or else in its terms."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

from tutor.errors import listed
from tutor.grading.symbolic.algebra import in_print, is_compound, u_of
from tutor.grading.symbolic.comparing import AtAPoint, Offered
from tutor.grading.symbolic.rule import FIRST_ORDER_RULES
from tutor.grading.symbolic.sampling import Point, value_or_nan
from tutor.grading.symbolic.term_slips import COMBINATIONS, Flaw, TermExaminer, factor_between, times_too
from tutor.propagation.formula.evaluation import occurrences, values_at
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import is_linear
from tutor.propagation.methods import METHODS

_BY_SQUARES = ("quadrature", "one-at-a-time")


def flaws_in(offered: Offered) -> list[Flaw]:
    """For a wrong answer. Empty if nothing can be said."""
    examiners = [_Examiner(footing) for footing in offered.footings()]
    whole = next((flaw for examiner in examiners for flaw in examiner.as_a_whole()), None)
    if whole or offered.method not in FIRST_ORDER_RULES:
        return [whole] if whole else []
    closest = _closest(offered)
    if offered.written.left is None and _closest(offered.as_a_fraction()).likeness > closest.likeness:
        return flaws_in(offered.as_a_fraction())
    return closest.term_by_term()


def _closest(offered: Offered) -> TermExaminer:
    """A term in degrees or in °C would be right in a right answer, so it is right here too."""
    return max(map(TermExaminer, offered.footings()), key=lambda examiner: examiner.likeness)


class _Examiner(TermExaminer):
    def _combined(self, terms: list[float]) -> float:
        return COMBINATIONS.get(self.method, COMBINATIONS["quadrature"])(terms)

    def _us(self, point: Point) -> list[float]:
        return [point[u_of(name).name] for name in self.names]

    def _slopes(self, point: Point) -> list[float]:
        return [value_or_nan(self.rule.slopes[name], point) for name in self.names]

    def _terms(self, point: Point) -> list[float]:
        return [slope * u for slope, u in zip(self._slopes(point), self._us(point), strict=True)]

    def as_a_whole(self) -> Iterator[Flaw]:
        for name, text, wrong in (*self._of_form(), *self._of_rule()):
            if self._is(wrong):
                yield Flaw(name, text)
        yield from map(self._other_method, filter(self._goes_by, METHODS))
        # After the methods, since for a + b it is also max-error, which is likelier.
        if self._is(self._formula_of_uncertainties):
            text = "This is the formula itself with uncertainties put in. Ask how far each input moves the result."
            yield Flaw("formula-applied-to-uncertainties", text)
        if not any(map(is_compound, self.offered.written.right.names)):
            yield Flaw(
                "", f"There is no uncertainty in it. Write that of an input like {in_print(u_of(self.names[0]))}."
            )
        yield from self._of_scale()

    def _goes_by(self, method: str) -> bool:
        return not self.rule.refusals[method] and self.offered.gives(self.rule.uncertainty(method))

    def _of_scale(self) -> Iterator[Flaw]:
        factor = factor_between(self.offered, self._right, self.regions, self.offered.slack)
        if factor and factor > 0 and (len(self.names) > 1 or self.method not in FIRST_ORDER_RULES):
            is_range = self.method == "min-max" and math.isclose(factor, 2)
            if is_range:
                yield Flaw("full-range", "That is the whole range. The uncertainty is half of it.")
            yield Flaw("constant-mishandled", f"All of it is {times_too(factor)}.")

    def _of_form(self) -> Iterator[tuple[str, str, AtAPoint]]:
        f, right, size = self.f, self._right, self._size
        yield "signed-sum", "The size is right, but it is negative. An uncertainty never is.", lambda at: -right(at)
        mixed = "relative-as-absolute"
        yield mixed, f"The right side is u({f})/{f}. Multiply by {f} to get u({f}).", lambda at: right(at) / size(at)
        yield mixed, f"It has one factor of {f} too many: is it u({f}), or u({f})/{f}?", lambda at: right(at) * size(at)
        yield from (("square-or-root-missing", text, wrong) for text, wrong in self._of_squares())
        yield "fraction-inverted", "The fraction is upside down.", lambda at: size(at) / right(at)

    def _of_squares(self) -> Iterator[tuple[str, AtAPoint]]:
        right, size = self._right, self._size
        no_root = "The squares are right, but the square root is missing."
        unsquared = "The terms under the root are not squared."
        if self.method not in _BY_SQUARES:
            no_root = "The total is squared. This method does not square it."
            unsquared = "The total is under a root. This method takes no root."
        yield no_root, lambda at: right(at) ** 2
        yield no_root, lambda at: right(at) ** 2 / size(at)
        yield no_root, lambda at: (right(at) / size(at)) ** 2
        if self.offered.written.power == 2:
            unsquared = "The left side is squared, and the right side is not."
            yield unsquared, lambda at: math.sqrt(right(at))
        yield unsquared, lambda at: math.sqrt(sum(map(abs, self._terms(at))))
        yield unsquared, lambda at: math.sqrt(sum(map(abs, self._terms(at))) * size(at))
        yield unsquared, lambda at: math.sqrt(right(at) * size(at))

    def _of_rule(self) -> Iterator[tuple[str, str, AtAPoint]]:
        rule, combined = self.rule, self._combined
        signs = (
            "The minus signs are left in, so the terms can cancel. An error may go either way: use each term's size."
        )
        if self._has_opposed_slopes:
            yield "signed-sum", signs, lambda at: sum(self._terms(at))
            yield "signed-sum", signs, lambda at: abs(sum(self._terms(at)))
        if rule.pairs and self.method == "quadrature":
            text = f"The term for the correlation of {listed(map(symbol, rule.pairs[0]))} is missing."
            text = "The terms for the correlations are missing: each pair has one." if rule.pairs[1:] else text
            yield "correlation-ignored", text, lambda at: combined(self._terms(at))
        text = "These are the slopes alone. Multiply each by its input's uncertainty."
        yield "input-uncertainty-omitted", text, lambda at: combined(self._slopes(at))
        if repeated := [symbol(name) for name in self.names if rule.tree.counts[name] > 1]:
            text = (
                f"You count {listed(repeated)} afresh in each place. An input has one slope, however often it appears."
            )
            yield "repeated-variable-independent", text, self._by_occurrence
        yield from self._of_shape()

    def _of_shape(self) -> Iterator[tuple[str, str, AtAPoint]]:
        if len(self.names) > 1 and self.rule.powers is not None:
            text = (
                "These are absolute uncertainties. In a product or a quotient it is the fractional ones that combine."
            )
            yield "absolutes-added-in-product", text, lambda at: self._combined(self._us(at))
            yield "absolutes-added-in-product", text, lambda at: self._combined(self._us(at)) * self._size(at)
        elif len(self.names) > 1 and is_linear(self.rule.tree, set(self.names)):
            text = "These are fractional uncertainties. In a sum or a difference it is the absolute ones that combine."
            yield "relatives-added-in-sum", text, self._of_fractions
            yield "relatives-added-in-sum", text, lambda at: self._of_fractions(at) * self._size(at)

    @cached_property
    def _has_opposed_slopes(self) -> bool:
        each = (self._slopes(region[0]) for region in self.regions)
        return any(min(slopes) < 0 < max(slopes) for slopes in each)

    def _of_fractions(self, point: Point) -> float:
        return self._combined([u / point[name] for name, u in zip(self.names, self._us(point), strict=True)])

    def _by_occurrence(self, point: Point) -> float:
        slopes = occurrences(self.rule.tree, values_at(self.rule.tree, point), set(self.names))
        return self._combined([slope * point[u_of(name).name] for name, slope in slopes])

    def _formula_of_uncertainties(self, point: Point) -> float:
        return value_or_nan(self.rule.tree, point | dict(zip(self.names, self._us(point), strict=True)))
