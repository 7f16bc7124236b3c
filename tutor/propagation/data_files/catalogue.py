"""Every column that a file offers, with its heading and its place. A file is parsed once while it stays the same."""

from __future__ import annotations

import contextlib
import gc
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

from tutor.files import read_bytes, stated_encoding
from tutor.propagation.data_files.cells import PLAIN_NUMBER, is_reading, is_words
from tutor.propagation.data_files.headings import ColumnHeading, read_annotation, read_heading, with_unit_text
from tutor.propagation.data_files.layout import Region, regions_in
from tutor.propagation.data_files.sheets import MAX_DATA_BYTES, read_sheets
from tutor.propagation.data_files.summaries import names_summary, rows_left_out
from tutor.propagation.data_files.units import is_unit_text
from tutor.tables import DataRow, DataTable

_FILES_KEPT = 4
_HEADING_ROWS = 4  # a run, a name, a symbol and a unit
_MOST_ACROSS = 200  # rows of a table that may be read sideways
_MOST_COLUMNS = 2000  # a wider table can only be meant sideways
_VERNIER = "Vernier Format 2"


@dataclass(eq=False)
class FoundTable:
    sheet: DataTable
    number: int  # on its sheet, from 1
    title: str
    rows: list[DataRow]
    width: int  # of its headings; 0 if it has none
    across: bool = False  # turned on its side, so that its lines are the sheet's columns
    columns: list[FoundColumn] = field(default_factory=list)
    _left_out: dict[range, dict[int, str]] = field(default_factory=dict)

    def left_out(self, block: range) -> dict[int, str]:
        if block not in self._left_out:
            self._left_out[block] = rows_left_out(self.rows, block)
        return self._left_out[block]

    @cached_property
    def blocks(self) -> list[range]:
        return list(dict.fromkeys(column.block for column in self.columns))

    @property
    def line_word(self) -> str:
        return "column" if self.across else "line"


@dataclass(eq=False)
class FoundColumn:
    table: FoundTable = field(repr=False)
    index: int
    block: range  # the columns of its own table, where several stand side by side
    headings: list[ColumnHeading]  # the likeliest first, then others that it answers to
    run: str

    @property
    def heading(self) -> ColumnHeading:
        return self.headings[0]

    @cached_property
    def cells(self) -> list[tuple[int, str]]:
        """Each with its line, and without summaries or blanks."""
        left_out, index = self.table.left_out(self.block), self.index
        return [(row.line, cell) for row in self.table.rows if (cell := row[index]) and row.line not in left_out]

    @cached_property
    def has_readings(self) -> bool:
        return any(is_reading(row[self.index]) for row in self.table.rows)


@dataclass(eq=False)
class DataFile:
    tables: list[FoundTable]
    regions: list[tuple[FoundTable, list[DataRow]]] = field(repr=False)  # each table with its heading and rows

    @cached_property
    def sideways(self) -> list[FoundTable]:
        """The same tables with their rows for columns, since readings may run across the page."""
        turned = []
        for table, rows in self.regions:
            if len(rows) <= _MOST_ACROSS:
                regions = regions_in(_transposed(rows))[:1]
                turned += [_table(region, table.sheet, table.number, None, across=True) for region in regions]
        return turned


def open_data_file(path: Path) -> DataFile:
    with contextlib.suppress(OSError, ValueError):
        if path.is_file():
            status = path.stat()
            return _remembered(path, (path.resolve(), status.st_size, status.st_mtime_ns, stated_encoding()))
    return _parsed(path)


@lru_cache(maxsize=_FILES_KEPT)
def _remembered(path: Path, _state: object) -> DataFile:
    return _parsed(path)


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """It would go over the growing list of rows again and again, and none of them is garbage."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def _parsed(path: Path) -> DataFile:
    regions = []
    for sheet in read_sheets(read_bytes(path, MAX_DATA_BYTES), str(path)):
        previous = None
        for number, region in enumerate(regions_in(sheet.rows), 1):
            previous = _table(region, sheet, number, previous)
            heading = [row for row in region.above[-1:] if len(row.cells) > 1]
            regions.append((previous, heading + region.rows))
    return DataFile([table for table, _ in regions], regions)


def _transposed(rows: list[DataRow]) -> list[DataRow]:
    columns = (tuple(row[column] for row in rows) for column in range(max(len(row.cells) for row in rows)))
    return [DataRow(number, cells) for number, cells in enumerate(columns, 1) if any(cells)]


def _table(
    region: Region, sheet: DataTable, number: int, previous: FoundTable | None, *, across: bool = False
) -> FoundTable:
    stack, titles = _heading_rows(region)
    title = next(filter(None, titles[-1].cells)) if titles else ""
    table = FoundTable(sheet, number, title, region.rows, max((len(row.cells) for row in stack), default=0), across)
    if not stack and previous and previous.width and _is_shaped_like(region, previous):
        table.width = previous.width
        table.columns = [replace(column, table=table) for column in previous.columns]
    else:
        table.columns = list(_columns(table, region, stack or [DataRow(0, ())], titles))
    return table


def _columns(table: FoundTable, region: Region, stack: list[DataRow], titles: list[DataRow]) -> Iterator[FoundColumn]:
    width = min(max(table.width, *{len(row.cells) for row in region.rows}), _MOST_COLUMNS)
    names = _names_row(stack, is_vernier=table.sheet.rows[0][0] == _VERNIER)
    neighbours = {read_heading(cell).name for cell in stack[names].cells[:width]}
    groups = _groups([*titles, *stack[:names]], width)
    headings = [_headings([row[i] for row in stack], names, groups[i], neighbours, i) for i in range(width)]
    counts = Counter(heading.name for heading, *_ in headings if heading.text)
    for block in _blocks(headings, region, table.width):
        for index in block:
            # Unless it tells columns apart, the row above is only a title with commas in it.
            run = headings[index][0].run or (groups[index] if counts[headings[index][0].name] > 1 else "")
            yield FoundColumn(table, index, block, headings[index], run)


def _is_shaped_like(region: Region, previous: FoundTable) -> bool:
    """A second run often goes without headings of its own."""
    return region.numeric == Region([], previous.rows).numeric


def _heading_rows(region: Region) -> tuple[list[DataRow], list[DataRow]]:
    """The last rows that have a cell over most of the readings, and the titles above those."""
    numeric, above = region.numeric, region.above
    covering = [index for index, row in enumerate(above) if _covers(row, numeric)]
    if not covering and len(first := _before_gap(region)) < len(numeric):
        covering = [index for index, row in enumerate(above) if _covers(row, first)]
    if not covering:
        return [], above
    start, end = covering[-1], len(above)
    has_units = len(numeric) > 1 and _is_annotation(above[start])  # which need their names, even across a gap
    while start - 1 in covering and end - start < _HEADING_ROWS:
        if not (has_units or _is_next_to(above[start - 1], above[start], region)):
            break
        start -= 1
    notes = [row for row in above[covering[-1] + 1 :] if not _is_annotation(row)]
    return [row for row in above[start:] if row not in notes], above[:start] + notes


def _before_gap(region: Region) -> list[int]:
    """The columns of readings up to the first empty one. Working set out to the right needs no headings."""
    numeric = region.numeric
    if not numeric:
        return []
    gaps = (index for index in range(numeric[0], numeric[-1]) if not any(row[index] for row in region.rows))
    gap = next(gaps, numeric[-1] + 1)
    return [index for index in numeric if index < gap]


def _covers(row: DataRow, numeric: list[int]) -> bool:
    headed = sum(bool(row[column]) for column in numeric)
    return headed > 1 or (headed == 1 and (len(numeric) == 1 or (len(row.cells) > 1 and bool(row[0]))))


def _is_next_to(upper: DataRow, lower: DataRow, region: Region) -> bool:
    spacing = region.rows[1].line - region.rows[0].line if len(region.rows) > 1 else 1
    return lower.line - upper.line <= spacing


def _is_annotation(row: DataRow) -> bool:
    """A row of units or uncertainties, perhaps labelled as one."""
    cells = row.cells[1:] if re.fullmatch(r"units?:?|uncertainty:?", row[0], re.IGNORECASE) else row.cells
    return all(read_annotation(cell) is not None for cell in cells if cell)


def _names_row(stack: list[DataRow], *, is_vernier: bool) -> int:
    """The lowest row that is not units. Logger Pro puts a row of symbols between the two."""
    index = len(stack) - 1
    while index > 0 and _is_annotation(stack[index]):
        index -= 1
    return max(index - 1, 0) if is_vernier and len(stack[0].cells) > 1 else index


def _headings(cells: list[str], names: int, group: str, neighbours: set[str], index: int) -> list[ColumnHeading]:
    """A column answers to each cell above it, and takes its unit from the lowest that is one."""
    headings = []
    for level in sorted(range(len(cells)), key=lambda level: level != names):
        if cells[level]:
            heading = read_heading(cells[level], neighbours)
            for unit, uncertainty in filter(None, map(read_annotation, reversed(cells[max(level, names) + 1 :]))):
                heading = _completed(heading, with_unit_text(ColumnHeading("", "", uncertainty=uncertainty), unit))
            headings.append(heading)
    if not headings:
        return [ColumnHeading("", f"#{index + 1}")]
    first, *others = headings
    over = read_heading(group)
    if cells[names] and over.unit and is_unit_text(over.unit) and not re.search(r"[\d=]", over.name):
        first, others = _completed(first, over), [*others, over]  # 'Time (s)' over 'Trial 1' and 'Trial 2'
    return [first, *(each if each.text in cells[names + 1 :] else _completed(each, first) for each in others)]


def _completed(heading: ColumnHeading, source: ColumnHeading) -> ColumnHeading:
    heading = replace(heading, uncertainty=heading.uncertainty or source.uncertainty)
    return heading if heading.unit else replace(heading, unit=source.unit, power=source.power)


def _groups(above: list[DataRow], width: int) -> list[str]:
    """A row over the headings may name groups of columns, each at the first of its group."""
    if not above or len(above[-1].cells) < 2:
        return [""] * width
    groups = [above[-1][0]]
    for index in range(1, width):
        groups.append(above[-1][index] or groups[-1])
    return groups


def _blocks(headings: list[list[ColumnHeading]], region: Region, headed: int) -> Iterator[range]:
    """Tables side by side are parted by an empty column, or start where the first heading comes again."""
    start, numeric = 0, set(region.numeric)
    for index, (heading, *_) in enumerate(headings):
        is_empty = not heading.text and index not in numeric and not any(row[index] for row in region.rows[:1])
        if is_empty and headed:
            yield range(start, index)
            start = index + 1
        elif index > start + 1 and heading.text and heading.name == headings[start][0].name:
            yield range(start, index)
            start = index
    yield range(start, len(headings))


def runs_across(table: FoundTable) -> bool:
    """Whether its rows look more like series than its columns do."""
    first = table.rows[0]
    if not table.width:
        return len(first.cells) > 2 and (len(table.rows) == 1 or all(is_words(row[0]) for row in table.rows))
    names = [column.heading.text for column in table.columns[1:] if not names_summary(column.heading.text)]
    return len(names) > 1 and is_words(first[0]) and all(map(PLAIN_NUMBER.fullmatch, names))
