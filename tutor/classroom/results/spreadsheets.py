"""The spreadsheets that grading writes: grades, the review list, and gradebook imports."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable, Sequence

from tutor.classroom.results.records import Record, ReviewFlag
from tutor.errors import printable


def _cell(value: object) -> str:
    """A spreadsheet would run text that starts with = + - or @; an apostrophe keeps it text."""
    if isinstance(value, str):
        text = printable(value)
        return f"'{text}" if text.lstrip()[:1] in tuple("=+-@＝＋－＠") or text[:1] == "\t" else text
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else str(value)


def _csv(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_cell(value) for value in row] for row in rows)
    return text.getvalue()


def grades(records: list[Record], questions: list[str]) -> str:
    """The cell of an unreadable or unmarked answer is empty, not 0."""
    rows = (
        [record.student, *map(record.points.get, questions), record.total, record.status, record.name]
        for record in records
    )
    return _csv([["student", *questions, "total", "status", "name"], *rows])


def review(records: list[Record]) -> str:
    rows = (_review_row(record, flag) for record in records for flag in record.review)
    # The mark tells Excel that ± is UTF-8.
    return "\ufeff" + _csv([["student", "exercise", "reason", "typed", "read_as", "score", "note"], *rows])


def _review_row(record: Record, flag: ReviewFlag) -> list[object]:
    name = flag.exercise
    read_as = record.answers[name].read_as if name in record.answers else None
    return [record.student, name, flag.reason, record.typed.get(name), read_as, record.points.get(name), flag.note]


def _importable(records: list[Record]) -> list[Record]:
    """A blank would wipe an existing grade, and one unknown user cancels a whole Moodle import."""
    return [record for record in records if record.total is not None and record.status != "unknown"]


def canvas(records: list[Record], title: str, most: float) -> tuple[str, int]:
    rows = [_canvas_row(record) for record in _importable(records)]
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    return _csv([header, ["Points Possible", "", "", "", "", most], *rows]), len(rows)


def _canvas_row(record: Record) -> list[object]:
    who = record.identity
    name, login = who.get("name", record.student), who.get("login") or who.get("email") or who.get("student")
    return [name, who.get("canvas_id"), who.get("sis_id"), login, who.get("section"), record.total]


def moodle(records: list[Record], title: str, most: float) -> tuple[str, int]:
    """One identifying column that is never empty: whichever most students have."""
    headings = {"email": "Email address", "sis_id": "ID number", "student": "Username"}
    usable = _importable(records)
    role = max(headings, key=lambda role: sum(role in record.identity for record in usable))
    rows = [[record.identity[role], record.total] for record in usable if role in record.identity]
    return _csv([[headings[role], title], *rows]), len(rows)


# Each gives the file, and how many students are in it.
GRADEBOOKS: dict[str, Callable[[list[Record], str, float], tuple[str, int]]] = {"canvas": canvas, "moodle": moodle}
