"""What is known of an instrument: its step, and its maker's tolerance."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from tutor.errors import TutorError, check_size, choose, quote
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret, read_number
from tutor.measurement.rounding import decimal_of
from tutor.measurement.units import Unit

INSTRUMENT_RULES = {"half": "half the step", "full": "the whole step", "uniform": "the step over √12"}

_LEAD = re.compile(r"\s*(?:±|\+ ?/? ?-)?\s*(?:\((?P<inside>[^()]*)\)|(?P<plain>.*?))\s*", re.DOTALL)
_PLUS = re.compile(r"(?<!\d[eE])(?:±|\+(?:/?-)?)")
_DIGITS = re.compile(r"(.*?\d) ?(?:digits?|dgts?|lsd|counts?)\.?", re.IGNORECASE)
_SHARE = re.compile(r"(.*?\d) ?(%|ppm) ?(.*)", re.IGNORECASE)
_OF_READING = re.compile(r"(?:of )?(?:the )?(?:reading|rdg\.?|value)", re.IGNORECASE)
_OF_RANGE = re.compile(r"of (?:the )?(\d.*?)(?: range| full[ -]scale)?", re.IGNORECASE)
_PPM_IN_A_PERCENT = 10_000
_MOST_TERMS = 4  # of the reading, of the range, digits, and an amount


def instrument_named(text: str) -> str:
    return choose(text, INSTRUMENT_RULES, "rule for an instrument's step")


@dataclass(frozen=True)
class ToleranceTerm:
    """`number` is an amount in the input's unit, a count of digits, or a percentage of the reading or of a `span`."""

    number: Decimal
    kind: str = "amount"  # or digits, reading or span
    span: Decimal = Decimal(0)

    def size(self, reading: float, digit: Decimal) -> float:
        scales = {"amount": 1.0, "digits": float(digit), "reading": abs(reading) / 100, "span": float(self.span) / 100}
        return float(self.number) * scales[self.kind]

    def text(self, unit: Unit) -> str:
        number = show_decimal(self.number)
        return {
            "amount": unit.after(number),
            "digits": f"{number} digit{'' if self.number == 1 else 's'}",
            "reading": f"{number}% of the reading",
            "span": f"{number}% of {unit.after(show_decimal(self.span))}",
        }[self.kind]


def read_amount(text: str, unit: Unit, decimal: str | None, counts: frozenset[str] = frozenset()) -> Decimal:
    """A size above zero, in `unit`, which a bare number is taken to be in."""
    typed = interpret(text, decimal=decimal, counts=counts).only()
    if typed.uncertainty_digits is not None or typed.digits <= 0:
        raise TutorError(f"{quote(text)} should be one number above zero, like {unit.after('0.1')}.")
    if not typed.units or typed.units == unit:
        return typed.digits
    alike = (typed.units.is_percent, typed.units.is_angle) == (unit.is_percent, unit.is_angle)
    if typed.units.dimension != unit.dimension or not alike:
        fix = f"Give it in {unit}." if unit else "Give the value a unit, or leave this one out."
        raise TutorError(f"{quote(text)} is in {typed.units}, but the value is in {unit or 'no unit'}. {fix}")
    return decimal_of(typed.value * typed.units.size_in(unit), 12).normalize()


def read_tolerance(
    text: str, unit: Unit, decimal: str | None, counts: frozenset[str] = frozenset()
) -> tuple[ToleranceTerm, ...]:
    """'0.02 mL', '0.5% + 2 digits' or '1.5% of 10 V'."""
    check_size(text, "tolerance")
    match = _LEAD.fullmatch(" ".join(text.split()))
    assert match
    pieces = [piece.strip() for piece in _PLUS.split(match["inside"] or match["plain"] or "")]
    if not all(pieces) or len(pieces) > _MOST_TERMS:
        raise TutorError(f"{quote(text)} should be like 0.02 mL, 1% or 0.5% + 2 digits.")
    _refuse_bare_number(pieces, unit)
    return tuple(_term(piece, unit, decimal, counts) for piece in pieces)


def _refuse_bare_number(pieces: list[str], unit: Unit) -> None:
    """A meter's data sheet writes 0.5% + 2 for two digits."""
    for piece in pieces:
        if piece.isdecimal() and any(map(_SHARE.fullmatch, pieces)) and unit:
            raise TutorError(f"{piece} could be {piece} digits or {unit.after(piece)}. Write one of those.")


def _term(text: str, unit: Unit, decimal: str | None, counts: frozenset[str]) -> ToleranceTerm:
    if digits := _DIGITS.fullmatch(text):
        return ToleranceTerm(_positive(digits[1], decimal), "digits")
    share = _SHARE.fullmatch(text)
    # On a reading that is itself in % or ppm, the same unit is an amount.
    if not share or (not share[3] and share[2].lower() == unit.text):
        return ToleranceTerm(read_amount(text, unit, decimal, counts))
    percentage = _positive(share[1], decimal) / (1 if share[2] == "%" else _PPM_IN_A_PERCENT)
    if not share[3] or _OF_READING.fullmatch(share[3]):
        return ToleranceTerm(percentage, "reading")
    if span := _OF_RANGE.fullmatch(share[3]):
        return ToleranceTerm(percentage, "span", read_amount(span[1], unit, decimal, counts))
    raise TutorError(
        f"In {quote(text)}, say what it is a share of: {share[1]}{share[2]} of reading, or a range such as "
        f"{share[1]}{share[2]} of {unit.after('20')}."
    )


def _positive(text: str, decimal: str | None) -> Decimal:
    number = read_number(text, decimal)
    if number <= 0:
        raise TutorError(f"{quote(text)} must be above zero.")
    return number
