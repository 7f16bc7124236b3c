"""What an author wrote under `feedback`, for one wrong answer or for a mistake."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.answer import Answer, answers
from tutor.grading.key import Key
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.interpretation import interpret
from tutor.problems.what_if import is_what_if


def authors_words(marked: Marked, diagnoses: Sequence[Diagnosis]) -> str:
    """The first entry that is for this answer, or for the slip named first."""
    named = diagnoses[0].id if diagnoses else None
    for wrong, text in marked.key.policy.feedback.items():
        if wrong == named or _is_this_answer(wrong, marked.answer, marked.key):
            return str(text)
    return ""


def _is_this_answer(wrong: str, answer: Answer, key: Key) -> bool:
    try:
        typed = interpret(wrong, decimal=key.policy.decimal, counts=key.policy.counts, alone=True).likely[0]
    except TutorError:
        return False
    foreseen = answers(typed, key, unit_implied=True)[0]
    if is_what_if(wrong) and foreseen.value:
        return _same_uncertainty(foreseen.value, answer.uncertainty, key)
    return _same_value(foreseen.value, answer.value, key) and _same_uncertainty(
        foreseen.uncertainty, answer.uncertainty, key
    )


def _same_value(foreseen: TypedNumber | None, typed: TypedNumber | None, key: Key) -> bool:
    return foreseen is None or (typed is not None and foreseen.is_value(typed.number, key.uncertainty))


def _same_uncertainty(foreseen: TypedNumber | None, typed: TypedNumber | None, key: Key) -> bool:
    if foreseen is None:
        return True
    return typed is not None and replace(foreseen, shift=0.0).covers(typed.number, key.policy.tolerance)
