"""The four marks. docs/marking.md gives the rules in words."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from tutor.grading.answer import SPREAD_ASKS, Answer
from tutor.grading.diagnosis.value_mistakes import ValueSlip, value_slips
from tutor.grading.key import Key, Target
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import decimal_of, round_to_place
from tutor.problems.policy import DEFAULT_WEIGHTS

# Copying the question gives the numbers, so here the rounding is what counts.
_REPORT_WEIGHTS = {"value": 0.15, "uncertainty": 0.15, "unit": 0.1, "presentation": 0.6}


@dataclass(frozen=True)
class Marked:
    answer: Answer
    marks: dict[str, bool | None]
    score: float
    matches: tuple[str, ...] = ()
    carried: bool = False  # the uncertainty is right only for the student's own wrong value
    value_slips: tuple[ValueSlip, ...] = ()
    layout: str = ""  # what is wrong with the presentation: figures or place


def mark(answer: Answer, key: Key) -> Marked:
    ask, value, spread = key.exercise.ask, answer.value, answer.uncertainty
    marks: dict[str, bool | None] = {
        "value": None,
        "uncertainty": None,
        "unit": answer.unit == "right",
        "presentation": None,
    }
    if ask in ("sd", "sem"):
        marks["uncertainty"] = spread is not None and spread.covers(key.statistic, key.policy.tolerance / 3)
        return Marked(answer, marks, _score(marks, key))
    if ask in ("value", "mean"):
        marks["value"] = value is not None and value.is_value(key.statistic, key.uncertainty)
        slips = () if marks["value"] or value is None else value_slips(value, key)
        return Marked(answer, marks, _score(marks, key), value_slips=slips)
    matches = _matches(answer, key.all_targets, key) if ask != "percent" or answer.relative else ()
    earned = [method for method in matches if method in key.methods]
    marks["uncertainty"] = bool(earned) or (spread is None and not key.uncertainty)
    carried, slips = False, ()
    if ask not in SPREAD_ASKS and value is not None:
        # Under `any`, a midpoint or a simulated mean goes only with that method's uncertainty.
        methods = [key.method, *earned] if key.policy.any_method else key.methods
        marks["value"] = _is_value(value, key, methods)
        if not marks["value"]:
            slips = value_slips(value, key)
            # A percentage of a wrong value is right only by being carried forward.
            if spread is not None and (not earned or answer.relative) and ask != "report":
                carried = _carried(value, spread, key, slips)
                marks["uncertainty"] = bool(earned) or carried
            if not value.digits and not (spread and spread.digits):
                marks["uncertainty"] = False
    layout = _layout(answer, key)
    marks["presentation"] = not layout
    return Marked(answer, marks, _score(marks, key), matches, carried, slips, layout)


def _is_value(value: TypedNumber, key: Key, methods: list[str]) -> bool:
    if key.exercise.ask == "report":
        wanted = value.own(key.model.value)
        rounded = any(
            round_to_place(wanted, place) == value.digits for place in value.places[:20] if wanted.is_finite()
        )
        return rounded and value.is_value(key.model.value, key.uncertainty)
    return any(value.is_value(*target) for target in key.values(methods))


def _matches(answer: Answer, targets: list[Target], key: Key) -> tuple[str, ...]:
    if answer.uncertainty is None:
        return ()
    spreads = [answer.uncertainty]
    if answer.relative and answer.value and answer.value.digits and key.model.value:
        # The percentage may have been worked out from the unrounded value.
        spreads.append(replace(answer.uncertainty, scale=abs(key.model.value) / 100))
    up = key.policy.rounding.up
    found = (t.method for t in targets if any(each.covers(t.uncertainty, t.tolerance, up=up) for each in spreads))
    return tuple(dict.fromkeys(found))


def _carried(value: TypedNumber, spread: TypedNumber, key: Key, slips: tuple[ValueSlip, ...]) -> bool:
    """Whether the uncertainty is right for the student's own value, so that one slip costs once."""
    if not value.digits or not spread.digits:
        return False
    model, up = key.model, key.policy.rounding.up
    if model.value and not model.zero:
        ratio = abs(value.number / model.value)
        if any(spread.covers(target.uncertainty * ratio, target.tolerance, up=up) for target in key.accepted):
            return True
    return any(spread.covers(each, key.policy.tolerance, up=up) for slip in slips for each in slip.uncertainties(key))


def _layout(answer: Answer, key: Key) -> str:
    value, spread, rounding = answer.value, answer.uncertainty, key.policy.rounding
    if spread is None:
        return "missing" if key.uncertainty else ""
    if not spread.digits:
        return "figures" if key.uncertainty else ""
    # The rule may be applied before rounding or after: 0.096 can be 0.1 or 0.10.
    allowed = set(rounding.allowed(spread.digits))
    if key.uncertainty and spread.covers(key.uncertainty, key.policy.tolerance, up=rounding.up):
        allowed |= set(rounding.allowed(spread.own(key.uncertainty)))
    if key.exercise.ask == "percent":
        allowed |= {2, 3}  # percentages are passed on to further working, as in 17.5%
    ends = [place for place in spread.places if spread.digits.adjusted() - place + 1 in allowed]
    if not ends:
        return "figures"
    if value is None or key.exercise.ask in SPREAD_ASKS:
        return ""
    step = math.log10(spread.scale / value.scale) if 0 < spread.scale / value.scale < math.inf else 0.0
    if not answer.relative and abs(step - round(step)) < 1e-9:
        ends = [place + round(step) for place in ends]
    else:
        # In percent or an unrelated unit, the value may end at any figure that the uncertainty could keep.
        first = decimal_of(spread.number / value.scale).adjusted() if math.isfinite(spread.number) else 0
        rounded = Decimal(f"{min(spread.number / value.scale, 1e300):.0e}").adjusted()
        ends = [rounded, *(first - count + 1 for count in {1, 2} | allowed if count < 20)]
        if key.uncertainty and spread.covers(key.uncertainty, key.policy.tolerance):
            ends.append(decimal_of(key.uncertainty / value.scale).adjusted())
    return "" if any(place in value.places for place in ends) else "place"


def _score(marks: dict[str, bool | None], key: Key) -> float:
    if not (marks["value"] or marks["uncertainty"]):
        return 0.0
    weights = key.policy.weights
    if key.exercise.ask == "report" and weights == DEFAULT_WEIGHTS:
        weights = _REPORT_WEIGHTS
    asked = {name: weights[name] for name, right in marks.items() if right is not None}
    total = sum(asked.values())
    return round(sum(weight for name, weight in asked.items() if marks[name]) / total, 10) if total else 1.0
