"""Numbers from one column of a CSV or xlsx file."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import read_bytes
from tutor.measurement.interpretation import interpret
from tutor.measurement.notation import take_apart
from tutor.measurement.numbers import spellings
from tutor.measurement.unit_parsing import read_unit
from tutor.tables import DataRow, read_tables

_MAX_BYTES = 50_000_000
_HEADING = re.compile(r"(.*?)\s*(?:[(\[（](.*)[)\]）]|/\s*(.+))")


@dataclass(frozen=True)
class Column:
    numbers: tuple[Decimal, ...]
    unit: str
    lines: tuple[int, ...]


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
        for fold in (str, str.casefold):
            for start, row in enumerate(table.rows[:30]):
                found = [i for i, cell in enumerate(row.cells) if fold(_name_and_unit(cell)[0]) == fold(name)]
                exact = [i for i in found if row[i] == wanted.strip()]
                if len(found := exact or found) > 1:
                    raise TutorError(f"{table.name} has two columns called {quote(name)}. Rename one.")
                if found:
                    unit = stated or _name_and_unit(row[found[0]])[1]
                    return _numbers(table.name, table.rows[start + 1 :], found[0], len(row.cells), unit, decimal)
        headings += [cell for row in table.rows[:3] for cell in row.cells if cell[:1].isalpha()]
    raise TutorError(f"{path} has no column headed {quote(name)}.{did_you_mean(name, headings)}")


def _numbers(file: str, rows: list[DataRow], column: int, width: int, unit: str, decimal: str | None) -> Column:
    if spilt := next((row for row in rows if len(row.cells) > width and row[width].isdigit()), None):
        raise TutorError(
            f"{file}, line {spilt.line}: there are more cells than headings, as if a decimal comma split a "
            "number. Give every column a heading, and separate columns with semicolons."
        )
    rows = [row for row in rows if row[column]]
    if rows and not unit and _is_unit(rows[0][column]):
        unit, rows = rows[0][column].strip("()[]"), rows[1:]
    elif rows and unit and rows[0][column].strip("()[]") == unit:
        rows = rows[1:]
    decimal = decimal or decimal_mark([row[column] for row in rows])
    numbers = []
    for row in rows:
        try:
            found = interpret(row[column].lstrip("'"), decimal=decimal).only()
            unit = unit or (found.units.text if row is rows[0] else "")
            if found.uncertainty_digits is not None or (found.units and found.units != read_unit(unit)):
                raise TutorError(f"{quote(row[column])} should be a plain number{f' of {unit}' if unit else ''}.")
        except TutorError as error:
            raise TutorError(f"{file}, line {row.line}: {error}") from None
        numbers.append(found.digits)
    return Column(tuple(numbers), unit, tuple(row.line for row in rows))


def _is_unit(text: str) -> bool:
    """Whether a cell under a heading is a unit. N/A is not newtons per ampere."""
    try:
        return bool(read_unit(text)) and text.lower() not in ("n/a", "na", "nan")
    except TutorError:
        return False


def decimal_mark(texts: list[str]) -> str | None:
    """The decimal mark, if some of these numbers can have only that one and none the other."""
    marks: set[str] = set()
    for text in texts[:500]:
        try:
            options = spellings(take_apart(text).value.digits)
        except TutorError:
            continue
        if len(options) == 1:
            marks |= options.keys()
    return marks.pop() if len(marks) == 1 else None
