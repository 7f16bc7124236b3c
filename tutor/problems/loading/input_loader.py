"""The `inputs` and `fit` of an exercise, from a file's data."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose, quote
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret
from tutor.measurement.rounding import decimal_of
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_names import misspelt, singular
from tutor.measurement.unit_parsing import UnknownUnitError
from tutor.problems.exercise import Range, Variation, is_what_if, with_uncertainty
from tutor.problems.loading.schema import known_fields
from tutor.problems.loading.yaml_text import Faults, line_of
from tutor.problems.policy import Policy
from tutor.propagation.inputs.building import INPUT_KEYS, Fitted, fit_from, input_from, with_keys
from tutor.propagation.inputs.input import Input


@dataclass
class Inputs:
    policy: Policy
    good: dict[str, Input] = field(default_factory=dict)
    names: list[str] = field(default_factory=list)  # with those that failed, so the formula is not blamed for them
    variations: dict[str, Variation] = field(default_factory=dict)
    guessed: dict[str, int] = field(default_factory=dict)  # unknown words taken as counted things, with their lines
    fitted: Fitted | None = None

    @property
    def whole(self) -> bool:
        return len(self.good) == len(self.names)

    def for_part(self, policy: Policy) -> Inputs:
        return Inputs(policy, dict(self.good), list(self.names), {}, self.guessed, self.fitted)

    def read(self, data: dict[str, Any], faults: Faults, folder: Path) -> None:
        seen = {each.name for each in self.fitted.inputs} if self.fitted else set()
        for key, spec in data.items():
            name, shared = normalised(key), self.good.pop(normalised(key), None)
            self.names += [name] * (name not in self.names)
            with faults.at(line_of(key), f"input {key}"):
                if name in seen:
                    raise TutorError("There are two inputs of this name. Rename one.")
                seen.add(name)
                if shared and isinstance(spec, str) and is_what_if(spec):
                    self.good[name] = with_uncertainty(shared, spec, self.policy)
                    continue
                keys = known_fields(spec, "input", faults) if isinstance(spec, dict) else with_keys(spec)
                own = {each: keys[each] for each in INPUT_KEYS if each in keys}
                self.good[name] = found = self._one(name, own, line_of(key), folder)
                if found.readings and found.readings.lines:
                    # So that a copy of the set's data needs no other file.
                    data[key] = {**keys, "readings": found.text}
                    data[key].pop("unit", None)
                self.variations[name] = _variation(found, keys, self.policy, faults)

    def _one(self, name: str, spec: dict[str, Any], line: int, folder: Path) -> Input:
        for _ in range(4):
            try:
                return input_from(name, spec, self.policy.context, folder)
            except UnknownUnitError as error:
                word = error.word
                if len(word) < 4 or not (word.isalpha() and word.islower()) or misspelt(word):
                    raise TutorError(f"{error} If it is a thing you count, list it under 'counts'.") from None
                self.guessed[word] = line
                self.policy = replace(self.policy, counts=self.policy.counts | {singular(word)})
        return input_from(name, spec, self.policy.context, folder)

    def read_fit(self, data: dict[str, Any], faults: Faults, folder: Path) -> None:
        keys = known_fields(data, "fit", faults)
        self.names += [normalised(keys.get("slope", "m")), normalised(keys.get("intercept", "b"))]
        with faults.at(line_of(data), "fit"):
            self.fitted = fitted = fit_from(keys, self.policy.context, folder)
            self.good |= {each.name: each for each in fitted.inputs}
            for key, column in (("x", fitted.x), ("y", fitted.y), ("y_uncertainty", fitted.y_uncertainty)):
                if column and column.lines:
                    data[key] = f"[{'; '.join(f'{number:f}' for number in column.numbers)}] {column.unit}"


def _variation(each: Input, keys: Mapping[str, Any], policy: Policy, faults: Faults) -> Variation:
    found: dict[str, Any] = {}
    for key, name in (("range", "values"), ("uncertainty_range", "uncertainties")):
        if key in keys:
            with faults.at(line_of(keys, key), f"{key} of {each.name}"):
                found[name] = _range(keys[key], each, policy, spread=name == "uncertainties")
    if "vary" in keys:
        with faults.at(line_of(keys, "vary"), "vary"):
            found["vary"] = choose(keys["vary"], ("yes", "no", "true", "false"), "answer") in ("yes", "true")
    return Variation(**found)


def _range(spec: Any, each: Input, policy: Policy, *, spread: bool) -> Range:
    ends = re.split(r"\s+to\s+|\s*\.\.\s*|, |; ?|(?<=\d) ?[-–] ?(?=\d)", spec) if isinstance(spec, str) else spec
    if len(ends) != 2:
        raise TutorError("Give the lowest and the highest, like [10.5, 13.0].")
    if each.percent_only or (spread and not (each.typed and each.uncertainty)):
        raise TutorError("This input has no such number to vary. Remove the range.")
    found = [interpret(end, decimal=policy.decimal, counts=policy.counts).only() for end in ends]
    unit = (spread and each.typed and each.typed.uncertainty_unit) or each.unit
    numbers: list[Decimal] = []
    for end in found:
        own = end.units or found[1].units or unit
        if spread and each.typed and each.typed.relative:
            numbers.append(end.digits)
        elif own.dimension != unit.dimension or end.uncertainty_digits is not None or own.is_percent != unit.is_percent:
            raise TutorError(f"{quote(str(end))} should be a plain value in {unit or 'no unit'}.")
        else:
            numbers.append(end.digits if own == unit else decimal_of(own.convert(end.value, unit, difference=spread)))
    low, high = numbers
    if low > high:
        raise TutorError(f"Put the lower end first: [{show_decimal(high)}, {show_decimal(low)}].")
    if spread and low <= 0:
        raise TutorError("An uncertainty must stay above zero.")
    return low, high
