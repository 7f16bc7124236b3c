"""The uncertainty that an answer gives at a point, and whether that agrees with a formula."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from tutor.grading.symbolic.algebra import is_compound, product_of, ratio_of, rho_of, u_of
from tutor.grading.symbolic.equations import Written
from tutor.grading.symbolic.rule import SymbolicRule
from tutor.grading.symbolic.sampling import Point, value_or_nan
from tutor.propagation.formula.tree import Node, Number, Variable, number
from tutor.propagation.model import Model

AtAPoint = Callable[[Point], float]

_EXACT = 1e-7  # room for rounding in floats, and no more
_ROUGHEST = 0.02  # for a constant typed to two figures, such as 0.43 or 0.33
_ROUNDED_ZERO = 3e-3  # 273 for 273.15, in a fourth power
_FEWEST_FIGURES = 2  # 0.5 is a half, not a rounded number


def slack_for(typed: Node, key: Node) -> float:
    """How far apart two formulas may be, given the decimals that one has and the other has not."""
    theirs, ours = _decimals(typed), _decimals(key)
    rounded = [figures for figures in theirs - ours if len(figures) >= _FEWEST_FIGURES]
    rounded += [figures for figures in ours - theirs if len(figures) > _FEWEST_FIGURES]
    if {22, 7} <= {node.value for node in typed.nodes if isinstance(node, Number)}:
        rounded.append("314")  # 22/7 is as near π as 3.14 is
    return min(_EXACT + sum(1 / float(figures) for figures in rounded), _ROUGHEST)


def _decimals(tree: Node) -> set[str]:
    """The significant figures of each."""
    texts = (node.text for node in tree.nodes if isinstance(node, Number) and "." in node.text)
    return {re.sub(r"[eE].*|\D", "", text).lstrip("0") for text in texts}


def agree_somewhere(first: AtAPoint, second: AtAPoint, regions: Sequence[Sequence[Point]], slack: float) -> bool:
    """Whether they are equal all through one of the regions."""
    return any(all(math.isclose(first(at), second(at), rel_tol=slack) for at in region) for region in regions)


@dataclass(frozen=True)
class Offered:
    """One meaning of an answer, under one set of conventions."""

    written: Written
    rule: SymbolicRule
    method: str
    is_signed: bool = False  # the result's name stands for the result, and not for its size
    scales: Mapping[str, float] = field(default_factory=dict)  # the student's u(x), over ours
    fixed: Mapping[str, float] = field(default_factory=dict)  # correlations put in as numbers
    zeros: Mapping[str, float] = field(default_factory=dict)  # of temperatures that the student keeps in °C
    in_typed_units: bool = False  # so an exact input's number may be put in as it was typed
    bare_form: str = ""  # fractional or percentage, where it is taken so with no left side to say it
    in_degrees: bool = False  # the uncertainties of inputs that are angles
    gives_degrees: bool = False

    @cached_property
    def slack(self) -> float:
        return max(slack_for(self.written.right, self.rule.tree), _ROUNDED_ZERO if self.zeros else 0.0)

    @cached_property
    def _earlier(self) -> dict[str, Node]:
        """The earlier results that it uses, and their uncertainties."""
        rule = self.rule
        known: dict[str, Node] = {}
        for name, tree in rule.parts.items():
            if not self.written.right.names.isdisjoint((name, u_of(name).name)):
                part = replace(
                    rule, tree=tree, uncertain=tuple(x for x in rule.uncertain if x in tree.names), model=None
                )
                terms = {x: part.contribution(x) for x in part.uncertain}
                known |= {name: tree, u_of(name).name: rule.combined(terms, self.method) if terms else Number(0, "0")}
        return known

    def __call__(self, point: Point) -> float:
        """u(f), by this answer. NaN where it gives none."""
        written, result = self.written, value_or_nan(self.rule.tree, point)
        # What is left at 0 is a correlation that the question does not have.
        theirs = dict.fromkeys(filter(is_compound, written.right.names), 0.0) | point
        theirs |= {name: value_or_nan(tree, point) for name, tree in self._earlier.items()}
        theirs |= {name: point[name] * scale for name, scale in self.scales.items()}
        theirs |= {name: point[name] - zero for name, zero in self.zeros.items()}
        theirs[self.rule.result] = result if self.is_signed else abs(result)
        size = value_or_nan(written.right, theirs)
        if written.left:
            size /= value_or_nan(written.left, theirs | {u_of(self.rule.result).name: 1.0}) or math.nan
        if written.power == 2:
            size = math.sqrt(size) if size >= 0 else math.nan
        return math.radians(size) if self.gives_degrees else size

    def regions(self, key: Node) -> list[list[Point]]:
        regions = self.rule.regions_for(key, in_typed_units=self.in_typed_units)
        return [[{**point, **self.fixed} for point in region] for region in regions]

    def gives(self, key: Node) -> bool:
        return agree_somewhere(self, lambda point: value_or_nan(key, point), self.regions(key), self.slack)

    def as_a_fraction(self, times: int = 1) -> Offered:
        """A right side with no left one, taken as u(f)/f, or with 100 as a percentage."""
        left = product_of(number(times), ratio_of(u_of(self.rule.result), Variable(self.rule.result)))
        form = "fractional" if times == 1 else "percentage"
        return replace(self, written=replace(self.written, left=left), bare_form=form)

    def conventions(self) -> Iterator[Offered]:
        """Each way in which it could be meant, the plainest first."""
        for form in (self, self.as_a_fraction(), self.as_a_fraction(100)) if self.written.left is None else (self,):
            for footing in form.footings():
                yield footing
                if self.rule.gives_an_angle and not footing.bare_form:
                    yield replace(footing, gives_degrees=True)
                if self.rule.result not in self.rule.positive:
                    yield replace(footing, is_signed=True)

    def footings(self) -> Iterator[Offered]:
        """Each way in which the inputs' symbols could be meant."""
        degrees = {u_of(name).name: math.degrees(1) for name in self.rule.angles}
        for footing in (self, replace(self, scales=degrees, in_degrees=True)) if degrees else (self,):
            yield footing
            if self.rule.model and self.rule.stated:
                yield from footing._with_numbers(self.rule.model)

    def _with_numbers(self, model: Model) -> Iterator[Offered]:
        # u(x) may be the ± as stated, which the answer then divides by √3.
        scales = {u_of(x).name: u / model.uncertainties[x] for x, u in model.stated_uncertainties.items()}
        if self.method == "quadrature" and set(scales.values()) != {1.0}:
            yield replace(self, scales={u: scale * self.scales.get(u, 1.0) for u, scale in scales.items()})
        if zeros := {name: zero for name, zero in model.offsets.items() if zero}:
            yield replace(self, zeros=zeros)
        if rhos := {rho_of(*pair).name: rho for pair, rho in model.correlations.items()}:
            yield replace(self, fixed=rhos)
        if self.rule.exact:
            yield replace(self, fixed=rhos, in_typed_units=True)
