"""The tables on a sheet: where each one's titles, headings and rows are."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import dropwhile, pairwise, starmap, zip_longest

from tutor.propagation.data_files.cells import PLAIN_NUMBER, is_missing, is_reading, is_words
from tutor.propagation.data_files.clock import is_moment
from tutor.propagation.data_files.summaries import names_summary
from tutor.tables import DataRow

_WIDEST_SETTING = 3  # cells: a name, a number and a unit
_LOOKED_AT = 50  # rows that show what a table is like


@dataclass
class Region:
    """Rows of readings, and the rows of words above them."""

    above: list[DataRow]
    rows: list[DataRow] = field(default_factory=list)

    @property
    def numeric(self) -> list[int]:
        """The columns that hold readings."""
        spread = self.rows[:_LOOKED_AT] + self.rows[_LOOKED_AT :: len(self.rows) // _LOOKED_AT + 1]
        return sorted({column for row in spread for column, cell in enumerate(row.cells) if is_reading(cell)})

    @property
    def is_headed(self) -> bool:
        first = self.rows[0]
        return any(cell and is_reading(first[column]) for row in self.above for column, cell in enumerate(row.cells))


def regions_in(rows: list[DataRow]) -> list[Region]:
    """In order. Notes under the last table belong to none."""
    regions: list[Region] = []
    words: list[DataRow] = []
    rows = [row for row in rows if not _is_rule(row)]
    for row, below in zip_longest(rows, rows[1:]):
        open_region = regions[-1] if regions and not words else None
        if open_region and _runs_on(open_region, row):
            open_region.rows.append(row)
        elif _is_heading(row, below, open_region) and not (words and _is_spoilt_reading(words[-1], row)):
            words.append(row)
        else:
            _add(regions, words, row)
            words = []
    if regions and words and _adjoins(regions[-1], words[0]):
        regions[-1].rows += words
    return list(dropwhile(lambda region: _is_preamble(region, regions[-1]), regions))


def _add(regions: list[Region], words: list[DataRow], row: DataRow) -> None:
    if regions and not _starts_table(regions[-1], words, row):
        regions[-1].rows += [*words, row]
    else:
        regions.append(Region(words, [row]))


def _is_preamble(region: Region, last: Region) -> bool:
    """A date, or settings such as 'Rate (Hz), 10', above the real tables."""
    if region is last or any(len(row.cells) > _WIDEST_SETTING for row in region.rows):
        return False
    if len(region.rows) == 1:
        return len(last.rows) > 1 and (is_words(region.rows[0][0]) or len(region.rows[0].cells) == 1)
    return not region.is_headed and all(is_words(row[0]) for row in region.rows)


def _is_rule(row: DataRow) -> bool:
    """A line drawn under the headings."""
    return not row[0][:1].isdigit() and all(len(cell) > 2 and not cell.strip("-=:_+") for cell in row.cells if cell)


def _adjoins(region: Region, row: DataRow) -> bool:
    """With no more blank lines before it than the rows above have."""
    last = region.rows[-1].line
    return row.line - last <= (last - region.rows[-2].line if len(region.rows) > 1 else 1)


def _runs_on(region: Region, row: DataRow) -> bool:
    """The quick test, which nearly every row of a long table passes."""
    rows, first = region.rows, row.cells[0]
    if len(rows) < _LOOKED_AT or row.line != rows[-1].line + 1:
        return False
    if first and (first == rows[0].cells[0] or (region.above and first == region.above[-1].cells[0])):
        return False
    return first[:1].isdigit() or is_reading(row.cells[-1])


def _is_heading(row: DataRow, below: DataRow | None, open_region: Region | None) -> bool:
    """Or a title, or a note. `open_region` is the table whose rows come just before it."""
    filled = list(filter(None, row.cells))
    if not any(map(is_reading, filled)):
        return not (open_region and all(map(is_missing, filled)))
    if below is None or names_summary(filled[0]):
        return False
    if open_region and open_region.is_headed and _adjoins(open_region, row):
        return _repeats_heading(open_region, row)
    return _heads_with_numbers(row, below, is_first=open_region is None)


def _heads_with_numbers(row: DataRow, below: DataRow, *, is_first: bool) -> bool:
    pairs = [(cell, below[column]) for column, cell in enumerate(row.cells) if cell]
    if is_words(pairs[0][0]):  # 'Length, 1, 2, 3'
        return any(is_words(cell) and is_reading(under) for cell, under in pairs)
    return is_first and all(starmap(_is_like_10t, pairs))


def _is_spoilt_reading(above: DataRow, row: DataRow) -> bool:
    """'O.1, 0.25' under 't, x' is the first reading, with a slip in it, and not a second row of headings."""
    numbers = [cell for cell in row.cells if is_reading(cell)]
    are_trials = numbers == [str(trial) for trial in range(1, len(numbers) + 1)] and len(numbers) != 1
    is_covered = len(above.cells) >= len(row.cells) > 1 and all(map(is_words, above.cells))
    return is_covered and not are_trials and row.line == above.line + 1


def _is_like_10t(cell: str, below: str) -> bool:
    """Over a plain number, 10T is ten periods and not ten teslas."""
    return cell[-1].isalpha() and "." not in cell and bool(PLAIN_NUMBER.fullmatch(below))


def _repeats_heading(region: Region, row: DataRow) -> bool:
    return any(row.cells == heading.cells for heading in region.above)


def _starts_table(region: Region, words: list[DataRow], row: DataRow) -> bool:
    """Whether these rows of words, and the readings after them, are a table of their own."""
    if not words:
        return _starts_again(region, row)
    if not (_adjoins(region, words[0]) and region.is_headed) or any(_repeats_heading(region, each) for each in words):
        return True
    if region.numeric == [0] and len(row.cells) == 1:
        # Anything else is a slip in a reading, and must not end the column.
        return names_summary(words[-1][0]) or is_moment(region.rows[0][0]) != is_moment(row[0])
    return _are_headings(words[-1], region, row) or _starts_again(region, row)


def _are_headings(words: DataRow, region: Region, below: DataRow) -> bool:
    """Unlike 'Ann, absent', in a table of people and one number each."""
    numeric = region.numeric
    if len(numeric) == 1 and is_words(region.rows[0][0]) and is_words(below[0]):
        return False
    return sum(map(is_words, words.cells)) > 1 and any(is_words(words[column]) for column in numeric)


def _starts_again(region: Region, row: DataRow) -> bool:
    """A first column that has been counting up goes back to where it began, after a gap or some words."""
    last = region.rows[-1]
    is_break = not (_adjoins(region, row) and PLAIN_NUMBER.fullmatch(last[0]))
    if len(row.cells) < 2 or row[0] != region.rows[0][0] or not is_break:
        return False
    firsts = [each[0] for each in region.rows[:_LOOKED_AT] if PLAIN_NUMBER.fullmatch(each[0])]
    return len(firsts) > 1 and all(a < b for a, b in pairwise(float(first.replace(",", ".")) for first in firsts))
