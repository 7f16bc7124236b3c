"""Working out a value and its uncertainty as a student does, with room for a slip at each stage."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from tutor.frozen import cached_property
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.propagation.formula.evaluation import SlopeRule, UndefinedError, occurrences, totals_by_name, values_at
from tutor.propagation.formula.tree import Node, Variable
from tutor.propagation.inputs.components.evidence import Makeup
from tutor.propagation.inputs.correlation import in_quadrature
from tutor.propagation.methods import changes_when_raised, weighted_fractions
from tutor.propagation.model import Model

Terms = list[tuple[str, float]]

# A slip's weight is roughly its share of the wrong answers, and it is offered when chance would fit it less often.
POINTED = 0.2  # the very slip that such a question is set to catch
CLASSIC = 0.12  # enough for any one figure: a random answer is a 2 in 11% of cases
FREQUENT = 0.08  # enough for one figure from 3 up
OCCASIONAL = 0.05  # enough for one figure from 5 up
RARE = 0.027  # enough for any two figures
SLACK = 0.01  # for rounded working


def style_of(method: str) -> str:
    """How a method puts its terms together. The simulated and exact methods follow their nearest hand method."""
    return {"max-error": "max-error", "min-max": "max-error", "weakest-link": "weakest-link"}.get(method, "quadrature")


@dataclass(eq=False)  # never changed, but freezing so many fields would make it five times as slow to build
class Slip:
    """One wrong procedure. A stage that it leaves alone is done rightly.

    In `did` and `nudge`, {x} is the input named by `about`, {u} its uncertainty, {Q} that as a percentage,
    {f} the result's name, and {node} the piece of formula in `node`.
    """

    did: str  # follows "comes of"
    nudge: str
    about: str = ""
    node: Node | None = None
    # A slip in the value is one of these three. The uncertainty is then worked rightly from it.
    model: Model | None = None  # the formula and numbers, as misread
    model_for: Callable[[TypedNumber], Model | None] | None = None  # … where that is judged from the value typed
    value: float | None = None  # … or the number outright
    # A slip in the uncertainty gives it outright, or changes any of five stages.
    uncertainty: float | None = None
    point: Mapping[str, float] | None = None  # 1. the inputs' values
    slope: SlopeRule | None = None  # 2. how each operation passes an error on
    apart: bool = False  #    … with each appearance of an input on its own
    terms: Terms | None = None  #    … or the terms outright
    scales: Mapping[str, float] = field(default_factory=dict)  # 3. a factor on an input's term
    combine: Callable[[Terms], float] | None = None  # 4. putting the terms together
    factor: float = 1.0  # 5. a factor on the end result
    weight: float = OCCASIONAL
    common: bool = False  # classic, and to be looked for along with another slip
    slack: float = SLACK
    digits: int = 0  # if not 0, the slip gives this very number, written with no more figures than this
    percent: bool = False  # can happen only to an uncertainty typed as a percentage
    values_only: bool = False  # `model` may also have been used with the inputs' right uncertainties
    value_alone: bool = False  # the result's uncertainty may be right all the same
    beside: tuple[float, ...] = ()  # wrong uncertainties that go with `value`, and earn nothing
    gives_way_to: tuple[str, ...] = ()  # mistakes that say more, wherever both fit

    @property
    def prior(self) -> float:
        return max(self.weight, CLASSIC) if self.common else self.weight

    @property
    def changes_value(self) -> bool:
        return not (self.model is None and self.model_for is None and self.value is None)

    @property
    def changes_terms(self) -> bool:
        return bool(self.point or self.slope or self.apart) or self.terms is not None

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


Slips = Iterator[Slip]


@dataclass(frozen=True)
class Mistake:
    id: str
    title: str
    slips: Callable[[Procedure], Slips]  # one for each way it could happen here, and none if it cannot
    needs_formula: bool
    in_value: bool = False


def mistake(
    name: str, title: str = "", *, needs_formula: bool = False, in_value: bool = False
) -> Callable[[Callable[[Procedure], Slips]], Mistake]:
    """Several functions may share a name; one of them gives its title.

    A mistake that `needs_formula` is not tried where the result is simply one of the inputs. One that is only
    ever `in_value` is not tried until a value is wrong.
    """
    return lambda slips: Mistake(name, title, slips, needs_formula, in_value)


value_mistake = partial(mistake, in_value=True)


def mistakes_in(names: Mapping[str, object]) -> tuple[Mistake, ...]:
    """Those among a module's `globals()`, in the order written."""
    return tuple(item for item in names.values() if isinstance(item, Mistake))


class Procedure:
    """One question under one method."""

    def __init__(self, key: Key, method: str, right: float) -> None:
        model = key.model
        self.key, self.model, self.method, self.right = key, model, method, right
        self.is_lone_input = isinstance(model.tree, Variable)
        self.style = style_of(method)
        self.uncertainties = model.stated_uncertainties if self.style == "max-error" else model.uncertainties
        self.size = abs(model.unit_scale * model.values[model.tree])  # what fractional uncertainties are fractions of
        self._terms: dict[tuple[Slip, ...], Terms] = {}

    @property
    def rival_style(self) -> str:
        return "max-error" if self.style == "quadrature" else "quadrature"

    @cached_property
    def makeups(self) -> dict[str, Makeup]:
        """Of the inputs whose ± is built from components."""
        return {name: makeup for name in self.uncertainties if (makeup := self.model.inputs[name].makeup)}

    @cached_property
    def terms(self) -> Terms:
        """The right terms, signed."""
        model = self.model
        if self.method == "one-at-a-time":
            return self._expanded(list(changes_when_raised(model).items()))
        if self.method == "weakest-link" and model.exponents is None:
            shares = weighted_fractions(model).items()
            return self._expanded([(name, abs(model.value) * share) for name, share in shares])
        return self._scaled_to_right([(name, slope * self.uncertainties[name]) for name, slope in model.slopes.items()])

    def _expanded(self, terms: Terms) -> Terms:
        """A slip on the way to the standard uncertainty leaves the factor k as it is."""
        return [(name, term * self.key.propagated.k) for name, term in terms]

    def _scaled_to_right(self, terms: Terms) -> Terms:
        """Min-max and Monte Carlo have no terms of their own, so they borrow the tangent's."""
        linear = self.combined(terms)
        return [(name, term * self.right / linear) for name, term in terms] if linear > 0 else terms

    def combined(self, terms: Terms, style: str = "") -> float:
        style = style or self.style
        if style == "quadrature":
            return in_quadrature(terms, self.model.correlations if self.method != "one-at-a-time" else {})
        sizes = [abs(term) for _, term in terms]
        return sum(sizes) if style == "max-error" else max(sizes, default=0.0)

    def run(self, *slips: Slip) -> float:
        """The uncertainty that these slips lead to; NaN if they lead nowhere."""
        if slips[0].uncertainty is not None:
            return slips[0].uncertainty
        combine, factor = None, 1.0
        for slip in slips:
            combine, factor = combine or slip.combine, factor * slip.factor
        try:
            return abs((combine or self.combined)(self.terms_after(*slips)) * factor)
        except (UndefinedError, ArithmeticError):
            return math.nan

    def terms_after(self, *slips: Slip) -> Terms:
        """The terms as they stand just before they are put together."""
        terms = self.slipped(tuple([slip for slip in slips if slip.changes_terms]))
        for slip in slips:
            terms = _scaled(terms, slip.scales)
        return terms

    def slipped(self, slips: tuple[Slip, ...]) -> Terms:
        if not slips:
            return self.terms
        if slips not in self._terms:
            self._terms[slips] = self._expanded(self._worked(slips))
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


def _scaled(terms: Terms, scales: Mapping[str, float]) -> Terms:
    return [(name, term * scales.get(name, 1.0)) for name, term in terms] if scales else terms
