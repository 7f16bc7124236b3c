"""The files that come of grading a class."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence

from tutor.classroom.cores import on_all_cores
from tutor.classroom.output import Draft
from tutor.classroom.results import spreadsheets
from tutor.classroom.results.by_hand.overrides import EMPTY, OVERRIDES
from tutor.classroom.results.call import GradeCall
from tutor.classroom.results.marker import Marker
from tutor.classroom.results.pages.feedback_page import PAGE, feedback_page
from tutor.classroom.results.pages.letters import FEEDBACK, LETTER, feedback_name, letter
from tutor.classroom.results.pages.report import class_report
from tutor.classroom.results.paper import Paper
from tutor.classroom.results.records import ClassResults, Record
from tutor.classroom.results.results_file import RESULTS, EarlierResults, results_json
from tutor.classroom.results.summary import gradebook_warnings
from tutor.classroom.uploads.filling import FILLED, filled
from tutor.classroom.uploads.grade_sheets import read_grade_sheet
from tutor.classroom.uploads.zips import feedback_zip_names, feedback_zips
from tutor.problems.exercise import Exercise

ENDINGS = [LETTER, PAGE]  # of each student's files


def files_for(call: GradeCall, records: Sequence[Record] = ()) -> list[str]:
    """All that a run writes. Whatever the last run listed, and this one does not write, is removed."""
    gradebooks = [f"{name}.csv" for name in dict.fromkeys(call.gradebook)]
    uploads = [*([FILLED] if call.fill else []), *feedback_zip_names(list(records))]
    return [RESULTS, "grades.csv", "review.csv", "report.html", FEEDBACK, *gradebooks, *uploads]


def written_before(earlier: EarlierResults | None) -> set[str]:
    if earlier is None:
        return set()
    feedback = {feedback_name(student, ending) for student in earlier.students for ending in earlier.feedback}
    return {*earlier.files, *feedback} - {OVERRIDES, FEEDBACK}


def write_results(
    draft: Draft, results: ClassResults, marker: Marker, call: GradeCall, progress: Callable[[int], None]
) -> list[str]:
    """Returns what there is to say about the gradebooks."""
    records, questions = results.records, marker.counted
    due = [(record, _endings_due(draft, record, marker)) for record in records]
    for done, files in enumerate(on_all_cores(lambda each: _feedback(*each, marker, call), due), 1):
        draft.write_all(files)
        progress(done)
    draft.write(RESULTS, results_json(results))
    draft.write("grades.csv", _for_excel(spreadsheets.grades(records, list(questions))))
    draft.write("review.csv", spreadsheets.review(records))
    draft.write("report.html", class_report(results, questions, same=marker.assignment.same))
    if not (call.overrides or os.path.lexists(draft.out / OVERRIDES)):
        draft.write(OVERRIDES, EMPTY)
    notes = [_write_gradebook(draft, name, results) for name in dict.fromkeys(call.gradebook)]
    return [*(gradebook_warnings(records) if notes else []), *notes, *_write_uploads(draft, results, call)]


def _write_uploads(draft: Draft, results: ClassResults, call: GradeCall) -> list[str]:
    uploads = list(feedback_zips(results.records, lambda student: draft.read(feedback_name(student, PAGE))))
    if call.fill:
        sheet = read_grade_sheet(call.fill, results.title, call.fill_column)
        uploads.insert(0, filled(sheet, results.records, results.most))
    for upload in uploads:
        draft.write(upload.name, upload.content)
    return [note for upload in uploads for note in upload.notes]


def _for_excel(text: str) -> str:
    """Excel needs a byte-order mark to read UTF-8. Plain ASCII goes without, for programs that do not expect one."""
    return text if text.isascii() else "\ufeff" + text.removeprefix("\ufeff")


def _endings_due(draft: Draft, record: Record, marker: Marker) -> list[str]:
    """A student who has not been marked since the last writing keeps their page, drawings and all."""
    if record.student in marker.drawings or not draft.keep(feedback_name(record.student, PAGE)):
        return ENDINGS
    return [] if draft.keep(feedback_name(record.student, LETTER)) else [LETTER]


def _feedback(record: Record, endings: list[str], marker: Marker, call: GradeCall) -> dict[str, str]:
    if not endings:
        return {}
    title, drawings = marker.assignment.problems.title, marker.drawings.get(record.student, {})
    solved = _solved(marker, record) if call.solutions else []
    files = {feedback_name(record.student, LETTER): letter(record, title, marker.counted, solved)}
    if PAGE in endings:
        files[feedback_name(record.student, PAGE)] = feedback_page(record, title, marker.counted, solved, drawings)
    return files


def _solved(marker: Marker, record: Record) -> list[Exercise]:
    paper = Paper(marker.assignment, record.student, record.quiz_numbers)
    sound = [exercise for exercise in paper.exercises if not any(map(paper.fault, exercise.questions))]
    return [exercise for exercise in sound if any(part.id in marker.counted for part in exercise.questions)]


def _write_gradebook(draft: Draft, name: str, results: ClassResults) -> str:
    text, count = spreadsheets.GRADEBOOKS[name](results.records, results.title, results.most)
    draft.write(f"{name}.csv", text)
    return f"{name}.csv has {count} of the {len(results.records)} students: those with a total and an id it can use."
