"""What marking one answer gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from tutor.grading.answer import Answer
from tutor.problems.exercise import Question

MARKS = ("value", "uncertainty", "unit", "presentation")
PRAISE = "Correct."

Marks = dict[str, bool | None]  # None for a mark that is not asked for
# An answer is unmarked when the fault is the author's or ours, and pending when it is words for a person to mark.
Status = Literal["correct", "partial", "incorrect", "unreadable", "blank", "unmarked", "pending"]
NEEDS_A_PERSON = ("unreadable", "unmarked", "pending")
Confidence = Literal["likely", "possible"]


@dataclass(frozen=True)
class Diagnosis:
    id: str
    confidence: Confidence
    text: str


@dataclass(frozen=True)
class Result:
    status: Status
    score: float
    detail: str  # the feedback after its opening
    read_as: str | None = None
    marks: Marks = field(default_factory=lambda: dict.fromkeys(MARKS, False))
    matches: tuple[str, ...] = ()
    diagnoses: tuple[Diagnosis, ...] = ()
    answer: Answer | None = None
    ambiguous: bool = False  # the text had several interpretations, and we chose
    near_miss: bool = False
    unsupported: bool = False  # the uncertainty fits a wrong value that nothing explains
    implied: tuple[float, float] | None = None  # the value and ± that an interval amounts to, for later parts
    opening: str = ""  # a screen that shows the status leaves this out
    question: Question | None = field(default=None, compare=False, repr=False)  # set once it counts

    @property
    def feedback(self) -> str:
        return f"{self.opening} {self.detail}".strip()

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
        return self.status in ("correct", "partial", "incorrect")

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "score": self.score,
            "read_as": self.read_as,
            "marks": dict(self.marks),
            "matches": list(self.matches),
            "diagnoses": [dict(vars(diagnosis)) for diagnosis in self.diagnoses],
            "feedback": self.feedback,
        }


def status_of(score: float) -> Status:
    if score >= 1:
        return "correct"
    return "partial" if score > 0 else "incorrect"
