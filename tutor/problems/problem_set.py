"""A set of exercises, in sections."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from tutor.errors import TutorError, did_you_mean, nearest, quote
from tutor.problems.exercise import Exercise
from tutor.problems.lesson_pages import LessonPage


@dataclass(frozen=True)
class Section:
    """One file of a set."""

    title: str
    file: str  # relative to the set
    exercises: tuple[Exercise, ...]
    lesson: str = ""
    example: Exercise | None = None
    data: Any = None  # the file's contents, with any columns of readings written in
    pages: tuple[LessonPage, ...] = ()  # they follow any `lesson` text
    introduces: tuple[str, ...] = ()  # concepts' ids

    @property
    def has_lesson(self) -> bool:
        return bool(self.lesson or self.pages)


class UnknownExerciseError(TutorError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class ProblemSet(Mapping[str, Exercise]):
    """Exercises by id, in order. A part can be looked up too, as 'exercise.part'."""

    def __init__(self, title: str, sections: list[Section]) -> None:
        self.title, self.sections = title, sections
        self._exercises = {exercise.id: exercise for section in sections for exercise in section.exercises}
        self.questions = {part.id: part for exercise in self._exercises.values() for part in exercise.questions}

    def __getitem__(self, name: str) -> Exercise:
        if exercise := self._exercises.get(name) or self.questions.get(name):
            return exercise
        close = nearest(str(name), [*self._exercises, *self.questions])
        hint = did_you_mean(close, [close]) if close else " See them all with: errbar list"
        raise UnknownExerciseError(f"There is no exercise {quote(str(name))} in {self.title}.{hint}")

    def whole_of(self, exercise: Exercise) -> Exercise:
        """The exercise that a part belongs to; any other exercise is its own."""
        return next((whole for whole in self.values() if exercise in whole.parts), exercise)

    def __iter__(self) -> Iterator[str]:
        return iter(self._exercises)

    def __len__(self) -> int:
        return len(self._exercises)
