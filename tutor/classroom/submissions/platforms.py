"""The exports we recognise. A new one is one entry here."""

from __future__ import annotations

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class ArchiveFormat:
    name: str
    member: re.Pattern[
        str
    ]  # its named groups are parts of an identity, `late`, `time`, and `receipt` for the platform's own file
    is_dated: bool = False  # a member's date is when it was uploaded


ARCHIVE_FORMATS = (
    ArchiveFormat(
        "Moodle submissions",
        re.compile(r"(?:^|/)(?P<name>[^/]+?)_(?P<participant>\d+)_assignsubmission_file"),
        is_dated=True,
    ),
    ArchiveFormat(
        "Moodle submissions", re.compile(r"(?:^|/)(?P<name>[^/]+?)_(?P<participant>\d+)_assignsubmission_onlinetext")
    ),
    ArchiveFormat(
        "Canvas quiz uploads", re.compile(r"(?:^|/)(?P<name>[^/]*?)(?P<canvas_id>\d+)_question_\d+_\d+_[^/]+$")
    ),
    ArchiveFormat(
        "Blackboard submissions",
        re.compile(r"_(?P<student>[^_/]+)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:_[^/]+|(?P<receipt>\.txt))$"),
    ),
    ArchiveFormat(
        "D2L submissions",
        re.compile(
            r"(?:^|/)\d+-\d+ - (?P<name>[^/]+?) ?- (?P<time>\w{3,9} \d{1,2}, \d{4} \d{3,4} [AP]M)(?: - |/)[^/]+$"
        ),
    ),
    ArchiveFormat("Canvas submissions", re.compile(r"(?:^|/)(?P<late>LATE_)?anon_(?P<student>[A-Za-z0-9]{5})_[^/]+$")),
    ArchiveFormat(
        "Canvas submissions",
        re.compile(
            r"(?:^|/)(?P<name>[^/]+?)(?P<late>_LATE|_late)?_(?P<canvas_id>\d+)_(?:\d+_[^/]+|text\.html|link\.html)$"
        ),
    ),
)
