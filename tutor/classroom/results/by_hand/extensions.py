"""A student's own due date."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from datetime import datetime

from tutor.classroom.submissions.students import HandIn, Student, put_in_order
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.times import Deadline
from tutor.errors import TutorError, quote


def read_extension(text: str) -> float | datetime:
    """A number of days, or the new due date."""
    if text.lower() == "any":
        return math.inf
    if days := re.fullmatch(r"\+?([0-9]{1,3})(?: ?d| days?)?", text.lower()):
        return int(days[1])
    try:
        return Deadline.stated(text, None).due or 0
    except TutorError:
        raise TutorError(
            f"Cannot read the extension {quote(text)}. Write it like 3 days, 2026-03-12, 2026-03-12 17:00 or any."
        ) from None


def extended(attempts: list[HandIn], text: str, deadline: Deadline, dates: str | None) -> list[HandIn]:
    """Never later than before. Against a new date, a platform's LATE mark with no time says nothing."""
    extension = read_extension(text)
    if isinstance(extension, datetime):
        own = replace(deadline, due=extension)
        days = [timed(replace(attempt.submission, late=False), own, dates).days_late for attempt in attempts]
    else:
        days = [int(max(0, attempt.days_late - extension)) for attempt in attempts]
    return [replace(one, days_late=min(one.days_late, late)) for one, late in zip(attempts, days, strict=True)]


def timed(submission: Submission, deadline: Deadline, dates: str | None) -> HandIn:
    """One submission with its lateness, whether or not it could be read."""
    alone = Student("", {}, submissions=[replace(submission, unusable="", unfinished=False)])
    put_in_order([alone], deadline, dates)
    return alone.attempts[0]
