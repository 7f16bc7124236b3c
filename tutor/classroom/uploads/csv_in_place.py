"""Changing some cells of a CSV file, and no other character of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from tutor.errors import TutorError
from tutor.files import decode, read_bytes
from tutor.tables import DataRow, text_table

_MAX_BYTES = 100_000_000
_MARK = "\ufeff"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

Span = tuple[int, int]


class CsvInPlace:
    """A row's `line` is its index among the file's rows, from 1."""

    def __init__(self, path: Path) -> None:
        data = read_bytes(path, _MAX_BYTES)
        if data.startswith(_WORKBOOKS):
            raise TutorError(f"{path} is a workbook or a zip. Give the CSV file as the platform wrote it.")
        plain = decode(data, str(path))
        self.name, self.delimiter = str(path), text_table(plain, str(path)).delimiter
        self.text = _as_it_is(data) or _MARK + plain
        self._spans = list(_spans(self.text, self.delimiter))
        rows = (DataRow(line, tuple(map(self._cell, spans))) for line, spans in enumerate(self._spans, 1))
        self.rows = [row for row in rows if any(row.cells) and not row[0].startswith("sep=")]

    def _cell(self, span: Span) -> str:
        text = self.text[slice(*span)].strip()
        return text[1:-1].replace('""', '"').strip() if text.startswith('"') else text

    def with_cells(self, column: int, numbers: Mapping[int, str]) -> bytes:
        """`numbers` are by line."""
        pieces, done = [], 0
        for line, number in sorted(numbers.items()):
            spans = self._spans[line - 1]
            start, end = spans[column] if column < len(spans) else (spans[-1][1], spans[-1][1])
            lacking = self.delimiter * max(0, column + 1 - len(spans))
            pieces += [self.text[done:start], lacking, f'"{number}"' if self.delimiter in number else number]
            done = end
        return "".join([*pieces, self.text[done:]]).encode()


def _as_it_is(data: bytes) -> str:
    """Empty unless it is UTF-8, which is what both platforms write and read."""
    try:
        return "" if b"\0" in data else data.decode()
    except UnicodeError:
        return ""


def _spans(text: str, delimiter: str) -> Iterator[list[Span]]:
    between = re.escape(delimiter)
    cell = re.compile(rf'((?: *"[^"]*"(?:"[^"]*")*)?[^{between}\r\n]*)({between}|\r\n?|\n|\Z)')
    row = []
    for match in cell.finditer(text, int(text.startswith(_MARK))):
        row.append(match.span(1))
        if match[2] != delimiter:
            yield row
            row = []
