"""Loading a problem set, with every error in it reported together."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.problems.concepts import CONCEPTS, met_by_lesson
from tutor.problems.exercise import Exercise, Group
from tutor.problems.faults import Fault, Faults, SetError, line_of
from tutor.problems.loading.exercise_loader import load_exercise
from tutor.problems.loading.image_loader import IMAGES, images_beside, stored_images
from tutor.problems.loading.lesson_loader import load_pages
from tutor.problems.loading.policy_loader import overridden
from tutor.problems.loading.schema import FORMAT, known_fields
from tutor.problems.loading.sources import Source, bundled_course, read_sources
from tutor.problems.markup.images import Image
from tutor.problems.markup.rich_text import plainly
from tutor.problems.policy import Policy
from tutor.problems.problem_set import ProblemSet, Section

COURSE_TITLE = "the bundled course"
_Worded = TypeVar("_Worded", bound=Exercise)


def load_set(path: str | os.PathLike[str] | None = None) -> ProblemSet:
    """Load a YAML file or a folder of them; the bundled course if no path is given."""
    problems, faults = load_what_loads(path)
    if faults:
        raise SetError(faults)
    return problems


def load_what_loads(path: str | os.PathLike[str] | None) -> tuple[ProblemSet, list[Fault]]:
    """The sound exercises, and the faults of the rest."""
    if path is not None and not isinstance(path, str | os.PathLike):
        raise TutorError(f"A problem set is named by its path, not by {type(path).__name__}.")
    if path is None:
        return _build(read_sources(bundled_course()), COURSE_TITLE)
    return _build(read_sources(Path(path)), Path(os.path.abspath(path)).stem)


def set_from_data(
    files: Mapping[str, Any], title: str, folder: Path = Path(), *, first_edition: bool = False
) -> ProblemSet:
    """A set from its sections' `data`, by file name. Its images are those that the data holds."""
    sources = [Source(name, name, data, Faults(name), folder) for name, data in files.items()]
    problems, faults = _build(sources, title, first_edition=first_edition)
    if faults:
        raise SetError(faults)
    return problems


def _build(sources: list[Source], title: str, *, first_edition: bool = False) -> tuple[ProblemSet, list[Fault]]:
    seen: dict[str, str] = {}
    sections = [
        replace(section, introduces=names)
        for source, (names, met) in zip(sources, concepts_of(sources), strict=True)
        if (section := _section(source, Policy(first_edition=first_edition, met=met), seen))
    ]
    titled = len(sources) == 1 and sections and "title" in sections[0].data
    return ProblemSet(sections[0].title if titled else title, sections), _faults_of(sources)


def concepts_of(sources: list[Source]) -> list[tuple[tuple[str, ...], frozenset[str] | None]]:
    """What each file introduces, and what has been met by its end."""
    introduced = list(map(_introduced, sources))
    return list(zip(introduced, met_by_lesson(introduced), strict=True))


def section_from(source: Source, introduces: tuple[str, ...], met: frozenset[str] | None) -> Section:
    """One file of a set, apart from the rest."""
    section = _section(source, Policy(met=met), {})
    if section is None or source.faults.recorded:
        raise SetError(source.faults.recorded)
    return replace(section, introduces=introduces)


def _faults_of(sources: list[Source]) -> list[Fault]:
    return [fault for source in sources for fault in source.faults.recorded]


def _section(source: Source, policy: Policy, seen: dict[str, str]) -> Section | None:
    """`seen` gives where each id so far stands."""
    data, faults = source.data, source.faults
    if data is None or not _is_a_set(data, faults):
        return None
    if source.text:
        images = images_beside(source)
    else:
        images, data = stored_images(data.get(IMAGES)), {key: value for key, value in data.items() if key != IMAGES}
    keys = known_fields(data, "set", faults)
    if not data.get("exercises"):
        faults.add(line_of(data, "exercises") or 1, "There are no exercises. List them under a line 'exercises:'.")
    policy = overridden(policy, keys, faults)
    load = partial(_exercise, policy=policy, source=source, images=images)
    exercises = [_unless_duplicate(load(item), item, source, seen) for item in keys.get("exercises", [])]
    example = load(keys["example"]) if "example" in keys else None
    title = str(keys.get("title", Path(source.relative).stem))
    data = data | {IMAGES: images} if images else data
    pages = load_pages(keys.get("pages", []), policy, faults, source.folder, images)
    lesson = str(keys.get("lesson", ""))
    return Section(title, source.relative, tuple(filter(None, exercises)), lesson, example, data, pages)


def _introduced(source: Source) -> tuple[str, ...]:
    """Read ahead of the rest, since a later file's concepts bear on an earlier one's exercises."""
    value = source.data.get("introduces") if isinstance(source.data, dict) else None
    items = value.split(",") if isinstance(value, str) else value if isinstance(value, list) else []
    names = [item.strip() for item in items if isinstance(item, str) and item.strip()]
    for name in names:
        if name not in CONCEPTS:
            advice = did_you_mean(name, CONCEPTS) or f" Choose from {listed(CONCEPTS)}."
            source.faults.add(line_of(source.data, "introduces"), f"There is no concept {quote(name)}.{advice}")
    return tuple(name for name in names if name in CONCEPTS)


def _exercise(data: Any, policy: Policy, source: Source, images: Mapping[str, Image]) -> Exercise | None:
    exercise = load_exercise(data, policy, source.faults, source.folder)
    if isinstance(exercise, Group):
        exercise = exercise.with_parts(lambda part: _with_markup(part, images))
    return exercise and _with_markup(exercise, images)


def _with_markup(exercise: _Worded, images: Mapping[str, Image]) -> _Worded:
    """Feedback is joined to a student's own words, so its mathematics is made plain text now, while it is apart."""
    policy = exercise.policy
    if not policy.first_edition:
        plain = {plainly(wrong, images): plainly(words) for wrong, words in policy.feedback.items()}
        if plain != policy.feedback:
            policy = replace(policy, feedback={**policy.feedback, **plain})
    return replace(exercise, images=images, policy=policy) if images or policy is not exercise.policy else exercise


def _is_a_set(data: Any, faults: Faults) -> bool:
    if not isinstance(data, dict):
        faults.add(line_of(data) or 1, "A problem set needs a line 'exercises:' with the exercises listed under it.")
    elif "homework" in data:
        faults.add(
            line_of(data, "homework"), "This is a hand-out, with no keys in it. Open it with: errbar learn --set"
        )
    elif data.get("format", "") not in ("", str(FORMAT), f"{FORMAT}.0"):
        faults.add(
            line_of(data, "format"),
            f"This file is in format {quote(str(data['format']))}, and this errbar reads format {FORMAT}. "
            "Upgrade errbar, or correct the line.",
        )
    else:
        return True
    return False


def _unless_duplicate(exercise: Exercise | None, item: Any, source: Source, seen: dict[str, str]) -> Exercise | None:
    name = item.get("id") if isinstance(item, dict) else None
    if not name or not isinstance(name, str):
        return None
    parts = exercise.parts if exercise else ()
    free = [_claim(taken, line_of(item, "id"), source, seen) for taken in (name, *(part.id for part in parts))]
    return exercise if all(free) else None


def _claim(name: str, line: int, source: Source, seen: dict[str, str]) -> bool:
    # Ids become file names and column headings, where case may not count.
    if earlier := seen.get(name.casefold()):
        source.faults.add(line, f"The id {quote(name)} is a duplicate: it is also at {earlier}. Rename one.")
    seen.setdefault(name.casefold(), f"{source.name}:{line}")
    return not earlier
