"""Choosing what to practise: weak skills first, mixed with others, and nothing just seen."""

from __future__ import annotations

import random

from tutor.problems.exercise import Exercise
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.student.habits import Habit
from tutor.teaching.study.student.mastery import Learner, skills_in

_DAY = 86_400
_GOING_WELL = 0.5  # with every skill above this, a new one is brought in
_BEYOND_MASTERY = 1.1  # above 1, so that a mastered skill still comes up
_DUE_A_DAY, _DUE_DAYS = 0.15, 5  # a skill left this long is about as pressing as a weak one
_SAME_SKILL = 0.3  # the weight of more of what was just practised
_TROUBLED = 5  # of a skill with a slip that is due a check
_PROVED = 0.3  # mastery needs other exercises
_NOT_CALCULATED = 0.3  # such an exercise comes back much the same
_RECENT_EXERCISES, _RECENT_ATTEMPTS = 8, 60  # how far back a repeat is noticed
_JUST_SEEN, _NOT_MET = 1e-6, 1e-9  # weights above zero, so that there is always something to choose


def next_practice(
    student: Learner, preference: Preference, now: float, chance: random.Random, skill: str = ""
) -> Exercise:
    """On the skill named, or else on any that has been met."""
    suitable = [exercise for exercise in student.exercises if all(map(preference.suits, exercise.questions))]
    exercises = (
        [exercise for exercise in student.exercises if skill in skills_in(exercise)]
        or suitable
        or list(student.exercises)
    )
    history = _History(student, now)
    in_play = set(skills_in(*exercises)) if skill else history.skills_in_play(skills_in(*exercises))
    weights = [history.weight(one) if in_play.issuperset(skills_in(one)) else _NOT_MET for one in exercises]
    return chance.choices(exercises, weights)[0]


def to_check(habit: Habit, student: Learner, chance: random.Random) -> list[Exercise]:
    """Exercises that may show the habit: those where it was seen, and others on the same skills.

    None comes later in the set than the student has been.
    """
    where = {fit.exercise for fit in habit.fits}
    seen = [exercise for exercise in student.exercises if exercise.id in where]
    tried = {attempt.exercise for attempt in student.attempts if attempt.clues.purpose != "placement"}
    reached = max((index for index, exercise in enumerate(student.exercises) if exercise.id in tried), default=-1)
    skills = set(skills_in(*seen))
    alike = [
        one for one in student.exercises[: reached + 1] if one.id not in where and skills.issuperset(skills_in(one))
    ]
    latest = student.attempts[-1].exercise
    return sorted([*alike, *seen], key=lambda one: (one.id == latest, len(one.questions), chance.random()))


class _History:
    def __init__(self, student: Learner, now: float) -> None:
        attempts = student.attempts
        self.levels = {name: skill.level for name, skill in student.skills.items()}
        self.days_idle = {skill: (now - attempt.time) / _DAY for attempt in attempts for skill in attempt.skills}
        self.last_skills = set(attempts[-1].skills if attempts else ())
        newest_first = (attempt.exercise for attempt in reversed(attempts[-_RECENT_ATTEMPTS:]))
        self.recent = list(dict.fromkeys(newest_first))[:_RECENT_EXERCISES]
        self.proved = {proof.exercise for skill in student.skills.values() for proof in skill.proofs}
        self.troubled = {skill for habit in student.habits.due(now) for fit in habit.fits for skill in fit.skills}

    def skills_in_play(self, taught: list[str]) -> set[str]:
        """Those already met, and the next new one once those are going well."""
        met = set(self.levels) & set(taught)
        new = [skill for skill in taught if skill not in met]
        if not met:
            return set(new[:1])
        return met.union(new[:1]) if min(self.levels[skill] for skill in met) > _GOING_WELL else met

    def weight(self, exercise: Exercise) -> float:
        skills = skills_in(exercise)
        weight = self._need(skills)
        if self.troubled.intersection(skills):
            weight *= _TROUBLED
        elif self.last_skills.intersection(skills):
            weight *= _SAME_SKILL
        if exercise.id in self.proved:
            weight *= _PROVED
        if exercise.id in self.recent:
            weight *= (self.recent.index(exercise.id) / (_RECENT_EXERCISES + 1)) ** 2 + _JUST_SEEN
        if not any(question.kind.is_calculated for question in exercise.questions):
            weight *= _NOT_CALCULATED
        return weight

    def _need(self, skills: list[str]) -> float:
        weakness = max(_BEYOND_MASTERY - self.levels.get(skill, 0.0) for skill in skills) ** 2
        idle = max(self.days_idle.get(skill, 0.0) for skill in skills)
        return weakness + _DUE_A_DAY * min(max(idle, 0), _DUE_DAYS)
