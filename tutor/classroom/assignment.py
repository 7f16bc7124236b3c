"""An assignment: a set as it was handed out, with each student's own numbers. Its file is the manifest."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from tutor.classroom.roster import Identity, Roster
from tutor.errors import TutorError
from tutor.files import read_text
from tutor.problems.exercise import Exercise
from tutor.problems.loading.image_loader import IMAGES
from tutor.problems.loading.set_loader import load_set, set_from_data
from tutor.problems.policy import Policy
from tutor.problems.problem_set import ProblemSet

FORMAT = 2
_FIRST_EDITION = 1  # the same layout, but its hand-outs state other rules, by which it is still marked
MANIFEST = "manifest.json"
_MAX_BYTES = 1_000_000_000

Numbers = dict[str, dict[str, str]]  # by exercise, then by input


@dataclass
class Assignment:
    problems: ProblemSet
    seed: str = ""
    same: bool = True  # whether everyone has the numbers as written
    people: dict[str, Identity] = field(default_factory=dict)
    numbers: dict[str, Numbers] = field(default_factory=dict)  # by student
    format: int = FORMAT

    @property
    def roster(self) -> Roster | None:
        return Roster(self.people) if self.people else None

    def has_numbers_for(self, student: str) -> bool:
        return self.same or student in self.numbers

    def exercises_of(self, student: str) -> list[Exercise] | None:
        """None for someone who was given no numbers."""
        if not self.has_numbers_for(student):
            return None
        return [self.dealt_to(student, exercise) for exercise in self.problems.values()]

    def dealt_to(self, student: str, exercise: Exercise) -> Exercise:
        if self.same:
            return exercise
        try:
            return _with_numbers(exercise, tuple(self.numbers[student].get(exercise.id, {}).items()))
        except TutorError as error:
            raise TutorError(
                f"For the author of {exercise.id}: the numbers that the manifest gives {student} "
                f"cannot be used. {error}"
            ) from None

    def to_json(self) -> str:
        head = {
            "format": self.format,
            "kind": "errbar assignment",
            "title": self.problems.title,
            "seed": self.seed,
            "same": self.same,
        }
        students = [
            {"student": key, "identity": who, "numbers": self.numbers.get(key, {})} for key, who in self.people.items()
        ]
        return "".join(json_by_lines(head | {"files": files_of(self.problems)}, "students", students))


@lru_cache(maxsize=128)
def _with_numbers(exercise: Exercise, numbers: tuple[tuple[str, str], ...]) -> Exercise:
    """Where the ranges are narrow, students share a variant, and so its key."""
    return exercise.with_numbers(dict(numbers))


def json_by_lines(head: dict[str, Any], name: str, items: list[Any]) -> Iterator[str]:
    """JSON with one item a line, in pieces: quick to write, and easy to search and compare."""
    yield f'{json.dumps(head, ensure_ascii=False, allow_nan=False, indent=1)[:-2]},\n "{name}": [\n'
    for place, item in enumerate(items):
        yield (",\n" if place else "") + json.dumps(item, ensure_ascii=False, allow_nan=False, default=_fields)
    yield "\n]}\n"


def _fields(item: Any) -> dict[str, Any]:
    """Of a dataclass. Unlike `asdict`, this copies nothing."""
    return {name: getattr(item, name) for name in item.__dataclass_fields__}


def files_of(problems: ProblemSet) -> dict[str, Any]:
    """The set's data with today's defaults written in, so that a later release marks by the same policy."""
    defaults = Policy().to_dict()
    return {
        section.file: defaults
        | {key: value for key, value in section.data.items() if value != ""}
        | {"weights": defaults["weights"] | (section.data.get("weights") or {})}
        | _image_copies(section.data)
        for section in problems.sections
    }


def _image_copies(data: Any) -> dict[str, Any]:
    return {IMAGES: {name: image.encoded for name, image in data[IMAGES].items()}} if IMAGES in data else {}


def seed_of(problems: ProblemSet) -> str:
    return hashlib.sha256(json.dumps(list(files_of(problems).values())).encode()).hexdigest()[:16]


def open_assignment(path: Path) -> Assignment:
    """A manifest, a folder that holds one, or a problem set, which everyone answers as written."""
    manifest = path / MANIFEST if os.path.isfile(path / MANIFEST) else path
    return read_manifest(manifest) if manifest.suffix.lower() == ".json" else Assignment(load_set(path))


def read_manifest(path: Path) -> Assignment:
    text = read_text(path, _MAX_BYTES)
    try:
        data = json.loads(text)
        if data["format"] not in (_FIRST_EDITION, FORMAT):
            raise TutorError(
                f"{path} is in format {data['format']}, and this errbar reads up to format {FORMAT}. Upgrade errbar."
            )
        people, numbers = {}, {}
        for student in data["students"]:
            key = str(student["student"])
            people[key] = _texts(student["identity"])
            numbers[key] = {name: _texts(inputs) for name, inputs in student["numbers"].items()}
        problems = set_from_data(data["files"], str(data["title"]), first_edition=data["format"] == _FIRST_EDITION)
        return Assignment(problems, str(data["seed"]), bool(data["same"]), people, numbers, int(data["format"]))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise TutorError(
            f"{path} is not an assignment's manifest, or is damaged. Use the {MANIFEST} that errbar assign wrote."
        ) from None


def _texts(data: Any) -> dict[str, str]:
    """Many students have the same text for an input, and it is held once."""
    return {str(name): sys.intern(str(text)) for name, text in data.items()}
