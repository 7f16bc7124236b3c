"""What a student has before them: the set, their record and the open exercise, and what may be looked at."""

from __future__ import annotations

import random
from dataclasses import asdict, replace

from tutor.errors import listed
from tutor.grading.result import Result
from tutor.problems.lesson_pages import pages_for
from tutor.problems.problem_set import Deferred, ProblemSet
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.lessons.leaves import leaves_of
from tutor.teaching.skills import skill_title
from tutor.teaching.solutions.solution import compared, lesson
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.step import StepResult
from tutor.teaching.study import follow_up, views
from tutor.teaching.study.contents import Contents, Target
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Attempt, Progress
from tutor.teaching.study.replies import Explanation, Lesson, Page, Reply, Stay
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.clues import exposed_by
from tutor.teaching.study.student.mastery import Learner, skills_in
from tutor.teaching.study.student.reports import (
    notebook,
    progress_report,
    skill_caption,
)
from tutor.teaching.study.workbench import REFERENCES


class Desk:
    """One student in one set. Call it from one thread."""

    problems: ProblemSet
    _student: Learner
    contents: Contents  # replaced whole at each change, so any thread may read it

    def __init__(self, problems: ProblemSet, progress: Progress, chance: random.Random | None = None) -> None:
        self.progress, self._chance = progress, chance or random.Random()
        self.preference = Preference(**progress.settings().get("preference", {}))
        self._open: Sitting | None = None
        self._visit = 0
        self._take(problems)

    def prefer(self, preference: Preference) -> Stay:
        self.preference = preference
        self.progress.remember("preference", asdict(preference))
        self._take(self.problems)
        return Stay("Saved. Exercises that are about one particular method keep theirs.")

    def reset(self) -> Stay:
        is_erased = self.progress.reset()
        self._open, self.contents = None, replace(self.contents, standings={}, placed=0)
        return Stay(
            "" if is_erased else "The saved file could not be changed, so your progress will be back next time."
        )

    def reload(self, problems: ProblemSet) -> Reply:
        """The author saved the set. An open exercise starts afresh, and what was typed is left."""
        self._take(problems)
        old, message = self._open, "The set was saved, and has been reloaded."
        if old is None or old.purpose or old.written.id not in problems:
            return Stay(message)
        written = problems[old.written.id]
        part = min(old.part, len(written.questions) - 1)
        return replace(
            self._begin(Sitting(written, self.progress, old.preference, part=part)), entry=None, message=message
        )

    # Looking, which changes nothing

    def look_ahead(self, name: str) -> None:
        """Work out now what judging mastery will need of an exercise, so that no answer waits for it."""
        if name in self.problems:  # a reload may have taken it away
            for question in self._student.exercises[list(self.problems).index(name)].questions:
                exposed_by(question)

    def is_on(self, page: Page) -> bool:
        return self._open is not None and page.visit == self._visit

    def echo(self, text: str) -> str:
        """The line under the answer box, while this is typed in it."""
        return views.under_the_box(self._open, text) if self._open else ""

    def explanation(self) -> Explanation:
        """Apart from the page because it is slower, and the marks should not wait for it."""
        return views.explanation(self._open) if self._open else Explanation([], [])

    def reference(self, title: str) -> Document:
        return REFERENCES[title](self._open) if self._open else []

    def lesson_here(self) -> Lesson | None:
        """That of the exercise in hand, which stays open."""
        if not self._open:
            return None
        position = self.lesson_in_hand
        return self._lesson_at(position) if self.contents.sections[position].has_lesson else None

    def all_methods(self) -> Document:
        """Whatever has been taught so far. It holds the answer, so it waits for the solution."""
        if not (self._open and self._open.is_explained):
            return []
        return compared(self._open.question, views.typed_in(self._open), everything=True)

    def preview(self, target: Target) -> Document:
        if isinstance(target, int):
            return (
                lesson(self.problems.sections[target], self.preference.method)
                if target < len(self.problems.sections)
                else []
            )
        exercise = self.problems.get(target)
        return [Heading(exercise.title), *whole_statement(self.preference.applied(exercise))] if exercise else []

    def report(self) -> Document:
        return progress_report(self.student, self.progress.standings())

    def notebook(self) -> Document:
        return notebook(self.student)

    def skills(self) -> dict[str, str]:
        """Each that can be practised, with its title and how it stands."""
        student = self.student
        return {name: f"{skill_title(name)} ({skill_caption(student, name)})" for name in skills_in(*student.exercises)}

    @property
    def student(self) -> Learner:
        attempts = self.progress.attempts()
        if self._student.attempts[-1:] != attempts[-1:] or len(self._student.attempts) != len(attempts):
            self._student = Learner(self._student.exercises, attempts)
        return self._student

    @property
    def lesson_in_hand(self) -> int:
        sitting = self._sitting
        while sitting.written.id not in self.problems and sitting.origin:
            sitting = sitting.origin
        return self.contents.position_of(sitting.written.id)

    @property
    def sitting(self) -> Sitting | None:
        return self._open

    def _mastered_now(self, attempt: Attempt | None) -> Document:
        student = self.student
        if not (attempt and attempt.clues.is_proof):
            return []
        before = Learner(student.exercises, student.attempts[:-1])
        skills = [
            skill_title(name) for name in attempt.skills if student.is_mastered(name) and not before.is_mastered(name)
        ]
        skip = " F9 skips to the end of this lesson." if self._is_in_a_lesson else ""
        return [Paragraph(f"You have mastered this: {listed(skills)}.{skip}", "math")] if skills else []

    @property
    def _is_in_a_lesson(self) -> bool:
        sitting = self._sitting
        section = self.contents.sections[self.contents.position_of(sitting.written.id)]
        return (
            section.has_lesson
            and not (sitting.practice or sitting.purpose)
            and section.exercises[-1][0] != sitting.written.id
        )

    @property
    def _tally(self) -> str:
        return self.contents.tally

    @property
    def _sitting(self) -> Sitting:
        assert self._open, "no exercise is open"
        return self._open

    def _take(self, problems: ProblemSet) -> None:
        self.problems, placed = problems, self.progress.settings().get("placed", 0)
        self.contents = Contents(problems.outline, self.progress.standings(), placed)
        applied = self.preference.applied
        self._student = Learner(Deferred(list(problems), lambda name: applied(problems[name])), [])

    def _move_to(self, sitting: Sitting | None) -> None:
        self._open, self._visit = sitting, self._visit + 1
        self.progress.remember("open", sitting is not None)

    def _lesson_at(self, position: int) -> Lesson:
        section = self.problems.sections[position]
        if section.example:
            section = replace(section, example=self.preference.applied(section.example))
        leaves = leaves_of(section, pages_for(section.pages, self.preference.method))
        return Lesson(position, f"Lesson {position + 1}: {section.title}", leaves)

    def _begin(self, sitting: Sitting) -> Page:
        self._move_to(sitting)
        sitting.resume_steps()
        return self._saved(entry=sitting.entry)

    def _saved(
        self, attempt: Attempt | None = None, *, entry: str | None = None, latest: Result | StepResult | None = None
    ) -> Page:
        self._sitting.save(attempt)
        self.contents = replace(self.contents, standings=self.progress.standings())
        # An answer sent twice is no new attempt, but what was said of it must not vanish.
        is_judged = attempt is not None or (isinstance(latest, Result) and latest.counts)
        remarks = (
            follow_up.remarks(self._sitting, self.student, is_just_answered=latest is not None) if is_judged else []
        )
        remarks += self._mastered_now(attempt)
        return views.page_of(self._sitting, latest, remarks, entry=entry, tally=self._tally, visit=self._visit)
