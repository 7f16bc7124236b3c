"""An explanation as data. There is one renderer for each output, and all text in here is plain text."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.measurement.units import Unit
from tutor.propagation.formula.printing import formula_latex, formula_text, latex_of_text
from tutor.propagation.formula.tree import Node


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
        return list(dict.fromkeys(side if isinstance(side, str) else formula_text(side) for side in self.sides))

    @property
    def text(self) -> str:
        return " = ".join(self.texts)

    @property
    def latexes(self) -> list[str]:
        return list(dict.fromkeys(latex_of_text(s) if isinstance(s, str) else formula_latex(s) for s in self.sides))


def equation(*sides: Node | str | None) -> Math:
    return Math(tuple(side for side in sides if side is not None))


@dataclass(frozen=True)
class Bullets:
    items: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Interval:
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


Plot = ErrorBars | Histogram | Bars
Block = Heading | Paragraph | Math | Bullets | Table | Plot
Document = list[Block]
