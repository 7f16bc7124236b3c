"""A wrong formula, term by term.

With every uncertainty but one set to zero, an answer shows its term for that input. So each term is judged alone, and
then the way that the student's own terms are put together. That finds two slips in one answer as easily as one.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from tutor.errors import listed
from tutor.grading.symbolic.algebra import in_print, powers_in, u_of, unsigned
from tutor.grading.symbolic.comparing import AtAPoint, Offered, agree_somewhere
from tutor.grading.symbolic.sampling import Point, value_or_nan
from tutor.propagation.formula.functions import LN10, ROOTS
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Node, Number, Power
from tutor.propagation.methods import METHODS

COMBINATIONS: dict[str, Callable[[list[float]], float]] = {
    "quadrature": lambda terms: math.hypot(*terms),
    "max-error": lambda terms: sum(map(abs, terms)),
    "weakest-link": lambda terms: max(map(abs, terms)),
}
_HOW_COMBINED = {
    "quadrature": "squared the terms, added them and taken the root",
    "max-error": "added the terms outright",
    "weakest-link": "kept only the largest term",
}
_SLOPES = {"log10": "the slope of log10(x) is 1/(x·ln 10)", "ln": "the slope of ln(x) is just 1/x"}
_SIMPLEST = 100  # the largest denominator of a factor that is worth naming
_CONSTANT = 0.01  # 2.3 is ln 10 to this share
_LITTLE = 0.1  # of a term leaves what is under the root positive
_NOTHING = 1e-9  # of the right term


@dataclass(frozen=True)
class Flaw:
    id: str  # empty where the catalogue has no name for it
    text: str
    is_praise: bool = False


def factor_between(first: AtAPoint, second: AtAPoint, regions: list[list[Point]], slack: float) -> float | None:
    """The number k, if the first is k times the second."""
    for region in regions:
        ratios = [first(point) / (second(point) or math.nan) for point in region]
        if all(math.isclose(ratio, ratios[0], rel_tol=slack) for ratio in ratios):
            return ratios[0]
    return None


def times_too(factor: float) -> str:
    """'2 times too large', or without the number if that is not a simple one."""
    size, way = (factor, "large") if factor > 1 else (1 / factor, "small")
    simple = Fraction(size).limit_denominator(_SIMPLEST)
    return f"{simple} times too {way}" if math.isclose(simple, size) else f"too {way} by a constant factor"


class TermExaminer:
    def __init__(self, offered: Offered) -> None:
        self.offered, self.rule, self.method = offered, offered.rule, offered.method
        self.key = self.rule.uncertainty(self.method)
        self.regions = offered.regions(self.key)
        self.f, self.names = symbol(self.rule.result), self.rule.counted

    def _same(self, first: AtAPoint, second: AtAPoint) -> bool:
        return agree_somewhere(first, second, self.regions, self.offered.slack)

    def _is(self, wrong: AtAPoint) -> bool:
        return self._same(self.offered, wrong)

    def _right(self, point: Point) -> float:
        return value_or_nan(self.key, point)

    def _size(self, point: Point) -> float:
        return abs(value_or_nan(self.rule.tree, point)) or math.nan

    def _other_method(self, used: str) -> Flaw:
        done = f"You have {_HOW_COMBINED[used]}, which is" if used in _HOW_COMBINED else "That is"
        return Flaw("other-method", f"{done} {METHODS[used].title}.")

    def _alone(self, name: str, formula: AtAPoint) -> AtAPoint:
        others = {u_of(other).name: 0.0 for other in self.rule.uncertain if other != name}
        return lambda point: formula(point | others)

    def term_by_term(self) -> list[Flaw]:
        if self.method == "weakest-link" and self.rule.weakest and len(self._kept) == 1:
            return self._in_one_link(self._kept[0])
        flaws = [*self._in_terms(), *(self._in_what_cancels() or self._in_combining())]
        right = [symbol(name) for name in self.names if name not in self._flaws_by_name]
        if right:
            terms = f"terms for {listed(right)} are" if right[1:] else f"term for {right[0]} is"
            flaws.insert(0, Flaw("", f"The {terms} right.", is_praise=True))
        return flaws

    def _in_terms(self) -> Iterator[Flaw]:
        yield from (flaw for flaw in self._flaws_by_name.values() if flaw.id)
        if unexplained := [symbol(name) for name, flaw in self._flaws_by_name.items() if not flaw.id]:
            x, *others = unexplained
            terms = f"terms for {listed(unexplained)} are" if others else f"term for {x} is"
            yield Flaw("", f"The {terms} not right. How fast does {self.f} change with {'each' if others else x}?")

    @property
    def _kept(self) -> list[str]:
        return [name for name in self.names if name in self._written]

    @property
    def _written(self) -> list[str]:
        """The inputs whose uncertainty is in the answer."""
        return [name for name in self.rule.uncertain if u_of(name).name in self.offered.written.right.names]

    def _in_one_link(self, name: str) -> list[Flaw]:
        """Where the numbers say which term to keep, the others are not missed."""
        flaws = [self._flaws_by_name[name]] if name in self._flaws_by_name else []
        if name not in self.rule.weakest:
            flaws.append(Flaw("input-ignored", f"With these numbers, {symbol(name)} is not the weakest link."))
        return flaws

    @cached_property
    def _flaws_by_name(self) -> dict[str, Flaw]:
        return {name: flaw for name in self.names if (flaw := self._in_term(name))}

    @property
    def likeness(self) -> tuple[int, int]:
        """How many terms are right, and how many more are explained."""
        flaws = self._flaws_by_name.values()
        return -len(flaws), sum(flaw.id not in ("", "relative-as-absolute") for flaw in flaws)

    def _in_term(self, name: str) -> Flaw | None:
        signed, right, x = self._alone(name, self.offered), self._alone(name, self._right), symbol(name)
        points = [point for region in self.regions for point in region]

        def theirs(point: Point) -> float:
            return abs(signed(point))

        if all(theirs(point) <= _NOTHING * right(point) for point in points):
            return Flaw("input-ignored", f"There is no term for {x}.")
        if self._same(theirs, right):
            is_negative = not self._same(signed, right)
            return Flaw("signed-sum", f"The term for {x} is negative: use its size.") if is_negative else None
        if self._is_subtracted(name, right):
            return Flaw("signed-sum", f"The square for {x} is subtracted. Squares are always added.")
        for slip, text, wrong in self._of_term(name, right):
            if self._same(theirs, wrong):
                return Flaw(slip, f"The term for {x} {text}.")
        return self._by_a_factor(name, factor_between(theirs, right, self.regions, self.offered.slack))

    def _is_subtracted(self, name: str, right: AtAPoint) -> bool:
        """Whether, under the root, a little of this input takes its own square away."""
        u = u_of(name).name

        def lost(point: Point) -> float:
            with_it, without = self.offered(point | {u: point[u] * _LITTLE}), self.offered(point | {u: 0.0})
            return (without - with_it) * (without + with_it)

        return self._same(lost, lambda point: (right(point) * _LITTLE) ** 2)

    def _of_term(self, name: str, right: AtAPoint) -> Iterator[tuple[str, str, AtAPoint]]:
        for power in self._powers_of(name):
            n = in_print(unsigned(power, power.names))
            yield "exponent-dropped", f"has lost its {n}", _over(right, power, 1)
            if self.method == "quadrature" and len(self.names) > 1:
                yield "exponent-not-squared", f"has its {n} outside the square", _over(right, power, 1 / 2)
        u = u_of(name)
        if any(isinstance(node, Call) and name in node.names for node in self.rule.tree.nodes):
            text = f"is just {in_print(u)}: it needs the function's slope"
            yield "function-not-propagated", text, lambda at: at[u.name]
        yield "relative-as-absolute", f"lacks a factor of {self.f}", lambda at: right(at) / self._size(at)
        if self.rule.powers is not None:
            yield "relative-as-absolute", f"is not divided by {symbol(name)}", lambda at: right(at) * abs(at[name])

    def _powers_of(self, name: str) -> list[Node]:
        """The power that it carries in the whole formula, or else in any part."""
        raised = (
            node
            for node in self.rule.tree.nodes
            if isinstance(node, Power) or (isinstance(node, Call) and node.function in ROOTS)
        )
        found = (powers_in(node, {name}) or {} for node in (self.rule.tree, *raised))
        return [powers[name] for powers in found if name in powers]

    def _by_a_factor(self, name: str, factor: float | None) -> Flaw:
        term = f"The term for {symbol(name)}"
        if not factor:
            return Flaw("", f"{term} is not right.")
        size = max(factor, 1 / factor)
        if math.isclose(size, LN10, rel_tol=_CONSTANT) and (fact := _about_bases(self.rule.tree, name)):
            return Flaw("wrong-log-base", f"{term} is out by a factor of ln 10: {fact}.")
        if math.isclose(size, math.degrees(1), rel_tol=_CONSTANT) and self.rule.has_an_angle:
            return Flaw("degrees-not-converted", f"{term} is out by 180/π. The slope holds for an angle in radians.")
        return Flaw("constant-mishandled", f"{term} is {times_too(factor)}.")

    def _in_what_cancels(self) -> list[Flaw]:
        """Such as a tare that is in both of two weighings."""
        cancelled = (name for name in self._written if name not in self.names)
        return [
            Flaw("repeated-variable-independent", f"{symbol(name)} cancels out of the formula, so it has no term.")
            for name in cancelled
            if not self._is(_without(name, self.offered))
        ]

    def _in_combining(self) -> list[Flaw]:
        """How the student's own terms, right or wrong, are put together."""
        alone = [self._alone(name, self.offered) for name in self.names]

        def by(method: str) -> AtAPoint:
            return lambda point: COMBINATIONS[method]([term(point) for term in alone])

        if not self._is(by(self.method)):
            for method in COMBINATIONS:
                if self._is(by(method)):
                    return [self._other_method(method)]
        if self._flaws_by_name:
            return []
        is_crossed = self.rule.pairs and self.method == "quadrature"
        return [
            Flaw("", "The correlation's term is not right." if is_crossed else "They are not put together rightly.")
        ]


def _about_bases(formula: Node, name: str) -> str:
    """What bears on a stray ln 10 in this input's term. Nothing, if the formula has no base to mix up."""
    facts = [(node, fact) for node in formula.nodes if (fact := _slope_by_base(node))]
    elsewhere = "log10(x) is ln(x)/ln 10" if facts else ""
    return next((fact for node, fact in facts if name in node.names), elsewhere)


def _slope_by_base(node: Node) -> str:
    if isinstance(node, Power) and isinstance(node.base, Number) and node.base.value == 10 and node.names:
        return "the slope of 10^x is 10^x·ln 10"
    return _SLOPES.get(node.function, "") if isinstance(node, Call) else ""


def _without(name: str, formula: AtAPoint) -> AtAPoint:
    return lambda point: formula(point | {u_of(name).name: 0.0})


def _over(right: AtAPoint, power: Node, exponent: float) -> AtAPoint:
    return lambda point: right(point) / math.pow(abs(value_or_nan(power, point)) or math.nan, exponent)
