"""The bundled course's headings, for a tenth of the work of reading it. A test holds them to the whole files'."""

from __future__ import annotations

import re
from pathlib import Path

from tutor.problems.faults import Faults
from tutor.problems.loading.sources import Source, bundled_course, read_sources, set_files
from tutor.problems.loading.yaml_text import read_yaml

_OF_THE_LESSON = re.compile(r"^(?:title|introduces):.*(?:\n .*)*", re.MULTILINE)
_TEACHING = re.compile(r"^(?:lesson|pages):", re.MULTILINE)
_OF_AN_EXERCISE = re.compile(r"^(?:  - id|    title):.*", re.MULTILINE)


def headings(path: Path | None) -> list[Source]:
    """At least the titles, ids and concepts. Anyone else's set may be laid out in any way, so it is read whole."""
    return read_sources(path) if path else list(map(_skimmed, set_files(bundled_course())))


def _skimmed(file: Path) -> Source:
    lesson, divider, exercises = file.read_text(encoding="utf-8").partition("\nexercises:\n")
    lines = [*_OF_THE_LESSON.findall(lesson), divider, *_OF_AN_EXERCISE.findall(exercises)]
    if _TEACHING.search(lesson):
        lines.append("lesson: unread")
    faults = Faults(str(file))
    return Source(str(file), file.name, read_yaml("\n".join(lines), faults), faults, file.parent)
