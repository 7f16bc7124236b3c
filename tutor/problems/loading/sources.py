"""Finding and reading a set's files. Nothing here computes, so the tutor can list exercises at once."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tutor.errors import TutorError
from tutor.files import read_text
from tutor.problems.faults import Faults, line_of


@dataclass(frozen=True)
class Source:
    name: str  # for messages
    relative: str  # within the set
    data: Any
    faults: Faults
    folder: Path
    text: str = ""  # of the file; a stored set has none

    @property
    def root(self) -> Path:
        """The set's folder."""
        return self.folder.joinpath(*[".."] * self.relative.count("/"))

    def line_with(self, piece: str, value: str) -> int:
        """Where a piece of a value stands, which may be some lines below the value's start."""
        start, sought = line_of(value), piece.split("\n")[0]
        lines = enumerate(self.text.split("\n")[max(start - 1, 0) :][: len(value)], start)
        return next((number for number, line in lines if sought in line), start)


def bundled_course() -> Path:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / "exercises" if (package / "exercises").is_dir() else package.parent / "exercises"


def set_files(path: Path) -> list[Path]:
    try:
        if not path.is_dir():
            return [path]
        files = sorted(file for file in path.rglob("*") if _belongs_to_set(file, path))
    except (OSError, ValueError) as error:
        raise TutorError(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None
    if not files:
        raise TutorError(f"There are no .yaml files in {path}. Name a problem set, or make one with: errbar new")
    return files


def _belongs_to_set(file: Path, folder: Path) -> bool:
    if file.suffix.lower() not in (".yaml", ".yml") or not file.is_file():
        return False
    return not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)


def read_sources(path: Path) -> list[Source]:
    from tutor.problems.loading.yaml_text import MAX_BYTES, read_yaml

    sources = []
    for file in set_files(path):
        faults, data, text = Faults(str(file)), None, ""
        if not os.path.lexists(file):
            raise TutorError(f"There is no file or folder {file}. Check the name.")
        with faults.at(0):
            text = read_text(file, MAX_BYTES)
            data = read_yaml(text, faults)
        relative = file.name if file == path else file.relative_to(path).as_posix()
        sources.append(Source(str(file), relative, data, faults, file.parent, text))
    return sources


@dataclass(frozen=True)
class SectionOutline:
    """One file of a set, as the exercise list shows it."""

    title: str
    has_lesson: bool
    exercises: list[tuple[str, str]]  # id and title


def outline(sources: list[Source]) -> list[SectionOutline]:
    """What can be listed of a set before it is checked."""
    return list(map(_section_outline, sources))


def _section_outline(source: Source) -> SectionOutline:
    data = source.data if isinstance(source.data, dict) else {}
    title = str(data.get("title") or Path(source.relative).stem)
    has_lesson = bool(data.get("lesson") or data.get("pages"))
    return SectionOutline(title, has_lesson, list(_titles(data.get("exercises")).items()))


def _titles(exercises: Any) -> dict[str, str]:
    if not isinstance(exercises, list):
        return {}
    named = [item for item in exercises if isinstance(item, dict) and isinstance(item.get("id"), str)]
    return {str(item["id"]): str(item.get("title") or item["id"]) for item in named}
