"""One picked column as numbers with a unit, and the facts about how it was read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise

from tutor.errors import TutorError, quote
from tutor.measurement.numbers import shifted
from tutor.propagation.data_files.catalogue import FoundColumn, FoundTable
from tutor.propagation.data_files.cells import PLUS_MINUS, is_missing
from tutor.propagation.data_files.choosing import Pick
from tutor.propagation.data_files.clock import CLOCK_STYLES, ClockStyleError, is_moment, read_clock
from tutor.propagation.data_files.headings import ColumnHeading, with_unit_text
from tutor.propagation.data_files.sheets import too_many_readings
from tutor.propagation.data_files.suspects import error_codes, marked_remark
from tutor.propagation.data_files.uncertainties import are_changes, in_unit_of, is_delta, uncertainty_column
from tutor.propagation.data_files.units import NO_UNIT_TEXT, settle_unit
from tutor.propagation.data_files.values import CellReader, mark_in_column, unit_in_cell
from tutor.propagation.inputs.readings import MAX_READINGS


class OpenQuestionError(Exception):
    """What is `written` could mean any of `options`, each a label and what to put in brackets for it."""

    def __init__(self, written: str, options: tuple[tuple[str, str], ...]) -> None:
        self.written, self.options = written, options


@dataclass
class ColumnRead:
    lines: list[int]
    left_out: dict[int, str]  # each line with its reason
    numbers: list[Decimal] = field(default_factory=list)
    unit: str = ""
    uncertainties: list[Decimal] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def read_pick(pick: Pick, decimal: str | None) -> ColumnRead:
    column, table = pick.column, pick.column.table
    _refuse_spilt_cells(table)
    cells = [(line, cell) for line, cell in column.cells if cell[-1].isdigit() or not is_missing(cell)]
    if codes := error_codes(cells):
        cells = [(line, cell) for line, cell in cells if line not in codes]
    if len(cells) > MAX_READINGS:
        raise too_many_readings(table.sheet.name)
    if not cells:
        raise TutorError(f"{table.sheet.name} has no readings under {quote(pick.heading.name)}. Pick another column.")
    read = ColumnRead([line for line, _ in cells], _left_out(column, {line for line, _ in cells}) | codes)
    if pick.heading is not column.heading:
        read.remarks.append(f"{quote(column.heading.text)} is taken as part of its heading.")
    read.remarks += _gap_remark(table, read.lines) + marked_remark(table, column.block, read.lines)
    try:
        if is_moment(cells[0][1]):
            _read_times(read, cells, pick.unit or pick.heading.unit)
        else:
            _read_numbers(read, cells, pick, decimal)
    except TutorError as error:
        raise TutorError(f"{table.sheet.name}, {error}".replace(", line ", f", {table.line_word} ", 1)) from None
    return read


def _refuse_spilt_cells(table: FoundTable) -> None:
    if not table.width or table.sheet.delimiter != "," or table.across:
        return
    for row in table.rows:
        if len(row.cells) > table.width and row[table.width].isdigit():
            raise TutorError(
                f"{table.sheet.name}, line {row.line}: there are more cells than headings, as if a decimal comma "
                "split a number. Give every column a heading, and separate columns with semicolons."
            )


def _left_out(column: FoundColumn, kept: set[int]) -> dict[int, str]:
    """Blanks after the last reading are only the end of a short column."""
    summaries, last = column.table.left_out(column.block), max(kept)
    left_out = {}
    for row in column.table.rows:
        if row.line not in kept and ((cell := row[column.index]) or row.line < last):
            left_out[row.line] = summaries.get(row.line) or (quote(cell) if cell else "empty")
    return left_out


def _gap_remark(table: FoundTable, lines: list[int]) -> list[str]:
    """A blank line may have been meant to end the readings. In a double-spaced file it means nothing."""
    if table.rows[-1].line - table.rows[0].line < len(table.rows):
        return []
    steps = [(below.line, below.line - above.line) for above, below in pairwise(table.rows)]
    usual = min(step for _, step in steps)
    after = next((line for line, step in steps if step > usual and lines[0] < line <= lines[-1]), None)
    return [f"The readings after the gap above {table.line_word} {after} are counted too."] if after else []


def _read_times(read: ColumnRead, cells: list[tuple[int, str]], style: str) -> None:
    try:
        times = read_clock(cells, style)
    except ClockStyleError as doubt:
        raise OpenQuestionError(cells[0][1], tuple((CLOCK_STYLES[each], each) for each in doubt.args)) from None
    read.numbers, read.unit = times.numbers, times.unit
    read.remarks.append(times.remark)


def _read_numbers(read: ColumnRead, cells: list[tuple[int, str]], pick: Pick, decimal: str | None) -> None:
    texts, heading = [cell for _, cell in cells], pick.heading
    written = heading.unit or unit_in_cell(texts[0])
    read.unit, power = _unit(read, heading, written, pick.unit)
    mark = mark_in_column(texts, pick.column.table, decimal)
    is_sure = bool(decimal) or any("." in text and "," in text for text in texts)
    values = CellReader(read.unit, written, mark, is_sure=is_sure).read(cells)
    read.numbers = values.numbers
    if mark == "comma" and not decimal and "," in "".join(texts):
        read.remarks.append("Commas are read as decimal marks.")
    read.uncertainties = (
        _from_cells(read, values.uncertainties)
        or _from_column(read, pick.column, decimal)
        or _from_heading(read, heading.uncertainty, written)
    )
    if power:
        _scale(read, power)


def _scale(read: ColumnRead, power: int) -> None:
    read.numbers = [shifted(number, power) for number in read.numbers]
    read.uncertainties = [shifted(size, power) for size in read.uncertainties]
    read.remarks.append(f"Each is multiplied by 10^{power}.")


def _unit(read: ColumnRead, heading: ColumnHeading, written: str, stated: str) -> tuple[str, int]:
    """And the power of ten before it."""
    verdict = settle_unit(heading.name, written)
    if stated:
        given = with_unit_text(heading, stated)
        if verdict.unit and verdict.unit != given.unit:
            read.remarks.append(f"The unit is the one you gave, in place of the file's {quote(written)}.")
        return ("" if given.unit == NO_UNIT_TEXT else given.unit), given.power or heading.power
    if verdict.options:
        raise OpenQuestionError(written, verdict.options)
    read.remarks += filter(None, [verdict.remark])
    return verdict.unit, heading.power


def _from_cells(read: ColumnRead, sizes: list[Decimal | None]) -> list[Decimal]:
    given = [size for size in sizes if size is not None]
    if given and len(given) < len(sizes):
        line = read.lines[sizes.index(None)]
        raise TutorError(f"line {line}: this reading has no ±, but others have. Give every reading one, or none.")
    if given:
        read.remarks.append("Each has its own ±.")
    return given


def _from_heading(read: ColumnRead, uncertainty: str, written: str) -> list[Decimal]:
    if not uncertainty:
        return []
    size, _, unit = uncertainty.partition(" ")
    if not re.fullmatch(r"\d*[.,]?\d+(?:[eE][+-]?\d\d?)?", size):
        raise TutorError(f"its headings: cannot read ± {quote(uncertainty)}. Write it like ±0.1.")
    read.remarks.append(f"The heading gives each ± {uncertainty}.")
    sizes = [Decimal(size.replace(",", "."))] * len(read.numbers)
    return in_unit_of(read.numbers, sizes, "" if unit == written else unit, read.unit)


def _from_column(read: ColumnRead, column: FoundColumn, decimal: str | None) -> list[Decimal]:
    """A column that only looks like this one's uncertainties must not stop it being read."""
    if not (other := uncertainty_column(column)):
        return []
    by_line = {line: re.sub(rf"^{PLUS_MINUS} ?", "", cell) for line, cell in other.cells}
    name = quote(other.heading.name)
    if lacking := [line for line in read.lines if is_missing(by_line.get(line) or "-")]:
        read.remarks.append(f"{name} is not used as their ±, since {column.table.line_word} {lacking[0]} has none.")
        return []
    try:
        sizes, unit = _sizes([(line, by_line[line]) for line in read.lines], other, decimal)
        sizes = in_unit_of(read.numbers, sizes, "" if unit == column.heading.unit else unit, read.unit)
    except TutorError as error:
        read.remarks.append(f"{name} is not used as their ±: {error}")
        return []
    if min(sizes) < 0 or (is_delta(other, column) and are_changes(sizes, read.numbers)):
        return []
    read.remarks.append(f"Each one's ± is from the column {name}.")
    return sizes


def _sizes(cells: list[tuple[int, str]], column: FoundColumn, decimal: str | None) -> tuple[list[Decimal], str]:
    unit = column.heading.unit or unit_in_cell(cells[0][1])
    mark = mark_in_column([cell for _, cell in cells], column.table, decimal)
    return CellReader(unit, unit, mark, is_sure=bool(decimal)).read(cells).numbers, unit
