"""What a column holds, told from its cells. Headings may be in any language, but these look the same in all."""

from __future__ import annotations

import re
from collections.abc import Iterable

from tutor.classroom.submissions.times import read_time
from tutor.tables import DataRow

_SAMPLE_ROWS = 50  # enough to see what a column holds
_LONGEST_TIME = 60  # characters; a longer cell is a sentence with a time in it
_ADDRESS = re.compile(r"[^@\s]+@[^@\s]+")


def is_data(cell: str) -> bool:
    """What no heading is."""
    return bool(_ADDRESS.fullmatch(cell)) or _is_a_time(cell)


def sample_of(rows: list[DataRow], index: int) -> list[str]:
    return [row[index] for row in rows[:_SAMPLE_ROWS] if row[index] not in ("", "-")]


def address_column(rows: list[DataRow], among: Iterable[int], *, varied: bool) -> int | None:
    """With `varied`, not one that is the same for everyone, as a tutor's address is."""
    for index in among:
        cells = sample_of(rows, index)
        if len(set(cells)) > varied and all(map(_ADDRESS.fullmatch, cells)):
            return index
    return None


def time_columns(rows: list[DataRow], among: Iterable[int]) -> list[int]:
    """The first column of times, with the next if that has times too: when an attempt began and when it ended."""
    timed = [index for index in among if (cells := sample_of(rows, index)) and all(map(_is_a_time, cells))]
    return [index for index in timed if index - timed[0] <= 1]


def _is_a_time(cell: str) -> bool:
    has_clock = len(cell) <= _LONGEST_TIME and re.search(r"\d[:h]\d\d|\d{4} \d?\d\.\d\d", cell)
    return bool(has_clock and (read_time(cell, "mdy") or read_time(cell, "dmy")))
