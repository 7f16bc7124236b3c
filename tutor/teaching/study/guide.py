"""Where a student goes next: through a lesson, to a follow-up, in practice or in the placement test."""

from __future__ import annotations

from dataclasses import replace

from tutor.problems.exercise import Exercise
from tutor.teaching.study import follow_up
from tutor.teaching.study.contents import Target
from tutor.teaching.study.desk import Desk
from tutor.teaching.study.progress import last_exercise
from tutor.teaching.study.replies import BackToList, Page, Reply, Stay, Summary
from tutor.teaching.study.sitting import Sitting
from tutor.teaching.study.student.mastery import skills_in
from tutor.teaching.study.student.placement import MOST_QUESTIONS, Placement
from tutor.teaching.study.student.practice import next_practice
from tutor.teaching.study.student.reports import (
    lesson_summary,
    placement_verdict,
)


class Guide(Desk):
    _placement: Placement | None = None
    _skill = ""  # being practised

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
            return self._begin(replace(self._fresh(exercise, practice=False), purpose="placement"))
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

    @property
    def _tally(self) -> str:
        if self._placement and self._sitting.purpose == "placement":
            return f"question {self._placement.asked + 1} of at most {MOST_QUESTIONS}"
        return super()._tally

    def _fresh(self, exercise: Exercise, *, practice: bool) -> Sitting:
        seed = str(self._chance.getrandbits(64))
        return Sitting.fresh(exercise, self.progress, self.preference, seed, practice=practice)

    def _lesson(self, position: int) -> Reply:
        if position >= len(self.problems.sections):
            return Stay()
        self._move_to(None)
        return self._lesson_at(position)

    def _turn_to(self, part: int) -> Page:
        self._sitting.part, self._sitting.stepping = part, False
        return self._saved(entry=self._sitting.entry)
