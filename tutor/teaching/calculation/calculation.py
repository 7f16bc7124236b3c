"""A whole calculation by one method, settled so that each line's numbers lead to its result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from enum import Enum, auto
from functools import partial

from tutor.measurement.formatting import show_beside
from tutor.measurement.rounding import Rounding, decimal_of, round_to_figures
from tutor.problems.expansion import Expansion
from tutor.propagation.comparison import Comparison
from tutor.propagation.formula.tree import Node, Variable
from tutor.teaching.calculation.expansion_sums import ExpansionSums
from tutor.teaching.calculation.extreme_results import Extreme, extreme_results
from tutor.teaching.calculation.figures import Figure, behind, in_percent, levelled, settle
from tutor.teaching.calculation.input_sums import half_gap
from tutor.teaching.calculation.input_terms import (
    FractionTerm,
    RaisedTerm,
    SlopeTerm,
    cross_terms,
    fraction_terms,
    raised_terms,
    slope_terms,
)
from tutor.teaching.calculation.rule_formulas import combination, form_of, over, product
from tutor.teaching.calculation.special_rules import Stage, stages
from tutor.teaching.calculation.substitution import Substitution
from tutor.teaching.calculation.trials import Run, run_of


class Route(Enum):
    """The way from the inputs to the result's uncertainty."""

    NONE = auto()  # there is none to find, or the method has no working
    LONE = auto()  # the result is one input
    FRACTIONS = auto()
    SLOPES = auto()
    STAGES = auto()
    RAISING = auto()
    EXTREMES = auto()
    TRIALS = auto()


FIRST_ORDER = ("quadrature", "max-error")
_JUST_UNDER = 1 - 1e-8
_OWN_ROUTES = {
    "weakest-link": Route.FRACTIONS,
    "one-at-a-time": Route.RAISING,
    "min-max": Route.EXTREMES,
    "monte-carlo": Route.TRIALS,
}


def two_figures(number: float) -> object:
    return round_to_figures(decimal_of(number, 10), 2)


class Calculation:
    """Only the route's own terms are filled in. Write nothing out before the last call of `ratio` or `percentage`."""

    def __init__(
        self,
        comparison: Comparison,
        method: str,
        rounding: Rounding | None = None,
        *,
        routes: Iterable[Route] = tuple(Route),
        trials: int | None = None,
        as_amount: bool = True,
        expansion: Expansion | None = None,
        knows: Callable[[str], bool] = lambda _: True,
    ) -> None:
        """`routes` are those that will do; slopes serve where the special rules are not among them.

        Without `as_amount`, an uncertainty that is found as a percentage is left as one. `knows` tells which
        concepts the working may name.
        """
        self.comparison, self.model, self.method = comparison, comparison.model, method
        self.rounding, self.trials, self.knows = rounding or Rounding(), trials, knows
        self.uncertainty = comparison[method].uncertainty
        self.numbers = Substitution(self.model, method, self.uncertainty)
        self.value, self.total = self.numbers.value, Figure(self.uncertainty or 0.0, self.model.unit)
        self.share: Figure | None = None
        self.fractions: dict[str, FractionTerm] = {}
        self.slopes: dict[str, SlopeTerm] = {}
        self.raised: dict[str, RaisedTerm] = {}
        self.stages: list[Stage] = []
        self.extremes: tuple[Extreme, ...] = ()
        self.run: Run | None = None
        self._results = [self.value]
        self.route = self._route(set(routes))
        self._work()
        self._also(self.share if self.share and self.fractions and not as_amount else self.total)
        share = self.share if self.fractions else None
        self.expansion = ExpansionSums(expansion, self.model, self.total, share) if expansion else None
        self.reported = self._reported(self.total) if as_amount else self.total  # with k in it, if there is one

    def _reported(self, standard: Figure) -> Figure:
        if self.expansion is None:
            return standard
        expanded = self.expansion.of(standard)
        expanded.roundings += [self.rounding.uncertainty, two_figures, self._rounded_if_no_tie]
        self.value.roundings.append(partial(self.rounding.pair, uncertainty=self.expansion.k.value * self.total.value))
        self._also(expanded, *filter(None, [self.expansion.dof]))
        return expanded

    def _route(self, allowed: set[Route]) -> Route:
        if not (allowed and self.model.uncertainties) or self.uncertainty is None:
            return Route.NONE
        if isinstance(self.model.tree, Variable) and self.method not in ("monte-carlo", "min-max"):
            return Route.LONE
        return self._by_rule(allowed) if self.method in FIRST_ORDER else _OWN_ROUTES.get(self.method, Route.NONE)

    def _by_rule(self, allowed: set[Route]) -> Route:
        form = form_of(self.model)
        if form == "product" and Route.FRACTIONS in allowed and not self.model.correlations:
            return Route.FRACTIONS
        if form == "mixed" and Route.STAGES in allowed:
            self.stages = stages(self.numbers, self.method)
        return Route.STAGES if self.stages else Route.SLOPES

    def _work(self) -> None:
        ways: dict[Route, Callable[[], None]] = {
            Route.LONE: self._lone,
            Route.FRACTIONS: self._by_fractions,
            Route.SLOPES: self._by_slopes,
            Route.STAGES: self._by_stages,
            Route.RAISING: self._by_raising,
            Route.EXTREMES: self._by_extremes,
            Route.TRIALS: self._by_trials,
        }
        if self.route in ways:
            ways[self.route]()
        self.total.roundings += [self.rounding.uncertainty, two_figures, self._rounded_if_no_tie]
        rounding = self.rounding.pair if self.route is not Route.NONE else show_beside
        self.value.roundings.append(partial(rounding, uncertainty=self.uncertainty or 0.0))

    def _rounded_if_no_tie(self, uncertainty: float) -> object:
        """2.50 becoming 3 looks like a matter of convention, where 2.503 does not."""
        return self.rounding.uncertainty(uncertainty * _JUST_UNDER)

    def _also(self, *figures: Figure) -> None:
        self._results += figures
        settle(*self._results)
        while levelled(term.fraction for term in self.fractions.values()):
            settle(*self._results)
        self.used = set(behind(self._results))

    def _combined(self, terms: list[Figure], whole: Figure, cross: list[Node] | None = None) -> Figure:
        if len(terms) == 1:
            return terms[0]
        slots = [term.slot(unit=self.route is Route.FRACTIONS) for term in terms]
        return whole.given_by(combination(slots, self.method, cross))

    def _lone(self) -> None:
        (sums,) = self.numbers.inputs.values()
        if sums.unit == self.model.unit and not self.model.percent_only:
            self.value = self._results[0] = sums.value
        if sums.unit == self.model.unit and math.isclose(sums.uncertainty.value, self.total.value):
            self.total = sums.uncertainty
        else:
            self.total.given_by(self.numbers.conversion.of(sums.uncertainty.slot(unit=True)))
        self.share = sums.percentage if sums.covered is sums.stated and not self.model.zero else None

    def _by_fractions(self) -> None:
        self.fractions = fraction_terms(self.numbers)
        terms = [term.term for term in self.fractions.values()]
        if self.method == "weakest-link":
            self.share = max(terms, key=lambda term: term.value)
        else:
            self.share = self._combined(terms, in_percent(self.total.value / abs(self.model.value)))
        if self.model.percent_only:
            self.total = self.share
        elif self.share.value:
            size = 100 * self.total.value / self.share.value
            whole = self.value if math.isclose(size, abs(self.value.value)) else Figure(size, count=4)
            self.total.given_by(product(self.share.slot(unit=True), whole.slot(unit=True, size=True)))
        self._results += terms

    def _by_slopes(self) -> None:
        self.slopes = slope_terms(self.numbers)
        cross = cross_terms(self.model.correlations, self.slopes) if self.method == "quadrature" else []
        self.total = self._combined([term.term for term in self.slopes.values()], self.total, cross)
        self._results += [term.slope for term in self.slopes.values()]

    def _by_stages(self) -> None:
        self.total = self.stages[-1].uncertainty

    def _by_raising(self) -> None:
        self.raised = raised_terms(self.numbers)
        self.total = self._combined([term.term for term in self.raised.values()], self.total)

    def _by_extremes(self) -> None:
        self.extremes = high, low = extreme_results(self.numbers, self.comparison[self.method])
        self.total.given_by(half_gap(high.result, low.result))
        self._results += [high.result, low.result]

    def _by_trials(self) -> None:
        self.run = run_of(self.numbers, self.comparison.simulation, self.trials, self.rounding)
        self.total = Figure(self.run.uncertainty, self.model.unit)
        self._results += [trial.result for trial in self.run.first if trial.result]
        self._results += [sums.stated for sums in self.numbers.inputs.values() if sums.given.uncertainty]

    def _use_the_long_run(self) -> None:
        """A short run is chosen to round as the key does, which what is worked from it may not."""
        if self.run and self.uncertainty is not None:
            self.run = replace(self.run, count=None, uncertainty=self.uncertainty)
            self.total.value = self.uncertainty

    def percentage(self) -> Figure:
        """The uncertainty as a share of the value. From here on, `reported` is a share too."""
        self._use_the_long_run()
        share = self.total if self.model.percent_only else self.share
        if share is None or not math.isclose(share.value * abs(self.value.value), 100 * self.total.value):
            share = in_percent(self.total.value / abs(self.value.value))
            share.given_by(over(self.total.slot(), self.value.slot(size=True)))
        share.roundings.append(two_figures)
        self._also(share)
        self.reported = self._reported(share)
        return share

    def ratio(self, limit: float = 0.0) -> Figure:
        """How many times its uncertainty the value is. It is shown on the right side of `limit`."""
        self._use_the_long_run()
        ratio = Figure(abs(self.value.value) / self.total.value)
        ratio.roundings += [two_figures, lambda number: decimal_of(number, 10) <= decimal_of(limit, 10)]
        self._also(ratio.given_by(over(self.value.slot(size=True), self.total.slot())))
        return ratio
