"""A measurement seen as an answer to one question: its numbers in the key's terms, and its unit judged."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.measurement import Measurement
from tutor.measurement.units import Unit, turns_exchanged
from tutor.problems.kind import Shape
from tutor.propagation.formula.percentages import without_hundred

UnitVerdict = Literal["right", "missing", "wrong", "fraction", "percentage"]  # the last two, each for the other


@dataclass(frozen=True)
class Answer:
    typed: Measurement
    value: TypedNumber | None
    uncertainty: TypedNumber | None
    unit: UnitVerdict
    relative: bool = False
    share_of: float = 0.0  # for a percentage given alone: the value that made it an amount


def answers(typed: Measurement, key: Key, *, unit_implied: bool) -> list[Answer]:
    """The ways to take a measurement, the plainest first. `unit_implied` is for forms with no box for a unit."""
    # A question that wants the uncertainty alone names its unit, or asks for a percentage.
    alone = typed.uncertainty_digits is None and key.shape.is_lone_uncertainty
    bare: UnitVerdict = "right" if unit_implied or alone else "missing"
    if alone and key.is_fraction and typed.units.kinds <= {"ratio"}:
        return _fractions(typed, key)
    if alone and key.shape is Shape.SHARE and not typed.units:
        return [_share(typed, key, 100, "right"), _share(typed, key, 1, "fraction")]
    shares = [_share(typed, key, 100, "right")] if _is_a_percentage(typed, key) else []
    if shares and key.shape is Shape.SHARE:
        return shares
    if alone and key.is_fraction:
        return [*_amounts(typed, key, bare), _share(typed, key, 1, "wrong")]
    if alone and key.shape is Shape.SHARE:
        return _amounts(typed, key, bare) or [_share(typed, key, 100, "wrong")]
    return _amounts(typed, key, bare) + shares or [_amount(typed, key, 1.0, 0.0, "wrong")]


def _fractions(typed: Measurement, key: Key) -> list[Answer]:
    """With its sign, 1.2% is the same number as 0.012. A bare 1.2 is not."""
    as_typed = _share(typed, key, 1 / typed.units.factor, "right")
    return [as_typed] if typed.units else [as_typed, _share(typed, key, 100, "percentage")]


def _is_a_percentage(typed: Measurement, key: Key) -> bool:
    alone = typed.uncertainty_digits is None and key.shape.is_lone_uncertainty
    return alone and typed.units.is_percent and bool(key.value)


def _share(typed: Measurement, key: Key, out_of: float, unit: UnitVerdict) -> Answer:
    return replace(_lone_uncertainty(typed, abs(key.value) / out_of, unit), relative=True, share_of=abs(key.value))


def _lone_uncertainty(typed: Measurement, scale: float, unit: UnitVerdict) -> Answer:
    return Answer(typed, None, TypedNumber(abs(typed.digits), scale * typed.to_footing, 0.0, typed.pointed[0]), unit)


def _amounts(typed: Measurement, key: Key, bare: UnitVerdict) -> list[Answer]:
    if typed.units or key.unit.is_optional:
        return _converted(typed, key)
    # A bare 0.63 may also be 63%.
    return [_amount(typed, key, 1.0, 0.0, bare), *(_converted(typed, key) if "ratio" in key.unit.kinds else [])]


def _converted(typed: Measurement, key: Key) -> list[Answer]:
    """Empty if the unit is of the wrong kind."""
    if typed.units.is_percent and not key.unit and without_hundred(key.model.tree):
        return [_amount(typed, key, 1.0, 0.0, "right")]  # the formula has made the percentage already
    for wanted in (key.unit, key.question.also_unit):
        if wanted is not None and _converts(typed.units, wanted):
            shift = 0.0 if key.model.difference else (typed.units.offset - wanted.offset) / wanted.factor
            sizes = [typed.units.size_in(wanted)]
            if key.policy.first_edition and turns_exchanged(typed.units.winding, wanted.winding):
                sizes.append(typed.units.factor / wanted.factor)  # its hand-outs may ask for 2πf in Hz
            return [_amount(typed, key, size, shift, "right") for size in sizes]
    return []


def _converts(typed: Unit, wanted: Unit) -> bool:
    if typed.dimension != wanted.dimension:
        return False
    if typed.is_angle == wanted.is_angle or "turn" in typed.kinds | wanted.kinds:
        return True
    # Radians are a plain number, but degrees are not a percentage.
    return typed.is_optional or (wanted.is_angle and wanted.is_optional)


def _amount(typed: Measurement, key: Key, scale: float, shift: float, unit: UnitVerdict) -> Answer:
    # With no unit after it, the point of "100." may be a full stop.
    is_dotted = typed.dotted and bool(typed.units) and key.figures is not None
    value = TypedNumber(typed.digits, scale, shift, typed.pointed[0] or is_dotted)
    if typed.uncertainty_digits is None:
        return (
            _lone_uncertainty(typed, scale, unit) if key.shape.is_lone_uncertainty else Answer(typed, value, None, unit)
        )
    if typed.relative:
        scale *= abs(typed.value) / 100
        unit = "right" if key.shape.is_lone_uncertainty else unit
    elif typed.uncertainty_unit:
        scale *= typed.uncertainty_unit.size_in(typed.units)
    scale *= typed.to_footing
    uncertainty = TypedNumber(typed.uncertainty_digits if scale else Decimal(0), scale or 1.0, 0.0, typed.pointed[1])
    return Answer(typed, value, uncertainty, unit, typed.relative)
