"""Most measurements are plain, like x = 8.68 ± 0.06 m/s or (4.31 ± 0.07) × 10⁻³ kg.

What such a text means does not depend on its digits. So what stands round the numbers is read in full once, with
stand-ins, and each text's own digits are then put in.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from tutor.errors import TutorError
from tutor.measurement.measurement import Measurement
from tutor.measurement.numbers import shifted

if TYPE_CHECKING:
    from tutor.measurement.interpretation import Interpretations

_NUMBER = r"[0-9]{1,20}(?:\.[0-9]{1,20})?"
_WORD = r"[A-Za-zΩµμ°][A-Za-zΩµμ/·²³⁻¹]{0,15}(?:\^-?[0-9])?"
_POWER = r"(?: ?[×x*] ?10(?:\^-?[0-9]{1,2}|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})|e-?[0-9]{1,2})"
_PLAIN = re.compile(
    r"(?P<before>(?:[^\W\d]\w{0,15} ?= ?)?(?P<bracket>\((?=[^()]*(?:±|\+/?-)))?)"
    rf"(?P<value>-?{_NUMBER})(?:(?P<sign> ?(?:±|\+/?-) ?)(?P<uncertainty>{_NUMBER}))?"
    rf"(?P<after>(?(bracket)\){_POWER}?)(?:(?: {_WORD}){{1,2}}| ?[%°])?) ?"
)
_VALUE, _UNCERTAINTY = "7.654", "0.076"  # the stand-ins; the value is in its units, so it shows any power of ten


def read_plain(
    text: str, decimal: str | None, read: Callable[..., Interpretations | None], *settings: Hashable
) -> Interpretations | None:
    """What `read(text, *settings)` gives, or None if the text is not plain."""
    if decimal == "comma" or not (match := _PLAIN.fullmatch(text)):  # under a decimal comma, 2.570 may be thousands
        return None
    before, bracket, value, sign, uncertainty, after = match.groups("")
    if not (meanings := _with_stand_ins(f"{before}{_VALUE}{sign}{sign and _UNCERTAINTY}{after}", read, *settings)):
        return None
    digits = Decimal(value)
    numbers = digits or digits.copy_abs(), Decimal(uncertainty) if sign else None
    pointed = "." in value, bool(numbers[1]) and "." in uncertainty
    if bracket:
        numbers = _times_ten_to(meanings.likely[0].digits.adjusted(), *numbers)

    def filled(typed: Measurement) -> Measurement:
        return Measurement(*numbers, typed.units, typed.relative, None, typed.remarks, pointed)

    return meanings.with_each(filled)


def _times_ten_to(power: int, value: Decimal, uncertainty: Decimal | None) -> tuple[Decimal, Decimal | None]:
    return shifted(value, power), None if uncertainty is None else shifted(uncertainty, power)


@lru_cache(maxsize=1024)
def _with_stand_ins(
    text: str, read: Callable[..., Interpretations | None], *settings: Hashable
) -> Interpretations | None:
    """None unless they come through untouched, but for a power of ten outside brackets."""
    try:
        meanings = read(text, *settings)
    except TutorError:
        return None
    if meanings is None or meanings.doubt or meanings.caveat:
        return None
    power = meanings.likely[0].digits.adjusted() if "(" in text else 0
    numbers = _times_ten_to(power, Decimal(_VALUE), Decimal(_UNCERTAINTY) if _UNCERTAINTY in text else None)
    is_untouched = all(
        typed == Measurement(*numbers, typed.units, typed.relative, None, typed.remarks, typed.pointed)
        and _VALUE not in "".join(typed.remarks)
        for typed in meanings.likely + meanings.spare
    )
    return meanings if is_untouched else None
