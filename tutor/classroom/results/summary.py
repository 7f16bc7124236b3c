"""What the grader is told once a class is marked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from tutor.classroom.results.consensus import consensus
from tutor.classroom.results.marker import Marker
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import ClassResults, Record
from tutor.classroom.submissions.submission import Batch, Submission
from tutor.errors import listed

# Lists are cut short, so that the summary fits a screen.
_MOST_STUDENTS, _MOST_IGNORED, _MOST_QUESTIONS, _QUESTIONS_WHEN_CUT = 10, 5, 8, 6
_FAULTY = (
    "The fault is in the question, not in their work: review.csv says what it is. Give a score in overrides.csv, or "
    "leave it out with --drop."
)
_HELD = "It waits for a person: review.csv says why. Score or correct it with errbar review."


def class_warnings(records: list[Record], batch: Batch, marker: Marker) -> list[str]:
    warnings = [consensus(records, question) for question in marker.counted.values()]
    warnings += _unmarked(records, marker)
    warnings += [gap(batch.submissions, marker) for gap in (_unanswered, _manifest_not_used, _untimed)]
    return list(filter(None, warnings))


def _unmarked(records: list[Record], marker: Marker) -> Iterator[str]:
    students: dict[tuple[str, str], list[str]] = {}
    for record in records:
        for flag in record.review:
            if flag.reason == "unmarked":
                students.setdefault((flag.exercise, _why(record, flag.exercise, marker)), []).append(record.student)
    for (name, why), affected in students.items():
        yield f"{name} could not be marked for {_some(affected)}. {why}"


def _why(record: Record, name: str, marker: Marker) -> str:
    paper = Paper(marker.assignment, record.student, record.quiz_numbers)
    is_faulty = any(paper.fault(question) for question in paper.questions if question.id == name)
    return _FAULTY if is_faulty else _HELD


def _unanswered(submissions: list[Submission], marker: Marker) -> str:
    asked = {name for submission in submissions for name in submission.answers}
    lacking = [name for name in marker.counted if asked.isdisjoint((name, name.rpartition(".")[0]))]
    if not (lacking and asked):
        return ""
    if len(lacking) > _MOST_QUESTIONS:
        lacking[_QUESTIONS_WHEN_CUT:] = [f"{len(lacking) - _QUESTIONS_WHEN_CUT} more"]
    return f"No input has answers to {listed(lacking)}, so everyone scores 0 there. Leave an exercise out with --drop."


def _manifest_not_used(submissions: list[Submission], marker: Marker) -> str:
    if marker.assignment.same and any(submission.own_numbers for submission in submissions):
        return "These answer files were handed out with each student's own numbers. Grade them with the manifest.json."
    return ""


def _untimed(submissions: list[Submission], marker: Marker) -> str:
    untimed = sum(not (given.time or given.unusable or given.unfinished) for given in submissions)
    if marker.deadline.due and untimed:
        return f"{untimed} submission(s) carry no time, so only a platform's own LATE mark can make them late."
    return ""


def summary(results: ClassResults) -> list[str]:
    accounted, records = results.accounted(), results.records
    lines = [*results.recognised, "", f"Read {accounted.total()} rows or files: {_counted(accounted)}."]
    lines += [f"  ignored {row}" for row in results.ignored[:_MOST_IGNORED]]
    lines += standings(records)
    if reasons := Counter[str](flag.reason for record in records for flag in record.review):
        lines.append(f"To look at, in review.csv: {_counted(reasons)}. errbar review goes through them.")
    return lines + [f"Warning: {warning}" for warning in results.warnings]


def standings(records: list[Record]) -> Iterator[str]:
    yield f"{len(records)} students: {_counted(Counter(record.status for record in records))}."
    for status in ("missing", "unknown", "unusable", "unfinished", "needs review"):
        if students := [record.student for record in records if record.status == status]:
            yield f"  {status}: {_some(students)}"


def gradebook_warnings(records: list[Record]) -> Iterator[str]:
    if waiting := [record for record in records if record.status == "needs review"]:
        unmarked = any(flag.reason in ("unmarked", "to mark") for record in waiting for flag in record.review)
        which = "unreadable and unmarked" if unmarked else "unreadable"
        yield f"Warning: the gradebook files count {which} answers as 0. Settle them with errbar review first."


def _counted(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.most_common() if count)


def _some(students: list[str]) -> str:
    shown, more = ", ".join(students[:_MOST_STUDENTS]), len(students) - _MOST_STUDENTS
    return f"{shown} and {more} more" if more > 0 else shown
