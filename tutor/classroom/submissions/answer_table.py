"""Submissions from a table: a row for each attempt, or a row for each answer."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from tutor.classroom.roster import folded, identity_columns, identity_of
from tutor.classroom.submissions import platforms
from tutor.classroom.submissions.column_matching import (
    Match,
    Matcher,
    column_index,
    match_columns,
    piece_named,
    position_in,
    stated_columns,
)
from tutor.classroom.submissions.submission import Batch, Submission
from tutor.errors import TutorError, listed, quote
from tutor.problems.kind import Shape
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataRow, DataTable

_CLOZE = re.compile(r"(?:^|; ?)\w+ \d+:")


@dataclass(frozen=True)
class Stated:
    """What the grader has said about the columns."""

    columns: list[str] = field(default_factory=list)
    student: str | None = None
    time: str | None = None


class NotAnswersError(TutorError):
    """The table has no column for the student, or none for any exercise."""


def joined(pieces: Mapping[str, str]) -> str:
    """One answer from separate cells."""
    value, spread, unit = (
        pieces.get("value") or pieces.get("whole", ""),
        pieces.get("uncertainty", ""),
        pieces.get("unit", ""),
    )
    spread = re.sub(r"^(?:±|\+/?-)\s*", "", spread)
    if not (value and spread):
        return f"{value or f'± {spread}'} {unit}".strip() if value or spread else ""
    # Each cell has its own power of ten; written out plainly, none can seem to be shared.
    value, spread = (_written_out(number) for number in (value, spread))
    return f"({value} ± {spread}) {unit}" if unit == "%" and "%" not in spread else f"{value} ± {spread} {unit}".strip()


def _written_out(number: str) -> str:
    plain = (
        re.fullmatch(r"[-+]?[0-9.]+[eE][-+]?[0-9]{1,2}", number)
        and number.count(".") < 2
        and re.search(r"\d", number[:3])
    )
    return f"{Decimal(number):f}" if plain else number


class _Reader:
    def __init__(self, table: DataTable, problems: ProblemSet, stated: Stated) -> None:
        self.name, self.problems, self.stated, self.matcher = table.name, problems, stated, Matcher(problems)
        start = max(range(min(len(table.rows), 30)), key=lambda index: self._likeness(table.rows[index]), default=None)
        if start is None:
            raise NotAnswersError(f"{table.name} is empty.")
        self.above, self.header, self.rows = table.rows[:start], table.rows[start], table.rows[start + 1 :]
        self.headings = [folded(cell[:200]) for cell in self.header.cells]
        self.format = next(
            f for f in platforms.TABLE_FORMATS if all(self._find((sign,)) is not None for sign in f.signs)
        )
        self.who = self._who()
        self.time = (
            self._flagged(stated.time, "--time-column") if stated.time else self._find(platforms.TIME, about=True)
        )
        self.attempt, self.state = (self._find(names, about=True) for names in (platforms.ATTEMPT, platforms.STATE))

    def _likeness(self, row: DataRow) -> int:
        """How much a row looks like the headings. Of equal rows the first is taken."""
        named = self.stated.student and folded(self.stated.student) in map(folded, row.cells)
        who = named or identity_columns(row).keys() - {"section"}
        asks = any(
            self.matcher.matches(cell) or position_in(cell) or re.fullmatch(platforms.EXERCISE[0], folded(cell[:60]))
            for cell in row.cells[:200]
        )
        return (2 * bool(who) + asks + 1) * (len(row.cells) > 1)

    def _find(self, patterns: tuple[str, ...], *, about: bool = False) -> int | None:
        """With `about`, an exercise that happens to be called time is not the time of the attempt."""
        for pattern in patterns:
            for index, heading in enumerate(self.headings):
                if re.fullmatch(pattern, heading) and not (about and heading in self.matcher.names):
                    return index
        return None

    def _flagged(self, name: str, flag: str) -> int:
        if (index := column_index(name, self.header)) is None:
            raise TutorError(
                f"{self.name}: {flag} {quote(name)} is none of {listed(map(quote, self.header.cells[:30]), 'or')}."
            )
        return index

    def _who(self) -> dict[str, int]:
        if self.stated.student:
            return {"student": self._flagged(self.stated.student, "--student-column")}
        who = {
            role: i for role, i in identity_columns(self.header).items() if self.headings[i] not in self.matcher.names
        }
        if "id" in who and self.format.id_is != "student":
            index = who.pop("id")
            who |= {self.format.id_is: index} if self.format.id_is else {}
        if not who.keys() - {"section"}:
            # Headings may be in any language, but an address looks the same in all.
            for index in range(len(self.headings)):
                cells = [row[index] for row in self.rows[:50] if row[index]]
                if cells and all(re.fullmatch(r"[^@\s]+@[^@\s]+", cell) for cell in cells):
                    return {"email": index}
            raise NotAnswersError(
                f"{self.name}: no column says who the student is. Head one 'student', or name it with "
                "--student-column. "
                f"The headings are {listed(map(quote, self.header.cells[:30]))}."
            )
        return who

    def _cell(self, row: DataRow, index: int) -> str:
        text = row[index]
        if text == self.format.blank:
            return ""
        return text[1:] if self.format.escaped and text[:2] in ("'-", "'+", "'=", "'@") else text

    def _attempt(self, row: DataRow) -> Submission:
        found = Submission(f"{self.name}:{row.line}", identity_of(row, self.who))
        found.time = self._cell(row, self.time) if self.time is not None else ""
        if self.attempt is not None and re.fullmatch(r"[0-9]{1,6}", row[self.attempt]):
            found.attempt = int(row[self.attempt])
        found.unfinished = self.state is not None and bool(platforms.UNFINISHED.fullmatch(row[self.state]))
        if len(row.cells) > len(self.header.cells):
            found.unusable = (
                f"The row has more cells than there are headings, so its answers may be in the wrong columns: "
                f"{quote(', '.join(row.cells), 120)}. Put quotes round a cell with a comma."
            )
        return found

    def _put(self, found: Submission, name: str, pieces: dict[str, str]) -> None:
        whole = pieces.get("whole", "")
        if not _CLOZE.match(whole):
            found.answers[name] = joined(pieces) if len(pieces) > 1 or not whole else whole
            return
        boxes = [box.strip() for box in _CLOZE.split(whole)[1:]]
        for question in self.problems[name].questions:
            count = 2 if question.shape is Shape.MEASUREMENT else 1
            own, boxes = boxes[:count], boxes[count:]
            found.answers[question.id] = joined(
                dict(
                    zip(
                        ("value", "uncertainty", "unit"),
                        own + boxes[:1] * (count == 2 and not question.part),
                        strict=False,
                    )
                )
            )
            found.boxes |= {question.id}

    def _is_furniture(self, row: DataRow) -> bool:
        return row.cells == self.header.cells or bool(platforms.SUMMARY_ROW.fullmatch(row[0]))

    def read(self, batch: Batch) -> None:
        exercise = self._find(platforms.EXERCISE)
        pieces = {piece: i for i, heading in enumerate(self.headings) if heading and (piece := piece_named(heading))}
        if "±" in self.header.cells:
            pieces["uncertainty"] = self.header.cells.index("±")
        rows = [row for row in self.rows if not self._is_furniture(row)]
        batch.ignored += [f"{self.name}:{row.line}: above the headings" for row in self.above]
        batch.ignored += [f"{self.name}:{row.line}: headings or totals" for row in self.rows if self._is_furniture(row)]
        long = exercise is not None and pieces.keys() & {"whole", "value"}
        found, lines = self._long(rows, exercise, pieces) if long and exercise is not None else self._wide(rows)
        who = listed(quote(self.header[index]) for role, index in self.who.items() if role != "section")
        lines = [
            f"student: {who}",
            *([f"time: {quote(self.header[self.time])}"] if self.time is not None else []),
            *lines,
        ]
        shape = "a row for each answer" if long else "a row for each attempt"
        batch.recognised += [f"{self.name} is {self.format.name}, with {shape}.", *(f"  {line}" for line in lines)]
        for each in found:
            if each.who.keys() - {"section"} or any(each.answers.values()):
                batch.submissions.append(each)
            else:
                batch.ignored.append(f"{each.source}: no student and no answers")

    def _long(self, rows: list[DataRow], exercise: int, pieces: dict[str, int]) -> tuple[list[Submission], list[str]]:
        found, meanings = [], {text: self.matcher.matches(text) for text in {row[exercise] for row in rows}}
        for row in rows:
            found.append(each := self._attempt(row))
            matches = meanings[row[exercise]]
            if len(matches) == 1:
                self._put(each, matches[0].question, {piece: self._cell(row, index) for piece, index in pieces.items()})
            else:
                each.unusable = f"{quote(row[exercise])} is not one exercise of the set."
        return found, [
            f"exercise: {quote(self.header[exercise])}",
            f"answer: {listed(quote(self.header[i]) for i in pieces.values())}",
        ]

    def _wide(self, rows: list[DataRow]) -> tuple[list[Submission], list[str]]:
        known = {*self.who.values(), self.time, self.attempt, self.state}
        texts = {
            index: cell
            for index, cell in enumerate(self.header.cells)
            if cell.casefold() in self.matcher.ids
            or not (
                not cell
                or index in known
                or re.fullmatch(self.format.not_answers, cell, re.IGNORECASE | re.DOTALL)
                or platforms.OTHER_HEADINGS.fullmatch(self.headings[index])
            )
        }
        # Moodle puts each question's wording in a column of its own, and may shuffle the questions.
        wordings = {
            position_in(text): i for i, text in texts.items() if re.match(r"question|frage|pregunta", self.headings[i])
        }
        worded = {i: wordings[n] for i, text in texts.items() if (n := position_in(text)) and wordings.get(n, i) != i}
        for index, beside in worded.items():
            wording = next((row[beside] for row in rows if self._cell(row, beside)), "")
            texts[index] = wording or texts[index]
            del texts[beside]
        stated = stated_columns(self.stated.columns, self.header, self.matcher)
        columns = match_columns(self.name, self.header, rows, texts, stated, self.matcher)
        if not columns:
            raise NotAnswersError(
                f"{self.name}: no column is headed by an exercise's id ({listed(list(self.problems)[:8], 'or')}). "
                f"The headings are {listed(map(quote, self.header.cells[:30]))}. Match them with --column HEADING=ID."
            )
        meanings = {text: self.matcher.matches(text) for text in {row[i] for i in worded.values() for row in rows}}
        found = []
        for row in rows:
            cells: dict[str, dict[str, str]] = {}
            for index, match in columns.items():
                own: list[Match] = (
                    meanings.get(row[worded[index]], []) if index in worded and index not in stated else []
                )
                cells.setdefault((own[0] if len(own) == 1 else match).question, {})[match.piece] = self._cell(
                    row, index
                )
            found.append(each := self._attempt(row))
            for name, pieces in cells.items():
                self._put(each, name, pieces)
        lines = [
            f"{match.question}{f' ({match.piece})' * (match.piece != 'whole')}: column {index + 1}, "
            f"{quote(self.header[index], 60)}"
            for index, match in columns.items()
        ]
        unused = [quote(self.header[index]) for index in texts if index not in columns]
        return found, lines + [f"not used: {listed(unused)}"] * bool(unused)


def read_answer_table(table: DataTable, problems: ProblemSet, stated: Stated, batch: Batch) -> None:
    own = Batch()  # so that a table refused half way leaves nothing behind
    _Reader(table, problems, stated).read(own)
    batch.submissions += own.submissions
    batch.recognised += own.recognised
    batch.ignored += own.ignored
