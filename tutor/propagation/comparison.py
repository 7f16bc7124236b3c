"""Every method's result for one problem, each computed when first wanted."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

from tutor.frozen import cached_property
from tutor.measurement.formatting import show, show_beside
from tutor.propagation.budget import BudgetEntry, budget
from tutor.propagation.methods import METHODS, Estimate
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import Simulation, Trials

APART = 0.10  # a method further than this from quadrature needs explaining

T = TypeVar("T")


class Comparison:
    def __init__(self, model: Model, trials: Trials | None = None) -> None:
        self.model = model
        self.simulation = Simulation(model, trials or Trials())
        self._estimates: dict[str, Estimate] = {}
        self._findings: dict[object, Any] = {}

    def __getitem__(self, method: str) -> Estimate:
        if method not in self._estimates:
            self._estimates[method] = METHODS[method].estimate(self.model, self.simulation)
        return self._estimates[method]

    def once(self, test: Callable[[Comparison], T]) -> T:
        """What a test finds, kept for the others that build on it."""
        if test not in self._findings:
            self._findings[test] = test(self)
        return cast(T, self._findings[test])

    @property
    def linear(self) -> float | None:
        """The uncertainty by quadrature, which the others are measured against."""
        return self["quadrature"].uncertainty

    @cached_property
    def budget(self) -> list[BudgetEntry]:
        return budget(self.model)

    @cached_property
    def diverging(self) -> list[str]:
        """The methods that are undefined, or more than 10% from quadrature."""
        return [method for method in METHODS if differ(self[method].uncertainty, self.linear, APART)]

    @property
    def agreeing(self) -> list[str]:
        return [method for method in METHODS if method not in self.diverging and self[method].applies]

    def apart(self, *methods: str) -> list[str]:
        """Those of `methods` that diverge."""
        return [method for method in methods if method in self.diverging]

    def numbers_apart(self, *methods: str) -> dict[str, float]:
        """The uncertainty by each of `methods` that diverges and yet gives one."""
        return {method: number for method in self.apart(*methods) if (number := self[method].uncertainty) is not None}

    def show_uncertainty(self, number: float | None, figures: int = 2) -> str:
        """An uncertainty with the result's unit."""
        return "no number" if number is None else show(number, figures, self.model.unit)

    def said(self, method: str) -> str:
        return self.show_uncertainty(self[method].uncertainty, 3)

    def level(self, number: float) -> str:
        """A possible result, to as many figures as its uncertainty deserves."""
        return show_beside(number, self["monte-carlo"].uncertainty or self.linear, self.model.unit)


def differ(number: float | None, reference: float | None, share: float) -> bool:
    return number is None or reference is None or abs(number - reference) > share * reference
