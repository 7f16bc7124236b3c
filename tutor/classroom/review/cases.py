"""The things to decide, in the order to decide them, with identical answers as one."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass

from tutor.classroom.assignment import Assignment
from tutor.classroom.results.by_hand.overrides import Overrides
from tutor.classroom.results.by_hand.settling import as_noted
from tutor.classroom.results.records import NO_OVERRIDE, TOTAL, Record, ReviewFlag
from tutor.problems.exercise import Question

# Whose the work is, and what it says, come before any doubt about it.
_FIRST = ("unknown student", "unusable")


@dataclass(frozen=True)
class ReviewCase:
    students: tuple[str, ...]
    name: str  # of a question, or TOTAL for the whole submission
    flags: tuple[ReviewFlag, ...] = ()  # those of the first student

    @property
    def reasons(self) -> list[str]:
        return list(dict.fromkeys(flag.reason for flag in self.flags))


def open_cases(records: Iterable[Record], assignment: Assignment, *, together: bool) -> list[ReviewCase]:
    """One question at a time, so that a marker keeps one standard."""
    groups: dict[Hashable, list[ReviewCase]] = {}
    for record in records:
        for case in _flagged(record):
            likeness = _likeness(case, record, assignment) if together and case.name != TOTAL else id(case)
            groups.setdefault(likeness, []).append(case)
    order = {name: at for at, name in enumerate([*_FIRST, TOTAL, *assignment.problems.questions])}
    cases = [ReviewCase(tuple(one.students[0] for one in its), its[0].name, its[0].flags) for its in groups.values()]
    return sorted(cases, key=lambda case: order.get(case.reasons[0], order[case.name]))


def _flagged(record: Record) -> Iterator[ReviewCase]:
    flags: dict[tuple[str, str], list[ReviewFlag]] = {}
    for flag in record.review:
        flags.setdefault((flag.exercise, "") if flag.exercise else (TOTAL, flag.reason), []).append(flag)
    return (ReviewCase((record.student,), name, tuple(its)) for (name, _), its in flags.items())


def _likeness(case: ReviewCase, record: Record, assignment: Assignment) -> Hashable:
    """The same words, to the same numbers, with the same result and nothing different decided about them."""
    name, typed = case.name, as_noted(record.typed.get(case.name, ""))
    question, answer = assignment.problems.questions[name], record.answers.get(name)
    numbers = None
    if not (case.reasons == ["unreadable"] and _has_no_number(typed, question)):
        dealt = assignment.numbers.get(record.student, {})
        numbers = (dealt.get(name) or dealt.get(name.rpartition(".")[0]), record.quiz_numbers.get(name))
    return name, typed, repr((case.reasons, numbers, answer and answer.score, record.stated(name)))


def _has_no_number(typed: str, question: Question) -> bool:
    """So 'not sure' is worth the same whatever numbers the student was given."""
    return question.shape.is_numeric and not any(map(str.isnumeric, typed))


def decided_cases(records: Iterable[Record], stated: Overrides) -> list[ReviewCase]:
    """Every row of the overrides, including those for work that now belongs to someone else."""
    by_student = {record.student: record for record in records}
    return [
        _case(student, name, by_student.get(student))
        for student, overrides in stated.items()
        for name, override in overrides.items()
        if override != NO_OVERRIDE
    ]


def cases_of(record: Record, questions: Iterable[str]) -> list[ReviewCase]:
    return [_case(record.student, name, record) for name in (TOTAL, *questions)]


def _case(student: str, name: str, record: Record | None) -> ReviewCase:
    return ReviewCase((student,), name, flags_on(record, name) if record else ())


def flags_on(record: Record, name: str) -> tuple[ReviewFlag, ...]:
    return tuple(flag for flag in record.review if (flag.exercise or TOTAL) == name)
