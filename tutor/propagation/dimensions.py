"""The unit that a formula's result has, and the errors of units that do not fit together."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from tutor.errors import TutorError
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import NO_UNIT, TIME, Atom, Unit
from tutor.propagation.formula.evaluation import LARGEST, SMALLEST, value_at
from tutor.propagation.formula.functions import FUNCTIONS, ROOTS, direction
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Direction, Node, Number, Power, Product, Sum, Variable
from tutor.propagation.inputs.input import Input

_NEAR_HALF_TURN = math.radians(165)  # from here a usual uncertainty may carry an angle past 180°
_NAMED = ("N", "J", "W", "Pa", "V", "Ω", "A", "C", "F", "T", "s")
_ON_A_NUMBER = ("°", "K")  # as in 90°, and the 273.15 K that is taken off a temperature


def described(unit: Unit) -> str:
    return f"is in {unit}" if unit else "has no unit"


def _is_real(unit: Unit) -> bool:
    """Whether it measures or counts something, as an angle or a percentage does not."""
    return bool(unit.dimension) or "count" in unit.kinds


class Units:
    """The unit of every node. `tree` is the formula with each logarithm told what unit its number is in."""

    def __init__(self, tree: Node, inputs: Mapping[str, Input]) -> None:
        self._inputs = inputs
        self.of: dict[Node, Unit] = {}
        self.notes: list[str] = []
        self.tree = self._visit(tree)
        self.result = self.of[self.tree]

    def _visit(self, node: Node) -> Node:
        children = [self._visit(child) for child in node.children]
        if tuple(children) != node.children:  # else keep the node, and what it has worked out about itself
            node = node.with_children(children)
        if isinstance(node, Call) and FUNCTIONS[node.function].takes == "logged":
            node = self._scaled_logarithm(node)
        if isinstance(node, Direction):
            node = self._centred(node)
        unit = self._unit(node)
        if not SMALLEST < unit.factor < LARGEST:
            raise TutorError(f"The unit of {formula_text(node)} is too large or too small to compute.")
        self.of[node] = unit
        return node

    def _scaled_logarithm(self, node: Call) -> Call:
        unit = self.of[node.argument]
        if not _is_real(unit):
            return node
        self.notes.append(f"The logarithm takes {formula_text(node.argument)} as a number of {unit}.")
        return replace(node, scale=unit.factor)

    def _centred(self, node: Direction) -> Direction:
        """Told its angle at the inputs' values, so that angles close to that one stay close to it."""
        point = {name: self._inputs[name].si_value for name in node.names}
        y, x = (value_at(child, point) for child in node.children)
        near = direction(y, x) if y or x else 0.0
        if abs(near) > _NEAR_HALF_TURN:
            self.notes.append(f"{formula_text(node)} is close to ±180°. Angles past that carry on, and do not jump.")
        return replace(node, near=near)

    def _direction(self, node: Direction) -> Unit:
        y, x = node.children
        if self.of[y].dimension != self.of[x].dimension:
            raise TutorError(
                f"atan2 needs two things of one kind, but {formula_text(y)} {described(self.of[y])} and "
                f"{formula_text(x)} {described(self.of[x])}. Check the formula and the inputs' units."
            )
        return read_unit("rad")

    def _unit(self, node: Node) -> Unit:
        if isinstance(node, Variable):
            return self._inputs[node.name].unit
        if isinstance(node, Number):
            return next((read_unit(mark) for mark in _ON_A_NUMBER if node.text.endswith(mark)), NO_UNIT)
        if isinstance(node, Sum):
            return self._sum(node)
        if isinstance(node, Product):
            return self._product(node)
        if isinstance(node, Power):
            return self._power(node)
        assert isinstance(node, Call)
        return self._direction(node) if isinstance(node, Direction) else self._call(node)

    def _with_units(self, node: Node) -> list[Node]:
        return [child for child in node.children if self.of[child]]

    def _product(self, node: Product) -> Unit:
        unit = Unit.of([(atom, side * power) for side, factor in node.factors for atom, power in self.of[factor].parts])
        if len(self._with_units(node)) > 1:
            return _tidied(unit)
        return NO_UNIT if _is_raised_ratio(unit) else unit

    def _call(self, node: Call) -> Unit:
        function, unit = FUNCTIONS[node.function], self.of[node.argument]
        if node.function == "abs":
            return unit
        if node.function in ROOTS:
            return (unit if unit.dimension else NO_UNIT) ** ROOTS[node.function]
        if unit.dimension and function.takes != "logged":
            wanted = "an angle" if function.takes == "angle" else "a number with no unit"
            raise TutorError(
                f"{node.function} needs {wanted}, but {formula_text(node.argument)} {described(unit)}. "
                "Check the formula and the inputs' units."
            )
        return read_unit("rad") if function.gives_angle else NO_UNIT

    def _sum(self, node: Sum) -> Unit:
        with_units = self._with_units(node)
        first = (with_units or node.children)[0]
        for term in node.children:
            self._check_addable(first, term)
        some_are_plain = len(with_units) < len(node.children)
        return NO_UNIT if some_are_plain and "ratio" in self.of[first].kinds else self.of[first]

    def _check_addable(self, first: Node, term: Node) -> None:
        unit = self.of[first]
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

    def _power(self, node: Power) -> Unit:
        base, exponent = self.of[node.base], self.of[node.exponent]
        if exponent.dimension:
            raise TutorError(f"A power cannot have a unit, but {formula_text(node.exponent)} {described(exponent)}.")
        if (power := self._exact_value(node.exponent)) is not None:
            return base**power if _is_real(base) else NO_UNIT
        if base.dimension:
            raise TutorError(
                f"{formula_text(node.base)} {described(base)}, so its power must be exact. Divide it by a reference "
                "value first, or leave its unit out."
            )
        return NO_UNIT

    def _exact_value(self, node: Node) -> float | None:
        if any(self._inputs[name].uncertainty for name in node.names):
            return None
        return value_at(node, {name: self._inputs[name].si_value for name in node.names})


def _is_raised_ratio(unit: Unit) -> bool:
    """1/% and 1/° mean nothing."""
    return unit.kinds <= {"ratio", "angle"} and any(power != 1 for _, power in unit.parts)


def _tidied(unit: Unit) -> Unit:
    """cm·m as cm², and no stray degrees or percent in a length."""
    first: dict[object, Atom] = {}
    unit = Unit.of([(first.setdefault(_what_it_measures(atom), atom), power) for atom, power in unit.parts])
    if not unit.dimension and unit.kinds == {""}:
        return NO_UNIT
    is_angular_rate = all(atom.kind == "angle" or atom.dimension == TIME for atom, _ in unit.parts)
    stray = ("ratio",) if is_angular_rate else ("ratio", "angle")
    return Unit.of((atom, power) for atom, power in unit.parts if atom.kind not in stray)


def _what_it_measures(atom: Atom) -> object:
    """Cars and people are different things; degrees and radians are not."""
    return atom.dimension or (atom.kind, atom.symbol if atom.kind == "count" else "")


def named(unit: Unit) -> Unit:
    """V/A as Ω. N·m stays, since it may be a torque."""
    if len(unit.parts) > 1 and unit.kinds == {""} and unit.text not in ("N·m", "m·N"):
        for symbol in _NAMED:
            short = read_unit(symbol)
            if short.dimension == unit.dimension and math.isclose(unit.factor, 1):
                return short
    return unit
