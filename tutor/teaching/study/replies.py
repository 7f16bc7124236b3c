"""What the tutor says comes next. It is all plain data, for a screen to draw or a test to read."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tutor.problems.exercise import Question
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.lessons.leaves import Leaf

AIDS = frozenset({"hint", "steps", "route", "reveal", "lab", "compare"})  # the actions that are not always allowed


@dataclass(frozen=True, kw_only=True)
class Page:
    """An exercise, as it stands."""

    visit: int  # differs once the student has moved to another exercise, or to new numbers
    title: str
    place: str
    question: Question  # with the student's numbers and method
    asked: Document
    earlier: Document
    now: Document  # whatever came last, which goes nearest the answer box
    status: str  # of the marked answer in `now`, if there is one
    box_title: str
    example: str  # for an empty answer box
    entry: str | None  # new text for the answer box; None leaves it as it is
    allowed: frozenset[str]  # of AIDS
    costs: frozenset[str] = frozenset()  # those of them that would cost credit now, so a screen asks first
    picks: tuple[str, ...] = ()  # what to type for each option, if there are any
    takes_several: bool = False
    is_placement: bool = False
    past: tuple[str, ...] = ()  # earlier answers to this question, oldest first
    is_explained: bool  # `Tutor.explanation` belongs on this page
    ends_in_help: bool  # the end of the page matters more than the start of `now`
    message: str = ""


@dataclass(frozen=True)
class Explanation:
    working: Document
    comparison: Document

    @property
    def whole(self) -> Document:
        return self.working + self.comparison


@dataclass(frozen=True)
class Lesson:
    position: int
    title: str
    leaves: list[Leaf]
    message: str = ""


@dataclass(frozen=True)
class Summary:
    """The end of a lesson, or of the placement test."""

    title: str
    document: Document
    onward: int | str | None  # the lesson or exercise to go on to
    skill: str = ""  # one that is worth practising first
    advises_practice: bool = False
    message: str = ""


@dataclass(frozen=True)
class BackToList:
    at: str  # the exercise just left
    message: str = ""


@dataclass(frozen=True)
class Stay:
    """What is showing stays."""

    message: str = ""


Reply = Page | Lesson | Summary | BackToList | Stay
