"""The list of lessons and exercises. Nothing here needs the mathematics, so it can be on screen while that loads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tutor.problems.loading.sources import SectionOutline
from tutor.teaching.study.progress import DONE

_WORTH_PLACING = 3  # lessons
_ENDING = re.compile(r"(?<=[a-z]{4})(ing|ed|e?s|e)$")  # after four letters, since a shorter stem is in too many words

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
    def offers_placement(self) -> bool:
        return sum(section.has_lesson for section in self.sections) >= _WORTH_PLACING and not self.placed

    def done_in(self, position: int) -> tuple[int, int]:
        """With how many there are."""
        exercises = self.sections[position].exercises
        return sum(self.is_done(name) for name, _ in exercises), len(exercises)

    def title_of(self, target: Target) -> str:
        return next((listing.title for listing in self if listing.target == target), "")

    def position_of(self, target: Target | None) -> int:
        """Its lesson's. An exercise that is no longer in the set counts as in the last."""
        if isinstance(target, int):
            return target
        holding = (index for index, section in enumerate(self.sections) if target in dict(section.exercises))
        return next(holding, len(self.sections) - 1)

    def onward(self, last: str) -> Target | None:
        """Where to go on from: the last exercise or the next that is not done, by way of a lesson not yet begun."""
        names = [name for section in self.sections for name, _ in section.exercises]
        passed = sum(len(section.exercises) for section in self.sections[: self.placed])
        start = names.index(last) if last in names else passed
        name = next((name for name in names[start:] + names[:start] if not self.is_done(name)), None)
        return name if name is None or name == last else self._by_its_lesson(name)

    def _by_its_lesson(self, name: str) -> Target:
        position = self.position_of(name)
        section = self.sections[position]
        is_begun = any(other in self.standings for other, _ in section.exercises)
        return position if section.has_lesson and not is_begun else name

    def matching(self, search: str) -> Iterator[Listing]:
        """By its title or id, or by its lesson's title."""
        lesson, words = "", [_pattern(word) for word in search.casefold().split()]
        for listing in self:
            if isinstance(listing.target, int):
                lesson = text = listing.title
            else:
                text = f"{lesson} {listing.title} {listing.target}"
            if listing.opens and all(word.search(text.casefold()) for word in words):
                yield listing

    def is_done(self, name: str) -> bool:
        return self.standings.get(name) in DONE

    def before(self, name: str) -> str | None:
        names = [name for section in self.sections for name, _ in section.exercises]
        return names[names.index(name) - 1] if name in names[1:] else None

    def after(self, name: str) -> Target | None:
        targets = [listing.target for listing in self if listing.opens]
        return targets[targets.index(name) + 1] if name in targets[:-1] else None


def _pattern(word: str) -> re.Pattern[str]:
    """A number is matched whole, so that 2 is not 12; a word by its stem, so that 'comparing' finds 'compare'."""
    return re.compile(rf"(?<!\d){word}(?!\d)" if word.isdecimal() else re.escape(_ENDING.sub("", word)))
