"""The bundled course, built a lesson at a time. It is known to be sound; any other set is loaded and checked whole."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from tutor.problems.bundled.skimming import headings
from tutor.problems.exercise import Exercise
from tutor.problems.loading.set_loader import COURSE_TITLE, concepts_of, load_set, section_from
from tutor.problems.loading.sources import Source, outline, read_sources
from tutor.problems.problem_set import Deferred, ProblemSet, Section


def open_set(path: Path | None) -> ProblemSet:
    return load_set(path) if path else LazyCourse()


def set_holding(name: str, path: Path | None) -> ProblemSet:
    """For looking up this one exercise or part, and no other."""
    return load_set(path) if path else LazyCourse().only(name)


class LazyCourse(ProblemSet):
    def __init__(self) -> None:
        self._files = headings(None)
        self._concepts = concepts_of(self._files)
        super().__init__(COURSE_TITLE, Deferred(range(len(self._files)), self._section))
        self.outline = tuple(outline(self._files))
        self._positions = {name: index for index, lesson in enumerate(self.outline) for name, _ in lesson.exercises}

    def only(self, name: str) -> ProblemSet:
        whole = name.partition(".")[0]
        if whole not in self._positions:
            return self
        source = self._read(position := self._positions[whole])
        data = {key: value for key, value in source.data.items() if key not in ("pages", "example")}
        data["exercises"] = [item for item in data["exercises"] if item["id"] == whole]
        return ProblemSet(self.title, [section_from(replace(source, data=data), *self._concepts[position])])

    def __getitem__(self, name: str) -> Exercise:
        position = self._positions.get(name.partition(".")[0])
        lesson = None if position is None else ProblemSet(self.title, [self.sections[position]])
        return lesson[name] if lesson else super().__getitem__(name)

    def __contains__(self, name: object) -> bool:
        return str(name).partition(".")[0] in self._positions and super().__contains__(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._positions)

    def __len__(self) -> int:
        return len(self._positions)

    def _read(self, position: int) -> Source:
        return read_sources(Path(self._files[position].name))[0]

    def _section(self, position: int) -> Section:
        return section_from(self._read(position), *self._concepts[position])
