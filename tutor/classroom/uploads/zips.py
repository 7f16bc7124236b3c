"""Zips whose members' names tell Moodle or Canvas whose they are."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from tutor.classroom.results.records import Record
from tutor.classroom.roster import Identity
from tutor.classroom.uploads.upload import Remarks, Upload, zip_of

MOODLE_HANDOUTS = "moodle-handouts.zip"
_PAGE = "feedback.html"
_LONGEST_NAME = 60  # characters; Moodle reads only the number after it
_MOODLE_FILE = re.compile(r"_(\d+)_assignsubmission_")
_TO_MOODLE = "In the Moodle assignment, choose 'Upload multiple feedback files in a zip'."
_NO_PARTICIPANT = "Left out, with no Moodle participant number (use the assignment's grading worksheet as the roster)"


def participant_handing_in(record: Record) -> str:
    """From the name of their file, which is surely this assignment's. A roster may be another's."""
    sources = _sources(record) if "participant" in record.identity else []
    return next((match[1] for text in sources if (match := _MOODLE_FILE.search(text))), "")


def _sources(record: Record) -> list[str]:
    """The marked one first."""
    return [receipt.source for receipt in sorted(record.sources, key=lambda receipt: receipt.fate != "marked")]


def _moodle_folder(who: Identity, participant: str = "") -> str:
    """Moodle splits the name at its underscores. Empty if there is no number."""
    number = re.search(r"[0-9]+$", participant or who.get("participant", ""))
    name = " ".join(re.findall(r"[^\W_]+", who.get("name", "")))[:_LONGEST_NAME].strip()
    return f"{name or 'Participant'}_{number[0]}_assignsubmission_file/" if number else ""


def _moodle_prefix(record: Record) -> str:
    return _moodle_folder(record.identity, participant_handing_in(record))


def _canvas_prefix(record: Record) -> str:
    """Canvas takes the first two numbers between underscores as the user's id and their attachment's."""
    user = re.escape(record.identity.get("canvas_id", "/"))
    start = re.compile(rf"(?:^|/)([^/\\]+?_{user}_[0-9]+_)")
    return next((match[1] for text in _sources(record) if (match := start.search(text))), "")


@dataclass(frozen=True)
class _FeedbackZip:
    name: str
    prefix: Callable[[Record], str]  # of a student's member; empty if the platform could not match one
    advice: str
    unmatched: str


_FEEDBACK_ZIPS = (
    _FeedbackZip("moodle-feedback.zip", _moodle_prefix, _TO_MOODLE, _NO_PARTICIPANT),
    _FeedbackZip(
        "canvas-feedback.zip",
        _canvas_prefix,
        "In the Canvas assignment, choose 'Re-Upload Submissions'.",
        "Left out, as Canvas matches feedback only to a file that was uploaded to the assignment",
    ),
)


def _prefixes(kind: _FeedbackZip, records: list[Record]) -> dict[str, str]:
    return {record.student: kind.prefix(record) for record in records if record.status != "unknown"}


def feedback_zip_names(records: list[Record]) -> list[str]:
    return [kind.name for kind in _FEEDBACK_ZIPS if any(_prefixes(kind, records).values())]


def feedback_zips(records: list[Record], page_of: Callable[[str], bytes]) -> Iterator[Upload]:
    """One for each platform that could match anyone."""
    for kind in _FEEDBACK_ZIPS:
        if any((prefixes := _prefixes(kind, records)).values()):
            yield _feedback_zip(kind, records, prefixes, page_of)


def _feedback_zip(
    kind: _FeedbackZip, records: list[Record], prefixes: Mapping[str, str], page_of: Callable[[str], bytes]
) -> Upload:
    remarks, members = Remarks(), {}
    for record in records:
        if record.student not in prefixes:
            remarks.add("Left out, as they are not on the roster", record.student)
        elif not prefixes[record.student]:
            remarks.add(kind.unmatched, record.student)
        else:
            members[prefixes[record.student] + _PAGE] = page_of(record.student)
            if record.status in ("needs review", "unusable"):
                remarks.add("Included, but their pages say that marking is unfinished", record.student)
    about = f"{kind.name} has feedback for {len(members)} of the {len(records)} students. {kind.advice}"
    return Upload(kind.name, zip_of(members), about, remarks)


def handout_zip(people: Mapping[str, Identity], files_of: Callable[[str], Mapping[str, bytes]]) -> Upload | None:
    """None unless someone's participant number is known."""
    folders = {student: folder for student, who in people.items() if (folder := _moodle_folder(who))}
    if not folders:
        return None
    remarks = Remarks()
    for student in sorted(people.keys() - folders.keys()):
        remarks.add(_NO_PARTICIPANT, student)
    members = {folders[student] + name: data for student in folders for name, data in files_of(student).items()}
    about = f"{MOODLE_HANDOUTS} has the files of {len(folders)} of the {len(people)} students. {_TO_MOODLE}"
    return Upload(MOODLE_HANDOUTS, zip_of(members), about, remarks)
