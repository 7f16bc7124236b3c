"""The presentation mark: the uncertainty has the figures that the rule allows, and the value ends at the same place."""

from __future__ import annotations

import math
from typing import Literal

from tutor.grading.answer import Answer
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import decimal_of
from tutor.problems.kind import Shape

Flaw = Literal["missing", "figures", "place", "form"]

_SHARE_FIGURES = {2, 3}  # percentages are passed on to further working, as in 17.5%
_MOST_FIGURES = 20  # the rule `any` allows thousands, which need not all be tried
_SAME_POWER = 1e-9  # how near a power of ten the ratio of two units must be to count as one
_LARGEST = 1e300


def presentation_flaw(answer: Answer, key: Key) -> Flaw | None:
    value, uncertainty = answer.value, answer.uncertainty
    if uncertainty is None or not uncertainty.digits:
        return "missing" if key.uncertainty else None
    allowed = _allowed_figures(uncertainty, key)
    ends = [place for place in uncertainty.places if uncertainty.digits.adjusted() - place + 1 in allowed]
    if not ends or answer.typed.arithmetic[value is not None]:  # arithmetic is unrounded, whatever the rule
        return "figures"
    if value is None or not key.shape.has_value:
        return None
    power = None if answer.relative else _power_between(uncertainty, value, answer.typed.to_footing)
    ends = _ends_in_any_unit(value, uncertainty, key, allowed) if power is None else [end + power for end in ends]
    return "place" if set(ends).isdisjoint(value.places) else _flaw_of_form(answer.typed, key)


def _flaw_of_form(typed: Measurement, key: Key) -> Flaw | None:
    """The form taught is an amount, in the value's unit and under its power of ten."""
    return "form" if key.strict_form and (typed.relative or typed.uncertainty_unit or typed.two_powers) else None


def _allowed_figures(uncertainty: TypedNumber, key: Key) -> set[int]:
    """The rule may be applied before rounding or after: 0.096 can be 0.1 or 0.10."""
    rounding = key.policy.rounding
    if key.strict_form and rounding.carries_up(uncertainty.digits):
        return set()
    allowed = set(rounding.allowed(uncertainty.digits))
    if key.uncertainty and uncertainty.covers(key.uncertainty, key.policy.tolerance, up=rounding.up):
        allowed |= set(rounding.allowed(uncertainty.in_typed_unit(key.uncertainty)))
    return allowed | _SHARE_FIGURES if key.shape is Shape.SHARE else allowed


def _power_between(uncertainty: TypedNumber, value: TypedNumber, to_footing: float) -> int | None:
    """The power of ten between the two numbers' units, if there is one."""
    ratio = uncertainty.scale / to_footing / value.scale
    power = math.log10(ratio) if 0 < ratio < math.inf else 0.0
    return round(power) if abs(power - round(power)) < _SAME_POWER else None


def _ends_in_any_unit(value: TypedNumber, uncertainty: TypedNumber, key: Key, allowed: set[int]) -> list[int]:
    """In percent or an unrelated unit, the value may end at any figure that the uncertainty could keep."""
    size = min(uncertainty.number / value.scale, _LARGEST)
    first = decimal_of(size).adjusted()
    ends = [decimal_of(size, 1).adjusted(), *(first - count + 1 for count in {1, 2} | allowed if count < _MOST_FIGURES)]
    if key.uncertainty and uncertainty.covers(key.uncertainty, key.policy.tolerance):
        ends.append(decimal_of(key.uncertainty / value.scale).adjusted())
    return ends
