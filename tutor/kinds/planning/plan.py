"""The uncertainty that a target leaves for one input, once the others have had theirs.

By quadrature that input may pass on √(target² − rest²), by max-error target − rest, and by the weakest link the target.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.measurement.formatting import percent, show
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.problems.exercise import Question
from tutor.problems.expansion import expansion_of
from tutor.propagation.comparison import Comparison
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_terms import SlopeTerm, slope_terms
from tutor.teaching.calculation.substitution import Substitution

_METHODS = ("quadrature", "max-error", "weakest-link")
_NOTHING_LEFT = 1 - 1e-9  # of the target: the rest has used it all, but for binary noise
_PROBE = 0.01  # any share of its value will do as an input's ±, where only the slope is wanted


@dataclass(frozen=True)
class Plan:
    """Amounts are in the result's unit, and the input's ± in its own."""

    question: Question
    name: str
    typed_target: str
    own_needed: float  # the ± that the student found in an earlier part, or 0

    @property
    def model(self) -> Model:
        return self.question.model

    @property
    def given(self) -> Input:
        if self.name not in self.model.inputs:
            raise TutorError(
                f"of: {quote(self.name)} is not an input of the formula.{did_you_mean(self.name, self.model.inputs)} "
                f"Write of: {listed(self.model.inputs, 'or')}."
            )
        return self.model.inputs[self.name]

    @property
    def x(self) -> str:
        return symbol(self.name)

    @cached_property
    def method(self) -> str:
        """One alone, since the question must name it."""
        allowed = [method for method in self.question.policy.method if method in _METHODS]
        if not allowed:
            raise TutorError(f"A target is worked back by {listed(_METHODS, 'or')}. Write method: quadrature.")
        return allowed[0]

    @cached_property
    def k(self) -> float:
        policy = self.question.policy
        if policy.expand.endswith("%"):
            raise TutorError("Student's t would change with the answer. Write expand: 2, or expand: no.")
        expansion = expansion_of(self.model, policy)
        return expansion.k if expansion else 1.0

    @cached_property
    def target(self) -> Measurement:
        policy, unit = self.question.policy, self.model.unit
        target = interpret(self.typed_target, decimal=policy.decimal, counts=policy.counts, alone=True).only()
        fits = target.units.is_percent or (
            target.units.dimension == unit.dimension and (target.units or unit.is_optional)
        )
        if target.value <= 0 or target.uncertainty_digits is not None or not fits:
            amount = "" if self.model.percent_only else f", or an amount like {unit.after('0.02')}"
            raise TutorError(f"target: {quote(self.typed_target)} should be a percentage like 0.5%{amount}.")
        return target

    @property
    def is_relative(self) -> bool:
        """Of a result that is itself a percentage, a target in % is so many points."""
        return self.target.units.is_percent and (self.model.percent_only or not self.model.unit.is_percent)

    @cached_property
    def allowed(self) -> float:
        """The target, as a standard uncertainty."""
        model, target = self.model, self.target
        if not self.is_relative:
            return target.value * target.units.size_in(model.unit) / self.k
        if not model.value or model.zero:
            raise TutorError(
                f"A percentage of this result means nothing. Give the target in {model.unit or 'numbers'}."
            )
        return target.value / 100 * abs(model.value) / self.k

    def _with_uncertainty(self, uncertainty: float) -> Model:
        raw = self.given.raw
        typed = raw.typed and replace(raw.typed, uncertainty_digits=None, relative=False, uncertainty_unit=None)
        return self.model.with_inputs(replace(raw, uncertainty=uncertainty, typed=typed, distribution="", dof=None))

    @cached_property
    def others(self) -> Model:
        """With the input exact."""
        return self._with_uncertainty(0.0)

    @cached_property
    def probe(self) -> Model:
        """With some ± on the input, so that it has a slope."""
        return self._with_uncertainty(_PROBE * abs(self.given.value) or _PROBE)

    @cached_property
    def rest(self) -> float:
        """What the other inputs give the result."""
        return Comparison(self.others)[self.method].uncertainty or 0.0 if self.others.uncertainties else 0.0

    @property
    def slope(self) -> float:
        return abs(self.probe.slopes[self.name]) * self.given.unit.factor

    @property
    def slope_term(self) -> SlopeTerm:
        """The slope as a working shows it."""
        return slope_terms(Substitution(self.probe, self.method, self.allowed))[self.name]

    @property
    def left(self) -> float:
        """The most that the input may pass on."""
        return what_is_left(self.allowed, self.rest, self.method)

    @property
    def needed(self) -> float:
        return self.own_needed or self.left / self.slope

    def check(self) -> None:
        given = self.given
        if given.makeup and given.makeup.evidence.results:
            raise TutorError(f"{self.name} is a weighted mean, whose results set its ±. Give it as a plain value.")
        if any(self.name in pair for pair in self.model.correlations):
            raise TutorError(
                f"{self.name} is correlated, so its ± cannot be planned on its own. Remove that correlation."
            )
        if not 0 < self.slope < math.inf or not all(map(math.isfinite, self.others.contributions.values())):
            raise TutorError(f"Here the formula has no slope to work back along to {self.name}. Choose other numbers.")
        if self.method == "weakest-link" and self.probe.exponents is None:
            raise TutorError("The weakest-link rule does not apply to this formula. Write method: quadrature.")
        self.require_more_than(self.rest, f"Even with {self.name} exact, the other inputs give")

    def require_more_than(self, floor: float, because: str) -> None:
        if floor >= _NOTHING_LEFT * self.allowed:
            floor, model = floor * self.k, self.model
            size = percent(floor / abs(model.value), 3) if self.is_relative else show(floor, 3, model.unit)
            raise TutorError(
                f"The target {self.target} cannot be reached. {because} {size}. Set a target above that, or make "
                "the other uncertainties smaller."
            )


def what_is_left(whole: float, used: float, method: str) -> float:
    """NaN if nothing is."""
    if used >= whole:
        return math.nan
    if method == "quadrature":
        return math.sqrt(whole - used) * math.sqrt(whole + used)
    return whole - used if method == "max-error" else whole
