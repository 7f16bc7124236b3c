"""A picture on fixed axes, so that what moves in it is seen to move."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

Limits = tuple[float, float]


@dataclass(frozen=True)
class Polyline:
    """Straight pieces from each point to the next, broken wherever one is not finite."""

    points: tuple[tuple[float, float], ...]
    style: Literal["solid", "dashed", "faint"] = "solid"


@dataclass(frozen=True)
class Spot:
    x: float
    y: float
    bar: float = 0.0  # the ± of y
    is_marked: bool = False  # drawn hollow, to stand out without colour


@dataclass(frozen=True)
class Post:
    """An upright range, named beside its top."""

    x: float
    low: float
    high: float
    label: str


@dataclass(frozen=True)
class Reach:
    """A row of its own above the x axis: an arrow from start to end, or else a bar between them."""

    label: str
    start: float
    end: float
    centre: float | None = None
    is_arrow: bool = False


@dataclass(frozen=True)
class Scene:
    title: str  # for a reader who cannot see it
    x_limits: Limits
    y_limits: Limits = (0.0, 1.0)
    rows: int = 0  # the height of the plot, in lines of text
    x_label: str | None = ""  # None for no x axis, where the next scene shares it
    y_label: str = ""  # empty for no y axis
    columns: tuple[tuple[float, float, float], ...] = ()  # left, right and height
    strokes: tuple[Polyline, ...] = ()
    spots: tuple[Spot, ...] = ()
    posts: tuple[Post, ...] = ()
    reaches: tuple[Reach, ...] = ()

    def across(self, x: float) -> float:
        """From 0 at the left to 1 at the right."""
        return (x - self.x_limits[0]) / (self.x_limits[1] - self.x_limits[0])

    def down(self, y: float) -> float:
        return (self.y_limits[1] - y) / (self.y_limits[1] - self.y_limits[0])

    def pieces(self, stroke: Polyline) -> list[tuple[float, float, float, float]]:
        """The part of each piece that is in view, as across and down at its two ends."""
        points = [(self.across(x), self.down(y)) for x, y in stroke.points]
        return [piece for start, end in pairwise(points) if (piece := _in_view(*start, *end))]


def _in_view(x1: float, y1: float, x2: float, y2: float) -> tuple[float, float, float, float] | None:
    if not abs(x1) + abs(y1) + abs(x2) + abs(y2) < float("inf"):
        return None
    first, last = 0.0, 1.0
    for start, change in ((x1, x2 - x1), (y1, y2 - y1)):
        if change:
            enters, leaves = sorted((-start / change, (1 - start) / change))
            first, last = max(first, enters), min(last, leaves)
        elif not 0 <= start <= 1:
            return None
    if first > last:
        return None
    return x1 + first * (x2 - x1), y1 + first * (y2 - y1), x1 + last * (x2 - x1), y1 + last * (y2 - y1)
