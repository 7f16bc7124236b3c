"""The bundled course's headings, picked out with no YAML parser. A test holds them to the whole files'."""

from __future__ import annotations

import re
from pathlib import Path

from tutor.problems.faults import Faults
from tutor.problems.loading.sources import Source, bundled_course, read_sources, set_files

_LESSON_KEY = re.compile(r"^(title|introduces): (.*)", re.MULTILINE)
_TEACHING = re.compile(r"^(?:lesson|pages):", re.MULTILINE)
_EXERCISE_KEY = re.compile(r"^(?:  - |    )(id|title): (.*)", re.MULTILINE)
_ENCLOSING = '"[]'  # of a quoted title, or a list


def headings(path: Path | None) -> list[Source]:
    """At least the titles, ids and concepts. Anyone else's set may be laid out in any way, so it is read whole."""
    return read_sources(path) if path else list(map(_skimmed, set_files(bundled_course())))


def _skimmed(file: Path) -> Source:
    lesson, _, rest = file.read_text(encoding="utf-8").partition("\nexercises:\n")
    exercises: list[dict[str, str]] = []
    for key, value in _EXERCISE_KEY.findall(rest):
        if key == "id":
            exercises.append({})
        exercises[-1][key] = value.strip(_ENCLOSING)
    data = {key: value.strip(_ENCLOSING) for key, value in _LESSON_KEY.findall(lesson)}
    data |= {"lesson": bool(_TEACHING.search(lesson)), "exercises": exercises}
    return Source(str(file), file.name, data, Faults(str(file)), file.parent)
