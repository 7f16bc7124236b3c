"""What grading a class gives. The fields' names and order are those of results.json."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from tutor.classroom.roster import Identity
from tutor.grading.result import Diagnosis, Marks, Status

Standing = Literal["graded", "late", "needs review", "missing", "unfinished", "unusable", "unknown"]
Fate = Literal["marked", "superseded", "not marked", "unfinished", "unusable"]
Reason = Literal[
    "unreadable",
    "unmarked",
    "to mark",
    "ambiguous",
    "near miss",
    "check the working",
    "fits other numbers",
    "check the submission",
    "unusable",
    "unknown student",
    "changed since",
]
TOTAL = "(total)"  # in place of a question's id, which may well be total


@dataclass(slots=True)
class MarkedAnswer:
    """What is kept of a `Result`: the same as `errbar check --json` prints."""

    status: Status
    score: float
    read_as: str | None
    marks: Marks
    matches: tuple[str, ...]
    diagnoses: tuple[Diagnosis, ...]
    feedback: str

    @property
    def counts(self) -> bool:
        return self.status in ("correct", "partial", "incorrect")


@dataclass(slots=True)
class ReviewFlag:
    exercise: str  # empty if it is about the whole submission
    reason: Reason
    note: str


@dataclass(slots=True)
class Receipt:
    """What became of one submission."""

    source: str
    fate: Fate
    items: int  # the rows or files it was made from


@dataclass(slots=True)
class Override:
    """A row of overrides.csv. Each field is a column."""

    score: float | None = None  # in points
    comment: str = ""
    answer: str = ""  # marked in place of the student's
    extension: str = ""
    penalty: bool = False  # whether lateness is still to be taken from the score
    belongs_to: str = ""  # the student whose submissions these are
    checked: str = ""  # the doubts that a person has seen and let stand
    was: str = ""  # the student's answer when the score or correction was given


NO_OVERRIDE = Override()


@dataclass(slots=True)
class Record:
    """One student's results. Each mapping but `identity` is by question."""

    student: str
    name: str | None
    status: Standing
    total: float | None
    days_late: int
    points: dict[str, float | None]  # None until a person marks it
    answers: dict[str, MarkedAnswer]
    typed: dict[str, str]
    # The value and the uncertainty, each over its key, so that students with different numbers can be compared.
    ratios: dict[str, tuple[float | None, float | None]]
    overrides: dict[str, Override]
    review: list[ReviewFlag]
    identity: Identity
    sources: list[Receipt]
    # The inputs that a quiz set, where its download shows them. `Paper` takes these.
    quiz_numbers: dict[str, dict[str, str]] = field(default_factory=dict)

    def stated(self, question: str) -> Override:
        return self.overrides.get(question, NO_OVERRIDE)

    def ratio(self, question: str, mark: str) -> float | None:
        value, uncertainty = self.ratios.get(question, (None, None))
        return value if mark == "value" else uncertainty


@dataclass
class ClassResults:
    title: str
    files: list[str]  # those that the run writes
    feedback: list[str]  # the endings of each student's files
    flags: str
    points: dict[str, float]  # what each counted question is worth
    dropped: list[str]
    warnings: list[str]
    recognised: list[str]
    ignored: list[str]
    records: list[Record]

    @property
    def most(self) -> float:
        return sum(self.points.values())

    def accounted(self) -> Counter[str]:
        """How many rows or files met each fate."""
        counts = Counter[str]()
        for record in self.records:
            for receipt in record.sources:
                counts[receipt.fate] += receipt.items
        counts["ignored"] = len(self.ignored)
        return counts


def who_answered(records: list[Record], question: str) -> list[Record]:
    return [record for record in records if question in record.answers and record.answers[question].counts]
