"""The right answer to a question that is answered with numbers, and how close is close enough."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tutor.frozen import cached_property
from tutor.grading.by_eye import has_something_drawn, uncertainties_by_eye, values_by_eye
from tutor.grading.figures.figure_key import FigureKey
from tutor.measurement.rounding import decimal_of
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.problems.policy import Policy
from tutor.problems.propagated import Propagated
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.methods import METHODS
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.poles import nearest_zero

_CHANCE = 2.5  # standard errors allowed to a student's own simulation
_FIRST_EDITIONS_POLE = 5.5  # with a denominator this near zero, its key was half the central 68% interval
_MOST_CHANCE = 0.9  # however few the trials, the window must stay above zero


class UncertaintyTarget(NamedTuple):
    method: str
    uncertainty: float
    tolerance: Decimal


class ValueTarget(NamedTuple):
    value: float
    uncertainty: float  # which says how close is close enough
    slack: float = 0.0  # any further allowance


@dataclass(frozen=True, eq=False)
class Key:
    """A kind starts from `propagated_key`, and replaces what differs."""

    question: Question
    model: Model  # what mistakes are run on
    value: float
    uncertainty: float
    unit: Unit
    tolerance: Decimal  # on the uncertainty
    weights: Mapping[str, float]
    noun: str = ""  # what feedback calls the one number asked for
    unit_named: bool = False  # the question says "in ms", so a bare number is in that unit
    rule: str = ""  # the uncertainty is this statistic of readings or the like, and no method's result
    copied: bool = False  # the question gives both numbers: only their rounding counts, and nothing carries forward
    strict_form: bool = False  # both numbers must be in one unit, under one power of ten
    slack: float = 0.0  # the share by which rounded working may move a value that has no uncertainty to go by
    other_values: tuple[float, ...] = ()  # for a number: those that are as right as `value`
    other_uncertainties: tuple[float, ...] = ()  # with a `rule`: those that are right too, exactly as they are
    out_of: int = 100  # for a share: 100 if it is asked for as a percentage, and 1 as a fraction
    figures: FigureKey | None = None  # the number is marked by its significant figures
    advice: str = ""  # for a wrong number that no slip explains

    @cached_property
    def policy(self) -> Policy:
        return self.question.policy

    @cached_property
    def shape(self) -> Shape:
        return self.question.shape

    @property
    def is_fraction(self) -> bool:
        return self.out_of == 1

    @cached_property
    def propagated(self) -> Propagated:
        return self.question.propagated

    def targets(self, method: str) -> list[UncertaintyTarget]:
        """Min-max has two: half the range, and max − f."""
        propagated, is_simulated = self.propagated, method == "monte-carlo"
        estimate = propagated.comparison[method]
        if estimate.uncertainty is None:
            return []
        tolerance = self.tolerance + self._chance() if is_simulated else self.tolerance
        factors = propagated.expansion.factors if propagated.expansion else [1.0]
        targets = [UncertaintyTarget(method, k * estimate.uncertainty, tolerance) for k in factors]
        if estimate.high is not None and estimate.high > self.value:
            targets.append(UncertaintyTarget(method, factors[0] * (estimate.high - self.value), tolerance))
        if is_simulated and (half_width := self._first_editions_half_width()):
            targets.append(UncertaintyTarget(method, half_width, tolerance))
        if self._is_drawn and (window := uncertainties_by_eye(self.question, adds=method in ("max-error", "min-max"))):
            low, high = window
            share = decimal_of((high - low) / (high + low), 3)
            targets.append(UncertaintyTarget(method, estimate.uncertainty * (low + high) / 2, tolerance + share))
        return targets

    @cached_property
    def _is_drawn(self) -> bool:
        return self.question.solved is not None and has_something_drawn(self.question)

    def _by_eye(self) -> list[ValueTarget]:
        window = values_by_eye(self.question) if self._is_drawn and self.value == self.model.value else None
        if not window:
            return []
        # The ends are there so that they may be rounded.
        ends = [ValueTarget(end, self.uncertainty) for end in window]
        return [ValueTarget(sum(window) / 2, self.uncertainty, (window[1] - window[0]) / 2), *ends]

    def _first_editions_half_width(self) -> float | None:
        simulation = self.propagated.comparison.simulation
        if not self.policy.first_edition or simulation.central_share or simulation.outcomes is None:
            return None
        near = nearest_zero(simulation.sampler) < _FIRST_EDITIONS_POLE
        return simulation.outcomes.half_width(ONE_SIGMA) if near else None

    def _chance(self) -> Decimal:
        """The share by which a student's own simulation may be off."""
        trials = self.question.trials
        if not (trials and (uncertainty := self.propagated.by("monte-carlo"))):
            return Decimal(0)
        error = self.propagated.comparison.simulation.error(trials) or 0.0
        return decimal_of(min(_CHANCE * error / uncertainty, _MOST_CHANCE), 3)

    @cached_property
    def every_method(self) -> list[UncertaintyTarget]:
        return [] if self.rule else [target for method in METHODS for target in self.targets(method)]

    @cached_property
    def accepted(self) -> list[UncertaintyTarget]:
        if self.rule:
            others = (UncertaintyTarget("", other, Decimal(0)) for other in self.other_uncertainties)
            return [UncertaintyTarget("", self.uncertainty, self.tolerance), *others]
        return [target for method in self.propagated.methods for target in self.targets(method)]

    def values(self, used: Sequence[str] = ()) -> Iterator[ValueTarget]:
        """The right values. Under `any`, a midpoint or a simulated mean goes only with a method that was `used`."""
        if self.shape is Shape.NUMBER:
            for value in (self.value, *self.other_values):
                yield ValueTarget(value, self.uncertainty, self.slack * abs(value))
        else:
            for method in [self.propagated.method, *used] if self.policy.any_method else self.propagated.methods:
                yield from self._values_by(method)
        yield from self._by_eye()

    def _values_by(self, method: str) -> Iterator[ValueTarget]:
        comparison, uncertainty = self.propagated.comparison, self.propagated.by(method)
        low, high = comparison[method].low, comparison[method].high
        yield ValueTarget(self.value, uncertainty)
        if low is not None and high is not None:
            yield ValueTarget((low + high) / 2, uncertainty)
        if method == "monte-carlo" and (outcomes := comparison.simulation.outcomes):
            trials = self.question.trials
            chance = _CHANCE * uncertainty / math.sqrt(trials) if trials else 0.0
            yield ValueTarget(outcomes.mean, uncertainty, chance)
            yield ValueTarget(outcomes.quantile(0.5), uncertainty, chance)


def propagated_key(question: Question) -> Key:
    """The formula's value, and its uncertainty by the method asked for."""
    model, policy = question.model, question.policy
    return Key(
        question, model, model.value, question.propagated.uncertainty, model.unit, policy.tolerance, policy.weights
    )


def numeric_kind(question: Question) -> NumericKind:
    assert isinstance(question.kind, NumericKind), f"{question.id} is not answered with a number"
    return question.kind


@lru_cache(maxsize=256)
def key_for(question: Question) -> Key:
    return numeric_kind(question).key(question)
