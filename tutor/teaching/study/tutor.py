"""The tutor, with no screen in it: it takes what the student did, saves it, and says what comes next."""

from __future__ import annotations

import random
from dataclasses import asdict, replace

from tutor.grading.result import Result
from tutor.problems.exercise import Exercise
from tutor.problems.loading.sources import SectionOutline
from tutor.problems.problem_set import ProblemSet, Section
from tutor.teaching.documents.blocks import Document, Heading
from tutor.teaching.solutions.solution import lesson
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.step import StepResult
from tutor.teaching.study import views
from tutor.teaching.study.contents import Contents, Target
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Attempt, Progress, last_exercise
from tutor.teaching.study.replies import BackToList, Explanation, Lesson, Page, Reply, Stay
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.mastery import progress_report
from tutor.teaching.study.student.practice import next_practice


class Tutor:
    """One student in one set. Call it from one thread. An aid that the page does not allow gives `Stay`."""

    problems: ProblemSet
    contents: Contents  # replaced whole at each change, so any thread may read it

    def __init__(self, problems: ProblemSet, progress: Progress, chance: random.Random | None = None) -> None:
        self.progress, self._chance = progress, chance or random.Random()
        self.preference = Preference(**progress.settings().get("preference", {}))
        self._open: Sitting | None = None
        self._visit = 0
        self._take(problems)

    # Moving about

    def open(self, target: Target) -> Reply:
        """An exercise or a part by its id, or a lesson by its position."""
        if isinstance(target, int):
            return self._lesson(target)
        if target not in self.problems:
            return Stay()
        whole = self.problems.whole_of(self.problems[target])
        sitting = Sitting.resumed(whole, self.progress, self.preference, self.progress.settings().get("sitting"))
        sitting.part = next((index for index, part in enumerate(whole.parts) if part.id == target), sitting.part)
        return self._begin(sitting)

    def resume(self) -> Reply:
        """The exercise that was open when the student last quit."""
        settings = self.progress.settings()
        return self.open(last_exercise(settings)) if settings.get("open") else Stay()

    def start_exercises(self, position: int) -> Reply:
        """The first of a lesson's exercises that is not yet done, or else its first."""
        names = [name for section in self.contents.sections[position : position + 1] for name, _ in section.exercises]
        return self.open(min(names, key=self.contents.is_done)) if names else Stay()

    def practise(self) -> Page:
        attempts, now = self.progress.attempts(), self.progress.clock()
        chosen = next_practice(self.problems, attempts, self.preference, now, self._chance)
        return self._begin(self._fresh(chosen, practice=True))

    def new_numbers(self) -> Reply:
        fresh = self._fresh(self._sitting.written, practice=self._sitting.practice)
        return self._begin(fresh) if fresh.numbers else Stay("This exercise has only the one set of numbers.")

    def next(self) -> Reply:
        sitting = self._sitting
        if sitting.part + 1 < len(sitting.efforts):
            return self._turn_to(sitting.part + 1)
        if sitting.practice:
            return self.practise()
        if (target := self.contents.after(sitting.written.id)) is not None:
            return self.open(target)
        return replace(self.leave(), message="That was the last exercise. Press F2 to practise with fresh numbers.")

    def previous(self) -> Page:
        return self._turn_to(max(self._sitting.part - 1, 0))

    def leave(self) -> BackToList:
        name = self._open.written.id if self._open else ""
        self._move_to(None)
        return BackToList(name)

    # Working on a question

    def answer(self, text: str) -> Reply:
        """Enter was pressed with this in the answer box. On an answer already found right, that goes on."""
        sitting = self._sitting
        if sitting.is_right_answer(text):
            return self.next()
        if not text.strip():
            return Stay()
        if sitting.is_mid_steps:
            verdict = sitting.answer_step(text)
            return self._saved(entry="" if verdict.right else None, latest=verdict)
        result = sitting.mark(text)
        return self._saved(sitting.accept(text, result), latest=result)

    def hint(self) -> Reply:
        sitting = self._sitting
        if "hint" not in sitting.allowed:
            return Stay()
        if not sitting.stepping:
            sitting.take_hint()
            return self._saved()
        before = sitting.effort.step
        attempt = sitting.hint_step()
        return self._saved(attempt, entry=None if sitting.effort.step == before else "")

    def toggle_steps(self) -> Reply:
        sitting = self._sitting
        if "steps" not in sitting.allowed:
            return Stay()
        if sitting.stepping:
            sitting.stepping = False
        else:
            sitting.start_steps()
        return self._saved(entry=sitting.entry)

    def other_route(self) -> Reply:
        if "route" not in self._sitting.allowed:
            return Stay()
        self._sitting.switch_route()
        return replace(self._saved(entry=""), message="Starting the steps again by the other route.")

    def reveal(self) -> Reply:
        if "reveal" not in self._sitting.allowed:
            return Stay()
        self._sitting.stepping = False
        return self._saved(self._sitting.reveal())

    # The student's record, and the set

    def prefer(self, preference: Preference) -> Stay:
        self.preference = preference
        self.progress.remember("preference", asdict(preference))
        return Stay("Saved. Exercises that are about one particular method keep theirs.")

    def reset(self) -> Stay:
        self.progress.reset()
        self._open, self.contents = None, replace(self.contents, standings={})
        return Stay()

    def reload(self, problems: ProblemSet) -> Reply:
        """The author saved the set. An open exercise starts afresh, and what was typed is left."""
        self._take(problems)
        old, message = self._open, "The set was saved, and has been reloaded."
        if old is None or old.written.id not in problems:
            return Stay(message)
        written = problems[old.written.id]
        part = min(old.part, len(written.questions) - 1)
        return replace(
            self._begin(Sitting(written, self.progress, old.preference, part=part)), entry=None, message=message
        )

    # Looking, which changes nothing

    def is_on(self, page: Page) -> bool:
        return self._open is not None and page.visit == self._visit

    def echo(self, text: str) -> str:
        """The line under the answer box, while this is typed in it."""
        return views.under_the_box(self._open, text) if self._open else ""

    def explanation(self) -> Explanation:
        """Apart from the page because it is slower, and the marks should not wait for it."""
        return views.explanation(self._open) if self._open else Explanation([], [])

    def preview(self, target: Target) -> Document:
        if isinstance(target, int):
            return lesson(self.problems.sections[target]) if target < len(self.problems.sections) else []
        exercise = self.problems.get(target)
        return [Heading(exercise.title), *whole_statement(self.preference.applied(exercise))] if exercise else []

    def report(self) -> Document:
        return progress_report(self.problems, self.progress.attempts(), self.progress.standings())

    @property
    def _sitting(self) -> Sitting:
        assert self._open, "no exercise is open"
        return self._open

    def _take(self, problems: ProblemSet) -> None:
        self.problems = problems
        self.contents = Contents(tuple(map(_outline, problems.sections)), self.progress.standings())

    def _fresh(self, exercise: Exercise, *, practice: bool) -> Sitting:
        seed = str(self._chance.getrandbits(64))
        return Sitting.fresh(exercise, self.progress, self.preference, seed, practice=practice)

    def _move_to(self, sitting: Sitting | None) -> None:
        self._open, self._visit = sitting, self._visit + 1
        self.progress.remember("open", sitting is not None)

    def _lesson(self, position: int) -> Reply:
        if position >= len(self.problems.sections):
            return Stay()
        self._move_to(None)
        section = self.problems.sections[position]
        return Lesson(position, f"Lesson {position + 1}: {section.title}", lesson(section)[1:])

    def _begin(self, sitting: Sitting) -> Page:
        self._move_to(sitting)
        sitting.resume_steps()
        return self._saved(entry=sitting.entry)

    def _turn_to(self, part: int) -> Page:
        self._sitting.part, self._sitting.stepping = part, False
        return self._saved(entry=self._sitting.entry)

    def _saved(
        self, attempt: Attempt | None = None, *, entry: str | None = None, latest: Result | StepResult | None = None
    ) -> Page:
        self._sitting.save(attempt)
        self.contents = replace(self.contents, standings=self.progress.standings())
        return views.page_of(self._sitting, latest, entry=entry, tally=self.contents.tally, visit=self._visit)


def _outline(section: Section) -> SectionOutline:
    titles = [(exercise.id, exercise.title) for exercise in section.exercises]
    return SectionOutline(section.title, section.has_lesson, titles)
