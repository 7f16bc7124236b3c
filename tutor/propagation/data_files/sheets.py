"""A data file as sheets of cells: delimited or space-separated text, a workbook, or a zip of CSV files."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from dataclasses import replace
from itertools import islice
from pathlib import PurePosixPath

from tutor.errors import TutorError, quote
from tutor.propagation.data_files.cells import PLAIN_NUMBER, PLUS_MINUS, is_reading, is_words
from tutor.propagation.data_files.units import suits_name
from tutor.propagation.inputs.readings import MAX_READINGS
from tutor.tables import DataRow, DataTable, TooManyRowsError, open_archive, table_text, text_table, workbook_tables

MAX_DATA_BYTES = 200_000_000
_MOST_ROWS = 2 * MAX_READINGS  # a sheet may hold headings, and more than one run
_SAMPLE_LINES = 300
_FILLED_LINE = re.compile(r"[^\s,;][^\n]*")
_FIELD = re.compile(r'"[^"]*"|(?:[^\s(\[]|\([^)]*\)|\[[^\]]*\]|[(\[])+')
_BELONGS_TO_LAST = re.compile(rf"[(\[/]|{PLUS_MINUS}")
_WANTS_NEXT = re.compile(rf"(?:/|{PLUS_MINUS})$")
_THOUSANDS = re.compile(r"[+-]?\d{1,3}(?: \d{3})+(?:[.,]\d+)?")
_COMMA_BETWEEN_CELLS = re.compile(r"(?<!\d),|,(?!\d)|\.\d*,|,\d*[.,]")


def too_many_readings(name: str) -> TutorError:
    return TutorError(f"{name} has more than the limit of {MAX_READINGS:,} readings. Keep only the rows you need.")


def read_sheets(data: bytes, name: str) -> list[DataTable]:
    try:
        if not data.startswith(b"PK"):
            return [_text_sheet(data, name)]
        archive = open_archive(data, name)
        if "xl/workbook.xml" in archive.namelist():
            return workbook_tables(data, name, _MOST_ROWS)
        return _zipped_sheets(archive, name)
    except TooManyRowsError:
        raise too_many_readings(name) from None


def _zipped_sheets(archive: zipfile.ZipFile, name: str) -> list[DataTable]:
    """phyphox writes a file for each sensor, and describes the phone in meta/."""
    members = [member for member in archive.infolist() if _is_data(PurePosixPath(member.filename))]
    if not members:
        raise TutorError(f"{name} holds no CSV file. Export the data as CSV or .xlsx.")
    if sum(member.file_size for member in members) > MAX_DATA_BYTES:
        raise TutorError(f"{name} unpacks to more than the limit of {MAX_DATA_BYTES / 1e6:,.0f} MB.")
    sheets = []
    for member in members:
        try:
            data = archive.read(member)
        except Exception as error:  # each decompressor, and encryption, has errors of its own
            raise TutorError(f"{name} is damaged or has a password. Export it again.") from error
        title = str(PurePosixPath(member.filename).with_suffix(""))
        sheets.append(replace(_text_sheet(data, f"{name}, sheet {title}"), sheet=title))
    return sheets


def _is_data(path: PurePosixPath) -> bool:
    is_clutter = path.name.startswith(".") or {"meta", "__MACOSX"} & set(path.parts)
    return path.suffix.lower() in (".csv", ".tsv", ".txt") and not is_clutter


def _text_sheet(data: bytes, name: str) -> DataTable:
    text = table_text(data, name)
    if text.count("\n") > _MOST_ROWS and any(islice(_FILLED_LINE.finditer(text), _MOST_ROWS, _MOST_ROWS + 1)):
        raise TooManyRowsError
    if text.lstrip().startswith(("<?xml", "<Document")):
        raise TutorError(f"{name} is a program's own file, not a table. Export the data from it as CSV.")
    text = text.rstrip("\n\t ,;")
    lines = [match[0].rstrip() for match in islice(_FILLED_LINE.finditer(text), _SAMPLE_LINES)]
    numeric = [line for line in lines if is_reading(re.split(r"[\s;|]", line.strip('"| '))[0]) or line[-1].isdigit()]
    _refuse_unit_after_comma(lines, name)
    for delimiter in "\t;|":
        if 2 * sum(delimiter in line for line in numeric) > len(numeric):
            return text_table(text, name, delimiter)
    if width := _spaced_width(numeric, lines):
        return DataTable(name, _spaced_rows(text, width, name), "", " ")
    return text_table(text, name, "," if 2 * sum(map(_has_comma_between_cells, numeric)) > len(numeric) else "")


def _refuse_unit_after_comma(lines: list[str], name: str) -> None:
    """'t, s' over 1,5 and 2,5 is one column in much of Europe."""
    heading, comma, unit = lines[0].partition(", ") if len(lines) > 1 else ("", "", "")
    if comma and all(re.fullmatch(r"-?\d+,\d+", line) for line in lines[1:]) and suits_name(heading, unit):
        raise TutorError(
            f"{name} could be one column with decimal commas, or two columns. For one, write its heading as "
            f"{quote(f'{heading} ({unit})')}; for two, take out the space after the comma."
        )


def _has_comma_between_cells(line: str) -> bool:
    return bool(_COMMA_BETWEEN_CELLS.search(re.sub('"[^"]*"', "0", line)))


def _spaced_width(numeric: list[str], lines: list[str]) -> int:
    """How many columns spaces make of most lines, or 0 if spaces are not what separates them."""
    if not numeric or (all(_THOUSANDS.fullmatch(line.strip('"')) for line in numeric) and len(_fields(lines[0])) < 2):
        return 0
    widths = Counter(len(fields) for line in numeric if _are_spaced_readings(fields := _fields(line), line))
    width, count = widths.most_common(1)[0] if widths else (0, 0)
    return width if width > 1 and 2 * count > len(numeric) else 0


def _are_spaced_readings(fields: list[str], line: str) -> bool:
    if _has_comma_between_cells(line) or (line.startswith('"') and line.count('"') == 2 and line.endswith('"')):
        return False
    if "," in line:
        return all(map(PLAIN_NUMBER.fullmatch, fields))
    return is_reading(fields[-1]) and not re.search(r"[x×*] ?10|\d[-/.]\d+[-/.]\d+ [\d:.]+$", line)


def _fields(line: str) -> list[str]:
    """'t (s)  x / m  2.0 ± 0.1' has three."""
    fields: list[str] = []
    for field in _FIELD.findall(line):
        if fields and (_BELONGS_TO_LAST.match(field) or _WANTS_NEXT.search(fields[-1])):
            fields[-1] += f" {field}"
        else:
            fields.append(field.strip('"'))
    return fields


def _spaced_rows(text: str, width: int, name: str) -> list[DataRow]:
    rows = []
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        if len(fields) != width or not all(map(PLAIN_NUMBER.fullmatch, fields)):
            fields = _irregular_fields(line, width)
        if len(fields) != width and fields and all(map(PLAIN_NUMBER.fullmatch, fields)):
            raise TutorError(
                f"{name}, line {number}: the other lines have {width} numbers, and spaces cannot show which columns "
                "these belong to. Write NaN for a missing one, or separate the columns with commas."
            )
        if fields:
            rows.append(DataRow(number, tuple(fields)))
    return rows


def _irregular_fields(line: str, width: int) -> list[str]:
    """Headings, labels and notes, whose own words have spaces between them. Failing all, the line is one cell."""
    line = line.strip().lstrip("#%").strip()
    fields = _fields(line)
    label = next((index for index, field in enumerate(fields) if not is_words(field)), 0)
    ways = [fields, re.split(r"\s{2,}|\t", line), [" ".join(fields[:label]), *fields[label:]] if label else []]
    if len(fields) == 2 * width and all(map(is_words, fields)):  # time s speed m/s
        ways.append([" ".join(fields[index : index + 2]) for index in range(0, len(fields), 2)])
    if fitting := next((way for way in ways if len(way) == width), None):
        return fitting
    if fields and is_reading(fields[0]) and all(map(is_reading, fields[:width])):
        return fields
    return [line] if line else []
