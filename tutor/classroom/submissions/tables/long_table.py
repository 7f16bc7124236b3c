"""Submissions from a table with a row for each answer, as D2L writes, or for each option or blank of one."""

from __future__ import annotations

import re
from collections.abc import Iterable

from tutor.classroom.roster import identifies
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.tables import table_formats
from tutor.classroom.submissions.tables.answers import Answers, Cell
from tutor.classroom.submissions.tables.headings import piece_named
from tutor.classroom.submissions.tables.table_layout import TableLayout
from tutor.errors import listed, quote
from tutor.tables import DataRow

_TICKS = {"checked": True, "unchecked": False}  # D2L's Answer Match, on the row of each option
_WRITTEN = ("WR", "LA")  # D2L's types whose answer is under Answer


class LongTable:
    def __init__(self, layout: TableLayout, answers: Answers) -> None:
        self.layout, self.answers = layout, answers
        headings = list(enumerate(layout.headings))
        self.asking = [index for index, heading in headings if re.fullmatch(table_formats.EXERCISE, heading)]
        self.pieces = {piece: index for index, heading in headings if heading and (piece := piece_named(heading))}
        if "±" in layout.header.cells:
            self.pieces["uncertainty"] = layout.header.cells.index("±")
        self._type, self._match = layout.find(("q type",)), layout.find(("answer match",))
        self.passed_over: list[str] = []

    @property
    def fits(self) -> bool:
        return bool(self.asking and self.pieces.keys() & {"whole", "value"})

    def described(self) -> list[str]:
        asking, pieces = (self._headings(columns) for columns in (self.asking, self.pieces.values()))
        return [f"exercise: {asking}", f"answer: {pieces}"]

    def _headings(self, columns: Iterable[int]) -> str:
        return listed(quote(self.layout.header[index]) for index in columns)

    def _named_rows(self) -> list[tuple[DataRow, str]]:
        """Once every question of the set has its rows, a platform's other rows are a survey's."""
        named = [(row, self._question(row)) for row in self.layout.attempts]
        if not (self.layout.format.lists_every_question and self._has_every_question(name for _, name in named)):
            return named
        lines = [row.line for row, name in named if not name]
        self.passed_over = [f"{self.layout.name}:{line}: not a question of the set" for line in lines]
        return [(row, name) for row, name in named if name]

    def submissions(self) -> list[Submission]:
        attempts: dict[object, tuple[Submission, dict[str, list[DataRow]]]] = {}
        for row, name in self._named_rows():
            submission = self._opened(row, name)
            _, rows = attempts.setdefault(self._attempt(submission), (submission, {}))
            rows.setdefault(name, []).append(row)
        return [self._filled(*attempt) for attempt in attempts.values()]

    def _has_every_question(self, names: Iterable[str]) -> bool:
        problems = self.answers.problems
        return {part.id for name in set(names) if name for part in problems[name].questions} == set(problems.questions)

    def _question(self, row: DataRow) -> str:
        meant = (self.layout.question_meant(self.layout.cell(row, index)) for index in self.asking)
        return next(filter(None, meant), "")

    def _wording(self, row: DataRow) -> str:
        return max((self.layout.cell(row, index) for index in self.asking), key=len)

    def _opened(self, row: DataRow, name: str) -> Submission:
        submission = self.layout.submission(row)
        if not name:
            submission.unusable = f"{quote(self._wording(row))} is not one exercise of the set."
        return submission

    def _attempt(self, submission: Submission) -> object:
        """Rows are one attempt only where the table numbers its attempts."""
        if submission.attempt and identifies(submission.who) and not submission.unusable:
            return *submission.who.items(), submission.attempt, submission.time
        return submission.source

    def _filled(self, submission: Submission, questions: dict[str, list[DataRow]]) -> Submission:
        submission.items = sum(map(len, questions.values()))
        for name, rows in questions.items():
            if name:
                self.answers.enter(submission, name, self._cells(rows, submission))
        return submission

    def _cells(self, rows: list[DataRow], submission: Submission) -> dict[str, Cell]:
        wording = self._wording(rows[0])
        if self._match is not None and "whole" in self.pieces:
            return {"whole": self._d2l_cell(rows, wording, self.pieces["whole"], self._match)}
        if len(rows) > 1:
            submission.notes.append(f"One attempt answers {quote(wording)} on several rows. The last was marked.")
        return {piece: Cell(self.layout.cell(rows[-1], index), wording) for piece, index in self.pieces.items()}

    def _d2l_cell(self, rows: list[DataRow], wording: str, answer: int, match: int) -> Cell:
        cell, ticks = self.layout.cell, [_TICKS.get(row[match].lower()) for row in rows]
        if None not in ticks:
            return Cell("; ".join(cell(row, answer) for row, tick in zip(rows, ticks, strict=True) if tick), wording)
        is_written = self._type is not None and rows[0][self._type] in _WRITTEN
        typed = tuple(cell(row, answer if is_written else match) for row in rows)
        return Cell("; ".join(filter(None, typed)), wording, typed if len(typed) > 1 else ())
