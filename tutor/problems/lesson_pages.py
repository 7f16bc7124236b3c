"""A lesson in short pages, each of which may ask for a prediction and then show a live figure."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tutor.problems.markup.images import Image
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

if TYPE_CHECKING:
    from tutor.propagation.fitting.fitted import Fitted

TRACKS = ("quadrature", "max-error")  # the methods that a page can be for alone; the first is the default
MOST_READINGS = 2000  # enough for shares to settle within a percent or so, and few enough to redraw at once
MOST_CHOICES = 6  # more would not fit on a page beside its text


@dataclass(frozen=True)
class FigureSetup:
    """What an author says of a figure. Each kind uses some of it; numbers are in the unit of the input they concern."""

    kind: str
    show: frozenset[str] = frozenset()
    seed: int = 1
    inputs: tuple[Input, ...] = ()
    model: Model | None = None
    fitted: Fitted | None = None
    vary: str = ""  # the input whose ± the student changes
    up_to: float | None = None  # the largest that it may be made
    move_to: float | None = None  # where playing takes the input, in place of widening its ±
    methods: tuple[str, ...] = ()
    correlation: float | None = None
    offset: float = 0.0
    stray: float | None = None
    start: int = 1
    within: float | None = None
    resolution: float = 0.0
    scale: str = "rule"
    axes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Prediction:
    ask: str
    choices: tuple[str, ...]
    correct: int
    why: str = ""


@dataclass(frozen=True)
class LessonPage:
    text: str = ""
    predict: Prediction | None = None
    figure: FigureSetup | None = None
    only: str = ""  # one of TRACKS
    title: str = ""
    images: Mapping[str, Image] = field(default_factory=dict)


def pages_for(pages: Iterable[LessonPage], method: str | None) -> list[LessonPage]:
    """Those for a student whose course uses this method. Both worst-case methods follow the max-error pages."""
    track = "max-error" if method in ("max-error", "min-max") else TRACKS[0]
    return [page for page in pages if page.only in ("", track)]
