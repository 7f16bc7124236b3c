"""Saved progress, in SQLite. Each attempt is one transaction, so a kill or a second tutor loses nothing."""

from __future__ import annotations

import contextlib
import json
import sqlite3
import threading
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from tutor.errors import printable
from tutor.files import data_folder

FORMAT = 1
_SCHEMA = (
    """CREATE TABLE IF NOT EXISTS attempts (course TEXT, exercise TEXT, question TEXT, time REAL, answer TEXT,
       status TEXT, score REAL, credit REAL, skills TEXT, slips TEXT, numbers TEXT)""",
    # A summary of the attempts, so that starting need not read them all.
    """CREATE TABLE IF NOT EXISTS standing (course TEXT, exercise TEXT, status TEXT, PRIMARY KEY (course, exercise))""",
    """CREATE TABLE IF NOT EXISTS settings (course TEXT, name TEXT, value TEXT, PRIMARY KEY (course, name))""",
)
_RANKS = ("tried", "helped", "solved")
DONE = ("helped", "solved")
_WAIT = 5.0  # seconds for another tutor to finish writing
# SQLite's own words. All are OperationalError, as is some damage, and error codes need Python 3.11.
_HELD, _UNWRITABLE = "locked", ("readonly", "unable to open", "disk I/O", "full")

T = TypeVar("T")
_Write = Callable[[sqlite3.Connection], object]


@dataclass(frozen=True)
class Attempt:
    exercise: str
    question: str
    time: float
    answer: str
    status: str  # as `check` gives it, or revealed
    score: float
    credit: float  # towards mastery: the score, less for help
    skills: list[str] = field(default_factory=list)
    slips: list[str] = field(default_factory=list)
    numbers: dict[str, str] = field(default_factory=dict)  # empty for the numbers as written


class _NewerFormatError(Exception):
    pass


class Progress:
    """One student's record in one set. Whatever goes wrong with the file, studying can go on; see `notice`."""

    def __init__(self, course: str = "", path: Path | None = None, clock: Callable[[], float] = time.time) -> None:
        self.course, self.path, self.clock = course, path or data_folder() / "progress.sqlite", clock
        self.notice = ""
        self._memory: sqlite3.Connection | None = None
        self._unsaved: list[_Write] = []
        self._lock = threading.RLock()

    def _run(self, action: Callable[[sqlite3.Connection], T]) -> T | None:
        """None if another tutor holds the file for too long."""
        with self._lock:
            for _ in range(2):  # the second try is on a new file, after setting a damaged one aside
                if self._memory:
                    break
                try:
                    return self._run_on_file(action)
                except (_NewerFormatError, sqlite3.Error, OSError, ValueError) as error:
                    if isinstance(error, sqlite3.OperationalError) and _HELD in str(error):
                        return None
                    self._recover_from(error)
            memory = self._memory or self._go_without(f"Cannot use {self.path}, so this sitting will not be saved.")
            with memory:
                return action(memory)

    def _run_on_file(self, action: Callable[[sqlite3.Connection], T]) -> T:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with contextlib.closing(sqlite3.connect(self.path, timeout=_WAIT)) as db:
            _prepare(db)
            with db:
                return action(db)

    def _recover_from(self, error: Exception) -> None:
        if isinstance(error, _NewerFormatError):
            self._go_without("Your progress was saved by a newer errbar, and is left as it is. Upgrade to use it.")
        elif isinstance(error, OSError) or any(words in str(error) for words in _UNWRITABLE) or not self._set_aside():
            self._go_without(f"Cannot write to {self.path.parent}, so this sitting will not be saved.", copy=True)

    def _set_aside(self) -> bool:
        aside = self.path.with_name(
            f"progress-damaged-{time.strftime('%Y%m%d-%H%M%S')}-{time.time_ns() % 10**6}.sqlite"
        )
        try:
            self.path.rename(aside)
            with contextlib.suppress(FileNotFoundError):
                Path(f"{self.path}-journal").rename(f"{aside}-journal")
        except OSError:
            return False
        self.notice = f"The progress file was damaged. It is kept as {aside}, and a new one is started."
        return True

    def _go_without(self, notice: str, *, copy: bool = False) -> sqlite3.Connection:
        self.notice, self._memory = notice, sqlite3.connect(":memory:", check_same_thread=False)
        if copy:
            with (
                contextlib.suppress(sqlite3.Error, _NewerFormatError),
                contextlib.closing(sqlite3.connect(f"{self.path.absolute().as_uri()}?mode=ro", uri=True)) as db,
            ):
                _prepare(db)
                db.backup(self._memory)
        _prepare(self._memory)
        return self._memory

    def _write(self, write: _Write) -> None:
        with self._lock:
            self._unsaved.append(write)
            if self._run(lambda db: [pending(db) for pending in self._unsaved]) is None:
                self.notice = "Another program is holding the progress file. Your work will be saved once it lets go."
            else:
                self._unsaved.clear()

    def flush(self) -> None:
        if self._unsaved:
            self._write(lambda db: None)

    def record(self, attempt: Attempt, standing: str) -> None:
        """`standing` is the exercise's: tried, helped or solved. It never goes down."""
        row = [json.dumps(v) if isinstance(v, list | dict) else v for v in asdict(attempt).values()]

        def write(db: sqlite3.Connection) -> None:
            db.execute("INSERT INTO attempts VALUES (?,?,?,?,?,?,?,?,?,?,?)", [self.course, *row])
            where = (self.course, attempt.exercise)
            old = db.execute("SELECT status FROM standing WHERE course = ? AND exercise = ?", where).fetchone()
            best = max(standing, old[0] if old else standing, key=_RANKS.index)
            db.execute("INSERT OR REPLACE INTO standing VALUES (?,?,?)", (*where, best))

        self._write(write)

    def standings(self) -> dict[str, str]:
        query = "SELECT exercise, status FROM standing WHERE course = ?"
        return self._run(lambda db: dict(db.execute(query, [self.course]))) or {}

    def attempts(self) -> list[Attempt]:
        """Oldest first."""
        query = "SELECT * FROM attempts WHERE course = ? ORDER BY rowid"
        return self._run(lambda db: [_attempt(row) for row in db.execute(query, [self.course])]) or []

    def settings(self) -> dict[str, Any]:
        query = "SELECT name, value FROM settings WHERE course = ?"
        return self._run(lambda db: {name: json.loads(value) for name, value in db.execute(query, [self.course])}) or {}

    def remember(self, name: str, value: Any) -> None:
        row = (self.course, name, json.dumps(value))
        self._write(lambda db: db.execute("INSERT OR REPLACE INTO settings VALUES (?,?,?)", row))

    def exported(self) -> str:
        data = {
            "format": FORMAT,
            "set": self.course,
            "standing": self.standings(),
            "attempts": [asdict(a) for a in self.attempts()],
        }
        return json.dumps(data, ensure_ascii=False, indent=1) + "\n"

    def reset(self) -> None:
        def write(db: sqlite3.Connection) -> None:
            db.execute("DELETE FROM attempts WHERE course = ?", [self.course])
            db.execute("DELETE FROM standing WHERE course = ?", [self.course])
            db.execute("DELETE FROM settings WHERE course = ? AND name = 'sitting'", [self.course])

        self._write(write)


def course_of(path: Path | None) -> str:
    """What a set's progress is filed under."""
    return printable(str(path.resolve())) if path else ""


def last_exercise(settings: dict[str, Any]) -> str:
    return str(settings.get("sitting", {}).get("exercise", ""))


def _attempt(row: tuple[Any, ...]) -> Attempt:
    fields = [*row[1:8], *map(json.loads, row[8:])]
    return Attempt(*fields)


def _prepare(db: sqlite3.Connection) -> None:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version > FORMAT:
        raise _NewerFormatError
    if version < FORMAT:
        db.executescript(f"BEGIN IMMEDIATE; {'; '.join(_SCHEMA)}; PRAGMA user_version = {FORMAT}; COMMIT;")
