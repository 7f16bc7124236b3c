"""From a reference such as @book.xlsx:Sheet2:time to one column, and back."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.propagation.data_files.catalogue import DataFile, FoundColumn, FoundTable, runs_across
from tutor.propagation.data_files.clock import CLOCK_STYLES
from tutor.propagation.data_files.headings import ColumnHeading
from tutor.propagation.data_files.units import is_unit_text

_STATED = re.compile(r"(.+?)\s*(?:\(((?:[^()]|\([^()]*\))+)\)|\[([^\[\]]+)\])|(.+?)( ?/ ?)(.+)")
_LONGEST_SYMBOL = 2  # characters
_MOST_LISTED = 8
_MOST_COLONS = 8  # each way of splitting at them is tried


class NoSuchColumnError(TutorError):
    """The file can be read, but has no column of that name."""


@dataclass(frozen=True)
class Pick:
    column: FoundColumn
    heading: ColumnHeading  # the one it was asked for by
    unit: str = ""  # stated in the reference
    others: tuple[FoundColumn, ...] = ()  # of the same name, in other sheets, tables or runs


def split_reference(reference: str, folder: Path) -> tuple[str, str]:
    """The file and the column. Either may have a colon in it."""
    text = reference.strip().lstrip("@")
    colons = [match.start() for match in re.finditer(r":(?![\\/])", text)]
    at = next((at for at in colons if os.path.isfile(folder / text[:at].strip())), colons[0] if colons else len(text))
    if not text[at + 1 :].strip():
        raise TutorError(f"{quote(reference)} names no column. Write it like @drops.csv:time.")
    return text[:at].strip(), text[at + 1 :].strip()


@lru_cache(maxsize=1)
def columns_offered(data: DataFile) -> list[FoundColumn]:
    """Those with readings in them, each table being taken whichever way it runs."""
    columns = []
    for table in data.tables:
        turned = [each for each in data.sideways if _place(each) == _place(table)] if runs_across(table) else []
        columns += _columns(turned or [table])
    return [column for column in columns if column.has_readings]


def _place(table: FoundTable) -> tuple[str, int]:
    return table.sheet.sheet, table.number


def _columns(tables: Iterable[FoundTable]) -> list[FoundColumn]:
    return [column for table in tables for column in table.columns]


def pick_column(data: DataFile, file: str, wanted: str) -> Pick:
    offered = columns_offered(data)
    if not offered:
        raise TutorError(f"{file} has no numbers in it. Check that it is the right file.")
    pick = _find(offered, wanted, file) or _find(_columns(data.tables), wanted, file)
    if not (pick and pick.column.has_readings):
        pick = _find([each for each in _columns(data.sideways) if each.heading.text], wanted, file) or pick
    if not pick:
        raise NoSuchColumnError(_not_found(offered, file, wanted))
    return pick


def _not_found(offered: list[FoundColumn], file: str, wanted: str) -> str:
    names = dict.fromkeys(column.heading.name for column in offered if column.heading.text)
    if not names:
        return f"{file} has no headings over its numbers. Pick a column by number, like @{file}:#1."
    place, colon, name = wanted.rpartition(":")
    if colon and _find(offered, name.strip(), file):
        choices = did_you_mean(place, dict.fromkeys(each for column in offered for each in _places(column) if each))
        return f"{file} has no sheet, table or run {quote(place)} with {quote(name)} in it.{choices}"
    return f"{file} has no column headed {quote(wanted)}.{did_you_mean(wanted, names)}"


def columns_within(columns: list[FoundColumn], place: str) -> list[FoundColumn]:
    """Those of the sheet, table or run so named."""
    return [column for column in columns if _key(place) and _key(place) in map(_key, _places(column))]


def _key(text: str) -> str:
    return re.sub(r"[\s#_]", "", text.casefold())


def _places(column: FoundColumn) -> tuple[str, str, str, str, str]:
    """What may stand before its name: its sheet, its table by number or title, its run, or which of several it is."""
    table = column.table
    part = f"part {table.blocks.index(column.block) + 1}" if len(table.blocks) > 1 else ""
    return table.sheet.sheet, f"table {table.number}", table.title.rstrip(":"), column.run, part


def _find(columns: list[FoundColumn], wanted: str, file: str) -> Pick | None:
    if pick := _by_name(columns, wanted, file):
        return pick
    for colon in re.finditer(":", wanted):
        within = columns_within(columns, wanted[: colon.start()])
        is_place = within and wanted.count(":") < _MOST_COLONS
        if is_place and (pick := _find(within, wanted[colon.end() :].strip(), file)):
            return pick
    return _with_stated_unit(columns, wanted, file)


def _by_name(columns: list[FoundColumn], wanted: str, file: str) -> Pick | None:
    """Case tells symbols apart, as t and T, but a word's case matters only between neighbours."""
    spaced = " ".join(wanted.split())
    tests: list[Callable[[ColumnHeading], bool]] = [
        lambda heading: spaced in (" ".join(heading.text.split()), heading.name),
        lambda heading: spaced.casefold() in (heading.text.casefold(), heading.name.casefold()),
        lambda heading: _key(wanted) in (_key(f"{heading.name}{heading.run}"), _key(heading.name.partition(",")[0])),
    ]
    exact, folded, loose = (_answering(columns, test) for test in tests)
    if exact and len(spaced) > _LONGEST_SYMBOL:
        places = set(map(_places, exact))
        exact |= {column: heading for column, heading in folded.items() if _places(column) not in places}
    found = exact or folded or _numbered(columns, wanted) or loose
    return _first(found, columns, wanted, file) if found and spaced else None


def _answering(columns: list[FoundColumn], test: Callable[[ColumnHeading], bool]) -> dict[FoundColumn, ColumnHeading]:
    """By their main headings, or failing that by their others."""
    main = {column: column.heading for column in columns if test(column.heading)}
    return main or {column: heading for column in columns for heading in column.headings[:0:-1] if test(heading)}


def _numbered(columns: list[FoundColumn], wanted: str) -> dict[FoundColumn, ColumnHeading]:
    number = re.fullmatch(r"(?:#|col(?:umn)? ?)?([0-9]{1,4})", wanted, re.IGNORECASE)
    return {column: column.heading for column in columns if number and column.index + 1 == int(number[1])}


def _first(found: dict[FoundColumn, ColumnHeading], order: list[FoundColumn], wanted: str, file: str) -> Pick:
    """The first place that has it. Two in one place are a doubt that only the user can settle."""
    first, *others = (column for column in order if column in found)
    twins = [each for each in others if _places(each) == _places(first)]
    if twins:
        ways = [f"@{file}:#{each.index + 1} for {quote(each.heading.text)}" for each in (first, *twins)][:_MOST_LISTED]
        raise TutorError(f"{file} has more than one column called {quote(wanted)}. Write {listed(ways, 'or')}.")
    return Pick(first, found[first], "", tuple(others))


def _with_stated_unit(columns: list[FoundColumn], wanted: str, file: str) -> Pick | None:
    """'time (s)' is the column time, in seconds. But x/t and x(t) are formulas, if t is a column."""
    if not (match := _STATED.fullmatch(wanted)):
        return None
    name, unit = (match[1] or match[4]).strip(), (match[2] or match[3] or match[6]).strip()
    if name.isdigit() and not re.match(r"\d+ [(\[]", wanted):
        return None
    if not (pick := _by_name(columns, name, file)):
        return None
    if unit.isdigit() or not _is_stated_unit(unit, match[5], pick, columns):
        return None
    return Pick(pick.column, pick.heading, "" if unit == pick.heading.unit else unit, pick.others)


def _is_stated_unit(unit: str, slash: str | None, pick: Pick, columns: list[FoundColumn]) -> bool:
    is_formula = _mentions_column(unit, columns)
    if slash:
        return not is_formula and (unit == pick.heading.unit or (slash == " / " and is_unit_text(unit)))
    return not is_formula or is_unit_text(unit) or unit in CLOCK_STYLES


def _mentions_column(text: str, columns: list[FoundColumn]) -> bool:
    return not {column.heading.name for column in columns}.isdisjoint(re.findall(r"\w+", text))


def shortest_reference(column: FoundColumn, data: DataFile, file: str) -> str:
    """The plainest text that picks this column, and says where it is if others share its name."""
    offered = columns_offered(data)
    sheet, table, _, run, part = _places(column)
    several = any(each.table.sheet is column.table.sheet and each.table is not column.table for each in offered)
    places = [[], [sheet], [run], [table], [part], [sheet, run], [sheet, table if several else "", run or part]]
    for name in (column.heading.name, column.heading.text, f"#{column.index + 1}"):
        for place in places:
            text = ":".join(filter(None, [*place, " ".join(name.split())]))
            try:
                pick = _find(offered, text, file) if name else None
            except TutorError:
                continue
            if pick and pick.column is column and not pick.unit and not pick.others:
                return f"@{file}:{text}"
    return f"@{file}:{':'.join(filter(None, [sheet, table]))}:#{column.index + 1}"
