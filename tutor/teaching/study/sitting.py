"""A student's work on one exercise: what is answered, what help was taken, and how it is saved."""

from __future__ import annotations

import contextlib
import uuid
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from tutor.errors import TutorError, printable
from tutor.grading.grader import check_question, key_fault
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.teaching.skills import prefers_slopes
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.steps.step import Step, StepResult
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import DONE, Attempt, Progress
from tutor.teaching.study.student.clues import (
    habits_in,
)
from tutor.teaching.study.student.evidence import Effort, Witness
from tutor.teaching.variants import variant

_OFFER_STEPS_AFTER = 2  # misses; the first may be a slip that the feedback is enough for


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
            "route": self.stepping,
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
        return self.allowed & (costly if self.effort.was_helped else {"reveal", "hint", "steps"})

    @property
    def offers_steps(self) -> bool:
        return self.effort.misses >= _OFFER_STEPS_AFTER and not self.effort.unlocked and "steps" in self.allowed

    @property
    def is_explained(self) -> bool:
        return self.effort.unlocked and not (self.stepping or self.fault)

    @property
    def entry(self) -> str:
        """What the answer box holds on coming to this question."""
        return self.effort.step_draft if self.stepping else self.effort.draft or self.effort.answer

    def keep_draft(self, text: str) -> None:
        if text == self.entry:
            return
        if self.stepping:
            self.effort.step_draft = printable(text)
        else:
            self.effort.draft = printable(text)
        self.save()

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
        attempt = self.witness.judged(result)
        if result.status == "correct":
            effort.right, self.stepping = True, False
        effort.was_sound |= attempt.clues.is_sound
        effort.misses += not attempt.clues.is_sound
        return attempt

    @property
    def witness(self) -> Witness:
        seen = self.seen or self._is_given_away
        return Witness(self.exercise, self.part, self.effort, self.progress, self.id, self.purpose, self.numbers, seen)

    @property
    def _is_given_away(self) -> bool:
        """The hints, steps and solution of a later part show the results that it builds on."""
        parts = zip(self.exercise.questions, self.efforts, strict=True)
        return any(effort.took_help and _builds_on(part, self.question.id) for part, effort in parts)

    def _accept_words(self, text: str, result: Result) -> Attempt | None:
        """They open the author's answer to compare with, and say nothing of any skill."""
        effort, is_first = self.effort, not self.effort.right
        self.results[self.question.id], effort.answer, effort.right = result, printable(text), True
        return self.witness.attempt(effort.answer, result.status, 0.0, is_evidence=False) if is_first else None

    def reveal(self) -> Attempt | None:
        if self.effort.unlocked:
            return None
        self.effort.revealed = True
        return self.witness.attempt(
            "", "revealed", 0.0, is_evidence=not (self.effort.misses or self.effort.was_sound or self.seen)
        )

    @property
    def hints(self) -> list[str]:
        return hints_for(self.question, has_value=self.effort.had_value)

    def take_hint(self) -> None:
        if not self.effort.hints:
            self.effort.had_value = bool(self.result and self.result.marks["value"])
        if self.effort.hints < len(self.hints):
            self.effort.hints += 1

    @property
    def steps(self) -> list[Step]:
        return steps_for(self.question, slopes=self.effort.slopes)

    @property
    def is_mid_steps(self) -> bool:
        """Whether a step is in hand other than the last, which is the question itself."""
        return self.stepping and not self.steps[self.effort.step].final

    def start_steps(self) -> None:
        self.stepping, self.effort.used_steps, self.effort.left_steps = True, True, False
        # The author may have changed the formula since the place was saved.
        self.effort.step = min(self.effort.step, len(self.steps) - 1)

    def leave_steps(self) -> None:
        self.stepping, self.effort.left_steps = False, True

    def resume_steps(self) -> None:
        if self.effort.used_steps and not (self.effort.left_steps or self.effort.unlocked or self.fault):
            self.start_steps()

    def switch_route(self) -> None:
        effort = self.effort
        by_slopes = prefers_slopes(self.question) if effort.slopes is None else effort.slopes
        effort.step, effort.rung, effort.step_draft, effort.slopes = 0, 0, "", not by_slopes
        self.start_steps()

    def answer_step(self, text: str) -> tuple[StepResult, Attempt | None]:
        """A wrong step costs as a hint does, and is kept if it fits a slip."""
        verdict = self.steps[self.effort.step].check(text)
        if verdict.right:
            self._finish_step()
        self.effort.step_hints += verdict.right is False
        if not verdict.slips:
            return verdict, None
        attempt = self.witness.attempt(printable(text), "step", 0.0, is_evidence=False)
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
        self.effort.step, self.effort.rung, self.effort.step_draft = self.effort.step + 1, 0, ""


def _builds_on(question: Question, name: str) -> bool:
    return any(earlier.id == name or _builds_on(earlier, name) for earlier in question.uses.values())


def _identity(written: Exercise, preference: Preference) -> dict[str, Any]:
    """What must be unchanged for a saved sitting to be taken up again."""
    return {"exercise": written.id, "written": written.numbers, "preference": asdict(preference)}
