"""The formula, or a slope of it, with the numbers put in."""

from __future__ import annotations

import math
from collections.abc import Mapping

from tutor.propagation.formula.tree import Call, Node, Variable, substitute
from tutor.propagation.model import Model
from tutor.teaching.calculation.component_sums import sums_for
from tutor.teaching.calculation.figures import Figure, beside, keyed_size
from tutor.teaching.calculation.input_sums import Conversion, on_another_scale
from tutor.teaching.calculation.working_units import value_in, working_units


class Substitution:
    def __init__(self, model: Model, method: str, uncertainty: float | None) -> None:
        """`uncertainty` is the result's, which says how many figures a result deserves."""
        self.model, self.units, self._uncertainty = model, working_units(model), uncertainty
        self.inputs = {
            name: sums_for(model.inputs[name], model.coverage, method, unit, value_in(model, name, unit))
            for name, unit in self.units.inputs.items()
        }
        self.conversion = Conversion(self.units.natural, model.unit, abs(self.units.gain))
        self.value = self.result(model.value, {})

    @property
    def converts(self) -> bool:
        """Whether results need a factor. A calculator gives an inverse sine in degrees, and 0.63 is 63%, unasked."""
        unit, gain = self.model.unit, self.units.gain
        keyed = math.isclose(gain * keyed_size(unit), keyed_size(self.units.natural))
        return not math.isclose(gain, 1) and not (keyed and (unit.is_percent or isinstance(self.model.tree, Call)))

    def put_in(self, node: Node, moved: Mapping[str, Figure] | None = None) -> Node:
        figures = {name: sums.value for name, sums in self.inputs.items()} | dict(moved or {})
        return substitute(node, {name: figure.slot(unit=True) for name, figure in figures.items()})

    def result(self, value: float, moved: Mapping[str, Figure]) -> Figure:
        """`value` is what the formula gives with these inputs moved."""
        tree = self.model.formula.tree
        if isinstance(tree, Variable) and tree.name in moved and moved[tree.name].unit == self.model.unit:
            return moved[tree.name]
        numbers = self.put_in(tree, moved)
        numbers = on_another_scale(self.conversion.of(numbers) if self.converts else numbers, self.units.shift)
        return beside(value, self._uncertainty, self.model.unit).given_by(numbers)

    def at(self, moved: Mapping[str, Figure]) -> float:
        """The result with some inputs moved."""
        point = self.model.point
        shifts = {name: (new.value - self.inputs[name].value.value) * new.unit.factor for name, new in moved.items()}
        return self.model.at({name: point[name] + shift for name, shift in shifts.items()})
