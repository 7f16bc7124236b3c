"""Scores and comments that a person has set. The file is only ever read, so they survive any regrade."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from tutor.classroom.roster import folded
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import read_bytes
from tutor.measurement.reading import read_number
from tutor.problems.exercise import ProblemSet
from tutor.tables import read_tables

OVERRIDES = "overrides.csv"
EMPTY = "student,exercise,score,comment\n"
TOTAL = "total"


@dataclass(frozen=True)
class Override:
    points: float | None
    comment: str


Overrides = dict[str, dict[str, Override]]  # by student, then by question or TOTAL


def read_overrides(path: Path, problems: ProblemSet, students: list[str]) -> Overrides:
    table = read_tables(read_bytes(path, 100_000_000), str(path))[0]
    start = next(
        (i for i, row in enumerate(table.rows) if {"student", "exercise"} <= set(map(folded, row.cells))),
        None,
    )
    if start is None:
        raise TutorError(f"{path} needs the headings {EMPTY.strip()}.")
    header = [folded(cell).replace("points", "score") for cell in table.rows[start].cells]
    known, found, faults = {key.casefold(): key for key in students}, Overrides(), []
    for row in table.rows[start + 1 :]:
        student, name, score, comment = (row[header.index(h)] if h in header else "" for h in EMPTY.strip().split(","))
        try:
            key = known.get(student.casefold()) or known.get(student.casefold().removeprefix("'"))
            if key is None:
                raise TutorError(f"{quote(student)} is not a student here.{did_you_mean(student, students)}")
            if (name := name or TOTAL) not in (*problems.questions, TOTAL):
                raise TutorError(f"{quote(name)} is not a question of the set.{did_you_mean(name, problems.questions)}")
            if len(row.cells) > len(header):
                raise TutorError("This row has too many cells. Put quotes round a comment or a score with a comma.")
            if name in found.setdefault(key, {}):
                raise TutorError(f"{key} already has a row for {name}. Keep one.")
            most = (
                problems.questions[name].points
                if name in problems.questions
                else sum(e.points for e in problems.values())
            )
            found[key][name] = Override(_points(score, most) if score else None, comment)
        except TutorError as error:
            faults.append(f"{path}:{row.line}: {error}")
    if faults:
        raise TutorError("\n".join(faults))
    return found


def _points(score: str, most: float) -> float:
    points = float(read_number(score.rstrip("% ").replace(",", "."), "point")) * (
        most / 100 if score.endswith("%") else 1
    )
    if not 0 <= points <= most:
        raise TutorError(f"The score {quote(score)} must be from 0 to {most:g} points, or a percentage like 50%.")
    return points
