"""Answers that fit another student's numbers but not their own."""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.errors import listed
from tutor.grading.key import key_for
from tutor.grading.result import Result
from tutor.grading.typed_number import TypedNumber
from tutor.problems.exercise import Question

_NEIGHBOURS = 12  # keys tried on each side of an answer, so that time stays linear in the class


@dataclass(frozen=True)
class _Suspect:
    question: str
    student: str
    value: TypedNumber
    spread: TypedNumber | None
    tolerance: Decimal
    review: list[dict[str, str]]


@dataclass
class Lookalikes:
    keys: dict[str, dict[tuple[float, float], list[str]]] = field(default_factory=dict)
    suspects: list[_Suspect] = field(default_factory=list)

    def note(self, student: str, questions: list[Question]) -> None:
        for question in questions:
            # A number that is marked with slack has too few figures to tell copying from chance.
            if question.shape.has_value and not (key := key_for(question)).slack:
                self.keys.setdefault(question.id, {}).setdefault((key.value, key.uncertainty), []).append(student)

    def consider(self, question: Question, result: Result, student: str, review: list[dict[str, str]]) -> None:
        answer = result.answer
        if question.id in self.keys and answer and answer.value and result.marks["value"] is False:
            self.suspects.append(
                _Suspect(question.id, student, answer.value, answer.uncertainty, question.policy.tolerance, review)
            )

    def report(self) -> None:
        """Add a plain statement to each suspect's review list."""
        ordered = {name: sorted(keys) for name, keys in self.keys.items()}
        for each in self.suspects:
            keys = ordered[each.question]
            at = bisect_left(keys, (each.value.number, 0.0))
            others = [
                student
                for value, spread in keys[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS]
                if abs(value - each.value.number) <= 5 * spread + 0.01 * abs(value)
                and each.value.is_value(value, spread)
                and (each.spread is None or each.spread.covers(spread, each.tolerance))
                for student in self.keys[each.question][value, spread][:4]
                if student != each.student
            ]
            if others:
                names = listed([*others[:3], *["others"] * (len(others) > 3)])
                note = (
                    f"It does not fit this student's numbers. It fits those given to {names}. That can happen by "
                    "chance."
                )
                each.review.append({"exercise": each.question, "reason": "fits other numbers", "note": note})
