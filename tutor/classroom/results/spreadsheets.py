"""The spreadsheets that grading writes: grades, the review list, and gradebook imports."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable, Sequence

from tutor.classroom.results.marker import Record
from tutor.errors import printable


def _cell(value: object) -> str:
    """A spreadsheet would run text that starts with = + - or @; an apostrophe keeps it text."""
    if isinstance(value, str):
        text = printable(value)
        return f"'{text}" if text.lstrip()[:1] in tuple("=+-@＝＋－＠") or text[:1] == "\t" else text
    return "" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)


def _csv(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_cell(value) for value in row] for row in rows)
    return text.getvalue()


def grades(records: list[Record], questions: list[str]) -> str:
    """An unreadable answer's cell is empty, not 0."""
    rows = (
        [r["student"], *(r["points"].get(name) for name in questions), r["total"], r["status"], r["name"]]
        for r in records
    )
    return _csv([["student", *questions, "total", "status", "name"], *rows])


def review(records: list[Record]) -> str:
    rows = (
        [
            r["student"],
            name,
            flag["reason"],
            r["typed"].get(name),
            r["answers"].get(name, {}).get("read_as"),
            r["points"].get(name),
            flag["note"],
        ]
        for r in records
        for flag in r["review"]
        for name in [flag["exercise"]]
    )
    # The mark tells Excel that ± is UTF-8.
    return "\ufeff" + _csv([["student", "exercise", "reason", "typed", "read_as", "score", "note"], *rows])


def _importable(records: list[Record]) -> list[Record]:
    """A blank would wipe an existing grade, and one unknown user cancels a whole Moodle import."""
    return [record for record in records if record["total"] is not None and record["status"] != "unknown"]


def canvas(records: list[Record], title: str, most: float) -> tuple[str, int]:
    rows = [
        [
            who.get("name", r["student"]),
            who.get("canvas_id"),
            who.get("sis_id"),
            who.get("login") or who.get("email") or who.get("student"),
            who.get("section"),
            r["total"],
        ]
        for r in _importable(records)
        for who in [r["identity"]]
    ]
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    return _csv([header, ["Points Possible", "", "", "", "", most], *rows]), len(rows)


def moodle(records: list[Record], title: str, most: float) -> tuple[str, int]:
    """One identifying column that is never empty: whichever most students have."""
    headings = {"email": "Email address", "sis_id": "ID number", "student": "Username"}
    usable = _importable(records)
    role = max(headings, key=lambda each: sum(each in record["identity"] for record in usable))
    rows = [[record["identity"][role], record["total"]] for record in usable if role in record["identity"]]
    return _csv([[headings[role], title], *rows]), len(rows)


# Each gives the file, and how many students are in it.
GRADEBOOKS: dict[str, Callable[[list[Record], str, float], tuple[str, int]]] = {"canvas": canvas, "moodle": moodle}
