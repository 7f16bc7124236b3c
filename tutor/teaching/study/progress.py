"""Saved progress, in SQLite. Each attempt is one transaction, so a kill or a second tutor loses nothing."""

from __future__ import annotations

import contextlib
import json
import os
import sqlite3
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from tutor.errors import printable
from tutor.files import data_folder
from tutor.problems.loading.sources import SectionOutline

FORMAT = 2
_EXPORTED_FORMAT = 1
_SCHEMA = (
    """CREATE TABLE IF NOT EXISTS attempts (course TEXT, exercise TEXT, question TEXT, time REAL, answer TEXT,
       status TEXT, score REAL, credit REAL, skills TEXT, slips TEXT, numbers TEXT)""",
    # A summary of the attempts, so that starting need not read them all.
    """CREATE TABLE IF NOT EXISTS standing (course TEXT, exercise TEXT, status TEXT, PRIMARY KEY (course, exercise))""",
    """CREATE TABLE IF NOT EXISTS settings (course TEXT, name TEXT, value TEXT, PRIMARY KEY (course, name))""",
)
_FROM_VERSION_1 = "ALTER TABLE attempts ADD COLUMN clues TEXT"
_RANKS = ("tried", "helped", "solved")
DONE = ("helped", "solved")
_WAIT = 5.0  # seconds for another tutor to finish writing
# SQLite's own words. All are OperationalError, as is some damage, and error codes need Python 3.11.
_HELD, _UNWRITABLE = "locked", ("readonly", "unable to open", "disk I/O", "full")

T = TypeVar("T")
_Write = Callable[[sqlite3.Connection], object]


@dataclass(frozen=True)
class Clues:
    """What an attempt shows of the student."""

    sitting: str = ""
    purpose: str = ""  # why the tutor set it, if the student did not choose it
    is_sound: bool = False  # right in what the question practises
    is_proof: bool = False  # sound, first time, unaided, and not an answer that they have met before
    gist: str = ""  # of the right answer
    chance: float = 0.05  # of guessing it
    exposes: list[str] = field(default_factory=list)  # the habits that would have cost a mark here
    habits: list[str] = field(default_factory=list)  # those that a wrong answer fits, likeliest first
    faint: list[str] = field(default_factory=list)  # those of them that one answer is too little to tell the student of


@dataclass(frozen=True)
class Attempt:
    exercise: str
    question: str
    time: float
    answer: str
    status: str  # as `check` gives it, or revealed, or step for a wrong answer to one
    score: float
    credit: float  # towards mastery: the score, less for help
    skills: list[str] = field(default_factory=list)
    slips: list[str] = field(default_factory=list)
    numbers: dict[str, str] = field(default_factory=dict)  # empty for the numbers as written
    clues: Clues = field(default_factory=Clues)

    @property
    def habits(self) -> list[str]:
        return self.clues.habits

    @property
    def is_a_miss(self) -> bool:
        return self.status in ("partial", "incorrect") and not self.clues.is_sound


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
        self._read: list[Attempt] = []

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
                contextlib.suppress(sqlite3.Error),
                contextlib.closing(sqlite3.connect(f"{self.path.absolute().as_uri()}?mode=ro", uri=True)) as db,
            ):
                (version,) = db.execute("PRAGMA user_version").fetchone()
                if version <= FORMAT:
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
        """`standing` is the exercise's: tried, helped or solved. It never goes down. If empty, none is kept."""
        row = [json.dumps(v) if isinstance(v, list | dict) else v for v in asdict(attempt).values()]

        def write(db: sqlite3.Connection) -> None:
            db.execute("INSERT INTO attempts VALUES (?,?,?,?,?,?,?,?,?,?,?,?)", [self.course, *row])
            if not standing:
                return
            where = (self.course, attempt.exercise)
            old = db.execute("SELECT status FROM standing WHERE course = ? AND exercise = ?", where).fetchone()
            best = max(standing, old[0] if old else standing, key=_RANKS.index)
            db.execute("INSERT OR REPLACE INTO standing VALUES (?,?,?)", (*where, best))

        self._write(write)

    def standings(self) -> dict[str, str]:
        query = "SELECT exercise, status FROM standing WHERE course = ?"
        return self._run(lambda db: dict(db.execute(query, [self.course]))) or {}

    def attempts(self) -> list[Attempt]:
        """Oldest first. Only those that are new since the last call are read, unless another tutor erased some."""
        query = "SELECT * FROM attempts WHERE course = ? ORDER BY rowid LIMIT -1 OFFSET ?"

        def read(db: sqlite3.Connection) -> None:
            rows = list(map(_attempt, db.execute(query, [self.course, max(len(self._read) - 1, 0)])))
            if self._read and rows[:1] != self._read[-1:]:
                self._read, rows = [], list(map(_attempt, db.execute(query, [self.course, 0])))
            self._read = [*self._read[:-1], *rows]

        self._run(read)
        return self._read

    def settings(self) -> dict[str, Any]:
        query = "SELECT name, value FROM settings WHERE course = ?"
        return self._run(lambda db: {name: json.loads(value) for name, value in db.execute(query, [self.course])}) or {}

    def remember(self, name: str, value: Any) -> None:
        self.remember_as([name], value)

    def remember_as(self, names: Sequence[str], value: Any) -> None:
        rows = [(self.course, name, json.dumps(value)) for name in names]
        self._write(lambda db: db.executemany("INSERT OR REPLACE INTO settings VALUES (?,?,?)", rows))

    def exported(self) -> str:
        data = {
            "format": _EXPORTED_FORMAT,
            "set": self.course,
            "standing": self.standings(),
            "attempts": [asdict(a) for a in self.attempts()],
        }
        return json.dumps(data, ensure_ascii=False, indent=1) + "\n"

    def reset(self) -> bool:
        """Whether it is gone from the file, and not only from this sitting."""

        def write(db: sqlite3.Connection) -> None:
            db.execute("DELETE FROM attempts WHERE course = ?", [self.course])
            db.execute("DELETE FROM standing WHERE course = ?", [self.course])
            db.execute(
                "DELETE FROM settings WHERE course = ? AND (name LIKE 'sitting%' OR name = 'placed')", [self.course]
            )

        self._write(write)
        return not (self._memory or self._unsaved)

    def follow(self, outline: Sequence[tuple[str, Sequence[tuple[str, str]]]]) -> None:
        """Take over the progress of this set from where it used to be. `outline` is each file's title and exercises."""
        if not (self.course and outline):
            return
        import hashlib

        likeness = hashlib.sha256(json.dumps(outline).encode()).hexdigest()
        names = {name for _, exercises in outline for name, _ in exercises}
        if not self.standings() and (old := self._run(lambda db: self._former_place(db, likeness, names))):
            for table in ("attempts", "standing", "settings"):
                self._write(partial(_refile, table, old, self.course))
        if self.settings().get("likeness") != likeness:
            self.remember("likeness", likeness)

    def _former_place(self, db: sqlite3.Connection, likeness: str, names: set[str]) -> str | None:
        """A set that is no longer there, and that was the same as this one, or had its name and no other exercises."""
        done: dict[str, set[str]] = {}
        for course, exercise in db.execute(
            "SELECT course, exercise FROM standing WHERE course != '' ORDER BY rowid DESC"
        ):
            done.setdefault(course, set()).add(exercise)
        query = "SELECT course FROM settings WHERE name = 'likeness' AND value = ?"
        same = {course for (course,) in db.execute(query, [json.dumps(likeness)])}
        for course, exercises in done.items():
            is_namesake = Path(course).name == Path(self.course).name and exercises <= names
            if (course in same or is_namesake) and not os.path.exists(course):
                return course
        return None


def _refile(table: str, old: str, new: str, db: sqlite3.Connection) -> None:
    db.execute(f"UPDATE OR REPLACE {table} SET course = ? WHERE course = ?", [new, old])


def progress_in(path: Path | None, sections: Sequence[SectionOutline]) -> Progress:
    """The student's progress in a set, wherever it has been moved to."""
    progress = Progress(course_of(path))
    progress.follow([(section.title, section.exercises) for section in sections])
    return progress


def course_of(path: Path | None) -> str:
    """What a set's progress is filed under."""
    return printable(str(path.resolve())) if path else ""


def last_exercise(settings: dict[str, Any]) -> str:
    return str(settings.get("sitting", {}).get("exercise", ""))


def _attempt(row: tuple[Any, ...]) -> Attempt:
    attempt = Attempt(*[*row[1:8], *map(json.loads, row[8:11])])
    return replace(attempt, clues=Clues(**json.loads(row[11])) if row[11] else _first_editions_clues(attempt))


def _first_editions_clues(attempt: Attempt) -> Clues:
    """Version 1 kept less. Full credit meant a first answer with no help."""
    is_right = attempt.status == "correct"
    is_a_number = any(map(str.isdigit, attempt.answer))
    return Clues(
        is_sound=is_right,
        is_proof=is_right and attempt.credit == 1 and bool(attempt.skills) and is_a_number,
        gist=attempt.answer,
        habits=attempt.slips,
    )


def _prepare(db: sqlite3.Connection) -> None:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version > FORMAT:
        raise _NewerFormatError
    if version < FORMAT:
        db.executescript(f"BEGIN IMMEDIATE; {'; '.join(_SCHEMA)};")
        # Looked at again under the lock, since another tutor may have just done this.
        if "clues" not in (column[1] for column in db.execute("PRAGMA table_info(attempts)").fetchall()):
            db.execute(_FROM_VERSION_1)
        db.execute(f"PRAGMA user_version = {FORMAT}")
        db.commit()
