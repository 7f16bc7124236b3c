"""The problems that the tutor sets of its own accord, when a slip keeps coming back."""

from __future__ import annotations

import random
from dataclasses import replace
from itertools import cycle, islice

from tutor.problems.exercise import Question
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.clues import exposed_by
from tutor.teaching.study.student.habits import Habit
from tutor.teaching.study.student.mastery import Learner
from tutor.teaching.study.student.practice import to_check
from tutor.teaching.study.student.remedies import Tactic, coaching, in_plain_words, smaller_problem, tactic_for

_MOST_TRIED = 6  # exercises looked at for one that would show the slip


def latest_in(sitting: Sitting, student: Learner) -> Attempt | None:
    """The last attempt, if it was on the question in hand."""
    latest = student.attempts[-1] if student.attempts else None
    return latest if latest and (latest.clues.sitting, latest.question) == (sitting.id, sitting.question.id) else None


def habit_shown(sitting: Sitting, student: Learner) -> Habit | None:
    """The repeated slip that the last answer to this question fits."""
    latest = latest_in(sitting, student)
    return student.habits.behind(latest) if latest and sitting.purpose != "placement" else None


def smaller(sitting: Sitting, student: Learner) -> Sitting | None:
    """If it has just been offered."""
    habit = habit_shown(sitting, student)
    if not habit or sitting.purpose == "smaller" or sitting.effort.unlocked or sitting.took_smaller:
        return None
    if tactic_for(habit.name, habit.count, sitting.question) is not Tactic.SMALLER:
        return None
    sitting.took_smaller = True
    return Sitting(smaller_problem(habit.name, sitting.question), sitting.progress, purpose="smaller", origin=sitting)


def fresh_check(sitting: Sitting, student: Learner, problems: ProblemSet, chance: random.Random) -> Sitting | None:
    """A fresh problem that the most pressing slip would get wrong. One at most follows each exercise that was tried."""
    if sitting.purpose or not any(effort.past or effort.was_helped for effort in sitting.efforts):
        return None
    for habit in student.habits.due(sitting.progress.clock()):
        for exercise in islice(cycle(to_check(habit, student, chance)), _MOST_TRIED):
            seed = str(chance.getrandbits(64))
            fresh = Sitting.fresh(problems[exercise.id], sitting.progress, sitting.preference, seed, practice=False)
            if fresh.numbers and any(
                _would_show(habit, one) and not fresh.witness.has_met(one) for one in fresh.exercise.questions
            ):
                return replace(fresh, purpose="review" if habit.passed else "check", origin=sitting)
    return None


def _would_show(habit: Habit, question: Question) -> bool:
    exposed = exposed_by(question)
    return habit.name in exposed if exposed else any(fit.question == question.id for fit in habit.fits)


def remarks(sitting: Sitting, student: Learner, *, is_just_answered: bool) -> Document:
    """What the tutor adds to the marks."""
    habit, latest = habit_shown(sitting, student), latest_in(sitting, student)
    if habit and is_just_answered and not sitting.effort.unlocked and sitting.purpose != "smaller":
        return coaching(habit.name, habit.count, sitting.question, can_leave=not sitting.took_smaller)
    if not (latest and latest.clues.is_sound and sitting.effort.right) or sitting.purpose == "placement":
        return []
    return _on_a_right_answer(sitting, student, latest)


def _on_a_right_answer(sitting: Sitting, student: Learner, latest: Attempt) -> Document:
    if sitting.purpose == "smaller":
        return [Paragraph("That is the idea. Press Enter to go back, and do the same with your own problem.", "math")]
    for habit in student.habits.repeated:
        if habit.passed == latest:
            return [
                Paragraph(
                    f"This time you avoided your slip: {in_plain_words(habit.name)}. It will come up once more.", "math"
                )
            ]
        if habit.cleared_by == latest:
            return [Paragraph(f"You have mended a slip: {in_plain_words(habit.name)}.", "math")]
    return []
