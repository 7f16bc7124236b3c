"""Scores and comments that a person has set. The file is only ever read, so they survive any regrade."""

from __future__ import annotations

from pathlib import Path

from tutor.classroom.results.records import TOTAL, Override
from tutor.classroom.roster import Roster, folded
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import read_bytes
from tutor.measurement.interpretation import read_number
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataRow, read_tables

OVERRIDES = "overrides.csv"
EMPTY = "student,exercise,score,comment\n"
_COLUMNS = EMPTY.strip().split(",")
_MAX_BYTES = 100_000_000


Overrides = dict[str, dict[str, Override]]  # by student, then by question or TOTAL


def read_overrides(path: Path, problems: ProblemSet, students: Roster) -> Overrides:
    header, rows = _headed_rows(path)
    overrides, faults = Overrides(), []
    for row in rows:
        try:
            student, stated = _read_row(row, header, problems, students)
            if twice := stated.keys() & overrides.setdefault(student, {}).keys():
                raise TutorError(f"{student} already has a row for {min(twice)}. Keep one.")
            overrides[student] |= stated
        except TutorError as error:
            faults.append(f"{path}:{row.line}: {error}")
    if faults:
        raise TutorError("\n".join(faults))
    return overrides


def _headed_rows(path: Path) -> tuple[list[str], list[DataRow]]:
    rows = read_tables(read_bytes(path, _MAX_BYTES), str(path))[0].rows
    for index, row in enumerate(rows):
        header = [folded(cell).replace("points", "score") for cell in row.cells]
        if {"student", "exercise"} <= set(header):
            return header, list(rows[index + 1 :])
    raise TutorError(f"{path} needs the headings {EMPTY.strip()}.")


def _read_row(
    row: DataRow, header: list[str], problems: ProblemSet, students: Roster
) -> tuple[str, dict[str, Override]]:
    student, name, score, comment = (row[header.index(column)] if column in header else "" for column in _COLUMNS)
    key = students.find({"student": student.removeprefix("'")})
    if key is None:
        raise TutorError(f"{quote(student)} is not a student here.{did_you_mean(student, students.people)}")
    if len(row.cells) > len(header):
        raise TutorError("This row has too many cells. Put quotes round a comment or a score with a comma.")
    return key, _shared_out(_worth(problems, name or TOTAL), score, comment)


def _worth(problems: ProblemSet, name: str) -> dict[str, float]:
    if name in problems:
        return {question.id: question.points for question in problems[name].questions}
    if name == TOTAL:
        return {TOTAL: sum(exercise.points for exercise in problems.values())}
    raise TutorError(f"{quote(name)} is not an exercise of the set.{did_you_mean(name, problems.questions)}")


def _shared_out(worth: dict[str, float], score: str, comment: str) -> dict[str, Override]:
    """A score for a whole exercise is shared among its parts. The comment goes with the first."""
    most = sum(worth.values())
    share = _points(score, most) / (most or 1) if score else None
    overrides = {
        name: Override(None if share is None else round(share * points, 6), "") for name, points in worth.items()
    }
    overrides[next(iter(worth))].comment = comment
    return overrides


def _points(score: str, most: float) -> float:
    points = float(read_number(score.rstrip("% ").replace(",", "."), "point"))
    if score.endswith("%"):
        points *= most / 100
    if not 0 <= points <= most:
        raise TutorError(f"The score {quote(score)} must be from 0 to {most:g} points, or a percentage like 50%.")
    return points
