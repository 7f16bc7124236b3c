"""A table's headings, the platform that wrote it, and the columns that say whose attempt a row is, and when."""

from __future__ import annotations

import re
from collections.abc import Container
from functools import cache, cached_property

from tutor.classroom.roster import (
    HEADER_ROWS,
    LONGEST_ROLE,
    folded,
    identifies,
    identity_columns,
    identity_of,
    is_summary,
)
from tutor.classroom.submissions.submission import Submission
from tutor.classroom.submissions.tables import table_formats
from tutor.classroom.submissions.tables.cells import without_html
from tutor.classroom.submissions.tables.column_contents import address_column, is_data, sample_of, time_columns
from tutor.classroom.submissions.tables.column_matching import column_index
from tutor.classroom.submissions.tables.headings import MENTIONED, Matcher, piece_named, position_in
from tutor.classroom.submissions.tables.numbered_columns import NUMBERED, Numbered, moodle_columns, numbered_columns
from tutor.errors import TutorError, listed, quote
from tutor.tables import DataRow, DataTable

_LONGEST_HEADING = 200  # characters; no heading that a platform writes is longer
_SAMPLE_COLUMNS = 200  # enough to tell a row of headings
_MOST_HEADINGS_LISTED = 30
_REPEATS = (r"(?P<word>[^\W\d]+) [-–] (?P<question>.+)", r"(?P<question>.+) \[(?P<word>[^\W\d]{4,})\]")


class NotAnswersError(TutorError):
    """The table has no column for the student, or none for any exercise."""


class TableLayout:
    def __init__(self, table: DataTable, matcher: Matcher, student: str | None, time: str | None) -> None:
        """`student` and `time` name those columns, if the grader has said which they are."""
        self.name, self.matcher, self._student = table.name, matcher, student
        if not table.rows:
            raise NotAnswersError(f"{table.name} is empty.")
        start = table.rows.index(max(table.rows[:HEADER_ROWS], key=self._likeness))
        self.above, header, self.rows = table.rows[:start], table.rows[start], table.rows[start + 1 :]
        self.header = DataRow(header.line, tuple(map(without_html, header.cells)))
        self.headings = [folded(cell[:_LONGEST_HEADING]) for cell in self.header.cells]
        self.matches = cache(matcher.matches)  # every row repeats the same few wordings
        self._general = [
            index for index, cell in enumerate(self.header.cells[:_SAMPLE_COLUMNS]) if not self._asks(cell)
        ]
        self._times = time_columns([row for row in self.rows if row.cells != header.cells], self._general)
        self._refuse_a_gradebook()
        self.format = self._format()
        self.who = {"student": self._flagged(student, "--student-column")} if student else self._who()
        self.time = self._flagged(time, "--time-column") if time else self._time()
        self.attempt, self.state = self._about(table_formats.ATTEMPT), self._about(table_formats.STATE)

    def _likeness(self, row: DataRow) -> tuple[bool, bool, bool]:
        """How much a row looks like the headings. Of equal rows the first is taken."""
        if len(row.cells) <= 1:
            return False, False, False
        flagged = self._student and folded(self._student) in map(folded, row.cells)
        says_who = bool(flagged) or identifies(identity_columns(row))
        cells = row.cells[:_SAMPLE_COLUMNS]
        return True, says_who, any(map(self._asks, cells)) and not any(map(is_data, cells))

    def _asks(self, cell: str) -> bool:
        if self.matcher.matches(cell) or position_in(cell):
            return True
        return bool(re.fullmatch(table_formats.EXERCISE, folded(cell[:LONGEST_ROLE])))

    def _refuse_a_gradebook(self) -> None:
        """Its columns may be named for the exercises, and its scores would pass for wrong answers."""
        is_canvas = "canvas_id" in identity_columns(self.header)
        if is_canvas and any(folded(row[0]) == "points possible" for row in self.rows[:HEADER_ROWS]):
            raise NotAnswersError(
                f"{self.name} is a gradebook, which has scores and no answers. Download the quiz's Student Analysis."
            )

    def _format(self) -> table_formats.TableFormat:
        """By its headings, or in a language that we lack, by its shape."""
        named = next(filter(self._fits, table_formats.TABLE_FORMATS))
        if named is not table_formats.PLAIN or len(self._times) < 2:
            return named
        if self._grade is not None and any(map(NUMBERED.fullmatch, self.headings)):
            return table_formats.MOODLE
        return table_formats.MICROSOFT if self._numbers_responses() else named

    def _numbers_responses(self) -> bool:
        numbers = sample_of(self.rows, 0)
        return (self.headings[0], self._times[0]) == ("id", 1) and numbers[:1] == ["1"]

    @cached_property
    def _grade(self) -> int | None:
        graded = (index for index in self._general if table_formats.MOODLE_GRADE.fullmatch(self.header[index]))
        return next(graded, None)

    def _time(self) -> int | None:
        named = self._about(table_formats.TIME)
        return self._times[-1] if named is None and self._times else named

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

    def _headed_who(self) -> dict[str, int]:
        roles = identity_columns(self.header)
        who = {role: index for role, index in roles.items() if self.headings[index] not in self.matcher.names}
        if "id" in who and self.format.id_is != "student":
            index = who.pop("id")
            if self.format.id_is:
                who[self.format.id_is] = index
        return who

    def _who(self) -> dict[str, int]:
        who = self._headed_who()
        unclaimed = [index for index in self._general if index not in who.values()]
        if "email" not in who and (address := address_column(self.rows, unclaimed, varied=identifies(who))) is not None:
            who["email"] = address
        if not identifies(who):
            raise NotAnswersError(
                f"{self.name}: no column says who the student is. Head one 'student', or name it with "
                f"--student-column. The headings are {self.listed_headings()}."
            )
        return who

    def listed_headings(self, last: str = "and") -> str:
        return listed(map(quote, self.header.cells[:_MOST_HEADINGS_LISTED]), last)

    def described(self) -> list[str]:
        who = listed(quote(self.header[index]) for role, index in self.who.items() if role != "section")
        lines = [f"student: {who}"]
        if self.time is not None:
            lines.append(f"time: {quote(self.header[self.time])}")
        return lines

    def passed_over(self) -> list[str]:
        above = [f"{self.name}:{row.line}: above the headings" for row in self.above]
        return above + [f"{self.name}:{row.line}: headings or totals" for row in filter(self._is_furniture, self.rows)]

    def question_meant(self, text: str) -> str:
        matches = self.matches(text)
        return matches[0].question if len(matches) == 1 else ""

    @cached_property
    def attempts(self) -> list[DataRow]:
        return [row for row in self.rows if not self._is_furniture(row)]

    @cached_property
    def answer_columns(self) -> list[int]:
        return list(filter(self._may_hold_answers, range(len(self.headings))))

    @cached_property
    def numbered(self) -> Numbered:
        headings = {index: self.header[index] for index in self.answer_columns}
        if self.format is table_formats.MOODLE:
            return moodle_columns(headings, self._holds_questions)
        return numbered_columns(headings)

    def _holds_questions(self, index: int) -> bool:
        return any(match.strength > MENTIONED for cell in sample_of(self.rows, index) for match in self.matches(cell))

    def _may_hold_answers(self, index: int) -> bool:
        heading = self.header[index]
        if heading.casefold() in self.matcher.ids:
            return True
        if not heading or index in (*self.who.values(), self.time, self.attempt, self.state, self._grade, *self._times):
            return False
        is_platforms = re.fullmatch(self.format.not_answers, heading, re.IGNORECASE | re.DOTALL)
        return not (
            is_platforms
            or self._is_about_another(heading)
            or table_formats.OTHER_HEADINGS.fullmatch(self.headings[index])
        )

    def _is_about_another(self, heading: str) -> bool:
        """Forms repeat a question's heading for its points, as 'Points - Q' or 'Q [Score]', in any language."""
        repeats = (re.fullmatch(pattern, heading, re.DOTALL) for pattern in _REPEATS)
        return any(
            repeat["question"] in self.header.cells and not piece_named(folded(repeat["word"]))
            for repeat in filter(None, repeats)
        )

    def _is_furniture(self, row: DataRow) -> bool:
        return row.cells == self.header.cells or is_summary(row, self.who) or self._is_moodles_average(row)

    def _is_moodles_average(self, row: DataRow) -> bool:
        """In any language: where an attempt has a time or a dash, it has nothing."""
        if self.format is not table_formats.MOODLE or self.time is None:
            return False
        return not any(row[index] for index in (self.time, *self.numbered.positions))

    @cached_property
    def _blank(self) -> re.Pattern[str]:
        return re.compile(self.format.blank, re.IGNORECASE)

    def cell(self, row: DataRow, index: int) -> str:
        if self._blank.fullmatch(text := row[index]):
            return ""
        text = without_html(text)
        return text[1:] if self.format.escaped and text[:2] in ("'-", "'+", "'=", "'@") else text

    def submission(self, row: DataRow) -> Submission:
        """All that a row says but its answers."""
        submission = Submission(f"{self.name}:{row.line}", identity_of(row, self.who), is_row=True)
        if self.time is not None:
            submission.time = self.cell(row, self.time)
        if self.attempt is not None and re.fullmatch(r"[0-9]{1,6}", row[self.attempt]):
            submission.attempt = int(row[self.attempt])
        submission.unfinished = self._is_unfinished(row)
        if len(row.cells) > len(self.header.cells):
            submission.unusable = (
                f"The row has more cells than there are headings, so its answers may be in the wrong columns: "
                f"{quote(', '.join(row.cells), 120)}. Put quotes round a cell with a comma."
            )
        return submission

    def _is_unfinished(self, row: DataRow) -> bool:
        state = "" if self.state is None else row[self.state]
        if state == "-" or table_formats.UNFINISHED.fullmatch(folded(state)):
            return True
        if self.format is table_formats.MOODLE and self._grade is not None and row[self._grade] == "-":
            return True
        return self.format.ends_attempts and self.time is not None and not self.cell(row, self.time)
