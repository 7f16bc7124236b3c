"""What to say of an answer's unit and its rounding."""

from __future__ import annotations

from tutor.grading.marks import Marked
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.formatting import show_decimal
from tutor.problems.kind import Shape


def unit_feedback(marked: Marked) -> str:
    unit = "%" if marked.key.shape is Shape.SHARE else marked.key.unit.text
    if marked.answer.unit == "missing":
        return f"The unit is missing; the numbers were marked as if in {unit}."
    if marked.answer.unit == "wrong":
        wanted = f"the numbers were marked as if in {unit}" if unit else "this result is a plain number"
        return f"{marked.answer.typed.units} is the wrong kind of unit: {wanted}."
    return ""


def presentation_feedback(marked: Marked) -> str:
    typed, flaw = marked.answer.uncertainty, marked.flaw
    # A student still looking for the uncertainty has been asked for it unrounded.
    if typed is None or not typed.digits or not marked.marks["uncertainty"]:
        return "The rounding also needs attention once the number is right." if flaw == "place" else ""
    if flaw == "figures":
        return _round_it(marked, typed)
    return "Make the value end at the same decimal place as the uncertainty." if flaw == "place" else ""


def _round_it(marked: Marked, typed: TypedNumber) -> str:
    sign = "%" if marked.answer.relative else ""
    ending = ", and end the value at the same place" if marked.key.shape.has_value else ""
    return f"Round the uncertainty, {show_decimal(typed.digits)}{sign}, to {marked.key.policy.rounding.advice}{ending}."
