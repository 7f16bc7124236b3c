"""Numbers from one column of a CSV or xlsx file."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from tutor.errors import TutorError, did_you_mean, plural, quote
from tutor.files import read_bytes
from tutor.measurement.interpretation import interpret
from tutor.measurement.measurement import Measurement
from tutor.measurement.notation import take_apart
from tutor.measurement.numbers import spellings
from tutor.measurement.unit_parsing import read_unit
from tutor.tables import DataRow, DataTable, read_tables

_MAX_BYTES = 50_000_000
_HEADING_ROWS = 30  # a logger may write this much above its headings
_SUGGESTED_ROWS = 3  # where a misspelt heading is looked for
_ENOUGH_TO_TELL = 500  # numbers looked at for their decimal mark
_HEADING = re.compile(r"(.*?)\s*(?:[(\[（](.*)[)\]）]|/\s*(.+))")


@dataclass(frozen=True)
class Column:
    numbers: tuple[Decimal, ...]
    unit: str
    lines: tuple[int, ...]
    name: str = ""  # the heading, with no unit
    uncertainties: tuple[Decimal, ...] = ()  # one for each number and in its unit, or none
    note: str = ""  # what was read, in words
    source: str = ""  # the same for the columns of one table, whose `lines` then pair them

    @property
    def floats(self) -> list[float]:
        return list(map(float, self.numbers))


@dataclass(frozen=True)
class ColumnChoice:
    name: str
    reference: str
    label: str


class NoSuchColumnError(TutorError):
    """The file can be read, but has no column of that name."""


class DoubtfulUnitError(TutorError):
    """A heading's unit could mean two things. Each choice is a label, and a reference that settles it."""

    def __init__(self, message: str, choices: list[tuple[str, str]]) -> None:
        super().__init__(message)
        self.choices = choices


def columns_in(file: str, folder: Path) -> list[ColumnChoice]:
    """The columns that a file offers."""
    file = file.strip().lstrip("@")
    tables = read_tables(read_bytes(folder / file, _MAX_BYTES), str(folder / file))
    headings = [cell for table in tables for row in table.rows[:1] for cell in row.cells if cell]
    return [ColumnChoice(_name_and_unit(cell)[0], f"@{file}:{cell}", cell) for cell in headings]


def _name_and_unit(heading: str) -> tuple[str, str]:
    """'t (s)', 't [s]' and 't / s' are all t, in seconds."""
    match = _HEADING.fullmatch(heading)
    return (match[1], match[2] or match[3] or "") if match and match[1] else (heading, "")


def read_column(reference: str, folder: Path, decimal: str | None) -> Column:
    """`reference` is like '@drops.csv:time', or '@drops.csv:time (s)' to give the unit."""
    file, colon, wanted = reference.strip().lstrip("@").rpartition(":")
    if not colon or wanted.startswith(("\\", "/")):
        raise TutorError(f"{quote(reference)} names no column. Write it like @drops.csv:time.")
    path = folder / file.strip()
    name, stated = _name_and_unit(wanted.strip())
    headings: list[str] = []
    for table in read_tables(read_bytes(path, _MAX_BYTES), str(path)):
        if place := _find_heading(table, wanted.strip()):
            column = _column_below(table, *place, stated, decimal)
            note = f"Read {plural(len(column.numbers), 'reading')} of {quote(name)} from {file}."
            return replace(column, name=name, note=note, source=table.name)
        headings += [cell for row in table.rows[:_SUGGESTED_ROWS] for cell in row.cells if cell[:1].isalpha()]
    raise NoSuchColumnError(f"{path} has no column headed {quote(name)}.{did_you_mean(name, headings)}")


def _find_heading(table: DataTable, wanted: str) -> tuple[int, int] | None:
    """Its row and column. Case is ignored only if nothing matches otherwise."""
    for fold in (str, str.casefold):
        for start, row in enumerate(table.rows[:_HEADING_ROWS]):
            columns = _matching_cells(row, wanted, fold)
            if len(columns) > 1:
                raise TutorError(f"{table.name} has two columns called {quote(_name_and_unit(wanted)[0])}. Rename one.")
            if columns:
                return start, columns[0]
    return None


def _matching_cells(row: DataRow, wanted: str, fold: Callable[[str], str]) -> list[int]:
    name = fold(_name_and_unit(wanted)[0])
    named = [index for index, cell in enumerate(row.cells) if fold(_name_and_unit(cell)[0]) == name]
    return [index for index in named if row[index] == wanted] or named


def _column_below(table: DataTable, start: int, column: int, unit: str, decimal: str | None) -> Column:
    heading, *rows = table.rows[start:]
    _refuse_spilt_cells(table.name, rows, len(heading.cells))
    cells = [(row.line, row[column]) for row in rows if row[column]]
    unit = unit or _name_and_unit(heading[column])[1]
    if cells and _is_unit_row(cells[0][1], unit):
        unit = cells.pop(0)[1].strip("()[]")
    return _numbers(table.name, cells, unit, decimal)


def _refuse_spilt_cells(file: str, rows: list[DataRow], width: int) -> None:
    for row in rows:
        if len(row.cells) > width and row[width].isdigit():
            raise TutorError(
                f"{file}, line {row.line}: there are more cells than headings, as if a decimal comma split a "
                "number. Give every column a heading, and separate columns with semicolons."
            )


def _is_unit_row(cell: str, unit: str) -> bool:
    return cell.strip("()[]") == unit if unit else _is_unit(cell)


def _numbers(file: str, cells: list[tuple[int, str]], unit: str, decimal: str | None) -> Column:
    """Each cell comes with its line. With no unit given, the first cell's holds for them all."""
    decimal = decimal or decimal_mark([cell for _, cell in cells])
    numbers: list[Decimal] = []
    for line, cell in cells:
        try:
            reading = interpret(cell.lstrip("'"), decimal=decimal).only()
            if not (unit or numbers):
                unit = reading.units.text
            numbers.append(_plain_number(reading, cell, unit))
        except TutorError as error:
            raise TutorError(f"{file}, line {line}: {error}") from None
    return Column(tuple(numbers), unit, tuple(line for line, _ in cells))


def _plain_number(reading: Measurement, cell: str, unit: str) -> Decimal:
    if reading.uncertainty_digits is not None or (reading.units and reading.units != read_unit(unit)):
        raise TutorError(f"{quote(cell)} should be a plain number{f' of {unit}' if unit else ''}.")
    return reading.digits


def _is_unit(text: str) -> bool:
    """Whether a cell under a heading is a unit. N/A is not newtons per ampere."""
    try:
        return bool(read_unit(text)) and text.lower() not in ("n/a", "na", "nan")
    except TutorError:
        return False


def decimal_mark(texts: list[str]) -> str | None:
    """The decimal mark, if some of these numbers can have only that one and none the other."""
    marks: set[str] = set()
    for text in texts[:_ENOUGH_TO_TELL]:
        try:
            options = spellings(take_apart(text).value.digits)
        except TutorError:
            continue
        if len(options) == 1:
            marks |= options.keys()
    return marks.pop() if len(marks) == 1 else None
