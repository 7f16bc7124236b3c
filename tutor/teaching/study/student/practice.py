"""Choosing what to practise: weak skills first, mixed with others, and nothing just seen."""

from __future__ import annotations

import random

from tutor.problems.exercise import Exercise
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.student.mastery import mastery, skills_in

_DAY = 86_400
_FEWEST_SKILLS = 2  # mixing needs two
_GOING_WELL = 0.5  # with every skill above this, a new one is brought in
_BEYOND_MASTERY = 1.1  # above 1, so that a mastered skill still comes up
_DUE_A_DAY, _DUE_DAYS = 0.15, 5  # a skill left this long is about as pressing as a weak one
_SAME_SKILL = 0.3  # the weight of more of what was just practised
_NOT_CALCULATED = 0.3  # such an exercise comes back much the same
_RECENT_EXERCISES, _RECENT_ATTEMPTS = 8, 60  # how far back a repeat is noticed
_JUST_SEEN, _NOT_MET = 1e-6, 1e-9  # weights above zero, so that there is always something to choose


def next_practice(
    problems: ProblemSet, attempts: list[Attempt], preference: Preference, now: float, chance: random.Random
) -> Exercise:
    suitable = [exercise for exercise in problems.values() if all(map(preference.suits, exercise.questions))]
    exercises = suitable or list(problems.values())
    history = _History(attempts, now)
    in_play = history.skills_in_play(skills_in(*exercises))
    weights = [history.weight(one) if in_play.issuperset(skills_in(one)) else _NOT_MET for one in exercises]
    return chance.choices(exercises, weights)[0]


class _History:
    def __init__(self, attempts: list[Attempt], now: float) -> None:
        self.levels = mastery(attempts)
        self.days_idle = {skill: (now - attempt.time) / _DAY for attempt in attempts for skill in attempt.skills}
        self.last_skills = set(attempts[-1].skills if attempts else ())
        newest_first = (attempt.exercise for attempt in reversed(attempts[-_RECENT_ATTEMPTS:]))
        self.recent = list(dict.fromkeys(newest_first))[:_RECENT_EXERCISES]

    def skills_in_play(self, taught: list[str]) -> set[str]:
        """Those already met, and the next new one once those are going well."""
        met = set(self.levels) & set(taught)
        new = [skill for skill in taught if skill not in met]
        if len(met) < _FEWEST_SKILLS:
            return met.union(new[: _FEWEST_SKILLS - len(met)])
        return met.union(new[:1]) if min(self.levels[skill] for skill in met) > _GOING_WELL else met

    def weight(self, exercise: Exercise) -> float:
        skills = skills_in(exercise)
        weight = self._need(skills)
        if self.last_skills.intersection(skills):
            weight *= _SAME_SKILL
        if exercise.id in self.recent:
            weight *= (self.recent.index(exercise.id) / (_RECENT_EXERCISES + 1)) ** 2 + _JUST_SEEN
        if not any(question.kind.is_calculated for question in exercise.questions):
            weight *= _NOT_CALCULATED
        return weight

    def _need(self, skills: list[str]) -> float:
        weakness = max(_BEYOND_MASTERY - self.levels.get(skill, 0.0) for skill in skills) ** 2
        idle = max(self.days_idle.get(skill, 0.0) for skill in skills)
        return weakness + _DUE_A_DAY * min(max(idle, 0), _DUE_DAYS)
