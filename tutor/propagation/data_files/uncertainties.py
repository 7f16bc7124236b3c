"""A column's uncertainties, where its heading or another column gives them."""

from __future__ import annotations

import re
from decimal import Decimal
from itertools import pairwise

from tutor.errors import TutorError, quote
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.data_files.catalogue import FoundColumn
from tutor.propagation.data_files.cells import PLUS_MINUS

_WORD = (
    r"(?:(?:abs(?:olute|\.)? ?)?(?:unc(?:ert(?:aint(?:y|ies))?)?\.?|err(?:or)?|sigma|fehler|unsicherheit"
    rf"|incertitude|incertidumbre)|{PLUS_MINUS}|[uσδ])"
)
_ALSO_QUANTITIES = ("u", "U", "σ", "δ", "Δ")
_ALONE = re.compile(_WORD, re.IGNORECASE)


def uncertainty_column(column: FoundColumn) -> FoundColumn | None:
    """One named after it, as u(x) and x_err are; or the next along, if it is headed just '±' or Δx."""
    beside = [each for each in column.table.columns if (each.block, each.run) == (column.block, column.run)]
    return _named_after(column, beside) or _next_along(column, beside)


def _named_after(column: FoundColumn, beside: list[FoundColumn]) -> FoundColumn | None:
    names = "|".join(re.escape(heading.name) for heading in column.headings)
    word = rf"(?!Δ|U(?![Nn]))(?i:{_WORD})"
    named = re.compile(rf"{word}(?: in | of |[ _]|(?<=[±σδ]))(?:{names})|{word} ?\((?:{names})\)|(?:{names})[ _]{word}")
    found = (each for each in beside if each is not column and named.fullmatch(each.heading.name))
    return next((each for each in found if not _is_another_quantity(each)), None)


def _next_along(column: FoundColumn, beside: list[FoundColumn]) -> FoundColumn | None:
    following = next((each for each in beside if each.index == column.index + 1), None)
    if following is None or _is_another_quantity(following):
        return None
    is_bare = _ALONE.fullmatch(following.heading.name) and following.heading.name not in _ALSO_QUANTITIES
    return following if is_bare or is_delta(following, column) else None


def _is_another_quantity(column: FoundColumn) -> bool:
    """A percentage error is usually from an accepted value."""
    return column.heading.unit == "%" and "err" in column.heading.name.lower()


def is_delta(other: FoundColumn, column: FoundColumn) -> bool:
    delta = re.fullmatch(r"(?:[Δ∆]|[Dd]elta|d)[ _]?(.+)", other.heading.name)
    return bool(delta and any(heading.name == delta[1] for heading in column.headings))


def are_changes(deltas: list[Decimal], numbers: list[Decimal]) -> bool:
    """Δx may be x less its first value, or less the one before, and then is no uncertainty."""
    steps = [abs(after - before) for before, after in pairwise(numbers)]
    offsets = {number - delta for number, delta in zip(numbers, deltas, strict=True)}
    sums = {number + delta for number, delta in zip(numbers, deltas, strict=True)}
    return steps in (deltas[1:], deltas[:-1]) or (len(set(numbers)) > 1 and 1 in (len(offsets), len(sums)))


def in_unit_of(numbers: list[Decimal], sizes: list[Decimal], theirs: str, unit: str) -> list[Decimal]:
    """Uncertainties given in the unit `theirs`, or as percentages, as amounts of `unit`."""
    if not theirs or theirs == unit:
        return sizes
    given, wanted = read_unit(theirs), read_unit(unit)
    if given.is_percent and not wanted.is_percent:
        return [size * abs(number) / 100 for size, number in zip(sizes, numbers, strict=True)]
    if given.dimension != wanted.dimension:
        raise TutorError(f"the readings are in {quote(unit or 'no unit')} but their ± is in {given}. Use one unit.")
    factor = Decimal(repr(given.size_in(wanted))).normalize()
    return [size * factor for size in sizes]
