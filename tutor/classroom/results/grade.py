"""Grading a class, from the downloaded files to everything in the output folder."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from tutor.classroom.assignment import Assignment, open_assignment
from tutor.classroom.output import Draft, drafting, mend
from tutor.classroom.results.by_hand.overrides import EMPTY, OVERRIDES, Overrides, OverridesTable
from tutor.classroom.results.by_hand.settling import with_owners
from tutor.classroom.results.call import REMEMBERED, GradeCall, calls_json, plan_grading
from tutor.classroom.results.marker import Marker
from tutor.classroom.results.pages.letters import FEEDBACK
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import NO_OVERRIDE, TOTAL, ClassResults, Record
from tutor.classroom.results.results_file import RESULTS, DamagedResultsError, EarlierResults, read_results
from tutor.classroom.results.summary import class_warnings, summary
from tutor.classroom.results.writing import ENDINGS, files_for, write_results, written_before
from tutor.classroom.roster import Roster
from tutor.classroom.submissions.intake import read_inputs
from tutor.classroom.submissions.students import Student, by_student, put_in_order
from tutor.classroom.submissions.submission import Batch
from tutor.classroom.uploads.grade_sheets import roster_with_participants
from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.files import reading_in

_MARKING = 4  # for the progress bar: marking takes about four times as long as writing

Progress = Callable[[int, int], None]


def grade(
    given: GradeCall, out: Path, progress: Progress, *, forget: Iterable[str] = (), force: bool = False
) -> list[str]:
    """Returns the summary, as lines."""
    run = ClassRun(given, out, forget=forget, force=force)
    run.mark(progress)
    results = run.results()
    notes = run.write(results, progress)
    return [*summary(results), *run.reminders(), *notes, f"Wrote {listed(results.files)} in {out}."]


class ClassRun:
    """A class's inputs, read once, and its records."""

    def __init__(self, given: GradeCall, out: Path, *, forget: Iterable[str] = (), force: bool = False) -> None:
        mend(out)
        self.out, self.force = out, force
        self.plan = plan_grading(given, out, forget, force=force)
        self.call = call = self.plan.call
        with reading_in(call.encoding):
            self.assignment = _assignment(call, out)
            self.roster = _roster(self.assignment, roster_with_participants(call.roster) if call.roster else None)
            self.earlier = _earlier_results(out, call, force=force)
        if call.student and self.earlier and self.roster and not self.assignment.roster:
            self.roster = self.roster.keyed_as(set(self.earlier.students))
        self._ours = {REMEMBERED, *written_before(self.earlier)}
        Draft(out, self._ours, force=force).refuse_to_replace(name for name in files_for(call) if name != FEEDBACK)
        problems = self.assignment.problems
        dropped = frozenset(question.id for name in call.drop for question in problems[name].questions)
        self.marker = Marker(self.assignment, call.deadline, call.attempt or "latest", dropped)
        self.records = self._earlier_records() if call.student else {}
        self.batch, self.as_read, self.marker.dates = self._read(call)
        for later in self.plan.later:
            self.as_read |= _named(self._read(later)[1], later.student)
        self.students = self.as_read  # once marked, with submissions given to their owners
        self.overrides, self._people = Overrides(), Roster({})

    def _read(self, call: GradeCall) -> tuple[Batch, dict[str, Student], str | None]:
        with reading_in(call.encoding):
            batch = read_inputs(list(call.submissions), self.assignment.problems, call.stated, self.out, self.roster)
        students = by_student(batch.submissions, self.roster)
        dates = put_in_order(students, self.call.deadline, call.dates)
        return batch, {student.key: student for student in students}, dates

    def _earlier_records(self) -> dict[str, Record]:
        earlier = self.earlier
        if earlier is None:
            raise TutorError(
                f"--student regrades into earlier results, and {self.out} has none. Grade the whole class first."
            )
        if list(earlier.points) != list(self.marker.counted) or earlier.flags != self.call.rules:
            raise TutorError(
                "One student must be regraded by the same rules as the rest. Give the same set and the same flags as "
                f"before ({earlier.flags or 'none'}), or regrade the whole class."
            )
        return {record.student: record for record in earlier.records}

    def mark(self, progress: Progress) -> None:
        """Everyone, or those named by --student."""
        self._take_up(self.overrides_table().overrides())
        wanted = _named(self.students, self.call.student) if self.call.student else self.students
        if not self.assignment.same:
            # An answer may fit the numbers of someone who is not being regraded.
            for key in self.records.keys() - wanted.keys():
                self.marker.note_numbers(Paper(self.assignment, key))
        self._mark(list(wanted), progress)

    def mark_again(self, overrides: Overrides) -> None:
        """Only those for whom these overrides differ from the last."""
        before = self.overrides
        self._take_up(overrides)
        changed = {key for key in {*before, *overrides} if before.get(key) != overrides.get(key)}
        changed |= {_owner(key, stated) for key in changed for stated in (before, overrides)}
        self._mark([key for key in self.students if key in changed], lambda *_: None)
        self.records = {key: self.records[key] for key in self.students}

    def _take_up(self, overrides: Overrides) -> None:
        self.students = with_owners(self.as_read, overrides, self.marker.deadline, self.marker.dates)
        self.overrides = overrides

    def _mark(self, keys: list[str], progress: Progress) -> None:
        for done, record in enumerate(self.marker.records([self.students[key] for key in keys], self.overrides), 1):
            self.records[record.student] = record
            progress(_MARKING * done, (_MARKING + 1) * len(keys))
        self.marker.lookalikes.report()
        for key in self.as_read.keys() - self.students.keys():
            self.records.pop(key, None)

    def overrides_table(self, data: bytes | None = None) -> OverridesTable:
        """As the file stands, or as it would if it held `data`."""
        path = self.call.overrides or self.out / OVERRIDES
        if data is None and not (self.call.overrides or os.path.exists(path)):
            data = EMPTY.encode()
        people = {key: record.identity for key, record in self.records.items()}
        people |= {key: student.who for key, student in self.as_read.items()}
        if people != self._people.people:
            self._people = Roster(people)
        with reading_in(self.call.encoding):
            return OverridesTable(path, self.assignment.problems, self._people, data)

    @property
    def most(self) -> float:
        return sum(question.points for question in self.marker.counted.values())

    def results(self) -> ClassResults:
        records = list(self.records.values())
        return ClassResults(
            self.assignment.problems.title,
            files_for(self.call, records),
            ENDINGS,
            self.call.rules,
            {name: question.points for name, question in self.marker.counted.items()},
            sorted(self.marker.dropped),
            class_warnings(records, self.batch, self.marker),
            self.batch.recognised,
            self.batch.ignored,
            records,
        )

    def write(self, results: ClassResults, progress: Progress) -> list[str]:
        """Returns what there is to say about the gradebooks."""
        count = len(results.records)
        with drafting(self.out, self._ours, force=self.force) as draft, reading_in(self.call.encoding):
            if self.plan.to_remember:
                draft.write(REMEMBERED, calls_json(self.plan.to_remember, self.out))
            notes = write_results(
                draft,
                results,
                self.marker,
                self.call,
                lambda done: progress(_MARKING * count + done, (_MARKING + 1) * count),
            )
        self._ours = draft.names - {OVERRIDES}
        self.marker.drawings.clear()
        return notes

    def reminders(self) -> Iterator[str]:
        """Not saved with the results, which must not depend on what was there before."""
        yield from self.plan.notes
        if self.earlier and self.earlier.flags not in ("", self.call.rules):
            yield f"Warning: the last run here had {self.earlier.flags}, and this one has {self.call.rules or 'none'}."


def _owner(key: str, overrides: Overrides) -> str:
    return overrides.get(key, {}).get(TOTAL, NO_OVERRIDE).belongs_to or key


def _assignment(call: GradeCall, out: Path) -> Assignment:
    if not (call.set and call.submissions):
        raise TutorError(
            f"{out} holds no record of what to grade. Name the set and the submissions: "
            f"errbar grade SET SUBMISSIONS... --out {out}"
        )
    return open_assignment(call.set)


def _earlier_results(out: Path, call: GradeCall, *, force: bool) -> EarlierResults | None:
    try:
        return read_results(out / RESULTS, with_records=bool(call.student))
    except DamagedResultsError:
        if force and not call.student:
            return None
        raise


def _roster(assignment: Assignment, given: Roster | None) -> Roster | None:
    """A fresh roster adds ids to the people an assignment already knows."""
    assigned = assignment.roster
    if not (assigned and given):
        return assigned or given
    people = dict(assigned.people)
    for key, who in given.people.items():
        known = assigned.find(who) or key
        people[known] = people.get(known, {}) | who
    return Roster(people)


def _named(students: dict[str, Student], names: tuple[str, ...]) -> dict[str, Student]:
    present = Roster({student.key: student.who for student in students.values() if student.submissions})
    wanted = {name: present.find({"student": name}) for name in names}
    if absent := next((name for name, key in wanted.items() if key is None), None):
        raise TutorError(
            f"There is no submission from {quote(absent)} in these inputs.{did_you_mean(absent, present.people)}"
        )
    return {key: student for key, student in students.items() if key in wanted.values()}
