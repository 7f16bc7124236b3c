"""Mastery by skill, and choosing what to practise."""

from __future__ import annotations

import random
from collections import Counter
from dataclasses import dataclass, replace

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import title_of
from tutor.measurement.rounding import Rounding
from tutor.problems.exercise import Exercise, Group, Question
from tutor.problems.problem_set import ProblemSet
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.blocks import Bars, Bullets, Document, Heading, Paragraph
from tutor.teaching.skills import skill_title, skills_of
from tutor.teaching.study.progress import Attempt

MASTERED = 0.8
_PACE = 0.35  # the newest attempt's weight: four right answers in a row reach mastery from nothing
_DAY = 86_400
_ABOUT_A_METHOD = {*METHODS, "comparing", "correlation", "distributions"}


def credit(score: float, hints: int, *, steps: bool, revealed: bool) -> float:
    """What an answer counts for. A part-right answer is weak evidence, and help makes any answer weaker."""
    earned = 1.0 if score >= 1 else score / 2
    return round(earned * (0.2 if revealed else max(0.4, 0.85**hints * (0.7 if steps else 1))), 4)


def mastery(attempts: list[Attempt]) -> dict[str, float]:
    """A moving average of recent attempts (Pelánek and Řihák, 2018)."""
    levels: dict[str, float] = {}
    for attempt in attempts:
        for skill in attempt.skills:
            levels[skill] = (1 - _PACE) * levels.get(skill, 0.0) + _PACE * attempt.credit
    return levels


def skills_in(exercise: Exercise) -> list[str]:
    return list(dict.fromkeys(skill for question in exercise.questions for skill in skills_of(question)))


def progress_report(problems: ProblemSet, attempts: list[Attempt], standings: dict[str, str]) -> Document:
    levels = mastery(attempts)
    skills = dict.fromkeys(skill for exercise in problems.values() for skill in skills_in(exercise))
    rows = [
        (
            skill_title(skill),
            levels.get(skill, 0.0),
            "not started"
            if skill not in levels
            else f"{levels[skill]:.0%}" + " mastered" * (levels[skill] >= MASTERED),
        )
        for skill in skills
    ]
    done = sum(standings.get(name) in ("solved", "helped") for name in problems)
    answers = sum(attempt.status != "revealed" for attempt in attempts)
    slips = Counter(slip for attempt in attempts[-200:] for slip in attempt.slips)
    repeated = [f"{title_of(slip)}: {count} times" for slip, count in slips.most_common(5) if count > 1]
    return [
        Heading("Mastery by skill"),
        Paragraph(
            (
                f"{done} of {len(problems)} exercises done, in {answers} answer{'s' * (answers != 1)}. Recent answers "
                "count most, and help "
                "counts for less."
            ),
            "note",
        ),
        *([Bars(tuple(rows))] if rows else []),
        Heading("Slips you repeat"),
        Bullets(tuple(repeated)) if repeated else Paragraph("None so far."),
    ]


@dataclass(frozen=True)
class Preference:
    """The one method and rounding rule of a student's own course; empty for whatever each exercise says."""

    method: str = ""
    rounding: str = ""

    def suits(self, question: Question) -> bool:
        """Whether the question can be set under this method without losing its point."""
        if not self.method or not question.kind.uses_method:
            return True
        if question.policy.method == (self.method,):
            return True
        named = any(method.title.removeprefix("the ").lower() in question.prompt.lower() for method in METHODS.values())
        if named or (_ABOUT_A_METHOD - {self.method}) & set(question.policy.skills) or question.model.correlations:
            return False
        try:
            return question.propagated.comparison[self.method].applies
        except TutorError:
            return False

    def applied(self, exercise: Exercise) -> Exercise:
        if not (self.method or self.rounding):
            return exercise
        return exercise.with_parts(self._applied) if isinstance(exercise, Group) else self._applied(*exercise.questions)

    def _applied(self, question: Question) -> Question:
        policy = question.policy
        if self.rounding and not question.kind.is_about_rounding:
            policy = replace(policy, rounding=Rounding.named(self.rounding))
        if self.method and policy.method != (self.method,) and question.kind.uses_method and self.suits(question):
            return replace(
                question, policy=replace(policy, method=(self.method,), feedback={}), why="", hints=(), answer=""
            )
        return replace(question, policy=policy)


def next_practice(
    problems: ProblemSet, attempts: list[Attempt], preference: Preference, now: float, chance: random.Random
) -> Exercise:
    """Weak skills first, mixed with others, and nothing just seen."""
    levels, last_used = mastery(attempts), {skill: a.time for a in attempts for skill in a.skills}
    recent = list(dict.fromkeys(attempt.exercise for attempt in reversed(attempts[-60:])))[:8]
    usable = [each for each in problems.values() if all(map(preference.suits, each.questions))] or list(
        problems.values()
    )
    order = list(dict.fromkeys(skill for each in usable for skill in skills_in(each)))
    # Only skills already met, and the next new one once those are going well.
    met = set(levels) & set(order)
    if len(met) < 2 or min(levels[skill] for skill in met) > 0.5:
        met |= set([skill for skill in order if skill not in met][: 1 if met else 2])

    def weight(exercise: Exercise) -> float:
        skills = skills_in(exercise)
        if not met.issuperset(skills):
            return 1e-9
        weakness = max(1.1 - levels.get(skill, 0.0) for skill in skills) ** 2
        due = 0.15 * min(max(now - min(last_used.get(skill, now) for skill in skills), 0) / _DAY, 5)
        mixed = 0.3 if attempts and set(skills) & set(attempts[-1].skills) else 1.0
        spaced = (recent.index(exercise.id) / 9) ** 2 + 1e-6 if exercise.id in recent else 1.0
        return (
            (weakness + due)
            * mixed
            * spaced
            * (1.0 if any(question.kind.is_calculated for question in exercise.questions) else 0.3)
        )

    return chance.choices(usable, [weight(each) for each in usable])[0]
