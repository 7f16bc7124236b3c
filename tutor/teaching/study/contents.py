"""The list of lessons and exercises. Nothing here needs the mathematics, so it can be on screen while that loads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tutor.problems.loading.sources import SectionOutline
from tutor.teaching.study.progress import DONE

Target = str | int  # an exercise's id, or a lesson's position


@dataclass(frozen=True)
class Listing:
    target: Target
    title: str
    opens: bool = True  # a section with no lesson is only a heading


@dataclass(frozen=True)
class Contents:
    sections: tuple[SectionOutline, ...]
    standings: Mapping[str, str]  # tried, helped or solved, by exercise
    placed: int = 0  # the lessons before this one were passed in the placement test

    def __iter__(self) -> Iterator[Listing]:
        for index, section in enumerate(self.sections):
            title = f"Lesson {index + 1}: {section.title}" if section.has_lesson else section.title
            yield Listing(index, title, section.has_lesson)
            yield from (Listing(name, title) for name, title in section.exercises)

    @property
    def tally(self) -> str:
        names = [name for section in self.sections for name, _ in section.exercises]
        return f"{sum(map(self.is_done, names))} of {len(names)} done"

    @property
    def suggests_first_lesson(self) -> bool:
        return not self.standings and any(section.has_lesson for section in self.sections)

    def is_done(self, name: str) -> bool:
        return self.standings.get(name) in DONE

    def after(self, name: str) -> Target | None:
        targets = [listing.target for listing in self if listing.opens]
        return targets[targets.index(name) + 1] if name in targets[:-1] else None
