"""A unit as a product of named atoms, with its factor to SI. All later arithmetic is on floats."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import starmap
from typing import Literal, NamedTuple

Dimension = tuple[tuple[str, float], ...]
AtomKind = Literal["", "angle", "count", "ratio", "turn"]

TEMPERATURE: Dimension = (("temperature", 1.0),)
LENGTH: Dimension = (("length", 1.0),)
TIME: Dimension = (("time", 1.0),)

_POWER_NOISE = 1e-6  # three cube roots make a whole power
_SPELT_OUT = ("day", "week", "month")  # words, which take a plural where a symbol does not
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def superscript(power: float) -> str:
    return str(int(power)).translate(_RAISED) if power == int(power) else f"^{power:.9g}"


@dataclass(frozen=True)
class Atom:
    """One named unit, such as km."""

    symbol: str
    name: str  # as pint spells it; empty for a counted thing
    factor: float
    dimension: Dimension = ()
    offset: float = 0.0  # kelvin at this scale's zero
    kind: AtomKind = ""
    plural: str = ""

    @property
    def counts_turns(self) -> bool:
        return self.kind == "turn" or self.name.endswith("hertz") or self.symbol in ("cycle", "oscillation")


class Winding(NamedTuple):
    """The powers to which a unit counts whole turns, as Hz and rpm do, and angle, as rad/s does. 1/s has neither."""

    turns: float = 0.0
    angles: float = 0.0


def turns_exchanged(source: Winding, target: Winding) -> float:
    """The power of 2π that it takes to go from one to the other."""
    given_up = source.turns - target.turns
    return given_up if given_up == target.angles - source.angles else 0.0


@dataclass(frozen=True)
class Unit:
    parts: tuple[tuple[Atom, float], ...] = ()

    @staticmethod
    def of(parts: Iterable[tuple[Atom, float]]) -> Unit:
        powers: dict[Atom, float] = {}
        for atom, power in parts:
            powers[atom] = round(powers.get(atom, 0.0) + power, 9)
        return Unit(tuple((atom, _whole(power)) for atom, power in powers.items() if _whole(power)))

    def __mul__(self, other: Unit) -> Unit:
        return Unit.of(self.parts + other.parts)

    def __pow__(self, power: float) -> Unit:
        return Unit.of((atom, inner * power) for atom, inner in self.parts)

    def __bool__(self) -> bool:
        return bool(self.parts)

    @cached_property
    def factor(self) -> float:
        """The size of this unit in SI."""
        try:
            return math.prod((atom.factor**power for atom, power in self.parts), start=1.0)
        except OverflowError:
            return math.inf

    @cached_property
    def dimension(self) -> Dimension:
        powers: dict[str, float] = {}
        for atom, power in self.parts:
            for base, inner in atom.dimension:
                powers[base] = powers.get(base, 0.0) + inner * power
        return tuple(sorted((base, _whole(round(p, 6))) for base, p in powers.items() if abs(p) > _POWER_NOISE))

    @cached_property
    def offset(self) -> float:
        """Kelvin at this unit's zero. Inside a compound unit °C is a difference, so this is 0."""
        return self.parts[0][0].offset if len(self.parts) == 1 and self.parts[0][1] == 1 else 0.0

    @cached_property
    def kinds(self) -> frozenset[str]:
        return frozenset(atom.kind for atom, _ in self.parts)

    @cached_property
    def winding(self) -> Winding:
        return Winding(
            sum(power for atom, power in self.parts if atom.counts_turns),
            sum(power for atom, power in self.parts if atom.kind == "angle"),
        )

    @property
    def is_angle(self) -> bool:
        return not self.dimension and "angle" in self.kinds

    @property
    def is_percent(self) -> bool:
        return self.name == "percent"

    @property
    def is_optional(self) -> bool:
        """Whether a bare number says the same: no unit, a count, or radians."""
        return not self.dimension and math.isclose(self.factor, 1)

    def size_in(self, other: Unit) -> float:
        """How many of `other` make one of this: the factor for differences and uncertainties."""
        ratio = self.factor / other.factor * math.tau ** turns_exchanged(self.winding, other.winding)
        return float(f"{ratio:.15g}") if ratio != 1 else 1.0

    def convert(self, value: float, other: Unit, *, difference: bool = False) -> float:
        shift = 0.0 if difference else (self.offset - other.offset) / other.factor
        return value * self.size_in(other) + shift

    @cached_property
    def name(self) -> str:
        """Text that pint reads as this unit."""
        if self.offset:
            return self.parts[0][0].name
        above, below = _above_and_below((atom, power) for atom, power in self.parts if atom.name)
        top = "*".join(starmap(_for_pint, above))
        return _over(top or "1", list(starmap(_for_pint, below)), "*") if below else top

    @cached_property
    def text(self) -> str:
        """The unit as a person writes it."""
        above, below = _above_and_below(self.parts)
        if not above and all(_reads_well_inverted(atom) for atom, _ in below):
            return "·".join(_shown(atom.symbol, power) for atom, power in self.parts)
        top = "·".join(_shown(atom.plural or atom.symbol, power) for atom, power in above)
        return _over(top, [_shown(atom.symbol, power) for atom, power in below], "·") if below else top

    def __str__(self) -> str:
        return self.text

    def after(self, number: str) -> str:
        """The number followed by this unit."""
        if self.text in _SPELT_OUT and number != "1":
            return f"{number} {self.text}s"
        return number + self.text if self.text in ("", "°", "%") else f"{number} {self.text}"


def _whole(power: float) -> float:
    return float(round(power)) if abs(power - round(power)) < _POWER_NOISE else power


def _above_and_below(parts: Iterable[tuple[Atom, float]]) -> tuple[list[tuple[Atom, float]], list[tuple[Atom, float]]]:
    above, below = [], []
    for atom, power in parts:
        if power > 0:
            above.append((atom, power))
        elif power < 0:
            below.append((atom, -power))
    return above, below


def _over(top: str, below: list[str], times: str) -> str:
    return f"{top}/{below[0]}" if len(below) == 1 else f"{top}/({times.join(below)})"


def _reads_well_inverted(atom: Atom) -> bool:
    """ms⁻¹ would read as metres a second."""
    return atom.symbol != "ms" and atom.kind != "count"


def _shown(symbol: str, power: float) -> str:
    return symbol if power == 1 else symbol + superscript(power)


def _for_pint(atom: Atom, power: float) -> str:
    name = f"delta_{atom.name}" if atom.offset else atom.name
    base = name if name.isidentifier() else f"({name})"
    return base if power == 1 else f"{base}**{power:.9g}"


NO_UNIT = Unit()
