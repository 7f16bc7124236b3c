"""Numbers from one column of a data file, and a note of what was read."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from tutor.errors import TutorError, check_size, listed, plural, printable, quote
from tutor.propagation.data_files.catalogue import DataFile, FoundColumn, open_data_file
from tutor.propagation.data_files.cells import is_reading
from tutor.propagation.data_files.choosing import (
    NoSuchColumnError,
    Pick,
    columns_offered,
    columns_within,
    pick_column,
    shortest_reference,
    split_reference,
)
from tutor.propagation.data_files.reading import ColumnRead, OpenQuestionError, read_pick
from tutor.propagation.data_files.units import NO_UNIT_TEXT, settle_unit
from tutor.propagation.data_files.values import decimal_mark
from tutor.propagation.inputs.readings import Column

__all__ = [
    "ColumnChoice",
    "DoubtfulUnitError",
    "NoSuchColumnError",
    "columns_in",
    "decimal_mark",
    "read_column",
    "split_reference",
]

_COLUMNS_KEPT = 16  # the lab reads its columns again at every key
_MOST_OFFERED = 300  # nobody picks from a longer list
_MOST_NAMED = 4  # lines, or reasons, in a note


@dataclass(frozen=True)
class ColumnChoice:
    name: str
    reference: str
    label: str


class DoubtfulUnitError(TutorError):
    """A heading's unit could mean two things. Each choice is a label, and a reference that settles it."""

    def __init__(self, message: str, choices: list[tuple[str, str]]) -> None:
        super().__init__(message)
        self.choices = choices


def read_column(reference: str, folder: Path, decimal: str | None, unit: str = "") -> Column:
    """`reference` is like '@drops.csv:time' or '@book.xlsx:Sheet2:time'. '@drops.csv:time (s)' gives the `unit`."""
    check_size(reference, "column's name")
    file, wanted = split_reference(reference, folder)
    return _column(open_data_file(folder / file), file, wanted, decimal, unit)


@lru_cache(maxsize=_COLUMNS_KEPT)
def _column(data: DataFile, file: str, wanted: str, decimal: str | None, unit: str) -> Column:
    pick = pick_column(data, file, wanted)
    if unit and not pick.unit:
        pick = Pick(pick.column, pick.heading, unit, pick.others)
    try:
        read = read_pick(pick, decimal)
    except OpenQuestionError as question:
        raise _asked(question, pick, shortest_reference(pick.column, data, file), file) from None
    table = pick.column.table
    source = f"{table.sheet.name}, table {table.number}{', across' if table.across else ''}"
    note = printable(_note(read, pick, data, file))
    name = pick.heading.name
    return Column(tuple(read.numbers), read.unit, tuple(read.lines), name, tuple(read.uncertainties), note, source)


def _asked(question: OpenQuestionError, pick: Pick, reference: str, file: str) -> DoubtfulUnitError:
    choices = [(label, f"{reference} ({unit})") for label, unit in question.options]
    ways = listed((f'"{settled}" for {label}' for label, settled in choices), "or")
    other = " Any other unit goes in the brackets too." if question.options[-1][0] == NO_UNIT_TEXT else ""
    doubt = f"In {file}, we cannot tell what {quote(question.written)} means under {quote(pick.heading.name)}."
    return DoubtfulUnitError(f"{doubt} Write {ways}.{other}", choices)


def columns_in(file: str, folder: Path) -> list[ColumnChoice]:
    """The columns of numbers that a file offers, or a part of it does, as in 'book.xlsx:Sheet2'."""
    file, places = split_reference(f"{file}:*", folder)
    data = open_data_file(folder / file)
    columns = columns_offered(data)
    for place in places.split(":")[:-1]:
        columns = columns_within(columns, place)
    return [_choice(column, data, file) for column in columns[:_MOST_OFFERED]]


def _choice(column: FoundColumn, data: DataFile, file: str) -> ColumnChoice:
    heading = column.heading
    unit = settle_unit(heading.name, heading.unit)
    shown = f"{heading.unit}?" if unit.options else unit.unit
    count = plural(sum(is_reading(cell) for _, cell in column.cells), "reading")
    label = ", ".join([f"{heading.name} ({shown})" if shown else heading.name, count, *_whereabouts(column, data)])
    return ColumnChoice(heading.name, shortest_reference(column, data, file), printable(label))


def _whereabouts(column: FoundColumn, data: DataFile) -> list[str]:
    """Only as much as the file needs."""
    table = column.table
    places = [f"sheet {quote(table.sheet.sheet)}"] if table.sheet.sheet else []
    if any(other.sheet is table.sheet and other.number != table.number and other.width for other in data.tables):
        places.append(f"table {table.number}{f' ({quote(table.title)})' if table.title else ''}")
    return [*places, quote(column.run)] if column.run else places


def _note(read: ColumnRead, pick: Pick, data: DataFile, file: str) -> str:
    word = pick.column.table.line_word
    span = f"{word}s {read.lines[0]} to {read.lines[-1]}" if len(read.lines) > 1 else f"{word} {read.lines[0]}"
    what = f"{plural(len(read.numbers), 'reading')} of {quote(pick.heading.name)}"
    unit = f"in {read.unit}" if read.unit else "with no unit"
    sentences = [f"Read {what}, {unit}, from {', '.join([file, *_whereabouts(pick.column, data), span])}."]
    if read.left_out:
        sentences.append(f"Left out {_left_out(read.left_out, word)}.")
    return " ".join([*sentences, *read.remarks, *_elsewhere(pick, data, file)])


def _left_out(reasons: dict[int, str], word: str) -> str:
    lines: dict[str, list[str]] = {}
    for line, reason in reasons.items():
        lines.setdefault(reason, []).append(str(line))
    groups = [f"{word}{'s' if len(each) > 1 else ''} {_some(each)} ({reason})" for reason, each in lines.items()]
    return _some(groups)


def _some(items: list[str]) -> str:
    return listed(
        items if len(items) <= _MOST_NAMED + 1 else [*items[:_MOST_NAMED], f"{len(items) - _MOST_NAMED:,} more"]
    )


def _elsewhere(pick: Pick, data: DataFile, file: str) -> list[str]:
    """What else the file holds that the user may have meant, and how to ask for it."""
    if pick.others:
        count = "another" if len(pick.others) == 1 else f"{len(pick.others)} more"
        reference = shortest_reference(pick.others[0], data, file)
        return [f'The file has {count} of that name, not read: write "{reference}" for the next.']
    table = pick.column.table
    later = [each for each in data.tables if each.sheet is table.sheet and each.number == table.number + 1]
    if later and not table.across:
        return [f"The numbers from line {later[0].rows[0].line} on are taken as another table, and were not read."]
    return []
