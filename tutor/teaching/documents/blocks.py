"""An explanation as data. There is one renderer for each output, and all text in here is plain text."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from tutor.measurement.units import Unit
from tutor.propagation.formula.printing import formula_latex, formula_text, latex_of_text
from tutor.propagation.formula.tree import Node

_NUMBER = re.compile(r"−?[\d.]+")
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


def with_true_minus(text: str) -> str:
    """A negative number as print has it, so that it matches the minus signs of the formulas."""
    return _HYPHEN.sub("−", text)


def typeset(block: Block) -> Block:
    """The block as every renderer shows it."""
    match block:
        case Paragraph():
            return replace(block, text=with_true_minus(block.text))
        case Bullets():
            return Bullets(tuple(map(with_true_minus, block.items)))
        case Table():
            return replace(block, rows=tuple(tuple(map(with_true_minus, row)) for row in block.rows))
        case ErrorBars():
            return replace(block, bars=tuple(replace(bar, caption=with_true_minus(bar.caption)) for bar in block.bars))
    return block
