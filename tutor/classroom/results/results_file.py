"""Writing results.json, and reading it back."""

from __future__ import annotations

import gc
import io
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tutor.classroom.assignment import json_by_lines
from tutor.classroom.results.records import TOTAL, ClassResults, Override, Record
from tutor.classroom.stored import MISSHAPEN, reader_of
from tutor.errors import TutorError
from tutor.files import read_text

RESULTS = "results.json"
_HEAD = {"format": 1, "kind": "errbar results"}
_OPENING = json.dumps(_HEAD, indent=1).removesuffix("\n}")  # by which a file that is cut short is known as ours
_STORED_TOTAL = "total"  # the key of a total's override in the file, unless a question has that id
_MAX_BYTES = 4_000_000_000


class DamagedResultsError(TutorError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path} has been changed or damaged. Grade the whole class again, with --force.")


@dataclass
class EarlierResults:
    files: list[str]
    flags: str
    points: dict[str, float]
    students: list[str]
    records: list[Record]  # empty unless asked for
    feedback: tuple[str, ...] = (".txt",)


def results_json(results: ClassResults) -> bytes:
    accounted = results.accounted()
    head = _HEAD | {
        name: getattr(results, name)
        for name in ("title", "files", "feedback", "flags", "points", "dropped", "warnings")
    }
    head["summary"] = {
        "read": accounted.total(),
        **dict(sorted(accounted.items())),
        "recognised": results.recognised,
        "ignored_rows": results.ignored,
    }
    file = io.BytesIO()  # as one text, a large class's would be held several times over
    pieces = json_by_lines(head, "students", [_as_stored(record, results) for record in results.records])
    file.writelines(piece.encode(errors="replace") for piece in pieces)
    return file.getvalue()


def _as_stored(record: Record, results: ClassResults) -> Record:
    if TOTAL not in record.overrides or _STORED_TOTAL in (*results.points, *results.dropped):
        return record
    return replace(record, overrides=_renamed(record.overrides, TOTAL, _STORED_TOTAL))


def _renamed(overrides: dict[str, Override], old: str, new: str) -> dict[str, Override]:
    return {new if name == old else name: override for name, override in overrides.items()}


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes a million objects and no cycles. Searching them for garbage would take a third of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def read_results(path: Path, *, with_records: bool) -> EarlierResults | None:
    """What an earlier run wrote, or None if the file is absent or not ours."""
    data = _parsed(path, None if with_records else _without_marks)
    if not isinstance(data, dict) or any(data.get(name) != value for name, value in _HEAD.items()):
        return None
    try:
        students = data["students"]
        earlier: EarlierResults = reader_of(EarlierResults)(
            data | {"students": [student["student"] for student in students], "records": []}
        )
        if with_records:
            questions = {*earlier.points, *data["dropped"]}
            students.reverse()
            while students:  # let go of one at a time, so that a large class is never held twice
                earlier.records.append(_consistent(reader_of(Record)(students.pop()), questions))
    except MISSHAPEN:
        raise DamagedResultsError(path) from None
    return earlier


def _without_marks(data: dict[str, Any]) -> dict[str, Any]:
    """A record is let go as soon as it is read, but for whose it is."""
    return {"student": data["student"]} if data.keys() >= {"student", "answers", "identity", "sources"} else data


def _parsed(path: Path, each_mapping: Callable[[dict[str, Any]], Any] | None) -> object:
    try:
        text = read_text(path, _MAX_BYTES)
    except TutorError:
        return None
    try:
        return json.loads(text, object_hook=each_mapping)
    except (ValueError, RecursionError):
        if text.startswith(_OPENING):
            raise DamagedResultsError(path) from None
    return None


def _consistent(record: Record, questions: set[str]) -> Record:
    """What the letters and the report rely on, beyond the fields' types."""
    lacks_total = record.total is None and record.status in ("graded", "late", "needs review")
    lacks_read_as = any(answer.read_as is None and answer.counts for answer in record.answers.values())
    if lacks_total or lacks_read_as or record.typed.keys() != record.answers.keys():
        raise ValueError(record.student)
    if _STORED_TOTAL not in questions:
        record.overrides = _renamed(record.overrides, _STORED_TOTAL, TOTAL)
    return record
