"""What to say of an answer's unit and its rounding."""

from __future__ import annotations

from tutor.grading.marks import Marked
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.formatting import show_decimal
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import figures, last_place
from tutor.problems.kind import Shape


def unit_feedback(marked: Marked) -> str:
    is_share = marked.key.shape is Shape.SHARE
    if is_share and not marked.answer.relative:
        return ""  # an amount earns nothing here, whatever its unit
    unit = "%" if is_share else marked.key.unit.text
    if marked.key.is_fraction and marked.answer.unit in ("wrong", "missing"):
        return "A fraction has no unit: those of the uncertainty and the value cancel."
    if marked.answer.unit == "percentage":
        return "But you gave it as a percentage. The question asks for a fraction, so do not multiply by 100."
    if marked.answer.unit == "missing" and marked.answer.relative and marked.key.unit.is_percent:
        return "Your % was taken as a share of the value, which leaves the value no unit. Write it like (63 ± 4)%."
    if marked.answer.unit == "missing":
        return f"The unit is missing; the numbers were marked as if in {unit}."
    if marked.answer.unit == "fraction":
        return "Your number was marked as a fraction. The question asks for a percentage, so multiply by 100."
    if marked.answer.unit == "wrong":
        wanted = f"the numbers were marked as if in {unit}" if unit else "this result is a plain number"
        return f"{marked.answer.typed.units} is the wrong kind of unit: {wanted}."
    return ""


def presentation_feedback(marked: Marked) -> str:
    typed, flaw = marked.answer.uncertainty, marked.flaw
    # A student still looking for the uncertainty has been asked for it unrounded.
    if typed is None or not typed.digits or not marked.marks["uncertainty"]:
        costs_a_mark = flaw == "place" and marked.earns_anything
        return "The two numbers should also end at the same place." if costs_a_mark else ""
    if flaw == "figures":
        return _round_it(marked, typed)
    if flaw == "form":
        return _put_in_one_form(marked.answer.typed)
    return _end_together(marked.answer.typed, typed) if flaw == "place" else ""


def _put_in_one_form(typed: Measurement) -> str:
    if typed.relative:
        return "Give the uncertainty as an amount, not a percentage, so that the value can end at the same place."
    if typed.uncertainty_unit:
        return "Give the value and the uncertainty in the same unit."
    return "Put both numbers under one power of ten, as in (6.4 ± 0.3)e-5."


def _end_together(typed: Measurement, uncertainty: TypedNumber) -> str:
    """Zeros that only hold places make two numbers look as if they end together."""
    advice = "Make the value end at the same decimal place as the uncertainty."
    is_padded = last_place(typed.digits) == last_place(uncertainty.digits) == 0 and not typed.relative
    return (
        f"{advice} A zero that only holds a place does not count."
        if is_padded and not typed.uncertainty_unit
        else advice
    )


def _round_it(marked: Marked, typed: TypedNumber) -> str:
    sign = "%" if marked.answer.relative else ""
    ending = ", and end the value at the same place" if marked.key.shape.has_value else ""
    if marked.answer.typed.arithmetic[marked.answer.value is not None]:
        return f"Work the uncertainty out and round it to {marked.key.policy.rounding_advice}{ending}."
    rounding, shown = marked.key.policy.rounding, f"{show_decimal(typed.digits)}{sign}"
    if figures(typed.digits) < min(rounding.allowed(typed.digits)):
        return f"The uncertainty, {shown}, has too few figures. Give it {marked.key.policy.rounding_advice}{ending}."
    return f"Round the uncertainty, {shown}, to {marked.key.policy.rounding_advice}{ending}."
