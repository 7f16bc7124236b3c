"""The tables on a sheet: where each one's titles, headings and rows are."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise

from tutor.propagation.data_files.cells import PLAIN_NUMBER, is_missing, is_reading, is_words
from tutor.propagation.data_files.summaries import names_summary
from tutor.tables import DataRow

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


def regions_in(rows: list[DataRow]) -> list[Region]:
    """In order. Notes under the last table belong to none."""
    regions: list[Region] = []
    words: list[DataRow] = []
    rows = [row for row in rows if not _is_rule(row)]
    for index, row in enumerate(rows):
        current = regions[-1] if regions else None
        if current and not words and _runs_on(current, row):
            current.rows.append(row)
        elif _is_heading(row, rows[index + 1] if index + 1 < len(rows) else None, None if words else current):
            words.append(row)
        elif current and not _starts_table(current, words, row):
            current.rows += [*words, row]
            words = []
        else:
            regions.append(Region(words, [row]))
            words = []
    if regions and words and _adjoins(regions[-1], words[0]):
        regions[-1].rows += words
    return regions


def _is_rule(row: DataRow) -> bool:
    """A line drawn under the headings."""
    return not row[0][:1].isdigit() and all(len(cell) > 2 and not cell.strip("-=:_+") for cell in row.cells if cell)


def _adjoins(region: Region, row: DataRow) -> bool:
    """With no more blank lines before it than the rows above have."""
    last = region.rows[-1].line
    return row.line - last <= (last - region.rows[-2].line if len(region.rows) > 1 else 1)


def _runs_on(region: Region, row: DataRow) -> bool:
    """The quick test, which nearly every row passes."""
    last = region.rows[-1]
    return row.line == last.line + 1 and last[0][:1].isdigit() and bool(PLAIN_NUMBER.fullmatch(row[0]))


def _is_heading(row: DataRow, below: DataRow | None, open_region: Region | None) -> bool:
    """Or a title, or a note. `open_region` is the table whose rows come just before it."""
    filled = [(column, cell) for column, cell in enumerate(row.cells) if cell]
    if not any(is_reading(cell) for _, cell in filled):
        return not (open_region and all(is_missing(cell) for _, cell in filled))
    if below is None or names_summary(filled[0][1]):
        return False
    if open_region and _adjoins(open_region, row):
        return _repeats_heading(open_region, row)
    if is_words(filled[0][1]):  # 'Length, 1, 2, 3'
        return any(is_words(cell) and is_reading(below[column]) for column, cell in filled)
    return not open_region and all(_is_like_10t(cell, below[column]) for column, cell in filled)


def _is_like_10t(cell: str, below: str) -> bool:
    """Over a plain number, 10T is ten periods and not ten teslas."""
    return cell[-1].isalpha() and "." not in cell and bool(PLAIN_NUMBER.fullmatch(below))


def _repeats_heading(region: Region, row: DataRow) -> bool:
    return any(row.cells == heading.cells for heading in region.above)


def _starts_table(region: Region, words: list[DataRow], row: DataRow) -> bool:
    """Whether these rows of words, and the readings after them, are a table of their own."""
    if not words:
        return _starts_again(region, row)
    if not _adjoins(region, words[0]) or not region.above:
        return True
    numeric = region.numeric
    if any(_repeats_heading(region, each) for each in words):
        return True
    if len(numeric) == 1 and len(row.cells) == 1:
        return names_summary(words[-1][0])  # anything else is a slip in a reading, and must not end the column
    if any(sum(map(bool, each.cells)) > 1 and not is_missing(each.cells[-1]) for each in words):
        return any(is_words(words[-1][column]) for column in numeric) and not _is_labelled_like(region, words[-1])
    return _starts_again(region, row)


def _is_labelled_like(region: Region, row: DataRow) -> bool:
    """A row such as 'Ann, absent', in a table of people and one number each."""
    return len(region.numeric) == 1 and is_words(region.rows[0][0]) and is_words(row[0])


def _starts_again(region: Region, row: DataRow) -> bool:
    """A first column that has been counting up goes back to where it began."""
    firsts = [each[0] for each in region.rows[:_LOOKED_AT] if PLAIN_NUMBER.fullmatch(each[0])]
    if len(row.cells) < 2 or len(firsts) < 2 or row[0] != firsts[0]:
        return False
    return all(a < b for a, b in pairwise(float(first.replace(",", ".")) for first in firsts))
