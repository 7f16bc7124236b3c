"""Rows of text from a CSV, TSV, xlsx or ODS file, however it was saved."""

from __future__ import annotations

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from tutor.errors import TutorError
from tutor.files import decode
from tutor.ods import is_ods, ods_sheets

MAX_UNPACKED = 1_000_000_000
MAX_MEMBERS = 200_000
_ZIP64_END = 98  # bytes in the three records that close a large zip with no comment
_LAST_ROW = 1_048_576  # of a sheet, in the xlsx format
_MAX_COLUMNS = 5000
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 200_000, 60  # enough to tell the delimiter
# A delimiter scores the share of rows that it splits alike, and these besides.
_HEADER_BONUS = 0.5  # for splitting the first row too
_TAB_BONUS = 0.01  # where nothing splits, a tab leaves cells whole
_COLUMNS_A_POINT, _COLUMNS_COUNTED = 1000, 50  # a tie goes against the comma, which may be a decimal mark
_CHUNK, _LONGEST_TAG = 1 << 20, 8  # bytes of a sheet's XML searched at once, and kept in case a tag is cut
_FORMULA_TAG = re.compile(rb"f>|<f ")
_INVISIBLE = str.maketrans({"\xa0": " ", "\u200b": None, "\ufeff": None, "\u200e": None, "\u200f": None})


@dataclass(frozen=True, slots=True)
class DataRow:
    line: int
    cells: tuple[str, ...]
    totals: frozenset[int] = frozenset()  # columns whose formula sums up the cells above them

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class DataTable:
    name: str
    rows: list[DataRow]  # empty rows are left out
    sheet: str = ""  # its own name, if the file has others
    delimiter: str = ""  # none in a workbook


class TooManyRowsError(TutorError):
    """The caller, which set the limit, words the message."""


def open_archive(data: bytes, name: str) -> zipfile.ZipFile:
    """A zip whose stated contents are within the limits. zipfile never unpacks more than is stated."""
    _check_members(_stated_members(data), name)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise TutorError(f"{name} is damaged, or is not the zip or workbook it seems. Download it again.") from None
    members = archive.infolist()
    _check_members(len(members), name)
    if sum(member.file_size for member in members) > MAX_UNPACKED:
        raise TutorError(f"{name} unpacks to more than the limit of 1 GB.")
    return archive


def _stated_members(data: bytes) -> int:
    """A zip of over 65,535 members gives their number at its end, which saves listing them. Others give 0."""
    end = data[-_ZIP64_END:]
    return int.from_bytes(end[32:40], "little") if end.startswith(b"PK\6\6") else 0


def _check_members(count: int, name: str) -> None:
    if count > MAX_MEMBERS:
        raise TutorError(f"{name} has {count:,} members; the limit is {MAX_MEMBERS:,}.")


def read_tables(data: bytes, name: str) -> list[DataTable]:
    """One table for a text file, and one for each sheet of a workbook that has anything in it."""
    if data.startswith(b"PK"):
        return workbook_tables(data, name)
    return [text_table(table_text(data, name), name)]


def table_text(data: bytes, name: str) -> str:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise TutorError(f"{name} is an old .xls workbook, or has a password. Save or export it as .xlsx or CSV.")
    return decode(data, name)


def _row(line: int, cells: list[str]) -> DataRow:
    if not "".join(cells).isascii():
        cells = [cell.translate(_INVISIBLE) for cell in cells]
    cells = list(map(str.strip, cells))
    while cells and not cells[-1]:
        cells.pop()
    return DataRow(line, tuple(cells))


def text_table(text: str, name: str, delimiter: str = "") -> DataTable:
    """Split as the text itself states, else at `delimiter`, else at whatever splits it most evenly."""
    csv.field_size_limit(MAX_UNPACKED)
    if stated := re.match(r'"?sep=(.)"?[,;\t]*\n', text):
        delimiter, text = stated[1], "\n" + text[stated.end() :]
    delimiter = delimiter or max("\t;,|", key=lambda candidate: _regularity(text, candidate))
    rows = _split_rows(text.split("\n"), delimiter)
    return DataTable(name, list(filter(_holds_data, map(_unwrapped, rows) if '="' in text else rows)), "", delimiter)


def _split_rows(lines: list[str], delimiter: str) -> Iterator[DataRow]:
    done = 0
    while done < len(lines):
        start = done
        rest = (f"{lines[index]}\n" for index in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                yield _row(done + 1, cells)
                done = start + reader.line_num
            return
        except csv.Error:
            # A stray quote must not swallow the rows after it, so this line is split on its own.
            yield _row(done + 1, _split_line(lines[done], delimiter))
            done += 1


def _split_line(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])


def _unwrapped(row: DataRow) -> DataRow:
    """Some programs wrap a cell as ="0012" to keep its zeros."""
    return DataRow(row.line, tuple(re.sub(r'^="([^"]*)"$', r"\1", cell) for cell in row.cells))


def _holds_data(row: DataRow) -> bool:
    is_code_fence = len(row.cells) == 1 and row[0].startswith("```")
    return bool(row.cells) and not is_code_fence


def _regularity(text: str, delimiter: str) -> float:
    """How well a delimiter splits the first rows alike."""
    reader = csv.reader(io.StringIO(text[:_SAMPLE_CHARACTERS]), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = list(filter(any, islice(reader, _SAMPLE_ROWS)))
    except csv.Error:
        return 0
    split = [row for row in rows if len(row) > 1]
    if not split:
        return _TAB_BONUS if delimiter == "\t" else 0
    width, count = Counter(map(len, split)).most_common(1)[0]
    score = count / len(rows)
    if len(split[0]) >= width:
        score += _HEADER_BONUS
    if delimiter != ",":
        return score + min(width, _COLUMNS_COUNTED) / _COLUMNS_A_POINT
    return 0 if width == 2 and _are_decimal_commas(split[0], rows[1:]) else score


def _are_decimal_commas(first: list[str], later: list[list[str]]) -> bool:
    """Whether two columns split at commas are really one column of numbers."""
    worded = any(re.match(r"[^\W\d]", cell.strip()) for cell in first)
    return not worded and all(re.fullmatch(r"-?\d+,\d+", ",".join(row)) for row in later)


def workbook_tables(data: bytes, name: str, most_rows: int | None = None) -> list[DataTable]:
    archive = open_archive(data, name)
    if is_ods(archive):
        return _ods_tables(archive, name)
    import openpyxl

    if "xl/workbook.xml" not in archive.namelist():
        raise TutorError(f"{name} is not an xlsx workbook. Save it as .xlsx or CSV.")
    tables = []
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            has_formulas = _survey(archive, most_rows)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True) if has_formulas else None
            for sheet in book.worksheets:
                title = sheet.title if len(book.worksheets) > 1 else ""
                if rows := _sheet_rows(sheet, formulas[sheet.title] if formulas else None):
                    tables.append(DataTable(f"{name}, sheet {title}" if title else name, rows, title))
    except TooManyRowsError:
        raise
    except Exception as error:  # openpyxl raises whatever its XML and zip layers do
        raise TutorError(f"{name} is a damaged workbook ({type(error).__name__}). Save it again, or as CSV.") from error
    return tables or [DataTable(name, [])]


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist() or is_ods(archive)


def _ods_tables(archive: zipfile.ZipFile, name: str) -> list[DataTable]:
    sheets, tables = ods_sheets(archive, name), []
    for title, lines in sheets:
        if rows := [row for line, cells in lines if (row := _row(line, cells)).cells]:
            tables.append(DataTable(f"{name}, sheet {title}", rows, title) if sheets[1:] else DataTable(name, rows))
    return tables or [DataTable(name, [])]


def _survey(archive: zipfile.ZipFile, most_rows: int | None) -> bool:
    """Whether any sheet has a formula. Searching the XML is a hundred times quicker than parsing it."""
    has_formulas = False
    for member in archive.namelist():
        if not member.startswith("xl/") or "sheet" not in member.lower():
            continue
        with archive.open(member) as file:
            rows, chunk = 0, b""
            while more := file.read(_CHUNK):
                chunk = chunk[-_LONGEST_TAG:] + more
                has_formulas = has_formulas or bool(_FORMULA_TAG.search(chunk))
                rows += more.count(b"</c></row>")  # an empty row ends otherwise
                if most_rows is not None and rows > most_rows:
                    raise TooManyRowsError
    return has_formulas


def _sheet_rows(sheet: Any, typed: Any) -> list[DataRow]:
    # The stated size is often wrong, and can be a million empty rows.
    sheet.reset_dimensions()
    cells = ((line, list(map(_cell_text, row[:_MAX_COLUMNS]))) for line, row in _numbered(sheet.iter_rows()))
    if typed is None:
        rows = [_row(line, row) for line, row in cells]
    else:
        typed.reset_dimensions()
        both = zip(cells, _numbered(typed.iter_rows(values_only=True)), strict=False)
        rows = [_with_formulas(line, shown, written) for (line, shown), (_, written) in both]
    return [row for row in rows if row.cells]


def _numbered(rows: Iterable[tuple[Any, ...]]) -> Iterator[tuple[int, tuple[Any, ...]]]:
    """The rows that have cells. openpyxl makes up every row before one, however large its number."""
    for line, row in enumerate(rows, 1):
        if line > _LAST_ROW:
            raise IndexError(line)
        if row:
            yield line, row


def _with_formulas(line: int, shown: list[str], written: tuple[Any, ...]) -> DataRow:
    """Text that a spreadsheet took for a formula has no stored value, but must not pass for blank."""
    pairs = list(zip(shown, written, strict=False))
    row = _row(line, [text or str(raw or "") for text, raw in pairs])
    totals = frozenset(column for column, (_, raw) in enumerate(pairs) if _sums_up(raw, line, column))
    return replace(row, totals=totals) if totals else row


def _sums_up(formula: object, line: int, column: int) -> bool:
    """Like =AVERAGE(B2:B6) in B7. A running total is of another column, and a row's mean is of one row."""
    if not (isinstance(formula, str) and formula.startswith("=")):
        return False
    from openpyxl.utils import get_column_letter

    letter = get_column_letter(column + 1)
    above = re.search(rf"\(\$?{letter}\$?(\d+):\$?{letter}\$?(\d+)[,;)]", formula)
    return bool(above and int(above[1]) < int(above[2]) < line)


def _cell_text(cell: Any) -> str:
    """A cell as it shows on screen, since 0.060 has a figure that 0.06 lacks."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        if "s.0" in (cell.number_format or ""):
            return value.isoformat(" ", "milliseconds")
        return (value + datetime.timedelta(microseconds=500_000)).isoformat(" ", "seconds")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    return _number_text(value, cell.number_format or "")


def _number_text(value: float, style: str) -> str:
    if style == "General":
        return _general(value)
    if style.endswith("%"):
        return f"{value * 100:.12g}%"
    if re.fullmatch("0{2,}", style) and value == int(value):
        return str(int(value)).zfill(len(style))
    fixed = re.fullmatch(r"[#,]*0\.(0+)", style)
    if fixed and round(value, len(fixed[1])) == value:
        return f"{value:.{len(fixed[1])}f}"
    return _general(value)


def _general(value: float) -> str:
    return str(value) if isinstance(value, int) else f"{value:.15g}"
