"""A short test that finds the first lesson a student needs, by halving the course."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from tutor.problems.exercise import Exercise

MOST_QUESTIONS = 12
_TO_PASS = 2  # right answers in a lesson; one miss fails it


def _is_a_fair_probe(exercise: Exercise) -> bool:
    """Quick, not to be guessed, and needing no simulation."""
    first, *more = exercise.questions
    return not more and first.shape.is_numeric and "monte-carlo" not in first.policy.method[:1]


@dataclass
class Placement:
    probes: list[tuple[int, list[Exercise]]]  # each lesson that can be tested, by position
    lessons: int
    known: int = 0  # so many of them are passed, or come before one that is
    unknown: int = field(init=False)  # the first that is failed
    streak: int = 0
    asked: int = 0

    def __post_init__(self) -> None:
        self.unknown = len(self.probes)

    @staticmethod
    def of(lessons: Sequence[Sequence[Exercise]]) -> Placement:
        """A lesson's later exercises are its harder ones, so its probes are from the middle on."""
        fair = [(position, list(filter(_is_a_fair_probe, lesson))) for position, lesson in enumerate(lessons)]
        probes = [
            (position, found[max(len(found) - _TO_PASS, 0) // 2 :][:_TO_PASS]) for position, found in fair if found
        ]
        return Placement(probes, len(lessons))

    @property
    def _probe(self) -> int:
        return (self.known + self.unknown) // 2

    @property
    def exercise(self) -> Exercise | None:
        """The next to ask. None once it is over."""
        if self.known == self.unknown or self.asked >= MOST_QUESTIONS:
            return None
        return self.probes[self._probe][1][self.streak]

    def note(self, is_right: bool) -> None:
        probe = self._probe
        self.asked, self.streak = self.asked + 1, self.streak + 1
        if not is_right:
            self.unknown, self.streak = probe, 0
        elif self.streak == len(self.probes[probe][1]):
            self.known, self.streak = probe + 1, 0

    @property
    def start(self) -> int:
        """The position of the lesson after the last one passed. That may be past the end."""
        return self.probes[self.known - 1][0] + 1 if self.known else 0
