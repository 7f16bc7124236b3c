"""A set of exercises, in sections."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, TypeVar

from tutor.errors import TutorError, did_you_mean, nearest, quote
from tutor.problems.exercise import Exercise, Question
from tutor.problems.lesson_pages import LessonPage
from tutor.problems.loading.sources import SectionOutline

T = TypeVar("T")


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

    @property
    def outline(self) -> SectionOutline:
        return SectionOutline(self.title, self.has_lesson, [(one.id, one.title) for one in self.exercises])


class Deferred(Sequence[T]):
    """What `make` gives for each key, made when it is first looked at."""

    def __init__(self, keys: Sequence[Any], make: Callable[[Any], T]) -> None:
        self._keys, self._make = keys, cache(make)

    def __getitem__(self, index: Any) -> Any:
        return list(map(self._make, self._keys[index])) if isinstance(index, slice) else self._make(self._keys[index])

    def __iter__(self) -> Iterator[T]:
        return map(self._make, self._keys)

    def __len__(self) -> int:
        return len(self._keys)


class UnknownExerciseError(TutorError, KeyError):
    def __str__(self) -> str:
        return str(self.args[0])


class ProblemSet(Mapping[str, Exercise]):
    """Exercises by id, in order. A part can be looked up too, as 'exercise.part'."""

    def __init__(self, title: str, sections: Sequence[Section]) -> None:
        self.title, self.sections = title, sections

    @cached_property
    def outline(self) -> tuple[SectionOutline, ...]:
        return tuple(section.outline for section in self.sections)

    @cached_property
    def _exercises(self) -> dict[str, Exercise]:
        return {exercise.id: exercise for section in self.sections for exercise in section.exercises}

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {part.id: part for exercise in self._exercises.values() for part in exercise.questions}

    def __getitem__(self, name: str) -> Exercise:
        if exercise := self._exercises.get(name) or self.questions.get(name):
            return exercise
        close = nearest(str(name), [*self._exercises, *self.questions])
        hint = did_you_mean(close, [close]) if close else " See them all with: errbar list"
        raise UnknownExerciseError(f"There is no exercise {quote(str(name))} in {self.title}.{hint}")

    def whole_of(self, exercise: Exercise) -> Exercise:
        """The exercise that a part belongs to; any other exercise is its own."""
        wholes = (self[name] for name in self if exercise.id.startswith(f"{name}."))
        return next((whole for whole in wholes if exercise in whole.parts), exercise)

    def __iter__(self) -> Iterator[str]:
        return iter(self._exercises)

    def __len__(self) -> int:
        return len(self._exercises)
