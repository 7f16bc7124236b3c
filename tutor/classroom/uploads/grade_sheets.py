"""Where the students, the grades and their maximum are in a teacher's own download.

Headings are translated, so these go by the layout, which is not.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tutor.classroom.roster import Identity, Roster, folded, identity_columns, identity_of, read_roster
from tutor.classroom.uploads.csv_in_place import CsvInPlace
from tutor.errors import TutorError, listed, quote
from tutor.tables import DataRow

MOODLE_SHEET, CANVAS_SHEET = "Moodle grading worksheet", "Canvas gradebook"
_PARTICIPANT = re.compile(r"[^\d@]{2,}?(\d+)")  # 'Participant 28', or in German 'Teilnehmer/in28'
_ASSIGNMENT = re.compile(r"(.*?)\s*\((\d+)\)", re.DOTALL)
_NUMBER = re.compile(r"([0-9][0-9.,'\s]*?)(?:([.,])([0-9]{1,5}))?")
_MAXIMUM = re.compile(r"[0-9]+[.,][0-9]+")  # Moodle writes its decimals
_AFTER_MAXIMUM = 3  # columns: whether the grade can be changed, and the two times
_MOST_LISTED = 30  # assignments, in a message


@dataclass(frozen=True)
class GradeSheet:
    kind: str
    file: CsvInPlace
    students: list[tuple[DataRow, Identity]]
    column: int
    most: float
    decimal_mark: str

    @property
    def heading(self) -> str:
        return self.file.rows[0][self.column]


def number_in(cell: str) -> float | None:
    """The last point or comma is the decimal mark, as it is to Canvas."""
    match = _NUMBER.fullmatch(cell)
    return float(f"{re.sub('[^0-9]', '', match[1])}.{match[3] or 0}") if match else None


def read_grade_sheet(path: Path, title: str, column: str | None) -> GradeSheet:
    """`title` is the set's, and `column` the teacher's choice among a gradebook's assignments."""
    file = CsvInPlace(path)
    if _is_gradebook(file):
        return _gradebook(file, title, column)
    if _is_worksheet(file):
        return _worksheet(file)
    raise TutorError(
        f"{path} is not a {MOODLE_SHEET} or a {CANVAS_SHEET} export with students in it. In Moodle, turn on the "
        "assignment's offline grading worksheet and download that. In Canvas, export the gradebook."
    )


def roster_with_participants(path: Path) -> Roster:
    """If the roster's file is a Moodle worksheet, in any language, each student gains their participant number."""
    roster = read_roster(path)
    people = dict(roster.people)
    with contextlib.suppress(TutorError):
        file = CsvInPlace(path)
        for _, who in _participants(file) if _is_worksheet(file) else []:
            if key := roster.find(who):
                people[key] = who | people[key] | {"participant": who["participant"]}
        people = _by_address(people, {row[0] for row in file.rows}) if _is_worksheet(file) else people
    return Roster(people)


def _by_address(people: dict[str, Identity], numbered: set[str]) -> dict[str, Identity]:
    """Headed ID, the first column passes for a student's id, but it changes with each assignment."""
    keys = [who.get("email", key) if key in numbered else key for key, who in people.items()]
    is_distinct = len(set(map(str.casefold, keys))) == len(keys)
    return dict(zip(keys, people.values(), strict=True)) if is_distinct else people


def _is_worksheet(file: CsvInPlace) -> bool:
    """Every row starts with the same word and a number, and further on has the maximum, or a scale's lines."""
    rows = file.rows[1:]
    words = {row[0].rstrip("0123456789") for row in rows}
    is_numbered = len(words) == 1 and all(_PARTICIPANT.fullmatch(row[0]) for row in rows)
    return is_numbered and bool(folded(file.rows[0][0]) == "identifier" or _maximum_columns(file))


def _maximum_columns(file: CsvInPlace) -> list[int]:
    header, *rows = file.rows
    columns = range(2, len(header.cells) - _AFTER_MAXIMUM + 1)
    named = [index for index, heading in enumerate(header.cells) if folded(heading) == "maximum grade"]
    return named or [index for index in columns if _is_one_maximum([row[index] for row in rows])]


def _is_one_maximum(cells: Sequence[str]) -> bool:
    return len(set(cells)) == 1 and bool(_MAXIMUM.fullmatch(cells[0]))


def _participants(file: CsvInPlace) -> list[tuple[DataRow, Identity]]:
    header, *rows = file.rows
    columns = {role: index for role, index in identity_columns(header).items() if index}
    return [(row, _participant(row, columns)) for row in rows]


def _participant(row: DataRow, columns: dict[str, int]) -> Identity:
    address = {"email": row[2]} if "@" in row[2] else {}  # where Moodle puts it, whatever its heading
    number = row[0][len(row[0].rstrip("0123456789")) :]
    return address | identity_of(row, columns) | {"participant": number}


def _worksheet(file: CsvInPlace) -> GradeSheet:
    """The grade is just before its maximum. If everyone has the same grade already, both look like one."""
    columns = _maximum_columns(file)
    index = next((index for index in columns if index + 1 not in columns), 0)
    maximum = file.rows[1][index] if index else ""
    if not (most := number_in(maximum)):
        raise TutorError(
            f"{file.name} has no maximum grade. Set the assignment's grade type to points, and download it again."
        )
    return GradeSheet(MOODLE_SHEET, file, _participants(file), index - 1, most, _decimal_mark(file, maximum))


def _decimal_mark(file: CsvInPlace, maximum: str) -> str:
    marks = re.findall("[.,]", maximum)
    return marks[-1] if marks else {";": ","}.get(file.delimiter, ".")


def _is_gradebook(file: CsvInPlace) -> bool:
    return bool(file.rows[1:] and _id_column(file.rows[0]))


def _id_column(header: DataRow) -> int:
    """After the name, which may be in two columns. 0 if there is none."""
    if "ID" in header.cells[1:3]:
        return header.cells.index("ID", 1)
    return 1 if _assignments(header) else 0


def _assignments(header: DataRow) -> dict[int, re.Match[str]]:
    return {index: match for index, cell in enumerate(header.cells) if (match := _ASSIGNMENT.fullmatch(cell))}


def _gradebook(file: CsvInPlace, title: str, wanted: str | None) -> GradeSheet:
    header, *rows = file.rows
    ids = _id_column(header)
    columns = _canvas_columns(header, ids)
    students = [(row, identity_of(row, columns)) for row in rows if row[ids]]
    column = _assignment_column(file, [row for row, _ in students], title, wanted)
    maximum = next((row[column] for row in rows if not row[ids] and number_in(row[column])), "")
    if not (most := number_in(maximum)):
        raise TutorError(
            f"{file.name} has no points possible for {quote(header[column])}. Give the assignment its points in "
            "Canvas, and export the gradebook again."
        )
    return GradeSheet(CANVAS_SHEET, file, students, column, most, _decimal_mark(file, maximum))


def _canvas_columns(header: DataRow, ids: int) -> dict[str, int]:
    """The SIS id, if there is one, and then the login come between the id and the section."""
    section = min(_assignments(header), default=0) - 1
    between = range(ids + 1, section)[:2]
    names = {"name": 0} if ids == 1 else {"last": 0, "first": 1}
    return names | {"canvas_id": ids} | dict(zip(("login", "sis_id"), reversed(between), strict=False))


def _assignment_column(file: CsvInPlace, students: list[DataRow], title: str, wanted: str | None) -> int:
    """The one named, or with the set's title, or the only one if it has no grades yet."""
    assignments = _assignments(file.rows[0])
    if not assignments:
        raise TutorError(f"{file.name} has no assignments. Publish this one in Canvas, and export the gradebook again.")
    fitting = [index for index, match in assignments.items() if _is_called(match, wanted or title)]
    if not (fitting or wanted):
        fitting = _lone_and_empty(list(assignments), students)
    if len(fitting) != 1:
        raise _which_assignment(file.name, list(assignments.values()), wanted or title)
    return fitting[0]


def _is_called(assignment: re.Match[str], name: str) -> bool:
    return folded(name) in map(folded, (assignment[0], *assignment.groups()))


def _lone_and_empty(columns: list[int], students: list[DataRow]) -> list[int]:
    return [] if columns[1:] or any(row[columns[0]] for row in students) else columns


def _which_assignment(file: str, assignments: list[re.Match[str]], name: str) -> TutorError:
    choices = listed((quote(match[0]) for match in assignments[-_MOST_LISTED:]), "or")
    return TutorError(
        f"{file} has no one assignment called {quote(name)}. Say which to fill in with --fill-column, by its title "
        f"or the number after it: {choices}."
    )
