"""One exercise from a file's data. Every fault is recorded, and none hides another."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import fields, replace
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from tutor.errors import quote
from tutor.measurement.typed_text import normalised
from tutor.problems.exercise import Exercise, Group, Part, Question
from tutor.problems.faults import Faults, YamlMap, line_of
from tutor.problems.heritage import Heritage, names_written_in
from tutor.problems.loading.input_loader import Inputs
from tutor.problems.loading.policy_loader import hidden_by, overridden
from tutor.problems.loading.question_loader import QuestionLoader, require
from tutor.problems.loading.schema import known_fields, settings_among
from tutor.problems.policy import Policy
from tutor.propagation.formula.parsing import Formula

_ID = re.compile(r"\w[\w.-]{0,79}")
_RESULT_NAME = re.compile(r"\s*(\w+)\s*=")
_WITH_THE_FORMULA = ("formula", "unit", "also_unit")  # inherited by a part with no formula of its own
_OWN_CHOICES = ("choices", "correct")  # inherited only with the `ask`


def load_exercise(data: Any, policy: Policy, faults: Faults, folder: Path) -> Exercise | None:
    """None if there were faults."""
    before = len(faults.recorded)
    keys = known_fields(data, "exercise", faults)
    if not isinstance(data, dict):
        return None
    require(data, "exercise", faults, "id", "prompt")
    inputs = Inputs(overridden(policy, keys, faults), faults, folder)
    if "fit" in keys:
        inputs.read_fit(keys["fit"])
    inputs.read(keys.get("inputs", {}))
    inputs.read_correlations(keys)
    loader = QuestionLoader(_id(keys, faults), data, keys, inputs)
    exercise = _GroupLoader(loader).load() if "parts" in keys else loader.load({})
    return exercise if len(faults.recorded) == before else None


def _id(keys: YamlMap, faults: Faults, default: str = "") -> str:
    name = str(keys.get("id", default))
    if name and not _ID.fullmatch(name):
        faults.add(line_of(keys, "id"), f"The id {quote(name)} may have only letters, digits, - and _, up to 80.")
    return name


class _GroupLoader:
    def __init__(self, loader: QuestionLoader) -> None:
        self.keys, self.inputs, self.faults = loader.keys, loader.inputs, loader.faults
        self.whole = loader.unsolved()
        self.parts: list[Question] = []
        self.results: dict[str, Question] = {}  # the parts that later ones may use, by their result's name

    def load(self) -> Group:
        listed_parts = self.keys["parts"]
        if not 1 <= len(listed_parts) <= len(ascii_lowercase):
            self.faults.add(line_of(self.keys, "parts"), "An exercise may have from 1 to 26 parts.")
        for letter, data in zip(ascii_lowercase, listed_parts, strict=False):
            keys = known_fields(data, "part", self.faults)
            if isinstance(data, dict):
                require(data, "part", self.faults, "prompt")
                self._add(self._label(keys, letter), data, keys)
        if self.parts and self.whole.why:
            last = self.parts.pop()
            self.parts.append(replace(last, why=f"{last.why}\n\n{self.whole.why}".strip()))
        shared = {field.name: getattr(self.whole, field.name) for field in fields(Group)}
        points = sum(part.points for part in self.parts)
        return replace(Group(**shared), parts=tuple(self.parts), points=points, formula=self._shared_formula())

    def _label(self, keys: YamlMap, letter: str) -> str:
        label = _id(keys, self.faults, letter)
        if any(part.label == label for part in self.parts):
            self.faults.add(line_of(keys, "id"), f"The part id {quote(label)} is a duplicate. Rename one.")
        return label

    def _add(self, label: str, data: Mapping[str, Any], keys: YamlMap) -> None:
        self._inherit(keys, _WITH_THE_FORMULA if "formula" not in keys else ())
        if not self.inputs.policy.first_edition:
            self._inherit(keys, ("trials", *settings_among(self.keys.keys() - _OWN_CHOICES)))
        part, inputs = self._with_the_exercises_ask(label, data, keys) or self._part(label, data, keys)
        self.parts.append(part)
        named = _RESULT_NAME.match(normalised(keys.get("formula", "")))
        if named and named[1] not in inputs.names and part.kind.is_calculated:
            self.results.setdefault(named[1], part)

    def _with_the_exercises_ask(
        self, label: str, data: Mapping[str, Any], keys: YamlMap
    ) -> tuple[Question, Inputs] | None:
        """None where the part has its own, or cannot be asked so: a set from before parts inherited it must open."""
        if "ask" not in self.keys or "ask" in keys or "choices" in keys or self.inputs.policy.first_edition:
            return None
        before, asked = len(self.faults.recorded), YamlMap(keys)
        asked.line = keys.line
        self._inherit(asked, ("ask", *_OWN_CHOICES))
        loaded = self._part(label, data, asked)
        if len(self.faults.recorded) == before:
            return loaded
        faults = self.faults.recorded[before:]
        del self.faults.recorded[before:]
        loaded = self._part(label, data, keys)
        if len(self.faults.recorded) > before:  # it fails either way, so say why it fails as it was meant
            self.faults.recorded[before:] = faults
        return loaded

    def _part(self, label: str, data: Mapping[str, Any], keys: YamlMap) -> tuple[Question, Inputs]:
        inputs = self.inputs.for_part(overridden(self.inputs.policy, keys, self.faults))
        inputs.read(keys.get("inputs", {}))
        given = {
            **data,
            "formula": keys.get("formula", ""),
            "inputs": self.keys.get("inputs") or data.get("inputs", ""),
        }
        heritage = Heritage(keys.keys() - data.keys(), self._names())
        question = QuestionLoader(f"{self.whole.id}.{label}", given, keys, inputs, heritage).load(self.results)
        return self._placed(question, label, keys), inputs

    def _names(self) -> set[str]:
        holders = [holder for holder in (self.keys, *self.keys["parts"]) if isinstance(holder, dict)]
        return names_written_in(
            [holder.get(key, "") for holder in holders for key in ("formula", "expression", "inputs")]
        )

    def _inherit(self, keys: YamlMap, names: tuple[str, ...]) -> None:
        keys.update({key: value for key, value in self.keys.items() if key in names and key not in keys})

    def _placed(self, question: Question, label: str, keys: YamlMap) -> Question:
        own_inputs = {
            normalised(name): spec if isinstance(spec, str) else "" for name, spec in keys.get("inputs", {}).items()
        }
        withheld = self.whole.policy.hide.union(
            *(hidden_by(part) for part in self.keys["parts"] if isinstance(part, dict))
        )
        shares_points = "points" in self.keys and "points" not in keys
        return replace(
            question,
            title=str(keys.get("title", f"{self.whole.title} ({label})")),
            part=Part(label, self.whole.prompt, own_inputs, keys.get("formula") is self.keys.get("formula"), withheld),
            points=self.whole.points / len(self.keys["parts"]) if shares_points else question.points,
            hints=question.hints or self.whole.hints,
        )

    def _shared_formula(self) -> Formula | None:
        """The exercise's own formula, as parsed for a part that inherits it."""
        if "formula" not in self.keys:
            return None
        line = self.whole.origin.line("formula")
        return next((part.formula for part in self.parts if part.origin.line("formula") == line), None)
