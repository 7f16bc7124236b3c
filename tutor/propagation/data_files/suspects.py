"""Numbers that may be no readings: a logger's error codes, and rows that the writer marked as bad."""

from __future__ import annotations

import re

from tutor.errors import quote
from tutor.propagation.data_files.catalogue import FoundTable
from tutor.propagation.data_files.cells import PLAIN_NUMBER

_OVERLOAD = re.compile(r"[+-]?9[.,]9[01]?0*[eE]\+?0?37")  # what a bench meter sends for out of range, or no number
_CODE = re.compile(r"(?:-999+|\+?9999+)(?:[.,](?:0*|9+))?|-(?:127|6999|7999|32768)(?:[.,]0*)?")
_FAR = 10  # times the range of the other readings; nearer than this, a code could be one of them
_MOST_ANNOTATED = 1000  # rows; nobody writes notes down a longer table
_REJECTED = re.compile(
    r"\b(?:rough|practice|ignored?|discard(?:ed)?|exclude[d]?|omit(?:ted)?|reject(?:ed)?|anomal(?:y|ous)|outlier|void"
    r"|invalid|mistake|overshot|(?:do not|don't) use|ausreißer|ungültig|aberrante?)\b",
    re.IGNORECASE,
)


def error_codes(cells: list[tuple[int, str]]) -> dict[int, str]:
    """The lines that hold one, with the reason."""
    overloads = {line: cell for line, cell in cells if cell.endswith("37") and _OVERLOAD.fullmatch(cell)}
    codes = {line: cell for line, cell in cells if _CODE.fullmatch(cell)}
    if codes:
        others = (cell for line, cell in cells if line not in codes and line not in overloads)
        numbers = [_number(cell) for cell in others if PLAIN_NUMBER.fullmatch(cell)]
        low, high = min(numbers, default=0), max(numbers, default=0)
        # Readings of 9998 and 9998 have no range, and 9999 is still one of them.
        reach = max(_FAR * (high - low), abs(low), abs(high))
        is_judged = len(numbers) > 1
        codes = {n: cell for n, cell in codes.items() if is_judged and not low - reach <= _number(cell) <= high + reach}
    return {line: f"{quote(cell)}, taken as an instrument's error code" for line, cell in (overloads | codes).items()}


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))


def marked_remark(table: FoundTable, block: range, lines: list[int]) -> list[str]:
    """Only the writer knows what such a word meant, so the reading is kept."""
    if len(table.rows) > _MOST_ANNOTATED:
        return []
    counted = (row for row in table.rows if row.line in lines)
    marks = [
        (row.line, cell) for row in counted for cell in row.cells[block.start : block.stop] if _REJECTED.search(cell)
    ]
    marked = len({line for line, _ in marks})
    if not 0 < 2 * marked <= len(lines):  # on most rows it is a name, like 'rough surface'
        return []
    line, mark = marks[0]
    more = f", as are {marked - 1} more so marked" if marked > 2 else ", as is one more so marked" if marked > 1 else ""
    return [
        f"{table.line_word.capitalize()} {line} is marked {quote(mark)} but is counted{more}. "
        "To leave a reading out, empty its cell."
    ]
