"""What an author wrote under `feedback`, for one wrong answer or for a mistake."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.errors import TutorError
from tutor.grading.answer import Answer, answers
from tutor.grading.key import Key
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.interpretation import interpret
from tutor.problems.what_if import is_what_if


@dataclass(frozen=True)
class Foreseen:
    """A wrong answer that the author has words for. It may be a value, an uncertainty or both."""

    words: str
    value: TypedNumber | None
    uncertainty: TypedNumber | None

    def is_typed(self, answer: Answer, key: Key) -> bool:
        is_same_value = _same_value(self.value, answer.value, key)
        return is_same_value and _same_uncertainty(self.uncertainty, answer.uncertainty, key)

    def distance(self, answer: Answer) -> float:
        pairs = ((self.value, answer.value), (self.uncertainty, answer.uncertainty))
        return sum(abs(own.number - typed.number) for own, typed in pairs if own and typed)


def foreseen_answer(marked: Marked) -> Foreseen | None:
    """The nearest of those that fit, since 6.52 is also 6.5 to two figures."""
    answer, key = marked.answer, marked.key
    entries = (_foreseen(wrong, str(words), key) for wrong, words in key.policy.feedback.items())
    fitting = [entry for entry in entries if entry and entry.is_typed(answer, key)]
    return min(fitting, key=lambda entry: entry.distance(answer), default=None)


def words_for_slip(key: Key, diagnoses: Sequence[Diagnosis]) -> str:
    """For the slip that is named first."""
    return str(key.policy.feedback.get(diagnoses[0].id, "")) if diagnoses else ""


def _foreseen(wrong: str, words: str, key: Key) -> Foreseen | None:
    try:
        typed = interpret(wrong, decimal=key.policy.decimal, counts=key.policy.counts, alone=True).likely[0]
    except TutorError:
        return None
    answer = answers(typed, key, unit_implied=True)[0]
    if is_what_if(wrong) and answer.value:
        return Foreseen(words, None, answer.value)
    return Foreseen(words, answer.value, answer.uncertainty)


def _same_value(foreseen: TypedNumber | None, typed: TypedNumber | None, key: Key) -> bool:
    return foreseen is None or (typed is not None and foreseen.is_value(typed.number, key.uncertainty))


def _same_uncertainty(foreseen: TypedNumber | None, typed: TypedNumber | None, key: Key) -> bool:
    if foreseen is None:
        return True
    return typed is not None and replace(foreseen, shift=0.0).covers(typed.number, key.policy.tolerance)
