"""What an author allows of an input in fresh numbers, from a file's data."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from tutor.errors import TutorError, quote
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.rounding import decimal_of
from tutor.measurement.units import Unit
from tutor.problems.exercise import Range, Variation
from tutor.problems.faults import Faults, line_of
from tutor.problems.loading.policy_loader import is_yes
from tutor.problems.policy import Policy
from tutor.propagation.inputs.input import Input

_BETWEEN_ENDS = re.compile(r"\s+to\s+|\s*\.\.\s*|, |; ?|(?<=\d) ?[-–] ?(?=\d)")


def read_variation(given: Input, keys: Mapping[str, Any], policy: Policy, faults: Faults) -> Variation:
    stated: dict[str, Any] = {}
    for key, name, reader in (("range", "values", _values), ("uncertainty_range", "uncertainties", _uncertainties)):
        if key in keys:
            with faults.at(line_of(keys, key), f"{key} of {given.name}"):
                stated[name] = reader(_ends(keys[key]), given, policy)
    if "vary" in keys:
        with faults.at(line_of(keys, "vary"), "vary"):
            stated["vary"] = is_yes(keys["vary"])
    return Variation(**stated)


def _ends(spec: Any) -> list[str]:
    ends = _BETWEEN_ENDS.split(spec) if isinstance(spec, str) else list(spec)
    if len(ends) != 2:
        raise TutorError("Give the lowest and the highest, like [10.5, 13.0].")
    return ends


def _nothing_to_vary() -> TutorError:
    return TutorError("This input has no such number to vary. Remove the range.")


def _values(ends: list[str], given: Input, policy: Policy) -> Range:
    if given.percent_only:
        raise _nothing_to_vary()
    return _in_unit(_measurements(ends, policy), given.unit, difference=False)


def _uncertainties(ends: list[str], given: Input, policy: Policy) -> Range:
    given = given.raw
    if given.percent_only or not (given.typed and given.uncertainty):
        raise _nothing_to_vary()
    low, high = typed = _measurements(ends, policy)
    if given.typed.relative:
        bounds = _ordered(low.digits, high.digits)
    else:
        bounds = _in_unit(typed, given.typed.uncertainty_unit or given.unit, difference=True)
    if bounds[0] <= 0:
        raise TutorError("An uncertainty must stay above zero.")
    return bounds


def _measurements(ends: list[str], policy: Policy) -> list[Measurement]:
    return [interpret(end, decimal=policy.decimal, counts=policy.counts).only() for end in ends]


def _in_unit(ends: list[Measurement], unit: Unit, *, difference: bool) -> Range:
    """A unit after the second end serves both."""
    low, high = (_converted(end, end.units or ends[1].units or unit, unit, difference) for end in ends)
    return _ordered(low, high)


def _converted(end: Measurement, typed: Unit, unit: Unit, difference: bool) -> Decimal:
    if typed.dimension != unit.dimension or end.uncertainty_digits is not None or typed.is_percent != unit.is_percent:
        raise TutorError(f"{quote(str(end))} should be a plain value in {unit or 'no unit'}.")
    return end.digits if typed == unit else decimal_of(typed.convert(end.value, unit, difference=difference))


def _ordered(low: Decimal, high: Decimal) -> Range:
    if low > high:
        raise TutorError(f"Put the lower end first: [{show_decimal(high)}, {show_decimal(low)}].")
    return low, high
