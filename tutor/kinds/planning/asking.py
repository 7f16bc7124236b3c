"""What `needed` and `repeats` share: their keys in a set, their wording of the target, and their slips."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, ClassVar

from tutor.errors import TutorError, listed
from tutor.grading.diagnosis.procedure import CLASSIC, POINTED, Slip
from tutor.kinds.planning.plan import Plan, what_is_left
from tutor.measurement.typed_text import normalised
from tutor.problems.exercise import Question
from tutor.problems.kind import Kind, NumericKind, Setting
from tutor.propagation.formula.printing import symbol
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.rule_formulas import is_fractional, is_unnamed, result_name

_TELLING = 0.02  # a slip that changes the ± by less than this share is no evidence of itself
_DRIFT = 0.15  # how far fresh numbers may move the share of the target that is left for the input
SLIPS_IN_PLANNING = {
    **dict.fromkeys(("input-ignored", "other-method", "exponent-dropped", "relative-as-absolute"), ""),
    **dict.fromkeys(("factor-misapplied", "degrees-not-converted"), ""),
    "target-misused": "Worked back wrongly from a target",
}


@dataclass(frozen=True)
class AskToPlan(NumericKind):
    of: str = ""
    target: str = ""
    own_needed: float = 0.0

    settings: ClassVar = {
        "of": Setting("For 'needed' and 'repeats': the input to plan for.", normalised),
        "target": Setting("For 'needed' and 'repeats': the result's uncertainty to reach, like 0.5% or 0.02 m.", str),
    }
    skill = "planning"
    names_inputs = takes_percentages = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        if "target" not in settings:
            raise TutorError(f"'{self.name}' needs a target. Add a line like target: 0.5%, or target: 0.02 m.")
        return replace(self, **settings)

    def check(self, question: Question) -> None:
        if self.target:  # a missing one has been reported
            plan_of(question).check()

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        """The other inputs matter about as much as before, and leave no sliver that rounding would swamp."""
        self.check(fresh)
        old, new = (plan.left / plan.allowed for plan in map(plan_of, (written, fresh)))
        return abs(new / old - 1) <= _DRIFT


@lru_cache(maxsize=256)
def plan_of(question: Question) -> Plan:
    kind, names = question.kind, list(question.model.inputs)
    assert isinstance(kind, AskToPlan)
    if not kind.of and len(names) > 1:
        raise TutorError(f"Say which input '{kind.name}' is about. Add a line of: {listed(names, 'or')}.")
    return Plan(question, kind.of or "".join(names), kind.target, kind.own_needed)


def the_goal(plan: Plan) -> str:
    """Like: the uncertainty of g to be at most 0.5% of its value, by quadrature."""
    model = plan.model
    result = "the result" if is_unnamed(model) else symbol(result_name(model))
    size = f"{plan.target} of its value" if plan.is_relative else str(plan.target)
    if plan.target.units.is_percent and not plan.is_relative:
        size = f"{plan.target.digits:f} percentage points"
    expanded = f", expanded with k = {plan.k:g}," if plan.k != 1 else ""
    by = f", by {METHODS[plan.method].title}" if model.tree.children else ""
    others = " The other inputs stay as they are." if plan.others.uncertainties else ""
    return f"the uncertainty of {result}{expanded} to be at most {size}{by}.{others}"


def wrong_needs(plan: Plan) -> Iterator[tuple[str, Slip]]:
    """Each slip in working back, with its mistake's id and the ± that it gives the input."""
    powers = is_fractional(plan.probe) and plan.probe.exponents
    undoing = _in_undoing_a_power(plan, abs(powers[plan.name])) if powers else _in_undoing_a_slope(plan)
    for name, did, nudge, needed, weight in (*_in_sharing(plan), *undoing):
        if 0 < needed < math.inf and not math.isclose(needed, plan.needed, rel_tol=_TELLING):
            yield name, Slip(did, nudge, plan.name, uncertainty=needed, weight=weight)


_Wrong = tuple[str, str, str, float, float]


def _in_sharing(plan: Plan) -> Iterator[_Wrong]:
    allowed, rest, slope = plan.allowed, plan.rest, plan.slope
    if plan.k != 1:
        nudge = "The target has k in it. What standard uncertainty does it allow?"
        needed = what_is_left(allowed * plan.k, rest, plan.method) / slope
        yield "factor-misapplied", "leaving out the factor k", nudge, needed, POINTED
    if not rest:
        return
    nudge = "The other inputs use up part of the target. How much do they leave?"
    yield "input-ignored", "giving {x} the whole of the target", nudge, allowed / slope, POINTED
    if plan.method == "quadrature":
        did, nudge = "subtracting the other inputs' part outright", "In quadrature it is the squares that add up."
        yield "other-method", did, nudge, (allowed - rest) / slope, POINTED
        did, nudge = "adding the other inputs' part to the target", "The target is the total, so take their part away."
        yield "target-misused", did, nudge, math.hypot(allowed, rest) / slope, CLASSIC
    elif plan.method == "max-error":
        did, nudge = "subtracting in quadrature", "This question wants the worst case, in which the terms simply add."
        yield "other-method", did, nudge, what_is_left(allowed, rest, "quadrature") / slope, POINTED


def _in_undoing_a_power(plan: Plan, power: float) -> Iterator[_Wrong]:
    needed, nudge = plan.needed, "What does its power do to the fractional uncertainty of {x}?"
    yield "exponent-dropped", "leaving out the power of {x}", nudge, needed * power, POINTED
    yield "target-misused", "multiplying by the power of {x}", nudge, needed * power * power, CLASSIC
    if not plan.model.percent_only and not plan.given.unit.offset:
        share, nudge = needed / abs(plan.given.value), "That would be a share of {x}. How much is that share?"
        yield "relative-as-absolute", "stopping at the fractional uncertainty", nudge, share, CLASSIC
        yield "relative-as-absolute", "stopping at the percentage", nudge, 100 * share, CLASSIC


def _in_undoing_a_slope(plan: Plan) -> Iterator[_Wrong]:
    """The slope is as a student finds it, for each radian or for the unit that goes into the formula."""
    term, unit = plan.slope_term, plan.given.unit
    nudge = "How far does the result move for a given change in {x}?"
    left = plan.left * (plan.model.unit.size_in(unit) if plan.model.unit.dimension == unit.dimension else 1)
    yield "target-misused", "stopping at what {x} may pass on to the result", nudge, left, POINTED
    yield "target-misused", "multiplying by the slope", nudge, plan.needed * term.slope.value**2, CLASSIC
    if unit.text == "°" and term.uncertainty.unit.text == "rad":
        nudge = "A slope is for each radian, so the ± that comes of it is in radians."
        yield "degrees-not-converted", "leaving the ± in radians", nudge, math.radians(plan.needed), POINTED
