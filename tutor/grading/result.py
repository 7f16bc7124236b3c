"""What marking one answer gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from tutor.grading.answer import Answer

MARKS = ("value", "uncertainty", "unit", "presentation")


@dataclass(frozen=True)
class Diagnosis:
    id: str
    confidence: str  # likely or possible
    text: str


@dataclass(frozen=True)
class Result:
    status: str  # correct, partial, incorrect, unreadable or blank
    score: float
    feedback: str
    read_as: str | None = None
    marks: dict[str, bool | None] = field(default_factory=lambda: dict.fromkeys(MARKS, False))  # None: not asked
    matches: tuple[str, ...] = ()
    diagnoses: tuple[Diagnosis, ...] = ()
    answer: Answer | None = None
    ambiguous: bool = False  # the text had several readings, and we chose
    near_miss: bool = False

    @property
    def value(self) -> float | None:
        """The student's number, in the exercise's unit."""
        return self.answer.value.number if self.answer and self.answer.value else None

    @property
    def uncertainty(self) -> float | None:
        return self.answer.uncertainty.number if self.answer and self.answer.uncertainty else None

    @property
    def counts(self) -> bool:
        """Whether this was an attempt. An unreadable answer is not a wrong one."""
        return self.status not in ("unreadable", "blank")

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "score": self.score,
            "read_as": self.read_as,
            "marks": dict(self.marks),
            "matches": list(self.matches),
            "diagnoses": [{"id": each.id, "confidence": each.confidence, "text": each.text} for each in self.diagnoses],
            "feedback": self.feedback,
        }


def status_of(score: float) -> str:
    return "correct" if score >= 1 else "partial" if score > 0 else "incorrect"
