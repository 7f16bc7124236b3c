"""Mastery by skill: a level that follows recent answers, and a stricter test for calling a skill mastered."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.problems.exercise import Exercise, Question
from tutor.teaching.skills import skills_of
from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.student.clues import exposed_by
from tutor.teaching.study.student.habits import Habits
from tutor.teaching.study.student.remedies import remedies

_PACE = 0.35  # the newest answer's weight in a level
_EXERCISES, _FEWEST = 3, 2  # to be answered unaided; the second is for a set that has no more
_BY_LUCK = 1e-3  # the chance that guessing would give them all, at most
_MISSES, _MADE_UP = 2, 0.5  # so many misses undo the proofs, and each right answer makes up for this much of one


@dataclass
class Skill:
    name: str
    level: float = 0.0  # a moving average of credit (Pelánek and Řihák, 2018)
    proofs: list[Attempt] = field(default_factory=list)  # unaided first answers that were right
    misses: float = 0.0

    def note(self, attempt: Attempt) -> None:
        self.level += _PACE * (attempt.credit - self.level)
        if attempt.clues.is_proof:
            self.proofs.append(attempt)
            self.misses = max(self.misses - _MADE_UP, 0)
        elif attempt.is_a_miss:
            self.misses = min(self.misses + 1, _MISSES)
            self.proofs = self.proofs if self.misses < _MISSES else []

    @property
    def shown(self) -> int:
        """How many different exercises, with different answers."""
        return min(len({proof.exercise for proof in self.proofs}), len({proof.clues.gist for proof in self.proofs}))

    @property
    def luck(self) -> float:
        return math.prod(proof.clues.chance for proof in self.proofs)


def skills_in(*exercises: Exercise) -> list[str]:
    """In the order that they are first practised."""
    questions = [question for exercise in exercises for question in exercise.questions]
    return list(dict.fromkeys(skill for question in questions for skill in skills_of(question)))


class Learner:
    """What the attempts say of one student, in a set whose `exercises` are under their own method."""

    def __init__(self, exercises: Sequence[Exercise], attempts: Sequence[Attempt]) -> None:
        self.exercises, self.attempts = exercises, attempts

    @cached_property
    def skills(self) -> dict[str, Skill]:
        """Those that have been tried."""
        skills: dict[str, Skill] = {}
        for attempt in self.attempts:
            for name in attempt.skills:
                skills.setdefault(name, Skill(name)).note(attempt)
        return skills

    @cached_property
    def habits(self) -> Habits:
        return Habits(self.attempts)

    def level(self, skill: str) -> float:
        return self.skills[skill].level if skill in self.skills else 0.0

    def questions_on(self, skill: str) -> list[Question]:
        return [
            question for exercise in self.exercises for question in exercise.questions if skill in skills_of(question)
        ]

    def still_to_show(self, skill: str) -> int:
        """How many more different exercises must be answered unaided."""
        available = sum(skill in skills_in(exercise) for exercise in self.exercises)
        shown = self.skills[skill].shown if skill in self.skills else 0
        return max(max(min(_EXERCISES, available), _FEWEST) - shown, 0)

    def is_mastered(self, skill: str) -> bool:
        if self.still_to_show(skill) or self.skills[skill].misses or self.skills[skill].luck > _BY_LUCK:
            return False
        return not self.lasting_in(skill) and not self.untested_in(skill)

    def lasting_in(self, skill: str) -> list[str]:
        """Repeated slips that this skill's questions would show, and that have not stopped."""
        lasting = [habit for habit in self.habits.repeated if not habit.passed]
        asked = {question.id for question in self.questions_on(skill)} if lasting else set()
        return [
            habit.name
            for habit in lasting
            if any(fit.question in asked for fit in habit.fits) or habit.name in self._exposed_in(skill)
        ]

    def untested_in(self, skill: str) -> set[str]:
        """Common slips that this skill's questions would show, and that no answer has yet ruled out."""
        common = {name for name, remedy in remedies().items() if remedy.is_common}
        return (self._exposed_in(skill) & common) - self._ruled_out

    def _exposed_in(self, skill: str) -> set[str]:
        return {habit for question in self.questions_on(skill) for habit in exposed_by(question)}

    @cached_property
    def _ruled_out(self) -> set[str]:
        names: set[str] = set()
        for attempt in self.attempts:
            names.difference_update(attempt.habits[:1])
            names.update(attempt.clues.exposes if attempt.clues.is_proof else ())
        return names
