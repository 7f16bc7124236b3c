"""Sorting submissions by student, and putting each student's attempts in order of time."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime

from tutor.classroom.roster import Identity, Roster, own_key
from tutor.classroom.submissions.namesakes import is_known_only_by_name, people_among
from tutor.classroom.submissions.submission import MAX_NAME, Submission
from tutor.classroom.submissions.times import Deadline, read_time, unknown_zone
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


def by_student(submissions: list[Submission], roster: Roster | None) -> list[Student]:
    students = {key.casefold(): Student(key, dict(who)) for key, who in roster.people.items()} if roster else {}
    strangers: dict[str, Student] = {}
    for submission in submissions:
        who = _without_hints(submission.who)
        if key := roster and _on_roster(submission, roster):
            student = students[key.casefold()]
        else:
            student = _stranger(submission, strangers, expected=roster is None)
        student.who = who | student.who
        student.submissions.append(submission)
    for student in [*students.values(), *strangers.values()]:
        for other in _parted_from(student, expected=roster is None):
            strangers[other.submissions[0].source] = other
    _call_by_name(strangers)
    _admit(strangers, students)
    return list(students.values())


def _parted_from(student: Student, *, expected: bool) -> list[Student]:
    """Takes away rows that came under this student's name or id but are plainly someone else's."""
    rows = [submission for submission in student.submissions if submission.is_row]
    own, *others = people_among(rows, student.who) or [[]]
    if is_known_only_by_name(own):
        student.notes.append(
            "Several rows have this name and no id or address. They were taken as one student's attempts, but they "
            "could be namesakes."
        )
    return [_taken_from(student, theirs, own[0].who, expected=expected) for theirs in others]


def _taken_from(student: Student, rows: list[Submission], own: Identity, *, expected: bool) -> Student:
    note = f"Different people gave the name or id {quote(student.key)}, and were kept apart. Check who is who."
    taken, only_theirs = set(map(id, rows)), rows[0].who.items() - own.items()
    student.submissions = [submission for submission in student.submissions if id(submission) not in taken]
    student.who = {role: text for role, text in student.who.items() if (role, text) not in only_theirs}
    student.notes.append(note)
    return Student(_other_key(rows[0], student), dict(rows[0].who), expected, rows, notes=[note])


def _other_key(submission: Submission, student: Student) -> str:
    key = own_key({role: text for role, text in submission.who.items() if text != student.key})
    return (key or student.key)[:MAX_NAME]


def _without_hints(who: Identity) -> Identity:
    return {role: text for role, text in who.items() if role not in ("file", "claimed")}


def _on_roster(submission: Submission, roster: Roster) -> str | None:
    """A file's name is harder to get wrong than a line copied inside it."""
    who = submission.who
    if submission.is_row and len(rivals := roster.rivals(who)) > 1:
        submission.notes.append(f"This row has the ids of {rivals[0]} and {rivals[1]}. It was marked as the first's.")
        return rivals[0]
    identified = roster.find(who)
    named = roster.find({"student": who["file"]}) if "file" in who else None
    claimed = roster.find({"student": who["claimed"]}) if "claimed" in who else identified
    if (key := named or identified) and claimed and claimed != key:
        submission.notes.append(
            f"The file says inside that it is {claimed}'s, but it came in as {key}'s and was marked so."
        )
    return key


def _stranger(submission: Submission, strangers: dict[str, Student], *, expected: bool) -> Student:
    """Rows with no identity go by their source, and so are never merged."""
    if participant := submission.who.get("participant"):
        key = f"participant {participant}"
    else:
        key = own_key(submission.who) or submission.source
    known = expected and key != submission.source
    return strangers.setdefault(key.casefold(), Student(key[:MAX_NAME], {}, known))


def _call_by_name(strangers: dict[str, Student]) -> None:
    """A platform's own number groups safely, but a name reads better wherever it is unique."""
    names = Counter(student.who.get("name", "").casefold() for student in strangers.values())
    for student in strangers.values():
        name = student.who.get("name", "")
        unique = names[name.casefold()] == 1 and name.casefold() not in strangers
        if name and unique and not student.who.keys() & {"student", "email"}:
            student.key = name[:MAX_NAME]


def _admit(strangers: dict[str, Student], students: dict[str, Student]) -> None:
    for student in sorted(strangers.values(), key=lambda stranger: stranger.key):
        while student.key.casefold() in students:
            student.key += " (another)"
        students[student.key.casefold()] = student


def put_in_order(students: list[Student], deadline: Deadline, order: str | None) -> str | None:
    """Where 3/2/2026 could be February or March, and it matters, this stops and asks. Returns the order, if sure."""
    first, *others = [order] if order else _date_orders(students)
    for student in students:
        student.attempts, notes = _ordered(student, deadline, first)
        student.notes += notes + _blank_last_notes(student.attempts)
        for other in others:
            if _effect(student.attempts, deadline) != _effect(_ordered(student, deadline, other)[0], deadline):
                last = student.attempts[-1].submission
                raise TutorError(
                    f"{last.source}: the date {quote(last.time)} could be month first or day first, and that changes "
                    "a grade. Add --dates mdy or --dates dmy."
                )
    return None if others else first


def _blank_last_notes(attempts: list[HandIn]) -> list[str]:
    """Someone may open a quiz again, or send a form twice, without meaning to withdraw their answers."""
    answered = [any(attempt.submission.answers.values()) for attempt in attempts]
    if any(answered) and not answered[-1] and _is_contested([attempt.submission for attempt in attempts]):
        return [f"The last attempt, {attempts[-1].submission.source}, is blank, though an earlier one has answers."]
    return []


def _date_orders(students: list[Student]) -> list[str]:
    """The orders that fit every date like 3/2/2026; month first if there is nothing to go by."""
    times = {submission.time for student in students for submission in student.submissions}
    short = list(filter(_is_short_date, times))
    fitting = [order for order in ("mdy", "dmy") if all(read_time(time, order) for time in short)]
    return fitting if short and fitting else ["mdy"]


def _is_short_date(time: str) -> bool:
    return "/" in time[:3] or "-" in time[:3]


def _effect(hand_ins: list[HandIn], deadline: Deadline) -> list[tuple[str, float, bool]]:
    """All about an ordering that can change a grade."""
    return [(one.submission.source, deadline.kept(one.days_late), bool(one.days_late)) for one in hand_ins]


def _ordered(student: Student, deadline: Deadline, order: str) -> tuple[list[HandIn], list[str]]:
    """The usable submissions, earliest first, and notes on any doubt about that."""
    usable = [submission for submission in student.submissions if submission.is_usable]
    contested = _is_contested(usable)
    matters = contested or deadline.due
    timed = [
        (submission, read_time(submission.time, order) if matters and submission.time else None)
        for submission in usable
    ]
    notes = []
    if all(time for _, time in timed):
        timed.sort(key=lambda pair: (deadline.instant(pair[1]) if pair[1] else 0, pair[0].attempt))
    else:
        notes = _untimed_notes(timed, deadline, contested=contested)
        timed.sort(key=lambda pair: pair[0].attempt)
    notes += _zone_notes(timed, deadline)
    return [HandIn(one, deadline.days_late(time, flagged=one.late)) for one, time in timed], notes


def _zone_notes(timed: list[tuple[Submission, datetime | None]], deadline: Deadline) -> list[str]:
    return [
        f"The zone of {quote(submission.time)} is not one that we can be sure of, and it may change the lateness. "
        "Give it with --timezone."
        for submission, time in timed
        if time and unknown_zone(submission.time) and deadline.depends_on_zone(time)
    ]


def _is_contested(submissions: list[Submission]) -> bool:
    """Whether any question is answered more than once."""
    names = [name for submission in submissions for name in submission.answers]
    return len(set(names)) < len(names)


def _untimed_notes(
    timed: list[tuple[Submission, datetime | None]], deadline: Deadline, *, contested: bool
) -> list[str]:
    notes = []
    if contested and not all(submission.attempt for submission, _ in timed):
        notes.append("There are several attempts and no readable time for each, so they were taken in the order read.")
    unread = [submission.time for submission, time in timed if submission.time and not time]
    if unread and deadline.due:
        notes.append(f"The time {quote(unread[0])} cannot be read, so no late penalty was applied to it.")
    return notes
