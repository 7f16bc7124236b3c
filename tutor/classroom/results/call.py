"""What `errbar grade` was asked to do, and how the output folder remembers it."""

from __future__ import annotations

import json
import os
import shlex
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from tutor.classroom.stored import MISSHAPEN, reader_of
from tutor.classroom.submissions.tables.answer_table import Stated
from tutor.classroom.submissions.times import Deadline
from tutor.errors import TutorError, choose
from tutor.files import read_bytes

REMEMBERED = ".errbar-grade.json"
_FORMAT = 1
_MAX_BYTES = 100_000_000
_NOT_FLAGS = ("set", "submissions", "student")
# These describe the files that they were given with, and could misread others.
_OF_THE_INPUTS = ("submissions", "column", "student_column", "time_column", "dates", "encoding")


@dataclass(frozen=True)
class GradeCall:
    """A field for each argument, as typed, and empty if it was not. A new field is remembered with no more code."""

    set: Path | None = None
    submissions: tuple[Path, ...] = ()
    roster: Path | None = None
    attempt: str | None = None
    due: str | None = None
    late_penalty: str | None = None
    timezone: str | None = None
    dates: str | None = None
    column: tuple[str, ...] = ()
    student_column: str | None = None
    time_column: str | None = None
    encoding: str | None = None
    drop: tuple[str, ...] = ()
    student: tuple[str, ...] = ()  # regrade only these
    overrides: Path | None = None
    gradebook: tuple[str, ...] = ()
    fill: Path | None = None
    fill_column: str | None = None
    solutions: bool = False

    @property
    def typed(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value}

    @property
    def stated(self) -> Stated:
        return Stated(list(self.column), self.student_column, self.time_column)

    @property
    def deadline(self) -> Deadline:
        return Deadline.stated(self.due, self.late_penalty, self.timezone)

    @property
    def rules(self) -> str:
        """The flags that change grades, to compare one run with the next."""
        flags = [] if self.attempt in (None, "latest") else [f"--attempt {self.attempt}"]
        return " ".join([*flags, *_deadline_flags(self.deadline), *(f"--drop {name}" for name in sorted(self.drop))])

    def without(self, names: Iterable[str]) -> GradeCall:
        return replace(self, **{name: getattr(GradeCall, name) for name in names})


def _deadline_flags(deadline: Deadline) -> Iterator[str]:
    if deadline.due:
        yield f"--due '{deadline.due}'"
    if deadline.penalty:
        yield f"--late-penalty {deadline.penalty * 100:g}%{'/day' if deadline.daily else ''}"
    if isinstance(deadline.zone, ZoneInfo):
        yield f"--timezone {deadline.zone}"


@dataclass
class GradingPlan:
    call: GradeCall
    later: list[GradeCall] = field(default_factory=list)  # inputs that replace some students' submissions
    to_remember: list[GradeCall] = field(default_factory=list)  # the whole class's call, then those
    notes: list[str] = field(default_factory=list)


def plan_grading(given: GradeCall, out: Path, forget: Iterable[str] = (), *, force: bool = False) -> GradingPlan:
    """What is not given is taken from the last run in the folder."""
    whole, *later = _recalled(out, force=force) or [GradeCall()]
    whole = whole.without(_flags_named(forget))
    has_new_inputs = bool(given.submissions) and _located(given.submissions) != _located(whole.submissions)
    inherited = (whole.without(_OF_THE_INPUTS) if has_new_inputs else whole).without(given.typed)
    _check_still_there(inherited, out)
    plan = GradingPlan(replace(inherited, **given.typed), notes=list(_as_before(inherited)))
    if not given.submissions:
        plan.later, plan.to_remember = later, [plan.call.without(["student"]), *later]
    elif given.student:
        plan.to_remember = _with_students(whole, later, plan.call, has_new_inputs=has_new_inputs)
    else:
        plan.to_remember = [plan.call]
        plan.notes += map(_no_longer_used, later)
    return plan


def _with_students(
    whole: GradeCall, later: list[GradeCall], call: GradeCall, *, has_new_inputs: bool
) -> list[GradeCall]:
    """Grading the whole class again must not undo the regrading of these students."""
    if not whole.submissions:
        return []
    whole = replace(whole, **call.without([*_OF_THE_INPUTS, "student"]).typed)
    if not (has_new_inputs or later):
        return [whole]
    own = GradeCall(**{name: getattr(call, name) for name in (*_OF_THE_INPUTS, "student")})
    return [whole, *(other for other in later if other.student != own.student), own]


def _no_longer_used(call: GradeCall) -> str:
    students, inputs = ", ".join(call.student), ", ".join(map(str, call.submissions))
    return f"Warning: {students} had been regraded from {inputs}. This run uses only the inputs that it names."


def _flags_named(names: Iterable[str]) -> list[str]:
    flags = {name.replace("_", "-"): [name] for name in vars(GradeCall()) if name not in _NOT_FLAGS}
    flags["all"] = [name for (name,) in flags.values()]
    return [field for name in names for field in flags[choose(name.lstrip("-"), flags, "flag to forget")]]


def _each(value: Any) -> tuple[Any, ...]:
    return value if isinstance(value, tuple) else (value,)


def _words(name: str, value: Any) -> list[str]:
    flag = [] if name in _NOT_FLAGS else [f"--{name.replace('_', '-')}"]
    return flag if value is True else [word for item in _each(value) for word in (*flag, str(item))]


def _as_before(inherited: GradeCall) -> Iterator[str]:
    if words := [word for name, value in inherited.typed.items() for word in _words(name, value)]:
        has_flags = inherited.typed.keys() - set(_NOT_FLAGS)
        yield f"As last time: {shlex.join(words)}" + ("  (--forget FLAG drops one)" if has_flags else "")


def _check_still_there(inherited: GradeCall, out: Path) -> None:
    for name, value in inherited.typed.items():
        for path in _each(value):
            if isinstance(path, Path) and not (path.is_file() or path.is_dir()):
                flag = name.replace("_", "-")
                fix = "SET SUBMISSIONS..." if name in _NOT_FLAGS else f"--{flag} FILE (or --forget {flag})"
                raise TutorError(
                    f"{out} was graded with {path}, which is no longer there. Put it back, or say where it is: "
                    f"errbar grade {fix} --out {out}"
                )


def _located(paths: Iterable[Path]) -> list[Path]:
    return [path.resolve() for path in paths]


def _with_paths(call: GradeCall, change: Callable[[Path], Any]) -> dict[str, Any]:
    def changed(value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(map(changed, value))
        return change(value) if isinstance(value, Path) else value

    return {name: changed(value) for name, value in call.typed.items()}


def _seen_from(folder: Path, path: Path) -> Path:
    """Relative, so that a course's folder can be moved whole. A link keeps its own name."""
    path = path.parent.resolve() / path.name
    try:
        return Path(os.path.relpath(path, folder.resolve()))
    except ValueError:  # on another drive
        return path


def calls_json(calls: list[GradeCall], out: Path) -> str:
    listed = [_with_paths(call, lambda path: _seen_from(out, path).as_posix()) for call in calls]
    return json.dumps({"format": _FORMAT, "calls": listed}, indent=1) + "\n"


def _recalled(out: Path, *, force: bool) -> list[GradeCall]:
    path = out / REMEMBERED
    if not os.path.exists(path):
        return []
    try:
        data = json.loads(read_bytes(path, _MAX_BYTES))
        if data["format"] > _FORMAT:
            raise TutorError(f"{out} was graded by a newer errbar. Upgrade errbar.")
        calls = reader_of(list[GradeCall])(data["calls"])
        return [GradeCall(**_with_paths(call, lambda path: _seen_from(Path(), out / path))) for call in calls]
    except (*MISSHAPEN, RecursionError):
        if force:
            return []
        raise TutorError(f"{path} has been changed or damaged. Grade again with every flag, and --force.") from None
