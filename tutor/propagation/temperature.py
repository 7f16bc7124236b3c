"""What a temperature means at each place it is used: kelvin, degrees on its own scale, or either."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from tutor.errors import listed
from tutor.measurement.units import TEMPERATURE, Unit
from tutor.propagation.formula.evaluation import UndefinedError, value_at, values_at
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Number, Power, Product, Sum, Variable, signed_terms
from tutor.propagation.inputs.input import Input

_CHANGE = re.compile(r"^[dDδ]_?(?:[Ttθ]|theta|[Tt]emp)(?![a-z])|Δ|(?i:delta|rise|diff|change|drop|increase)")
_STILL = 1e-9  # a result that moves by less has moved by rounding alone
_IN_STEP = 1e-6  # how near 1 K a result must rise, when its inputs do, to be a temperature on their scale
_APART = 1e-3  # kelvin between trial temperatures, so that equal ones do not make a ratio look like a difference
_ICE, _NEAR_ICE = 273.15, 0.2  # 273 K stands for it too
_COLDEST = 200  # kelvin: a smaller number, where the formula might want a change, is more likely to be one
_GAS_CONSTANTS, _NEAR_CONSTANT = (8.314, 1.381e-23), 0.05  # R and Boltzmann's in SI, as roughly as they are typed
_HEAT_CAPACITY = {"length": 2, "time": -2, "temperature": -1}  # per mass, per mole or in all


@dataclass(frozen=True)
class Temperatures:
    offsets: dict[str, float]  # what to add to each input, in kelvin
    difference: bool  # whether the result is a change
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # notes on a choice that the author may not have meant
    needs_kelvin: bool = False  # whether the result would be wrong in degrees
    zeros: dict[Node, float] = field(default_factory=dict)  # kelvin to take off again, where degrees are wanted
    counted_from: float = 0.0  # kelvin at the zero of the scale that the result comes out on

    def is_change_in(self, unit: Unit) -> bool:
        return unit.dimension == TEMPERATURE and (self.difference or unit.text.startswith("Δ"))

    def with_zeros(self, node: Node) -> Node:
        """The tree with T − 273.15 K in each such place."""
        if zero := self.zeros.get(node):
            return Sum(((1, node), (-1, Number(zero, f"{zero:.2f} K"))))
        return node.with_children([self.with_zeros(child) for child in node.children])


def _is_level(given: Input) -> bool:
    """Whether it is a temperature, and not a change of one."""
    is_change = _CHANGE.search(given.name) or given.unit.text.startswith("Δ")
    return given.unit.dimension == TEMPERATURE and not is_change


def _is_heat_capacity(given: Input) -> bool:
    """Or an entropy. These are written per °C and per K alike."""
    return _HEAT_CAPACITY.items() <= dict(given.unit.dimension).items()


def _is_gas_constant(given: Input) -> bool:
    near = (math.isclose(given.si_value, constant, rel_tol=_NEAR_CONSTANT) for constant in _GAS_CONSTANTS)
    return _is_heat_capacity(given) and any(near)


def _is_ice_point(given: Input) -> bool:
    is_constant = given.unit.dimension == TEMPERATURE and not given.unit.offset and not given.uncertainty
    return is_constant and abs(given.si_value - _ICE) < _NEAR_ICE


def _degree_zero(given: Input) -> float:
    """For something per °C or per °F: kelvin at that scale's zero. Otherwise 0."""
    return max((atom.offset for atom, power in given.unit.parts if power < 0), default=0.0)


def temperatures(
    tree: Node, inputs: Mapping[str, Input], result: str, unit: Unit, *, first_edition: bool = False
) -> Temperatures:
    if not any(map(_is_level, inputs.values())):
        return _without_levels(tree, inputs, result, unit)
    uses, is_temperature = _Uses(tree, inputs), unit.dimension == TEMPERATURE
    if uses.is_still(tree):
        return Temperatures(uses.offsets, is_temperature)
    if is_temperature and uses.is_in_step(tree):
        return Temperatures(uses.offsets, False)
    uses.decide(tree, _first_editions_zero(tree, inputs) if first_edition else 0.0)
    if is_temperature:
        uses.doubt_a_sum(tree)
    elif uses.are_as_typed():
        names, scale = listed(map(symbol, uses.in_degrees)), _scale(max(uses.in_degrees.values()))
        note = f"The formula takes {names} in {scale}, not kelvin, since it counts from 0 {scale}."
        return Temperatures({}, False, (note,), tuple(uses.doubts))
    is_change, needs_kelvin = is_temperature and bool(_CHANGE.search(result)), bool(uses.offsets or uses.zeros)
    return Temperatures(uses.offsets, is_change, uses.notes(), tuple(uses.doubts), needs_kelvin, uses.zeros)


def _first_editions_zero(tree: Node, inputs: Mapping[str, Input]) -> float:
    """Its hand-outs were keyed with the T of m·c·T as typed, where c is per degree, and so may count T from 0 °C."""
    if not any(_degree_zero(given) and not _is_gas_constant(given) for given in inputs.values()):
        return 0.0
    uses = _Uses(tree, inputs)
    zero = max(uses.offsets.values(), default=0.0)
    uses.decide(tree, zero)
    return zero if uses.are_as_typed() else 0.0  # with a ratio or a logarithm as well, that key was simply wrong


class _Uses:
    """Found by warming every temperature together, and watching which parts of the formula notice."""

    def __init__(self, tree: Node, inputs: Mapping[str, Input]) -> None:
        self.inputs = inputs
        self.levels = {name: given for name, given in inputs.items() if _is_level(given)}
        self.offsets = {name: given.unit.offset for name, given in self.levels.items() if given.unit.offset}
        self.zeros: dict[Node, float] = {}
        self.in_kelvin: list[str] = []
        self.in_degrees: dict[str, float] = {}
        self.doubts: list[str] = []
        self._rises: dict[Node, tuple[float, float]] = {}
        with contextlib.suppress(UndefinedError):
            cold, warm = (values_at(tree, self._point(warmer)) for warmer in (0, 1))
            self._rises = {node: (cold[node], warm[node] - cold[node]) for node in tree.nodes}

    def _point(self, warmer: float) -> dict[str, float]:
        point = {name: given.si_value for name, given in self.inputs.items()}
        for order, (name, given) in enumerate(self.levels.items()):
            point[name] += given.unit.offset + warmer + order * _APART
        return point

    def is_still(self, node: Node) -> bool:
        if node not in self._rises:
            return isinstance(node, Sum) and self._weight(node) == 0
        value, rise = self._rises[node]
        # A difference is only as exact as the temperatures that it is taken between.
        sizes = [abs(self._rises[term][0]) for term in node.children] if isinstance(node, Sum) else []
        return abs(rise) <= _STILL * max([abs(value), *sizes])

    def is_in_step(self, node: Node) -> bool:
        return node in self._rises and abs(self._rises[node][1] - 1) < _IN_STEP

    def _weight(self, node: Sum) -> int | None:
        """How many temperatures a sum of nothing else comes to."""
        terms = [(sign, term) for sign, term in node.terms if not term.names.isdisjoint(self.levels)]
        return sum(sign for sign, _ in terms) if all(isinstance(term, Variable) for _, term in terms) else None

    def decide(self, node: Node, zero: float) -> None:
        """`zero` is kelvin at the zero of the scale that is wanted here."""
        if node.names.isdisjoint(self.levels) or self.is_still(node):
            return
        if isinstance(node, Variable):
            self._use(node, zero)
        elif isinstance(node, Sum):
            for term in node.children:
                self.decide(term, zero or self._zero_for(term, node))
            # As the b + T of Antoine's and Magnus's equations, whose constants are fitted in degrees.
            if any(map(self._is_fixed_in_degrees, node.children)):
                self.doubt_a_sum(node)
        else:
            for child in node.children:
                self.decide(child, zero if _is_in_a_polynomial(child, node) else 0.0)
            self._doubt_a_product(node, zero)

    def _is_fixed_in_degrees(self, term: Node) -> bool:
        return isinstance(term, Variable) and term.name in self.offsets and not self.inputs[term.name].uncertainty

    def _zero_for(self, term: Node, whole: Sum) -> float:
        """Degrees are wanted in a term of c₀ + kT with k per degree, and in T + 273.15 K or 1 + T/273.15 K."""
        if len(whole.terms) < 2:
            return 0.0
        if self._has_ice_point(term, whole):
            return _ICE
        coefficients = [self.inputs[name] for name in term.names if not _is_heat_capacity(self.inputs[name])]
        return max(map(_degree_zero, coefficients), default=0.0) if isinstance(term, Product) else 0.0

    def _has_ice_point(self, term: Node, whole: Sum) -> bool:
        if len(whole.terms) != 2 or any(sign < 0 for sign, _ in whole.terms) or term.names.isdisjoint(self.offsets):
            return False
        places = term.below if isinstance(term, Product) else whole.children
        return any(isinstance(place, Variable) and _is_ice_point(self.inputs[place.name]) for place in places)

    def _use(self, node: Variable, zero: float) -> None:
        given = self.levels[node.name]
        if zero and not given.unit.offset:
            zero = zero if given.si_value >= _COLDEST else 0.0
            taken = f"converted to {_scale(zero)}" if zero else "taken as a change of temperature"
            self.doubts.append(
                f"{symbol(node.name)} is in {given.unit} but its coefficient is per degree, so it is {taken}."
            )
        if zero:
            self.zeros[node] = self.in_degrees[node.name] = zero
        else:
            self.in_kelvin.append(node.name)

    def _doubt_a_product(self, node: Node, zero: float) -> None:
        """m·c·T and L·α·T look like p·V = n·R·T, but their T is often meant as a rise."""
        if zero or not isinstance(node, Product):
            return
        above = [factor.name for factor in node.above if isinstance(factor, Variable)]
        names = [name for name in above if name in self.offsets]
        if len(names) == 1 and any(_may_multiply_a_change(self.inputs[name]) for name in above):
            self.doubts.append(
                f"{symbol(names[0])} multiplies something per degree, and is taken in kelvin. If it is a change of "
                f"temperature, or is counted from 0 {self.inputs[names[0]].unit}, write its unit as "
                f"Δ{self.inputs[names[0]].unit}."
            )

    def doubt_a_sum(self, node: Node) -> None:
        added = [term for sign, term in signed_terms(node) if sign > 0 and not term.names.isdisjoint(self.in_kelvin)]
        if len(added) > 1 and self.offsets and not self.zeros:
            self.doubts.append(
                "The formula adds one temperature to another, each in kelvin. Where one is a change, or the formula "
                "is meant in degrees, write the unit as Δ°C."
            )

    def are_as_typed(self) -> bool:
        scales = {given.unit.offset for given in self.levels.values()}
        return not self.in_kelvin and len(scales) == 1 and scales == set(self.in_degrees.values())

    def notes(self) -> tuple[str, ...]:
        """For when the temperatures go into the formula in kelvin."""
        names = [
            name for name in self.levels if name in self.in_degrees or name in self.offsets.keys() & self.in_kelvin
        ]
        text = f"The formula takes {listed(map(symbol, names))} in kelvin"
        for zero in dict.fromkeys(self.in_degrees.values()):
            text += f", less {zero:.2f} K in a term that is counted from 0 {_scale(zero)}"
        return (f"{text}.",) if names else ()


def _scale(zero: float) -> str:
    return "°C" if zero == _ICE else "°F"


def _is_in_a_polynomial(child: Node, parent: Node) -> bool:
    if isinstance(parent, Power):
        exponent = parent.exponent
        return child is parent.base and isinstance(exponent, Number) and exponent.value % 1 == 0
    return isinstance(parent, Product) and child in parent.above


def _may_multiply_a_change(given: Input) -> bool:
    return dict(given.unit.dimension).get("temperature") == -1 and not _is_gas_constant(given)


def _without_levels(tree: Node, inputs: Mapping[str, Input], result: str, unit: Unit) -> Temperatures:
    """A temperature out with none in: Q/(m·c) is a change, and PV/(nR) is not."""
    if unit.dimension != TEMPERATURE:
        return Temperatures({}, False)
    if _CHANGE.search(result):
        return Temperatures({}, True)
    if zero := _read_off_a_line(inputs):
        return Temperatures({}, False, counted_from=zero)
    size = value_at(tree, {name: given.si_value for name, given in inputs.items()})
    difference = any(_implies_change(given, size) for given in inputs.values())
    if not unit.offset:
        return Temperatures({}, difference)
    taken = "a change of temperature" if difference else f"a temperature. For a change of one, ask for Δ{unit}"
    return Temperatures({}, difference, doubts=(f"The result is taken as {taken}.",), needs_kelvin=not difference)


def _read_off_a_line(inputs: Mapping[str, Input]) -> float:
    """(y − b)/m, for a line fitted against °C, is a place on that scale. Gives kelvin at its zero, or else 0."""
    groups = [given.group for given in inputs.values() if given.group and not given.readings]
    return max((_degree_zero(given) for given in inputs.values() if groups.count(given.group) > 1), default=0.0)


def _implies_change(given: Input, result: float) -> bool:
    powers = dict(given.unit.dimension)
    if _is_gas_constant(given):
        return False
    if _is_heat_capacity(given) and "substance" in powers:
        return abs(result) < _COLDEST  # Q/(n·C) is a rise, and ΔH/ΔS a temperature
    has_degrees = any(atom.offset for atom, _ in given.unit.parts)
    return powers.get("temperature") == -1 or has_degrees or given.unit.dimension == TEMPERATURE
