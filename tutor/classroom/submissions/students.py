"""Sorting submissions by student, and putting each student's attempts in order of time."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from tutor.classroom.roster import Identity, Roster, own_key
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.times import Deadline, read_time
from tutor.errors import TutorError, quote


@dataclass
class HandIn:
    submission: Submission
    days_late: int


@dataclass
class Student:
    key: str
    who: Identity
    known: bool = True
    submissions: list[Submission] = field(default_factory=list)
    attempts: list[HandIn] = field(default_factory=list)  # the usable submissions, earliest first
    notes: list[str] = field(default_factory=list)


def _find(each: Submission, roster: Roster) -> str | None:
    """A file's name is harder to get wrong than a line copied inside it."""
    found = roster.find(each.who)
    named = roster.find({"student": each.who["file"]}) if "file" in each.who else None
    claimed = roster.find({"student": each.who["claimed"]}) if "claimed" in each.who else found
    if (key := named or found) and claimed and claimed != key:
        each.notes.append(f"The file says inside that it is {claimed}'s, but it came in as {key}'s and was marked so.")
    return key


def by_student(submissions: list[Submission], roster: Roster | None) -> list[Student]:
    students = {key.casefold(): Student(key, dict(who)) for key, who in roster.people.items()} if roster else {}
    strangers: dict[str, Student] = {}
    for each in submissions:
        who = {role: text for role, text in each.who.items() if role not in ("file", "claimed")}
        if key := roster and _find(each, roster):
            student = students[key.casefold()]
        else:
            # Rows with no identity are never merged.
            key = (who.get("participant") and f"participant {who['participant']}") or own_key(who) or each.source
            student = strangers.setdefault(
                key.casefold(), Student(key[:200], {}, known=roster is None and key != each.source)
            )
        student.who = who | student.who
        student.submissions.append(each)
    # A platform's own number groups safely, but a name reads better wherever it is unique.
    names = Counter(each.who.get("name", "").casefold() for each in strangers.values())
    for student in strangers.values():
        name = student.who.get("name", "")
        if (
            name
            and names[name.casefold()] == 1
            and not student.who.keys() & {"student", "email"}
            and name.casefold() not in strangers
        ):
            student.key = name[:200]
    for student in sorted(strangers.values(), key=lambda each: each.key):
        while student.key.casefold() in students:
            student.key += " (another)"
        students[student.key.casefold()] = student
    return list(students.values())


def _ordered(student: Student, deadline: Deadline, order: str) -> tuple[list[HandIn], list[str]]:
    usable = [each for each in student.submissions if not (each.unusable or each.unfinished)]
    contested = any(count > 1 for count in Counter(name for each in usable for name in each.answers).values())
    times = [read_time(each.time, order) if each.time and (contested or deadline.due) else None for each in usable]
    notes = []
    if all(times):
        ranks = [(deadline.instant(time), each.attempt) for time, each in zip(times, usable, strict=True) if time]
    else:
        ranks = [(0.0, each.attempt) for each in usable]
        if contested and not all(each.attempt for each in usable):
            notes.append(
                "There are several attempts and no readable time for each, so they were taken in the order read."
            )
        if unread := deadline.due and next(
            (each.time for each, time in zip(usable, times, strict=True) if each.time and not time), None
        ):
            notes.append(f"The time {quote(unread)} cannot be read, so no late penalty was applied to it.")
    rows = sorted(zip(ranks, usable, times, strict=True), key=lambda row: row[0])
    return [HandIn(each, deadline.days_late(time, flagged=each.late)) for _, each, time in rows], notes


def put_in_order(students: list[Student], deadline: Deadline, order: str | None) -> None:
    """Where 3/2/2026 could be February or March, and it matters, this stops and asks."""
    short = list(
        dict.fromkeys(
            each.time for s in students for each in s.submissions if "/" in each.time[:3] or "-" in each.time[:3]
        )
    )
    orders = [order] if order else [each for each in ("mdy", "dmy") if all(read_time(time, each) for time in short)]
    for student in students:
        student.attempts, notes = _ordered(student, deadline, orders[0] if orders else "mdy")
        student.notes += notes
        if short and len(orders) > 1:
            mine, other = (
                [(a.submission.source, deadline.kept(a.days_late), bool(a.days_late)) for a in attempts]
                for attempts in (student.attempts, _ordered(student, deadline, orders[1])[0])
            )
            if mine != other:
                each = student.attempts[-1].submission
                raise TutorError(
                    f"{each.source}: the date {quote(each.time)} could be month first or day first, and that changes "
                    "a grade. Add --dates mdy or --dates dmy."
                )
