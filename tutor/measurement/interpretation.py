"""From typed text to a measurement. Where text has several meanings, all are found and none is guessed."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from itertools import product

from tutor.errors import TutorError, listed, quote
from tutor.frozen import replace
from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import Notation, Numeral, take_apart
from tutor.measurement.numbers import shifted, spellings
from tutor.measurement.plain import read_plain
from tutor.measurement.rounding import last_place
from tutor.measurement.unit_parsing import UnitInterpretation, doubt_about_unit, interpret_unit
from tutor.measurement.units import Unit

DECIMAL_MARKS = ("point", "comma")

_MAX_UNCERTAINTY = 1e305  # a percentage or another unit can carry it past the limit on typed numbers
_RESTATED_WITHIN = 1.6  # a ± and its percentage may each be rounded to one figure
_MOST_OFFERED = 4  # interpretations spelt out in one message
_GROUP = 3  # digits between thousands separators
_MILLIONS = 6  # from this power of ten up, even whole numbers may share it

_Numbers = tuple[Decimal, Decimal | None]  # a value and its uncertainty
_NO_NUMERAL = Numeral("")


class _Power(Enum):
    """Whose is a power of ten that was typed after one of the two numbers."""

    ALONE = auto()  # that number's
    PROBABLY_ALONE = auto()  # sharing it is a spare interpretation
    EITHER = auto()
    SHARED = auto()


@dataclass(frozen=True)
class Interpretations:
    """What a text may mean. `doubt` is empty when the first likely interpretation can be trusted."""

    likely: tuple[Measurement, ...]
    spare: tuple[Measurement, ...]  # not what was written, but what a grader may find was meant
    doubt: str
    caveat: str = ""  # why the text will do only as the answer to a question

    def with_each(self, change: Callable[[Measurement], Measurement]) -> Interpretations:
        return Interpretations(tuple(map(change, self.likely)), tuple(map(change, self.spare)), self.doubt, self.caveat)

    def with_remark(self, remark: str) -> Interpretations:
        return self.with_each(lambda typed: replace(typed, remarks=(*typed.remarks, remark)))

    def only(self) -> Measurement:
        if self.doubt:
            raise TutorError(self.doubt)
        return self.likely[0]


def read_number(text: str, decimal: str | None = None) -> Decimal:
    """A plain number, with its digits as typed."""
    typed = interpret(text, decimal=decimal).only()
    if typed.units or typed.uncertainty_digits is not None:
        raise TutorError(f"{quote(text)} should be a plain number.")
    return typed.digits


def interpret(
    text: str, *, decimal: str | None = None, counts: frozenset[str] = frozenset(), alone: bool = False
) -> Interpretations:
    """For an input or a cell of data, where arithmetic or a sentence is likelier a slip. See `answers/` for those."""
    return read_plain(text, decimal, _in_full, decimal, counts, alone) or _in_full(text, decimal, counts, alone)


def _in_full(text: str, decimal: str | None, counts: frozenset[str], alone: bool) -> Interpretations:
    notation = take_apart(text, alone=alone)
    meanings = interpret_notations([notation], decimal, counts)
    return replace(meanings, doubt=meanings.doubt or doubt_about_unit(_unit_text(notation), counts))


def interpret_notations(
    notations: Sequence[Notation], decimal: str | None, counts: frozenset[str], known_fixes: Sequence[str] = ()
) -> Interpretations:
    likely: list[Measurement] = []
    spare: list[Measurement] = []
    fixes = list(known_fixes)
    for notation in notations:
        for measurement, is_spare in _combinations(notation, decimal, counts, fixes):
            (spare if is_spare else likely).append(measurement)
    _check_uncertainty(likely[0], notations[0].restated)
    return Interpretations(tuple(likely), tuple(spare), _doubt(notations[0], likely, fixes))


def _combinations(
    notation: Notation, decimal: str | None, counts: frozenset[str], fixes: list[str]
) -> Iterator[tuple[Measurement, bool]]:
    """Every combination of a decimal mark, a sharing of the powers of ten, and a unit, and whether it is a spare."""
    units = _units(notation, counts, fixes)
    for digits, odd_digits in _digits(notation, decimal, fixes):
        for numbers, odd_power in _scaled(notation, digits, fixes):
            for blank, odd_unit in units:
                yield _filled_in(blank, numbers, digits, notation), any((odd_digits, odd_power, odd_unit))


def _filled_in(blank: Measurement, numbers: _Numbers, digits: _Numbers, notation: Notation) -> Measurement:
    value, uncertainty = numbers
    if notation.value.negative and value:
        value = value.copy_negate()
    worked = (_scaled_to(value, notation.value), _scaled_to(uncertainty, notation.uncertainty or _NO_NUMERAL))
    pointed = (
        bool(worked[0]) or last_place(digits[0]) < 0,
        bool(worked[1]) or last_place(digits[1] or Decimal(0)) < 0,
    )
    return replace(
        blank,
        digits=value,
        uncertainty_digits=uncertainty,
        pointed=pointed,
        arithmetic=worked,
        two_powers=not notation.concise and _has_two_powers(numbers, digits),
        dotted=uncertainty is None and _is_dotted(notation.value, value),
    )


def _is_dotted(numeral: Numeral, value: Decimal) -> bool:
    return bool(re.fullmatch(r"[0-9,]+0\.", numeral.digits)) and not last_place(value)


def _has_two_powers(numbers: _Numbers, digits: _Numbers) -> bool:
    pairs = zip(numbers, digits, strict=True)
    return len({last_place(scaled) - last_place(typed) for scaled, typed in pairs if scaled and typed}) > 1


def _scaled_to(number: Decimal | None, numeral: Numeral) -> Arithmetic | None:
    """A numeral's arithmetic, with any sign and power of ten that were typed outside it."""
    if not (numeral.worked and numeral.unrounded and number):
        return numeral.worked
    return numeral.worked.times(float(number / numeral.unrounded) * math.copysign(1, numeral.worked.number))


def _check_uncertainty(measurement: Measurement, restated_percent: float | None) -> None:
    uncertainty = measurement.uncertainty
    if uncertainty is None:
        return
    if uncertainty > _MAX_UNCERTAINTY:
        raise TutorError("That uncertainty is too large; the limit is 10^300.")
    if restated_percent is not None:
        restated = restated_percent * abs(measurement.value) / 100
        if not uncertainty / _RESTATED_WITHIN <= restated <= uncertainty * _RESTATED_WITHIN:
            raise TutorError("The percentage in brackets and the ± before it disagree. Give one of them.")


def _doubt(notation: Notation, likely: list[Measurement], fixes: list[str]) -> str:
    if likely[0].relative and likely[0].units.offset:
        return (
            f"That could be a percentage of the {likely[0].units} reading, or of the absolute temperature. "
            "Give the uncertainty in degrees."
        )
    if notation.doubt or len(likely) == 1:
        return notation.doubt
    offered = listed(map(_spelt_out, likely[:_MOST_OFFERED]), "or")
    return " ".join([f"This could be {offered}.", *dict.fromkeys(fixes)])


def _spelt_out(measurement: Measurement) -> str:
    if measurement.relative and measurement.units.is_percent:
        return f"{measurement} (from a percentage)"
    return str(measurement)


def _digits(notation: Notation, decimal: str | None, fixes: list[str]) -> Iterator[tuple[_Numbers, bool]]:
    """The value's and the uncertainty's digits under each decimal mark, and whether that is a spare."""
    typed = [numeral.digits for numeral in notation.numerals]
    options = list(map(_spellings_of, notation.numerals))
    mark = _decimal_mark(typed, options, decimal)
    point, comma = _under("point", options), _under("comma", options)
    yield (comma if mark == "comma" else point), False
    if point == comma:
        return
    if not mark:
        fixes.append("Leave out the thousands separator, and use a point for decimals.")
        yield comma, False
    elif mark == "comma":
        yield point, True
    elif "," in "".join(typed):  # nobody means 2.570 as two thousand unless something says so
        yield comma, True


def _spellings_of(numeral: Numeral) -> dict[str, Decimal]:
    return spellings(numeral.digits) if numeral.unrounded is None else dict.fromkeys(DECIMAL_MARKS, numeral.unrounded)


def _under(mark: str, options: list[dict[str, Decimal]]) -> _Numbers:
    """A number that the mark does not fit keeps its only meaning."""
    value, *others = [option.get(mark, next(iter(option.values()))) for option in options]
    return value, others[0] if others else None


def _decimal_mark(typed: list[str], options: list[dict[str, Decimal]], stated: str | None) -> str | None:
    """None if it could be either. A number that fits one mark only is evidence for the other number."""
    evidence: dict[str, Decimal] = {}
    open_digits = ""
    for digits, option in zip(typed, options, strict=True):
        if len(option) == 1:
            evidence |= option
        else:
            open_digits += digits
    if len(evidence) == 1:
        return _mark_shown_by(*evidence.popitem(), open_digits)
    if "," in "".join(typed):
        return stated
    return None if stated == "comma" else "point"


def _mark_shown_by(mark: str, number: Decimal, other_digits: str) -> str | None:
    """None where the writer may have mixed the two marks, as in 2,570 ± 0.091 or 2.570 ± 0,09."""
    if mark == "point":
        mixed = last_place(number) == -_GROUP and "," in other_digits
    else:
        mixed = last_place(number) < 0 and "." in other_digits
    return None if mixed else mark


def _scaled(notation: Notation, digits: _Numbers, fixes: list[str]) -> Iterator[tuple[_Numbers, bool]]:
    """The numbers under each way of sharing out the powers of ten, and whether that is a spare."""
    value, uncertainty = digits
    numeral = notation.uncertainty or _NO_NUMERAL
    for outer, first, second in product(notation.shared.powers, notation.value.scale.powers, numeral.scale.powers):
        if uncertainty is None:
            yield (shifted(value, outer + first), None), False
        elif notation.concise:
            places = last_place(value) if numeral.digits.isdigit() else 0
            yield (shifted(value, outer), shifted(uncertainty, outer + places)), False
        elif numeral.percent:
            yield (shifted(value, outer + first), shifted(uncertainty, second)), False
        else:
            power = _whose_power(notation.value, numeral, (value, uncertainty), first, second)
            if power is _Power.EITHER:
                fixes.append("Put brackets round both numbers, or give each its own power of ten.")
            if power is not _Power.ALONE:
                both = outer + first + second
                yield (shifted(value, both), shifted(uncertainty, both)), power is _Power.PROBABLY_ALONE
            if power is not _Power.SHARED:
                yield (shifted(value, outer + first), shifted(uncertainty, outer + second)), False


def _whose_power(left: Numeral, right: Numeral, digits: tuple[Decimal, Decimal], first: int, second: int) -> _Power:
    """`first` is the power typed left of the ±, and `second` the one right of it."""
    if bool(first) == bool(second) or (left.scale.form and right.scale.form):
        return _Power.ALONE
    if first:
        doubtful = left.scale.form != "machine" and not left.unit and _may_share_first(*digits, first)
    elif left.unit:
        return _Power.ALONE
    elif right.scale.form == "word":
        return _whose_word(*digits, second)
    else:
        doubtful = _may_share_second(*digits, second, right.scale.form)
    return _Power.EITHER if doubtful else _Power.PROBABLY_ALONE


def _may_share_first(value: Decimal, uncertainty: Decimal, power: int) -> bool:
    """As in 4.31 × 10^3 ± 0.07, where the two numbers end at the same place."""
    matched = uncertainty < value and last_place(value) == last_place(uncertainty)
    return matched and abs(power) > 1 and (last_place(value) < 0 or power >= _MILLIONS)


def _whose_word(value: Decimal, uncertainty: Decimal, power: int) -> _Power:
    """In 5 ± 2 thousand both are thousands; in 50000 ± 2 thousand the value is written out."""
    written_out = value >= shifted(uncertainty, power) and value > 10**_GROUP - 1
    return _Power.PROBABLY_ALONE if written_out else _Power.SHARED


def _may_share_second(value: Decimal, uncertainty: Decimal, power: int, form: str) -> bool:
    """As in 4.31 ± 0.07 × 10^3. A program that prints 7e-05 never shares it."""
    swamps_value = power > 0 and shifted(uncertainty, power) > value
    if form == "machine":
        return False
    if swamps_value or last_place(value) == last_place(uncertainty) + power:
        return swamps_value
    if form == "e":
        return uncertainty < 1 or (last_place(value) == last_place(uncertainty) and uncertainty <= value)
    return uncertainty <= value


def _units(notation: Notation, counts: frozenset[str], fixes: list[str]) -> list[tuple[Measurement, bool]]:
    """Each interpretation of the units, as a measurement with no digits yet, and whether it is a spare."""
    text = _unit_text(notation)
    options = interpret_unit(text, counts)
    if sum(not option.spare for option in options) > 1:
        fixes.append("Write the unit with a slash, and brackets round what is below it.")
    numeral = notation.uncertainty or _NO_NUMERAL
    blanks = [(blank, option.spare) for option in options for blank in _blanks(option, text, numeral, counts, fixes)]
    if numeral.percent and not text:
        blanks.append((Measurement(Decimal(0), None, interpret_unit("%")[0].unit), True))
    if all(spare for _, spare in blanks):
        if notation.value.unit == "k":
            raise TutorError("The value's k has no unit after it. Give the value its whole unit, like 4.7 kΩ ± 5%.")
        raise TutorError(
            f"The value is in {quote(notation.value.unit)} but the uncertainty's unit measures something else. "
            "Give both in the same unit."
        )
    return blanks


def _unit_text(notation: Notation) -> str:
    inside = notation.value.unit or (notation.uncertainty or _NO_NUMERAL).unit
    if notation.unit and inside:
        raise TutorError("There are units both inside and outside the brackets. Give the unit once.")
    return notation.unit or inside


def _blanks(
    option: UnitInterpretation, text: str, uncertainty: Numeral, counts: frozenset[str], fixes: list[str]
) -> list[Measurement]:
    """What one interpretation of the value's unit, `text`, makes of the uncertainty's."""
    remarks = (option.remark,) if option.remark else ()
    blank = Measurement(Decimal(0), None, option.unit, uncertainty.percent, None, remarks)
    if uncertainty.unit not in ("", text):
        unit = _unit_like(option.unit, uncertainty, counts)
        if unit is None:
            return []
        return [blank if unit == option.unit else replace(blank, uncertainty_unit=unit)]
    if uncertainty.percent and option.unit.is_percent:
        fixes.append("For percentage points write it like (63 ± 4) %.")
        return [replace(blank, relative=False), blank]
    return [blank]


def _unit_like(unit: Unit, uncertainty: Numeral, counts: frozenset[str]) -> Unit | None:
    for option in interpret_unit(uncertainty.unit, counts):
        if option.unit.dimension == unit.dimension and not uncertainty.percent:
            return option.unit
    return None
