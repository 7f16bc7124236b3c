"""A course's conventions. A set states them, and an exercise or a part may override any."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal

from tutor.errors import TutorError, listed, quote
from tutor.measurement.interpretation import read_number
from tutor.measurement.rounding import Rounding
from tutor.propagation.inputs.input import Context
from tutor.propagation.methods import METHODS

DEFAULT_WEIGHTS = {"value": 0.3, "uncertainty": 0.5, "unit": 0.1, "presentation": 0.1}
COMPARISONS = ("brief", "earned", "full")  # how much a solution says about the other methods
_WORST_CASES = ("max-error", "min-max")
_LARGEST_AMOUNT = 1e6  # more points or weight than this is a typing slip


@dataclass(frozen=True)
class Policy:
    method: tuple[str, ...] = ("quadrature",)  # all six for `any`
    coverage: str = "standard"
    rounding: Rounding = field(default_factory=Rounding)
    weights: Mapping[str, float] = field(default_factory=lambda: DEFAULT_WEIGHTS)
    tolerance: Decimal = Decimal("0.03")
    decimal: str | None = None
    readings: str = "sem"
    instrument: str = "half"
    expand: str = ""  # a factor k, or a level like 95%
    feedback: Mapping[str, str] = field(default_factory=dict)
    counts: frozenset[str] = frozenset()
    skills: tuple[str, ...] = ()
    compare: Literal["brief", "earned", "full"] | None = None
    hide: frozenset[str] = frozenset()  # formula, method and inputs' names: what the student must supply
    carry_forward: bool = True
    # An assignment is marked by what its hand-outs ask for. docs/python.md lists how the first edition's differ.
    first_edition: bool = False
    met: frozenset[str] | None = None  # the concepts that lessons have introduced by here; None for all of them

    def knows(self, *concepts: str) -> bool:
        """Whether the student has met all of these, so that they may be named."""
        return self.met is None or self.met.issuperset(concepts)

    def taught_by(self, method: str) -> Policy:
        """For a student whose own course uses this method. It stands in for quadrature until lessons give both."""
        if self.met is None or not method or method in self.met or "quadrature" not in self.met:
            return self
        return replace(self, met=self.met - ({"quadrature"} if method in _WORST_CASES else set()) | {method})

    @property
    def rounding_advice(self) -> str:
        return self.rounding.advice if self.knows("significant-figures") else self.rounding.plain_advice

    @property
    def any_method(self) -> bool:
        return len(self.method) == len(METHODS)

    @property
    def methods_text(self) -> str:
        if self.any_method:
            return "any method that applies"
        return listed((METHODS[method].title for method in self.method), "or")

    @property
    def by_method(self) -> str:
        """For an instruction, which is silent where choosing the method is the task."""
        return "" if "method" in self.hide else f", by {self.methods_text}"

    @property
    def method_reminder(self) -> str:
        """For feedback on another method's result."""
        if "method" in self.hide:
            return "Does that method suit this problem?"
        return f"The question asks for {self.methods_text}."

    @property
    def is_worst_case(self) -> bool:
        return self.method[0] in _WORST_CASES

    @cached_property
    def context(self) -> Context:
        return Context(
            self.coverage,
            self.decimal,
            self.readings,
            self.counts,
            self.first_edition,
            self.instrument,
            self.is_worst_case,
        )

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


def amount(text: str, most: float = _LARGEST_AMOUNT) -> float:
    """A plain number from 0 up."""
    number = float(read_number(text.replace(",", ".") if text.startswith("0,") else text, "point"))
    if not 0 <= number <= most:
        raise TutorError(f"{quote(text)} must be from 0 to {most:,.0f}.")
    return number
