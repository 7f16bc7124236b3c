"""A number as the student typed it, and the numbers that round to it. Compared in decimal, in their unit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from tutor.frozen import cached_property, replace
from tutor.measurement.rounding import decimal_of, possible_ends, round_to_place

_CLOSE_ENOUGH = 10  # a value within a tenth of its uncertainty is as good as exact
_FLOAT_FIGURES = (13, 17)  # a float's figures without its binary noise, and all that it has
_GUARD_FIGURES = 3
_CLOSE_CALL, _TINY = 1e-9, 1e-290  # far above the noise in a float, and above where floats lose figures
_MOST_PLACES = 20  # a typed 0 could end at any place


@dataclass(frozen=True)
class TypedNumber:
    """`digits` × `scale` + `shift` is the number in the exercise's unit."""

    digits: Decimal
    scale: float = 1.0
    shift: float = 0.0
    pointed: bool = False

    @cached_property
    def number(self) -> float:
        return float(self.digits) * self.scale + self.shift

    @cached_property
    def places(self) -> range:
        return possible_ends(self.digits, pointed=self.pointed)

    @cached_property
    def figures(self) -> int:
        """The fewest significant figures it can be meant to have."""
        return max(1, self.digits.adjusted() - self.places[-1] + 1)

    def in_typed_unit(self, number: float) -> Decimal:
        """A number of the exercise's, in the student's unit."""
        fewest, most = _FLOAT_FIGURES
        wanted = self.digits.adjusted() - self.places[0] + _GUARD_FIGURES
        return decimal_of((number - self.shift) / self.scale, min(max(fewest, wanted), most))

    def window(self, *, up: bool = False) -> tuple[Decimal, Decimal]:
        """The sizes that round to this one, at the figures typed. 0.1 takes in 0.095 but not 0.06."""
        size, below, above = self._steps
        return size - (below if up else below / 2), size + above / 2

    @cached_property
    def _steps(self) -> tuple[Decimal, Decimal, Decimal]:
        """The size, and how far it is to the next below and above with as many figures."""
        size = abs(self.digits)
        if not size:
            return size, size, size
        above = Decimal(1).scaleb(self.places[-1])
        # Just under a power of ten the figures are finer. 0.10 is excepted: it is 0.096 rounded at its first figure.
        below = above / 10 if size == Decimal(1).scaleb(size.adjusted()) and self.figures != 2 else above
        return size, below, above

    def covers(self, key: float, tolerance: Decimal, *, up: bool = False) -> bool:
        """Whether some number within `tolerance` of the key rounds to this one. A tie may go either way."""
        if not self.digits or not key:
            return not self.digits and not key
        if (plainly := self._plainly_covers(key, float(tolerance), up=up)) is not None:
            return plainly
        low, high = self.window(up=up)
        wanted = self.in_typed_unit(key)
        most = wanted * (1 + tolerance)
        return (most > low if up else most >= low) and wanted * (1 - tolerance) <= high

    def _plainly_covers(self, key: float, tolerance: float, *, up: bool) -> bool | None:
        """The same in floats, which is quicker. None where that is too close to call."""
        size, below, above = self._float_steps
        wanted = (key - self.shift) / self.scale
        past_low = wanted * (1 + tolerance) - (size - (below if up else below / 2))
        short_of_high = size + above / 2 - wanted * (1 - tolerance)
        doubt = _CLOSE_CALL * (abs(wanted) + size) * (1 + tolerance)
        is_clear = abs(past_low) > doubt > _TINY and abs(short_of_high) > doubt
        return (past_low > 0 and short_of_high > 0) if is_clear else None

    @cached_property
    def _float_steps(self) -> tuple[float, ...]:
        return tuple(map(float, self._steps))

    def is_value(self, key: float, uncertainty: float, slack: float = 0.0) -> bool:
        """The key rounded to the place typed, or within a tenth of its uncertainty (or within `slack`)."""
        wanted = self.in_typed_unit(key)
        if not wanted.is_finite():
            return False
        if abs(self.digits - wanted) <= decimal_of(max(uncertainty / _CLOSE_ENOUGH, slack) / self.scale):
            return True
        # With no uncertainty to go by, rounding earns the mark from two figures.
        coarsest = decimal_of(uncertainty / self.scale).adjusted() + 1 if uncertainty else wanted.adjusted() - 1
        place = min(self.places[-1], coarsest)
        return place in self.places and self.is_nearest(wanted, place)

    def is_rounding_of(self, key: float) -> bool:
        wanted = self.in_typed_unit(key)
        return wanted.is_finite() and self.is_nearest(wanted, self.places[:_MOST_PLACES][-1])

    def is_nearest(self, wanted: Decimal, place: int) -> bool:
        """At a tie, both neighbours are."""
        return abs(self.digits - wanted) <= Decimal(5).scaleb(place - 1)

    def as_needed_by(self, is_right: Callable[[TypedNumber], bool]) -> TypedNumber:
        """Without those trailing zeros that must not count if it is to be right, so no other mark can count them."""
        for place in self.places[:_MOST_PLACES] if len(self.places) > 1 else ():
            shorter = replace(self, digits=round_to_place(self.digits, place))
            if is_right(replace(shorter, pointed=True)):
                return shorter
        return self
