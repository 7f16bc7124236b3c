"""The exports we recognise. A new one is one entry here."""

from __future__ import annotations

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class ArchiveFormat:
    name: str
    member: re.Pattern[str]  # its named groups are parts of an identity, and `late`


ARCHIVE_FORMATS = (
    ArchiveFormat(
        "Moodle submissions",
        re.compile(r"(?:^|/)(?P<name>[^/]+?)_(?P<participant>\d+)_assignsubmission_(?:file|onlinetext)"),
    ),
    ArchiveFormat("Canvas submissions", re.compile(r"(?:^|/)(?P<late>LATE_)?anon_(?P<student>[A-Za-z0-9]{5})_[^/]+$")),
    ArchiveFormat(
        "Canvas submissions",
        re.compile(
            r"(?:^|/)(?P<name>[^/]+?)(?P<late>_LATE|_late)?_(?P<canvas_id>\d+)_(?:\d+_[^/]+|text\.html|link\.html)$"
        ),
    ),
)
