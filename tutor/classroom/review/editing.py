"""Changing rows of overrides.csv, and leaving the rest of the file as its owner wrote it."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from tutor.classroom.results.by_hand.overrides import DECISIONS, OverridesTable, kept_as_text
from tutor.classroom.results.records import NO_OVERRIDE, TOTAL, Override
from tutor.errors import TutorError
from tutor.tables import DataRow

Edits = Mapping[tuple[str, str], Override]  # by student and question


def with_edits(table: OverridesTable, edits: Edits) -> bytes:
    if not table.delimiter:
        raise TutorError(f"{table.path} is a workbook, which review cannot add to. Grade with a CSV copy of it.")
    editor = _Editor(table, edits)
    rows = [cells for row in table.rows for cells in editor.changed(row)]
    rows += editor.added()
    head = [row.cells for row in table.head]
    head[-1] += tuple(editor.header[len(table.header) :])
    rows = [cells + [""] * (len(editor.header) - len(cells)) for cells in rows]
    text = io.StringIO()
    csv.writer(text, delimiter=table.delimiter, lineterminator="\n").writerows([*head, *rows])
    return text.getvalue().encode("utf-8-sig", errors="replace")


class _Editor:
    def __init__(self, table: OverridesTable, edits: Edits) -> None:
        self.table, self.left, self.header = table, dict(edits), list(table.header)

    def changed(self, row: DataRow) -> Iterator[list[str]]:
        """A row for a whole exercise becomes a row for each part."""
        student, stated = self.table.read_row(row)
        if all((student, name) not in self.left for name in stated):
            yield list(row.cells)
            return
        for name, old in stated.items():
            new = self.left.pop((student, name), old)
            cells = self._cells(row, old, new) if len(stated) == 1 else self._cells(row, None, new, exercise=name)
            if new != NO_OVERRIDE or self._has_own_columns(row):
                yield cells

    def added(self) -> Iterator[list[str]]:
        for (student, name), new in self.left.items():
            if new != NO_OVERRIDE:
                yield self._cells(DataRow(0, ()), None, new, student=student, exercise="" if name == TOTAL else name)

    def _has_own_columns(self, row: DataRow) -> bool:
        ours = ("student", "exercise", *DECISIONS)
        return any(row[at] for at, column in enumerate(self.header) if column not in ours)

    def _cells(self, row: DataRow, old: Override | None, new: Override, **texts: str) -> list[str]:
        texts |= {column: _as_cell(value) for column, value in _changes(old, new).items()}
        self.header += [column for column, text in texts.items() if text and column not in self.header]
        return [kept_as_text(texts[name]) if name in texts else row[at] for at, name in enumerate(self.header)]


def _as_cell(value: str | float | bool | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, str):
        return value
    return "" if value is None else f"{value:.10g}"


def rebased(old: Override, new: Override, on_file: Override) -> Override:
    """What differs between `old` and `new`, applied to a row that may have been edited by hand since."""
    return replace(on_file, **_changes(old, new))


def _changes(old: Override | None, new: Override) -> dict[str, Any]:
    values = {column: getattr(new, column) for column in DECISIONS}
    return {column: value for column, value in values.items() if old is None or getattr(old, column) != value}
