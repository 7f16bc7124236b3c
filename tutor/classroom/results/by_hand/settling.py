"""What a student's overrides do to their submissions, and to what is left for a person."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.classroom.results.by_hand.overrides import Overrides
from tutor.classroom.results.records import NO_OVERRIDE, TOTAL, Override, Record, ReviewFlag
from tutor.classroom.submissions.students import HandIn, Student, put_in_order
from tutor.classroom.submissions.times import Deadline
from tutor.errors import quote

NOTHING = "(nothing)"  # in the column `was`, where an empty cell means that nothing was noted
# These leave an answer with no mark, so only a score or a corrected answer settles them.
UNSCORED = ("unreadable", "unmarked", "to mark")


def with_owners(
    students: Mapping[str, Student], overrides: Overrides, deadline: Deadline, dates: str | None
) -> dict[str, Student]:
    """With each submission given to whoever it belongs to. `students` are left as they are."""
    now = dict(students)
    for key, stated in overrides.items():
        owner = stated.get(TOTAL, NO_OVERRIDE).belongs_to
        if key != owner and key in now and owner in now:
            now[owner] = _joined(now[owner], now[key], deadline, dates)
            if now[key].known:
                now[key] = Student(key, now[key].who)
            else:
                del now[key]
    return now


def _joined(owner: Student, other: Student, deadline: Deadline, dates: str | None) -> Student:
    both = Student(owner.key, other.who | owner.who, owner.known, [*owner.submissions, *other.submissions])
    put_in_order([both], deadline, dates)
    both.notes = list(dict.fromkeys([*owner.notes, *both.notes]))
    return both


def corrected(chosen: Mapping[str, HandIn], overrides: Mapping[str, Override], unread: HandIn) -> dict[str, HandIn]:
    """The attempts that count, with corrected answers. One that nothing was read for is as late as `unread`."""
    attempts = dict(chosen)
    for name, override in overrides.items():
        if override.answer:
            attempt = chosen.get(name, unread)
            entered = replace(attempt.submission, answers={name: override.answer}, is_corrected=True)
            attempts[name] = replace(attempt, submission=entered)
    return attempts


def as_noted(typed: str) -> str:
    """For the column `was`."""
    return " ".join(typed.split()) or NOTHING


def changed_since(record: Record) -> Iterator[ReviewFlag]:
    """A score or correction must not pass unseen to an answer that was handed in after it."""
    for name, override in record.overrides.items():
        is_decided = override.answer or override.score is not None
        if is_decided and override.was not in ("", as_noted(record.typed.get(name, ""))) and name in record.points:
            note = f"The score or correction was given when the answer was {quote(override.was)}. It still applies."
            yield ReviewFlag(name, "changed since", note)


def token_for(flag: ReviewFlag, record: Record) -> str:
    """For the column `checked`. It names this very doubt, so that a new one of the same kind is still listed."""
    about = f"{flag.note} {record.typed.get(flag.exercise, '')} {record.stated(flag.exercise).answer}"
    return f"{flag.reason} #{zlib.crc32(about.encode(errors='replace')):08x}"


def is_open(flag: ReviewFlag, record: Record) -> bool:
    if not record.overrides:
        return True
    if record.stated(TOTAL).score is not None and (flag.exercise or flag.reason == "unusable"):
        return False
    checked = {token.strip().lower() for token in record.stated(flag.exercise or TOTAL).checked.split(";")}
    return flag.reason in UNSCORED or checked.isdisjoint(("yes", flag.reason, token_for(flag, record)))


def is_all_by_hand(record: Record, questions: Mapping[str, object]) -> bool:
    """Whether a file that could not be read no longer matters."""
    return all(record.stated(name).answer or record.stated(name).score is not None for name in questions)
