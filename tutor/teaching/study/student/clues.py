"""What one answer shows about a student."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Sequence
from functools import lru_cache

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD, OTHER_METHOD, Candidate, catalogue_for
from tutor.grading.diagnosis.mistakes.uncertainty_mistakes import UNCERTAINTY_MISTAKES
from tutor.grading.diagnosis.mistakes.value_mistakes import VALUE_MISTAKES
from tutor.grading.key import Key, key_for, numeric_kind
from tutor.grading.result import Result
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Shape

# Methods that a student cannot be told apart by are one habit.
_FAMILIES = {
    "max-error": "max-error",
    "min-max": "max-error",
    "quadrature": "quadrature",
    "weakest-link": "weakest-link",
}
_IN_THE_UNCERTAINTY = {entry.id for entry in UNCERTAINTY_MISTAKES}
_A_GUESSED_NUMBER = 0.05  # how often a plausible guess at a number is right, at most
_AFTER_A_HINT, _AFTER_STEPS, _WITH_ANY_HELP = 0.85, 0.7, 0.5  # the share of the credit that is left
_AFTER_A_MISS = 0.35  # under that of any help, so that guessing never pays better than asking


def credit(*, hints: int, steps: bool, misses: int, revealed: bool, is_a_pick: bool) -> float:
    """What a right answer counts for. A second pick is only what was left."""
    if revealed or (misses and is_a_pick):
        return 0.0
    if misses:
        return _AFTER_A_MISS
    return round(max(_WITH_ANY_HELP, _AFTER_A_HINT**hints * (_AFTER_STEPS if steps else 1)), 4)


def is_sound(question: Question, result: Result) -> bool:
    """Right in what the question practises. Outside a question on rounding, a figure too many says nothing of that."""
    if result.status == "correct":
        return True
    numbers = [result.marks["value"], result.marks["uncertainty"]]
    is_about_form = question.kind.is_about_rounding or not question.shape.is_numeric
    return not is_about_form and True in numbers and False not in numbers


def gist_of_answer(question: Question) -> str:
    """The same for two questions if remembering one's answer would do for the other."""
    if question.shape.has_uncertainty and not question.kind.is_about_rounding:
        key = key_for(question)
        size = key.uncertainty / abs(key.value) if key.shape is Shape.SHARE else key.uncertainty
        return f"± {round_to_figures(decimal_of(size), 1):e} {key.unit}".strip()
    return question.model_answer


def chance_of_guessing(question: Question) -> float:
    if not isinstance(question.kind, ChoiceKind):
        return _A_GUESSED_NUMBER
    count = len(question.options)
    return 1 / (2**count - 1) if question.kind.takes_several else len(question.kind.right_options(question)) / count


def habits_in(question: Question, slips: Iterable[str], methods: Sequence[str] = ()) -> list[str]:
    """A habit is a mistake's id, or 'other-method:' and the method. `methods` are those that the number fits."""
    rival = "quadrature" if question.policy.is_worst_case else "max-error"
    used = next((family for method, family in _FAMILIES.items() if method in methods), rival)
    return [
        f"{slip}:{used}" if slip == OTHER_METHOD else slip for slip in dict.fromkeys(slips) if slip != CARRIED_FORWARD
    ]


def faint_habits(question: Question, result: Result) -> list[str]:
    """Every habit that gives the student's uncertainty, however easily chance might."""
    typed = result.answer and result.answer.uncertainty
    if not typed or result.marks["uncertainty"] or result.marks["value"] is False:
        return []
    wrong = wrong_uncertainties(question)
    return [habit for habit in wrong if typed.covers(wrong[habit].number, question.policy.tolerance)]


def habit_of(candidate: Candidate, question: Question) -> str:
    return habits_in(question, [candidate.id], [candidate.method])[0]


@lru_cache(maxsize=512)
def wrong_uncertainties(question: Question) -> dict[str, Candidate]:
    """What each habit gives here, in its commonest form."""
    found: dict[str, Candidate] = {}
    if question.shape.has_uncertainty:
        for candidate in catalogue_for(key_for(question)).uncertainties:
            if candidate.id != OTHER_METHOD or candidate.method in _FAMILIES or candidate.slip:
                found.setdefault(habit_of(candidate, question), candidate)
    return found


@lru_cache(maxsize=512)
def exposed_by(question: Question) -> frozenset[str]:
    """The habits that would cost a mark here, so that a right answer rules them out."""
    with contextlib.suppress(TutorError):
        if question.shape.is_numeric:
            key = key_for(question)
            habits = {habit for habit, wrong in wrong_uncertainties(question).items() if not _passes(wrong.number, key)}
            return frozenset(habits | wrong_values(question).keys())
    return frozenset()


@lru_cache(maxsize=512)
def wrong_values(question: Question) -> dict[str, float]:
    """What each habit gives for the value, where that is plainly wrong."""
    if not question.shape.has_value:
        return {}
    key = key_for(question)
    # Leaving a power out of the value is not the habit of leaving it out of the uncertainty.
    namesakes = _IN_THE_UNCERTAINTY if VALUE_MISTAKES[0] in numeric_kind(question).mistakes else {OTHER_METHOD}
    margin = max(key.uncertainty, abs(key.value) * float(key.tolerance))
    wrong = reversed(list(catalogue_for(key).values(TypedNumber(decimal_of(key.value)))))
    return {
        slip.id: slip.number for slip in wrong if slip.id not in namesakes and abs(slip.number - key.value) > margin
    }


def _passes(uncertainty: float, key: Key) -> bool:
    """At either one or two figures."""
    scale = abs(key.value) / 100 if key.shape is Shape.SHARE else 1.0
    typed = (TypedNumber(round_to_figures(decimal_of(uncertainty / scale), figures), scale) for figures in (1, 2))
    up = key.policy.rounding.up
    return any(
        number.covers(target.uncertainty, target.tolerance, up=up) for number in typed for target in key.accepted
    )
