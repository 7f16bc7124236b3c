"""The quantities that earlier parts worked out, each with the student's own value and uncertainty."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from tutor.grading.follow_through.findings import Finding
from tutor.grading.follow_through.subformulas import signature
from tutor.measurement.measurement import Measurement
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import Question
from tutor.problems.propagated import Propagated
from tutor.propagation.formula.tree import Node
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import Readings
from tutor.propagation.model import Model


@dataclass(frozen=True)
class Quantity:
    """The key stands in for whatever the student did not give."""

    model: Model  # the earlier formula, with the later part's inputs
    right_uncertainty: float
    said: Finding

    @property
    def tree(self) -> Node:
        return self.model.written

    @property
    def value(self) -> float:
        return self.model.value if self.said.value is None else self.said.value

    def uncertainty(self, *, reworked: bool) -> float:
        """Where the student gave only a value, `reworked` has the uncertainty found from that value."""
        if self.said.share is not None:
            return self.said.share * abs(self.value)
        if self.said.uncertainty is not None:
            return self.said.uncertainty
        return self.right_uncertainty * (self._stretch() if reworked else 1.0)

    def _stretch(self) -> float:
        model, given = self.model, self._lone_input()
        if given and given.readings and given.readings.sd:
            # Distances from a wrong mean: Σd² grows by n times the square of the error.
            error = (self.value - model.value) * model.unit.size_in(given.unit) / given.readings.sd
            return math.hypot(1, error / math.sqrt(1 - 1 / given.readings.count))
        return abs(self.value / model.value) if model.value and not model.zero else 1.0

    def _lone_input(self) -> Input | None:
        return None if self.tree.children else next(iter(self.model.inputs.values()), None)

    def as_input(self, name: str, value: float, uncertainty: float, written_as: Measurement | None = None) -> Input:
        model, given = self.model, self._lone_input()
        if model.percent_only:
            return Input(name, 1.0, uncertainty / 100, percent_only=True)
        if given and given.readings and self.right_uncertainty:
            mean, stretch = model.unit.convert(value, given.unit), uncertainty / self.right_uncertainty
            readings = _moved(given.readings, mean, stretch)
            return replace(given, name=name, value=mean, uncertainty=given.uncertainty * stretch, readings=readings)
        unit = read_unit(f"Δ{model.unit}") if model.difference and model.unit.offset else model.unit
        return Input(name, value, uncertainty, unit, written_as)


def _moved(readings: Readings, mean: float, stretch: float) -> Readings:
    """Readings that have the student's mean and scatter, so that every statistic follows."""
    return replace(readings, digits=tuple(Decimal(mean) + Decimal(stretch * gap) for gap in readings.deviations))


def quantities(part: Question, findings: Iterable[Finding]) -> list[Quantity]:
    """The largest formula first. Where two findings are about one quantity, the later has the last word."""
    said: dict[Hashable, Finding] = {}
    for finding in findings:
        if fitting := _as_far_as_it_holds(finding, part):
            quantity = signature(finding.question.model.written)
            said[quantity] = _merged(said[quantity], fitting) if quantity in said else fitting
    return sorted((_quantity(finding, part) for finding in said.values()), key=lambda made: -len(made.tree.nodes))


def _quantity(finding: Finding, part: Question) -> Quantity:
    model = finding.question.model.with_inputs(*part.model.inputs.values())
    return Quantity(model, Propagated(model, part.policy).uncertainty, finding)


def _as_far_as_it_holds(finding: Finding, part: Question) -> Finding | None:
    """A part may change an input or only its ±, or ask for the same result by another method."""
    earlier, later = finding.question.model, part.model
    if any(later.point.get(name) != value for name, value in earlier.point.items()):
        return None
    same_inputs = all(later.uncertainties.get(name) == earlier.uncertainties.get(name) for name in earlier.inputs)
    if same_inputs and not _is_by_another_method(finding.question, part):
        return finding
    return None if finding.value is None else replace(finding, uncertainty=None, share=None, only_input="")


def _is_by_another_method(earlier: Question, later: Question) -> bool:
    tree = earlier.model.written
    is_repeated = bool(tree.children) and signature(tree) == signature(later.model.written)
    return is_repeated and set(earlier.policy.method).isdisjoint(later.policy.method)


def _merged(old: Finding, new: Finding) -> Finding:
    value = old.value
    if new.value is not None:
        old = replace(old, written=new.written)
        value = new.question.model.unit.convert(
            new.value, old.question.model.unit, difference=old.question.model.difference
        )
    if new.share is not None:
        old = replace(old, share=new.share, uncertainty=None)
    elif new.uncertainty is not None:
        size = new.question.model.unit.size_in(old.question.model.unit)
        old = replace(old, share=None, uncertainty=new.uncertainty * size)
    return replace(old, value=value, is_wrong=old.is_wrong or new.is_wrong, only_input=new.only_input or old.only_input)
