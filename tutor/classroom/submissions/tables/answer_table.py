"""Submissions from a table: a row for each attempt, or a row for each answer."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

from tutor.classroom.roster import identifies
from tutor.classroom.submissions.submission import Batch, Submission
from tutor.classroom.submissions.tables import table_formats
from tutor.classroom.submissions.tables.column_matching import MOST_IDS_LISTED, match_columns, stated_columns
from tutor.classroom.submissions.tables.headings import Match, Matcher, piece_named, position_in
from tutor.classroom.submissions.tables.table_layout import NotAnswersError, TableLayout
from tutor.errors import listed, quote
from tutor.problems.kind import Shape, WrittenKind
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataRow, DataTable

_WITH_EXPONENT = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)[eE][-+]?[0-9]{1,2}")
_CLOZE = re.compile(r"(?:^|; ?)\w+ \d+:")


@dataclass(frozen=True)
class Stated:
    """What the grader has said about the columns."""

    columns: list[str] = field(default_factory=list)
    student: str | None = None
    time: str | None = None


def read_answer_table(table: DataTable, problems: ProblemSet, stated: Stated, batch: Batch) -> None:
    """A table that is refused leaves nothing behind in the batch."""
    layout = TableLayout(table, Matcher(problems), stated.student, stated.time)
    shape, submissions, columns = _Reader(layout, problems, stated).read()
    batch.recognised.append(f"{table.name} is {layout.format.name}, with {shape}.")
    batch.recognised += [f"  {line}" for line in layout.described() + columns]
    batch.ignored += _passed_over(layout)
    for submission in submissions:
        if identifies(submission.who) or any(submission.answers.values()):
            batch.submissions.append(submission)
        else:
            batch.ignored.append(f"{submission.source}: no student and no answers")


def _passed_over(layout: TableLayout) -> list[str]:
    above = [f"{layout.name}:{row.line}: above the headings" for row in layout.above]
    return above + [f"{layout.name}:{row.line}: headings or totals" for row in filter(layout.is_furniture, layout.rows)]


def one_answer(pieces: Mapping[str, str]) -> str:
    """One answer from separate cells."""
    value, unit = pieces.get("value") or pieces.get("whole", ""), pieces.get("unit", "")
    uncertainty = re.sub(r"^(?:±|\+/?-)\s*", "", pieces.get("uncertainty", ""))
    if not uncertainty:
        return f"{value} {unit}".strip() if value else ""
    if not value:
        return f"± {uncertainty} {unit}".strip()
    # Each cell has its own power of ten; written out plainly, none can seem to be shared.
    pair = f"{_written_out(value)} ± {_written_out(uncertainty)}"
    return f"({pair}) %" if unit == "%" and "%" not in uncertainty else f"{pair} {unit}".strip()


def _written_out(number: str) -> str:
    return f"{Decimal(number):f}" if _WITH_EXPONENT.fullmatch(number) else number


class _Reader:
    def __init__(self, layout: TableLayout, problems: ProblemSet, stated: Stated) -> None:
        self.layout, self.problems, self.stated, self.header = layout, problems, stated, layout.header
        self.rows = [row for row in layout.rows if not layout.is_furniture(row)]
        self.matches = cache(layout.matcher.matches)  # every row repeats the same few wordings

    def read(self) -> tuple[str, list[Submission], list[str]]:
        """What a row stands for, the submissions, and what each column was taken to be."""
        exercise, pieces = self.layout.find(table_formats.EXERCISE), self._piece_columns()
        if exercise is not None and pieces.keys() & {"whole", "value"}:
            return "a row for each answer", *self._long(exercise, pieces)
        return "a row for each attempt", *self._wide()

    def _piece_columns(self) -> dict[str, int]:
        headings = enumerate(self.layout.headings)
        pieces = {piece: index for index, heading in headings if heading and (piece := piece_named(heading))}
        if "±" in self.header.cells:
            pieces["uncertainty"] = self.header.cells.index("±")
        return pieces

    def _long(self, exercise: int, pieces: dict[str, int]) -> tuple[list[Submission], list[str]]:
        answer = listed(quote(self.header[index]) for index in pieces.values())
        submissions = [self._long_row(row, row[exercise], pieces) for row in self.rows]
        return submissions, [f"exercise: {quote(self.header[exercise])}", f"answer: {answer}"]

    def _long_row(self, row: DataRow, exercise: str, pieces: dict[str, int]) -> Submission:
        submission = self.layout.submission(row)
        if name := self._question_meant(exercise):
            self._put(submission, name, {piece: self.layout.cell(row, index) for piece, index in pieces.items()})
        else:
            submission.unusable = f"{quote(exercise)} is not one exercise of the set."
        return submission

    def _question_meant(self, text: str) -> str | None:
        matches = self.matches(text)
        return matches[0].question if len(matches) == 1 else None

    def _wide(self) -> tuple[list[Submission], list[str]]:
        layout = self.layout
        texts = {index: cell for index, cell in enumerate(self.header.cells) if layout.may_hold_answers(index)}
        worded = self._wording_columns(texts)
        for index, beside in worded.items():
            texts[index] = self._first_filled(beside) or texts[index]
            texts.pop(beside, None)  # two columns may share one wording
        stated = stated_columns(self.stated.columns, self.header, layout.matcher)
        columns = match_columns(layout.name, self.header, self.rows, texts, stated, layout.matcher)
        if not columns:
            ids = listed(list(self.problems)[:MOST_IDS_LISTED], "or")
            raise NotAnswersError(
                f"{layout.name}: no column is headed by an exercise's id ({ids}). "
                f"The headings are {layout.listed_headings()}. Match them with --column HEADING=ID."
            )
        for index in stated:
            worded.pop(index, None)
        return [self._wide_row(row, columns, worded) for row in self.rows], self._described(columns, texts)

    def _wording_columns(self, texts: Mapping[int, str]) -> dict[int, int]:
        """By answer column. Moodle puts each question's wording in a column of its own, and may shuffle them."""
        positions = {index: position for index, text in texts.items() if (position := position_in(text))}
        wordings = {
            position: index
            for index, position in positions.items()
            if self.layout.headings[index].startswith(("question", "frage", "pregunta"))
        }
        return {index: wordings[at] for index, at in positions.items() if wordings.get(at, index) != index}

    def _first_filled(self, index: int) -> str:
        return next((row[index] for row in self.rows if self.layout.cell(row, index)), "")

    def _wide_row(self, row: DataRow, columns: Mapping[int, Match], worded: Mapping[int, int]) -> Submission:
        cells: dict[str, dict[str, str]] = {}
        for index, match in columns.items():
            shuffled = self._question_meant(row[worded[index]]) if index in worded else None
            cells.setdefault(shuffled or match.question, {})[match.piece] = self.layout.cell(row, index)
        submission = self.layout.submission(row)
        for name, pieces in cells.items():
            self._put(submission, name, pieces)
        return submission

    def _described(self, columns: Mapping[int, Match], texts: Mapping[int, str]) -> list[str]:
        lines = [f"{match}: column {index + 1}, {quote(self.header[index], 60)}" for index, match in columns.items()]
        if unused := [quote(self.header[index]) for index in texts if index not in columns]:
            lines.append(f"not used: {listed(unused)}")
        return lines

    def _put(self, submission: Submission, name: str, pieces: dict[str, str]) -> None:
        whole = pieces.get("whole", "")
        if _CLOZE.match(whole):
            self._put_boxes(submission, name, [box.strip() for box in _CLOZE.split(whole)[1:]])
        else:
            submission.answers[name] = whole if whole and len(pieces) == 1 else one_answer(pieces)

    def _put_boxes(self, submission: Submission, name: str, boxes: list[str]) -> None:
        """Moodle writes all of an exercise's boxes in one cell: 'part 1: 8.68; part 2: 0.06'."""
        for question in self.problems[name].questions:
            if isinstance(kind := question.kind, WrittenKind):
                if count := len(kind.blanks(question)):
                    submission.answers[question.id] = (
                        kind.from_blanks(question, boxes[:count]) if any(boxes[:count]) else ""
                    )
                boxes = boxes[count:]
                continue
            count = 2 if question.shape is Shape.MEASUREMENT else 1
            pieces, boxes = dict(zip(("value", "uncertainty"), boxes[:count], strict=False)), boxes[count:]
            if boxes and count == 2 and not question.part:
                pieces["unit"] = boxes[0]
            submission.answers[question.id] = one_answer(pieces)
            submission.boxes |= {question.id}
