"""Significant figures and the rules for reporting, in decimal so that ties fall as they do on paper."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Context, Decimal
from functools import lru_cache

from tutor.errors import choose

# Wide enough to write any float to any float's last place.
_WIDE = Context(prec=3000)

SURE_FIGURES, ALL_FIGURES = 15, 17  # that a float always keeps, and that tell any two floats apart
USUAL_FIGURES = 6  # for a number with no uncertainty to go by
_VALUE_FIGURES, _UNCERTAINTY_FIGURES = 13, 10  # that are free of noise once computed
_GUARD_FIGURES = 3  # kept while a value waits to be rounded
_ANY_PLACE = 400  # zero may be meant to end anywhere, and this is past the largest float
_PDG_ONE_FIGURE, _PDG_ROUND_UP = 355, 950  # the top three digits at which that rule changes


def decimal_of(number: float, figures: int = _VALUE_FIGURES) -> Decimal:
    """A computed number without its binary noise, so that 0.014999999999999999 is the tie it should be."""
    return Decimal(f"{number:.{figures}g}")


def last_place(number: Decimal) -> int:
    """The power of ten of the last digit written."""
    return int(number.as_tuple().exponent)


def possible_ends(number: Decimal, *, pointed: bool = False) -> range:
    """Where the number may be meant to end: trailing zeros might not count, unless typed after a point."""
    _, digits, exponent = number.as_tuple()
    place = int(exponent)
    if place < 0 or pointed:
        return range(place, place + 1)
    zeros = len(digits) - len(bytes(digits).rstrip(b"\0"))
    return range(place, place + (zeros if number else _ANY_PLACE) + 1)


def figures(number: Decimal) -> int:
    """Significant figures as typed, counting trailing zeros."""
    return len(number.as_tuple().digits)


@lru_cache(maxsize=1024)
def _one_at(place: int) -> Decimal:
    return Decimal((0, (1,), place))


def round_to_place(number: Decimal, place: int, *, up: bool = False) -> Decimal:
    """Ties go away from zero."""
    rounded = number.quantize(_one_at(place), ROUND_UP if up else ROUND_HALF_UP, _WIDE)
    return rounded if rounded else rounded.copy_abs()


def cut_at_place(number: Decimal, place: int, way: str = ROUND_DOWN) -> Decimal:
    """Towards zero, or by another of decimal's modes. Its own context would refuse a 29th figure."""
    return number.quantize(_one_at(place), way, _WIDE)


def round_to_figures(number: Decimal, count: int, *, up: bool = False) -> Decimal:
    if not number:
        return Decimal(0)
    first = number.adjusted()
    rounded = round_to_place(number, first - count + 1, up=up)
    # 0.096 to one figure is 0.1, not 0.10.
    return rounded if rounded.adjusted() == first else round_to_place(rounded, rounded.adjusted() - count + 1)


def unpadded(rounded: Decimal, exact: Sequence[Decimal]) -> Decimal:
    """Without its last decimal, if none of the exact numbers goes that far."""
    place = last_place(rounded) + 1
    is_padded = place <= 0 and all(round_to_place(number, place) == number for number in exact)
    return round_to_place(rounded, place) if is_padded else rounded


@dataclass(frozen=True)
class RoundingRule:
    wording: str  # with {figure} for what is counted
    usual: Callable[[int], int]  # figures to print, from the uncertainty's top three digits
    also: tuple[int, ...] = ()  # figures accepted besides

    @property
    def advice(self) -> str:
        return self.wording.format(figure="significant figure")


ROUNDING_RULES = {
    "one-or-two": RoundingRule("one or two {figure}s", lambda top: 2 if top < 200 else 1, (1, 2)),
    "one": RoundingRule("one {figure}", lambda top: 1),
    "two": RoundingRule("two {figure}s", lambda top: 2),
    "leading-one": RoundingRule("one {figure}, or two if the first is 1", lambda top: 2 if top < 200 else 1),
    "leading-one-or-two": RoundingRule(
        "one {figure}, or two if the first is 1 or 2", lambda top: 2 if top < 300 else 1
    ),
    # Particle Data Group, Review of Particle Physics, introduction.
    "pdg": RoundingRule(
        "two {figure}s if its first three digits are 354 or less, otherwise one "
        "(but from 950 round up and keep two, so that 0.96 is 1.0)",
        lambda top: 1 if _PDG_ONE_FIGURE <= top < _PDG_ROUND_UP else 2,
    ),
    "any": RoundingRule("a sensible number of figures", lambda top: 2, tuple(range(1, 2001))),
}


def _top_three(number: Decimal) -> int:
    return int(number.scaleb(2 - number.adjusted(), _WIDE).copy_abs()) if number.is_finite() else 0


@dataclass(frozen=True)
class Rounding:
    rule: str = "one-or-two"
    up: bool = False

    @staticmethod
    def named(text: str) -> Rounding:
        """'pdg', or with rounding upwards, 'pdg-up'."""
        name, ups = re.subn(r"[-, ]+(?:round[- ])?up$", "", text.strip().lower())
        name = {"1": "one", "2": "two"}.get(name, name)
        return Rounding(choose(name, ROUNDING_RULES, "rounding rule"), bool(ups))

    @property
    def name(self) -> str:
        return self.rule + ("-up" if self.up else "")

    @property
    def advice(self) -> str:
        return ROUNDING_RULES[self.rule].advice + (", rounding up" if self.up else "")

    @property
    def plain_advice(self) -> str:
        """For someone who has not met significant figures."""
        if self.rule == "any":
            return self.advice
        words = ROUNDING_RULES[self.rule].wording.format(figure="digit")
        return f"{words} (leading zeros do not count){', rounding up' if self.up else ''}"

    def allowed(self, uncertainty: Decimal) -> tuple[int, ...]:
        """The numbers of figures this rule accepts for an uncertainty."""
        rule = ROUNDING_RULES[self.rule]
        return rule.also or (rule.usual(_top_three(uncertainty)),)

    def carries_up(self, uncertainty: Decimal) -> bool:
        """Whether the rule takes this to the next power of ten, as 0.097 to 0.10."""
        return self.rule == "pdg" and _top_three(uncertainty) >= _PDG_ROUND_UP

    def uncertainty(self, number: float) -> Decimal:
        exact = decimal_of(number, _UNCERTAINTY_FIGURES)
        top = _top_three(exact)
        if self.carries_up(exact):
            exact = round_to_figures(exact, 1)
        rounded = round_to_figures(exact, ROUNDING_RULES[self.rule].usual(top), up=self.up)
        # With no rule to ask for it, an exact 0.005 is not padded to 0.0050.
        return unpadded(rounded, [exact]) if self.rule == "any" else rounded

    def pair(self, value: float, uncertainty: float) -> tuple[Decimal, Decimal]:
        """The rounded uncertainty, and the value ending at the same place."""
        if not uncertainty:
            return decimal_of(value, USUAL_FIGURES), Decimal(0)
        rounded = self.uncertainty(uncertainty)
        place = last_place(rounded)
        needed = decimal_of(value).adjusted() - place + _GUARD_FIGURES
        return round_to_place(decimal_of(value, min(max(_VALUE_FIGURES, needed), ALL_FIGURES)), place), rounded
