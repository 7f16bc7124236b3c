"""An explanation as data. There is one renderer for each output, and all text in here is plain.

The one exception is a RichText, which `authored` makes of an author's words.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from tutor.frozen import replace
from tutor.measurement.units import Unit
from tutor.problems.markup.rich_text import Displayed, Picture, RichText, rich_text
from tutor.propagation.formula.printing import formula_latex, formula_text, latex_of_text
from tutor.propagation.formula.tree import Node
from tutor.teaching.documents.drawing import Drawing
from tutor.teaching.documents.scene import Scene

_NUMBER = re.compile(r"−?[\d.]+")
_MARGIN = 0.04  # of a graph's range, at each end
_HYPHEN = re.compile(r"(?<![^\s(\[])-(?=\d)")


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str
    tone: str = ""  # or result, note


@dataclass(frozen=True)
class Math:
    """Formulas and numbers that are equal to one another."""

    sides: tuple[Node | str, ...]

    @property
    def texts(self) -> list[str]:
        return list(self._distinct)

    @property
    def _distinct(self) -> dict[str, Node | str]:
        """A bare number is dropped where the next side is the same number with its unit."""
        texts = [with_true_minus(side) if isinstance(side, str) else formula_text(side) for side in self.sides]
        return {
            text: side
            for text, later, side in zip(texts, [*texts[1:], ""], self.sides, strict=True)
            if not (_NUMBER.fullmatch(text) and re.match(rf"{re.escape(text)} ?[^\d\s.×/+−·²]", later))
        }

    @property
    def text(self) -> str:
        return " = ".join(self.texts)

    @property
    def latexes(self) -> list[str]:
        return list(
            dict.fromkeys(latex_of_text(s) if isinstance(s, str) else formula_latex(s) for s in self._distinct.values())
        )


def equation(*sides: Node | str | None) -> Math:
    return Math(tuple(side for side in sides if side is not None))


@dataclass(frozen=True)
class Bullets:
    items: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    is_data: bool = False  # an author's, whose numbers must not be broken to make it fit


class Interval(NamedTuple):
    label: str
    low: float
    centre: float
    high: float
    caption: str
    tone: str = ""  # or asked, own, unsound


@dataclass(frozen=True)
class ErrorBars:
    bars: tuple[Interval, ...]
    low: float
    high: float
    unit: Unit


@dataclass(frozen=True)
class Histogram:
    shares: tuple[float, ...]  # in equal steps from low to high
    low: float
    high: float
    value: float
    interval: tuple[float, float]  # the central 95%
    unit: Unit


@dataclass(frozen=True)
class Bars:
    rows: tuple[tuple[str, float, str], ...]  # label, share and caption


@dataclass(frozen=True)
class Trace:
    """A line through close points."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    is_dashed: bool = False


@dataclass(frozen=True)
class Graph:
    """Points with their error bars, which are empty where there are none."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    x_bars: tuple[float, ...]
    y_bars: tuple[float, ...]
    x_label: str
    y_label: str
    traces: tuple[Trace, ...] = ()
    is_strip: bool = False  # low, as for residuals

    @property
    def x_limits(self) -> tuple[float, float]:
        return _limits(self.x, self.x_bars, [x for trace in self.traces for x in trace.x])

    @property
    def y_limits(self) -> tuple[float, float]:
        """A line that was drawn is kept in view, but not the far reaches of one that is only dashed."""
        return _limits(self.y, self.y_bars, [y for trace in self.traces if not trace.is_dashed for y in trace.y])


def _limits(centres: Sequence[float], bars: Sequence[float], more: Sequence[float]) -> tuple[float, float]:
    pairs = zip_longest(centres, bars, fillvalue=0.0)
    ends = [end for centre, bar in pairs for end in (centre - bar, centre + bar)]
    reach = max(ends) - min(ends) or abs(ends[0]) or 1.0
    low, high = min(ends) - reach, max(ends) + reach
    ends += [number for number in more if low <= number <= high]
    margin = _MARGIN * (max(ends) - min(ends) or reach)
    return min(ends) - margin, max(ends) + margin


Plot = Scene | ErrorBars | Histogram | Bars | Graph | Drawing
Block = Heading | Paragraph | Math | Bullets | Table | Displayed | Picture | Plot
Document = list[Block]


def with_true_minus(text: str) -> str:
    """A negative number as print has it, so that it matches the minus signs of the formulas."""
    if isinstance(text, RichText):
        return rich_text(with_true_minus(span) if isinstance(span, str) else span for span in text.spans)
    return _HYPHEN.sub("−", text) if "-" in text else text


def typeset(block: Block) -> Block:
    """The block as every renderer shows it."""
    match block:
        case Paragraph() if "-" in block.text or isinstance(block.text, RichText):
            return replace(block, text=with_true_minus(block.text))
        case Bullets():
            return Bullets(tuple(map(with_true_minus, block.items)))
        case Table():
            return replace(block, rows=tuple(tuple(map(with_true_minus, row)) for row in block.rows))
        case ErrorBars() if any("-" in bar.caption for bar in block.bars):
            return replace(block, bars=tuple(bar._replace(caption=with_true_minus(bar.caption)) for bar in block.bars))
    return block
