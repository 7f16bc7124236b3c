"""Telling people apart when their rows share a name, or an id that one of them typed."""

from __future__ import annotations

from tutor.classroom.roster import Identity, folded
from tutor.classroom.submissions.submission import Submission

_VOUCHED = ("canvas_id", "sis_id", "login", "email")  # the platform gives these, surest first


def people_among(rows: list[Submission], listed: Identity) -> list[list[Submission]]:
    """The rows of each. The one most like the roster's `listed` person comes first."""
    people: list[list[Submission]] = []
    for row in rows:
        same = next((group for group in people if not _differ(row.who, group[0].who)), None)
        if same is None:
            people.append([row])
        else:
            same.append(row)
    return sorted(people, key=lambda group: -len(group[0].who.items() & listed.items()))


def _differ(one: Identity, other: Identity) -> bool:
    both = one.keys() & other.keys()
    if vouched := next((role for role in _VOUCHED if role in both), None):
        return _plain(one[vouched]) != _plain(other[vouched]) and not _is_second_address(one, other)
    if "student" in both and _plain(one["student"]) != _plain(other["student"]):
        return one["student"].isdigit() and other["student"].isdigit()  # else one may be a login, or a name
    return "name" in both and not _is_one_name(one["name"], other["name"])


def _is_second_address(one: Identity, other: Identity) -> bool:
    """The same id and the same name, sent from another account."""
    return all(role in one and folded(one[role]) == folded(other.get(role, "")) for role in ("student", "name"))


def _plain(text: str) -> str:
    return text.casefold().lstrip("0")


def _is_one_name(one: str, other: str) -> bool:
    """Either may leave out a middle name, or put the surname first."""
    shorter, longer = sorted((set(folded(name).split()) for name in (one, other)), key=len)
    return shorter <= longer


def is_known_only_by_name(rows: list[Submission]) -> bool:
    """Whether one row would replace another's answers on the strength of a name alone."""
    named = [row for row in rows if row.is_usable and row.who.keys() <= {"name", "section"}]
    answered = [name for row in named for name in row.answers]
    return len(set(answered)) < len(answered)
