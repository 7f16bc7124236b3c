"""A student's work on one exercise: what is answered, what help was taken, and how it is saved."""

from __future__ import annotations

import contextlib
import uuid
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from tutor.errors import TutorError, printable
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD
from tutor.grading.grader import check_question, key_fault
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.teaching.skills import prefers_slopes, skills_of
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import DONE, Attempt, Clues, Progress
from tutor.teaching.study.student.clues import (
    chance_of_guessing,
    credit,
    exposed_by,
    faint_habits,
    gist_of_answer,
    habits_in,
    is_sound,
)
from tutor.teaching.variants import variant

_OFFER_STEPS_AFTER = 2  # misses; the first may be a slip that the feedback is enough for


@dataclass
class Effort:
    """On one question. The fields are saved under these names, except that `used_steps` is saved as `steps`."""

    answer: str = ""
    misses: int = 0
    hints: int = 0
    step_hints: int = 0
    used_steps: bool = False
    step: int = 0  # how many steps are done
    rung: int = 0  # how many of the current step's hints are shown
    slopes: bool | None = None
    revealed: bool = False
    right: bool = False
    draft: str = ""  # what was in the answer box, unsent
    past: list[str] = field(default_factory=list)  # each answer that counted, oldest first
    was_sound: bool = False  # an answer was right but for its form

    @property
    def unlocked(self) -> bool:
        return self.right or self.revealed

    @property
    def was_helped(self) -> bool:
        return self.revealed or self.used_steps or self.hints > 0 or self.misses > 0


def _renamed(fields: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    return {new if name == old else name: fields[name] for name in fields}


@dataclass
class Sitting:
    written: Exercise
    progress: Progress
    preference: Preference = field(default_factory=Preference)
    numbers: dict[str, str] = field(default_factory=dict)  # fresh numbers, if any
    practice: bool = False
    part: int = 0
    efforts: list[Effort] = field(default_factory=list)
    id: str = field(default_factory=lambda: uuid.uuid4().hex[:8])
    purpose: str = ""  # smaller, check, review or placement, where the tutor set it; such a sitting is not resumed
    origin: Sitting | None = None  # the one that it interrupts

    def __post_init__(self) -> None:
        self.exercise = self.preference.applied(self.written.with_numbers(self.numbers))
        # Numbers whose solution has been seen before prove little.
        self.seen = (
            not (self.efforts or self.numbers or self.purpose == "smaller")
            and self.progress.standings().get(self.written.id) in DONE
        )
        self.efforts = self.efforts or [Effort() for _ in self.exercise.questions]
        self.stepping = self.took_smaller = False
        self.results: dict[str, Result] = {}
        for question, effort in zip(self.exercise.questions, self.efforts, strict=True):
            if effort.answer:
                self.results[question.id] = check_question(question, effort.answer, self.results)

    @staticmethod
    def fresh(written: Exercise, progress: Progress, preference: Preference, seed: str, *, practice: bool) -> Sitting:
        """The exercise with new numbers, if it has keys for them to be checked against."""
        chosen = preference.applied(written)
        if not any(map(key_fault, chosen.questions)):
            chosen = variant(chosen, seed)
        numbers = {name: text for name, text in chosen.numbers.items() if text != written.numbers[name]}
        return Sitting(written, progress, preference, numbers, practice)

    @staticmethod
    def resumed(
        written: Exercise, progress: Progress, preference: Preference, saved: Any, *, finished_too: bool = False
    ) -> Sitting:
        """Where the student left off, if `saved` is about this exercise, still fits it, and is unfinished."""
        with contextlib.suppress(TutorError, TypeError, KeyError, ValueError):
            efforts = [Effort(**_renamed(fields, "steps", "used_steps")) for fields in saved["works"]]
            fits = saved["part"] < len(efforts) == len(written.questions)
            is_same = all(saved[name] == value for name, value in _identity(written, preference).items())
            if fits and is_same and (finished_too or not all(effort.right for effort in efforts)):
                numbers, practice = saved["numbers"], saved["practice"]
                return Sitting(
                    written, progress, preference, numbers, practice, saved["part"], efforts, saved.get("id", "resumed")
                )
        return Sitting(written, progress, preference)

    def save(self, attempt: Attempt | None = None) -> None:
        if attempt:
            self.progress.record(attempt, "" if self.purpose else self.standing)
        if self.purpose:
            return
        efforts = [_renamed(asdict(effort), "used_steps", "steps") for effort in self.efforts]
        state = {"numbers": self.numbers, "practice": self.practice, "part": self.part, "works": efforts, "id": self.id}
        names = ["sitting"] if self.practice else ["sitting", f"sitting {self.written.id}"]
        self.progress.remember_as(names, _identity(self.written, self.preference) | state)

    @property
    def question(self) -> Question:
        return self.exercise.questions[self.part]

    @property
    def effort(self) -> Effort:
        return self.efforts[self.part]

    @property
    def result(self) -> Result | None:
        return self.results.get(self.question.id)

    @property
    def fault(self) -> str:
        """Why the question has no key, if it has none. Then it has no hints, steps or solution either."""
        return key_fault(self.question)

    @property
    def standing(self) -> str:
        if not all(effort.right for effort in self.efforts):
            return "tried"
        return "helped" if self.seen or any(effort.was_helped for effort in self.efforts) else "solved"

    @property
    def allowed(self) -> frozenset[str]:
        if self.fault or self.purpose == "placement":
            return frozenset()
        effort, question = self.effort, self.question
        has_steps = (question.kind.is_calculated or question.shape is Shape.FORMULA) and not effort.right
        aids = {
            "hint": self.stepping or not effort.unlocked,
            "steps": has_steps,
            "route": has_steps,
            "reveal": not effort.right,
            "lab": effort.unlocked and question.solved is not None,
            "compare": self.is_explained and question.solved is not None and question.kind.compares_methods,
        }
        return frozenset(aid for aid, is_allowed in aids.items() if is_allowed)

    @property
    def costs(self) -> frozenset[str]:
        """The aids that would make this question count for less than it still can."""
        if self.effort.unlocked:
            return frozenset()
        is_last_rung = (
            self.stepping and self.steps[self.effort.step].final and self.effort.rung + 1 >= len(self.steps[-1].ladder)
        )
        costly = {"reveal", "hint"} if is_last_rung else {"reveal"}
        return self.allowed & (costly if self.effort.was_helped else {"reveal", "hint", "steps", "route"})

    @property
    def offers_steps(self) -> bool:
        return self.effort.misses >= _OFFER_STEPS_AFTER and not self.effort.unlocked and "steps" in self.allowed

    @property
    def is_explained(self) -> bool:
        return self.effort.unlocked and not (self.stepping or self.fault)

    @property
    def entry(self) -> str:
        """What the answer box holds on coming to this question."""
        return "" if self.stepping else self.effort.draft or self.effort.answer

    def is_right_answer(self, text: str) -> bool:
        return self.effort.right and text == self.effort.answer

    def mark(self, text: str) -> Result:
        return check_question(self.question, text, self.results)

    def accept(self, text: str, result: Result) -> Attempt | None:
        """Take a marked answer in, and give the attempt to save. Unread, unmarked or repeated text is no attempt."""
        if result.status == "pending":
            return self._accept_words(text, result)
        if not result.counts:
            return None
        effort = self.effort
        repeated = effort.right or (self.result is not None and self.result.read_as == result.read_as)
        self.results[self.question.id], effort.answer, effort.draft = result, printable(text), ""
        if repeated:
            return None
        effort.past.append(effort.answer)
        attempt = self._judged(result)
        if result.status == "correct":
            effort.right, self.stepping = True, False
        effort.was_sound |= attempt.clues.is_sound
        effort.misses += not attempt.clues.is_sound
        return attempt

    def _judged(self, result: Result) -> Attempt:
        """A question is evidence once: by its first miss, and by its first sound answer."""
        question, effort, sound = self.question, self.effort, is_sound(self.question, result)
        if not sound:
            attempt = self._attempt(effort.answer, result.status, result.score, is_evidence=not effort.misses)
            habits = habits_in(question, (diagnosis.id for diagnosis in result.diagnoses), result.matches)
            faint = [habit for habit in faint_habits(question, result) if habit not in habits]
            clues = replace(attempt.clues, habits=habits + faint, faint=faint, exposes=sorted(exposed_by(question)))
            return replace(attempt, slips=_firm_slips(result), clues=clues)
        is_new = not (effort.was_sound or self.has_met(question))
        attempt = self._attempt(effort.answer, result.status, result.score, is_evidence=is_new)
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
        earlier = (one for one in self.progress.attempts() if one.question == name and one.clues.sitting != self.id)
        return self.seen or any(one.clues.gist == gist for one in earlier)

    def _accept_words(self, text: str, result: Result) -> Attempt | None:
        """They open the author's answer to compare with, and say nothing of any skill."""
        effort, is_first = self.effort, not self.effort.right
        self.results[self.question.id], effort.answer, effort.right = result, printable(text), True
        return self._attempt(effort.answer, result.status, 0.0, is_evidence=False) if is_first else None

    def reveal(self) -> Attempt | None:
        if self.effort.unlocked:
            return None
        self.effort.revealed = True
        return self._attempt(
            "", "revealed", 0.0, is_evidence=not (self.effort.misses or self.effort.was_sound or self.seen)
        )

    def _attempt(self, answer: str, status: str, score: float, *, is_evidence: bool) -> Attempt:
        question, now = self.question, self.progress.clock()
        skills = list(skills_of(question)) if is_evidence and self.purpose != "smaller" else []
        clues = Clues(self.id, self.purpose, gist=gist_of_answer(question), chance=chance_of_guessing(question))
        return Attempt(self.written.id, question.id, now, answer, status, score, 0.0, skills, [], self.numbers, clues)

    def take_hint(self) -> None:
        if self.effort.hints < len(hints_for(self.question)):
            self.effort.hints += 1

    @property
    def steps(self) -> list[Step]:
        return steps_for(self.question, slopes=self.effort.slopes)

    @property
    def is_mid_steps(self) -> bool:
        """Whether a step is in hand other than the last, which is the question itself."""
        return self.stepping and not self.steps[self.effort.step].final

    def start_steps(self) -> None:
        self.stepping = self.effort.used_steps = True
        # The author may have changed the formula since the place was saved.
        self.effort.step = min(self.effort.step, len(self.steps) - 1)

    def resume_steps(self) -> None:
        if self.effort.used_steps and not (self.effort.unlocked or self.fault):
            self.start_steps()

    def switch_route(self) -> None:
        effort = self.effort
        by_slopes = prefers_slopes(self.question) if effort.slopes is None else effort.slopes
        effort.step, effort.rung, effort.slopes = 0, 0, not by_slopes
        self.start_steps()

    def answer_step(self, text: str) -> tuple[StepResult, Attempt | None]:
        """A wrong step costs as a hint does, and is kept if it fits a slip."""
        verdict = self.steps[self.effort.step].check(text)
        if verdict.right:
            self._finish_step()
        self.effort.step_hints += verdict.right is False
        if not verdict.slips:
            return verdict, None
        attempt = self._attempt(printable(text), "step", 0.0, is_evidence=False)
        return verdict, replace(attempt, clues=replace(attempt.clues, habits=habits_in(self.question, verdict.slips)))

    def hint_step(self) -> Attempt | None:
        """One rung up. The top rung does the step, and on the last step that reveals the answer."""
        effort, step = self.effort, self.steps[self.effort.step]
        effort.rung, effort.step_hints = min(effort.rung + 1, len(step.ladder)), effort.step_hints + 1
        if effort.rung == len(step.ladder):
            if step.final:
                return self.reveal()
            self._finish_step()
        return None

    def _finish_step(self) -> None:
        self.effort.step, self.effort.rung = self.effort.step + 1, 0


def _identity(written: Exercise, preference: Preference) -> dict[str, Any]:
    """What must be unchanged for a saved sitting to be taken up again."""
    return {"exercise": written.id, "written": written.numbers, "preference": asdict(preference)}


def _firm_slips(result: Result) -> list[str]:
    """The leading diagnosis, if it is sure enough to count against the student."""
    if not result.diagnoses:
        return []
    first, *rivals = result.diagnoses
    is_firm = first.confidence == "likely" or not rivals
    return [first.id] if is_firm and first.id != CARRIED_FORWARD else []
