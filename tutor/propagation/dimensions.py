"""The unit that a formula's result has, and the errors of units that do not fit together."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from tutor.errors import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, TIME, Atom, Unit
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum, Variable
from tutor.propagation.inputs.input import Input

_NAMED = ("N", "J", "W", "Pa", "V", "Ω", "A", "C", "F", "T", "s")


def described(unit: Unit) -> str:
    return f"is in {unit}" if unit else "has no unit"


class Units:
    """The unit of every node. `tree` is the formula with each logarithm told what unit its number is in."""

    def __init__(self, tree: Node, inputs: Mapping[str, Input]) -> None:
        self._inputs = inputs
        self.of: dict[Node, Unit] = {}
        self.notes: list[str] = []
        self.tree = self._visit(tree)
        self.result = self.of[self.tree]

    def _visit(self, node: Node) -> Node:
        node = node.with_children([self._visit(child) for child in node.children])
        if isinstance(node, Call) and FUNCTIONS[node.function].takes == "logged":
            unit = self.of[node.argument]
            if unit.dimension or "count" in unit.kinds:
                self.notes.append(f"The logarithm takes {formula_text(node.argument)} as a number of {unit}.")
                node = replace(node, scale=unit.factor)
        unit = self._unit(node)
        if not 1e-300 < unit.factor < 1e300:
            raise TutorError(f"The unit of {formula_text(node)} is too large or too small to compute.")
        self.of[node] = unit
        return node

    def _unit(self, node: Node) -> Unit:
        if isinstance(node, Variable):
            return self._inputs[node.name].unit
        if isinstance(node, Number):
            return read_unit("°") if node.text.endswith("°") else NO_UNIT
        if isinstance(node, Sum):
            return self._sum(node)
        if isinstance(node, Product):
            parts = [(atom, p * own) for p, factor in node.factors for atom, own in self.of[factor].parts]
            carriers = [self.of[factor] for factor in node.children if self.of[factor]]
            unit = Unit.of(parts)
            if len(carriers) > 1:
                return _tidied(unit)
            return NO_UNIT if unit.kinds <= {"ratio", "angle"} and any(p != 1 for _, p in unit.parts) else unit
        if isinstance(node, Power):
            return self._power(node)
        assert isinstance(node, Call)
        function, unit = FUNCTIONS[node.function], self.of[node.argument]
        if function.takes == "any":
            return unit if node.function == "abs" else (unit if unit.dimension else NO_UNIT) ** 0.5
        if unit.dimension and function.takes != "logged":
            wanted = "an angle" if function.takes == "angle" else "a number with no unit"
            raise TutorError(
                f"{node.function} needs {wanted}, but {formula_text(node.argument)} {described(unit)}. "
                "Check the formula and the inputs' units."
            )
        return read_unit("rad") if function.gives_angle else NO_UNIT

    def _sum(self, node: Sum) -> Unit:
        first = next((term for term in node.children if self.of[term]), node.children[0])
        unit = self.of[first]
        for term in node.children:
            if self.of[term].dimension != unit.dimension:
                raise TutorError(
                    f"Cannot add or subtract {formula_text(first)}, which {described(unit)}, and {formula_text(term)}, "
                    f"which {described(self.of[term])}. Check the formula and the inputs' units; a constant "
                    "with a unit should be an input."
                )
            if isinstance(term, Number) and term.value and term.text[-1] not in "π°" and unit.text == "°":
                raise TutorError(
                    f"{term.text} beside the angle {formula_text(first)} could be degrees or radians. "
                    f"Write {term.text}° for degrees."
                )
        plain = any(not self.of[term] for term in node.children)
        return NO_UNIT if plain and "ratio" in unit.kinds else unit

    def _power(self, node: Power) -> Unit:
        base, exponent = self.of[node.base], self.of[node.exponent]
        if exponent.dimension:
            raise TutorError(f"A power cannot have a unit, but {formula_text(node.exponent)} {described(exponent)}.")
        inputs = [self._inputs[name] for name in node.exponent.names]
        if not any(each.uncertainty for each in inputs):
            power = value_at(node.exponent, {each.name: each.value * each.unit.factor for each in inputs})
            return base**power if base.dimension or "count" in base.kinds else NO_UNIT
        if base.dimension:
            raise TutorError(
                f"{formula_text(node.base)} {described(base)}, so its power must be exact. Divide it by a reference "
                "value first, or leave its unit out."
            )
        return NO_UNIT


def _tidied(unit: Unit) -> Unit:
    """cm·m as cm², and no stray degrees or percent in a length."""
    first: dict[object, Atom] = {}
    parts = [(first.setdefault(atom.dimension or atom.kind + atom.symbol * (atom.kind == "count"), atom), power)
             for atom, power in unit.parts]  # fmt: skip
    unit = Unit.of(parts)
    if not unit.dimension and unit.kinds == {""}:
        return NO_UNIT
    rate = all(atom.kind == "angle" or atom.dimension == TIME for atom, _ in unit.parts)
    return Unit.of(
        (atom, power) for atom, power in unit.parts if atom.kind != "ratio" and (atom.kind != "angle" or rate)
    )


def named(unit: Unit) -> Unit:
    """V/A as Ω. N·m stays, since it may be a torque."""
    if len(unit.parts) > 1 and unit.kinds == {""} and unit.text not in ("N·m", "m·N"):
        for symbol in _NAMED:
            short = read_unit(symbol)
            if short.dimension == unit.dimension and math.isclose(unit.factor, 1):
                return short
    return unit
