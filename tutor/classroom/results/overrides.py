"""Scores and comments that a person has set. The file is only ever read, so they survive any regrade."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from tutor.classroom.roster import Roster, folded
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import read_bytes
from tutor.measurement.interpretation import read_number
from tutor.problems.problem_set import ProblemSet
from tutor.tables import read_tables

OVERRIDES = "overrides.csv"
EMPTY = "student,exercise,score,comment\n"
TOTAL = "total"


@dataclass(frozen=True)
class Override:
    points: float | None
    comment: str


Overrides = dict[str, dict[str, Override]]  # by student, then by question or TOTAL


def read_overrides(path: Path, problems: ProblemSet, students: Roster) -> Overrides:
    table = read_tables(read_bytes(path, 100_000_000), str(path))[0]
    start = next(
        (i for i, row in enumerate(table.rows) if {"student", "exercise"} <= set(map(folded, row.cells))), None
    )
    if start is None:
        raise TutorError(f"{path} needs the headings {EMPTY.strip()}.")
    header = [folded(cell).replace("points", "score") for cell in table.rows[start].cells]
    found, faults = Overrides(), []
    for row in table.rows[start + 1 :]:
        student, name, score, comment = (row[header.index(h)] if h in header else "" for h in EMPTY.strip().split(","))
        try:
            key = students.find({"student": student.removeprefix("'")})
            if key is None:
                raise TutorError(f"{quote(student)} is not a student here.{did_you_mean(student, students.people)}")
            if len(row.cells) > len(header):
                raise TutorError("This row has too many cells. Put quotes round a comment or a score with a comma.")
            own = _overrides(problems, name or TOTAL, score, comment)
            if twice := own.keys() & found.setdefault(key, {}).keys():
                raise TutorError(f"{key} already has a row for {min(twice)}. Keep one.")
            found[key] |= own
        except TutorError as error:
            faults.append(f"{path}:{row.line}: {error}")
    if faults:
        raise TutorError("\n".join(faults))
    return found


def _overrides(problems: ProblemSet, name: str, score: str, comment: str) -> dict[str, Override]:
    """A score for a whole exercise is shared among its parts."""
    if name in problems:
        worth = {question.id: question.points for question in problems[name].questions}
    elif name == TOTAL:
        worth = {TOTAL: sum(exercise.points for exercise in problems.values())}
    else:
        raise TutorError(f"{quote(name)} is not an exercise of the set.{did_you_mean(name, problems.questions)}")
    most = sum(worth.values())
    share = _points(score, most) / (most or 1) if score else None
    return {
        each: Override(None if share is None else round(share * points, 6), "" if index else comment)
        for index, (each, points) in enumerate(worth.items())
    }


def _points(score: str, most: float) -> float:
    points = float(read_number(score.rstrip("% ").replace(",", "."), "point")) * (
        most / 100 if score.endswith("%") else 1
    )
    if not 0 <= points <= most:
        raise TutorError(f"The score {quote(score)} must be from 0 to {most:g} points, or a percentage like 50%.")
    return points
