"""Whether a result agrees with an accepted value."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from tutor.errors import TutorError, quote
from tutor.measurement.interpretation import interpret
from tutor.measurement.rounding import decimal_of
from tutor.propagation.comparison import Comparison
from tutor.propagation.divergence.tangent import hard_limits, lopsided
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS
from tutor.propagation.expanded import expanded
from tutor.propagation.inputs.distributions import COVERAGES, Z95
from tutor.propagation.model import Model

_WIDER = 1.05  # a 95% range that passes the rule's by less than this is the same range
_CLEAN_FIGURES = 10  # so that binary noise cannot part ranges that just touch

# What sets the difference that is allowed: the course's rule; a 95% range, where few data or a ± that is no true
# limit make that the wider; or the simulation, where the results are lopsided or the slopes give nothing.
AllowedBy = Literal["rule", "interval", "simulation"]


@dataclass(frozen=True)
class Accepted:
    """In the result's unit. Its ± means what the inputs' do."""

    value: float
    uncertainty: float
    text: str  # as it was given


@dataclass(frozen=True)
class Discrepancy:
    accepted: Accepted
    difference: float  # the result less the accepted value
    percent: float | None  # of the accepted value; None where that is zero, or on a scale with an arbitrary zero
    method: str
    own: float  # the result's ±; by min-max, on the accepted value's side
    combined: float  # with the accepted value's
    ratio: float | None  # |difference|/combined
    allowed: float  # the largest difference that counts as agreement
    allowed_by: AllowedBy
    agrees: bool | None  # None with no uncertainty to judge by

    def to_dict(self) -> dict[str, Any]:
        data = asdict(self)
        return {**data.pop("accepted"), **data}


def agreement_limit(coverage: str, *, worst_case: bool) -> float:
    """Two standard uncertainties, or one ± that is already a bound."""
    return 1.0 if worst_case or coverage != "standard" else 2.0


def is_within(difference: float, allowed: float) -> bool:
    return decimal_of(abs(difference), _CLEAN_FIGURES) <= decimal_of(allowed, _CLEAN_FIGURES)


def read_accepted(given: object, model: Model, decimal: str | None = None) -> Accepted:
    """'9.81 m/s^2' or '9.812 ± 0.003 m/s^2'. A bare number is in the result's unit."""
    text = str(given)
    if model.percent_only:
        raise TutorError("With only percentages given, there is no result to compare with an accepted value.")
    try:
        typed = interpret(text, decimal=decimal if isinstance(given, str) else "point").only()
    except TutorError as error:
        raise TutorError(f"The accepted value: {error}") from None
    unit = typed.units or model.unit
    if unit.dimension != model.unit.dimension:
        raise TutorError(
            f"The accepted value {quote(text)} is in {unit}, but the result is in {model.unit or 'no unit'}."
        )
    value = unit.convert(typed.value, model.unit, difference=model.difference)
    return Accepted(value, (typed.uncertainty or 0.0) * unit.size_in(model.unit), str(replace(typed, units=unit)))


def discrepancy_from(accepted: Accepted, comparison: Comparison, method: str = "quadrature") -> Discrepancy:
    model, method = comparison.model, _usable(comparison, method)
    difference, is_worst = model.value - accepted.value, method in WORST_CASE_METHODS
    own = _towards(accepted, comparison, method)
    combined = own + accepted.uncertainty if is_worst else math.hypot(own, accepted.uncertainty)
    by_rule = agreement_limit(model.coverage, worst_case=is_worst) * combined
    allowed, allowed_by = _allowed(by_rule, accepted, comparison, method)
    has_share = accepted.value and not model.zero
    return Discrepancy(
        accepted,
        difference,
        100 * difference / abs(accepted.value) if has_share else None,
        method,
        own,
        combined,
        abs(difference) / combined if combined else None,
        allowed,
        allowed_by,
        is_within(difference, allowed) if combined else None,
    )


def _usable(comparison: Comparison, asked: str) -> str:
    """Limits are compared as limits. A method that does not apply here, or sees nothing, gives way to one that does."""
    is_worst = asked in WORST_CASE_METHODS or comparison.model.coverage == "limits"
    is_blind = comparison.model.correlations and asked in ("weakest-link", "one-at-a-time")
    methods = ["quadrature" if is_blind else asked, "quadrature", "monte-carlo"]
    if is_worst:
        methods = [asked if asked in WORST_CASE_METHODS else "min-max", "min-max", "max-error", "monte-carlo"]
    return next((name for name in methods if comparison[name].applies and comparison[name].uncertainty), methods[0])


def _towards(accepted: Accepted, comparison: Comparison, method: str) -> float:
    estimate = comparison[method]
    if estimate.low is None or estimate.high is None:
        return estimate.uncertainty or 0.0
    # At a turning point the range has no width on one side.
    return _reach((estimate.low, estimate.high), accepted, comparison.model)


def _reach(ends: tuple[float, float], accepted: Accepted, model: Model) -> float:
    return max(0.0, ends[1] - model.value if accepted.value > model.value else model.value - ends[0])


def _allowed(by_rule: float, accepted: Accepted, comparison: Comparison, method: str) -> tuple[float, AllowedBy]:
    model, is_worst = comparison.model, method in WORST_CASE_METHODS
    if not model.uncertainties or (is_worst and hard_limits(comparison)):
        return by_rule, "rule"
    theirs = accepted.uncertainty * (1 if model.coverage == "limits" else Z95 / COVERAGES[model.coverage].factor)
    outcomes, wide = comparison.simulation.outcomes, expanded(model)
    ours = wide.uncertainty if wide else Z95 * (comparison.linear or 0.0) / COVERAGES[model.coverage].factor
    if (
        outcomes
        and (not ours or lopsided(comparison) or comparison.apart("monte-carlo"))
        and model.coverage != "limits"
    ):
        # The simulation knows nothing of few data, so t widens it as it does the linear range.
        widening = max(1.0, wide.k / Z95) if wide and model.coverage == "standard" else 1.0
        simulated = math.hypot(widening * _reach(outcomes.interval(), accepted, model), theirs)
        return (by_rule, "rule") if is_worst and by_rule > simulated else (simulated, "simulation")
    interval = math.hypot(ours, theirs)
    return (interval, "interval") if interval > _WIDER * by_rule else (by_rule, "rule")
