"""A policy from a file's data."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from tutor.errors import TutorError, choose, quote
from tutor.measurement.interpretation import DECIMAL_MARKS
from tutor.measurement.rounding import Rounding
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_words.names import singular
from tutor.problems.expansion import expansion_named
from tutor.problems.faults import Faults, line_of
from tutor.problems.loading.schema import known_fields
from tutor.problems.policy import COMPARISONS, Policy, amount
from tutor.propagation.inputs.components.instrument import instrument_named
from tutor.propagation.inputs.distributions import coverage_named
from tutor.propagation.inputs.readings import rule_named
from tutor.propagation.methods import METHODS, method_named


def _words(value: Any) -> list[str]:
    """A list, or text with commas, as a list."""
    return [word.strip() for word in (value.split(",") if isinstance(value, str) else value) if word.strip()]


def _methods(value: Any) -> tuple[str, ...]:
    names = _words(value)
    if not names:
        raise TutorError("Name at least one method, or write any.")
    return tuple(METHODS if "any" in map(str.lower, names) else dict.fromkeys(map(method_named, names)))


def _tolerance(text: str) -> Decimal:
    share = Decimal(repr(amount(text.rstrip("% ")))) / (100 if text.endswith("%") else 1)
    if share >= 1:
        raise TutorError(f"{quote(text)} is 100% or more. Write a share, like 3% or 0.03.")
    return share


def hidden_by(keys: Mapping[str, Any]) -> frozenset[str]:
    stated = keys.get("hide", [])
    is_words = isinstance(stated, str) or (isinstance(stated, list) and all(isinstance(word, str) for word in stated))
    return frozenset(map(normalised, _words(stated))) if is_words else frozenset()


def is_yes(text: str) -> bool:
    return choose(text, ("yes", "no", "true", "false"), "answer") in ("yes", "true")


_READERS: dict[str, Callable[[Any], Any]] = {
    "method": _methods,
    "coverage": coverage_named,
    "rounding": Rounding.named,
    "tolerance": _tolerance,
    "decimal": lambda text: choose(text, DECIMAL_MARKS, "decimal mark"),
    "readings": rule_named,
    "instrument": instrument_named,
    "expand": expansion_named,
    "compare": lambda text: choose(text, COMPARISONS, "length of comparison"),
    "hide": lambda value: hidden_by({"hide": value}),
    "carry_forward": is_yes,
    "skills": lambda value: tuple(_words(value)),
}


def overridden(policy: Policy, data: Mapping[str, Any], faults: Faults) -> Policy:
    """The policy, with whatever of it the data restates."""
    for key, reader in _READERS.items():
        if key in data:
            with faults.at(line_of(data, key), key):
                policy = replace(policy, **{key: reader(data[key])})
    if "counts" in data:
        policy = replace(policy, counts=policy.counts | {singular(word.lower()) for word in _words(data["counts"])})
    if "weights" in data:
        policy = replace(policy, weights=_weights(policy, data, faults))
    if "feedback" in data:
        policy = replace(policy, feedback={**policy.feedback, **_feedback(data["feedback"], faults)})
    return policy


def _weights(policy: Policy, data: Mapping[str, Any], faults: Faults) -> Mapping[str, float]:
    weights = dict(policy.weights)
    for mark, text in known_fields(data["weights"], "weights", faults).items():
        with faults.at(line_of(mark), f"weight of {mark}"):
            weights[str(mark)] = amount(text)
    if weights["value"] + weights["uncertainty"] > 0:
        return weights
    faults.add(line_of(data, "weights"), "weights: give the value or the uncertainty a weight above 0.")
    return policy.weights


def _feedback(data: Mapping[str, Any], faults: Faults) -> Mapping[str, Any]:
    for wrong, text in data.items():
        if not isinstance(text, str) or not text:
            faults.add(line_of(wrong), f"feedback: put your words after {quote(wrong)} and its colon.")
    return data
