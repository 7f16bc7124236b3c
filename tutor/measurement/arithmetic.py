"""Arithmetic typed in place of a number. It is worked out by a small grammar, and never run as code."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations
from typing import Literal

from tutor.errors import TutorError, quote
from tutor.measurement.numbers import MAX_POWER_OF_TEN, spellings

Joining = Literal["quadrature", "sum", "squares", "single"]

_MOST_OPERANDS = 120  # several times the longest honest working, and well within Python's depth of calls
_CANCELLED = 1e-13  # a sum this much smaller than its terms is only binary noise

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "cbrt": lambda x: math.copysign(abs(x) ** (1 / 3), x),
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "log2": math.log2,
}
_OF_ANGLES = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
_TO_ANGLES = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
FUNCTION_NAMES = "|".join(["sqrt", *_FUNCTIONS, "log", *_OF_ANGLES, *_TO_ANGLES, "arcsin", "arccos", "arctan"])

_FUNCTION = re.compile(rf" ?(?:(√|∛)|({FUNCTION_NAMES})(?![a-z]|(?<=tan)2\()(\^(?:-1|\(-1\)))?)", re.IGNORECASE)
_NUMBER = re.compile(
    r" ?([0-9]+(?:[.,][0-9]+| [0-9]{3}(?![0-9^]))*\.?|\.[0-9]+)(?:[eE]([+-]?[0-9]{1,4})(?![0-9]))?(?![0-9.])"
)
_TIMES_TEN = re.compile(r" ?[xX×*·] ?10 ?(?:\^|\*\*) ?(?:\(([+-]?[0-9]{1,4})\)|([+-]?[0-9]{1,4})(?![0-9.]))")
_CONSTANT = re.compile(r" ?(?:(π|pi(?![a-z]))|e(?= ?\^))", re.IGNORECASE)
_PLUS, _MINUS = re.compile(r" ?([+-])"), re.compile(" ?-")
_TIMES = re.compile(r" ?([*×·/]|[xX](?![a-zA-Z])|(?<=%) of\b)")
_SIDE_BY_SIDE = re.compile(rf"(?=\()|(?<=\))(?=[0-9])|(?= ?(?:[√∛π]|(?:pi|{FUNCTION_NAMES})(?![a-z])))")
_RAISED = re.compile(r" ?(?:\^|\*\*)")
_OPEN, _CLOSE, _BAR = re.compile(r" ?\("), re.compile(r" ?\)"), re.compile(r" ?\|")
_PERCENT = re.compile(" ?%")
_DEGREES = re.compile(r" ?(?:°|deg(?:rees?)?\b)")
_RADIANS = re.compile(r" ?rad(?:ians?)?\b")

# Each way in which arithmetic can be taken differently, and how to say which is meant.
_FIXES = {
    "degrees": "Say which angle is meant, as in sin(30°) or sin(0.52 rad), or give the number.",
    "natural": "Write ln or log10.",
    "tight": "Put brackets round what is below the /.",
    "comma": "Leave out the thousands separator, and use a point for decimals.",
}


@dataclass(frozen=True)
class Arithmetic:
    """`terms` are in the unit of `number`: it is their root sum of squares for "quadrature", and else their sum.

    They are sizes, so a term that was subtracted is positive too. For "squares" they are the squares themselves.
    """

    text: str
    number: float
    joined_by: Joining
    terms: tuple[float, ...]

    def times(self, factor: float) -> Arithmetic:
        """The same arithmetic, with a factor that was typed outside it."""
        terms = (self.number * factor,) if self.joined_by == "single" else (term * abs(factor) for term in self.terms)
        return replace(self, number=self.number * factor, terms=tuple(terms))


@dataclass(frozen=True)
class Expression:
    """The arithmetic that starts a text."""

    typed: str
    results: tuple[Arithmetic, ...]  # several if it can be taken in several ways
    fixes: tuple[str, ...]
    is_percent: bool  # its results are percentages, as for 3 × 1.2%
    plain_numbers: tuple[Decimal, ...]  # those in it that are not percentages


def leading_expression(text: str, decimal: str | None = None) -> Expression | None:
    """As much of the text as is arithmetic, which may be one number. Raises TutorError if that has no value."""
    first = _Calculator(text, decimal, ())
    if first.attempt(first.sum) is None:
        return None
    typed, forks = text[: first.at], sorted(first.forks)
    ways = [way for count in range(len(forks) + 1) for way in combinations(forks, count)]
    is_unit = typed.endswith("%") and typed.count("%") == 1  # the % of 1.2 + 0.5% is for the whole
    parts = _distinct([_Calculator(typed[:-1] if is_unit else text, decimal, way).sum() for way in ways], typed)
    is_percent = is_unit or parts[0].percents == 1
    results = tuple(part.result(_tidied(typed)).times(100 if parts[0].percents == 1 else 1) for part in parts)
    fixes = tuple(_FIXES[fork] for fork in forks if len(results) > 1)
    return Expression(typed, results, fixes, is_percent, tuple(first.plain_numbers))


def _distinct(parts: list[_Part], typed: str) -> list[_Part]:
    by_number: dict[str, _Part] = {}
    for part in parts:
        if abs(part.number) < 10.0**MAX_POWER_OF_TEN:
            by_number.setdefault(f"{part.number:.9e}", part)
    if by_number:
        return list(by_number.values())
    if math.isnan(parts[0].number):
        raise TutorError(
            f"{quote(typed)} has no value. Look for a division by zero, or a function of a number it cannot take."
        )
    raise TutorError(f"{quote(typed)} is too large; the limit is 10^{MAX_POWER_OF_TEN}.")


def _tidied(typed: str) -> str:
    text = re.sub(r"sqrt ?", "√", typed.strip().replace("**", "^"), flags=re.IGNORECASE).replace("pi", "π")
    text = re.sub(r"\^\(([0-9]+)\)", r"^\1", re.sub(r"\( ?(\([^()]*\))\)", r"\1", text))
    text = re.sub(r" ?(?:[*×·]|(?<!e)[xX]) ?", " × ", text)
    text = re.sub(r"(?<=[0-9)%]) ?([+-]) ?", r" \1 ", text)
    return re.sub(r" ?\^ ?([23])(?![0-9.])", lambda power: "²³"[int(power[1]) - 2], text).replace("-", "−")


@dataclass(frozen=True)
class _Part:
    """A piece of arithmetic, worked out. One with no value is nan, and one too large is inf."""

    number: float
    joined_by: Joining = "single"
    terms: tuple[float, ...] = ()
    is_square: bool = False
    percents: float = 0  # the power of % in it

    def result(self, text: str) -> Arithmetic:
        return Arithmetic(text, self.number, self.joined_by, self.terms or (self.number,))


def _safely(function: Callable[..., float], *numbers: float) -> float:
    try:
        return function(*numbers)
    except OverflowError:
        return math.inf
    except (ValueError, ZeroDivisionError):
        return math.nan


def _added(parts: list[_Part]) -> _Part:
    total, sizes = sum(part.number for part in parts), tuple(abs(part.number) for part in parts)
    joining: Joining = "squares" if all(part.is_square and part.number >= 0 for part in parts) else "sum"
    total = 0.0 if abs(total) < _CANCELLED * max(sizes) else total
    return _Part(total, joining, sizes, percents=min(part.percents for part in parts))


def _multiplied(parts: list[_Part]) -> _Part:
    """The terms of one factor are the product's too. A root of squares outranks a sum, which may be the value."""
    number, percents = math.prod(part.number for part in parts), sum(part.percents for part in parts)
    roots = [part for part in parts if part.joined_by == "quadrature"]
    joined = roots or [part for part in parts if part.terms]
    if len(joined) != 1 or not joined[0].number:
        return _Part(number, is_square=any(part.is_square for part in parts), percents=percents)
    factor = abs(number / joined[0].number)
    return _Part(number, joined[0].joined_by, tuple(term * factor for term in joined[0].terms), percents=percents)


def _raised(base: _Part, power: float) -> _Part:
    number, percents = _safely(math.pow, base.number, power), base.percents * power
    is_sum = base.joined_by in ("sum", "squares") and math.isclose(sum(base.terms), base.number)
    if power == 1 / 2 and is_sum:
        return _Part(number, "quadrature", tuple(map(math.sqrt, base.terms)), percents=percents)
    return _Part(number, is_square=power == 2, percents=percents)


def _negated(part: _Part) -> _Part:
    return replace(part, number=-part.number)


class _NotArithmeticError(Exception):
    """The arithmetic ends before this point."""


class _Calculator:
    """Works the text out one way, and records in `forks` where it could have gone another."""

    def __init__(self, text: str, decimal: str | None, way: tuple[str, ...]) -> None:
        self.text, self.decimal, self.way = text, decimal, way
        self.at = self.operands = 0
        self.forks: set[str] = set()
        self.plain_numbers: list[Decimal] = []

    def attempt(self, rule: Callable[[], _Part], after: re.Pattern[str] | None = None) -> _Part | None:
        """The rule's part, if it comes next. Otherwise nothing is taken, since a unit may start with / or (."""
        start = self.at
        try:
            if after is None or self._take(after):
                return rule()
        except _NotArithmeticError:
            self.at = start
        return None

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return match

    def _takes_fork(self, fork: str) -> bool:
        self.forks.add(fork)
        return fork in self.way

    def sum(self) -> _Part:
        parts = [self._product()]
        while (sign := _PLUS.match(self.text, self.at)) and (part := self.attempt(self._product, _PLUS)):
            parts.append(_negated(part) if sign[1] == "-" else part)
        return _added(parts) if len(parts) > 1 else parts[0]

    def _product(self) -> _Part:
        parts = self._side_by_side()
        while sign := _TIMES.match(self.text, self.at):
            if (part := self.attempt(self._divisor if sign[1] == "/" else self._multiplier, _TIMES)) is None:
                break
            parts.append(part)
        return _multiplied(parts) if len(parts) > 1 else parts[0]

    def _multiplier(self) -> _Part:
        return _multiplied(self._side_by_side())

    def _divisor(self) -> _Part:
        """4/3π may be either. In 3×10^8/2×10^3 the second power of ten is surely below, as the first is above."""
        first, *others = self._side_by_side()
        is_paired = len(_TIMES_TEN.findall(self.text)) > 1 and not others
        if self.text[self.at - 1].isdigit() and (ten := self._take(_TIMES_TEN)):
            others.append(_Part(_safely(math.pow, 10, int(ten[1] or ten[2]))))
        if others and (is_paired or self._takes_fork("tight")):
            return _raised(_multiplied([first, *others]), -1)
        return _multiplied([_raised(first, -1), *others])

    def _side_by_side(self) -> list[_Part]:
        parts = [self._power()]
        while part := self.attempt(self._power, _SIDE_BY_SIDE):
            parts.append(part)
        return parts

    def _power(self) -> _Part:
        self._count_operand()
        if self._take(_MINUS):
            return _negated(self._power())
        base = self._operand()
        power = self.attempt(self._power, _RAISED)
        return _raised(base, power.number) if power else base

    def _count_operand(self) -> None:
        self.operands += 1
        if self.operands > _MOST_OPERANDS:
            raise TutorError("That is too much arithmetic for one answer. Work some of it out first.")

    def _operand(self) -> _Part:
        if function := self._take(_FUNCTION):
            return self._call(function)
        if constant := self._take(_CONSTANT):
            return _Part(math.pi if constant[1] else math.e)
        if self._take(_BAR):
            inside = self._closed_by(_BAR)
            return replace(inside, number=abs(inside.number))
        part = self._closed_by(_CLOSE) if self._take(_OPEN) else self._number()
        return _multiplied([part, _Part(1 / 100, percents=1)]) if self._take(_PERCENT) else part

    def _closed_by(self, closing: re.Pattern[str]) -> _Part:
        part = self.sum()
        if not self._take(closing):
            raise _NotArithmeticError
        return part

    def _number(self) -> _Part:
        if (match := self._take(_NUMBER)) is None:
            raise _NotArithmeticError
        digits = self._digits(match[1])
        if not _PERCENT.match(self.text, self.at):
            self.plain_numbers.append(digits)
        return _Part(float(f"{digits:f}e{match[2] or 0}"))

    def _digits(self, typed: str) -> Decimal:
        options = spellings(typed)
        if len(set(options.values())) == 1:
            return next(iter(options.values()))
        if "," in typed and self.decimal:
            return options[self.decimal]
        is_open = "," in typed or self.decimal == "comma"
        return options["comma" if is_open and self._takes_fork("comma") else "point"]

    def _call(self, function: re.Match[str]) -> _Part:
        self._count_operand()
        name = {"√": "sqrt", "∛": "cbrt"}.get(function[1]) or function[2].lower().replace("arc", "a")
        if function[3]:  # sin⁻¹
            name = "a" + name
        if name in _OF_ANGLES:
            return _Part(_safely(_OF_ANGLES[name], self._angle()))
        argument = self._operand()
        if name == "sqrt":
            return _raised(argument, 1 / 2)
        if name in _TO_ANGLES:
            angle = _safely(_TO_ANGLES[name], argument.number)
            return _Part(math.degrees(angle) if self._takes_fork("degrees") else angle)
        if name == "log":
            name = "ln" if self._takes_fork("natural") else "log10"
        if name not in _FUNCTIONS:
            raise _NotArithmeticError
        return _Part(_safely(_FUNCTIONS[name], argument.number))

    def _angle(self) -> float:
        """In radians. A bare number may be in degrees, but not one with π in it."""
        start, is_bracketed = self.at, self._take(_OPEN)
        angle = (self.sum() if is_bracketed else self._number()).number
        is_degrees = bool(self._take(_DEGREES))
        is_stated = is_degrees or self._take(_RADIANS) or re.search("π|pi", self.text[start : self.at])
        if is_bracketed and not self._take(_CLOSE):
            raise _NotArithmeticError
        return math.radians(angle) if is_degrees or (not is_stated and self._takes_fork("degrees")) else angle
