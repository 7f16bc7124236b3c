"""A table's headings, the platform that wrote it, and the columns that say whose attempt a row is, and when."""

from __future__ import annotations

import re
from collections.abc import Container

from tutor.classroom.roster import HEADER_ROWS, LONGEST_ROLE, folded, identifies, identity_columns, identity_of
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.tables import table_formats
from tutor.classroom.submissions.tables.column_matching import column_index
from tutor.classroom.submissions.tables.headings import Matcher, position_in
from tutor.errors import TutorError, listed, quote
from tutor.tables import DataRow, DataTable

_LONGEST_HEADING = 200  # characters; no heading that a platform writes is longer
_SAMPLE_COLUMNS, _SAMPLE_ROWS = 200, 50  # enough to tell a row of headings, and a column of addresses
_MOST_HEADINGS_LISTED = 30


class NotAnswersError(TutorError):
    """The table has no column for the student, or none for any exercise."""


class TableLayout:
    def __init__(self, table: DataTable, matcher: Matcher, student: str | None, time: str | None) -> None:
        """`student` and `time` name those columns, if the grader has said which they are."""
        self.name, self.matcher, self._student = table.name, matcher, student
        if not table.rows:
            raise NotAnswersError(f"{table.name} is empty.")
        start = table.rows.index(max(table.rows[:HEADER_ROWS], key=self._likeness))
        self.above, self.header, self.rows = table.rows[:start], table.rows[start], table.rows[start + 1 :]
        self.headings = [folded(cell[:_LONGEST_HEADING]) for cell in self.header.cells]
        self.format = next(filter(self._fits, table_formats.TABLE_FORMATS))
        self.who = {"student": self._flagged(student, "--student-column")} if student else self._who()
        self.time = self._flagged(time, "--time-column") if time else self._about(table_formats.TIME)
        self.attempt, self.state = self._about(table_formats.ATTEMPT), self._about(table_formats.STATE)

    def _likeness(self, row: DataRow) -> tuple[bool, bool, bool]:
        """How much a row looks like the headings. Of equal rows the first is taken."""
        if len(row.cells) <= 1:
            return False, False, False
        flagged = self._student and folded(self._student) in map(folded, row.cells)
        says_who = bool(flagged) or identifies(identity_columns(row))
        return True, says_who, any(map(self._asks, row.cells[:_SAMPLE_COLUMNS]))

    def _asks(self, cell: str) -> bool:
        if self.matcher.matches(cell) or position_in(cell):
            return True
        return bool(re.fullmatch(table_formats.EXERCISE[0], folded(cell[:LONGEST_ROLE])))

    def _fits(self, table_format: table_formats.TableFormat) -> bool:
        return all(self.find((sign,)) is not None for sign in table_format.signs)

    def find(self, patterns: tuple[str, ...], but_not: Container[str] = ()) -> int | None:
        for pattern in patterns:
            for index, heading in enumerate(self.headings):
                if re.fullmatch(pattern, heading) and heading not in but_not:
                    return index
        return None

    def _about(self, patterns: tuple[str, ...]) -> int | None:
        """A column about the attempt. An exercise that happens to be called time is not one."""
        return self.find(patterns, but_not=self.matcher.names)

    def _flagged(self, name: str, flag: str) -> int:
        if (index := column_index(name, self.header)) is None:
            raise TutorError(f"{self.name}: {flag} {quote(name)} is none of {self.listed_headings('or')}.")
        return index

    def _who(self) -> dict[str, int]:
        roles = identity_columns(self.header)
        who = {role: index for role, index in roles.items() if self.headings[index] not in self.matcher.names}
        if "id" in who and self.format.id_is != "student":
            index = who.pop("id")
            if self.format.id_is:
                who[self.format.id_is] = index
        return who if identifies(who) else {"email": self._address_column()}

    def _address_column(self) -> int:
        """Headings may be in any language, but an address looks the same in all."""
        for index in range(len(self.headings)):
            cells = [row[index] for row in self.rows[:_SAMPLE_ROWS] if row[index]]
            if cells and all(re.fullmatch(r"[^@\s]+@[^@\s]+", cell) for cell in cells):
                return index
        raise NotAnswersError(
            f"{self.name}: no column says who the student is. Head one 'student', or name it with --student-column. "
            f"The headings are {self.listed_headings()}."
        )

    def listed_headings(self, last: str = "and") -> str:
        return listed(map(quote, self.header.cells[:_MOST_HEADINGS_LISTED]), last)

    def described(self) -> list[str]:
        who = listed(quote(self.header[index]) for role, index in self.who.items() if role != "section")
        lines = [f"student: {who}"]
        if self.time is not None:
            lines.append(f"time: {quote(self.header[self.time])}")
        return lines

    def may_hold_answers(self, index: int) -> bool:
        heading = self.header[index]
        if heading.casefold() in self.matcher.ids:
            return True
        if not heading or index in (*self.who.values(), self.time, self.attempt, self.state):
            return False
        is_platforms = re.fullmatch(self.format.not_answers, heading, re.IGNORECASE | re.DOTALL)
        return not (is_platforms or table_formats.OTHER_HEADINGS.fullmatch(self.headings[index]))

    def is_furniture(self, row: DataRow) -> bool:
        return row.cells == self.header.cells or bool(table_formats.SUMMARY_ROW.fullmatch(row[0]))

    def cell(self, row: DataRow, index: int) -> str:
        text = row[index]
        if text == self.format.blank:
            return ""
        return text[1:] if self.format.escaped and text[:2] in ("'-", "'+", "'=", "'@") else text

    def submission(self, row: DataRow) -> Submission:
        """All that a row says but its answers."""
        submission = Submission(f"{self.name}:{row.line}", identity_of(row, self.who))
        if self.time is not None:
            submission.time = self.cell(row, self.time)
        if self.attempt is not None and re.fullmatch(r"[0-9]{1,6}", row[self.attempt]):
            submission.attempt = int(row[self.attempt])
        if self.state is not None:
            submission.unfinished = bool(table_formats.UNFINISHED.fullmatch(row[self.state]))
        if len(row.cells) > len(self.header.cells):
            submission.unusable = (
                f"The row has more cells than there are headings, so its answers may be in the wrong columns: "
                f"{quote(', '.join(row.cells), 120)}. Put quotes round a cell with a comma."
            )
        return submission
