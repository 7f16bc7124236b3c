"""The `inputs`, `fit` and correlations of an exercise, from a file's data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tutor.errors import TutorError, quote
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import UnknownUnitError
from tutor.measurement.unit_words.names import misspelt, singular
from tutor.problems.exercise import Variation
from tutor.problems.faults import Faults, line_of
from tutor.problems.loading.scale_loader import drawn_input
from tutor.problems.loading.schema import known_fields
from tutor.problems.loading.variation_loader import read_variation
from tutor.problems.policy import Policy
from tutor.problems.what_if import is_what_if, with_uncertainty
from tutor.propagation.inputs.building import (
    INPUT_KEYS,
    correlations_from,
    input_from,
    is_column,
    paired,
    with_keys,
)
from tutor.propagation.inputs.components.combining import under
from tutor.propagation.inputs.correlation import Correlations, valid_correlations
from tutor.propagation.inputs.input import Input

if TYPE_CHECKING:
    from tutor.propagation.fitting.fitted import Fitted

_MOST_GUESSES = 4  # unknown words in one input that may be taken as counted things
_SHORTEST_COUNTED = 4  # a shorter word is likelier a mistyped symbol


@dataclass
class Inputs:
    policy: Policy
    faults: Faults
    folder: Path
    good: dict[str, Input] = field(default_factory=dict)
    names: list[str] = field(default_factory=list)  # with those that failed, so the formula is not blamed for them
    variations: dict[str, Variation] = field(default_factory=dict)
    guessed: dict[str, int] = field(default_factory=dict)  # unknown words taken as counted things, with their lines
    words: dict[str, tuple[str, ...]] = field(default_factory=dict)
    fitted: Fitted | None = None
    correlations: Correlations = field(default_factory=dict)

    @property
    def whole(self) -> bool:
        return len(self.good) == len(self.names)

    def for_part(self, policy: Policy) -> Inputs:
        good = {name: under(given, policy.context) for name, given in self.good.items()}
        return replace(self, policy=policy, good=good, names=list(self.names), variations={}, words=dict(self.words))

    def read(self, data: dict[str, Any]) -> None:
        seen = {given.name for given in self.fitted.inputs} if self.fitted else set()
        for key in data:
            name = normalised(key)
            shared = self.good.pop(name, None)
            if name not in self.names:
                self.names.append(name)
            with self.faults.at(line_of(key), f"input {key}"):
                if name in seen:
                    raise TutorError("There are two inputs of this name. Rename one.")
                seen.add(name)
                self._read_one(data, key, shared)

    def _read_one(self, data: dict[str, Any], key: str, shared: Input | None) -> None:
        name, spec = normalised(key), data[key]
        if shared and isinstance(spec, str) and is_what_if(spec):
            self.good[name] = with_uncertainty(shared, spec, self.policy)
            return
        keys = known_fields(spec, "input", self.faults) if isinstance(spec, dict) else with_keys(spec)
        build = partial(self._built, name, line=line_of(key))
        self.good[name] = given = drawn_input(keys, build) if "scale" in keys else build(keys)
        if source := next((name for name in ("readings", "results") if is_column(keys.get(name))), None):
            # So that a copy of the set's data needs no other file.
            data[key] = {**keys, **(given.makeup.evidence.settings if given.makeup else {}), source: given.text}
            data[key].pop("unit", None)
        self.variations[name] = read_variation(given, keys, self.policy, self.faults)
        if words := keys.get("words"):
            self.words[name] = tuple(map(str.strip, words.split(",") if isinstance(words, str) else words))

    def _built(self, name: str, keys: Mapping[str, Any], line: int) -> Input:
        spec = {key: keys[key] for key in INPUT_KEYS if key in keys}
        for _ in range(_MOST_GUESSES):
            try:
                return input_from(name, spec, self.policy.context, self.folder)
            except UnknownUnitError as error:
                if not _could_be_counted(error.word):
                    raise TutorError(f"{error} If it is a thing you count, list it under 'counts'.") from None
                self.guessed[error.word] = line
                self.policy = replace(self.policy, counts=self.policy.counts | {singular(error.word)})
        return input_from(name, spec, self.policy.context, self.folder)

    def report_guesses(self) -> None:
        for word, line in self.guessed.items():
            self.faults.add(
                line, f"{quote(word)} is not a unit we know, so it was taken as a counted thing. Check its spelling."
            )

    def read_fit(self, data: dict[str, Any]) -> None:
        from tutor.problems.loading.fit_loader import QUESTION_KEYS, fit_for_question
        from tutor.propagation.fitting.building import parameter_names, standalone_keys

        keys = known_fields(data, "fit", self.faults)
        self.names += [name for name in map(normalised, parameter_names(keys)) if name not in keys.get("columns", ())]
        with self.faults.at(line_of(data), "fit"):
            self.fitted = fitted = fit_for_question(keys, self.policy.context, self.folder)
            self.good |= {given.name: given for given in fitted.inputs}
            self.names = list(self.good)
            self.correlations = dict(fitted.correlations)
            if "@" in str(keys):
                # So that a copy of the set's data needs no other file.
                data.clear()
                data.update(standalone_keys(fitted) | {key: keys[key] for key in QUESTION_KEYS if key in keys})

    def read_correlations(self, keys: Mapping[str, Any]) -> None:
        if self.whole and "together" in keys:
            with self.faults.at(line_of(keys, "together")):
                self.good = paired(self.good, keys["together"])
        with self.faults.at(line_of(keys, "correlations" if "correlations" in keys else "together")):
            stated = self.correlations | correlations_from(keys.get("correlations", {}).items())
            if self.whole:
                valid_correlations(stated, self.good)
            self.correlations = stated


def _could_be_counted(word: str) -> bool:
    return len(word) >= _SHORTEST_COUNTED and word.isalpha() and word.islower() and not misspelt(word)
