"""Mastery by skill."""

from __future__ import annotations

from collections import Counter

from tutor.errors import plural
from tutor.grading.diagnosis.catalogue import title_of
from tutor.problems.exercise import Exercise
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.blocks import Bars, Bullets, Document, Heading, Paragraph
from tutor.teaching.skills import skill_title, skills_of
from tutor.teaching.study.progress import DONE, Attempt

MASTERED = 0.8
_PACE = 0.35  # the newest attempt's weight: four right answers in a row reach mastery from nothing
_AFTER_A_HINT, _AFTER_STEPS = 0.85, 0.7  # the share of the credit that is left
_WITH_ANY_HELP, _AFTER_THE_SOLUTION = 0.4, 0.2  # working it out, however helped, beats copying it
_SLIP_ATTEMPTS, _SLIPS_SHOWN = 200, 5  # older slips are forgiven, and a long list goes unread


def credit(score: float, hints: int, *, steps: bool, revealed: bool) -> float:
    """What an answer counts for. A part-right answer is weak evidence, and help makes any answer weaker."""
    earned = 1.0 if score >= 1 else score / 2
    if revealed:
        return round(earned * _AFTER_THE_SOLUTION, 4)
    share = _AFTER_A_HINT**hints * (_AFTER_STEPS if steps else 1)
    return round(earned * max(_WITH_ANY_HELP, share), 4)


def mastery(attempts: list[Attempt]) -> dict[str, float]:
    """A moving average of recent attempts (Pelánek and Řihák, 2018)."""
    levels: dict[str, float] = {}
    for attempt in attempts:
        for skill in attempt.skills:
            levels[skill] = (1 - _PACE) * levels.get(skill, 0.0) + _PACE * attempt.credit
    return levels


def skills_in(*exercises: Exercise) -> list[str]:
    """In the order that they are first practised."""
    questions = [question for exercise in exercises for question in exercise.questions]
    return list(dict.fromkeys(skill for question in questions for skill in skills_of(question)))


def progress_report(problems: ProblemSet, attempts: list[Attempt], standings: dict[str, str]) -> Document:
    done = sum(standings.get(name) in DONE for name in problems)
    answers = plural(sum(attempt.status != "revealed" for attempt in attempts), "answer")
    summary = f"{done} of {len(problems)} exercises done, in {answers}."
    document: Document = [
        Heading("Mastery by skill"),
        Paragraph(f"{summary} Recent answers count most, and help counts for less.", "note"),
    ]
    levels = mastery(attempts)
    if skills := skills_in(*problems.values()):
        document.append(Bars(tuple(_bar(skill, levels.get(skill)) for skill in skills)))
    return [*document, Heading("Slips you repeat"), _repeated_slips(attempts)]


def _bar(skill: str, level: float | None) -> tuple[str, float, str]:
    if level is None:
        return skill_title(skill), 0.0, "not started"
    return skill_title(skill), level, f"{level:.0%} mastered" if level >= MASTERED else f"{level:.0%}"


def _repeated_slips(attempts: list[Attempt]) -> Bullets | Paragraph:
    slips = Counter(slip for attempt in attempts[-_SLIP_ATTEMPTS:] for slip in attempt.slips)
    repeated = [f"{title_of(slip)}: {count} times" for slip, count in slips.most_common(_SLIPS_SHOWN) if count > 1]
    return Bullets(tuple(repeated)) if repeated else Paragraph("None so far.")
