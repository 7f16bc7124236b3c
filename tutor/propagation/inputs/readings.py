"""Repeated readings of one quantity, and the rules that turn them into a value ± uncertainty."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from tutor.errors import TutorError, choose
from tutor.frozen import cached_property
from tutor.measurement.interpretation import read_number

MAX_READINGS = 100_000
LIST = re.compile(r"\s*\[((?:(?!\+ ?/? ?-)[^\[\]±])*)\](.*)", re.DOTALL)  # [1.2, 1.3] s

READING_RULES = {
    "sem": "s/√n, the standard error of the mean",
    "sd": "s, the standard deviation of one reading",
    "half-range": "half the range",
    "mean-abs-dev": "the mean absolute deviation",
}


def rule_named(text: str) -> str:
    return choose(text, READING_RULES, "rule for readings")


@dataclass(frozen=True)
class Column:
    """Numbers in one unit, from a list or a file."""

    numbers: tuple[Decimal, ...]
    unit: str
    lines: tuple[int, ...]
    name: str = ""  # the heading, with no unit
    uncertainties: tuple[Decimal, ...] = ()  # one for each number and in its unit, or none
    note: str = ""  # what was read, in words
    source: str = ""  # the same for the columns of one table, whose `lines` then pair them

    @property
    def floats(self) -> list[float]:
        return list(map(float, self.numbers))


@dataclass(frozen=True)
class Readings:
    digits: tuple[Decimal, ...]
    rule: str = "sem"
    lines: tuple[int, ...] = ()  # where each stood in a file

    def __post_init__(self) -> None:
        if not 2 <= self.count <= MAX_READINGS:
            raise TutorError(f"Readings need at least 2 numbers and at most {MAX_READINGS:,}; there are {self.count}.")

    def __hash__(self) -> int:
        """By the ends alone, since a Decimal is slow to hash and a column may have 100,000."""
        return hash((self.count, self.digits[0], self.digits[-1], self.rule))

    @property
    def count(self) -> int:
        return len(self.digits)

    @cached_property
    def mean(self) -> float:
        return float(sum(self.digits) / self.count)

    @cached_property
    def deviations(self) -> tuple[float, ...]:
        mean = sum(self.digits, Decimal(0)) / self.count
        return tuple(float(reading - mean) for reading in self.digits)

    @cached_property
    def sd(self) -> float:
        """s = √(Σ(x − mean)² / (n − 1))"""
        return math.hypot(*self.deviations) / math.sqrt(self.count - 1)

    def uncertainty(self, rule: str) -> float:
        if rule == "half-range":
            return float(max(self.digits) - min(self.digits)) / 2
        if rule == "mean-abs-dev":
            return math.fsum(map(abs, self.deviations)) / self.count
        return self.sd if rule == "sd" else self.sd / math.sqrt(self.count)

    def correlation(self, other: Readings) -> float:
        """Between readings taken in pairs, and so between their means."""
        if not (self.sd and other.sd):
            return 0.0
        pairs = zip(self.deviations, other.deviations, strict=True)
        return max(-1.0, min(1.0, math.fsum(a / self.sd * b / other.sd for a, b in pairs) / (self.count - 1)))


def split_numbers(text: str) -> list[str]:
    """'1.2, 1.3', '1,2; 1,3' or '1.2 1.3' as separate numbers."""
    return [piece.strip() for piece in re.split(_separator(text.strip()), text.strip()) if piece.strip()]


def _separator(text: str) -> str:
    if ";" in text:
        return ";"
    return r",\s+|\s+" if re.search(r"\s", text) else ","


def read_numbers(texts: Sequence[object], decimal: str | None) -> tuple[Decimal, ...]:
    if len(texts) > MAX_READINGS:
        raise TutorError(f"There are {len(texts):,} readings; the limit is {MAX_READINGS:,}.")
    numbers = []
    for position, text in enumerate(texts, 1):
        try:
            numbers.append(read_number(str(text), decimal))
        except TutorError as error:
            raise TutorError(f"Reading {position}: {error}") from None
    return tuple(numbers)
