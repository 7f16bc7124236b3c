"""Reading what a person has decided. Grading never changes the file, so it survives any regrade."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import fields, replace
from pathlib import Path

from tutor.classroom.results.by_hand.extensions import read_extension
from tutor.classroom.results.records import TOTAL, Override
from tutor.classroom.roster import HEADER_ROWS, Roster, folded
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import read_bytes
from tutor.grading.grader import split_parts
from tutor.measurement.interpretation import read_number
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataRow, DataTable, read_tables, table_text, text_table

OVERRIDES = "overrides.csv"
DECISIONS = [field.name for field in fields(Override)]
EMPTY = "student,exercise,score,comment,answer,extension\n"  # the columns that are usually typed by hand
_MAX_BYTES = 100_000_000
_WOULD_RUN = re.compile(r"'*\s*[=+\-@＝＋－＠]")  # in a spreadsheet, but for an apostrophe before it

Overrides = dict[str, dict[str, Override]]  # by student, then by question or TOTAL


class OverridesTable:
    """The file's rows as they stand."""

    def __init__(self, path: Path, problems: ProblemSet, students: Roster, data: bytes | None = None) -> None:
        self.path, self.problems, self.students = path, problems, students
        table, start = _headed(read_bytes(path, _MAX_BYTES) if data is None else data, str(path))
        self.head, self.rows, self.delimiter = table.rows[:start], table.rows[start:], table.delimiter
        self.header = [_column(cell) for cell in self.head[-1].cells]

    def overrides(self) -> Overrides:
        overrides, faults = Overrides(), []
        for row in self.rows:
            try:
                student, stated = self.read_row(row)
                if twice := stated.keys() & overrides.setdefault(student, {}).keys():
                    raise TutorError(f"{student} already has a row for {min(twice)}. Keep one.")
                overrides[student] |= stated
            except TutorError as error:
                faults.append(f"{self.path}:{row.line}: {error}")
        if faults:
            raise TutorError("\n".join(faults))
        return overrides

    def read_row(self, row: DataRow) -> tuple[str, dict[str, Override]]:
        student, name = self._whose(row), self._cell(row, "exercise") or TOTAL
        if len(row.cells) > len(self.header):
            raise TutorError("This row has too many cells. Put quotes round a comment, answer or score with a comma.")
        worth = _worth(self.problems, name)
        stated = self._stated(row, sum(worth.values()))
        _check_placed(stated, is_whole=TOTAL in worth)
        if len(worth) == 1:
            return student, dict.fromkeys(worth, stated)
        answers = split_parts(self.problems[name], stated.answer) if stated.answer else [""] * len(worth)
        return student, _shared_out(stated, worth, answers)

    def _stated(self, row: DataRow, most: float) -> Override:
        score, penalty, belongs_to = (self._cell(row, column) for column in ("score", "penalty", "belongs_to"))
        return Override(
            read_score(score, most) if score else None,
            self._cell(row, "comment"),
            self._cell(row, "answer"),
            self._cell(row, "extension"),
            _yes_or_no(penalty),
            belongs_to and self._student(belongs_to),
            self._cell(row, "checked"),
            self._cell(row, "was"),
        )

    def _cell(self, row: DataRow, column: str) -> str:
        text = row[self.header.index(column)] if column in self.header else ""
        return text.removeprefix("'") if _WOULD_RUN.match(text) else text

    def _whose(self, row: DataRow) -> str:
        """A name that belongs to someone else need not be in this run's inputs."""
        text = self._cell(row, "student")
        return text if self._cell(row, "belongs_to") else self._student(text)

    def _student(self, text: str) -> str:
        key = text if text in self.students.people else self.students.find({"student": text.removeprefix("'")})
        if key is None:
            raise TutorError(f"{quote(text)} is not a student here.{did_you_mean(text, self.students.people)}")
        return key


def _headed(data: bytes, name: str) -> tuple[DataTable, int]:
    """The table, and where its rows start. The headings show the delimiter, whatever the comments are full of."""
    if data.startswith(b"PK"):
        tables: Iterable[DataTable] = read_tables(data, name)[:1]
    else:
        text = table_text(data, name)
        tables = (text_table(text, name, delimiter) for delimiter in ",;\t|")
    for table in tables:
        for start, row in enumerate(table.rows[:HEADER_ROWS], 1):
            if {"student", "exercise"} <= set(map(_column, row.cells)):
                return table, start
    raise TutorError(f"{name} needs the headings {EMPTY.strip()}.")


def kept_as_text(cell: str) -> str:
    return f"'{cell}" if _WOULD_RUN.match(cell) else cell


def _column(heading: str) -> str:
    return folded(heading).replace("points", "score").replace(" ", "_")


def _worth(problems: ProblemSet, name: str) -> dict[str, float]:
    if name in problems:
        return {question.id: question.points for question in problems[name].questions}
    if name in (TOTAL, "total"):
        return {TOTAL: sum(exercise.points for exercise in problems.values())}
    raise TutorError(f"{quote(name)} is not an exercise of the set.{did_you_mean(name, problems.questions)}")


def _check_placed(stated: Override, *, is_whole: bool) -> None:
    if stated.extension:
        read_extension(stated.extension)
    if is_whole and stated.answer:
        raise TutorError("Say which exercise this answer is for.")
    if not is_whole and (stated.extension or stated.belongs_to):
        raise TutorError("extension and belongs_to are about the whole submission. Use a row with no exercise.")


def _shared_out(stated: Override, worth: dict[str, float], answers: list[str]) -> dict[str, Override]:
    """A score for a whole exercise is shared among its parts. The comment goes with the first."""
    share = None if stated.score is None else stated.score / (sum(worth.values()) or 1)
    overrides = {
        name: replace(stated, score=share and round(share * points, 6), comment="", answer=answer.strip(), was="")
        for (name, points), answer in zip(worth.items(), answers, strict=True)
    }
    overrides[next(iter(worth))].comment = stated.comment
    return overrides


def _yes_or_no(text: str) -> bool:
    if text.lower() not in ("", "yes", "no"):
        raise TutorError(f"The penalty {quote(text)} must be yes or no: whether lateness is taken from the score.")
    return text.lower() == "yes"


def read_score(score: str, most: float) -> float:
    points = float(read_number(score.rstrip("% ").replace(",", "."), "point"))
    if score.endswith("%"):
        points *= most / 100
    if not 0 <= round(points, 6) <= round(most, 6):
        raise TutorError(f"The score {quote(score)} must be from 0 to {most:g} points, or a percentage like 50%.")
    return round(points, 6)
