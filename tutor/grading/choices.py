"""Marking questions that are answered by picking."""

from __future__ import annotations

from string import ascii_lowercase

from tutor.grading.result import MARKS, PRAISE, Result
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind


def right_options(question: Question) -> list[int]:
    return _kind(question).right_options(question)


def mark_choice(question: Question, index: int) -> Result:
    option, marks = question.options[index], dict.fromkeys(MARKS)
    if index in right_options(question):
        return Result("correct", 1.0, "", option, marks, opening=PRAISE)
    return Result("incorrect", 0.0, f"That is not it. {_nudge(question, index)}", option, marks)


def _kind(question: Question) -> ChoiceKind:
    assert isinstance(question.kind, ChoiceKind), f"{question.id} is not answered by picking"
    return question.kind


def _nudge(question: Question, index: int) -> str:
    """The author's words for this option, or else the kind's."""
    authors = {wrong.casefold(): words for wrong, words in question.policy.feedback.items()}
    kind = _kind(question)
    by_letter = authors.get(ascii_lowercase[index]) if kind.is_lettered else None
    return authors.get(question.options[index].casefold()) or by_letter or kind.nudge
