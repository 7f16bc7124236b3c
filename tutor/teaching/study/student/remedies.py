"""Other ways at a slip that keeps coming back: a picture, a smaller problem, and one worked through."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from tutor.grading.diagnosis.catalogue import title_of
from tutor.grading.key import key_for
from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.problems.faults import Faults
from tutor.problems.loading.set_loader import set_from_data
from tutor.problems.loading.yaml_text import read_yaml
from tutor.teaching.documents.blocks import Bars, Document, Paragraph
from tutor.teaching.solutions.solution import worked
from tutor.teaching.solutions.statement import statement
from tutor.teaching.study.student.clues import gist_of_answer, wrong_uncertainties
from tutor.teaching.variants import variant

_ORDINALS = {2: "second", 3: "third", 4: "fourth", 5: "fifth", 6: "sixth"}
_MOST_DRAWS = 6  # of other numbers; if all give this ±, the exercise hardly varies
_OWN_KEYS = ("common", "plain", "why")
_OTHER_PLAIN = {"other-method:weakest-link": "keeping only the largest uncertainty"}


class Tactic(Enum):
    PICTURE, SMALLER, WORKED = range(3)


@dataclass(frozen=True)
class Remedy:
    plain: str
    why: str
    is_common: bool
    exercise: dict[str, Any]  # as in a set


@cache
def remedies() -> dict[str, Remedy]:
    """By habit."""
    path = Path(__file__).with_suffix(".yaml")
    entries: Any = read_yaml(path.read_text(encoding="utf-8"), Faults(path.name))
    return {
        str(name): Remedy(
            keys["plain"], keys["why"], "common" in keys, {k: v for k, v in keys.items() if k not in _OWN_KEYS}
        )
        for name, keys in entries.items()
    }


def in_plain_words(habit: str) -> str:
    """Such as 'leaving out a power'. The catalogue's titles are in the past tense, so one is only quoted."""
    return remedies()[habit].plain if habit in remedies() else _OTHER_PLAIN.get(habit, f"‘{title_of(habit)}’")


def tactic_for(habit: str, count: int, question: Question) -> Tactic:
    """A different one each time, from the second on."""
    return list(Tactic)[(count - 2) % len(Tactic)] if _has_easy_numbers(habit, question) else Tactic.WORKED


def _has_easy_numbers(habit: str, question: Question) -> bool:
    return habit in remedies() and not _gives_away(smaller_problem(habit, question), question)


def _gives_away(other: Question, question: Question) -> bool:
    return gist_of_answer(other) == gist_of_answer(question)


@lru_cache(maxsize=64)
def smaller_problem(habit: str, like: Question) -> Question:
    """Under the method of the question that it is to help with, unless the slip needs its own."""
    method = "max-error" if like.policy.is_worst_case else "quadrature"
    keys = {
        "id": "smaller-problem",
        "title": "A smaller problem",
        "method": method,
        "rounding": "any",
        "compare": "brief",
    }
    data = {"exercises": [keys | remedies()[habit].exercise]}
    (question,) = set_from_data({"remedies": data}, "remedies")["smaller-problem"].questions
    return replace(question, why=remedies()[habit].why, policy=replace(question.policy, met=like.policy.met))


def coaching(habit: str, count: int, question: Question, *, can_leave: bool) -> Document:
    """For the `count`th answer that fits the habit. Nothing in it gives this question's answer."""
    times = f"the {_ORDINALS[count]} answer" if count in _ORDINALS else f"one of {count} answers"
    opening = f"This is {times} of yours that fits the same slip: {in_plain_words(habit)}."
    tactic = tactic_for(habit, count, question)
    if tactic is Tactic.SMALLER and can_leave:
        invitation = "Press Ctrl+N to try it on a smaller problem, with easy numbers. You will come back here."
        return [Paragraph(f"{opening} {invitation}", "math")]
    if tactic is Tactic.WORKED:
        return [Paragraph(opening, "math"), *_worked_through(habit, question)]
    return [Paragraph(f"{opening} Look at it with easy numbers.", "math"), *picture(habit, question)]


def picture(habit: str, like: Question) -> Document:
    small = smaller_problem(habit, like)
    key, wrong = key_for(small), wrong_uncertainties(small).get(habit)
    sizes = {"as it should be": key.uncertainty} | ({"with the slip": wrong.number} if wrong else {})
    rows = tuple((name, size / max(sizes.values()), f"± {show(size, 2, key.unit)}") for name, size in sizes.items())
    return [Paragraph(small.wording), Bars(rows), Paragraph(small.why)]


def _worked_through(habit: str, question: Question) -> Document:
    """The smaller problem, or failing that this one with other numbers."""
    easy = [smaller_problem(habit, question)] if habit in remedies() else []
    redrawn = (variant(question, f"worked {draw}").questions[0] for draw in range(_MOST_DRAWS))
    other = next((one for one in chain(easy, redrawn) if not _gives_away(one, question)), None)
    if other is None:
        return [Paragraph("Press F3 to take this one a step at a time.")]
    lead = Paragraph("Here is one like it, worked through. Find the line where your way parts from it.")
    return [lead, *statement(other)[:-1], *worked(other)]
