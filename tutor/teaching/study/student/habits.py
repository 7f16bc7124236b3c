"""The slips that a student repeats, and whether they have stopped. It is all worked out afresh from the attempts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.student.remedies import remedies

_REMEMBERED = 400  # attempts; older slips are forgiven
_REPEATED = 2  # one answer may fit a slip by chance, and two seldom do
_FAINT = 0.7  # what a faint fit counts for: it takes three, with no other wrong answer between
_ANSWERS_LATER, _SECONDS_LATER = 5, 12 * 3600  # either is long enough for a second check to mean something


@dataclass
class Habit:
    name: str
    fits: list[Attempt] = field(default_factory=list)  # an answer that fits it, from each question where one did
    passed: Attempt | None = None  # the first answer since then that would have shown it, and did not
    answers_since: int = 0  # since that one
    cleared_by: Attempt | None = None  # a second such answer, later

    @property
    def is_cleared(self) -> bool:
        return self.cleared_by is not None

    @property
    def count(self) -> int:
        return len(self.fits)

    @property
    def support(self) -> float:
        return sum(_FAINT if self.name in fit.clues.faint else 1 for fit in self.fits)

    def is_due(self, now: float) -> bool:
        """For a check: at once, and then again later."""
        if self.is_cleared or not self.passed:
            return not self.is_cleared
        return self.answers_since >= _ANSWERS_LATER or now - self.passed.time >= _SECONDS_LATER

    def note_fit(self, attempt: Attempt) -> None:
        if self.is_cleared:
            self.fits.clear()
        if not any(_place(earlier) == _place(attempt) for earlier in self.fits):
            self.fits.append(attempt)
        self.passed, self.answers_since, self.cleared_by = None, 0, None

    def note_other(self, attempt: Attempt) -> None:
        if self.name in attempt.clues.exposes:
            self._forget_faint()
        if attempt.clues.is_proof and self._would_have_shown(attempt):
            self._note_pass(attempt)
        elif self.passed and attempt.skills:
            self.answers_since += 1

    def _forget_faint(self) -> None:
        if self.support < _REPEATED:
            self.fits = [fit for fit in self.fits if self.name not in fit.clues.faint]

    def _would_have_shown(self, attempt: Attempt) -> bool:
        """Where a kind does not say what it exposes, only the same question will do."""
        if attempt.clues.exposes:
            return self.name in attempt.clues.exposes
        return any(earlier.question == attempt.question for earlier in self.fits)

    def _note_pass(self, attempt: Attempt) -> None:
        if not self.passed:
            self.passed = attempt
        elif self.is_due(attempt.time):
            self.cleared_by = attempt
        else:
            self.answers_since += 1


def _place(attempt: Attempt) -> tuple[object, str]:
    return attempt.clues.sitting or attempt.time, attempt.question


class Habits:
    def __init__(self, attempts: Sequence[Attempt]) -> None:
        self._all: dict[str, Habit] = {}
        for attempt in attempts[-_REMEMBERED:]:
            fitting = attempt.habits
            for name in fitting:
                self._all.setdefault(name, Habit(name)).note_fit(attempt)
            for name, habit in self._all.items():
                if name not in fitting:
                    habit.note_other(attempt)

    def behind(self, attempt: Attempt) -> Habit | None:
        """Of the slips that this answer fits, the one that most of the student's answers do, if it is repeated."""
        fitting = [self._all[name] for name in attempt.habits if name in self._all]
        habit = max(fitting, key=lambda habit: habit.support, default=None)
        if not habit or habit.support < _REPEATED:
            return None
        # Where two slips give all the same answers, the one that we can teach against is taken.
        twins = (other for other in [habit, *fitting] if other.fits == habit.fits and other.name in remedies())
        return next(twins, habit)

    @property
    def repeated(self) -> list[Habit]:
        """Commonest first. A slip whose answers another explains better is left out."""
        habits = [habit for habit in self._all.values() if habit.fits and self.behind(habit.fits[-1]) is habit]
        return sorted(habits, key=lambda habit: (habit.is_cleared, -habit.count))

    @property
    def seen_once(self) -> list[Habit]:
        """Those that one answer pointed to firmly, and that nothing has ruled out."""
        once = [habit for habit in self._all.values() if habit.count == 1 and not habit.passed]
        return [
            habit
            for habit in once
            if habit.name.partition(":")[0] in habit.fits[0].slips and not self.behind(habit.fits[0])
        ]

    def due(self, now: float) -> list[Habit]:
        return [habit for habit in self.repeated if habit.is_due(now)]
