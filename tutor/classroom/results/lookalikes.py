"""Answers that fit another student's numbers but not their own."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice

from tutor.classroom.results.by_hand.settling import is_open
from tutor.classroom.results.records import Record, ReviewFlag
from tutor.errors import listed
from tutor.grading.key import key_for
from tutor.grading.result import Result
from tutor.grading.typed_number import TypedNumber
from tutor.problems.exercise import Question

_NEIGHBOURS = 12  # keys tried on each side of an answer, so that time stays linear in the class
_NEAR_UNCERTAINTIES, _NEAR_SHARE = 5, 0.01  # a quick test that spares most keys the exact one
_NAMED = 3  # students in one note


@dataclass(frozen=True, slots=True)
class _Suspect:
    question: str
    record: Record
    value: TypedNumber
    uncertainty: TypedNumber | None
    tolerance: Decimal

    def fits(self, value: float, uncertainty: float) -> bool:
        return (
            abs(value - self.value.number) <= _NEAR_UNCERTAINTIES * uncertainty + _NEAR_SHARE * abs(value)
            and self.value.is_value(value, uncertainty)
            and (self.uncertainty is None or self.uncertainty.covers(uncertainty, self.tolerance))
        )


@dataclass
class Lookalikes:
    keys: dict[str, dict[tuple[float, float], dict[str, None]]] = field(default_factory=dict)  # students, in order
    suspects: list[_Suspect] = field(default_factory=list)

    def note(self, student: str, questions: list[Question]) -> None:
        for question in questions:
            # A number that is marked with slack has too few figures to tell copying from chance.
            if question.shape.has_value and not (key := key_for(question)).slack:
                holders = self.keys.setdefault(question.id, {}).setdefault((key.value, key.uncertainty), {})
                holders[student] = None

    def consider(self, question: Question, result: Result, record: Record) -> None:
        answer = result.answer
        if answer and answer.value and result.marks["value"] is False:
            tolerance = question.policy.tolerance
            self.suspects.append(_Suspect(question.id, record, answer.value, answer.uncertainty, tolerance))

    def absorb(self, other: Lookalikes) -> None:
        """What was noted of a few students, apart from the rest."""
        for name, keys in other.keys.items():
            for key, holders in keys.items():
                self.keys.setdefault(name, {}).setdefault(key, {}).update(holders)
        self.suspects += other.suspects

    def report(self) -> None:
        """Add a plain statement to each suspect's review list."""
        ordered = {name: sorted(keys) for name, keys in self.keys.items()}
        for suspect in self.suspects:
            if others := self._others(suspect, ordered.get(suspect.question, [])):
                names = listed(others if len(others) <= _NAMED else [*others[:_NAMED], "others"])
                note = f"It does not fit this student's numbers. It fits those given to {names}."
                flag = ReviewFlag(suspect.question, "fits other numbers", f"{note} That can happen by chance.")
                if is_open(flag, suspect.record):
                    suspect.record.review.append(flag)
        self.suspects.clear()

    def _others(self, suspect: _Suspect, keys: list[tuple[float, float]]) -> list[str]:
        at = bisect_left(keys, (suspect.value.number, 0.0))
        fitting = [key for key in keys[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS] if suspect.fits(*key)]
        students = (student for key in fitting for student in islice(self.keys[suspect.question][key], _NAMED + 1))
        return [student for student in students if student != suspect.record.student]
