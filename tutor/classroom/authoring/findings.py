"""One thing that is wrong or doubtful in a set."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from tutor.errors import listed, printable
from tutor.problems.exercise import Exercise

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Complaint:
    severity: Severity
    code: str
    file: str
    line: int
    exercise: str | None
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return printable(": ".join(filter(None, (place, self.severity, self.exercise, self.message))))


def error_at(exercise: Exercise, key: str, code: str, message: str) -> Complaint:
    """`key` is the key of the set whose line is named."""
    return Complaint("error", code, exercise.origin.file, exercise.origin.line(key), exercise.id, message)


def warning_at(exercise: Exercise, key: str, code: str, message: str) -> Complaint:
    return Complaint("warning", code, exercise.origin.file, exercise.origin.line(key), exercise.id, message)


def changed_numbers(fresh: Exercise, written: Exercise) -> str:
    return listed(f"{name} = {text}" for name, text in fresh.numbers.items() if text != written.numbers[name])
