"""A value ± uncertainty with a unit, keeping the digits as they were typed."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.formatting import show_decimal, show_figures, show_pair
from tutor.measurement.rounding import last_place, possible_ends
from tutor.measurement.units import NO_UNIT, Unit

_FINEST_IN_FULL = -40  # a percentage that ends at this place or beyond is written with an exponent


@dataclass(frozen=True)
class Measurement:
    digits: Decimal
    uncertainty_digits: Decimal | None = None  # a percentage when `relative`, else in `uncertainty_unit` or `units`
    units: Unit = NO_UNIT
    relative: bool = False
    uncertainty_unit: Unit | None = None  # only when they differ from the value's
    remarks: tuple[str, ...] = ()
    pointed: tuple[bool, bool] = (False, False)  # whether each number had decimals, as 1.30e11 has
    # For the value (or a lone number) and the uncertainty, each in the unit of its digits.
    arithmetic: tuple[Arithmetic | None, Arithmetic | None] = (None, None)  # typed in place of the number
    working: tuple[Arithmetic | None, Arithmetic | None] = (None, None)  # typed before an =, and leading to it
    to_footing: float = 1.0  # brings an uncertainty typed with its own coverage, such as (k=2), to the question's
    two_powers: bool = field(default=False, compare=False)  # typed under different powers of ten: 1.63e-19 ± 4e-21
    dotted: bool = field(default=False, compare=False)  # a lone number typed like 100., to show that its zeros count

    @property
    def ends(self) -> range:
        """Where the value may be meant to end. With a ±, its zeros count as far as that goes."""
        ends = possible_ends(self.digits, pointed=self.pointed[0] or self.dotted or not self.digits)
        if self.uncertainty_digits and not (self.relative or self.uncertainty_unit):
            return ends[: max(possible_ends(self.uncertainty_digits, pointed=self.pointed[1])[-1] - ends[0] + 1, 1)]
        return ends

    @property
    def value(self) -> float:
        return float(self.digits)

    @property
    def uncertainty(self) -> float | None:
        """Absolute, in the value's unit; None if none was given."""
        if self.uncertainty_digits is None:
            return None
        if self.relative:
            return float(self.uncertainty_digits * abs(self.digits) / 100)
        if self.uncertainty_unit is None:
            return float(self.uncertainty_digits)
        return float(self.uncertainty_digits * Decimal(repr(self.uncertainty_unit.size_in(self.units))))

    @property
    def unit(self) -> str:
        """Text that pint reads; empty if there is no unit."""
        return self.units.name

    def __str__(self) -> str:
        typed = self.uncertainty_digits
        if any(self.arithmetic):
            plain = self._without_padding()
            return show_pair(plain.digits, None, self.units) if typed is None else str(plain)
        if typed is None and self.dotted:
            return self.units.after(f"{self.digits:f}.")
        if typed is None and self._shows_its_figures:
            return self.units.after(show_figures(self.digits))
        if typed is None or not (self.relative or self.uncertainty_unit):
            return show_pair(self.digits, typed, self.units)
        value = show_pair(self.digits, None, self.units)
        if self.uncertainty_unit:
            return f"{value} ± {self.uncertainty_unit.after(show_decimal(typed))}"
        if self.units.is_percent:
            return show_pair(self.digits, typed * abs(self.digits) / 100, self.units)
        return f"{value} ± {typed:f}%" if last_place(typed) > _FINEST_IN_FULL else f"{value} ± {typed:e}%"

    @property
    def _shows_its_figures(self) -> bool:
        """As 1.20e3 and 2e3 do. A bare 10^5 has none to show."""
        return self.pointed[0] or (last_place(self.digits) > 0 and self.digits.as_tuple().digits != (1,))

    def _without_padding(self) -> "Measurement":
        """Arithmetic that comes to 5 is shown as 5, not 5.00000."""
        value, uncertainty = self.digits, self.uncertainty_digits
        if self.arithmetic[0]:
            value = value.normalize()
        if self.arithmetic[1] and uncertainty is not None:
            uncertainty = uncertainty.normalize()
        return replace(self, digits=value, uncertainty_digits=uncertainty, arithmetic=(None, None))
