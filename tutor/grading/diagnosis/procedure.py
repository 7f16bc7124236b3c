"""Working out an uncertainty as a student does, with room for a slip at each stage."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tutor.errors import TutorError
from tutor.propagation.formula.evaluation import SlopeRule, occurrences, totals_by_name, values_at
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.methods import changes_when_raised, weighted_fractions
from tutor.propagation.model import Model

Terms = list[tuple[str, float]]


def style_of(method: str) -> str:
    """How a method puts its terms together. The simulated and exact methods follow their nearest hand method."""
    return {"max-error": "max-error", "min-max": "max-error", "weakest-link": "weakest-link"}.get(method, "quadrature")


@dataclass(frozen=True, eq=False)
class Slip:
    """One wrong procedure. A stage that it leaves alone is done rightly.

    In `did` and `nudge`, {x} is the input named by `about`, {u} its uncertainty, {Q} that as a percentage,
    {f} the result's name, and {node} the piece of formula in `node`.
    """

    did: str  # follows "comes of"
    nudge: str
    about: str = ""
    node: object = None
    point: Mapping[str, float] | None = None  # 1. the inputs' values
    slope: SlopeRule | None = None  # 2. how each operation passes an error on
    apart: bool = False  #    … with each appearance of an input on its own
    terms: Terms | None = None  #    … or the terms outright
    scales: Mapping[str, float] = field(default_factory=dict)  # 3. a factor on an input's term
    combine: Callable[[Terms], float] | None = None  # 4. putting the terms together
    factor: float = 1.0  # 5. a factor on the end result
    common: bool = False  # common enough to look for along with another slip
    percent: bool = False  # can happen only to an uncertainty typed as a percentage

    @cached_property
    def stages(self) -> frozenset[str]:
        used = {
            "point": self.point,
            "slope": self.slope or self.terms is not None,
            "scales": self.scales,
            "combine": self.combine,
            "factor": self.factor != 1,
        }
        return frozenset(stage for stage, changed in used.items() if changed)


class Procedure:
    """One exercise under one method."""

    def __init__(self, model: Model, method: str, key: float) -> None:
        self.model, self.method, self.key = model, method, key
        self.style = style_of(method)
        self.uncertainties = model.stated_uncertainties if self.style == "max-error" else model.uncertainties
        self.size = abs(model.unit_scale * model.values[model.tree])  # what fractional uncertainties are fractions of
        self._terms: dict[tuple[Slip, ...], Terms] = {}

    @cached_property
    def terms(self) -> Terms:
        """The right terms, signed."""
        model = self.model
        if self.method == "one-at-a-time":
            return list(changes_when_raised(model).items())
        if self.method == "weakest-link" and model.exponents is None:
            return [(name, abs(model.value) * link) for name, link in weighted_fractions(model).items()]
        terms = [(name, slope * self.uncertainties[name]) for name, slope in model.slopes.items()]
        linear = self.combined(terms)
        return [(name, term * self.key / linear) for name, term in terms] if linear > 0 else terms

    def combined(self, terms: Terms, style: str = "") -> float:
        style = style or self.style
        if style == "quadrature":
            return in_quadrature(terms, self.model.correlations if self.method != "one-at-a-time" else {})
        sizes = [abs(term) for _, term in terms]
        return sum(sizes) if style == "max-error" else max(sizes, default=0.0)

    def run(self, *slips: Slip) -> float:
        """The uncertainty that these slips lead to; NaN if they lead nowhere."""
        try:
            terms = self.slipped(tuple(s for s in slips if s.point or s.slope or s.apart or s.terms is not None))
            combine: Callable[[Terms], float] = self.combined
            factor = 1.0
            for slip in slips:
                if slip.scales:
                    terms = [(name, term * slip.scales.get(name, 1.0)) for name, term in terms]
                combine, factor = slip.combine or combine, factor * slip.factor
            return abs(combine(terms) * factor)
        except (TutorError, ArithmeticError, ValueError):
            return math.nan

    def slipped(self, slips: tuple[Slip, ...]) -> Terms:
        if not slips:
            return self.terms
        if slips not in self._terms:
            self._terms[slips] = self._worked(slips)
        return self._terms[slips]

    def _worked(self, slips: tuple[Slip, ...]) -> Terms:
        model, values, rule = self.model, self.model.values, None
        for slip in slips:
            if slip.terms is not None:
                return slip.terms
            values = values_at(model.tree, {**model.point, **slip.point}) if slip.point else values
            rule = slip.slope or rule
        slopes = occurrences(model.tree, values, self.uncertainties.keys(), rule)
        slopes = slopes if any(slip.apart for slip in slips) else list(totals_by_name(slopes).items())
        return [(name, slope * model.unit_scale * self.uncertainties[name]) for name, slope in slopes]
