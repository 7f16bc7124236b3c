"""An assignment: a set as it was handed out, with each student's own numbers. Its file is the manifest."""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tutor.classroom.roster import Identity, Roster
from tutor.errors import TutorError
from tutor.files import read_text
from tutor.problems.exercise import Exercise
from tutor.problems.loading.set_loader import load_set, set_from_data
from tutor.problems.policy import Policy
from tutor.problems.problem_set import ProblemSet

FORMAT = 1
MANIFEST = "manifest.json"

Numbers = dict[str, dict[str, str]]  # by exercise, then by input


@dataclass
class Assignment:
    problems: ProblemSet
    seed: str = ""
    same: bool = True  # whether everyone has the numbers as written
    people: dict[str, Identity] = field(default_factory=dict)
    numbers: dict[str, Numbers] = field(default_factory=dict)  # by student

    @property
    def roster(self) -> Roster | None:
        return Roster(self.people) if self.people else None

    def exercises_of(self, student: str) -> list[Exercise] | None:
        """None for someone who was given no numbers."""
        if self.same:
            return list(self.problems.values())
        if student not in self.numbers:
            return None
        return [exercise.with_numbers(self.numbers[student].get(name, {})) for name, exercise in self.problems.items()]

    def to_json(self) -> str:
        head = {
            "format": FORMAT,
            "kind": "errbar assignment",
            "title": self.problems.title,
            "seed": self.seed,
            "same": self.same,
        }
        students = [
            {"student": key, "identity": who, "numbers": self.numbers.get(key, {})} for key, who in self.people.items()
        ]
        return json_by_lines(head | {"files": files_of(self.problems)}, "students", students)


def json_by_lines(head: dict[str, Any], name: str, items: list[Any]) -> str:
    """JSON with one item a line: quick to write, and easy to search and compare."""
    lines = ",\n".join(json.dumps(item, ensure_ascii=False, allow_nan=False) for item in items)
    return f'{json.dumps(head, ensure_ascii=False, allow_nan=False, indent=1)[:-2]},\n "{name}": [\n{lines}\n]}}\n'


def files_of(problems: ProblemSet) -> dict[str, Any]:
    """The set's data with today's defaults written in, so that a later release marks by the same policy."""
    defaults = Policy().to_dict()
    return {
        section.file: defaults
        | {k: v for k, v in section.data.items() if v != ""}
        | {"weights": defaults["weights"] | (section.data.get("weights") or {})}
        for section in problems.sections
    }


def seed_of(problems: ProblemSet) -> str:
    return hashlib.sha256(json.dumps(list(files_of(problems).values())).encode()).hexdigest()[:16]


def open_assignment(path: Path) -> Assignment:
    """A manifest, a folder that holds one, or a problem set, which everyone answers as written."""
    manifest = path / MANIFEST if os.path.isfile(path / MANIFEST) else path
    return read_manifest(manifest) if manifest.suffix.lower() == ".json" else Assignment(load_set(path))


def read_manifest(path: Path) -> Assignment:
    text = read_text(path, 1_000_000_000)
    try:
        data = json.loads(text)
        if data["format"] != FORMAT:
            raise TutorError(
                f"{path} is in format {data['format']}, and this errbar reads format {FORMAT}. Upgrade errbar."
            )
        students = {str(each["student"]): each for each in data["students"]}
        people = {
            key: {str(role): str(text) for role, text in each["identity"].items()} for key, each in students.items()
        }
        numbers = {
            key: {name: {str(i): str(t) for i, t in inputs.items()} for name, inputs in each["numbers"].items()}
            for key, each in students.items()
        }
        return Assignment(
            set_from_data(data["files"], str(data["title"])), str(data["seed"]), bool(data["same"]), people, numbers
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise TutorError(
            f"{path} is not an assignment's manifest, or is damaged. Use the {MANIFEST} that errbar assign wrote."
        ) from None
