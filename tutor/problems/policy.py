"""A course's conventions. A set states them, and an exercise or a part may override any."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from tutor.errors import TutorError, choose, quote
from tutor.measurement.interpretation import DECIMAL_MARKS, read_number
from tutor.measurement.rounding import Rounding
from tutor.measurement.unit_names import singular
from tutor.problems.loading.schema import known_fields
from tutor.problems.loading.yaml_text import Faults, line_of
from tutor.propagation.inputs.distributions import coverage_named
from tutor.propagation.inputs.input import Context
from tutor.propagation.inputs.readings import rule_named
from tutor.propagation.methods import METHODS, method_named

DEFAULT_WEIGHTS = {"value": 0.3, "uncertainty": 0.5, "unit": 0.1, "presentation": 0.1}


@dataclass(frozen=True)
class Policy:
    method: tuple[str, ...] = ("quadrature",)  # all six for `any`
    coverage: str = "standard"
    rounding: Rounding = field(default_factory=Rounding)
    weights: Mapping[str, float] = field(default_factory=lambda: DEFAULT_WEIGHTS)
    tolerance: Decimal = Decimal("0.03")
    decimal: str | None = None
    readings: str = "sem"
    feedback: Mapping[str, str] = field(default_factory=dict)
    counts: frozenset[str] = frozenset()
    skills: tuple[str, ...] = ()

    @property
    def any_method(self) -> bool:
        return len(self.method) == len(METHODS)

    @property
    def context(self) -> Context:
        return Context(self.coverage, self.decimal, self.readings, self.counts)

    def to_dict(self) -> dict[str, Any]:
        """In the words of a set file."""
        return {
            "method": "any" if self.any_method else list(self.method),
            "coverage": self.coverage,
            "rounding": self.rounding.name,
            "weights": {mark: repr(weight) for mark, weight in self.weights.items()},
            "tolerance": f"{self.tolerance * 100:f}%",
            "decimal": self.decimal or "",
            "readings": self.readings,
        }


def words(value: Any) -> list[str]:
    """A list, or text with commas, as a list."""
    return [word.strip() for word in (value.split(",") if isinstance(value, str) else value) if word.strip()]


def methods_named(value: Any) -> tuple[str, ...]:
    names = words(value)
    if not names:
        raise TutorError("Name at least one method, or write any.")
    return tuple(METHODS if "any" in map(str.lower, names) else dict.fromkeys(map(method_named, names)))


def amount(text: str, most: float = 1e6) -> float:
    """A plain number from 0 up."""
    number = float(read_number(text.replace(",", ".") if text.startswith("0,") else text, "point"))
    if not 0 <= number <= most:
        raise TutorError(f"{quote(text)} must be from 0 to {most:,.0f}.")
    return number


def _tolerance(text: str) -> Decimal:
    share = Decimal(repr(amount(text.rstrip("% ")))) / (100 if text.endswith("%") else 1)
    if share >= 1:
        raise TutorError(f"{quote(text)} is 100% or more. Write a share, like 3% or 0.03.")
    return share


_READERS: dict[str, Callable[[Any], Any]] = {
    "method": methods_named,
    "coverage": coverage_named,
    "rounding": Rounding.named,
    "tolerance": _tolerance,
    "decimal": lambda text: choose(text, DECIMAL_MARKS, "decimal mark"),
    "readings": rule_named,
    "skills": lambda value: tuple(words(value)),
}


def overridden(policy: Policy, data: Mapping[str, Any], faults: Faults) -> Policy:
    changes: dict[str, Any] = {}
    for key, reader in _READERS.items():
        if key in data:
            with faults.at(line_of(data, key), key):
                changes[key] = reader(data[key])
    if "counts" in data:
        changes["counts"] = policy.counts | {singular(word.lower()) for word in words(data["counts"])}
    if "weights" in data:
        weights = dict(policy.weights)
        for mark, text in known_fields(data["weights"], "weights", faults).items():
            with faults.at(line_of(mark), f"weight of {mark}"):
                weights[str(mark)] = amount(text)
        if weights["value"] + weights["uncertainty"] > 0:
            changes["weights"] = weights
        else:
            faults.add(line_of(data, "weights"), "weights: give the value or the uncertainty a weight above 0.")
    if "feedback" in data:
        for wrong, text in data["feedback"].items():
            if not isinstance(text, str) or not text:
                faults.add(line_of(wrong), f"feedback: put your words after {quote(wrong)} and its colon.")
        changes["feedback"] = {**policy.feedback, **data["feedback"]}
    return replace(policy, **changes) if changes else policy
