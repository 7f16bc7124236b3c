"""What went into an answer, and so what it is worth as evidence of a skill."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD
from tutor.grading.grader import check_question
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.skills import skills_of
from tutor.teaching.study.progress import Attempt, Clues, Progress
from tutor.teaching.study.student.clues import (
    chance_of_guessing,
    credit,
    exposed_by,
    faint_habits,
    gist_of_answer,
    habits_in,
    is_sound,
)


@dataclass
class Effort:
    """On one question. The fields are saved under these names, except that `used_steps` is saved as `steps`."""

    answer: str = ""
    misses: int = 0
    hints: int = 0
    step_hints: int = 0
    used_steps: bool = False
    left_steps: bool = False
    step: int = 0  # how many steps are done
    rung: int = 0  # how many of the current step's hints are shown
    slopes: bool | None = None
    revealed: bool = False
    right: bool = False
    draft: str = ""  # what was in the answer box, unsent
    step_draft: str = ""  # the same, for the step in hand
    past: list[str] = field(default_factory=list)  # each answer that counted, oldest first
    had_value: bool = False  # it was right when the first hint was taken
    was_sound: bool = False  # an answer was right but for its form

    @property
    def unlocked(self) -> bool:
        return self.right or self.revealed

    @property
    def took_help(self) -> bool:
        return self.revealed or self.used_steps or self.hints > 0

    @property
    def was_helped(self) -> bool:
        return self.took_help or self.misses > 0


@dataclass(frozen=True)
class Witness:
    """It knows how one question of a sitting has gone, and makes the attempts that record it."""

    exercise: Exercise
    part: int
    effort: Effort
    progress: Progress
    sitting: str  # its id
    purpose: str
    numbers: dict[str, str]
    seen: bool  # its solution has been, so a right answer proves little

    @property
    def question(self) -> Question:
        return self.exercise.questions[self.part]

    def judged(self, result: Result) -> Attempt:
        """A question is evidence once: by its first miss, and by its first sound answer."""
        question, effort, sound = self.question, self.effort, is_sound(self.question, result)
        if not sound:
            attempt = self.attempt(effort.answer, result.status, result.score, is_evidence=not effort.misses)
            habits = habits_in(question, (diagnosis.id for diagnosis in result.diagnoses), result.matches)
            faint = [habit for habit in faint_habits(question, result) if habit not in habits]
            clues = replace(attempt.clues, habits=habits + faint, faint=faint, exposes=sorted(exposed_by(question)))
            return replace(attempt, slips=_firm_slips(result), clues=clues)
        is_new = not (effort.was_sound or self.has_met(question))
        attempt = self.attempt(effort.answer, result.status, result.score, is_evidence=is_new)
        is_proof = is_new and not effort.was_helped and self.purpose != "smaller" and self._stands_alone()
        exposes = sorted(self._newly_exposed()) if is_proof else []
        earned = credit(
            hints=effort.hints + effort.step_hints,
            steps=effort.used_steps,
            misses=effort.misses,
            revealed=effort.revealed,
            is_a_pick=bool(question.options),
        )
        return replace(
            attempt,
            credit=earned,
            clues=replace(attempt.clues, is_sound=True, is_proof=is_proof, exposes=exposes),
        )

    def _stands_alone(self) -> bool:
        """Whether it is right in itself, and not only as it follows from a wrong earlier part."""
        return not self.part or is_sound(self.question, check_question(self.question, self.effort.answer))

    def _newly_exposed(self) -> frozenset[str]:
        """What an earlier part would have shown may only be carried into this one, already corrected."""
        return exposed_by(self.question).difference(*map(exposed_by, self.exercise.questions[: self.part]))

    def has_met(self, question: Question) -> bool:
        """Whether the student has met this question before with much the same answer."""
        name, gist = question.id, gist_of_answer(question)
        earlier = (
            one for one in self.progress.attempts() if one.question == name and one.clues.sitting != self.sitting
        )
        return self.seen or any(one.clues.gist == gist for one in earlier)

    def attempt(self, answer: str, status: str, score: float, *, is_evidence: bool) -> Attempt:
        question, now = self.question, self.progress.clock()
        skills = list(skills_of(question)) if is_evidence and self.purpose != "smaller" else []
        clues = Clues(self.sitting, self.purpose, gist=gist_of_answer(question), chance=chance_of_guessing(question))
        return Attempt(self.exercise.id, question.id, now, answer, status, score, 0.0, skills, [], self.numbers, clues)


def _firm_slips(result: Result) -> list[str]:
    """The leading diagnosis, if it is sure enough to count against the student."""
    if not result.diagnoses:
        return []
    first, *rivals = result.diagnoses
    is_firm = first.confidence == "likely" or not rivals
    return [first.id] if is_firm and first.id != CARRIED_FORWARD else []
