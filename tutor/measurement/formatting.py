"""Writing numbers and measurements as people do. Whatever is written here reads back the same."""

import math
from collections.abc import Sequence
from decimal import Decimal

from tutor.measurement.rounding import (
    ALL_FIGURES,
    SURE_FIGURES,
    USUAL_FIGURES,
    Rounding,
    decimal_of,
    last_place,
    round_to_figures,
)
from tutor.measurement.units import NO_UNIT, Unit, superscript

_SMALLEST_PLAIN, _LARGEST_PLAIN = -3, 5  # powers of ten between which zeros are easily counted
_SWAMPED = 3  # powers of ten by which a ± must pass its value before the value alone sets the power
_CLEAN_FIGURES = 12  # a number that ends within these is exact, but for binary noise
_ROUNDS_TO_ALL = {2: 0.995, 3: 0.9995}  # the fraction that shows as 100%, by the number of figures
_MOST_SHARE, _LEAST_SHARE = 0.99, 0.001  # past these a share needs a third figure, or is not worth any


def _shared_power(*numbers: Decimal) -> int:
    """The power of ten to take out, or 0 when plain digits read better."""
    power = max(map(Decimal.adjusted, filter(None, numbers)), default=0)
    if power > _LARGEST_PLAIN:
        # Written out in full, digits that stop left of the point would gain zeros that were never typed.
        return power if any(last_place(number) > 0 for number in numbers) else 0
    return power if power < _SMALLEST_PLAIN else 0


def _digits(number: Decimal, power: int) -> str:
    if not power:
        return f"{number:f}"
    sign, digits, exponent = number.as_tuple()
    return f"{Decimal((sign, digits, int(exponent) - power)):f}"


def _times_ten(power: int) -> str:
    return f" × 10{superscript(power)}" if power else ""


def show_decimal(number: Decimal) -> str:
    if _SMALLEST_PLAIN <= number.adjusted() <= _LARGEST_PLAIN:
        return f"{number:f}"
    power = _shared_power(number)
    return _digits(number, power) + _times_ten(power)


def show_figures(number: Decimal) -> str:
    """So that every digit shown is significant: 1.20 × 10³, where 1200 would leave that in doubt."""
    is_in_doubt = number and last_place(number) >= 0 and not int(number) % 10
    return _digits(number, number.adjusted()) + _times_ten(number.adjusted()) if is_in_doubt else show_decimal(number)


def show_pair(value: Decimal, uncertainty: Decimal | None, unit: Unit = NO_UNIT) -> str:
    """Both numbers with the digits they have, under one power of ten."""
    if uncertainty is None:
        return unit.after(show_decimal(value))
    swamped = value and uncertainty.adjusted() > value.adjusted() + _SWAMPED
    power = _shared_power(value) if swamped else _shared_power(value, uncertainty)
    pair = f"{_digits(value, power)} ± {_digits(uncertainty, power)}"
    if power or unit.text in ("%", "°"):
        pair = f"({pair}){_times_ten(power)}"
    return unit.after(pair)


def show_together(form: str, numbers: Sequence[Decimal], unit: Unit = NO_UNIT) -> str:
    """Numbers in a form such as '{} to {}', with the digits they have, under one power of ten."""
    power = _shared_power(*numbers)
    text = form.format(*(_digits(number, power) for number in numbers))
    return unit.after(f"({text}){_times_ten(power)}" if power or unit.text in ("%", "°") else text)


def show_result(value: float, uncertainty: float, unit: Unit = NO_UNIT, rounding: Rounding | None = None) -> str:
    """A result rounded by the rule."""
    return show_pair(*(rounding or Rounding()).pair(value, uncertainty), unit)


def show(number: float, figures: int = 3, unit: Unit = NO_UNIT) -> str:
    """A computed number to a few figures; one that is exact in fewer gets no extra zeros."""
    if not math.isfinite(number):
        return "undefined"
    exact = decimal_of(number, max(_CLEAN_FIGURES, min(figures, ALL_FIGURES)))
    rounded = round_to_figures(exact, figures)
    return unit.after(show_decimal(rounded.normalize() if rounded == exact else rounded))


def show_beside(number: float, uncertainty: float | None, unit: Unit = NO_UNIT, extra: int = 2) -> str:
    """A number with enough figures to show `extra` digits of an uncertainty beside it."""
    if not uncertainty or not number or not math.isfinite(number):
        return show(number, USUAL_FIGURES, unit)
    count = decimal_of(number).adjusted() - decimal_of(uncertainty).adjusted() + extra
    return show(number, min(max(count, 2), SURE_FIGURES), unit)


def percent(fraction: float, figures: int = 2) -> str:
    return show(100 * fraction, 3 if _ROUNDS_TO_ALL[2] <= abs(fraction) < 10 else figures) + "%"


def share_text(share: float) -> str:
    """A share that is never rounded to all or nothing."""
    if _ROUNDS_TO_ALL[3] <= share < 1:
        return "over 99.9%"
    if 0 < share < _LEAST_SHARE:
        return "under 0.1%"
    return percent(share, 3 if share > _MOST_SHARE else 2)
