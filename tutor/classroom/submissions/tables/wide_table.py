"""Submissions from a table with a row for each attempt."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.tables.answers import Answers, Cell
from tutor.classroom.submissions.tables.column_matching import MOST_IDS_LISTED, match_columns, stated_columns
from tutor.classroom.submissions.tables.headings import Match
from tutor.classroom.submissions.tables.table_layout import NotAnswersError, TableLayout
from tutor.errors import listed, quote
from tutor.tables import DataRow


class WideTable:
    def __init__(self, layout: TableLayout, answers: Answers, flags: list[str]) -> None:
        self.layout, self.answers = layout, answers
        header, numbered = layout.header, layout.numbered
        self.texts = {index: self._heading(index) for index in layout.answer_columns if index not in numbered.others}
        stated = stated_columns(flags, header, layout.matcher)
        rows = [self._cleaned(row) for row in layout.attempts]
        self.columns = match_columns(layout.name, header, rows, self.texts, numbered.positions, stated, layout.matcher)
        # Moodle may shuffle the questions, so each row says which its columns are.
        self.shuffled = [index for index in numbered.wordings if index not in stated]
        if not self.columns:
            ids = listed(list(answers.problems)[:MOST_IDS_LISTED], "or")
            raise NotAnswersError(
                f"{layout.name}: no column is headed by an exercise's id ({ids}). "
                f"The headings are {layout.listed_headings()}. Match them with --column HEADING=ID."
            )

    def _cleaned(self, row: DataRow) -> DataRow:
        return DataRow(row.line, tuple(self.layout.cell(row, index) for index in range(len(row.cells))))

    def _heading(self, index: int) -> str:
        """The column's first question, if the questions have a column of their own."""
        return next(
            filter(None, (self._wording(row, index) for row in self.layout.attempts)), self.layout.header[index]
        )

    def _wording(self, row: DataRow, index: int) -> str:
        beside = self.layout.numbered.wordings.get(index)
        return self.layout.header[index] if beside is None else self.layout.cell(row, beside)

    def described(self) -> list[str]:
        header = self.layout.header
        lines = [f"{match}: column {index + 1}, {quote(header[index], 60)}" for index, match in self.columns.items()]
        if unused := [quote(header[index]) for index in self.texts if index not in self.columns]:
            lines.append(f"not used: {listed(unused)}")
        return lines

    def submissions(self) -> list[Submission]:
        submissions = list(map(self._submission, self.layout.attempts))
        asked = list(map(self._asked, submissions)) if self.shuffled else []
        everything = set().union(*asked)
        for submission, own in zip(submissions, asked, strict=False):
            if lacking := sorted(everything - own):
                submission.notes.append(f"This attempt seems not to have been asked {listed(lacking)}, which scores 0.")
        return submissions

    def _asked(self, submission: Submission) -> set[str]:
        """Boxes are entered part by part, but a blank stands under the whole exercise."""
        return {question.id for name in submission.answers for question in self.answers.problems[name].questions}

    def _submission(self, row: DataRow) -> Submission:
        submission = self.layout.submission(row)
        cells: dict[str, dict[str, Cell]] = {}
        for index, match in self._matches(row):
            pieces = cells.setdefault(match.question, {})
            cell = self._cell(row, index)
            # Of a question group's columns, a student has one.
            if match.piece not in pieces or not pieces[match.piece].text:
                pieces[match.piece] = cell
            elif cell.text:
                submission.notes.append(f"{match} is answered twice; {quote(cell.text)} was not marked.")
        for name, pieces in cells.items():
            self.answers.enter(submission, name, pieces)
        return submission

    def _cell(self, row: DataRow, index: int) -> Cell:
        beside = self.layout.numbered.keys.get(index)
        key = "" if beside is None else self.layout.cell(row, beside)
        return Cell(self.layout.cell(row, index), self._wording(row, index), key=key)

    def _matches(self, row: DataRow) -> Iterator[tuple[int, Match]]:
        for index in sorted({*self.columns, *self.shuffled}):
            wording = self._wording(row, index)
            if index not in self.shuffled or wording in ("", self.texts[index]):
                yield from [(index, self.columns[index])] if index in self.columns else ()
            elif len(matches := self.layout.matches(wording)) == 1:
                yield index, matches[0]
            elif index in self.columns and not self._is_named_elsewhere(row, self.columns[index].question):
                yield index, self.columns[index]

    def _is_named_elsewhere(self, row: DataRow, name: str) -> bool:
        return any(self.layout.question_meant(self._wording(row, index)) == name for index in self.shuffled)
