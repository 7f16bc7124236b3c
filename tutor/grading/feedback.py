"""Telling the student what was right and what to look at, without giving the answer away."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from tutor.errors import listed
from tutor.grading.authors_words import authors_words
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD, Candidate
from tutor.grading.diagnosis.matching import NamedSlip, name_uncertainty_slips, name_value_slips
from tutor.grading.diagnosis.procedure import Slip
from tutor.grading.diagnosis.wording import question_about, uncertainty_slip_text, value_slip_text
from tutor.grading.form_feedback import presentation_feedback, unit_feedback
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import Shape
from tutor.propagation.methods import METHODS

_CLOSE = 0.12  # an unexplained uncertainty this near is probably rounded working
_CLOSE_SLACKS = 3  # so is a number within this many times its slack
_ENOUGH_FIGURES = 3  # with fewer, the unrounded number would tell us more
_NO_ALLOWANCE = 1e-3  # of the value: small enough that only its rounding passes
_CARRIED = "Your uncertainty fits your own value, so it keeps its mark."
_UNDIVIDED = Slip(
    "stopping at the absolute uncertainty", "That is the absolute uncertainty. What percentage of the value is it?"
)


class Feedback:
    """The slips behind one marked answer, and the words for them."""

    def __init__(self, marked: Marked) -> None:
        self.marked, self.answer, self.key, self.marks = marked, marked.answer, marked.key, marked.marks
        self.is_all_right = False not in self.marks.values()
        value = self.answer.value
        self.value_slips = name_value_slips(value, marked.value_slips, self.key) if value else []
        named = {slip.id for slip in self.value_slips}
        self.uncertainty_slips = [slip for slip in self._uncertainty_slips() if slip.id not in named]

    def _uncertainty_slips(self) -> list[NamedSlip]:
        typed, key, relative = self.answer.uncertainty, self.key, self.answer.relative
        if typed is None or self.marks["uncertainty"] is not False:
            return []
        if key.shape is Shape.SHARE and not relative and typed.covers(key.uncertainty, key.tolerance):
            return [NamedSlip(Candidate("relative-as-absolute", key.uncertainty, _UNDIVIDED), likely=True)]
        if self.marks["value"] is not False:
            return name_uncertainty_slips(typed, key, relative=relative)
        return name_uncertainty_slips(typed, key, relative=relative, firm=False) or self._slips_in_the_share(typed)

    def _slips_in_the_share(self, typed: TypedNumber) -> list[NamedSlip]:
        """Beside a wrong value, the slip may show only in the fractional uncertainty."""
        value, key = self.answer.value, self.key
        scale = typed.scale * abs(key.value / value.number) if value and value.number else 0.0
        if not 1e-300 < scale < 1e300:
            return []
        return name_uncertainty_slips(replace(typed, scale=scale), key, relative=self.answer.relative, firm=False)

    @cached_property
    def diagnoses(self) -> tuple[Diagnosis, ...]:
        diagnoses = [_diagnosis(slip.id, slip.likely, value_slip_text(slip, self.key)) for slip in self.value_slips]
        if self.marked.carried and self.answer.uncertainty:
            sure = bool(self.value_slips) or self.answer.uncertainty.figures > 1
            diagnoses.append(_diagnosis(CARRIED_FORWARD, sure, _CARRIED))
        diagnoses += [_diagnosis(slip.id, slip.likely, self._slip_text(slip)) for slip in self.uncertainty_slips]
        return tuple(diagnoses)

    def _slip_text(self, named: NamedSlip, noun: str = "uncertainty") -> str:
        return _UNDIVIDED.nudge if named.candidate.slip is _UNDIVIDED else uncertainty_slip_text(named, self.key, noun)

    def sentences(self) -> Iterator[str]:
        if self.is_all_right:
            yield self._by_which_method()
            return
        yield self._what_is_right()
        if self.marks["value"] is False:
            yield from [value_slip_text(slip, self.key) for slip in self.value_slips] or [self._value_unexplained()]
        if self.marked.carried:
            yield _CARRIED
        elif self.marked.unsupported:
            yield "Your uncertainty is the right percentage of your own value, so mend the value first."
        elif self.marks["uncertainty"] is False:
            yield self._uncertainty_wrong()
        yield from (
            unit_feedback(self.marked),
            presentation_feedback(self.marked),
            authors_words(self.marked, self.diagnoses),
        )

    def _by_which_method(self) -> str:
        methods = self.key.propagated.methods if self.marked.matches else []
        earned = [METHODS[method].title for method in self.marked.matches if method in methods]
        return f"That is the result by {listed(earned, 'or')}." if 0 < len(earned) < len(methods) else ""

    def _what_is_right(self) -> str:
        outright = {"value": self.marks["value"], "uncertainty": self.marks["uncertainty"] and not self.marked.carried}
        right = [self.key.noun or name for name, earned in outright.items() if earned]
        return f"Your {listed(right)} {'are' if len(right) > 1 else 'is'} right." if right else ""

    def _value_unexplained(self) -> str:
        value, key, noun = self.answer.value, self.key, self.key.noun or "value"
        assert value
        half = 10.0 ** value.places[-1] * value.scale / 2 if value.digits else 0.0
        if half and value.is_value(key.value, max(abs(key.value), key.uncertainty) * _NO_ALLOWANCE, half):
            return f"Your {noun} is rounded too far. Keep more of its digits."
        if abs(value.number - key.value) < max(key.uncertainty, _CLOSE_SLACKS * key.slack * abs(key.value)):
            return f"Your {noun} is close, but not right. Keep more digits in your working, and round only at the end."
        return f"Your {noun} is not right. Put the numbers in again, watching the units."

    def _uncertainty_wrong(self) -> str:
        typed, noun = self.answer.uncertainty, self.key.noun or "uncertainty"
        if typed is None:
            return "The uncertainty is missing: add it after a ± (you can type +-)."
        if not typed.digits:
            return "The inputs are uncertain, so the result's uncertainty is not zero."
        if self.uncertainty_slips and self.uncertainty_slips[0].likely:
            return self._slip_text(self.uncertainty_slips[0], noun)
        size = "large" if typed.number > self.key.uncertainty else "small"
        return (
            f"Your {noun} is too {size}{self._possibly(typed) if self.uncertainty_slips else self._unexplained(typed)}"
        )

    def _unexplained(self, typed: TypedNumber) -> str:
        if self.key.uncertainty and abs(typed.number / self.key.uncertainty - 1) < _CLOSE:
            return ", though close. Keep more figures in your working, and round only at the end."
        return ", and no slip that we know gives it. Check each stage of your working."

    def _possibly(self, typed: TypedNumber) -> str:
        first, *others = self.uncertainty_slips
        rival = f" Or {question_about(others[0], self.key)}" if others and not first.precedes else ""
        wanted = "the unrounded number, or your steps" if typed.figures < _ENOUGH_FIGURES else "your steps"
        return f". {self._slip_text(first)}{rival} To be sure, we would need {wanted}."


def _diagnosis(name: str, likely: bool, text: str) -> Diagnosis:
    return Diagnosis(name, "likely" if likely else "possible", text)
