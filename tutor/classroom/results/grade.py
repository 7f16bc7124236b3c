"""Grading a class, from the downloaded files to everything in the output folder."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from zoneinfo import ZoneInfo

from tutor.classroom import output
from tutor.classroom.assignment import Assignment
from tutor.classroom.results import spreadsheets
from tutor.classroom.results.marker import Marker
from tutor.classroom.results.overrides import EMPTY, OVERRIDES, Overrides, read_overrides
from tutor.classroom.results.pages.letters import letter
from tutor.classroom.results.pages.report import class_report
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import ClassResults, Record
from tutor.classroom.results.results_file import (
    RESULTS,
    DamagedResultsError,
    EarlierResults,
    read_results,
    results_json,
)
from tutor.classroom.results.summary import class_warnings, gradebook_warnings, summary
from tutor.classroom.roster import Roster, file_name
from tutor.classroom.submissions.intake import read_inputs
from tutor.classroom.submissions.students import Student, by_student, put_in_order
from tutor.classroom.submissions.submission import Batch
from tutor.classroom.submissions.tables.answer_table import Stated
from tutor.classroom.submissions.times import Deadline
from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.problems.exercise import Exercise

_FILES = [RESULTS, "grades.csv", "review.csv", "report.html", output.FEEDBACK]
_MARKING = 4  # for the progress bar: marking takes about four times as long as writing


@dataclass(frozen=True)
class Options:
    roster: Roster | None = None
    stated: Stated = field(default_factory=Stated)
    keep: str = "latest"
    deadline: Deadline = field(default_factory=Deadline)
    dates: str | None = None
    drop: tuple[str, ...] = ()
    students: tuple[str, ...] = ()  # regrade only these
    overrides: Path | None = None
    gradebooks: tuple[str, ...] = ()
    solutions: bool = False
    force: bool = False

    @property
    def files(self) -> list[str]:
        return [*_FILES, *(f"{name}.csv" for name in dict.fromkeys(self.gradebooks))]

    @property
    def flags(self) -> str:
        """The flags that change grades, to compare one run with the next."""
        flags = [] if self.keep == "latest" else [f"--attempt {self.keep}"]
        return " ".join([*flags, *_deadline_flags(self.deadline), *(f"--drop {name}" for name in sorted(self.drop))])


def _deadline_flags(deadline: Deadline) -> Iterator[str]:
    if deadline.due:
        yield f"--due '{deadline.due}'"
    if deadline.penalty:
        yield f"--late-penalty {deadline.penalty * 100:g}%{'/day' if deadline.daily else ''}"
    if isinstance(deadline.zone, ZoneInfo):
        yield f"--timezone {deadline.zone}"


def grade(
    assignment: Assignment, inputs: list[Path], out: Path, options: Options, progress: Callable[[int, int], None]
) -> list[str]:
    """Returns the summary, as lines."""
    run = _Run(assignment, out, options, progress)
    results = run.mark(read_inputs(inputs, assignment.problems, options.stated, out))
    notes = run.write(results)
    return [*summary(results), *run.reminders(), *notes, f"Wrote {listed(results.files)} in {out}."]


class _Run:
    def __init__(
        self, assignment: Assignment, out: Path, options: Options, progress: Callable[[int, int], None]
    ) -> None:
        self.assignment, self.out, self.options, self.progress = assignment, out, options, progress
        self.earlier = _earlier_results(out, options)
        if not options.force:
            output.refuse_to_replace(out, options.files, self.earlier)
        dropped = frozenset(question.id for name in options.drop for question in assignment.problems[name].questions)
        self.marker = Marker(assignment, options.deadline, options.keep, dropped)

    def mark(self, batch: Batch) -> ClassResults:
        records = self._records(batch)
        return ClassResults(
            self.assignment.problems.title,
            self.options.files,
            self.options.flags,
            {name: question.points for name, question in self.marker.counted.items()},
            sorted(self.marker.dropped),
            class_warnings(records, batch, self.marker),
            batch.recognised,
            batch.ignored,
            records,
        )

    def _records(self, batch: Batch) -> list[Record]:
        students = by_student(batch.submissions, _roster(self.assignment, self.options.roster))
        put_in_order(students, self.options.deadline, self.options.dates)
        records: dict[str, Record] = {}
        if self.options.students:
            records = self._earlier_records()
            students = _named(students, self.options.students)
            self._note_numbers(records.keys() - {student.key for student in students})
        overrides = self._overrides(records, students)
        for done, student in enumerate(students, 1):
            records[student.key] = self.marker.record(student, overrides.get(student.key, {}))
            self.progress(_MARKING * done, (_MARKING + 1) * len(students))
        self.marker.lookalikes.report()
        return list(records.values())

    def _earlier_records(self) -> dict[str, Record]:
        earlier = self.earlier
        if earlier is None:
            raise TutorError(
                f"--student regrades into earlier results, and {self.out} has none. Grade the whole class first."
            )
        if list(earlier.points) != list(self.marker.counted) or earlier.flags != self.options.flags:
            raise TutorError(
                "One student must be regraded by the same rules as the rest. Give the same set and the same flags as "
                f"before ({earlier.flags or 'none'}), or regrade the whole class."
            )
        return {record.student: record for record in earlier.records}

    def _note_numbers(self, not_regraded: set[str]) -> None:
        """An answer may fit the numbers of someone who is not being regraded."""
        if not self.assignment.same:
            for student in not_regraded:
                self.marker.note_numbers(student)

    def _overrides(self, kept: dict[str, Record], students: list[Student]) -> Overrides:
        path = self.options.overrides or self.out / OVERRIDES
        if not (self.options.overrides or os.path.exists(path)):
            return {}
        people = {key: record.identity for key, record in kept.items()}
        people |= {student.key: student.who for student in students}
        return read_overrides(path, self.assignment.problems, Roster(people))

    def write(self, results: ClassResults) -> list[str]:
        """Returns what there is to say about the gradebooks."""
        records, questions = results.records, self.marker.counted
        with output.drafting(self.out, _stale(self.earlier, results)) as draft:
            for done, record in enumerate(records, 1):
                text = letter(record, results.title, questions, self._solved(record.student))
                _write(draft / _letter_name(record.student), text)
                self.progress(_MARKING * len(records) + done, (_MARKING + 1) * len(records))
            _write(draft / RESULTS, results_json(results))
            _write(draft / "grades.csv", spreadsheets.grades(records, list(questions)))
            _write(draft / "review.csv", spreadsheets.review(records))
            _write(draft / "report.html", class_report(results, questions, same=self.assignment.same))
            if not (self.options.overrides or (self.out / OVERRIDES).exists()):
                _write(draft / OVERRIDES, EMPTY)
            notes = [_write_gradebook(draft, name, results) for name in dict.fromkeys(self.options.gradebooks)]
        return [*gradebook_warnings(records), *notes] if notes else []

    def _solved(self, student: str) -> list[Exercise]:
        if not self.options.solutions:
            return []
        paper = Paper(self.assignment, student)
        sound = [exercise for exercise in paper.exercises if not any(map(paper.fault, exercise.questions))]
        return [exercise for exercise in sound if any(part.id in self.marker.counted for part in exercise.questions)]

    def reminders(self) -> Iterator[str]:
        """Not saved with the results, which must not depend on what was there before."""
        if self.earlier and self.earlier.flags not in ("", self.options.flags):
            yield f"Warning: the last run here had {self.earlier.flags}. Flags are not remembered."


def _earlier_results(out: Path, options: Options) -> EarlierResults | None:
    try:
        return read_results(out / RESULTS, with_records=bool(options.students))
    except DamagedResultsError:
        if options.force and not options.students:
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


def _named(students: list[Student], names: tuple[str, ...]) -> list[Student]:
    present = Roster({student.key: student.who for student in students if student.submissions})
    wanted = {name: present.find({"student": name}) for name in names}
    if absent := next((name for name, key in wanted.items() if key is None), None):
        raise TutorError(
            f"There is no submission from {quote(absent)} in these inputs.{did_you_mean(absent, present.people)}"
        )
    return [student for student in students if student.key in wanted.values()]


def _write(path: Path, text: str) -> None:
    path.write_bytes(text.encode(errors="replace"))


def _write_gradebook(folder: Path, name: str, results: ClassResults) -> str:
    text, count = spreadsheets.GRADEBOOKS[name](results.records, results.title, results.most)
    _write(folder / f"{name}.csv", text)
    return f"{name}.csv has {count} of the {len(results.records)} students: those with a total and an id it can use."


def _letter_name(student: str) -> str:
    return f"{output.FEEDBACK}/{file_name(student)}.txt"


def _stale(earlier: EarlierResults | None, results: ClassResults) -> set[str]:
    """Earlier output that this run does not replace. An old gradebook file left behind would carry old grades."""
    if earlier is None:
        return set()
    gradebooks = {f"{name}.csv" for name in spreadsheets.GRADEBOOKS}.intersection(earlier.files)
    old = gradebooks.union(map(_letter_name, earlier.students))
    return old - {*results.files, *(_letter_name(record.student) for record in results.records)}
