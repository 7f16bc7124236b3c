"""Rounding a given result for a report: the uncertainty, and then the value."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal

from tutor.grading.typed_number import TypedNumber
from tutor.measurement.formatting import show_decimal
from tutor.measurement.rounding import cut_at_place, decimal_of, figures, last_place, round_to_figures, round_to_place
from tutor.problems.exercise import Question
from tutor.teaching.calculation.figures import Figure, typed_figure
from tutor.teaching.calculation.of_question import calculation_of
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.step import Step, StepResult

_SLIP = ("rounding-slip",)
_SENSIBLE = 3  # figures, where the rule leaves the number open
_CLEAN = 12  # figures; past these a float is binary noise


def rounding_steps(question: Question) -> list[Step]:
    """Where the rule allows two roundings both are right, and the working goes on with the usual one."""
    calculation, rounding, model = calculation_of(question), question.policy.rounding, question.model
    size = calculation.reported.value
    if not size:
        return []
    value, usual = rounding.pair(model.value, size)
    exact = decimal_of(size, _CLEAN)
    others = [round_to_figures(exact, count, up=rounding.up) for count in rounding.allowed(usual)[:_SENSIBLE]]
    allowed = [usual, *(other for other in others if figures(other) != figures(usual))]
    values = [value, *(round_to_place(decimal_of(model.value, _CLEAN + 3), last_place(u)) for u in allowed[1:])]
    return [_uncertainty(question, calculation.reported, allowed), _value(question, calculation.value, values, usual)]


def _uncertainty(question: Question, given: Figure, allowed: list[Decimal]) -> Step:
    usual, *others = (typed_figure(number, given.unit).text for number in allowed)
    hints = (
        f"Count figures from the first digit that is not zero. Here that is the {given.digits.as_tuple().digits[0]}.",
        f"Keep {question.policy.rounding_advice}. {_last_digit(up=question.policy.rounding.up)}",
    )
    also = f" ({others[0]} would also do)" if others else ""
    judge = _judge(question, given, allowed, is_value=False, place=f"Keep {question.policy.rounding_advice}.")
    asks = f"Round the uncertainty first. What does {given.text} become?"
    return Step(asks, hints, f"{given.text} becomes {usual}{also}.", usual, judge, is_crux=True)


def _last_digit(*, up: bool) -> str:
    if up:
        return "If anything but zeros is dropped, raise the last digit kept."
    return "If the first digit dropped is 5 or more, raise the last one kept."


def _value(question: Question, given: Figure, allowed: list[Decimal], uncertainty: Decimal) -> Step:
    rounded, place = typed_figure(allowed[0], given.unit).text, Decimal(1).scaleb(last_place(uncertainty))
    ends = f"{given.unit.after(show_decimal(uncertainty))} ends at the place worth {show_decimal(place)}"
    hints = (
        "Digits beyond the uncertainty's last one mean nothing.",
        f"{ends}, so round to the nearest {show_decimal(place)}. Keep a zero if it falls there.",
    )
    judge = _judge(question, given, allowed, is_value=True, place="End it at the same place as the uncertainty.")
    asks = f"End the value at the same place as the uncertainty. What does {given.text} become?"
    return Step(asks, hints, f"{given.text} becomes {rounded}.", rounded, judge)


def _judge(
    question: Question, given: Figure, allowed: list[Decimal], *, is_value: bool, place: str
) -> Callable[[str], StepResult]:
    reader = NumberJudge(question, given.value, given.unit, beside=0.0 if is_value else None)

    def judge(text: str) -> StepResult:
        numbers = reader.typed(text)
        if any(_is_written_as(typed, right) for typed in numbers for right in allowed):
            return StepResult(True)
        return _what_went_wrong(numbers[0], given, allowed, place, up=question.policy.rounding.up and not is_value)

    return judge


def _is_written_as(typed: TypedNumber, right: Decimal) -> bool:
    """The same number, ending at the same place."""
    step = decimal_of(float(Decimal(1).scaleb(last_place(right))) / typed.scale, _CLEAN)
    return typed.digits == typed.in_typed_unit(float(right)) and step.adjusted() in typed.places


def _what_went_wrong(typed: TypedNumber, given: Figure, allowed: list[Decimal], place: str, *, up: bool) -> StepResult:
    exact = decimal_of(given.value, _CLEAN)
    if any(typed.digits == typed.in_typed_unit(float(right)) for right in allowed):
        return StepResult(False, f"The size is right, but a final zero counts as a figure. {place}", _SLIP)
    cut = (cut_at_place(exact, last_place(right)) for right in allowed)
    if any(typed.digits == typed.in_typed_unit(float(number)) for number in cut):
        return StepResult(False, f"That only cuts the digits off. {_last_digit(up=up)}", _SLIP)
    last = typed.places[-1 if typed.digits else 0]  # a zero could be meant to end anywhere
    if typed.is_rounding_of(given.value) and typed.is_nearest(typed.in_typed_unit(given.value), last):
        too = "many" if 10.0**last * typed.scale < 10.0 ** last_place(allowed[0]) else "few"
        return StepResult(False, f"That keeps too {too} figures. {place}", _SLIP)
    return StepResult(False, f"That is not {given.text} rounded. {place} {_last_digit(up=up)}")
