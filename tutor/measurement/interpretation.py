"""From typed text to a measurement. Where text has several meanings, all are found and none is guessed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product

from tutor.errors import TutorError, choose, listed, quote
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import Notation, Numeral, take_apart
from tutor.measurement.numbers import shifted, spellings
from tutor.measurement.rounding import last_place
from tutor.measurement.unit_parsing import UnitInterpretation, interpret_unit

DECIMAL_MARKS = ("point", "comma")

_Numbers = tuple[Decimal, Decimal | None]


@dataclass(frozen=True)
class Interpretations:
    """What a text may mean. `doubt` is empty when the first likely reading can be trusted."""

    likely: tuple[Measurement, ...]
    spare: tuple[Measurement, ...]  # not what was written, but what a grader may find was meant
    doubt: str

    def only(self) -> Measurement:
        if self.doubt:
            raise TutorError(self.doubt)
        return self.likely[0]


def read_measurement(text: str, *, decimal: str | None = None) -> Measurement:
    """Read '8.68 ± 0.06 m/s' and its many spellings. `decimal` ('point' or 'comma') settles 12,500."""
    if not isinstance(text, str):
        raise TutorError(f"A measurement must be text such as '8.68 ± 0.06 m/s', not {type(text).__name__}.")
    return interpret(text, decimal=decimal and choose(decimal, DECIMAL_MARKS, "decimal mark")).only()


def read_number(text: str, decimal: str | None = None) -> Decimal:
    """A plain number, with its digits as typed."""
    found = interpret(text, decimal=decimal).only()
    if found.units or found.uncertainty_digits is not None:
        raise TutorError(f"{quote(text)} should be a plain number.")
    return found.digits


def interpret(
    text: str, *, decimal: str | None = None, counts: frozenset[str] = frozenset(), alone: bool = False
) -> Interpretations:
    notation = take_apart(text, alone=alone)
    likely: list[Measurement] = []
    spare: list[Measurement] = []
    fixes: list[str] = []
    units = list(_units(notation, counts, fixes))
    if all(odd for _, odd in units):
        raise TutorError(
            f"The value is in {quote(notation.value.unit)} but the uncertainty's unit measures something else. "
            "Give both in the same unit."
        )
    for digits, odd_digits in _digits(notation, decimal, fixes):
        for (value, spread), odd_power in _scaled(notation, digits, fixes):
            for shape, odd_unit in units:
                found = Measurement(
                    value.copy_negate() if notation.value.negative and value else value,
                    spread,
                    shape.units,
                    shape.relative,
                    shape.uncertainty_unit,
                    shape.remarks,
                    (last_place(digits[0]) < 0, last_place(digits[1] or Decimal(0)) < 0),
                )
                (spare if odd_digits or odd_power or odd_unit else likely).append(found)
    _check(likely[0], notation)
    parts = (notation.shared, notation.value.scale, *([notation.uncertainty.scale] if notation.uncertainty else []))
    doubt = next((scale.doubt for scale in parts if scale.doubt), "")
    if likely[0].relative and likely[0].units.offset:
        doubt = (
            f"That could be a percentage of the {likely[0].units} reading, or of the absolute temperature. "
            "Give the uncertainty in degrees."
        )
    if not doubt and len(likely) > 1:
        doubt = f"This could be {listed(map(_spelt_out, likely[:4]), 'or')}. {' '.join(dict.fromkeys(fixes))}"
    return Interpretations(tuple(likely), tuple(spare), doubt.strip())


def _spelt_out(found: Measurement) -> str:
    return f"{found} (from a percentage)" if found.relative and found.units.is_percent else str(found)


def _check(found: Measurement, notation: Notation) -> None:
    spread = found.uncertainty
    if spread is not None and spread > 1e305:
        raise TutorError("That uncertainty is too large; the limit is 10^300.")
    if notation.restated is not None and spread is not None:
        restated = notation.restated * abs(found.value) / 100
        if not spread / 1.6 <= restated <= spread * 1.6:
            raise TutorError("The percentage in brackets and the ± before it disagree. Give one of them.")


def _digits(notation: Notation, decimal: str | None, fixes: list[str]) -> Iterator[tuple[_Numbers, bool]]:
    """The value's and the uncertainty's digits under each decimal mark, and whether that reading is a spare."""
    typed = [part.digits for part in (notation.value, notation.uncertainty) if part]
    options = [spellings(digits) for digits in typed]
    # A number that fits one mark only is evidence for the other number.
    evidence = {mark for each in options if len(each) == 1 for mark in each}
    if len(evidence) == 1:
        (mark,) = evidence
        settled = next(each[mark] for each in options if len(each) == 1)
        mixed = last_place(settled) == -3 or (mark == "comma" and last_place(settled) < 0)
        grouped = any(("," if mark == "point" else ".") in d for d, o in zip(typed, options, strict=True) if len(o) > 1)
        marks = set(DECIMAL_MARKS) if mixed and grouped else evidence
    elif any("," in digits for digits in typed):
        marks = {decimal} if decimal else set(DECIMAL_MARKS)
    else:
        marks = set(DECIMAL_MARKS) if decimal == "comma" else {"point"}
    seen: list[_Numbers] = []
    for mark in sorted(DECIMAL_MARKS, key=lambda each: each not in marks):
        numbers = [each.get(mark, next(iter(each.values()))) for each in options]
        pair = (numbers[0], numbers[1] if len(numbers) > 1 else None)
        # Nobody means 2.570 as two thousand unless something says that commas are decimal marks.
        if pair in seen or (mark not in marks and mark == "comma" and not any("," in d for d in typed)):
            continue
        if seen and mark in marks:
            fixes.append("Leave out the thousands separator, and use a point for decimals.")
        seen.append(pair)
        yield pair, mark not in marks


def _scaled(notation: Notation, digits: _Numbers, fixes: list[str]) -> Iterator[tuple[_Numbers, bool]]:
    """The numbers under each way of sharing out the powers of ten."""
    value, spread = digits
    part = notation.uncertainty or Numeral("")
    for outer, own, other in product(notation.shared.powers, notation.value.scale.powers, part.scale.powers):
        if spread is None:
            yield (shifted(value, outer + own), None), False
        elif notation.concise:
            places = last_place(value) if part.digits.isdigit() else 0
            yield (shifted(value, outer), shifted(spread, outer + places)), False
        elif part.percent:
            yield (shifted(value, outer + own), shifted(spread, other)), False
        else:
            apart, together = _sharing(notation, value, spread, own, other)
            if apart == together == "likely":
                fixes.append("Put brackets round both numbers, or give each its own power of ten.")
            if together:
                both = outer + own + other
                yield (shifted(value, both), shifted(spread, both)), together == "spare"
            if apart:
                yield (shifted(value, outer + own), shifted(spread, outer + other)), apart == "spare"


def _sharing(notation: Notation, value: Decimal, spread: Decimal, own: int, other: int) -> tuple[str, str]:
    """When one number has a power of ten: is it that number's alone, and is it both numbers'?"""
    part = notation.uncertainty
    assert part is not None
    if bool(own) == bool(other) or (notation.value.scale.form and part.scale.form):
        return "likely", ""
    if notation.value.unit and other:
        return "likely", ""
    aligned = last_place(value) == last_place(spread)
    if own:
        bare = notation.value.scale.form == "machine" or notation.value.unit
        looks_shared = not bare and spread < value and aligned and (last_place(value) < 0 or own > 5)
        return "likely", "likely" if looks_shared and abs(own) > 1 else "spare"
    if part.scale.form == "word":
        return ("likely", "spare") if value >= shifted(spread, other) and value > 999 else ("", "likely")
    too_big = other > 0 and shifted(spread, other) > value
    if part.scale.form == "machine":
        doubtful = False
    elif last_place(value) == last_place(spread) + other:
        doubtful = too_big
    elif part.scale.form == "e":
        doubtful = too_big or spread < 1 or (aligned and spread <= value)
    else:
        doubtful = too_big or spread <= value
    return "likely", "likely" if doubtful else "spare"


def _units(notation: Notation, counts: frozenset[str], fixes: list[str]) -> Iterator[tuple[Measurement, bool]]:
    """Each reading of the units, as a measurement with no digits yet."""
    spread = notation.uncertainty or Numeral("")
    if notation.unit and (notation.value.unit or spread.unit):
        raise TutorError("There are units both inside and outside the brackets. Give the unit once.")
    text = notation.unit or notation.value.unit or spread.unit
    found = interpret_unit(text, counts)
    if sum(not each.spare for each in found) > 1:
        fixes.append("Write the unit with a slash, and brackets round what is below it.")
    for each in found:
        shape = Measurement(Decimal(0), None, each.unit, spread.percent, None, (each.remark,) * bool(each.remark))
        if notation.value.unit and spread.unit and spread.unit != text:
            own = _spread_unit(each, spread, counts)
            if own is None:
                continue
            shape = replace(shape, uncertainty_unit=None if own.unit == each.unit else own.unit)
        if spread.percent and each.unit.is_percent:
            fixes.append("For percentage points write it like (63 ± 4) %.")
            yield replace(shape, relative=False), each.spare
        yield shape, each.spare
    if spread.percent and not text:
        yield Measurement(Decimal(0), None, interpret_unit("%")[0].unit), True


def _spread_unit(value: UnitInterpretation, spread: Numeral, counts: frozenset[str]) -> UnitInterpretation | None:
    options = interpret_unit(spread.unit, counts)
    for option in options:
        if option.unit.dimension == value.unit.dimension and not spread.percent:
            return option
    return None
