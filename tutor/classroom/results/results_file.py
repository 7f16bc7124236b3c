"""Writing results.json, and reading it back."""

from __future__ import annotations

import gc
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

from tutor.classroom.assignment import json_by_lines
from tutor.classroom.results.records import ClassResults, Record
from tutor.errors import TutorError
from tutor.files import read_text

RESULTS = "results.json"
_HEAD = {"format": 1, "kind": "errbar results"}
_OPENING = json.dumps(_HEAD, indent=1).removesuffix("\n}")  # by which a file that is cut short is known as ours
_MAX_BYTES = 4_000_000_000
LARGEST = 1e300  # past this, sums of numbers overflow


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


def results_json(results: ClassResults) -> str:
    accounted = results.accounted()
    head = _HEAD | {
        name: getattr(results, name) for name in ("title", "files", "flags", "points", "dropped", "warnings")
    }
    head["summary"] = {
        "read": accounted.total(),
        **dict(sorted(accounted.items())),
        "recognised": results.recognised,
        "ignored_rows": results.ignored,
    }
    return json_by_lines(head, "students", results.records)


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
    data = _parsed(path)
    if not isinstance(data, dict) or any(data.get(name) != value for name, value in _HEAD.items()):
        return None
    try:
        students = data["students"]
        earlier: EarlierResults = _reader(EarlierResults)(
            data | {"students": [student["student"] for student in students], "records": []}
        )
        if with_records:
            students.reverse()
            while students:  # let go of one at a time, so that a large class is never held twice
                earlier.records.append(_consistent(_reader(Record)(students.pop())))
    except (LookupError, TypeError, ValueError, AttributeError):
        raise DamagedResultsError(path) from None
    return earlier


def _parsed(path: Path) -> object:
    try:
        text = read_text(path, _MAX_BYTES)
    except TutorError:
        return None
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        if text.startswith(_OPENING):
            raise DamagedResultsError(path) from None
    return None


def _consistent(record: Record) -> Record:
    """What the letters and the report rely on, beyond the fields' types."""
    lacks_total = record.total is None and record.status in ("graded", "late", "needs review")
    lacks_read_as = any(answer.read_as is None and answer.counts for answer in record.answers.values())
    if lacks_total or lacks_read_as or record.typed.keys() != record.answers.keys():
        raise ValueError(record.student)
    return record


_Reader = Callable[[Any], Any]


@cache
def _reader(hint: Any) -> _Reader:
    """Turns parsed JSON into this type, and raises if it is not one. So a new field needs no code here."""
    origin, arguments = get_origin(hint), get_args(hint)
    if is_dataclass(hint):
        return _dataclass_reader(hint)
    if origin in (dict, list, tuple):
        return _container_reader(origin, arguments)
    if origin is Literal:
        return {choice: choice for choice in arguments}.__getitem__
    if type(None) in arguments:
        read = _reader(arguments[0])
        return lambda data: None if data is None else read(data)
    return _number if hint is float else lambda data: _exactly(hint, data)


def _dataclass_reader(hint: Any) -> _Reader:
    readers = [(name, _reader(field)) for name, field in get_type_hints(hint).items()]
    return lambda data: hint(*[read(data[name]) for name, read in readers])


def _container_reader(container: Any, arguments: tuple[Any, ...]) -> _Reader:
    readers = [_reader(argument) for argument in arguments if argument is not ...]
    if container is dict:
        return lambda data: {name: readers[1](value) for name, value in data.items()}
    if len(readers) == 1:
        return lambda data: container(map(readers[0], _exactly(list, data)))
    return lambda data: tuple([read(item) for read, item in zip(readers, data, strict=True)])


def _exactly(expected: type, data: Any) -> Any:
    if type(data) is not expected:
        raise TypeError(expected)
    return data


def _number(data: Any) -> Any:
    if type(data) not in (float, int) or not abs(data) < LARGEST:
        raise ValueError(data)
    return data
