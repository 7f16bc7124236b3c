"""A teacher's own worksheet or gradebook, with the totals filled in and scaled to its maximum."""

from __future__ import annotations

from collections import Counter
from decimal import ROUND_HALF_UP, Decimal

from tutor.classroom.results.records import Record
from tutor.classroom.roster import Roster
from tutor.classroom.uploads.grade_sheets import MOODLE_SHEET, GradeSheet, number_in
from tutor.classroom.uploads.upload import Remarks, Upload
from tutor.classroom.uploads.zips import participant_handing_in
from tutor.errors import TutorError, quote
from tutor.tables import DataRow

FILLED = "upload-grades.csv"
_PLACES = Decimal("0.01")  # what both platforms show
_EXCUSED = "EX"
_NO_GRADE = {
    "needs review": "Not filled in until you have reviewed their work",
    "unusable": "Not filled in, as their submission could not be read",
    "unknown": "Not filled in, as they are not on the roster",
    "unfinished": "Not filled in, as they never finished their attempt",
    "missing": "Not filled in, as no submission was found",
}


def filled(sheet: GradeSheet, records: list[Record], most: float) -> Upload:
    """A cell is left as it was unless there is a whole total for it."""
    if not most:
        raise TutorError("No exercise counts, so there is no total to scale. Drop fewer, or add --forget fill.")
    remarks, grades = Remarks(), {}
    rows = _rows_of(sheet, records)
    for record in records:
        row, grade = rows.get(record.student), _scaled(record.total or 0, most, sheet.most)
        if reason := _NO_GRADE.get(record.status) or _obstacle(sheet, row, grade):
            remarks.add(reason, record.student)
        elif row:
            grades[row.line] = str(grade).replace(".", sheet.decimal_mark)
            _remark_on(record, row[sheet.column], grade, remarks)
    _remark_on_others(sheet, {row.line for row in rows.values()}, remarks)
    about = (
        f"{FILLED} is your {sheet.kind}, with {len(grades)} of its {len(sheet.students)} students filled in under "
        f"{quote(sheet.heading)}, out of {sheet.most:g}."
    )
    return Upload(FILLED, sheet.file.with_cells(sheet.column, grades), about, remarks)


def _scaled(total: float, most: float, new_most: float) -> Decimal:
    return Decimal(f"{total / most * new_most:.8f}").quantize(_PLACES, ROUND_HALF_UP)


def _rows_of(sheet: GradeSheet, records: list[Record]) -> dict[str, DataRow]:
    """By student. A row that two could claim goes to neither."""
    rows = {f"row {row.line}": row for row, _ in sheet.students}
    people = Roster({f"row {row.line}": who for row, who in sheet.students})
    claims = {record.student: _row_for(record, people, sheet) for record in records if record.status != "unknown"}
    counts = Counter(claims.values())
    return {student: rows[key] for student, key in claims.items() if key and counts[key] == 1}


def _row_for(record: Record, people: Roster, sheet: GradeSheet) -> str | None:
    # Participant numbers belong to one assignment, so a name must not lead into another's worksheet.
    if sheet.kind == MOODLE_SHEET and (participant := participant_handing_in(record)):
        return people.find({"participant": participant})
    return people.find(record.identity) if len(people.rivals(record.identity)) < 2 else None


def _obstacle(sheet: GradeSheet, row: DataRow | None, grade: Decimal) -> str:
    if row is None:
        return "Not filled in, as no row is surely theirs (check that it is this assignment's, or give --roster)"
    if row[sheet.column].upper() == _EXCUSED:
        return "Left as excused"
    if sheet.kind == MOODLE_SHEET and float(grade) > sheet.most:
        return "Not filled in, as Moodle takes no grade above the maximum"
    return ""


def _remark_on(record: Record, old: str, grade: Decimal, remarks: Remarks) -> None:
    if record.review:
        remarks.add("Filled in, but with a doubt in review.csv", record.student)
    if number_in(old) not in (None, float(grade)):
        remarks.add("Filled in over an earlier grade", f"{record.student} (was {old})")


def _remark_on_others(sheet: GradeSheet, claimed: set[int], remarks: Remarks) -> None:
    for row, who in sheet.students:
        if row.line not in claimed:
            remarks.add("Rows left as they were, with no result to match", who.get("name", row[0]))
