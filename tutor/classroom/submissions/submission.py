"""One attempt by one student, whatever it was read from."""

from __future__ import annotations

from dataclasses import dataclass, field

from tutor.classroom.roster import Identity

MAX_NAME = 200  # characters kept of what a student is called


@dataclass(frozen=True)
class QuizSetting:
    """What a download shows of how one question was set and answered."""

    numbers: dict[str, str] | None = None  # of the whole exercise, if its text has them
    is_sure: bool = False  # they come from a tag; otherwise the student may have used a hand-out's
    doubt: str = ""  # why a wrong value may not be the student's fault, so that it needs a person
    fault: str = ""  # why any answer needs a person
    points_may_group: bool = False  # whether 2.630 could be 2630


@dataclass
class Submission:
    source: str  # the file, and the line of a table
    who: Identity
    answers: dict[str, str] = field(default_factory=dict)  # by question; one that was not asked is absent
    time: str = ""  # as written
    attempt: int = 0
    late: bool = False  # as the platform marked it
    unfinished: bool = False
    unusable: str = ""  # why nothing could be read from it
    boxes: frozenset[str] = frozenset()  # questions answered in boxes that take no unit
    settings: dict[str, QuizSetting] = field(default_factory=dict)  # by question
    is_row: bool = False  # of a table
    notes: list[str] = field(default_factory=list)
    own_numbers: bool = False  # the file says that its questions had numbers of their own
    is_corrected: bool = False  # a person entered its answers, having seen the question and its key
    items: int = 1  # the rows or files it was made from

    @property
    def is_usable(self) -> bool:
        return not (self.unusable or self.unfinished)


@dataclass
class Batch:
    """Everything read from the inputs."""

    submissions: list[Submission] = field(default_factory=list)
    recognised: list[str] = field(default_factory=list)  # what each input was taken to be, in sentences
    ignored: list[str] = field(default_factory=list)  # rows and files that are nobody's answers, each with its reason
