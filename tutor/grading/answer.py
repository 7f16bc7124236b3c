"""A measurement seen as an answer to one question: its numbers in the exercise's terms, and its unit judged."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from tutor.grading.typed_number import TypedNumber
from tutor.measurement.measurement import Measurement
from tutor.measurement.units import Unit
from tutor.problems.exercise import Exercise

SPREAD_ASKS = ("uncertainty", "percent", "sd", "sem")


@dataclass(frozen=True)
class Answer:
    typed: Measurement
    value: TypedNumber | None
    uncertainty: TypedNumber | None
    unit: str  # right, missing or wrong
    relative: bool = False


def _conversion(typed: Unit, exercise: Exercise) -> Unit | None:
    """The exercise's unit that `typed` can be converted to, if any."""
    for wanted in (exercise.model.unit, exercise.also_unit):
        if wanted is not None and typed.dimension == wanted.dimension:
            turns = "turn" in typed.kinds | wanted.kinds
            # Radians are a plain number, but degrees are not a percentage.
            clash = typed.is_angle != wanted.is_angle and not (typed.is_optional or wanted.is_optional or turns)
            stray = not wanted.is_angle and typed.is_angle and not typed.is_optional and not turns
            if not (clash or stray):
                return wanted
    return None


def answers(typed: Measurement, exercise: Exercise, *, unit_implied: bool = False) -> list[Answer]:
    """The ways to take a measurement, the plainest first. `unit_implied` is for forms with no box for a unit."""
    model = exercise.model
    alone = typed.uncertainty_digits is None
    if exercise.ask == "percent" and alone and (not typed.units or typed.units.is_percent):
        whole = abs(model.value)
        found = [_alone(typed, whole / 100, "right" if typed.units or unit_implied else "missing", relative=True)]
        return found if typed.units else [*found, _alone(typed, whole, "right", relative=True)]
    found = []
    wanted = _conversion(typed.units, exercise)
    if not typed.units and not model.unit.is_optional:
        found.append(_answer(typed, exercise, 1.0, 0.0, "right" if unit_implied else "missing"))
        wanted = wanted if "ratio" in model.unit.kinds else None
    if wanted is not None:
        shift = 0.0 if model.difference else (typed.units.offset - wanted.offset) / wanted.factor
        found.append(_answer(typed, exercise, typed.units.size_in(wanted), shift, "right"))
    if alone and typed.units.is_percent and exercise.ask in SPREAD_ASKS and model.value:
        found.append(_alone(typed, abs(model.value) / 100, "right", relative=True))
    return found or [_answer(typed, exercise, 1.0, 0.0, "wrong")]


def _alone(typed: Measurement, scale: float, unit: str, *, relative: bool = False) -> Answer:
    return Answer(typed, None, TypedNumber(abs(typed.digits), scale, 0.0, typed.pointed[0]), unit, relative)


def _answer(typed: Measurement, exercise: Exercise, scale: float, shift: float, unit: str) -> Answer:
    if typed.uncertainty_digits is None and exercise.ask in SPREAD_ASKS:
        return _alone(typed, scale, unit)
    value = TypedNumber(typed.digits, scale, shift, typed.pointed[0])
    if typed.uncertainty_digits is None:
        return Answer(typed, value, None, unit)
    if typed.relative:
        scale *= abs(typed.value) / 100
    elif typed.uncertainty_unit:
        scale *= typed.uncertainty_unit.size_in(typed.units)
    digits = typed.uncertainty_digits if scale else Decimal(0)
    spread = TypedNumber(digits, scale or 1.0, 0.0, typed.pointed[1])
    return Answer(
        typed, value, spread, "right" if typed.relative and exercise.ask in SPREAD_ASKS else unit, typed.relative
    )
