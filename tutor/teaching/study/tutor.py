"""The tutor, with no screen in it: it takes what the student did, saves it, and says what comes next."""

from __future__ import annotations

import random
from dataclasses import asdict, replace

from tutor.errors import listed, printable
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise
from tutor.problems.lesson_pages import pages_for
from tutor.problems.loading.sources import SectionOutline
from tutor.problems.problem_set import ProblemSet, Section
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.lessons.leaves import leaves_of
from tutor.teaching.skills import skill_title
from tutor.teaching.solutions.solution import compared, lesson
from tutor.teaching.solutions.statement import whole_statement
from tutor.teaching.steps.sequence import hints_for
from tutor.teaching.steps.step import StepResult
from tutor.teaching.study import follow_up, views
from tutor.teaching.study.contents import Contents, Target
from tutor.teaching.study.preference import Preference
from tutor.teaching.study.progress import Attempt, Progress, last_exercise
from tutor.teaching.study.replies import BackToList, Explanation, Lesson, Page, Reply, Stay, Summary
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.mastery import Learner, skills_in
from tutor.teaching.study.student.placement import MOST_QUESTIONS, Placement
from tutor.teaching.study.student.practice import next_practice
from tutor.teaching.study.student.reports import (
    lesson_summary,
    notebook,
    placement_verdict,
    progress_report,
    skill_caption,
)
from tutor.teaching.study.workbench import REFERENCES


class Tutor:
    """One student in one set. Call it from one thread. An aid that the page does not allow gives `Stay`."""

    problems: ProblemSet
    _student: Learner
    contents: Contents  # replaced whole at each change, so any thread may read it

    def __init__(self, problems: ProblemSet, progress: Progress, chance: random.Random | None = None) -> None:
        self.progress, self._chance = progress, chance or random.Random()
        self.preference = Preference(**progress.settings().get("preference", {}))
        self._open: Sitting | None = None
        self._placement: Placement | None = None
        self._skill = ""  # being practised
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
        settings = self.progress.settings()
        saved = settings.get("sitting" if last_exercise(settings) == whole.id else f"sitting {whole.id}")
        sitting = Sitting.resumed(whole, self.progress, self.preference, saved)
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

    def practise(self, skill: str = "") -> Page:
        """On one skill, or on a mix of those that have been met."""
        self._skill = skill
        chosen = next_practice(self.student, self.preference, self.progress.clock(), self._chance, skill)
        return self._begin(self._fresh(self.problems[chosen.id], practice=True))

    def new_numbers(self) -> Reply:
        sitting = self._sitting
        if sitting.purpose == "placement":
            return Stay()
        fresh = replace(
            self._fresh(sitting.written, practice=sitting.practice), purpose=sitting.purpose, origin=sitting.origin
        )
        return self._begin(fresh) if fresh.numbers else Stay("This exercise has only the one set of numbers.")

    def next(self) -> Reply:
        sitting = self._sitting
        if sitting.purpose == "placement":
            return self._placed(is_right=False)
        if smaller := follow_up.smaller(sitting, self.student):
            return self._begin(smaller)
        if sitting.purpose == "smaller" and sitting.origin:
            return self._begin(sitting.origin)
        if sitting.part + 1 < len(sitting.efforts):
            return self._turn_to(sitting.part + 1)
        if check := follow_up.fresh_check(sitting, self.student, self.problems, self._chance):
            return self._begin(check)
        return self._after(sitting.origin or sitting)

    def _after(self, sitting: Sitting) -> Reply:
        if sitting.practice:
            return self.practise(self._skill)
        position, name = self.contents.position_of(sitting.written.id), sitting.written.id
        if self.contents.sections[position].has_lesson and self.problems.sections[position].exercises[-1].id == name:
            return self.summary(position)
        if (target := self.contents.after(name)) is not None:
            return self.open(target)
        return replace(self.leave(), message="That was the last exercise. You can go on practising with fresh numbers.")

    def summary(self, position: int | None = None) -> Reply:
        """Of a lesson, or of the one in hand. A student who has mastered it may come here early."""
        if position is None:
            position = self.lesson_in_hand
        section, student = self.problems.sections[position], self.student
        self._move_to(None)
        unmastered = [skill for skill in skills_in(*section.exercises) if not student.is_mastered(skill)]
        troubled = list(filter(student.lasting_in, unmastered))
        document = lesson_summary(student, section.exercises, self.contents.standings)
        onward = self.contents.after(section.exercises[-1].id)
        skill = next(iter(troubled + unmastered), "")
        return Summary(f"The end of lesson {position + 1}: {section.title}", document, onward, skill, bool(troubled))

    def place(self) -> Reply:
        """Start the placement test."""
        self._placement = Placement.of([section.exercises for section in self.problems.sections])
        if len(self._placement.probes) < 2:
            return Stay("This set has too few lessons for a placement test.")
        return self._placement_question()

    def _placed(self, *, is_right: bool) -> Reply:
        assert self._placement
        self._placement.note(is_right)
        reply = self._placement_question()
        return replace(reply, message="Right." if is_right else "") if isinstance(reply, Page) else reply

    def _placement_question(self) -> Reply:
        placement, sections = self._placement, self.problems.sections
        assert placement
        if exercise := placement.exercise:
            page = self._begin(replace(self._fresh(exercise, practice=False), purpose="placement"))
            return replace(page, place=f"question {placement.asked + 1} of at most {MOST_QUESTIONS}")
        self._move_to(None)
        self.progress.remember("placed", placement.start)
        self.contents = replace(self.contents, placed=placement.start)
        start = min(placement.start, len(sections) - 1)
        verdict = placement_verdict([section.title for section in sections], placement.start)
        return Summary("Where to start", verdict, start if sections[start].exercises else None)

    def previous(self) -> Reply:
        """The part before, or else the exercise before, as it was left."""
        sitting = self._sitting
        if sitting.part:
            return self._turn_to(sitting.part - 1)
        if sitting.origin:
            return self._begin(sitting.origin)
        name = None if sitting.practice or sitting.purpose else self.contents.before(sitting.written.id)
        if name is None:
            return Stay()
        saved = self.progress.settings().get(f"sitting {name}")
        return self._begin(
            Sitting.resumed(self.problems[name], self.progress, self.preference, saved, finished_too=True)
        )

    def skip(self) -> Reply:
        """To the end of the lesson."""
        return self.summary() if self._is_in_a_lesson else Stay()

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
        if views.is_a_plea(sitting, text):
            return self._plea()
        if sitting.is_mid_steps:
            verdict, attempt = sitting.answer_step(text)
            return self._saved(attempt, entry="" if verdict.right else None, latest=verdict)
        result = sitting.mark(text)
        attempt = sitting.accept(text, result)
        if attempt and sitting.purpose == "placement":
            sitting.save(attempt)
            return self._placed(is_right=attempt.clues.is_sound)
        return self._saved(attempt, latest=result)

    def _plea(self) -> Reply:
        """A hint, and once they run out, the steps."""
        sitting = self._sitting
        if sitting.purpose == "placement":
            return self._placed(is_right=False)
        has_hints = (
            sitting.stepping or sitting.effort.hints < len(hints_for(sitting.question))
            if "hint" in sitting.allowed
            else False
        )
        reply = self.hint() if has_hints or "steps" not in sitting.allowed else self.toggle_steps()
        return replace(reply, entry="") if isinstance(reply, Page) else reply

    def keep_draft(self, text: str) -> None:
        """What is in the answer box as the student leaves it."""
        if self._open and not self._open.stepping and text != self._open.entry:
            self._open.effort.draft = printable(text)
            self._open.save()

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
    def _sitting(self) -> Sitting:
        assert self._open, "no exercise is open"
        return self._open

    def _take(self, problems: ProblemSet) -> None:
        self.problems, placed = problems, self.progress.settings().get("placed", 0)
        self.contents = Contents(tuple(map(_outline, problems.sections)), self.progress.standings(), placed)
        self._student = Learner([self.preference.applied(exercise) for exercise in problems.values()], [])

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
        return self._lesson_at(position)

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

    def _turn_to(self, part: int) -> Page:
        self._sitting.part, self._sitting.stepping = part, False
        return self._saved(entry=self._sitting.entry)

    def _saved(
        self, attempt: Attempt | None = None, *, entry: str | None = None, latest: Result | StepResult | None = None
    ) -> Page:
        self._sitting.save(attempt)
        self.contents = replace(self.contents, standings=self.progress.standings())
        remarks = follow_up.remarks(self._sitting, self.student, is_just_answered=latest is not None) if attempt else []
        remarks += self._mastered_now(attempt)
        return views.page_of(self._sitting, latest, remarks, entry=entry, tally=self.contents.tally, visit=self._visit)


def _outline(section: Section) -> SectionOutline:
    titles = [(exercise.id, exercise.title) for exercise in section.exercises]
    return SectionOutline(section.title, section.has_lesson, titles)
