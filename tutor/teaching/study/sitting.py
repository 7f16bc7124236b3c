"""A student's work on one exercise: what is answered, what help was taken, and saving it as it happens."""

from __future__ import annotations

import contextlib
import time
from dataclasses import asdict, dataclass, field
from typing import Any

from tutor.errors import TutorError, printable
from tutor.grading.grader import check_question
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise, Question
from tutor.teaching.skills import skills_of
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.steps.step import Step, Verdict
from tutor.teaching.study.mastery import Preference, credit
from tutor.teaching.study.progress import Attempt, Progress
from tutor.teaching.variants import variant

OFFER_STEPS_AFTER = 2


@dataclass
class Effort:
    """On one question."""

    answer: str = ""
    misses: int = 0
    hints: int = 0
    step_hints: int = 0
    steps: bool = False
    step: int = 0  # how many steps are done
    rung: int = 0  # how many of the current step's hints are shown
    slopes: bool | None = None
    revealed: bool = False
    right: bool = False

    @property
    def unlocked(self) -> bool:
        return self.right or self.revealed


@dataclass
class Sitting:
    written: Exercise
    progress: Progress
    preference: Preference = field(default_factory=Preference)
    numbers: dict[str, str] = field(default_factory=dict)  # fresh numbers, if any
    practice: bool = False
    part: int = 0
    works: list[Effort] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.exercise = self.preference.applied(self.written.with_numbers(self.numbers))
        # Numbers whose solution has been seen before prove little.
        self.seen = (
            not self.works
            and not self.numbers
            and self.progress.standings().get(self.written.id) in ("solved", "helped")
        )
        self.works = self.works or [Effort() for _ in self.exercise.questions]
        self.results: dict[str, Result] = {}
        for question, work in zip(self.exercise.questions, self.works, strict=True):
            if work.answer:
                self.results[question.id] = check_question(question, work.answer, self.results)

    @staticmethod
    def fresh(written: Exercise, progress: Progress, preference: Preference, *, practice: bool) -> Sitting:
        """The exercise with new numbers."""
        chosen = variant(preference.applied(written), str(time.time_ns()))
        numbers = {name: text for name, text in chosen.numbers.items() if text != written.numbers[name]}
        return Sitting(written, progress, preference, numbers, practice)

    @staticmethod
    def resumed(written: Exercise, progress: Progress, preference: Preference, saved: Any) -> Sitting:
        """Where the student left off, if `saved` is about this exercise and still fits it."""
        with contextlib.suppress(TutorError, TypeError, KeyError, ValueError):
            if (
                saved["exercise"] == written.id
                and saved["written"] == written.numbers
                and saved["part"] < len(written.questions)
            ):
                works = [Effort(**each) for each in saved["works"]]
                fits = len(works) == len(written.questions) and saved["preference"] == asdict(preference)
                if fits and not all(work.right for work in works):
                    return Sitting(
                        written, progress, preference, saved["numbers"], saved["practice"], saved["part"], works
                    )
        return Sitting(written, progress, preference)

    @property
    def question(self) -> Question:
        return self.exercise.questions[self.part]

    @property
    def work(self) -> Effort:
        return self.works[self.part]

    @property
    def result(self) -> Result | None:
        return self.results.get(self.question.id)

    @property
    def offers_steps(self) -> bool:
        return self.work.misses >= OFFER_STEPS_AFTER and not self.work.unlocked and self.question.kind.is_calculated

    def mark(self, text: str) -> Result:
        return check_question(self.question, text, self.results)

    def accept(self, text: str, result: Result) -> Attempt | None:
        """Take a marked answer in, and give the attempt to save. Unreadable or repeated text is no attempt."""
        work, question = self.work, self.question
        if not result.counts:
            return None
        repeated = work.right or (self.result is not None and self.result.read_as == result.read_as)
        self.results[question.id], work.answer = result, printable(text)
        if repeated:
            return None
        earned = credit(
            result.score, work.hints + work.step_hints + work.misses, steps=work.steps, revealed=work.revealed
        )
        work.right, work.misses = result.status == "correct", work.misses + (result.status != "correct")
        firm = [each for each in result.diagnoses[:1] if each.confidence == "likely" or len(result.diagnoses) == 1]
        slips = [each.id for each in firm if each.id != "wrong-value-carried-forward"]
        skills = [] if self.seen and work.right else list(skills_of(question))
        return Attempt(
            self.written.id,
            question.id,
            time.time(),
            work.answer,
            result.status,
            result.score,
            earned,
            skills,
            slips,
            self.numbers,
        )

    def reveal(self) -> Attempt | None:
        if self.work.unlocked:
            return None
        self.work.revealed = True
        skills = [] if self.seen else list(skills_of(self.question))
        return Attempt(
            self.written.id, self.question.id, time.time(), "", "revealed", 0.0, 0.0, skills, [], self.numbers
        )

    def hints(self, *, more: bool = False) -> list[str]:
        if not (more or self.work.hints):
            return []
        ladder = hints_for(self.question)
        if more and self.work.hints < len(ladder):
            self.work.hints += 1
        return ladder[: self.work.hints]

    @property
    def steps(self) -> list[Step]:
        return steps_for(self.question, slopes=self.work.slopes)

    def open_steps(self, slopes: bool | None) -> None:
        work = self.work
        if slopes != work.slopes:
            work.step, work.rung, work.slopes = 0, 0, slopes
        work.steps = work.steps or not work.right

    def answer_step(self, text: str) -> Verdict:
        """For any step but the last, which is the question itself."""
        verdict = self.steps[self.work.step].check(text)
        if verdict.right:
            self.work.step, self.work.rung = self.work.step + 1, 0
        return verdict

    def hint_step(self) -> Attempt | None:
        """One rung up. The top rung does the step, and on the last step that reveals the answer."""
        work, step = self.work, self.steps[self.work.step]
        work.rung, work.step_hints = min(work.rung + 1, len(step.ladder)), work.step_hints + 1
        if work.rung == len(step.ladder):
            if step.final:
                return self.reveal()
            work.step, work.rung = work.step + 1, 0
        return None

    @property
    def standing(self) -> str:
        if not all(work.right for work in self.works):
            return "tried"
        return "helped" if any(w.revealed or w.steps or w.hints for w in self.works) or self.seen else "solved"

    def save(self, attempt: Attempt | None = None) -> None:
        if attempt:
            self.progress.record(attempt, self.standing)
        place = {
            "exercise": self.written.id,
            "written": self.written.numbers,
            "numbers": self.numbers,
            "practice": self.practice,
        }
        place |= {"preference": asdict(self.preference)}
        self.progress.remember("sitting", place | {"part": self.part, "works": [asdict(work) for work in self.works]})
