"""Grading a class, from the downloaded files to everything in the output folder."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from tutor.classroom.assignment import Assignment, json_by_lines
from tutor.classroom.results import output, spreadsheets
from tutor.classroom.results.letters import letter
from tutor.classroom.results.marker import Marker, Record
from tutor.classroom.results.overrides import EMPTY, OVERRIDES, read_overrides
from tutor.classroom.results.report import class_report, consensus
from tutor.classroom.results.summary import gaps, summary
from tutor.classroom.roster import Roster, file_name
from tutor.classroom.submissions.answer_table import Stated
from tutor.classroom.submissions.intake import read_inputs
from tutor.classroom.submissions.students import by_student, put_in_order
from tutor.classroom.submissions.submission import Batch
from tutor.classroom.submissions.times import Deadline
from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.problems.exercise import Exercise, Question

_FILES = [output.RESULTS, "grades.csv", "review.csv", "report.html", output.FEEDBACK]
_PROVISIONAL = "Warning: the gradebook files count unreadable answers as 0. Settle them in overrides.csv first."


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
    def flags(self) -> str:
        """The flags that change grades, to compare one run with the next."""
        late = self.deadline
        flags = [f"--attempt {self.keep}"] * (self.keep != "latest") + [f"--due '{late.due}'"] * bool(late.due)
        flags += [f"--late-penalty {late.penalty * 100:g}%{'/day' * late.daily}"] * bool(late.penalty)
        flags += [f"--timezone {late.zone}"] * isinstance(late.zone, ZoneInfo)
        return " ".join(flags + [f"--drop {name}" for name in sorted(self.drop)])


def grade(
    assignment: Assignment, inputs: list[Path], out: Path, options: Options, progress: Callable[[int, int], None]
) -> list[str]:
    """Returns the summary, as lines."""
    problems, earlier = assignment.problems, output.earlier_results(out)
    files = [*_FILES, *(f"{name}.csv" for name in dict.fromkeys(options.gradebooks))]
    if not options.force:
        output.refuse_to_replace(out, files, earlier)
    dropped = frozenset(question.id for name in options.drop for question in problems[name].questions)
    marker = Marker(assignment, options.deadline, options.keep, dropped)
    questions = {question.id: question for question in marker.counted}
    batch = read_inputs(inputs, problems, options.stated, out)
    records = _records(marker, batch, out, options, earlier, progress)
    warnings = [*filter(None, (consensus(records, question) for question in questions.values())), *gaps(batch, marker)]
    # Not saved with the results, which must not depend on what was there before.
    changed = earlier and earlier["flags"] and earlier["flags"] != options.flags
    reminder = (
        [f"Warning: the last run here had {earlier['flags']}. Flags are not remembered."] if earlier and changed else []
    )
    most = sum(question.points for question in questions.values())
    books = {name: spreadsheets.GRADEBOOKS[name](records, problems.title, most) for name in options.gradebooks}
    accounted = Counter[str]()
    for record in records:
        for source in record["sources"]:
            accounted[source["fate"]] += source["items"]
    accounted["ignored"] = len(batch.ignored)
    head: dict[str, Any] = {
        "format": output.FORMAT,
        "kind": output.KIND,
        "title": problems.title,
        "files": files,
        "flags": options.flags,
    }
    head |= {
        "points": {name: question.points for name, question in questions.items()},
        "dropped": sorted(dropped),
        "warnings": warnings,
    }
    head["summary"] = {
        "read": accounted.total(),
        **dict(sorted(accounted.items())),
        "recognised": batch.recognised,
        "ignored_rows": batch.ignored,
    }
    with output.drafting(out, _stale(earlier, files, records)) as draft:

        def write(name: str, text: str) -> None:
            (draft / name).write_bytes(text.encode(errors="replace"))

        for done, record in enumerate(records, 1):
            solved = _solved(assignment, record["student"], questions) if options.solutions else []
            write(_letter_name(record), letter(record, problems.title, questions, solved))
            progress(4 * len(records) + done, 5 * len(records))
        write(output.RESULTS, json_by_lines(head, "students", records))
        write("grades.csv", spreadsheets.grades(records, list(questions)))
        write("review.csv", spreadsheets.review(records))
        write("report.html", class_report(problems.title, records, questions, warnings, same=assignment.same))
        for name, (text, _) in books.items():
            write(f"{name}.csv", text)
        if not (options.overrides or (out / OVERRIDES).exists()):
            write(OVERRIDES, EMPTY)
    notes = [
        f"{name}.csv has {count} of the {len(records)} students: those with a total and an id it can use."
        for name, (_, count) in books.items()
    ]
    return [
        *batch.recognised,
        "",
        *summary(records, accounted, batch),
        *(f"Warning: {each}" for each in warnings),
        *reminder,
        *[_PROVISIONAL] * any(books and record["status"] == "needs review" for record in records),
        *notes,
        f"Wrote {listed(files)} in {out}.",
    ]


def _records(
    marker: Marker,
    batch: Batch,
    out: Path,
    options: Options,
    earlier: dict[str, Any] | None,
    progress: Callable[[int, int], None],
) -> list[Record]:
    roster = _roster(marker.assignment, options.roster)
    students = by_student(batch.submissions, roster)
    put_in_order(students, options.deadline, options.dates)
    kept: dict[str, Record] = {}
    if options.students:
        if earlier is None:
            raise TutorError(
                f"--student regrades into earlier results, and {out} has none. Grade the whole class first."
            )
        if list(earlier["points"]) != [question.id for question in marker.counted] or earlier["flags"] != options.flags:
            raise TutorError(
                "One student must be regraded by the same rules as the rest. Give the same set and the same flags as "
                f"before ({earlier['flags'] or 'none'}), or regrade the whole class."
            )
        kept = {record["student"]: record for record in earlier["students"]}
        present = Roster({each.key: each.who for each in students if each.submissions})
        wanted = {name: present.find({"student": name}) for name in options.students}
        if absent := next((name for name, key in wanted.items() if key is None), None):
            raise TutorError(
                f"There is no submission from {quote(absent)} in these inputs.{did_you_mean(absent, present.people)}"
            )
        students = [student for student in students if student.key in wanted.values()]
        for key in kept.keys() - set(wanted.values()) if not marker.assignment.same else ():
            marker.note_numbers(key)
    path = options.overrides or out / OVERRIDES
    overrides = {}
    if options.overrides or os.path.exists(path):
        people = {key: record["identity"] for key, record in kept.items()} | {each.key: each.who for each in students}
        overrides = read_overrides(path, marker.assignment.problems, Roster(people))
    for done, student in enumerate(students, 1):
        kept[student.key] = marker.record(student, overrides.get(student.key, {}))
        progress(4 * done, 5 * len(students))
    marker.lookalikes.report()
    return list(kept.values())


def _roster(assignment: Assignment, given: Roster | None) -> Roster | None:
    """A fresh roster adds ids to the people an assignment already knows."""
    own = assignment.roster
    if not (own and given):
        return own or given
    people = dict(own.people)
    for key, who in given.people.items():
        known = own.find(who) or key
        people[known] = people.get(known, {}) | who
    return Roster(people)


def _solved(assignment: Assignment, student: str, questions: dict[str, Question]) -> list[Exercise]:
    return [
        each for each in assignment.exercises_of(student) or [] if any(part.id in questions for part in each.questions)
    ]


def _letter_name(record: Record) -> str:
    return f"{output.FEEDBACK}/{file_name(record['student'])}.txt"


def _stale(earlier: dict[str, Any] | None, files: list[str], records: list[Record]) -> set[str]:
    """Earlier output that this run does not replace. An old gradebook file left behind would carry old grades."""
    if earlier is None:
        return set()
    old = {
        *map(_letter_name, earlier["students"]),
        *(f"{name}.csv" for name in spreadsheets.GRADEBOOKS if f"{name}.csv" in earlier["files"]),
    }
    return old - {*files, *map(_letter_name, records)}
