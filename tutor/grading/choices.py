"""Marking questions that are answered by picking."""

from __future__ import annotations

from string import ascii_lowercase

from tutor.errors import listed
from tutor.grading.answer_reader import picked_text
from tutor.grading.result import MARKS, PRAISE, Result, status_of
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind


def right_options(question: Question) -> list[int]:
    return _kind(question).right_options(question)


def mark_choice(question: Question, picks: list[int]) -> Result:
    picked, marks, right = picked_text(question.options, picks), dict.fromkeys(MARKS), right_options(question)
    wrong = [index for index in picks if index not in right]
    missed = len(set(right) - set(picks)) if _kind(question).takes_several else 0
    if not (wrong or missed):
        return Result("correct", 1.0, "", picked, marks, opening=PRAISE)
    if not _kind(question).takes_several:
        return Result("incorrect", 0.0, f"That is not it. {_nudge(question, wrong[0])}", picked, marks)
    # Picking everything earns nothing.
    score = round(max(0.0, 1 - missed / len(right) - len(wrong) / max(len(question.options) - len(right), 1)), 10)
    return Result(status_of(score), score, _about_several(question, picks, wrong, missed), picked, marks)


def _about_several(question: Question, picks: list[int], wrong: list[int], missed: int) -> str:
    sentences = []
    if good := [ascii_lowercase[index] for index in picks if index not in wrong]:
        sentences.append(f"You are right to choose {listed(good)}.")
    sentences += [
        f"Choice {ascii_lowercase[index]} is not right. {authors_reason(question, index)}".strip() for index in wrong
    ]
    return " ".join([*sentences, "Something that is right is still missing." if missed else ""]).strip()


def _kind(question: Question) -> ChoiceKind:
    assert isinstance(question.kind, ChoiceKind), f"{question.id} is not answered by picking"
    return question.kind


def authors_reason(question: Question, index: int) -> str:
    """The author's words for this option, if any."""
    authors = {wrong.casefold(): words for wrong, words in question.policy.feedback.items()}
    by_letter = authors.get(ascii_lowercase[index], "") if _kind(question).is_lettered else ""
    return authors.get(question.options[index].casefold()) or by_letter


def _nudge(question: Question, index: int) -> str:
    return authors_reason(question, index) or _kind(question).nudge_for(question, index)
